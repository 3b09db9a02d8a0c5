/* A sweep's profile: its chords, its draft, and the slopes that say what lies inside it. */
#include "boolean/sweep.h"

topocad_status tc_cut_turn(tc_arena *arena, double from, double to, double step, tc_reals *angles)
{
    for (int halvings = 0; halvings < 2 && to - from < 1.9 * step; halvings++)
        step /= 2;
    TC_PUSH(arena, *angles, from);
    for (int64_t k = (int64_t)ceil(from / step + 0.2); (double)k < to / step - 0.2; k++)
        TC_PUSH(arena, *angles, (double)k * step);
    TC_PUSH(arena, *angles, to);
    return TOPOCAD_OK;
}

/* Gives an arc the profile's own x, so that all arcs count their angles from one direction. */
static void align_arc(tc_path *arc)
{
    const double way = arc->frame.z.z < 0 ? -1 : 1,
                 shift = way * atan2(arc->frame.x.y, arc->frame.x.x);
    arc->frame =
        (tc_frame){arc->frame.origin, tc_xyz(1, 0, 0), tc_xyz(0, way, 0), tc_xyz(0, 0, way)};
    arc->from += shift;
    arc->to += shift;
}

static topocad_status cut_edge(tc_arena *arena, const tc_path *edge, double step, tc_reals *cuts)
{
    return tc_path_is_arc(edge) ? tc_cut_turn(arena, edge->from, edge->to, step, cuts)
                                : tc_path_cut(arena, edge, INFINITY, step / 2, cuts);
}

static topocad_status cut_section(tc_arena *arena, tc_cross_section *section, double step)
{
    const tc_profile *profile = &section->profile;
    TC_NEW(arena, section->firsts, profile->edges.count + 1);
    TC_NEW(arena, section->following, profile->edges.count);
    TC_EACH (const tc_range, loop, profile->loops)
        for (int64_t i = loop->first; i < tc_range_end(*loop); i++) {
            TC_TRY(cut_edge(arena, &profile->edges.at[i], step, &section->parameters));
            section->firsts[i + 1] = --section->parameters.count;
            section->following[i] = i + 1 < tc_range_end(*loop) ? i + 1 : loop->first;
            for (int64_t k = section->firsts[i]; k < section->firsts[i + 1]; k++)
                TC_PUSH(arena, section->points,
                        tc_path_at(&profile->edges.at[i], section->parameters.at[k], NULL));
        }
    return TOPOCAD_OK;
}

/* Draft keeps only lines and arcs exact, so other curves become their chords. */
static topocad_status keep_lines_and_arcs(tc_arena *arena, tc_profile *profile, double step)
{
    tc_profile plain = {0};
    tc_reals cuts = {0};
    TC_EACH (const tc_range, loop, profile->loops) {
        const int64_t first = plain.edges.count;
        for (const tc_path *edge = &profile->edges.at[loop->first];
             edge < &profile->edges.at[tc_range_end(*loop)]; edge++) {
            cuts.count = 0;
            if (edge->kind == TC_PATH_LINE || tc_path_is_arc(edge))
                TC_PUSH(arena, plain.edges, *edge);
            else
                TC_TRY(cut_edge(arena, edge, step, &cuts));
            for (int64_t i = 1; i < cuts.count; i++)
                TC_PUSH(arena, plain.edges,
                        tc_path_segment(tc_path_at(edge, cuts.at[i - 1], NULL),
                                        tc_path_at(edge, cuts.at[i], NULL)));
        }
        TC_PUSH(arena, plain.loops, (tc_range){first, plain.edges.count - first});
    }
    *profile = plain;
    return TOPOCAD_OK;
}

static tc_vec left_of(const tc_path *edge, double t)
{
    tc_vec tangent;
    tc_path_at(edge, t, &tangent);
    return tc_unit(tc_xyz(-tangent.y, tangent.x, 0));
}

static tc_path moved_left(tc_path edge, double inset)
{
    if (edge.kind == TC_PATH_LINE)
        edge.frame.origin = tc_add_scaled(edge.frame.origin, left_of(&edge, 0), inset);
    else
        edge.a = edge.b = edge.a - inset * edge.frame.z.z;
    return edge;
}

/* Where two neighbouring edges meet once they have moved left; NaN if they no longer do. */
static tc_vec moved_corner(const tc_path *before, const tc_path *after, double inset)
{
    const tc_vec first = left_of(before, before->to), second = left_of(after, after->from),
                 mitre = tc_add_scaled(tc_path_start(after), tc_add(first, second),
                                       inset / (1 + tc_dot(first, second)));
    if (tc_distance(first, second) < 1e-5 ||
        (before->kind == TC_PATH_LINE && after->kind == TC_PATH_LINE))
        return mitre;
    const tc_path a = moved_left(*before, inset), b = moved_left(*after, inset);
    tc_vec points[2];
    if (tc_carriers_meet(&a, &b, points) < 2)
        return tc_xyz(NAN, NAN, 0);
    return points[tc_distance(points[1], mitre) < tc_distance(points[0], mitre)];
}

static topocad_status inset_profile(tc_arena *arena, const tc_cross_section *base, double inset,
                                    tc_profile *top)
{
    const tc_path *edges = base->profile.edges.at;
    *top = base->profile;
    TC_COPY_LIST(arena, top->edges, base->profile.edges);
    for (int64_t i = 0; i < top->edges.count; i++)
        top->edges.at[i] = moved_left(edges[i], inset);
    for (int64_t i = 0; i < top->edges.count; i++) {
        tc_path *before = &top->edges.at[i], *after = &top->edges.at[base->following[i]];
        const tc_vec corner = moved_corner(&edges[i], &edges[base->following[i]], inset);
        before->to = tc_unwrap(tc_path_locate(before, corner), before->period, before->to);
        after->from = tc_unwrap(tc_path_locate(after, corner), after->period, after->from);
    }
    for (int64_t i = 0; i < top->edges.count; i++) {
        const tc_path *edge = &top->edges.at[i];
        const tc_vec place = tc_path_start(&edges[i]);
        if (!(edge->to - edge->from > 1e-6 * (edges[i].to - edges[i].from) &&
              edge->a >= 1e-6 * edges[i].a))
            return TC_FAIL(arena->ctx, GEOMETRY,
                           "the draft leaves nothing of the profile's edge from (%g, %g); lessen "
                           "the draft or the height",
                           place.x, place.y);
    }
    return TOPOCAD_OK;
}

/* A point of an edge at the base, and how it moves with height. */
static void track(const tc_sweep *sweep, int64_t edge, const double t[2], double height,
                  tc_vec point[2])
{
    point[0] = tc_path_at(&sweep->ends[0].profile.edges.at[edge], t[0], NULL);
    point[1] =
        tc_scale(tc_sub(tc_path_at(&sweep->ends[1].profile.edges.at[edge], t[1], NULL), point[0]),
                 1 / height);
}

/* The parameter at which the slope from `t` ends. */
static double slope_end(const tc_cross_section *section, int64_t edge, int64_t index, double t)
{
    const tc_path *path = &section->profile.edges.at[edge];
    if (tc_path_is_arc(path))
        return TC_PI * (floor(t / TC_PI + 0.5 + 1e-9) + 0.5);
    const int64_t next = section->firsts[edge] + index + 1;
    return next < section->firsts[edge + 1] ? section->parameters.at[next] : path->to;
}

static topocad_status add_slopes(tc_arena *arena, tc_sweep *sweep, int64_t edge, double height)
{
    const tc_cross_section *base = &sweep->ends[0], *top = &sweep->ends[1];
    const tc_path *low = &base->profile.edges.at[edge], *high = &top->profile.edges.at[edge];
    const int64_t next = base->following[edge];
    tc_slope slope = {0};
    double t = low->from;
    track(sweep, edge, (double[]){t, high->from}, height, slope.to);
    for (int64_t index = 0; t < low->to; index++) {
        const double end = tc_least(slope_end(base, edge, index, t), low->to);
        slope = (tc_slope){.from = {slope.to[0], slope.to[1]}};
        if (end < low->to)
            track(sweep, edge, (double[]){end, tc_clamp(end, high->from, high->to)}, height,
                  slope.to);
        else /* the very bits that the next edge starts from, or a ray could slip between them */
            track(sweep, next,
                  (double[]){base->profile.edges.at[next].from, top->profile.edges.at[next].from},
                  height, slope.to);
        if (tc_path_is_arc(low)) {
            slope.centre = low->frame.origin;
            slope.radius[0] = low->a;
            slope.radius[1] = (high->a - low->a) / height;
            slope.side = cos((t + end) / 2) > 0 ? 1 : -1;
        }
        TC_PUSH(arena, sweep->slopes, slope);
        t = end;
    }
    return TOPOCAD_OK;
}

topocad_status tc_sweep_set_profile(tc_arena *arena, tc_sweep *sweep, tc_profile profile,
                                    double height)
{
    tc_cross_section *base = &sweep->ends[0], *top = &sweep->ends[1];
    if (sweep->inset != 0)
        TC_TRY(keep_lines_and_arcs(arena, &profile, sweep->step));
    TC_EACH (tc_path, edge, profile.edges)
        if (tc_path_is_arc(edge))
            align_arc(edge);
    base->profile = profile;
    TC_TRY(cut_section(arena, base, sweep->step));
    if (sweep->inset == 0) {
        *top = *base;
    } else {
        TC_TRY(inset_profile(arena, base, sweep->inset, &top->profile));
        TC_TRY(cut_section(arena, top, sweep->step));
    }
    for (int64_t edge = 0; edge < profile.edges.count; edge++)
        TC_TRY(add_slopes(arena, sweep, edge, height));
    return TOPOCAD_OK;
}
