/* Finding where planar curves cross or touch, by splitting their Bezier spans until the convex
 * hulls come apart. Nothing is sampled, so no crossing is missed. */
#pragma once

#include "geom/spline.h"

typedef struct {
    tc_curve curve;
    bool is_fence; /* other curves may end on a fence, and fences may meet each other */
} tc_strand;

typedef struct {
    int64_t first, second; /* strands; the same one if it crosses itself */
    tc_vec place;
} tc_crossing;
typedef TC_LIST(tc_crossing) tc_crossings;

/* Lists the spans that come within about `clearance` of each other, other than at shared ends. */
topocad_status tc_find_crossings(tc_arena *arena, const tc_strand *strands, int64_t count,
                                 double clearance, tc_crossings *crossings);
