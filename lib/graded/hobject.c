/* Making objects, and walking them. */
#include "graded/hobject.h"

#include "core/abi.h"

static const topocad_hobject_definition defaults = {.size = sizeof defaults,
                                                    .alpha = 0.5,
                                                    .far_weights = {1, 1},
                                                    .axis = {0, 0, 1},
                                                    .x_direction = {1, 0, 0},
                                                    .scale = 1};

topocad_hobject_definition tc_hobject_defaults(void) { return defaults; }

void topocad_hobject_definition_init(topocad_hobject_definition *definition, uint64_t size)
{
    tc_struct_init(definition, size, &defaults, sizeof defaults);
}

topocad_status tc_primitive_create(tc_arena *owner, const topocad_shape *shape,
                                   const topocad_composition *composition,
                                   const topocad_hobject **primitive)
{
    const topocad_grader *grader = tc_graded_part(composition)->definition.grader;
    topocad_hobject *made = NULL;
    TC_NEW_OBJECT(owner, made);
    made->definition = defaults;
    made->definition.shape = made->shape = shape;
    made->definition.composition = composition;
    made->palette = composition->definition.palette;
    made->primitives = made->depth = 1;
    made->is_serial = grader && !grader->is_thread_safe;
    made->is_closed = true;
    *primitive = made;
    TC_TRY(tc_hold(&made->object.arena, shape));
    return tc_hold(&made->object.arena, composition);
}

static topocad_status check_shares(topocad_context *ctx, const topocad_composition_definition *d,
                                   const tc_mixer *mixer, int i, tc_vec at)
{
    const double slack = 1e-6;
    double sum = 0;
    for (int m = 0; m < d->material_count; m++) {
        const double share = mixer->shares[m][i];
        if (!(share >= -slack && share <= 1 + slack))
            return TC_FAIL(ctx, DATA,
                           "at (%g, %g, %g) its composition gives \"%s\" the fraction %g; keep "
                           "fractions from 0 to 1, perhaps with clamp()",
                           at.x, at.y, at.z, d->palette->definition.names[d->materials[m]], share);
        sum += share;
    }
    if (fabs(sum - 1) > slack)
        return TC_FAIL(ctx, DATA,
                       "at (%g, %g, %g) its composition's fractions sum to %.9g, not to 1", at.x,
                       at.y, at.z, sum);
    return TOPOCAD_OK;
}

static topocad_status try_composition(topocad_context *ctx, const topocad_shape *shape,
                                      const topocad_composition *composition)
{
    enum { WANTED = 2048, MAX_TRIES = 1 << 16 };
    TC_SCRATCH(scratch, ctx);
    const topocad_composition *graded = tc_graded_part(composition);
    const tc_vec low = shape->box.low, size = tc_sub(shape->box.high, low);
    tc_mixer *mixer = NULL;
    if ((!graded->definition.formulas && !graded->definition.grader) ||
        !tc_box_has_room(shape->box))
        return TOPOCAD_OK;
    TC_TRY(tc_mixers_create(scratch, 1, &mixer));
    for (int found = 0, tries = 0; found < WANTED && tries < MAX_TRIES;) {
        tc_batch batch = {0};
        while (batch.count < TC_BATCH && tries < MAX_TRIES) {
            const tc_vec s = tc_scatter((uint64_t)tries++),
                         at = tc_add(low, tc_xyz(s.x * size.x, s.y * size.y, s.z * size.z));
            if (tc_shape_holds(shape, at))
                tc_batch_add(&batch, at);
        }
        if (batch.count == 0)
            break;
        tc_find_coordinates(composition, &batch, mixer);
        tc_grade(graded, batch.count, mixer);
        if (mixer->has_failed)
            return TC_FAIL(ctx, DATA, "the grader \"%s\" failed", graded->grader.name);
        for (int i = 0; i < batch.count; i++, found++)
            TC_TRY(check_shares(ctx, &graded->definition, mixer, i, tc_batch_point(&batch, i)));
    }
    return TOPOCAD_OK;
}

static topocad_status create_primitive(tc_arena *owner, const topocad_hobject_definition *d,
                                       const topocad_hobject **made)
{
    if (!d->shape || !d->composition || d->shape->dimension != 3)
        return TC_FAIL(owner->ctx, ARGUMENT, "a primitive needs a solid shape and a composition");
    if (d->composition->unit != TC_NO_UNIT && d->composition->unit != d->shape->definition.unit)
        return TC_FAIL(owner->ctx, ARGUMENT, "its shape is in %s, but its composition is in %s",
                       topocad_unit_get_symbol(d->shape->definition.unit),
                       topocad_unit_get_symbol(d->composition->unit));
    TC_TRY(try_composition(owner->ctx, d->shape, d->composition));
    return tc_primitive_create(owner, d->shape, d->composition, made);
}

static topocad_status check_operands(topocad_context *ctx, const topocad_hobject_definition *d)
{
    const int wanted = d->kind == TOPOCAD_HOBJECT_PLACED ? 1 : 2;
    int64_t primitives = 0;
    TC_REQUIRE(ctx, d->operands && d->operand_count > 0);
    if (d->kind != TOPOCAD_HOBJECT_JOIN && d->operand_count != wanted)
        return TC_FAIL(ctx, ARGUMENT, "it takes %s, but has %lld",
                       wanted == 1 ? "one operand" : "two operands", (long long)d->operand_count);
    for (int64_t i = 0; i < d->operand_count; i++) {
        const topocad_hobject *operand = d->operands[i], *first = d->operands[0];
        TC_REQUIRE(ctx, operand && first);
        if (!tc_palettes_equal(operand->palette, first->palette) ||
            operand->shape->definition.unit != first->shape->definition.unit)
            return TC_FAIL(ctx, ARGUMENT, "its operands must have equal palettes, and one unit");
        primitives += operand->primitives;
        if (operand->depth >= TC_MAX_OBJECT_DEPTH || primitives > TC_MAX_PRIMITIVES)
            return TC_FAIL(ctx, LIMIT,
                           "objects are nested over %d deep, or use over %d primitives; join "
                           "those that do not overlap",
                           TC_MAX_OBJECT_DEPTH, TC_MAX_PRIMITIVES);
    }
    return TOPOCAD_OK;
}

static topocad_status check_blend(topocad_context *ctx, const topocad_hobject_definition *d)
{
    TC_REQUIRE(ctx, d->falloff == TOPOCAD_FALLOFF_LINEAR || d->falloff == TOPOCAD_FALLOFF_SMOOTH);
    if (!(d->alpha >= 0 && d->alpha <= 1))
        return TC_FAIL(ctx, ARGUMENT, "its alpha is %g; it must be from 0 to 1", d->alpha);
    for (int side = 0; side < 2; side++)
        if (!(d->blend_distances[side] >= 0 && isfinite(d->blend_distances[side]) &&
              d->far_weights[side] >= 0 && d->far_weights[side] <= 1))
            return TC_FAIL(
                ctx, ARGUMENT,
                "its blend_distances must be 0 or more, and its far_weights from 0 to 1");
    return TOPOCAD_OK;
}

static topocad_status make_shape(topocad_hobject *made)
{
    const topocad_hobject_definition *d = &made->definition;
    tc_arena *arena = &made->object.arena;
    const topocad_shape **shapes = NULL;
    topocad_shape_definition whole =
        tc_shape_defaults(d->kind == TOPOCAD_HOBJECT_INTERSECTION ? TOPOCAD_SHAPE_INTERSECTION
                          : d->kind == TOPOCAD_HOBJECT_DIFFERENCE ? TOPOCAD_SHAPE_DIFFERENCE
                                                                  : TOPOCAD_SHAPE_UNION);
    made->shape = d->operands[0]->shape;
    if (d->kind == TOPOCAD_HOBJECT_PARTITION)
        return TOPOCAD_OK;
    TC_NEW(arena, shapes, d->operand_count);
    for (int64_t i = 0; i < d->operand_count; i++)
        shapes[i] = d->operands[i]->shape;
    whole.operands = shapes;
    whole.operand_count = d->operand_count;
    whole.unit = made->shape->definition.unit;
    if (d->kind == TOPOCAD_HOBJECT_PLACED) {
        memcpy(whole.origin, d->origin, sizeof whole.origin);
        memcpy(whole.axis, d->axis, sizeof whole.axis);
        memcpy(whole.x_direction, d->x_direction, sizeof whole.x_direction);
        whole.scale = d->scale;
    }
    TC_TRY(tc_shape_create(arena, &whole, &made->shape));
    made->motion = made->shape->motion;
    return TOPOCAD_OK;
}

/* A blend reads the other operand on the overlap's boundary. */
static topocad_status prepare_blend(topocad_hobject *made)
{
    const topocad_hobject_definition *d = &made->definition;
    tc_arena *arena = &made->object.arena;
    const int sides =
        d->kind == TOPOCAD_HOBJECT_UNION ? 2 : d->kind != TOPOCAD_HOBJECT_INTERSECTION;
    for (int side = 0; side < sides; side++) {
        if (d->blend_distances[side] == 0 && d->far_weights[side] == 1)
            continue;
        if (!made->overlap)
            TC_TRY(tc_boundary_of_overlap(arena, made->parts[0]->shape, made->parts[1]->shape,
                                          &made->overlap));
        if (!made->overlap) {
            tc_warn(arena->ctx, "the operands of a Boolean do not meet, so nothing is blended");
            break;
        }
        TC_TRY(tc_hobject_close(arena, &made->parts[!side]));
    }
    return TOPOCAD_OK;
}

static topocad_status combine(topocad_hobject *made)
{
    topocad_hobject_definition *d = &made->definition;
    tc_arena *arena = &made->object.arena;
    const bool is_boolean = d->kind <= TOPOCAD_HOBJECT_PARTITION;
    d->shape = NULL;
    d->composition = NULL;
    TC_TRY(check_operands(arena->ctx, d));
    if (is_boolean)
        TC_TRY(check_blend(arena->ctx, d));
    if (d->kind == TOPOCAD_HOBJECT_JOIN)
        TC_TRY(tc_join_load(made));
    else
        TC_NEW_COPY(arena, d->operands, d->operands, d->operand_count);
    TC_NEW_COPY(arena, made->parts, d->operands, d->operand_count);
    made->palette = d->operands[0]->palette;
    for (int64_t i = 0; i < d->operand_count; i++) {
        TC_TRY(tc_hold(arena, d->operands[i]));
        made->depth = (int)tc_max(made->depth, d->operands[i]->depth + 1);
        made->primitives += d->operands[i]->primitives;
        made->is_serial |= d->operands[i]->is_serial;
    }
    TC_TRY(make_shape(made));
    return is_boolean ? prepare_blend(made) : TOPOCAD_OK;
}

topocad_status tc_hobject_close(tc_arena *owner, const topocad_hobject **hobject)
{
    const topocad_hobject *open = *hobject;
    const int32_t kind = open->definition.kind;
    const int64_t count = open->definition.operand_count;
    topocad_hobject *made = NULL;
    if (open->is_closed)
        return TOPOCAD_OK;
    TC_DERIVE_OBJECT(owner, made, open);
    tc_arena *arena = &made->object.arena;
    TC_TRY(tc_hold(arena, open));
    TC_NEW_COPY(arena, made->parts, open->parts, count);
    TC_NEW(arena, made->rims, count);
    for (int64_t i = 0; i < count; i++) {
        TC_TRY(tc_hobject_close(arena, &made->parts[i]));
        if (kind == TOPOCAD_HOBJECT_UNION || (kind == TOPOCAD_HOBJECT_JOIN && count > 1) ||
            (kind == TOPOCAD_HOBJECT_PARTITION && i == 1))
            TC_TRY(tc_boundary_of(arena, made->parts[i]->shape, &made->rims[i]));
    }
    made->is_closed = true;
    *hobject = made;
    return TOPOCAD_OK;
}

topocad_status topocad_hobject_create(topocad_context *context,
                                      const topocad_hobject_definition *definition,
                                      topocad_hobject **hobject)
{
    TC_REQUIRE(context, definition && hobject);
    TC_SCRATCH(scratch, context);
    topocad_hobject_definition d = defaults;
    const topocad_hobject *primitive = NULL;
    topocad_hobject *made = NULL;
    TC_LOAD(context, d, definition);
    TC_REQUIRE(context, d.kind >= 0 && d.kind <= TOPOCAD_HOBJECT_PLACED);
    if (d.kind == TOPOCAD_HOBJECT_PRIMITIVE) {
        TC_TRY(create_primitive(scratch, &d, &primitive));
    } else {
        TC_NEW_OBJECT(scratch, made);
        made->definition = d;
        TC_TRY(combine(made));
    }
    *hobject = tc_retain(made ? made : primitive);
    return TOPOCAD_OK;
}

topocad_status topocad_hobject_get_definition(topocad_context *context,
                                              const topocad_hobject *hobject,
                                              topocad_hobject_definition *definition)
{
    TC_REQUIRE(context, hobject && definition);
    TC_STORE(context, definition, hobject->definition);
    return TOPOCAD_OK;
}

topocad_status topocad_hobject_get_info(topocad_context *context, const topocad_hobject *hobject,
                                        topocad_hobject_info *info)
{
    TC_REQUIRE(context, hobject && info);
    topocad_hobject_info found = {.shape = hobject->shape,
                                  .palette = hobject->palette,
                                  .materials = hobject->palette->count,
                                  .primitives = hobject->primitives,
                                  .depth = hobject->depth,
                                  .unit = hobject->shape->definition.unit};
    memcpy(found.low, hobject->shape->box.low.at, sizeof found.low);
    memcpy(found.high, hobject->shape->box.high.at, sizeof found.high);
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

void topocad_hobject_free(topocad_hobject *hobject) { tc_release(hobject); }
