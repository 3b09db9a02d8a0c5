#include "boolean/operand.h"

#include "shape/tessellate.h"

#include <stdlib.h>

topocad_status tc_operand_add_triangle(tc_arena *arena, tc_operand *operand, tc_triangle corners,
                                       int64_t surface)
{
    const int32_t *at = corners.at;
    if (at[0] == at[1] || at[1] == at[2] || at[2] == at[0])
        return TOPOCAD_OK;
    if (operand->facets.count == 1 << 26)
        return TC_FAIL(arena->ctx, LIMIT, "the shape has over 2^26 facets; coarsen it");
    TC_PUSH(arena, operand->facets, corners);
    TC_PUSH(arena, operand->carriers, (int32_t)surface);
    return TOPOCAD_OK;
}

topocad_status tc_operand_add_segment(tc_arena *arena, tc_operand *operand, int64_t from,
                                      int64_t to, int64_t path)
{
    TC_PUSH(arena, operand->facets, tc_corners(from, to, to));
    TC_PUSH(arena, operand->carriers, (int32_t)path);
    return TOPOCAD_OK;
}

static int compare_rims(const void *first, const void *second)
{
    const tc_rim_path *a = first, *b = second;
    return a->face != b->face ? a->face - b->face : a->path - b->path;
}

static int64_t first_rim(const tc_operand *operand, int32_t face)
{
    int64_t low = 0, high = operand->rims.count;
    while (low < high) {
        const int64_t middle = (low + high) / 2;
        if (operand->rims.at[middle].face < face)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

tc_range tc_operand_rims(const tc_operand *operand, int32_t face)
{
    const int64_t first = first_rim(operand, face);
    return (tc_range){first, first_rim(operand, face + 1) - first};
}

/* On the nearest rim of its face, or else on a line of its own. */
static topocad_status add_border(tc_arena *arena, tc_operand *operand, int32_t face, int32_t from,
                                 int32_t to)
{
    const tc_range rims = tc_operand_rims(operand, face);
    const tc_vec start = operand->points.at[from], end = operand->points.at[to];
    int64_t best = operand->paths.count;
    double least = INFINITY;
    for (int64_t i = rims.first; i < tc_range_end(rims); i++) {
        const tc_path *path = &operand->paths.at[operand->rims.at[i].path];
        const double miss = tc_path_distance(path, start) + tc_path_distance(path, end) +
                            tc_path_distance(path, tc_lerp(start, end, 0.5));
        if (miss < least)
            least = miss, best = operand->rims.at[i].path;
    }
    if (rims.count == 0)
        TC_PUSH(arena, operand->paths, tc_path_segment(start, end));
    return tc_operand_add_segment(arena, operand, from, to, best);
}

static topocad_status add_borders(tc_arena *arena, tc_operand *operand)
{
    TC_SCRATCH(scratch, arena->ctx);
    const int32_t count = (int32_t)(3 * operand->facets.count);
    tc_map uses = {0};
    for (int32_t i = 0; i < 2 * count; i++) {
        const int32_t edge = i % count, *at = operand->facets.at[edge / 3].at, from = at[edge % 3],
                      to = at[(edge + 1) % 3];
        const int64_t key = tc_span_key(from, to), repeats = tc_map_get(&uses, key);
        if (i < count)
            TC_TRY(tc_map_put(scratch, &uses, key, repeats + 1));
        else if (repeats == 0)
            TC_TRY(add_border(arena, operand, operand->carriers.at[edge / 3], from, to));
    }
    return TOPOCAD_OK;
}

topocad_status tc_operand_finish(tc_arena *arena, tc_operand *operand)
{
    if (operand->rims.count > 1)
        qsort(operand->rims.at, (size_t)operand->rims.count, sizeof(tc_rim_path), compare_rims);
    return operand->dimension == 2 ? add_borders(arena, operand) : TOPOCAD_OK;
}

topocad_status tc_operand_of_mesh(tc_arena *arena, const topocad_mesh *mesh, int dimension,
                                  tc_operand *operand)
{
    *operand = (tc_operand){.dimension = dimension,
                            .may_cross_itself = dimension < 3,
                            .is_only_facets = true,
                            .points = mesh->vertices};
    if (dimension == 3)
        TC_TRY(topocad_mesh_check(arena->ctx, mesh));
    TC_RESERVE(arena, operand->surfaces, mesh->triangles.count);
    for (int64_t i = 0; i < mesh->triangles.count; i++) {
        const tc_vec normal = tc_mesh_normal(mesh, i);
        if (tc_length(normal) == 0)
            continue;
        TC_TRY(tc_operand_add_triangle(arena, operand, mesh->triangles.at[i],
                                       operand->surfaces.count));
        TC_PUSH(arena, operand->surfaces,
                tc_surface_plane(tc_mesh_corner(mesh, i, 0), tc_unit(normal)));
    }
    return tc_operand_finish(arena, operand);
}

/* Solids may touch, so this asks less than tc_mesh_twins. */
static topocad_status check_closed(topocad_context *ctx, const topocad_brep *brep)
{
    TC_SCRATCH(scratch, ctx);
    bool *is_odd = NULL;
    TC_NEW(scratch, is_odd, brep->edges.count);
    for (int64_t i = 0; i < brep->coedges.count; i++)
        is_odd[brep->coedges.at[i].edge] ^= true;
    for (int64_t i = 0; i < brep->edges.count; i++)
        if (is_odd[i] && brep->edges.at[i].path.to > brep->edges.at[i].path.from) {
            const tc_vec place = brep->vertices.at[brep->edges.at[i].from];
            return TC_FAIL(ctx, GEOMETRY, "the solid is open near (%g, %g, %g); repair it there",
                           place.x, place.y, place.z);
        }
    return TOPOCAD_OK;
}

topocad_status tc_operand_of_brep(tc_arena *arena, const topocad_brep *brep, int segments,
                                  tc_operand *operand)
{
    TC_SCRATCH(scratch, arena->ctx);
    topocad_mesh *mesh = NULL;
    *operand = (tc_operand){.dimension = brep->solids.count > 0 ? 3 : 2,
                            .may_cross_itself = true,
                            .is_only_facets = true};
    if (brep->faces.count == 0 || brep->wires.count > 0 ||
        (brep->solids.count > 0 && brep->sheet.count > 0))
        return TC_FAIL(arena->ctx, ARGUMENT, "a shape's B-rep must be either solids or a sheet");
    if (operand->dimension == 3)
        TC_TRY(check_closed(arena->ctx, brep));
    /* The sag of a circle whose radius is a tenth of the whole. */
    TC_TRY(tc_tessellate(scratch, brep,
                         0.1 * tc_box_diagonal(tc_brep_box(brep)) * (1 - cos(TC_PI / segments)),
                         &mesh));
    TC_COPY_LIST(arena, operand->points, mesh->vertices);
    for (int64_t i = 0; i < mesh->triangles.count; i++)
        TC_TRY(tc_operand_add_triangle(arena, operand, mesh->triangles.at[i], mesh->faces.at[i]));
    for (int64_t i = 0; i < brep->edges.count; i++)
        TC_PUSH(arena, operand->paths, brep->edges.at[i].path);
    for (int32_t face = 0; face < brep->faces.count; face++) {
        TC_PUSH(arena, operand->surfaces, brep->faces.at[face].surface);
        for (tc_walk walk = {0}; tc_face_walk(brep, &brep->faces.at[face], &walk);)
            TC_PUSH(arena, operand->rims, (tc_rim_path){face, (int32_t)walk.use.edge});
    }
    return tc_operand_finish(arena, operand);
}

topocad_status tc_operand_move(tc_arena *arena, const tc_operand *operand, const tc_motion *motion,
                               tc_operand *moved)
{
    const tc_operand old = *operand;
    *moved = old;
    if (tc_motion_is_identity(motion))
        return TOPOCAD_OK;
    TC_COPY_LIST(arena, moved->points, old.points);
    TC_COPY_LIST(arena, moved->surfaces, old.surfaces);
    TC_COPY_LIST(arena, moved->paths, old.paths);
    for (int64_t i = 0; i < old.points.count; i++)
        moved->points.at[i] = tc_motion_point(motion, old.points.at[i]);
    for (int64_t i = 0; i < old.surfaces.count; i++)
        TC_TRY(tc_surface_move(arena, motion, &moved->surfaces.at[i]));
    for (int64_t i = 0; i < old.paths.count; i++)
        TC_TRY(tc_path_move(arena, motion, &moved->paths.at[i]));
    return TOPOCAD_OK;
}
