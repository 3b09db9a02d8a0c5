/* Finding where planar curves cross or touch, by splitting their Bezier spans until the convex
 * hulls come apart. Nothing is sampled, so no crossing is missed. */
#pragma once

#include "geom/path.h"

typedef struct {
    tc_curve curve;
    bool is_fence; /* other curves may end on a fence, and fences may meet each other */
    const tc_path
        *exact; /* the arc, ellipse or rational spline that the curve stands in for, or NULL */
} tc_strand;

typedef struct {
    int64_t first, second; /* strands; the same one if it crosses itself */
    tc_vec place;
} tc_crossing;
typedef TC_LIST(tc_crossing) tc_crossings;

/* Lists the spans that come within about `clearance` of each other, other than at shared ends. */
topocad_status tc_find_crossings(tc_arena *arena, const tc_strand *strands, int64_t count,
                                 double clearance, tc_crossings *crossings);
