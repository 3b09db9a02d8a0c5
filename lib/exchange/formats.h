/* The writers. No file carries the date, so the same shape always gives the same bytes. */
#pragma once

#include "exchange/output.h"

#include <topocad/write.h>

/* Of a B-rep. */
tc_writer tc_write_step, tc_write_iges;

/* Of a mesh. */
tc_writer tc_write_stl, tc_write_obj;

/* Of a drawing. */
typedef struct {
    const topocad_contours *contours;
    const topocad_field *backdrop; /* may be NULL */
} tc_drawing;
tc_writer tc_write_dxf, tc_write_ibl, tc_write_svg;
