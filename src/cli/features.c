/* topocad features. */
#include "cli.h"

#include <math.h>
#include <stddef.h>

static const struct {
    const char *key;
    size_t offset;
} sizes[] = {
#define SIZE(member)                                                                               \
    {                                                                                              \
#member, offsetof(topocad_feature, member)                                                 \
    }
    SIZE(diameter),
    SIZE(depth),
    SIZE(width),
    SIZE(length),
    SIZE(counterbore_diameter),
    SIZE(counterbore_depth),
    SIZE(countersink_diameter),
    SIZE(countersink_angle),
#undef SIZE
};
enum { COLUMNS = 4 }; /* the sizes after these are rare */

typedef struct {
    topocad_graph *graph;
    topocad_features *features;
    int64_t faces;
    int64_t *ids, *buffer; /* each with room for all faces */
    int32_t *classes;
} findings;

static void free_findings(findings *f)
{
    topocad_graph_free(f->graph);
    topocad_features_free(f->features);
    topocad_memory_free(f->ids);
    topocad_memory_free(f->buffer);
    topocad_memory_free(f->classes);
}

static const char *check(const request *r)
{
    for (int i = 0; i < r->output_count; i++)
        if (!has_extension(r->outputs[i], ".step") && !has_extension(r->outputs[i], ".stp") &&
            kind_of(r->outputs[i]) != PICTURE && kind_of(r->outputs[i]) != REPORT)
            return "an output's extension must be .step, .stp, .png or .json";
    return NULL;
}

/* Reports the faces in the buffer by their ids. */
static void report_faces(const findings *f, json_t *report, const char *key, int64_t count)
{
    json_t *list = json_array();
    for (int64_t i = 0; i < count; i++)
        json_array_append_new(list, json_integer(f->ids[f->buffer[i]]));
    json_object_set_new(report, key, list);
}

static topocad_status describe_feature(topocad_context *ctx, const findings *f, int64_t number,
                                       shapes *made, json_t *report)
{
    topocad_feature feature = {.size = sizeof feature};
    json_t *entry = json_object();
    json_array_append_new(json_object_get(report, "features"), entry);
    TRY(topocad_features_get_feature(ctx, f->features, number, &feature));
    report_count(entry, "id", number);
    report_text(entry, "class", topocad_feature_class_get_name(feature.feature_class));
    report_text(entry, "kind", topocad_feature_kind_get_name(feature.kind));
    json_object_set_new(entry, "parent",
                        feature.parent < 0 ? json_null() : json_integer(feature.parent));
    TRY(topocad_features_copy_faces(ctx, f->features, number, f->faces, f->buffer));
    report_faces(f, entry, "faces", feature.faces);
    for (int64_t i = 0; i < feature.faces; i++) {
        made->colours[f->buffer[i]] = colour_of(number);
        report_count(json_array_get(json_object_get(report, "faces"), (size_t)f->buffer[i]),
                     "feature", number);
    }
    TRY(topocad_features_copy_entrance_faces(ctx, f->features, number, f->faces, f->buffer));
    report_faces(f, entry, "entrance_faces", feature.entrance_faces);
    if (!isnan(feature.axis[0]))
        report_reals(entry, "axis", feature.axis, 3);
    if (!isnan(feature.position[0]))
        report_reals(entry, "position", feature.position, 3);
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        const double value = *(const double *)((const char *)&feature + sizes[i].offset);
        if (!isnan(value))
            report_real(entry, sizes[i].key, value);
    }
    return TOPOCAD_OK;
}

static topocad_status describe(topocad_context *ctx, const findings *f, shapes *made,
                               json_t *report)
{
    topocad_graph_info graph = {.size = sizeof graph};
    topocad_features_info found = {.size = sizeof found};
    json_t *faces = json_array();
    json_object_set_new(report, "features", json_array());
    json_object_set_new(report, "faces", faces);
    TRY(topocad_brep_copy_face_ids(ctx, made->brep, f->faces, f->ids));
    TRY(topocad_features_copy_classes(ctx, f->features, f->faces, f->classes));
    for (int64_t i = 0; i < f->faces; i++) {
        json_array_append_new(faces,
                              json_pack("{sIsssn}", "id", (json_int_t)f->ids[i], "class",
                                        topocad_feature_class_get_name(f->classes[i]), "feature"));
        made->colours[i] = 0xD0D0D0;
    }
    TRY(topocad_graph_get_info(ctx, f->graph, &graph));
    TRY(topocad_graph_copy_cut_nodes(ctx, f->graph, f->faces, f->buffer));
    report_faces(f, report, "cut_nodes", graph.cut_nodes);
    TRY(topocad_features_get_info(ctx, f->features, &found));
    for (int64_t number = 0; number < found.features; number++)
        TRY(describe_feature(ctx, f, number, made, report));
    return TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    __attribute__((cleanup(free_shapes))) shapes made = {0};
    __attribute__((cleanup(free_findings))) findings f = {0};
    topocad_brep_info info;
    TRY(read_solid(ctx, r, &made.brep, &info, report));
    TRY(topocad_brep_to_graph(ctx, made.brep, &f.graph));
    TRY(topocad_graph_find_features(ctx, f.graph, &f.features));
    made.colour_count = f.faces = info.faces;
    TRY(ALLOCATE(ctx, f.faces, sizeof *made.colours, &made.colours));
    TRY(ALLOCATE(ctx, f.faces, sizeof *f.ids, &f.ids));
    TRY(ALLOCATE(ctx, f.faces, sizeof *f.buffer, &f.buffer));
    TRY(ALLOCATE(ctx, f.faces, sizeof *f.classes, &f.classes));
    TRY(describe(ctx, &f, &made, report));
    made.report = report;
    return write_outputs(ctx, r, &made);
}

static void print_row(const json_t *feature)
{
    const json_t *parent = json_object_get(feature, "parent");
    printf("%4d  %-26s", (int)json_integer_value(json_object_get(feature, "id")),
           json_string_value(json_object_get(feature, "class")));
    printf(json_is_null(parent) ? "      " : "%6d", (int)json_integer_value(parent));
    printf("%6zu", json_array_size(json_object_get(feature, "faces")));
    for (int i = 0; i < COLUMNS; i++) {
        const json_t *size = json_object_get(feature, sizes[i].key);
        printf(size ? " %9.5g" : "          ", json_number_value(size));
    }
    print_rounded(json_object_get(feature, "axis"), 3, 24);
    print_rounded(json_object_get(feature, "position"), 4, 0);
    for (int i = COLUMNS; i < COUNT_OF(sizes); i += 2)
        if (json_object_get(feature, sizes[i].key))
            printf(i == COLUMNS ? "  counterbore %.5g x %.5g" : "  countersink %.5g x %.4g deg",
                   json_number_value(json_object_get(feature, sizes[i].key)),
                   json_number_value(json_object_get(feature, sizes[i + 1].key)));
    putchar('\n');
}

static void print(json_t *report)
{
    const json_t *features = json_object_get(report, "features");
    printf("%zu features on %zu faces; lengths in %s\n", json_array_size(features),
           json_array_size(json_object_get(report, "faces")),
           json_string_value(json_object_get(report, "unit")));
    if (json_array_size(features) > 0)
        printf("\n%4s  %-26s%6s%6s%10s%10s%10s%10s  %-22s  %s\n", "id", "class", "parent", "faces",
               "diameter", "depth", "width", "length", "axis", "position");
    for (size_t i = 0; i < json_array_size(features); i++)
        print_row(json_array_get(features, i));
}

const command features_command = {
    .name = "features",
    .synopsis = "PART.step",
    .summary = "List a part's holes, pockets, slots, steps and bosses, with their sizes.\n"
               "Writes the part coloured by feature (.step, .png), and the report (.json).",
    .groups = FOR_ALL | FOR_READING | FOR_WRITING | FOR_VIEWING,
    .check = check,
    .run = run,
    .print = print};
