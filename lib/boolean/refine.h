/* The true vertices and edges of a topology: where its faces' surfaces meet, near where its facets
 * do. */
#pragma once

#include "boolean/topology.h"

typedef enum {
    TC_EDGE_TRUE,
    TC_EDGE_VANISHED, /* only the facets have it: its true ends coincide */
    TC_EDGE_FALSE,    /* the true surfaces do not meet as the facets do */
} tc_edge_fate;

typedef struct {
    tc_vec *vertices;
    tc_path *paths; /* from each true edge's first vertex to its last */
    tc_edge_fate *fates;
    double tolerance; /* points this close are one */
} tc_refinement;

/* The paths may share the operands' memory. */
topocad_status tc_refine(tc_arena *arena, const tc_topology *topology, tc_refinement *refinement);

static inline tc_vec tc_chain_point(const tc_topology *t, const tc_fused_edge *edge, int64_t index)
{
    return t->selection.arrangement->points.at[t->chains.at[edge->points.first + index]];
}

/* Fills an empty B-rep from a refinement without false edges. Faces and wires get the numbers that
 * they have in `named`, another topology of the same selection. */
topocad_status tc_assemble(const tc_topology *topology, const tc_topology *named,
                           const tc_refinement *refinement, topocad_brep *brep);

/* A copy of a topology's selection to change, which keeps its vertices and its faces apart. Its
 * arrangement has one more operand, which is empty. */
topocad_status tc_selection_extend(tc_arena *arena, const tc_topology *topology, tc_selection *copy,
                                   tc_operand **operand, bool **is_vertex);

/* Such a copy with lines across the faces that need parting; its arrangement is NULL if none does.
 */
topocad_status tc_part_faces(tc_arena *arena, const tc_topology *topology,
                             const tc_refinement *refinement, tc_selection *parted);
