#include "geom/big.h"

#include <math.h>
#include <stdbool.h>

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 double_limb;
#else
typedef uint64_t double_limb;
#endif

enum { LIMB_BITS = 8 * sizeof(tc_limb) };

/* Claims the `count` limbs that were just written, less leading zeros. */
static tc_big finish(tc_abacus *abacus, int32_t count, int32_t sign)
{
    const tc_limb *limbs = abacus->limbs + abacus->used;
    while (count > 0 && limbs[count - 1] == 0)
        count--;
    abacus->used += count;
    return (tc_big){limbs, count, count ? sign : 0};
}

tc_big tc_big_of(tc_abacus *abacus, int64_t value)
{
    double_limb size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    int32_t count = 0;
    for (; size; size >>= LIMB_BITS)
        abacus->limbs[abacus->used + count++] = (tc_limb)size;
    return finish(abacus, count, value < 0 ? -1 : 1);
}

static bool is_smaller(tc_big a, tc_big b)
{
    if (a.count != b.count)
        return a.count < b.count;
    int32_t i = a.count - 1;
    while (i >= 0 && a.limbs[i] == b.limbs[i])
        i--;
    return i >= 0 && a.limbs[i] < b.limbs[i];
}

tc_big tc_big_add(tc_abacus *abacus, tc_big a, tc_big b)
{
    if (a.sign == 0 || b.sign == 0)
        return a.sign == 0 ? b : a;
    if (is_smaller(a, b)) {
        const tc_big larger = b;
        b = a, a = larger;
    }
    tc_limb *sum = abacus->limbs + abacus->used, carry = 0;
    for (int32_t i = 0; i < a.count; i++) {
        const double_limb other = (double_limb)(i < b.count ? b.limbs[i] : 0) + carry,
                          column = a.sign == b.sign ? a.limbs[i] + other : a.limbs[i] - other;
        sum[i] = (tc_limb)column;
        carry = (tc_limb)(column >> LIMB_BITS) & 1;
    }
    sum[a.count] = carry;
    return finish(abacus, a.count + 1, a.sign);
}

static bool is_unit(tc_big a) { return a.count == 1 && a.limbs[0] == 1; }

tc_big tc_big_mul(tc_abacus *abacus, tc_big a, tc_big b)
{
    if (a.sign == 0 || b.sign == 0)
        return a.sign == 0 ? a : b;
    if (is_unit(a) || is_unit(b))
        return is_unit(a) ? (tc_big){b.limbs, b.count, a.sign * b.sign}
                          : (tc_big){a.limbs, a.count, a.sign * b.sign};
    tc_limb *product = abacus->limbs + abacus->used;
    for (int32_t i = 0; i < a.count; i++) {
        tc_limb carry = 0;
        for (int32_t j = 0; j < b.count; j++) {
            const double_limb column =
                (double_limb)a.limbs[i] * b.limbs[j] + (i ? product[i + j] : 0) + carry;
            product[i + j] = (tc_limb)column;
            carry = (tc_limb)(column >> LIMB_BITS);
        }
        product[i + b.count] = carry;
    }
    return finish(abacus, a.count + b.count, a.sign * b.sign);
}

/* The number, as if its last limb counted units. */
static double leading_part(tc_big a)
{
    const double shift = 1 / (double)((double_limb)1 << LIMB_BITS);
    double value = 0;
    for (int32_t i = a.count > 3 ? a.count - 3 : 0; i < a.count; i++)
        value = value * shift + (double)a.limbs[i];
    return a.sign * value;
}

double tc_big_ratio(tc_big a, tc_big b)
{
    const double ratio = leading_part(a) / leading_part(b);
    return a.count == b.count ? ratio : ldexp(ratio, LIMB_BITS * (a.count - b.count));
}
