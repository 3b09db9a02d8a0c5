/* Constrained Delaunay triangulation in the xy plane. */
#pragma once

#include "geom/delaunay.h"

/* Appends anticlockwise triangles that fill what the closed chains of `borders` enclose, by the
 * even-odd rule. Points on no border become inner vertices. Fails with TOPOCAD_ERROR_GEOMETRY if
 * points coincide or borders cross. */
topocad_status tc_triangulate(tc_arena *arena, const tc_vec *points, int64_t point_count,
                              const tc_link *borders, int64_t border_count,
                              tc_triangles *triangles);
