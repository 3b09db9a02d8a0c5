/* Cutting a chart open. The cut runs from vertex to vertex, so that no edge needs a new one, and
 * passes through whatever holes lie in its way. */
#include "geom/planar.h"
#include "shape/chart.h"

#include <inttypes.h>

typedef struct {
    tc_arena *arena;
    tc_wireframe *wireframe;
    tc_chart *chart;
} unroller;

/* Rises from ring 0 towards ring 1. */
static double height_of(const tc_chart *chart, tc_vec uv) { return chart->axis ? -uv.x : uv.y; }

/* How far a ring runs along the axis as it passes a station. It runs forwards over the top of a
 * hole, which tells apart the two lips of a slit. */
static double run_at(const tc_chart *chart, const tc_ring *ring, int64_t station)
{
    const tc_vec before = station > 0
                              ? tc_ring_uv(ring, station - 1)
                              : tc_sub(tc_ring_uv(ring, ring->stations.count - 1), ring->shift);
    return tc_ring_uv(ring, station + 1).at[chart->axis] - before.at[chart->axis];
}

static int64_t highest(const tc_chart *chart, const tc_ring *ring, int64_t first, int64_t count)
{
    int64_t best = first;
    for (int64_t i = first; i < first + count; i++) {
        const double rise =
            height_of(chart, tc_ring_uv(ring, i)) - height_of(chart, tc_ring_uv(ring, best));
        if (ring->stations.at[i].vertex == ring->stations.at[best].vertex && fabs(rise) < 1e-9
                ? run_at(chart, ring, i) > run_at(chart, ring, best)
                : rise > 0)
            best = i;
    }
    return best;
}

typedef struct {
    int64_t ring, station;
} landing;

/* The nearer end of the first chord straight above `uv`. Its ring is 0 if there is none. */
static landing look_up(const tc_chart *chart, tc_vec uv)
{
    const int axis = chart->axis;
    const double period = chart->face->surface.period[axis];
    double lowest = INFINITY;
    landing found = {0};
    for (int64_t number = 1; number < chart->rings.count; number++) {
        const tc_ring *ring = &chart->rings.at[number];
        for (int64_t i = 0; i < ring->stations.count; i++) {
            const tc_vec a = tc_ring_uv(ring, i), b = tc_ring_uv(ring, i + 1);
            const double aside = tc_unwrap(uv.at[axis], period, a.at[axis]) - a.at[axis],
                         run = b.at[axis] - a.at[axis];
            /* The tip of a slit, or a lone vertex, has no chord that faces down. */
            const bool is_tip = fabs(aside) < 1e-7 * period && fabs(run) < 1e-7 * period;
            const double share = is_tip ? 0 : aside / run,
                         height = height_of(chart, tc_lerp(a, b, share));
            if ((is_tip || run < 0) && fabs(share - 0.5) < 0.5 + 1e-9 &&
                height > height_of(chart, uv) && height < lowest) {
                lowest = height;
                found = (landing){number, (i + (share > 0.5)) % ring->stations.count};
            }
        }
    }
    return found;
}

static topocad_status append(const unroller *u, tc_ring *ring, tc_station station, tc_vec shift)
{
    station.uv = tc_add(station.uv, shift);
    TC_PUSH(u->arena, ring->stations, station);
    return TOPOCAD_OK;
}

/* Adds the stations strictly between two. */
static topocad_status add_bridge(const unroller *u, tc_ring *ring, tc_vec from, tc_vec to)
{
    const int steps = tc_chart_steps(u->chart, from, to, u->wireframe);
    for (int i = 1; i < steps; i++) {
        tc_station station = {.uv = tc_lerp(from, to, (double)i / steps)};
        TC_TRY(tc_wireframe_add_vertex(u->wireframe,
                                       tc_surface_at(&u->chart->face->surface, station.uv).point,
                                       &station.vertex));
        TC_PUSH(u->arena, ring->stations, station);
    }
    return TOPOCAD_OK;
}

/* Makes ring 0 leave at station `*at`, go round another ring, and come back over the same bridge.
 * Moves `*at` to the top of that other ring. */
static topocad_status splice(const unroller *u, int64_t *at, landing there)
{
    const int axis = u->chart->axis;
    tc_ring *own = &u->chart->rings.at[0], *other = &u->chart->rings.at[there.ring];
    tc_ring joined = {.shift = tc_add(own->shift, other->shift)};
    const int64_t count = other->stations.count;
    const tc_vec here = tc_ring_uv(own, *at), none = {{0}};
    tc_vec by = none;
    by.at[axis] = tc_unwrap(0, u->chart->face->surface.period[axis],
                            here.at[axis] - tc_ring_uv(other, there.station).at[axis]);
    tc_ring_move(other, by);
    for (int64_t i = 0; i <= *at; i++)
        TC_TRY(append(u, &joined, own->stations.at[i], none));
    TC_TRY(add_bridge(u, &joined, here, tc_ring_uv(other, there.station)));
    const int64_t arrival = joined.stations.count;
    for (int64_t i = there.station; i <= there.station + count; i++)
        TC_TRY(append(u, &joined, other->stations.at[i % count], i < count ? none : other->shift));
    for (int64_t i = arrival - 1; i > *at; i--)
        TC_TRY(append(u, &joined, joined.stations.at[i], other->shift));
    for (int64_t i = *at; i < own->stations.count; i++)
        TC_TRY(append(u, &joined, own->stations.at[i], other->shift));
    *at = highest(u->chart, &joined, arrival, count);
    *own = joined;
    *other = u->chart->rings.at[--u->chart->rings.count];
    return TOPOCAD_OK;
}

/* On a torus, moves the holes into the period between the rims. */
static void gather_holes(tc_chart *chart)
{
    const int across = !chart->axis;
    const tc_vec middle = tc_box_centre(
        tc_box_union(tc_ring_box(&chart->rings.at[0]), tc_ring_box(&chart->rings.at[1])));
    for (int64_t i = 2; i < chart->rings.count; i++) {
        tc_vec by = {{0}};
        by.at[across] =
            tc_unwrap(0, chart->face->surface.period[across],
                      middle.at[across] - tc_ring_uv(&chart->rings.at[i], 0).at[across]);
        tc_ring_move(&chart->rings.at[i], by);
    }
}

static topocad_status cut_open(const unroller *u)
{
    tc_chart *chart = u->chart;
    const tc_ring *rim = &chart->rings.at[0];
    gather_holes(chart);
    for (int64_t at = highest(chart, rim, 0, rim->stations.count); tc_length(rim->shift) > 0;) {
        const landing there = look_up(chart, tc_ring_uv(rim, at));
        if (there.ring == 0)
            return TC_FAIL(u->arena->ctx, GEOMETRY, "the rims of face #%" PRId64 " cross",
                           chart->face->id);
        TC_TRY(splice(u, &at, there));
    }
    chart->axis = -1;
    return TOPOCAD_OK;
}

static bool encloses(const tc_ring *ring, tc_vec uv)
{
    int winding = 0;
    for (int64_t i = 0; i < ring->stations.count; i++)
        winding += tc_winding_step(tc_ring_uv(ring, i), tc_ring_uv(ring, i + 1), uv);
    return winding != 0;
}

/* A thread's outline winds through many periods, so each that the outline's box meets is tried. */
static void move_inside(tc_ring *hole, const tc_ring *outline, const double period[2])
{
    const tc_box box = tc_ring_box(outline);
    const tc_vec own = tc_lerp(tc_ring_uv(hole, 0), tc_ring_uv(hole, 1), 0.5);
    int periods[2];
    for (int axis = 0; axis < 2; axis++)
        periods[axis] =
            period[axis] > 0 ? (int)ceil((box.high.at[axis] - box.low.at[axis]) / period[axis]) : 1;
    for (int i = 0; i < periods[0] * periods[1]; i++) {
        const int turns[] = {i % periods[0], i / periods[0]};
        tc_vec by = {{0}};
        for (int axis = 0; axis < 2; axis++)
            by.at[axis] =
                tc_unwrap(0, period[axis],
                          box.low.at[axis] + (turns[axis] + 0.5) * period[axis] - own.at[axis]);
        if (encloses(outline, tc_add(own, by))) {
            tc_ring_move(hole, by);
            return;
        }
    }
}

topocad_status tc_chart_unroll(tc_arena *arena, tc_wireframe *wireframe, tc_chart *chart)
{
    const double *period = chart->face->surface.period;
    if (period[0] + period[1] == 0)
        return TOPOCAD_OK;
    if (chart->axis >= 0)
        TC_TRY(cut_open(&(unroller){arena, wireframe, chart}));
    tc_ring *const rings = chart->rings.at, *outline = rings;
    double largest = 0;
    for (tc_ring *ring = rings; ring < rings + chart->rings.count; ring++)
        if (fabs(tc_ring_area(ring)) > largest)
            outline = ring, largest = fabs(tc_ring_area(ring));
    for (tc_ring *ring = rings; ring < rings + chart->rings.count; ring++)
        if (ring != outline)
            move_inside(ring, outline, period);
    return TOPOCAD_OK;
}
