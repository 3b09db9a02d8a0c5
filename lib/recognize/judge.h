/* What the naming of features shares. */
#pragma once

#include "recognize/part.h"

typedef struct {
    tc_part *part;
    const tc_indices *regions;
    tc_tool tool;
    topocad_feature *feature;
    bool has_lip;
} tc_judge;

#define TC_NAME(j, kind, name, axis)                                                               \
    tc_name_as(j, TOPOCAD_FEATURE_##kind, TOPOCAD_CLASS_##name, axis)

static inline topocad_status tc_name_as(const tc_judge *j, int32_t kind, int32_t feature_class,
                                        tc_vec axis)
{
    j->feature->kind = kind;
    j->feature->feature_class = feature_class;
    tc_vec_store(axis, j->feature->axis);
    return TOPOCAD_OK;
}

static inline bool tc_is_member(const tc_judge *j, int32_t region)
{
    return j->part->regions.at[region].group == tc_member(j->part, j->regions, 0)->group;
}

/* outline.c: by how the faces connect. `axis` may be NaN. */
topocad_status tc_name_by_outline(const tc_judge *j, tc_vec axis);

/* upright.c */
topocad_status tc_name_hole(const tc_judge *j);
topocad_status tc_name_boss(const tc_judge *j);
