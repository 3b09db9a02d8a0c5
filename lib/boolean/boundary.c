/* Lays out a boundary, or one entity of it, as the pieces that nearest.c searches. */
#include "boolean/boundary_parts.h"

#include "geom/planar.h"

static const tc_surface *surface_of(const tc_topology *t, int64_t face)
{
    return tc_owner_surface(t->selection.arrangement, t->faces.at[face].carrier);
}

static bool is_analytic(const tc_topology *t, int64_t face)
{
    return surface_of(t, face)->kind <= TC_SURFACE_TORUS &&
           !t->selection.arrangement->operands[t->faces.at[face].carrier.operand].is_only_facets;
}

static bool is_true_edge(const tc_whole_boundary *w, int64_t edge)
{
    const tc_range fins = w->topology.edges.at[edge].fins;
    for (int64_t i = fins.first; i < tc_range_end(fins); i++)
        if (!is_analytic(&w->topology, w->topology.fins.at[i].face))
            return false;
    return w->true_shape.fates[edge] == TC_EDGE_TRUE;
}

typedef struct {
    tc_arena *arena;
    const tc_topology *t;
    tc_boundary *made;
    tc_triangles facets;
    tc_box *edge_boxes; /* round each true edge that has been added */
    bool *has_edge;
} collector;

static topocad_status add_piece(collector *c, tc_boundary_piece p, tc_box box)
{
    TC_PUSH(c->arena, c->made->pieces, p);
    TC_PUSH(c->arena, c->made->boxes, box);
    return TOPOCAD_OK;
}

static topocad_status add_edge(collector *c, int64_t number)
{
    const tc_fused_edge *edge = &c->t->edges.at[number];
    const tc_whole_boundary *w = c->made->whole;
    if (c->has_edge[number])
        return TOPOCAD_OK;
    c->has_edge[number] = true;
    c->edge_boxes[number] = tc_box_empty();
    if (!is_true_edge(w, number)) {
        const int32_t *chain = c->t->chains.at + edge->points.first;
        for (int64_t i = 1;
             i < edge->points.count && w->true_shape.fates[number] != TC_EDGE_VANISHED; i++)
            TC_PUSH(c->arena, c->facets, tc_corners(chain[i - 1], chain[i], chain[i]));
        return TOPOCAD_OK;
    }
    const tc_path *path = &w->true_shape.paths[number];
    tc_boundary_piece p = {.path = *path};
    while (p.path.from < path->to) {
        p.path.to = tc_path_is_arc(path) ? path->to : tc_path_next_break(path, p.path.from);
        tc_box box = tc_path_box(&p.path);
        box = tc_box_padded(box, path->kind == TC_PATH_SPLINE ? 0.02 * tc_box_diagonal(box) : 0);
        c->edge_boxes[number] = tc_box_union(c->edge_boxes[number], box);
        TC_TRY(add_piece(c, p, box));
        p.path.from = p.path.to;
    }
    return TOPOCAD_OK;
}

static topocad_status add_triangles(tc_arena *arena, const tc_topology *t, int64_t face,
                                    tc_triangles *triangles)
{
    for (int64_t i = t->faces.at[face].triangles.first;
         i < tc_range_end(t->faces.at[face].triangles); i++)
        TC_PUSH(arena, *triangles, t->selection.arrangement->triangles.at[t->members.at[i]]);
    return TOPOCAD_OK;
}

/* A curved face bulges beyond its facets by about as much as their middles show. */
static tc_box box_of_face(const tc_topology *t, int64_t face)
{
    const tc_arrangement *a = t->selection.arrangement;
    tc_box box = tc_box_empty();
    double sag = 0;
    for (int64_t i = t->faces.at[face].triangles.first;
         i < tc_range_end(t->faces.at[face].triangles); i++) {
        const int32_t *at = a->triangles.at[t->members.at[i]].at;
        const tc_vec centre = tc_arranged_centre(a, t->members.at[i]);
        box = tc_box_union(
            box, tc_box_of(
                     (tc_vec[]){a->points.at[at[0]], a->points.at[at[1]], a->points.at[at[2]]}, 3));
        sag = tc_greatest(sag,
                          tc_distance(centre, tc_surface_foot(surface_of(t, face), centre).origin));
    }
    return tc_box_padded(box, 3 * sag);
}

/* The apexes that a face has, each of which is nearest to a whole sector of space. */
static int poles_of(const tc_whole_boundary *w, int64_t face, tc_pole poles[TC_MAX_POLES])
{
    const tc_topology *t = &w->topology;
    const tc_surface *surface = surface_of(t, face);
    const bool is_ball = surface->kind == TC_SURFACE_TORUS && surface->radius == 0;
    int kept = 0;
    for (int i = 0, count = is_ball ? 0 : tc_surface_poles(surface, poles); i < count; i++)
        if (tc_face_has_corner(t, &t->faces.at[face], poles[i].point, w->true_shape.tolerance))
            poles[kept++] = poles[i];
    return kept;
}

static topocad_status add_point(collector *c, tc_vec point)
{
    return add_piece(c, (tc_boundary_piece){.path = tc_path_segment(point, point)},
                     (tc_box){point, point});
}

static bool is_polygon(const tc_whole_boundary *w, int64_t face)
{
    const tc_topology *t = &w->topology;
    const tc_range coedges = tc_face_coedges(t, face);
    for (int64_t i = coedges.first; i < tc_range_end(coedges); i++) {
        const int64_t edge = t->coedges.at[i].edge;
        const tc_range fins = t->edges.at[edge].fins;
        if (w->true_shape.paths[edge].kind != TC_PATH_LINE)
            return false;
        for (int64_t k = fins.first; k < tc_range_end(fins); k++)
            if (surface_of(t, t->fins.at[k].face)->kind != TC_SURFACE_PLANE)
                return false;
    }
    return coedges.count > 0;
}

static topocad_status add_face(collector *c, int64_t face)
{
    const tc_topology *t = c->t;
    const tc_range coedges = tc_face_coedges(t, face);
    tc_pole poles[TC_MAX_POLES];
    if (!is_analytic(t, face) || is_polygon(c->made->whole, face))
        return add_triangles(c->arena, t, face, &c->facets);
    tc_box box = box_of_face(t, face);
    for (int64_t i = coedges.first; i < tc_range_end(coedges); i++) {
        TC_TRY(add_edge(c, t->coedges.at[i].edge));
        box = tc_box_union(box, c->edge_boxes[t->coedges.at[i].edge]);
    }
    for (int i = poles_of(c->made->whole, face, poles) - 1; i >= 0; i--)
        TC_TRY(add_point(c, poles[i].point));
    return add_piece(c, (tc_boundary_piece){.surface = surface_of(t, face)}, box);
}

static topocad_status start(tc_arena *arena, const tc_whole_boundary *w, collector *c)
{
    *c = (collector){.arena = arena, .t = &w->topology};
    TC_NEW(arena, c->made, 1);
    TC_NEW(arena, c->has_edge, c->t->edges.count);
    TC_NEW_RAW(arena, c->edge_boxes, c->t->edges.count);
    c->made->whole = w;
    c->made->shape = w->shapes[0];
    return TOPOCAD_OK;
}

static topocad_status finish(const collector *c, const tc_boundary **boundary)
{
    tc_boundary *b = c->made;
    TC_TRY(tc_soup_build(c->arena, b->whole->points, c->facets.at, c->facets.count, &b->facets));
    *boundary = b;
    return tc_bvh_build(c->arena, b->boxes.at, b->boxes.count, &b->bvh);
}

static topocad_status add_rivals(const collector *c, const bool *is_chosen)
{
    const tc_topology *t = c->t;
    tc_triangles triangles = {0};
    tc_indices own = {0};
    for (int64_t face = 0; face < t->faces.count; face++)
        if (is_chosen[face] && is_analytic(t, face)) {
            TC_PUSH(c->arena, own, face);
            TC_TRY(add_triangles(c->arena, t, face, &triangles));
        }
    c->made->own_rivals = triangles.count;
    for (int64_t face = 0; face < t->faces.count; face++)
        for (int64_t i = 0; i < own.count && !is_chosen[face]; i++)
            if (tc_surfaces_coincide(surface_of(t, face), surface_of(t, own.at[i]),
                                     t->selection.arrangement->snap)) {
                TC_TRY(add_triangles(c->arena, t, face, &triangles));
                break;
            }
    if (triangles.count == c->made->own_rivals)
        return TOPOCAD_OK;
    return tc_soup_build(c->arena, c->made->whole->points, triangles.at, triangles.count,
                         &c->made->rivals);
}

/* NULL chooses all. */
static topocad_status add_faces(collector *c, const bool *is_chosen)
{
    for (int64_t face = 0; face < c->t->faces.count; face++)
        if (!is_chosen || is_chosen[face])
            TC_TRY(add_face(c, face));
    return is_chosen ? add_rivals(c, is_chosen) : TOPOCAD_OK;
}

static topocad_status build(tc_arena *arena, const topocad_shape *first,
                            const topocad_shape *second, const tc_boundary **boundary)
{
    tc_selection selection;
    tc_whole_boundary *w = NULL;
    collector c;
    TC_NEW(arena, w, 1);
    w->shapes[0] = first, w->shapes[1] = second;
    TC_TRY(second ? tc_shape_select_overlap(arena, first, second, &selection)
                  : tc_shape_select(arena, first, &selection));
    TC_TRY(tc_fuse(arena, &selection, &w->topology));
    TC_TRY(tc_refine(arena, &w->topology, &w->true_shape));
    TC_NEW_COPY(arena, w->points, selection.arrangement->points.at,
                selection.arrangement->points.count);
    TC_TRY(start(arena, w, &c));
    for (int64_t i = 0; i < c.t->edges.count; i++)
        for (int end = 0;
             end < 2 && is_true_edge(w, i) && w->true_shape.paths[i].kind == TC_PATH_LINE; end++) {
            const int32_t vertex = end ? c.t->edges.at[i].to : c.t->edges.at[i].from;
            if (tc_distance(w->points[c.t->vertices.at[vertex]], w->true_shape.vertices[vertex]) <=
                w->true_shape.tolerance)
                w->points[c.t->vertices.at[vertex]] = w->true_shape.vertices[vertex];
        }
    *boundary = NULL;
    TC_TRY(add_faces(&c, NULL));
    return c.t->faces.count > 0 ? finish(&c, boundary) : TOPOCAD_OK;
}

topocad_status tc_boundary_of(tc_arena *arena, const topocad_shape *shape,
                              const tc_boundary **boundary)
{
    TC_TRY(tc_shape_require_solid(arena->ctx, shape));
    TC_TRY(tc_hold(arena, shape));
    if (!shape->operand.is_only_facets)
        return build(arena, shape, NULL, boundary);
    TC_NEW_COPY(arena, *boundary, (&(tc_boundary){.shape = shape, .facets = shape->soup}), 1);
    return TOPOCAD_OK;
}

topocad_status tc_boundary_of_overlap(tc_arena *arena, const topocad_shape *first,
                                      const topocad_shape *second, const tc_boundary **boundary)
{
    TC_TRY(tc_hold(arena, first));
    TC_TRY(tc_hold(arena, second));
    return build(arena, first, second, boundary);
}

static tc_vec nearer(tc_vec near, tc_vec a, tc_vec b)
{
    return tc_distance(near, b) < tc_distance(near, a) ? b : a;
}

static topocad_status pick_vertex(collector *c, tc_vec near)
{
    const tc_whole_boundary *w = c->made->whole;
    tc_vec best = tc_xyz(INFINITY, 0, 0);
    tc_pole poles[TC_MAX_POLES];
    TC_EACH (const tc_fused_edge, edge, c->t->edges)
        if (!edge->is_ring)
            best = nearer(
                near, best,
                nearer(near, w->true_shape.vertices[edge->from], w->true_shape.vertices[edge->to]));
    for (int64_t face = 0; face < c->t->faces.count; face++)
        for (int i = poles_of(w, face, poles) - 1; i >= 0; i--)
            best = nearer(near, best, poles[i].point);
    return isinf(best.x) ? TOPOCAD_OK : add_point(c, best);
}

static topocad_status pick_edge(collector *c, tc_vec near)
{
    int64_t best = -1;
    double least = INFINITY;
    for (int64_t number = 0; number < c->t->edges.count; number++) {
        const tc_fused_edge *edge = &c->t->edges.at[number];
        for (int64_t i = 1;
             i < edge->points.count && c->made->whole->true_shape.fates[number] != TC_EDGE_VANISHED;
             i++) {
            const double distance =
                tc_distance(near, tc_nearest_on_segment(near, tc_chain_point(c->t, edge, i - 1),
                                                        tc_chain_point(c->t, edge, i)));
            if (distance < least)
                least = distance, best = number;
        }
    }
    return best < 0 ? TOPOCAD_OK : add_edge(c, best);
}

static topocad_status pick_faces(collector *c, tc_vec near, bool is_whole_shell)
{
    const tc_topology *t = c->t;
    const tc_soup all = {.points = c->made->whole->points,
                         .triangles = t->selection.arrangement->triangles.at};
    bool *is_chosen = NULL;
    int32_t best = 0;
    double least = INFINITY;
    TC_EACH (const int32_t, member, t->members) {
        const double distance = tc_distance(near, tc_soup_point(&all, *member, near));
        if (distance < least)
            least = distance, best = t->face_of[*member];
    }
    TC_NEW(c->arena, is_chosen, t->faces.count);
    for (int64_t face = 0; face < t->faces.count; face++)
        is_chosen[face] = is_whole_shell ? tc_material_shell(t, face) == tc_material_shell(t, best)
                                         : face == best;
    return add_faces(c, is_chosen);
}

topocad_status tc_boundary_pick(tc_arena *arena, const tc_boundary *boundary, tc_entity_kind kind,
                                tc_vec near, const tc_boundary **entity)
{
    collector c;
    *entity = NULL;
    if (!boundary->whole)
        TC_TRY(build(arena, boundary->shape, NULL, &boundary));
    if (!boundary)
        return TOPOCAD_OK;
    TC_TRY(start(arena, boundary->whole, &c));
    TC_TRY(kind == TC_VERTEX ? pick_vertex(&c, near)
           : kind == TC_EDGE ? pick_edge(&c, near)
                             : pick_faces(&c, near, kind == TC_SHELL));
    return c.facets.count + c.made->pieces.count > 0 ? finish(&c, entity) : TOPOCAD_OK;
}
