/* From the definition of a feature to its shapes, by a built-in type or a host's. */
#include "merged/part.h"

#include "core/abi.h"
#include "core/array.h"
#include "core/text.h"

#include <inttypes.h>
#include <string.h>

/* Of the wall's thickness: enough to reach its middle at 70 degrees from the normal. */
static const double reach_share = 1.5;
static const double max_draft = 60;

topocad_part_model tc_model_defaults(int32_t role)
{
    return (topocad_part_model){
        .size = sizeof(topocad_part_model), .role = role, .max_mesh_size = INFINITY};
}

topocad_part_feature tc_feature_defaults(void)
{
    return (topocad_part_feature){
        .size = sizeof(topocad_part_feature), .axis = {0, 0, 1}, .x_direction = {1, 0, 0}};
}

void topocad_part_model_init(topocad_part_model *model, uint64_t size)
{
    const topocad_part_model defaults = tc_model_defaults(TOPOCAD_PART_ROLE_SOLID);
    tc_struct_init(model, size, &defaults, sizeof defaults);
}

void topocad_part_feature_init(topocad_part_feature *feature, uint64_t size)
{
    const topocad_part_feature defaults = tc_feature_defaults();
    tc_struct_init(feature, size, &defaults, sizeof defaults);
}

topocad_status tc_blame_feature(topocad_context *ctx, const char *name, topocad_status status)
{
    if (status != TOPOCAD_OK && status != TOPOCAD_ERROR_CANCELLED)
        tc_set_message(ctx, "feature \"%s\": %s", name, topocad_context_get_message(ctx));
    return status;
}

topocad_status tc_check_name(topocad_context *ctx, const char *name, const char *whose)
{
    const size_t length = name ? strnlen(name, TC_MAX_NAME + 1) : 0;
    bool is_sound = length > 0 && length <= TC_MAX_NAME && tc_is_utf8(name, (int64_t)length);
    for (size_t i = 0; is_sound && i < length; i++)
        is_sound = (unsigned char)name[i] >= ' ' && name[i] != 0x7F;
    if (!is_sound)
        return TC_FAIL(ctx, ARGUMENT,
                       "%s needs a name of 1 to %d bytes of UTF-8, without control characters",
                       whose, TC_MAX_NAME);
    return TOPOCAD_OK;
}

static topocad_status copy_text(tc_arena *arena, const char **text)
{
    TC_NEW_COPY(arena, *text, *text, (int64_t)strlen(*text) + 1);
    return TOPOCAD_OK;
}

static topocad_status copy_names(tc_arena *arena, const char *const **names, int64_t count)
{
    const char **own = NULL;
    if (count < 0 || count > TC_MAX_PARAMETERS || (count > 0 && !*names))
        return TC_FAIL(arena->ctx, ARGUMENT, "it needs from 0 to %d parameters, with their names",
                       TC_MAX_PARAMETERS);
    TC_NEW_COPY(arena, own, *names, count);
    for (int64_t i = 0; i < count; i++) {
        TC_TRY(tc_check_name(arena->ctx, own[i], "a parameter"));
        TC_TRY(copy_text(arena, &own[i]));
        for (int64_t j = 0; j < i; j++)
            if (strcmp(own[i], own[j]) == 0)
                return TC_FAIL(arena->ctx, ARGUMENT, "%s is given twice", own[i]);
    }
    *names = own;
    return TOPOCAD_OK;
}

static const tc_feature_type *find_type(const topocad_part *part, const char *name)
{
    for (const tc_feature_type *type = tc_built_in_types; type->name; type++)
        if (strcmp(type->name, name) == 0)
            return type;
    for (int64_t i = 0; i < part->types.count; i++)
        if (strcmp(part->types.at[i].name, name) == 0)
            return &part->types.at[i];
    return NULL;
}

void topocad_part_type_init(topocad_part_type *type, uint64_t size)
{
    tc_struct_init(type, size, &(topocad_part_type){0}, sizeof *type);
}

topocad_status topocad_part_register_type(topocad_context *context, topocad_part *part,
                                          const topocad_part_type *type)
{
    TC_REQUIRE(context, part && type && !part->is_building);
    tc_arena *arena = &part->object.arena;
    topocad_part_type host = {0};
    tc_parameter *parameters = NULL;
    arena->ctx = context;
    TC_LOAD(context, host, type);
    TC_TRY(tc_check_name(context, host.name, "a type of feature"));
    if (find_type(part, host.name) || strcmp(host.name, "base") == 0)
        return TC_FAIL(context, ARGUMENT, "there is a type \"%s\" already; choose another name",
                       host.name);
    TC_REQUIRE(context, host.build);
    TC_TRY(copy_text(arena, &host.name));
    TC_TRY(copy_names(arena, &host.parameter_names, host.parameter_count));
    TC_NEW(arena, parameters, host.parameter_count + 1);
    for (int64_t i = 0; i < host.parameter_count; i++)
        parameters[i] = (tc_parameter){host.parameter_names[i],
                                       host.parameter_defaults ? host.parameter_defaults[i] : NAN,
                                       TC_ANY_NUMBER};
    TC_PUSH(arena, part->types,
            (tc_feature_type){host.name, parameters, ~0U, host.is_cut != 0, NULL, host});
    return TOPOCAD_OK;
}

/* What is wrong with a shape for its role, or NULL. */
static const char *fault_of(const topocad_part_builder *b, const topocad_part_model *m)
{
    const int dimension = m->shape->dimension;
    if (m->shape->definition.unit != b->request.unit)
        return "a shape is not in the part's unit";
    if (m->role == TOPOCAD_PART_ROLE_SOLID && tc_feature_solid(b->feature))
        return "it has two solids; give it their union";
    if (m->role == TOPOCAD_PART_ROLE_SOLID)
        return dimension == 3 ? NULL : "its solid is an open sheet or a wire";
    if (m->role != TOPOCAD_PART_ROLE_ABSTRACT &&
        (m->role != TOPOCAD_PART_ROLE_EXTENSION || b->type->is_cut))
        return "a shape has no role that this type can use";
    if (!(m->min_mesh_size >= 0 && m->min_mesh_size < m->max_mesh_size))
        return "a model's range of mesh sizes is empty";
    if (b->type->is_cut != (dimension == 3))
        return "the models of a cut are solids, and those of a protrusion sheets or wires";
    if (m->role == TOPOCAD_PART_ROLE_EXTENSION)
        return NULL;
    if (dimension == 1)
        return m->bore >= 0 && m->diameter > m->bore && isfinite(m->diameter)
                   ? NULL
                   : "a wire needs a diameter that is above its bore";
    return isfinite(m->thickness) && (dimension == 2 ? m->thickness > 0 : m->thickness >= 0)
               ? NULL
               : "a model needs a thickness above 0";
}

topocad_status topocad_part_builder_add(topocad_context *context, topocad_part_builder *builder,
                                        const topocad_part_model *model)
{
    TC_REQUIRE(context, builder && model);
    tc_part_feature *f = builder->feature;
    tc_feature_shape own = {.model = tc_model_defaults(TOPOCAD_PART_ROLE_SOLID)};
    topocad_shape_definition move = tc_shape_defaults(TOPOCAD_SHAPE_UNION);
    TC_LOAD(context, own.model, model);
    const topocad_shape *local = own.model.shape;
    const char *fault = local ? fault_of(builder, &own.model) : "a model has no shape";
    if (fault)
        return TC_FAIL(context, ARGUMENT, "%s", fault);
    if (own.model.role != TOPOCAD_PART_ROLE_SOLID && !tc_has_mid_surface(builder->base))
        return TOPOCAD_OK;
    move.unit = builder->request.unit;
    move.operands = &local;
    move.operand_count = 1;
    memcpy(move.origin, builder->place.frame.origin.at, sizeof move.origin);
    memcpy(move.axis, builder->place.frame.z.at, sizeof move.axis);
    memcpy(move.x_direction, builder->place.frame.x.at, sizeof move.x_direction);
    TC_TRY(tc_shape_create(&f->object.arena, &move, &own.model.shape));
    if (own.model.role == TOPOCAD_PART_ROLE_SOLID)
        f->shapes.at[0] = own;
    else
        TC_PUSH(&f->object.arena, f->shapes, own);
    return TOPOCAD_OK;
}

static topocad_status copy_path(tc_arena *arena, const topocad_array **path)
{
    topocad_array theirs, *own = NULL;
    double *points = NULL;
    TC_TRY(tc_table_load(arena->ctx, *path, 3, "path", &theirs));
    TC_NEW_RAW(arena, points, 3 * theirs.shape[0]);
    TC_NEW(arena, own, 1);
    for (int64_t i = 0; i < 3 * theirs.shape[0]; i++)
        points[i] = tc_table_element(&theirs, i / 3, i % 3);
    topocad_array_init(own, sizeof *own, points, TOPOCAD_TYPE_FLOAT64, 2, theirs.shape);
    *path = own;
    return TOPOCAD_OK;
}

static topocad_status copy_definition(tc_part_feature *f, const tc_feature_type *type)
{
    tc_arena *arena = &f->object.arena;
    topocad_part_feature *d = &f->definition;
    const char *const nouns[] = {"profile", "path", "shape"};
    const void *const inputs[] = {d->profile, d->path, d->shape};
    for (int i = 0; i < TC_COUNT_OF(inputs); i++)
        if (inputs[i] && !(type->takes & 1U << i))
            return TC_FAIL(arena->ctx, ARGUMENT, "a %s takes no %s", type->name, nouns[i]);
    d->type = type->name;
    TC_TRY(copy_text(arena, &d->name));
    TC_TRY(copy_names(arena, &d->parameter_names, d->parameter_count));
    if (d->parameter_count > 0 && !d->parameter_values)
        return TC_FAIL(arena->ctx, ARGUMENT, "its parameters have no values");
    TC_NEW_COPY(arena, d->parameter_values, d->parameter_values, d->parameter_count);
    TC_NEW_COPY(arena, f->parents, d->parents, d->parent_count);
    d->parents = f->parents;
    TC_TRY(d->profile ? tc_hold(arena, d->profile) : TOPOCAD_OK);
    TC_TRY(d->shape ? tc_hold(arena, d->shape) : TOPOCAD_OK);
    return d->path ? copy_path(arena, &d->path) : TOPOCAD_OK;
}

static topocad_status check_value(topocad_context *ctx, const tc_parameter *p, double value)
{
    static const char *const wishes[] = {"a finite number", "a length above 0",
                                         "a length of 0 or more", "between -60 and 60 degrees"};
    const bool is_in_range[] = {true, value > 0, value >= 0, fabs(value) < max_draft};
    if (!isfinite(value) || !is_in_range[p->range])
        return TC_FAIL(ctx, ARGUMENT, "%s is %g; it must be %s", p->name, value, wishes[p->range]);
    return TOPOCAD_OK;
}

static topocad_status refuse_parameter(topocad_context *ctx, const tc_feature_type *type,
                                       const char *name)
{
    char known[400] = "none";
    size_t length = 0;
    for (const tc_parameter *p = type->parameters; p->name; p++)
        length += tc_format(known + length, sizeof known - length, length ? ", %s" : "%s", p->name);
    return TC_FAIL(ctx, ARGUMENT, "a %s has no parameter \"%s\"; it has %s", type->name, name,
                   known);
}

/* Gives all of a type's parameters, in its order. */
static topocad_status settle_values(topocad_context *ctx, const tc_feature_type *type,
                                    const topocad_part_feature *d, double *values)
{
    const tc_parameter *const first = type->parameters, *p = NULL;
    for (p = first; p->name; p++)
        values[p - first] = p->fallback;
    for (int64_t i = 0; i < d->parameter_count; i++) {
        for (p = first; p->name && strcmp(p->name, d->parameter_names[i]) != 0;)
            p++;
        if (!p->name)
            return refuse_parameter(ctx, type, d->parameter_names[i]);
        TC_TRY(check_value(ctx, p, values[p - first] = d->parameter_values[i]));
    }
    for (p = first; p->name; p++)
        if (isnan(values[p - first]))
            return TC_FAIL(ctx, ARGUMENT, "a %s needs its %s", type->name, p->name);
    return TOPOCAD_OK;
}

static topocad_status call_host(topocad_part *part, topocad_part_builder *b)
{
    topocad_context *ctx = b->scratch->ctx;
    tc_set_message(ctx, "the host's type \"%s\" refused it", b->type->name);
    part->is_building = true;
    const topocad_status status = b->type->host.build(b->type->host.user, ctx, &b->request, b);
    part->is_building = false;
    return status;
}

topocad_status tc_feature_create(tc_arena *owner, topocad_part *part, const tc_part_feature *base,
                                 const topocad_part_feature *definition, tc_part_feature **feature)
{
    topocad_context *ctx = owner->ctx;
    TC_SCRATCH(scratch, ctx);
    topocad_part_builder b = {.scratch = scratch, .base = base};
    double values[TC_MAX_PARAMETERS];
    TC_TRY(tc_check_name(ctx, definition->type, "its type"));
    b.type = find_type(part, definition->type);
    if (!b.type)
        return TC_FAIL(ctx, ARGUMENT,
                       "its type \"%s\" is not registered; the built-in ones are rib, boss, pin, "
                       "hole, pocket, gate, runner, protrusion and depression",
                       definition->type);
    TC_NEW_OBJECT(owner, b.feature);
    tc_part_feature *f = *feature = b.feature;
    f->definition = *definition;
    f->is_cut = b.type->is_cut;
    b.request = (topocad_part_request){
        .size = sizeof b.request,
        .feature = &f->definition,
        .values = values,
        .reach = tc_has_mid_surface(base) ? reach_share * base->base->thickness : 0,
        .unit = tc_feature_solid(base)->definition.unit,
        .segments = base->base->segments};
    TC_TRY(copy_definition(f, b.type));
    TC_TRY(settle_values(ctx, b.type, &f->definition, values));
    TC_TRY(tc_motion_load(ctx, definition->origin, definition->axis, definition->x_direction, 1,
                          &b.place));
    TC_PUSH(&f->object.arena, f->shapes, (tc_feature_shape){0});
    TC_TRY(b.type->build ? b.type->build(&b) : call_host(part, &b));
    return tc_feature_solid(f) ? TOPOCAD_OK : TC_FAIL(ctx, ARGUMENT, "its type gave it no solid");
}
