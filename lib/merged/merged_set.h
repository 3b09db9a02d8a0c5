/* Merged sets, in three layers that are shared from the bottom up. A merger is the exact
 * arrangement of some shapes. A complex fuses its pieces into cells, and records who owns each.
 * A set says which cells are alive. Only the first does any geometry. */
#pragma once

#include "boolean/shape.h"
#include "boolean/topology.h"
#include "geom/delaunay.h"

#include <topocad/merged_set.h>

enum { TC_MAX_MERGED_SHAPES = 1 << 20 };

/* Visits the items of one key of a tc_groups. */
#define TC_EACH_ITEM(item, groups, key)                                                            \
    for (int64_t item##_place = (groups).firsts[key], (item) = 0;                                  \
         item##_place < (groups).firsts[(key) + 1] &&                                              \
         ((item) = (groups).items[item##_place], true);                                            \
         item##_place++)

static inline int64_t tc_group_size(const tc_groups *groups, int64_t key)
{
    return groups->firsts[key + 1] - groups->firsts[key];
}

static inline bool tc_group_has(const tc_groups *groups, int64_t key, int64_t wanted)
{
    TC_EACH_ITEM (item, *groups, key)
        if (item == wanted)
            return true;
    return false;
}

static inline bool tc_is_index(double value, int64_t count)
{
    return value >= 0 && value < (double)count && value == floor(value);
}

/* Gives the host the number of rows and, if it has a buffer, the rows. */
topocad_status tc_copy_rows(topocad_context *ctx, const tc_indices *ours, int width,
                            int64_t capacity, int64_t *rows, int64_t *count);

/* A relation being collected, in any order and with repeats. */
typedef struct {
    int32_t key, item;
} tc_related;
typedef TC_LIST(tc_related) tc_relation;

static inline topocad_status tc_relate(tc_arena *arena, tc_relation *relation, int64_t key,
                                       int64_t item)
{
    TC_PUSH(arena, *relation, (tc_related){(int32_t)key, (int32_t)item});
    return TOPOCAD_OK;
}

/* Lists each key's items once, rising. */
topocad_status tc_relation_group(tc_arena *arena, const tc_relation *relation, int64_t key_count,
                                 tc_groups *groups);

/* The host's operands are shapes. Those of the arrangement are their leaves. */
typedef struct {
    tc_object object;
    int32_t unit;
    const topocad_shape **shapes;
    int64_t shape_count;
    int32_t *shape_of; /* each leaf */
    tc_arrangement arrangement;
    tc_groups holders; /* the solid shapes that hold each region of the arrangement */
} tc_merger;

topocad_status tc_merge(tc_arena *owner, const topocad_shape *const *shapes, int64_t count,
                        const tc_merger **merger);

/* The shape whose boundary or sheet a leaf's triangle is, or -1 if a Boolean has left it behind. */
int32_t tc_triangle_shape(const tc_merger *merger, int64_t triangle, tc_owner leaf);

/* The same for a segment, which only wires own. */
int32_t tc_segment_shape(const tc_merger *merger, tc_owner leaf);

enum { TC_VERTICES, TC_EDGES, TC_FACES, TC_REGIONS, TC_DIMENSIONS };

/* Cells are the vertices, edges, faces and regions, numbered on from each other in that order. */
typedef struct {
    tc_object object;
    const tc_merger *merger;
    const bool *is_present; /* each shape */
    bool is_extraction;
    tc_topology topology;
    int64_t firsts[TC_DIMENSIONS + 1];
    /* The cells directly on the border of each, or loose inside a region; and the converse. */
    tc_groups below, above;
    tc_groups owners; /* the shapes of each cell */
    tc_groups owned;  /* each shape's cells of its own dimension */
    double *measures; /* of each cell */
} tc_complex;

static inline int64_t tc_cell_count(const tc_complex *c) { return c->firsts[TC_DIMENSIONS]; }

static inline int64_t tc_cell(const tc_complex *c, int dimension, int64_t entity)
{
    return c->firsts[dimension] + entity;
}

static inline int tc_cell_dimension(const tc_complex *c, int64_t cell)
{
    return (cell >= c->firsts[TC_EDGES]) + (cell >= c->firsts[TC_FACES]) +
           (cell >= c->firsts[TC_REGIONS]);
}

static inline const char *tc_cell_noun(int dimension)
{
    static const char *const nouns[TC_DIMENSIONS] = {"vertex", "edge", "face", "region"};
    return nouns[dimension];
}

/* The two ends below an edge, or the two regions above a face, in no order. They may be the same.
 */
static inline tc_link tc_cell_sides(const tc_groups *links, int64_t cell)
{
    return (tc_link){(int32_t)links->items[links->firsts[cell]],
                     (int32_t)links->items[links->firsts[cell + 1] - 1]};
}

static inline int32_t tc_face_region(const tc_topology *t, int64_t face, int side)
{
    return t->shells.at[t->faces.at[face].shells[side]];
}

#define TC_EACH_CELL(cell, c, dimension)                                                           \
    for (int64_t(cell) = (c)->firsts[dimension]; (cell) < (c)->firsts[(dimension) + 1]; (cell)++)

/* Starts a complex, in whose arena the caller makes a selection. */
topocad_status tc_complex_begin(tc_arena *owner, const tc_merger *merger, const bool *is_present,
                                tc_complex **complex);

/* Fuses the selection and fills in the rest. */
topocad_status tc_complex_finish(tc_complex *complex, const tc_selection *selection);

/* A live cell is kept for its own sake, or as part of the border of another. No live cell has a
 * dead vertex or edge, and a live region meets a dead one only across a live face. */
enum { TC_DEAD, TC_BORDER, TC_KEPT };

struct topocad_merged_set {
    tc_object object;
    const tc_complex *complex;
    uint8_t *states;
    bool *is_used; /* each shape: whether the selection names it */
};

static inline bool tc_bounds_material(const topocad_merged_set *set, int64_t face_cell)
{
    const tc_link sides = tc_cell_sides(&set->complex->above, face_cell);
    return set->states[sides.from] != set->states[sides.to];
}

/* With every cell dead, and no shape used. */
topocad_status tc_set_create(tc_arena *owner, const tc_complex *complex, topocad_merged_set **set);
topocad_status tc_set_copy(tc_arena *owner, const topocad_merged_set *source,
                           topocad_merged_set **set);

/* All that the present shapes own, alive. NULL means every shape. */
topocad_status tc_set_of_shapes(tc_arena *owner, const tc_merger *merger, const bool *is_present,
                                topocad_merged_set **set);

/* Brings to life the borders of the cells that are kept, and kills all other borders. */
void tc_set_close(topocad_merged_set *set);

double tc_set_volume(const topocad_merged_set *set);

/* One step of an expression without brackets. */
typedef struct {
    int32_t shape;
    bool is_cut;
} tc_term;

/* These take time in proportion to the cells of the shapes named. */
topocad_status tc_select_terms(tc_arena *owner, const tc_complex *complex, const tc_term *terms,
                               int64_t count, topocad_merged_set **set);
topocad_status tc_select_text(tc_arena *owner, const tc_complex *complex, const char *expression,
                              topocad_merged_set **set);

/* The live cells' pieces of the arrangement. Cells with different `marks`, if given, stay apart. */
topocad_status tc_select_alive(tc_arena *arena, const topocad_merged_set *set, const int32_t *marks,
                               tc_selection *selection);

/* The ids of the B-rep's faces and wires are their numbers in `topology`. */
topocad_status tc_set_to_brep(tc_arena *owner, const topocad_merged_set *set, const int32_t *marks,
                              tc_topology *topology, topocad_brep **brep);

/* Of the live cells or, if `states` is NULL, of all. */
topocad_status tc_count_euler(topocad_context *ctx, const tc_complex *complex,
                              const uint8_t *states, topocad_euler_counts *counts);
