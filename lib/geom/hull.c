/* Andrew's monotone chain. */
#include "geom/hull.h"

#include "geom/predicates.h"

#include <stdlib.h>

static int compare_points(const void *first, const void *second)
{
    const tc_vec *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

topocad_status tc_convex_hull(tc_arena *arena, tc_points *points)
{
    const int64_t count = points->count;
    tc_points hull = {0};
    if (count < 3)
        return TOPOCAD_OK;
    qsort(points->at, (size_t)count, sizeof *points->at, compare_points);
    TC_NEW_RAW(arena, hull.at, 2 * count);
    hull.capacity = 2 * count;
    for (int is_upper = 0; is_upper < 2; is_upper++) {
        const int64_t start = hull.count;
        for (int64_t i = 0; i < count; i++) {
            const tc_vec next = points->at[is_upper ? count - 1 - i : i];
            while (hull.count >= start + 2 &&
                   tc_orient2d(hull.at[hull.count - 2], hull.at[hull.count - 1], next) <= 0)
                hull.count--;
            hull.at[hull.count++] = next;
        }
        hull.count--;
    }
    *points = hull;
    return TOPOCAD_OK;
}
