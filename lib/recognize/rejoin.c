/* Where cuts cross, each leaves the other in pieces. Two pieces belong together if one convex tool
 * of a known profile lies against both, with no material inside it. The surest pairs join first. */
#include "core/context.h"
#include "recognize/part.h"

#include <string.h>

enum { NEIGHBOURS = 24, MAX_REGIONS = 64 };

/* The grounds for joining, from the strongest. */
typedef enum { SAME_SURFACES, SHARED_SURFACE, CLOSED_PROFILE, OPEN_PROFILE, NO_GROUNDS } grounds;

typedef struct {
    tc_arena *scratch;
    tc_part *part;
    tc_grouping *groups;
    tc_tool *tools;   /* of each group */
    tc_box *middles;  /* likewise */
    tc_queue pairs;   /* of regions, one from each piece, by distance */
    tc_indices joint; /* the regions of the pair in hand */
} joiner;

static bool is_piece(const tc_group_of_regions *group)
{
    return group->regions.count > 0 && group->regions.count < MAX_REGIONS &&
           group->kind != TC_GROUP_BOSS && group->kind != TC_GROUP_TRANSITION;
}

static bool lies_before(const tc_part *part, const tc_indices *these, const tc_indices *those)
{
    for (int64_t i = 0; i < those->count; i++) {
        const tc_form *plane = &tc_member(part, those, i)->form;
        for (int64_t j = 0; plane->kind == TC_FORM_PLANE &&
                            !tc_is_easing(tc_member(part, those, i)) && j < these->count;
             j++) {
            const tc_range points = tc_member(part, these, j)->points;
            for (int64_t k = points.first; k < tc_range_end(points); k++)
                if (tc_dot(tc_sub(part->points.at[k], plane->origin), plane->axis) <
                    -10 * part->tolerance)
                    return false;
        }
    }
    return true;
}

/* How many of these regions lie on a surface of those. */
static int64_t count_shared(const tc_part *part, const tc_indices *these, const tc_indices *those)
{
    int64_t shared = 0;
    for (int64_t i = 0; i < these->count; i++) {
        int64_t j = 0;
        while (j < those->count && !tc_same_form(&tc_member(part, these, i)->form,
                                                 &tc_member(part, those, j)->form, part->tolerance))
            j++;
        shared += j < those->count;
    }
    return shared;
}

static bool meet_one_bore(const tc_part *part, const tc_indices *these, int32_t other_group)
{
    for (int64_t i = 0; i < these->count; i++)
        TC_EACH_BORDER (border, part, tc_member(part, these, i))
            if (tc_is_bore(&part->regions.at[border->other].form))
                TC_EACH_BORDER (onwards, part, &part->regions.at[border->other])
                    if (part->regions.at[onwards->other].group == other_group)
                        return true;
    return false;
}

/* All the walls of a regular hexagon are equally far from its middle. */
static bool is_regular_hexagon(const tc_part *part, const tc_tool *tool)
{
    if (!tc_tool_is_regular(tool, 6))
        return false;
    if (tool->planes < 4)
        return true;
    tc_vec rows[TC_MAX_WALLS]; /* each wall's normal, with its offset from the first's as z */
    const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), tool->axis, tool->walls[0]->form.axis);
    for (int i = 0; i < tool->planes; i++) {
        const tc_form *wall = &tool->walls[i]->form;
        rows[i] = tc_frame_local(&frame, wall->axis);
        rows[i].z =
            tc_dot(tc_sub(wall->origin, tool->walls[0]->form.origin), wall->axis) / part->size;
    }
    /* Offsets are then a linear function of the normals, so these points lie in one plane. */
    const tc_vec normal = tc_unit(tc_triangle_normal(rows[0], rows[1], rows[2]));
    for (int i = 3; i < tool->planes; i++)
        if (fabs(tc_dot(tc_sub(rows[i], rows[0]), normal)) > 1e-4)
            return false;
    return true;
}

static grounds grounds_of_profile(const tc_part *part, const tc_tool *tool, bool has_lone_face)
{
    const bool is_hexagon = is_regular_hexagon(part, tool),
               is_rectangle = tc_tool_is_regular(tool, 4), is_closed = tc_tool_is_closed(tool);
    if (tool->cylinders > 0)
        return tool->planes <= 2 && tool->cylinders <= 2 && has_lone_face ? OPEN_PROFILE
                                                                          : NO_GROUNDS;
    if ((is_hexagon && tool->planes >= 3) || (is_closed && (is_rectangle || tool->planes == 3)))
        return CLOSED_PROFILE;
    return has_lone_face && (is_rectangle || tool->planes <= 2) ? OPEN_PROFILE : NO_GROUNDS;
}

static bool is_exact(const tc_tool *tool)
{
    for (int i = 0; i < tool->planes && i < TC_MAX_WALLS; i++)
        if (!tc_is_square(tool->walls[i]->form.axis, tool->axis))
            return false;
    return tool->is_prism;
}

/* Leaves the two pieces' regions in `joint`. */
static topocad_status weigh(joiner *j, int32_t first, int32_t second, grounds *found, tc_tool *tool)
{
    tc_part *part = j->part;
    const tc_group_of_regions *a = &j->groups->at[first], *b = &j->groups->at[second];
    const int64_t shared = count_shared(part, &a->regions, &b->regions);
    const bool is_within =
        shared == a->regions.count ||
        (shared > 0 && count_shared(part, &b->regions, &a->regions) == b->regions.count);
    const bool are_whole =
        tc_tool_is_closed(&j->tools[first]) && tc_tool_is_closed(&j->tools[second]);
    const bool has_hole = a->kind == TC_GROUP_HOLE || b->kind == TC_GROUP_HOLE;
    *found = NO_GROUNDS;
    if ((shared == 0 && (has_hole || are_whole)) || !lies_before(part, &a->regions, &b->regions) ||
        !lies_before(part, &b->regions, &a->regions))
        return TOPOCAD_OK;
    /* Whole passages in line, as in the two arms of a fork, stay two. */
    if (are_whole && (has_hole ? !meet_one_bore(part, &a->regions, second)
                               : !j->tools[first].has_floor && !j->tools[second].has_floor))
        return TOPOCAD_OK;
    j->joint.count = 0;
    for (int64_t i = 0; i < a->regions.count + b->regions.count; i++)
        TC_PUSH(j->scratch, j->joint,
                i < a->regions.count ? a->regions.at[i] : b->regions.at[i - a->regions.count]);
    TC_TRY(tc_tool_fit(part, &j->joint, tool));
    if (is_within ||
        (has_hole && tool->planes == 0 &&
         tool->cylinders <= tc_max(j->tools[first].cylinders, j->tools[second].cylinders)))
        *found = SAME_SURFACES;
    else if (is_exact(tool) && !are_whole && !has_hole)
        *found = grounds_of_profile(
            part, tool, shared > 0 || a->kind == TC_GROUP_LONE || b->kind == TC_GROUP_LONE);
    if (shared > 0 && *found != NO_GROUNDS && *found > SHARED_SURFACE)
        *found = SHARED_SURFACE;
    if (*found == OPEN_PROFILE && a->kind == TC_GROUP_LONE && b->kind == TC_GROUP_LONE)
        *found = NO_GROUNDS;
    return TOPOCAD_OK;
}

/* Pairs a piece with the nearest others, in a ball that grows until it holds enough. */
static topocad_status pair_with_neighbours(joiner *j, const tc_bvh *bvh, int32_t own,
                                           double *radius)
{
    const tc_vec middle = j->middles[own].low;
    tc_indices *near = &j->joint;
    for (*radius /= 1.5, near->count = 0;
         near->count < NEIGHBOURS && *radius < 1.5 * j->part->size;) {
        tc_bvh_search search;
        *radius *= 1.5;
        near->count = 0;
        tc_bvh_begin(&search, bvh, tc_box_padded(j->middles[own], *radius));
        for (int32_t other = 0; (other = tc_bvh_next(&search)) >= 0;)
            if (other != own && is_piece(&j->groups->at[other]) &&
                tc_distance(j->middles[other].low, middle) <= *radius)
                TC_PUSH(j->scratch, *near, other);
    }
    for (int64_t i = 0; i < near->count; i++) {
        const tc_indices *a = &j->groups->at[own].regions, *b = &j->groups->at[near->at[i]].regions;
        const bool are_whole =
            tc_tool_is_closed(&j->tools[own]) && tc_tool_is_closed(&j->tools[near->at[i]]);
        if (!are_whole || count_shared(j->part, a, b) >
                              (j->tools[own].has_floor && j->tools[near->at[i]].has_floor))
            TC_TRY(tc_queue_push(j->scratch, &j->pairs,
                                 tc_distance(j->middles[near->at[i]].low, middle),
                                 tc_pair_key((int32_t)tc_min(a->at[0], b->at[0]),
                                             (int32_t)tc_max(a->at[0], b->at[0]))));
    }
    *radius /= near->count > 2 * NEIGHBOURS ? 2 : 1;
    return TOPOCAD_OK;
}

static topocad_status find_pairs(joiner *j, tc_indices *pairs)
{
    tc_part *part = j->part;
    tc_bvh bvh;
    double radius = part->size * tc_least(1, 16 / sqrt((double)j->groups->count));
    for (int32_t i = 0; i < j->groups->count; i++) {
        const tc_indices *regions = &j->groups->at[i].regions;
        const tc_range points =
            regions->count > 0 ? tc_member(part, regions, 0)->points : (tc_range){0};
        for (int64_t k = points.first; k < tc_range_end(points); k++)
            j->middles[i].high = j->middles[i].low =
                tc_add_scaled(j->middles[i].low, part->points.at[k], 1 / (double)points.count);
        if (is_piece(&j->groups->at[i]))
            TC_TRY(tc_tool_fit(part, regions, &j->tools[i]));
    }
    TC_TRY(tc_bvh_build(j->scratch, j->middles, j->groups->count, &bvh));
    for (int32_t i = 0; i < j->groups->count; i++)
        if (is_piece(&j->groups->at[i]))
            TC_TRY(pair_with_neighbours(j, &bvh, i, &radius));
    while (j->pairs.count > 0) {
        const int64_t pair = tc_queue_pop(&j->pairs).item;
        if (pairs->count == 0 || pairs->at[pairs->count - 1] != pair)
            TC_PUSH(j->scratch, *pairs, pair);
    }
    return TOPOCAD_OK;
}

/* Gives the grounds on which a pair would join, and joins it if they are no worse than `allowed`.
 */
static topocad_status try_pair(joiner *j, int64_t pair, grounds allowed, grounds *found)
{
    const int32_t first = j->part->regions.at[pair >> 32].group,
                  second = j->part->regions.at[pair & INT32_MAX].group;
    tc_group_of_regions *a = &j->groups->at[first], *b = &j->groups->at[second];
    tc_tool tool;
    bool is_clear = false;
    *found = NO_GROUNDS;
    if (first == second || !is_piece(a) || !is_piece(b))
        return TOPOCAD_OK;
    TC_TRY(weigh(j, first, second, found, &tool));
    if (*found > allowed)
        return TOPOCAD_OK;
    TC_TRY(tc_part_is_clear(j->part, &j->joint, tool.axis, false, &is_clear));
    if (!is_clear) {
        *found = NO_GROUNDS;
        return TOPOCAD_OK;
    }
    if (a->kind == TC_GROUP_LONE || b->kind == TC_GROUP_HOLE || b->kind == TC_GROUP_RING)
        a->kind = b->kind == TC_GROUP_LONE && *found > SAME_SURFACES ? TC_GROUP_CUT : b->kind;
    j->tools[first] = tool;
    return tc_groups_merge(j->part, j->groups, first, second);
}

topocad_status tc_part_rejoin(tc_part *part, tc_grouping *groups)
{
    enum { MAX_PASSES = 24 };
    TC_SCRATCH(scratch, part->arena->ctx);
    joiner j = {.scratch = scratch, .part = part, .groups = groups};
    tc_indices pairs = {0};
    if (groups->count < 2 || !(part->size > 0))
        return TOPOCAD_OK;
    TC_NEW(scratch, j.tools, groups->count);
    TC_NEW(scratch, j.middles, groups->count);
    TC_TRY(find_pairs(&j, &pairs));
    /* A join may give other pairs stronger grounds, so each starts the scale again. */
    grounds allowed = SAME_SURFACES;
    for (int pass = 0; pass < MAX_PASSES && allowed < NO_GROUNDS; pass++) {
        grounds next = NO_GROUNDS, found = NO_GROUNDS;
        TC_TRY(tc_progress(scratch->ctx, "recognising", 0.5));
        for (int64_t i = 0; i < pairs.count; i++) {
            TC_TRY(try_pair(&j, pairs.at[i], allowed, &found));
            next = found <= allowed ? SAME_SURFACES : found < next ? found : next;
        }
        allowed = next;
    }
    return TOPOCAD_OK;
}
