/* From an abstract model to shells and beams. After section 5.2 of Lee and Lee, "Feature-Based
 * Non-manifold Geometric Modeling System to Provide Integrated Environment for Design and Analysis
 * of Injection Molding Products". */
#pragma once

#include "shape/brep.h"

#include <topocad/analysis.h>

/* A sheet face has a thickness. A wire has a diameter, and a bore if it is hollow. */
typedef struct {
    const char *name; /* of its element set, in UTF-8 */
    double thickness, diameter, bore;
} tc_property;

typedef struct {
    const topocad_brep *brep; /* its sheet and its wires are meshed */
    const tc_property *faces; /* for each face of the sheet, in order */
    const tc_property *wires; /* for each wire */
} tc_abstract_model;

/* Lays the host's options, which may be NULL, over the defaults, checks them, and replaces every
 * NaN. `size` is the diagonal of a box round the model. */
topocad_status tc_analysis_options_load(topocad_context *ctx,
                                        const topocad_analysis_options *theirs, int32_t unit,
                                        double size, topocad_analysis_options *ours);

/* Takes loaded options, and copies the names. */
topocad_status tc_analysis_mesh_create(tc_arena *owner, const tc_abstract_model *model,
                                       const topocad_analysis_options *options,
                                       topocad_analysis_mesh **mesh);
