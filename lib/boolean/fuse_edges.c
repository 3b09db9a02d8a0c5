/* Vertices, and the chains of segments between them. */
#include "boolean/fuser.h"

#include <string.h>

/* What meets at a point. */
typedef struct {
    int32_t segments[2]; /* the first two that are parts of edges */
    int32_t degree;      /* how many of those there are */
    int32_t discs;       /* how often a face lies all round it */
    bool is_corner;
} hub;

static const tc_surface *surface_of(const tc_selection *s, int32_t use)
{
    return tc_owner_surface(s->arrangement, s->triangles[use / 3]);
}

/* NULL if the triangles that are kept on a segment lie on several. If none is kept, any of them. */
static const tc_surface *sole_surface(const tc_selection *selection, int32_t segment)
{
    const tc_arrangement *a = selection->arrangement;
    const int32_t any = a->segments.at[segment].use;
    const tc_surface *sole = NULL;
    TC_ROUND (use, selection->arrangement, segment) {
        if (!tc_is_kept(selection, use))
            continue;
        if (sole &&
            !tc_surfaces_coincide(sole, surface_of(selection, use), selection->arrangement->snap))
            return NULL;
        sole = surface_of(selection, use);
    }
    return sole || any < 0
               ? sole
               : tc_owner_surface(a, a->triangle_owners.at[a->triangle_owners.firsts[any / 3]]);
}

static bool segment_is_on(const tc_arrangement *a, int32_t segment, const tc_surface *surface)
{
    TC_ROUND (use, a, segment)
        TC_EACH_OWNER (owner, a->triangle_owners, use / 3)
            if (tc_surfaces_coincide(surface, tc_owner_surface(a, *owner), a->snap))
                return true;
    return false;
}

/* Where one surface does not fix an edge, the operands that drew it or cut it do. */
static bool share_a_curve(const tc_arrangement *a, const tc_surface *sole, int32_t first,
                          int32_t second)
{
    TC_EACH_OWNER (one, a->segment_owners, first)
        TC_EACH_OWNER (other, a->segment_owners, second)
            if (tc_paths_coincide(tc_owner_path(a, *one), tc_owner_path(a, *other), a->snap))
                return true;
    TC_ROUND (use, a, first)
        TC_EACH_OWNER (owner, a->triangle_owners, use / 3)
            if (!tc_surfaces_coincide(sole, tc_owner_surface(a, *owner), a->snap) &&
                segment_is_on(a, second, tc_owner_surface(a, *owner)))
                return true;
    return false;
}

static bool are_one_edge(const tc_fuser *f, int32_t first, int32_t second)
{
    const tc_selection *s = f->s;
    const tc_owner one = s->segments[first], other = s->segments[second];
    if (s->segment_marks && s->segment_marks[first] != s->segment_marks[second])
        return false;
    if ((one.operand < 0) != (other.operand < 0))
        return false;
    if (one.operand >= 0 && one.carrier >= 0 && other.carrier >= 0)
        return tc_paths_coincide(tc_owner_path(f->a, one), tc_owner_path(f->a, other), f->a->snap);
    const tc_surface *sole = sole_surface(s, first);
    return !sole || share_a_curve(f->a, sole, first, second);
}

static void count_segments(const tc_fuser *f, hub *hubs)
{
    for (int32_t i = 0; i < f->a->segments.count; i++)
        for (int end = 0; f->is_edge[i] && end < 2; end++) {
            hub *h = &hubs[end ? f->a->segments.at[i].to : f->a->segments.at[i].from];
            h->segments[h->degree++ % 2] = i;
        }
}

/* Walks round each corner of each triangle, and lists the discs by face. */
static topocad_status count_discs(const tc_fuser *f, hub *hubs, tc_links *discs)
{
    const tc_topology *t = f->t;
    bool *is_seen = NULL; /* each half-edge, at its head */
    TC_NEW(f->scratch, is_seen, 3 * f->a->triangles.count);
    for (int64_t i = 0; i < 3 * t->members.count; i++) {
        const int32_t first = 3 * t->members.at[i / 3] + (int32_t)(i % 3);
        if (is_seen[first])
            continue;
        const int32_t point = tc_fused_tail(f, tc_fused_next(f, first));
        int32_t use = first;
        for (; use != TC_NO_TWIN && !is_seen[use]; use = f->twins[tc_fused_next(f, use)])
            is_seen[use] = true;
        if (use == first) {
            hubs[point].discs++;
            TC_PUSH(f->scratch, *discs, (tc_link){t->face_of[first / 3], point});
        } else if (f->twins[first] == TC_NO_TWIN) { /* a border that turns back on itself */
            hubs[point].is_corner |=
                f->a->segment_of[tc_fused_successor(f, first)] == f->a->segment_of[first];
        }
    }
    return TOPOCAD_OK;
}

static bool are_tangent(const tc_surface *a, const tc_surface *b, tc_vec point)
{
    return tc_length(tc_cross(tc_surface_foot(a, point).normal, tc_surface_foot(b, point).normal)) <
           1e-6;
}

/* Where two round surfaces touch at a single point, as equal pipes do, their edge has a corner. */
static bool is_saddle(const tc_fuser *f, const hub *h, int32_t point)
{
    const tc_surface *round[2] = {0};
    int32_t operands[2] = {0}, count = 0;
    TC_ROUND (use, f->a, h->segments[0])
        if (tc_is_kept(f->s, use) && (surface_of(f->s, use)->kind == TC_SURFACE_CONE ||
                                      surface_of(f->s, use)->kind == TC_SURFACE_TORUS)) {
            operands[count % 2] = f->s->triangles[use / 3].operand;
            round[count++ % 2] = surface_of(f->s, use);
        }
    if (count != 2 || operands[0] == operands[1] ||
        !are_tangent(round[0], round[1], f->a->points.at[point]))
        return false;
    for (int i = 0; i < 2; i++) {
        const tc_segment *segment = &f->a->segments.at[h->segments[i]];
        if (!are_tangent(round[0], round[1], f->a->points.at[segment->from + segment->to - point]))
            return true;
    }
    return false;
}

static bool is_vertex(const tc_fuser *f, const hub *h, int32_t point)
{
    if (h->degree + h->discs > 0 && f->s->is_vertex && f->s->is_vertex[point])
        return true;
    if (h->degree == 0)
        return h->discs > 1;
    return h->degree != 2 || h->discs > 0 || h->is_corner ||
           !are_one_edge(f, h->segments[0], h->segments[1]) || is_saddle(f, h, point);
}

static topocad_status add_vertex(const tc_fuser *f, int32_t point)
{
    f->t->vertex_of[point] = (int32_t)f->t->vertices.count;
    TC_PUSH(f->arena, f->t->vertices, point);
    return TOPOCAD_OK;
}

static topocad_status add_fins(const tc_fuser *f, tc_fused_edge *edge, int32_t start)
{
    tc_topology *t = f->t;
    TC_ROUND (use, f->a, edge->segment)
        if (tc_is_kept(f->s, use))
            TC_PUSH(f->arena, t->fins,
                    (tc_fin){t->face_of[use / 3], tc_fused_tail(f, use) != start});
    edge->fins.count = t->fins.count - edge->fins.first;
    const tc_segment *segment = &f->a->segments.at[edge->segment];
    for (int64_t i = edge->fins.first, j = t->fins.count - 1; start != segment->from && i < j;
         i++, j--) {
        const tc_fin early = t->fins.at[i];
        t->fins.at[i] = t->fins.at[j];
        t->fins.at[j] = early;
    }
    edge->region = edge->fins.count > 0
                       ? -1
                       : t->region_of[segment->use < 0 ? segment->region
                                                       : f->a->regions[2 * (segment->use / 3)]];
    return TOPOCAD_OK;
}

static topocad_status add_edge(const tc_fuser *f, const hub *hubs, int32_t point, int32_t segment)
{
    tc_topology *t = f->t;
    tc_fused_edge edge = {.from = t->vertex_of[point],
                          .points.first = t->chains.count,
                          .fins.first = t->fins.count,
                          .segment = segment};
    TC_TRY(add_fins(f, &edge, point));
    TC_PUSH(f->arena, t->chains, point);
    do {
        t->edge_of[segment] = (int32_t)t->edges.count;
        point = f->a->segments.at[segment].from + f->a->segments.at[segment].to - point;
        segment = hubs[point].segments[hubs[point].segments[0] == segment];
        TC_PUSH(f->arena, t->chains, point);
    } while (t->vertex_of[point] < 0);
    edge.to = t->vertex_of[point];
    edge.points.count = t->chains.count - edge.points.first;
    TC_PUSH(f->arena, t->edges, edge);
    return TOPOCAD_OK;
}

/* Chains that end at vertices come first. What is left is closed, and gets a vertex of its own. */
static topocad_status add_edges(const tc_fuser *f, const hub *hubs)
{
    tc_topology *t = f->t;
    for (int is_closed = 0; is_closed < 2; is_closed++)
        for (int32_t i = 0; i < f->a->segments.count; i++) {
            if (!f->is_edge[i] || t->edge_of[i] >= 0)
                continue;
            const tc_segment *segment = &f->a->segments.at[i];
            if (is_closed)
                TC_TRY(add_vertex(f, segment->from));
            const int32_t start = t->vertex_of[segment->from] >= 0 ? segment->from : segment->to;
            if (t->vertex_of[start] >= 0)
                TC_TRY(add_edge(f, hubs, start, i));
            if (is_closed)
                t->edges.at[t->edges.count - 1].is_ring = true;
        }
    return TOPOCAD_OK;
}

topocad_status tc_fuse_edges(tc_fuser *f)
{
    const tc_arrangement *a = f->a;
    tc_topology *t = f->t;
    hub *hubs = NULL;
    tc_links discs = {0};
    TC_NEW(f->scratch, hubs, a->points.count);
    TC_NEW_RAW(f->arena, t->vertex_of, a->points.count);
    TC_NEW_RAW(f->arena, t->edge_of, a->segments.count);
    memset(t->vertex_of, -1, sizeof *t->vertex_of * (size_t)a->points.count);
    memset(t->edge_of, -1, sizeof *t->edge_of * (size_t)a->segments.count);
    count_segments(f, hubs);
    TC_TRY(count_discs(f, hubs, &discs));
    for (int32_t point = 0; point < a->points.count; point++)
        if (is_vertex(f, &hubs[point], point))
            TC_TRY(add_vertex(f, point));
    TC_EACH (const tc_link, disc, discs)
        if (t->vertex_of[disc->to] >= 0)
            TC_PUSH(f->scratch, f->punctures, *disc);
        else
            t->faces.at[disc->from].euler++;
    return add_edges(f, hubs);
}
