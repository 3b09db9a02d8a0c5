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
    return list_leaves(arena, shape, &(tc_motion){tc_frame_identity(), 1}, operands);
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

topocad_status tc_shape_select(tc_arena *arena, const topocad_shape *shape, tc_selection *selection)
{
    tc_operands operands = {0};
    tc_arrangement *a = NULL;
    bool *is_material = NULL;
    TC_TRY(tc_shape_require_solid(arena->ctx, shape));
    TC_NEW(arena, a, 1);
    TC_TRY(tc_shape_list_operands(arena, shape, &operands));
    TC_TRY(tc_arrange(arena, operands.at, operands.count, a));
    TC_NEW_RAW(arena, is_material, a->region_count);
    for (int64_t region = 0; region < a->region_count; region++)
        is_material[region] = tc_shape_selects(shape, 0, a->solids[region]);
    return tc_select_boundary(arena, a, is_material, NULL, selection);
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
    return TC_FAIL(arena->ctx, GEOMETRY, "the shape is empty: its Booleans leave nothing");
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
