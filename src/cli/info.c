/* topocad info, and the reading that other commands share with it. */
#include "cli.h"

static topocad_status describe_field(topocad_context *ctx, const topocad_field *field,
                                     json_t *report)
{
    topocad_field_info info = {.size = sizeof info};
    TRY(topocad_field_get_info(ctx, field, &info));
    report_count(report, "dimension", info.dimension);
    report_text(report, "location", info.location == TOPOCAD_LOCATION_CELLS ? "cells" : "nodes");
    report_count(report, "cells", info.cells);
    report_counts(report, "grid", info.shape, info.dimension);
    report_reals(report, "spacing", info.spacing, info.dimension);
    report_reals(report, "origin", info.low, info.dimension);
    report_text(report, "unit", topocad_unit_get_symbol(info.unit));
    report_real(report, "min_density", info.min_density);
    report_real(report, "max_density", info.max_density);
    report_real(report, "mean_density", info.mean_density);
    return TOPOCAD_OK;
}

/* A mask is laid out like the field. */
static topocad_status read_mask(topocad_context *ctx, const request *r, const char *path,
                                topocad_field **mask)
{
    return path ? topocad_field_read(ctx, path, &r->read, mask, NULL) : TOPOCAD_OK;
}

static topocad_status apply_masks(topocad_context *ctx, const request *r, topocad_field **field)
{
    SCOPED(field) keep_solid = NULL;
    SCOPED(field) keep_void = NULL;
    SCOPED(field) unmasked = *field;
    *field = NULL;
    TRY(read_mask(ctx, r, r->keep_solid, &keep_solid));
    TRY(read_mask(ctx, r, r->keep_void, &keep_void));
    return topocad_field_mask(ctx, unmasked, keep_solid, keep_void, field);
}

topocad_status read_field(topocad_context *ctx, const request *r, topocad_field **field,
                          json_t *report)
{
    topocad_read_report read = {.size = sizeof read};
    TRY(topocad_field_read(ctx, r->input, &r->read, field, &read));
    if (r->keep_solid || r->keep_void)
        TRY(apply_masks(ctx, r, field));
    for (int i = 0; i < r->mirror_count; i++) {
        SCOPED(field) half = *field;
        *field = NULL;
        TRY(topocad_field_mirror(ctx, half, r->mirrors[i], field));
    }
    report_text(report, "format", read.format);
    report_counts(report, "shape", read.shape, read.shape[2] ? 3 : 2);
    report_text(report, "axes", read.axes);
    return describe_field(ctx, *field, report);
}

topocad_status read_mesh(topocad_context *ctx, const request *r, topocad_mesh **mesh,
                         topocad_mesh_info *info, json_t *report)
{
    TRY(topocad_mesh_read(ctx, r->input, r->read.unit, mesh));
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
    report_text(report, "unit", topocad_unit_get_symbol((int32_t)info->unit));
    return TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(field) field = NULL;
    SCOPED(mesh) mesh = NULL;
    topocad_mesh_info info;
    if (kind_of(r->input) != MESH)
        return read_field(ctx, r, &field, report);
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
                              .groups = FOR_ALL | FOR_READING | FOR_READING_FIELDS,
                              .run = run};
