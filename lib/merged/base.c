/* The base feature: a solid, and the mid-surface that is its abstract model. */
#include "merged/part.h"

#include "core/abi.h"

#include <string.h>

static const topocad_part_base defaults = {
    .size = sizeof defaults, .name = "base", .thickness = NAN, .segments = 48};

void topocad_part_base_init(topocad_part_base *base, uint64_t size)
{
    tc_struct_init(base, size, &defaults, sizeof defaults);
}

static topocad_status check_base(topocad_context *ctx, const topocad_part_base *d)
{
    const bool is_thin = d->sheet || d->mid_surface_count > 0;
    if (!d->solid == !d->sheet || (d->sheet && d->mid_surface_count != 0))
        return TC_FAIL(ctx, ARGUMENT,
                       "a base needs either a solid, perhaps with its mid-surface, or a sheet");
    if (d->mid_surface_count < 0 || (d->mid_surface_count > 0 && !d->mid_surface))
        return TC_FAIL(ctx, ARGUMENT, "the mid-surface's count does not fit its list of sheets");
    if (is_thin && !(d->thickness > 0 && isfinite(d->thickness)))
        return TC_FAIL(ctx, ARGUMENT, "with a sheet or a mid-surface it needs a thickness above 0");
    if (d->segments < 8 || d->segments > 4096)
        return TC_FAIL(ctx, ARGUMENT, "segments is %d; it must be from 8 to 4096", d->segments);
    return TOPOCAD_OK;
}

static topocad_status add_shape(tc_part_feature *f, const topocad_shape *shape)
{
    tc_arena *arena = &f->object.arena;
    const bool is_solid = f->shapes.count == 0;
    tc_feature_shape own = {.model = tc_model_defaults(is_solid ? TOPOCAD_PART_ROLE_SOLID
                                                                : TOPOCAD_PART_ROLE_ABSTRACT)};
    if (is_solid && shape->dimension != 3)
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "its solid is an open sheet or a wire; close it, or thicken it as a sheet");
    if (!is_solid && (!shape || shape->dimension != 2 ||
                      shape->definition.unit != tc_feature_solid(f)->definition.unit))
        return TC_FAIL(arena->ctx, ARGUMENT,
                       "its mid-surface must be made of sheets in the unit of its solid");
    own.model.shape = shape;
    own.model.thickness = f->base->thickness;
    TC_PUSH(arena, f->shapes, own);
    return tc_hold(arena, shape);
}

static topocad_status add_thickened(tc_part_feature *f)
{
    TC_SCRATCH(scratch, f->object.arena.ctx);
    topocad_brep *breps[2] = {0};
    TC_TRY(tc_hold(&f->object.arena, f->base->sheet));
    TC_TRY(topocad_sheet_thicken(scratch->ctx, f->base->sheet, f->base->thickness, f->base->side,
                                 &breps[0], &breps[1]));
    const topocad_status first = tc_adopt(scratch, breps[0]), second = tc_adopt(scratch, breps[1]);
    TC_TRY(first != TOPOCAD_OK ? first : second);
    for (int i = 0; i < 2; i++) {
        topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_BREP);
        const topocad_shape *shape = NULL;
        d.brep = breps[i];
        d.unit = breps[i]->unit;
        d.segments = f->base->segments;

        TC_TRY(tc_shape_create(scratch, &d, &shape));
        TC_TRY(add_shape(f, shape));
    }
    return TOPOCAD_OK;
}

static topocad_status build(tc_part_feature *f, const topocad_part_base *definition)
{
    tc_arena *arena = &f->object.arena;
    topocad_part_base *d = NULL;
    TC_TRY(check_base(arena->ctx, definition));
    TC_NEW_COPY(arena, d, definition, 1);
    TC_NEW_COPY(arena, d->name, d->name, (int64_t)strlen(d->name) + 1);
    d->mid_surface = NULL;
    if (d->mid_surface_count > 0)
        TC_NEW_COPY(arena, d->mid_surface, definition->mid_surface, d->mid_surface_count);
    f->id = TC_BASE_ID;
    f->base = d;
    f->definition = tc_feature_defaults();
    f->definition.name = d->name;
    f->definition.type = "base";
    if (d->sheet)
        return add_thickened(f);
    TC_TRY(add_shape(f, d->solid));
    for (int64_t i = 0; i < d->mid_surface_count; i++)
        TC_TRY(add_shape(f, d->mid_surface[i]));
    return TOPOCAD_OK;
}

topocad_status tc_base_create(tc_arena *owner, const topocad_part_base *definition,
                              tc_part_feature **base)
{
    topocad_part_base ours = defaults;
    TC_LOAD(owner->ctx, ours, definition);
    TC_TRY(tc_check_name(owner->ctx, ours.name, "the base"));
    TC_NEW_OBJECT(owner, *base);
    return tc_blame_feature(owner->ctx, ours.name, build(*base, &ours));
}
