/* The stages as public calls. */
#include "detail/raster.h"

#include "core/abi.h"

#include <topocad/node_image.h>

static topocad_status digitise(tc_arena *scratch, const tc_boundary *boundary,
                               const topocad_defeature_options *options, topocad_raster **raster)
{
    topocad_raster *made = NULL;
    TC_TRY(tc_digitise(scratch, boundary, options, &made));
    *raster = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_contours_to_raster(topocad_context *context,
                                          const topocad_contours *contours,
                                          const topocad_defeature_options *options,
                                          topocad_raster **raster)
{
    TC_REQUIRE(context, contours && raster);
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    tc_profile profile;
    tc_boundary boundary;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_contours_require_outline(context, contours, "a raster"));
    TC_TRY(tc_profile_of(scratch, contours, &profile));
    TC_TRY(tc_boundary_of_profile(scratch, &profile, contours->unit, &boundary));
    return digitise(scratch, &boundary, &chosen, raster);
}

topocad_status topocad_brep_to_raster(topocad_context *context, const topocad_brep *brep,
                                      const topocad_defeature_options *options,
                                      topocad_raster **raster)
{
    TC_REQUIRE(context, brep && raster);
    TC_TRY(tc_brep_require_solids(context, brep, "a raster"));
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    topocad_mesh *mesh = NULL;
    tc_boundary boundary;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_boundary_of_brep(scratch, brep, &chosen, &mesh, &boundary));
    return digitise(scratch, &boundary, &chosen, raster);
}

topocad_status topocad_mesh_to_raster(topocad_context *context, const topocad_mesh *mesh,
                                      const topocad_defeature_options *options,
                                      topocad_raster **raster)
{
    TC_REQUIRE(context, mesh && raster);
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    int32_t *twins = NULL;
    tc_boundary boundary;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_boundary_of_mesh(scratch, mesh, &twins, &boundary));
    return digitise(scratch, &boundary, &chosen, raster);
}

topocad_status tc_raster_filter(tc_arena *owner, const topocad_raster *raster, double cutoff,
                                topocad_raster **filtered)
{
    topocad_raster *made = NULL;
    float *values = NULL;
    TC_DERIVE_OBJECT(owner, made, raster);
    TC_TRY(tc_hold(&made->object.arena, raster));
    TC_NEW_RAW(&made->object.arena, values, tc_raster_count(raster));
    made->cutoff = isnan(cutoff) ? raster->cutoff : cutoff;
    made->values = values;
    *filtered = made;
    /* An ideal filter rings far across the grid, and round it through the padding. */
    TC_TRY(tc_lowpass(owner->ctx, raster->shape, made->cutoff, raster->follows_paper ? 0 : 0.3,
                      raster->samples, values));
    return tc_raster_measure(made);
}

topocad_status topocad_raster_filter(topocad_context *context, const topocad_raster *raster,
                                     double cutoff, topocad_raster **filtered)
{
    TC_REQUIRE(context, raster && filtered && !(cutoff <= 0) && !(cutoff > 0.5));
    TC_SCRATCH(scratch, context);
    topocad_raster *made = NULL;
    TC_TRY(tc_raster_filter(scratch, raster, cutoff, &made));
    *filtered = tc_retain(made);
    return TOPOCAD_OK;
}

static topocad_status require_filtered(topocad_context *ctx, const topocad_raster *raster)
{
    return raster->distances
               ? TOPOCAD_OK
               : TC_FAIL(ctx, ARGUMENT, "the raster has no distances until it is filtered");
}

topocad_status topocad_raster_copy_distances(topocad_context *context, const topocad_raster *raster,
                                             int64_t capacity, double *distances)
{
    TC_REQUIRE(context, raster && distances);
    TC_TRY(require_filtered(context, raster));
    return tc_copy_out(context, raster->distances, raster->entities, sizeof *distances, capacity,
                       distances);
}

topocad_status topocad_raster_rank(topocad_context *context, const topocad_raster *raster,
                                   const topocad_defeature_options *options, int64_t capacity,
                                   int64_t *entities, int64_t *selected)
{
    TC_REQUIRE(context, raster && entities && selected);
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    int64_t *order = NULL;
    double limit = 0;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(require_filtered(context, raster));
    TC_TRY(tc_raster_rank(scratch, raster, &chosen, &order, &limit));
    TC_TRY(tc_copy_out(context, order, raster->entities, sizeof *order, capacity, entities));
    for (*selected = 0;
         *selected < raster->entities && raster->distances[order[*selected]] > limit;)
        ++*selected;
    return TOPOCAD_OK;
}

/* The values as a level set on the nodes of a unit grid. Gives NULL if nothing is inside. */
static topocad_status cut_at_level(tc_arena *scratch, const topocad_raster *r,
                                   topocad_node_image **image)
{
    topocad_array array;
    topocad_grid_options grid;
    topocad_field *field = NULL;
    float *values = NULL;
    bool has_inside = false;
    TC_NEW_RAW(scratch, values, tc_raster_count(r));
    for (int64_t i = 0; i < tc_raster_count(r); i++) {
        values[i] = r->values[i] - (float)r->level;
        has_inside |= values[i] > 1e-4F;
    }
    if (!has_inside)
        return TOPOCAD_OK;
    topocad_array_init(&array, sizeof array, values, TOPOCAD_TYPE_FLOAT32, r->dimension,
                       (int64_t[]){r->shape[2], r->shape[1], r->shape[0]} + (r->dimension == 2));
    topocad_grid_options_init(&grid, sizeof grid);
    grid.axes = r->dimension == 2 ? "y,x" : "z,y,x";
    grid.location = TOPOCAD_LOCATION_NODES;
    grid.is_level_set = 1;
    TC_TRY(topocad_field_create_grid(scratch->ctx, &array, &grid, &field));
    TC_TRY(tc_adopt(scratch, field));
    TC_TRY(topocad_field_threshold(scratch->ctx, field, NULL, image));
    return tc_adopt(scratch, *image);
}

static tc_vec in_world(const topocad_raster *r, tc_vec point)
{
    return tc_frame_point(&r->frame, tc_scale(point, r->spacing));
}

topocad_status topocad_raster_to_contours(topocad_context *context, const topocad_raster *raster,
                                          topocad_contours **contours)
{
    TC_REQUIRE(context, raster && contours && raster->dimension == 2);
    TC_SCRATCH(scratch, context);
    topocad_node_image *image = NULL;
    topocad_contours *traced = NULL, *made = NULL;
    tc_profile profile = {0};
    TC_TRY(cut_at_level(scratch, raster, &image));
    if (image) {
        TC_TRY(topocad_node_image_to_contours(context, image, TOPOCAD_AXIS_Z, &traced));
        TC_TRY(tc_adopt(scratch, traced));
        TC_TRY(tc_profile_of(scratch, traced, &profile));
    }
    TC_EACH (tc_path, edge, profile.edges)
        *edge = tc_path_segment(in_world(raster, tc_path_start(edge)),
                                in_world(raster, tc_path_end(edge)));
    TC_TRY(tc_profile_to_contours(scratch, &profile, raster->unit, &made));
    made->cell = raster->spacing;
    *contours = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_raster_to_mesh(topocad_context *context, const topocad_raster *raster,
                                      topocad_mesh **mesh)
{
    TC_REQUIRE(context, raster && mesh && raster->dimension == 3);
    TC_SCRATCH(scratch, context);
    topocad_node_image *image = NULL;
    topocad_mesh *traced = NULL, *made = NULL;
    TC_TRY(cut_at_level(scratch, raster, &image));
    TC_TRY(tc_mesh_create(scratch, raster->unit, 0, 0, &made));
    if (image) {
        TC_TRY(topocad_node_image_to_mesh(context, image, &traced));
        TC_TRY(tc_adopt(scratch, traced));
        TC_COPY_LIST(&made->object.arena, made->vertices, traced->vertices);
        TC_COPY_LIST(&made->object.arena, made->triangles, traced->triangles);
    }
    for (int64_t i = 0; i < made->vertices.count; i++)
        made->vertices.at[i] = in_world(raster, made->vertices.at[i]);
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_raster_get_info(topocad_context *context, const topocad_raster *raster,
                                       topocad_raster_info *info)
{
    TC_REQUIRE(context, raster && info);
    const topocad_raster_info found = {
        .shape = {raster->shape[0], raster->shape[1], raster->shape[2]},
        .entities = raster->entities,
        .spacing = raster->spacing,
        .cutoff = raster->cutoff,
        .level = raster->level};
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

void topocad_raster_free(topocad_raster *raster) { tc_release(raster); }
