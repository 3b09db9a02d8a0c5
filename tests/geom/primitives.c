#include "geom/crossing.h"
#include "geom/predicates.h"
#include "geom/triangulate.h"
#include "support/harness.h"

static tc_vec random_point(void) { return tc_xyz(random_real(), random_real(), random_real()); }

/* Plain floating point gets about half of these wrong. */
TEST(orientation_is_exact_one_unit_in_the_last_place_from_a_line)
{
    for (int i = 0; i < 32; i++)
        for (int j = 0; j < 32; j++) {
            const tc_vec p = tc_xyz(0.5 + i * 0x1p-53, 0.5 + j * 0x1p-53, 0), a = tc_xyz(12, 12, 0),
                         b = tc_xyz(24, 24, 0);
            ck_assert_int_eq(tc_orient2d(a, b, p), (j > i) - (j < i));
            ck_assert_int_eq(tc_orient3d(a, b, p, tc_xyz(3, 7, 1)), (j > i) - (j < i));
        }
}

TEST(triangles_cross_only_beyond_what_they_share)
{
    const tc_vec points[] = {{{0, 0, 0}}, {{4, 0, 0}},   {{0, 4, 0}}, {{1, 1, -1}},
                             {{1, 1, 1}}, {{-1, -1, 3}}, {{1, 1, 0}}, {{4, 4, 0}}};
    const int32_t floor[] = {0, 1, 2};
    ck_assert(tc_triangles_cross(points, floor, (int32_t[]){3, 4, 5}));
    ck_assert(tc_triangles_cross(points, floor, (int32_t[]){0, 3, 4}));
    ck_assert(tc_triangles_cross(points, floor, (int32_t[]){1, 0, 6}));
    ck_assert(!tc_triangles_cross(points, floor, (int32_t[]){0, 4, 5}));
    ck_assert(!tc_triangles_cross(points, floor, (int32_t[]){2, 1, 7}));
}

TEST(the_hierarchy_finds_what_a_full_search_does)
{
    tc_vec points[300];
    tc_triangle triangles[100];
    tc_soup soup;
    for (int64_t i = 0; i < 300; i++) {
        points[i] = i % 3 ? tc_add_scaled(points[i - 1], random_point(), 0.1) : random_point();
        triangles[i / 3] = tc_corners(i - 2, i - 1, i);
    }
    OK(tc_soup_build(arena, points, triangles, 100, &soup));
    for (int trial = 0; trial < 100; trial++) {
        const tc_vec p = random_point();
        double best = INFINITY;
        for (const tc_vec *t = points; t < points + 300; t += 3)
            best = fmin(best, tc_distance(p, tc_nearest_on_triangle(p, t[0], t[1], t[2])));
        NEAR(tc_soup_nearest(&soup, p, INFINITY).distance, best, 1e-14);
    }
}

TEST_EACH(trimming_a_spline_keeps_its_shape, 5)
{
    tc_curve curve = {.points = zeros(20, sizeof(tc_vec))}, part;
    OK(tc_basis_create(arena, 1 + round, (double[]){0, 1, 1.5, 4, 7}, 4, false, &curve.basis));
    for (int i = 0; i < 20; i++)
        curve.points[i] = random_point();
    OK(tc_curve_trim(arena, &curve, 0.7, 4, &part));
    for (int i = 0; i <= 33; i++)
        NEAR(tc_distance(tc_curve_at(&curve, 0.7 + i / 10.0, NULL),
                         tc_curve_at(&part, 0.7 + i / 10.0, NULL)),
             0, 1e-13);
}

TEST(a_parabola_sweeps_two_thirds_of_its_triangle)
{
    const tc_curve arch = {{2, 3, (double[]){0, 0, 0, 1, 1, 1}},
                           (tc_vec[]){{{2, 0, 0}}, {{1, 3, 0}}, {{0, 0, 0}}}};
    NEAR(tc_curve_area(&arch, tc_xyz(0, 0, 0)).z, 2, 1e-14);
}

TEST_EACH(a_graze_is_told_from_a_miss, 2)
{
    const double height = round ? 1.5 + 1e-6 : 1.5 - 1e-6;
    tc_strand strands[2] = {{{{2, 3, (double[]){0, 0, 0, 1, 1, 1}},
                              (tc_vec[]){{{2, 0, 0}}, {{1, 3, 0}}, {{0, 0, 0}}}}}};
    tc_crossings crossings = {0};
    OK(tc_curve_polyline(arena, (tc_vec[]){{{0, height, 0}}, {{3, height, 0}}}, 2,
                         &strands[1].curve));
    OK(tc_find_crossings(arena, strands, 2, 1e-9, &crossings));
    ck_assert((crossings.count == 0) == round);
}

TEST_EACH(a_star_with_a_hole_is_filled_exactly, 10)
{
    enum { RIM = 40, ALL = 2 * RIM };
    tc_vec points[ALL];
    tc_link borders[ALL];
    tc_triangles triangles = {0};
    double area = 0;
    random_seed(round);
    for (int i = 0; i < ALL; i++) {
        const double turn = 2 * TC_PI * i / RIM, radius = random_real() + (i < RIM ? 3 : 1);
        points[i] = tc_xyz(radius * cos(turn), (i < RIM ? 1 : -1) * radius * sin(turn), 0);
        borders[i] = (tc_link){i, i / RIM * RIM + (i + 1) % RIM};
    }
    for (int i = 0; i < ALL; i++)
        area += tc_cross_z(points[i], points[borders[i].to]);
    OK(tc_triangulate(arena, points, ALL, borders, ALL, &triangles));
    ck_assert_int_eq(triangles.count, ALL);
    for (const tc_triangle *t = triangles.at; t < triangles.at + ALL; t++)
        area -= fabs(tc_triangle_normal(points[t->at[0]], points[t->at[1]], points[t->at[2]]).z);
    NEAR(area, 0, 1e-12);
}
