#include "fit/target.h"

#include "core/containers.h"

/* A mesh that does not know its cell takes it from its triangles, within these shares of its size:
 * a finely smoothed surface has no more detail for it, and CAD's long facets have no less. */
static double guess_cell(const topocad_mesh *mesh, double size)
{
    double area = 0;
    for (int64_t t = 0; t < mesh->triangles.count; t++)
        area += tc_length(tc_mesh_normal(mesh, t)) / 2;
    const double cell = sqrt(2.5 * area / (double)mesh->triangles.count);
    return tc_clamp(cell, size / 400, size / 60);
}

/* Without a domain, the sides of the bounding box that carry a plane stand in for one. */
static tc_box guess_bounds(const tc_target *target, tc_box box)
{
    tc_box bounds = tc_box_padded(box, tc_box_diagonal(box));
    TC_EACH (const tc_plane, plane, target->planes) {
        const int axis = tc_dominant_axis(plane->normal);
        if (plane->normal.at[axis] == -1 && plane->origin.at[axis] == box.low.at[axis])
            bounds.low.at[axis] = box.low.at[axis];
        if (plane->normal.at[axis] == 1 && plane->origin.at[axis] == box.high.at[axis])
            bounds.high.at[axis] = box.high.at[axis];
    }
    return bounds;
}

/* Longest first, which keeps the triangles' shapes. The cage can only be as fine as this mesh. */
static topocad_status split_long_edges(tc_arena *arena, tc_editable *m, double limit)
{
    TC_SCRATCH(scratch, arena->ctx);
    for (tc_queue queue = {0};;) {
        for (int32_t edge = 0; edge < m->edges.count; edge++)
            if (tc_is_curved(m, edge) && tc_length(tc_edge_vector(m, edge)) > limit)
                TC_TRY(tc_queue_push(scratch, &queue, -tc_length(tc_edge_vector(m, edge)), edge));
        if (queue.count == 0)
            return TOPOCAD_OK;
        for (const double longest = queue.at[0].cost;
             queue.count > 0 && queue.at[0].cost < 0.7 * longest;) {
            const tc_queued next = tc_queue_pop(&queue);
            if (tc_length(tc_edge_vector(m, (int32_t)next.item)) == -next.cost)
                TC_TRY(tc_split(arena, m, (int32_t)next.item));
        }
        queue.count = 0;
    }
}

/* A triangle takes the normals round its corners, which tames the slivers of marching cubes. */
static topocad_status smooth_normals(tc_arena *arena, tc_target *target)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_editable *m = &target->mesh;
    tc_vec *sums = NULL;
    TC_NEW(scratch, sums, m->points.count);
    TC_NEW(arena, target->normals, m->triangles.count);
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        sums[tc_tail(m, edge)] = tc_add(sums[tc_tail(m, edge)], tc_edge_normal(m, edge));
    for (int32_t edge = 0; edge < m->edges.count; edge++) {
        const bool is_smooth = m->vertices.at[tc_tail(m, edge)].kind == TC_SMOOTH;
        const tc_vec normal = is_smooth ? sums[tc_tail(m, edge)] : tc_edge_normal(m, edge);
        target->normals[edge / 3] = tc_add(target->normals[edge / 3], tc_unit(normal));
    }
    for (int64_t t = 0; t < m->triangles.count; t++)
        target->normals[t] = tc_unit(target->normals[t]);
    return TOPOCAD_OK;
}

static topocad_status index_creases(tc_arena *arena, tc_target *target)
{
    const tc_editable *m = &target->mesh;
    tc_triangles segments = {0};
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        if (tc_is_crease(m, edge) && tc_is_curved(m, edge)) {
            TC_PUSH(arena, segments,
                    tc_corners(tc_tail(m, edge), tc_head(m, edge), tc_head(m, edge)));
            TC_PUSH(arena, target->half_edges, edge);
        }
    return tc_soup_build(arena, m->points.at, segments.at, segments.count, &target->creases);
}

static topocad_status nest_shells(tc_arena *arena, tc_target *target)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_editable *m = &target->mesh;
    int32_t *shell_of = NULL;
    TC_NEW_RAW(scratch, shell_of, m->vertices.count);
    for (int64_t vertex = 0; vertex < m->vertices.count; vertex++)
        shell_of[vertex] = m->vertices.at[vertex].shell;
    TC_TRY(tc_mesh_nest(arena, &target->soup, shell_of, &target->volumes, &target->parents));
    for (int64_t vertex = 0; vertex < m->vertices.count; vertex++) {
        const int64_t parent = target->parents[shell_of[vertex]];
        const tc_vec place = m->points.at[vertex];
        if (!(target->volumes.at[shell_of[vertex]] *
                  (parent < 0 ? -1 : target->volumes.at[parent]) <
              0))
            return TC_FAIL(arena->ctx, GEOMETRY,
                           "the part of the mesh at (%g, %g, %g) has no volume or overlaps "
                           "another; repair it there",
                           place.x, place.y, place.z);
    }
    return TOPOCAD_OK;
}

topocad_status tc_target_create(tc_arena *arena, const topocad_mesh *mesh, double tolerance,
                                tc_target *target)
{
    const tc_box box = tc_box_of(mesh->vertices.at, mesh->vertices.count);
    const double size = tc_box_diagonal(box),
                 cell = mesh->cell > 0 ? mesh->cell : guess_cell(mesh, size);
    tc_editable *m = &target->mesh;
    int32_t *shell_of = NULL;
    *target = (tc_target){
        .source = mesh, .tolerance = isnan(tolerance) ? cell / 2 : tolerance, .cell = cell};
    TC_TRY(tc_mesh_shells(arena, mesh, &shell_of, &target->volumes));
    TC_TRY(tc_editable_create(arena, mesh, shell_of, m));
    TC_TRY(tc_find_features(arena, target));
    target->domain =
        mesh->origin == TC_FROM_GRID ? mesh->domain : (tc_domain){.box = guess_bounds(target, box)};
    if (target->tolerance > 0)
        TC_TRY(split_long_edges(arena, m, tc_greatest(size / 40, 2 * cell)));
    TC_TRY(tc_soup_build(arena, m->points.at, m->triangles.at, m->triangles.count, &target->soup));
    TC_TRY(smooth_normals(arena, target));
    TC_TRY(index_creases(arena, target));
    return nest_shells(arena, target);
}

typedef struct {
    const tc_target *target;
    const tc_soup *soup;
    const tc_foot *foot;
} foot_search;

static tc_vec facing_of(const foot_search *s, int32_t item)
{
    return s->foot->chain == TC_NO_CHAIN
               ? s->target->normals[item]
               : tc_edge_vector(&s->target->mesh, (int32_t)s->target->half_edges.at[item]);
}

static bool is_eligible(const foot_search *s, int32_t item)
{
    const tc_editable *m = &s->target->mesh;
    if (s->foot->chain != TC_NO_CHAIN)
        return m->edges.at[s->target->half_edges.at[item]].chain == s->foot->chain;
    return m->regions.at[item] == TC_CURVED &&
           m->vertices.at[m->triangles.at[item].at[0]].shell == s->foot->shell;
}

/* Facing away counts as being a further two tolerances off. */
static double squared_distance(const void *data, int32_t item, tc_vec point)
{
    const foot_search *s = data;
    if (!is_eligible(s, item))
        return INFINITY;
    const tc_vec gap = tc_sub(tc_soup_point(s->soup, item, point), point);
    const double penalty =
        tc_dot(facing_of(s, item), s->foot->facing) < 0 ? 2 * s->target->tolerance : 0;
    return tc_dot(gap, gap) + penalty * penalty;
}

void tc_foot_move(const tc_target *target, tc_foot *foot, tc_vec point)
{
    const foot_search s = {target, foot->chain == TC_NO_CHAIN ? &target->soup : &target->creases,
                           foot};
    double best = foot->item < 0 ? INFINITY : squared_distance(&s, foot->item, point);
    const int32_t nearer = tc_bvh_nearest(&s.soup->bvh, point, squared_distance, &s, &best);
    foot->item = nearer < 0 ? foot->item : nearer;
    if (foot->item < 0) /* the point is not finite, which the checks will find */
        return;
    foot->point = tc_soup_point(s.soup, foot->item, point);
    foot->facing = tc_unit(facing_of(&s, foot->item));
}

tc_vec tc_target_confine(const tc_target *target, tc_vec point, int32_t chain, double margin)
{
    const tc_box inner = tc_box_padded(target->domain.box, -margin);
    const tc_plane *plane = tc_chain_plane(target, chain);
    point = tc_box_nearest(&inner, point);
    if (target->domain.avoid_masks)
        point = target->domain.avoid_masks(target->domain.masks, point, margin);
    return plane ? tc_nearest_on_plane(point, *plane) : point;
}
