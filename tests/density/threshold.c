#include "support/canvas.h"

TEST(the_papers_cell_rates)
{
    const float corners[][4] = {
        {1, 0, 0, 0}, {1, 1, 0, 0}, {1, 1, 1, 0}, {1, 0, 0, 1}, {1, 1, 1, 1}};
    const double rates[] = {1.0 / 8, 1.0 / 2, 7.0 / 8, 3.0 / 4, 1};
    const topocad_threshold_options options = {sizeof options, NAN, 0.5, TOPOCAD_METHOD_PAPER};
    for (int i = 0; i < TC_COUNT_OF(rates); i++) {
        canvas c = blank(2, 2, 0);
        topocad_node_image *image = NULL;
        topocad_contours *contours = NULL;
        topocad_node_image_info info = {.size = sizeof info};
        topocad_contours_info outline = {.size = sizeof outline};
        memcpy(c.values, corners[i], sizeof corners[i]);
        c.options.location = TOPOCAD_LOCATION_NODES;
        OK(topocad_field_threshold(ctx, field_of(&c), &options, &image));
        OK(topocad_node_image_get_info(ctx, keep(image), &info));
        OK(topocad_node_image_to_contours(ctx, image, TOPOCAD_AXIS_Z, &contours));
        OK(topocad_contours_get_info(ctx, keep(contours), &outline));
        NEAR(info.volume, rates[i], 1e-12);
        NEAR(outline.area, rates[i], 1e-12);
    }
}

TEST_EACH(a_ramp_is_cut_where_the_volume_is, 2)
{
    canvas c = blank(21, 5, round ? 5 : 0);
    topocad_convert_options options = default_conversion();
    c.options.location = TOPOCAD_LOCATION_NODES;
    for (int x = 0; x <= 20; x++)
        paint_box(&c, tc_xyz(x, 0, 0), tc_xyz(x + 1, 5, 5), (float)x / 20);
    options.volume_fraction = 0.37;
    const outcome result = convert(field_of(&c), &options);
    NEAR(result.report.threshold, 0.63, 1e-5);
    NEAR(result.surface.low[0], 12.6, 1e-4);
}

TEST_EACH(a_member_one_cell_thick_is_not_cut, 4)
{
    const bool is_3d = round % 2, is_staircase = round / 2;
    canvas c = blank(30, 20, is_3d ? 9 : 0);
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(8, 20, 9), 1);
    paint_box(&c, tc_xyz(22, 0, 0), tc_xyz(30, 20, 9), 1);
    for (int x = 8; x < 22; x++)
        paint_box(&c, tc_xyz(x, is_staircase ? x - 6 : 9, is_3d ? 4 : 0),
                  tc_xyz(x + 1, is_staircase ? x - 4 : 10, 5), 1);
    ck_assert_int_eq(convert(field_of(&c), NULL).surface.bodies, 1);
}

TEST_EACH(a_checkerboard_goes, 2)
{
    canvas c = blank(30, 12, round ? 6 : 0);
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(10, 12, 6), 1);
    for (int x = 10; x < 20; x++)
        for (int y = 0; y < 12; y++)
            for (int z = 0; z < c.shape[2]; z++)
                *cell(&c, x, y, z) = (float)((x + y + z) % 2);
    const outcome result = convert(field_of(&c), NULL);
    ck_assert_int_eq(result.surface.bodies, 1);
    ck_assert_int_eq(result.surface.cavities, 0);
    ck_assert_int_eq(genus_of(&result.surface), 0);
}

TEST_EACH(specks_are_dropped_and_reported, 2)
{
    canvas c = blank(30, 12, round ? 9 : 0);
    topocad_convert_options options = default_conversion();
    const double z = round ? 4 : 0;
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(10, 12, 9), 1);
    paint_box(&c, tc_xyz(14, 4, z), tc_xyz(17, 5, z + 1), 1);
    paint_box(&c, tc_xyz(22, 4, z), tc_xyz(24, 6, z + 1), 1);
    const outcome result = convert(field_of(&c), &options);
    ck_assert_int_eq(result.surface.bodies, 2);
    ck_assert_int_eq(result.report.specks_removed, 1);
    ck_assert_ptr_nonnull(strstr(topocad_context_get_warning(ctx, 0), "1 floating speck "));
    options.min_body_cells = 0;
    ck_assert_int_eq(convert(field_of(&c), &options).surface.bodies, 3);
}

TEST(fields_without_a_shape_are_refused)
{
    canvas c = blank(6, 5, 4);
    topocad_convert_options options = default_conversion();
    outcome result;
    REFUSED(try_convert(field_of(&c), NULL, &result), DATA, "empty");
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(6, 5, 4), 0.4F);
    REFUSED(try_convert(field_of(&c), NULL, &result), DATA, "uniform grey of 0.4");
    *cell(&c, 3, 2, 1) = NAN;
    REFUSED(try_convert(field_of(&c), NULL, &result), DATA,
            "NaN value, first in the cell at (3, 2, 1)");
    *cell(&c, 3, 2, 1) = 7;
    REFUSED(try_convert(field_of(&c), NULL, &result), DATA, "not densities");
    options.threshold = 8;
    REFUSED(try_convert(field_of(&c), &options, &result), GEOMETRY, "lower it");
}

TEST_EACH(an_unreachable_volume_is_refused, 3)
{
    canvas c = blank(20, 20, 0);
    topocad_convert_options options = default_conversion();
    outcome result;
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(round ? 5 : 20, 20, 1), 1);
    options.volume_fraction = round == 2 ? 0.01 : 0.8;
    REFUSED(try_convert(field_of(&c), &options, &result), GEOMETRY, "unreachable");
}
