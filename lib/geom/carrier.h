/* What paths and surfaces have in common: moving them, comparing them, and their nearest points. */
#pragma once

#include "geom/surface.h"

/* These copy everything that they point to, so they also serve to change arenas. */
topocad_status tc_path_move(tc_arena *arena, const tc_motion *motion, tc_path *path);
topocad_status tc_surface_move(tc_arena *arena, const tc_motion *motion, tc_surface *surface);

/* Lays a line, an ellipse or a spline from the xy plane on axes that may be skewed and stretched.
 */
topocad_status tc_path_lay(tc_arena *arena, const tc_frame *axes, tc_path *path);

/* The parameter of the nearest point of the part that is in use, from any distance. */
double tc_path_nearest(const tc_path *path, tc_vec point);

static inline double tc_path_distance(const tc_path *path, tc_vec point)
{
    return tc_distance(point, tc_path_at(path, tc_path_nearest(path, point), NULL));
}

/* The tangent plane at the nearest point; for a surface that is not analytic, from close by. */
tc_plane tc_surface_foot(const tc_surface *surface, tc_vec point);

/* Whether the whole curves or surfaces coincide, whichever way they run. Splines only match their
 * own copies. */
bool tc_paths_coincide(const tc_path *a, const tc_path *b, double tolerance);
bool tc_surfaces_coincide(const tc_surface *a, const tc_surface *b, double tolerance);
