/* Rounding by a rolling ball. Each of an edge's two faces loses a strip, which ends where the ball
 * meets the face's next edge, or the strip along that. The round is closed across each end by the
 * next round, a ball in a corner, the face that it runs into, or a free edge. */
#include "merged/sheet.h"

static const char too_large[] = "the radius is too large for the faces";

/* One end of a strip. */
typedef struct {
    int64_t next;   /* the face's other edge at the vertex */
    bool is_smooth; /* that edge is rounded, and continues this one */
    tc_vec centre, point;
    double t; /* on the next edge, if that stays */
} corner;

typedef struct {
    tc_seam spine;
    corner corners[2][2]; /* by end and by side */
    tc_rail range;        /* of the spine, under the whole round */
    int64_t face;
} round_edge;

typedef struct {
    tc_work *w;
    const tc_work *old;
    const bool *is_chosen;
    double radius;
    round_edge **rounds; /* of each chosen edge */
    int64_t *balls;      /* the face at each vertex, or 0 */
} rounder;

static double distance_of(const round_edge *r) { return r->spine.hints[0][0].wanted; }

static int64_t face_beyond(const tc_sheet_edge *edge, int64_t face)
{
    return edge->faces[edge->faces[0] == face];
}

/* Slides the ball along the next edge, on one face, until it touches the other. */
static topocad_status stop_on_edge(const rounder *r, const tc_contact contacts[2], int side,
                                   int64_t vertex, corner *c)
{
    enum { MAX_ROUNDS = 40 };
    const tc_sheet_edge *next = &r->old->edges.at[c->next];
    tc_contact own = contacts[side], other = contacts[!side];
    double last_t = 0, last_miss = 0;
    c->t = next->ends[0] == vertex ? next->path.from : next->path.to;
    for (int round = 0; round < MAX_ROUNDS; round++) {
        tc_vec tangent;
        c->point = tc_path_beyond(&next->path, c->t, &tangent);
        tc_contact_move(&own, c->point);
        c->centre = tc_add_scaled(c->point, own.normal, own.wanted);
        tc_contact_move(&other, c->centre);
        const double miss = other.distance - other.wanted,
                     slope = round > 0 ? (miss - last_miss) / (c->t - last_t)
                                       : tc_dot(tangent, other.normal);
        if (fabs(miss) < 1e-5 * tc_work_tolerance(r->w))
            return TOPOCAD_OK;
        last_t = c->t, last_miss = miss;
        c->t -= tc_clamp(miss / slope, -(next->path.to - next->path.from),
                         next->path.to - next->path.from);
    }
    return tc_work_refuse(r->w, "the round finds no end on the next edge",
                          r->old->vertices.at[vertex]);
}

static topocad_status stop_on_round(const rounder *r, const tc_contact contacts[2], int64_t face,
                                    tc_vec vertex, corner *c)
{
    const tc_face *third = tc_work_face(r->old, face_beyond(&r->old->edges.at[c->next], face));
    tc_contact three[] = {contacts[0], contacts[1], tc_contact_at(third, vertex, contacts->wanted)};
    c->centre = vertex;
    if (distance_of(r->rounds[c->next]) != contacts->wanted)
        return tc_work_refuse(
            r->w, "an inner and an outer edge must be rounded one after the other; they meet",
            vertex);
    return tc_meet(three, 3, 1e-7, &c->centre) <= tc_work_tolerance(r->w)
               ? TOPOCAD_OK
               : tc_work_refuse(r->w, too_large, vertex);
}

static topocad_status find_corners(const rounder *r, int64_t number, int end)
{
    const tc_sheet_edge *edges = r->old->edges.at, *edge = &edges[number];
    const int64_t vertex = edge->ends[end];
    round_edge *own = r->rounds[number];
    const tc_contact *contacts = own->spine.hints[end ? TC_SEAM_HINTS - 1 : 0];
    corner *corners = own->corners[end];
    for (int side = 0; side < 2; side++) {
        corner *c = &corners[side];
        for (int64_t i = 0; i < 2 * r->old->edges.count; i++)
            if (i / 2 != number && edges[i / 2].faces[i % 2] == edge->faces[side] &&
                (edges[i / 2].ends[0] == vertex || edges[i / 2].ends[1] == vertex))
                c->next = i / 2;
        c->is_smooth = r->is_chosen[c->next] &&
                       tc_angle(tc_edge_leaving(edge, vertex),
                                tc_edge_leaving(&edges[c->next], vertex)) > TC_PI - TC_SMOOTH;
        if (!r->is_chosen[c->next])
            TC_TRY(stop_on_edge(r, contacts, side, vertex, c));
        else if (!c->is_smooth)
            TC_TRY(stop_on_round(r, contacts, edge->faces[side], r->old->vertices.at[vertex], c));
    }
    for (int side = 0; side < 2; side++) {
        corner *c = &corners[side];
        tc_contact contact = contacts[side];
        if (!r->is_chosen[c->next])
            continue;
        if (c->is_smooth)
            c->centre = corners[!side].is_smooth
                            ? tc_seam_point(&own->spine, end ? edge->path.to : edge->path.from)
                            : corners[!side].centre;
        tc_contact_move(&contact, c->centre);
        c->point = tc_add_scaled(c->centre, contact.normal, -contact.wanted);
    }
    return TOPOCAD_OK;
}

/* The ball's points on the two faces, and the one halfway. */
static void touch(const round_edge *own, double t, tc_vec *points)
{
    tc_contact contacts[2];
    const tc_vec centre = tc_seam_solve(&own->spine, t, contacts);
    for (int i = 0; i < 3; i++)
        points[i] = tc_add_scaled(centre,
                                  i < 2 ? contacts[i].normal
                                        : tc_unit(tc_add(contacts[0].normal, contacts[1].normal)),
                                  -distance_of(own));
}

static void ball_arc(const void *data, double share, tc_vec *points)
{
    const round_edge *own = data;
    touch(own, own->range.from + share * (own->range.to - own->range.from), points);
}

typedef struct {
    const round_edge *own;
    int side;
} track;

static tc_vec track_point(const void *data, double t)
{
    tc_vec points[3];
    touch(((const track *)data)->own, t, points);
    return points[((const track *)data)->side];
}

/* `towards` is the way from the centre to the middle of the face. */
static topocad_status add_ball(const rounder *r, tc_vec centre, tc_vec towards, tc_vec axis,
                               double distance, int64_t *face)
{
    const tc_vec middle = tc_add_scaled(centre, tc_unit(towards), r->radius);
    return tc_work_add_face(r->w,
                            tc_surface_torus(tc_frame_facing(centre, axis, middle), 0, r->radius),
                            middle, tc_scale(towards, -distance), face);
}

/* Round an earlier round of the same radius, the ball turns on the spot. */
static topocad_status add_turning_ball(const rounder *r, const tc_sheet_edge *edge, round_edge *own)
{
    const tc_contact *contacts = own->spine.hints[TC_SEAM_HINTS / 2];
    const tc_vec centre = own->corners[0][0].centre,
                 towards =
                     tc_scale(tc_add(contacts[0].normal, contacts[1].normal), -distance_of(own));
    const int still =
        tc_distance(own->corners[0][1].point, own->corners[1][1].point) <= tc_work_reach(r->w);
    const bool is_wide =
        tc_distance(own->corners[0][!still].point, own->corners[1][!still].point) > 1.7 * r->radius;
    TC_TRY(add_ball(r, centre, towards,
                    is_wide ? contacts[still].normal : tc_perpendicular(towards), distance_of(own),
                    &own->face));
    const tc_path arc =
        tc_arc_through(own->corners[0][!still].point,
                       tc_add_scaled(centre, contacts[!still].normal, -distance_of(own)),
                       own->corners[1][!still].point);
    if (!(arc.a < 2 * r->radius))
        return tc_work_refuse(r->w, too_large, tc_edge_at(edge, 0.5, NULL));
    return tc_work_add_rail(
        r->w, &(tc_rail){.at = tc_path_point, .data = &arc, .from = arc.from, .to = arc.to},
        still ? edge->faces[0] : own->face, still ? own->face : edge->faces[1]);
}

static topocad_status add_round_face(const rounder *r, round_edge *own)
{
    const double tolerance = tc_work_tolerance(r->w);
    const tc_vec centre = tc_rail_at(&own->range, 0.5);
    tc_vec points[3];
    tc_path spine;
    tc_surface surface;
    ball_arc(own, 0.5, points);
    if (tc_rail_recognise(&own->range, tolerance, &spine)) {
        surface =
            spine.kind == TC_PATH_LINE
                ? tc_surface_cone(tc_frame_facing(centre, spine.frame.x, points[2]), r->radius, 0)
                : tc_surface_torus(tc_frame_facing(spine.frame.origin, spine.frame.z, centre),
                                   spine.a, r->radius);
    } else {
        /* A slanted end may bulge past both of its corners. */
        const double margin =
            0.3 * tc_least(r->radius / tc_distance(centre, tc_rail_at(&own->range, 0)) / 2, 1) *
            (own->range.to - own->range.from);
        for (int end = 0; end < 2; end++)
            if (!own->corners[end][0].is_smooth && !own->corners[end][1].is_smooth &&
                tc_distance(own->corners[end][0].centre, own->corners[end][1].centre) > tolerance)
                *(end ? &own->range.to : &own->range.from) += end ? margin : -margin;
        TC_TRY(tc_rungs_fit(r->w->arena, &(tc_rungs){ball_arc, own, 3}, tolerance, &surface));
    }
    return tc_work_add_face(r->w, surface, points[2],
                            tc_scale(tc_sub(centre, points[2]), distance_of(own)), &own->face);
}

static topocad_status add_round(const rounder *r, int64_t number)
{
    const tc_sheet_edge *edge = &r->old->edges.at[number];
    round_edge *own = r->rounds[number];
    const track tracks[] = {{own, 0}, {own, 1}};
    tc_rail rails[2];
    tc_vec place;
    if (tc_distance(own->corners[0][0].centre, own->corners[1][0].centre) +
            tc_distance(own->corners[0][1].centre, own->corners[1][1].centre) <=
        tc_work_reach(r->w))
        return add_turning_ball(r, edge, own);
    for (int side = 0; side < 2; side++) {
        rails[side] = (tc_rail){
            .at = track_point, .data = &tracks[side], .from = edge->path.from, .to = edge->path.to};
        if (!tc_rail_span(&rails[side], own->corners[0][side].point, own->corners[1][side].point,
                          &edge->path, &place))
            return tc_work_refuse(r->w, too_large, place);
    }
    own->range = (tc_rail){.at = tc_seam_point,
                           .data = &own->spine,
                           .from = tc_least(rails[0].from, rails[1].from),
                           .to = tc_greatest(rails[0].to, rails[1].to)};
    TC_TRY(add_round_face(r, own));
    TC_TRY(tc_work_add_rail(r->w, &rails[0], edge->faces[0], own->face));
    return tc_work_add_rail(r->w, &rails[1], own->face, edge->faces[1]);
}

/* The way across the end of a round, from one corner to the other, where it meets a surface. */
typedef struct {
    const corner *from, *to;
    tc_contact contacts[2];
    int count;
} crossing;

static tc_vec crossing_point(const void *data, double share)
{
    crossing c = *(const crossing *)data;
    const tc_vec a = tc_sub(c.from->point, c.from->centre), b = tc_sub(c.to->point, c.to->centre);
    const double angle = tc_angle(a, b);
    tc_vec point = tc_add_scaled(tc_add_scaled(tc_lerp(c.from->centre, c.to->centre, share), a,
                                               sin((1 - share) * angle) / sin(angle)),
                                 b, sin(share * angle) / sin(angle));
    if (c.count > 0 && share > 0 && share < 1)
        tc_meet(c.contacts, c.count, 1e-7, &point);
    return point;
}

static topocad_status add_corner_ball(const rounder *r, int64_t vertex, const round_edge *own,
                                      tc_vec centre)
{
    tc_vec towards = {{0}};
    for (int64_t i = 0; i < 4 * r->old->edges.count; i++)
        if (r->is_chosen[i / 4] && r->old->edges.at[i / 4].ends[i % 4 / 2] == vertex)
            towards =
                tc_add(towards, tc_sub(r->rounds[i / 4]->corners[i % 4 / 2][i % 2].point, centre));
    return add_ball(r, centre, towards, tc_perpendicular(towards), distance_of(own),
                    &r->balls[vertex]);
}

static topocad_status close_end(const rounder *r, int64_t number, int end)
{
    const tc_sheet_edge *edges = r->old->edges.at, *edge = &edges[number];
    const round_edge *own = r->rounds[number];
    const corner *corners = own->corners[end];
    const int64_t vertex = edge->ends[end];
    const int rounded = r->is_chosen[corners[0].next] + r->is_chosen[corners[1].next];
    const bool is_arc = tc_distance(corners[0].centre, corners[1].centre) <= tc_work_reach(r->w);
    const tc_vec middle = tc_lerp(corners[0].point, corners[1].point, 0.5);
    crossing c = {.from = &corners[end], .to = &corners[!end]};
    int64_t beyond = face_beyond(&edges[corners[0].next], edge->faces[0]);
    const tc_face cut = {.surface = tc_surface_plane(
                             middle, tc_unit(tc_triangle_normal(corners[0].point, corners[1].point,
                                                                r->old->vertices.at[vertex])))};
    const tc_face *other = is_arc ? NULL : &cut;
    if (rounded > 0 || beyond != face_beyond(&edges[corners[1].next], edge->faces[1]))
        beyond = TC_NO_FACE;
    if (beyond >= 0) {
        other = tc_work_face(r->w, beyond);
    } else if (rounded == 2 && !corners[0].is_smooth && !corners[1].is_smooth) {
        if (!r->balls[vertex])
            TC_TRY(add_corner_ball(r, vertex, own, corners[0].centre));
        beyond = r->balls[vertex];
    } else if (rounded == 1 && !is_arc) {
        other = tc_work_face(r->w, r->rounds[corners[r->is_chosen[corners[1].next]].next]->face);
    }
    for (; other && c.count < 2; c.count++)
        c.contacts[c.count] =
            tc_contact_at(c.count ? other : tc_work_face(r->w, own->face), middle, 0);
    return tc_work_add_rail(r->w, &(tc_rail){.at = crossing_point, .data = &c, .to = 1}, own->face,
                            beyond);
}

/* Two rounds that end on one edge from its two sides must end together. */
static topocad_status check_trim(const rounder *r, const corner *c, int end)
{
    const int64_t known = r->w->edges.at[c->next].ends[end];
    if (known < r->old->vertices.count ||
        tc_distance(r->w->vertices.at[known], c->point) <= tc_work_reach(r->w))
        return TOPOCAD_OK;
    return tc_work_refuse(
        r->w, "rounds of different widths would meet; first round the edge between them,",
        c->point);
}

/* Moves the ends of the edges that stay. */
static topocad_status trim_neighbours(const rounder *r, int64_t number)
{
    for (int i = 0; i < 4; i++) {
        const corner *c = &r->rounds[number]->corners[i / 2][i % 2];
        tc_sheet_edge *next = &r->w->edges.at[c->next];
        const int end = r->old->edges.at[c->next].ends[1] == r->old->edges.at[number].ends[i / 2];
        if (r->is_chosen[c->next])
            continue;
        TC_TRY(check_trim(r, c, end));
        *(end ? &next->path.to : &next->path.from) = c->t;
        TC_TRY(tc_work_add_vertex(r->w, c->point, &next->ends[end]));
        if (next->path.from > next->path.to &&
            tc_distance(tc_path_start(&next->path), tc_path_end(&next->path)) > tc_work_reach(r->w))
            return tc_work_refuse(r->w, too_large,
                                  r->old->vertices.at[r->old->edges.at[number].ends[i / 2]]);
    }
    r->w->edges.at[number].faces[0] = r->w->edges.at[number].faces[1] = TC_NO_FACE;
    return TOPOCAD_OK;
}

static topocad_status begin_round(const rounder *r, const tc_sheet_edge *edge, round_edge *own)
{
    tc_vec tangent;
    const tc_vec point = tc_edge_at(edge, 0.5, &tangent);
    const bool is_convex = tc_dot(tc_cross(tc_work_normal(r->old, edge->faces[0], point),
                                           tc_work_normal(r->old, edge->faces[1], point)),
                                  tangent) > 0;
    tc_seam_begin(&own->spine, &edge->path, tc_work_face(r->old, edge->faces[0]),
                  tc_work_face(r->old, edge->faces[1]), is_convex ? -r->radius : r->radius);
    for (int i = 0; i < TC_SEAM_HINTS; i++)
        if (tc_angle(own->spine.hints[i][0].normal, own->spine.hints[i][1].normal) < TC_SMOOTH)
            return tc_work_refuse(r->w, "the edge is too blunt to round",
                                  tc_edge_at(edge, i / (TC_SEAM_HINTS - 1.0), NULL));
    return TOPOCAD_OK;
}

topocad_status tc_work_round(tc_work *w, const bool *is_chosen, double radius)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    tc_work old;
    tc_indices chosen = {0};
    rounder r = {.w = w, .old = &old, .is_chosen = is_chosen, .radius = radius};
    TC_TRY(tc_work_copy(scratch, w, &old));
    TC_NEW(scratch, r.rounds, old.edges.count);
    TC_NEW(scratch, r.balls, old.vertices.count);
    for (int64_t i = 0; i < old.edges.count; i++)
        if (is_chosen[i]) {
            TC_PUSH(scratch, chosen, i);
            TC_NEW(scratch, r.rounds[i], 1);
            TC_TRY(begin_round(&r, &old.edges.at[i], r.rounds[i]));
        }
    for (int64_t i = 0; i < 2 * chosen.count; i++)
        TC_TRY(find_corners(&r, chosen.at[i / 2], (int)(i % 2)));
    for (int64_t i = 0; i < chosen.count; i++) {
        TC_TRY(trim_neighbours(&r, chosen.at[i]));
        TC_TRY(add_round(&r, chosen.at[i]));
    }
    for (int64_t i = 0; i < 2 * chosen.count; i++)
        TC_TRY(close_end(&r, chosen.at[i / 2], (int)(i % 2)));
    return TOPOCAD_OK;
}
