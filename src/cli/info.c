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
    report_text(report, "format", read.format);
    report_counts(report, "shape", read.shape, read.shape[2] ? 3 : 2);
    report_text(report, "axes", read.axes);
    return describe_field(ctx, *field, report);
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(field) field = NULL;
    return read_field(ctx, r, &field, report);
}

const command info_command = {.name = "info",
                              .synopsis = "FILE",
                              .summary = "Show what a file holds and how it will be read.",
                              .groups = FOR_ALL | FOR_READING,
                              .run = run};
