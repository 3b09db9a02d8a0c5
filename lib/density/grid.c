#include "density/grid.h"

#include <float.h>
#include <inttypes.h>
#include <string.h>

static const int64_t max_extent = 1 << 20, max_cells = (int64_t)1 << 32;

static void open_all_cells(tc_grid *grid)
{
    for (int64_t i = 0; i < grid->cells[0]; i++)
        for (int64_t j = 0; j < grid->cells[1]; j++)
            for (int64_t k = 0; k < grid->cells[2]; k += 64)
                tc_bits_add(grid->open, i * grid->stride[0] + j * grid->stride[1] + k,
                            tc_low_bits(grid->cells[2] - k));
}

TC_VECTORISED static void find_open_edges(void *job, int64_t block, int worker)
{
    (void)worker;
    const tc_grid *grid = job;
    const tc_word *open = grid->open;
    for (int slot = tc_first_slot(grid); slot < 3; slot++) {
        const int64_t u = grid->stride[(slot + 1) % 3], v = grid->stride[(slot + 2) % 3];
        tc_word *restrict edges = grid->edges[slot];
        for (int64_t word = block * TC_BLOCK_WORDS, end = tc_block_end(&grid->space, block);
             word < end; word++)
            edges[word] = open[word] | tc_shifted(open, word, -u) | tc_shifted(open, word, -v) |
                          tc_shifted(open, word, -u - v);
    }
    tc_block_corners around;
    tc_gather_block(grid, open, block, -1, &around);
    memcpy(grid->inner + block * TC_BLOCK_WORDS, around.all,
           sizeof(tc_word) * (size_t)(tc_block_end(&grid->space, block) - block * TC_BLOCK_WORDS));
}

static topocad_status add_edges(tc_grid *grid)
{
    for (int slot = tc_first_slot(grid); slot < 3; slot++)
        TC_TRY(tc_plane_reserve(&grid->space.object.arena, &grid->space, &grid->edges[slot]));
    TC_TRY(tc_plane_reserve(&grid->space.object.arena, &grid->space, &grid->inner));
    tc_parallel_for(grid->space.object.arena.ctx, tc_block_count(&grid->space), find_open_edges,
                    grid);
    return TOPOCAD_OK;
}

static topocad_status check_size(topocad_context *ctx, const int64_t cells[3])
{
    int64_t longest = tc_max(cells[0], tc_max(cells[1], cells[2]));
    if (longest > max_extent)
        return TC_FAIL(ctx, LIMIT, "the grid is %" PRId64 " cells long, over the limit of 2^20",
                       longest);
    if (cells[0] * cells[1] * cells[2] > max_cells)
        return TC_FAIL(ctx, LIMIT, "the grid has %" PRId64 " cells, over the limit of 2^32",
                       cells[0] * cells[1] * cells[2]);
    return TOPOCAD_OK;
}

/* A mesh's vertices must stay apart even in STL's single precision, where that is possible. */
static topocad_status choose_least_crossing(topocad_context *ctx, tc_grid *grid)
{
    double farthest = 0; /* from zero, in cells */
    for (int slot = tc_first_slot(grid); slot < 3; slot++) {
        double start = grid->origin[slot] / grid->spacing[slot];
        farthest = tc_greatest(farthest,
                               tc_greatest(fabs(start), fabs(start + (double)grid->cells[slot])));
    }
    if (farthest > 1e8)
        return TC_FAIL(ctx, LIMIT,
                       "the grid lies over 1e8 cells from zero; move its origin nearer");
    grid->least_crossing = grid->space.dimension == 2
                               ? tc_greatest(1e-6, 1e-11 * farthest)
                               : tc_clamp(4 * FLT_EPSILON * farthest, 0x1p-13, 0x1p-7);
    return TOPOCAD_OK;
}

static void describe_space(tc_grid *grid)
{
    tc_space *space = &grid->space;
    space->steps = &tc_grid_steps;
    space->padding = grid->corner[7] / 64 + 2;
    space->box = (tc_box){tc_node_point(grid, 0), tc_node_point(grid, space->node_count - 1)};
    space->cell_size =
        tc_least(grid->spacing[tc_first_slot(grid)], tc_least(grid->spacing[1], grid->spacing[2]));
    space->volume = (double)tc_cell_count(grid) * tc_cell_volume(grid);
    /* On a large grid each further digit costs real time. */
    space->volume_tolerance = space->node_count < 1 << 22 ? 1e-6 : 1e-4;
}

topocad_status tc_grid_create(tc_arena *owner, int dimension, const int64_t cells[3],
                              const double spacing[3], const double origin[3], tc_grid **grid)
{
    TC_TRY(check_size(owner->ctx, cells));
    tc_grid *made = NULL;
    TC_NEW_OBJECT(owner, made);
    made->space.dimension = dimension;
    made->space.node_count = 1;
    for (int slot = 2; slot >= 0; slot--) {
        bool is_flat = slot < tc_first_slot(made);
        made->cells[slot] = cells[slot];
        made->nodes[slot] = is_flat ? 1 : cells[slot] + 1;
        made->stride[slot] = is_flat ? 0 : made->space.node_count;
        made->spacing[slot] = is_flat ? 1 : spacing[slot];
        made->origin[slot] = is_flat ? 0 : origin[slot];
        made->space.node_count *= made->nodes[slot];
        for (int corner = 0; corner < 8; corner++)
            made->corner[corner] += (corner >> slot & 1) * made->stride[slot];
    }
    made->space.words = (made->space.node_count + 63) / 64;
    made->open_count = tc_cell_count(made);
    describe_space(made);
    TC_TRY(choose_least_crossing(owner->ctx, made));
    tc_cases_build(dimension, made->cases);
    TC_TRY(tc_plane_create(&made->space.object.arena, &made->space, NULL, &made->open));
    open_all_cells(made);
    *grid = made;
    return add_edges(made);
}

/* Whether filling these of the eight cells round a node leaves a manifold there: the filled ones
 * must hang together by their sides, and so must the rest. */
static bool is_manifold(unsigned filled)
{
    for (int side = 0; side < 2; side++, filled ^= 0xFF) {
        unsigned reached = filled & -filled;
        for (int step = 0; step < 7; step++)
            reached |=
                filled & ((reached & 0x55) << 1 | (reached & 0xAA) >> 1 | (reached & 0x33) << 2 |
                          (reached & 0xCC) >> 2 | reached << 4 | reached >> 4);
        if (reached != filled)
            return false;
    }
    return true;
}

/* Fixes the value of a node at which the other value would leave cells touching at an edge. */
static topocad_status fix_pinched_node(tc_grid *grid, int64_t node)
{
    unsigned kept = tc_cells_around(grid, grid->kept, node);
    bool may_be_void = is_manifold(kept);
    bool may_be_solid = is_manifold(kept | tc_cells_around(grid, grid->open, node));
    if (!may_be_void && !may_be_solid) {
        tc_vec place = tc_node_point(grid, node);
        return TC_FAIL(grid->space.object.arena.ctx, GEOMETRY,
                       "the keep-solid and keep-void masks cross diagonally at (%g, %g, %g), so no "
                       "valid solid has both; thicken one of them there",
                       place.x, place.y, place.z);
    }
    if (may_be_void != may_be_solid && tc_bit(grid->space.free, node))
        tc_bit_flip(grid->space.free, node);
    if (!may_be_void)
        tc_bit_set(grid->space.forced, node);
    return TOPOCAD_OK;
}

static topocad_status fix_nodes(tc_grid *grid)
{
    TC_TRY(tc_plane_reserve(&grid->space.object.arena, &grid->space, &grid->space.free));
    TC_TRY(tc_plane_reserve(&grid->space.object.arena, &grid->space, &grid->space.forced));
    for (int64_t word = 0; word < grid->space.words; word++) {
        tc_eight open = tc_gather(grid, grid->open, word, -1),
                 kept = tc_gather(grid, grid->kept, word, -1);
        grid->space.free[word] = open.any;
        grid->space.forced[word] = kept.any & ~open.any;
        for (tc_word border = (open.any & ~open.all) | (kept.any & ~kept.all); border;)
            TC_TRY(fix_pinched_node(grid, 64 * word + tc_take_bit(&border)));
    }
    return TOPOCAD_OK;
}

topocad_status tc_grid_mask(tc_arena *owner, const tc_grid *source, const tc_word *keep_solid,
                            const tc_word *keep_void, const tc_word *absent, tc_grid **grid)
{
    tc_grid *made = NULL;
    TC_DERIVE_OBJECT(owner, made, source);
    TC_TRY(tc_plane_create(&made->space.object.arena, &made->space, NULL, &made->open));
    TC_TRY(tc_plane_create(&made->space.object.arena, &made->space, keep_solid, &made->kept));
    TC_TRY(tc_plane_create(&made->space.object.arena, &made->space, absent, &made->absent));
    open_all_cells(made);
    for (int64_t word = 0; word < made->space.words; word++) {
        const tc_word empty = (keep_void ? keep_void[word] : 0) | made->absent[word];
        tc_word both = made->kept[word] & empty;
        if (both)
            return tc_refuse_both_masks(owner->ctx,
                                        tc_node_point(made, 64 * word + tc_take_bit(&both)));
        made->open[word] &= ~(made->kept[word] | empty);
    }
    made->open_count = tc_plane_count(&made->space, made->open);
    made->kept_count = tc_plane_count(&made->space, made->kept);
    made->space.kept_volume = (double)made->kept_count * tc_cell_volume(made);
    made->space.volume =
        (double)(tc_cell_count(made) - tc_plane_count(&made->space, made->absent)) *
        tc_cell_volume(made);
    *grid = made;
    TC_TRY(add_edges(made));
    return fix_nodes(made);
}

static tc_box clear_part_of(const tc_grid *grid, int64_t cell, double margin)
{
    tc_box box = {tc_node_point(grid, cell), tc_node_point(grid, cell + grid->corner[7])};
    for (int slot = 0; slot < 3; slot++) {
        box.low.at[slot] += tc_bit(grid->open, cell - grid->stride[slot]) ? 0 : margin;
        box.high.at[slot] -= tc_bit(grid->open, cell + grid->stride[slot]) ? 0 : margin;
    }
    return box;
}

tc_vec tc_grid_avoid_masks(const void *masks, tc_vec point, double margin)
{
    const tc_grid *grid = masks;
    tc_vec nearest = point;
    double best = INFINITY;
    for (int near = 13; near < 13 + 27 && best > 0; near++) { /* the point's own cell first */
        int64_t cell = 0;
        for (int slot = 0, rest = near % 27; slot < 3; slot++, rest /= 3) {
            const double index =
                (point.at[slot] - grid->origin[slot]) / grid->spacing[slot] + rest % 3 - 1;
            cell += (int64_t)tc_clamp(index, 0, (double)grid->cells[slot] - 1) * grid->stride[slot];
        }
        const tc_box clear = clear_part_of(grid, cell, margin);
        if (tc_bit(grid->open, cell) && tc_distance(point, tc_box_nearest(&clear, point)) < best) {
            nearest = tc_box_nearest(&clear, point);
            best = tc_distance(point, nearest);
        }
    }
    return nearest;
}
