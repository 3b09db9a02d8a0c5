/* The cheapest triangulation, by dynamic programming (Barequet and Sharir, "Filling Gaps in the
 * Boundary of a Polyhedron"). A triangle is cheap if it is small and parallel to the surface beside
 * it, so a notch in an edge gives that edge back. A long rim is triangulated in projection. */
#include "geom/span.h"

#include "geom/frame.h"
#include "geom/triangulate.h"

enum { MAX_CORNERS = 160 };

static tc_vec corner_at(const tc_rim *rim, int i) { return rim->points[rim->corners[i]]; }

static double cost_of(const tc_rim *rim, const int at[3])
{
    const tc_vec a = corner_at(rim, at[0]), b = corner_at(rim, at[1]), c = corner_at(rim, at[2]),
                 normal = tc_triangle_normal(a, b, c);
    const double area = tc_length(normal), sides = tc_dot(tc_sub(a, b), tc_sub(a, b)) +
                                                   tc_dot(tc_sub(b, c), tc_sub(b, c)) +
                                                   tc_dot(tc_sub(c, a), tc_sub(c, a));
    double askew = 0;
    if (area <= 1e-6 * sides)
        return INFINITY;
    for (int k = 0; k < 3; k++) {
        const double along =
            tc_greatest(tc_dot(normal, rim->normals[at[k]]),
                        tc_dot(normal, rim->normals[(at[k] + rim->count - 1) % rim->count]));
        askew = tc_greatest(askew, 1 - along / area);
    }
    return area + (10 * area + 0.1 * sides) * askew + 1e-3 * sides;
}

static topocad_status collect(tc_arena *arena, const tc_rim *rim, const int32_t *apexes, int first,
                              int last, tc_triangles *triangles)
{
    if (last - first < 2)
        return TOPOCAD_OK;
    const int apex = apexes[first * rim->count + last];
    TC_PUSH(arena, *triangles,
            tc_corners(rim->corners[first], rim->corners[apex], rim->corners[last]));
    TC_TRY(collect(arena, rim, apexes, first, apex, triangles));
    return collect(arena, rim, apexes, apex, last, triangles);
}

static topocad_status span_in_projection(tc_arena *arena, const tc_rim *rim,
                                         tc_triangles *triangles)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_vec area = {{0}}, *flat = NULL;
    tc_link *sides = NULL;
    tc_triangles found = {0};
    TC_NEW_RAW(scratch, flat, rim->count);
    TC_NEW_RAW(scratch, sides, rim->count);
    for (int i = 2; i < rim->count; i++)
        area = tc_add(
            area, tc_triangle_normal(corner_at(rim, 0), corner_at(rim, i - 1), corner_at(rim, i)));
    if (tc_length(area) == 0)
        return TOPOCAD_OK;
    const tc_frame frame = tc_frame_along(corner_at(rim, 0), area, tc_xyz(0, 0, 0));
    for (int i = 0; i < rim->count; i++) {
        flat[i] = tc_project(tc_frame_local(&frame, corner_at(rim, i)), 2);
        sides[i] = (tc_link){i, (i + 1) % rim->count};
    }
    const topocad_status status =
        tc_triangulate(scratch, flat, rim->count, sides, rim->count, &found);
    for (const tc_triangle *t = found.at; !status && t < TC_END(found); t++)
        TC_PUSH(arena, *triangles,
                tc_corners(rim->corners[t->at[0]], rim->corners[t->at[1]], rim->corners[t->at[2]]));
    return status == TOPOCAD_ERROR_GEOMETRY ? TOPOCAD_OK : status;
}

topocad_status tc_span_rim(tc_arena *arena, const tc_rim *rim, tc_triangles *triangles)
{
    TC_SCRATCH(scratch, arena->ctx);
    const int n = rim->count;
    double *costs = NULL;
    int32_t *apexes = NULL;
    if (n > MAX_CORNERS)
        return span_in_projection(arena, rim, triangles);
    TC_NEW(scratch, costs, n * n);
    TC_NEW(scratch, apexes, n * n);
    for (int width = 2; width < n; width++)
        for (int first = 0, last = width; last < n; first++, last++) {
            const bool is_taken =
                width < n - 1 &&
                tc_map_get(rim->taken, tc_pair_key(rim->corners[first], rim->corners[last])) >= 0;
            costs[first * n + last] = INFINITY;
            for (int apex = first + 1; apex < last && !is_taken; apex++) {
                const double cost = costs[first * n + apex] + costs[apex * n + last] +
                                    cost_of(rim, (int[]){first, apex, last});
                if (cost < costs[first * n + last])
                    costs[first * n + last] = cost, apexes[first * n + last] = apex;
            }
        }
    return n < 3 || isinf(costs[n - 1]) ? TOPOCAD_OK
                                        : collect(arena, rim, apexes, 0, n - 1, triangles);
}
