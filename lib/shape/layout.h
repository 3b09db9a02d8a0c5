/* One face on its way to triangles: its chart, stretched flat, with nodes along the borders and
 * whatever nodes the caller adds inside. */
#pragma once

#include "geom/delaunay.h"
#include "shape/fill.h"

typedef struct {
    tc_vec uv, point; /* the point on a curved surface, which an edge's vertex may miss a little */
    int32_t vertex;   /* -1 inside the face, until it is final */
} tc_layout_node;

typedef struct {
    tc_arena *scratch;
    tc_filling *filling;
    tc_chart chart;
    const tc_surface *surface;
    tc_poles poles;
    tc_box box;     /* round the chart */
    tc_vec stretch; /* of each parameter; set it before adding the borders */
    TC_LIST(tc_layout_node) nodes;
    tc_points flat;       /* of each node */
    int64_t border_nodes; /* these come first */
    tc_links borders, slits;
    tc_indices lone_nodes; /* where wires end */
    tc_triangles triangles;
    tc_map checked; /* pairs of nodes that are a border, or have passed the tests */
    bool is_curved, is_flipped;
} tc_layout;

topocad_status tc_layout_begin(tc_arena *scratch, tc_filling *filling, int32_t number,
                               tc_layout *f);

/* `slack` is as for tc_fill_face. */
topocad_status tc_layout_add_borders(tc_layout *f, double slack);
topocad_status tc_layout_add(tc_layout *f, tc_vec uv, int32_t vertex);
tc_vec tc_layout_flat(const tc_layout *f, tc_vec uv);

/* The borders, slits and lone nodes for searching, with their nodes at a copy of `points`. */
topocad_status tc_layout_rim(const tc_layout *f, const tc_vec *points, tc_soup *rim);

typedef bool tc_side_test(const tc_layout *f, const tc_layout_node *a, const tc_layout_node *b);

/* On a curved face, sides are halved until none is long and none is another face's. `is_long` may
 * be NULL. Fails with TOPOCAD_ERROR_GEOMETRY if the borders cross. */
topocad_status tc_layout_triangulate(tc_layout *f, tc_side_test *is_long);

/* Hands the triangles to the filling, and gives their inner nodes vertices. */
topocad_status tc_layout_keep(tc_layout *f);
