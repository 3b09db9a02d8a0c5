#include "support/canvas.h"

static topocad_field_info info_of(const topocad_field *field)
{
    topocad_field_info info = {.size = sizeof info};
    OK(topocad_field_get_info(ctx, field, &info));
    return info;
}

static void expect_values(const topocad_field *field, const double *expected, int count)
{
    double *values = zeros(count, sizeof *values);
    OK(topocad_field_copy_values(ctx, field, count, values));
    for (int i = 0; i < count; i++)
        NEAR(values[i], expected[i], 1e-6);
}

static topocad_field *from_array(const topocad_array *array, const topocad_grid_options *options)
{
    topocad_field *field = NULL;
    OK(topocad_field_create_grid(ctx, array, options, &field));
    return keep(field);
}

TEST(a_2d_array_is_a_picture)
{
    const double rows[2][3] = {{1, 2, 3}, {4, 5, 6}};
    topocad_array array;
    topocad_array_init(&array, sizeof array, rows, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){2, 3});
    expect_values(from_array(&array, NULL), (double[]){4, 1, 5, 2, 6, 3}, 6);
}

TEST(strides_may_be_negative_and_in_any_order)
{
    const int32_t values[] = {0, 1, 2, 3, 4, 5, 6, 7};
    topocad_array array;
    topocad_array_init(&array, sizeof array, values + 1, TOPOCAD_TYPE_INT32, 3,
                       (int64_t[]){2, 2, 2});
    memcpy(array.strides, (int64_t[]){-4, 8, 16}, sizeof array.strides);
    expect_values(from_array(&array, NULL), (double[]){1, 5, 3, 7, 0, 4, 2, 6}, 8);
}

TEST(only_a_borrowed_array_is_read_in_place)
{
    canvas c = blank(2, 2, 0);
    topocad_field *copied = field_of(&c);
    c.options.borrow = 1;
    topocad_field *borrowed = field_of(&c);
    c.values[0] = 1;
    NEAR(info_of(copied).mean_density, 0, 1e-12);
    NEAR(info_of(borrowed).mean_density, 0.25, 1e-12);
}

TEST(a_node_is_the_mean_of_its_cells)
{
    canvas c = blank(2, 2, 0);
    topocad_field *nodes = NULL;
    memcpy(c.values, (float[]){1, 0, 0.5F, 0.1F}, 4 * sizeof(float));
    OK(topocad_field_average_to_nodes(ctx, field_of(&c), &nodes));
    expect_values(keep(nodes), (double[]){1, 0.5, 0, 0.75, 0.4, 0.05, 0.5, 0.3, 0.1}, 9);
    NEAR(info_of(nodes).mean_density, 0.4, 1e-6);
}

TEST_EACH(bad_axes_are_refused, 5)
{
    canvas c = blank(2, 2, 0);
    topocad_array array;
    topocad_field *field = NULL;
    c.options.axes = (const char *[]){"x,x", "x", "x,y,z", "x,z", ""}[round];
    topocad_array_init(&array, sizeof array, c.values, TOPOCAD_TYPE_FLOAT32, 2, c.shape);
    REFUSED(topocad_field_create_grid(ctx, &array, &c.options, &field), ARGUMENT, "axes");
    ck_assert_ptr_null(field);
}

TEST(a_huge_grid_is_refused_before_it_is_read)
{
    const uint8_t one = 1;
    topocad_array array;
    topocad_field *field = NULL;
    topocad_array_init(&array, sizeof array, &one, TOPOCAD_TYPE_UINT8, 3,
                       (int64_t[]){4096, 4096, 4096});
    REFUSED(topocad_field_create_grid(ctx, &array, NULL, &field), LIMIT, "2^32");
}

TEST(masks_must_fit_and_not_overlap)
{
    canvas c = blank(4, 4, 0), other = blank(4, 5, 0);
    topocad_field *masked = NULL;
    *cell(&c, 1, 2, 0) = 1;
    topocad_field *field = field_of(&c);
    REFUSED(topocad_field_mask(ctx, field, field_of(&other), NULL, &masked), DATA, "same shape");
    REFUSED(topocad_field_mask(ctx, field, field, field, &masked), DATA, "(1, 2, 0) is in both");
}

TEST_EACH(mirroring_completes_a_half, 4)
{
    const double expected[][12] = {{5, 6, 3, 4, 1, 2, 1, 2, 3, 4, 5, 6},
                                   {1, 2, 2, 1, 3, 4, 4, 3, 5, 6, 6, 5},
                                   {5, 6, 3, 4, 1, 2, 3, 4, 5, 6},
                                   {1, 2, 1, 3, 4, 3, 5, 6, 5}};
    canvas c = blank(3, 2, 0);
    topocad_field *whole = NULL;
    memcpy(c.values, (float[]){1, 2, 3, 4, 5, 6}, 6 * sizeof(float));
    c.options.location = round / 2;
    OK(topocad_field_mirror(ctx, field_of(&c), round % 2 ? TOPOCAD_SIDE_Y_MAX : TOPOCAD_SIDE_X_MIN,
                            &whole));
    expect_values(keep(whole), expected[round], (int[]){12, 12, 10, 9}[round]);
    ck_assert(info_of(whole).low[0] == (round % 2 ? 0 : -info_of(whole).high[0]) &&
              info_of(whole).low[1] == 0);
}

TEST(mirroring_takes_the_masks_along)
{
    const canvas c = blank(4, 2, 0), mask = blank(4, 2, 0);
    topocad_field *half = NULL, *whole = NULL;
    *cell(&mask, 3, 0, 0) = 1;
    OK(topocad_field_mask(ctx, field_of(&c), field_of(&mask), NULL, &half));
    OK(topocad_field_mirror(ctx, keep(half), TOPOCAD_SIDE_X_MIN, &whole));
    const outcome result = convert(keep(whole), NULL);
    ck_assert(result.surface.bodies == 2 && result.surface.low[0] == -4 &&
              result.surface.high[0] == 4);
}
