/* Naming a feature: by the profile of its tool, or without geometry by how its faces connect. */
#include "recognize/part.h"

typedef struct {
    tc_part *part;
    const tc_indices *regions;
    tc_tool tool;
    topocad_feature *feature;
    bool has_lip;
} judge;

#define NAME(j, kind, name, axis) name_as(j, TOPOCAD_KIND_##kind, TOPOCAD_CLASS_##name, axis)

static topocad_status name_as(const judge *j, int32_t kind, int32_t feature_class, tc_vec axis)
{
    j->feature->kind = kind;
    j->feature->feature_class = feature_class;
    tc_vec_store(axis, j->feature->axis);
    return TOPOCAD_OK;
}

static bool is_member(const judge *j, int32_t region)
{
    return j->part->regions.at[region].group == tc_member(j->part, j->regions, 0)->group;
}
static tc_vec normal_of(const judge *j, int wall) { return j->tool.walls[wall]->form.axis; }

static topocad_status opens_towards(const judge *j, tc_vec direction, bool *is_open)
{
    *is_open = j->has_lip;
    return j->has_lip ? TOPOCAD_OK
                      : tc_part_is_clear(j->part, j->regions, direction, true, is_open);
}

/* Walls all round, or what another cut has left of them. */
static topocad_status name_enclosed(const judge *j)
{
    const tc_tool *tool = &j->tool;
    const tc_vec axis = tool->axis;
    const bool is_closed = tc_tool_is_closed(tool);
    if (tool->planes == 0 && tool->cylinders == 1 && tc_is_bore(&tool->walls[0]->form))
        return tool->has_floor ? NAME(j, BLIND_HOLE, BLIND_HOLE, axis)
                               : NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis);
    if (tool->cylinders > 0 && tool->planes <= 2)
        return tool->has_floor ? NAME(j, POCKET, CIRCULAR_END_POCKET, axis)
                               : NAME(j, THROUGH_HOLE, CIRCULAR_END_POCKET, axis);
    const bool is_triangle = tool->planes == 3
                                 ? is_closed
                                 : tool->planes == 2 && !tc_tool_is_regular(tool, 4) &&
                                       tc_dot(normal_of(j, 0), normal_of(j, 1)) < 0.499;
    if (!is_triangle && !tc_tool_is_regular(tool, 4) &&
        (tc_tool_is_regular(tool, 6) || (tool->planes == 6 && tool->gap < 0.49 * TC_PI)))
        return tool->has_floor ? NAME(j, POCKET, 6SIDES_POCKET, axis)
                               : NAME(j, THROUGH_HOLE, 6SIDES_PASSAGE, axis);
    if (is_triangle || (tool->planes == 2 && !tc_tool_is_regular(tool, 4)))
        return tool->has_floor ? NAME(j, POCKET, TRIANGULAR_POCKET, axis)
                               : NAME(j, THROUGH_HOLE, TRIANGULAR_PASSAGE, axis);
    return tool->has_floor ? NAME(j, POCKET, RECTANGULAR_POCKET, axis)
                           : NAME(j, THROUGH_HOLE, RECTANGULAR_PASSAGE, axis);
}

static double reach_of(const judge *j, bool of_floor, tc_vec up, tc_vec direction)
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
static bool spans_stock(const judge *j, tc_vec up, tc_vec wall)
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
static bool is_laid_open(const judge *j)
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

static topocad_status name_two_planes(judge *j)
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
            return is_open[0] || is_open[1] ? NAME(j, STEP, RECTANGULAR_THROUGH_STEP, up)
                                            : name_enclosed(j);
        return spans_stock(j, up, takes_a ? b : a)
                   ? NAME(j, STEP, SLANTED_THROUGH_STEP, up)
                   : NAME(j, CORNER_STEP, TRIANGULAR_BLIND_STEP, up);
    }
    TC_TRY(opens_towards(j, middle, &is_open[0]));
    const bool is_hexagonal = fabs(tc_dot(a, b) - 0.5) < TC_SAME_ANGLE / 2;
    if (is_open[0] && (tc_is_along_stock(j->part, middle) || !(is_hexagonal || is_laid_open(j))))
        return NAME(j, SLOT, TRIANGULAR_THROUGH_SLOT, middle);
    return name_enclosed(j);
}

static topocad_status name_open_through(judge *j)
{
    const tc_tool *tool = &j->tool;
    bool is_open = false;
    if (tool->planes == 2 && tool->cylinders == 0 && tool->gap > TC_PI + 0.02)
        return name_two_planes(j);
    TC_TRY(opens_towards(j, tool->opening, &is_open));
    /* Another cut would hardly leave just half of a hole. */
    if (tool->planes == 0 && tool->cylinders == 1 &&
        fabs(tool->walls[0]->sweep - TC_PI) < TC_SAME_ANGLE)
        return NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, tool->opening);
    if (!is_open || is_laid_open(j) || (tool->planes >= 3 && tc_tool_is_regular(tool, 6)))
        return name_enclosed(j);
    if (tool->cylinders > 0 && tool->planes <= 2)
        return NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, tool->opening);
    return tool->gap < 1.45 * TC_PI ? NAME(j, SLOT, RECTANGULAR_THROUGH_SLOT, tool->opening)
                                    : NAME(j, STEP, RECTANGULAR_THROUGH_STEP, tool->opening);
}

static topocad_status name_open_blind(const judge *j)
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
            return NAME(j, BLIND_SLOT, H_CIRCULAR_END_BLIND_SLOT, axis);
        return is_slot || tool->planes > 0 ? NAME(j, BLIND_SLOT, V_CIRCULAR_END_BLIND_SLOT, axis)
                                           : NAME(j, CORNER_STEP, CIRCULAR_BLIND_STEP, axis);
    }
    if (tool->planes == 2 && tc_is_along_stock(j->part, tool->opening) &&
        tool->gap > TC_PI + 0.02 && is_open)
        return NAME(j, STEP, 2SIDES_THROUGH_STEP, axis);
    if (!is_open ||
        (tool->planes >= 2 && tc_tool_is_regular(tool, 6) && !tc_tool_is_regular(tool, 4)))
        return name_enclosed(j);
    if (tool->planes == 2 && !tc_tool_is_regular(tool, 4))
        return tc_dot(normal_of(j, 0), normal_of(j, 1)) > 0
                   ? NAME(j, STEP, 2SIDES_THROUGH_STEP, axis)
                   : name_enclosed(j);
    return is_slot ? NAME(j, BLIND_SLOT, RECTANGULAR_BLIND_SLOT, axis)
                   : NAME(j, CORNER_STEP, RECTANGULAR_BLIND_STEP, axis);
}

/* The end of a blind hole hangs from the rest by concave borders alone, or has no other border. */
static const tc_region *end_of_hole(const judge *j)
{
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        int32_t wall = -1;
        bool is_end = region->form.kind != TC_FORM_CYLINDER && region->role != TC_ROLE_FILLET;
        TC_EACH_BORDER (border, j->part, region)
            if (is_member(j, border->other)) {
                is_end &= border->bend < 0 &&
                          (wall < 0 || tc_same_form(&j->part->regions.at[wall].form,
                                                    &j->part->regions.at[border->other].form,
                                                    j->part->tolerance));
                wall = border->other;
            }
        const tc_vec along = region->form.axis;
        if (is_end && (wall >= 0 || tc_region_reach(j->part, region, along) +
                                            tc_region_reach(j->part, region, tc_scale(along, -1)) <
                                        10 * j->part->tolerance))
            return region;
    }
    return NULL;
}

/* A hole's axis points the way that its end faces, or else its widest shoulder or cone. */
static topocad_status name_hole(const judge *j)
{
    const tc_region *end = end_of_hole(j), *widest = NULL;
    tc_vec axis = j->tool.axis;
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        if (tc_is_bore(&region->form))
            axis = region->form.axis;
        if (region->form.kind != TC_FORM_CYLINDER && (!widest || region->area > widest->area))
            widest = region;
    }
    const tc_region *facing = end ? end : widest;

    if (facing && facing->borders.count > 0) {
        const tc_border *border = &j->part->borders[facing->borders.first];
        const tc_vec normal = border->arc->normals[border->side],
                     outwards = tc_cross(border->arc->tangent, normal);
        /* A round end has no slope at its rim, but lies behind it. */
        const double way = fabs(tc_dot(normal, axis)) > 0.01
                               ? tc_dot(normal, axis)
                               : tc_dot(outwards, axis) * (border->side ? -1 : 1);
        axis = tc_scale(axis, way < 0 ? -1 : 1);
    }
    return end ? NAME(j, BLIND_HOLE, BLIND_HOLE, axis) : NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis);
}

/* How a group's regions connect. */
typedef struct {
    int walls;       /* regions, but for a floor */
    int entrances;   /* regions round it, without those that hang from it */
    int hubs;        /* regions that meet all the others */
    int inner_rims;  /* entrances that it lies within */
    tc_vec outwards; /* the normal of an entrance */
} outline;

static topocad_status find_outline(const judge *j, outline *found)
{
    TC_SCRATCH(scratch, j->part->arena->ctx);
    tc_map met = {0};
    *found = (outline){.walls = (int)j->regions->count};
    for (int32_t i = 0; i < j->regions->count; i++) {
        int members = 0;
        TC_EACH_BORDER (border, j->part, tc_member(j->part, j->regions, i)) {
            const bool is_own = is_member(j, border->other);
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
static topocad_status name_by_outline(judge *j, const outline *o, tc_vec axis)
{
    const bool is_passage = o->entrances == 2 && o->inner_rims == 2;
    const int walls = o->walls - !is_passage;
    if (o->entrances <= 1 || is_passage) {
        if (walls <= 2)
            return is_passage ? NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis)
                              : NAME(j, BLIND_HOLE, BLIND_HOLE, axis);
        if (walls == 3)
            return is_passage ? NAME(j, THROUGH_HOLE, TRIANGULAR_PASSAGE, axis)
                              : NAME(j, POCKET, TRIANGULAR_POCKET, axis);
        if (walls == 6)
            return is_passage ? NAME(j, THROUGH_HOLE, 6SIDES_PASSAGE, axis)
                              : NAME(j, POCKET, 6SIDES_POCKET, axis);
        return is_passage ? NAME(j, THROUGH_HOLE, RECTANGULAR_PASSAGE, axis)
                          : NAME(j, POCKET, RECTANGULAR_POCKET, axis);
    }
    if (o->walls == 1)
        return NAME(j, SLOT, CIRCULAR_THROUGH_SLOT, axis);
    if (o->walls == 2)
        return o->entrances == 3 ? NAME(j, CORNER_STEP, TRIANGULAR_BLIND_STEP, axis)
                                 : NAME(j, STEP, RECTANGULAR_THROUGH_STEP, axis);
    if (o->walls == 3 && o->hubs == 3)
        return o->entrances <= 3 ? NAME(j, CORNER_STEP, RECTANGULAR_BLIND_STEP, axis)
                                 : NAME(j, STEP, 2SIDES_THROUGH_STEP, axis);
    return o->walls > 3 && o->hubs > 0 ? NAME(j, BLIND_SLOT, RECTANGULAR_BLIND_SLOT, axis)
                                       : NAME(j, SLOT, RECTANGULAR_THROUGH_SLOT, axis);
}

/* A boss points away from the face that it stands on. A neck between two shoulders is a groove. */
static topocad_status name_boss(const judge *j)
{
    tc_vec up = {{0}}, any = {{0}};
    bool is_neck = true;
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        is_neck &= region->form.kind == TC_FORM_CYLINDER || region->role == TC_ROLE_FILLET;
        TC_EACH_BORDER (border, j->part, region)
            if (border->bend < 0 && !border->is_inner && !is_member(j, border->other)) {
                const tc_region *host = &j->part->regions.at[border->other];
                any = border->arc->normals[!border->side];
                up = tc_add(up, any);
                is_neck &= host->borders.count <= 4 && border->is_inner_there;
            } else {
                is_neck &= is_member(j, border->other) || border->is_inner;
            }
    }
    up = tc_length(up) > 0.5 ? tc_unit(up) : any;
    for (int64_t i = 0; i < j->regions->count; i++) { /* on a curved face, that was only near */
        const tc_form *form = &tc_member(j->part, j->regions, i)->form;
        if ((form->kind == TC_FORM_CYLINDER || form->kind == TC_FORM_PLANE) &&
            tc_is_parallel(form->axis, up))
            break;
        if (i + 1 == j->regions->count && fabs(tc_dot(j->tool.axis, up)) > 0.7)
            up = tc_scale(j->tool.axis, copysign(1, tc_dot(j->tool.axis, up)));
    }
    return is_neck ? NAME(j, SLOT, ORING, up) : NAME(j, BOSS, BOSS, up);
}

/* A cut made from an edge whose other face slopes outwards leaves a lip: a wall that ends in a
 * knife edge, in the plane where the other walls end squarely. */
static bool is_lip(const judge *j, const tc_region *wall)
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
static bool has_square_rim(const judge *j, const tc_region *wall)
{
    TC_EACH_BORDER (border, j->part, wall)
        if (border->bend > 0 && !border->is_inner_there &&
            tc_is_parallel(border->arc->normals[!border->side], j->tool.axis))
            return true;
    return false;
}

/* Refits a blind cut's tool without its lips. */
static topocad_status drop_lips(tc_arena *arena, judge *j, tc_indices *rest)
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
    judge j = {.part = part, .regions = &group->regions, .feature = feature};
    const tc_region *first = tc_member(part, j.regions, 0);
    const tc_vec unknown = {{NAN, NAN, NAN}};
    outline o;
    if (group->kind == TC_GROUP_TRANSITION) {
        const tc_vec axis = first->form.kind == TC_FORM_FREE ? unknown : first->form.axis;
        return first->role == TC_ROLE_ROUND ? NAME(&j, TRANSITION, ROUND, axis)
                                            : NAME(&j, TRANSITION, CHAMFER, axis);
    }
    if (!part->wireframe) {
        TC_TRY(find_outline(&j, &o));
        return group->kind == TC_GROUP_BOSS ? NAME(&j, BOSS, BOSS, unknown)
                                            : name_by_outline(&j, &o, unknown);
    }
    TC_TRY(tc_tool_fit(part, j.regions, &j.tool));
    if (group->kind == TC_GROUP_BOSS)
        return name_boss(&j);
    if (group->kind == TC_GROUP_RING)
        return NAME(&j, POCKET, ORING, j.tool.axis);
    if (group->kind == TC_GROUP_HOLE)
        return name_hole(&j);
    if (!j.tool.is_prism && !(j.tool.has_floor && j.tool.planes >= 2)) {
        TC_TRY(find_outline(&j, &o));
        return name_by_outline(&j, &o, o.entrances == 1 ? o.outwards : j.tool.axis);
    }
    TC_SCRATCH(scratch, part->arena->ctx);
    tc_indices rest = {0};
    TC_TRY(drop_lips(scratch, &j, &rest));
    if (tc_tool_is_closed(&j.tool))
        return name_enclosed(&j);
    return j.tool.has_floor ? name_open_blind(&j) : name_open_through(&j);
}
