/* A density field or a scan volume, ready to be read at any point. */
#pragma once

#include "boolean/shape.h"

#include <topocad/field.h>

typedef struct {
    const topocad_field *field; /* on a grid */
    const float *values;        /* indexed [x][y][z] */
    int64_t counts[3];
    tc_vec first, steps; /* where the first value sits, and how many there are in a unit length */
} tc_scan;

topocad_status tc_scan_create(tc_arena *arena, const topocad_field *field, tc_scan *scan);

/* Interpolates linearly, and keeps the outermost values beyond them. */
void tc_scan_read(const tc_scan *scan, const tc_batch *batch, double *values);
