#include "shape/mesh.h"

#include "core/abi.h"
#include "core/containers.h"

#include <inttypes.h>
#include <string.h>

topocad_status tc_check_mesh_size(topocad_context *ctx, int64_t vertices, int64_t triangles)
{
    if (triangles > TC_MAX_TRIANGLES || vertices > INT32_MAX)
        return TC_FAIL(ctx, LIMIT,
                       "the mesh would have %" PRId64
                       " triangles, over the limit of %d; coarsen it",
                       triangles, TC_MAX_TRIANGLES);
    return TOPOCAD_OK;
}

topocad_status tc_mesh_create(tc_arena *owner, int32_t unit, int64_t vertices, int64_t triangles,
                              topocad_mesh **mesh)
{
    TC_TRY(tc_check_mesh_size(owner->ctx, vertices, triangles));
    topocad_mesh *made = NULL;
    TC_NEW_OBJECT(owner, made);
    made->unit = unit;
    TC_RESERVE(&made->object.arena, made->vertices, vertices);
    TC_RESERVE(&made->object.arena, made->triangles, triangles);
    made->vertices.count = vertices;
    made->triangles.count = triangles;
    *mesh = made;
    return TOPOCAD_OK;
}

topocad_status tc_mesh_gather(tc_arena *owner, int32_t unit, const tc_points *points,
                              const tc_triangles *triangles, topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    int32_t *numbers = NULL, count = 0; /* counted from 1 */
    TC_NEW(scratch, numbers, points->count);
    for (int64_t i = 0; i < 3 * triangles->count; i++)
        numbers[triangles->at[i / 3].at[i % 3]] = 1;
    for (int64_t i = 0; i < points->count; i++)
        numbers[i] = numbers[i] ? ++count : 0;
    TC_TRY(tc_mesh_create(owner, unit, count, triangles->count, mesh));
    for (int64_t i = 0; i < points->count; i++)
        if (numbers[i])
            (*mesh)->vertices.at[numbers[i] - 1] = points->at[i];
    for (int64_t i = 0; i < 3 * triangles->count; i++)
        (*mesh)->triangles.at[i / 3].at[i % 3] = numbers[triangles->at[i / 3].at[i % 3]] - 1;
    return TOPOCAD_OK;
}

topocad_status tc_mesh_shells(tc_arena *arena, const topocad_mesh *mesh, int32_t **shell_of,
                              tc_reals *volumes)
{
    TC_SCRATCH(scratch, arena->ctx);
    int32_t *sets = NULL, *shells = NULL;
    TC_TRY(tc_sets_create(scratch, mesh->vertices.count, &sets));
    TC_NEW_RAW(arena, shells, mesh->vertices.count);
    for (int64_t t = 0; t < mesh->triangles.count; t++)
        for (int corner = 1; corner < 3; corner++)
            tc_sets_join(sets, mesh->triangles.at[t].at[0], mesh->triangles.at[t].at[corner]);
    for (int32_t vertex = 0; vertex < mesh->vertices.count; vertex++) {
        int32_t root = sets[vertex] = tc_sets_find(sets, vertex);
        shells[vertex] = root == vertex ? (int32_t)volumes->count : shells[root];
        if (root == vertex)
            TC_PUSH(arena, *volumes, 0);
    }
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        int32_t vertex = mesh->triangles.at[t].at[0];
        tc_vec from_apex = tc_sub(mesh->vertices.at[vertex], mesh->vertices.at[sets[vertex]]);
        volumes->at[shells[vertex]] += tc_dot(from_apex, tc_mesh_normal(mesh, t)) / 6;
    }
    *shell_of = shells;
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_get_info(topocad_context *context, const topocad_mesh *mesh,
                                     topocad_mesh_info *info)
{
    TC_REQUIRE(context, mesh && info);
    TC_SCRATCH(scratch, context);
    topocad_mesh_info found = {
        .vertices = mesh->vertices.count, .triangles = mesh->triangles.count, .unit = mesh->unit};
    int32_t *shell_of = NULL;
    tc_reals volumes = {0};
    if (!mesh->is_sheet)
        TC_TRY(tc_mesh_shells(scratch, mesh, &shell_of, &volumes));
    for (int64_t shell = 0; shell < volumes.count; shell++) {
        found.volume += volumes.at[shell];
        found.bodies += volumes.at[shell] > 0;
        found.cavities += volumes.at[shell] < 0;
    }
    for (int64_t t = 0; t < mesh->triangles.count; t++)
        found.area += tc_length(tc_mesh_normal(mesh, t)) / 2;
    tc_box box = tc_box_of(mesh->vertices.at, mesh->vertices.count);
    memcpy(found.low, box.low.at, sizeof found.low);
    memcpy(found.high, box.high.at, sizeof found.high);
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_copy_vertices(topocad_context *context, const topocad_mesh *mesh,
                                          int64_t capacity, double *coordinates)
{
    TC_REQUIRE(context, mesh && coordinates);
    TC_TRY(tc_check_capacity(context, capacity, 3 * mesh->vertices.count));
    memcpy(coordinates, mesh->vertices.at, sizeof(tc_vec) * (size_t)mesh->vertices.count);
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_copy_triangles(topocad_context *context, const topocad_mesh *mesh,
                                           int64_t capacity, int64_t *corners)
{
    TC_REQUIRE(context, mesh && corners);
    TC_TRY(tc_check_capacity(context, capacity, 3 * mesh->triangles.count));
    for (int32_t edge = 0; edge < 3 * mesh->triangles.count; edge++)
        corners[edge] = tc_edge_origin(mesh, edge);
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_copy_faces(topocad_context *context, const topocad_mesh *mesh,
                                       int64_t capacity, int64_t *faces)
{
    TC_REQUIRE(context, mesh && faces);
    TC_TRY(tc_check_capacity(context, capacity, mesh->triangles.count));
    for (int64_t t = 0; t < mesh->triangles.count; t++)
        faces[t] = mesh->faces.count > 0 ? mesh->faces.at[t] : 0;
    return TOPOCAD_OK;
}

void topocad_mesh_free(topocad_mesh *mesh) { tc_release(mesh); }
