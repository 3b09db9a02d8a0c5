#include "boolean/sweep.h"

#include "core/abi.h"
#include "core/array.h"
#include "core/unit.h"

#include <inttypes.h>

topocad_shape_definition tc_shape_defaults(int32_t kind)
{
    return (topocad_shape_definition){.size = sizeof(topocad_shape_definition),
                                      .kind = kind,
                                      .axis = {0, 0, 1},
                                      .x_direction = {1, 0, 0},
                                      .scale = 1,
                                      .angle = 360,
                                      .segments = 48};
}

void topocad_shape_definition_init(topocad_shape_definition *definition, uint64_t size)
{
    const topocad_shape_definition defaults = tc_shape_defaults(TOPOCAD_SHAPE_BOX);
    tc_struct_init(definition, size, &defaults, sizeof defaults);
}

topocad_status tc_motion_load(topocad_context *ctx, const double origin[3], const double axis[3],
                              const double x_direction[3], double scale, tc_motion *motion)
{
    const tc_vec start = tc_xyz(origin[0], origin[1], origin[2]),
                 z = tc_xyz(axis[0], axis[1], axis[2]),
                 x = tc_xyz(x_direction[0], x_direction[1], x_direction[2]);
    if (!isfinite(tc_length(start) + tc_length(z) + tc_length(x)))
        return TC_FAIL(ctx, ARGUMENT, "the origin, the axis and the x direction must be finite");
    if (tc_length(z) == 0)
        return TC_FAIL(ctx, ARGUMENT, "the axis is zero; it must point somewhere");
    if (!(scale > 0 && isfinite(scale)))
        return TC_FAIL(ctx, ARGUMENT, "the scale is %g; it must be above 0", scale);
    *motion = (tc_motion){tc_frame_along(start, z, x), scale};
    return TOPOCAD_OK;
}

/* Packs the points, without immediate repeats. */
static topocad_status copy_path(tc_arena *arena, const topocad_array **path)
{
    topocad_array table, *copy = NULL;
    tc_points points = {0};
    TC_TRY(tc_table_load(arena->ctx, *path, 3, "path", &table));
    if (table.shape[0] > 1 << 16)
        return TC_FAIL(arena->ctx, LIMIT, "the path has over 65536 points; coarsen it");
    for (int64_t i = 0; i < table.shape[0]; i++) {
        const tc_vec point = tc_table_point(&table, i);
        if (!isfinite(tc_length(point)))
            return TC_FAIL(arena->ctx, DATA, "point %" PRId64 " of the path is not finite", i);
        if (points.count == 0 || !tc_same(point, points.at[points.count - 1]))
            TC_PUSH(arena, points, point);
    }
    if (points.count < 2)
        return TC_FAIL(arena->ctx, ARGUMENT, "the path needs two different points");
    TC_NEW(arena, copy, 1);
    topocad_array_init(copy, sizeof *copy, points.at, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){points.count, 3});
    *path = copy;
    return TOPOCAD_OK;
}

static topocad_status keep_handle(tc_arena *arena, const void *handle, const char *name)
{
    return handle ? tc_hold(arena, handle)
                  : TC_FAIL(arena->ctx, ARGUMENT, "the shape needs its %s", name);
}

/* Takes what the kind reads, and forgets the other pointers. */
static topocad_status keep_sources(tc_arena *arena, topocad_shape_definition *d)
{
    const topocad_shape_definition given = *d;
    d->profile = NULL, d->path = NULL, d->mesh = NULL, d->brep = NULL, d->operands = NULL,
    d->operand_count = 0;
    if (d->kind >= TOPOCAD_SHAPE_EXTRUSION && d->kind <= TOPOCAD_SHAPE_SHEET)
        TC_TRY(keep_handle(arena, d->profile = given.profile, "profile"));
    if (d->kind == TOPOCAD_SHAPE_SWEEP || d->kind == TOPOCAD_SHAPE_WIRE) {
        d->path = given.path;
        return d->path ? copy_path(arena, &d->path) : keep_handle(arena, NULL, "path");
    }
    if (d->kind == TOPOCAD_SHAPE_MESH)
        return keep_handle(arena, d->mesh = given.mesh, "mesh");
    if (d->kind == TOPOCAD_SHAPE_BREP)
        return keep_handle(arena, d->brep = given.brep, "B-rep");
    if (d->kind < TOPOCAD_SHAPE_UNION)
        return TOPOCAD_OK;
    if (!given.operands || given.operand_count < 1 || given.operand_count > TC_MAX_SHAPE_LEAVES)
        return TC_FAIL(arena->ctx, ARGUMENT, "a Boolean needs from 1 to 65536 operands");
    TC_NEW_COPY(arena, d->operands, given.operands, given.operand_count);
    for (; d->operand_count < given.operand_count; d->operand_count++)
        TC_TRY(keep_handle(arena, d->operands[d->operand_count], "operands"));
    return TOPOCAD_OK;
}

static topocad_status build_boolean(topocad_context *ctx, topocad_shape *shape)
{
    const topocad_shape_definition *d = &shape->definition;
    tc_box box = d->operands[0]->box;
    shape->dimension = d->operands[0]->dimension;
    for (int64_t i = 0; i < d->operand_count; i++) {
        const topocad_shape *operand = d->operands[i];
        if (operand->dimension < 3 && d->operand_count > 1)
            return TC_FAIL(
                ctx, ARGUMENT,
                "operand %" PRId64 " is no solid; combine sheets and wires in a merged set", i);
        shape->depth = (int)tc_max(shape->depth, operand->depth + 1);
        shape->leaves += operand->leaves;
        for (int axis = 0; d->kind == TOPOCAD_SHAPE_INTERSECTION && axis < 3; axis++) {
            box.low.at[axis] = tc_greatest(box.low.at[axis], operand->box.low.at[axis]);
            box.high.at[axis] = tc_greatest(
                box.low.at[axis], tc_least(box.high.at[axis], operand->box.high.at[axis]));
        }
        box = d->kind == TOPOCAD_SHAPE_UNION ? tc_box_union(box, operand->box) : box;
    }
    if (shape->depth > TC_MAX_SHAPE_DEPTH || shape->leaves > TC_MAX_SHAPE_LEAVES)
        return TC_FAIL(ctx, LIMIT,
                       "the shape is over 64 Booleans deep, or has over 65536 primitives");
    shape->box = tc_motion_box(&shape->motion, box);
    return TOPOCAD_OK;
}

static topocad_status refuse_crossing(topocad_context *ctx, const tc_operand *operand)
{
    TC_SCRATCH(scratch, ctx);
    bool *is_crossed = NULL;
    tc_soup soup;
    TC_TRY(tc_soup_build(scratch, operand->points.at, operand->facets.at, operand->facets.count,
                         &soup));
    TC_TRY(tc_mesh_crossings(scratch, &soup, &is_crossed));
    for (int64_t i = 0; i < soup.count; i++)
        if (is_crossed[i]) {
            const tc_vec place = soup.points[soup.triangles[i].at[0]];
            return TC_FAIL(
                ctx, GEOMETRY,
                "the sweep runs into itself near (%g, %g, %g); make it a union of shorter ones",
                place.x, place.y, place.z);
        }
    return TOPOCAD_OK;
}

static topocad_status build_primitive(tc_arena *arena, topocad_shape *shape)
{
    const topocad_shape_definition *d = &shape->definition;
    tc_sweep *sweep = NULL;
    shape->dimension = d->kind == TOPOCAD_SHAPE_WIRE                   ? 1
                       : d->kind == TOPOCAD_SHAPE_SHEET || d->is_sheet ? 2
                                                                       : 3;
    TC_NEW(arena, sweep, 1);
    TC_TRY(tc_sweep_create(arena, d, sweep));
    TC_TRY(tc_sweep_to_operand(arena, sweep, shape->dimension, &shape->operand));
    if (shape->operand.facets.count == 0)
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "the shape is too thin for its length to have facets; thicken it");
    tc_motion motion = shape->motion;
    if (sweep->legs.count == 1 &&
        tc_leg_is_ring(sweep->legs.at)) /* so that equal ones share facets */
        motion.frame = tc_frame_along(
            motion.frame.origin, d->kind == TOPOCAD_SHAPE_SPHERE ? tc_xyz(0, 0, 1) : motion.frame.z,
            tc_xyz(1, 0, 0));
    TC_TRY(tc_operand_move(arena, &shape->operand, &motion, &shape->operand));
    shape->sweep = sweep;
    shape->box =
        sweep->legs.count > 0 ? tc_box_empty() : tc_motion_box(&shape->motion, d->profile->bounds);
    for (int64_t i = 0; i < sweep->legs.count; i++)
        shape->box = tc_box_union(shape->box, tc_motion_box(&shape->motion, sweep->legs.at[i].box));
    return shape->dimension == 3 && sweep->legs.count > 2
               ? refuse_crossing(arena->ctx, &shape->operand)
               : TOPOCAD_OK;
}

static topocad_status build_faceted(tc_arena *arena, topocad_shape *shape)
{
    const topocad_shape_definition *d = &shape->definition;
    tc_operand *operand = &shape->operand;
    tc_motion motion = shape->motion;
    motion.scale *=
        tc_unit_millimetres(d->mesh ? d->mesh->unit : d->brep->unit) / tc_unit_millimetres(d->unit);
    TC_TRY(d->mesh ? tc_operand_of_mesh(arena, d->mesh, d->is_sheet ? 2 : 3, operand)
                   : tc_operand_of_brep(arena, d->brep, d->segments, operand));
    if (operand->facets.count == 0)
        return TC_FAIL(arena->ctx, DATA, "the shape has no facets");
    TC_TRY(tc_operand_move(arena, operand, &motion, operand));
    shape->dimension = operand->dimension;
    shape->box = tc_box_of(operand->points.at, operand->points.count);
    return shape->dimension < 3 ? TOPOCAD_OK
                                : tc_soup_build(arena, operand->points.at, operand->facets.at,
                                                operand->facets.count, &shape->soup);
}

topocad_status tc_shape_create(tc_arena *owner, const topocad_shape_definition *definition,
                               const topocad_shape **shape)
{
    topocad_context *ctx = owner->ctx;
    const topocad_shape_definition *d = definition;
    topocad_shape *made = NULL;
    if (d->kind < 0 || d->kind > TOPOCAD_SHAPE_DIFFERENCE || !topocad_unit_get_symbol(d->unit))
        return TC_FAIL(ctx, ARGUMENT, "there is no shape of kind %d and unit %d", d->kind, d->unit);
    if (d->segments < 8 || d->segments > 4096)
        return TC_FAIL(ctx, ARGUMENT, "the segments are %d; a turn takes from 8 to 4096",
                       d->segments);
    TC_NEW_OBJECT(owner, made);
    made->definition = *d;
    made->leaves = tc_shape_is_leaf(made);
    tc_arena *arena = &made->object.arena;
    TC_TRY(tc_motion_load(ctx, d->origin, d->axis, d->x_direction, d->scale, &made->motion));
    made->is_moved = !tc_motion_is_identity(&made->motion);
    TC_TRY(keep_sources(arena, &made->definition));
    TC_TRY(d->kind <= TOPOCAD_SHAPE_WIRE ? build_primitive(arena, made)
           : tc_shape_is_leaf(made)      ? build_faceted(arena, made)
                                         : build_boolean(ctx, made));
    if (!(tc_box_diagonal(made->box) < 1e30))
        return TC_FAIL(ctx, LIMIT, "the shape is over 1e30 across; rescale it");
    *shape = made;
    return TOPOCAD_OK;
}

topocad_status topocad_shape_create(topocad_context *context,
                                    const topocad_shape_definition *definition,
                                    topocad_shape **shape)
{
    TC_REQUIRE(context, definition && shape);
    TC_SCRATCH(scratch, context);
    topocad_shape_definition chosen = tc_shape_defaults(TOPOCAD_SHAPE_BOX);
    const topocad_shape *made = NULL;
    TC_LOAD(context, chosen, definition);
    TC_TRY(tc_shape_create(scratch, &chosen, &made));
    *shape = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_shape_get_definition(topocad_context *context, const topocad_shape *shape,
                                            topocad_shape_definition *definition)
{
    TC_REQUIRE(context, shape && definition);
    TC_STORE(context, definition, shape->definition);
    return TOPOCAD_OK;
}

topocad_status topocad_shape_get_info(topocad_context *context, const topocad_shape *shape,
                                      topocad_shape_info *info)
{
    TC_REQUIRE(context, shape && info);
    topocad_shape_info found = {.dimension = shape->dimension, .unit = shape->definition.unit};
    memcpy(found.low, shape->box.low.at, sizeof found.low);
    memcpy(found.high, shape->box.high.at, sizeof found.high);
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

void topocad_shape_free(topocad_shape *shape) { tc_release(shape); }
