/* New faces on free edges: walls, revolutions and lids. */
#include "merged/sheet.h"

/* The wall on one edge. Its normal keeps the draft to the axis, which makes it developable. */
typedef struct {
    tc_path path;
    tc_drag drag;
    tc_rail far;
    double from, to,
        depth; /* what its surface covers: along the edge, and as a share of the drag */
    int64_t face;
} wall;

/* The wall's straight line at a point of the edge, scaled to gain one unit along the axis. */
static tc_vec ruling(const wall *s, double t, tc_vec *point)
{
    tc_vec tangent;
    *point = tc_path_beyond(&s->path, t, &tangent);
    const tc_vec axis = s->drag.axis, up = tc_reject(axis, tc_unit(tangent)),
                 aside = tc_unit(tc_cross(tangent, axis));
    const double lean = tc_length(up) > 1e-4 ? sin(s->drag.draft) / tc_length(up) : NAN;
    const tc_vec normal = tc_add_scaled(tc_scale(aside, sqrt(1 - lean * lean)), tc_unit(up), -lean),
                 along = lean == 0 ? axis : tc_reject(axis, normal);
    return tc_scale(along, 1 / tc_dot(along, axis));
}

static double depth_at(const tc_drag *drag, tc_vec point)
{
    return isnan(drag->length) ? tc_dot(tc_sub(drag->origin, point), drag->axis) : drag->length;
}

static tc_vec far_point(const void *data, double t)
{
    tc_vec point, along = ruling(data, t, &point);
    return tc_add_scaled(point, along, depth_at(&((const wall *)data)->drag, point));
}

static void wall_rung(const void *data, double share, tc_vec *ends)
{
    const wall *s = data;
    const double t = s->from + share * (s->to - s->from);
    ends[0] = tc_path_beyond(&s->path, t, NULL);
    ends[1] = tc_lerp(ends[0], far_point(s, t), s->depth);
}

/* Where the far edges of two walls meet, at the depth of their common vertex. */
static tc_vec far_corner(const wall *before, const wall *after)
{
    enum { MAX_ROUNDS = 30 };
    wall level[] = {*before, *after};
    double t[] = {before->path.to, after->path.from};
    tc_vec p[] = {far_point(before, t[0]), far_point(after, t[1])}, along[2];
    for (int i = 0; i < 2; i++) {
        level[i].drag.origin = p[0];
        level[i].drag.length = NAN;
    }
    for (int round = 0; round < MAX_ROUNDS && tc_distance(p[0], p[1]) > 1e-14 * tc_length(p[0]);
         round++) {
        for (int i = 0; i < 2; i++) {
            const double step = (i ? 1e-6 : -1e-6) * (level[i].path.to - level[i].path.from);
            along[i] =
                tc_scale(tc_sub(far_point(&level[i], t[i] + step), p[i]), (i ? -1 : 1) / step);
        }
        if (tc_length(tc_cross(tc_unit(along[0]), tc_unit(along[1]))) < TC_SMOOTH)
            break;
        const tc_vec change =
            tc_jet_step(&(tc_jet){p[0], {along[0], along[1]}}, tc_sub(p[1], p[0]));
        for (int i = 0; i < 2; i++)
            p[i] = far_point(&level[i], t[i] += change.at[i]);
    }
    return tc_lerp(p[0], p[1], 0.5);
}

/* The chosen edge that ends, or starts, at a vertex; else -1. */
static int64_t chosen_at(const tc_work *w, const bool *is_chosen, int64_t count, int64_t vertex,
                         int end)
{
    for (int64_t i = 0; i < count; i++)
        if (is_chosen[i] && w->edges.at[i].ends[end] == vertex)
            return i;
    return -1;
}

static topocad_status add_wall(tc_work *w, wall *s, const tc_vec corners[2])
{
    const double tolerance = tc_work_tolerance(w), middle = (s->path.from + s->path.to) / 2;
    tc_vec place, tangent, point = tc_path_at(&s->path, middle, &tangent);
    for (int i = 0; i <= 16; i++) {
        const tc_vec along = ruling(s, s->path.from + (s->path.to - s->path.from) * i / 16, &place);
        if (isnan(along.x) || !(depth_at(&s->drag, place) > -tolerance) ||
            !(depth_at(&s->drag, point) > tc_work_reach(w)))
            return tc_work_refuse(w,
                                  isnan(along.x)
                                      ? "the edge runs along the sweep"
                                      : "the edge is at or beyond the plane where the wall ends,",
                                  place);
    }
    s->far = (tc_rail){.at = far_point, .data = s, .from = s->path.from, .to = s->path.to};
    if (!tc_rail_span(&s->far, corners[0], corners[1], &s->path, &place))
        return tc_work_refuse(
            w, "the draft is too great for so deep a wall, which would cross itself", place);
    const bool is_bent = tc_length(s->far.misses[0]) + tc_length(s->far.misses[1]) > tolerance;
    const double slack = 1e-9 * (s->path.to - s->path.from);
    s->from = s->far.from < s->path.from - slack ? s->far.from : s->path.from;
    s->to = s->far.to > s->path.to + slack ? s->far.to : s->path.to;
    s->depth = is_bent ? 1.1 : 1;
    const tc_rungs rungs = {wall_rung, s, 2};
    const tc_vec far = far_point(s, middle);
    tc_surface surface;
    if (!tc_rungs_recognise(&rungs, s->drag.axis, tolerance, &surface))
        TC_TRY(tc_rungs_fit(w->arena, &rungs, tolerance, &surface));
    TC_TRY(tc_work_add_face(w, surface, tc_lerp(point, far, 0.5),
                            tc_cross(tc_sub(far, point), tangent), &s->face));
    if (is_bent)
        s->far.on = tc_contact_at(tc_work_face(w, s->face), far, 0);
    return tc_work_add_rail(w, &s->far, s->face, TC_NO_FACE);
}

/* From a vertex to its far corner, between the walls that start and end there. */
static topocad_status add_post(tc_work *w, tc_vec from, tc_vec to, int64_t left, int64_t right)
{
    const tc_path line = tc_path_segment(from, to);
    tc_rail rail = {.at = tc_path_point, .data = &line, .from = line.from, .to = line.to};
    tc_seam seam;
    if (left >= 0 && right >= 0 && line.to > tc_work_reach(w)) {
        tc_seam_begin(&seam, &line, tc_work_face(w, left), tc_work_face(w, right), 0);
        rail.at = tc_seam_point;
        rail.data = &seam;
    }
    return tc_work_add_rail(w, &rail, left, right);
}

/* Points the axis the way that the walls go, and signs the draft to lean them off the old faces. */
static tc_drag settle_drag(const tc_work *w, const bool *is_chosen, tc_drag drag)
{
    double depth = 0, facing = 0;
    for (int64_t i = 0; i < w->edges.count; i++)
        if (is_chosen[i]) {
            const tc_vec point = tc_edge_at(&w->edges.at[i], 0.5, NULL);
            depth += depth_at(&drag, point);
            facing += tc_dot(drag.axis, tc_work_normal(w, w->edges.at[i].faces[0], point));
        }
    const double sign = depth < 0 ? -1 : 1;
    return (tc_drag){drag.origin, tc_scale(drag.axis, sign), sign * drag.length,
                     sign * facing < -1e-6 ? -drag.draft : drag.draft};
}

topocad_status tc_work_sweep(tc_work *w, const bool *is_chosen, tc_drag drag)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    const int64_t count = w->edges.count;
    wall *walls = NULL;
    TC_NEW(scratch, walls, count);
    drag = settle_drag(w, is_chosen, drag);
    for (int64_t i = 0; i < count; i++)
        walls[i] = (wall){.path = w->edges.at[i].path, .drag = drag};
    for (int64_t i = 0; i < count; i++) {
        if (!is_chosen[i])
            continue;
        const int64_t before = chosen_at(w, is_chosen, count, w->edges.at[i].ends[0], 1),
                      after = chosen_at(w, is_chosen, count, w->edges.at[i].ends[1], 0);
        wall *s = &walls[i];
        const tc_vec corners[] = {
            before < 0 ? far_point(s, s->path.from) : far_corner(&walls[before], s),
            after < 0 ? far_point(s, s->path.to) : far_corner(s, &walls[after])};
        TC_TRY(add_wall(w, s, corners));
        s->far.on.face = NULL;
    }
    for (int64_t i = 0; i < count; i++) {
        if (!is_chosen[i])
            continue;
        const tc_sheet_edge edge = w->edges.at[i];
        const int64_t before = chosen_at(w, is_chosen, count, edge.ends[0], 1);
        w->edges.at[i].faces[1] = walls[i].face;
        TC_TRY(add_post(w, w->vertices.at[edge.ends[0]], tc_rail_at(&walls[i].far, 0),
                        walls[i].face, before < 0 ? TC_NO_FACE : walls[before].face));
        if (chosen_at(w, is_chosen, count, edge.ends[1], 0) < 0)
            TC_TRY(add_post(w, w->vertices.at[edge.ends[1]], tc_rail_at(&walls[i].far, 1),
                            TC_NO_FACE, walls[i].face));
    }
    return TOPOCAD_OK;
}

typedef struct {
    tc_vec origin, axis;
    double angle;
    tc_path path;
    tc_vec point; /* for turned_point */
} lathe;

static tc_vec turned(const lathe *l, tc_vec point, double share)
{
    const tc_motion turn = tc_turn_about(l->origin, l->axis, share * l->angle);
    return tc_motion_point(&turn, point);
}

static tc_vec turned_point(const void *l, double share)
{
    return turned(l, ((const lathe *)l)->point, share);
}

static void turned_line(const void *data, double share, tc_vec *ends)
{
    const lathe *l = data;
    ends[0] = turned(l, tc_path_start(&l->path), share);
    ends[1] = turned(l, tc_path_end(&l->path), share);
}

/* It overshoots both ends, which the offsets at a crease need. */
static void parallel_arc(const void *data, double share, tc_vec *points)
{
    const lathe *l = data;
    const tc_vec start =
        tc_path_at(&l->path, l->path.from + share * (l->path.to - l->path.from), NULL);
    const double extra = TC_PI / 8 / fabs(l->angle);
    points[0] = turned(l, start, -extra);
    points[1] = turned(l, start, 1 + extra);
    points[2] = turned(l, start, 0.5);
}

static topocad_status add_turned_face(tc_work *w, const lathe *l, int64_t *face)
{
    const tc_path *path = &l->path;
    const double tolerance = tc_work_tolerance(w);
    tc_vec tangent;
    const tc_vec start = tc_path_at(path, (path->from + path->to) / 2, &tangent),
                 middle = turned(l, start, 0.5),
                 outwards = tc_reject(tc_sub(start, l->origin), l->axis),
                 normal = tc_cross(tc_cross(tc_scale(l->axis, l->angle), tc_unit(outwards)),
                                   tc_unit(tangent));
    tc_surface surface;
    if (tc_length(outwards) <= tc_work_reach(w) || tc_length(normal) < TC_SMOOTH * fabs(l->angle))
        return tc_work_refuse(w, "the edge lies on the axis or goes round it", start);
    if (tc_path_is_arc(path) && fabs(tc_dot(path->frame.z, l->axis)) * w->size <= tolerance &&
        fabs(tc_dot(tc_sub(l->origin, path->frame.origin), path->frame.z)) <= tolerance) {
        const tc_vec centre = tc_sub(path->frame.origin, l->origin);
        const double radius = tc_dot(centre, tc_unit(outwards));
        surface = tc_surface_torus(
            tc_frame_facing(tc_add_scaled(l->origin, l->axis, tc_dot(centre, l->axis)), l->axis,
                            middle),
            fabs(radius) <= tolerance ? 0 : radius, path->a);
    } else if (path->kind != TC_PATH_LINE ||
               !tc_rungs_recognise(&(tc_rungs){turned_line, l, 2}, l->axis, tolerance, &surface)) {
        TC_TRY(tc_rungs_fit(w->arena, &(tc_rungs){parallel_arc, l, 3}, tolerance, &surface));
    }
    return tc_work_add_face(w, surface, middle,
                            tc_sub(turned(l, tc_add(start, normal), 0.5), middle), face);
}

/* Gives the edge's turned copy. Neighbouring faces each bring their common edge, to be sewn. */
static topocad_status turn_edge(tc_work *w, lathe *l, int64_t *number)
{
    const tc_motion turn = tc_turn_about(l->origin, l->axis, l->angle);
    tc_sheet_edge far = {.faces = {0, TC_NO_FACE}, .path = l->path = w->edges.at[*number].path};
    TC_TRY(add_turned_face(w, l, &far.faces[0]));
    TC_TRY(tc_path_move(w->arena, &turn, &far.path));
    w->edges.at[*number].faces[1] = far.faces[0];
    for (int end = 0; end < 2; end++) {
        l->point = w->vertices.at[w->edges.at[*number].ends[end]];
        TC_TRY(tc_work_add_vertex(w, turned_point(l, 1), &far.ends[end]));
        TC_TRY(tc_work_add_rail(w,
                                &(tc_rail){.at = turned_point, .data = l, .from = end, .to = !end},
                                far.faces[0], TC_NO_FACE));
    }
    *number = w->edges.count;
    return tc_work_add_edge(w, far);
}

topocad_status tc_work_revolve(tc_work *w, const bool *is_chosen, tc_vec origin, tc_vec axis,
                               double angle)
{
    const int steps = (int)ceil(fabs(angle) / (0.55 * TC_PI));
    lathe l = {.origin = origin, .axis = axis, .angle = angle / steps};
    for (int64_t i = 0, count = w->edges.count; i < count; i++)
        for (int64_t edge = i, step = 0; is_chosen[i] && step < steps; step++)
            TC_TRY(turn_edge(w, &l, &edge));
    return TOPOCAD_OK;
}

topocad_status tc_work_close(tc_work *w, const bool *is_chosen)
{
    tc_vec area = {{0}}, point = {{0}};
    int64_t face = 0;
    for (int64_t i = 0; i < w->edges.count; i++)
        point = is_chosen[i] ? tc_path_start(&w->edges.at[i].path) : point;
    for (int64_t i = 0; i < w->edges.count; i++)
        if (is_chosen[i])
            area = tc_sub(area, tc_path_area(&w->edges.at[i].path, point));
    TC_TRY(tc_work_add_face(w, tc_surface_plane(point, tc_unit(area)), point, area, &face));
    for (int64_t i = 0; i < 8 * w->edges.count; i++) {
        const tc_vec on_edge = tc_edge_at(&w->edges.at[i / 8], (double)(i % 8) / 8, NULL);
        if (!is_chosen[i / 8])
            continue;
        if (!(fabs(tc_dot(tc_sub(on_edge, point), area)) < tc_work_reach(w) * tc_length(area)))
            return tc_work_refuse(w, "the border is not flat", on_edge);
        w->edges.at[i / 8].faces[1] = face;
    }
    return TOPOCAD_OK;
}
