/* From a tree of shapes to its boundary: one arrangement of all the leaves, and a selection. */
#include "boolean/shape.h"

static topocad_status list_leaves(tc_arena *arena, const topocad_shape *shape,
                                  const tc_motion *outer, tc_operands *operands)
{
    const tc_motion motion = tc_motion_compose(outer, &shape->motion);
    for (int64_t i = 0; i < shape->definition.operand_count; i++)
        TC_TRY(list_leaves(arena, shape->definition.operands[i], &motion, operands));
    if (!tc_shape_is_leaf(shape))
        return TOPOCAD_OK;
    TC_PUSH(arena, *operands, (tc_operand){0});
    return tc_operand_move(arena, &shape->operand, outer, &operands->at[operands->count - 1]);
}

topocad_status tc_shape_list_operands(tc_arena *arena, const topocad_shape *shape,
                                      tc_operands *operands)
{
    return list_leaves(arena, shape, &tc_unmoved, operands);
}

bool tc_shape_selects(const topocad_shape *shape, int64_t first, struct tc_members members)
{
    const topocad_shape_definition *d = &shape->definition;
    while (members.count > 0 && members.at[0] < first)
        members.at++, members.count--;
    bool holds = members.count > 0 && members.at[0] < first + shape->leaves;
    if (!holds)
        return false;
    for (int64_t i = 0; i < d->operand_count; first += d->operands[i++]->leaves) {
        const bool next = tc_shape_selects(d->operands[i], first, members);
        holds = i == 0 ? next : tc_boolean(d->kind, holds, next);
    }
    return holds;
}

static topocad_status arrange(tc_arena *arena, const topocad_shape *const *shapes, int count,
                              tc_arrangement **a)
{
    tc_operands operands = {0};
    for (int i = 0; i < count; i++) {
        TC_TRY(tc_shape_require_solid(arena->ctx, shapes[i]));
        TC_TRY(tc_shape_list_operands(arena, shapes[i], &operands));
    }
    TC_NEW(arena, *a, 1);
    return tc_arrange(arena, operands.at, operands.count, *a);
}

static topocad_status find_material(tc_arena *arena, const tc_arrangement *a,
                                    const topocad_shape *shape, int64_t first, bool **is_material)
{
    TC_NEW(arena, *is_material, a->region_count);
    for (int64_t region = 0; region < a->region_count; region++)
        (*is_material)[region] = tc_shape_selects(shape, first, a->solids[region]);
    return TOPOCAD_OK;
}

topocad_status tc_shape_select(tc_arena *arena, const topocad_shape *shape, tc_selection *selection)
{
    tc_arrangement *a = NULL;
    bool *is_material = NULL;
    TC_TRY(arrange(arena, &shape, 1, &a));
    TC_TRY(find_material(arena, a, shape, 0, &is_material));
    return tc_select_boundary(arena, a, is_material, NULL, selection);
}

topocad_status tc_shape_select_overlap(tc_arena *arena, const topocad_shape *first,
                                       const topocad_shape *second, tc_selection *selection)
{
    tc_arrangement *a = NULL;
    bool *in_first = NULL, *in_second = NULL, *in_both = NULL;
    TC_TRY(arrange(arena, (const topocad_shape *[]){first, second}, 2, &a));
    TC_TRY(find_material(arena, a, first, 0, &in_first));
    TC_TRY(find_material(arena, a, second, first->leaves, &in_second));
    TC_NEW(arena, in_both, a->region_count);
    for (int64_t region = 0; region < a->region_count; region++)
        in_both[region] = in_first[region] && in_second[region];
    TC_TRY(tc_select_boundary(arena, a, in_both, NULL, selection));
    for (int64_t i = 0; i < a->triangles.count; i++) {
        const int32_t *sides = &a->regions[2 * i];
        if (tc_bounds_overlap((bool[]){in_first[sides[0]], in_first[sides[1]]},
                              (bool[]){in_second[sides[0]], in_second[sides[1]]}))
            selection->triangles[i] = a->triangle_owners.at[a->triangle_owners.firsts[i]];
    }
    return TOPOCAD_OK;
}

topocad_status tc_shape_refuse_empty(topocad_context *ctx)
{
    return TC_FAIL(ctx, GEOMETRY, "the shape is empty: its Booleans leave nothing");
}

topocad_status tc_shape_require_solid(topocad_context *ctx, const topocad_shape *shape)
{
    if (shape->dimension < 3)
        return TC_FAIL(ctx, ARGUMENT, "the shape is a sheet or a wire, but this needs a solid");
    return TOPOCAD_OK;
}

static topocad_status select_material(tc_arena *arena, const topocad_shape *shape,
                                      tc_selection *selection)
{
    TC_TRY(tc_shape_select(arena, shape, selection));
    for (int64_t region = 0; region < selection->arrangement->region_count; region++)
        if (selection->is_material[region])
            return TOPOCAD_OK;
    return tc_shape_refuse_empty(arena->ctx);
}

topocad_status topocad_shape_to_mesh(topocad_context *context, const topocad_shape *shape,
                                     topocad_mesh **mesh)
{
    TC_REQUIRE(context, shape && mesh);
    TC_SCRATCH(scratch, context);
    tc_selection selection;
    topocad_mesh *made = NULL;
    TC_TRY(select_material(scratch, shape, &selection));
    TC_TRY(tc_selection_to_mesh(scratch, &selection, shape->definition.unit, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_shape_to_brep(topocad_context *context, const topocad_shape *shape,
                                     topocad_brep **brep)
{
    TC_REQUIRE(context, shape && brep);
    TC_SCRATCH(scratch, context);
    tc_selection selection;
    tc_topology topology;
    topocad_brep *made = NULL;
    TC_TRY(select_material(scratch, shape, &selection));
    TC_TRY(tc_fuse(scratch, &selection, &topology));
    TC_TRY(tc_topology_to_brep(scratch, &topology, shape->definition.unit, &made));
    if (made->solids.count == 0)
        return tc_shape_refuse_empty(context);
    *brep = tc_retain(made);
    return TOPOCAD_OK;
}
