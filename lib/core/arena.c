#include "core/arena.h"

#include <string.h>

/* Each allocation is its own block, so a sanitizer sees its bounds and it can go back early. */
typedef struct tc_block {
    _Alignas(16) struct tc_block *next;
    struct tc_block *previous;
    tc_object *held;
} tc_block;

static tc_block *block_of(void *memory) { return (tc_block *)memory - 1; }

void *tc_allocate(tc_arena *arena, int64_t count, size_t size, bool zeroed)
{
    uint64_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > INT64_MAX)
        bytes = INT64_MAX; /* the context refuses this, with the usual message */
    void *memory = NULL;
    if (topocad_memory_allocate(arena->ctx, bytes + sizeof(tc_block), &memory) != TOPOCAD_OK)
        return NULL;
    tc_block *block = memory;
    *block = (tc_block){.next = arena->blocks};
    if (block->next)
        block->next->previous = block;
    arena->blocks = block;
    return zeroed ? memset(block + 1, 0, bytes) : block + 1;
}

void *tc_duplicate(tc_arena *arena, const void *source, int64_t count, size_t size)
{
    void *copy = tc_allocate(arena, count, size, false);
    return copy && count > 0 ? memcpy(copy, source, (size_t)count * size) : copy;
}

void *tc_reallocate(tc_arena *arena, void *memory, int64_t used, int64_t count, size_t size)
{
    void *grown = tc_allocate(arena, count, size, false);
    if (grown && memory) {
        memcpy(grown, memory, (size_t)used * size);
        tc_discard(arena, memory);
    }
    return grown;
}

void tc_discard(tc_arena *arena, void *memory)
{
    if (!memory)
        return;
    tc_block *block = block_of(memory);
    *(block->previous ? &block->previous->next : &arena->blocks) = block->next;
    if (block->next)
        block->next->previous = block->previous;
    topocad_memory_free(block);
}

void tc_arena_release(tc_arena *arena)
{
    while (arena->blocks) {
        tc_block *block = arena->blocks;
        arena->blocks = block->next;
        tc_release(block->held);
        topocad_memory_free(block);
    }
}

topocad_status tc_hold(tc_arena *arena, const void *object)
{
    char *token = NULL;
    TC_NEW_RAW(arena, token, 0);
    block_of(token)->held = tc_retain(object);
    return TOPOCAD_OK;
}

topocad_status tc_adopt(tc_arena *arena, void *object)
{
    topocad_status status = tc_hold(arena, object);
    tc_release(object);
    return status;
}

void tc_let_go(tc_arena *arena, const void *object)
{
    tc_block *block = arena->blocks;
    while (block && block->held != object)
        block = block->next;
    if (block) {
        tc_release(block->held);
        tc_discard(arena, block + 1);
    }
}

void *tc_object_create(tc_arena *owner, const void *source, size_t size)
{
    tc_arena own = {owner->ctx, NULL};
    tc_object *object = tc_allocate(&own, 1, size, true);
    if (!object)
        return NULL;
    if (source)
        memcpy(object + 1, (const tc_object *)source + 1, size - sizeof *object);
    atomic_init(&object->references, 0);
    object->arena = own;
    if (tc_hold(owner, object) == TOPOCAD_OK)
        return object;
    tc_arena_release(&own);
    return NULL;
}

void *tc_retain(const void *object)
{
    tc_object *shared = (tc_object *)object;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

void tc_release(void *object)
{
    tc_object *shared = object;
    if (shared && atomic_fetch_sub(&shared->references, 1) == 1) {
        tc_arena own = shared->arena; /* a copy, as the object lives in its own arena */
        tc_arena_release(&own);
    }
}
