#include "density/space.h"

#include <string.h>

topocad_status tc_plane_reserve(tc_arena *arena, const tc_space *space, tc_word **plane)
{
    tc_word *padded = NULL;
    TC_NEW_RAW(arena, padded, space->words + 2 * space->padding);
    *plane = padded + space->padding;
    memset(padded, 0, sizeof *padded * (size_t)space->padding);
    memset(*plane + space->words, 0, sizeof *padded * (size_t)space->padding);
    return TOPOCAD_OK;
}

topocad_status tc_plane_create(tc_arena *arena, const tc_space *space, const tc_word *source,
                               tc_word **plane)
{
    TC_TRY(tc_plane_reserve(arena, space, plane));
    if (source)
        memcpy(*plane, source, sizeof *source * (size_t)space->words);
    else
        memset(*plane, 0, sizeof *source * (size_t)space->words);
    return TOPOCAD_OK;
}

void tc_plane_discard(tc_arena *arena, const tc_space *space, tc_word *plane)
{
    tc_discard(arena, plane - space->padding);
}

TC_VECTORISED static int64_t count_bits(const tc_word *words, int64_t count)
{
    int64_t total = 0;
    for (int64_t word = 0; word < count; word++)
        total += tc_bit_count(words[word]);
    return total;
}

int64_t tc_plane_count(const tc_space *space, const tc_word *plane)
{
    return count_bits(plane, space->words);
}

bool tc_plane_is_empty(const tc_space *space, const tc_word *plane)
{
    for (int64_t word = 0; word < space->words; word++)
        if (plane[word])
            return false;
    return true;
}

topocad_status tc_refuse_both_masks(topocad_context *ctx, tc_vec place)
{
    return TC_FAIL(ctx, DATA,
                   "the cell at (%g, %g, %g) is in both the keep-solid and the keep-void mask; "
                   "take it out of one",
                   place.x, place.y, place.z);
}
