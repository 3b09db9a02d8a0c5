/* Loops from loose edges. Ends that coincide are paired first, and then the nearest of the rest. */
#include "core/containers.h"
#include "geom/bvh.h"
#include "shape/profile.h"

typedef struct {
    tc_arena *scratch;
    const tc_paths *edges;
    tc_box *ends;      /* two for each edge */
    int64_t *partners; /* of each end; -1 for none yet */
    bool *is_dropped;  /* of each edge */
    tc_bvh bvh;
    double touch; /* ends this close coincide */
} chainer;

enum { MAX_NEARBY = 64 };

static tc_vec point_at(const chainer *c, int64_t edge, double share)
{
    const tc_path *path = &c->edges->at[edge];
    return tc_path_at(path, path->from + share * (path->to - path->from), NULL);
}

/* The ends of edges in use within `reach` of one. */
static int list_nearby(const chainer *c, int64_t end, double reach, int32_t found[MAX_NEARBY])
{
    tc_bvh_search search;
    int count = 0;
    tc_bvh_begin(&search, &c->bvh, tc_box_padded(c->ends[end], reach));
    for (int32_t other; count < MAX_NEARBY && (other = tc_bvh_next(&search)) >= 0;)
        if (other != end && !c->is_dropped[other / 2] &&
            tc_distance(c->ends[other].low, c->ends[end].low) <= reach)
            found[count++] = other;
    return count;
}

/* Whether the curve that leaves `end` runs along an edge. */
static bool repeats(const chainer *c, int32_t end, int64_t edge)
{
    double miss = 0;
    for (int third = 1; third <= 3; third++)
        miss += tc_distance(point_at(c, edge, third / 3.0),
                            point_at(c, end / 2, end % 2 ? 1 - third / 3.0 : third / 3.0));
    return miss <= 3 * c->touch && tc_distance(c->ends[end].low, c->ends[2 * edge].low) <= c->touch;
}

/* All of an edge's repeats go in one search, or a pile of them would take quadratic time. */
static void drop_repeats_of(const chainer *c, int64_t edge)
{
    tc_bvh_search search;
    tc_bvh_begin(&search, &c->bvh, tc_box_padded(c->ends[2 * edge], c->touch));
    for (int32_t end, others = 0; others < MAX_NEARBY && (end = tc_bvh_next(&search)) >= 0;)
        if (end / 2 != edge && !c->is_dropped[end / 2]) {
            c->is_dropped[end / 2] = repeats(c, end, edge);
            others += !c->is_dropped[end / 2] && !repeats(c, end ^ 1, edge);
        }
}

static void drop_repeats(const chainer *c)
{
    for (int64_t edge = 0; edge < c->edges->count; edge++)
        c->is_dropped[edge] = tc_distance(c->ends[2 * edge].low, point_at(c, edge, 0.3)) +
                                  tc_distance(c->ends[2 * edge + 1].low, point_at(c, edge, 0.3)) <=
                              c->touch;
    for (int64_t edge = 0; edge < c->edges->count; edge++)
        if (!c->is_dropped[edge])
            drop_repeats_of(c, edge);
}

static topocad_status pair_ends(const chainer *c, double gap)
{
    topocad_context *ctx = c->scratch->ctx;
    int32_t nearby[MAX_NEARBY];
    tc_queue gaps = {0};
    for (int64_t end = 0; end < 2 * c->edges->count; end++) {
        const int count = c->is_dropped[end / 2] ? 0 : list_nearby(c, end, c->touch, nearby);
        if (count > 1)
            return TC_FAIL(ctx, GEOMETRY,
                           "the outline branches at (%g, %g), where %d curves meet; keep one "
                           "region's outline, or pick its layer",
                           c->ends[end].low.x, c->ends[end].low.y, count + 1);
        c->partners[end] = count == 1 ? nearby[0] : -1;
    }
    for (int32_t end = 0; end < 2 * c->edges->count; end++)
        for (int i = c->partners[end] >= 0 || c->is_dropped[end / 2]
                         ? 0
                         : list_nearby(c, end, gap, nearby);
             i-- > 0;) {
            const double distance = tc_distance(c->ends[end].low, c->ends[nearby[i]].low);
            const bool closes_itself = nearby[i] / 2 == end / 2;
            if (!closes_itself ||
                tc_distance(c->ends[end].low, point_at(c, end / 2, 0.5)) > 2 * distance)
                TC_TRY(tc_queue_push(c->scratch, &gaps, distance, tc_pair_key(end, nearby[i])));
        }
    while (gaps.count > 0) {
        const int64_t pair = tc_queue_pop(&gaps).item, a = pair >> 32, b = pair & INT32_MAX;
        if (c->partners[a] < 0 && c->partners[b] < 0)
            c->partners[a] = b, c->partners[b] = a;
    }
    for (int64_t end = 0; end < 2 * c->edges->count; end++)
        if (!c->is_dropped[end / 2] && c->partners[end] < 0)
            return TC_FAIL(ctx, GEOMETRY,
                           "the outline is open at (%g, %g); close it there, delete the stray "
                           "curve, or allow a gap over %g",
                           c->ends[end].low.x, c->ends[end].low.y, gap);
    return TOPOCAD_OK;
}

/* Two edges that miss or overshoot their corner are run to it, where it is near. */
static void meet_at_corner(tc_path *before, tc_path *after, double touch)
{
    const tc_vec end = tc_path_end(before);
    const double gap = tc_distance(end, tc_path_start(after));
    tc_vec corners[2];
    for (int i = gap > touch ? tc_carriers_meet(before, after, corners) : 0; i-- > 0;) {
        const double to = tc_unwrap(tc_path_locate(before, corners[i]), before->period, before->to),
                     from =
                         tc_unwrap(tc_path_locate(after, corners[i]), after->period, after->from);
        if (tc_distance(corners[i], end) < 3 * gap && to > before->from && from < after->to)
            before->to = to, after->from = from;
    }
}

static topocad_status walk_loop(tc_arena *arena, const chainer *c, int64_t edge,
                                tc_profile *profile)
{
    const int64_t first = profile->edges.count;
    for (int64_t entry = 2 * edge; !c->is_dropped[entry / 2]; entry = c->partners[entry ^ 1]) {
        c->is_dropped[entry / 2] = true;
        TC_PUSH(arena, profile->edges, c->edges->at[entry / 2]);
        if (entry % 2)
            TC_TRY(tc_path_reverse(arena, &profile->edges.at[profile->edges.count - 1]));
    }
    const int64_t count = profile->edges.count - first;
    for (int64_t i = 0; i < count; i++)
        meet_at_corner(&profile->edges.at[first + i], &profile->edges.at[first + (i + 1) % count],
                       c->touch);
    TC_PUSH(arena, profile->loops, (tc_range){first, count});
    return TOPOCAD_OK;
}

topocad_status tc_profile_chain(tc_arena *arena, const tc_paths *edges, double gap,
                                tc_profile *profile)
{
    TC_SCRATCH(scratch, arena->ctx);
    chainer c = {.scratch = scratch, .edges = edges};
    tc_box box = tc_box_empty();
    *profile = (tc_profile){0};
    TC_NEW_RAW(scratch, c.ends, 2 * edges->count);
    TC_NEW_RAW(scratch, c.partners, 2 * edges->count);
    TC_NEW(scratch, c.is_dropped, edges->count);
    for (int64_t end = 0; end < 2 * edges->count; end++) {
        const tc_vec points[] = {point_at(&c, end / 2, (double)(end % 2)),
                                 point_at(&c, end / 2, 0.5)};
        c.ends[end] = tc_box_of(points, 1);
        box = tc_box_union(box, tc_box_of(points, 2));
    }
    c.touch = 1e-7 * tc_box_diagonal(box);
    TC_TRY(tc_bvh_build(scratch, c.ends, 2 * edges->count, &c.bvh));
    drop_repeats(&c);
    TC_TRY(pair_ends(&c, isnan(gap) ? 1e-3 * tc_box_diagonal(box) : gap));
    for (int64_t edge = 0; edge < edges->count; edge++)
        if (!c.is_dropped[edge])
            TC_TRY(walk_loop(arena, &c, edge, profile));
    return profile->loops.count > 0 ? TOPOCAD_OK
                                    : TC_FAIL(arena->ctx, GEOMETRY, "the curves enclose nothing");
}
