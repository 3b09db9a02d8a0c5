/* Whether a mesh bounds a solid. */
#include "core/containers.h"
#include "core/context.h"
#include "geom/predicates.h"
#include "shape/mesh.h"

static topocad_status refuse(topocad_context *ctx, const topocad_mesh *mesh, int32_t edge,
                             const char *fault)
{
    tc_vec place = mesh->vertices.at[tc_edge_origin(mesh, edge)];
    return TC_FAIL(ctx, GEOMETRY, "the mesh %s near (%g, %g, %g); repair it there", fault, place.x,
                   place.y, place.z);
}

/* Each vertex must be the hub of one fan, not of several that touch there. */
static topocad_status check_fans(tc_arena *scratch, const topocad_mesh *mesh, const int32_t *twins)
{
    bool *is_walked = NULL, *has_fan = NULL;
    TC_NEW(scratch, is_walked, 3 * mesh->triangles.count);
    TC_NEW(scratch, has_fan, mesh->vertices.count);
    for (int32_t first = 0; first < 3 * mesh->triangles.count; first++) {
        if (is_walked[first])
            continue;
        if (has_fan[tc_edge_origin(mesh, first)])
            return refuse(scratch->ctx, mesh, first, "is pinched to a point");
        has_fan[tc_edge_origin(mesh, first)] = true;
        for (int32_t edge = first; !is_walked[edge]; edge = tc_next_edge(twins[edge]))
            is_walked[edge] = true;
    }
    return TOPOCAD_OK;
}

topocad_status tc_mesh_twins(tc_arena *arena, const topocad_mesh *mesh, int32_t **twins)
{
    TC_SCRATCH(scratch, arena->ctx);
    int32_t edge_count = (int32_t)(3 * mesh->triangles.count);
    tc_map edges = {0};
    TC_NEW_RAW(arena, *twins, edge_count);
    for (int32_t edge = 0; edge < edge_count; edge++) {
        int32_t from = tc_edge_origin(mesh, edge), to = tc_edge_origin(mesh, tc_next_edge(edge));
        TC_TRY(tc_map_put(scratch, &edges, tc_pair_key(from, to), edge));
        if (from == to || edges.count != edge + 1)
            return refuse(arena->ctx, mesh, edge, "has a flipped triangle or a branching edge");
    }
    for (int32_t edge = 0; edge < edge_count; edge++) {
        int32_t from = tc_edge_origin(mesh, edge), to = tc_edge_origin(mesh, tc_next_edge(edge));
        (*twins)[edge] = (int32_t)tc_map_get(&edges, tc_pair_key(to, from));
        if ((*twins)[edge] < 0)
            return refuse(arena->ctx, mesh, edge, "is open");
    }
    return check_fans(scratch, mesh, *twins);
}

enum { TRIANGLES_PER_TASK = 64 };

typedef struct {
    const tc_soup *soup;
    int32_t *partners; /* a triangle, no earlier than each, that crosses it; or -1 */
} crossing_job;

int32_t tc_mesh_crosser(const tc_soup *soup, int32_t triangle)
{
    const int32_t *at = soup->triangles[triangle].at;
    tc_vec normal =
        tc_triangle_normal(soup->points[at[0]], soup->points[at[1]], soup->points[at[2]]);
    if (!(tc_dot(normal, normal) > 0))
        return triangle;
    tc_bvh_search near;
    tc_bvh_begin(&near, &soup->bvh, soup->bvh.boxes[triangle]);
    for (int32_t other; (other = tc_bvh_next(&near)) >= 0;)
        if (other > triangle && tc_triangles_cross(soup->points, at, soup->triangles[other].at))
            return other;
    return -1;
}

static void find_partners(void *data, int64_t task, int worker)
{
    (void)worker;
    const crossing_job *job = data;
    int64_t end = tc_min(job->soup->count, (task + 1) * TRIANGLES_PER_TASK);
    for (int64_t t = task * TRIANGLES_PER_TASK; t < end; t++)
        job->partners[t] = tc_mesh_crosser(job->soup, (int32_t)t);
}

topocad_status tc_mesh_crossings(tc_arena *arena, const tc_soup *soup, bool **is_crossed)
{
    TC_SCRATCH(scratch, arena->ctx);
    crossing_job job = {.soup = soup};
    TC_NEW_RAW(scratch, job.partners, soup->count);
    TC_NEW(arena, *is_crossed, soup->count);
    TC_TRY(tc_parallel_stage(arena->ctx, "checking", tc_worker_count(arena->ctx),
                             soup->count / TRIANGLES_PER_TASK + 1, find_partners, &job));
    for (int64_t t = 0; t < soup->count; t++)
        if (job.partners[t] >= 0)
            (*is_crossed)[t] = (*is_crossed)[job.partners[t]] = true;
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_check(topocad_context *context, const topocad_mesh *mesh)
{
    TC_REQUIRE(context, mesh);
    TC_SCRATCH(scratch, context);
    int32_t *twins = NULL;
    bool *is_crossed = NULL;
    tc_soup soup;
    TC_TRY(tc_mesh_twins(scratch, mesh, &twins));
    TC_TRY(tc_soup_build(scratch, mesh->vertices.at, mesh->triangles.at, mesh->triangles.count,
                         &soup));
    TC_TRY(tc_mesh_crossings(scratch, &soup, &is_crossed));
    for (int32_t t = 0; t < mesh->triangles.count; t++)
        if (is_crossed[t])
            return refuse(context, mesh, 3 * t, "crosses itself or has a triangle without area");
    return TOPOCAD_OK;
}
