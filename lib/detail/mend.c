#include "detail/mend.h"

#include "detail/details.h"

typedef struct {
    tc_arena *arena;
    const tc_gap *gap;
    tc_points old; /* along the run, with both its ends */
    double chord;
} mender;

static double slid(const tc_path *edge, tc_vec point, double near)
{
    return tc_unwrap(tc_path_locate(edge, point), edge->period, near);
}

bool tc_edge_slide(tc_path *edge, tc_vec start, tc_vec end)
{
    if (edge->kind != TC_PATH_LINE && !tc_path_is_arc(edge))
        return true;
    const double length = edge->to - edge->from;
    edge->from = slid(edge, start, edge->from);
    edge->to = slid(edge, end, edge->to);
    return edge->to - edge->from > 1e-6 * length;
}

topocad_status tc_edge_drag(tc_arena *arena, tc_path *edge, tc_vec start, tc_vec end)
{
    bool is_exact = false;
    tc_curve curve;
    if (edge->kind == TC_PATH_LINE) {
        *edge = tc_path_segment(start, end);
    } else if (tc_path_is_arc(edge) && !tc_same(start, end)) {
        *edge = tc_path_through(start, tc_path_at(edge, (edge->from + edge->to) / 2, NULL), end);
    } else {
        TC_TRY(tc_path_to_curve(arena, edge, &curve, &is_exact));
        curve.points[0] = start;
        curve.points[curve.basis.count - 1] = end;
        *edge = tc_path_spline(curve, NULL);
    }
    return TOPOCAD_OK;
}

static topocad_status begin(tc_arena *arena, const tc_gap *gap, mender *m)
{
    *m = (mender){arena, gap, .chord = gap->size * 1e-4};
    for (int64_t i = 0; i < gap->count; i++)
        TC_TRY(tc_path_flatten(arena, &gap->edges[i], m->chord, &m->old));
    TC_PUSH(arena, m->old, tc_path_end(&gap->edges[gap->count - 1]));
    return TOPOCAD_OK;
}

/* Appends the part of a carrier between two parameters, in either order, without its last point. */
static topocad_status trace(const mender *m, tc_path carrier, double from, double to,
                            tc_points *points)
{
    carrier.from = tc_least(from, to);
    carrier.to = tc_greatest(from, to);
    if (to < from)
        TC_TRY(tc_path_reverse(m->arena, &carrier));
    return from == to ? TOPOCAD_OK : tc_path_flatten(m->arena, &carrier, m->chord, points);
}

static topocad_status stray_of(const mender *m, const tc_points *these, const tc_points *those,
                               double *stray)
{
    TC_SCRATCH(scratch, m->arena->ctx);
    tc_soup soup;
    TC_TRY(tc_soup_of_polyline(scratch, those->at, those->count, &soup));
    for (int64_t i = 0; i < 2 * these->count - 1; i++)
        *stray = tc_greatest(
            *stray,
            tc_soup_nearest(&soup, tc_lerp(these->at[i / 2], these->at[(i + 1) / 2], 0.5), INFINITY)
                .distance);
    return TOPOCAD_OK;
}

/* Fills in what a mend sweeps over, and says whether it stays near the run. */
static topocad_status weigh(const mender *m, tc_mend *mend, bool *is_near)
{
    const tc_path *before = m->gap->before, *after = m->gap->after;
    tc_points way = {0};
    double stray = 0;
    if (before && !tc_same(mend->end, m->old.at[0]))
        TC_TRY(trace(m, *before, before->to, slid(before, mend->end, before->to), &way));
    for (int64_t i = 0; i < mend->bridge.count; i++)
        TC_TRY(tc_path_flatten(m->arena, &mend->bridge.at[i], m->chord, &way));
    if (after && !tc_same(mend->start, m->old.at[m->old.count - 1]))
        TC_TRY(trace(m, *after, slid(after, mend->start, after->from), after->from, &way));
    TC_PUSH(m->arena, way, after || way.count == 0 ? m->old.at[m->old.count - 1] : way.at[0]);
    TC_COPY_LIST(m->arena, mend->swept, m->old);
    for (int64_t i = way.count; i-- > 0;)
        TC_PUSH(m->arena, mend->swept, way.at[i]);
    if (way.count > 1 && !m->gap->is_forced) {
        TC_TRY(stray_of(m, &m->old, &way, &stray));
        TC_TRY(stray_of(m, &way, &m->old, &stray));
    }
    *is_near = stray <= m->gap->size;
    return TOPOCAD_OK;
}

static topocad_status try_fusing(const mender *m, tc_mend *mend, bool *is_found)
{
    const tc_path *before = m->gap->before;
    tc_path link = *before;
    if (!tc_same_carrier(before, m->gap->after, 1e-4 * m->gap->size))
        return TOPOCAD_OK;
    link.from = before->to;
    link.to = slid(before, mend->start, before->to + before->period / 2 - 1e-9);
    if (link.to < link.from)
        return TOPOCAD_OK;
    TC_PUSH(m->arena, mend->bridge, link);
    mend->fuses = true;
    return weigh(m, mend, is_found);
}

static double turn_between(const tc_path *before, const tc_path *after)
{
    tc_vec in, out;
    tc_path_at(before, before->to, &in);
    tc_path_at(after, after->from, &out);
    return atan2(tc_cross_z(in, out), tc_dot(in, out));
}

/* One straight edge is a detail only as a chamfer: it shares a corner's turn with both neighbours.
 */
static bool eases_corner(const tc_gap *gap)
{
    const double in = turn_between(gap->before, gap->edges),
                 out = turn_between(gap->edges, gap->after);
    return gap->count > 1 || gap->edges->kind != TC_PATH_LINE ||
           (in * out > 0 && tc_least(fabs(in), fabs(out)) > 0.1);
}

static topocad_status try_corner(const mender *m, tc_mend *mend, bool *is_found)
{
    tc_path before = *m->gap->before, after = *m->gap->after;
    tc_vec corners[2];
    const int count =
        m->gap->before == m->gap->after ? 0 : tc_carriers_meet(&before, &after, corners);
    if (count == 0)
        return TOPOCAD_OK;
    const tc_vec middle = tc_lerp(mend->end, mend->start, 0.5);
    const tc_vec corner =
        corners[count == 2 && tc_distance(corners[1], middle) < tc_distance(corners[0], middle)];
    if (!tc_edge_slide(&before, tc_path_start(&before), corner) ||
        !tc_edge_slide(&after, corner, tc_path_end(&after)))
        return TOPOCAD_OK;
    /* A blunt tip is not drawn out into a spike. */
    if (!m->gap->is_forced &&
        (fabs(turn_between(&before, &after)) > 0.68 * TC_PI || !eases_corner(m->gap)))
        return TOPOCAD_OK;
    mend->end = mend->start = corner;
    return weigh(m, mend, is_found);
}

/* A bridge must do away with a wiggle, and not just coarsen a smooth curve or a thin spike. */
static topocad_status weigh_bridge(const mender *m, tc_mend *mend, bool *is_found)
{
    TC_TRY(weigh(m, mend, is_found));
    const double shorter =
        tc_polyline_length(mend->swept.at + m->old.count, mend->swept.count - m->old.count);
    const bool is_simpler = mend->bridge.count < m->gap->count;
    *is_found &= is_simpler && (m->gap->is_forced ||
                                tc_polyline_length(m->old.at, m->old.count) > 1.05 * shorter);
    return TOPOCAD_OK;
}

static topocad_status try_line(const mender *m, tc_mend *mend, bool *is_found)
{
    TC_PUSH(m->arena, mend->bridge, tc_path_segment(mend->end, mend->start));
    return weigh_bridge(m, mend, is_found);
}

/* Teeth on a round rim: the arc that leaves the area as it is, by bisecting its bulge. */
static topocad_status try_arc(const mender *m, tc_mend *mend, bool *is_found)
{
    double area = 0, low = -50, high = 50;
    if (tc_diameter(m->old.at, m->old.count, NULL) < 3 * m->gap->size)
        return TOPOCAD_OK;
    for (int64_t i = 1; i < m->old.count; i++)
        area += tc_triangle_normal(m->old.at[0], m->old.at[i - 1], m->old.at[i]).z / 2;
    tc_path arc = tc_path_segment(mend->end, mend->start);
    for (int step = 0; step < 50 && m->gap->before; step++) {
        arc = tc_path_bulged(mend->end, mend->start, (low + high) / 2);
        *(tc_path_area(&arc, mend->end).z < area ? &low : &high) = (low + high) / 2;
    }
    if (!m->gap->before) {
        tc_vec centre = {{0}};
        for (int64_t i = 1; i < m->old.count; i++)
            centre = tc_add_scaled(
                centre, tc_add(m->old.at[0], tc_add(m->old.at[i - 1], m->old.at[i])),
                tc_triangle_normal(m->old.at[0], m->old.at[i - 1], m->old.at[i]).z / (6 * area));
        arc = tc_path_arc(centre, tc_add(centre, tc_xyz(sqrt(fabs(area) / TC_PI), 0, 0)),
                          copysign(2 * TC_PI, area));
    }
    TC_PUSH(m->arena, mend->bridge, arc);
    return weigh_bridge(m, mend, is_found);
}

/* Douglas and Peucker's, on the points between two. */
static topocad_status simplify(const mender *m, int64_t first, int64_t last, int depth,
                               tc_paths *lines)
{
    enum { MAX_DEPTH = 64 };
    const tc_vec *p = m->old.at;
    int64_t farthest = -1;
    double most = m->gap->size;
    for (int64_t i = first + 1; i < last && depth < MAX_DEPTH; i++)
        if (tc_distance(p[i], tc_nearest_on_segment(p[i], p[first], p[last])) > most)
            most = tc_distance(p[i], tc_nearest_on_segment(p[i], p[first], p[last])), farthest = i;
    if (farthest < 0) {
        TC_PUSH(m->arena, *lines, tc_path_segment(p[first], p[last]));
        return TOPOCAD_OK;
    }
    TC_TRY(simplify(m, first, farthest, depth + 1, lines));
    return simplify(m, farthest, last, depth + 1, lines);
}

static topocad_status try_lines(const mender *m, tc_mend *mend, bool *is_found)
{
    TC_TRY(simplify(m, 0, m->old.count - 1, 0, &mend->bridge));
    TC_TRY(weigh_bridge(m, mend, is_found));
    *is_found &= m->gap->count >= 4 * mend->bridge.count &&
                 (m->gap->before || mend->bridge.count > 2) &&
                 tc_polyline_length(m->old.at, m->old.count) >
                     1.15 * tc_polyline_length(mend->swept.at + m->old.count,
                                               mend->swept.count - m->old.count);
    return TOPOCAD_OK;
}

topocad_status tc_mend_by_extending(tc_arena *arena, const tc_gap *gap, tc_mend *mend,
                                    bool *is_found)
{
    static topocad_status (*const ways[])(const mender *, tc_mend *, bool *) = {
        try_fusing, try_corner, try_line, try_arc, try_lines};
    enum { FIRST_FOR_LOOPS = 3 };
    mender m;
    TC_TRY(begin(arena, gap, &m));
    *is_found = false;
    for (int way = gap->before ? 0 : FIRST_FOR_LOOPS; way < TC_COUNT_OF(ways) && !*is_found;
         way++) {
        *mend = (tc_mend){.end = m.old.at[0], .start = m.old.at[m.old.count - 1]};
        TC_TRY(ways[way](&m, mend, is_found));
    }
    return TOPOCAD_OK;
}

topocad_status tc_mend_by_collapsing(tc_arena *arena, const tc_gap *gap, tc_mend *mend)
{
    mender m;
    TC_TRY(begin(arena, gap, &m));
    *mend = (tc_mend){.swept = m.old};
    if (!gap->before)
        return TOPOCAD_OK;
    for (int64_t i = 0; i < gap->count; i++)
        mend->end = tc_add_scaled(
            mend->end, tc_add(tc_path_start(&gap->edges[i]), tc_path_end(&gap->edges[i])),
            0.5 / (double)gap->count);
    mend->start = mend->end;
    TC_PUSH(arena, mend->swept, tc_path_end(gap->after));
    TC_PUSH(arena, mend->swept, mend->end);
    TC_PUSH(arena, mend->swept, tc_path_start(gap->before));
    return TOPOCAD_OK;
}
