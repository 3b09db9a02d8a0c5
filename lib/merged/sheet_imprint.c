/* Projecting a profile on a sheet. Edges are split where it crosses them, its pieces between those
 * places are lifted on to the faces, and each side of each edge then falls inside it or outside. */
#include "merged/sheet.h"

#include <stdlib.h>

enum { STEPS = 32 };

/* Where a curve of the profile passes a vertex. */
typedef struct {
    double t;
    int64_t vertex; /* -1 at the curve's own ends */
} stop;

typedef struct {
    tc_arena *scratch;
    tc_work *w;
    const tc_profile *profile;
    const tc_frame *frame;
    tc_chords polygon;   /* the profile, finely */
    tc_chords *outlines; /* of each face */
    int64_t *insides;    /* for each face that the profile reaches, the new one; else 0 */
    tc_indices reached;
    TC_LIST(stop) stops;
} cutter;

static tc_vec flattened(const cutter *c, tc_vec point)
{
    const tc_vec local = tc_frame_local(c->frame, point);
    return tc_xyz(local.x, local.y, 0);
}

static bool is_inside(const cutter *c, tc_vec point)
{
    return tc_chords_enclose(c->polygon.at, c->polygon.count, flattened(c, point));
}

static topocad_status flatten_profile(cutter *c)
{
    TC_EACH (const tc_range, loop, c->profile->loops) {
        tc_points points = {0};
        for (int64_t i = loop->first; i < tc_range_end(*loop); i++)
            TC_TRY(tc_path_flatten(c->scratch, &c->profile->edges.at[i], tc_work_reach(c->w) / 2,
                                   &points));
        for (int64_t i = 0; i < points.count; i++)
            TC_PUSH(c->scratch, c->polygon,
                    (tc_chord){.from = points.at[i], .to = points.at[(i + 1) % points.count]});
    }
    return TOPOCAD_OK;
}

/* A curve of the profile on one face. */
typedef struct {
    const cutter *c;
    const tc_path *path;
    tc_contact contact;
    tc_vec start; /* a point of the face to search from */
} lift;

static tc_vec lift_from(const lift *l, double t, tc_contact *contact)
{
    const tc_frame *frame = l->c->frame;
    const tc_vec below = tc_frame_point(frame, tc_path_beyond(l->path, t, NULL));
    const tc_face walls[] = {{.surface = tc_surface_plane(below, frame->x)},
                             {.surface = tc_surface_plane(below, frame->y)}};
    tc_contact contacts[] = {{.face = &walls[0]}, {.face = &walls[1]}, l->contact};
    tc_vec point = l->start;
    const bool is_hit = tc_meet(contacts, 3, 1e-6, &point) <= tc_work_tolerance(l->c->w);
    *contact = contacts[2];
    return is_hit ? point : tc_xyz(NAN, NAN, NAN);
}

static tc_vec lift_point(const void *l, double t)
{
    tc_contact contact;
    return lift_from(l, t, &contact);
}

/* The places where a point of the profile lands inside a face. The searches start from the nearest,
 * the lowest and the highest point of its outline. */
typedef struct {
    lift at[3];
    int count;
} landings;

static void find_landings(const cutter *c, int64_t face, const tc_path *path, double t,
                          landings *found)
{
    const tc_sheet_face *own = &c->w->faces.at[face];
    const tc_chords *outline = &c->outlines[face];
    const tc_vec target = tc_path_at(path, t, NULL);
    found->count = 0;
    for (int way = 0; way < 3; way++) {
        const tc_chord *best = outline->at;
        double least = INFINITY;
        TC_EACH (const tc_chord, chord, *outline) {
            const double cost = way == 0 ? tc_distance(flattened(c, chord->point), target)
                                         : (2 * way - 3) * tc_dot(chord->point, c->frame->z);
            if (cost < least)
                best = chord, least = cost;
        }
        lift l = {c, path, {.face = &own->face, .uv = best->from}, best->point};
        l.start = lift_from(&l, t, &l.contact);
        for (int axis = 0; axis < 2; axis++)
            l.contact.uv.at[axis] = tc_unwrap(l.contact.uv.at[axis], own->face.surface.period[axis],
                                              own->middle.at[axis]);
        bool is_new = !isnan(l.start.x) && fabs(tc_dot(l.contact.normal, c->frame->z)) > 1e-5 &&
                      tc_chords_enclose(outline->at, outline->count, l.contact.uv);
        for (int i = 0; i < found->count; i++)
            is_new &= tc_distance(found->at[i].start, l.start) > tc_work_reach(c->w);
        if (is_new)
            found->at[found->count++] = l;
    }
}

static topocad_status reach_face(cutter *c, int64_t face)
{
    if (face < 0 || c->insides[face] > 0)
        return TOPOCAD_OK;
    const tc_sheet_face copy = c->w->faces.at[face];
    c->insides[face] = c->w->faces.count;
    TC_PUSH(c->w->arena, c->w->faces, copy);
    TC_PUSH(c->scratch, c->reached, face);
    return TOPOCAD_OK;
}

/* The face nearest to the profile's plane that a loop lands on, or else that has an edge inside. */
static topocad_status reach_nearest(cutter *c, tc_range loop, int64_t faces)
{
    const int64_t samples = loop.count * (loop.count < 8 ? 16 / loop.count : 2);
    double least = INFINITY;
    int64_t nearest = -1;
    for (int64_t i = 0; i < samples * faces; i++) {
        const double place = ((double)(i % samples) + 0.13) * (double)loop.count / (double)samples;
        const tc_path *path = &c->profile->edges.at[loop.first + (int64_t)place];
        landings found;
        find_landings(c, i / samples, path,
                      path->from + (place - floor(place)) * (path->to - path->from), &found);
        for (int k = 0; k < found.count; k++)
            if (fabs(tc_frame_local(c->frame, found.at[k].start).z) < least)
                least = fabs(tc_frame_local(c->frame, found.at[k].start).z), nearest = i / samples;
    }
    for (int64_t i = nearest < 0 ? STEPS * c->w->edges.count : 0; i-- > 0;) {
        const tc_vec point =
            tc_edge_at(&c->w->edges.at[i / STEPS], (double)(i % STEPS) / STEPS, NULL);
        if (fabs(tc_frame_local(c->frame, point).z) < least && is_inside(c, point))
            least = fabs(tc_frame_local(c->frame, point).z),
            nearest = c->w->edges.at[i / STEPS].faces[0];
    }
    if (nearest < 0)
        return tc_work_refuse(
            c->w, "the profile misses the sheet,",
            tc_frame_point(c->frame, tc_path_start(&c->profile->edges.at[loop.first])));
    return reach_face(c, nearest);
}

/* Newton's method from parameters `s` on the edge and `t` on the curve. Gives the edge's, or NaN
 * unless they cross strictly between its ends. */
static double cross_at(const cutter *c, const tc_sheet_edge *edge, const tc_path *curve, double s,
                       double t)
{
    const double reach = tc_work_reach(c->w);
    for (int round = 0; round < 20; round++) {
        tc_vec along, across;
        const tc_vec point = tc_path_beyond(&edge->path, s, &along),
                     gap = tc_sub(tc_path_beyond(curve, t, &across), flattened(c, point));
        const double speed = tc_length(along);
        along = flattened(c, tc_add(c->frame->origin, along));
        const double turn = tc_cross_z(along, across);
        if (!(fabs(turn) > 1e-5 * speed * tc_length(across)))
            return NAN;
        s += tc_cross_z(gap, across) / turn;
        t += tc_cross_z(gap, along) / turn;
        if (tc_length(gap) < 1e-3 * tc_work_tolerance(c->w))
            return tc_least(s - edge->path.from, edge->path.to - s) * speed > reach &&
                           tc_least(t - curve->from, curve->to - t) * tc_length(across) > -reach
                       ? s
                       : NAN;
    }
    return NAN;
}

typedef struct {
    int count;
    double middles[STEPS];
    tc_box boxes[STEPS], whole;
} pieces;

static void cut_up(const cutter *c, const tc_path *path, bool is_in_space, pieces *p)
{
    p->count = path->kind == TC_PATH_LINE ? 1 : STEPS;
    p->whole = tc_box_empty();
    for (int i = 0; i < p->count; i++) {
        tc_vec ends[2];
        for (int end = 0; end < 2; end++) {
            ends[end] =
                tc_path_at(path, path->from + (path->to - path->from) * (i + end) / p->count, NULL);
            ends[end] = is_in_space ? flattened(c, ends[end]) : ends[end];
        }
        p->middles[i] = path->from + (path->to - path->from) * (i + 0.5) / p->count;
        p->boxes[i] = tc_box_padded(tc_box_of(ends, 2),
                                    tc_work_reach(c->w) +
                                        (p->count > 1 ? tc_distance(ends[0], ends[1]) / 3 : 0));
        p->whole = tc_box_union(p->whole, p->boxes[i]);
    }
}

/* Leaves the edge as its first part that nothing crosses. */
static topocad_status split_edge(const cutter *c, int64_t number, const pieces *curves)
{
    pieces own;
    cut_up(c, &c->w->edges.at[number].path, true, &own);
    for (int64_t k = 0; k < c->profile->edges.count; k++)
        for (int i = 0;
             i < own.count * curves[k].count && tc_boxes_meet(&own.whole, &curves[k].whole); i++) {
            if (!tc_boxes_meet(&own.boxes[i % own.count], &curves[k].boxes[i / own.count]))
                continue;
            const double s = cross_at(c, &c->w->edges.at[number], &c->profile->edges.at[k],
                                      own.middles[i % own.count], curves[k].middles[i / own.count]);
            if (!isnan(s))
                TC_TRY(tc_work_split(c->w, number, s));
        }
    return TOPOCAD_OK;
}

/* Looks just inside the face, as the profile may run along the edge. */
static bool is_side_inside(const cutter *c, const tc_sheet_edge *edge, int side)
{
    tc_vec tangent;
    const tc_vec point = tc_edge_at(edge, 0.47, &tangent),
                 left = tc_cross(tc_work_normal(c->w, edge->faces[side], point), tc_unit(tangent));
    return is_inside(c, tc_add_scaled(point, left, (side ? -3 : 3) * tc_work_reach(c->w)));
}

static topocad_status spread(cutter *c, bool may_spread)
{
    pieces *curves = NULL;
    TC_NEW_RAW(c->scratch, curves, c->profile->edges.count);
    for (int64_t k = 0; k < c->profile->edges.count; k++)
        cut_up(c, &c->profile->edges.at[k], false, &curves[k]);
    for (int64_t next = 0; next < c->reached.count; next++)
        for (int64_t i = 0; i < 2 * c->w->edges.count; i++) {
            if (c->w->edges.at[i / 2].faces[i % 2] != c->reached.at[next])
                continue;
            TC_TRY(split_edge(c, i / 2, curves));
            const tc_sheet_edge *edge = &c->w->edges.at[i / 2];
            if (may_spread && !tc_edge_is_free(edge) && is_side_inside(c, edge, 0) &&
                is_side_inside(c, edge, 1))
                TC_TRY(reach_face(c, edge->faces[!(i % 2)]));
        }
    return TOPOCAD_OK;
}

static int compare_stops(const void *first, const void *second)
{
    const stop *a = first, *b = second;
    return a->t != b->t ? (a->t > b->t) - (a->t < b->t)
                        : (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

static topocad_status list_stops(cutter *c, int64_t face, const tc_path *curve, int64_t edges)
{
    c->stops.count = 0;
    for (int end = 0; end < 2; end++)
        TC_PUSH(c->scratch, c->stops, (stop){end ? curve->to : curve->from, -1});
    if (tc_distance(tc_path_start(curve), tc_path_end(curve)) <= tc_work_reach(c->w))
        TC_PUSH(c->scratch, c->stops, (stop){(curve->from + curve->to) / 2, -1});
    for (int64_t i = 0; i < 2 * edges; i++) {
        if (c->w->edges.at[i / 2].faces[i % 2] != face)
            continue;
        const int64_t vertex = c->w->edges.at[i / 2].ends[i % 2];
        const tc_vec point = flattened(c, c->w->vertices.at[vertex]);
        const double t = tc_path_nearest(curve, point);
        if (tc_distance(point, tc_path_at(curve, t, NULL)) <= tc_work_reach(c->w))
            TC_PUSH(c->scratch, c->stops, (stop){t, vertex});
    }
    qsort(c->stops.at, (size_t)c->stops.count, sizeof *c->stops.at, compare_stops);
    return TOPOCAD_OK;
}

static bool is_on_edge(const tc_work *w, int64_t face, tc_vec point)
{
    for (int64_t i = 0; i < 2 * w->edges.count; i++)
        if (w->edges.at[i / 2].faces[i % 2] == face &&
            tc_path_distance(&w->edges.at[i / 2].path, point) <= tc_work_reach(w))
            return true;
    return false;
}

/* On a plane, the curve keeps its kind. */
static topocad_status lay_on_plane(const lift *l, tc_path *path)
{
    const tc_frame *frame = l->c->frame;
    const tc_vec normal = l->contact.normal,
                 slant = tc_scale(frame->z, -1 / tc_dot(frame->z, normal));
    const tc_frame axes = {
        tc_add_scaled(frame->origin, slant, tc_dot(tc_sub(frame->origin, l->start), normal)),
        tc_add_scaled(frame->x, slant, tc_dot(frame->x, normal)),
        tc_add_scaled(frame->y, slant, tc_dot(frame->y, normal)), frame->z};
    return tc_path_lay(l->c->w->arena, &axes, path);
}

static topocad_status add_piece(const cutter *c, int64_t face, tc_path piece)
{
    landings found;
    find_landings(c, face, &piece, (piece.from + piece.to) / 2, &found);
    TC_EACH (const lift, l, found) {
        const bool is_facing = tc_dot(l->contact.normal, c->frame->z) > 0;
        tc_sheet_edge edge = {
            .faces = {is_facing ? c->insides[face] : face, is_facing ? face : c->insides[face]},
            .path = piece};
        if (is_on_edge(c->w, face, l->start))
            continue;
        if (l->contact.face->surface.kind == TC_SURFACE_PLANE)
            TC_TRY(lay_on_plane(l, &edge.path));
        else
            TC_TRY(tc_rail_fit(
                c->w->arena,
                &(tc_rail){.at = lift_point, .data = l, .from = piece.from, .to = piece.to},
                tc_work_tolerance(c->w), &edge.path));
        for (int end = 0; end < 2; end++)
            TC_TRY(tc_work_add_vertex(c->w, tc_edge_at(&edge, end, NULL), &edge.ends[end]));
        TC_TRY(tc_work_add_edge(c->w, edge));
    }
    return TOPOCAD_OK;
}

/* A face that lies along the axis is cut straight, between two vertices over one point. */
static topocad_status add_upright(const cutter *c, int64_t face, const tc_path *curve,
                                  const stop *first)
{
    const tc_vec from = c->w->vertices.at[first[0].vertex], to = c->w->vertices.at[first[1].vertex],
                 middle = tc_lerp(from, to, 0.5);
    const tc_contact contact = tc_contact_at(tc_work_face(c->w, face), middle, 0);

    tc_vec tangent;
    tc_path_at(curve, first->t, &tangent);
    const double crossing = tc_dot(tc_unit(tc_frame_direction(c->frame, tangent)), contact.normal);
    if (fabs(contact.distance) > tc_work_reach(c->w) || fabs(crossing) < 1e-5 ||
        is_on_edge(c->w, face, middle))
        return TOPOCAD_OK;
    const bool is_left = crossing * tc_dot(tc_sub(to, from), c->frame->z) < 0;
    return tc_work_add_edge(c->w, (tc_sheet_edge){{first[0].vertex, first[1].vertex},
                                                  {is_left ? c->insides[face] : face,
                                                   is_left ? face : c->insides[face]},
                                                  tc_path_segment(from, to)});
}

static topocad_status cut_face(cutter *c, int64_t face, const tc_path *curve, int64_t edges)
{
    TC_TRY(list_stops(c, face, curve, edges));
    for (const stop *s = c->stops.at; s + 1 < TC_END(c->stops); s++) {
        tc_path piece = *curve;
        piece.from = s[0].t;
        piece.to = s[1].t;
        if (tc_distance(tc_path_start(&piece), tc_path_end(&piece)) > tc_work_reach(c->w))
            TC_TRY(add_piece(c, face, piece));
        else if (s[0].vertex >= 0 && s[1].vertex >= 0)
            TC_TRY(add_upright(c, face, curve, s));
    }
    return TOPOCAD_OK;
}

topocad_status tc_work_imprint(tc_work *w, const tc_profile *profile, const tc_frame *frame,
                               int64_t only_face)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    const int64_t faces = w->faces.count;
    cutter c = {.scratch = scratch, .w = w, .profile = profile, .frame = frame};
    TC_NEW(scratch, c.outlines, faces);
    TC_NEW(scratch, c.insides, faces);
    TC_TRY(flatten_profile(&c));
    for (int64_t face = 0; face < faces; face++)
        TC_TRY(tc_work_outline(scratch, w, face, 1e-5 * w->size, &c.outlines[face]));
    TC_TRY(reach_face(&c, only_face));
    for (int64_t loop = 0; only_face < 0 && loop < profile->loops.count; loop++)
        TC_TRY(reach_nearest(&c, profile->loops.at[loop], faces));
    TC_TRY(spread(&c, only_face < 0));
    const int64_t edges = w->edges.count;
    for (int64_t i = 0; i < c.reached.count * profile->edges.count; i++)
        TC_TRY(cut_face(&c, c.reached.at[i % c.reached.count],
                        &profile->edges.at[i / c.reached.count], edges));
    for (int64_t i = 0; i < 2 * edges; i++) {
        int64_t *face = &w->edges.at[i / 2].faces[i % 2];
        if (*face >= 0 && c.insides[*face] > 0 &&
            is_side_inside(&c, &w->edges.at[i / 2], (int)(i % 2)))
            *face = c.insides[*face];
    }
    return TOPOCAD_OK;
}
