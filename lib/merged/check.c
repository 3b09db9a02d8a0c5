/* The validity of a merged set. Each test compares records that were made apart. */
#include "merged/merged_set.h"

#include <inttypes.h>

#define BROKEN(ctx, noun, entity, fault)                                                           \
    TC_FAIL(ctx, GEOMETRY, "the merged set is invalid: " noun " %" PRId64 " " fault,               \
            (int64_t)(entity))

static int32_t end_of(const tc_topology *t, tc_coedge use, bool is_start)
{
    return use.is_reversed == is_start ? t->edges.at[use.edge].to : t->edges.at[use.edge].from;
}

/* Ticks off the fin that stands for a loop's use of an edge. */
static bool tick_fin(const tc_topology *t, int64_t face, tc_coedge use, bool *is_ticked)
{
    const tc_range fins = t->edges.at[use.edge].fins;
    for (int64_t i = fins.first; i < tc_range_end(fins); i++)
        if (!is_ticked[i] && t->fins.at[i].face == face &&
            t->fins.at[i].is_reversed == use.is_reversed)
            return is_ticked[i] = true;
    return false;
}

static topocad_status check_loops(topocad_context *ctx, const tc_topology *t)
{
    TC_SCRATCH(scratch, ctx);
    bool *is_ticked = NULL;
    TC_NEW(scratch, is_ticked, t->fins.count);
    for (int64_t face = 0; face < t->faces.count; face++) {
        const tc_range loops = t->faces.at[face].loops;
        for (int64_t loop = loops.first; loop < tc_range_end(loops); loop++)
            for (int64_t i = 0, count = t->loops.at[loop].count; i < count; i++) {
                const tc_coedge *uses = TC_FROM(t->coedges, t->loops.at[loop].first);
                if (end_of(t, uses[i], false) != end_of(t, uses[(i + 1) % count], true))
                    return BROKEN(ctx, "loop", loop, "does not close");
                if (!tick_fin(t, face, uses[i], is_ticked))
                    return BROKEN(ctx, "face", face, "is missing from an edge's radial order");
            }
        const int64_t handles = 2 - loops.count - t->faces.at[face].euler;
        if (handles < 0 || handles % 2 != 0)
            return BROKEN(ctx, "face", face, "has loops that do not fit its facets");
    }
    for (int64_t fin = 0; fin < t->fins.count; fin++)
        if (!is_ticked[fin])
            return BROKEN(ctx, "face", t->fins.at[fin].face, "lacks an edge that lists it");
    return TOPOCAD_OK;
}

/* The two sides of each wedge round an edge belong to one shell. */
static topocad_status check_radial_orders(topocad_context *ctx, const tc_topology *t)
{
    for (int64_t edge = 0; edge < t->edges.count; edge++)
        for (int64_t i = 0, count = t->edges.at[edge].fins.count; i < count; i++) {
            const tc_fin *fins = TC_FROM(t->fins, t->edges.at[edge].fins.first), before = fins[i],
                         after = fins[(i + 1) % count];
            if (t->faces.at[before.face].shells[before.is_reversed ? TC_BACK : TC_FRONT] !=
                t->faces.at[after.face].shells[after.is_reversed ? TC_FRONT : TC_BACK])
                return BROKEN(ctx, "edge", edge, "has faces out of their radial order");
        }
    return TOPOCAD_OK;
}

/* A solid owns just the faces that have it on one side. */
static bool is_owned_rightly(const tc_complex *c, int64_t face)
{
    const int64_t cells[] = {tc_cell(c, TC_FACES, face),
                             tc_cell(c, TC_REGIONS, tc_face_region(&c->topology, face, TC_FRONT)),
                             tc_cell(c, TC_REGIONS, tc_face_region(&c->topology, face, TC_BACK))};
    for (int i = 0; i < 3; i++)
        TC_EACH_ITEM (shape, c->owners, cells[i])
            if (c->merger->shapes[shape]->dimension == 3 &&
                tc_group_has(&c->owners, cells[0], shape) ^
                    tc_group_has(&c->owners, cells[1], shape) ^
                    tc_group_has(&c->owners, cells[2], shape))
                return false;
    return true;
}

static topocad_status check_owners(topocad_context *ctx, const tc_complex *c)
{
    for (int64_t cell = 0; cell < c->firsts[TC_REGIONS]; cell++) {
        const int dimension = tc_cell_dimension(c, cell);
        bool is_sound = tc_group_size(&c->owners, cell) > 0;
        TC_EACH_ITEM (lower, c->below, cell)
            TC_EACH_ITEM (shape, c->owners, cell)
                is_sound = is_sound && (c->is_extraction || tc_group_has(&c->owners, lower, shape));
        if (dimension == TC_FACES && !c->is_extraction)
            is_sound = is_sound && is_owned_rightly(c, cell - c->firsts[TC_FACES]);
        if (!is_sound)
            return TC_FAIL(ctx, GEOMETRY,
                           "the merged set is invalid: the owners of %s %" PRId64
                           " disagree with its neighbours'",
                           tc_cell_noun(dimension), cell - c->firsts[dimension]);
    }
    return TOPOCAD_OK;
}

static topocad_status check_life(topocad_context *ctx, const topocad_merged_set *set)
{
    const tc_complex *c = set->complex;
    for (int64_t cell = 0; cell < c->firsts[TC_REGIONS]; cell++) {
        const int dimension = tc_cell_dimension(c, cell);
        int live = 0;
        TC_EACH_ITEM (higher, c->above, cell)
            live += set->states[higher] != TC_DEAD &&
                    (dimension == TC_FACES || higher < c->firsts[TC_REGIONS]);
        if (set->states[cell] == TC_DEAD && live > 0 &&
            (dimension < TC_FACES || live < tc_group_size(&c->above, cell)))
            return TC_FAIL(ctx, GEOMETRY,
                           "the merged set is invalid: dead %s %" PRId64 " borders what is alive",
                           tc_cell_noun(dimension), cell - c->firsts[dimension]);
    }
    if (set->states[tc_cell(c, TC_REGIONS, TC_OUTSIDE)] != TC_DEAD)
        return BROKEN(ctx, "region", TC_OUTSIDE, "is alive, but reaches infinity");
    return TOPOCAD_OK;
}

/* Points less segments plus triangles, of all that was fused. */
static topocad_status count_facets(topocad_context *ctx, const tc_topology *t, int64_t *sum)
{
    TC_SCRATCH(scratch, ctx);
    const tc_arrangement *a = t->selection.arrangement;
    bool *has_point = NULL;
    TC_NEW(scratch, has_point, a->points.count);
    *sum = t->members.count;
    for (int64_t s = 0; s < a->segments.count; s++) {
        bool is_kept = t->selection.segments[s].operand >= 0;
        TC_ROUND (use, a, s)
            is_kept = is_kept || t->selection.triangles[use / 3].operand >= 0;
        has_point[a->segments.at[s].from] |= is_kept;
        has_point[a->segments.at[s].to] |= is_kept;
        *sum -= is_kept;
    }
    for (int64_t point = 0; point < a->points.count; point++)
        *sum += has_point[point] || t->vertex_of[point] >= 0;
    return TOPOCAD_OK;
}

/* The cycles come from algebra on the edges and the regions from the geometry of the merge, so the
 * formula holds only if each closed set of faces really parts space. */
static topocad_status check_formula(topocad_context *ctx, const tc_complex *c,
                                    const uint8_t *states)
{
    topocad_euler_counts n;
    TC_TRY(tc_count_euler(ctx, c, states, &n));
    const int64_t left = n.vertices - n.edges + n.faces - n.rings,
                  right = n.components - n.cycles + n.regions;
    int64_t by_facets = left;
    if (!states)
        TC_TRY(count_facets(ctx, &c->topology, &by_facets));
    if (left != right || left != by_facets)
        return TC_FAIL(ctx, GEOMETRY,
                       "the merged set is invalid: V - E + F - L of %s entities is %" PRId64
                       ", but S - C + R is %" PRId64 " and its facets give %" PRId64,
                       states ? "its live" : "all its", left, right, by_facets);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_check(topocad_context *context, const topocad_merged_set *set)
{
    TC_REQUIRE(context, set);
    TC_TRY(check_loops(context, &set->complex->topology));
    TC_TRY(check_radial_orders(context, &set->complex->topology));
    TC_TRY(check_formula(context, set->complex, NULL));
    TC_TRY(check_owners(context, set->complex));
    TC_TRY(check_life(context, set));
    return check_formula(context, set->complex, set->states);
}
