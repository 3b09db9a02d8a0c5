#include "core/containers.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

typedef struct tc_map_slot {
    int64_t tag; /* the key plus one, so that a zeroed slot is free */
    int64_t value;
} slot;

static slot *find_slot(const tc_map *map, int64_t tag)
{
    uint64_t hash = (uint64_t)tag * 0x9E3779B97F4A7C15U, mask = (uint64_t)map->capacity - 1;
    uint64_t index = (hash ^ hash >> 32) & mask;
    while (map->slots[index].tag && map->slots[index].tag != tag)
        index = (index + 1) & mask;
    return &map->slots[index];
}

static topocad_status grow(tc_arena *arena, tc_map *map)
{
    tc_map grown = {.count = map->count, .capacity = tc_max(64, 4 * map->capacity)};
    TC_NEW(arena, grown.slots, grown.capacity);
    for (int64_t i = 0; i < map->capacity; i++)
        if (map->slots[i].tag)
            *find_slot(&grown, map->slots[i].tag) = map->slots[i];
    tc_discard(arena, map->slots);
    *map = grown;
    return TOPOCAD_OK;
}

topocad_status tc_map_put(tc_arena *arena, tc_map *map, int64_t key, int64_t value)
{
    if (3 * map->count >= 2 * map->capacity)
        TC_TRY(grow(arena, map));
    slot *found = find_slot(map, key + 1);
    map->count += !found->tag;
    *found = (slot){key + 1, value};
    return TOPOCAD_OK;
}

int64_t tc_map_get(const tc_map *map, int64_t key)
{
    if (map->count == 0)
        return -1;
    const slot *found = find_slot(map, key + 1);
    return found->tag ? found->value : -1;
}

void tc_map_invert(const tc_map *map, int64_t *keys)
{
    for (int64_t i = 0; i < map->capacity; i++)
        if (map->slots[i].tag)
            keys[map->slots[i].value] = map->slots[i].tag - 1;
}

static bool precedes(tc_queued a, tc_queued b)
{
    return a.cost < b.cost || (a.cost == b.cost && a.item < b.item);
}

topocad_status tc_queue_push(tc_arena *arena, tc_queue *queue, double cost, int64_t item)
{
    tc_queued added = {cost, item};
    TC_PUSH(arena, *queue, added);
    int64_t hole = queue->count - 1;
    for (; hole > 0 && precedes(added, queue->at[(hole - 1) / 2]); hole = (hole - 1) / 2)
        queue->at[hole] = queue->at[(hole - 1) / 2];
    queue->at[hole] = added;
    return TOPOCAD_OK;
}

tc_queued tc_queue_pop(tc_queue *queue)
{
    tc_queued first = queue->at[0], moved = queue->at[--queue->count];
    int64_t hole = 0;
    for (int64_t child = 1; child < queue->count; hole = child, child = 2 * child + 1) {
        child += child + 1 < queue->count && precedes(queue->at[child + 1], queue->at[child]);
        if (!precedes(queue->at[child], moved))
            break;
        queue->at[hole] = queue->at[child];
    }
    queue->at[hole] = moved;
    return first;
}

topocad_status tc_sets_create(tc_arena *arena, int64_t count, int32_t **sets)
{
    if (count > INT32_MAX)
        return TC_FAIL(arena->ctx, LIMIT,
                       "the shape has %" PRId64 " pieces, over the limit of 2^31; coarsen it",
                       count);
    TC_NEW_RAW(arena, *sets, count);
    for (int32_t i = 0; i < count; i++)
        (*sets)[i] = i;
    return TOPOCAD_OK;
}

int32_t tc_sets_find(int32_t *sets, int32_t member)
{
    while (sets[member] != member)
        member = sets[member] = sets[sets[member]];
    return member;
}

void tc_sets_join(int32_t *sets, int32_t a, int32_t b)
{
    a = tc_sets_find(sets, a);
    b = tc_sets_find(sets, b);
    sets[a < b ? b : a] = a < b ? a : b;
}

topocad_status tc_group(tc_arena *arena, const int32_t *keys, int64_t count, int64_t key_count,
                        tc_groups *groups)
{
    TC_NEW(arena, groups->firsts, key_count + 2);
    TC_NEW_RAW(arena, groups->items, count);
    for (int64_t i = 0; i < count; i++)
        groups->firsts[keys[i] + 2]++;
    for (int64_t key = 0; key < key_count; key++)
        groups->firsts[key + 2] += groups->firsts[key + 1];
    for (int64_t i = 0; i < count; i++)
        groups->items[groups->firsts[keys[i] + 1]++] = i;
    return TOPOCAD_OK;
}

int64_t tc_innermost(const tc_indices *crossed, int64_t own, const double *sizes, bool *is_odd)
{
    int64_t best = -1;
    for (int64_t i = 0; i < crossed->count; i++)
        is_odd[crossed->at[i]] = !is_odd[crossed->at[i]];
    for (int64_t i = 0; i < crossed->count; i++) {
        const int64_t other = crossed->at[i];
        if (is_odd[other] && other != own && (best < 0 || fabs(sizes[other]) < fabs(sizes[best])))
            best = other;
        is_odd[other] = false;
    }
    return best;
}

static int compare_indices(const void *first, const void *second)
{
    const int64_t a = *(const int64_t *)first, b = *(const int64_t *)second;
    return (a > b) - (a < b);
}

static int compare_reals(const void *first, const void *second)
{
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

void tc_sort_indices(int64_t *indices, int64_t count)
{
    if (count > 1)
        qsort(indices, (size_t)count, sizeof *indices, compare_indices);
}

void tc_sort_reals(double *reals, int64_t count)
{
    if (count > 1)
        qsort(reals, (size_t)count, sizeof *reals, compare_reals);
}
