/* A bounding-volume hierarchy over numbered boxes. */
#pragma once

#include "geom/vec.h"

typedef struct {
    struct tc_bvh_node *nodes;
    int32_t *items;
    const tc_box *boxes;
} tc_bvh;

/* `boxes` must outlive the hierarchy. */
topocad_status tc_bvh_build(tc_arena *arena, const tc_box *boxes, int64_t count, tc_bvh *bvh);

/* A search for the boxes that meet `box`. */
typedef struct {
    const tc_bvh *bvh;
    tc_box box;
    int32_t pending[96];
    int depth;
    int32_t next, end;
} tc_bvh_search;

void tc_bvh_begin(tc_bvh_search *search, const tc_bvh *bvh, tc_box box);

/* The next item found, or -1. */
int32_t tc_bvh_next(tc_bvh_search *search);

/* The item nearest to `point` by `squared_distance`, or -1 if none is within the square root of
 * `*best`, which it lowers to that item's. */
typedef double tc_squared_distance(const void *items, int32_t item, tc_vec point);
int32_t tc_bvh_nearest(const tc_bvh *bvh, tc_vec point, tc_squared_distance *squared_distance,
                       const void *items, double *best);
