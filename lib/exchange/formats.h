/* What the readers and writers share. No file carries the date, so the same shape always gives the
 * same bytes. */
#pragma once

#include "core/output.h"

#include <topocad/read.h>
#include <topocad/write.h>

/* Lays the host's options, if any, over the defaults. */
topocad_status tc_load_read_options(topocad_context *ctx, const topocad_read_options *theirs,
                                    topocad_read_options *options);

/* Of a model. */
typedef struct {
    const topocad_brep *brep;
    const uint32_t *colours; /* of each face; may be NULL */
} tc_model;
tc_writer tc_write_step, tc_write_iges;

/* Of a B-rep. */
tc_writer tc_write_cage;

/* Of a mesh. */
tc_writer tc_write_stl, tc_write_obj;
void tc_start_obj(tc_output *out, int32_t unit);

/* Of a drawing. */
typedef struct {
    const topocad_contours *contours;
    const topocad_field *backdrop; /* may be NULL */
} tc_drawing;
int tc_dxf_unit_code(int32_t unit);
tc_writer tc_write_dxf, tc_write_ibl, tc_write_svg;
