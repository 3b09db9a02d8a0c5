/* Nearest points on segments, triangles and sets of them. */
#pragma once

#include "geom/bvh.h"

typedef struct {
    int32_t at[3];
} tc_triangle;
typedef TC_LIST(tc_triangle) tc_triangles;

static inline tc_triangle tc_corners(int64_t a, int64_t b, int64_t c)
{
    return (tc_triangle){{(int32_t)a, (int32_t)b, (int32_t)c}};
}

/* Half-edge 3t + i leaves corner i of triangle t. */
static inline int32_t tc_next_edge(int32_t edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
static inline int32_t tc_previous_edge(int32_t edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

tc_vec tc_nearest_on_segment(tc_vec point, tc_vec a, tc_vec b);
tc_vec tc_nearest_on_triangle(tc_vec point, tc_vec a, tc_vec b, tc_vec c);

/* Triangles ready for searching. A segment is a triangle that repeats its last corner. */
typedef struct {
    const tc_vec *points;
    const tc_triangle *triangles;
    int64_t count;
    tc_bvh bvh;
} tc_soup;

/* `points` and `triangles` must outlive the soup. */
topocad_status tc_soup_build(tc_arena *arena, const tc_vec *points, const tc_triangle *triangles,
                             int64_t count, tc_soup *soup);
topocad_status tc_soup_of_polyline(tc_arena *arena, const tc_vec *points, int64_t count,
                                   tc_soup *soup);

/* The point of one triangle that is nearest to `point`. */
tc_vec tc_soup_point(const tc_soup *soup, int32_t item, tc_vec point);

typedef struct {
    tc_vec point;
    double distance;  /* `reach`, if nothing is nearer */
    int32_t triangle; /* -1, if nothing is nearer */
} tc_hit;

tc_hit tc_soup_nearest(const tc_soup *soup, tc_vec point, double reach);
