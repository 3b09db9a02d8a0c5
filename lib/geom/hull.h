/* Convex hulls in the xy plane. */
#pragma once

#include "geom/vec.h"

/* Replaces points by the corners of their hull, anticlockwise. */
topocad_status tc_convex_hull(tc_arena *arena, tc_points *points);
