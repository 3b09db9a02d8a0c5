/* Which of a mesh's shells lie inside which. */
#include "core/containers.h"
#include "geom/predicates.h"
#include "shape/mesh.h"

static bool is_above(const tc_soup *soup, int32_t triangle, tc_vec point)
{
    const int32_t *at = soup->triangles[triangle].at;
    const tc_vec a = soup->points[at[0]], b = soup->points[at[1]], c = soup->points[at[2]];
    const int side = tc_line_pierces(point, 2, (tc_vec[]){a, b, c});
    return side != 0 && tc_orient3d(a, b, c, point) == -side;
}

topocad_status tc_mesh_nest(tc_arena *arena, const tc_soup *soup, const int32_t *shell_of,
                            const tc_reals *volumes, int64_t **parents)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_indices crossed = {0};
    bool *is_odd = NULL;
    TC_NEW(scratch, is_odd, volumes->count);
    TC_NEW_RAW(arena, *parents, volumes->count);
    for (int64_t shell = 0, vertex = 0; shell < volumes->count; shell++) {
        while (shell_of[vertex] != shell)
            vertex++;
        const tc_vec point = soup->points[vertex];
        tc_bvh_search ray;
        tc_bvh_begin(&ray, &soup->bvh, (tc_box){point, tc_xyz(point.x, point.y, INFINITY)});
        crossed.count = 0;
        for (int32_t triangle; (triangle = tc_bvh_next(&ray)) >= 0;)
            if (is_above(soup, triangle, point))
                TC_PUSH(scratch, crossed, shell_of[soup->triangles[triangle].at[0]]);
        (*parents)[shell] = tc_innermost(&crossed, shell, volumes->at, is_odd);
    }
    return TOPOCAD_OK;
}
