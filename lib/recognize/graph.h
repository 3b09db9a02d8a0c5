/* The face-edge graph. */
#pragma once

#include "core/containers.h"
#include "shape/brep.h"

#include <topocad/graph.h>

/* An edge between two faces. The geometry is that at its middle, and zero without a B-rep. */
typedef struct {
    int32_t faces[2]; /* the first runs along the edge's path, the second against it */
    int32_t edge;
    int32_t convexity;
    double angle;        /* between the normals */
    double curvature[2]; /* of each face across a smooth edge; positive where it is convex */
    tc_vec normals[2], tangent;
} tc_arc;

struct topocad_graph {
    tc_object object;
    const topocad_brep *brep; /* may be NULL */
    int64_t faces;
    TC_LIST(tc_arc) arcs;
    tc_indices cut_nodes;
};

/* A block is a largest set of arcs that no single face's removal separates. */
typedef struct {
    tc_groups ends;    /* by face: twice the arc, plus its side */
    int32_t *block_of; /* each arc */
    int32_t count;
} tc_blocks;

topocad_status tc_graph_blocks(tc_arena *arena, const topocad_graph *graph, tc_blocks *blocks);

/* Whether a face lies in several blocks. */
bool tc_is_cut_node(const tc_blocks *blocks, int64_t face);

/* From connections alone, flags each end of an arc that lies on an inner loop of its face: where
 * something hangs from the part by that one face, or by that and one other. */
topocad_status tc_graph_inner_ends(tc_arena *arena, const topocad_graph *graph, bool **is_inner);
