/* Bands as solids: the object's own facets, cut exactly by the surfaces between the bands. */
#include "core/abi.h"
#include "graded/interfaces.h"

enum { SOLID, SHEET, NO_BAND = -1 };

static const topocad_band_options defaults = {sizeof defaults, 4, NAN};

void topocad_band_options_init(topocad_band_options *options, uint64_t size)
{
    tc_struct_init(options, size, &defaults, sizeof defaults);
}

typedef struct {
    tc_interfaces found;
    tc_operand operands[2];
    tc_arrangement a;
    int32_t *labels; /* of each region */
} cutter;

static topocad_status arrange(tc_arena *arena, const topocad_mesh *surface, cutter *c)
{
    tc_interfaces *found = &c->found;
    tc_operand *sheet = &c->operands[SHEET];
    /* Taken for a sheet first, it need not be manifold. */
    TC_TRY(tc_operand_of_mesh(arena, surface, 2, &c->operands[SOLID]));
    c->operands[SOLID].dimension = 3;
    *sheet = (tc_operand){.dimension = 2, .points = found->points};
    TC_RESERVE(arena, sheet->surfaces, found->triangles.count);
    for (int64_t i = 0; i < found->triangles.count; i++) {
        const int32_t *at = found->triangles.at[i].at;
        const tc_vec *p = found->points.at;
        TC_TRY(tc_operand_add_triangle(arena, sheet, found->triangles.at[i], i));
        TC_PUSH(
            arena, sheet->surfaces,
            tc_surface_plane(p[at[0]], tc_unit(tc_triangle_normal(p[at[0]], p[at[1]], p[at[2]]))));
    }
    return tc_arrange(arena, c->operands, found->triangles.count > 0 ? 2 : 1, &c->a);
}

/* A region that no surface bounds is all of one band. */
static topocad_status label_by_sample(cutter *c, int32_t region, int64_t side)
{
    tc_interfaces *found = &c->found;
    const tc_vec at = tc_add_scaled(tc_arranged_centre(&c->a, side / 2),
                                    tc_unit(tc_arranged_normal(&c->a, side / 2)),
                                    (side % 2 == TC_FRONT ? 100 : -100) * c->a.snap);
    double fractions[TC_MAX_MATERIALS];
    topocad_array point;
    topocad_array_init(&point, sizeof point, at.at, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){1, 3});
    TC_TRY(topocad_hobject_evaluate(found->arena->ctx, found->hobject, &point,
                                    TOPOCAD_OUTSIDE_CONTINUED, TC_MAX_MATERIALS, fractions));
    TC_TRY(tc_band_of(found, fractions, &c->labels[region]));
    tc_band *band = &found->bands.at[c->labels[region]];
    if (band->nodes == 0)
        memcpy(band->sums, fractions, (size_t)found->hobject->palette->count * sizeof *fractions);
    return TOPOCAD_OK;
}

/* The band that a side of a triangle faces. One with no node inside the object is a mere skin, such
 * as where a layer ends just on the surface, and gives way to its neighbour. */
static int32_t band_at(const cutter *c, int64_t side)
{
    TC_EACH_OWNER (owner, c->a.triangle_owners, side / 2) {
        if (owner->operand != SHEET)
            continue;
        const bool is_flipped = tc_dot(tc_arranged_normal(&c->a, side / 2),
                                       tc_owner_surface(&c->a, *owner)->frame.z) < 0;
        const int32_t *pair = c->found.sides.at[owner->carrier].at;
        const int own = (int)(side % 2) ^ is_flipped;
        return c->found.bands.at[pair[own]].nodes > 0    ? pair[own]
               : c->found.bands.at[pair[!own]].nodes > 0 ? pair[!own]
                                                         : NO_BAND;
    }
    return NO_BAND;
}

/* Each region goes by its largest triangle between bands, as a sliver's normal may be noise. */
static topocad_status label_regions(tc_arena *arena, cutter *c)
{
    const tc_arrangement *a = &c->a;
    struct {
        int64_t side;
        double area;
        bool has_band;
    } *best = NULL;
    TC_NEW(arena, best, a->region_count);
    TC_NEW(arena, c->labels, a->region_count);
    for (int64_t side = 0; side < 2 * a->triangles.count; side++) {
        const int32_t region = a->regions[side];
        const double area = tc_length(tc_arranged_normal(a, side / 2));
        const bool has_band = band_at(c, side) != NO_BAND;
        if (has_band != best[region].has_band ? has_band : area >= best[region].area)
            best[region].side = side, best[region].area = area, best[region].has_band = has_band;
    }
    for (int32_t region = 0; region < a->region_count; region++) {
        c->labels[region] = a->solids[region].count > 0 ? band_at(c, best[region].side) : NO_BAND;
        if (a->solids[region].count > 0 && c->labels[region] == NO_BAND)
            TC_TRY(label_by_sample(c, region, best[region].side));
    }
    return TOPOCAD_OK;
}

static topocad_status sort_triangles(tc_arena *arena, const cutter *c, tc_triangles **bodies)
{
    TC_NEW(arena, *bodies, c->found.bands.count);
    for (int64_t side = 0; side < 2 * c->a.triangles.count; side++) {
        const int32_t band = c->labels[c->a.regions[side]], *at = c->a.triangles.at[side / 2].at;
        if (band != NO_BAND && band != c->labels[c->a.regions[side ^ 1]])
            TC_PUSH(arena, (*bodies)[band],
                    side % 2 == TC_BACK ? tc_corners(at[0], at[1], at[2])
                                        : tc_corners(at[0], at[2], at[1]));
    }
    return TOPOCAD_OK;
}

/* By falling share of the first material, then of the second, and so on. */
static topocad_status order_bands(tc_arena *arena, const tc_interfaces *found,
                                  const tc_triangles *bodies, tc_indices *order)
{
    const tc_band *bands = found->bands.at;
    for (int64_t band = 0; band < found->bands.count; band++) {
        int64_t place = order->count;
        if (bodies[band].count == 0)
            continue;
        TC_PUSH(arena, *order, band);
        for (; place > 0 &&
               memcmp(bands[order->at[place - 1]].steps, bands[band].steps, TC_MAX_MATERIALS) < 0;
             place--)
            order->at[place] = order->at[place - 1];
        order->at[place] = band;
    }
    return TOPOCAD_OK;
}

static void find_mean(const tc_interfaces *found, const tc_band *band, double *fractions)
{
    for (int m = 0; m < found->hobject->palette->count; m++)
        fractions[m] = band->sums[m] / (double)tc_max(band->nodes, 1);
}

static topocad_status cut(tc_arena *arena, double spacing, cutter *c)
{
    topocad_mesh *surface = NULL;
    TC_TRY(topocad_shape_to_mesh(arena->ctx, c->found.hobject->shape, &surface));
    TC_TRY(tc_adopt(arena, surface));
    TC_TRY(tc_hobject_close(arena, &c->found.hobject));
    if (isnan(spacing))
        spacing = tc_spacing_for(tc_box_of(surface->vertices.at, surface->vertices.count), 1e5);
    TC_TRY(tc_find_interfaces(&c->found, surface, spacing));
    TC_TRY(arrange(arena, surface, c));
    return label_regions(arena, c);
}

topocad_status topocad_hobject_to_bands(topocad_context *context, const topocad_hobject *hobject,
                                        const topocad_band_options *options, int64_t capacity,
                                        topocad_mesh **meshes, double *fractions, int64_t *count)
{
    TC_REQUIRE(context, hobject && meshes && fractions && count);
    TC_SCRATCH(scratch, context);
    topocad_band_options o = defaults;
    tc_triangles *bodies = NULL;
    tc_indices order = {0};
    topocad_mesh **made = NULL;
    TC_LOAD(context, o, options);
    if (o.steps < 1 || o.steps > UINT8_MAX || o.spacing <= 0 || isinf(o.spacing))
        return TC_FAIL(context, ARGUMENT, "bands need from 1 to 255 steps, and a spacing above 0");
    cutter c = {.found = {scratch, hobject, .steps = (int)o.steps}};
    TC_TRY(cut(scratch, o.spacing, &c));
    TC_TRY(sort_triangles(scratch, &c, &bodies));
    TC_TRY(order_bands(scratch, &c.found, bodies, &order));
    TC_TRY(tc_check_capacity(context, capacity, order.count));
    TC_NEW(scratch, made, order.count);
    for (int64_t i = 0; i < order.count; i++)
        TC_TRY(tc_mesh_gather(scratch, hobject->shape->definition.unit, &c.a.points,
                              &bodies[order.at[i]], &made[i]));
    for (int64_t i = 0; i < order.count; i++) {
        meshes[i] = tc_retain(made[i]);
        find_mean(&c.found, &c.found.bands.at[order.at[i]],
                  fractions + i * hobject->palette->count);
    }
    *count = order.count;
    return TOPOCAD_OK;
}
