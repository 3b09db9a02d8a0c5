/* topocad part. */
#include "cli.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    topocad_part *part;
    topocad_brep *abstract;
    topocad_analysis_mesh *mesh;
    topocad_merged_set *set, *solid;
    int64_t *ids, *rows;
    double *measures;
} work;

static void free_work(work *w)
{
    topocad_part_free(w->part);
    topocad_brep_free(w->abstract);
    topocad_analysis_mesh_free(w->mesh);
    topocad_merged_set_free(w->set);
    topocad_merged_set_free(w->solid);
    topocad_memory_free(w->ids);
    topocad_memory_free(w->rows);
    topocad_memory_free(w->measures);
}

/* NAME.PARAMETER=VALUE, where the name may hold dots and equals signs of its own. */
typedef struct {
    char name[600];
    const char *parameter;
    double value;
} edit;

static bool parse_edit(const char *text, edit *e)
{
    const bool fits = snprintf(e->name, sizeof e->name, "%s", text) < (int)sizeof e->name;
    char *equals = strrchr(e->name, '='), *end = NULL;
    if (!fits || !equals)
        return false;
    *equals = '\0';
    char *dot = strrchr(e->name, '.');
    if (!dot)
        return false;
    *dot = '\0';
    e->parameter = dot + 1;
    e->value = strtod(equals + 1, &end);
    return end > equals + 1 && !*end;
}

static bool is_step(const char *path)
{
    return has_extension(path, ".step") || has_extension(path, ".stp");
}

static const char *check(const request *r)
{
    edit e;
    for (int i = 0; i < r->output_count; i++) {
        const file_kind kind = kind_of(r->outputs[i]);
        if (!is_step(r->outputs[i]) && kind != MESH && kind != PICTURE && kind != REPORT &&
            kind != ELEMENTS)
            return "an output's extension must be .step, .stp, .stl, .obj, .png, .json, .inp, "
                   ".bdf, .nas, .msh or .vtu";
    }
    for (int i = 0; i < r->abstracts.count; i++)
        if (!is_step(r->abstracts.at[i]) && kind_of(r->abstracts.at[i]) != PICTURE)
            return "--abstract writes .step, .stp or .png";
    for (int i = 0; i < r->edits.count; i++)
        if (!parse_edit(r->edits.at[i], &e))
            return "--set needs a value of the form NAME.PARAMETER=VALUE";
    return NULL;
}

static topocad_status list_ids(topocad_context *ctx, work *w, int64_t *count)
{
    topocad_part_info info = {.size = sizeof info};
    TRY(topocad_part_get_info(ctx, w->part, &info));
    *count = info.features;
    TRY(w->ids ? TOPOCAD_OK : ALLOCATE(ctx, info.features, sizeof *w->ids, &w->ids));
    return topocad_part_copy_feature_ids(ctx, w->part, info.features, w->ids);
}

static json_t *name_of(topocad_context *ctx, const topocad_part *part, int64_t id)
{
    topocad_part_feature feature = {.size = sizeof feature};
    return topocad_part_get_feature(ctx, part, id, &feature) == TOPOCAD_OK
               ? json_string(feature.name)
               : NULL;
}

/* All names are looked up first, so that one may go with its parent before its own turn. */
static topocad_status delete_features(topocad_context *ctx, const request *r, work *w,
                                      json_t *report)
{
    int64_t doomed[MAX_REPEATS] = {0}, count = 0;
    json_t *deleted = json_array();
    json_object_set_new(report, "deleted", deleted);
    TRY(list_ids(ctx, w, &count));
    for (int64_t i = 0; i < count; i++)
        json_array_append_new(deleted, name_of(ctx, w->part, w->ids[i]));
    for (int i = 0; i < r->deletions.count; i++)
        TRY(topocad_part_find_feature(ctx, w->part, r->deletions.at[i], &doomed[i]));
    topocad_part_feature feature = {.size = sizeof feature};
    for (int i = 0; i < r->deletions.count; i++)
        if (topocad_part_get_feature(ctx, w->part, doomed[i], &feature) == TOPOCAD_OK)
            TRY(topocad_part_delete_feature(ctx, w->part, doomed[i]));
    while (count-- > 0)
        if (topocad_part_get_feature(ctx, w->part, w->ids[count], &feature) == TOPOCAD_OK)
            json_array_remove(deleted, (size_t)count);
    return TOPOCAD_OK;
}

static topocad_status edit_features(topocad_context *ctx, const request *r, topocad_part *part)
{
    for (int i = 0; i < r->edits.count; i++) {
        edit e = {0};
        int64_t id = 0;
        parse_edit(r->edits.at[i], &e);
        TRY(topocad_part_find_feature(ctx, part, e.name, &id));
        TRY(topocad_part_set_parameter(ctx, part, id, e.parameter, e.value));
    }
    return TOPOCAD_OK;
}

static topocad_status report_features(topocad_context *ctx, work *w, json_t *report)
{
    json_t *list = json_array();
    int64_t count = 0;
    json_object_set_new(report, "features", list);
    TRY(list_ids(ctx, w, &count));
    for (int64_t i = 0; i < count; i++) {
        topocad_part_feature f = {.size = sizeof f};
        TRY(topocad_part_get_feature(ctx, w->part, w->ids[i], &f));
        json_t *parents = json_array();
        for (int64_t k = 0; k < f.parent_count; k++)
            json_array_append_new(parents, name_of(ctx, w->part, f.parents[k]));
        json_array_append_new(
            list, json_pack("{ssssso}", "name", f.name, "type", f.type, "parents", parents));
    }
    return TOPOCAD_OK;
}

static const char *const measure_keys[] = {"points", "length", "area", "volume"};

static topocad_status report_interactions(topocad_context *ctx, work *w, json_t *report)
{
    json_t *list = json_array();
    int64_t count = 0;
    json_object_set_new(report, "interactions", list);
    TRY(topocad_part_copy_interactions(ctx, w->part, 0, NULL, NULL, &count));
    TRY(ALLOCATE(ctx, 3 * count + 1, sizeof *w->rows, &w->rows));
    TRY(ALLOCATE(ctx, count + 1, sizeof *w->measures, &w->measures));
    TRY(topocad_part_copy_interactions(ctx, w->part, 3 * count, w->rows, w->measures, &count));
    for (const int64_t *row = w->rows; row < w->rows + 3 * count; row += 3)
        json_array_append_new(list,
                              json_pack("{s[oo]sssf}", "features", name_of(ctx, w->part, row[0]),
                                        name_of(ctx, w->part, row[1]), "kind",
                                        row[2] == 3 ? "overlap" : "touch", measure_keys[row[2]],
                                        w->measures[(row - w->rows) / 3]));
    return TOPOCAD_OK;
}

static topocad_status report_entities(topocad_context *ctx, const topocad_merged_set *set,
                                      json_t *report, const char *key)
{
    static const char *const kinds[] = {"vertices", "edges", "loops", "faces", "shells", "regions"};
    topocad_merged_set_info info = {.size = sizeof info};
    TRY(topocad_merged_set_check(ctx, set));
    TRY(topocad_merged_set_get_info(ctx, set, &info));
    json_t *counts = json_object();
    json_object_set_new(report, key, counts);
    for (int kind = 0; kind < COUNT_OF(kinds); kind++)
        report_count(counts, kinds[kind], info.counts[kind]);
    return TOPOCAD_OK;
}

static topocad_status check_topology(topocad_context *ctx, work *w, json_t *report)
{
    TRY(topocad_part_to_merged_set(ctx, w->part, &w->set));
    TRY(report_entities(ctx, w->set, report, "merged_entities"));
    TRY(topocad_merged_set_extract(ctx, w->set, &w->solid));
    return report_entities(ctx, w->solid, report, "solid_entities");
}

/* Faces take the colour of their feature, in pictures only. */
static topocad_status colour_faces(topocad_context *ctx, work *w, shapes *made, int64_t faces)
{
    topocad_memory_free(w->rows);
    w->rows = NULL;
    TRY(ALLOCATE(ctx, faces, sizeof *w->rows, &w->rows));
    TRY(ALLOCATE(ctx, faces, sizeof *made->colours, &made->colours));
    TRY(topocad_brep_copy_face_ids(ctx, made->brep, faces, w->rows));
    for (made->colour_count = 0; made->colour_count < faces; made->colour_count++) {
        const int64_t id = w->rows[made->colour_count];
        made->colours[made->colour_count] = id == w->ids[0] ? 0xD0D0D0 : colour_of(id);
    }
    return TOPOCAD_OK;
}

static topocad_status make_solid(topocad_context *ctx, const request *r, work *w, shapes *made,
                                 json_t *report)
{
    topocad_brep_info info = {.size = sizeof info};
    double facet_volume = 0;
    TRY(topocad_part_to_brep(ctx, w->part, &made->brep));
    TRY(topocad_brep_get_info(ctx, made->brep, &info));
    TRY(topocad_part_get_facet_volume(ctx, w->part, &facet_volume));
    report_text(report, "unit", topocad_unit_get_symbol(info.unit));
    report_real(report, "volume", info.volume);
    report_real(report, "facet_volume", facet_volume);
    report_count(report, "bodies", info.bodies);
    report_count(report, "faces", info.faces);
    json_object_set_new(report, "faceted", json_boolean(info.is_faceted));
    if (wants(r, MESH))
        TRY(topocad_brep_to_mesh(ctx, made->brep, r->convert.tolerance, &made->mesh));
    return colour_faces(ctx, w, made, info.faces);
}

static topocad_status report_mesh(topocad_context *ctx, const topocad_analysis_mesh *mesh,
                                  json_t *report)
{
    topocad_analysis_mesh_info info = {.size = sizeof info};
    const topocad_status status = topocad_analysis_mesh_check(ctx, mesh);
    TRY(status == TOPOCAD_ERROR_GEOMETRY ? TOPOCAD_OK : status);
    if (status != TOPOCAD_OK)
        topocad_context_add_warning(ctx, topocad_context_get_message(ctx));
    TRY(topocad_analysis_mesh_get_info(ctx, mesh, &info));
    report_real(report, "mesh_size", info.mesh_size);
    report_count(report, "nodes", info.nodes);
    report_count(report, "triangles", info.triangles);
    report_count(report, "beams", info.beams);
    report_count(report, "regions", info.regions);
    report_real(report, "mass", info.mass);
    report_real(report, "max_aspect", info.max_aspect);
    json_object_set_new(report, "meets_flow_rules", json_boolean(status == TOPOCAD_OK));
    return TOPOCAD_OK;
}

static topocad_status make_analysis(topocad_context *ctx, const request *r, work *w, json_t *report)
{
    if (isnan(r->analysis.mesh_size) && r->abstracts.count == 0 && !wants(r, ELEMENTS))
        return TOPOCAD_OK;
    TRY(topocad_part_to_analysis_mesh(ctx, w->part, &r->analysis, &w->mesh));
    for (int i = 0; i < r->abstracts.count && !w->abstract; i++)
        if (is_step(r->abstracts.at[i]))
            TRY(topocad_part_to_abstract_model(ctx, w->part, r->analysis.mesh_size, &w->abstract));
    return report_mesh(ctx, w->mesh, report);
}

static topocad_status write_all(topocad_context *ctx, const request *r, const work *w,
                                const shapes *made)
{
    const topocad_write_options options = {
        .size = sizeof options, .name = r->name, .is_quadratic = r->is_quadratic};
    for (const char *const *path = r->outputs; path < r->outputs + r->output_count; path++)
        TRY(kind_of(*path) == ELEMENTS ? topocad_analysis_mesh_write(ctx, w->mesh, *path, &options)
            : is_step(*path)           ? topocad_brep_write(ctx, made->brep, *path, &options)
                                       : write_output(ctx, r, made, *path));
    for (int i = 0; i < r->abstracts.count; i++) {
        const char *path = r->abstracts.at[i];
        TRY(is_step(path) ? topocad_brep_write(ctx, w->abstract, path, &options)
                          : topocad_analysis_mesh_write_picture(ctx, w->mesh, path, &r->picture));
    }
    return r->save ? topocad_part_write(ctx, w->part, r->save) : TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    __attribute__((cleanup(free_shapes))) shapes made = {.report = report};
    __attribute__((cleanup(free_work))) work w = {0};
    double volume = 0;
    TRY(topocad_part_read(ctx, r->input, NULL, &w.part));
    TRY(edit_features(ctx, r, w.part));
    /* A check should see a deletion from the merged set, not a merge that never had the feature. */
    TRY(r->is_checked ? topocad_part_get_facet_volume(ctx, w.part, &volume) : TOPOCAD_OK);
    TRY(delete_features(ctx, r, &w, report));
    TRY(report_features(ctx, &w, report));
    TRY(report_interactions(ctx, &w, report));
    TRY(r->is_checked ? check_topology(ctx, &w, report) : TOPOCAD_OK);
    TRY(make_solid(ctx, r, &w, &made, report));
    TRY(make_analysis(ctx, r, &w, report));
    return write_all(ctx, r, &w, &made);
}

static const char *text_at(const json_t *list, size_t index)
{
    return json_string_value(json_array_get(list, index));
}

static void print_interaction(const json_t *interaction)
{
    const json_t *names = json_object_get(interaction, "features");
    printf("%s and %s %s", text_at(names, 0), text_at(names, 1),
           json_string_value(json_object_get(interaction, "kind")));
    for (int i = 0; i < COUNT_OF(measure_keys); i++)
        if (json_object_get(interaction, measure_keys[i]))
            printf(" (%s %.5g)\n", measure_keys[i],
                   json_number_value(json_object_get(interaction, measure_keys[i])));
}

static void print_entities(json_t *counts, const char *title)
{
    const char *kind = NULL;
    json_t *count = NULL;
    json_object_foreach (counts, kind, count) {
        printf("%s%" JSON_INTEGER_FORMAT " %s", title, json_integer_value(count), kind);
        title = ", ";
    }
    (void)fputs(counts ? "\n" : "", stdout);
}

static void print(json_t *report)
{
    const json_t *interactions = json_object_get(report, "interactions");
    json_t *summary = json_copy(report);
    report_count(summary, "features",
                 (int64_t)json_array_size(json_object_get(report, "features")));
    report_count(summary, "interactions", (int64_t)json_array_size(interactions));
    if (json_array_size(json_object_get(report, "deleted")) == 0)
        json_object_del(summary, "deleted");
    json_object_del(summary, "merged_entities");
    json_object_del(summary, "solid_entities");
    print_report(summary, false);
    print_entities(json_object_get(report, "merged_entities"), "merged entities   ");
    print_entities(json_object_get(report, "solid_entities"), "solid entities    ");
    json_decref(summary);
    for (size_t i = 0; i < json_array_size(interactions); i++)
        print_interaction(json_array_get(interactions, i));
}

const command part_command = {
    .name = "part",
    .synopsis = "MODEL.json -o OUT",
    .summary = "Build a moulded part from its features, as a solid and as a mesh for analysis.\n"
               "Writes the solid (.step, .stl, .obj, .png), shells and beams on its mid-surface\n"
               "(.inp, .bdf, .nas, .msh, .vtu), and the report (.json).",
    .groups = FOR_ALL | FOR_WRITING | FOR_VIEWING | FOR_PARTS,
    .check = check,
    .run = run,
    .print = print};
