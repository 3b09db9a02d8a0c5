/* What a boundary is made of, for building it and for searching it. */
#pragma once

#include "boolean/boundary.h"
#include "boolean/refine.h"

/* The whole boundary, which its entities share. */
typedef struct {
    const topocad_shape *shapes[2]; /* the second only for an overlap */
    tc_topology topology;
    tc_refinement true_shape;
    tc_vec *points; /* the arrangement's, with its vertices in their true places */
} tc_whole_boundary;

/* A face, or else part of an edge. */
typedef struct {
    const tc_surface *surface;
    tc_path path;
} tc_boundary_piece;

struct tc_boundary {
    const topocad_shape *shape;
    const tc_whole_boundary *whole; /* NULL if the shape's own facets serve */
    tc_soup facets;
    TC_LIST(tc_boundary_piece) pieces;
    TC_LIST(tc_box) boxes;
    tc_bvh bvh;
    /* If other faces lie on the same surfaces as its own: the triangles of all those, its own
     * first. */
    tc_soup rivals;
    int64_t own_rivals;
};

/* Says which feet on its faces' surfaces belong to a boundary. Their normals have unit length. */
void tc_boundary_has_feet(const tc_boundary *boundary, const tc_batch *feet,
                          const tc_batch *normals, bool *has);
