/* The smoothing of Lee and Min, "CAD Model Construction Using Topology Image". */
#include "core/containers.h"
#include "fit/curve.h"

enum { DEGREE = 5 };

/* A closed polyline's points wrap round; an open one's ends repeat. */
static tc_vec point_at(const tc_curve *polyline, int64_t i)
{
    const int64_t last = polyline->basis.count - 1;
    return polyline
        ->points[tc_curve_is_closed(polyline) ? (i + 2 * last) % last : tc_min(tc_max(i, 0), last)];
}

static int turn_at(const tc_curve *polyline, int64_t i)
{
    tc_vec here = point_at(polyline, i);
    double sine = tc_cross_z(tc_unit(tc_sub(here, point_at(polyline, i - 1))),
                             tc_unit(tc_sub(point_at(polyline, i + 1), here)));
    return (sine > 1e-6) - (sine < -1e-6);
}

static bool zigzags_at(const tc_curve *polyline, int64_t i)
{
    int turn = turn_at(polyline, i);
    return turn * turn_at(polyline, i - 1) < 0 || turn * turn_at(polyline, i + 1) < 0;
}

/* Where left and right turns alternate, a point gives way to the midpoints beside it. */
static topocad_status relax_zigzags(tc_arena *arena, const tc_curve *polyline, tc_points *relaxed)
{
    for (int64_t i = 0; i + 1 < polyline->basis.count; i++) {
        if (!zigzags_at(polyline, i))
            TC_PUSH(arena, *relaxed, polyline->points[i]);
        if (zigzags_at(polyline, i) || zigzags_at(polyline, i + 1))
            TC_PUSH(arena, *relaxed, tc_lerp(polyline->points[i], polyline->points[i + 1], 0.5));
    }
    return TOPOCAD_OK;
}

static topocad_status measure_one_way(topocad_context *ctx, const tc_curve *from,
                                      const tc_curve *to, double cell, double *deviation)
{
    TC_SCRATCH(scratch, ctx);
    tc_points points = {0};
    tc_soup soup;
    TC_TRY(tc_curve_flatten(scratch, to, cell / 1000, &points));
    TC_PUSH(scratch, points, tc_curve_end(to));
    TC_TRY(tc_soup_of_polyline(scratch, points.at, points.count, &soup));
    for (int64_t span = from->basis.degree; span < from->basis.count; span++)
        *deviation = tc_greatest(*deviation, tc_span_distance(from, span, &soup, cell / 8));
    return TOPOCAD_OK;
}

topocad_status tc_smooth_as_paper(tc_arena *arena, const tc_curve *polyline, double cell,
                                  tc_curve *curve, double *deviation)
{
    const bool is_closed = tc_curve_is_closed(polyline);
    tc_points points = {0};
    TC_TRY(relax_zigzags(arena, polyline, &points));
    const int degree = is_closed ? DEGREE : (int)tc_min(DEGREE, points.count);
    for (int i = 0; i < (is_closed ? degree : 1); i++)
        TC_PUSH(arena, points, is_closed ? points.at[i] : tc_curve_end(polyline));
    curve->points = points.at;
    TC_TRY(tc_basis_uniform(arena, degree, points.count - degree, is_closed, &curve->basis));
    if (is_closed)
        TC_TRY(tc_curve_unroll(arena, curve, curve));
    *deviation = 0;
    TC_TRY(measure_one_way(arena->ctx, curve, polyline, cell, deviation));
    return measure_one_way(arena->ctx, polyline, curve, cell, deviation);
}
