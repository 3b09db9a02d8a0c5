#include "geom/nearest.h"

tc_vec tc_nearest_on_segment(tc_vec point, tc_vec a, tc_vec b)
{
    tc_vec along = tc_sub(b, a);
    double squared = tc_dot(along, along);
    if (squared == 0)
        return a;
    return tc_lerp(a, b, tc_clamp(tc_dot(tc_sub(point, a), along) / squared, 0, 1));
}

tc_vec tc_nearest_on_triangle(tc_vec point, tc_vec a, tc_vec b, tc_vec c)
{
    const tc_vec corners[] = {a, b, c, a};
    tc_vec normal = tc_triangle_normal(a, b, c), nearest = point;
    double best = INFINITY;
    for (int i = 0; i < 3; i++) {
        if (tc_dot(tc_triangle_normal(corners[i], corners[i + 1], point), normal) > 0)
            continue;
        tc_vec candidate = tc_nearest_on_segment(point, corners[i], corners[i + 1]);
        tc_vec gap = tc_sub(candidate, point);
        if (tc_dot(gap, gap) < best) {
            best = tc_dot(gap, gap);
            nearest = candidate;
        }
    }
    if (best < INFINITY)
        return nearest;
    return tc_add_scaled(point, normal, tc_dot(tc_sub(a, point), normal) / tc_dot(normal, normal));
}

topocad_status tc_soup_build(tc_arena *arena, const tc_vec *points, const tc_triangle *triangles,
                             int64_t count, tc_soup *soup)
{
    *soup = (tc_soup){.points = points, .triangles = triangles, .count = count};
    tc_box *boxes = NULL;
    TC_NEW_RAW(arena, boxes, count);
    for (int64_t i = 0; i < count; i++) {
        const int32_t *at = triangles[i].at;
        boxes[i] = tc_box_of((tc_vec[]){points[at[0]], points[at[1]], points[at[2]]}, 3);
    }
    return tc_bvh_build(arena, boxes, count, &soup->bvh);
}

topocad_status tc_soup_of_polyline(tc_arena *arena, const tc_vec *points, int64_t count,
                                   tc_soup *soup)
{
    tc_triangle *segments = NULL;
    TC_NEW_RAW(arena, segments, count - 1);
    for (int64_t i = 0; i + 1 < count; i++)
        segments[i] = tc_corners(i, i + 1, i + 1);
    return tc_soup_build(arena, points, segments, count - 1, soup);
}

tc_vec tc_soup_point(const tc_soup *soup, int32_t item, tc_vec point)
{
    const int32_t *at = soup->triangles[item].at;
    const tc_vec *points = soup->points;
    if (at[1] == at[2])
        return tc_nearest_on_segment(point, points[at[0]], points[at[1]]);
    return tc_nearest_on_triangle(point, points[at[0]], points[at[1]], points[at[2]]);
}

static double squared_distance(const void *soup, int32_t item, tc_vec point)
{
    tc_vec gap = tc_sub(tc_soup_point(soup, item, point), point);
    return tc_dot(gap, gap);
}

tc_hit tc_soup_nearest(const tc_soup *soup, tc_vec point, double reach)
{
    double best = reach * reach;
    int32_t item = tc_bvh_nearest(&soup->bvh, point, squared_distance, soup, &best);
    if (item < 0)
        return (tc_hit){point, reach, -1};
    return (tc_hit){tc_soup_point(soup, item, point), sqrt(best), item};
}
