/* The state of an arrangement while it is built, and the stages that build it. Here coordinates are
 * exact, and count steps of the snapping grid. */
#pragma once

#include "boolean/arrangement.h"
#include "geom/delaunay.h"
#include "geom/exact.h"

typedef struct {
    tc_triangle corners;
    tc_owner owner;
    int32_t plane; /* a segment has one too; -1 if snapping has left nothing of the facet */
} tc_facet;

/* What a facet shares with one that is not in its plane: a segment, or a point twice. */
typedef struct {
    int32_t facet;
    tc_link ends;
    int32_t plane; /* the other's */
} tc_contact;

/* That an operand's facet covers a triangle or a segment of the result. */
typedef struct {
    int32_t entity;
    tc_owner owner;
} tc_claim;
typedef TC_LIST(tc_claim) tc_claims;

typedef struct {
    tc_arena *arena, *scratch;
    tc_arrangement *made;
    tc_vec origin; /* of the grid */
    double steps;  /* of the grid, in a unit of length */

    TC_LIST(tc_exact_point) points; /* all different */
    TC_LIST(tc_exact_plane) planes;
    tc_map point_of_cell;
    tc_limb *limbs; /* room for the next numbers that are kept */
    int64_t limbs_left;

    TC_LIST(tc_facet) facets;
    tc_links pairs; /* of facets that may meet */
    TC_LIST(tc_contact) cuts;
    int32_t *clusters; /* disjoint sets of facets that lie in one plane and may overlap */

    TC_LIST(int32_t) triangle_planes; /* whose normals point to the triangles' fronts */
    tc_map segment_of_ends;
    tc_claims triangle_claims, segment_claims;
} tc_workshop;

/* These copy from an abacus. A point that is already there keeps its number. */
topocad_status tc_keep_point(tc_workshop *w, tc_exact_point point, int32_t *number);
topocad_status tc_keep_plane(tc_workshop *w, tc_exact_plane plane, int32_t *number);

/* The segment between two points, which is added if it is new. */
topocad_status tc_keep_segment(tc_workshop *w, int32_t a, int32_t b, int32_t *number);

/* The stages, in order. */
topocad_status tc_snap_operands(tc_workshop *w);    /* gives the facets and the pairs */
topocad_status tc_intersect_pairs(tc_workshop *w);  /* the cuts and the clusters */
topocad_status tc_subdivide_facets(tc_workshop *w); /* the triangles and the claims */
topocad_status tc_find_regions(tc_workshop *w);
