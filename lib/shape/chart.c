/* Files give loops in space only, with or without seams, and say nothing of poles. Following a
 * loop through the parameters by continuity recovers both. */
#include "shape/chart.h"

#include "core/containers.h"

#include <inttypes.h>

typedef struct {
    tc_arena *arena;
    tc_wireframe *wireframe;
    tc_chart *chart;
    const tc_surface *surface;
    tc_poles poles;
    TC_LIST(tc_station) stops; /* of the loop in hand, not yet located */
} tracer;

double tc_ring_area(const tc_ring *ring)
{
    const int axis = ring->shift.y != 0;
    double area = 0;
    for (int64_t i = 0; i < ring->stations.count; i++) {
        const tc_vec a = tc_ring_uv(ring, i), b = tc_ring_uv(ring, i + 1);
        area += (a.at[!axis] + b.at[!axis]) / 2 * (b.at[axis] - a.at[axis]);
    }
    return axis ? area : -area;
}

tc_box tc_ring_box(const tc_ring *ring)
{
    tc_box box = tc_box_empty();
    for (int64_t i = 0; i < ring->stations.count; i++)
        box = tc_box_union(box, tc_box_of(&ring->stations.at[i].uv, 1));
    return box;
}

void tc_ring_move(tc_ring *ring, tc_vec by)
{
    for (int64_t i = 0; i < ring->stations.count; i++)
        ring->stations.at[i].uv = tc_add(ring->stations.at[i].uv, by);
}

int tc_chart_steps(const tc_chart *chart, tc_vec from, tc_vec to, const tc_wireframe *wireframe)
{
    enum { SAMPLES = 16, MAX_STEPS = 1 << 14 };
    const tc_surface *surface = &chart->face->surface;
    double steps = 1;
    for (int axis = 0; axis < 2; axis++)
        if (surface->period[axis] > 0)
            steps =
                tc_greatest(steps, 8 * fabs(to.at[axis] - from.at[axis]) / surface->period[axis]);
    for (int i = 1; i < SAMPLES && wireframe && !isinf(wireframe->chord); i++) {
        tc_vec p[3];
        for (int k = 0; k < 3; k++)
            p[k] = tc_surface_at(surface, tc_lerp(from, to, (double)(i + k - 1) / SAMPLES)).point;
        /* The sag of a chord falls with the square of its length. */
        const double sag = tc_distance(p[1], tc_nearest_on_segment(p[1], p[0], p[2]));
        steps = tc_greatest(steps, SAMPLES * sqrt(sag / wireframe->chord) / 2);
        steps = tc_greatest(steps, SAMPLES * tc_distance(p[0], p[1]) / wireframe->longest);
    }
    return (int)tc_least(ceil(steps), MAX_STEPS);
}

static topocad_status list_stops(tracer *t, tc_range loop)
{
    const topocad_brep *brep = t->wireframe->brep;
    const bool is_flipped = t->chart->is_flipped;
    t->stops.count = 0;
    if (loop.count == 0 && tc_is_sheet_face(brep, t->chart->face))
        TC_PUSH(t->arena, t->stops, (tc_station){.vertex = (int32_t)loop.first});
    for (int64_t i = 0; i < loop.count; i++) {
        const tc_coedge use = brep->coedges.at[loop.first + (is_flipped ? loop.count - 1 - i : i)];
        const tc_cuts *cuts = &t->wireframe->cuts[use.edge];
        const int step = use.is_reversed != is_flipped ? -1 : 1;
        const tc_cut *cut = cuts->at + (step < 0 ? cuts->count - 1 : 0);
        for (int64_t k = 1; k < cuts->count; k++, cut += step)
            TC_PUSH(t->arena, t->stops,
                    (tc_station){.vertex = cut->vertex,
                                 .path = &brep->edges.at[use.edge].path,
                                 .from = cut->t,
                                 .to = cut[step].t});
    }
    return TOPOCAD_OK;
}

/* Stops are counted round and round. */
static tc_vec point_of(const tracer *t, int64_t stop)
{
    return t->wireframe->vertices.at[t->stops.at[stop % t->stops.count].vertex];
}

/* Adds stations from `from` up to but without `to`, all for one vertex. */
static topocad_status run_along_pole(const tracer *t, tc_ring *ring, tc_vec from, tc_vec to,
                                     int32_t vertex)
{
    const int steps = tc_same(from, to) ? 0 : 2 * tc_chart_steps(t->chart, from, to, NULL);
    for (int i = 0; i < steps; i++)
        TC_PUSH(t->arena, ring->stations,
                (tc_station){.uv = tc_lerp(from, to, (double)i / steps), .vertex = vertex});
    t->chart->anchor = from;
    return TOPOCAD_OK;
}

/* The way along a pole that keeps the face on the left. */
static int way_along(const tc_pole *pole) { return pole->axis == 1 ? -pole->side : pole->side; }

/* Arrives at a pole from `*uv`, and leaves it where the next stop lies. A loop that goes back the
 * way it came, along a seam, has gone once round. */
static topocad_status cross_pole(const tracer *t, tc_ring *ring, int64_t stop, const tc_pole *pole,
                                 tc_vec *uv)
{
    const int along = !pole->axis;
    const double period = t->surface->period[along];
    tc_station leaving = t->stops.at[stop % t->stops.count];
    int64_t next = stop + 1;
    while (tc_pole_at(&t->poles, point_of(t, next)))
        next++;
    uv->at[pole->axis] = pole->at;
    leaving.uv = *uv;
    leaving.uv.at[along] =
        tc_unwrap(tc_surface_locate(t->surface, point_of(t, next), NULL).at[along], period,
                  uv->at[along] + way_along(pole) * period * (0.5 + 1e-7));
    if (next > stop + 1) /* a tiny edge comes first */
        leaving.uv.at[along] = uv->at[along];
    TC_TRY(run_along_pole(t, ring, *uv, leaving.uv, leaving.vertex));
    TC_PUSH(t->arena, ring->stations, leaving);
    *uv = leaving.uv;
    return TOPOCAD_OK;
}

static topocad_status trace_curved(const tracer *t, tc_ring *ring)
{
    int64_t first = 0;
    while (first < t->stops.count && tc_pole_at(&t->poles, point_of(t, first)))
        first++;
    if (first == t->stops.count)
        return TOPOCAD_OK;
    const tc_vec start = tc_surface_locate(t->surface, point_of(t, first), NULL);
    tc_vec uv = start;
    for (int64_t stop = first; stop < first + t->stops.count; stop++) {
        const tc_pole *pole = tc_pole_at(&t->poles, point_of(t, stop));
        if (pole) {
            TC_TRY(cross_pole(t, ring, stop, pole, &uv));
            continue;
        }
        tc_station station = t->stops.at[stop % t->stops.count];
        station.uv = uv =
            stop == first ? uv : tc_surface_locate(t->surface, point_of(t, stop), &uv);
        TC_PUSH(t->arena, ring->stations, station);
    }
    for (int axis = 0; axis < 2; axis++)
        ring->shift.at[axis] = tc_unwrap(0, t->surface->period[axis], uv.at[axis] - start.at[axis]);
    return TOPOCAD_OK;
}

/* The two seams of a whole torus bound nothing, and writers give them either way round. */
static bool is_all_seams(const tracer *t, tc_range loop)
{
    if (loop.count != 4)
        return false;
    const tc_coedge *uses = t->wireframe->brep->coedges.at + loop.first;
    return t->surface->period[0] > 0 && t->surface->period[1] > 0 && uses[0].edge == uses[2].edge &&
           uses[1].edge == uses[3].edge;
}

static topocad_status trace(tracer *t, tc_range loop)
{
    tc_ring ring = {0};
    TC_TRY(list_stops(t, loop));
    if (t->stops.count == 0 || is_all_seams(t, loop))
        return TOPOCAD_OK;
    TC_RESERVE(t->arena, ring.stations, t->stops.count);
    if (t->surface->kind != TC_SURFACE_PLANE)
        TC_TRY(trace_curved(t, &ring));
    else
        for (int64_t i = 0; i < t->stops.count; i++) {
            t->stops.at[i].uv = tc_project(point_of(t, i), tc_dominant_axis(t->surface->frame.z));
            TC_PUSH(t->arena, ring.stations, t->stops.at[i]);
        }
    if (ring.stations.count > 0)
        TC_PUSH(t->arena, t->chart->rings, ring);
    return TOPOCAD_OK;
}

static topocad_status refuse(const tracer *t)
{
    return TC_FAIL(t->arena->ctx, GEOMETRY,
                   "the loops of face #%" PRId64 " do not enclose a part of its surface",
                   t->chart->face->id);
}

/* A wire may end on a pole. */
static topocad_status find_pole_vertex(const tracer *t, const tc_pole *pole, int32_t *vertex)
{
    const topocad_brep *brep = t->wireframe->brep;
    const tc_range *loops = TC_FROM(brep->loops, t->chart->face->loops.first);
    for (int64_t i = 0; tc_is_sheet_face(brep, t->chart->face) && i < t->chart->face->loops.count;
         i++)
        if (loops[i].count == 0 &&
            tc_pole_at(&t->poles, brep->vertices.at[loops[i].first]) == pole) {
            *vertex = (int32_t)loops[i].first;
            return TOPOCAD_OK;
        }
    return tc_wireframe_add_vertex(t->wireframe, pole->point, vertex);
}

/* Closes the face with the pole that runs `way` along `axis`. */
static topocad_status add_cap(const tracer *t, int axis, int way)
{
    TC_EACH (const tc_pole, pole, t->poles)
        if (pole->axis != axis && way_along(pole) == way) {
            tc_ring ring = {0};
            tc_vec start = {{0}};
            int32_t vertex = 0;
            start.at[pole->axis] = pole->at;
            ring.shift.at[axis] = way * t->surface->period[axis];
            TC_TRY(find_pole_vertex(t, pole, &vertex));
            TC_TRY(run_along_pole(t, &ring, start, tc_add(start, ring.shift), vertex));
            TC_PUSH(t->arena, t->chart->rings, ring);
            return TOPOCAD_OK;
        }
    return refuse(t);
}

static bool is_clear_of_holes(const tracer *t, double v)
{
    for (int64_t i = 0; i < t->chart->rings.count; i++) {
        const tc_box box = tc_ring_box(&t->chart->rings.at[i]);
        const double middle = tc_box_centre(box).y;
        if (fabs(tc_unwrap(v, t->surface->period[1], middle) - middle) <
            1.05 * (box.high.y - middle))
            return false;
    }
    return true;
}

/* Slits a whole torus along a circle that misses its holes. Both lips share their vertices. */
static topocad_status add_slit(const tracer *t)
{
    enum { TRIES = 64 };
    const double *period = t->surface->period;
    tc_ring low = {.shift = {{period[0], 0, 0}}}, high = {.shift = {{-period[0], 0, 0}}};
    tc_vec start = {{0}};
    for (int tried = 1; !is_clear_of_holes(t, start.y); tried++) {
        if (tried == TRIES)
            return refuse(t);
        start.y = period[1] * tried / TRIES;
    }
    const int steps = tc_chart_steps(t->chart, start, tc_add(start, low.shift), t->wireframe);
    for (int i = 0; i < steps; i++) {
        tc_station station = {.uv = tc_add_scaled(start, low.shift, (double)i / steps)};
        TC_TRY(tc_wireframe_add_vertex(t->wireframe, tc_surface_at(t->surface, station.uv).point,
                                       &station.vertex));
        TC_PUSH(t->arena, low.stations, station);
    }
    for (int i = steps; i-- > 0;)
        TC_PUSH(t->arena, high.stations, low.stations.at[i]);
    tc_ring_move(&high, tc_xyz(0, period[1], 0));
    TC_PUSH(t->arena, t->chart->rings, low);
    TC_PUSH(t->arena, t->chart->rings, high);
    return TOPOCAD_OK;
}

/* Adds the rims that a closed surface has without any edge. */
static topocad_status add_missing_rings(const tracer *t)
{
    const double *period = t->surface->period;
    tc_vec shift = {{0}};
    double area = 0;
    for (int64_t i = 0; i < t->chart->rings.count; i++) {
        const tc_ring *ring = &t->chart->rings.at[i];
        shift = tc_add(shift, ring->shift);
        area += tc_length(ring->shift) > 0 ? INFINITY : tc_ring_area(ring);
    }
    if (tc_length(shift) > 0)
        return add_cap(t, shift.x == 0, shift.x + shift.y > 0 ? -1 : 1);
    if (area > 0)
        return TOPOCAD_OK;
    if (period[0] > 0 && period[1] > 0)
        return add_slit(t);
    if (t->poles.count < 2 || period[0] + period[1] == 0)
        return t->chart->rings.count > 0 ? TOPOCAD_OK : refuse(t);
    TC_TRY(add_cap(t, period[0] == 0, 1));
    return add_cap(t, period[0] == 0, -1);
}

static topocad_status put_rims_first(const tracer *t)
{
    tc_chart *chart = t->chart;
    tc_ring *rings = chart->rings.at;
    int64_t rims = 0;
    for (int place = 0; place < 2; place++)
        for (int64_t i = place; i < chart->rings.count; i++)
            if ((rings[i].shift.x + rings[i].shift.y) * (place ? -1 : 1) > 0) {
                const tc_ring displaced = rings[place];
                rings[place] = rings[i];
                rings[i] = displaced;
                rims++;
            }
    if (rims == 0)
        return TOPOCAD_OK;
    if (rims != 2 || rings[0].shift.x * rings[0].shift.y != 0 ||
        tc_length(tc_add(rings[0].shift, rings[1].shift)) > 0)
        return refuse(t);
    /* On a torus, the second rim belongs within one period to the left of the first. */
    const int axis = chart->axis = rings[0].shift.x == 0;
    const double period = t->surface->period[!axis],
                 width =
                     (tc_ring_area(&rings[0]) + tc_ring_area(&rings[1])) / t->surface->period[axis];
    tc_vec by = {{0}};
    by.at[!axis] = (tc_unwrap(width, period, period * (0.5 + 1e-7)) - width) * (axis ? -1 : 1);
    tc_ring_move(&rings[1], by);
    return TOPOCAD_OK;
}

topocad_status tc_chart_create(tc_arena *arena, tc_wireframe *wireframe, const tc_face *face,
                               tc_chart *chart)
{
    tracer t = {.arena = arena,
                .wireframe = wireframe,
                .chart = chart,
                .surface = &face->surface,
                .poles = tc_face_poles(wireframe, face)};
    *chart = (tc_chart){
        .face = face, .axis = -1, .anchor = {{NAN, 0, 0}}, .is_flipped = face->is_reversed};
    if (face->surface.kind == TC_SURFACE_PLANE)
        chart->is_flipped ^= face->surface.frame.z.at[tc_dominant_axis(face->surface.frame.z)] < 0;
    for (int64_t loop = face->loops.first; loop < tc_range_end(face->loops); loop++)
        TC_TRY(trace(&t, wireframe->brep->loops.at[loop]));
    TC_TRY(add_missing_rings(&t));
    if (chart->rings.count == 0)
        return refuse(&t);
    if (isnan(chart->anchor.x))
        chart->anchor = tc_ring_uv(&chart->rings.at[0], 0);
    return put_rims_first(&t);
}
