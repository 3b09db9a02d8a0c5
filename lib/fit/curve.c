/* Least squares with parameter correction (Hoschek, "Intrinsic Parametrization for
 * Approximation"), adding knots only where the tolerance needs them. */
#include "fit/curve.h"

#include "core/abi.h"
#include "core/containers.h"
#include "geom/numeric.h"

#include <string.h>

enum { DEGREE = 3, SAMPLES_PER_SPAN = 6, CORRECTIONS = 6, MAX_ROUNDS = 60 };

typedef struct {
    tc_vec point;
    double u, weight;
} sample;
typedef TC_LIST(sample) samples;

typedef struct {
    const tc_curve *polyline;
    double *parameters; /* of its points: length along it, scaled to the common range */
    tc_soup soup;
} target;

typedef struct {
    tc_fit_limits limits;
    bool is_closed;
    tc_reals breaks;
    double *errors; /* of each span, over all targets */
} fitter;

topocad_status tc_fit_limits_of(topocad_context *ctx, const topocad_contours *contours,
                                double tolerance, tc_fit_limits *limits)
{
    TC_TRY(tc_check_tolerance(ctx, tolerance));
    *limits = (tc_fit_limits){isnan(tolerance) ? contours->cell / 4 : tolerance, contours->cell,
                              contours->bounds};
    return TOPOCAD_OK;
}

double tc_span_distance(const tc_curve *curve, int64_t span, const tc_soup *soup, double step)
{
    tc_vec bezier[TC_MAX_DEGREE + 1];
    tc_curve_bezier(curve, span, bezier);
    const int count =
        (int)tc_clamp(tc_polyline_length(bezier, curve->basis.degree + 1) / step, 8, 1 << 20);
    double farthest = 0;
    for (int i = 0; i <= count; i++) {
        double u = curve->basis.knots[span] + tc_span_width(&curve->basis, span) * i / count;
        farthest = tc_greatest(
            farthest, tc_soup_nearest(soup, tc_curve_at(curve, u, NULL), INFINITY).distance);
    }
    return farthest;
}

/* Staying a little inside the bounds keeps a curve from grazing the lines that lie on them. */
static tc_vec keep_inside(tc_vec point, tc_fit_limits limits)
{
    tc_box inner = tc_box_padded(limits.bounds, -tc_least(limits.cell / 50, limits.tolerance / 4));
    return tc_project(tc_box_nearest(&inner, point), TOPOCAD_AXIS_Z);
}

void tc_curve_push(const tc_curve *curve, double distance, tc_fit_limits limits, tc_curve *moved)
{
    const tc_vec *points = curve->points;
    const int64_t last = curve->basis.count - 1;
    const bool is_closed = tc_curve_is_closed(curve);
    for (int64_t i = 0; i <= last; i++) {
        /* The three points at a seam move as one, which keeps it smooth. */
        bool is_seam = is_closed && (i <= 1 || i >= last - 1);
        moved->points[i] = points[i];
        if (!is_seam && (i == 0 || i == last))
            continue;
        tc_vec along = tc_unit(is_seam ? tc_sub(points[1], points[last - 1])
                                       : tc_sub(points[i + 1], points[i - 1]));
        moved->points[i] =
            keep_inside(tc_add_scaled(points[i], tc_xyz(along.y, -along.x, 0), distance), limits);
    }
}

static topocad_status match_area(tc_arena *scratch, const tc_curve *polyline, tc_fit_limits limits,
                                 tc_curve *curve, bool *is_matched)
{
    const tc_vec centre = tc_curve_start(polyline);
    const double area = tc_curve_area(polyline, centre).z,
                 length = tc_polyline_length(polyline->points, polyline->basis.count);
    tc_root root = {.low = -limits.tolerance,
                    .high = limits.tolerance,
                    .slope = -length,
                    .tolerance = 1e-9 * length * limits.cell,
                    .resolution = 1e-12 * limits.cell};
    tc_curve fitted;
    double lack = 0;
    TC_TRY(tc_curve_copy(scratch, curve, &fitted));
    do {
        tc_curve_push(&fitted, root.x, limits, curve);
        lack = area - tc_curve_area(curve, centre).z;
    } while (tc_root_step(&root, lack));
    *is_matched = fabs(lack) <= 1e3 * root.tolerance;
    return TOPOCAD_OK;
}

/* The polyline's own points, and enough more that every span is determined. */
static topocad_status take_samples(tc_arena *arena, const fitter *f, const target *t,
                                   samples *taken)
{
    const tc_vec *points = t->polyline->points;
    const int64_t last = t->polyline->basis.count - 1;
    int64_t next = 0;
    for (int64_t step = 0; step < (f->breaks.count - 1) * SAMPLES_PER_SPAN; step++) {
        const double *span = f->breaks.at + step / SAMPLES_PER_SPAN, *at = t->parameters;
        double u = span[0] + (span[1] - span[0]) * ((double)(step % SAMPLES_PER_SPAN) + 0.5) /
                                 SAMPLES_PER_SPAN;
        for (; next < last && at[next] <= u; next++)
            TC_PUSH(arena, *taken, (sample){points[next], at[next], 0});
        TC_PUSH(arena, *taken,
                (sample){tc_lerp(points[next - 1], points[next],
                                 (u - at[next - 1]) / (at[next] - at[next - 1])),
                         u, 0});
    }
    for (; next <= last; next++)
        TC_PUSH(arena, *taken, (sample){points[next], t->parameters[next], 0});
    for (int64_t i = 0; i < taken->count; i++)
        taken->at[i].weight =
            taken->at[tc_min(i + 1, taken->count - 1)].u - taken->at[tc_max(i - 1, 0)].u;
    return TOPOCAD_OK;
}

/* Slides each sample's parameter towards its nearest point on the curve. */
static void correct_parameters(const fitter *f, const tc_curve *curve, samples *taken)
{
    const double end = tc_basis_end(&curve->basis);
    TC_EACH (sample, s, *taken) {
        tc_vec tangent, gap = tc_sub(s->point, tc_curve_at(curve, s->u, &tangent));
        double u = s->u + tc_dot(gap, tangent) / tc_greatest(tc_dot(tangent, tangent), 0.25);
        s->u = f->is_closed ? u - end * floor(u / end) : tc_clamp(u, 0, end);
    }
}

static void solve(const fitter *f, const samples *taken, tc_banded *system, tc_curve *curve)
{
    const double range = tc_basis_end(&curve->basis), bend[] = {1, -2, 1}, one = 1;
    const tc_vec start = taken->at[0].point, end = taken->at[taken->count - 1].point;
    TC_EACH (const sample, s, *taken) {
        tc_weights weights = tc_basis_weights(&curve->basis, s->u);
        tc_banded_add(system, weights.first, DEGREE + 1, weights.value, tc_sub(s->point, start),
                      s->weight);
    }
    /* A trace of stiffness settles any span that the samples have slid out of. */
    for (int64_t i = 0; i < system->count - (f->is_closed ? 0 : 2); i++)
        tc_banded_add(system, i, 3, bend, tc_xyz(0, 0, 0),
                      1e-7 * tc_least(f->limits.tolerance, range));
    if (!f->is_closed) {
        tc_banded_add(system, 0, 1, &one, tc_xyz(0, 0, 0), 1e9 * range);
        tc_banded_add(system, system->count - 1, 1, &one, tc_sub(end, start), 1e9 * range);
    }
    tc_banded_solve(system, curve->points);
    for (int64_t i = 0; i < curve->basis.count; i++)
        curve->points[i] = i < system->count
                               ? keep_inside(tc_add(curve->points[i], start), f->limits)
                               : curve->points[i - system->count];
    if (!f->is_closed) {
        curve->points[0] = start;
        curve->points[curve->basis.count - 1] = end;
    }
}

static void measure(fitter *f, const target *t, const tc_curve *curve, samples *taken,
                    bool is_area_matched)
{
    correct_parameters(f, curve, taken);
    TC_EACH (const sample, s, *taken) {
        double *error = &f->errors[tc_basis_span(&curve->basis, s->u) - DEGREE];
        *error = tc_greatest(*error, tc_distance(s->point, tc_curve_at(curve, s->u, NULL)));
    }
    for (int64_t span = 0; span < f->breaks.count - 1; span++)
        if (f->errors[span] <= f->limits.tolerance)
            f->errors[span] =
                is_area_matched
                    ? tc_greatest(f->errors[span], tc_span_distance(curve, span + DEGREE, &t->soup,
                                                                    f->limits.cell / 8))
                    : INFINITY;
}

static topocad_status fit_target(tc_arena *arena, fitter *f, const target *t, tc_curve *curve)
{
    TC_SCRATCH(scratch, arena->ctx);
    const int64_t spans = f->breaks.count - 1;
    samples taken = {0};
    tc_banded system;
    bool is_area_matched = false;
    TC_TRY(take_samples(scratch, f, t, &taken));
    TC_TRY(tc_basis_create(arena, DEGREE, f->breaks.at, spans, f->is_closed, &curve->basis));
    TC_NEW_RAW(arena, curve->points, curve->basis.count);
    TC_TRY(tc_banded_create(scratch, f->is_closed ? spans : spans + DEGREE, DEGREE, f->is_closed,
                            &system));
    for (int pass = 0; pass < CORRECTIONS; pass++) {
        solve(f, &taken, &system, curve);
        correct_parameters(f, curve, &taken);
    }
    if (f->is_closed)
        TC_TRY(tc_curve_unroll(arena, curve, curve));
    TC_TRY(match_area(scratch, t->polyline, f->limits, curve, &is_area_matched));
    measure(f, t, curve, &taken, is_area_matched);
    return TOPOCAD_OK;
}

/* Halves the worst span of each failing stretch, which often cures its neighbours too. A span that
 * is far out, or much wider than its neighbour, goes at once. */
static topocad_status refine(tc_arena *arena, fitter *f, bool *is_refined)
{
    const double *at = f->breaks.at, tolerance = f->limits.tolerance;
    const int64_t spans = f->breaks.count - 1;
    tc_reals finer = {0};
    for (int64_t span = 0; span < spans; span++) {
        const double error = f->errors[span], width = at[span + 1] - at[span];
        bool is_worst = error > tolerance, is_too_wide = false;
        for (int64_t other = tc_max(span - 1, 0); other <= tc_min(span + 1, spans - 1); other++) {
            is_worst &= error >= f->errors[other] || error > 3 * tolerance;
            is_too_wide |= f->errors[other] > tolerance && width > 3 * (at[other + 1] - at[other]);
        }
        TC_PUSH(arena, finer, at[span]);
        if ((is_worst || is_too_wide) && width > tc_least(tolerance, f->limits.cell / 4))
            TC_PUSH(arena, finer, at[span] + width / 2);
    }
    TC_PUSH(arena, finer, at[spans]);
    *is_refined = finer.count > f->breaks.count;
    tc_discard(arena, f->breaks.at);
    f->breaks = finer;
    return TOPOCAD_OK;
}

static topocad_status prepare(tc_arena *arena, const tc_curve *polyline, double range, target *t)
{
    const int64_t count = polyline->basis.count;
    const double scale = range / tc_polyline_length(polyline->points, count);
    t->polyline = polyline;
    TC_NEW(arena, t->parameters, count);
    for (int64_t i = 1; i < count; i++)
        t->parameters[i] = t->parameters[i - 1] +
                           scale * tc_distance(polyline->points[i - 1], polyline->points[i]);
    t->parameters[count - 1] = range;
    return tc_soup_of_polyline(arena, polyline->points, count, &t->soup);
}

/* Fits on the present knots. The curves last only if they are within tolerance. */
static topocad_status try_knots(tc_arena *arena, tc_arena *work, fitter *f, const target *targets,
                                int64_t count, tc_curve *curves, double *deviation)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_discard(work, f->errors);
    TC_NEW(work, f->errors, f->breaks.count - 1);
    for (int64_t i = 0; i < count; i++)
        TC_TRY(fit_target(scratch, f, &targets[i], &curves[i]));
    *deviation = 0;
    for (int64_t span = 0; span < f->breaks.count - 1; span++)
        *deviation = isnan(f->errors[span]) ? INFINITY : tc_greatest(*deviation, f->errors[span]);
    for (int64_t i = 0; *deviation <= f->limits.tolerance && i < count; i++)
        TC_TRY(tc_curve_copy(arena, &curves[i], &curves[i]));
    return TOPOCAD_OK;
}

static double distance_from_chords(const tc_curve *polylines, int64_t count)
{
    double farthest = 0;
    for (const tc_curve *line = polylines; line < polylines + count; line++)
        for (const tc_vec *point = line->points; point < line->points + line->basis.count; point++)
            farthest = tc_greatest(
                farthest, tc_distance(*point, tc_nearest_on_segment(*point, tc_curve_start(line),
                                                                    tc_curve_end(line))));
    return farthest;
}

static topocad_status fit_splines(tc_arena *arena, const tc_curve *polylines, int64_t count,
                                  fitter *f, tc_curve *curves, double *deviation)
{
    TC_SCRATCH(scratch, arena->ctx);
    const int spans = f->is_closed ? 4 : 1;
    target *targets = NULL;
    double range = 0;
    TC_NEW_RAW(scratch, targets, count);
    for (int64_t i = 0; i < count; i++)
        range =
            tc_greatest(range, tc_polyline_length(polylines[i].points, polylines[i].basis.count));
    for (int64_t i = 0; i < count; i++)
        TC_TRY(prepare(scratch, &polylines[i], range, &targets[i]));
    for (int i = 0; i <= spans; i++)
        TC_PUSH(scratch, f->breaks, range * i / spans);
    bool is_refined = true;
    for (int round = 0; is_refined && round < MAX_ROUNDS; round++) {
        TC_TRY(try_knots(arena, scratch, f, targets, count, curves, deviation));
        TC_TRY(refine(scratch, f, &is_refined));
    }
    return TOPOCAD_OK;
}

topocad_status tc_fit_curves(tc_arena *arena, const tc_curve *polylines, int64_t count,
                             tc_fit_limits limits, tc_curve *curves, double *deviation)
{
    fitter f = {.limits = limits, .is_closed = tc_curve_is_closed(polylines)};
    *deviation = distance_from_chords(polylines, count);
    if (f.is_closed || *deviation > tc_least(1e-5 * limits.cell, limits.tolerance))
        return fit_splines(arena, polylines, count, &f, curves, deviation);
    for (int64_t i = 0; i < count; i++)
        TC_TRY(tc_curve_polyline(
            arena, (tc_vec[]){tc_curve_start(&polylines[i]), tc_curve_end(&polylines[i])}, 2,
            &curves[i]));
    return TOPOCAD_OK;
}
