/* Erosion and dilation of the node image, 64 nodes at a time. The structuring element is a box,
 * which splits into one sweep along each axis. */
#include "density/image.h"

enum { MAX_PASSES = 1024 };

typedef struct {
    const tc_grid *grid;
    const tc_word *from;
    tc_word *to;
    int slot;
    tc_word invert; /* all ones erodes, as dilating the void */
} sweep_job;

/* Values spread only along open edges, which makes every border neutral. */
TC_VECTORISED static void sweep_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const sweep_job *job = data;
    const tc_grid *grid = job->grid;
    const tc_word *from = job->from, *edges = grid->edges[job->slot], invert = job->invert;
    const int64_t step = grid->stride[job->slot], end = tc_block_end(&grid->space, block);
    tc_word *restrict to = job->to;
    for (int64_t word = block * TC_BLOCK_WORDS; word < end; word++) {
        tc_word ahead = (tc_shifted(from, word, step) ^ invert) & edges[word];
        tc_word behind = (tc_shifted(from, word, -step) ^ invert) & tc_shifted(edges, word, -step);
        to[word] = ((from[word] ^ invert) | ahead | behind) ^ invert;
    }
}

void tc_grid_spread(topocad_node_image *image, tc_word **spare, bool is_erosion)
{
    for (int slot = tc_first_slot(image->grid); slot < 3; slot++) {
        sweep_job job = {image->grid, image->solid, *spare, slot, is_erosion ? ~(tc_word)0 : 0};
        tc_parallel_for(image->object.arena.ctx, tc_block_count(image->space), sweep_block, &job);
        *spare = image->solid;
        image->solid = job.to;
    }
}

static topocad_status spread(topocad_node_image *image, tc_word **spare, bool is_erosion,
                             int32_t passes)
{
    topocad_context *ctx = image->object.arena.ctx;
    for (int32_t pass = 0; pass < passes; pass++) {
        TC_TRY(tc_progress(ctx, is_erosion ? "eroding" : "dilating", (double)pass / passes));
        image->space->steps->spread(image, spare, is_erosion);
    }
    return TOPOCAD_OK;
}

topocad_status tc_image_morph(topocad_node_image *image, int32_t operation, int32_t passes)
{
    tc_arena *arena = &image->object.arena;
    const tc_space *space = image->space;
    if (operation < TOPOCAD_MORPHOLOGY_ERODE || operation > TOPOCAD_MORPHOLOGY_CLOSE)
        return TC_FAIL(arena->ctx, ARGUMENT, "the operation %d is not a topocad_morphology",
                       operation);
    if (passes < 0 || passes > MAX_PASSES)
        return TC_FAIL(arena->ctx, ARGUMENT, "morphology takes 0 to %d passes, not %d", MAX_PASSES,
                       passes);
    tc_word *spare = NULL;
    bool erodes_first =
        operation == TOPOCAD_MORPHOLOGY_ERODE || operation == TOPOCAD_MORPHOLOGY_OPEN;
    TC_TRY(tc_plane_reserve(arena, space, &spare));
    TC_TRY(spread(image, &spare, erodes_first, passes));
    if (operation >= TOPOCAD_MORPHOLOGY_OPEN)
        TC_TRY(spread(image, &spare, !erodes_first, passes));
    tc_plane_discard(arena, space, spare);
    for (int64_t word = 0; space->free && word < space->words; word++)
        image->solid[word] = tc_obey_masks(space, word, image->solid[word]);
    image->info.volume = NAN;
    if (image->placement == TC_BY_DISTANCE)
        image->placement = TC_BY_DENSITY; /* so that what was just changed is crossed midway */
    if (space->kept_volume == 0 && tc_plane_is_empty(space, image->solid))
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "the shape is empty after %d passes of erosion: every member is thinner "
                       "than that; use fewer",
                       passes);
    return TOPOCAD_OK;
}
