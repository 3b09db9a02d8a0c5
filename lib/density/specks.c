/* Dropping small floating bodies. A flood stops as soon as its body proves large enough, so the
 * bulk of the shape is never walked. */
#include "density/image.h"

#include <inttypes.h>

typedef struct {
    tc_arena *scratch;
    const topocad_node_image *image;
    double limit;
    tc_word *seen, *stays;
    tc_specks *specks; /* its nodes end with those of the body being flooded */
} flood;

/* A body's size is its volume in cells, or its count of dense cells if averaging has shrunk it. */
typedef struct {
    double fill, dense_cells;
    bool stays;
} body;

static topocad_status visit_cell(flood *f, body *b, int64_t node, int own_corner)
{
    const topocad_node_image *image = f->image;
    const int64_t cell = node - image->grid->corner[own_corner];
    tc_word corners = tc_corners_of(image->grid, image->solid, cell);
    if (__builtin_ctzll(corners) == own_corner) { /* so that each cell counts once */
        b->fill += tc_cell_fill(image, cell);
        b->dense_cells += image->dense && tc_bit(image->dense, cell);
    }
    for (corners &= ~((tc_word)1 << (7 - own_corner)); corners;) {
        int64_t next = cell + image->grid->corner[tc_take_bit(&corners)];
        b->stays |= tc_bit(f->stays, next);
        if (!tc_bit(f->seen, next)) {
            tc_bit_set(f->seen, next);
            TC_PUSH(f->scratch, f->specks->nodes, next);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status flood_from(flood *f, int64_t seed)
{
    const tc_grid *grid = f->image->grid;
    const int64_t first = f->specks->nodes.count;
    body b = {0};
    tc_bit_set(f->seen, seed);
    TC_PUSH(f->scratch, f->specks->nodes, seed);
    for (int64_t i = first; i < f->specks->nodes.count && !b.stays; i++) {
        const int64_t node = f->specks->nodes.at[i];
        for (tc_word cells = tc_cells_around(grid, grid->open, node); cells;)
            TC_TRY(visit_cell(f, &b, node, tc_take_bit(&cells)));
        b.stays |= tc_greatest(b.fill, b.dense_cells) >= f->limit ||
                   tc_cells_around(grid, grid->kept, node);
    }
    f->specks->has_large_body |= b.stays;
    f->specks->count += !b.stays;
    f->specks->volume += b.stays ? 0 : b.fill * tc_cell_volume(grid);
    while (b.stays && f->specks->nodes.count > first)
        tc_bit_set(f->stays, f->specks->nodes.at[--f->specks->nodes.count]);
    return TOPOCAD_OK;
}

/* Every body has a node with no solid neighbour before it. */
static tc_word seeds_of(const topocad_node_image *image, int64_t word)
{
    const tc_grid *grid = image->grid;
    tc_word seeds = image->solid[word] & (grid->kept ? grid->space.free[word] : ~(tc_word)0);
    for (int slot = tc_first_slot(grid); seeds && slot < 3; slot++)
        seeds &= ~(tc_shifted(image->solid, word, -grid->stride[slot]) &
                   tc_shifted(grid->edges[slot], word, -grid->stride[slot]));
    return seeds;
}

topocad_status tc_grid_find_specks(tc_arena *arena, const topocad_node_image *image, double limit,
                                   tc_specks *specks)
{
    flood f = {.scratch = arena, .image = image, .limit = limit, .specks = specks};
    TC_TRY(tc_plane_create(arena, image->space, NULL, &f.seen));
    TC_TRY(tc_plane_create(arena, image->space, NULL, &f.stays));
    for (int64_t word = 0; word < image->space->words; word++)
        for (tc_word seeds = seeds_of(image, word); seeds;) {
            int64_t seed = 64 * word + tc_take_bit(&seeds);
            if (!tc_bit(f.seen, seed))
                TC_TRY(flood_from(&f, seed));
        }
    return TOPOCAD_OK;
}

topocad_status tc_image_drop_specks(topocad_node_image *image, int64_t min_body_cells)
{
    TC_SCRATCH(scratch, image->object.arena.ctx);
    tc_specks specks = {.count = 0};
    if (min_body_cells < 0)
        return TC_FAIL(scratch->ctx, ARGUMENT, "the minimum body size must not be negative");
    if (min_body_cells > 0)
        TC_TRY(image->space->steps->find_specks(scratch, image, (double)min_body_cells, &specks));
    if (specks.count == 0 || !specks.has_large_body)
        return TOPOCAD_OK;
    for (int64_t i = 0; i < specks.nodes.count; i++)
        tc_bit_flip(image->solid, specks.nodes.at[i]);
    image->info.specks_removed += specks.count;
    image->info.speck_volume += specks.volume;
    image->info.volume = NAN;
    tc_warn(scratch->ctx,
            "dropped %" PRId64 " floating speck%s under %" PRId64
            " cells, of %s %.4g in all; lower the minimum body size to keep such bodies",
            specks.count, specks.count == 1 ? "" : "s", min_body_cells,
            image->space->dimension == 2 ? "area" : "volume", specks.volume);
    return TOPOCAD_OK;
}
