/* Judging a fitted solid before anyone else sees it. */
#pragma once

#include "fit/skin.h"

typedef struct {
    TC_LIST(tc_box)
    places; /* where it folds, kinks, crosses itself or is too far from the target */

    tc_points missed; /* vertices of the target that are too far from the solid */
    bool is_loose;    /* too far on the whole, or of the wrong volume */
    double max_deviation, rms_deviation, seam_angle;
} tc_verdict;

topocad_status tc_inspect(tc_arena *arena, const tc_skin *skin, const topocad_brep *brep,
                          tc_verdict *verdict);
