#include "graded/entity.h"

#include "core/abi.h"
#include "core/array.h"
#include "shape/contours.h"

enum { MAX_PICKS = 1024 };

static const topocad_entity defaults = {.size = sizeof defaults, .exponent = 1};

void topocad_entity_init(topocad_entity *entity, uint64_t size)
{
    tc_struct_init(entity, size, &defaults, sizeof defaults);
}

topocad_status tc_numbers_load(tc_arena *arena, const topocad_array **array, int columns,
                               const char *name)
{
    topocad_array given, *own = NULL;
    double *values = NULL;
    const int width = columns ? columns : 1;
    if (!*array)
        return TC_FAIL(arena->ctx, ARGUMENT, "it needs %s", name);
    TC_TRY(tc_array_load(arena->ctx, *array, &given));
    if (columns ? given.rank != 2 || given.shape[1] != columns : given.rank != 1)
        return columns ? TC_FAIL(arena->ctx, ARGUMENT, "its %s must be rows of %d", name, columns)
                       : TC_FAIL(arena->ctx, ARGUMENT, "its %s must be a plain list", name);
    TC_NEW(arena, own, 1);
    TC_ASSIGN_OR_RETURN(values, tc_allocate(arena, given.shape[0], width * sizeof *values, false));
    for (int64_t i = 0; i < given.shape[0] * width; i++) {
        values[i] = tc_table_element(&given, i / width, i % width);
        if (!(fabs(values[i]) < 1e100))
            return TC_FAIL(arena->ctx, DATA, "its %s are not all finite", name);
    }
    topocad_array_init(own, sizeof *own, values, TOPOCAD_TYPE_FLOAT64, given.rank, given.shape);
    *array = own;
    return TOPOCAD_OK;
}

/* At z = 0, the ends of so tall a prism are never nearer than its walls. */
static topocad_status raise_prism(tc_arena *arena, const topocad_contours *profile,
                                  const topocad_shape **prism)
{
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_EXTRUSION);
    tc_box box = tc_box_empty();
    for (int64_t i = 0; i < profile->strands.count; i++) {
        const tc_curve *curve = &profile->strands.at[i].curve;
        box = tc_box_union(box, tc_box_of(curve->points, curve->basis.count));
    }
    d.profile = profile;
    d.unit = profile->unit;
    d.height = 2 * tc_box_diagonal(box);
    d.origin[2] = -d.height / 2;
    return tc_shape_create(arena, &d, prism);
}

static topocad_status pick(tc_arena *arena, tc_entity *made)
{
    static const struct {
        tc_entity_kind kind;
        const char *name;
    } kinds[] = {[TOPOCAD_ENTITY_SHELL] = {TC_SHELL, "shell"},
                 [TOPOCAD_ENTITY_FACE] = {TC_FACE, "face"},
                 [TOPOCAD_ENTITY_EDGE] = {TC_EDGE, "edge"},
                 [TOPOCAD_ENTITY_VERTEX] = {TC_VERTEX, "vertex"}};
    topocad_entity *d = &made->definition;
    TC_TRY(tc_numbers_load(arena, &d->picks, 3, "picks"));
    if (d->picks->shape[0] > MAX_PICKS)
        return TC_FAIL(arena->ctx, LIMIT, "an entity has over %d near points", MAX_PICKS);
    for (int64_t i = 0; i < d->picks->shape[0]; i++) {
        const tc_boundary *picked = NULL;
        TC_TRY(tc_boundary_pick(arena, made->whole, kinds[d->kind].kind,
                                ((const tc_vec *)d->picks->data)[i], &picked));
        if (!picked)
            return TC_FAIL(arena->ctx, GEOMETRY, "an entity's shape has no %s",
                           kinds[d->kind].name);
        TC_PUSH(arena, made->picks, picked);
    }
    return TOPOCAD_OK;
}

topocad_status tc_entity_create(tc_arena *arena, const topocad_entity *theirs, tc_entity *entities,
                                int64_t index)
{
    topocad_context *ctx = arena->ctx;
    tc_entity *made = &entities[index];
    topocad_entity *d = &made->definition;
    *d = defaults;
    TC_LOAD(ctx, *d, theirs);
    TC_REQUIRE(ctx, d->kind >= 0 && d->kind <= TOPOCAD_ENTITY_VERTEX);
    const topocad_shape *shape = d->shape;
    if (shape ? d->profile || shape->dimension != 3 : !d->profile || d->kind)
        return TC_FAIL(ctx, ARGUMENT, "an entity needs either a solid shape, or a whole profile");
    if (!(d->exponent > 0 && d->exponent <= 16))
        return TC_FAIL(ctx, ARGUMENT, "an entity's exponent is %g; it must be above 0, up to 16",
                       d->exponent);
    TC_TRY(tc_hold(arena, shape ? (const void *)shape : d->profile));
    if (!shape)
        TC_TRY(raise_prism(arena, d->profile, &shape));
    made->unit = shape->definition.unit;
    for (const tc_entity *earlier = entities; earlier < made; earlier++)
        made->whole = earlier->definition.shape == shape ? earlier->whole : made->whole;
    if (!made->whole)
        TC_TRY(tc_boundary_of(arena, shape, &made->whole));
    if (!made->whole)
        return TC_FAIL(ctx, GEOMETRY, "an entity's shape is empty");
    if (d->kind != TOPOCAD_ENTITY_BOUNDARY)
        return pick(arena, made);
    d->picks = NULL;
    TC_PUSH(arena, made->picks, made->whole);
    return TOPOCAD_OK;
}

void tc_entity_approach(const tc_entity *entity, const tc_batch *batch, double *distances)
{
    tc_batch flat;
    if (entity->definition.profile) {
        flat = *batch;
        memset(flat.z, 0, sizeof flat.z);
        batch = &flat;
    }
    for (int64_t i = 0; i < entity->picks.count; i++)
        tc_boundary_approach(entity->picks.at[i], batch, distances, NULL);
}
