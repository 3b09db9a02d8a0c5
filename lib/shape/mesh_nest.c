/* Which of a mesh's shells lie inside which. */
#include "core/containers.h"
#include "geom/predicates.h"
#include "shape/mesh.h"

/* As tc_orient2d, with a point on the line moved a trifle along x and less along y. */
static int side_of(tc_vec a, tc_vec b, tc_vec point)
{
    const int side = tc_orient2d(a, b, point);
    return side ? side : a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (b.x > a.x) - (b.x < a.x);
}

static bool is_above(const tc_soup *soup, int32_t triangle, tc_vec point)
{
    const int32_t *at = soup->triangles[triangle].at;
    const tc_vec a = soup->points[at[0]], b = soup->points[at[1]], c = soup->points[at[2]];
    const int side = side_of(a, b, point);
    return side != 0 && side_of(b, c, point) == side && side_of(c, a, point) == side &&
           tc_orient3d(a, b, c, point) == -side;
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
