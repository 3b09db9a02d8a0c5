/* A chart is triangulated, stretched so that the surface bends equally along both axes. Sides that
 * leave the surface are then halved, and it is triangulated again, until none does. */
#include "shape/fill.h"

#include "core/context.h"
#include "geom/triangulate.h"
#include "shape/mesh.h"

#include <inttypes.h>

typedef struct {
    tc_vec uv, point; /* the point on the surface, which an edge's vertex may miss a little */
    int32_t vertex;   /* -1 inside the face, until it is final */
} node;

typedef struct {
    tc_arena *scratch;
    tc_filling *filling;
    tc_chart chart;
    const tc_surface *surface;
    tc_box box;
    tc_vec stretch;
    TC_LIST(node) nodes;
    tc_points flat; /* of each node */
    tc_links borders;
    tc_triangles triangles;
    tc_map checked; /* pairs of nodes that are a border, or have passed the test */
    bool is_curved;
} filler;

topocad_status tc_filling_add(tc_filling *filling, int32_t face, tc_triangle triangle)
{
    tc_arena *arena = filling->wireframe->arena;
    TC_TRY(tc_check_mesh_size(arena->ctx, 0, filling->triangles.count + 1));
    TC_PUSH(arena, filling->triangles, triangle);
    TC_PUSH(arena, filling->faces, face);
    return TOPOCAD_OK;
}

static tc_vec in_box(const filler *f, double u, double v)
{
    const tc_vec size = tc_sub(f->box.high, f->box.low);
    return tc_add(f->box.low, tc_xyz(u * size.x, v * size.y, 0));
}

/* One unit of the stretched chart is about the longest chord allowed. */
static tc_vec stretch_of(const filler *f)
{
    enum { SAMPLES = 4 };
    tc_vec stretch = {{0}};
    for (int axis = 0; axis < 2; axis++) {
        const double width = f->box.high.at[axis] - f->box.low.at[axis];
        double bend = 0;
        for (int i = 0; i < SAMPLES; i++)
            for (int j = 0; j < SAMPLES; j++) {
                const tc_vec uv = in_box(f, (i + 0.5) / SAMPLES, (j + 0.5) / SAMPLES);
                tc_vec beside = uv;
                beside.at[axis] += width / 64;
                const tc_vec change = tc_sub(tc_surface_at(f->surface, beside).slope[axis],
                                             tc_surface_at(f->surface, uv).slope[axis]);
                bend += fabs(tc_dot(change, tc_surface_normal(f->surface, uv))) * 64 / width /
                        (SAMPLES * SAMPLES);
            }
        const double turns = f->surface->period[axis] > 0 ? 12 / f->surface->period[axis] : 0;
        stretch.at[axis] =
            tc_greatest(sqrt(bend / (8 * f->filling->wireframe->chord)), turns) + 0.25 / width;
    }
    return stretch;
}

static tc_vec stretched(const filler *f, tc_vec uv)
{
    return tc_xyz(uv.x * f->stretch.x, uv.y * f->stretch.y, 0);
}

static topocad_status add_node(filler *f, tc_vec uv, int32_t vertex)
{
    TC_PUSH(f->scratch, f->nodes,
            (node){uv, f->is_curved ? tc_surface_at(f->surface, uv).point : uv, vertex});
    TC_PUSH(f->scratch, f->flat, stretched(f, uv));
    return TOPOCAD_OK;
}

/* Where loops share a vertex, and not across a seam, they share its node. */
static topocad_status find_node(filler *f, tc_map *latest, const tc_station *station,
                                int32_t *number)
{
    const int64_t known = tc_map_get(latest, station->vertex);
    const tc_vec gap = known < 0 ? station->uv : tc_sub(f->nodes.at[known].uv, station->uv),
                 size = tc_sub(f->box.high, f->box.low);
    *number = (int32_t)known;
    if (known >= 0 && fabs(gap.x) <= 1e-6 * size.x && fabs(gap.y) <= 1e-6 * size.y)
        return TOPOCAD_OK;
    *number = (int32_t)f->nodes.count;
    TC_TRY(tc_map_put(f->scratch, latest, station->vertex, *number));
    return add_node(f, station->uv, station->vertex);
}

/* A slit, walked there and back, bounds nothing. */
static topocad_status add_border(filler *f, int32_t from, int32_t to)
{
    const int64_t twin = tc_map_get(&f->checked, tc_span_key(from, to));
    if (twin >= 0)
        f->borders.at[twin].to = f->borders.at[twin].from;
    TC_TRY(tc_map_put(f->scratch, &f->checked, tc_span_key(from, to), f->borders.count));
    TC_PUSH(f->scratch, f->borders, (tc_link){from, twin >= 0 ? from : to});
    return TOPOCAD_OK;
}

static topocad_status add_borders(filler *f)
{
    tc_map latest = {0};
    for (const tc_ring *ring = f->chart.rings.at; ring < f->chart.rings.at + f->chart.rings.count;
         ring++) {
        int32_t first = 0, last = 0, next = 0;
        for (int64_t i = 0; i < ring->stations.count; i++, last = next) {
            TC_TRY(find_node(f, &latest, &ring->stations.at[i], &next));
            if (i == 0)
                first = next;
            else
                TC_TRY(add_border(f, last, next));
        }
        TC_TRY(add_border(f, last, first));
    }
    int64_t kept = 0;
    for (int64_t i = 0; i < f->borders.count; i++)
        if (f->borders.at[i].from != f->borders.at[i].to)
            f->borders.at[kept++] = f->borders.at[i];
    f->borders.count = kept;
    return TOPOCAD_OK;
}

/* Moves the borders out of the face, so that holes shrink and the outline grows. */
static topocad_status loosen(filler *f, double slack)
{
    const tc_vec *before = NULL;
    TC_NEW_COPY(f->scratch, before, f->flat.at, f->flat.count);
    for (const tc_link *link = f->borders.at; link < f->borders.at + f->borders.count; link++) {
        const tc_vec along = tc_sub(before[link->to], before[link->from]),
                     outwards = tc_xyz(along.y, -along.x, 0);
        f->flat.at[link->from] = tc_add_scaled(f->flat.at[link->from], outwards, slack);
        f->flat.at[link->to] = tc_add_scaled(f->flat.at[link->to], outwards, slack);
    }
    return TOPOCAD_OK;
}

/* A doubly curved face starts with a grid. A spline may have a bump that no side crosses, so its
 * knots count too. */
static topocad_status add_grid(filler *f)
{
    enum { MAX_KNOT_LINES = 12, MAX_LINES = 1024 };
    int lines[2] = {0};
    for (int axis = 0; axis < 2; axis++) {
        const double low = f->box.low.at[axis], high = f->box.high.at[axis];
        double at = low;
        for (; at < high && lines[axis] < MAX_KNOT_LINES; lines[axis]++)
            at = tc_surface_next_break(f->surface, axis, at);
        lines[axis] =
            (int)tc_clamp((high - low) * f->stretch.at[axis] / 0.6, lines[axis], MAX_LINES);
    }
    tc_triangle *segments = NULL;
    const tc_vec *points = NULL;
    tc_soup rim;
    TC_NEW_COPY(f->scratch, points, f->flat.at, f->flat.count);
    TC_NEW_RAW(f->scratch, segments, f->borders.count);
    for (int64_t i = 0; i < f->borders.count; i++)
        segments[i] = tc_corners(f->borders.at[i].from, f->borders.at[i].to, f->borders.at[i].to);
    TC_TRY(tc_soup_build(f->scratch, points, segments, f->borders.count, &rim));
    for (int i = 0; i < lines[0]; i++)
        for (int j = 0; j < lines[1]; j++) {
            const tc_vec uv = in_box(f, (i + 0.5) / lines[0], (j + 0.5) / lines[1]);
            if (tc_soup_nearest(&rim, stretched(f, uv), 0.25).triangle < 0)
                TC_TRY(add_node(f, uv, -1));
        }
    return TOPOCAD_OK;
}

static bool leaves_surface(const filler *f, const node *a, const node *b)
{
    for (int axis = 0; axis < 2; axis++)
        if (f->surface->period[axis] > 0 &&
            fabs(a->uv.at[axis] - b->uv.at[axis]) > f->surface->period[axis] / 4.9)
            return true;
    /* The middle of a triangle on a sphere lies a third deeper than those of its sides. */
    const double allowed =
        f->filling->wireframe->chord * (f->surface->kind == TC_SURFACE_CONE ? 1.3 : 1);
    const int parts = f->surface->kind <= TC_SURFACE_TORUS ? 2 : 4;
    for (int i = 1; i < parts; i++) {
        const tc_vec uv = tc_lerp(a->uv, b->uv, (double)i / parts),
                     point = tc_surface_at(f->surface, uv).point;
        if (fabs(tc_dot(tc_sub(point, tc_nearest_on_segment(point, a->point, b->point)),
                        tc_surface_normal(f->surface, uv))) > allowed)
            return true;
    }
    return false;
}

/* A side between two edge vertices that something else joins too would make the mesh branch. */
static bool is_taken(const filler *f, const node *a, const node *b)
{
    return a->vertex >= 0 && b->vertex >= 0 &&
           tc_map_get(&f->filling->spans, tc_span_key(a->vertex, b->vertex)) >= 0;
}

/* All nodes along a pole are one vertex, and the triangles between two of them vanish. */
static bool vanishes(const filler *f, tc_triangle t)
{
    const int32_t a = f->nodes.at[t.at[0]].vertex, b = f->nodes.at[t.at[1]].vertex,
                  c = f->nodes.at[t.at[2]].vertex;
    return (a >= 0 && (a == b || a == c)) || (b >= 0 && b == c);
}

/* At most one for each triangle, as its other sides may not outlast the round. */
static topocad_status halve_long_sides(filler *f)
{
    tc_map halved = {0};
    for (const tc_triangle *t = f->triangles.at; t < f->triangles.at + f->triangles.count; t++)
        for (int k = 0; k < 3; k++) {
            const int32_t from = t->at[k], to = t->at[(k + 1) % 3];
            const node *a = &f->nodes.at[from], *b = &f->nodes.at[to];
            const int64_t key = tc_span_key(from, to);
            if (tc_map_get(&halved, key) >= 0)
                break;
            if (tc_map_get(&f->checked, key) >= 0)
                continue;
            if (!leaves_surface(f, a, b) && (vanishes(f, *t) || !is_taken(f, a, b))) {
                TC_TRY(tc_map_put(f->scratch, &f->checked, key, 0));
                continue;
            }
            const tc_vec middle = tc_lerp(f->flat.at[from], f->flat.at[to], 0.5);
            TC_TRY(tc_map_put(f->scratch, &halved, key, 0));
            TC_TRY(add_node(f, tc_lerp(a->uv, b->uv, 0.5), -1));
            f->flat.at[f->flat.count - 1] = middle;
            break;
        }
    return TOPOCAD_OK;
}

static topocad_status triangulate(filler *f)
{
    enum { MAX_ROUNDS = 40 };
    topocad_context *ctx = f->scratch->ctx;
    for (int round = 0;; round++) {
        const int64_t count = f->nodes.count;
        f->triangles.count = 0;
        const topocad_status status = tc_triangulate(f->scratch, f->flat.at, count, f->borders.at,
                                                     f->borders.count, &f->triangles);
        if (status == TOPOCAD_ERROR_GEOMETRY)
            return TC_FAIL(ctx, GEOMETRY, "the loops of face #%" PRId64 " touch or cross",
                           f->chart.face->id);
        TC_TRY(status);
        if (f->is_curved && round < MAX_ROUNDS) {
            TC_TRY(tc_progress(ctx, "tessellating",
                               (double)(f->chart.face - f->filling->wireframe->brep->faces.at) /
                                   (double)f->filling->wireframe->brep->faces.count));
            TC_TRY(halve_long_sides(f));
        }
        if (f->nodes.count == count)
            return TOPOCAD_OK;
    }
}

static topocad_status keep_triangles(filler *f, int32_t face, bool is_flipped)
{
    tc_filling *filling = f->filling;
    for (const tc_triangle *t = f->triangles.at; t < f->triangles.at + f->triangles.count; t++) {
        if (vanishes(f, *t))
            continue;
        int32_t at[3];
        for (int k = 0; k < 3; k++) {
            node *corner = &f->nodes.at[t->at[k]];
            if (corner->vertex < 0)
                TC_TRY(tc_wireframe_add_vertex(filling->wireframe, corner->point, &corner->vertex));
            at[k] = corner->vertex;
        }
        for (int k = 0; k < 3 && filling->spans.count > 0; k++)
            if (t->at[k] < f->borders.count && t->at[(k + 1) % 3] < f->borders.count)
                TC_TRY(tc_map_put(filling->wireframe->arena, &filling->spans,
                                  tc_span_key(at[k], at[(k + 1) % 3]), 0));
        TC_TRY(tc_filling_add(filling, face,
                              tc_corners(at[0], at[1 + is_flipped], at[2 - is_flipped])));
    }
    return TOPOCAD_OK;
}

topocad_status tc_fill_face(tc_filling *filling, int32_t number, double slack)
{
    TC_SCRATCH(scratch, filling->wireframe->arena->ctx);
    const tc_face *face = &filling->wireframe->brep->faces.at[number];
    filler f = {.scratch = scratch,
                .filling = filling,
                .surface = &face->surface,
                .box = tc_box_empty(),
                .is_curved = face->surface.kind != TC_SURFACE_PLANE};
    double area = 0;
    TC_TRY(tc_chart_create(scratch, filling->wireframe, face, &f.chart));
    TC_TRY(tc_chart_unroll(scratch, filling->wireframe, &f.chart));
    for (int64_t i = 0; i < f.chart.rings.count; i++) {
        f.box = tc_box_union(f.box, tc_ring_box(&f.chart.rings.at[i]));
        area += tc_ring_area(&f.chart.rings.at[i]);
    }
    f.stretch = f.is_curved ? stretch_of(&f) : tc_xyz(1, 1, 0);
    TC_TRY(add_borders(&f));
    if (slack > 0)
        TC_TRY(loosen(&f, slack));
    if (f.is_curved && face->surface.kind != TC_SURFACE_CONE &&
        face->surface.kind != TC_SURFACE_EXTRUSION)
        TC_TRY(add_grid(&f));
    TC_TRY(triangulate(&f));
    return keep_triangles(&f, number, f.chart.is_flipped != (area < 0));
}
