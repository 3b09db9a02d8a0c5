/* Points and curves that lie on several surfaces, found from estimates close by. */
#pragma once

#include "geom/carrier.h"

/* What a point should lie on: a surface, or else the whole curve of a path. */
typedef struct {
    const tc_surface *surface;
    const tc_path *path;
} tc_support;

/* Moves a point as little as it can to lie on all the supports, and gives its distance from the
 * furthest. Where they barely cross, it slides along them only if it is further than `goal`. */
double tc_settle_point(const tc_support *supports, int64_t count, double goal, tc_vec *point);

/* The curve that two surfaces share through some points, which lie on both and in order. It is a
 * whole line or ellipse if one fits, and else a spline from the first point to the last. Fails with
 * TOPOCAD_ERROR_GEOMETRY, and no message, if the surfaces part on the way. */
topocad_status tc_intersection_through(tc_arena *arena, const tc_support pair[2],
                                       const tc_points *points, double tolerance, tc_path *path);
