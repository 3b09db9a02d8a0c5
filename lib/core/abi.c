#include "core/abi.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* No struct will ever be this large, so a larger size was never initialised. */
enum { MAX_STRUCT_SIZE = 1 << 16 };

static topocad_status read_size(topocad_context *ctx, const void *theirs, uint64_t *size)
{
    memcpy(size, theirs, sizeof *size);
    if (*size < sizeof *size || *size > MAX_STRUCT_SIZE)
        return TC_FAIL(ctx, ARGUMENT,
                       "a struct's size member is %" PRIu64
                       "; call its _init function, or set size to its sizeof",
                       *size);
    return TOPOCAD_OK;
}

void tc_struct_init(void *theirs, uint64_t size, const void *ours, size_t our_size)
{
    if (!theirs || size < sizeof size)
        return;
    memset(theirs, 0, size);
    memcpy(theirs, ours, size < our_size ? size : our_size);
    memcpy(theirs, &size, sizeof size);
}

topocad_status tc_struct_load(topocad_context *ctx, void *ours, size_t our_size, const void *theirs)
{
    if (!theirs)
        return TOPOCAD_OK;
    uint64_t size = 0;
    TC_TRY(read_size(ctx, theirs, &size));
    for (uint64_t i = our_size; i < size; i++)
        if (((const char *)theirs)[i])
            return TC_FAIL(ctx, ARGUMENT,
                           "an option is set that libtopocad %s does not have; upgrade the library",
                           topocad_version());
    memcpy((char *)ours + sizeof size, (const char *)theirs + sizeof size,
           (size < our_size ? size : our_size) - sizeof size);
    return TOPOCAD_OK;
}

topocad_status tc_struct_store(topocad_context *ctx, void *theirs, const void *ours,
                               size_t our_size)
{
    if (!theirs)
        return TOPOCAD_OK;
    uint64_t size = 0;
    TC_TRY(read_size(ctx, theirs, &size));
    tc_struct_init(theirs, size, ours, our_size);
    return TOPOCAD_OK;
}

topocad_status tc_check_capacity(topocad_context *ctx, int64_t capacity, int64_t needed)
{
    if (capacity < needed)
        return TC_FAIL(ctx, ARGUMENT,
                       "the buffer has room for %" PRId64 " elements but needs %" PRId64, capacity,
                       needed);
    return TOPOCAD_OK;
}

topocad_status tc_check_tolerance(topocad_context *ctx, double tolerance)
{
    if (tolerance < 0 || isinf(tolerance))
        return TC_FAIL(ctx, ARGUMENT, "the tolerance is %g; it must be a length of 0 or more",
                       tolerance);
    return TOPOCAD_OK;
}

topocad_status tc_copy_out(topocad_context *ctx, const void *ours, int64_t count, size_t size,
                           int64_t capacity, void *theirs)
{
    TC_TRY(tc_check_capacity(ctx, capacity, count));
    if (count > 0 && theirs)
        memcpy(theirs, ours, (size_t)count * size);
    return TOPOCAD_OK;
}
