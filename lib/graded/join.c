/* The join (Eq. 15, 17 and 18): a set of parts that do not overlap. */
#include "graded/hobject.h"

typedef TC_LIST(const topocad_hobject *) part_list;

/* With room to spare, so that a point on a shared face does not count. */
static bool is_well_inside(const topocad_shape *shape, tc_vec point, double margin)
{
    bool is_inside = true;
    for (int corner = 0; is_inside && corner < 8; corner++)
        is_inside =
            tc_shape_holds(shape, tc_add_scaled(point,
                                                tc_xyz(corner & 1 ? 1 : -1, corner & 2 ? 0.9 : -0.9,
                                                       corner & 4 ? 0.8 : -0.8),
                                                margin));
    return is_inside;
}

/* The facets of curved faces that only touch may still cross, so the true shapes decide, at some
 * depths behind a triangle's side. */
static bool finds_overlap(const tc_arrangement *a, int64_t side, const topocad_shape *first,
                          const topocad_shape *second, tc_vec *place)
{
    const tc_vec centre = tc_arranged_centre(a, side / 2);
    const tc_vec inwards =
        tc_scale(tc_unit(tc_arranged_normal(a, side / 2)), side % 2 == TC_FRONT ? 1 : -1);
    for (int step = 0; step < 7; step++) {
        *place = tc_add_scaled(centre, inwards, ldexp(3 * a->snap, 2 * step));
        if (is_well_inside(first, *place, a->snap) && is_well_inside(second, *place, a->snap))
            return true;
    }
    return false;
}

static topocad_status refuse_overlap(topocad_context *ctx, const topocad_hobject *const *parts,
                                     int64_t count)
{
    TC_SCRATCH(scratch, ctx);
    tc_operands leaves = {0};
    tc_indices part_of = {0}, firsts = {0};
    tc_arrangement a;
    int64_t(*holders)[2] = NULL; /* the first two parts in each region, counted from 1 */
    for (int64_t part = 0; part < count; part++) {
        TC_PUSH(scratch, firsts, leaves.count);
        TC_TRY(tc_shape_list_operands(scratch, parts[part]->shape, &leaves));
        while (part_of.count < leaves.count)
            TC_PUSH(scratch, part_of, part);
    }
    TC_TRY(tc_arrange(scratch, leaves.at, leaves.count, &a));
    TC_NEW(scratch, holders, a.region_count);
    for (int64_t region = 0; region < a.region_count; region++)
        for (int32_t i = 0; part_of.at && i < a.solids[region].count && !holders[region][1]; i++) {
            const int64_t part = part_of.at[a.solids[region].at[i]];
            if (holders[region][0] != part + 1 &&
                tc_shape_selects(parts[part]->shape, firsts.at[part], a.solids[region]))
                holders[region][holders[region][0] != 0] = part + 1;
        }
    for (int64_t side = 0; side < 2 * a.triangles.count; side++) {
        const int64_t *pair = holders[a.regions[side]];
        tc_vec at;
        if (pair[1] &&
            finds_overlap(&a, side, parts[pair[0] - 1]->shape, parts[pair[1] - 1]->shape, &at))
            return TC_FAIL(ctx, GEOMETRY,
                           "its operands %d and %d overlap at (%g, %g, %g); subtract one from the "
                           "other, or take their union",
                           (int)pair[0] - 1, (int)pair[1] - 1, at.x, at.y, at.z);
    }
    return TOPOCAD_OK;
}

static bool have_equal_material(const topocad_hobject *a, const topocad_hobject *b)
{
    return a->definition.composition && b->definition.composition &&
           tc_compositions_equal(a->definition.composition, b->definition.composition);
}

/* Makes one primitive of a part and all later ones like it, and strikes those out. */
static topocad_status merge_equals(tc_arena *arena, part_list *parts, int64_t index)
{
    TC_SCRATCH(scratch, arena->ctx);
    const topocad_hobject *first = parts->at[index];
    TC_LIST(const topocad_shape *) shapes = {0};
    int64_t kept = index + 1;
    TC_PUSH(scratch, shapes, first->shape);
    for (int64_t i = index + 1; i < parts->count; i++)
        if (have_equal_material(first, parts->at[i]))
            TC_PUSH(scratch, shapes, parts->at[i]->shape);
        else
            parts->at[kept++] = parts->at[i];
    parts->count = kept;
    if (shapes.count == 1)
        return TOPOCAD_OK;
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_UNION);
    const topocad_shape *whole = NULL;
    d.unit = first->shape->definition.unit;
    d.operands = shapes.at;
    d.operand_count = shapes.count;
    TC_TRY(tc_shape_create(scratch, &d, &whole));
    return tc_primitive_create(arena, whole, first->definition.composition, &parts->at[index]);
}

topocad_status tc_join_load(topocad_hobject *made)
{
    topocad_hobject_definition *d = &made->definition;
    tc_arena *arena = &made->object.arena;
    part_list parts = {0};
    if (d->operand_count > 1)
        TC_TRY(refuse_overlap(arena->ctx, d->operands, d->operand_count));
    for (int64_t i = 0; i < d->operand_count; i++) {
        const topocad_hobject_definition *own = &d->operands[i]->definition;
        const bool is_join = own->kind == TOPOCAD_HOBJECT_JOIN;
        for (int64_t j = 0; j < (is_join ? own->operand_count : 1); j++)
            TC_PUSH(arena, parts, is_join ? own->operands[j] : d->operands[i]);
    }
    for (int64_t i = 0; i < parts.count; i++)
        TC_TRY(merge_equals(arena, &parts, i));
    d->operands = parts.at;
    d->operand_count = parts.count;
    return TOPOCAD_OK;
}
