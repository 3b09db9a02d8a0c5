/* Merging: the arrangement of the shapes' leaves, and what each shape makes of it. */
#include "merged/merged_set.h"

#include <inttypes.h>

topocad_status tc_relation_group(tc_arena *arena, const tc_relation *relation, int64_t key_count,
                                 tc_groups *groups)
{
    TC_SCRATCH(scratch, arena->ctx);
    int32_t *keys = NULL;
    tc_groups raw;
    int64_t count = 0;
    TC_NEW_RAW(scratch, keys, relation->count);
    for (int64_t i = 0; i < relation->count; i++)
        keys[i] = relation->at[i].key;
    TC_TRY(tc_group(scratch, keys, relation->count, key_count, &raw));
    for (int64_t i = 0; i < relation->count; i++)
        raw.items[i] = relation->at[raw.items[i]].item;
    TC_NEW(arena, groups->firsts, key_count + 1);
    for (int64_t key = 0; key < key_count; key++) {
        tc_sort_indices(raw.items + raw.firsts[key], tc_group_size(&raw, key));
        TC_EACH_ITEM (item, raw, key)
            if (count == groups->firsts[key] || raw.items[count - 1] != item)
                raw.items[count++] = item;
        groups->firsts[key + 1] = count;
    }
    TC_NEW_COPY(arena, groups->items, raw.items, count);
    return TOPOCAD_OK;
}

static topocad_status check_shapes(topocad_context *ctx, const topocad_shape *const *shapes,
                                   int64_t count)
{
    if (count > TC_MAX_MERGED_SHAPES)
        return TC_FAIL(ctx, LIMIT, "%" PRId64 " operands are over the limit of 2^20", count);
    for (int64_t i = 0; i < count; i++) {
        if (!shapes[i])
            return TC_FAIL(ctx, ARGUMENT, "operand %" PRId64 " is NULL", i);
        if (shapes[i]->definition.unit != shapes[0]->definition.unit)
            return TC_FAIL(ctx, ARGUMENT,
                           "operand %" PRId64 " is in %s but operand 0 is in %s; use one unit", i,
                           topocad_unit_get_symbol(shapes[i]->definition.unit),
                           topocad_unit_get_symbol(shapes[0]->definition.unit));
    }
    return TOPOCAD_OK;
}

/* No Boolean holds what lies outside all of its leaves, so only those need be asked. */
static topocad_status list_holders(tc_merger *m, const int64_t *first_leaves)
{
    TC_SCRATCH(scratch, m->object.arena.ctx);
    const tc_arrangement *a = &m->arrangement;
    tc_relation holders = {0};
    for (int64_t region = 0; region < a->region_count; region++)
        for (int32_t i = 0; i < a->solids[region].count; i++) {
            const int32_t shape = m->shape_of[a->solids[region].at[i]];
            if (tc_shape_selects(m->shapes[shape], first_leaves[shape], a->solids[region]))
                TC_TRY(tc_relate(scratch, &holders, region, shape));
        }
    return tc_relation_group(&m->object.arena, &holders, a->region_count, &m->holders);
}

topocad_status tc_merge(tc_arena *owner, const topocad_shape *const *shapes, int64_t count,
                        const tc_merger **merger)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_merger *m = NULL;
    tc_operands leaves = {0};
    int64_t *first_leaves = NULL;
    TC_TRY(check_shapes(owner->ctx, shapes, count));
    TC_NEW_OBJECT(owner, m);
    tc_arena *arena = &m->object.arena;
    m->unit = shapes[0]->definition.unit;
    m->shape_count = count;
    TC_NEW_COPY(arena, m->shapes, shapes, count);
    TC_NEW(scratch, first_leaves, count + 1);
    for (int64_t shape = 0; shape < count; shape++) {
        TC_TRY(tc_hold(arena, shapes[shape]));
        TC_TRY(tc_shape_list_operands(arena, shapes[shape], &leaves));
        first_leaves[shape + 1] = leaves.count;
    }
    TC_NEW_RAW(arena, m->shape_of, leaves.count);
    for (int32_t shape = 0; shape < count; shape++)
        for (int64_t leaf = first_leaves[shape]; leaf < first_leaves[shape + 1]; leaf++)
            m->shape_of[leaf] = shape;
    TC_TRY(tc_arrange(arena, leaves.at, leaves.count, &m->arrangement));
    *merger = m;
    return list_holders(m, first_leaves);
}

int32_t tc_triangle_shape(const tc_merger *merger, int64_t triangle, tc_owner leaf)
{
    const int32_t shape = merger->shape_of[leaf.operand],
                  *sides = &merger->arrangement.regions[2 * triangle];
    const bool is_covered = merger->shapes[shape]->dimension < 3 ||
                            tc_group_has(&merger->holders, sides[TC_FRONT], shape) !=
                                tc_group_has(&merger->holders, sides[TC_BACK], shape);
    return is_covered ? shape : -1;
}

int32_t tc_segment_shape(const tc_merger *merger, tc_owner leaf)
{
    const int32_t shape = merger->shape_of[leaf.operand];
    return merger->shapes[shape]->dimension == 1 ? shape : -1;
}
