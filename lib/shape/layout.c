#include "shape/layout.h"

#include "core/context.h"
#include "geom/triangulate.h"
#include "shape/mesh.h"

#include <inttypes.h>

topocad_status tc_filling_add(tc_filling *filling, int32_t face, tc_triangle triangle)
{
    tc_arena *arena = filling->wireframe->arena;
    TC_TRY(tc_check_mesh_size(arena->ctx, 0, filling->triangles.count + 1));
    TC_PUSH(arena, filling->triangles, triangle);
    TC_PUSH(arena, filling->faces, face);
    return TOPOCAD_OK;
}

tc_vec tc_layout_flat(const tc_layout *f, tc_vec uv)
{
    return tc_xyz(uv.x * f->stretch.x, uv.y * f->stretch.y, 0);
}

topocad_status tc_layout_add(tc_layout *f, tc_vec uv, int32_t vertex)
{
    TC_PUSH(f->scratch, f->nodes,
            (tc_layout_node){uv, f->is_curved ? tc_surface_at(f->surface, uv).point : uv, vertex});
    TC_PUSH(f->scratch, f->flat, tc_layout_flat(f, uv));
    return TOPOCAD_OK;
}

/* Where loops share a vertex, and not across a seam, they share its node. */
static topocad_status find_node(tc_layout *f, tc_map *latest, const tc_station *station,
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
    return tc_layout_add(f, station->uv, station->vertex);
}

/* A slit, walked there and back, bounds nothing. In a sheet, other faces stand on it. */
static topocad_status add_border(tc_layout *f, int32_t from, int32_t to)
{
    const int64_t twin = tc_map_get(&f->checked, tc_span_key(from, to));
    if (twin >= 0 && from != to && tc_is_sheet_face(f->filling->wireframe->brep, f->chart.face))
        TC_PUSH(f->scratch, f->slits, (tc_link){from, to});
    if (twin >= 0)
        f->borders.at[twin].to = f->borders.at[twin].from;
    TC_TRY(tc_map_put(f->scratch, &f->checked, tc_span_key(from, to), f->borders.count));
    TC_PUSH(f->scratch, f->borders, (tc_link){from, twin >= 0 ? from : to});
    return TOPOCAD_OK;
}

static topocad_status add_borders(tc_layout *f)
{
    tc_map latest = {0};
    TC_EACH (const tc_ring, ring, f->chart.rings) {
        int32_t first = 0, last = 0, next = 0;
        for (int64_t i = 0; i < ring->stations.count; i++, last = next) {
            TC_TRY(find_node(f, &latest, &ring->stations.at[i], &next));
            if (i == 0)
                first = next;
            else
                TC_TRY(add_border(f, last, next));
        }
        TC_TRY(add_border(f, last, first));
        if (ring->stations.count == 1)
            TC_PUSH(f->scratch, f->lone_nodes, first);
    }
    int64_t kept = 0;
    for (int64_t i = 0; i < f->borders.count; i++)
        if (f->borders.at[i].from != f->borders.at[i].to)
            f->borders.at[kept++] = f->borders.at[i];
    f->borders.count = kept;
    return TOPOCAD_OK;
}

/* Moves the borders out of the face, so that holes shrink and the outline grows. */
static topocad_status loosen(tc_layout *f, double slack)
{
    const tc_vec *before = NULL;
    TC_NEW_COPY(f->scratch, before, f->flat.at, f->flat.count);
    TC_EACH (const tc_link, link, f->borders) {
        const tc_vec along = tc_sub(before[link->to], before[link->from]),
                     outwards = tc_xyz(along.y, -along.x, 0);
        f->flat.at[link->from] = tc_add_scaled(f->flat.at[link->from], outwards, slack);
        f->flat.at[link->to] = tc_add_scaled(f->flat.at[link->to], outwards, slack);
    }
    return TOPOCAD_OK;
}

topocad_status tc_layout_begin(tc_arena *scratch, tc_filling *filling, int32_t number, tc_layout *f)
{
    const tc_face *face = &filling->wireframe->brep->faces.at[number];
    double area = 0;
    *f = (tc_layout){.scratch = scratch,
                     .filling = filling,
                     .surface = &face->surface,
                     .poles = tc_face_poles(filling->wireframe, face),
                     .box = tc_box_empty(),
                     .stretch = {{1, 1, 0}},
                     .is_curved = face->surface.kind != TC_SURFACE_PLANE};
    TC_TRY(tc_chart_create(scratch, filling->wireframe, face, &f->chart));
    TC_TRY(tc_chart_unroll(scratch, filling->wireframe, &f->chart));
    for (int64_t i = 0; i < f->chart.rings.count; i++) {
        f->box = tc_box_union(f->box, tc_ring_box(&f->chart.rings.at[i]));
        area += tc_ring_area(&f->chart.rings.at[i]);
    }
    f->is_flipped = f->chart.is_flipped != (area < 0);
    return TOPOCAD_OK;
}

topocad_status tc_layout_add_borders(tc_layout *f, double slack)
{
    TC_TRY(add_borders(f));
    f->border_nodes = f->nodes.count;
    return slack > 0 ? loosen(f, slack) : TOPOCAD_OK;
}

topocad_status tc_layout_rim(const tc_layout *f, const tc_vec *points, tc_soup *rim)
{
    tc_triangles segments = {0};
    TC_NEW_COPY(f->scratch, points, points, f->border_nodes);
    for (const tc_links *links = &f->borders; links;
         links = links == &f->borders ? &f->slits : NULL)
        for (int64_t i = 0; i < links->count; i++)
            TC_PUSH(f->scratch, segments,
                    tc_corners(links->at[i].from, links->at[i].to, links->at[i].to));
    for (int64_t i = 0; i < f->lone_nodes.count; i++)
        TC_PUSH(f->scratch, segments,
                tc_corners(f->lone_nodes.at[i], f->lone_nodes.at[i], f->lone_nodes.at[i]));
    return tc_soup_build(f->scratch, points, segments.at, segments.count, rim);
}

/* Floods the triangles to the left of the borders. */
static topocad_status collect_left(tc_layout *f, const tc_delaunay *t, tc_indices *pending)
{
    bool *is_seen = NULL;
    TC_NEW(t->scratch, is_seen, t->edge_count / 3);
    while (pending->count > 0) {
        const int64_t triangle = pending->at[--pending->count] / 3;
        const tc_delaunay_edge *edges = &t->edges[3 * triangle];
        if (is_seen[triangle])
            continue;
        is_seen[triangle] = true;
        TC_PUSH(f->scratch, f->triangles,
                tc_corners(edges[0].origin, edges[1].origin, edges[2].origin));
        for (int i = 0; i < 3; i++) {
            if (edges[i].origin >= t->count)
                return TOPOCAD_ERROR_GEOMETRY;
            if (!edges[i].is_border)
                TC_PUSH(t->scratch, *pending, edges[i].twin);
        }
    }
    return TOPOCAD_OK;
}

/* The even-odd rule would take a slit for a border. */
static topocad_status triangulate_with_slits(tc_layout *f)
{
    TC_SCRATCH(scratch, f->scratch->ctx);
    tc_delaunay t = {.scratch = scratch};
    tc_indices pending = {0};
    TC_TRY(tc_delaunay_enclose(&t, f->flat.at, f->flat.count));
    TC_TRY(tc_delaunay_insert_points(&t));
    /* Flips renumber the half-edges, so they are noted in a second pass. */
    for (int pass = 0; pass < 2; pass++) {
        for (int64_t i = 0; i < f->borders.count + f->slits.count; i++) {
            const bool is_slit = i >= f->borders.count;
            const tc_link link = is_slit ? f->slits.at[i - f->borders.count] : f->borders.at[i];
            int32_t edge = 0;
            TC_TRY(tc_delaunay_advance(&t, link, &edge));
            if (tc_delaunay_head(&t, edge) != link.to)
                return TOPOCAD_ERROR_GEOMETRY;
            if (pass == 1)
                TC_PUSH(scratch, pending, edge);
            if (pass == 1 && is_slit)
                TC_PUSH(scratch, pending, t.edges[edge].twin);
        }
        if (pass == 0)
            TC_TRY(tc_delaunay_relax(&t));
    }
    return collect_left(f, &t, &pending);
}

static topocad_status triangulate_once(tc_layout *f)
{
    f->triangles.count = 0;
    const topocad_status status =
        f->slits.count > 0 ? triangulate_with_slits(f)
                           : tc_triangulate(f->scratch, f->flat.at, f->flat.count, f->borders.at,
                                            f->borders.count, &f->triangles);
    if (status == TOPOCAD_ERROR_GEOMETRY)
        return TC_FAIL(f->scratch->ctx, GEOMETRY, "the loops of face #%" PRId64 " touch or cross",
                       f->chart.face->id);
    return status;
}

/* All nodes along a pole are one vertex, and the triangles between two of them vanish. */
static bool vanishes(const tc_layout *f, tc_triangle t)
{
    const int32_t a = f->nodes.at[t.at[0]].vertex, b = f->nodes.at[t.at[1]].vertex,
                  c = f->nodes.at[t.at[2]].vertex;
    return (a >= 0 && (a == b || a == c)) || (b >= 0 && b == c);
}

/* A side between two edge vertices that something else joins too would make the mesh branch. */
static bool is_taken(const tc_layout *f, const tc_layout_node *a, const tc_layout_node *b)
{
    return a->vertex >= 0 && b->vertex >= 0 &&
           tc_map_get(&f->filling->spans, tc_span_key(a->vertex, b->vertex)) >= 0;
}

/* At most one for each triangle, as its other sides may not outlast the round. */
static topocad_status halve_long_sides(tc_layout *f, tc_side_test *is_long)
{
    tc_map halved = {0};
    TC_EACH (const tc_triangle, t, f->triangles)
        for (int k = 0; k < 3; k++) {
            const int32_t from = t->at[k], to = t->at[(k + 1) % 3];
            const tc_layout_node *a = &f->nodes.at[from], *b = &f->nodes.at[to];
            const int64_t key = tc_span_key(from, to);
            if (!is_long && tc_max(from, to) >= f->border_nodes)
                continue;
            if (tc_map_get(&halved, key) >= 0)
                break;
            if (tc_map_get(&f->checked, key) >= 0)
                continue;
            if (!(is_long && is_long(f, a, b)) && (vanishes(f, *t) || !is_taken(f, a, b))) {
                TC_TRY(tc_map_put(f->scratch, &f->checked, key, 0));
                continue;
            }
            const tc_vec middle = tc_lerp(f->flat.at[from], f->flat.at[to], 0.5);
            TC_TRY(tc_map_put(f->scratch, &halved, key, 0));
            TC_TRY(tc_layout_add(f, tc_lerp(a->uv, b->uv, 0.5), -1));
            f->flat.at[f->flat.count - 1] = middle;
            break;
        }
    return TOPOCAD_OK;
}

topocad_status tc_layout_triangulate(tc_layout *f, tc_side_test *is_long)
{
    enum { MAX_ROUNDS = 40 };
    topocad_context *ctx = f->scratch->ctx;
    for (int round = 0;; round++) {
        const int64_t count = f->nodes.count;
        TC_TRY(triangulate_once(f));
        if (f->surface->kind != TC_SURFACE_PLANE && round < MAX_ROUNDS) {
            TC_TRY(tc_progress(ctx, "tessellating",
                               (double)(f->chart.face - f->filling->wireframe->brep->faces.at) /
                                   (double)f->filling->wireframe->brep->faces.count));
            TC_TRY(halve_long_sides(f, is_long));
        }
        if (f->nodes.count == count)
            return TOPOCAD_OK;
    }
}

topocad_status tc_layout_keep(tc_layout *f)
{
    tc_filling *filling = f->filling;
    const int32_t face = (int32_t)(f->chart.face - filling->wireframe->brep->faces.at);
    TC_EACH (const tc_triangle, t, f->triangles) {
        if (vanishes(f, *t))
            continue;
        int32_t at[3];
        for (int k = 0; k < 3; k++) {
            tc_layout_node *corner = &f->nodes.at[t->at[k]];
            if (corner->vertex < 0)
                TC_TRY(tc_wireframe_add_vertex(filling->wireframe, corner->point, &corner->vertex));
            at[k] = corner->vertex;
        }
        for (int k = 0; k < 3 && filling->spans.count > 0; k++)
            if (t->at[k] < f->border_nodes && t->at[(k + 1) % 3] < f->border_nodes)
                TC_TRY(tc_map_put(filling->wireframe->arena, &filling->spans,
                                  tc_span_key(at[k], at[(k + 1) % 3]), 0));
        TC_TRY(tc_filling_add(filling, face,
                              tc_corners(at[0], at[1 + f->is_flipped], at[2 - f->is_flipped])));
    }
    return TOPOCAD_OK;
}
