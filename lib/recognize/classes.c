/* Naming a feature by the profile of its tool, and by where that opens. */
#include "recognize/judge.h"

static tc_vec normal_of(const tc_judge *j, int wall) { return j->tool.walls[wall]->form.axis; }

static topocad_status opens_towards(const tc_judge *j, tc_vec direction, bool *is_open)
{
    *is_open = j->has_lip;
    return j->has_lip ? TOPOCAD_OK
                      : tc_part_is_clear(j->part, j->regions, direction, true, is_open);
}

/* Walls all round, or what another cut has left of them. */
static topocad_status name_enclosed(const tc_judge *j)
{
    const tc_tool *tool = &j->tool;
    const tc_vec axis = tool->axis;
    const bool is_closed = tc_tool_is_closed(tool);
    if (tool->planes == 0 && tool->cylinders == 1 && tc_is_bore(&tool->walls[0]->form))
        return tool->has_floor ? TC_NAME(j, BLIND_HOLE, BLIND_HOLE, axis)
                               : TC_NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis);
    if (tool->cylinders > 0 && tool->planes <= 2)
        return tool->has_floor ? TC_NAME(j, POCKET, CIRCULAR_END_POCKET, axis)
                               : TC_NAME(j, THROUGH_HOLE, CIRCULAR_END_POCKET, axis);
    const bool is_triangle = tool->planes == 3
                                 ? is_closed
                                 : tool->planes == 2 && !tc_tool_is_regular(tool, 4) &&
                                       tc_dot(normal_of(j, 0), normal_of(j, 1)) < 0.499;
    if (!is_triangle && !tc_tool_is_regular(tool, 4) &&
        (tc_tool_is_regular(tool, 6) || (tool->planes == 6 && tool->gap < 0.49 * TC_PI)))
        return tool->has_floor ? TC_NAME(j, POCKET, 6SIDES_POCKET, axis)
                               : TC_NAME(j, THROUGH_HOLE, 6SIDES_PASSAGE, axis);
    if (is_triangle || (tool->planes == 2 && !tc_tool_is_regular(tool, 4)))
        return tool->has_floor ? TC_NAME(j, POCKET, TRIANGULAR_POCKET, axis)
                               : TC_NAME(j, THROUGH_HOLE, TRIANGULAR_PASSAGE, axis);
    return tool->has_floor ? TC_NAME(j, POCKET, RECTANGULAR_POCKET, axis)
                           : TC_NAME(j, THROUGH_HOLE, RECTANGULAR_PASSAGE, axis);
}

static double reach_of(const tc_judge *j, bool of_floor, tc_vec up, tc_vec direction)
{
    double reach = -INFINITY;
    for (int64_t i = 0; i < j->regions->count; i++)
        if (tc_is_parallel(tc_member(j->part, j->regions, i)->form.axis, up) == of_floor)
            reach = tc_greatest(
                reach, tc_region_reach(j->part, tc_member(j->part, j->regions, i), direction));
    return reach;
}

/* Whether a step whose wall is askew runs between opposite sides, and not round a corner. Its floor
 * then reaches out beyond all of the wall, and the faces at its ends look opposite ways. */
static bool spans_stock(const tc_judge *j, tc_vec up, tc_vec wall)
{
    const tc_frame *stock = &j->part->stock;
    const tc_vec x = tc_is_parallel(up, stock->x) ? stock->y : stock->x,
                 sides[] = {x, tc_cross(up, x)};
    for (int k = 0; k < 2; k++) {
        const tc_vec out = tc_scale(sides[k], copysign(1, tc_dot(wall, sides[k])));
        double least = 0, most = 0;
        for (int64_t i = 0; i < j->regions->count; i++)
            TC_EACH_BORDER (border, j->part, tc_member(j->part, j->regions, i)) {
                const double facing = border->bend > 0 && !border->is_inner
                                          ? tc_dot(border->arc->normals[!border->side], sides[!k])
                                          : 0;
                least = tc_least(least, facing);
                most = tc_greatest(most, facing);
            }
        if (most - least > 1.7 &&
            reach_of(j, true, up, out) > reach_of(j, false, up, out) + 10 * j->part->tolerance)
            return true;
    }
    return false;
}

/* Whether walls end only where other cuts meet them askew, as when those have opened a passage. */
static bool is_laid_open(const tc_judge *j)
{
    int ends = 0;
    for (int64_t i = 0; i < j->regions->count; i++)
        TC_EACH_BORDER (border, j->part, tc_member(j->part, j->regions, i)) {
            const tc_region *beyond = &j->part->regions.at[border->other];
            if (border->bend <= 0 || border->is_inner ||
                !tc_is_parallel(border->arc->tangent, j->tool.axis))
                continue;
            if (beyond->group < 0 || beyond->role != TC_ROLE_WALL ||
                tc_is_parallel(border->arc->normals[!border->side], j->tool.opening))
                return false;
            ends++;
        }
    return ends > 0;
}

static topocad_status name_two_planes(tc_judge *j)
{
    const tc_vec a = normal_of(j, 0), b = normal_of(j, 1), middle = j->tool.opening;
    const bool is_along[] = {tc_is_along_stock(j->part, a), tc_is_along_stock(j->part, b)};
    bool is_open[2] = {false, false};
    if (fabs(tc_dot(a, b)) < 0.1 && (is_along[0] || is_along[1])) {
        TC_TRY(opens_towards(j, a, &is_open[0]));
        TC_TRY(opens_towards(j, b, &is_open[1]));
        const bool takes_a = is_along[0] != is_along[1] ? is_along[0] : is_open[0];
        const tc_vec up = takes_a ? a : b;
        if (is_along[0] == is_along[1] || tc_is_along_stock(j->part, j->tool.axis))
            return is_open[0] || is_open[1] ? TC_NAME(j, STEP, RECTANGULAR_THROUGH_STEP, up)
                                            : name_enclosed(j);
        return spans_stock(j, up, takes_a ? b : a)
                   ? TC_NAME(j, STEP, SLANTED_THROUGH_STEP, up)
                   : TC_NAME(j, CORNER_STEP, TRIANGULAR_BLIND_STEP, up);
    }
    TC_TRY(opens_towards(j, middle, &is_open[0]));
    const bool is_hexagonal = fabs(tc_dot(a, b) - 0.5) < TC_SAME_ANGLE / 2;
    if (is_open[0] && (tc_is_along_stock(j->part, middle) || !(is_hexagonal || is_laid_open(j))))
        return TC_NAME(j, SLOT, TRIANGULAR_THROUGH_SLOT, middle);
    return name_enclosed(j);
}

static topocad_status name_open_through(tc_judge *j)
{
    const tc_tool *tool = &j->tool;
    bool is_open = false;
    if (tool->planes == 2 && tool->cylinders == 0 && tool->gap > TC_PI + 0.02)
        return name_two_planes(j);
    TC_TRY(opens_towards(j, tool->opening, &is_open));
    /* Another cut would hardly leave just half of a hole. */
    if (tool->planes == 0 && tool->cylinders == 1 &&
        fabs(tool->walls[0]->sweep - TC_PI) < TC_SAME_ANGLE)
        return TC_NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, tool->opening);
    if (!is_open || is_laid_open(j) || (tool->planes >= 3 && tc_tool_is_regular(tool, 6)))
        return name_enclosed(j);
    if (tool->cylinders > 0 && tool->planes <= 2)
        return TC_NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, tool->opening);
    return tool->gap < 1.45 * TC_PI ? TC_NAME(j, SLOT, RECTANGULAR_THROUGH_SLOT, tool->opening)
                                    : TC_NAME(j, STEP, RECTANGULAR_THROUGH_STEP, tool->opening);
}

static topocad_status name_open_blind(const tc_judge *j)
{
    const tc_tool *tool = &j->tool;
    const tc_vec axis = tool->axis;
    const bool is_slot = tool->gap < 1.45 * TC_PI;
    bool is_open = false;
    TC_TRY(opens_towards(j, tool->opening, &is_open));
    for (int i = 0; !is_open && !is_slot && i < tool->planes && i < 2; i++)
        TC_TRY(opens_towards(j, normal_of(j, i), &is_open));
    if (tool->cylinders > 0) {
        if ((!is_open && is_slot) ||
            (tool->planes == 0 && is_laid_open(j) &&
             fabs(remainder(tool->walls[0]->sweep, TC_PI / 2)) > TC_SAME_ANGLE))
            return name_enclosed(j);
        if (tool->cylinders > 1 || (tool->planes == 1 && !is_slot))
            return TC_NAME(j, BLIND_SLOT, H_CIRCULAR_END_BLIND_SLOT, axis);
        return is_slot || tool->planes > 0 ? TC_NAME(j, BLIND_SLOT, V_CIRCULAR_END_BLIND_SLOT, axis)
                                           : TC_NAME(j, CORNER_STEP, CIRCULAR_BLIND_STEP, axis);
    }
    if (tool->planes == 2 && tc_is_along_stock(j->part, tool->opening) &&
        tool->gap > TC_PI + 0.02 && is_open)
        return TC_NAME(j, STEP, 2SIDES_THROUGH_STEP, axis);
    if (!is_open ||
        (tool->planes >= 2 && tc_tool_is_regular(tool, 6) && !tc_tool_is_regular(tool, 4)))
        return name_enclosed(j);
    if (tool->planes == 2 && !tc_tool_is_regular(tool, 4))
        return tc_dot(normal_of(j, 0), normal_of(j, 1)) > 0
                   ? TC_NAME(j, STEP, 2SIDES_THROUGH_STEP, axis)
                   : name_enclosed(j);
    return is_slot ? TC_NAME(j, BLIND_SLOT, RECTANGULAR_BLIND_SLOT, axis)
                   : TC_NAME(j, CORNER_STEP, RECTANGULAR_BLIND_STEP, axis);
}

/* A cut made from an edge whose other face slopes outwards leaves a lip: a wall that ends in a
 * knife edge, in the plane where the other walls end squarely. */
static bool is_lip(const tc_judge *j, const tc_region *wall)
{
    const tc_vec up = j->tool.axis;
    bool has_knife = false;
    if (wall->form.kind != TC_FORM_PLANE || !tc_is_square(wall->form.axis, up))
        return false;
    TC_EACH_BORDER (border, j->part, wall) {
        const tc_vec beyond = border->arc->normals[!border->side];
        if (border->bend > 0 && tc_is_parallel(beyond, up))
            return false;
        has_knife |= border->bend > 0 && border->arc->angle > TC_PI / 2 + 0.02 &&
                     tc_is_square(border->arc->tangent, up) && tc_dot(beyond, up) > 0;
    }
    return has_knife;
}

/* Whether a region ends squarely at a face across the axis. */
static bool has_square_rim(const tc_judge *j, const tc_region *wall)
{
    TC_EACH_BORDER (border, j->part, wall)
        if (border->bend > 0 && !border->is_inner_there &&
            tc_is_parallel(border->arc->normals[!border->side], j->tool.axis))
            return true;
    return false;
}

/* Refits a blind cut's tool without its lips. */
static topocad_status drop_lips(tc_arena *arena, tc_judge *j, tc_indices *rest)
{
    int square_rims = 0;
    for (int64_t i = 0; j->tool.has_floor && i < j->regions->count; i++) {
        square_rims += has_square_rim(j, tc_member(j->part, j->regions, i));
        if (!is_lip(j, tc_member(j->part, j->regions, i)))
            TC_PUSH(arena, *rest, j->regions->at[i]);
    }
    if (square_rims == 0 || rest->count == j->regions->count)
        return TOPOCAD_OK;
    j->regions = rest;
    j->has_lip = true;
    return tc_tool_fit(j->part, rest, &j->tool);
}

topocad_status tc_group_classify(tc_part *part, const tc_group_of_regions *group,
                                 topocad_feature *feature)
{
    tc_judge j = {.part = part, .regions = &group->regions, .feature = feature};
    const tc_region *first = tc_member(part, j.regions, 0);
    const tc_vec unknown = {{NAN, NAN, NAN}};

    if (group->kind == TC_GROUP_TRANSITION) {
        const tc_vec axis = first->form.kind == TC_FORM_FREE ? unknown : first->form.axis;
        return first->role == TC_ROLE_ROUND ? TC_NAME(&j, TRANSITION, ROUND, axis)
                                            : TC_NAME(&j, TRANSITION, CHAMFER, axis);
    }
    if (!part->wireframe)
        return group->kind == TC_GROUP_BOSS ? TC_NAME(&j, BOSS, BOSS, unknown)
                                            : tc_name_by_outline(&j, unknown);
    TC_TRY(tc_tool_fit(part, j.regions, &j.tool));
    if (group->kind == TC_GROUP_BOSS)
        return tc_name_boss(&j);
    if (group->kind == TC_GROUP_RING)
        return TC_NAME(&j, POCKET, ORING, j.tool.axis);
    if (group->kind == TC_GROUP_HOLE)
        return tc_name_hole(&j);
    if (!j.tool.is_prism && !(j.tool.has_floor && j.tool.planes >= 2))
        return tc_name_by_outline(&j, j.tool.axis);
    TC_SCRATCH(scratch, part->arena->ctx);
    tc_indices rest = {0};
    TC_TRY(drop_lips(scratch, &j, &rest));
    if (tc_tool_is_closed(&j.tool))
        return name_enclosed(&j);
    return j.tool.has_floor ? name_open_blind(&j) : name_open_through(&j);
}
