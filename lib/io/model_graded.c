/* The JSON model of a graded object. */
#include "core/abi.h"
#include "io/graded.h"

#include <string.h>

static const tc_model_format format = {
    "topocad-graded", 1,
    (const char *const[]){"materials", "mixtures", "profiles", "shapes", "fields", "entities",
                          "compositions", "objects", "object", NULL}};

/* A document's `user`. */
typedef struct {
    topocad_hobject_read_options options;
    const topocad_palette *palette;
    topocad_palette_definition materials;
} library;

static const tc_family entities, compositions, objects;

#define E(member, type) TC_MEMBER(topocad_entity, member, type)
static const tc_member entity_members[] = {
    {E(kind, TC_WORD),
     .words = (const char *const[]){"boundary", "shell", "face", "edge", "vertex", NULL}},
    {E(shape, TC_HANDLE), .family = &tc_shapes},
    {E(picks, TC_TABLE), .count = 3},
    {E(profile, TC_HANDLE), .family = &tc_profiles},
    {E(exponent, TC_REAL)},
    {0}};

static topocad_status read_entity(const tc_node *node, const void **handle)
{
    topocad_entity *made = NULL;
    TC_NEW(node->document->arena, made, 1);
    topocad_entity_init(made, sizeof *made);
    *handle = made;
    TC_TRY(tc_read_members(node, entity_members, 0, made));
    if (!made->shape == !made->profile)
        return TC_WRONG(node, "it needs either \"shape\" or \"profile\"");
    if (!made->picks != (made->kind == TOPOCAD_ENTITY_BOUNDARY))
        return TC_WRONG(node, "\"picks\" choose a shell, face, edge or vertex, so they and such a "
                              "\"kind\" go together");
    return TOPOCAD_OK;
}

static topocad_status write_entity(tc_document *document, const void *handle, json_t *object)
{
    topocad_entity defaults;
    topocad_entity_init(&defaults, sizeof defaults);
    return tc_write_members(document, object, entity_members, 0, handle, &defaults);
}

static const char *const composition_kinds[] = {"constant",  "cartesian", "cylindrical",
                                                "spherical", "distance",  "blend",
                                                "field",     "sweep",     NULL};

#define C(member, type) TC_MEMBER(topocad_composition_definition, member, type)
#define T(kind) TC_BIT(TOPOCAD_COMPOSITION_##kind)
#define GRADED (~(T(CONSTANT) | T(SWEEP)))
static const tc_member composition_members[] = {
    {C(kind, TC_WORD), .required = TC_ALWAYS, .words = composition_kinds},
    {"materials", 0, TC_CUSTOM, ~T(SWEEP), .required = TC_ALWAYS},
    {C(entities, TC_HANDLES), T(DISTANCE) | T(BLEND), TC_ALWAYS, .family = &entities},
    {C(fields, TC_HANDLES), T(FIELD), TC_ALWAYS, .family = &tc_fields},
    {C(sweep, TC_HANDLE), T(SWEEP), TC_ALWAYS, .family = &tc_shapes},
    {C(section, TC_HANDLE), T(SWEEP), TC_ALWAYS, .family = &compositions},
    {C(origin, TC_REALS), GRADED, .count = 3},
    {C(axis, TC_REALS), GRADED, .count = 3},
    {C(x_direction, TC_REALS), GRADED, .count = 3},
    {C(grading, TC_WORD), GRADED,
     .words = (const char *const[]){"direct", "layered", "linear", "power", "table", "formula",
                                    "callback", NULL}},
    {C(coordinate, TC_TEXT), GRADED},
    {C(stops, TC_TABLE), GRADED},
    {C(exponent, TC_REAL), GRADED},
    {C(fractions, TC_TABLE), ~T(SWEEP), .count = -1},
    {"formulas", 0, TC_CUSTOM, .kinds = GRADED},
    {"grader", 0, TC_CUSTOM, .kinds = GRADED},
    {C(parameters, TC_TABLE), GRADED},
    {0}};

/* A key that the grading would ignore is most likely a slip. */
static topocad_status check_grading_keys(const tc_node *node, int32_t grading)
{
#define F(name) TC_BIT(TOPOCAD_GRADING_##name)
    static const tc_member keys[] = {
        {"coordinate", .kinds = F(LAYERED) | F(LINEAR) | F(POWER) | F(TABLE)},
        {"stops", .kinds = F(LAYERED) | F(LINEAR) | F(POWER) | F(TABLE)},
        {"exponent", .kinds = F(POWER)},
        {"fractions", .kinds = F(TABLE)},
        {"formulas", .kinds = F(FORMULA)},
        {"grader", .kinds = F(CALLBACK)},
        {"parameters", .kinds = F(CALLBACK)}};
    for (int i = 0; i < TC_COUNT_OF(keys); i++) {
        const tc_node value = tc_child(node, keys[i].key);
        if (value.value && !tc_kind_takes(&keys[i], grading))
            return TC_WRONG(&value, "this composition's \"grading\" has no use for it");
    }
    return TOPOCAD_OK;
}

static topocad_status read_material(const tc_node *node, int32_t *material)
{
    const topocad_palette_definition *d = &((const library *)node->document->user)->materials;
    const char *name = NULL;
    TC_TRY(tc_read_text(node, &name));
    for (*material = 0; *material < d->primary_count + d->mixture_count; ++*material)
        if (strcmp(d->names[*material], name) == 0)
            return TOPOCAD_OK;
    return TC_WRONG(node, "there is no material or mixture named \"%.64s\"", name);
}

static topocad_status read_materials(const tc_node *node, topocad_composition_definition *d)
{
    const tc_node names = tc_child(node, "materials"), formulas = tc_child(node, "formulas");
    int32_t *materials = NULL;
    const char **texts = NULL;
    d->material_count = tc_item_count(&names);
    if (d->material_count == 0)
        return TC_WRONG(&names, "it must be a list of names");
    if (formulas.value && tc_item_count(&formulas) != d->material_count)
        return TC_WRONG(&formulas, "it must be a list with a formula for each material, of which "
                                   "one may be \"rest\"");
    TC_NEW(node->document->arena, materials, d->material_count);
    TC_NEW(node->document->arena, texts, d->material_count);
    for (int64_t i = 0; i < d->material_count; i++) {
        const tc_node name = tc_item(&names, i), formula = tc_item(&formulas, i);
        TC_TRY(read_material(&name, &materials[i]));
        if (formulas.value)
            TC_TRY(tc_read_text(&formula, &texts[i]));
    }
    d->materials = materials;
    d->formulas = formulas.value ? texts : NULL;
    return TOPOCAD_OK;
}

static topocad_status read_grader(const tc_node *node, const topocad_grader **grader)
{
    const topocad_hobject_read_options *known = &((const library *)node->document->user)->options;
    const char *name = NULL;
    TC_TRY(tc_read_text(node, &name));
    for (int64_t i = 0; i < known->grader_count; i++) {
        *grader = known->graders[i];
        if (*grader && (*grader)->name && strcmp((*grader)->name, name) == 0)
            return TOPOCAD_OK;
    }
    return TC_WRONG(node,
                    "no grader named \"%.64s\" is registered; load the model from the program "
                    "that has it",
                    name);
}

static topocad_status create_composition(const tc_node *node, topocad_composition_definition *d,
                                         const void **handle)
{
    topocad_composition *made = NULL;
    d->palette = ((const library *)node->document->user)->palette;
    TC_TRY(tc_at_node(node, topocad_composition_create(node->document->arena->ctx, d, &made)));
    *handle = made;
    return tc_adopt(node->document->arena, made);
}

static topocad_status read_composition(const tc_node *node, const void **handle)
{
    const tc_node grader = tc_child(node, "grader");
    topocad_composition_definition d;
    topocad_composition_definition_init(&d, sizeof d);
    TC_TRY(tc_read_kind(node, composition_kinds, &d.kind));
    TC_TRY(tc_read_members(node, composition_members, d.kind, &d));
    if (TC_BIT(d.kind) & GRADED)
        TC_TRY(check_grading_keys(node, d.grading));
    if (d.kind != TOPOCAD_COMPOSITION_SWEEP)
        TC_TRY(read_materials(node, &d));
    if (d.grading == TOPOCAD_GRADING_CALLBACK)
        TC_TRY(read_grader(&grader, &d.grader));
    return create_composition(node, &d, handle);
}

/* `numbers` pick from `texts`, or may be NULL. */
static topocad_status write_texts(tc_document *document, json_t *object, const char *key,
                                  const char *const *texts, const int32_t *numbers, int64_t count)
{
    json_t *list = json_array();
    TC_TRY(tc_write_value(document, object, key, list));
    for (int64_t i = 0; i < count; i++)
        TC_TRY(tc_write_value(document, list, NULL, json_string(texts[numbers ? numbers[i] : i])));
    return TOPOCAD_OK;
}

static topocad_status write_composition(tc_document *document, const void *handle, json_t *object)
{
    const topocad_palette_definition *palette = &((const library *)document->user)->materials;
    topocad_composition_definition d = {.size = sizeof d}, defaults;
    topocad_composition_definition_init(&defaults, sizeof defaults);
    TC_TRY(topocad_composition_get_definition(document->arena->ctx, handle, &d));
    TC_TRY(tc_write_members(document, object, composition_members, d.kind, &d, &defaults));
    if (d.materials)
        TC_TRY(write_texts(document, object, "materials", palette->names, d.materials,
                           d.material_count));
    if (d.formulas)
        TC_TRY(write_texts(document, object, "formulas", d.formulas, NULL, d.material_count));
    return d.grader ? tc_write_value(document, object, "grader", json_string(d.grader->name))
                    : TOPOCAD_OK;
}

static const char *const object_kinds[] = {"primitive", "union", "intersection", "difference",
                                           "partition", "join",  "placed",       NULL};

#define O(member, type) TC_MEMBER(topocad_hobject_definition, member, type)
#define K(kind) TC_BIT(TOPOCAD_HOBJECT_##kind)
#define BLENDING (K(UNION) | K(DIFFERENCE) | K(PARTITION))
static const tc_member object_members[] = {
    {O(kind, TC_WORD), .words = object_kinds},
    {O(shape, TC_HANDLE), K(PRIMITIVE), TC_ALWAYS, .family = &tc_shapes},
    {O(composition, TC_HANDLE), K(PRIMITIVE), .family = &compositions},
    {"material", 0, TC_CUSTOM, .kinds = K(PRIMITIVE)},
    {O(alpha, TC_REAL), BLENDING | K(INTERSECTION)},
    {O(blend_distances, TC_REALS), BLENDING, .count = 2},
    {O(far_weights, TC_REALS), BLENDING, .count = 2},
    {O(falloff, TC_WORD), BLENDING, .words = (const char *const[]){"linear", "smooth", NULL}},
    {O(origin, TC_REALS), K(PLACED), .count = 3},
    {O(axis, TC_REALS), K(PLACED), .count = 3},
    {O(x_direction, TC_REALS), K(PLACED), .count = 3},
    {O(scale, TC_REAL), K(PLACED)},
    {O(operands, TC_HANDLES), ~K(PRIMITIVE), TC_ALWAYS, .family = &objects},
    {0}};

static topocad_status read_constant(const tc_node *node, const topocad_composition **composition)
{
    topocad_composition_definition d;
    int32_t material = 0;
    const void *made = NULL;
    topocad_composition_definition_init(&d, sizeof d);
    d.materials = &material;
    d.material_count = 1;
    TC_TRY(read_material(node, &material));
    TC_TRY(create_composition(node, &d, &made));
    *composition = made;
    return TOPOCAD_OK;
}

static topocad_status read_object(const tc_node *node, const void **handle)
{
    const tc_node material = tc_child(node, "material");
    topocad_hobject_definition d;
    topocad_hobject *made = NULL;
    topocad_hobject_definition_init(&d, sizeof d);
    if (tc_child(node, "kind").value || tc_child(node, "operands").value)
        TC_TRY(tc_read_kind(node, object_kinds, &d.kind));
    TC_TRY(tc_read_members(node, object_members, d.kind, &d));
    if (d.kind == TOPOCAD_HOBJECT_PRIMITIVE && !material.value == !d.composition)
        return TC_WRONG(node, "it needs either \"composition\" or \"material\"");
    if (material.value)
        TC_TRY(read_constant(&material, &d.composition));
    TC_TRY(tc_at_node(node, topocad_hobject_create(node->document->arena->ctx, &d, &made)));
    *handle = made;
    return tc_adopt(node->document->arena, made);
}

static topocad_status write_object(tc_document *document, const void *handle, json_t *object)
{
    topocad_hobject_definition d = {.size = sizeof d}, defaults;
    topocad_hobject_definition_init(&defaults, sizeof defaults);
    TC_TRY(topocad_hobject_get_definition(document->arena->ctx, handle, &d));
    return tc_write_members(document, object, object_members, d.kind, &d, &defaults);
}

static const tc_family entities = {"entities", "entity", read_entity, write_entity},
                       compositions = {"compositions", "composition", read_composition,
                                       write_composition},
                       objects = {"objects", "object", read_object, write_object};

void topocad_hobject_read_options_init(topocad_hobject_read_options *options, uint64_t size)
{
    tc_struct_init(options, size, &(topocad_hobject_read_options){0}, sizeof *options);
}

topocad_status topocad_hobject_read(topocad_context *context, const char *path,
                                    const topocad_hobject_read_options *options,
                                    topocad_hobject **hobject)
{
    static const tc_family *const sections[] = {&tc_profiles, &tc_fields,    &tc_shapes,
                                                &entities,    &compositions, &objects};
    TC_REQUIRE(context, path && hobject);
    TC_SCRATCH(scratch, context);
    TC_DOCUMENT(document, scratch, path);
    library known = {.materials.size = sizeof known.materials};
    tc_node root;
    const void *made = NULL;
    document.user = &known;
    TC_LOAD(context, known.options, options);
    TC_REQUIRE(context, known.options.graders || known.options.grader_count <= 0);
    TC_TRY(tc_document_load(&document, &format, &root));
    TC_TRY(tc_read_palette(&root, &known.palette));
    TC_TRY(topocad_palette_get_definition(context, known.palette, &known.materials));
    for (int i = 0; i < TC_COUNT_OF(sections); i++)
        TC_TRY(tc_read_section(&root, sections[i]));
    const tc_node top = tc_child(&root, "object");
    TC_TRY(tc_read_handle(&top, &objects, &made));
    *hobject = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status tc_write_graded_model(topocad_context *context, const topocad_hobject *hobject,
                                     const char *path)
{
    TC_SCRATCH(scratch, context);
    TC_DOCUMENT(document, scratch, path);
    topocad_hobject_info info = {.size = sizeof info};
    library known = {.materials.size = sizeof known.materials};
    document.user = &known;
    TC_TRY(topocad_hobject_get_info(context, hobject, &info));
    TC_TRY(topocad_palette_get_definition(context, info.palette, &known.materials));
    TC_TRY(tc_document_begin(&document, &format, info.unit));
    TC_TRY(tc_write_palette(&document, info.palette));
    TC_TRY(tc_write_handle(&document, document.root, "object", &objects, hobject));
    return tc_document_save(&document);
}
