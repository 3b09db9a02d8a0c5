/* topocad convert. */
#include "cli.h"

#include <math.h>

static const char *check(const request *r)
{
    if (r->output_count == 0 && !r->cage)
        return "name a file to write with -o";
    if (wants(r, UNKNOWN) || wants(r, REPORT) || wants(r, ELEMENTS))
        return "an output's extension must be .step, .stp, .iges, .igs, .stl, .obj, .dxf, .ibl, "
               ".svg or .png";
    if (r->cage && !has_extension(r->cage, ".obj"))
        return "the cage's extension must be .obj";
    if (!isnan(r->convert.volume_fraction) && !isnan(r->convert.threshold))
        return "give --volume-fraction or --threshold, not both";
    if (is_shape(r->input) && (wants(r, CURVES) || wants(r, DRAWING)))
        return "a mesh or a solid gives solids, meshes and .png, but no curves";
    if (kind_of(r->input) == SOLID && (r->cage || r->mirror_count > 0))
        return "--cage and --mirror are for fields and meshes, but the input is a solid";
    return NULL;
}

static bool wants_solid(const request *r)
{
    return wants(r, SOLID) || wants(r, PICTURE) || r->cage;
}

static topocad_status describe(topocad_context *ctx, const topocad_convert_report *result,
                               const topocad_brep *brep, json_t *report)
{
    topocad_brep_info solid = {.size = sizeof solid};
    if (brep)
        TRY(topocad_brep_get_info(ctx, brep, &solid));
    report_real(report, "threshold", result->threshold);
    report_real(report, "target_volume", result->target_volume);
    report_real(report, "volume", brep ? solid.volume : result->volume);
    report_count(report, "bodies", brep ? solid.bodies : result->bodies);
    report_count(report, "faces", brep ? solid.faces : result->faces);
    report_real(report, "max_deviation", brep ? solid.max_deviation : result->max_deviation);
    if (!brep)
        return TOPOCAD_OK;
    report_real(report, "rms_deviation", solid.rms_deviation);
    report_real(report, "max_seam_angle", solid.max_seam_angle);
    report_count(report, "planar_faces", solid.planar_faces);
    report_count(report, "cavities", solid.cavities);
    json_object_set_new(report, "faceted", json_boolean(solid.is_faceted));
    return TOPOCAD_OK;
}

static topocad_status convert_field(topocad_context *ctx, const request *r, shapes *made,
                                    json_t *report)
{
    const topocad_convert_outputs outputs = {
        .size = sizeof outputs,
        .brep = wants_solid(r) ? &made->brep : NULL,
        .mesh = wants(r, MESH) ? &made->mesh : NULL,
        .contours = wants(r, CURVES) || wants(r, DRAWING) ? &made->contours : NULL};
    topocad_convert_report result = {.size = sizeof result};
    TRY(read_field(ctx, r, &made->field, report));
    if (wants(r, DRAWING) && json_integer_value(json_object_get(report, "dimension")) == 3) {
        topocad_context_set_message(
            ctx, "SVG needs a 2D field; draw a 3D one as .png, or write its sections as .dxf");
        return TOPOCAD_ERROR_ARGUMENT;
    }
    TRY(topocad_field_convert(ctx, made->field, &r->convert, &outputs, &result));
    if (result.thickness > 0)
        report_real(report, "thickness", result.thickness);
    report_real(report, "offset", result.offset);
    report_count(report, "specks_removed", result.specks_removed);
    report_real(report, "speck_volume", result.speck_volume);
    return describe(ctx, &result, made->brep, report);
}

static topocad_status convert_mesh(topocad_context *ctx, const request *r, shapes *made,
                                   json_t *report)
{
    topocad_mesh_info info;
    TRY(read_mesh(ctx, r, &made->mesh, &info, report));
    if (wants_solid(r))
        TRY(topocad_mesh_fit(
            ctx, made->mesh,
            &(topocad_mesh_fit_options){sizeof(topocad_mesh_fit_options), r->convert.tolerance},
            &made->brep));
    const topocad_convert_report result = {.threshold = NAN,
                                           .target_volume = info.volume,
                                           .volume = info.volume,
                                           .bodies = info.bodies,
                                           .faces = info.triangles};
    return describe(ctx, &result, made->brep, report);
}

static topocad_status convert_solid(topocad_context *ctx, const request *r, shapes *made,
                                    json_t *report)
{
    topocad_brep_info info;
    TRY(read_solid(ctx, r, &made->brep, &info, report));
    report_count(report, "bodies", info.bodies);
    report_count(report, "faces", info.faces);
    return wants(r, MESH) ? topocad_brep_to_mesh(ctx, made->brep, r->convert.tolerance, &made->mesh)
                          : TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    __attribute__((cleanup(free_shapes))) shapes made = {0};
    const file_kind kind = kind_of(r->input);
    TRY(kind == SOLID  ? convert_solid(ctx, r, &made, report)
        : kind == MESH ? convert_mesh(ctx, r, &made, report)
                       : convert_field(ctx, r, &made, report));
    return write_outputs(ctx, r, &made);
}

const command convert_command = {
    .name = "convert",
    .synopsis = "FIELD -o OUT",
    .summary = "Turn an optimiser's densities into CAD geometry of the same volume.\n"
               "Also fits a solid to a closed mesh (.stl, .obj), and meshes a STEP solid.\n"
               "Writes solids (.step, .iges), "
               "meshes (.stl, .obj), curves (.dxf, .ibl) and pictures (.svg, .png).",
    .groups = FOR_ALL | FOR_READING | FOR_READING_FIELDS | FOR_WRITING | FOR_VIEWING |
              FOR_CONVERTING | FOR_CONVERTING_FIELDS,
    .check = check,
    .run = run};
