/* The public calls on a field of either kind. */
#include "core/abi.h"
#include "density/levels.h"

#include <string.h>

static topocad_status derive(tc_arena *owner, const topocad_field *source, topocad_field **copy)
{
    TC_DERIVE_OBJECT(owner, *copy, source);
    return tc_hold(&(*copy)->object.arena, source);
}

topocad_status topocad_field_mask(topocad_context *context, const topocad_field *field,
                                  const topocad_field *keep_solid, const topocad_field *keep_void,
                                  topocad_field **masked)
{
    TC_REQUIRE(context, field && masked);
    TC_SCRATCH(scratch, context);
    topocad_field *made = NULL;
    if ((keep_solid && keep_solid->space->steps != field->space->steps) ||
        (keep_void && keep_void->space->steps != field->space->steps))
        return TC_FAIL(
            context, DATA,
            "a mask must be on the same cells as the field, but only one is a regular grid");
    TC_TRY(derive(scratch, field, &made));
    TC_TRY(field->space->steps->mask(keep_solid, keep_void, made));
    *masked = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_field_mirror(topocad_context *context, const topocad_field *field,
                                    int32_t side, topocad_field **whole)
{
    TC_REQUIRE(context, field && whole && side >= TOPOCAD_SIDE_X_MIN && side <= TOPOCAD_SIDE_Z_MAX);
    TC_SCRATCH(scratch, context);
    topocad_field *made = NULL;
    if (side / 2 >= field->space->dimension)
        return TC_FAIL(context, ARGUMENT, "a 2D field can be mirrored along x or y, but not z");
    TC_DERIVE_OBJECT(scratch, made, field);
    made->listed_cells *= 2;
    made->listed_volume *= 2;
    TC_TRY(field->space->steps->mirror(field, side / 2, side % 2, made));
    *whole = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_field_average_to_nodes(topocad_context *context, const topocad_field *field,
                                              topocad_field **nodes)
{
    TC_REQUIRE(context, field && nodes);
    TC_SCRATCH(scratch, context);
    topocad_field *made = NULL;
    tc_levels *levels = NULL;
    TC_TRY(derive(scratch, field, &made));
    TC_TRY(tc_levels_create(&made->object.arena, field, &levels));
    made->location = TOPOCAD_LOCATION_NODES;
    tc_field_view(made, levels->at);
    *nodes = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_field_get_info(topocad_context *context, const topocad_field *field,
                                      topocad_field_info *info)
{
    TC_REQUIRE(context, field && info);
    TC_SCRATCH(scratch, context);
    const tc_space *space = field->space;
    tc_levels *levels = NULL;
    TC_NEW_OBJECT(scratch, levels);
    levels->space = space;
    TC_TRY(
        (space->steps->summarise ? space->steps->summarise : space->steps->average)(field, levels));
    topocad_field_info found = {.dimension = space->dimension,
                                .location = field->location,
                                .unit = field->unit,
                                .volume = space->volume,
                                .min_density = levels->low,
                                .max_density = levels->high,
                                .mean_density = tc_levels_mean(levels)};
    memcpy(found.low, space->box.low.at, sizeof found.low);
    memcpy(found.high, space->box.high.at, sizeof found.high);
    space->steps->describe(space, &found);
    found.listed_cells = field->listed_cells ? field->listed_cells : found.cells;
    found.listed_volume = field->listed_cells ? field->listed_volume : found.volume;
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_field_copy_values(topocad_context *context, const topocad_field *field,
                                         int64_t capacity, double *values)
{
    TC_REQUIRE(context, field && values);
    const int64_t *shape = field->values.shape;
    TC_TRY(tc_check_capacity(context, capacity, shape[0] * shape[1] * shape[2]));
    for (int64_t i = 0; i < shape[0]; i++)
        for (int64_t j = 0; j < shape[1]; j++)
            for (int64_t k = 0; k < shape[2]; k++)
                *values++ = (float)tc_element(tc_field_address(field, i, j, k), field->values.type);
    return TOPOCAD_OK;
}

void topocad_field_free(topocad_field *field) { tc_release(field); }
