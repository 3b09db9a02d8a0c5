/* The rules that mould-flow solvers set for a mid-surface mesh. */
#include "core/containers.h"
#include "geom/predicates.h"
#include "merged/analysis.h"
#include "shape/mesh.h"

topocad_status tc_analysis_count_regions(topocad_context *ctx, const topocad_analysis_mesh *mesh,
                                         int64_t *regions, int64_t *stray)
{
    TC_SCRATCH(scratch, ctx);
    int32_t *sets = NULL;
    TC_TRY(tc_sets_create(scratch, mesh->nodes.count, &sets));
    TC_EACH (const tc_shell_element, e, mesh->elements)
        for (int k = 1; k < 3 && e->nodes[k] >= 0; k++)
            tc_sets_join(sets, e->nodes[0], e->nodes[k]);
    *regions = 0;
    *stray = -1;
    for (int32_t node = 0; node < mesh->nodes.count; node++)
        if (tc_sets_find(sets, node) == node) {
            ++*regions;
            *stray = node == tc_sets_find(sets, mesh->elements.at[0].nodes[0]) ? *stray : node;
        }
    return TOPOCAD_OK;
}

/* A beam that ends on a triangle's node lies to one side of it, or in its plane. */
static bool pierces(const tc_soup *soup, const tc_shell_element *beam)
{
    const tc_vec ends[] = {soup->points[beam->nodes[0]], soup->points[beam->nodes[1]]};
    tc_bvh_search near;
    tc_bvh_begin(&near, &soup->bvh, tc_box_of(ends, 2));
    for (int32_t triangle; (triangle = tc_bvh_next(&near)) >= 0;) {
        const int32_t *at = soup->triangles[triangle].at;
        const tc_vec p[] = {soup->points[at[0]], soup->points[at[1]], soup->points[at[2]]};
        bool is_left = false, is_right = false;
        if (tc_orient3d(p[0], p[1], p[2], ends[0]) * tc_orient3d(p[0], p[1], p[2], ends[1]) >= 0)
            continue;
        for (int k = 0; k < 3; k++) {
            const int side = tc_orient3d(ends[0], ends[1], p[k], p[(k + 1) % 3]);
            is_left |= side > 0;
            is_right |= side < 0;
        }
        if (is_left != is_right)
            return true;
    }
    return false;
}

topocad_status tc_analysis_find_crossing(topocad_context *ctx, const topocad_analysis_mesh *mesh,
                                         int64_t *element)
{
    TC_SCRATCH(scratch, ctx);
    const int64_t count = mesh->triangle_count;
    tc_triangle *triangles = NULL;
    bool *is_crossed = NULL;
    tc_soup soup;
    *element = -1;
    if (count == 0)
        return TOPOCAD_OK;
    TC_NEW_RAW(scratch, triangles, count);
    for (int64_t i = 0; i < count; i++) {
        const int32_t *at = mesh->elements.at[i].nodes;
        triangles[i] = tc_corners(at[0], at[1], at[2]);
    }
    TC_TRY(tc_soup_build(scratch, mesh->nodes.at, triangles, count, &soup));
    TC_TRY(tc_mesh_crossings(scratch, &soup, &is_crossed));
    for (int64_t i = 0; i < mesh->elements.count && *element < 0; i++)
        if (i < count ? is_crossed[i] : pierces(&soup, &mesh->elements.at[i]))
            *element = i;
    return TOPOCAD_OK;
}

static topocad_status refuse(topocad_context *ctx, const topocad_analysis_mesh *mesh, int64_t node,
                             const char *fault)
{
    const tc_vec place = mesh->nodes.at[node];
    return TC_FAIL(ctx, GEOMETRY, "the analysis mesh has %s near (%g, %g, %g)", fault, place.x,
                   place.y, place.z);
}

static topocad_status check_nodes(tc_arena *scratch, const topocad_analysis_mesh *mesh)
{
    const double reach = 1e-7 * tc_box_diagonal(tc_box_of(mesh->nodes.at, mesh->nodes.count));
    tc_box *boxes = NULL;
    tc_bvh bvh;
    TC_NEW_RAW(scratch, boxes, mesh->nodes.count);
    for (int64_t i = 0; i < mesh->nodes.count; i++)
        boxes[i] = tc_box_padded(tc_box_of(&mesh->nodes.at[i], 1), reach);
    TC_TRY(tc_bvh_build(scratch, boxes, mesh->nodes.count, &bvh));
    for (int32_t i = 0; i < mesh->nodes.count; i++) {
        tc_bvh_search near;
        tc_bvh_begin(&near, &bvh, boxes[i]);
        for (int32_t other; (other = tc_bvh_next(&near)) >= 0;)
            if (other != i)
                return refuse(scratch->ctx, mesh, i, "duplicate nodes");
    }
    return TOPOCAD_OK;
}

/* Two triangles alone on a side must run along it in opposite ways. A junction has no rule. */
static topocad_status check_triangles(tc_arena *scratch, const topocad_analysis_mesh *mesh)
{
    tc_map uses = {0};
    for (int pass = 0; pass < 2; pass++)
        for (int64_t corner = 0; corner < 3 * mesh->triangle_count; corner++) {
            const int32_t *at = mesh->elements.at[corner / 3].nodes, a = at[corner % 3],
                          b = at[(corner + 1) % 3];
            const int64_t count = tc_max(tc_map_get(&uses, tc_pair_key(a, b)), 0);
            if (pass == 0)
                TC_TRY(tc_map_put(scratch, &uses, tc_pair_key(a, b), count + 1));
            else if (count == 2 && tc_map_get(&uses, tc_pair_key(b, a)) < 0)
                return refuse(scratch->ctx, mesh, a, "neighbours that face opposite ways");
        }
    for (int64_t i = 0; i < mesh->triangle_count; i++) {
        const int32_t *at = mesh->elements.at[i].nodes;
        if (tc_aspect(mesh->nodes.at[at[0]], mesh->nodes.at[at[1]], mesh->nodes.at[at[2]]) >
            TC_MAX_ASPECT)
            return refuse(scratch->ctx, mesh, at[0],
                          "a triangle over six times as long as it is high");
    }
    return TOPOCAD_OK;
}

topocad_status topocad_analysis_mesh_check(topocad_context *context,
                                           const topocad_analysis_mesh *mesh)
{
    TC_REQUIRE(context, mesh);
    TC_SCRATCH(scratch, context);
    int64_t regions = 0, stray = 0, crossing = 0;
    TC_TRY(check_nodes(scratch, mesh));

    TC_TRY(tc_analysis_find_crossing(context, mesh, &crossing));
    if (crossing >= 0)
        return refuse(context, mesh, mesh->elements.at[crossing].nodes[0], "elements that cross");
    TC_TRY(check_triangles(scratch, mesh));
    TC_TRY(tc_analysis_count_regions(context, mesh, &regions, &stray));
    return regions > 1 ? refuse(context, mesh, stray, "a piece that is not joined to the rest")
                       : TOPOCAD_OK;
}
