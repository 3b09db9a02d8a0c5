/* A regular grid and its masks: where material may go.
 *
 * Nodes are numbered in C order over three slots. In 3D the slots are x, y and z. In 2D they are z,
 * x and y, and slot 0 has stride 0: every cell then looks like a prism of unit height, and the same
 * code serves both dimensions. */
#pragma once

#include "density/cases.h"
#include "density/space.h"

typedef struct tc_grid {
    tc_space space;
    int64_t cells[3], nodes[3], stride[3];
    double spacing[3], origin[3];

    int64_t corner[8];     /* from a cell to each of its nodes */
    double least_crossing; /* the share of an edge that keeps a crossing apart from its nodes */
    tc_case cases[256];

    /* A cell is open to the design, kept solid, or else void, as all beyond the grid are. */
    tc_word *open, *kept; /* `kept` is NULL without masks */
    tc_word *edges[3];    /* those that touch an open cell */
    tc_word *inner;       /* the nodes with open cells all round */
    int64_t open_count, kept_count;
    tc_word *absent; /* void cells that are not even part of the domain; may be NULL */
} tc_grid;

extern const tc_steps tc_grid_steps;

/* `cells`, `spacing` and `origin` are by slot. */
topocad_status tc_grid_create(tc_arena *owner, int dimension, const int64_t cells[3],
                              const double spacing[3], const double origin[3], tc_grid **grid);

/* Makes the same grid with these cells in place of its own. Any may be NULL. */
topocad_status tc_grid_mask(tc_arena *owner, const tc_grid *source, const tc_word *keep_solid,
                            const tc_word *keep_void, const tc_word *absent, tc_grid **grid);

static inline int tc_first_slot(const tc_grid *grid) { return 3 - grid->space.dimension; }
static inline int tc_slot_of(int dimension, int axis) { return (axis + 3 - dimension) % 3; }
static inline double tc_cell_volume(const tc_grid *grid)
{
    return grid->spacing[0] * grid->spacing[1] * grid->spacing[2];
}
static inline int64_t tc_cell_count(const tc_grid *grid)
{
    return grid->cells[0] * grid->cells[1] * grid->cells[2];
}

/* The nearest point of a 3D grid's open cells, looking one cell far, that is `margin` clear of
 * the others. */
tc_vec tc_grid_avoid_masks(const void *masks, tc_vec point, double margin);

/* A node's indices. They are exact as doubles, which divide faster than 64-bit integers. */
static inline tc_vec tc_node_indices(const tc_grid *grid, int64_t node)
{
    const double row = floor((double)node / (double)grid->nodes[2]),
                 slab = floor(row / (double)grid->nodes[1]);
    return tc_xyz(slab, row - slab * (double)grid->nodes[1],
                  (double)node - row * (double)grid->nodes[2]);
}

static inline tc_vec tc_grid_point(const tc_grid *grid, tc_vec indices)
{
    for (int slot = 0; slot < 3; slot++)
        indices.at[slot] = grid->origin[slot] + indices.at[slot] * grid->spacing[slot];
    return grid->space.dimension == 3 ? indices : tc_project(indices, 0);
}

static inline tc_vec tc_node_point(const tc_grid *grid, int64_t node)
{
    return tc_grid_point(grid, tc_node_indices(grid, node));
}

/* A bit for each corner of `cell` that is set in a plane of nodes. */
static inline unsigned tc_corners_of(const tc_grid *grid, const tc_word *nodes, int64_t cell)
{
    unsigned corners = 0;
    for (int corner = 0; corner < 4; corner++) {
        const int64_t node = cell + grid->corner[corner];
        const tc_word row = tc_shifted(nodes, 0, node);
        corners |= (unsigned)((row & 1) | (row & 2) << 3) << corner;
    }
    return corners;
}

/* Bit c tells of the cell that has `node` as its corner c. */
static inline unsigned tc_cells_around(const tc_grid *grid, const tc_word *cells, int64_t node)
{
    unsigned around = 0;
    for (int corner = 0; cells && corner < 8; corner++)
        around |= (unsigned)tc_bit(cells, node - grid->corner[corner]) << corner;
    return around;
}

/* Where any, and where all, of eight bits are set. */
typedef struct {
    tc_word any, all;
} tc_eight;

/* With `direction` 1, looks at the corners of 64 cells; with -1, at the cells round 64 nodes. */
static inline tc_eight tc_gather(const tc_grid *grid, const tc_word *plane, int64_t word,
                                 int64_t direction)
{
    tc_eight found = {0, ~(tc_word)0};
    for (int corner = 0; corner < 8; corner++) {
        tc_word bits = tc_shifted(plane, word, direction * grid->corner[corner]);
        found.any |= bits;
        found.all &= bits;
    }
    return found;
}

/* The same for a whole block, in a form that compilers vectorise. */
typedef struct {
    tc_word any[TC_BLOCK_WORDS], all[TC_BLOCK_WORDS];
} tc_block_corners;

static inline void tc_gather_block(const tc_grid *grid, const tc_word *plane, int64_t block,
                                   int64_t direction, tc_block_corners *restrict found)
{
    const int64_t first = block * TC_BLOCK_WORDS, count = tc_block_end(&grid->space, block) - first;
    for (int64_t i = 0; i < count; i++) {
        const tc_eight corners = tc_gather(grid, plane, first + i, direction);
        found->any[i] = corners.any;
        found->all[i] = corners.all;
    }
}
