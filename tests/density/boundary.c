/* Contours and iso-surfaces, on the cases that other tools get wrong. */
#include "density/crossing.h"
#include "support/canvas.h"

static void expect_box(const topocad_mesh_info *surface, tc_vec low, tc_vec high, double tolerance)
{
    for (int axis = 0; axis < 3; axis++) {
        ck_assert_double_le(fabs(surface->low[axis] - low.at[axis]), tolerance);
        ck_assert_double_le(fabs(surface->high[axis] - high.at[axis]), tolerance);
    }
}

TEST(a_full_block_spans_its_domain_exactly)
{
    canvas c = blank(3, 3, 3);
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(3, 3, 3), 1);
    memcpy(c.options.spacing, (double[]){3, 3, 3}, sizeof c.options.spacing);
    c.options.origin[0] = 10;
    const outcome result = convert(field_of(&c), NULL);
    expect_box(&result.surface, tc_xyz(10, 0, 0), tc_xyz(19, 9, 9), 0);
    NEAR(result.surface.volume, 729, 1e-9);
    for (int64_t t = 0; t < result.surface.triangles; t++) {
        const tc_vec outwards = tc_sub(tc_mesh_corner(result.mesh, t, 0), tc_xyz(14.5, 4.5, 4.5));
        NEAR(tc_dot(tc_unit(tc_mesh_normal(result.mesh, t)), outwards), 4.5, 1e-12);
    }
}

TEST_EACH(a_bar_from_border_to_border_is_closed, 2)
{
    canvas c = blank(12, 9, round ? 9 : 0);
    paint_box(&c, tc_xyz(0, 3, round ? 3 : 0), tc_xyz(12, 6, 6), 1);
    const outcome result = convert(field_of(&c), NULL);
    ck_assert(result.surface.low[0] == 0 && result.surface.high[0] == 12);
    ck_assert_int_eq(result.surface.bodies, 1);
    NEAR(result.surface.volume, round ? 108 : 36, 1e-3);
}

TEST(an_island_in_a_ring_gives_three_nested_loops)
{
    canvas c = blank(15, 15, 0);
    topocad_convert_options options = default_conversion();
    paint_ball(&c, tc_xyz(7.5, 7.5, 0), 6.5, 1);
    paint_ball(&c, tc_xyz(7.5, 7.5, 0), 4, 0);
    *cell(&c, 7, 7, 0) = 1;
    ck_assert_int_eq(convert(field_of(&c), &options).outline.loops, 2);
    options.min_body_cells = 0;
    const outcome result = convert(field_of(&c), &options);
    ck_assert_int_eq(result.outline.loops, 3);
    for (int64_t i = 0; i < 3; i++) {
        topocad_loop loop = {.size = sizeof loop};
        OK(topocad_contours_get_loop(ctx, result.contours, i, &loop));
        ck_assert_int_eq(loop.parent, i - 1);
        ck_assert((loop.area < 0) == (i == 1));
    }
}

TEST_EACH(cells_that_touch_diagonally_give_a_manifold, 3)
{
    canvas c = blank(6, 6, round ? 6 : 0);
    const double z = round == 2 ? 3 : 0;
    paint_box(&c, tc_xyz(1, 1, 0), tc_xyz(3, 3, 3), 1);
    paint_box(&c, tc_xyz(3, 3, z), tc_xyz(5, 5, z + 3), 1);
    NEAR(convert(field_of(&c), NULL).surface.volume, round ? 24 : 8, 0.01);
}

TEST_EACH(a_corner_cell_comes_out_at_its_corner, 8)
{
    canvas c = blank(2, 3, 4);
    const tc_vec low = tc_xyz(round & 1, round & 2, round & 4 ? 3 : 0);
    *cell(&c, (int64_t)low.x, (int64_t)low.y, (int64_t)low.z) = 1;
    const outcome result = convert(field_of(&c), NULL);
    expect_box(&result.surface, low, tc_add(low, tc_xyz(1, 1, 1)), 0.6);
    for (int axis = 0; axis < 3; axis++)
        ck_assert(round >> axis & 1 ? result.surface.high[axis] == 2 + axis
                                    : result.surface.low[axis] == 0);
}

TEST(every_cube_case_is_closed_at_any_crossings)
{
    topocad_convert_options options = default_conversion();
    canvas c = blank(2, 2, 2);
    c.options.location = TOPOCAD_LOCATION_NODES;
    options.threshold = 0.5;
    for (int trial = 0; trial < 8 * 256; trial++) {
        for (int corner = 0; corner < 8; corner++)
            c.values[corner] =
                (float)(0.5 + (trial >> corner & 1 ? 0.5 : -0.5) * (0.01 + pow(random_real(), 3)));
        if (trial % 256)
            ck_assert_int_ge(convert(field_of(&c), &options).surface.bodies, 1);
    }
}

static canvas noise(int round)
{
    random_seed(round);
    const int nx = 3 + (int)(12 * random_real()), ny = 3 + (int)(12 * random_real());
    canvas c = round % 2 ? blank(nx, ny, 1 + round % 7) : blank(2 * nx, 2 * ny, 0);
    paint_noise(&c, round / 2);
    for (int axis = 0; round % 5 == 0 && axis < 3; axis++) {
        c.options.spacing[axis] = 0.003 * (1 + 2 * random_real());
        c.options.origin[axis] = random_real() - 0.5;
    }
    return c;
}

/* A third of the fields have many values equal to the threshold. */
TEST_EACH(random_fields_are_closed_and_never_cross, 120)
{
    canvas c = noise(round);
    topocad_convert_options options = default_conversion();
    c.options.location = round % 7 == 3 && c.shape[2] > 1;
    options.threshold = round / 6 % 2 ? 0.5 : NAN;
    options.min_body_cells = round / 12 % 2 ? 0 : 4;
    options.method = round % 11 == 0;
    ck_assert_int_ge(convert(field_of(&c), &options).surface.bodies, 1);
}

TEST_EACH(the_shortcut_for_plain_crossings_changes_nothing, 12)
{
    canvas c = round % 2 ? blank(14, 14, 14) : blank(60, 60, 0);
    topocad_node_image *image = NULL;
    tc_word *delicate = NULL;
    int64_t plain = 0, changed = 0;
    random_seed(round);
    paint_noise(&c, 0);
    OK(topocad_field_threshold(ctx, field_of(&c), NULL, &image));
    OK(tc_image_find_delicate(arena, keep(image), &delicate));
    for (int64_t node = 0; node < image->grid->space.node_count; node++)
        for (int slot = tc_first_slot(image->grid); slot < 3; slot++)
            if (tc_crossed_edges(image, node / 64, slot) >> node % 64 & 1 &&
                !tc_bit(delicate, node) && !tc_bit(delicate, node + image->grid->stride[slot])) {
                plain++;
                changed += tc_crossing_share(image, node, slot, true) !=
                           tc_crossing_share(image, node, slot, false);
            }
    ck_assert(plain > 0 && changed == 0);
}

static topocad_field *masked(const canvas *c, const canvas *solid, const canvas *empty)
{
    topocad_field *field = NULL;
    OK(topocad_field_mask(ctx, field_of(c), field_of(solid), field_of(empty), &field));
    return keep(field);
}

TEST_EACH(mask_borders_do_not_move, 4)
{
    const int depth = round % 2 ? 10 : 0;
    canvas c = blank(30, 20, depth), solid = blank(30, 20, depth), empty = blank(30, 20, depth);
    topocad_convert_options options = default_conversion();
    paint_rod(&c, tc_xyz(6, 10, depth / 2.0), tc_xyz(30, 10, depth / 2.0), 4.2, 1);
    paint_box(&solid, tc_xyz(2, 3, 0), tc_xyz(6, 17, 10), 1);
    paint_box(&empty, tc_xyz(25, 0, 0), tc_xyz(30, 20, 10), 1);
    options.morphology = &(topocad_morphology_step){TOPOCAD_MORPHOLOGY_DILATE, 1};
    options.morphology_count = round / 2;
    const outcome result = convert(masked(&c, &solid, &empty), &options);
    expect_box(&result.surface, tc_xyz(2, 3, 0), tc_xyz(25, 17, depth ? depth : 1), 0);
}

TEST_EACH(random_masks_give_closed_shapes, 40)
{
    canvas c = noise(round), masks[2];
    for (int i = 0; i < 2; i++) {
        masks[i] = blank((int)c.shape[0], (int)c.shape[1], c.rank == 3 ? (int)c.shape[2] : 0);
        const tc_vec low =
            tc_xyz(i, (double)c.shape[1] * random_real() - 1, round % 3 == 1 && c.shape[2] > 1);
        paint_box(&masks[i], low, tc_add(low, tc_xyz(1 + i, 2, 3)), 1);
    }
    ck_assert_int_ge(
        convert(masked(&c, &masks[round / 2 % 2], &masks[1 - round / 2 % 2]), NULL).surface.bodies,
        1);
}
