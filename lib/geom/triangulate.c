/* Points go in by Lawson's flips, and borders by Sloan's ("A Fast Algorithm for Generating
 * Constrained Delaunay Triangulations"). */
#include "geom/triangulate.h"

#include "core/containers.h"
#include "geom/predicates.h"

#include <string.h>

typedef struct {
    int32_t origin, twin; /* the twin is -1 on the enclosing triangle */
    bool is_border;
} half_edge;

typedef struct {
    tc_arena *scratch;
    tc_vec *points;
    half_edge *edges;
    int32_t edge_count;
    int32_t *leaving; /* a half-edge out of each point */
    tc_indices suspects;
    tc_links blockers;
} triangulation;

static int32_t origin(const triangulation *t, int32_t edge) { return t->edges[edge].origin; }
static tc_vec point_of(const triangulation *t, int32_t edge) { return t->points[origin(t, edge)]; }

static int side(const triangulation *t, int32_t edge, tc_vec point)
{
    return tc_orient2d(point_of(t, edge), point_of(t, tc_next_edge(edge)), point);
}

static void place(triangulation *t, int32_t edge, half_edge value)
{
    t->edges[edge] = value;
    t->leaving[value.origin] = edge;
    if (value.twin >= 0)
        t->edges[value.twin].twin = edge;
}

/* Turns the diagonal of the quadrilateral round `edge`; `edge` and its twin stay the diagonal. */
static void flip(triangulation *t, int32_t edge)
{
    int32_t twin = t->edges[edge].twin;
    half_edge bc = t->edges[tc_next_edge(edge)], ca = t->edges[tc_previous_edge(edge)];
    half_edge ad = t->edges[tc_next_edge(twin)], db = t->edges[tc_previous_edge(twin)];
    place(t, edge, (half_edge){db.origin, twin, false});
    place(t, twin, (half_edge){ca.origin, edge, false});
    place(t, tc_next_edge(edge), ca);
    place(t, tc_previous_edge(edge), ad);
    place(t, tc_next_edge(twin), db);
    place(t, tc_previous_edge(twin), bc);
}

static topocad_status restore_delaunay(triangulation *t)
{
    while (t->suspects.count > 0) {
        int32_t edge = (int32_t)t->suspects.at[--t->suspects.count], twin = t->edges[edge].twin;
        if (twin < 0 || t->edges[edge].is_border ||
            !tc_surely_in_circle(point_of(t, edge), point_of(t, tc_next_edge(edge)),
                                 point_of(t, tc_previous_edge(edge)),
                                 point_of(t, tc_previous_edge(twin))))
            continue;
        flip(t, edge);
        const int32_t around[] = {tc_next_edge(edge), tc_previous_edge(edge), tc_next_edge(twin),
                                  tc_previous_edge(twin)};
        for (int i = 0; i < 4; i++)
            TC_PUSH(t->scratch, t->suspects, around[i]);
    }
    return TOPOCAD_OK;
}

/* Walks to a triangle that holds `point`. Varying the first edge tried rules out cycles. */
static int32_t locate(const triangulation *t, int32_t edge, tc_vec point)
{
    for (uint32_t dice = 1;;) {
        dice = dice * 1664525U + 1013904223U;
        edge = edge - edge % 3 + (int32_t)(dice >> 16) % 3;
        int tried = 0;
        for (; tried < 3 && side(t, edge, point) >= 0; tried++)
            edge = tc_next_edge(edge);
        if (tried == 3)
            return edge - edge % 3;
        edge = t->edges[edge].twin;
    }
}

static topocad_status refuse(const triangulation *t, int32_t point)
{
    return TC_FAIL(t->scratch->ctx, GEOMETRY, "an outline touches or crosses itself near (%g, %g)",
                   t->points[point].x, t->points[point].y);
}

static topocad_status insert_point(triangulation *t, int32_t point, int32_t near)
{
    int32_t first = locate(t, t->leaving[near], t->points[point]);
    const half_edge old[] = {t->edges[first], t->edges[first + 1], t->edges[first + 2]};
    const int32_t fan[] = {first, t->edge_count, t->edge_count + 3};
    t->edge_count += 6;
    for (int i = 0; i < 3; i++) {
        if (tc_same(t->points[old[i].origin], t->points[point]))
            return refuse(t, point);
        place(t, fan[i], old[i]);
        place(t, fan[i] + 1, (half_edge){old[(i + 1) % 3].origin, fan[(i + 1) % 3] + 2, false});
        place(t, fan[i] + 2, (half_edge){point, fan[(i + 2) % 3] + 1, false});
    }
    for (int i = 0; i < 3; i++) {
        TC_PUSH(t->scratch, t->suspects, fan[i]);
        if (side(t, fan[i], t->points[point]) == 0) { /* on an old edge: flip the flat one away */
            TC_PUSH(t->scratch, t->suspects, tc_previous_edge(fan[i]));
            TC_PUSH(t->scratch, t->suspects, tc_next_edge(t->edges[fan[i]].twin));
            flip(t, fan[i]);
        }
    }
    return restore_delaunay(t);
}

/* Coarse to fine along the outlines: each walk is short, and few flips are undone later. */
static topocad_status insert_points(triangulation *t, int32_t count)
{
    int32_t stride = 1;
    while (stride < count)
        stride *= 2;
    TC_TRY(insert_point(t, 0, count));
    for (; stride >= 1; stride /= 2)
        for (int32_t point = stride; point < count; point += 2 * stride)
            TC_TRY(insert_point(t, point, point - stride));
    return TOPOCAD_OK;
}

/* The half-edge of `link`, or -1. Starts from a point that triangles surround. */
static int32_t find_edge(const triangulation *t, tc_link link)
{
    int32_t from = (int32_t)tc_min(link.from, link.to), to = (int32_t)tc_max(link.from, link.to);
    int32_t edge = t->leaving[from];
    do {
        if (origin(t, tc_next_edge(edge)) == to)
            return edge;
        edge = t->edges[tc_previous_edge(edge)].twin;
    } while (edge != t->leaving[from]);
    return -1;
}

/* Lists the edges that `border` crosses. Each runs from the border's right to its left. */
static topocad_status list_blockers(triangulation *t, tc_link border)
{
    tc_vec from = t->points[border.from], to = t->points[border.to];
    int32_t edge = t->leaving[border.from];
    while (side(t, edge, to) < 0 || side(t, tc_previous_edge(edge), to) < 0)
        edge = t->edges[tc_previous_edge(edge)].twin;
    if (side(t, edge, to) == 0 || side(t, tc_previous_edge(edge), to) == 0)
        return refuse(t, border.from);
    for (edge = tc_next_edge(edge);;) {
        if (t->edges[edge].is_border)
            return refuse(t, origin(t, edge));
        TC_PUSH(t->scratch, t->blockers, (tc_link){origin(t, edge), origin(t, tc_next_edge(edge))});
        edge = t->edges[edge].twin;
        int32_t apex = origin(t, tc_previous_edge(edge));
        if (apex == border.to)
            return TOPOCAD_OK;
        int turn = tc_orient2d(from, to, t->points[apex]);
        if (turn == 0)
            return refuse(t, apex);
        edge = turn > 0 ? tc_next_edge(edge) : tc_previous_edge(edge);
    }
}

static bool straddles(const triangulation *t, tc_link line, tc_link ends)
{
    tc_vec from = t->points[line.from], to = t->points[line.to];
    return tc_orient2d(from, to, t->points[ends.from]) * tc_orient2d(from, to, t->points[ends.to]) <
           0;
}

static topocad_status insert_border(triangulation *t, tc_link border)
{
    t->blockers.count = 0;
    if (find_edge(t, border) < 0)
        TC_TRY(list_blockers(t, border));
    for (int64_t i = 0; i < t->blockers.count; i++) {
        tc_link blocker = t->blockers.at[i];
        int32_t edge = find_edge(t, blocker);
        tc_link turned = {origin(t, tc_previous_edge(edge)),
                          origin(t, tc_previous_edge(t->edges[edge].twin))};
        if (straddles(t, turned, blocker)) { /* the quadrilateral is convex */
            flip(t, edge);
            blocker = turned;
        }
        if (straddles(t, border, blocker))
            TC_PUSH(t->scratch, t->blockers, blocker);
    }
    int32_t edge = find_edge(t, border);
    t->edges[edge].is_border = t->edges[t->edges[edge].twin].is_border = true;
    return TOPOCAD_OK;
}

/* Floods in from the enclosing triangle, changing sides at each border. */
static topocad_status collect_inside(triangulation *t, int32_t outer_point, tc_arena *arena,
                                     tc_triangles *triangles)
{
    enum { UNSEEN, OUTSIDE, INSIDE };
    uint8_t *state = NULL;
    TC_NEW(t->scratch, state, t->edge_count / 3);
    state[t->leaving[outer_point] / 3] = OUTSIDE;
    TC_PUSH(t->scratch, t->suspects, t->leaving[outer_point] / 3);
    while (t->suspects.count > 0) {
        int64_t triangle = t->suspects.at[--t->suspects.count];
        const half_edge *edges = &t->edges[3 * triangle];
        bool is_inside = state[triangle] == INSIDE;
        if (is_inside)
            TC_PUSH(arena, *triangles,
                    tc_corners(edges[0].origin, edges[1].origin, edges[2].origin));
        for (int i = 0; i < 3; i++)
            if (edges[i].twin >= 0 && state[edges[i].twin / 3] == UNSEEN) {
                state[edges[i].twin / 3] = is_inside != edges[i].is_border ? INSIDE : OUTSIDE;
                TC_PUSH(t->scratch, t->suspects, edges[i].twin / 3);
            }
    }
    return TOPOCAD_OK;
}

static topocad_status enclose(triangulation *t, const tc_vec *points, int32_t count)
{
    static const double corners[3][2] = {{-8, -4}, {8, -4}, {0, 8}};
    TC_NEW_RAW(t->scratch, t->points, count + 3);
    TC_NEW(t->scratch, t->leaving, count + 3);
    TC_NEW(t->scratch, t->edges, 6 * count + 3);
    memcpy(t->points, points, sizeof *points * (size_t)count);
    tc_box box = tc_box_of(points, count);
    if (!(tc_box_diagonal(box) > 0 && tc_box_diagonal(box) < INFINITY))
        return refuse(t, 0);
    for (int i = 0; i < 3; i++) {
        tc_vec direction = tc_xyz(corners[i][0], corners[i][1], 0);
        t->points[count + i] = tc_add_scaled(tc_box_centre(box), direction, tc_box_diagonal(box));
        place(t, t->edge_count++, (half_edge){count + i, -1, false});
    }
    return TOPOCAD_OK;
}

topocad_status tc_triangulate(tc_arena *arena, const tc_vec *points, int64_t point_count,
                              const tc_link *borders, int64_t border_count, tc_triangles *triangles)
{
    if (point_count == 0)
        return TOPOCAD_OK;
    if (point_count > INT32_MAX / 8)
        return TC_FAIL(arena->ctx, LIMIT, "an outline has over 2^28 points; coarsen it");
    TC_SCRATCH(scratch, arena->ctx);
    triangulation t = {.scratch = scratch};
    TC_TRY(enclose(&t, points, (int32_t)point_count));
    TC_TRY(insert_points(&t, (int32_t)point_count));
    for (int64_t i = 0; i < border_count; i++)
        TC_TRY(insert_border(&t, borders[i]));
    for (int32_t edge = 0; edge < t.edge_count; edge++)
        if (edge < t.edges[edge].twin)
            TC_PUSH(scratch, t.suspects, edge);
    TC_TRY(restore_delaunay(&t));
    return collect_inside(&t, (int32_t)point_count, arena, triangles);
}
