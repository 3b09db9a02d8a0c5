#include "shape/contours.h"
#include "support/canvas.h"

static canvas disc(void)
{
    canvas c = blank(60, 60, 0);
    paint_ball(&c, tc_xyz(30, 30, 0), 20, 1);
    return c;
}

TEST(a_disc_needs_few_control_points)
{
    const canvas c = disc();
    const outcome result = convert(field_of(&c), NULL);
    const tc_curve *curve = &result.contours->strands.at[0].curve;
    ck_assert_int_le(result.outline.control_points, 12);
    for (int i = 0; i < 100; i++) {
        const tc_vec point = tc_curve_at(curve, tc_basis_end(&curve->basis) * i / 100, NULL);
        NEAR(tc_distance(point, tc_xyz(30, 30, 0)), 20, 0.25);
    }
    NEAR(result.outline.area / result.report.target_volume, 1, 1e-5);
}

TEST_EACH(the_reported_deviation_is_true, 6)
{
    canvas c = blank(24, 24, 0);
    topocad_convert_options options = default_conversion();
    random_seed(round);
    for (int i = 0; i < 6; i++)
        paint_ball(&c, tc_xyz(24 * random_real(), 24 * random_real(), 0), 4, 1);
    options.tolerance = 0;
    const outcome traced = convert(field_of(&c), &options);
    options.tolerance = 0.02 * (1 << round);
    const outcome fitted = convert(field_of(&c), &options);
    double farthest = 0;
    for (int64_t i = 0; i < traced.outline.curves; i++) {
        const tc_curve *polyline = &traced.contours->strands.at[i].curve,
                       *curve = &fitted.contours->strands.at[i].curve;
        tc_points fine = {0};
        tc_soup soup;
        OK(tc_curve_flatten(arena, curve, 1e-5, &fine));
        OK(tc_curve_flatten(arena,
                            &(tc_curve){{1, 2, (double[]){0, 0, 1, 1}},
                                        (tc_vec[]){tc_curve_end(curve), tc_curve_end(curve)}},
                            1, &fine));
        OK(tc_soup_of_polyline(arena, fine.at, fine.count, &soup));
        for (int64_t k = 0; k < polyline->basis.count; k++)
            farthest =
                fmax(farthest, tc_soup_nearest(&soup, polyline->points[k], INFINITY).distance);
    }
    ck_assert_double_le(farthest, fitted.outline.max_deviation + 1e-4);
    ck_assert_double_le(fitted.outline.max_deviation, options.tolerance);
}

TEST(domain_edges_stay_lines_with_a_sharp_corner)
{
    canvas c = blank(30, 30, 0);
    paint_ball(&c, tc_xyz(0, 0, 0), 20, 1);
    const outcome result = convert(field_of(&c), NULL);
    int lines = 0, at_corner = 0;
    ck_assert_int_eq(result.outline.curves, 3);
    for (int64_t i = 0; i < 3; i++) {
        topocad_curve curve = {.size = sizeof curve};
        OK(topocad_contours_get_curve(ctx, result.contours, 0, i, &curve));
        lines += curve.degree == 1 && curve.count == 2;
        at_corner += curve.points[0] == 0 && curve.points[1] == 0;
    }
    ck_assert(lines == 2 && at_corner == 1);
}

TEST(the_papers_quintic_shrinks_a_convex_loop_a_little)
{
    const canvas c = disc();
    topocad_convert_options options = default_conversion();
    options.method = TOPOCAD_METHOD_PAPER;
    const outcome result = convert(field_of(&c), &options);
    ck_assert_int_eq(result.contours->strands.at[0].curve.basis.degree, 5);
    ck_assert_double_lt(result.outline.area, result.report.target_volume);
    ck_assert_double_gt(result.outline.area, 0.99 * result.report.target_volume);
}
