/* Paths in the xy plane. A circle or an ellipse runs clockwise if its frame's z points down. */
#pragma once

#include "geom/path.h"

typedef TC_LIST(tc_path) tc_paths;

static inline tc_vec tc_path_start(const tc_path *path)
{
    return tc_path_at(path, path->from, NULL);
}
static inline tc_vec tc_path_end(const tc_path *path) { return tc_path_at(path, path->to, NULL); }
static inline bool tc_path_is_arc(const tc_path *path)
{
    return path->kind == TC_PATH_ELLIPSE && path->a == path->b;
}

/* From `start` by `sweep` radians, anticlockwise if that is positive. */
tc_path tc_path_arc(tc_vec centre, tc_vec start, double sweep);

/* The bulge is the tangent of a quarter of the sweep, so 0 gives a line. */
tc_path tc_path_bulged(tc_vec start, tc_vec end, double bulge);

/* A line, if the three points are in one. */
tc_path tc_path_through(tc_vec start, tc_vec middle, tc_vec end);

/* centre + cos t first + sin t second, for any two vectors that are not in line. */
tc_path tc_path_ellipse(tc_vec centre, tc_vec first, tc_vec second, double from, double to);

topocad_status tc_path_reverse(tc_arena *arena, tc_path *path);

/* Where the whole lines or circles of two paths meet. Gives how many points, up to two. */
int tc_carriers_meet(const tc_path *a, const tc_path *b, tc_vec points[2]);

/* Whether two lines or arcs lie on one carrier, and run the same way. */
bool tc_same_carrier(const tc_path *a, const tc_path *b, double tolerance);

/* A clamped polynomial spline: the path itself if it is one, and `*is_exact` then true; else cubics
 * within about a millionth of its radius of curvature. */
topocad_status tc_path_to_curve(tc_arena *arena, const tc_path *path, tc_curve *curve,
                                bool *is_exact);

/* Appends points along a path as tc_path_cut spaces them, without its end. */
topocad_status tc_path_flatten(tc_arena *arena, const tc_path *path, double chord,
                               tc_points *points);

/* What one side of a polygon adds to the number below. */
int tc_winding_step(tc_vec from, tc_vec to, tc_vec point);

/* How often a closed polygon goes round a point, anticlockwise. */
int tc_winding_number(const tc_vec *corners, int64_t count, tc_vec point);
