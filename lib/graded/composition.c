/* Making compositions, and finding their coordinates. */
#include "graded/composition.h"

#include "core/abi.h"
#include "core/context.h"
#include "core/text.h"
#include "density/field.h"

static const topocad_composition_definition defaults = {
    .size = sizeof defaults, .axis = {0, 0, 1}, .x_direction = {1, 0, 0}, .exponent = 1};

void topocad_grader_init(topocad_grader *grader, uint64_t size)
{
    tc_struct_init(grader, size, &(topocad_grader){0}, sizeof *grader);
}

void topocad_composition_definition_init(topocad_composition_definition *definition, uint64_t size)
{
    tc_struct_init(definition, size, &defaults, sizeof defaults);
}

static topocad_status take_unit(topocad_composition *made, int32_t unit)
{
    if (made->unit != TC_NO_UNIT && unit != TC_NO_UNIT && made->unit != unit)
        return TC_FAIL(made->object.arena.ctx, ARGUMENT, "its parts are in both %s and %s",
                       topocad_unit_get_symbol(made->unit), topocad_unit_get_symbol(unit));
    made->unit = unit == TC_NO_UNIT ? made->unit : unit;
    return TOPOCAD_OK;
}

static topocad_status check_sources(topocad_context *ctx, const void *list, int64_t count,
                                    const char *name)
{
    if (count > TC_MAX_SOURCES)
        return TC_FAIL(ctx, LIMIT, "it has over %d %s", TC_MAX_SOURCES, name);
    return list && count > 0 ? TOPOCAD_OK : TC_FAIL(ctx, ARGUMENT, "it needs %s", name);
}

static topocad_status load_entities(topocad_composition *made)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    const topocad_entity **own = NULL;
    TC_TRY(check_sources(arena->ctx, d->entities, d->entity_count, "entities"));
    TC_NEW(arena, own, d->entity_count);
    TC_NEW(arena, made->entities, d->entity_count);
    for (int64_t i = 0; i < d->entity_count; i++) {
        TC_TRY(tc_entity_create(arena, d->entities[i], made->entities, i));
        TC_TRY(take_unit(made, made->entities[i].unit));
        own[i] = &made->entities[i].definition;
    }
    d->entities = own;
    return TOPOCAD_OK;
}

static topocad_status load_fields(topocad_composition *made)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    const topocad_field **own = NULL;
    TC_TRY(check_sources(arena->ctx, d->fields, d->field_count, "fields"));
    TC_NEW(arena, own, d->field_count);
    TC_NEW(arena, made->scans, d->field_count);
    for (int64_t i = 0; i < d->field_count; i++) {
        TC_REQUIRE(arena->ctx, d->fields[i]);
        TC_TRY(tc_scan_create(arena, d->fields[i], &made->scans[i]));
        own[i] = made->scans[i].field;
        TC_TRY(take_unit(made, own[i]->unit));
    }
    d->fields = own;
    return TOPOCAD_OK;
}

static topocad_status load_sweep(topocad_composition *made)
{
    tc_arena *arena = &made->object.arena;
    const topocad_shape *sweep = made->definition.sweep;
    const topocad_composition *section = made->definition.section;
    if (!sweep || sweep->definition.kind != TOPOCAD_SHAPE_SWEEP || !section ||
        section->definition.section)
        return TC_FAIL(arena->ctx, ARGUMENT,
                       "it needs a shape that is a sweep, and a section that is not one");
    made->definition = defaults;
    made->definition.kind = TOPOCAD_COMPOSITION_SWEEP;
    made->definition.palette = section->definition.palette;
    made->definition.sweep = sweep;
    made->definition.section = section;
    made->unit = sweep->definition.unit;
    TC_TRY(take_unit(made, section->unit));
    TC_TRY(tc_hold(arena, sweep));
    return tc_hold(arena, section);
}

static topocad_status load_materials(topocad_composition *made)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    TC_REQUIRE(arena->ctx, d->palette);
    TC_TRY(check_sources(arena->ctx, d->materials, d->material_count, "materials"));
    for (int64_t i = 0; i < d->material_count; i++)
        if (d->materials[i] < 0 ||
            d->materials[i] >= d->palette->count + d->palette->definition.mixture_count)
            return TC_FAIL(arena->ctx, ARGUMENT, "its palette has no material %d", d->materials[i]);
    TC_NEW_COPY(arena, d->materials, d->materials, d->material_count);
    return tc_hold(arena, d->palette);
}

static int name_coordinates(const topocad_composition_definition *d, tc_variable_name *names)
{
    static const tc_variable_name fixed[] = {{"x"}, {"y"}, {"z"}, {"r"}, {"theta"}, {"phi"}};
    const int numbered =
        (int)(d->kind == TOPOCAD_COMPOSITION_BLEND ? d->entity_count : d->field_count);
    memcpy(names, fixed, sizeof fixed);
    for (int i = 0; i < numbered; i++)
        tc_format(names[3 + i].text, sizeof names->text, "u%d", i + 1);
    if (d->kind == TOPOCAD_COMPOSITION_DISTANCE)
        names[3] = (tc_variable_name){"d"};
    return 3 + (d->kind == TOPOCAD_COMPOSITION_DISTANCE      ? 1
                : d->kind == TOPOCAD_COMPOSITION_CYLINDRICAL ? 2
                : d->kind == TOPOCAD_COMPOSITION_SPHERICAL   ? 3
                                                             : numbered);
}

static topocad_status load_chain(topocad_composition *made)
{
    topocad_composition_definition *d = &made->definition;
    tc_variable_name names[TC_MAX_COORDINATES];
    d->sweep = NULL;
    d->section = NULL;
    TC_TRY(load_materials(made));
    TC_TRY(tc_motion_load(made->object.arena.ctx, d->origin, d->axis, d->x_direction, 1,
                          &made->motion));
    if (d->kind == TOPOCAD_COMPOSITION_DISTANCE || d->kind == TOPOCAD_COMPOSITION_BLEND)
        TC_TRY(load_entities(made));
    else
        d->entities = NULL, d->entity_count = 0;
    if (d->kind == TOPOCAD_COMPOSITION_FIELD)
        TC_TRY(load_fields(made));
    else
        d->fields = NULL, d->field_count = 0;
    made->coordinate_count = name_coordinates(d, names);
    return tc_grading_load(made, names);
}

topocad_status topocad_composition_create(topocad_context *context,
                                          const topocad_composition_definition *definition,
                                          topocad_composition **composition)
{
    TC_REQUIRE(context, definition && composition);
    TC_SCRATCH(scratch, context);
    topocad_composition *made = NULL;
    topocad_composition_definition d = defaults;
    TC_LOAD(context, d, definition);
    TC_REQUIRE(context, d.kind >= 0 && d.kind <= TOPOCAD_COMPOSITION_SWEEP);
    TC_REQUIRE(context, d.grading >= 0 && d.grading <= TOPOCAD_GRADING_CALLBACK);
    TC_NEW_OBJECT(scratch, made);
    made->definition = d;
    made->unit = TC_NO_UNIT;
    TC_TRY((d.kind == TOPOCAD_COMPOSITION_SWEEP ? load_sweep : load_chain)(made));
    *composition = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_composition_get_definition(topocad_context *context,
                                                  const topocad_composition *composition,
                                                  topocad_composition_definition *definition)
{
    TC_REQUIRE(context, composition && definition);
    TC_STORE(context, definition, composition->definition);
    return TOPOCAD_OK;
}

void topocad_composition_free(topocad_composition *composition) { tc_release(composition); }

static bool same_numbers(const topocad_array *a, const topocad_array *b)
{
    if (!a || !b)
        return a == b;
    return a->shape[0] == b->shape[0] && a->shape[1] == b->shape[1] &&
           tc_same_bits(a->data, b->data, a->shape[0] * tc_max(a->shape[1], 1));
}

static bool same_text(const char *a, const char *b) { return a && b ? !strcmp(a, b) : a == b; }

static bool same_entity(const topocad_entity *a, const topocad_entity *b)
{
    return a->shape == b->shape && a->profile == b->profile && a->kind == b->kind &&
           a->exponent == b->exponent && same_numbers(a->picks, b->picks);
}

/* Shapes and fields count as equal only if they are the same handles. */
bool tc_compositions_equal(const topocad_composition *a, const topocad_composition *b)
{
    const topocad_composition_definition *d = &a->definition, *e = &b->definition;
    if (d->section || e->section)
        return d->section && e->section && d->sweep == e->sweep &&
               tc_compositions_equal(d->section, e->section);
    bool is_equal =
        d->kind == e->kind && d->grading == e->grading && d->exponent == e->exponent &&
        d->material_count == e->material_count && d->entity_count == e->entity_count &&
        d->field_count == e->field_count && tc_same_bits(d->origin, e->origin, 3) &&
        tc_same_bits(d->axis, e->axis, 3) && tc_same_bits(d->x_direction, e->x_direction, 3) &&
        same_text(d->coordinate, e->coordinate) && same_numbers(d->stops, e->stops) &&
        same_numbers(d->fractions, e->fractions) && same_numbers(d->parameters, e->parameters) &&
        a->grader.grade == b->grader.grade && a->grader.user == b->grader.user;
    for (int64_t i = 0; is_equal && i < d->material_count; i++)
        is_equal = d->materials[i] == e->materials[i] &&
                   (!d->formulas || same_text(d->formulas[i], e->formulas[i]));
    for (int64_t i = 0; is_equal && i < d->entity_count; i++)
        is_equal = same_entity(d->entities[i], e->entities[i]);
    for (int64_t i = 0; is_equal && i < d->field_count; i++)
        is_equal = d->fields[i] == e->fields[i];
    return is_equal;
}

static void find_polar(const topocad_composition *c, const tc_batch *p, tc_lane *out)
{
    const double with_z = c->definition.kind == TOPOCAD_COMPOSITION_SPHERICAL;
    for (int i = 0; i < p->count; i++)
        out[0][i] = sqrt(p->x[i] * p->x[i] + p->y[i] * p->y[i] + with_z * p->z[i] * p->z[i]);
    for (int i = 0; c->in_use >> 4 & 1 && i < p->count; i++) {
        const double theta = atan2(p->y[i], p->x[i]);
        out[1][i] = theta < 0 ? theta + 2 * TC_PI : theta;
    }
    for (int i = 0; c->in_use >> 5 & 1 && i < p->count; i++)
        out[2][i] = atan2(sqrt(p->x[i] * p->x[i] + p->y[i] * p->y[i]), p->z[i]);
}

/* Eq. 7, divided through by its greatest product, so that it holds on the entities too. */
static void find_weights(const topocad_composition *c, const tc_batch *p, tc_lane *out)
{
    const int count = p->count, entities = (int)c->definition.entity_count;
    tc_lane least, sum = {0};
    for (int e = 0; e < entities; e++) {
        for (int i = 0; i < count; i++)
            out[e][i] = INFINITY;
        tc_entity_approach(&c->entities[e], p, out[e]);
        tc_raise(out[e], c->entities[e].definition.exponent, count, out[e]);
        for (int i = 0; i < count; i++)
            least[i] = e == 0 ? out[e][i] : tc_least(least[i], out[e][i]);
    }
    for (int e = 0; e < entities; e++)
        for (int i = 0; i < count; i++)
            sum[i] += out[e][i] = out[e][i] > least[i] ? least[i] / out[e][i] : 1;
    for (int e = 0; e < entities; e++)
        for (int i = 0; i < count; i++)
            out[e][i] /= sum[i];
}

TC_VECTORISED void tc_find_coordinates(const topocad_composition *c, const tc_batch *batch,
                                       tc_mixer *mixer)
{
    if (c->definition.section) {
        mixer->section.count = 0;
        for (int i = 0; i < batch->count; i++)
            tc_batch_add(&mixer->section,
                         tc_shape_unsweep(c->definition.sweep, tc_batch_point(batch, i)));
        batch = &mixer->section;
        c = c->definition.section;
    }
    const topocad_composition_definition *d = &c->definition;
    const tc_batch *local = batch;
    if (d->kind == TOPOCAD_COMPOSITION_CONSTANT)
        return;
    if (!tc_motion_is_identity(&c->motion)) {
        tc_batch_undo(&c->motion, batch, &mixer->local);
        local = &mixer->local;
    }
    memcpy(mixer->coordinates, (const double *[]){local->x, local->y, local->z},
           3 * sizeof(double *));
    for (int i = 3; i < c->coordinate_count; i++)
        mixer->coordinates[i] = mixer->sources[i - 3];
    if (d->kind == TOPOCAD_COMPOSITION_CYLINDRICAL || d->kind == TOPOCAD_COMPOSITION_SPHERICAL)
        find_polar(c, local, mixer->sources);
    if (d->kind == TOPOCAD_COMPOSITION_BLEND)
        find_weights(c, local, mixer->sources);
    for (int i = 0; i < d->field_count; i++)
        tc_scan_read(&c->scans[i], local, mixer->sources[i]);
    if (d->kind != TOPOCAD_COMPOSITION_DISTANCE)
        return;
    for (int i = 0; i < local->count; i++)
        mixer->sources[0][i] = c->reach;
    for (int i = 0; i < d->entity_count; i++)
        tc_entity_approach(&c->entities[i], local, mixer->sources[0]);
}
