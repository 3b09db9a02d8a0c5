/* Lofting walls through sections. Height is linear in a wall's v, so every level cut of a wall is a
 * plain blend of its rows, and the walls are apart if those cuts are. */
#include "core/abi.h"
#include "core/containers.h"
#include "core/context.h"
#include "fit/curve.h"
#include "fit/stack.h"
#include "geom/numeric.h"
#include "shape/walls.h"

enum { DEGREE = 3, CUTS_PER_GAP = 4, MAX_HALVINGS = 3 };

static const topocad_loft_options default_options = {
    .size = sizeof default_options, .tolerance = NAN, .volume = NAN};

void topocad_loft_options_init(topocad_loft_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    const topocad_contours *contours;
    tc_stack stack;
    tc_fit_limits limits;
    tc_curve *curves; /* for each ribbon, one in each section */
    double deviation;
    double offset;
} lofter;

static double height_of(const lofter *l, int64_t level)
{
    return l->contours->sections.at[l->stack.sections.first + level].height;
}

/* The harmonic mean of the slopes on either side never overshoots (Fritsch and Butland, "A Method
 * for Constructing Local Monotone Piecewise Cubic Interpolants"), so walls stay in the domain. */
static tc_vec slope_at(const lofter *l, const tc_curve *rows, int64_t level, int64_t i)
{
    const int64_t below = tc_max(level - 1, 0),
                  above = tc_min(level + 1, l->stack.sections.count - 1);
    tc_vec slopes[2], slope = {{0}};
    for (int side = 0; side < 2; side++) {
        int64_t from = side ? above - 1 : below;
        slopes[side] = tc_scale(tc_sub(rows[from + 1].points[i], rows[from].points[i]),
                                1 / (height_of(l, from + 1) - height_of(l, from)));
    }
    for (int axis = 0; axis < 2; axis++)
        if (slopes[0].at[axis] * slopes[1].at[axis] > 0)
            slope.at[axis] = 2 / (1 / slopes[0].at[axis] + 1 / slopes[1].at[axis]);
    return slope;
}

/* Cubic Hermite pieces, written as one spline with double knots. */
static topocad_status skin(tc_arena *arena, const lofter *l, const tc_curve *rows, tc_patch *wall)
{
    const int64_t last = l->stack.sections.count - 1;
    *wall = (tc_patch){.u = rows->basis, .v = {DEGREE, 2 * last + 2, NULL}};
    TC_NEW_RAW(arena, wall->v.knots, wall->v.count + DEGREE + 1);
    TC_NEW_RAW(arena, wall->points, wall->u.count * wall->v.count);
    for (int64_t k = 0; k < wall->v.count + DEGREE + 1; k++)
        wall->v.knots[k] = height_of(l, tc_min(tc_max(k / 2 - 1, 0), last));
    for (int64_t j = 0; j < wall->v.count; j++) {
        const int64_t level = j / 2,
                      toward = tc_min(tc_max(j % 2 ? level + 1 : level - 1, 0), last);
        const double rise = (height_of(l, toward) - height_of(l, level)) / DEGREE;
        for (int64_t i = 0; i < wall->u.count; i++)
            tc_patch_row(wall, j).points[i] =
                tc_lift(tc_add_scaled(rows[level].points[i], slope_at(l, rows, level, i), rise),
                        l->contours->axis, height_of(l, level) + rise);
    }
    return TOPOCAD_OK;
}

static topocad_status raise_wall(tc_arena *arena, const lofter *l, int64_t ribbon, tc_patch *wall)
{
    const int64_t levels = l->stack.sections.count;
    tc_curve *rows = NULL;
    TC_NEW_RAW(arena, rows, levels);
    for (int64_t level = 0; level < levels; level++) {
        const tc_curve *fitted = &l->curves[ribbon * levels + level];
        TC_TRY(tc_curve_copy(arena, fitted, &rows[level]));
        tc_curve_push(fitted, l->offset, l->limits, &rows[level]);
    }
    return skin(arena, l, rows, wall);
}

static topocad_status build(tc_arena *owner, const lofter *l, topocad_brep **brep)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_walls *walls = NULL;
    TC_NEW_OBJECT(owner, *brep);
    TC_NEW(scratch, walls, l->contours->sections.at[l->stack.sections.first].loops.count);
    tc_arena *arena = &(*brep)->object.arena;
    for (int64_t i = 0; i < l->stack.ribbons.count; i++) {
        tc_patch wall;
        TC_TRY(raise_wall(arena, l, i, &wall));
        TC_TRY(tc_walls_add(arena, &walls[l->stack.ribbons.at[i].loop], wall));
    }
    (*brep)->unit = l->contours->unit;
    (*brep)->max_deviation = l->deviation + fabs(l->offset);
    return tc_brep_add_walled_solids(*brep, l->contours, l->stack.sections.first, walls);
}

static topocad_status match_volume(topocad_context *ctx, lofter *l, double volume)
{
    const double cell = l->limits.cell;
    tc_root root = {.low = -cell,
                    .high = cell,
                    .slope = -volume / cell,
                    .tolerance = 1e-7 * volume,
                    .resolution = 1e-9 * cell};
    double lack = 0;
    do {
        TC_SCRATCH(scratch, ctx);
        topocad_brep *trial = NULL;
        l->offset = root.x;
        TC_TRY(build(scratch, l, &trial));
        TC_TRY(tc_brep_volume(scratch->ctx, trial, &lack));
        lack = volume - lack;
    } while (tc_root_step(&root, lack));
    if (fabs(lack) > 1e-3 * volume)
        return TC_FAIL(ctx, GEOMETRY,
                       "the loft holds %g instead of %g, as the shape does not end flat along %c; "
                       "try another axis, or make the solid without lofting",
                       volume - lack, volume, 'x' + l->contours->axis);
    return TOPOCAD_OK;
}

static topocad_status check_cut(topocad_context *ctx, const lofter *l, const tc_patch *walls,
                                double height)
{
    TC_SCRATCH(scratch, ctx);
    tc_strand *cuts = NULL;
    tc_crossings crossings = {0};
    TC_NEW(scratch, cuts, l->stack.ribbons.count);
    for (int64_t w = 0; w < l->stack.ribbons.count; w++) {
        tc_weights weights = tc_basis_weights(&walls[w].v, height);
        cuts[w].curve.basis = walls[w].u;
        TC_NEW(scratch, cuts[w].curve.points, walls[w].u.count);
        for (int64_t i = 0; i < walls[w].u.count; i++)
            for (int j = 0; j <= DEGREE; j++) {
                tc_vec point = tc_project(tc_patch_row(&walls[w], weights.first + j).points[i],
                                          l->contours->axis);
                cuts[w].curve.points[i] =
                    tc_add_scaled(cuts[w].curve.points[i], point, weights.value[j]);
            }
    }
    TC_TRY(tc_find_crossings(scratch, cuts, l->stack.ribbons.count,
                             tc_contours_clearance(l->contours), &crossings));
    if (crossings.count == 0)
        return TOPOCAD_OK;
    tc_vec place = tc_lift(crossings.at[0].place, l->contours->axis, height);
    return TC_FAIL(ctx, GEOMETRY,
                   "the lofted walls would cross near (%g, %g, %g), where the sections change too "
                   "fast; try another axis, or make the solid without lofting",
                   place.x, place.y, place.z);
}

static topocad_status check_walls(topocad_context *ctx, const lofter *l)
{
    TC_SCRATCH(scratch, ctx);
    const int64_t last = l->stack.sections.count - 1;
    tc_patch *walls = NULL;
    TC_NEW_RAW(scratch, walls, l->stack.ribbons.count);
    for (int64_t i = 0; i < l->stack.ribbons.count; i++)
        TC_TRY(raise_wall(scratch, l, i, &walls[i]));
    for (int64_t cut = 0; cut <= last * CUTS_PER_GAP; cut++) {
        const int64_t level = cut / CUTS_PER_GAP;
        const double gap = height_of(l, tc_min(level + 1, last)) - height_of(l, level);
        TC_TRY(check_cut(ctx, l, walls,
                         height_of(l, level) + gap * (double)(cut % CUTS_PER_GAP) / CUTS_PER_GAP));
    }
    return TOPOCAD_OK;
}

static topocad_status attempt(tc_arena *scratch, lofter *l, double volume)
{
    const int64_t levels = l->stack.sections.count, ribbons = l->stack.ribbons.count;
    l->deviation = l->offset = 0;
    for (int64_t i = 0; i < ribbons; i++) {
        double deviation = 0;
        TC_TRY(tc_progress(scratch->ctx, "lofting", (double)i / (double)ribbons));
        TC_TRY(tc_fit_curves(scratch, l->stack.ribbons.at[i].polylines, levels, l->limits,
                             l->curves + i * levels, &deviation));
        if (deviation > l->limits.tolerance)
            return TC_FAIL(scratch->ctx, GEOMETRY,
                           "no smooth wall fits the sections within %g; raise the tolerance",
                           l->limits.tolerance);
        l->deviation = tc_greatest(l->deviation, deviation);
    }
    if (!isnan(volume))
        TC_TRY(match_volume(scratch->ctx, l, volume));
    return check_walls(scratch->ctx, l);
}

topocad_status topocad_contours_loft(topocad_context *context, const topocad_contours *contours,
                                     const topocad_loft_options *options, topocad_brep **brep)
{
    TC_REQUIRE(context, contours && brep);
    TC_SCRATCH(scratch, context);
    topocad_loft_options chosen = default_options;
    lofter l = {.contours = contours};
    topocad_brep *made = NULL;
    TC_LOAD(context, chosen, options);
    TC_REQUIRE(context, isnan(chosen.volume) || (chosen.volume > 0 && isfinite(chosen.volume)));
    TC_TRY(tc_fit_limits_of(context, contours, chosen.tolerance, &l.limits));
    TC_TRY(tc_stack_build(scratch, contours, &l.stack));
    TC_NEW_RAW(scratch, l.curves, l.stack.ribbons.count * l.stack.sections.count);
    topocad_status status = attempt(scratch, &l, chosen.volume);
    for (int halving = 0; status == TOPOCAD_ERROR_GEOMETRY && halving < MAX_HALVINGS; halving++) {
        l.limits.tolerance /= 2;
        status = attempt(scratch, &l, chosen.volume);
    }
    TC_TRY(status);
    TC_TRY(build(scratch, &l, &made));
    *brep = tc_retain(made);
    return TOPOCAD_OK;
}
