/* Parts as JSON. docs/parts.md describes the format. */
#include "core/abi.h"
#include "core/context.h"
#include "io/sheet_model.h"

#include <math.h>
#include <string.h>
#include <topocad/io.h>

static const tc_model_format format = {
    "topocad-part", 1, (const char *const[]){"profiles", "shapes", "base", "features", NULL}};

static const char *const sides[] = {"both", "inward", "outward", NULL};

static const tc_member base_members[] = {
    {TC_MEMBER(topocad_part_base, name, TC_TEXT)},
    {TC_MEMBER(topocad_part_base, solid, TC_HANDLE), .family = &tc_shapes},
    {TC_MEMBER(topocad_part_base, mid_surface, TC_HANDLES), .family = &tc_shapes},
    {.key = "sheet", .type = TC_CUSTOM},
    {TC_MEMBER(topocad_part_base, thickness, TC_REAL)},
    {TC_MEMBER(topocad_part_base, side, TC_WORD), .words = sides},
    {TC_MEMBER(topocad_part_base, segments, TC_INTEGER)},
    {0},
};

static const tc_member feature_members[] = {
    {TC_MEMBER(topocad_part_feature, name, TC_TEXT), .required = TC_ALWAYS},
    {TC_MEMBER(topocad_part_feature, type, TC_TEXT), .required = TC_ALWAYS},
    {.key = "parents", .type = TC_CUSTOM},
    {TC_MEMBER(topocad_part_feature, origin, TC_REALS), .count = 3},
    {TC_MEMBER(topocad_part_feature, axis, TC_REALS), .count = 3},
    {TC_MEMBER(topocad_part_feature, x_direction, TC_REALS), .count = 3},
    {.key = "parameters", .type = TC_CUSTOM},
    {TC_MEMBER(topocad_part_feature, profile, TC_HANDLE), .family = &tc_profiles},
    {TC_MEMBER(topocad_part_feature, path, TC_TABLE), .count = 3},
    {TC_MEMBER(topocad_part_feature, shape, TC_HANDLE), .family = &tc_shapes},
    {0},
};

/* A fault in reading names only its place in the model, which for a feature is just a number. */
static topocad_status in_feature(const tc_node *node, const char *fallback, topocad_status status)
{
    topocad_context *ctx = node->document->arena->ctx;
    const char *name = json_string_value(tc_child(node, "name").value);
    if (status != TOPOCAD_OK && (name || fallback))
        tc_set_message(ctx, "%s (in feature \"%.255s\")", topocad_context_get_message(ctx),
                       name ? name : fallback);
    return status;
}

static topocad_status read_base(const tc_node *root, topocad_part **part)
{
    const tc_node node = tc_child(root, "base"), sheet = tc_child(&node, "sheet");
    topocad_part_base base;
    topocad_part_base_init(&base, sizeof base);
    TC_TRY(in_feature(&node, base.name, tc_read_members(&node, base_members, 0, &base)));
    if (sheet.value)
        TC_TRY(in_feature(&node, base.name, tc_read_sheet(&sheet, &base.sheet)));
    return tc_at_node(&node, topocad_part_create(root->document->arena->ctx, &base, part));
}

static topocad_status read_parents(const tc_node *feature, const topocad_part *part,
                                   topocad_part_feature *d)
{
    tc_arena *arena = feature->document->arena;
    const tc_node list = tc_child(feature, "parents");
    int64_t *parents = NULL;
    if (list.value && tc_item_count(&list) == 0)
        return TC_WRONG(&list, "must be a list of earlier features' names");
    TC_NEW(arena, parents, tc_item_count(&list));
    for (d->parents = parents; d->parent_count < tc_item_count(&list); d->parent_count++) {
        const tc_node item = tc_item(&list, d->parent_count);
        const char *name = NULL;
        TC_TRY(tc_read_text(&item, &name));
        if (topocad_part_find_feature(arena->ctx, part, name, &parents[d->parent_count]) !=
            TOPOCAD_OK)
            return TC_WRONG(&item, "the parent \"%.255s\" is missing; it must come earlier", name);
    }
    return TOPOCAD_OK;
}

static topocad_status read_parameters(const tc_node *feature, topocad_part_feature *d)
{
    const tc_node object = tc_child(feature, "parameters");
    const char **names = NULL, *key = NULL;
    double *values = NULL;
    json_t *value = NULL;
    if (object.value && !json_is_object(object.value))
        return TC_WRONG(&object, "must be an object of names and numbers");
    TC_NEW(feature->document->arena, names, (int64_t)json_object_size(object.value));
    TC_NEW(feature->document->arena, values, (int64_t)json_object_size(object.value));
    json_object_foreach (object.value, key, value) {
        const tc_node parameter = tc_child(&object, key);
        names[d->parameter_count] = key;
        TC_TRY(tc_read_real(&parameter, &values[d->parameter_count++]));
    }
    d->parameter_names = names;
    d->parameter_values = values;
    return TOPOCAD_OK;
}

static topocad_status read_feature(const tc_node *node, topocad_part *part)
{
    topocad_part_feature d;
    topocad_part_feature_init(&d, sizeof d);
    TC_TRY(in_feature(node, NULL, tc_read_members(node, feature_members, 0, &d)));
    TC_TRY(in_feature(node, NULL, read_parents(node, part, &d)));
    TC_TRY(in_feature(node, NULL, read_parameters(node, &d)));
    return tc_at_node(node, topocad_part_add_feature(node->document->arena->ctx, part, &d, NULL));
}

static topocad_status read_rest(const tc_node *root, const topocad_part_read_options *known,
                                topocad_part *part)
{
    const tc_node list = tc_child(root, "features");
    for (int64_t i = 0; i < known->type_count; i++)
        TC_TRY(topocad_part_register_type(root->document->arena->ctx, part, known->types[i]));
    if (list.value && !json_is_array(list.value))
        return TC_WRONG(&list, "must be a list of features, in the order in which they apply");
    for (int64_t i = 0; i < tc_item_count(&list); i++) {
        const tc_node item = tc_item(&list, i);
        TC_TRY(tc_progress(root->document->arena->ctx, "adding features",
                           (double)i / (double)tc_item_count(&list)));
        TC_TRY(read_feature(&item, part));
    }
    TC_TRY(tc_read_section(root, &tc_profiles));
    return tc_read_section(root, &tc_shapes);
}

void topocad_part_read_options_init(topocad_part_read_options *options, uint64_t size)
{
    tc_struct_init(options, size, &(topocad_part_read_options){0}, sizeof *options);
}

topocad_status topocad_part_read(topocad_context *context, const char *path,
                                 const topocad_part_read_options *options, topocad_part **part)
{
    topocad_part_read_options known = {0};
    TC_REQUIRE(context, path && part);
    TC_LOAD(context, known, options);
    TC_REQUIRE(context, known.type_count == 0 || (known.types && known.type_count > 0));
    TC_SCRATCH(scratch, context);
    TC_DOCUMENT(document, scratch, path);
    topocad_part *made = NULL;
    tc_node root;
    TC_TRY(tc_document_load(&document, &format, &root));
    TC_TRY(read_base(&root, &made));
    const topocad_status status = read_rest(&root, &known, made);
    if (status == TOPOCAD_OK)
        *part = made;
    else
        topocad_part_free(made);
    return status;
}

static topocad_status write_parents(tc_document *document, json_t *object, const topocad_part *part,
                                    const topocad_part_feature *d)
{
    json_t *list = json_array();
    TC_TRY(tc_write_value(document, object, "parents", list));
    for (int64_t i = 0; i < d->parent_count; i++) {
        topocad_part_feature parent = {.size = sizeof parent};
        TC_TRY(topocad_part_get_feature(document->arena->ctx, part, d->parents[i], &parent));
        TC_TRY(tc_write_value(document, list, NULL, json_string(parent.name)));
    }
    return TOPOCAD_OK;
}

static topocad_status write_feature(tc_document *document, json_t *list, const topocad_part *part,
                                    int64_t id)
{
    topocad_part_feature defaults, d = {.size = sizeof d};
    json_t *object = json_object();
    topocad_part_feature_init(&defaults, sizeof defaults);
    TC_TRY(tc_write_value(document, list, NULL, object));
    TC_TRY(topocad_part_get_feature(document->arena->ctx, part, id, &d));
    TC_TRY(tc_write_members(document, object, feature_members, 0, &d, &defaults));
    TC_TRY(write_parents(document, object, part, &d));
    json_t *parameters = json_object();
    TC_TRY(tc_write_value(document, object, "parameters", parameters));
    for (int64_t i = 0; i < d.parameter_count; i++)
        TC_TRY(tc_write_value(document, parameters, d.parameter_names[i],
                              json_real(d.parameter_values[i])));
    return TOPOCAD_OK;
}

static topocad_status write_base(tc_document *document, const topocad_part *part)
{
    topocad_part_base defaults, base = {.size = sizeof base};
    json_t *object = json_object();
    topocad_part_base_init(&defaults, sizeof defaults);
    TC_TRY(tc_write_value(document, document->root, "base", object));
    TC_TRY(topocad_part_get_base(document->arena->ctx, part, &base));
    TC_TRY(tc_write_members(document, object, base_members, 0, &base, &defaults));
    return base.sheet ? tc_write_sheet(document, object, "sheet", base.sheet) : TOPOCAD_OK;
}

topocad_status topocad_part_write(topocad_context *context, const topocad_part *part,
                                  const char *path)
{
    TC_REQUIRE(context, part && path);
    TC_SCRATCH(scratch, context);
    TC_DOCUMENT(document, scratch, path);
    topocad_part_info info = {.size = sizeof info};
    int64_t *ids = NULL;
    TC_TRY(topocad_part_get_info(context, part, &info));
    TC_NEW_RAW(scratch, ids, info.features);
    TC_TRY(topocad_part_copy_feature_ids(context, part, info.features, ids));
    TC_TRY(tc_document_begin(&document, &format, info.unit));
    TC_TRY(write_base(&document, part));
    json_t *list = json_array();
    TC_TRY(tc_write_value(&document, document.root, "features", list));
    for (int64_t i = 1; i < info.features; i++)
        TC_TRY(write_feature(&document, list, part, ids[i]));
    return tc_document_save(&document);
}
