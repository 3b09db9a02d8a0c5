/* The state of tc_fuse, and its stages. */
#pragma once

#include "boolean/topology.h"
#include "geom/delaunay.h"

enum { TC_NO_TWIN = -1 };

typedef struct {
    tc_arena *arena, *scratch;
    const tc_arrangement *a;
    const tc_selection *s;
    tc_topology *t;
    int32_t *twins;     /* of each half-edge inside a face; TC_NO_TWIN on its border */
    bool *is_edge;      /* each segment that is part of one */
    tc_links punctures; /* from a face to a point inside it that is a vertex */
} tc_fuser;

static inline bool tc_is_kept(const tc_selection *s, int32_t use)
{
    return s->triangles[use / 3].operand >= 0;
}

/* The ends of a half-edge, and the next one in its triangle, as seen from its face's front. */
static inline int32_t tc_fused_tail(const tc_fuser *f, int32_t use)
{
    return tc_use_origin(f->a, f->t->is_flipped[use / 3] ? tc_next_edge(use) : use);
}

static inline int32_t tc_fused_next(const tc_fuser *f, int32_t use)
{
    return f->t->is_flipped[use / 3] ? tc_previous_edge(use) : tc_next_edge(use);
}

/* The half-edge that follows one on the border of its face. */
static inline int32_t tc_fused_successor(const tc_fuser *f, int32_t use)
{
    use = tc_fused_next(f, use);
    while (f->twins[use] != TC_NO_TWIN)
        use = tc_fused_next(f, f->twins[use]);
    return use;
}

/* Gives the vertices and the edges, once the faces are known. */
topocad_status tc_fuse_edges(tc_fuser *f);
