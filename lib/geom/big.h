/* Integers of any size, for exact geometry. A number is a view of its limbs, and arithmetic leaves
 * results on an abacus, so a formula is written as one expression and allocates nothing. */
#pragma once

#include <stdint.h>

#ifdef __SIZEOF_INT128__
typedef uint64_t tc_limb;
#else
typedef uint32_t tc_limb;
#endif

typedef struct {
    const tc_limb *limbs; /* least first; the last is not zero */
    int32_t count, sign;
} tc_big;

/* The formulas of exact.h have bounded degree; the largest fills under half of this. */
enum { TC_ABACUS_BYTES = 1 << 16 };

typedef struct {
    int32_t used;
    tc_limb limbs[TC_ABACUS_BYTES / sizeof(tc_limb)];
} tc_abacus;

/* Declares an empty abacus, without the cost of clearing it. */
#define TC_ABACUS(name)                                                                            \
    tc_abacus name##_storage;                                                                      \
    name##_storage.used = 0;                                                                       \
    tc_abacus *const name = &name##_storage

tc_big tc_big_of(tc_abacus *abacus, int64_t value);
tc_big tc_big_add(tc_abacus *abacus, tc_big a, tc_big b);
tc_big tc_big_mul(tc_abacus *abacus, tc_big a, tc_big b);

static inline tc_big tc_big_negated(tc_big a) { return (tc_big){a.limbs, a.count, -a.sign}; }

/* a d - b c */
static inline tc_big tc_big_det(tc_abacus *abacus, tc_big a, tc_big b, tc_big c, tc_big d)
{
    const tc_big first = tc_big_mul(abacus, a, d);
    return tc_big_add(abacus, first, tc_big_negated(tc_big_mul(abacus, b, c)));
}

/* Within four units of the last place. `b` is not zero. */
double tc_big_ratio(tc_big a, tc_big b);
