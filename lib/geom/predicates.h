/* Exact signs of determinants, and the intersection tests that stand on them.
 * After Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric
 * Predicates". */
#pragma once

#include "geom/vec.h"

/* 1 if a, b, c turn anticlockwise in the xy plane, -1 if clockwise, 0 if collinear. */
int tc_orient2d(tc_vec a, tc_vec b, tc_vec c);

/* 1 if d is on the side that the normal of triangle a, b, c points to, -1 if not, 0 if on it. */
int tc_orient3d(tc_vec a, tc_vec b, tc_vec c, tc_vec d);

/* 0 unless the line through a point along an axis passes through a triangle; else its turn as seen
 * from up that axis. The line is moved a trifle, so that it passes no edge. */
int tc_line_pierces(tc_vec point, int axis, const tc_vec corners[3]);

/* True if d is inside the circle through the anticlockwise a, b, c beyond rounding doubt. */
bool tc_surely_in_circle(tc_vec a, tc_vec b, tc_vec c, tc_vec d);

/* Whether the closed segments ab and cd share a point in the xy plane. */
bool tc_segments_meet(tc_vec a, tc_vec b, tc_vec c, tc_vec d);

/* Whether two triangles of a mesh share more than their common vertices and edge. */
bool tc_triangles_cross(const tc_vec *points, const int32_t first[3], const int32_t second[3]);
