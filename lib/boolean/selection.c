#include "boolean/topology.h"

/* 1 if a triangle has material only behind it, -1 if only in front, else 0. */
static int facing(const tc_selection *s, int64_t triangle)
{
    const int32_t *regions = &s->arrangement->regions[2 * triangle];
    return s->is_material[regions[TC_BACK]] - s->is_material[regions[TC_FRONT]];
}

topocad_status tc_select_boundary(tc_arena *arena, const tc_arrangement *arrangement,
                                  const bool *is_material, const bool *is_present,
                                  tc_selection *selection)
{
    const tc_arrangement *a = arrangement;
    const tc_owner none = {-1, -1};
    *selection = (tc_selection){.arrangement = a, .is_material = is_material};
    TC_NEW_RAW(arena, selection->triangles, a->triangles.count);
    TC_NEW_RAW(arena, selection->segments, a->segments.count);
    for (int64_t i = 0; i < a->segments.count; i++)
        selection->segments[i] = none;
    for (int64_t i = 0; i < a->triangles.count; i++) {
        tc_owner *chosen = &selection->triangles[i];
        *chosen = none;
        if (facing(selection, i) == 0)
            continue;
        TC_EACH_OWNER (owner, a->triangle_owners, i)
            if (chosen->operand < 0 && a->operands[owner->operand].dimension == 3 &&
                (!is_present || is_present[owner->operand]))
                *chosen = *owner;
    }
    return TOPOCAD_OK;
}

double tc_selection_volume(const tc_selection *selection)
{
    const tc_arrangement *a = selection->arrangement;
    double volume = 0;
    for (int64_t i = 0; i < a->triangles.count; i++)
        if (facing(selection, i) != 0)
            volume += facing(selection, i) *
                      tc_dot(tc_arranged_normal(a, i),
                             tc_sub(a->points.at[a->triangles.at[i].at[0]], a->points.at[0]));
    return volume / 6;
}

topocad_status tc_selection_to_mesh(tc_arena *owner, const tc_selection *selection, int32_t unit,
                                    topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    const tc_arrangement *a = selection->arrangement;
    tc_triangles kept = {0};
    for (int64_t i = 0; i < a->triangles.count; i++) {
        const int32_t *at = a->triangles.at[i].at;
        if (selection->triangles[i].operand >= 0)
            TC_PUSH(scratch, kept,
                    facing(selection, i) < 0 ? tc_corners(at[0], at[2], at[1])
                                             : a->triangles.at[i]);
    }
    return tc_mesh_gather(owner, unit, &a->points, &kept, mesh);
}
