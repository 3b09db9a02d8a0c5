/* A cut as a prism: walls along one axis, and perhaps a floor across it. */
#include "recognize/part.h"

/* Walls may lean by this much, as in a mould. */
static const double max_draft = 0.2;

enum { MAX_SURFACES = 64 };

/* One region for each of a cut's surfaces; the largest come first. */
typedef struct {
    const tc_region *at[MAX_SURFACES];
    int count;
} surfaces;

static void list_surfaces(const tc_part *part, const tc_indices *regions, surfaces *found)
{
    found->count = 0;
    for (int64_t i = 0; i < regions->count && found->count < MAX_SURFACES; i++) {
        const tc_region *region = tc_member(part, regions, i);
        int place = 0;
        if (tc_is_easing(region))
            continue;
        while (place < found->count &&
               !tc_same_form(&found->at[place]->form, &region->form, part->tolerance))
            place++;
        if (place < found->count && found->at[place]->area >= region->area)
            continue;
        found->count += place == found->count;
        for (; place > 0 && found->at[place - 1]->area < region->area; place--)
            found->at[place] = found->at[place - 1];
        found->at[place] = region;
    }
}

static bool is_floor(const tc_region *region, tc_vec axis)
{
    return region->form.kind == TC_FORM_PLANE && tc_is_parallel(region->form.axis, axis) &&
           tc_dot(region->form.axis, axis) > 0;
}

/* By how much a region leans away from being a wall along `axis`. */
static double lean_of(const tc_part *part, const tc_region *region, tc_vec axis)
{
    const tc_form *form = &region->form;
    double lean = 0;
    if (form->kind == TC_FORM_PLANE)
        return fabs(tc_dot(form->axis, axis));
    if (form->kind == TC_FORM_CYLINDER || form->kind == TC_FORM_CONE)
        return tc_length(tc_cross(form->axis, axis)) + fabs(form->slope);
    TC_EACH_BORDER (border, part, region)
        lean = tc_greatest(lean, fabs(tc_dot(border->arc->normals[border->side], axis)));
    return lean;
}

/* Counts the surfaces that are neither wall nor floor; a drafted wall counts a little, and a
 * ceiling, which would stop the tool, counts more than a second floor. */
static double misfit_of(const tc_part *part, const surfaces *s, tc_vec axis)
{
    double misfit = 0;
    int floors = 0;
    for (int i = 0; i < s->count; i++) {
        const double lean = lean_of(part, s->at[i], axis);
        if (is_floor(s->at[i], axis))
            misfit += floors++ > 0;
        else if (is_floor(s->at[i], tc_scale(axis, -1)))
            misfit += 1.5;
        else
            misfit += lean < TC_SAME_ANGLE ? 0 : lean < max_draft ? 0.01 : 1;
    }
    return misfit + 1e-4 * floors;
}

/* Among equals, no floor wins, and then the largest floor. */
static double choose_axis(const tc_part *part, const surfaces *s, tc_vec *best)
{
    enum { LEADERS = 8 };
    const int leaders = (int)tc_min(s->count, LEADERS);
    double least = INFINITY;
    for (int i = 0; i < leaders * leaders; i++) {
        const tc_form *a = &s->at[i % leaders]->form, *b = &s->at[i / leaders]->form;
        const bool are_planes = a->kind == TC_FORM_PLANE && b->kind == TC_FORM_PLANE;
        tc_vec axis = a == b                                    ? a->axis
                      : are_planes && i % leaders > i / leaders ? tc_cross(a->axis, b->axis)
                                                                : tc_xyz(0, 0, 0);
        if (tc_length(axis) < TC_SAME_ANGLE)
            continue;
        axis = tc_unit(axis);
        for (int k = 0; k < s->count; k++)
            if (is_floor(s->at[k], tc_scale(axis, -1)) && !(a == b && are_planes)) {
                axis = s->at[k]->form.axis;
                break;
            }
        double misfit = misfit_of(part, s, axis);
        for (int k = 0; k < s->count; k++)
            misfit += is_floor(s->at[k], axis) ? 1e-7 * k : 0;
        if (misfit < least)
            least = misfit, *best = axis;
    }
    return least;
}

/* Queues the directions in which a wall faces, as angles in a frame. */
static topocad_status add_facings(tc_arena *arena, const tc_part *part, const tc_region *wall,
                                  const tc_frame *frame, tc_queue *angles)
{
    const tc_form *form = &wall->form;
    if (form->kind == TC_FORM_PLANE)
        return tc_queue_push(arena, angles, tc_frame_angle(frame, form->axis), 0);
    if (tc_is_bore(form) && tc_is_parallel(form->axis, frame->z)) {
        for (int64_t i = wall->points.first; i < tc_range_end(wall->points); i++)
            TC_TRY(tc_queue_push(
                arena, angles, tc_frame_angle(frame, tc_sub(form->origin, part->points.at[i])), 0));
        return TOPOCAD_OK;
    }
    TC_EACH_BORDER (border, part, wall)
        TC_TRY(tc_queue_push(arena, angles,
                             tc_frame_angle(frame, border->arc->normals[border->side]), 0));
    return TOPOCAD_OK;
}

static topocad_status find_gap(const tc_part *part, const tc_indices *regions, tc_tool *tool)
{
    TC_SCRATCH(scratch, part->arena->ctx);
    const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), tool->axis, tc_xyz(0, 0, 0));
    tc_queue angles = {0};
    for (int64_t i = 0; i < regions->count; i++) {
        const tc_region *region = tc_member(part, regions, i);
        if (!tc_is_easing(region) && lean_of(part, region, tool->axis) < 0.9)
            TC_TRY(add_facings(scratch, part, region, &frame, &angles));
    }
    tool->gap = angles.count > 0 ? 0 : 2 * TC_PI;
    const double first = angles.count > 0 ? angles.at[0].cost : 0;
    while (angles.count > 0) {
        const double from = tc_queue_pop(&angles).cost,
                     to = angles.count > 0 ? angles.at[0].cost : first + 2 * TC_PI;

        if (to - from > tool->gap) {
            tool->gap = to - from;
            tool->opening =
                tc_frame_direction(&frame, tc_xyz(-cos((from + to) / 2), -sin((from + to) / 2), 0));
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_tool_fit(tc_part *part, const tc_indices *regions, tc_tool *tool)
{
    surfaces s;
    *tool = (tc_tool){0};
    list_surfaces(part, regions, &s);
    tool->is_prism = choose_axis(part, &s, &tool->axis) < 1;
    if (tc_length(tool->axis) == 0) { /* all is free-form */
        TC_EACH_BORDER (border, part, tc_member(part, regions, 0))
            tool->axis = tc_add(tool->axis, border->arc->normals[border->side]);
        tool->axis = tc_length(tool->axis) > 0 ? tc_unit(tool->axis) : tc_xyz(0, 0, 1);
    }
    for (int is_curved = 0; is_curved < 2; is_curved++)
        for (int i = 0; i < s.count; i++) {
            tool->has_floor |= is_floor(s.at[i], tool->axis);
            if (lean_of(part, s.at[i], tool->axis) > 0.9 ||
                (s.at[i]->form.kind != TC_FORM_PLANE) != is_curved)
                continue;
            if (tool->planes + tool->cylinders < TC_MAX_WALLS)
                tool->walls[tool->planes + tool->cylinders] = s.at[i];
            ++*(is_curved ? &tool->cylinders : &tool->planes);
        }
    return find_gap(part, regions, tool);
}

bool tc_tool_is_regular(const tc_tool *tool, int turns)
{
    if (tool->cylinders > 0 || tool->planes > turns)
        return false;
    for (int i = 1; i < tool->planes; i++) {
        const double angle = tc_angle(tc_reject(tool->walls[0]->form.axis, tool->axis),
                                      tc_reject(tool->walls[i]->form.axis, tool->axis));
        if (fabs(remainder(angle, 2 * TC_PI / turns)) > TC_SAME_ANGLE)
            return false;
    }
    return true;
}
