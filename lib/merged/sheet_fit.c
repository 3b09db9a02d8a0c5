/* From functions to curves and surfaces. */
#include "core/context.h"
#include "geom/nearest.h"
#include "geom/numeric.h"
#include "merged/sheet_geometry.h"

enum { CHECKS = 12, DEGREE = 5, SAMPLES = 7, MAX_ROWS = 4 };

tc_path tc_arc_through(tc_vec start, tc_vec middle, tc_vec end)
{
    const tc_vec a = tc_sub(middle, start), b = tc_sub(end, start), normal = tc_cross(a, b);
    const tc_vec inwards =
        tc_scale(tc_cross(tc_sub(tc_scale(b, tc_dot(a, a)), tc_scale(a, tc_dot(b, b))), normal),
                 0.5 / tc_dot(normal, normal));
    tc_path arc = tc_path_conic(
        TC_PATH_ELLIPSE, tc_frame_along(tc_add(start, inwards), normal, tc_scale(inwards, -1)),
        tc_length(inwards), tc_length(inwards));
    arc.to = 2 * tc_angle(a, tc_sub(end, middle));
    return arc;
}

bool tc_rail_recognise(const tc_rail *rail, double tolerance, tc_path *path)
{
    tc_vec points[CHECKS + 1];
    bool is_line = true, is_arc = true;
    for (int i = 0; i <= CHECKS; i++)
        points[i] = tc_rail_at(rail, (double)i / CHECKS);
    const tc_path arc = tc_arc_through(points[0], points[CHECKS / 2], points[CHECKS]);
    for (int i = 1; i < CHECKS; i++) {
        const tc_vec local = tc_frame_local(&arc.frame, points[i]);
        is_line &= tc_distance(points[i], tc_nearest_on_segment(points[i], points[0],
                                                                points[CHECKS])) <= tolerance;
        is_arc &= hypot(hypot(local.x, local.y) - arc.a, local.z) <= tolerance;
    }
    *path = is_line ? tc_path_segment(points[0], points[CHECKS]) : arc;
    return is_line || is_arc;
}

static bool lies_on(const tc_surface *surface, tc_vec lines[CHECKS + 1][2], double tolerance)
{
    for (int i = 0; i <= CHECKS; i++)
        for (int k = 0; k < 3; k++) {
            const tc_vec point = tc_lerp(lines[i][0], lines[i][1], k / 2.0);
            if (!(tc_distance(point, tc_surface_foot(surface, point).origin) <= tolerance))
                return false;
        }
    return true;
}

bool tc_rungs_recognise(const tc_rungs *rungs, tc_vec axis, double tolerance, tc_surface *surface)
{
    tc_vec lines[CHECKS + 1][2], level[3], normal = {{0}};
    for (int i = 0; i <= CHECKS; i++)
        rungs->at(rungs->data, (double)i / CHECKS, lines[i]);
    const tc_vec *middle = lines[CHECKS / 2];
    for (int i = 0; i < 2 * (CHECKS + 1); i++) {
        const tc_vec own = tc_triangle_normal(middle[0], middle[1], lines[i / 2][i % 2]);
        normal = tc_length(own) > tc_length(normal) ? own : normal;
    }
    *surface = tc_surface_plane(middle[0], tc_unit(normal));
    if (tc_length(normal) > 0 && lies_on(surface, lines, tolerance))
        return true;
    const tc_vec centre = tc_lerp(middle[0], middle[1], 0.5);
    for (int i = 0; i < 3; i++) {
        const tc_vec *line = lines[i * CHECKS / 2];
        level[i] =
            tc_lerp(line[0], line[1],
                    tc_dot(tc_sub(centre, line[0]), axis) / tc_dot(tc_sub(line[1], line[0]), axis));
    }
    const tc_path circle = tc_arc_through(level[0], level[1], level[2]);
    const tc_frame frame = tc_frame_facing(circle.frame.origin, axis, centre);
    const tc_vec end = tc_frame_local(&frame, middle[1]);
    const double gain = hypot(end.x, end.y) - circle.a;
    *surface = tc_surface_cone(frame, circle.a, fabs(gain) < tolerance / 4 ? 0 : gain / end.z);
    /* On a vast cone, rounding would hide any miss. */
    return circle.a + fabs(surface->slope) * fabs(end.z) < 1e10 * tolerance &&
           lies_on(surface, lines, tolerance);
}

/* Several curves, fitted on one basis by least squares. Spans are halved until all are close. */
typedef struct {
    double from, to;
    tc_vec samples[SAMPLES][MAX_ROWS];
} span;

typedef struct {
    tc_arena *scratch;
    tc_rungs rows;
    TC_LIST(span) spans;
    tc_vec ends[2][MAX_ROWS];
    tc_patch patch; /* its rows are the curves */
} fitter;

static double sample_share(const span *s, int sample)
{
    return s->from + (s->to - s->from) * (sample + 0.5) / SAMPLES;
}

static topocad_status add_span(fitter *f, double from, double to)
{
    span s = {.from = from, .to = to};
    TC_TRY(tc_progress(f->scratch->ctx, "fitting", from));
    for (int i = 0; i < SAMPLES; i++)
        f->rows.at(f->rows.data, sample_share(&s, i), s.samples[i]);
    TC_PUSH(f->scratch, f->spans, s);
    return TOPOCAD_OK;
}

static topocad_status solve(fitter *f)
{
    tc_basis *basis = &f->patch.u;
    tc_banded system;
    double *breaks = NULL;
    TC_NEW(f->scratch, breaks, f->spans.count + 1);
    for (int64_t i = 0; i < f->spans.count; i++)
        breaks[i + 1] = f->spans.at[i].to;
    TC_TRY(tc_basis_create(f->scratch, DEGREE, breaks, f->spans.count, false, basis));
    TC_TRY(tc_banded_create(f->scratch, basis->count, DEGREE, false, &system));
    TC_NEW(f->scratch, f->patch.points, f->rows.count * basis->count);
    for (int row = 0; row < f->rows.count; row++) {
        tc_vec *points = tc_patch_row(&f->patch, row).points;
        for (int64_t i = 0; i < SAMPLES * f->spans.count; i++) {
            const span *s = &f->spans.at[i / SAMPLES];
            const tc_weights weights = tc_basis_weights(basis, sample_share(s, (int)(i % SAMPLES)));
            tc_banded_add(&system, weights.first, DEGREE + 1, weights.value,
                          s->samples[i % SAMPLES][row], 1);
        }
        for (int end = 0; end < 2; end++)
            tc_banded_add(&system, end * (basis->count - 1), 1, &(double){1}, f->ends[end][row],
                          1e4);
        const bool is_solved = tc_banded_solve(&system, points);
        points[0] = is_solved ? f->ends[0][row] : tc_xyz(NAN, NAN, NAN);
        points[basis->count - 1] = f->ends[1][row];
    }
    return TOPOCAD_OK;
}

static bool is_close(const fitter *f, const span *s, double tolerance)
{
    for (int i = 0; i < SAMPLES; i++) {
        const tc_weights weights = tc_basis_weights(&f->patch.u, sample_share(s, i));
        for (int row = 0; row < f->rows.count; row++) {
            const tc_curve curve = tc_patch_row(&f->patch, row);
            if (!(tc_distance(tc_curve_blend(&curve, &weights, NULL), s->samples[i][row]) <=
                  tolerance))
                return false;
        }
    }
    return true;
}

/* The first sample that is a number, from a span on. */
static tc_vec sound_point(const span *spans, int64_t count, const span *first)
{
    int64_t i = 0;
    for (int64_t k = 0; k < count * SAMPLES; k++) {
        i = ((first - spans) * SAMPLES + k) % (count * SAMPLES);
        if (isfinite(spans[i / SAMPLES].samples[i % SAMPLES][0].x))
            break;
    }
    return spans[i / SAMPLES].samples[i % SAMPLES][0];
}

static topocad_status fit_rows(fitter *f, double tolerance)
{
    enum { MAX_ROUNDS = 20, MAX_SPANS = 2048 };
    for (int end = 0; end < 2; end++) {
        f->rows.at(f->rows.data, end, f->ends[end]);
        TC_TRY(add_span(f, end / 2.0, (end + 1) / 2.0));
    }
    for (int round = 0;; round++) {
        const span *old = f->spans.at;
        const int64_t count = f->spans.count;
        TC_TRY(solve(f));
        f->spans.at = NULL;
        f->spans.count = f->spans.capacity = 0;
        for (const span *s = old; s < old + count; s++) {

            if (is_close(f, s, tolerance)) {
                TC_PUSH(f->scratch, f->spans, *s);
            } else if (round < MAX_ROUNDS && count < MAX_SPANS && isfinite(f->patch.points[1].x)) {
                TC_TRY(add_span(f, s->from, (s->from + s->to) / 2));
                TC_TRY(add_span(f, (s->from + s->to) / 2, s->to));
            } else {
                return tc_refuse_at(f->scratch->ctx, "the faces do not meet in a smooth curve",
                                    sound_point(old, count, s));
            }
        }
        if (f->spans.count == count)
            return TOPOCAD_OK;
    }
}

static void rail_row(const void *rail, double share, tc_vec *points)
{
    *points = tc_rail_at(rail, share);
}

topocad_status tc_rail_fit(tc_arena *arena, const tc_rail *rail, double tolerance, tc_path *path)
{
    TC_SCRATCH(scratch, arena->ctx);
    fitter f = {.scratch = scratch, .rows = {rail_row, rail, 1}};
    tc_curve own;
    if (tc_rail_recognise(rail, tolerance, path))
        return TOPOCAD_OK;
    TC_TRY(fit_rows(&f, tolerance));
    TC_TRY(tc_curve_copy(arena, &(tc_curve){f.patch.u, f.patch.points}, &own));
    *path = tc_path_spline(own, NULL);
    return TOPOCAD_OK;
}

/* Arcs as rational quadratics. The middle control point is fitted with its weight, from an origin
 * nearby, and the weight as a length. */
typedef struct {
    const tc_rungs *arcs;
    tc_vec origin;
    double length;
} weighing;

static void weigh_arc(const void *data, double share, tc_vec *rows)
{
    const weighing *w = data;
    tc_vec p[3];
    w->arcs->at(w->arcs->data, share, p);
    const tc_vec chord = tc_sub(p[1], p[0]),
                 rise = tc_unit(tc_reject(tc_sub(p[2], p[0]), tc_unit(chord)));
    const double half = tc_angle(tc_sub(p[2], p[0]), tc_sub(p[1], p[2]));
    rows[0] = p[0];
    rows[1] = tc_add_scaled(tc_scale(tc_sub(tc_lerp(p[0], p[1], 0.5), w->origin), cos(half)), rise,
                            tc_length(chord) / 2 * sin(half));
    rows[2] = p[1];
    rows[3] = tc_xyz(cos(half) * w->length, 0, 0);
}

topocad_status tc_rungs_fit(tc_arena *arena, const tc_rungs *rungs, double tolerance,
                            tc_surface *surface)
{
    TC_SCRATCH(scratch, arena->ctx);
    const bool is_round = rungs->count == 3;
    tc_vec first[3], last[3];
    rungs->at(rungs->data, 0, first);
    rungs->at(rungs->data, 1, last);
    const weighing w = {rungs, first[0],
                        tc_distance(first[0], last[0]) + tc_distance(first[0], first[1])};
    fitter f = {.scratch = scratch, .rows = is_round ? (tc_rungs){weigh_arc, &w, 4} : *rungs};
    TC_TRY(fit_rows(&f, tolerance));
    const int64_t count = f.patch.u.count;
    tc_patch patch = f.patch;
    double *weights = NULL;
    TC_NEW_COPY(arena, patch.u.knots, f.patch.u.knots, count + DEGREE + 1);
    TC_NEW_COPY(arena, patch.points, f.patch.points, rungs->count * count);
    TC_TRY(tc_basis_uniform(arena, rungs->count - 1, 1, false, &patch.v));
    if (is_round)
        TC_NEW_RAW(arena, weights, 3 * count);
    for (int64_t i = 0; is_round && i < count; i++) {
        weights[i] = weights[2 * count + i] = 1;
        weights[count + i] = f.patch.points[3 * count + i].x / w.length;
        if (!(weights[count + i] > 0.01))
            return tc_refuse_at(arena->ctx, "a curved face would turn by half a circle",
                                patch.points[i]);
        patch.points[count + i] =
            tc_add_scaled(w.origin, patch.points[count + i], 1 / weights[count + i]);
    }
    *surface = tc_surface_patch(patch, weights);
    return TOPOCAD_OK;
}
