/* Ownership. Every allocation and every object belongs to an arena, which releases them all at
 * once. A function that makes something takes the arena that shall own it, so a failure needs no
 * clean-up: it just returns. Stands on the public API alone. */
#pragma once

#include "core/status.h"

#include <stdatomic.h>

typedef struct {
    topocad_context *ctx; /* in an object's arena, valid only while the object is being built */
    struct tc_block *blocks;
} tc_arena;

/* Declares an arena that is released when its scope ends. */
#define TC_SCRATCH(name, context)                                                                  \
    __attribute__((cleanup(tc_arena_release))) tc_arena name##_storage = {context, NULL};          \
    tc_arena *const name = &name##_storage

void tc_arena_release(tc_arena *arena);

/* These return NULL on failure, with the message set. Use them through the macros below. */
void *tc_allocate(tc_arena *arena, int64_t count, size_t size, bool zeroed);
void *tc_reallocate(tc_arena *arena, void *memory, int64_t used, int64_t count, size_t size);

/* Releases one allocation early. Accepts NULL. */
void tc_discard(tc_arena *arena, void *memory);

#define TC_ASSIGN_OR_RETURN(pointer, allocation)                                                   \
    do {                                                                                           \
        (pointer) = (allocation);                                                                  \
        if (!(pointer))                                                                            \
            return TOPOCAD_ERROR_MEMORY;                                                           \
    } while (0)

/* Points `pointer` at `count` zeroed elements, or returns from the calling function. */
#define TC_NEW(arena, pointer, count)                                                              \
    TC_ASSIGN_OR_RETURN(pointer, tc_allocate(arena, count, sizeof *(pointer), true))

/* The same, for elements that the caller is about to overwrite. */
#define TC_NEW_RAW(arena, pointer, count)                                                          \
    TC_ASSIGN_OR_RETURN(pointer, tc_allocate(arena, count, sizeof *(pointer), false))

/* The same, with a copy of `source`. */
#define TC_NEW_COPY(arena, pointer, source, count)                                                 \
    TC_ASSIGN_OR_RETURN(pointer, tc_duplicate(arena, source, count, sizeof *(pointer)))
void *tc_duplicate(tc_arena *arena, const void *source, int64_t count, size_t size);

/* A growing array. Start it as {0}, and always grow it in the same arena. */
#define TC_LIST(type)                                                                              \
    struct {                                                                                       \
        type *at;                                                                                  \
        int64_t count, capacity;                                                                   \
    }

/* A list that never grew is NULL, to which C lets nothing be added, not even 0. */
#define TC_FROM(list, index) ((index) ? (list).at + (index) : (list).at)
#define TC_END(list) TC_FROM(list, (list).count)

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot have them */
#define TC_EACH(type, item, list) for (type *item = (list).at; item < TC_END(list); item++)

#define TC_RESERVE(arena, list, wanted)                                                            \
    do {                                                                                           \
        if ((wanted) > (list).capacity) {                                                          \
            int64_t capacity_ = (wanted) + (list).capacity + 3;                                    \
            TC_ASSIGN_OR_RETURN((list).at, tc_reallocate(arena, (list).at, (list).count,           \
                                                         capacity_, sizeof *(list).at));           \
            (list).capacity = capacity_;                                                           \
        }                                                                                          \
    } while (0)

#define TC_PUSH(arena, list, ...)                                                                  \
    do {                                                                                           \
        TC_RESERVE(arena, list, (list).count + 1);                                                 \
        (list).at[(list).count] = (__VA_ARGS__);                                                   \
        (list).count++;                                                                            \
    } while (0)

/* Starts a list as a copy of another. */
#define TC_COPY_LIST(arena, list, source)                                                          \
    do {                                                                                           \
        TC_NEW_COPY(arena, (list).at, (source).at, (source).count);                                \
        (list).count = (list).capacity = (source).count;                                           \
    } while (0)

typedef TC_LIST(int64_t) tc_indices;
typedef TC_LIST(double) tc_reals;

/* The first member of every handle: a shared, immutable thing with an arena for its parts. */
typedef struct {
    atomic_int_fast64_t references;
    tc_arena arena;
} tc_object;

/* Points `pointer` at a new zeroed object that `owner` holds, or returns. */
#define TC_NEW_OBJECT(owner, pointer)                                                              \
    TC_ASSIGN_OR_RETURN(pointer, tc_object_create(owner, NULL, sizeof *(pointer)))

/* The same, as a shallow copy of `source`. Hold whatever its pointers lead to. */
#define TC_DERIVE_OBJECT(owner, pointer, source)                                                   \
    TC_ASSIGN_OR_RETURN(pointer, tc_object_create(owner, source, sizeof *(pointer)))
void *tc_object_create(tc_arena *owner, const void *source, size_t size);

/* Keeps `object` alive for as long as `arena`. */
topocad_status tc_hold(tc_arena *arena, const void *object);

/* The same, taking over the reference that a public call gave out, even on failure. */
topocad_status tc_adopt(tc_arena *arena, void *object);

/* Ends such a hold early, if there is one. */
void tc_let_go(tc_arena *arena, const void *object);

/* Adds a reference, as when an object is handed to the host. */
void *tc_retain(const void *object);
void tc_release(void *object);
