/* Points go in by Lawson's flips, and borders by Sloan's ("A Fast Algorithm for Generating
 * Constrained Delaunay Triangulations"). */
#include "geom/delaunay.h"

#include "core/containers.h"
#include "core/context.h"
#include "geom/predicates.h"

typedef tc_delaunay_edge half_edge;

static int32_t origin(const tc_delaunay *t, int32_t edge) { return t->edges[edge].origin; }
static tc_vec point_of(const tc_delaunay *t, int32_t edge) { return t->points[origin(t, edge)]; }

static int orient(const tc_delaunay *t, int32_t a, int32_t b, int32_t c)
{
    return t->orient ? t->orient(t->exact, a, b, c)
                     : tc_orient2d(t->points[a], t->points[b], t->points[c]);
}

static int side(const tc_delaunay *t, int32_t edge, int32_t point)
{
    return orient(t, origin(t, edge), tc_delaunay_head(t, edge), point);
}

static bool straddles(const tc_delaunay *t, tc_link line, tc_link ends)
{
    return orient(t, line.from, line.to, ends.from) * orient(t, line.from, line.to, ends.to) < 0;
}

/* What flipping an edge would make of it. */
static tc_link turned(const tc_delaunay *t, int32_t edge)
{
    return (tc_link){origin(t, tc_previous_edge(edge)),
                     origin(t, tc_previous_edge(t->edges[edge].twin))};
}

static bool can_flip(const tc_delaunay *t, int32_t edge)
{
    return straddles(t, turned(t, edge), (tc_link){origin(t, edge), tc_delaunay_head(t, edge)});
}

static void place(tc_delaunay *t, int32_t edge, half_edge value)
{
    t->edges[edge] = value;
    t->leaving[value.origin] = edge;
    if (value.twin >= 0)
        t->edges[value.twin].twin = edge;
}

/* Turns the diagonal of the quadrilateral round `edge`; `edge` and its twin stay the diagonal. */
static void flip(tc_delaunay *t, int32_t edge)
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

static topocad_status restore_delaunay(tc_delaunay *t)
{
    while (t->suspects.count > 0) {
        int32_t edge = (int32_t)t->suspects.at[--t->suspects.count], twin = t->edges[edge].twin;
        if (twin < 0 || t->edges[edge].is_border ||
            !tc_surely_in_circle(point_of(t, edge), point_of(t, tc_next_edge(edge)),
                                 point_of(t, tc_previous_edge(edge)),
                                 point_of(t, tc_previous_edge(twin))) ||
            (t->orient && !can_flip(t, edge)))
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
static int32_t locate(const tc_delaunay *t, int32_t edge, int32_t point)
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

topocad_status tc_delaunay_refuse(const tc_delaunay *t, int32_t point)
{
    return TC_FAIL(t->scratch->ctx, GEOMETRY, "an outline touches or crosses itself near (%g, %g)",
                   t->points[point].x, t->points[point].y);
}

static topocad_status insert_point(tc_delaunay *t, int32_t point, int32_t near)
{
    int32_t first = locate(t, t->leaving[near], point);
    const half_edge old[] = {t->edges[first], t->edges[first + 1], t->edges[first + 2]};
    const int32_t fan[] = {first, t->edge_count, t->edge_count + 3};
    t->edge_count += 6;
    for (int i = 0; i < 3; i++) {
        if (!t->orient && tc_same(t->points[old[i].origin], t->points[point]))
            return tc_delaunay_refuse(t, point);
        place(t, fan[i], old[i]);
        place(t, fan[i] + 1, (half_edge){old[(i + 1) % 3].origin, fan[(i + 1) % 3] + 2, false});
        place(t, fan[i] + 2, (half_edge){point, fan[(i + 2) % 3] + 1, false});
    }
    for (int i = 0; i < 3; i++) {
        TC_PUSH(t->scratch, t->suspects, fan[i]);
        if (side(t, fan[i], point) == 0) { /* on an old edge: flip the flat one away */
            TC_PUSH(t->scratch, t->suspects, tc_previous_edge(fan[i]));
            TC_PUSH(t->scratch, t->suspects, tc_next_edge(t->edges[fan[i]].twin));
            flip(t, fan[i]);
        }
    }
    return restore_delaunay(t);
}

/* Coarse to fine along the outlines: each walk is short, and few flips are undone later. */
topocad_status tc_delaunay_insert_points(tc_delaunay *t)
{
    const int32_t count = t->count;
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
static int32_t find_edge(const tc_delaunay *t, tc_link link)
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

/* Shortens `border` to the first point on it, and lists the edges that it then crosses. Each runs
 * from the border's right to its left. */
static topocad_status list_blockers(tc_delaunay *t, tc_link *border)
{
    int32_t edge = t->leaving[border->from];
    while (side(t, edge, border->to) < 0 || side(t, tc_previous_edge(edge), border->to) < 0)
        edge = t->edges[tc_previous_edge(edge)].twin;
    const bool is_along_first = side(t, edge, border->to) == 0;
    if (is_along_first || side(t, tc_previous_edge(edge), border->to) == 0) {
        border->to = origin(t, is_along_first ? tc_next_edge(edge) : tc_previous_edge(edge));
        return TOPOCAD_OK;
    }
    for (edge = tc_next_edge(edge);;) {
        if (t->edges[edge].is_border)
            return tc_delaunay_refuse(t, origin(t, edge));
        TC_PUSH(t->scratch, t->blockers, (tc_link){origin(t, edge), tc_delaunay_head(t, edge)});
        edge = t->edges[edge].twin;
        const int32_t apex = origin(t, tc_previous_edge(edge));
        const int turn = orient(t, border->from, border->to, apex);
        if (turn == 0) {
            border->to = apex;
            return TOPOCAD_OK;
        }
        edge = turn > 0 ? tc_next_edge(edge) : tc_previous_edge(edge);
    }
}

topocad_status tc_delaunay_advance(tc_delaunay *t, tc_link link, int32_t *edge)
{
    t->blockers.count = 0;
    if (find_edge(t, link) < 0)
        TC_TRY(list_blockers(t, &link));
    for (int64_t i = 0; i < t->blockers.count; i++) {
        if ((i + 1) % 16384 == 0) /* the flips may number the square of the blockers */
            TC_TRY(tc_progress(t->scratch->ctx, "triangulating", 0));
        tc_link blocker = t->blockers.at[i];
        const int32_t blocking = find_edge(t, blocker);
        if (can_flip(t, blocking)) {
            blocker = turned(t, blocking);
            flip(t, blocking);
        }
        if (straddles(t, link, blocker))
            TC_PUSH(t->scratch, t->blockers, blocker);
    }
    const int32_t found = find_edge(t, link), twin = t->edges[found].twin;
    t->edges[found].is_border = t->edges[twin].is_border = true;
    *edge = origin(t, found) == link.from ? found : twin;
    return TOPOCAD_OK;
}

topocad_status tc_delaunay_enclose(tc_delaunay *t, const tc_vec *points, int64_t count)
{
    if (count > INT32_MAX / 8)
        return TC_FAIL(t->scratch->ctx, LIMIT, "an outline has over 2^28 points; coarsen it");
    t->count = (int32_t)count;
    static const double corners[3][2] = {{-8, -4}, {8, -4}, {0, 8}};
    TC_NEW_RAW(t->scratch, t->points, count + 3);
    TC_NEW(t->scratch, t->leaving, count + 3);
    TC_NEW(t->scratch, t->edges, 6 * count + 3);
    /* The predicates are exact only while no product underflows or overflows. */
    bool is_in_range = true;
    for (int64_t i = 0; i < count; i++)
        for (int axis = 0; axis < 3; axis++) {
            t->points[i].at[axis] = fabs(points[i].at[axis]) < 1e-100 ? 0 : points[i].at[axis];
            is_in_range &= fabs(points[i].at[axis]) < 1e100;
        }
    const tc_box box = tc_box_of(t->points, count);
    /* Far from the origin, a smaller triangle would be lost in rounding. */
    const double size = tc_greatest(tc_box_diagonal(box), 1e-14 * tc_length(box.low));
    if (!is_in_range || tc_box_diagonal(box) == 0)
        return tc_delaunay_refuse(t, 0);
    for (int i = 0; i < 3; i++) {
        tc_vec direction = tc_xyz(corners[i][0], corners[i][1], 0);
        t->points[count + i] = tc_add_scaled(tc_box_centre(box), direction, size);
        place(t, t->edge_count++, (half_edge){t->count + i, -1, false});
    }
    return TOPOCAD_OK;
}

topocad_status tc_delaunay_relax(tc_delaunay *t)
{
    for (int32_t edge = 0; edge < t->edge_count; edge++)
        if (edge < t->edges[edge].twin)
            TC_PUSH(t->scratch, t->suspects, edge);
    return restore_delaunay(t);
}
