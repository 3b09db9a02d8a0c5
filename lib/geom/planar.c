#include "geom/planar.h"

#include "geom/predicates.h"

tc_path tc_path_arc(tc_vec centre, tc_vec start, double sweep)
{
    const double radius = tc_distance(centre, start);
    tc_path arc = tc_path_conic(
        TC_PATH_ELLIPSE,
        tc_frame_along(centre, tc_xyz(0, 0, sweep < 0 ? -1 : 1), tc_sub(start, centre)), radius,
        radius);
    arc.to = fabs(sweep);
    return arc;
}

tc_path tc_path_bulged(tc_vec start, tc_vec end, double bulge)
{
    if (fabs(bulge) < 1e-7 || tc_same(start, end))
        return tc_path_segment(start, end);
    const tc_vec left = tc_xyz(start.y - end.y, end.x - start.x, 0);
    return tc_path_arc(
        tc_add_scaled(tc_lerp(start, end, 0.5), left, (1 - bulge * bulge) / (4 * bulge)), start,
        4 * atan(bulge));
}

tc_path tc_path_through(tc_vec start, tc_vec middle, tc_vec end)
{
    const tc_vec before = tc_sub(middle, start), after = tc_sub(end, middle);
    return tc_path_bulged(start, end,
                          tan(atan2(tc_cross_z(before, after), tc_dot(before, after)) / 2));
}

tc_path tc_path_ellipse(tc_vec centre, tc_vec first, tc_vec second, double from, double to)
{
    const double excess = tc_dot(first, first) - tc_dot(second, second),
                 skew = 2 * tc_dot(first, second);
    const bool is_round = hypot(excess, skew) < 1e-12 * tc_dot(first, first);
    const double peak = is_round ? 0 : atan2(skew, excess) / 2; /* where the major axis lies */
    const tc_vec major = tc_add_scaled(tc_scale(first, cos(peak)), second, sin(peak));
    const double a = tc_length(major), area = tc_cross_z(first, second);
    tc_path path = tc_path_conic(TC_PATH_ELLIPSE,
                                 tc_frame_along(centre, tc_xyz(0, 0, area < 0 ? -1 : 1), major), a,
                                 is_round ? a : fabs(area) / a);
    path.from = from - peak;
    path.to = to - peak;
    return path;
}

topocad_status tc_path_reverse(tc_arena *arena, tc_path *path)
{
    const tc_path old = *path;
    path->from = -old.to;
    path->to = -old.from;
    if (old.kind == TC_PATH_LINE) {
        path->frame.x = tc_scale(old.frame.x, -1);
    } else if (old.kind != TC_PATH_SPLINE) {
        path->frame.y = tc_scale(old.frame.y, -1);
        path->frame.z = tc_scale(old.frame.z, -1);
    } else {
        const int64_t count = old.spline.basis.count, knots = count + old.spline.basis.degree + 1;
        double *weights = NULL;
        TC_TRY(tc_curve_copy(arena, &old.spline, &path->spline));
        if (old.weights)
            TC_NEW_RAW(arena, weights, count);
        for (int64_t i = 0; i < knots; i++)
            path->spline.basis.knots[i] = -old.spline.basis.knots[knots - 1 - i];
        for (int64_t i = 0; i < count; i++) {
            path->spline.points[i] = old.spline.points[count - 1 - i];
            if (weights)
                weights[i] = old.weights[count - 1 - i];
        }
        path->weights = weights;
    }
    return TOPOCAD_OK;
}

static int line_meets_circle(tc_vec origin, tc_vec along, const tc_path *circle, tc_vec points[2])
{
    const tc_vec foot =
        tc_add_scaled(origin, along, tc_dot(tc_sub(circle->frame.origin, origin), along));
    const double gap = tc_distance(foot, circle->frame.origin),
                 half = sqrt(tc_greatest(circle->a * circle->a - gap * gap, 0));
    points[0] = tc_add_scaled(foot, along, half);
    points[1] = tc_add_scaled(foot, along, -half);
    return gap <= circle->a * (1 + 1e-12) ? 2 : 0;
}

int tc_carriers_meet(const tc_path *a, const tc_path *b, tc_vec points[2])
{
    if (a->kind == TC_PATH_LINE && b->kind == TC_PATH_LINE) {
        const double sine = tc_cross_z(a->frame.x, b->frame.x);
        if (fabs(sine) < 1e-9)
            return 0;
        points[0] =
            tc_add_scaled(a->frame.origin, a->frame.x,
                          tc_cross_z(tc_sub(b->frame.origin, a->frame.origin), b->frame.x) / sine);
        return 1;
    }
    if (a->kind == TC_PATH_LINE)
        return tc_path_is_arc(b) ? line_meets_circle(a->frame.origin, a->frame.x, b, points) : 0;
    if (b->kind == TC_PATH_LINE)
        return tc_carriers_meet(b, a, points);
    if (!tc_path_is_arc(a) || !tc_path_is_arc(b) || tc_same(a->frame.origin, b->frame.origin))
        return 0;
    const double apart = tc_distance(a->frame.origin, b->frame.origin);
    const tc_vec towards = tc_unit(tc_sub(b->frame.origin, a->frame.origin));
    return line_meets_circle(
        tc_add_scaled(a->frame.origin, towards,
                      (apart * apart + a->a * a->a - b->a * b->a) / (2 * apart)),
        tc_xyz(-towards.y, towards.x, 0), a, points);
}

bool tc_same_carrier(const tc_path *a, const tc_path *b, double tolerance)
{
    if (tc_path_is_arc(a) && tc_path_is_arc(b))
        return tc_distance(a->frame.origin, b->frame.origin) + fabs(a->a - b->a) <= tolerance &&
               a->frame.z.z * b->frame.z.z > 0;
    return a->kind == TC_PATH_LINE && b->kind == TC_PATH_LINE &&
           tc_dot(a->frame.x, b->frame.x) > 0 &&
           fabs(tc_cross_z(a->frame.x, tc_sub(tc_path_start(b), a->frame.origin))) +
                   fabs(tc_cross_z(a->frame.x, tc_sub(tc_path_end(b), a->frame.origin))) <=
               tolerance;
}

/* Hermite cubics. Each tangent is taken just inside its piece, as a knot may be a corner. */
static topocad_status approximate(tc_arena *arena, const tc_path *path, tc_curve *curve)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_reals cuts = {0};
    TC_TRY(
        tc_path_cut(scratch, path, INFINITY, tc_path_is_arc(path) ? TC_PI / 8 : TC_PI / 32, &cuts));
    const int64_t pieces = cuts.count - 1;
    curve->basis = (tc_basis){3, 3 * pieces + 1, NULL};
    TC_NEW_RAW(arena, curve->points, curve->basis.count);
    TC_NEW_RAW(arena, curve->basis.knots, curve->basis.count + 4);
    for (int64_t i = 0; i < curve->basis.count + 4; i++)
        curve->basis.knots[i] = cuts.at[i == 0 ? 0 : i > 3 * pieces ? pieces : (i - 1) / 3];
    for (int64_t i = 0; i < 2 * pieces; i++) {
        const int64_t piece = i / 2, is_end = i % 2;
        const double width = cuts.at[piece + 1] - cuts.at[piece], way = is_end ? -1 : 1,
                     t = cuts.at[piece + is_end];
        tc_vec tangent, *corner = &curve->points[3 * (piece + is_end)];
        tc_path_at(path, t + way * 1e-10 * width, &tangent);
        *corner = tc_path_at(path, t, NULL);
        corner[is_end ? -1 : 1] =
            tc_add_scaled(*corner, tangent,
                          way * (path->kind == TC_PATH_ELLIPSE ? 4 * tan(width / 4) : width) / 3);
    }
    return TOPOCAD_OK;
}

topocad_status tc_path_to_curve(tc_arena *arena, const tc_path *path, tc_curve *curve,
                                bool *is_exact)
{
    *is_exact = path->kind == TC_PATH_LINE || (path->kind == TC_PATH_SPLINE && !path->weights &&
                                               path->spline.basis.degree <= TC_MAX_DEGREE);
    if (path->kind == TC_PATH_LINE)
        return tc_curve_polyline(arena, (tc_vec[]){tc_path_start(path), tc_path_end(path)}, 2,
                                 curve);
    return *is_exact ? tc_curve_trim(arena, &path->spline, path->from, path->to, curve)
                     : approximate(arena, path, curve);
}

topocad_status tc_path_flatten(tc_arena *arena, const tc_path *path, double chord,
                               tc_points *points)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_reals cuts = {0};
    if (path->kind == TC_PATH_LINE) {
        TC_PUSH(arena, *points, tc_path_start(path));
        return TOPOCAD_OK;
    }
    TC_TRY(tc_path_cut(scratch, path, chord, TC_PI / 8, &cuts));
    for (int64_t i = 0; i + 1 < cuts.count; i++)
        TC_PUSH(arena, *points, tc_path_at(path, cuts.at[i], NULL));
    return TOPOCAD_OK;
}

int tc_winding_step(tc_vec from, tc_vec to, tc_vec point)
{
    const int way = to.y > from.y ? 1 : -1;
    return (from.y > point.y) != (to.y > point.y) && tc_orient2d(from, to, point) == way ? way : 0;
}

int tc_winding_number(const tc_vec *corners, int64_t count, tc_vec point)
{
    int winding = 0;
    for (int64_t i = 0; i < count; i++)
        winding += tc_winding_step(corners[i], corners[(i + 1) % count], point);
    return winding;
}
