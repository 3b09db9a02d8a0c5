/* Bit planes: one bit for each node of a grid, packed with no gaps between rows. A cell goes by
 * its least node, and an edge by its lower end, so one shift reaches the same neighbour of 64
 * nodes at once. Planes are padded with zeros, so a neighbour's bit can always be read. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef uint64_t tc_word;

static inline bool tc_bit(const tc_word *plane, int64_t node)
{
    return plane[node >> 6] >> (node & 63) & 1;
}

static inline void tc_bit_set(tc_word *plane, int64_t node)
{
    plane[node >> 6] |= (tc_word)1 << (node & 63);
}

static inline void tc_bit_flip(tc_word *plane, int64_t node)
{
    plane[node >> 6] ^= (tc_word)1 << (node & 63);
}

/* The bits of the 64 nodes that lie `offset` past those of `word`. */
static inline tc_word tc_shifted(const tc_word *plane, int64_t word, int64_t offset)
{
    const tc_word *pair = plane + word + (offset >> 6);
    return pair[0] >> (offset & 63) | pair[1] << 1 << (~offset & 63);
}

static inline tc_word tc_low_bits(int64_t count)
{
    return count >= 64 ? ~(tc_word)0 : ((tc_word)1 << count) - 1;
}

/* Sets bits from `node` on, and touches no word that gains none. */
static inline void tc_bits_add(tc_word *plane, int64_t node, tc_word bits)
{
    tc_word spill = bits >> 1 >> (~node & 63);
    plane[node >> 6] |= bits << (node & 63);
    if (spill)
        plane[(node >> 6) + 1] |= spill;
}

static inline int tc_bit_count(tc_word bits) { return __builtin_popcountll(bits); }

/* Clears the lowest set bit and gives its place. */
static inline int tc_take_bit(tc_word *bits)
{
    int place = __builtin_ctzll(*bits);
    *bits &= *bits - 1;
    return place;
}

/* Which of up to 64 values exceed `threshold`. */
static inline tc_word tc_bits_above(const float *values, int64_t count, float threshold)
{
    tc_word bits = 0;
    int i = 0;
#ifdef __SSE2__
    for (; count >= 64 && i < 64; i += 4)
        bits |=
            (tc_word)_mm_movemask_ps(_mm_cmpgt_ps(_mm_loadu_ps(values + i), _mm_set1_ps(threshold)))
            << i;
#endif
    for (; i < count && i < 64; i++)
        bits |= (tc_word)(values[i] > threshold) << i;
    return bits;
}
