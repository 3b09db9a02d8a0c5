#include "density/crossing.h"

#include <string.h>

typedef struct {
    const topocad_node_image *image;
    tc_word *delicate;
} delicate_job;

/* The nodes of a word that differ from both neighbours along a slot, or hang by a diagonal. */
static inline tc_word necks_of(const tc_grid *grid, const tc_word *solid, int64_t word)
{
    const tc_word own = solid[word];
    tc_word sides[6], necks = 0;
    int64_t steps[6];
#pragma GCC unroll 6
    for (int i = 0; i < 6; i++) {
        steps[i] = i < 3 ? grid->stride[i] : -grid->stride[i - 3];
        sides[i] = own ^ tc_shifted(solid, word, steps[i]);
    }
#pragma GCC unroll 6
    for (int i = 0; i < 6; i++) {
        const int j = (i + 1) % 6, k = (i + 4) % 6;
        const tc_word across = (sides[j] & tc_shifted(solid, word, steps[i] + steps[j])) |
                               (sides[k] & tc_shifted(solid, word, steps[i] + steps[k]));
        necks |= sides[i] & (sides[(i + 3) % 6] | (own & across));
    }
    return necks;
}

TC_VECTORISED static void find_delicate(void *data, int64_t block, int worker)
{
    (void)worker;
    const delicate_job *job = data;
    const tc_grid *grid = job->image->grid;
    const int64_t first = block * TC_BLOCK_WORDS, count = tc_block_end(&grid->space, block) - first;
    tc_word found[TC_BLOCK_WORDS];
    const tc_word all = job->image->placement == TC_AT_MIDPOINTS ? ~(tc_word)0 : 0;
    for (int64_t i = 0; i < count; i++)
        found[i] = necks_of(grid, job->image->solid, first + i) | ~grid->inner[first + i] | all;
    memcpy(job->delicate + first, found, sizeof *found * (size_t)count);
}

topocad_status tc_image_find_delicate(tc_arena *arena, const topocad_node_image *image,
                                      tc_word **delicate)
{
    TC_TRY(tc_plane_reserve(arena, &image->grid->space, delicate));
    tc_parallel_for(arena->ctx, tc_block_count(&image->grid->space), find_delicate,
                    &(delicate_job){image, *delicate});
    return TOPOCAD_OK;
}
