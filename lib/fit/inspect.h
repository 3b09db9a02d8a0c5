/* Judging a fitted solid before anyone else sees it. */
#pragma once

#include "fit/skin.h"

typedef enum {
    TC_TOO_FAR,  /* from the target */
    TC_KINKED,   /* at a seam */
    TC_TANGLED,  /* folded, or crossing itself */
    TC_FAULT_KINDS
} tc_fault_kind;

typedef struct {
    TC_LIST(tc_box) places; /* of the faults */
    int64_t faults[TC_FAULT_KINDS];
    bool is_loose; /* too far on the whole, or of the wrong volume */
    double max_deviation, rms_deviation, seam_angle;
} tc_verdict;

topocad_status tc_inspect(tc_arena *arena, const tc_skin *skin, const topocad_brep *brep, tc_verdict *verdict);
