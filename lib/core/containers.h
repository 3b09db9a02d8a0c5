/* Sorting, and a hash map, a priority queue and disjoint sets over integers. Start each as {0}. */
#pragma once

#include "core/arena.h"

static inline int64_t tc_min(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t tc_max(int64_t a, int64_t b) { return a > b ? a : b; }

/* Into rising order. */
void tc_sort_indices(int64_t *indices, int64_t count);
void tc_sort_reals(double *reals, int64_t count);

/* Maps keys to values; neither may be negative. */
typedef struct {
    struct tc_map_slot *slots;
    int64_t count, capacity;
} tc_map;

topocad_status tc_map_put(tc_arena *arena, tc_map *map, int64_t key, int64_t value);

/* The value of `key`, or -1. */
int64_t tc_map_get(const tc_map *map, int64_t key);

/* Sets keys[value] for every entry. */
void tc_map_invert(const tc_map *map, int64_t *keys);

static inline int64_t tc_pair_key(int32_t first, int32_t second)
{
    return (int64_t)first << 32 | second;
}

/* Gives back its items by rising cost, and by rising item among equal costs. */
typedef struct {
    double cost;
    int64_t item;
} tc_queued;
typedef TC_LIST(tc_queued) tc_queue;

topocad_status tc_queue_push(tc_arena *arena, tc_queue *queue, double cost, int64_t item);
tc_queued tc_queue_pop(tc_queue *queue);

/* Disjoint sets of 0 to count - 1. A set's root is its least member. */
topocad_status tc_sets_create(tc_arena *arena, int64_t count, int32_t **sets);
int32_t tc_sets_find(int32_t *sets, int32_t member);
void tc_sets_join(int32_t *sets, int32_t a, int32_t b);

/* Makes every entry its root. */
static inline void tc_sets_flatten(int32_t *sets, int64_t count)
{
    for (int32_t member = 0; member < count; member++)
        sets[member] = tc_sets_find(sets, member);
}

/* Items sorted by key: those of key k run from items[firsts[k]] to before items[firsts[k + 1]]. */
typedef struct {
    int64_t *firsts, *items;
} tc_groups;

/* Item i has `keys[i]`, which is below `key_count`. */
topocad_status tc_group(tc_arena *arena, const int32_t *keys, int64_t count, int64_t key_count,
                        tc_groups *groups);

/* Of the numbers listed an odd number of times, other than `own`, the one of least absolute size,
 * or -1: the loop or shell directly round the start of a ray that crossed these. `is_odd` is
 * scratch space, clear before and after. */
int64_t tc_innermost(const tc_indices *crossed, int64_t own, const double *sizes, bool *is_odd);
