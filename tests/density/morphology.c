#include "support/canvas.h"

static topocad_node_image *image_of(const canvas *c)
{
    topocad_threshold_options options;
    topocad_node_image *image = NULL;
    topocad_threshold_options_init(&options, sizeof options);
    options.threshold = 0.5;
    OK(topocad_field_threshold(ctx, field_of(c), &options, &image));
    return keep(image);
}

/* The definition, one node at a time. */
static canvas spread(const canvas *c, float value)
{
    canvas result = *c;
    result.values = tc_duplicate(arena, c->values, c->count, sizeof(float));
    for (int64_t x = 0; x < c->shape[0]; x++)
        for (int64_t y = 0; y < c->shape[1]; y++)
            for (int64_t z = 0; z < c->shape[2]; z++)
                for (int i = 0; *cell(c, x, y, z) == value && i < 27; i++) {
                    const int64_t at[] = {x + i % 3 - 1, y + i / 3 % 3 - 1, z + i / 9 - 1};
                    bool is_inside = true;
                    for (int axis = 0; axis < 3; axis++)
                        is_inside &= at[axis] >= 0 && at[axis] < c->shape[axis];
                    if (is_inside)
                        *cell(&result, at[0], at[1], at[2]) = value;
                }
    return result;
}

TEST_EACH(packed_morphology_follows_the_definition, 16)
{
    const int operation = round % 4, passes = 1 + round / 4 % 2;
    const bool erodes_first = operation % 2 == 0;
    canvas c = round < 8 ? blank(37, 131, 0) : blank(11, 13, 67);
    topocad_node_image *result = NULL;
    c.options.location = TOPOCAD_LOCATION_NODES;
    for (int64_t i = 0; i < c.count; i++)
        c.values[i] = (float)((random_real() < 0.01) != erodes_first);
    OK(topocad_node_image_morph(ctx, image_of(&c), operation, passes, &result));
    for (int pass = 0; pass < (operation < TOPOCAD_MORPHOLOGY_OPEN ? 1 : 2) * passes; pass++)
        c = spread(&c, (float)((pass < passes) != erodes_first));
    uint8_t *bits = zeros(c.count, 1);
    int64_t differences = 0;
    OK(topocad_node_image_copy_values(ctx, keep(result), c.count, bits));
    for (int64_t i = 0; i < c.count; i++)
        differences += bits[i] != (uint8_t)c.values[i];
    ck_assert_int_eq(differences, 0);
}

static outcome convert_after(const canvas *c, int operation, int passes)
{
    topocad_convert_options options = default_conversion();
    options.morphology = &(topocad_morphology_step){operation, passes};
    options.morphology_count = 1;
    return convert(field_of(c), &options);
}

TEST_EACH(closing_fills_a_pinhole_and_the_offset_keeps_it_filled, 2)
{
    canvas c = blank(40, 30, round ? 8 : 0);
    paint_box(&c, tc_xyz(4, 4, 0), tc_xyz(36, 26, 8), 1);
    paint_box(&c, tc_xyz(9, 14, 0), tc_xyz(11, 16, 8), 0);
    paint_box(&c, tc_xyz(20, 10, 0), tc_xyz(30, 20, 8), 0);
    const outcome before = convert_after(&c, TOPOCAD_MORPHOLOGY_CLOSE, 0),
                  after = convert_after(&c, TOPOCAD_MORPHOLOGY_CLOSE, 2);
    ck_assert_int_eq(genus_of(&before.surface), 2);
    ck_assert_int_eq(genus_of(&after.surface), 1);
    NEAR(after.report.target_volume, before.report.target_volume, 1e-9);
    ck_assert(after.report.offset < 0);
}

TEST_EACH(opening_cuts_a_thread_and_the_offset_keeps_it_cut, 2)
{
    canvas c = blank(40, 20, round ? 8 : 0);
    paint_box(&c, tc_xyz(3, 3, 0), tc_xyz(15, 17, 8), 1);
    paint_box(&c, tc_xyz(19, 3, 0), tc_xyz(37, 17, 8), 1);
    paint_box(&c, tc_xyz(15, 9, 0), tc_xyz(19, 10, 8), 1);
    ck_assert_int_eq(convert_after(&c, TOPOCAD_MORPHOLOGY_OPEN, 0).surface.bodies, 1);
    ck_assert_int_eq(convert_after(&c, TOPOCAD_MORPHOLOGY_OPEN, 2).surface.bodies, 2);
}

TEST_EACH(a_restored_ball_is_round_again, 4)
{
    const int size = 36, rank = 2 + round % 2;
    const tc_vec centre = tc_xyz(18, 18, rank == 3 ? 18 : 0);
    canvas c = blank(size, size, rank == 3 ? size : 0);
    paint_ball(&c, centre, 12, 1);
    const outcome result = convert_after(&c, round / 2, 2);
    for (int axis = 0; axis < rank; axis++)
        NEAR(result.surface.high[axis] - result.surface.low[axis], 24, 2.5);
    NEAR(fabs(result.report.offset), 2.8, 0.6);
}

TEST(eroding_everything_is_refused)
{
    canvas c = blank(20, 20, 0);
    topocad_node_image *result = NULL;
    paint_ball(&c, tc_xyz(10, 10, 0), 3, 1);
    REFUSED(topocad_node_image_morph(ctx, image_of(&c), TOPOCAD_MORPHOLOGY_OPEN, 5, &result),
            GEOMETRY, "use fewer");
}
