/* Triangulates each cluster of coplanar facets, with all their sides and cuts as borders. Facets
 * that overlap therefore share their triangles. */
#include "boolean/workshop.h"

#include "core/context.h"

typedef struct {
    tc_link ends;
    int32_t plane; /* another that holds it; -1 for a side of a facet */
} border;

typedef struct {
    tc_workshop *w;
    int32_t *local_of;       /* one more than each point's number in the cluster, or 0 */
    tc_groups members, cuts; /* by cluster; these and the lists below serve every cluster in turn */
    tc_indices points, pending;
    TC_LIST(border) borders;
    int32_t plane;
    int axis;
    tc_exact_point far[3];
} cluster;

static const tc_exact_point *point_at(const cluster *c, int32_t local)
{
    return local < c->points.count ? &c->w->points.at[c->points.at[local]]
                                   : &c->far[local - c->points.count];
}

static int orient(const void *exact, int32_t first, int32_t second, int32_t third)
{
    const cluster *c = exact;
    return tc_exact_orient(point_at(c, first), point_at(c, second), point_at(c, third), c->axis);
}

static topocad_status add_point(cluster *c, int32_t point)
{
    if (c->local_of[point] == 0) {
        TC_PUSH(c->w->scratch, c->points, point);
        c->local_of[point] = (int32_t)c->points.count;
    }
    return TOPOCAD_OK;
}

static tc_link local_link(const cluster *c, int32_t from, int32_t to)
{
    return (tc_link){c->local_of[from] - 1, c->local_of[to] - 1};
}

static topocad_status add_border(tc_arena *scratch, cluster *c, tc_map *seen, tc_link ends,
                                 int32_t plane)
{
    const int64_t key =
        tc_pair_key((int32_t)tc_min(ends.from, ends.to), (int32_t)tc_max(ends.from, ends.to));
    TC_TRY(add_point(c, ends.from));
    TC_TRY(add_point(c, ends.to));
    if (ends.from == ends.to || tc_map_get(seen, key) >= 0)
        return TOPOCAD_OK;
    TC_PUSH(c->w->scratch, c->borders, (border){local_link(c, ends.from, ends.to), plane});
    return tc_map_put(scratch, seen, key, 0);
}

static topocad_status list_borders(tc_arena *scratch, cluster *c, int64_t root)
{
    tc_map seen = {0};
    c->points.count = c->borders.count = 0;
    for (int64_t i = 3 * c->members.firsts[root]; i < 3 * c->members.firsts[root + 1]; i++) {
        const int32_t *corners = c->w->facets.at[c->members.items[i / 3]].corners.at;
        TC_TRY(add_border(scratch, c, &seen, (tc_link){corners[i % 3], corners[(i + 1) % 3]}, -1));
    }
    for (int64_t i = c->cuts.firsts[root]; i < c->cuts.firsts[root + 1]; i++) {
        const tc_contact *cut = &c->w->cuts.at[c->cuts.items[i]];
        TC_TRY(add_border(scratch, c, &seen, cut->ends, cut->plane));
    }
    return TOPOCAD_OK;
}

static bool straddles(const cluster *c, tc_link line, tc_link ends)
{
    return orient(c, line.from, line.to, ends.from) * orient(c, line.from, line.to, ends.to) < 0;
}

/* Built from the operands' own corners and planes, so the numbers do not grow with each crossing.
 */
static tc_exact_point crossing(const cluster *c, tc_abacus *abacus, const border *a,
                               const border *b)
{
    const tc_exact_plane *planes = c->w->planes.at;
    if (a->plane >= 0)
        return b->plane < 0
                   ? crossing(c, abacus, b, a)
                   : tc_exact_meet(abacus, &planes[c->plane], &planes[a->plane], &planes[b->plane]);
    const tc_exact_plane across = b->plane >= 0
                                      ? planes[b->plane]
                                      : tc_exact_plane_along(abacus, point_at(c, b->ends.from),
                                                             point_at(c, b->ends.to), c->axis);
    return tc_exact_cut(abacus, point_at(c, a->ends.from), point_at(c, a->ends.to), &across);
}

static topocad_status add_crossing(cluster *c, const border *a, const border *b)
{
    const tc_link p = a->ends, q = b->ends;
    if (p.from == q.from || p.from == q.to || p.to == q.from || p.to == q.to ||
        !straddles(c, p, q) || !straddles(c, q, p))
        return TOPOCAD_OK;
    TC_ABACUS(abacus);
    tc_workshop *w = c->w;
    const int64_t room = w->points.capacity, known = w->points.count;
    int32_t point = 0;
    TC_TRY(tc_keep_point(w, crossing(c, abacus, a, b), &point));
    if (w->points.capacity > room)
        TC_ASSIGN_OR_RETURN(c->local_of, tc_reallocate(w->scratch, c->local_of, known,
                                                       w->points.capacity, sizeof *c->local_of));
    if (point == known)
        c->local_of[point] = 0;
    return add_point(c, point);
}

static topocad_status add_crossings(tc_arena *scratch, cluster *c)
{
    enum { FEW = 10 };
    tc_box *boxes = NULL;
    tc_bvh bvh;
    if (c->borders.count <= FEW) {
        for (int64_t i = 0; i < c->borders.count; i++)
            for (int64_t other = 0; other < i; other++)
                TC_TRY(add_crossing(c, &c->borders.at[other], &c->borders.at[i]));
        return TOPOCAD_OK;
    }
    TC_NEW_RAW(scratch, boxes, c->borders.count);
    for (int64_t i = 0; i < c->borders.count; i++) {
        const tc_link ends = c->borders.at[i].ends;
        boxes[i] = tc_box_padded(
            tc_box_of((tc_vec[]){point_at(c, ends.from)->near, point_at(c, ends.to)->near}, 2), 1);
    }
    TC_TRY(tc_bvh_build(scratch, boxes, c->borders.count, &bvh));
    for (int64_t i = 0; i < c->borders.count; i++) {
        tc_bvh_search search;
        tc_bvh_begin(&search, &bvh, boxes[i]);
        for (int32_t other; (other = tc_bvh_next(&search)) >= 0;)
            if (other > i)
                TC_TRY(add_crossing(c, &c->borders.at[i], &c->borders.at[other]));
    }
    return TOPOCAD_OK;
}

static topocad_status triangulate(cluster *c, tc_abacus *abacus, tc_delaunay *t)
{
    tc_vec *estimates = NULL;
    TC_NEW_RAW(t->scratch, estimates, c->points.count);
    for (int32_t i = 0; i < c->points.count; i++)
        estimates[i] = tc_project(point_at(c, i)->near, c->axis);
    TC_TRY(tc_delaunay_enclose(t, estimates, c->points.count));
    for (int i = 0; i < 3; i++)
        c->far[i] = tc_exact_point_at(abacus, tc_lift(t->points[t->count + i], c->axis, 0));
    TC_TRY(tc_delaunay_insert_points(t));
    for (int64_t i = 0; i < c->borders.count; i++)
        for (tc_link rest = c->borders.at[i].ends; rest.from != rest.to;) {
            int32_t edge = 0;
            TC_TRY(tc_delaunay_advance(t, rest, &edge));
            rest.from = tc_delaunay_head(t, edge);
        }
    return tc_delaunay_relax(t);
}

static topocad_status add_triangle(cluster *c, tc_triangle corners)
{
    TC_PUSH(c->w->arena, c->w->made->triangles, corners);
    TC_PUSH(c->w->scratch, c->w->triangle_planes, c->plane);
    return TOPOCAD_OK;
}

static topocad_status claim_segment(tc_workshop *w, int64_t from, int64_t to, tc_owner owner)
{
    int32_t segment = 0;
    TC_TRY(tc_keep_segment(w, (int32_t)from, (int32_t)to, &segment));
    TC_PUSH(w->scratch, w->segment_claims, (tc_claim){segment, owner});
    return TOPOCAD_OK;
}

/* A facet's corners, anticlockwise from the front of its cluster. */
static tc_triangle upright(const cluster *c, tc_triangle corners)
{
    const tc_exact_point *p = c->w->points.at;
    const int32_t *at = corners.at;
    return tc_exact_orient(&p[at[0]], &p[at[1]], &p[at[2]], c->axis) < 0
               ? tc_corners(at[0], at[2], at[1])
               : corners;
}

/* For each half-edge of a cluster's triangulation, and each of its triangles: */
typedef struct {
    int32_t *fences; /* the latest facet, from 1, with that half-edge as its side */
    int32_t *visits; /* the latest facet, from 1, that holds the triangle */
    int32_t *made;   /* its number in the arrangement, from 1 */
} marks;

/* Walks round a facet. A segment claims what it passes; a triangle fences itself in. */
static topocad_status trace_sides(cluster *c, tc_delaunay *t, const marks *m, int32_t number)
{
    const tc_facet *facet = &c->w->facets.at[number];
    const tc_triangle corners = upright(c, facet->corners);
    for (int i = 0; i < (tc_is_segment(corners) ? 1 : 3); i++)
        for (tc_link rest = local_link(c, corners.at[i], corners.at[(i + 1) % 3]);
             rest.from != rest.to;) {
            int32_t edge = 0;
            TC_TRY(tc_delaunay_advance(t, rest, &edge));
            const int32_t head = tc_delaunay_head(t, edge);
            m->fences[edge] = number + 1;
            if (tc_is_segment(corners))
                TC_TRY(
                    claim_segment(c->w, c->points.at[rest.from], c->points.at[head], facet->owner));
            else
                TC_PUSH(c->w->scratch, c->pending, edge / 3);
            rest.from = head;
        }
    return TOPOCAD_OK;
}

static topocad_status claim_inside(cluster *c, const tc_delaunay *t, const marks *m, int32_t number)
{
    tc_workshop *w = c->w;
    while (c->pending.count > 0) {
        const int64_t triangle = c->pending.at[--c->pending.count], *points = c->points.at;
        const tc_delaunay_edge *edges = &t->edges[3 * triangle];
        if (m->visits[triangle] == number + 1)
            continue;
        m->visits[triangle] = number + 1;
        if (m->made[triangle] == 0) {
            TC_TRY(add_triangle(c, tc_corners(points[edges[0].origin], points[edges[1].origin],
                                              points[edges[2].origin])));
            m->made[triangle] = (int32_t)w->made->triangles.count;
        }
        TC_PUSH(w->scratch, w->triangle_claims,
                (tc_claim){m->made[triangle] - 1, w->facets.at[number].owner});
        for (int i = 0; i < 3; i++)
            if (m->fences[3 * triangle + i] != number + 1)
                TC_PUSH(w->scratch, c->pending, edges[i].twin / 3);
    }
    return TOPOCAD_OK;
}

static topocad_status subdivide(cluster *c, int64_t root)
{
    TC_SCRATCH(scratch, c->w->scratch->ctx);
    TC_ABACUS(abacus);
    tc_delaunay t = {.scratch = scratch, .orient = orient, .exact = c};
    marks m;
    TC_TRY(list_borders(scratch, c, root));
    TC_TRY(add_crossings(scratch, c));
    TC_TRY(triangulate(c, abacus, &t));
    TC_NEW(scratch, m.fences, t.edge_count);
    TC_NEW(scratch, m.visits, t.edge_count / 3);
    TC_NEW(scratch, m.made, t.edge_count / 3);
    for (int64_t i = c->members.firsts[root]; i < c->members.firsts[root + 1]; i++) {
        TC_TRY(trace_sides(c, &t, &m, (int32_t)c->members.items[i]));
        TC_TRY(claim_inside(c, &t, &m, (int32_t)c->members.items[i]));
    }
    for (int64_t i = 0; i < c->points.count; i++)
        c->local_of[c->points.at[i]] = 0;
    return TOPOCAD_OK;
}

static topocad_status keep_whole(cluster *c, const tc_facet *facet)
{
    tc_workshop *w = c->w;
    if (tc_is_segment(facet->corners))
        return claim_segment(w, facet->corners.at[0], facet->corners.at[1], facet->owner);
    TC_PUSH(w->scratch, w->triangle_claims,
            (tc_claim){(int32_t)w->made->triangles.count, facet->owner});
    return add_triangle(c, upright(c, facet->corners));
}

topocad_status tc_subdivide_facets(tc_workshop *w)
{
    cluster c = {.w = w};
    int32_t *cut_clusters = NULL;
    TC_NEW(w->scratch, c.local_of, w->points.capacity);
    TC_NEW_RAW(w->scratch, cut_clusters, w->cuts.count);
    for (int64_t i = 0; i < w->cuts.count; i++)
        cut_clusters[i] = w->clusters[w->cuts.at[i].facet];
    TC_TRY(tc_group(w->scratch, w->clusters, w->facets.count, w->facets.count, &c.members));
    TC_TRY(tc_group(w->scratch, cut_clusters, w->cuts.count, w->facets.count, &c.cuts));
    for (int64_t root = 0; root < w->facets.count; root++) {
        if (root % (1 << 14) == 0)
            TC_TRY(tc_progress(w->scratch->ctx, "merging",
                               0.5 + 0.4 * (double)root / (double)w->facets.count));
        c.plane = w->facets.at[root].plane;
        if (w->clusters[root] != root || c.plane < 0)
            continue;
        c.axis = w->planes.at[c.plane].axis;
        const bool is_untouched = c.members.firsts[root + 1] == c.members.firsts[root] + 1 &&
                                  c.cuts.firsts[root + 1] == c.cuts.firsts[root];
        TC_TRY(is_untouched ? keep_whole(&c, &w->facets.at[root]) : subdivide(&c, root));
    }
    return TOPOCAD_OK;
}
