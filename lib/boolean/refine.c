#include "boolean/refine.h"

#include "core/context.h"
#include "geom/intersection.h"
#include "geom/planar.h"

/* What fixes an edge: a curve that an operand brings, or else two surfaces. Neither if it is the
 * line between two planes. */
typedef struct {
    const tc_path *path;
    tc_support pair[2];
    const tc_operand *sources[2];
    bool is_loose; /* it involves an imported solid, whose own accuracy is not known */
} course;

typedef struct {
    tc_arena *arena, *scratch;
    const tc_topology *t;
    const tc_arrangement *a;
    tc_refinement *made;
    course *courses;
    bool *is_lost; /* each vertex that could not be settled */
    tc_points samples;
} refiner;

static const double looseness = 300;

static double tolerance_of(const refiner *r, bool is_loose)
{
    return r->made->tolerance * (is_loose ? looseness : 1);
}

static double settle(const refiner *r, const tc_support *supports, int64_t count, bool is_loose,
                     tc_vec *point)
{
    return tc_settle_point(supports, count, tolerance_of(r, is_loose) / (is_loose ? 10 : 100),
                           point);
}

/* Points at equal steps along an edge's chain, both ends included. */
static topocad_status sample_chain(refiner *r, const tc_fused_edge *edge)
{
    const int64_t steps = 8 + edge->points.count / 6;
    double length = 0, passed = 0;
    for (int64_t i = 1; i < edge->points.count; i++)
        length += tc_distance(tc_chain_point(r->t, edge, i - 1), tc_chain_point(r->t, edge, i));
    r->samples.count = 0;
    for (int64_t i = 1; i < edge->points.count; i++) {
        const tc_vec from = tc_chain_point(r->t, edge, i - 1), to = tc_chain_point(r->t, edge, i);
        const double piece = tc_distance(from, to);
        while (r->samples.count < steps &&
               length * (double)r->samples.count <= (passed + piece) * (double)steps)
            TC_PUSH(
                r->scratch, r->samples,
                tc_lerp(from, to,
                        piece > 0
                            ? (length * (double)r->samples.count / (double)steps - passed) / piece
                            : 0));
        passed += piece;
    }
    TC_PUSH(r->scratch, r->samples, tc_chain_point(r->t, edge, edge->points.count - 1));
    return TOPOCAD_OK;
}

/* Takes a surface as the second if it crosses the first more steeply. */
static void offer_surface(const refiner *r, course *c, tc_owner owner, tc_vec point,
                          double *steepest)
{
    const tc_surface *surface = tc_owner_surface(r->a, owner), *first = c->pair[0].surface;
    if (first && tc_surfaces_coincide(first, surface, r->a->snap))
        return;
    const double sine = first ? tc_length(tc_cross(tc_surface_foot(first, point).normal,
                                                   tc_surface_foot(surface, point).normal))
                              : -1;
    if (first && sine <= *steepest)
        return;
    c->pair[first != NULL].surface = surface;
    c->sources[first != NULL] = &r->a->operands[owner.operand];
    c->is_loose |= r->a->operands[owner.operand].is_only_facets;
    *steepest = sine;
}

static void choose_pair(const refiner *r, const tc_fused_edge *edge, course *c)
{
    const tc_vec point = tc_chain_point(r->t, edge, edge->points.count / 2);
    double steepest = -1;
    for (int64_t i = edge->fins.first; i < tc_range_end(edge->fins); i++)
        offer_surface(r, c, r->t->faces.at[r->t->fins.at[i].face].carrier, point, &steepest);
    if (c->pair[1].surface)
        return;
    TC_EACH_OWNER (border, r->a->segment_owners, edge->segment) {
        c->path = tc_owner_path(r->a, *border);
        return;
    }
    TC_ROUND (use, r->a, edge->segment) /* what cut the sheet off */
        TC_EACH_OWNER (owner, r->a->triangle_owners, use / 3)
            offer_surface(r, c, *owner, point, &steepest);
}

/* Whether a curve follows the sampled chain, on the edge's surfaces. */
static bool can_carry(const refiner *r, const course *c, const tc_operand *source,
                      const tc_path *path, double reach)
{
    for (int64_t i = 1; i < r->samples.count; i += r->samples.count / 3) {
        const tc_vec foot = tc_path_at(path, tc_path_locate(path, r->samples.at[i]), NULL);
        if (tc_distance(foot, r->samples.at[i]) > reach)
            return false;
        for (int k = 0; k < 2 && c->pair[k].surface; k++)
            if (tc_distance(foot, tc_surface_foot(c->pair[k].surface, foot).origin) >
                tolerance_of(r, source->is_only_facets && source == c->sources[k]))
                return false;
    }
    return true;
}

/* An operand's own edge is exact, and the only guide where surfaces are tangent. */
static void choose_rim(const refiner *r, const tc_fused_edge *edge, course *c)
{
    const tc_vec middle = r->samples.at[r->samples.count / 2];
    double reach = tolerance_of(r, c->is_loose), least = INFINITY;
    for (int64_t i = 1; i < r->samples.count; i += r->samples.count / 3) {
        tc_vec settled = r->samples.at[i];
        settle(r, c->pair, c->pair[1].surface ? 2 : 1, false, &settled);
        reach += 2 * tc_distance(settled, r->samples.at[i]);
    }
    reach += 0.1 * tc_distance(r->samples.at[0], r->samples.at[1]);
    TC_ROUND (use, r->a, edge->segment)
        TC_EACH_OWNER (owner, r->a->triangle_owners, use / 3) {
            const tc_operand *operand = &r->a->operands[owner->operand];
            const tc_range rims = tc_operand_rims(operand, owner->carrier);
            for (int64_t i = rims.first; i < tc_range_end(rims); i++) {
                const tc_path *path = &operand->paths.at[operand->rims.at[i].path];
                const double distance = tc_path_distance(path, middle);
                if (distance < least && (distance <= reach || path->kind != TC_PATH_SPLINE) &&
                    can_carry(r, c, operand, path, reach))
                    least = distance, c->path = path;
            }
        }
}

static bool is_flat(const tc_support *support)
{
    return support->surface && support->surface->kind == TC_SURFACE_PLANE;
}

static topocad_status choose_course(refiner *r, const tc_fused_edge *edge, course *c)
{
    const tc_owner wire = r->t->selection.segments[edge->segment];
    c->path = wire.operand >= 0 && wire.carrier >= 0 ? tc_owner_path(r->a, wire) : NULL;
    if (!c->path)
        choose_pair(r, edge, c);
    if (is_flat(&c->pair[0]) && is_flat(&c->pair[1])) {
        *c = (course){0};
    } else if (!c->path) {
        TC_TRY(sample_chain(r, edge));
        choose_rim(r, edge, c);
    }
    return TOPOCAD_OK;
}

typedef struct {
    TC_LIST(tc_support) list;
    bool is_loose, is_curved;
} supports;

static topocad_status add_support(const refiner *r, supports *s, tc_support support)
{
    TC_EACH (const tc_support, known, s->list)
        if (known->surface == support.surface && known->path == support.path)
            return TOPOCAD_OK;
    s->is_curved |=
        support.surface ? !is_flat(&support) : support.path && support.path->kind != TC_PATH_LINE;
    TC_PUSH(r->scratch, s->list, support);
    return TOPOCAD_OK;
}

static topocad_status add_face_support(const refiner *r, supports *s, int64_t face)
{
    const tc_owner carrier = r->t->faces.at[face].carrier;
    s->is_loose |= r->a->operands[carrier.operand].is_only_facets;
    return add_support(r, s, (tc_support){.surface = tc_owner_surface(r->a, carrier)});
}

static topocad_status add_edge_supports(const refiner *r, supports *s, int64_t number)
{
    const tc_range fins = r->t->edges.at[number].fins;
    const course *c = &r->courses[number];
    for (int64_t i = fins.first; i < tc_range_end(fins); i++)
        TC_TRY(add_face_support(r, s, r->t->fins.at[i].face));
    s->is_loose |= c->is_loose;
    if (c->path)
        return add_support(r, s, (tc_support){.path = c->path});
    return c->pair[1].surface ? add_support(r, s, c->pair[1]) : TOPOCAD_OK;
}

/* A cone has no tangent plane at its apex, but a vertex there is already in place. */
static void settle_vertex(const refiner *r, const supports *s, int64_t vertex)
{
    tc_vec *point = &r->made->vertices[vertex];
    *point = r->a->points.at[r->t->vertices.at[vertex]];
    if (s->is_curved)
        r->is_lost[vertex] = !(settle(r, s->list.at, s->list.count, s->is_loose, point) <=
                               tolerance_of(r, s->is_loose));
    else
        tc_settle_point(s->list.at, s->list.count, INFINITY, point);
}

static topocad_status settle_vertices(const refiner *r)
{
    const tc_topology *t = r->t;
    supports *all = NULL;
    TC_NEW(r->scratch, all, t->vertices.count);
    for (int64_t i = 0; i < t->edges.count; i++) {
        TC_TRY(add_edge_supports(r, &all[t->edges.at[i].from], i));
        TC_TRY(add_edge_supports(r, &all[t->edges.at[i].to], i));
    }
    for (int64_t face = 0; face < t->faces.count; face++)
        for (int64_t i = t->faces.at[face].loops.first; i < tc_range_end(t->faces.at[face].loops);
             i++)
            if (t->loops.at[i].count == 0)
                TC_TRY(add_face_support(r, &all[t->loops.at[i].first], face));
    for (int64_t vertex = 0; vertex < t->vertices.count; vertex++)
        settle_vertex(r, &all[vertex], vertex);
    for (int64_t i = 0; i < t->edges.count; i++) { /* a closed spline should start at its vertex */
        const tc_path *path = r->courses[i].path;
        if (t->edges.at[i].is_ring && path && path->kind == TC_PATH_SPLINE)
            r->made->vertices[t->edges.at[i].from] = tc_path_start(path);
    }
    return TOPOCAD_OK;
}

/* How far the parameter of a whole curve moves along the samples. */
static double travel_of(const refiner *r, const tc_path *path)
{
    const double start = tc_path_locate(path, r->samples.at[0]);
    double t = start;
    for (int64_t i = 1; i < r->samples.count; i++)
        t = tc_unwrap(tc_path_locate(path, r->samples.at[i]), path->period, t);
    return t - start;
}

/* Narrows a whole curve to the edge. Its range falls if the true ends are in the other order. */
static topocad_status bound(const refiner *r, tc_vec start, tc_vec end, tc_path *path)
{
    const double travel = travel_of(r, path);
    if (travel < 0)
        TC_TRY(tc_path_reverse(r->arena, path));
    const double from = tc_path_locate(path, start);
    path->to = tc_unwrap(tc_path_locate(path, end), path->period, from + fabs(travel));
    path->from = from;
    if (path->kind == TC_PATH_LINE && path->from < path->to)
        *path = tc_path_segment(start, end);
    return TOPOCAD_OK;
}

static topocad_status intersect(refiner *r, const course *c, tc_vec start, tc_vec end,
                                tc_path *path)
{
    tc_vec *samples = r->samples.at;
    const int64_t last = r->samples.count - 1;
    const tc_vec shifts[] = {tc_sub(start, samples[0]), tc_sub(end, samples[last])};
    for (int64_t i = 1; i < last; i++) {
        samples[i] = tc_add(samples[i], tc_lerp(shifts[0], shifts[1], (double)i / (double)last));
        if (!c->pair[1].surface ||
            !(settle(r, c->pair, 2, false, &samples[i]) <= tolerance_of(r, c->is_loose)))
            return TOPOCAD_ERROR_GEOMETRY;
    }
    samples[0] = start;
    samples[last] = end;
    const topocad_status status =
        tc_intersection_through(r->arena, c->pair, &r->samples, r->a->snap / 10, path);
    /* Its ends may be further off than that, if they were snapped or imported. */
    TC_TRY(status == TOPOCAD_ERROR_GEOMETRY
               ? tc_intersection_through(r->arena, c->pair, &r->samples,
                                         tolerance_of(r, c->is_loose), path)
               : status);
    return path->kind == TC_PATH_SPLINE ? TOPOCAD_OK : bound(r, start, end, path);
}

/* Other systems do not follow an edge across the ends of a closed spline. */
static bool passes_ends(const tc_path *path)
{
    const tc_basis *basis = &path->spline.basis;
    return path->kind == TC_PATH_SPLINE && path->period > 0 &&
           path->to > tc_unwrap(tc_basis_start(basis), path->period,
                                path->from + 0.500001 * path->period) +
                          1e-6 * path->period;
}

static topocad_status follow(refiner *r, const course *c, tc_vec start, tc_vec end, tc_path *path)
{
    *path = c->path ? *c->path : tc_path_segment(start, end);
    if (c->path)
        TC_TRY(bound(r, start, end, path));
    const bool is_found =
        c->path ? !(passes_ends(path) && c->pair[1].surface) : !c->pair[0].surface;
    return is_found ? TOPOCAD_OK : intersect(r, c, start, end, path);
}

static bool is_nothing(const refiner *r, const tc_path *path)
{
    tc_vec tangent;
    tc_path_at(path, path->from, &tangent);
    return fabs(path->to - path->from) * tc_length(tangent) <= r->made->tolerance;
}

/* Whether the middle of the chain settles there too, as near as a point of tangency can be found.
 */
static bool shrinks_to(const refiner *r, const course *c, tc_vec point)
{
    tc_vec middle = r->samples.at[r->samples.count / 2];
    if (c->pair[1].surface)
        settle(r, c->pair, 2, false, &middle);
    return tc_distance(middle, point) <= tolerance_of(r, true);
}

static topocad_status refine_edge(refiner *r, int64_t number)
{
    const tc_fused_edge *edge = &r->t->edges.at[number];
    const course *c = &r->courses[number];
    const tc_vec start = r->made->vertices[edge->from], end = r->made->vertices[edge->to];
    tc_path *path = &r->made->paths[number];
    r->made->fates[number] = TC_EDGE_FALSE;
    if (r->is_lost[edge->from] || r->is_lost[edge->to])
        return TOPOCAD_OK;
    TC_TRY(sample_chain(r, edge));
    const tc_vec first = r->samples.at[0], last = r->samples.at[r->samples.count - 1];
    const bool is_direct = tc_distance(first, r->samples.at[r->samples.count / 2]) <=
                           tc_distance(first, last) + r->made->tolerance;
    if (tc_distance(start, end) <= r->made->tolerance && (is_direct || shrinks_to(r, c, start))) {
        r->made->fates[number] = TC_EDGE_VANISHED;
        return TOPOCAD_OK;
    }
    if (is_direct && tc_dot(tc_sub(end, start), tc_sub(last, first)) < 0)
        return TOPOCAD_OK;
    const topocad_status status = follow(r, c, start, end, path);
    if (status == TOPOCAD_OK && is_nothing(r, path)) /* round a sliver, out and back */
        r->made->fates[number] = TC_EDGE_VANISHED;
    else if (status == TOPOCAD_OK && path->from < path->to)
        r->made->fates[number] = TC_EDGE_TRUE;
    return status == TOPOCAD_ERROR_GEOMETRY ? TOPOCAD_OK : status;
}

topocad_status tc_refine(tc_arena *arena, const tc_topology *topology, tc_refinement *refinement)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_topology *t = topology;
    refiner r = {.arena = arena,
                 .scratch = scratch,
                 .t = t,
                 .a = t->selection.arrangement,
                 .made = refinement};
    refinement->tolerance = 4 * r.a->snap;
    TC_NEW(arena, refinement->vertices, t->vertices.count);
    TC_NEW(arena, refinement->paths, t->edges.count);
    TC_NEW(arena, refinement->fates, t->edges.count);
    TC_NEW(scratch, r.courses, t->edges.count);
    TC_NEW(scratch, r.is_lost, t->vertices.count);
    for (int64_t i = 0; i < t->edges.count; i++)
        TC_TRY(choose_course(&r, &t->edges.at[i], &r.courses[i]));
    TC_TRY(tc_progress(arena->ctx, "refining", 0.4));
    TC_TRY(settle_vertices(&r));
    for (int64_t i = 0; i < t->edges.count; i++)
        TC_TRY(refine_edge(&r, i));
    return TOPOCAD_OK;
}
