#include "density/levels.h"

topocad_status tc_levels_create(tc_arena *owner, const topocad_field *field, tc_levels **levels)
{
    TC_NEW_OBJECT(owner, *levels);
    TC_TRY(tc_hold(&(*levels)->object.arena, field->space));
    (*levels)->space = field->space;
    return field->space->steps->average(field, *levels);
}

topocad_status tc_refuse_value(topocad_context *ctx, float value, const char *holder, tc_vec place)
{
    return TC_FAIL(ctx, DATA,
                   "the field has %s value, first in the %s at (%g, %g, %g); the optimiser may "
                   "have diverged, so use an earlier iteration or replace such values",
                   isnan(value) ? "a NaN" : "an infinite", holder, place.x, place.y, place.z);
}

typedef struct {
    const tc_levels *levels;
    float threshold;
    tc_word *solid;
} cut_job;

static bool is_mixed(tc_extent extent, float threshold)
{
    return (extent.low <= threshold) & (extent.high > threshold);
}

TC_VECTORISED static void cut_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const cut_job *job = data;
    const tc_space *space = job->levels->space;
    for (int64_t word = block * TC_BLOCK_WORDS; word < tc_block_end(space, block); word++) {
        const tc_extent extent = job->levels->extents[word];
        const int64_t count = space->node_count - 64 * word,
                      ahead = tc_min(word + 12, space->words - 1);
        if (is_mixed(job->levels->extents[ahead], job->threshold))
            for (int64_t line = 0; line < 64; line += 16)
                __builtin_prefetch(job->levels->at + 64 * ahead + line);
        tc_word bits = 0;
        if (extent.low > job->threshold)
            bits = tc_low_bits(count);
        else if (is_mixed(extent, job->threshold))
            bits = tc_bits_above(job->levels->at + 64 * word, count, job->threshold);
        job->solid[word] = tc_obey_masks(space, word, bits);
    }
}

void tc_levels_cut(const topocad_context *ctx, const tc_levels *levels, float threshold,
                   tc_word *solid)
{
    tc_parallel_for(ctx, tc_block_count(levels->space), cut_block,
                    &(cut_job){levels, threshold, solid});
}
