/* A node image on linked cells. As on a grid, solid nodes are joined along edges and across faces,
 * and void nodes along edges only. */
#pragma once

#include "density/crossing.h"
#include "unstructured/cells.h"

static inline int tc_solid_corners(const topocad_node_image *image, tc_cell cell)
{
    int count = 0;
    for (int i = 0; i < cell.count; i++)
        count += tc_bit(image->solid, cell.nodes[i]);
    return count;
}

typedef struct {
    bool is_simple;   /* flipping it keeps every body, hole and cavity */
    bool is_critical; /* the boundary coming close to it would make a tiny neck, fin, pit or edge */
    bool touches_kept;
} tc_node_role;

tc_node_role tc_role_of(const topocad_node_image *image, int32_t node);

/* A point of the boundary: where it crosses from a solid node to a void one, or a node, twice. */
typedef struct {
    int32_t solid, empty;
} tc_spot;

/* A polygon of the boundary, anticlockwise seen from outside; in 2D, a segment. */
typedef struct {
    int count;
    bool is_border;
    bool needs_centre; /* a fan from its first corner could fold, or have a flat triangle */
    tc_spot spots[12];
} tc_piece;

/* The whole boundary. */
typedef struct {
    const topocad_node_image *image;
    TC_LIST(tc_piece) pieces;
    double *margins; /* of each node */
} tc_boundary;

topocad_status tc_boundary_find(tc_arena *arena, const topocad_node_image *image,
                                tc_boundary *boundary);
tc_vec tc_spot_point(const tc_boundary *boundary, tc_spot spot);

/* A piece's points as a fan: from its centre and back to its first corner, if it needs one. */
enum { TC_MAX_FAN = 14 };
int tc_piece_fan(const tc_boundary *boundary, const tc_piece *piece, tc_vec fan[TC_MAX_FAN]);

/* Steps. */
topocad_status tc_cells_to_mesh(tc_arena *owner, const topocad_node_image *image,
                                topocad_mesh **mesh);
topocad_status tc_cells_to_contours(const topocad_node_image *image, topocad_contours *contours);
