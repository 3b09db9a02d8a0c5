/* Each kind of shape as simplices. */
#include "detail/raster.h"
#include "shape/tessellate.h"

topocad_status tc_boundary_of_profile(tc_arena *arena, const tc_profile *profile, int32_t unit,
                                      tc_boundary *boundary)
{
    TC_LIST(int32_t) owners = {0};
    tc_box box = tc_box_empty();
    *boundary = (tc_boundary){.dimension = 2, .unit = unit, .entities = profile->edges.count};
    TC_EACH (const tc_path, edge, profile->edges)
        box = tc_box_union(
            box, tc_box_of((tc_vec[]){tc_path_start(edge),
                                      tc_path_at(edge, (edge->from + edge->to) / 2, NULL)},
                           2));
    TC_EACH (const tc_range, loop, profile->loops) {
        const int64_t first = boundary->points.count;
        for (int64_t edge = loop->first; edge < tc_range_end(*loop); edge++) {
            TC_TRY(tc_path_flatten(arena, &profile->edges.at[edge], 2e-5 * tc_box_diagonal(box),
                                   &boundary->points));
            while (owners.count < boundary->points.count)
                TC_PUSH(arena, owners, (int32_t)edge);
        }
        for (int64_t i = first; i < boundary->points.count; i++) {
            const int64_t next = i + 1 < boundary->points.count ? i + 1 : first;
            TC_PUSH(arena, boundary->simplices, tc_corners(i, next, next));
        }
    }
    boundary->owners = owners.at;
    return TOPOCAD_OK;
}

topocad_status tc_boundary_of_brep(tc_arena *arena, const topocad_brep *brep,
                                   const topocad_defeature_options *options, topocad_mesh **mesh,
                                   tc_boundary *boundary)
{
    const double size = tc_box_diagonal(tc_brep_box(brep));
    TC_TRY(tc_tessellate(
        arena, brep, tc_greatest(fmin(options->feature_size / 50, size / 2000), size / 1e5), mesh));
    *boundary = (tc_boundary){
        3, brep->unit, (*mesh)->vertices, (*mesh)->triangles, (*mesh)->faces.at, brep->faces.count};
    return TOPOCAD_OK;
}

topocad_status tc_boundary_of_mesh(tc_arena *arena, const topocad_mesh *mesh, int32_t **twins,
                                   tc_boundary *boundary)
{
    if (mesh->triangles.count == 0)
        return TC_FAIL(arena->ctx, GEOMETRY, "the mesh has no triangles");
    *boundary =
        (tc_boundary){3, mesh->unit, mesh->vertices, mesh->triangles, NULL, mesh->triangles.count};
    return tc_mesh_twins(arena, mesh, twins);
}

tc_vec tc_simplex_normal(const tc_boundary *boundary, int64_t simplex)
{
    const int32_t *at = boundary->simplices.at[simplex].at;
    const tc_vec a = boundary->points.at[at[0]], b = boundary->points.at[at[1]];
    return boundary->dimension == 2
               ? tc_xyz(b.y - a.y, a.x - b.x, 0)
               : tc_scale(tc_triangle_normal(a, b, boundary->points.at[at[2]]), 0.5);
}

/* Of the normals at right angles to `across`, which may be zero, the one that the most boundary is
 * parallel to. The largest simplex in each of a few stripes of the list is tried. */
static tc_vec commonest_normal(const tc_boundary *boundary, tc_vec across)
{
    enum { CANDIDATES = 16 };
    tc_vec candidates[CANDIDATES] = {{{0}}}, best = {{0}};
    double weights[CANDIDATES] = {0}, most = 0;
    for (int64_t i = 0; i < boundary->simplices.count; i++) {
        const tc_vec normal = tc_simplex_normal(boundary, i);
        tc_vec *own = &candidates[i % CANDIDATES];
        if (tc_dot(normal, normal) > tc_dot(*own, *own) &&
            fabs(tc_dot(normal, across)) < 1e-4 * tc_length(normal))
            *own = normal;
    }
    for (int k = 0; k < CANDIDATES; k++)
        candidates[k] = tc_unit(candidates[k]);
    for (int64_t i = 0; i < boundary->simplices.count; i++) {
        const tc_vec normal = tc_simplex_normal(boundary, i);
        const double size = tc_length(normal);
        for (int k = 0; k < CANDIDATES; k++)
            weights[k] += fabs(tc_dot(normal, candidates[k])) > (1 - 1e-8) * size ? size : 0;
    }
    for (int k = 0; k < CANDIDATES; k++)
        if (weights[k] > most)
            most = weights[k], best = candidates[k];
    return best;
}

tc_frame tc_boundary_axes(const tc_boundary *boundary)
{
    const tc_vec none = {{0}},
                 z = boundary->dimension == 2 ? none : commonest_normal(boundary, none);
    const tc_vec up = tc_length(z) > 0 ? z : tc_xyz(0, 0, 1);
    return tc_frame_along(none, up, commonest_normal(boundary, up));
}
