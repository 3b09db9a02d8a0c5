/* Dividing a part's regions into features. Cutting the graph at every inner loop does the work of
 * single and double cut nodes at all depths at once. Larger cut sets, as round slots and steps, are
 * the rims of concave components: taking a tool from the stock makes concave edges only between
 * that tool's own faces. */
#include "recognize/part.h"

typedef struct {
    tc_arena *scratch;
    tc_part *part;
    tc_grouping *groups;
    int32_t *pieces; /* sets of regions that hang together without inner loops */
    int32_t *cuts;   /* sets that hang together by concave borders */
} grouper;

static tc_region *region_at(const grouper *g, int64_t number)
{
    return &g->part->regions.at[number];
}

static topocad_status add_to_group(const grouper *g, int32_t *group, unsigned kind, int64_t region)
{
    if (*group < 0) {
        *group = (int32_t)g->groups->count;
        TC_PUSH(g->part->arena, *g->groups, (tc_group_of_regions){.kind = kind});
    }
    region_at(g, region)->group = *group;
    TC_PUSH(g->part->arena, g->groups->at[*group].regions, region);
    return TOPOCAD_OK;
}

topocad_status tc_groups_merge(tc_part *part, tc_grouping *groups, int32_t kept, int32_t emptied)
{
    tc_indices *from = &groups->at[emptied].regions;
    for (int64_t i = 0; i < from->count; i++) {
        part->regions.at[from->at[i]].group = kept;
        TC_PUSH(part->arena, groups->at[kept].regions, from->at[i]);
    }
    from->count = 0;
    return TOPOCAD_OK;
}

/* The region beyond a border, or beyond the blend or chamfer that lies there. */
static const tc_region *past_easing(const tc_part *part, const tc_region *from,
                                    const tc_border *border)
{
    const tc_region *next = &part->regions.at[border->other];
    if (tc_is_easing(next))
        TC_EACH_BORDER (onwards, part, next)
            if (&part->regions.at[onwards->other] != from &&
                !tc_is_easing(&part->regions.at[onwards->other]))
                return &part->regions.at[onwards->other];
    return next;
}

/* Whether what stands on an inner loop of `floor` is only the inner wall of a ring-shaped groove:
 * round, in the middle of a round wall, and just as high. */
static bool is_ring_core(const tc_part *part, const tc_region *floor, const tc_border *foot)
{
    enum { MAX_BORDERS = 64 };
    const tc_region *core = past_easing(part, floor, foot);
    if (floor->form.kind != TC_FORM_PLANE || core->form.kind != TC_FORM_CYLINDER ||
        floor->borders.count > MAX_BORDERS)
        return false;
    TC_EACH_BORDER (border, part, floor) {
        const tc_region *wall = past_easing(part, floor, border);

        if (border->bend < 0 && tc_is_bore(&wall->form) &&
            tc_is_coaxial(&wall->form, &core->form, part->tolerance)) {
            const tc_vec up = floor->form.axis;
            const double top = tc_region_reach(part, wall, up);
            return fabs(tc_region_reach(part, core, up) - top) <
                       0.2 * (top - tc_dot(floor->form.origin, up)) ||
                   !foot->is_inner;
        }
    }
    return false;
}

static bool is_foot(const grouper *g, int32_t host, const tc_border *border)
{
    return border->is_inner && border->bend < 0 &&
           tc_sets_find(g->pieces, host) != tc_sets_find(g->pieces, border->other) &&
           !is_ring_core(g->part, region_at(g, host), border);
}

/* No tool leaves a post: a convex wall on a floor is what is left of a boss, or of the stock. */
static bool is_post(const tc_part *part, const tc_region *floor, const tc_border *border)
{
    const tc_region *wall = past_easing(part, floor, border);
    return floor->form.kind == TC_FORM_PLANE && wall->sweep > 0 && !wall->form.is_hollow &&
           wall->role == TC_ROLE_WALL && tc_is_parallel(wall->form.axis, floor->form.axis) &&
           !is_ring_core(part, floor, border);
}

static bool is_transition(const tc_region *region)
{
    return region->role == TC_ROLE_ROUND || region->role == TC_ROLE_CHAMFER;
}

/* Whether the concave border of a region ties it to the other. */
static bool binds(const grouper *g, int32_t number, const tc_border *border)
{
    const tc_region *own = region_at(g, number), *other = region_at(g, border->other);
    if ((own->role == TC_ROLE_CHAMFER) != (other->role == TC_ROLE_CHAMFER))
        return false;
    /* A floor speaks for both sides of its borders. */
    if (border->is_inner_there ||
        (other->form.kind == TC_FORM_PLANE && own->form.kind != TC_FORM_PLANE && !border->is_inner))
        return false;
    return !is_foot(g, number, border) && !is_post(g->part, own, border);
}

/* What is known of a set of regions, kept at its root. */
typedef struct {
    int32_t group, size;
    bool has_wall, has_hollow, has_post, has_flat, is_boss;
} summary;

static bool is_standing_post(const tc_part *part, const tc_region *region)
{
    if (region->sweep < 0.99 * TC_PI || region->form.is_hollow || region->role != TC_ROLE_WALL)
        return false;
    TC_EACH_BORDER (border, part, region)
        if (border->bend < 0)
            return true;
    return false;
}

/* Joins the concave components, and flags those that stand on a foot, and their pieces. */
static void find_cuts(const grouper *g, summary *of_cut, summary *of_piece)
{
    const tc_part *part = g->part;
    for (int pass = 0; pass < 2; pass++)
        for (int32_t number = 0; number < part->regions.count; number++)
            TC_EACH_BORDER (border, part, region_at(g, number)) {
                if (border->bend >= 0)
                    continue;
                if (pass == 0 && binds(g, number, border))
                    tc_sets_join(g->cuts, number, border->other);
                if (pass == 1 && is_foot(g, number, border))
                    of_cut[tc_sets_find(g->cuts, border->other)].is_boss =
                        of_piece[tc_sets_find(g->pieces, border->other)].is_boss = true;
            }
    for (int32_t number = 0; number < part->regions.count; number++) {
        const tc_region *region = region_at(g, number);
        summary *cut = &of_cut[tc_sets_find(g->cuts, number)];
        cut->group = of_piece[number].group = -1;
        cut->size++;
        cut->has_wall |= !is_transition(region);
        cut->has_post |= is_standing_post(part, region);
        cut->has_flat |= region->form.kind == TC_FORM_PLANE;
        cut->has_hollow |= region->form.is_hollow;
        /* Without geometry, a bore or a dimple shows by its rims alone. */
        if (!part->wireframe)
            TC_EACH_BORDER (border, part, region)
                cut->has_hollow |= border->is_inner_there && border->bend > 0;
    }
}

static topocad_status form_groups(const grouper *g)
{
    summary *of_cut = NULL, *of_piece = NULL;
    TC_NEW(g->scratch, of_cut, g->part->regions.count);
    TC_NEW(g->scratch, of_piece, g->part->regions.count);
    find_cuts(g, of_cut, of_piece);
    for (int32_t number = 0; number < g->part->regions.count; number++) {
        tc_region *region = region_at(g, number);
        summary *cut = &of_cut[tc_sets_find(g->cuts, number)],
                *piece = &of_piece[tc_sets_find(g->pieces, number)];
        const bool is_cut = cut->size > 1 || cut->has_hollow;

        if (!cut->has_wall && !cut->is_boss)
            TC_TRY(add_to_group(g, &cut->group, TC_GROUP_TRANSITION, number));
        else if (piece->is_boss && (cut->is_boss || !is_cut))
            TC_TRY(add_to_group(g, &piece->group, TC_GROUP_BOSS, number));
        else if (cut->has_post && !cut->has_flat)
            TC_TRY(add_to_group(g, &cut->group, TC_GROUP_BOSS, number));
        else if (is_cut || (region->role == TC_ROLE_WALL && region->form.kind == TC_FORM_PLANE))
            TC_TRY(add_to_group(g, &cut->group, is_cut ? TC_GROUP_CUT : TC_GROUP_LONE, number));
    }
    return TOPOCAD_OK;
}

/* A post that another cut has opened is no piece of its own, so its top must be looked for. */
static topocad_status cap_posts(const grouper *g)
{
    const tc_part *part = g->part;
    for (int32_t number = 0; number < part->regions.count; number++) {
        const tc_region *top = region_at(g, number);
        const bool is_free = top->form.kind == TC_FORM_PLANE &&
                             (top->group < 0 || g->groups->at[top->group].kind == TC_GROUP_LONE);
        int32_t boss = -1;
        if (is_free)
            TC_EACH_BORDER (border, part, top) {
                const tc_region *post = past_easing(part, top, border);
                if (!border->is_inner && post->group >= 0 &&
                    g->groups->at[post->group].kind == TC_GROUP_BOSS && post->sweep > 0 &&
                    tc_is_parallel(post->form.axis, top->form.axis) && border->bend > 0)
                    boss = post->group;
            }
        if (boss >= 0 && top->group >= 0)
            g->groups->at[top->group].regions.count = 0;
        if (boss >= 0)
            TC_TRY(add_to_group(g, &boss, TC_GROUP_BOSS, number));
    }
    return TOPOCAD_OK;
}

/* A bore of the group, if all of the group turns about its axis. */
static const tc_region *bore_of(const tc_part *part, const tc_indices *regions, bool *has_core)
{
    const tc_region *bore = NULL;
    for (int64_t i = 0; i < regions->count && !bore; i++)
        bore = tc_is_bore(&tc_member(part, regions, i)->form) ? tc_member(part, regions, i) : NULL;
    for (int64_t i = 0; i < regions->count && bore; i++) {
        const tc_form *form = &tc_member(part, regions, i)->form;
        *has_core |= form->kind == TC_FORM_CYLINDER && !form->is_hollow;
        bore = tc_is_coaxial(form, &bore->form, part->tolerance) ? bore : NULL;
    }
    return bore;
}

/* Makes one hole of a bore with its counterbores and countersinks. */
static topocad_status stack_holes(const grouper *g)
{
    tc_part *part = g->part;
    const tc_region **bores = NULL;
    TC_NEW(g->scratch, bores, g->groups->count);
    for (int64_t i = 0; i < g->groups->count; i++) {
        tc_group_of_regions *group = &g->groups->at[i];
        bool has_core = false;
        bores[i] = group->kind == TC_GROUP_BOSS ? NULL : bore_of(part, &group->regions, &has_core);
        if (bores[i] && has_core)
            group->kind = TC_GROUP_RING, bores[i] = NULL;
        if (bores[i] && bores[i]->sweep <= 1.05 * TC_PI)
            bores[i] = NULL;
        if (bores[i] && group->kind == TC_GROUP_CUT)
            group->kind = TC_GROUP_HOLE;
    }
    TC_EACH (const tc_region, region, part->regions)
        TC_EACH_BORDER (border, part, region) {
            const int32_t own = region->group, other = region_at(g, border->other)->group;
            if (own >= 0 && other >= 0 && own != other &&
                g->groups->at[own].kind == TC_GROUP_HOLE && bores[other] &&
                tc_is_coaxial(&bores[other]->form, &bores[own]->form, part->tolerance))
                TC_TRY(tc_groups_merge(part, g->groups, own, other));
        }
    return TOPOCAD_OK;
}

/* Whether a piece is nothing but walls along one direction, none of which close by themselves. */
static topocad_status is_one_passage(const grouper *g, const tc_indices *piece, bool *is_one)
{
    tc_tool tool;
    bool is_opening = false;
    *is_one = false;
    for (int64_t i = 0; i < piece->count; i++)
        TC_EACH_BORDER (border, g->part, region_at(g, piece->at[i])) {
            if (border->is_inner_there && border->bend < 0)
                return TOPOCAD_OK;
            is_opening |= border->is_inner_there;
        }
    if (!is_opening || piece->count < 2)
        return TOPOCAD_OK;
    TC_TRY(tc_tool_fit(g->part, piece, &tool));
    *is_one = tool.is_prism && !tool.has_floor;
    for (int64_t i = 0; *is_one && i < piece->count; i++) {
        const int32_t group = region_at(g, piece->at[i])->group;
        if (group >= 0 && g->groups->at[group].regions.at[0] == piece->at[i] &&
            g->groups->at[group].kind <= TC_GROUP_HOLE) {
            TC_TRY(tc_tool_fit(g->part, &g->groups->at[group].regions, &tool));
            *is_one = !tc_tool_is_closed(&tool) || tool.planes + tool.cylinders > 6;
        }
    }
    return TOPOCAD_OK;
}

/* The convex corners of a cross or a star divide its walls, but its two cut nodes hold them. */
static topocad_status join_passages(const grouper *g)
{
    const int64_t count = g->part->regions.count;
    tc_groups members;

    TC_TRY(tc_group(g->scratch, g->pieces, count, count, &members));
    for (int64_t root = 0; root < count; root++) {
        const tc_indices piece = {members.items + members.firsts[root],
                                  members.firsts[root + 1] - members.firsts[root], 0};
        bool is_one = false;
        int32_t joined = -1;
        TC_TRY(is_one_passage(g, &piece, &is_one));
        for (int64_t i = 0; is_one && i < piece.count; i++) {
            const int32_t group = region_at(g, piece.at[i])->group;
            if (group >= 0 && group != joined)
                g->groups->at[group].regions.count = 0;
            TC_TRY(add_to_group(g, &joined, TC_GROUP_CUT, piece.at[i]));
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_part_group(tc_part *part, tc_grouping *groups)
{
    TC_SCRATCH(scratch, part->arena->ctx);
    grouper g = {.scratch = scratch, .part = part, .groups = groups};
    TC_TRY(tc_part_pieces(scratch, part, &g.pieces));
    TC_TRY(tc_sets_create(scratch, part->regions.count, &g.cuts));

    TC_TRY(form_groups(&g));
    if (!part->wireframe)
        return TOPOCAD_OK;
    TC_TRY(cap_posts(&g));
    TC_TRY(stack_holes(&g));
    TC_TRY(tc_part_rejoin(part, groups));
    TC_TRY(join_passages(&g));
    return tc_part_split_crossings(part, groups);
}
