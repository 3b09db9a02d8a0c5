/* Keeping members one cell thick. Averaging lowers such a strut to 0.25 in 3D, below any useful
 * threshold, so its nodes are made solid whatever their density. The cells of a checkerboard share
 * no sides, and so get no such help. */
#include "density/image.h"

typedef struct {
    const topocad_node_image *image;
    const topocad_field *field;
    tc_word *thin;
} member_job;

static bool is_alone(const topocad_node_image *image, int64_t cell)
{
    for (int corner = 0; corner < 8; corner++) {
        unsigned around =
            tc_cells_around(image->grid, image->dense, cell + image->grid->corner[corner]);
        if (tc_bit_count(around) > 8 >> image->grid->space.dimension)
            return false;
    }
    return true;
}

static bool is_filled(const topocad_node_image *image, int64_t cell)
{
    return tc_bit(image->dense, cell) || (image->grid->kept && tc_bit(image->grid->kept, cell));
}

/* Whether the solid corners of a dense cell fail to carry material through it. A lone cell counts
 * too, so that it is reported as a speck instead of fading unseen. */
static inline bool is_severed(const topocad_node_image *image, int64_t cell)
{
    static const unsigned near_side[] = {0x55, 0x33, 0x0F};
    const tc_grid *grid = image->grid;
    const unsigned corners = tc_corners_of(grid, image->solid, cell);
    for (int slot = tc_first_slot(grid); slot < 3; slot++)
        if ((!(corners & near_side[slot]) && is_filled(image, cell - grid->stride[slot])) ||
            (!(corners & ~near_side[slot]) && is_filled(image, cell + grid->stride[slot])))
            return true;
    bool has_only_opposite_corners =
        corners == 0x81 || corners == 0x42 || corners == 0x24 || corners == 0x18;
    return has_only_opposite_corners || (corners == 0 && is_alone(image, cell));
}

/* A cell is dense if it is above both 0.5 and the threshold. Buried ones need no second look. */
TC_VECTORISED static void find_dense_cells(void *data, int64_t block, int worker)
{
    (void)worker;
    const member_job *job = data;
    const topocad_node_image *image = job->image;
    const tc_grid *grid = image->grid;
    for (int64_t word = block * TC_BLOCK_WORDS; word < tc_block_end(&grid->space, block); word++) {
        image->dense[word] = image->levels->dense[word] & grid->open[word];
        if (image->level <= 0.5F || !image->dense[word])
            continue;
        for (tc_word cells = image->dense[word] & ~tc_gather(grid, image->solid, word, 1).all;
             cells;) {
            int64_t cell = 64 * word + tc_take_bit(&cells);
            if (tc_field_value(job->field, cell) <= image->level)
                tc_bit_flip(image->dense, cell);
        }
    }
}

TC_VECTORISED static void find_thin_cells(void *data, int64_t block, int worker)
{
    (void)worker;
    const member_job *job = data;
    const topocad_node_image *image = job->image;
    const tc_grid *grid = image->grid;
    for (int64_t word = block * TC_BLOCK_WORDS; word < tc_block_end(&grid->space, block); word++) {
        job->thin[word] = 0;
        if (!image->dense[word])
            continue;
        for (tc_word cells = image->dense[word] & ~tc_gather(grid, image->solid, word, 1).all;
             cells;) {
            int64_t cell = 64 * word + tc_take_bit(&cells);
            if (is_severed(image, cell))
                tc_bit_set(job->thin, cell);
        }
    }
}

static bool pin_corners(topocad_node_image *image, const tc_word *thin)
{
    const tc_grid *grid = image->grid;
    tc_word any = 0;
    for (int64_t word = 0; word < grid->space.words; word++) {
        tc_word added = tc_gather(grid, thin, word, -1).any & ~image->solid[word];
        added &= grid->kept ? grid->space.free[word] : added;
        image->pinned[word] |= added;
        image->solid[word] |= added;
        any |= added;
    }
    return any;
}

topocad_status tc_grid_pin_members(topocad_node_image *image, const topocad_field *field)
{
    tc_arena *arena = &image->object.arena;
    TC_SCRATCH(scratch, arena->ctx);
    const tc_grid *grid = image->grid;
    member_job job = {.image = image, .field = field};
    TC_TRY(tc_plane_reserve(arena, &grid->space, &image->dense));
    tc_parallel_for(arena->ctx, tc_block_count(&grid->space), find_dense_cells, &job);
    if (image->placement == TC_AT_MIDPOINTS)
        return TOPOCAD_OK;
    TC_TRY(tc_plane_reserve(scratch, &grid->space, &job.thin));
    for (;;) {
        tc_parallel_for(arena->ctx, tc_block_count(&grid->space), find_thin_cells, &job);
        if (tc_plane_is_empty(&grid->space, job.thin))
            return TOPOCAD_OK;
        if (!image->pinned)
            TC_TRY(tc_plane_create(arena, &grid->space, NULL, &image->pinned));
        if (!pin_corners(image, job.thin))
            return TOPOCAD_OK;
        image->info.volume = NAN;
    }
}
