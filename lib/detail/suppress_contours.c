/* Removing the details of a profile. Every run of small, far edges gets a mend; the loops are then
 * rebuilt, and mends are taken back until nothing crosses. */
#include "core/context.h"
#include "detail/details.h"
#include "detail/mend.h"

typedef struct {
    int64_t loop, first, count; /* edges within the loop, counted round */
    tc_mend mend;
} edit;

typedef struct {
    tc_arena *scratch;
    const topocad_contours *contours;
    tc_profile profile;
    topocad_details *details;
    bool collapses;
    bool *is_small, *is_chosen; /* of each edge */
    TC_LIST(edit) edits;        /* one for each detail */
} suppressor;

static topocad_detail *facts_of(const suppressor *s, const edit *e)
{
    return &s->details->list.at[e - s->edits.at].facts;
}
static bool is_applied(const suppressor *s, const edit *e)
{
    return facts_of(s, e)->outcome == TOPOCAD_OUTCOME_REMOVED;
}
static int64_t edge_at(tc_range loop, int64_t index)
{
    return loop.first + (index % loop.count + loop.count) % loop.count;
}

static topocad_status diameter_of(const suppressor *s, tc_range edges, double *diameter)
{
    TC_SCRATCH(scratch, s->scratch->ctx);
    tc_points points = {0};
    for (int64_t i = edges.first; i < tc_range_end(edges); i++)
        TC_TRY(tc_path_flatten(scratch, &s->profile.edges.at[i], INFINITY, &points));
    TC_PUSH(scratch, points, tc_path_end(&s->profile.edges.at[tc_range_end(edges) - 1]));
    *diameter = tc_diameter(points.at, points.count, NULL);
    return TOPOCAD_OK;
}

static topocad_status list_edges(const suppressor *s, const edit *e, tc_indices *numbers,
                                 tc_gap *gap)
{
    const tc_range loop = s->profile.loops.at[e->loop];
    tc_paths edges = {0};
    numbers->count = 0;
    for (int64_t i = e->first; i < e->first + e->count; i++) {
        TC_PUSH(s->scratch, *numbers, edge_at(loop, i));
        TC_PUSH(s->scratch, edges, s->profile.edges.at[edge_at(loop, i)]);
    }
    *gap = (tc_gap){.edges = edges.at,
                    .count = edges.count,
                    .size = s->details->size,
                    .is_forced =
                        tc_details_marks(s->details, numbers->at, numbers->count) & TC_IS_FORCED};
    if (e->count < loop.count) {
        gap->before = &s->profile.edges.at[edge_at(loop, e->first - 1)];
        gap->after = &s->profile.edges.at[edge_at(loop, e->first + e->count)];
    }
    return TOPOCAD_OK;
}

static topocad_status record(suppressor *s, edit e, int32_t outcome)
{
    tc_indices numbers = {0};
    tc_gap gap;
    topocad_detail *facts = NULL;
    const tc_points *swept = &e.mend.swept;
    TC_TRY(list_edges(s, &e, &numbers, &gap));
    const tc_path *middle =
        &s->profile.edges.at[edge_at(s->profile.loops.at[e.loop], e.first + e.count / 2)];
    tc_vec position = tc_path_at(middle, (middle->from + middle->to) / 2, NULL);
    if (!gap.before)
        tc_diameter(swept->at, swept->count, &position);
    TC_TRY(tc_details_add(s->details, numbers.at, numbers.count, position, &facts));
    facts->outcome = tc_details_marks(s->details, numbers.at, numbers.count) & TC_IS_PROTECTED
                         ? TOPOCAD_OUTCOME_PROTECTED
                         : outcome;
    facts->change = outcome == TOPOCAD_OUTCOME_REMOVED ? 0 : NAN;
    for (int64_t i = 2; i < swept->count; i++)
        facts->change -= tc_triangle_normal(swept->at[0], swept->at[i - 1], swept->at[i]).z / 2;
    TC_PUSH(s->scratch, s->edits, e);
    return TOPOCAD_OK;
}

/* Whether a run may take in one more edge: a small one that is not next to another run. */
static bool can_grow(const suppressor *s, tc_range loop, int64_t index, int way)
{
    const int64_t edge = edge_at(loop, index);
    return s->is_small[edge] && !s->is_chosen[edge] &&
           !(s->details->marks[edge] & TC_IS_PROTECTED) &&
           !s->is_chosen[edge_at(loop, index + way)];
}

/* A tooth's first flank may lie close to the filtered outline, so slightly longer runs are tried
 * too. The one that leaves the fewest edges wins. */
static topocad_status mend_run(suppressor *s, edit run)
{
    const tc_range loop = s->profile.loops.at[run.loop];
    tc_indices numbers = {0};
    edit best = run;
    int64_t fewest = INT64_MAX;
    for (int growth = 0; growth < (s->collapses ? 1 : 4); growth++) {
        const int back = growth % 2, on = growth / 2;
        edit e = {.loop = run.loop, .first = run.first - back, .count = run.count + back + on};
        tc_gap gap;
        bool is_found = s->collapses;
        if (growth > 0 && (e.count + 2 > loop.count || (back && !can_grow(s, loop, e.first, -1)) ||
                           (on && !can_grow(s, loop, run.first + run.count, 1))))
            continue;
        TC_TRY(list_edges(s, &e, &numbers, &gap));
        is_found &= gap.before != gap.after;
        TC_TRY(s->collapses ? tc_mend_by_collapsing(s->scratch, &gap, &e.mend)
                            : tc_mend_by_extending(s->scratch, &gap, &e.mend, &is_found));
        const int64_t left = e.mend.fuses ? -1 : e.mend.bridge.count;
        if (is_found && left < fewest)
            best = e, fewest = left;
    }
    for (int64_t i = best.first; i < best.first + best.count; i++)
        s->is_chosen[edge_at(loop, i)] = true;
    const bool is_forced = s->details->marks[edge_at(loop, run.first)] & TC_IS_FORCED;
    /* One edge that nothing can replace is the end of a web or a slot, and no detail. */
    if (fewest == INT64_MAX && run.count == 1 && !is_forced)
        return TOPOCAD_OK;
    return record(s, best,
                  fewest < INT64_MAX ? TOPOCAD_OUTCOME_REMOVED : TOPOCAD_OUTCOME_CANNOT_CLOSE);
}

/* Also takes the small edges between two far ones, such as the flanks of square teeth. */
static topocad_status choose_edges(const suppressor *s, tc_range loop)
{
    const uint8_t *marks = s->details->marks;
    for (int64_t i = loop.first; i < tc_range_end(loop); i++) {
        double diameter = 0;
        TC_TRY(diameter_of(s, (tc_range){i, 1}, &diameter));
        s->is_small[i] = diameter <= s->details->size;
        s->is_chosen[i] = marks[i] & TC_IS_FORCED || (marks[i] == TC_IS_FAR && s->is_small[i]);
    }
    for (int64_t i = 0; i < loop.count && !s->collapses; i++) {
        int64_t next = i + 1;
        double between = 0;
        for (; s->is_chosen[edge_at(loop, i)] && !s->is_chosen[edge_at(loop, next)] &&
               between <= s->details->size;
             next++) {
            const tc_path *edge = &s->profile.edges.at[edge_at(loop, next)];
            between += s->is_small[edge_at(loop, next)] && marks[edge_at(loop, next)] == 0
                           ? tc_distance(tc_path_start(edge), tc_path_end(edge))
                           : INFINITY;
        }
        for (int64_t k = i + 1; k < next && between <= s->details->size; k++)
            s->is_chosen[edge_at(loop, k)] = true;
    }
    return TOPOCAD_OK;
}

static topocad_status plan_loop(suppressor *s, int64_t number)
{
    const tc_range loop = s->profile.loops.at[number];
    edit whole = {.loop = number, .count = loop.count};
    unsigned marks = 0;
    int64_t kept = -1, forced = 0;
    double diameter = 0, length = 0;
    TC_TRY(choose_edges(s, loop));
    TC_TRY(diameter_of(s, loop, &diameter));
    for (int64_t i = 0; i < loop.count; i++) {
        marks |= s->details->marks[loop.first + i];
        forced += s->details->marks[loop.first + i] >= TC_IS_FORCED;
        kept = s->is_chosen[loop.first + i] ? kept : i;
    }
    for (int64_t i = loop.first; i < tc_range_end(loop); i++)
        TC_TRY(tc_path_flatten(s->scratch, &s->profile.edges.at[i], 1e-4 * diameter,
                               &whole.mend.swept));
    for (int64_t i = 0; i < whole.mend.swept.count; i++)
        length += tc_distance(whole.mend.swept.at[i],
                              whole.mend.swept.at[(i + 1) % whole.mend.swept.count]);
    const bool is_speck =
        tc_details_fit(s->details, diameter, fabs(s->contours->loops.at[number].area), length);
    if (is_speck ? marks & (TC_IS_FAR | TC_IS_FORCED) : forced > 0 && forced == loop.count) {
        TC_TRY(record(s, whole, TOPOCAD_OUTCOME_REMOVED));
        facts_of(s, &s->edits.at[s->edits.count - 1])->change = -s->contours->loops.at[number].area;
        return TOPOCAD_OK;
    }
    if (kept < 0)
        return diameter > 3 * s->details->size ? mend_run(s, whole) : TOPOCAD_OK;
    for (int64_t i = kept + 1; i < kept + loop.count; i++) {
        edit run = {.loop = number, .first = i};
        while (s->is_chosen[edge_at(loop, i + run.count)] && i + run.count < kept + loop.count)
            run.count++;
        if (run.count == 0)
            continue;
        TC_TRY(mend_run(s, run));
        for (i += run.count; i < kept + loop.count && s->is_chosen[edge_at(loop, i)];)
            i++;
    }
    return TOPOCAD_OK;
}

/* A loop that a mend sweeps over would change sides. */
static topocad_status spare_swallowed_loops(const suppressor *s)
{
    tc_box *starts = NULL;
    bool *is_gone = NULL;
    tc_bvh bvh;
    int64_t left = s->profile.loops.count;
    TC_NEW_RAW(s->scratch, starts, left);
    TC_NEW(s->scratch, is_gone, left);
    for (int64_t loop = 0; loop < left; loop++)
        starts[loop] = tc_box_of(
            (tc_vec[]){tc_path_start(&s->profile.edges.at[s->profile.loops.at[loop].first])}, 1);
    TC_TRY(tc_bvh_build(s->scratch, starts, left, &bvh));
    TC_EACH (const edit, e, s->edits) {
        is_gone[e->loop] = is_applied(s, e) && e->count == s->profile.loops.at[e->loop].count &&
                           e->mend.bridge.count == 0;
        left -= is_gone[e->loop];
    }
    if (left == 0)
        return TC_FAIL(s->scratch->ctx, GEOMETRY,
                       "the whole shape is smaller than the feature size of %g; lower that",
                       s->details->size);
    TC_EACH (const edit, e, s->edits) {
        const tc_points *swept = &e->mend.swept;
        tc_bvh_search search;
        tc_bvh_begin(&search, &bvh, tc_box_of(swept->at, swept->count));
        for (int32_t loop; is_applied(s, e) && (loop = tc_bvh_next(&search)) >= 0;)
            if (loop != e->loop && !is_gone[loop] &&
                tc_winding_number(swept->at, swept->count, starts[loop].low) != 0)
                facts_of(s, e)->outcome = TOPOCAD_OUTCOME_WOULD_CROSS;
    }
    return TOPOCAD_OK;
}

/* The edits that end and start at each edge, and for each new edge, the edits that shaped it. */
typedef struct {
    const edit **ending, **starting;
    bool *is_gone;
    tc_profile profile;
    TC_LIST(struct causes { const edit *at[2]; }) causes;
} draft;

static topocad_status add_edge(tc_arena *arena, draft *d, tc_path edge, const edit *first,
                               const edit *second)
{
    TC_PUSH(arena, d->profile.edges, edge);
    TC_PUSH(arena, d->causes, (struct causes){{first, second}});
    return TOPOCAD_OK;
}

/* Runs the latest edge on to the end of one that lies on the same carrier. */
static void fuse(draft *d, const tc_path *edge, const edit *cause)
{
    tc_path *last = &d->profile.edges.at[d->profile.edges.count - 1];
    last->to = tc_unwrap(tc_path_locate(last, tc_path_start(edge)), last->period,
                         last->to + last->period / 2 - 1e-9) +
               edge->to - edge->from;
    d->causes.at[d->causes.count - 1].at[1] = cause;
}

static topocad_status add_kept_edge(tc_arena *arena, const suppressor *s, draft *d, int64_t number,
                                    bool is_first, const edit **failed)
{
    tc_path edge = s->profile.edges.at[number];
    const edit *in = d->starting[number], *out = d->ending[number];
    const tc_vec start = in ? in->mend.start : tc_path_start(&edge),
                 end = out ? out->mend.end : tc_path_end(&edge);
    if ((in || out) && s->collapses)
        TC_TRY(tc_edge_drag(arena, &edge, start, end));
    else if ((in || out) && !tc_edge_slide(&edge, start, end))
        *failed = out ? out : in;
    if (in && in->mend.fuses && !is_first)
        fuse(d, &edge, out ? out : in);
    else
        TC_TRY(add_edge(arena, d, edge, in, out));
    for (int64_t i = 0; out && !out->mend.fuses && i < out->mend.bridge.count; i++)
        TC_TRY(add_edge(arena, d, out->mend.bridge.at[i], out, NULL));
    return TOPOCAD_OK;
}

/* Starts after a joint that does not fuse. If all do, the loop is one circle. */
static topocad_status draw_loop(tc_arena *arena, const suppressor *s, draft *d, tc_range loop,
                                const edit **failed)
{
    const int64_t first = d->profile.edges.count;
    int64_t start = 0;
    while (start < loop.count &&
           (d->is_gone[loop.first + start] ||
            (d->starting[loop.first + start] && d->starting[loop.first + start]->mend.fuses)))
        start++;
    for (int64_t i = start; i < start + loop.count; i++)
        if (!d->is_gone[edge_at(loop, i)])
            TC_TRY(add_kept_edge(arena, s, d, edge_at(loop, i), d->profile.edges.count == first,
                                 failed));
    if (start == loop.count && d->profile.edges.count > first)
        d->profile.edges.at[first].to = d->profile.edges.at[first].from + 2 * TC_PI;
    return TOPOCAD_OK;
}

static topocad_status draw(tc_arena *arena, const suppressor *s, draft *d, const edit **failed)
{
    TC_NEW(arena, d->ending, s->profile.edges.count);
    TC_NEW(arena, d->starting, s->profile.edges.count);
    TC_NEW(arena, d->is_gone, s->profile.edges.count);
    const edit *e = s->edits.at;
    for (int64_t number = 0; number < s->profile.loops.count; number++) {
        const tc_range loop = s->profile.loops.at[number];
        const int64_t first = d->profile.edges.count;
        for (; e < TC_END(s->edits) && e->loop == number; e++) {
            for (int64_t i = 0; is_applied(s, e) && i < e->count; i++)
                d->is_gone[edge_at(loop, e->first + i)] = true;
            for (int64_t i = 0;
                 is_applied(s, e) && e->count == loop.count && i < e->mend.bridge.count; i++)
                TC_TRY(add_edge(arena, d, e->mend.bridge.at[i], e, NULL));
            if (is_applied(s, e))
                d->ending[edge_at(loop, e->first - 1)] =
                    d->starting[edge_at(loop, e->first + e->count)] = e;
        }
        TC_TRY(draw_loop(arena, s, d, loop, failed));
        if (d->profile.edges.count > first)
            TC_PUSH(arena, d->profile.loops, (tc_range){first, d->profile.edges.count - first});
    }
    return TOPOCAD_OK;
}

/* Takes back the mend nearest to a place, among those on the loop of `cause`. */
static bool take_back(const suppressor *s, const edit *cause, tc_vec place)
{
    const edit *nearest = NULL;
    double least = INFINITY;
    for (const edit *e = s->edits.at; cause && e < TC_END(s->edits); e++) {
        if (e->loop != cause->loop || !is_applied(s, e))
            continue;
        const tc_box box = tc_box_of(e->mend.swept.at, e->mend.swept.count);
        const double distance = tc_distance(tc_box_nearest(&box, place), place);
        if (distance < least)
            nearest = e, least = distance;
    }
    if (nearest)
        facts_of(s, nearest)->outcome = TOPOCAD_OUTCOME_WOULD_CROSS;
    return nearest;
}

/* Gives NULL, having taken mends back, unless the result is sound. */
static topocad_status try_edits(tc_arena *owner, const suppressor *s, topocad_contours **result)
{
    TC_SCRATCH(scratch, owner->ctx);
    draft d = {0};
    const edit *failed = NULL;
    topocad_contours *made = NULL;
    tc_crossings crossings = {0};
    TC_TRY(tc_progress(owner->ctx, "rebuilding", 0));
    TC_TRY(draw(scratch, s, &d, &failed));
    if (failed) {
        facts_of(s, failed)->outcome = TOPOCAD_OUTCOME_CANNOT_CLOSE;
        return TOPOCAD_OK;
    }
    TC_TRY(tc_profile_to_contours(scratch, &d.profile, s->contours->unit, &made));
    made->axis = s->contours->axis;
    made->sections.at[0].height = s->contours->sections.at[0].height;
    made->cell = s->contours->cell;
    TC_TRY(tc_section_crossings(scratch, made, 0, &crossings));
    bool has_changed = false;
    for (const tc_crossing *c = crossings.at; d.causes.at && c < TC_END(crossings) && !has_changed;
         c++)
        for (int i = 0; i < 4 && !has_changed; i++)
            has_changed =
                take_back(s, d.causes.at[i < 2 ? c->first : c->second].at[i % 2], c->place);
    *result = has_changed ? NULL : made;
    return has_changed ? TOPOCAD_OK : tc_hold(owner, made);
}

topocad_status topocad_contours_defeature(topocad_context *context,
                                          const topocad_contours *contours,
                                          const topocad_defeature_options *options,
                                          topocad_contours **simpler, topocad_details **details)
{
    TC_REQUIRE(context, contours && simpler);
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    suppressor s = {.scratch = scratch, .contours = contours};
    tc_boundary boundary;
    topocad_contours *made = NULL;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_contours_require_outline(context, contours, "suppressing details"));
    s.collapses = chosen.method == TOPOCAD_METHOD_PAPER;
    TC_TRY(tc_profile_of(scratch, contours, &s.profile));
    TC_TRY(tc_boundary_of_profile(scratch, &s.profile, contours->unit, &boundary));
    TC_TRY(tc_details_begin(scratch, &boundary, &chosen, &s.details));
    TC_NEW(scratch, s.is_small, s.profile.edges.count);
    TC_NEW(scratch, s.is_chosen, s.profile.edges.count);
    for (int64_t loop = 0; loop < s.profile.loops.count; loop++)
        TC_TRY(plan_loop(&s, loop));
    TC_TRY(spare_swallowed_loops(&s));
    while (!made)
        TC_TRY(try_edits(scratch, &s, &made));
    *simpler = tc_retain(made);
    tc_details_give(s.details, details);
    return TOPOCAD_OK;
}
