/* From an abstract model to shells and beams. After section 5.2 of Lee and Lee, "Feature-Based
 * Non-manifold Geometric Modeling System to Provide Integrated Environment for Design and Analysis
 * of Injection Molding Products". */
#pragma once

#include "geom/nearest.h"
#include "shape/brep.h"

#include <topocad/analysis.h>

/* A sheet face has a thickness. A wire has a diameter, and a bore if it is hollow. */
typedef struct {
    const char *name; /* of its element set, in UTF-8 */
    double thickness, diameter, bore;
} tc_property;

typedef struct {
    const topocad_brep *brep; /* of sheets and wires only */
    const tc_property *faces; /* for each face of the sheet, in order */
    const tc_property *wires; /* for each wire */
} tc_abstract_model;

enum { TC_MAX_ASPECT = 6 };

typedef struct {
    int32_t nodes[3]; /* a beam has only two, and then -1 */
    int32_t property;
} tc_shell_element;
typedef TC_LIST(tc_shell_element) tc_elements;

struct topocad_analysis_mesh {
    tc_object object;
    int32_t unit;
    topocad_analysis_options options;
    tc_points nodes;
    tc_elements elements; /* by rising property, and so the triangles first */
    int64_t triangle_count;
    TC_LIST(topocad_analysis_property) properties;
    int64_t *firsts; /* the first element of each property, and then their count */
    TC_LIST(const char *) sets;
};

static inline bool tc_is_beam(const tc_shell_element *element) { return element->nodes[2] < 0; }

static inline double tc_beam_area(const topocad_analysis_property *beam)
{
    return TC_PI / 4 * (beam->diameter * beam->diameter - beam->bore * beam->bore);
}

/* The longest side over the height; infinite if there is no height. */
static inline double tc_aspect(tc_vec a, tc_vec b, tc_vec c)
{
    const tc_vec ab = tc_sub(b, a), bc = tc_sub(c, b), ca = tc_sub(a, c);
    const double area = tc_length(tc_cross(ab, bc));
    return area > 0
               ? tc_greatest(tc_dot(ab, ab), tc_greatest(tc_dot(bc, bc), tc_dot(ca, ca))) / area
               : INFINITY;
}

/* Counts the pieces that share no node, and gives a node outside the first, or -1. */
topocad_status tc_analysis_count_regions(topocad_context *ctx, const topocad_analysis_mesh *mesh,
                                         int64_t *regions, int64_t *stray);

/* An element that crosses another, or -1. */
topocad_status tc_analysis_find_crossing(topocad_context *ctx, const topocad_analysis_mesh *mesh,
                                         int64_t *element);

/* Lays the host's options, which may be NULL, over the defaults, checks them, and replaces every
 * NaN. `size` is the diagonal of a box round the model. */
topocad_status tc_analysis_options_load(topocad_context *ctx,
                                        const topocad_analysis_options *theirs, int32_t unit,
                                        double size, topocad_analysis_options *ours);

/* Takes loaded options, and copies the names. */
topocad_status tc_analysis_mesh_create(tc_arena *owner, const tc_abstract_model *model,
                                       const topocad_analysis_options *options,
                                       topocad_analysis_mesh **mesh);
