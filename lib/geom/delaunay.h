/* A constrained Delaunay triangulation in the xy plane, as it is being built. */
#pragma once

#include "geom/nearest.h"

typedef struct {
    int32_t from, to;
} tc_link;
typedef TC_LIST(tc_link) tc_links;

typedef struct {
    int32_t origin, twin; /* the twin is -1 on the enclosing triangle */
    bool is_border;
} tc_delaunay_edge;

/* Set the first members, and leave the rest zero. */
typedef struct {
    tc_arena *scratch;
    /* If the points only estimate exact ones: tc_orient2d on those, by their numbers. */
    int (*orient)(const void *exact, int32_t a, int32_t b, int32_t c);
    const void *exact;

    tc_vec *points; /* then the three corners of the enclosing triangle */
    int32_t count;
    tc_delaunay_edge *edges;
    int32_t edge_count;
    int32_t *leaving; /* a half-edge out of each point */
    tc_indices suspects;
    tc_links blockers;
} tc_delaunay;

/* Starts with a copy of the points, and only the triangle round them. */
topocad_status tc_delaunay_enclose(tc_delaunay *t, const tc_vec *points, int64_t count);

/* Fails if two of them coincide. */
topocad_status tc_delaunay_insert_points(tc_delaunay *t);

/* Makes a border from the start of `link` to the first point on it, and gives that half-edge. Fails
 * if it crosses another border. */
topocad_status tc_delaunay_advance(tc_delaunay *t, tc_link link, int32_t *edge);

/* Restores the quality that borders cost. */
topocad_status tc_delaunay_relax(tc_delaunay *t);

/* Fails, saying that the outline touches itself at a point. */
topocad_status tc_delaunay_refuse(const tc_delaunay *t, int32_t point);

static inline int32_t tc_delaunay_head(const tc_delaunay *t, int32_t edge)
{
    return t->edges[tc_next_edge(edge)].origin;
}
