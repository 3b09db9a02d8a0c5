/* The public face of the node image. */
#include "density/image.h"

#include "core/abi.h"

topocad_status tc_image_copy(tc_arena *owner, const topocad_node_image *image,
                             topocad_node_image **copy)
{
    TC_DERIVE_OBJECT(owner, *copy, image);
    TC_TRY(tc_hold(&(*copy)->object.arena, image));
    return tc_plane_create(&(*copy)->object.arena, image->space, image->solid, &(*copy)->solid);
}

topocad_status tc_image_volume(topocad_context *ctx, const topocad_node_image *image,
                               double *volume)
{
    *volume = image->info.volume;
    return isnan(*volume) ? image->space->steps->measure(ctx, image, volume) : TOPOCAD_OK;
}

topocad_status tc_image_measure(topocad_node_image *image)
{
    return tc_image_volume(image->object.arena.ctx, image, &image->info.volume);
}

topocad_status tc_image_to_mesh(tc_arena *owner, const topocad_node_image *image,
                                topocad_mesh **mesh)
{
    if (image->space->dimension != 3)
        return TC_FAIL(owner->ctx, ARGUMENT,
                       "a 2D image has no surface; trace its contours and extrude them");
    TC_TRY(tc_progress(owner->ctx, "extracting the surface", 0));
    return image->space->steps->to_mesh(owner, image, mesh);
}

topocad_status tc_image_to_contours(tc_arena *owner, const topocad_node_image *image, int32_t axis,
                                    topocad_contours **contours)
{
    const tc_space *space = image->space;
    if (axis > TOPOCAD_AXIS_Z || axis < (space->dimension == 2 ? TOPOCAD_AXIS_Z : TOPOCAD_AXIS_X))
        return TC_FAIL(owner->ctx, ARGUMENT, "sections need the axis z%s",
                       space->dimension == 2 ? " in 2D" : ", y or x");
    TC_NEW_OBJECT(owner, *contours);
    (*contours)->unit = image->unit;
    (*contours)->axis = axis;
    (*contours)->cell = space->cell_size;
    (*contours)->bounds =
        (tc_box){tc_project(space->box.low, axis), tc_project(space->box.high, axis)};
    TC_TRY(space->steps->to_contours(image, *contours));
    return tc_contours_nest(*contours);
}

topocad_status topocad_node_image_morph(topocad_context *context, const topocad_node_image *image,
                                        int32_t operation, int32_t passes,
                                        topocad_node_image **result)
{
    TC_REQUIRE(context, image && result);
    TC_SCRATCH(scratch, context);
    topocad_node_image *made = NULL;
    TC_TRY(tc_image_copy(scratch, image, &made));
    TC_TRY(tc_image_morph(made, operation, passes));
    *result = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_drop_specks(topocad_context *context,
                                              const topocad_node_image *image,
                                              int64_t min_body_cells, topocad_node_image **result)
{
    TC_REQUIRE(context, image && result);
    TC_SCRATCH(scratch, context);
    topocad_node_image *made = NULL;
    TC_TRY(tc_image_copy(scratch, image, &made));
    TC_TRY(tc_image_drop_specks(made, min_body_cells));
    *result = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_restore_volume(topocad_context *context,
                                                 const topocad_node_image *image, double volume,
                                                 topocad_node_image **result)
{
    TC_REQUIRE(context, image && result);
    TC_SCRATCH(scratch, context);
    topocad_node_image *made = NULL;
    TC_TRY(tc_image_copy(scratch, image, &made));
    TC_TRY(tc_image_restore_volume(made, volume));
    *result = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_to_contours(topocad_context *context,
                                              const topocad_node_image *image, int32_t axis,
                                              topocad_contours **contours)
{
    TC_REQUIRE(context, image && contours);
    TC_SCRATCH(scratch, context);
    topocad_contours *made = NULL;
    TC_TRY(tc_image_to_contours(scratch, image, axis, &made));
    *contours = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_to_mesh(topocad_context *context, const topocad_node_image *image,
                                          topocad_mesh **mesh)
{
    TC_REQUIRE(context, image && mesh);
    TC_SCRATCH(scratch, context);
    topocad_mesh *made = NULL;
    TC_TRY(tc_image_to_mesh(scratch, image, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_get_info(topocad_context *context,
                                           const topocad_node_image *image,
                                           topocad_node_image_info *info)
{
    TC_REQUIRE(context, image && info);
    topocad_node_image_info found = image->info;
    found.nodes = image->space->node_count;
    found.solid_nodes = tc_plane_count(image->space, image->solid);
    TC_TRY(tc_image_volume(context, image, &found.volume));
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_node_image_copy_values(topocad_context *context,
                                              const topocad_node_image *image, int64_t capacity,
                                              uint8_t *values)
{
    TC_REQUIRE(context, image && values);
    TC_TRY(tc_check_capacity(context, capacity, image->space->node_count));
    for (int64_t node = 0; node < image->space->node_count; node++)
        values[node] = tc_bit(image->solid, node);
    return TOPOCAD_OK;
}

void topocad_node_image_free(topocad_node_image *image) { tc_release(image); }
