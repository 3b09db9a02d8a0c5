#include "geom/surface.h"

tc_surface tc_surface_plane(tc_vec origin, tc_vec normal)
{
    const tc_vec x = tc_perpendicular(normal);
    return (tc_surface){.kind = TC_SURFACE_PLANE,
                        .frame = {origin, x, tc_cross(normal, x), normal}};
}

tc_surface tc_surface_cone(tc_frame frame, double radius, double slope)
{
    return (tc_surface){.kind = TC_SURFACE_CONE,
                        .period = {2 * TC_PI, 0},
                        .frame = frame,
                        .radius = radius,
                        .slope = slope};
}

tc_surface tc_surface_torus(tc_frame frame, double radius, double tube)
{
    return (tc_surface){.kind = TC_SURFACE_TORUS,
                        .period = {2 * TC_PI, radius > tube * (1 + 1e-9) ? 2 * TC_PI : 0},
                        .frame = frame,
                        .radius = radius,
                        .tube = tube};
}

tc_surface tc_surface_swept(tc_surface_kind kind, tc_frame frame, const tc_path *profile)
{
    const bool is_turned = kind == TC_SURFACE_REVOLUTION;
    tc_surface swept = {.kind = kind, .frame = frame, .profile = profile};
    swept.period[!is_turned] = is_turned ? 2 * TC_PI : 0;
    swept.period[is_turned] =
        profile->to - profile->from > profile->period * (1 - 1e-9) ? profile->period : 0;
    return swept;
}

/* The point at a share of each parameter's range, with `axis` given first. */
static tc_vec at_shares(const tc_surface *s, int axis, double along, double across)
{
    tc_vec uv = {{0}};
    for (int i = 0; i < 2; i++) {
        const tc_interval range = tc_surface_range(s, i);
        uv.at[i] = range.low + (range.high - range.low) * (i == axis ? along : across);
    }
    return tc_surface_at(s, uv).point;
}

/* The gap below which two points of a bounded surface count as one. */
static double resolution_of(const tc_surface *s)
{
    const tc_vec middle = at_shares(s, 0, 0.5, 0.5);
    return 1e-5 * (tc_distance(middle, at_shares(s, 0, 0, 0.25)) +
                   tc_distance(middle, at_shares(s, 1, 0, 0.25)));
}

tc_surface tc_surface_patch(tc_patch patch, const double *weights)
{
    tc_surface s = {.kind = TC_SURFACE_PATCH, .patch = patch, .weights = weights};
    const double resolution = resolution_of(&s);
    for (int axis = 0; axis < 2; axis++) {
        bool is_closed = true;
        for (int i = 0; is_closed && i < 4; i++)
            is_closed = tc_distance(at_shares(&s, axis, 0, i / 3.0),
                                    at_shares(&s, axis, 1, i / 3.0)) < resolution;
        s.period[axis] =
            is_closed ? tc_surface_range(&s, axis).high - tc_surface_range(&s, axis).low : 0;
    }
    return s;
}

static const tc_basis *basis_of(const tc_surface *s, int axis)
{
    return axis ? &s->patch.v : &s->patch.u;
}

static bool follows_profile(const tc_surface *s, int axis)
{
    return s->kind == (axis ? TC_SURFACE_REVOLUTION : TC_SURFACE_EXTRUSION);
}

tc_interval tc_surface_range(const tc_surface *s, int axis)
{
    if (s->kind == TC_SURFACE_PATCH)
        return (tc_interval){tc_basis_start(basis_of(s, axis)), tc_basis_end(basis_of(s, axis))};
    if (follows_profile(s, axis))
        return (tc_interval){s->profile->from, s->profile->to};
    if (s->period[axis] > 0)
        return (tc_interval){-TC_PI, TC_PI};
    if (s->kind != TC_SURFACE_TORUS)
        return (tc_interval){-INFINITY, INFINITY};
    const double end = acos(tc_clamp(-s->radius / s->tube, -1, 1));
    return (tc_interval){-end, end};
}

double tc_surface_next_break(const tc_surface *s, int axis, double from)
{
    if (s->kind == TC_SURFACE_PATCH)
        return tc_basis_next_knot(basis_of(s, axis), s->period[axis], from);
    if (follows_profile(s, axis) && s->profile->kind == TC_PATH_SPLINE)
        return tc_basis_next_knot(&s->profile->spline.basis, s->profile->period, from);
    const bool is_angle = s->period[axis] > 0 || s->kind == TC_SURFACE_TORUS ||
                          (follows_profile(s, axis) && s->profile->kind == TC_PATH_ELLIPSE);
    return is_angle ? from + TC_PI / 4 : INFINITY;
}

void tc_patch_weigh(const tc_surface *s, int axis, double at, tc_patch_weights *weights)
{
    const tc_basis *basis = basis_of(s, axis);
    weights->first = tc_basis_evaluate(basis, tc_basis_wrap(basis, s->period[axis], at),
                                       weights->value, weights->slope);
}

tc_vec tc_patch_point(const tc_surface *s, const tc_patch_weights *u, const tc_patch_weights *v)
{
    tc_vec point = {{0}};
    double weight = 0;
    for (int j = 0; j <= s->patch.v.degree; j++) {
        const int64_t start = (v->first + j) * s->patch.u.count + u->first;
        tc_vec row = {{0}};
        double row_weight = 0;
        for (int i = 0; i <= s->patch.u.degree; i++) {
            const double own = (s->weights ? s->weights[start + i] : 1) * u->value[i];
            row = tc_add_scaled(row, s->patch.points[start + i], own);
            row_weight += own;
        }
        point = tc_add_scaled(point, row, v->value[j]);
        weight += row_weight * v->value[j];
    }
    return tc_scale(point, 1 / weight);
}

static tc_jet patch_at(const tc_surface *s, tc_vec uv)
{
    tc_patch_weights u, v;
    tc_patch_weigh(s, 0, uv.x, &u);
    tc_patch_weigh(s, 1, uv.y, &v);
    tc_jet jet = {0};
    double weight = 0, gain[2] = {0};
    for (int j = 0; j <= s->patch.v.degree; j++) {
        const int64_t start = (v.first + j) * s->patch.u.count + u.first;
        tc_vec row = {{0}}, row_slope = {{0}};
        double row_weight = 0, row_gain = 0;
        for (int i = 0; i <= s->patch.u.degree; i++) {
            const double own = s->weights ? s->weights[start + i] : 1;
            row = tc_add_scaled(row, s->patch.points[start + i], own * u.value[i]);
            row_slope = tc_add_scaled(row_slope, s->patch.points[start + i], own * u.slope[i]);
            row_weight += own * u.value[i];
            row_gain += own * u.slope[i];
        }
        jet.point = tc_add_scaled(jet.point, row, v.value[j]);
        jet.slope[0] = tc_add_scaled(jet.slope[0], row_slope, v.value[j]);
        jet.slope[1] = tc_add_scaled(jet.slope[1], row, v.slope[j]);
        weight += row_weight * v.value[j];
        gain[0] += row_gain * v.value[j];
        gain[1] += row_weight * v.slope[j];
    }
    jet.point = tc_scale(jet.point, 1 / weight);
    for (int axis = 0; axis < 2; axis++)
        jet.slope[axis] =
            tc_scale(tc_add_scaled(jet.slope[axis], jet.point, -gain[axis]), 1 / weight);
    return jet;
}

/* Turns a point and its slope along v, both in the frame's coordinates, by u about z. */
static tc_jet turned(const tc_frame *frame, double u, tc_vec local, tc_vec slope)
{
    const double c = cos(u), s = sin(u);
    const tc_frame at = {frame->origin, tc_add_scaled(tc_scale(frame->x, c), frame->y, s),
                         tc_add_scaled(tc_scale(frame->y, c), frame->x, -s), frame->z};
    return (tc_jet){
        tc_frame_point(&at, local),
        {tc_frame_direction(&at, tc_xyz(-local.y, local.x, 0)), tc_frame_direction(&at, slope)}};
}

static tc_jet without_offset(const tc_surface *s, tc_vec uv)
{
    const tc_frame *frame = &s->frame;
    tc_vec point, tangent;
    switch (s->kind) {
    case TC_SURFACE_PLANE:
        return (tc_jet){tc_frame_point(frame, uv), {frame->x, frame->y}};
    case TC_SURFACE_CONE:
        return turned(frame, uv.x, tc_xyz(s->radius + s->slope * uv.y, 0, uv.y),
                      tc_xyz(s->slope, 0, 1));
    case TC_SURFACE_TORUS:
        point = tc_xyz(s->tube * cos(uv.y), 0, s->tube * sin(uv.y));
        return turned(frame, uv.x, tc_xyz(s->radius + point.x, 0, point.z),
                      tc_xyz(-point.z, 0, point.x));
    case TC_SURFACE_EXTRUSION:
        point = tc_path_at(s->profile, uv.x, &tangent);
        return (tc_jet){tc_add_scaled(point, frame->z, uv.y), {tangent, frame->z}};
    case TC_SURFACE_REVOLUTION:
        point = tc_path_at(s->profile, uv.y, &tangent);
        return turned(frame, uv.x, tc_frame_local(frame, point),
                      tc_frame_local(frame, tc_add(frame->origin, tangent)));
    default:
        return patch_at(s, uv);
    }
}

/* A small change of one parameter, towards the middle of its range. */
static double nudge(const tc_surface *s, int axis, double from)
{
    const tc_interval range = tc_surface_range(s, axis);
    return isinf(range.high)
               ? 1e-6
               : copysign(1e-7 * (range.high - range.low), range.low + range.high - 2 * from);
}

tc_vec tc_surface_normal(const tc_surface *s, tc_vec uv)
{
    if (s->kind == TC_SURFACE_PLANE)
        return s->frame.z;
    if (s->kind == TC_SURFACE_CONE)
        return tc_unit(tc_frame_direction(&s->frame, tc_xyz(cos(uv.x), sin(uv.x), -s->slope)));
    if (s->kind == TC_SURFACE_TORUS)
        return tc_frame_direction(&s->frame,
                                  tc_xyz(cos(uv.x) * cos(uv.y), sin(uv.x) * cos(uv.y), sin(uv.y)));
    tc_jet jet = without_offset(s, uv);
    const tc_vec normal = tc_cross(jet.slope[0], jet.slope[1]);
    if (tc_length(normal) >
        1e-9 * (tc_dot(jet.slope[0], jet.slope[0]) + tc_dot(jet.slope[1], jet.slope[1])))
        return tc_unit(normal);
    jet =
        without_offset(s, tc_add_scaled(uv, tc_xyz(nudge(s, 0, uv.x), nudge(s, 1, uv.y), 0), 100));
    return tc_unit(tc_cross(jet.slope[0], jet.slope[1]));
}

tc_jet tc_surface_at(const tc_surface *s, tc_vec uv)
{
    tc_jet jet = without_offset(s, uv);
    if (s->offset == 0)
        return jet;
    const tc_vec normal = tc_surface_normal(s, uv);
    jet.point = tc_add_scaled(jet.point, normal, s->offset);
    for (int axis = 0; axis < 2; axis++) {
        const double step = nudge(s, axis, uv.at[axis]);
        tc_vec beside = uv;
        beside.at[axis] += step;
        jet.slope[axis] = tc_add_scaled(
            jet.slope[axis], tc_sub(tc_surface_normal(s, beside), normal), s->offset / step);
    }
    return jet;
}

int tc_surface_poles(const tc_surface *s, tc_pole poles[TC_MAX_POLES])
{
    if (s->kind == TC_SURFACE_CONE && s->slope != 0) {
        const double apex = -s->radius / s->slope;
        poles[0] = (tc_pole){tc_add_scaled(s->frame.origin, s->frame.z, apex), 1,
                             s->slope > 0 ? -1 : 1, apex};
        return 1;
    }
    if (isinf(tc_surface_range(s, 1).high))
        return 0;
    const double resolution = resolution_of(s);
    int count = 0;
    for (int side = 0; side < 4; side++) {
        const int axis = side / 2, is_high = side % 2;
        const tc_vec point = at_shares(s, axis, is_high, 0);
        const tc_interval range = tc_surface_range(s, axis);
        if (s->period[axis] == 0 &&
            tc_distance(point, at_shares(s, axis, is_high, 0.4)) < resolution &&
            tc_distance(point, at_shares(s, axis, is_high, 0.8)) < resolution)
            poles[count++] =
                (tc_pole){point, axis, is_high ? 1 : -1, is_high ? range.high : range.low};
    }
    return count;
}
