#include "geom/path.h"

#include "geom/nearest.h"
#include "geom/numeric.h"

tc_path tc_path_segment(tc_vec start, tc_vec end)
{
    return (tc_path){.kind = TC_PATH_LINE,
                     .to = tc_distance(start, end),
                     .frame = {.origin = start, .x = tc_unit(tc_sub(end, start))}};
}

tc_path tc_path_conic(tc_path_kind kind, tc_frame frame, double a, double b)
{
    const double period = kind == TC_PATH_ELLIPSE ? 2 * TC_PI : 0;
    return (tc_path){.kind = kind, .to = period, .period = period, .frame = frame, .a = a, .b = b};
}

tc_path tc_path_spline(tc_curve spline, const double *weights)
{
    tc_path path = {.kind = TC_PATH_SPLINE,
                    .from = tc_basis_start(&spline.basis),
                    .to = tc_basis_end(&spline.basis),
                    .spline = spline,
                    .weights = weights};
    const double gap =
        tc_distance(tc_path_at(&path, path.from, NULL), tc_path_at(&path, path.to, NULL));
    if (gap < 1e-5 * tc_box_diagonal(tc_box_of(spline.points, spline.basis.count)))
        path.period = path.to - path.from;
    return path;
}

static tc_vec spline_at(const tc_path *path, double t, tc_vec *tangent)
{
    const tc_basis *basis = &path->spline.basis;
    double value[TC_MAX_READ_DEGREE + 1], slope[TC_MAX_READ_DEGREE + 1], weight = 0, gain = 0;
    const int64_t first =
        tc_basis_evaluate(basis, tc_basis_wrap(basis, path->period, t), value, slope);
    tc_vec point = {{0}}, velocity = {{0}};
    for (int i = 0; i <= basis->degree; i++) {
        const double own = path->weights ? path->weights[first + i] : 1;
        point = tc_add_scaled(point, path->spline.points[first + i], own * value[i]);
        velocity = tc_add_scaled(velocity, path->spline.points[first + i], own * slope[i]);
        weight += own * value[i];
        gain += own * slope[i];
    }
    point = tc_scale(point, 1 / weight);
    if (tangent)
        *tangent = tc_scale(tc_add_scaled(velocity, point, -gain), 1 / weight);
    return point;
}

tc_vec tc_path_at(const tc_path *path, double t, tc_vec *tangent)
{
    if (path->kind == TC_PATH_SPLINE)
        return spline_at(path, t, tangent);
    const double a = path->a, b = path->b;
    tc_vec local = tc_xyz(t, 0, 0), velocity = tc_xyz(1, 0, 0);
    if (path->kind == TC_PATH_ELLIPSE) {
        local = tc_xyz(a * cos(t), b * sin(t), 0);
        velocity = tc_xyz(-a * sin(t), b * cos(t), 0);
    } else if (path->kind == TC_PATH_HYPERBOLA) {
        local = tc_xyz(a * cosh(t), b * sinh(t), 0);
        velocity = tc_xyz(a * sinh(t), b * cosh(t), 0);
    } else if (path->kind == TC_PATH_PARABOLA) {
        local = tc_xyz(a * t * t, 2 * a * t, 0);
        velocity = tc_xyz(2 * a * t, 2 * a, 0);
    }
    if (tangent)
        *tangent = tc_frame_direction(&path->frame, velocity);
    return tc_frame_point(&path->frame, local);
}

double tc_basis_next_knot(const tc_basis *basis, double period, double u)
{
    const double start = tc_basis_start(basis), end = tc_basis_end(basis);
    /* The nudge steps over a knot that rounding has left just ahead. */
    u += 1e-11 * (end - start) + 1e-14 * fabs(u);
    const double turns = period > 0 ? period * floor((u - start) / period) : 0;
    if (u - turns < start)
        return start + turns;
    const double next = basis->knots[tc_basis_span(basis, u - turns) + 1] + turns;
    return next > u ? next : INFINITY;
}

double tc_path_next_break(const tc_path *path, double t)
{
    if (path->kind == TC_PATH_SPLINE)
        return tc_least(tc_basis_next_knot(&path->spline.basis, path->period, t), path->to);
    if (path->kind == TC_PATH_LINE || path->kind == TC_PATH_PARABOLA)
        return path->to;
    const double pieces = ceil((path->to - t) / (TC_PI / 4) - 1e-3);
    return pieces > 1 ? t + (path->to - t) / pieces : path->to;
}

/* Gauss-Newton steps, each halved until it brings the curve nearer. */
static double descend(const tc_path *path, tc_vec point, double t, double *distance)
{
    const tc_basis *basis = &path->spline.basis;
    tc_vec tangent, miss = tc_sub(point, spline_at(path, t, &tangent));
    double share = 1;
    for (int round = 0; round < 60 && tc_dot(tangent, tangent) > 0; round++) {
        const double step = share * tc_dot(miss, tangent) / tc_dot(tangent, tangent);
        const double next = tc_basis_wrap(basis, path->period, t + step);
        if (fabs(next - t) <= 1e-14 * (tc_basis_end(basis) - tc_basis_start(basis)))
            break;
        tc_vec next_tangent, next_miss = tc_sub(point, spline_at(path, next, &next_tangent));
        share /= 2;
        if (tc_length(next_miss) < tc_length(miss))
            t = next, miss = next_miss, tangent = next_tangent, share = 1;
    }
    *distance = tc_length(miss);
    return t;
}

/* Descends from every short chord that passes near enough to hold the nearest point. */
static double locate_on_spline(const tc_path *path, tc_vec point)
{
    const tc_basis *basis = &path->spline.basis;
    const double start = tc_basis_start(basis), end = tc_basis_end(basis);
    tc_vec last = spline_at(path, start, NULL);
    const double to_start = tc_distance(point, last),
                 to_end = tc_distance(point, spline_at(path, end, NULL));
    double best = to_end < to_start ? end : start, least = tc_least(to_start, to_end);
    if (least < 1e-7 * tc_distance(path->spline.points[0], path->spline.points[1]))
        return best;
    for (int64_t span = basis->degree; span < basis->count; span++) {
        const double step = tc_span_width(basis, span) / basis->degree;
        for (int i = 1; step > 0 && i <= basis->degree; i++) {
            const tc_vec next = spline_at(path, basis->knots[span] + i * step, NULL);
            double distance = tc_distance(point, tc_nearest_on_segment(point, last, next));
            if (distance < least + tc_distance(last, next) / 2) {
                const double t =
                    descend(path, point, basis->knots[span] + (i - 0.5) * step, &distance);
                if (distance < least)
                    best = t, least = distance;
            }
            last = next;
        }
    }
    return best;
}

double tc_path_locate(const tc_path *path, tc_vec point)
{
    if (path->kind == TC_PATH_SPLINE)
        return locate_on_spline(path, point);
    const tc_vec local = tc_frame_local(&path->frame, point);
    switch (path->kind) {
    case TC_PATH_ELLIPSE:
        return atan2(local.y / path->b, local.x / path->a);
    case TC_PATH_HYPERBOLA:
        return asinh(local.y / path->b);
    case TC_PATH_PARABOLA:
        return local.y / (2 * path->a);
    default:
        return local.x;
    }
}

bool tc_path_bound(tc_path *path, tc_vec start, tc_vec end)
{
    double from = tc_path_locate(path, start), to = tc_path_locate(path, end);
    if (path->period > 0) {
        to = tc_unwrap(to, path->period, from + path->period * (0.5 + 1e-9));
    } else if (path->kind == TC_PATH_SPLINE && tc_same(start, end)) { /* closed, but loosely */
        from = path->from;
        to = path->to;
    }
    path->from = tc_least(from, to);
    path->to = tc_greatest(from, to);
    return from <= to;
}

typedef struct {
    tc_arena *arena;
    const tc_path *path;
    double chord, angle;
    tc_reals *cuts;
} cutter;

/* Looks at three points, as a single one would miss an S. */
static bool is_straight_enough(const cutter *c, double from, double to)
{
    const tc_vec start = tc_path_at(c->path, from, NULL), end = tc_path_at(c->path, to, NULL);
    /* An arc that turns by an angle rises an eighth of that for each length of its chord. */
    const double allowed = tc_least(c->chord, 1.05 * tc_distance(start, end) * c->angle / 8);
    for (int quarter = 1; quarter < 4; quarter++) {
        const tc_vec point = tc_path_at(c->path, from + (to - from) * quarter / 4, NULL);
        if (tc_distance(point, tc_nearest_on_segment(point, start, end)) > allowed)
            return false;
    }
    return true;
}

static topocad_status cut_piece(const cutter *c, double from, double to, int depth)
{
    enum { MAX_DEPTH = 12 };
    if (depth < MAX_DEPTH && !is_straight_enough(c, from, to)) {
        TC_TRY(cut_piece(c, from, (from + to) / 2, depth + 1));
        return cut_piece(c, (from + to) / 2, to, depth + 1);
    }
    TC_PUSH(c->arena, *c->cuts, to);
    return TOPOCAD_OK;
}

static topocad_status cut_evenly(const cutter *c, int64_t chords)
{
    const tc_path *path = c->path;
    TC_RESERVE(c->arena, *c->cuts, c->cuts->count + chords);
    for (int64_t i = 1; i < chords; i++)
        TC_PUSH(c->arena, *c->cuts,
                path->from + (path->to - path->from) * (double)i / (double)chords);
    TC_PUSH(c->arena, *c->cuts, path->to);
    return TOPOCAD_OK;
}

topocad_status tc_path_cut(tc_arena *arena, const tc_path *path, double chord, double angle,
                           tc_reals *cuts)
{
    const cutter c = {arena, path, chord, angle, cuts};
    TC_PUSH(arena, *cuts, path->from);
    const int64_t before = cuts->count;
    if (path->kind == TC_PATH_LINE)
        return cut_evenly(&c, 1);
    if (path->kind == TC_PATH_ELLIPSE) {
        const double step = tc_least(angle, sqrt(8 * chord / tc_greatest(path->a, path->b)));
        return cut_evenly(
            &c, (int64_t)tc_clamp(ceil((path->to - path->from) / step - 1e-6), 2, 1 << 16));
    }
    /* A break right beside an end would leave a chord of no length. */
    const double margin = 1e-5 * (path->to - path->from);
    double to = path->from;
    while (to < path->to) {
        const double from = to;
        to = tc_path_next_break(path, tc_least(from + margin, path->to));
        to = to > path->to - margin ? path->to : to;
        TC_TRY(cut_piece(&c, from, to, 0));
    }
    if (cuts->count - before >= 2)
        return TOPOCAD_OK;
    cuts->count = before;
    return cut_evenly(&c, 2);
}

tc_vec tc_path_area(const tc_path *path, tc_vec centre)
{
    const tc_vec start = tc_path_at(path, path->from, NULL), end = tc_path_at(path, path->to, NULL);
    if (path->kind == TC_PATH_LINE)
        return tc_scale(tc_triangle_normal(centre, start, end), 0.5);
    if (path->kind == TC_PATH_ELLIPSE) {
        const tc_vec shift = tc_cross(tc_sub(path->frame.origin, centre), tc_sub(end, start));
        return tc_scale(
            tc_add_scaled(shift, path->frame.z, path->a * path->b * (path->to - path->from)), 0.5);
    }
    const int parts = path->kind == TC_PATH_SPLINE && path->weights ? 4 : 1;
    tc_vec area = {{0}};
    double to = path->from;
    while (to < path->to) {
        const double from = to;
        to = tc_path_next_break(path, from);
        for (int i = 0; i < parts * TC_GAUSS_POINTS; i++) {
            const struct tc_gauss_point at = tc_gauss_part(i, parts, from, to);
            tc_vec tangent, point = tc_path_at(path, at.at, &tangent);
            area = tc_add_scaled(area, tc_cross(tc_sub(point, centre), tangent), at.weight / 2);
        }
    }
    return area;
}

double tc_path_reach(const tc_path *path, tc_vec direction)
{
    enum { SAMPLES = 4 };
    double reach = tc_greatest(tc_dot(tc_path_at(path, path->from, NULL), direction),
                               tc_dot(tc_path_at(path, path->to, NULL), direction));
    if (path->kind == TC_PATH_LINE)
        return reach;
    if (path->kind == TC_PATH_ELLIPSE) {
        const double x = path->a * tc_dot(path->frame.x, direction),
                     y = path->b * tc_dot(path->frame.y, direction);
        const bool has_peak = tc_unwrap(atan2(y, x), path->period, path->from + TC_PI) <= path->to;
        return has_peak ? tc_dot(path->frame.origin, direction) + sqrt(x * x + y * y) : reach;
    }
    double to = path->from;
    while (to < path->to) {
        const double from = to;
        to = tc_path_next_break(path, from);
        for (int i = 1; i <= SAMPLES; i++)
            reach = tc_greatest(
                reach, tc_dot(tc_path_at(path, from + (to - from) * i / SAMPLES, NULL), direction));
    }
    return reach;
}

tc_box tc_path_box(const tc_path *path)
{
    tc_box box;
    for (int axis = 0; axis < 3; axis++) {
        const tc_vec direction = tc_lift(tc_xyz(0, 0, 0), axis, 1);
        box.low.at[axis] = -tc_path_reach(path, tc_scale(direction, -1));
        box.high.at[axis] = tc_path_reach(path, direction);
    }
    return box;
}
