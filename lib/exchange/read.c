/* The options that the readers of shapes share. */
#include "core/abi.h"
#include "exchange/formats.h"

#include <math.h>

static const topocad_read_options default_options = {
    .size = sizeof default_options, .unit = -1, .gap = NAN};

void topocad_read_options_init(topocad_read_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

topocad_status tc_load_read_options(topocad_context *ctx, const topocad_read_options *theirs,
                                    topocad_read_options *options)
{
    *options = default_options;
    TC_LOAD(ctx, *options, theirs);
    TC_REQUIRE(ctx, options->unit == -1 || topocad_unit_get_symbol(options->unit));
    TC_REQUIRE(ctx, !(options->gap < 0));
    return TOPOCAD_OK;
}
