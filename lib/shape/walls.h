/* Solids with a flat floor, a flat roof and walls between: extrusions and lofts. */
#pragma once

#include "shape/contours.h"

/* The walls over one loop, in its order. Each has u along the loop and v upwards, and shares its
 * first and last columns of control points with its neighbours. */
typedef TC_LIST(tc_patch) tc_walls;

/* Appends a wall; a closed one goes in as two halves, as some CAD systems refuse a seam. */
topocad_status tc_walls_add(tc_arena *arena, tc_walls *walls, tc_patch wall);

/* Adds a solid for each outer loop of `section`, with `walls[i]` standing on its loop i. The walls
 * must live in the B-rep's arena. */
topocad_status tc_brep_add_walled_solids(topocad_brep *brep, const topocad_contours *contours,
                                         int64_t section, const tc_walls *walls);
