/* The layout of a solid's faces: quads on the curved regions, and loops round the flat ones. */
#pragma once

#include "fit/target.h"

/* One face's side of an edge. Sides 4 q to 4 q + 3 run round quad q; those of loops come after. */
typedef struct {
    int32_t from, chain;
    int32_t twin, edge;
} tc_side;

typedef struct {
    tc_range sides;
    int32_t plane;
} tc_cage_loop;

typedef struct {
    tc_points points;
    TC_LIST(tc_vertex) vertices; /* `leaving` is a side, of a quad if the vertex has one */
    TC_LIST(tc_side) sides;
    TC_LIST(tc_cage_loop) loops;
    int32_t quad_count, edge_count;
} tc_cage;

static inline int32_t tc_next_side(int32_t side) { return (side & ~3) | ((side + 1) & 3); }
static inline int32_t tc_previous_side(int32_t side) { return (side & ~3) | ((side + 3) & 3); }
static inline int32_t tc_side_end(const tc_cage *cage, int32_t side)
{
    return cage->sides.at[cage->sides.at[side].twin].from;
}
static inline bool tc_side_is_smooth(const tc_cage *cage, int32_t side)
{
    return cage->sides.at[side].chain == TC_NO_CHAIN;
}

/* Each edge goes by the earlier of its sides. */
static inline bool tc_side_leads(const tc_cage *cage, int32_t side)
{
    return side < cage->sides.at[side].twin;
}

/* What becomes of a curved half-edge. */
typedef enum { TC_KEEP, TC_DISSOLVE, TC_HALVE } tc_fate;

/* Dissolves an edge of nearly every curved triangle, pairing them, and halves paths of edges so
 * that each polygon has an even number of sides. */
topocad_status tc_pair_triangles(tc_arena *arena, const tc_editable *mesh, tc_fate **fates);

/* The half-edges round the polygon that holds a triangle, and their number. */
int tc_polygon_of(const tc_editable *mesh, const tc_fate *fates, int32_t triangle,
                  int32_t edges[4]);

topocad_status tc_cage_create(tc_arena *arena, const tc_editable *mesh, tc_cage *cage);
