/* Triangles and beams while they are being improved. Any number of them may share a side. */
#pragma once

#include "merged/analysis.h"
#include "shape/fill.h"

/* A node that is merged with another gives way to the higher rank. */
typedef enum { TC_IN_FACE, TC_ON_EDGE, TC_AT_VERTEX } tc_rank;

typedef struct {
    tc_vec point;
    double u, v;    /* in a face; NaN if they are not known */
    int32_t corner; /* the first of its list, or -1 */
    int32_t edge;   /* the first that it lies on; later edges give way to earlier ones */
    uint8_t rank;
    bool is_added; /* by splitting a side, which merging it would undo */
    bool is_free;  /* on a border of the model, and at no junction */
} tc_web_node;

/* Corner 3e + k is node k of element e. */
typedef struct {
    int32_t nodes[3]; /* a beam ends in -1, and one that is gone starts with it */
    int32_t next[3];  /* the next corner at each node, or -1 */
    int32_t source;   /* its face, or the number of faces plus its wire */
} tc_web_element;

typedef struct {
    tc_arena *arena;
    const tc_abstract_model *model;
    double size;
    TC_LIST(tc_web_node) nodes;
    TC_LIST(tc_web_element) elements;
    tc_map seams;    /* the edge that a side lies on, counted from 1, by tc_span_key */
    bool is_altered; /* some detail of the model has been merged away */
} tc_web;

/* Covers the model with elements of about the size. Set the first three members. */
topocad_status tc_web_cover(tc_web *web);

/* Evens the triangles out. Where one is still too thin, detail narrower than `share` of the wall's
 * thickness is merged away, and the mesh is refined round any other. */
topocad_status tc_web_improve(tc_web *web, double share);

/* Merges the nodes of edges that coincide, as where features graze. */
topocad_status tc_web_weld(tc_web *web);

/* Sets `is_free` of every node. */
void tc_web_mark_borders(tc_web *web);

/* Turns faces over until neighbours agree. */
topocad_status tc_web_orient(tc_web *web);

topocad_status tc_web_add(tc_web *web, tc_triangle nodes, int32_t source);
void tc_web_remove(tc_web *web, int32_t element);

/* Gives a corner another node. */
void tc_web_move_corner(tc_web *web, int32_t corner, int32_t node);

/* The corners at `a` of the elements that also have `b`. Past the limit, only the count goes on. */
enum { TC_MAX_FAN = 16 };
typedef struct {
    int count;
    int32_t corners[TC_MAX_FAN];
} tc_fan;
tc_fan tc_web_fan(const tc_web *web, int32_t a, int32_t b);

/* Leads the side from `a` to `b` through `middle`, in all of its elements. */
topocad_status tc_web_divide(tc_web *web, int32_t a, int32_t b, int32_t middle);

/* Whether every node that is joined to both makes a triangle with them. If not, merging the two
 * would lay elements on each other. */
bool tc_web_is_simply_joined(const tc_web *web, int32_t a, int32_t b);

/* Whether merging two nodes would cut a narrow strip through. */
bool tc_web_is_neck(const tc_web *web, int32_t a, int32_t b);

/* Merges `a` into `b`. */
topocad_status tc_web_merge(tc_web *web, int32_t a, int32_t b);

/* The edge that a side lies on, or -1. */
static inline int64_t tc_web_seam(const tc_web *web, int32_t a, int32_t b)
{
    return web->nodes.at[a].rank == TC_IN_FACE || web->nodes.at[b].rank == TC_IN_FACE
               ? -1
               : tc_max(tc_map_get(&web->seams, tc_span_key(a, b)), 0) - 1;
}

static inline int32_t tc_web_next(const tc_web *web, int32_t corner)
{
    return web->elements.at[corner / 3].next[corner % 3];
}

/* The node `steps` further round a corner's element. */
static inline int32_t tc_web_node_at(const tc_web *web, int32_t corner, int steps)
{
    return web->elements.at[corner / 3].nodes[(corner + steps) % 3];
}

/* The node of a corner's element that is neither its own nor `other`; -1 on a beam. */
static inline int32_t tc_web_apex(const tc_web *web, int32_t corner, int32_t other)
{
    return tc_web_node_at(web, corner, tc_web_node_at(web, corner, 1) == other ? 2 : 1);
}

static inline bool tc_web_is_triangle(const tc_web *web, int64_t element)
{
    return web->elements.at[element].nodes[0] >= 0 && web->elements.at[element].nodes[2] >= 0;
}

static inline bool tc_web_has(const tc_web *web, int32_t corner, int32_t node)
{
    return tc_web_node_at(web, corner, 1) == node || tc_web_node_at(web, corner, 2) == node;
}
