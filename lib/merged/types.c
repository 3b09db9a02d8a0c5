/* The built-in types of feature, and their parameters. */
#include "merged/types.h"

#include "shape/profile.h"

#include <string.h>

/* clang-format off */
#define NEEDED(name) {name, NAN, TC_LENGTH}
#define OPTIONAL(name) {name, INFINITY, TC_LENGTH}
#define ZERO_OR_MORE(name) {name, 0, TC_LENGTH_OR_ZERO}
#define DRAFT {"draft", 0, TC_DRAFT}
#define FOOT DRAFT, ZERO_OR_MORE("fillet_radius"), ZERO_OR_MORE("embed")

static const tc_parameter
    rib[] = {NEEDED("length"), NEEDED("height"), NEEDED("thickness"), FOOT, {0}},
    boss[] = {NEEDED("diameter"), NEEDED("height"), OPTIONAL("wall_thickness"),
              ZERO_OR_MORE("floor_thickness"), FOOT, {0}},
    pin[] = {NEEDED("diameter"), NEEDED("height"), FOOT, {0}},
    hole[] = {NEEDED("diameter"), OPTIONAL("depth"), DRAFT, ZERO_OR_MORE("overcut"), {0}},
    pocket[] = {NEEDED("depth"), OPTIONAL("length"), OPTIONAL("width"),
                ZERO_OR_MORE("corner_radius"), DRAFT, ZERO_OR_MORE("overcut"), {0}},
    gate[] = {NEEDED("length"), OPTIONAL("diameter"), DRAFT, ZERO_OR_MORE("embed"), {0}},
    runner[] = {OPTIONAL("diameter"), ZERO_OR_MORE("bend_radius"), {0}},
    none[] = {{0}};
/* clang-format on */

/* A depression is its own abstract model. A protrusion of any shape has none. */
static topocad_status build_free_form(topocad_part_builder *b)
{
    topocad_part_model model = tc_model_defaults(TOPOCAD_PART_ROLE_SOLID);
    model.shape = b->request.feature->shape;
    if (!model.shape)
        return TC_FAIL(b->scratch->ctx, ARGUMENT, "a %s needs its shape", b->type->name);
    TC_TRY(topocad_part_builder_add(b->scratch->ctx, b, &model));
    model.role = TOPOCAD_PART_ROLE_ABSTRACT;
    return b->type->is_cut ? topocad_part_builder_add(b->scratch->ctx, b, &model) : TOPOCAD_OK;
}

const tc_feature_type tc_built_in_types[] = {
    {"rib", rib, .build = tc_build_rib},
    {"boss", boss, .build = tc_build_boss},
    {"pin", pin, .build = tc_build_pin},
    {"hole", hole, .is_cut = true, .build = tc_build_hole},
    {"pocket", pocket, TC_TAKES_PROFILE, .is_cut = true, .build = tc_build_pocket},
    {"gate", gate, TC_TAKES_PROFILE, .build = tc_build_gate},
    {"runner", runner, TC_TAKES_PROFILE | TC_TAKES_PATH, .build = tc_build_runner},
    {"protrusion", none, TC_TAKES_SHAPE, .build = build_free_form},
    {"depression", none, TC_TAKES_SHAPE, .is_cut = true, .build = build_free_form},
    {0},
};

double tc_value(const topocad_part_builder *b, const char *name)
{
    int index = 0;
    while (strcmp(b->type->parameters[index].name, name) != 0)
        index++;
    return b->request.values[index];
}

topocad_shape_definition tc_local_shape(const topocad_part_builder *b, int32_t kind, double z)
{
    topocad_shape_definition definition = tc_shape_defaults(kind);
    definition.unit = b->request.unit;
    definition.segments = b->request.segments;
    definition.origin[2] = z;
    return definition;
}

topocad_status tc_add_model(topocad_part_builder *b, const topocad_shape_definition *definition,
                            topocad_part_model model)
{
    TC_TRY(tc_shape_create(b->scratch, definition, &model.shape));
    return topocad_part_builder_add(b->scratch->ctx, b, &model);
}

/* Not checked for crossings, which the parameters rule out: a fillet's cusp would count as one. */
topocad_status tc_sketch_finish(topocad_part_builder *b, const tc_sketch *sketch,
                                const topocad_contours **profile)
{
    tc_profile outline = {0};
    topocad_contours *made = NULL;
    for (int i = 0; i < sketch->count; i++) {
        const tc_vec from = sketch->at[i], to = sketch->at[(i + 1) % sketch->count];
        if (from.x != to.x || from.y != to.y)
            TC_PUSH(b->scratch, outline.edges,
                    tc_path_bulged(tc_xyz(from.x, from.y, 0), tc_xyz(to.x, to.y, 0), from.z));
    }
    TC_PUSH(b->scratch, outline.loops, (tc_range){0, outline.edges.count});
    TC_TRY(tc_profile_to_contours(b->scratch, &outline, b->request.unit, &made));
    *profile = made;
    return TOPOCAD_OK;
}

topocad_status tc_add_taper(topocad_part_builder *b, topocad_shape_definition extrusion,
                            double behind)
{
    topocad_shape_definition straight = extrusion, both = tc_local_shape(b, TOPOCAD_SHAPE_UNION, 0);
    const topocad_shape *halves[2] = {0};
    straight.origin[2] = -behind * extrusion.axis[2];
    straight.height = behind + (extrusion.draft == 0 ? extrusion.height : 0);
    straight.draft = 0;
    if (extrusion.draft == 0 || behind == 0)
        return tc_add_solid(b, behind == 0 ? &extrusion : &straight);
    TC_TRY(tc_shape_create(b->scratch, &extrusion, &halves[0]));
    TC_TRY(tc_shape_create(b->scratch, &straight, &halves[1]));
    both.operands = halves;
    both.operand_count = 2;
    return tc_add_solid(b, &both);
}
