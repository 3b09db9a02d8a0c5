/* topocad info, and the reading that other commands share with it. */
#include "cli.h"

#include <math.h>

static void describe_file(const topocad_field_read_report *read, json_t *report)
{
    report_text(report, "format", read->format);
    if (*read->fields)
        report_text(report, "fields", read->fields);
    if (*read->field)
        report_text(report, "field", read->field);
    if (read->is_last_step)
        report_text(report, "step", "last");
    if (*read->axes) {
        report_counts(report, "shape", read->shape, read->shape[2] ? 3 : 2);
        report_text(report, "axes", read->axes);
    }
    if (read->inside)
        report_text(report, "inside", read->inside > 0 ? "positive" : "negative");
    if (read->values == 0)
        return;
    report_count(report, "cells", read->cells ? read->cells : read->values);
    report_real(report, "min_value", read->min_value);
    report_real(report, "max_value", read->max_value);
    report_real(report, "mean_density", read->inside ? NAN : read->mean_density);
}

/* Once masks or mirrors have changed the field, the file's count and mean no longer hold. */
static topocad_status describe_field(topocad_context *ctx, const request *r,
                                     const topocad_field *field, json_t *report)
{
    topocad_field_info info = {.size = sizeof info};
    TRY(topocad_field_get_info(ctx, field, &info));
    report_count(report, "dimension", info.dimension);
    report_text(report, "location", info.location == TOPOCAD_LOCATION_CELLS ? "cells" : "nodes");
    if (info.is_grid)
        report_counts(report, "grid", info.shape, info.dimension);
    report_reals(report, "spacing", info.spacing, info.dimension);
    report_reals(report, "origin", info.low, info.dimension);
    report_text(report, "unit", topocad_unit_get_symbol(info.unit));
    if (r->keep_solid || r->keep_void || r->mirror_count > 0) {
        report_count(report, "cells", info.cells);
        report_real(report, "mean_density", info.mean_density);
    }
    if (r->read.unit < 0 && info.high[0] - info.low[0] < 0.5 && info.high[1] - info.low[1] < 0.5)
        topocad_context_add_warning(ctx, "the design is under half a millimetre across; if the "
                                         "file is in metres, give --unit m");
    return TOPOCAD_OK;
}

/* A mask is laid out like the field, and may lie on the field's own mesh. Its values are plain. */
static topocad_status read_mask(topocad_context *ctx, const request *r, bool has_mesh,
                                const char *path, topocad_field **mask)
{
    topocad_field_read_options options = r->read;
    options.field = NULL;
    options.inside = 0;
    options.component = 0;
    options.range[0] = 0;
    options.range[1] = 1;
    options.mesh = !options.mesh && has_mesh ? r->input : options.mesh;
    return path ? topocad_field_read(ctx, path, &options, mask, NULL) : TOPOCAD_OK;
}

static topocad_status apply_masks(topocad_context *ctx, const request *r, bool has_mesh,
                                  topocad_field **field)
{
    SCOPED(field) keep_solid = NULL;
    SCOPED(field) keep_void = NULL;
    SCOPED(field) unmasked = *field;
    *field = NULL;
    TRY(read_mask(ctx, r, has_mesh, r->keep_solid, &keep_solid));
    TRY(read_mask(ctx, r, has_mesh, r->keep_void, &keep_void));
    return topocad_field_mask(ctx, unmasked, keep_solid, keep_void, field);
}

topocad_status read_field(topocad_context *ctx, const request *r, topocad_field **field,
                          json_t *report)
{
    topocad_field_read_report read = {.size = sizeof read};
    const topocad_status status = topocad_field_read(ctx, r->input, &r->read, field, &read);
    describe_file(&read, report);
    TRY(status);
    if (r->keep_solid || r->keep_void)
        TRY(apply_masks(ctx, r, !*read.axes, field));
    for (int i = 0; i < r->mirror_count; i++) {
        SCOPED(field) half = *field;
        *field = NULL;
        TRY(topocad_field_mirror(ctx, half, r->mirrors[i], field));
    }
    return describe_field(ctx, r, *field, report);
}

static topocad_read_options shape_reading(const request *r)
{
    topocad_read_options options = r->drawing;
    options.unit = r->read.unit;
    return options;
}

topocad_status read_mesh(topocad_context *ctx, const request *r, topocad_mesh **mesh,
                         topocad_mesh_info *info, json_t *report)
{
    const topocad_read_options options = shape_reading(r);
    TRY(topocad_mesh_read(ctx, r->input, &options, mesh));
    for (int i = 0; i < r->mirror_count; i++) {
        SCOPED(mesh) half = *mesh;
        *mesh = NULL;
        TRY(topocad_mesh_mirror(ctx, half, r->mirrors[i], mesh));
    }
    info->size = sizeof *info;
    TRY(topocad_mesh_get_info(ctx, *mesh, info));
    report_text(report, "format", has_extension(r->input, ".obj") ? "obj" : "stl");
    report_count(report, "triangles", info->triangles);
    report_reals(report, "low", info->low, 3);
    report_reals(report, "high", info->high, 3);
    report_text(report, "unit", topocad_unit_get_symbol(info->unit));
    return TOPOCAD_OK;
}

topocad_status read_solid(topocad_context *ctx, const request *r, topocad_brep **brep,
                          topocad_brep_info *info, json_t *report)
{
    topocad_read_options options = shape_reading(r);
    if (options.unit < 0)
        options.unit = TOPOCAD_UNIT_MILLIMETRE;
    TRY(topocad_brep_read(ctx, r->input, &options, brep));
    info->size = sizeof *info;
    TRY(topocad_brep_get_info(ctx, *brep, info));
    report_text(report, "format", "step");
    report_text(report, "unit", topocad_unit_get_symbol(info->unit));
    report_count(report, "solids", info->bodies);
    report_real(report, "volume", info->volume);
    return TOPOCAD_OK;
}

topocad_status read_drawing(topocad_context *ctx, const request *r, topocad_contours **contours,
                            json_t *report)
{
    const topocad_read_options options = shape_reading(r);
    topocad_contours_info info = {.size = sizeof info};
    TRY(topocad_contours_read(ctx, r->input, &options, contours));
    TRY(topocad_contours_get_info(ctx, *contours, &info));
    report_text(report, "format", "dxf");
    report_text(report, "unit", topocad_unit_get_symbol(info.unit));
    report_count(report, "loops", info.loops);
    report_count(report, "edges", info.curves);
    report_real(report, "area", info.area);
    return TOPOCAD_OK;
}

static topocad_status describe_solid(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(brep) brep = NULL;
    topocad_brep_info info;
    TRY(read_solid(ctx, r, &brep, &info, report));
    report_count(report, "cavities", info.cavities);
    report_count(report, "faces", info.faces);
    report_count(report, "planar_faces", info.planar_faces);
    report_count(report, "edges", info.edges);
    report_count(report, "vertices", info.vertices);
    return TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(field) field = NULL;
    SCOPED(mesh) mesh = NULL;
    topocad_mesh_info info;
    SCOPED(contours) contours = NULL;
    if (has_extension(r->input, ".dxf"))
        return read_drawing(ctx, r, &contours, report);
    if (kind_of(r->input) == SOLID)
        return describe_solid(ctx, r, report);
    if (kind_of(r->input) != MESH) {
        /* A file that needs another option can still be described. */
        const topocad_status status = read_field(ctx, r, &field, report);
        if (status != TOPOCAD_ERROR_ARGUMENT || json_object_get(report, "axes") ||
            !json_string_length(json_object_get(report, "format")))
            return status;
        topocad_context_add_warning(ctx, topocad_context_get_message(ctx));
        return TOPOCAD_OK;
    }
    TRY(read_mesh(ctx, r, &mesh, &info, report));
    report_count(report, "bodies", info.bodies);
    report_real(report, "volume", info.volume);
    if (topocad_mesh_check(ctx, mesh) != TOPOCAD_OK)
        topocad_context_add_warning(ctx, topocad_context_get_message(ctx));
    return TOPOCAD_OK;
}

const command info_command = {.name = "info",
                              .synopsis = "FILE",
                              .summary = "Show what a file holds and how it will be read.",
                              .groups =
                                  FOR_ALL | FOR_READING | FOR_READING_FIELDS | FOR_READING_DRAWINGS,
                              .run = run};
