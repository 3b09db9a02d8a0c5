/* The main job: every stage from densities to shapes, in one call. */
#include "core/abi.h"
#include "density/image.h"

#include <topocad/convert.h>

static const topocad_convert_options default_options = {.size = sizeof default_options,
                                                        .volume_fraction = NAN,
                                                        .threshold = NAN,
                                                        .tolerance = NAN,
                                                        .thickness = NAN,
                                                        .min_body_cells = 4,
                                                        .restore_volume = 1,
                                                        .section_axis = TOPOCAD_AXIS_Z};

void topocad_convert_outputs_init(topocad_convert_outputs *outputs, uint64_t size)
{
    tc_struct_init(outputs, size, &(topocad_convert_outputs){0}, sizeof *outputs);
}

void topocad_convert_options_init(topocad_convert_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    tc_arena *scratch; /* holds every shape until all are made */
    topocad_convert_options options;
    topocad_convert_outputs wanted;
    topocad_node_image *image;
    topocad_contours *traced, *contours;
    topocad_mesh *mesh;
    topocad_brep *brep;
    topocad_convert_report report;
} conversion;

static topocad_status make_image(conversion *c, const topocad_field *field)
{
    const topocad_convert_options *options = &c->options;
    const topocad_threshold_options cut = {.size = sizeof cut,
                                           .volume_fraction = options->volume_fraction,
                                           .threshold = options->threshold,
                                           .method = options->method};
    TC_TRY(tc_image_create(c->scratch, field, &cut, &c->image));
    topocad_node_image_info *info = &c->image->info;
    if (isnan(info->target_volume) && options->morphology_count > 0) {
        TC_TRY(tc_image_measure(c->image));
        info->target_volume = info->volume;
    }
    for (int64_t i = 0; i < options->morphology_count; i++)
        TC_TRY(tc_image_morph(c->image, options->morphology[i].operation,
                              options->morphology[i].passes));
    TC_TRY(tc_image_drop_specks(c->image, options->min_body_cells));
    TC_TRY(tc_image_measure(c->image));
    if (isnan(info->target_volume))
        info->target_volume = info->volume;
    return options->restore_volume ? tc_image_restore_volume(c->image, info->target_volume)
                                   : TOPOCAD_OK;
}

static topocad_status make_contours(conversion *c)
{
    const topocad_contours_fit_options fit = {
        .size = sizeof fit, .tolerance = c->options.tolerance, .method = c->options.method};
    TC_TRY(topocad_contours_fit(c->scratch->ctx, c->traced, &fit, &c->contours));
    return tc_adopt(c->scratch, c->contours);
}

static topocad_status convert_2d(conversion *c)
{
    topocad_context *ctx = c->scratch->ctx;
    TC_TRY(tc_image_to_contours(c->scratch, c->image, TOPOCAD_AXIS_Z, &c->traced));
    TC_TRY(make_contours(c));
    if (c->wanted.mesh) {
        TC_TRY(topocad_contours_extrude_to_mesh(ctx, c->contours, c->report.thickness, &c->mesh));
        TC_TRY(tc_adopt(c->scratch, c->mesh));
    }
    if (!c->wanted.brep)
        return TOPOCAD_OK;
    TC_TRY(topocad_contours_extrude(ctx, c->contours, c->report.thickness, &c->brep));
    return tc_adopt(c->scratch, c->brep);
}

static topocad_status convert_3d(conversion *c)
{
    topocad_context *ctx = c->scratch->ctx;
    const bool lofts = c->wanted.brep && c->options.loft;
    if (c->wanted.contours || lofts)
        TC_TRY(tc_image_to_contours(c->scratch, c->image, c->options.section_axis, &c->traced));
    if (c->wanted.contours)
        TC_TRY(make_contours(c));
    if (c->wanted.mesh || (c->wanted.brep && !lofts))
        TC_TRY(tc_image_to_mesh(c->scratch, c->image, &c->mesh));
    if (!c->wanted.brep)
        return TOPOCAD_OK;
    const topocad_loft_options loft = {sizeof loft, c->options.tolerance, c->image->info.volume};
    const topocad_mesh_fit_options fit = {sizeof fit, c->options.tolerance};
    TC_TRY(lofts ? topocad_contours_loft(ctx, c->traced, &loft, &c->brep)
                 : topocad_mesh_fit(ctx, c->mesh, &fit, &c->brep));
    return tc_adopt(c->scratch, c->brep);
}

static topocad_status describe_shape(conversion *c)
{
    topocad_context *ctx = c->scratch->ctx;
    topocad_convert_report *report = &c->report;
    if (c->contours) {
        topocad_contours_info info = {.size = sizeof info};
        TC_TRY(topocad_contours_get_info(ctx, c->contours, &info));
        report->volume = report->thickness > 0 ? info.area * report->thickness : report->volume;
        report->bodies = info.loops - info.holes;
        report->faces = info.curves;
        report->max_deviation = c->mesh && report->thickness == 0 ? 0 : info.max_deviation;
    }
    if (c->brep) {
        TC_TRY(tc_brep_volume(ctx, c->brep, &report->volume));
        report->bodies = c->brep->solids.count;
        report->faces = c->brep->faces.count;
        report->max_deviation = c->brep->max_deviation;
    } else if (c->mesh) {
        topocad_mesh_info info = {.size = sizeof info};
        TC_TRY(topocad_mesh_get_info(ctx, c->mesh, &info));
        report->volume = info.volume;
        report->bodies = info.bodies;
        report->faces = info.triangles;
    }
    return TOPOCAD_OK;
}

static topocad_status describe(conversion *c)
{
    const topocad_node_image_info *image = &c->image->info;
    const double depth = c->report.thickness > 0 ? c->report.thickness : 1;
    c->report.threshold = image->threshold;
    c->report.target_volume = image->target_volume * depth;
    c->report.volume = image->volume * depth;
    c->report.offset = image->offset;
    c->report.specks_removed = image->specks_removed;
    c->report.speck_volume = image->speck_volume * depth;
    return describe_shape(c);
}

static topocad_status check_options(conversion *c, const tc_space *space)
{
    topocad_context *ctx = c->scratch->ctx;
    const topocad_convert_options *options = &c->options;
    if (options->morphology_count < 0 || (options->morphology_count > 0 && !options->morphology))
        return TC_FAIL(ctx, ARGUMENT, "morphology_count does not match the morphology steps");
    if (space->dimension == 3 && !isnan(options->thickness))
        tc_warn(ctx, "the thickness is not used, as the field is 3D");
    if (space->dimension == 2)
        c->report.thickness = isnan(options->thickness) ? space->cell_size : options->thickness;
    if (options->thickness <= 0 || isinf(options->thickness))
        return TC_FAIL(ctx, ARGUMENT, "the thickness is %g; it must be above 0",
                       options->thickness);
    return TOPOCAD_OK;
}

topocad_status topocad_field_convert(topocad_context *context, const topocad_field *field,
                                     const topocad_convert_options *options,
                                     const topocad_convert_outputs *outputs,
                                     topocad_convert_report *report)
{
    TC_REQUIRE(context, field && outputs);
    TC_SCRATCH(scratch, context);
    conversion c = {.scratch = scratch, .options = default_options};
    TC_LOAD(context, c.options, options);
    TC_LOAD(context, c.wanted, outputs);
    TC_TRY(check_options(&c, field->space));
    TC_TRY(make_image(&c, field));
    TC_TRY(field->space->dimension == 2 ? convert_2d(&c) : convert_3d(&c));
    if (report)
        TC_TRY(describe(&c));
    TC_STORE(context, report, c.report);
    if (c.wanted.brep)
        *c.wanted.brep = tc_retain(c.brep);
    if (c.wanted.mesh)
        *c.wanted.mesh = tc_retain(c.mesh);
    if (c.wanted.contours)
        *c.wanted.contours = tc_retain(c.contours);
    return TOPOCAD_OK;
}

topocad_status topocad_field_to_brep(topocad_context *context, const topocad_field *field,
                                     const topocad_convert_options *options, topocad_brep **brep,
                                     topocad_convert_report *report)
{
    TC_REQUIRE(context, field && brep);
    const topocad_convert_outputs outputs = {.size = sizeof outputs, .brep = brep};
    return topocad_field_convert(context, field, options, &outputs, report);
}
