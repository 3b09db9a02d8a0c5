/* Structs that carry their size, so that programs built against shorter ones keep working. */
#pragma once

#include "core/status.h"

/* Writes as much of `ours` as the host's struct of `size` bytes holds. */
void tc_struct_init(void *theirs, uint64_t size, const void *ours, size_t our_size);

topocad_status tc_struct_load(topocad_context *ctx, void *ours, size_t our_size,
                              const void *theirs);
topocad_status tc_struct_store(topocad_context *ctx, void *theirs, const void *ours,
                               size_t our_size);

/* Lays the host's options, if any, over the defaults already in `ours`. */
#define TC_LOAD(ctx, ours, theirs) TC_TRY(tc_struct_load(ctx, &(ours), sizeof(ours), theirs))

/* Fills the host's report, if any. */
#define TC_STORE(ctx, theirs, ours) TC_TRY(tc_struct_store(ctx, theirs, &(ours), sizeof(ours)))

/* NaN passes, as it asks for the default. */
topocad_status tc_check_tolerance(topocad_context *ctx, double tolerance);

/* Copies `count` elements of `size` bytes into a host buffer, if it has the room. */
topocad_status tc_copy_out(topocad_context *ctx, const void *ours, int64_t count, size_t size,
                           int64_t capacity, void *theirs);

/* Refuses a host buffer with room for fewer than `needed` elements. */
topocad_status tc_check_capacity(topocad_context *ctx, int64_t capacity, int64_t needed);
