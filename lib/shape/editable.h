/* A closed, manifold mesh that can be reshaped, with its flat regions and creases. Half-edges are
 * numbered as in a plain mesh, and keep their numbers unless their triangle is changed. */
#pragma once

#include "shape/mesh.h"

/* A triangle's region is the number of its plane, or one of these. */
enum { TC_CURVED = -1, TC_REMOVED = -2 };

/* A chain is a run of crease half-edges from corner to corner, or a ring of them. */
enum { TC_NO_CHAIN = -1 };

typedef enum { TC_SMOOTH, TC_ON_CREASE, TC_CORNER } tc_vertex_kind;

typedef struct {
    int32_t twin, chain;
} tc_half_edge;

typedef struct {
    int32_t leaving; /* -1 once removed */
    int32_t shell;
    tc_vertex_kind kind;
} tc_vertex;

typedef struct {
    tc_points points;
    TC_LIST(tc_vertex) vertices;
    tc_triangles triangles;
    TC_LIST(int32_t) regions;
    TC_LIST(tc_half_edge) edges;
} tc_editable;

static inline int32_t tc_tail(const tc_editable *m, int32_t edge)
{
    return m->triangles.at[edge / 3].at[edge % 3];
}
static inline int32_t tc_head(const tc_editable *m, int32_t edge)
{
    return tc_tail(m, tc_next_edge(edge));
}
static inline int32_t tc_apex(const tc_editable *m, int32_t edge)
{
    return tc_tail(m, tc_previous_edge(edge));
}
static inline int32_t tc_twin(const tc_editable *m, int32_t edge) { return m->edges.at[edge].twin; }
static inline int32_t tc_region(const tc_editable *m, int32_t edge)
{
    return m->regions.at[edge / 3];
}
static inline bool tc_is_curved(const tc_editable *m, int32_t edge)
{
    return tc_region(m, edge) == TC_CURVED;
}
static inline bool tc_is_crease(const tc_editable *m, int32_t edge)
{
    return m->edges.at[edge].chain != TC_NO_CHAIN;
}
static inline tc_vec tc_tail_point(const tc_editable *m, int32_t edge)
{
    return m->points.at[tc_tail(m, edge)];
}

static inline tc_vec tc_edge_vector(const tc_editable *m, int32_t edge)
{
    return tc_sub(m->points.at[tc_head(m, edge)], tc_tail_point(m, edge));
}

/* Twice the area of the edge's triangle, along its normal. */
static inline tc_vec tc_edge_normal(const tc_editable *m, int32_t edge)
{
    return tc_cross(tc_edge_vector(m, edge), tc_edge_vector(m, tc_next_edge(edge)));
}

/* The angle of its triangle at the edge's tail. */
static inline double tc_corner_angle(const tc_editable *m, int32_t edge)
{
    return TC_PI - tc_angle(tc_edge_vector(m, edge), tc_edge_vector(m, tc_previous_edge(edge)));
}

/* Whether the tail may move along the edge without leaving a crease or a corner. */
static inline bool tc_may_slide(const tc_editable *m, int32_t edge)
{
    const tc_vertex_kind kind = m->vertices.at[tc_tail(m, edge)].kind;
    return kind == TC_SMOOTH || (kind == TC_ON_CREASE && tc_is_crease(m, edge));
}

/* The next half-edge out of the same vertex, anticlockwise. */
static inline int32_t tc_turn(const tc_editable *m, int32_t edge)
{
    return tc_twin(m, tc_previous_edge(edge));
}

/* Visits the half-edges out of a vertex. */
#define TC_AROUND(edge, m, vertex)                                                                 \
    for (int32_t edge##_first = (m)->vertices.at[vertex].leaving, (edge) = edge##_first;           \
         (edge) >= 0; (edge) = tc_turn(m, edge), (edge) = (edge) == edge##_first ? -1 : (edge))

/* The crease that follows one, round the region on their left. */
int32_t tc_next_crease(const tc_editable *m, int32_t crease);

/* Starts with every triangle curved, and no creases. Fails unless `mesh` is closed and manifold. */
topocad_status tc_editable_create(tc_arena *arena, const topocad_mesh *mesh,
                                  const int32_t *shell_of, tc_editable *m);
topocad_status tc_editable_copy(tc_arena *arena, const tc_editable *source, tc_editable *copy);

/* Whether merging an edge's tail into its head would keep the surface and its creases whole. */
bool tc_can_collapse(const tc_editable *m, int32_t edge);
void tc_collapse(tc_editable *m, int32_t edge);

/* Whether an edge can be turned to join the apexes of its two triangles. */
bool tc_can_flip(const tc_editable *m, int32_t edge);
void tc_flip(tc_editable *m, int32_t edge);

/* Adds a vertex at the middle of an edge. `arena` is the one that the mesh was made in. */
topocad_status tc_split(tc_arena *arena, tc_editable *m, int32_t edge);
