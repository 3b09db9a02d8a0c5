/* Naming a cut by how its faces connect, where there is no geometry or no prism fits it. */
#include "recognize/judge.h"

/* How a group's regions connect. */
typedef struct {
    int walls;       /* regions, but for a floor */
    int entrances;   /* regions round it, without those that hang from it */
    int hubs;        /* regions that meet all the others */
    int inner_rims;  /* entrances that it lies within */
    tc_vec outwards; /* the normal of an entrance */
} outline;

static topocad_status find_outline(const tc_judge *j, outline *found)
{
    TC_SCRATCH(scratch, j->part->arena->ctx);
    tc_map met = {0};
    *found = (outline){.walls = (int)j->regions->count};
    for (int32_t i = 0; i < j->regions->count; i++) {
        int members = 0;
        TC_EACH_BORDER (border, j->part, tc_member(j->part, j->regions, i)) {
            const bool is_own = tc_is_member(j, border->other);
            const int64_t key = tc_pair_key(is_own ? i + 1 : 0, border->other);
            if (tc_map_get(&met, key) >= 0 || (!is_own && border->is_inner))
                continue;
            TC_TRY(tc_map_put(scratch, &met, key, 0));
            members += is_own;
            found->entrances += !is_own;
            found->outwards = is_own ? found->outwards : border->arc->normals[!border->side];
            found->inner_rims += !is_own && border->is_inner_there;
        }
        found->hubs += members == j->regions->count - 1;
    }
    return TOPOCAD_OK;
}

/* Park's classes go by the entrance faces: one for a pocket, two for a passage or a blind slot,
 * three for a slot or a corner, and four for a step. */
static topocad_status name(const tc_judge *j, const outline *o, tc_vec axis)
{
    const bool is_passage = o->entrances == 2 && o->inner_rims == 2;
    const int walls = o->walls - !is_passage;
    if (o->entrances <= 1 || is_passage) {
        if (walls <= 2)
            return is_passage ? TC_NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis)
                              : TC_NAME(j, BLIND_HOLE, BLIND_HOLE, axis);
        if (walls == 3)
            return is_passage ? TC_NAME(j, THROUGH_HOLE, TRIANGULAR_PASSAGE, axis)
                              : TC_NAME(j, POCKET, TRIANGULAR_POCKET, axis);
        if (walls == 6)
            return is_passage ? TC_NAME(j, THROUGH_HOLE, 6SIDES_PASSAGE, axis)
                              : TC_NAME(j, POCKET, 6SIDES_POCKET, axis);
        return is_passage ? TC_NAME(j, THROUGH_HOLE, RECTANGULAR_PASSAGE, axis)
                          : TC_NAME(j, POCKET, RECTANGULAR_POCKET, axis);
    }
    if (o->walls == 1)
        return TC_NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, axis);
    if (o->walls == 2)
        return o->entrances == 3 ? TC_NAME(j, CORNER_STEP, TRIANGULAR_BLIND_STEP, axis)
                                 : TC_NAME(j, STEP, RECTANGULAR_THROUGH_STEP, axis);
    if (o->walls == 3 && o->hubs == 3)
        return o->entrances <= 3 ? TC_NAME(j, CORNER_STEP, RECTANGULAR_BLIND_STEP, axis)
                                 : TC_NAME(j, STEP, 2SIDES_THROUGH_STEP, axis);
    return o->walls > 3 && o->hubs > 0 ? TC_NAME(j, BLIND_SLOT, RECTANGULAR_BLIND_SLOT, axis)
                                       : TC_NAME(j, SLOT, RECTANGULAR_THROUGH_SLOT, axis);
}

topocad_status tc_name_by_outline(const tc_judge *j, tc_vec axis)
{
    outline found;
    TC_TRY(find_outline(j, &found));
    return name(j, &found, found.entrances == 1 && j->part->wireframe ? found.outwards : axis);
}
