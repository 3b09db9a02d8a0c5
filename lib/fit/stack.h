/* Matching the loops of neighbouring sections, for a loft. */
#pragma once

#include "shape/contours.h"

/* One wall of a loft, as a polyline in every section. */
typedef struct {
    int64_t loop; /* in the first section, counted from 0 */
    bool is_fence;
    tc_curve *polylines;
} tc_ribbon;

typedef struct {
    tc_range sections;          /* those from the first to the last with material */
    TC_LIST(tc_ribbon) ribbons; /* loop by loop, in order round each */
} tc_stack;

/* Fails, naming the place, where loops branch, appear or vanish. */
topocad_status tc_stack_build(tc_arena *arena, const topocad_contours *contours, tc_stack *stack);
