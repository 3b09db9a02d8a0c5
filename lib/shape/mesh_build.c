/* Making a mesh from whatever triangles a host or a file has. */
#include "core/abi.h"
#include "core/array.h"
#include "core/containers.h"
#include "shape/mesh.h"

#include <inttypes.h>
#include <string.h>

static int64_t hash_of(tc_vec point)
{
    uint64_t hash = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double value = point.at[axis] + 0.0; /* never -0 */
        uint64_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        hash = (hash ^ bits ^ bits >> 32) * 0x9E3779B97F4A7C15;
        hash ^= hash >> 29;
    }
    return (int64_t)(hash >> 2);
}

static topocad_status weld(tc_arena *scratch, topocad_mesh *mesh, tc_map *known, tc_vec point,
                           int32_t *vertex)
{
    if (!(tc_length(point) < 1e30))
        return TC_FAIL(
            scratch->ctx, DATA,
            "the mesh has a vertex at (%g, %g, %g); coordinates must be finite and under 1e30",
            point.x, point.y, point.z);
    int64_t key = hash_of(point);
    while ((*vertex = (int32_t)tc_map_get(known, key)) >= 0 &&
           !tc_same(mesh->vertices.at[*vertex], point))
        key++;
    if (*vertex >= 0)
        return TOPOCAD_OK;
    *vertex = (int32_t)mesh->vertices.count;
    TC_PUSH(&mesh->object.arena, mesh->vertices, point);
    return tc_map_put(scratch, known, key, *vertex);
}

static void turn_over(tc_triangle *triangle)
{
    *triangle = tc_corners(triangle->at[0], triangle->at[2], triangle->at[1]);
}

/* Member 2 t of the sets is triangle t as it is, and 2 t + 1 is the same turned over. */
static topocad_status agree_on_sides(tc_arena *scratch, topocad_mesh *mesh)
{
    tc_map edges = {0};
    int32_t *sets = NULL;
    TC_TRY(tc_sets_create(scratch, 2 * mesh->triangles.count, &sets));
    for (int32_t edge = 0; edge < 3 * mesh->triangles.count; edge++) {
        const int32_t from = tc_edge_origin(mesh, edge),
                      to = tc_edge_origin(mesh, tc_next_edge(edge));
        const int64_t key = from < to ? tc_pair_key(from, to) : tc_pair_key(to, from);
        const int32_t other = (int32_t)tc_map_get(&edges, key);
        TC_TRY(tc_map_put(scratch, &edges, key, edge));
        for (int side = 0; other >= 0 && side < 2; side++)
            tc_sets_join(sets, edge / 3 * 2 + side,
                         other / 3 * 2 + (side != (tc_edge_origin(mesh, other) == from)));
    }
    for (int32_t t = 0; t < mesh->triangles.count; t++)
        if (tc_sets_find(sets, 2 * t) % 2)
            turn_over(&mesh->triangles.at[t]);
    return TOPOCAD_OK;
}

/* A shell inside an odd number of others is a cavity. */
static topocad_status face_outwards(tc_arena *scratch, topocad_mesh *mesh)
{
    int32_t *shell_of = NULL;
    int64_t *parents = NULL;
    bool *is_inside_out = NULL;
    tc_reals volumes = {0};
    tc_soup soup;
    TC_TRY(tc_mesh_shells(scratch, mesh, &shell_of, &volumes));
    TC_TRY(tc_soup_build(scratch, mesh->vertices.at, mesh->triangles.at,
                         volumes.count > 1 ? mesh->triangles.count : 0, &soup));
    TC_TRY(tc_mesh_nest(scratch, &soup, shell_of, &volumes, &parents));
    TC_NEW_RAW(scratch, is_inside_out, volumes.count);
    for (int64_t shell = 0; shell < volumes.count; shell++) {
        is_inside_out[shell] = volumes.at[shell] < 0;
        for (int64_t inner = shell;
             parents[inner] >= 0 && fabs(volumes.at[parents[inner]]) > fabs(volumes.at[inner]);
             inner = parents[inner])
            is_inside_out[shell] = !is_inside_out[shell];
    }
    TC_EACH (tc_triangle, t, mesh->triangles)
        if (is_inside_out[shell_of[t->at[0]]])
            turn_over(t);
    return TOPOCAD_OK;
}

topocad_status tc_mesh_from_corners(tc_arena *owner, int32_t unit, const tc_points *corners,
                                    topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_map known = {0};
    if (!topocad_unit_get_symbol(unit))
        return TC_FAIL(owner->ctx, ARGUMENT, "the unit %d is not a topocad_unit", unit);
    TC_TRY(tc_mesh_create(owner, unit, 0, corners->count / 3, mesh));
    tc_triangles *triangles = &(*mesh)->triangles;
    triangles->count = 0;
    for (const tc_vec *p = corners->at; p < TC_END(*corners); p += 3) {
        if (tc_same(p[0], p[1]) || tc_same(p[1], p[2]) || tc_same(p[2], p[0]))
            continue;
        for (int k = 0; k < 3; k++)
            TC_TRY(weld(scratch, *mesh, &known, p[k], &triangles->at[triangles->count].at[k]));
        triangles->count++;
    }
    if (triangles->count == 0)
        return TC_FAIL(owner->ctx, DATA, "the mesh has no triangles");
    tc_arena_release(scratch);
    TC_TRY(agree_on_sides(scratch, *mesh));
    tc_arena_release(scratch);
    return face_outwards(scratch, *mesh);
}

topocad_status topocad_mesh_create(topocad_context *context, const topocad_array *vertices,
                                   const topocad_array *triangles, int32_t first_index,
                                   int32_t unit, topocad_mesh **mesh)
{
    TC_REQUIRE(context, vertices && triangles && mesh);
    TC_SCRATCH(scratch, context);
    topocad_array points, indices;
    topocad_mesh *made = NULL;
    tc_points corners = {0};
    TC_TRY(tc_table_load(context, vertices, 3, "vertices", &points));
    TC_TRY(tc_table_load(context, triangles, 3, "triangles", &indices));
    TC_TRY(tc_check_mesh_size(context, 0, indices.shape[0]));
    for (int64_t i = 0; i < 3 * indices.shape[0]; i++) {
        const double index = tc_table_element(&indices, i / 3, i % 3) - first_index;
        if (!(index >= 0 && index < (double)points.shape[0] && index == floor(index)))
            return TC_FAIL(context, DATA,
                           "triangle %" PRId64
                           " names vertex %.17g, but they run from %d to %" PRId64,
                           i / 3 + first_index, index + first_index, first_index,
                           points.shape[0] - 1 + first_index);
        TC_PUSH(scratch, corners, tc_table_point(&points, (int64_t)index));
    }
    TC_TRY(tc_mesh_from_corners(scratch, unit, &corners, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_mirror(topocad_context *context, const topocad_mesh *mesh, int32_t side,
                                   topocad_mesh **whole)
{
    TC_REQUIRE(context, mesh && whole && side >= TOPOCAD_SIDE_X_MIN && side <= TOPOCAD_SIDE_Z_MAX);
    TC_SCRATCH(scratch, context);
    const tc_box box = tc_box_of(mesh->vertices.at, mesh->vertices.count);
    const int axis = side / 2;
    const double level = side % 2 ? box.high.at[axis] : box.low.at[axis];
    topocad_mesh *made = NULL;
    tc_points corners = {0};
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        tc_vec pair[6];
        bool is_cap = true;
        for (int k = 0; k < 3; k++) {
            pair[k] = pair[5 - k] = tc_mesh_corner(mesh, t, k);
            pair[5 - k].at[axis] = level - (pair[k].at[axis] - level);
            is_cap &= pair[k].at[axis] == level;
        }
        for (int k = 0; !is_cap && k < 6; k++)
            TC_PUSH(scratch, corners, pair[k]);
    }
    TC_TRY(tc_mesh_from_corners(scratch, mesh->unit, &corners, &made));
    *whole = tc_retain(made);
    return TOPOCAD_OK;
}
