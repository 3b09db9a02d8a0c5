/* topocad convert. */
#include "cli.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef enum { UNKNOWN, SOLID, MESH, CURVES, PICTURE } output_kind;

static output_kind kind_of(const char *path)
{
    static const struct {
        const char *extension;
        output_kind kind;
    } kinds[] = {{".step", SOLID}, {".stp", SOLID},  {".iges", SOLID},
                 {".igs", SOLID},  {".stl", MESH},   {".obj", MESH},
                 {".dxf", CURVES}, {".ibl", CURVES}, {".svg", PICTURE}};
    const char *extension = strrchr(path, '.');
    for (int i = 0; extension && i < COUNT_OF(kinds); i++)
        if (strcasecmp(extension, kinds[i].extension) == 0)
            return kinds[i].kind;
    return UNKNOWN;
}

static bool wants(const request *r, output_kind kind)
{
    for (int i = 0; i < r->output_count; i++)
        if (kind_of(r->outputs[i]) == kind)
            return true;
    return false;
}

static const char *check(const request *r)
{
    if (r->output_count == 0)
        return "name a file to write with -o";
    if (wants(r, UNKNOWN))
        return "an output's extension must be .step, .stp, .iges, .igs, .stl, .obj, .dxf, .ibl or "
               ".svg";
    if (!isnan(r->convert.volume_fraction) && !isnan(r->convert.threshold))
        return "give --volume-fraction or --threshold, not both";
    return NULL;
}

static void describe(const topocad_convert_report *result, json_t *report)
{
    if (result->thickness > 0)
        report_real(report, "thickness", result->thickness);
    report_real(report, "threshold", result->threshold);
    report_real(report, "offset", result->offset);
    report_count(report, "specks_removed", result->specks_removed);
    report_real(report, "speck_volume", result->speck_volume);
    report_real(report, "target_volume", result->target_volume);
    report_real(report, "volume", result->volume);
    report_count(report, "bodies", result->bodies);
    report_count(report, "faces", result->faces);
    report_real(report, "max_deviation", result->max_deviation);
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(field) field = NULL;
    SCOPED(brep) brep = NULL;
    SCOPED(mesh) mesh = NULL;
    SCOPED(contours) contours = NULL;
    const topocad_convert_outputs outputs = {
        .size = sizeof outputs,
        .brep = wants(r, SOLID) ? &brep : NULL,
        .mesh = wants(r, MESH) ? &mesh : NULL,
        .contours = wants(r, CURVES) || wants(r, PICTURE) ? &contours : NULL};
    topocad_convert_report result = {.size = sizeof result};
    TRY(read_field(ctx, r, &field, report));
    if (wants(r, PICTURE) && json_integer_value(json_object_get(report, "dimension")) == 3) {
        topocad_context_set_message(ctx,
                                    "SVG needs a 2D field; write a 3D field's sections as .dxf");
        return TOPOCAD_ERROR_ARGUMENT;
    }
    TRY(topocad_field_convert(ctx, field, &r->convert, &outputs, &result));
    const topocad_write_options options = {
        .size = sizeof options, .name = r->name, .backdrop = field};
    for (int i = 0; i < r->output_count; i++) {
        const char *path = r->outputs[i];
        TRY(kind_of(path) == SOLID  ? topocad_brep_write(ctx, brep, path, &options)
            : kind_of(path) == MESH ? topocad_mesh_write(ctx, mesh, path, &options)
                                    : topocad_contours_write(ctx, contours, path, &options));
    }
    describe(&result, report);
    return TOPOCAD_OK;
}

const command convert_command = {
    .name = "convert",
    .synopsis = "FIELD -o OUT",
    .summary = "Turn an optimiser's densities into CAD geometry of the same volume.\n"
               "Writes solids (.step, .iges), meshes (.stl, .obj) and curves (.dxf, .ibl, .svg).",
    .groups = FOR_ALL | FOR_READING | FOR_WRITING | FOR_CONVERTING,
    .check = check,
    .run = run};
