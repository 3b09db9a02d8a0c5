/* topocad defeature. */
#include "cli.h"

#include <math.h>
#include <string.h>

typedef struct {
    shapes before, after, filtered;
    topocad_details *details;
    topocad_raster *raster;
    topocad_raster_info grid;
    int64_t faces;
    int64_t *ids; /* of a B-rep's faces; other entities go by their numbers */
    int64_t *lists[2], *entities;
} job;

static void free_job(job *j)
{
    free_shapes(&j->before);
    free_shapes(&j->after);
    free_shapes(&j->filtered);
    topocad_details_free(j->details);
    topocad_raster_free(j->raster);
    void *const blocks[] = {j->ids, j->lists[0], j->lists[1], j->entities};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        topocad_memory_free(blocks[i]);
}

static const char *check(const request *r)
{
    const bool is_flat = has_extension(r->input, ".dxf"), is_solid = kind_of(r->input) == SOLID;
    if (!is_flat && !is_shape(r->input))
        return "the input must be .dxf, .step, .stp, .stl or .obj";
    if (isnan(r->defeature.feature_size) && isnan(r->defeature.cutoff))
        return "give --feature-size or --cutoff";
    if (!isnan(r->defeature.distance) && !isnan(r->defeature.remove_fraction))
        return "give --distance or --remove-fraction, not both";
    if (r->filtered && (is_flat ? kind_of(r->filtered) != CURVES : kind_of(r->filtered) != MESH))
        return is_flat ? "the filtered outline's extension must be .dxf"
                       : "the filtered shape's extension must be .stl or .obj";
    for (int i = 0; i < r->output_count; i++) {
        const file_kind kind = kind_of(r->outputs[i]);
        if (is_flat && kind != CURVES && kind != DRAWING && kind != REPORT)
            return "a drawing gives .dxf, .ibl, .svg or .json";
        if (!is_flat && kind != MESH && kind != PICTURE && kind != REPORT &&
            !(is_solid && kind == SOLID))
            return is_solid ? "a solid gives .step, .stl, .obj, .png or .json"
                            : "a mesh gives .stl, .obj, .png or .json";
    }
    return NULL;
}

/* An id stands for every placed copy of its face. */
static topocad_status list_entities(topocad_context *ctx, const job *j, const id_list *wanted,
                                    int64_t **list, topocad_array *array)
{
    int64_t count = 0;
    TRY(ALLOCATE(ctx, wanted->count + j->faces, sizeof **list, list));
    for (int i = 0; i < wanted->count; i++) {
        const int64_t before = count;
        for (int64_t face = 0; face < j->faces && count < wanted->count + j->faces; face++)
            if (j->ids[face] == wanted->ids[i])
                (*list)[count++] = face;
        if (j->faces == 0)
            (*list)[count++] = wanted->ids[i];
        if (count == before) {
            char message[64];
            (void)snprintf(message, sizeof message, "the part has no face #%lld",
                           (long long)wanted->ids[i]);
            topocad_context_set_message(ctx, message);
            return TOPOCAD_ERROR_ARGUMENT;
        }
    }
    topocad_array_init(array, sizeof *array, *list, TOPOCAD_TYPE_INT64, 1, &count);
    return TOPOCAD_OK;
}

static topocad_status read_shape(topocad_context *ctx, const request *r, job *j, json_t *report)
{
    topocad_mesh_info mesh;
    topocad_brep_info solid;
    if (kind_of(r->input) == CURVES)
        return read_drawing(ctx, r, &j->before.contours, report);
    if (kind_of(r->input) == MESH) {
        TRY(read_mesh(ctx, r, &j->before.mesh, &mesh, report));
        report_real(report, "volume", mesh.volume);
        return TOPOCAD_OK;
    }
    TRY(read_solid(ctx, r, &j->before.brep, &solid, report));
    report_count(report, "faces", j->faces = solid.faces);
    TRY(ALLOCATE(ctx, j->faces, sizeof *j->ids, &j->ids));
    return topocad_brep_copy_face_ids(ctx, j->before.brep, j->faces, j->ids);
}

/* Moves a figure of the input aside, for that of the result. */
static void report_both(json_t *report, const char *key, json_t *value)
{
    char original[32];
    (void)snprintf(original, sizeof original, "original_%s", key);
    json_object_set(report, original, json_object_get(report, key));
    json_object_set_new(report, key, value);
}

static topocad_status simplify(topocad_context *ctx, const topocad_defeature_options *options,
                               job *j, json_t *report)
{
    topocad_contours_info outline = {.size = sizeof outline};
    topocad_mesh_info mesh = {.size = sizeof mesh};
    topocad_brep_info solid = {.size = sizeof solid};
    if (j->before.contours) {
        TRY(topocad_contours_defeature(ctx, j->before.contours, options, &j->after.contours,
                                       &j->details));
        TRY(topocad_contours_get_info(ctx, j->after.contours, &outline));
        report_both(report, "loops", json_integer(outline.loops));
        report_both(report, "edges", json_integer(outline.curves));
        report_both(report, "area", json_real(outline.area));
    } else if (j->before.mesh) {
        TRY(topocad_mesh_defeature(ctx, j->before.mesh, options, &j->after.mesh, &j->details));
        TRY(topocad_mesh_get_info(ctx, j->after.mesh, &mesh));
        report_both(report, "triangles", json_integer(mesh.triangles));
        report_both(report, "volume", json_real(mesh.volume));
    } else {
        TRY(topocad_brep_defeature(ctx, j->before.brep, options, &j->after.brep, &j->details));
        TRY(topocad_brep_get_info(ctx, j->after.brep, &solid));
        report_both(report, "faces", json_integer(solid.faces));
        report_both(report, "volume", json_real(solid.volume));
    }
    return TOPOCAD_OK;
}

static topocad_status describe_detail(topocad_context *ctx, const job *j, int64_t number,
                                      json_t *list)
{
    topocad_detail detail = {.size = sizeof detail};
    json_t *entry = json_object(), *entities = json_array();
    json_array_append_new(list, entry);
    json_object_set_new(entry, "entities", entities);
    TRY(topocad_details_get_detail(ctx, j->details, number, &detail));
    TRY(topocad_details_copy_entities(ctx, j->details, number, j->grid.entities, j->entities));
    for (int64_t i = 0; i < detail.entities; i++)
        json_array_append_new(entities,
                              json_integer(j->ids ? j->ids[j->entities[i]] : j->entities[i]));
    json_object_set_new(entry, "removed", json_boolean(detail.outcome == TOPOCAD_OUTCOME_REMOVED));
    report_text(entry, "outcome", topocad_outcome_get_name(detail.outcome));
    report_reals(entry, "position", detail.position, j->before.contours ? 2 : 3);
    report_real(entry, "distance", detail.distance);
    report_real(entry, j->before.contours ? "area_change" : "volume_change", detail.change);
    return TOPOCAD_OK;
}

/* A detail that is kept for what removing it would do is never kept silently. */
static void warn_of_refusal(topocad_context *ctx, const json_t *detail)
{
    const char *outcome = json_string_value(json_object_get(detail, "outcome"));
    const json_t *at = json_object_get(detail, "position");
    char message[200];
    if (strcmp(outcome, "too_large") != 0 && strcmp(outcome, "disconnects") != 0)
        return;
    (void)snprintf(message, sizeof message, "the detail at (%g, %g, %g) stays: %s",
                   json_number_value(json_array_get(at, 0)),
                   json_number_value(json_array_get(at, 1)),
                   json_number_value(json_array_get(at, 2)),
                   *outcome == 't' ? "it is far larger than the feature size; --force removes it"
                                   : "removing it would seal a cavity or cut a part off");
    topocad_context_add_warning(ctx, message);
}

static topocad_status describe(topocad_context *ctx, job *j, json_t *report)
{
    topocad_details_info found = {.size = sizeof found};
    j->grid.size = sizeof j->grid;
    TRY(topocad_details_get_info(ctx, j->details, &found));
    TRY(topocad_details_to_raster(ctx, j->details, &j->raster));
    TRY(topocad_raster_get_info(ctx, j->raster, &j->grid));
    TRY(ALLOCATE(ctx, j->grid.entities, sizeof *j->entities, &j->entities));
    report_real(report, "feature_size", found.feature_size);
    report_counts(report, "grid", j->grid.shape, j->before.contours ? 2 : 3);
    report_real(report, "spacing", j->grid.spacing);
    report_real(report, "cutoff", j->grid.cutoff);
    report_real(report, "level", j->grid.level);
    report_real(report, "distance", found.distance);
    report_count(report, "removed", found.removed);
    report_count(report, "kept", found.details - found.removed);
    json_t *list = json_array();
    json_object_set_new(report, "details", list);
    for (int64_t number = 0; number < found.details; number++) {
        TRY(describe_detail(ctx, j, number, list));
        warn_of_refusal(ctx, json_array_get(list, (size_t)number));
    }
    return TOPOCAD_OK;
}

static topocad_status write_all(topocad_context *ctx, const request *r, job *j)
{
    if (j->after.brep && (wants(r, MESH) || wants(r, PICTURE)))
        TRY(topocad_brep_to_mesh(ctx, j->after.brep, NAN, &j->after.mesh));
    if (j->before.brep && wants(r, PICTURE))
        TRY(topocad_brep_to_mesh(ctx, j->before.brep, NAN, &j->before.mesh));
    if (r->filtered) {
        TRY(j->before.contours ? topocad_raster_to_contours(ctx, j->raster, &j->filtered.contours)
                               : topocad_raster_to_mesh(ctx, j->raster, &j->filtered.mesh));
        TRY(write_output(ctx, r, &j->filtered, r->filtered));
    }
    for (int i = 0; i < r->output_count; i++) {
        const char *path = r->outputs[i];
        TRY(kind_of(path) == DRAWING ? topocad_details_write(ctx, j->details, j->before.contours,
                                                             j->after.contours, path)
            : kind_of(path) == PICTURE
                ? topocad_details_write_picture(ctx, j->details, j->before.mesh, j->after.mesh,
                                                path, &r->picture)
                : write_output(ctx, r, &j->after, path));
    }
    return TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    __attribute__((cleanup(free_job))) job j = {.after.report = report};
    topocad_defeature_options options = r->defeature;
    topocad_array protect, force;
    TRY(read_shape(ctx, r, &j, report));
    TRY(list_entities(ctx, &j, &r->protect, &j.lists[0], &protect));
    TRY(list_entities(ctx, &j, &r->force, &j.lists[1], &force));
    options.protect = r->protect.count > 0 ? &protect : NULL;
    options.force = r->force.count > 0 ? &force : NULL;
    TRY(simplify(ctx, &options, &j, report));
    TRY(describe(ctx, &j, report));
    return write_all(ctx, r, &j);
}

static void print(json_t *report)
{
    enum { MAX_LISTED = 8 };
    json_t *details = json_incref(json_object_get(report, "details")), *detail = NULL;
    size_t index = 0;
    json_object_del(report, "details");
    print_report(report, false);
    if (json_array_size(details) > 0)
        printf("\n%-14s%9s%13s  %-32s%s\n", "outcome", "distance", "change", "position",
               "entities");
    json_array_foreach (details, index, detail) {
        const json_t *entities = json_object_get(detail, "entities"),
                     *area = json_object_get(detail, "area_change"),
                     *change = area ? area : json_object_get(detail, "volume_change");
        printf("%-14s%9.2f", json_string_value(json_object_get(detail, "outcome")),
               json_number_value(json_object_get(detail, "distance")));
        printf(json_is_null(change) ? "             " : "%13.5g", json_number_value(change));
        print_rounded(json_object_get(detail, "position"), 3, 34);
        for (size_t i = 0; i < json_array_size(entities) && i < MAX_LISTED; i++)
            printf("%s%" JSON_INTEGER_FORMAT, i ? "," : "",
                   json_integer_value(json_array_get(entities, i)));
        puts(json_array_size(entities) > MAX_LISTED ? ",..." : "");
    }
    json_decref(details);
}

const command defeature_command = {
    .name = "defeature",
    .synopsis = "SHAPE --feature-size L -o OUT",
    .summary =
        "Remove a drawing's, solid's or mesh's small details, and keep its corners sharp.\n"
        "Writes the same kind of file. A picture (.svg in 2D, .png in 3D) helps to choose the\n"
        "cut-off and the distance.",
    .groups =
        FOR_ALL | FOR_READING | FOR_READING_DRAWINGS | FOR_WRITING | FOR_VIEWING | FOR_DEFEATURING,
    .check = check,
    .run = run,
    .print = print};
