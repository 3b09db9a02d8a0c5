/* The stages of detail suppression, called one by one. */
#include "detail/raster.h"
#include "support/harness.h"

static const double plate[][3] = {{0, 0, 0},   {60, 0, 0}, {60, 40, 0}, {30, 40, 0}, {29, 38, 0},
                                  {28, 40, 0}, {0, 40, 0}, {9, 9, 1},   {11, 9, 1}};

static topocad_status make_plate(tc_arena *owner, topocad_contours **contours)
{
    topocad_array points, counts;
    topocad_array_init(&points, sizeof points, plate, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){9, 3});
    static const int32_t lengths[] = {7, 2};
    topocad_array_init(&counts, sizeof counts, lengths, TOPOCAD_TYPE_INT32, 1, (int64_t[]){2});
    TC_TRY(
        topocad_contours_create(owner->ctx, &points, &counts, TOPOCAD_UNIT_MILLIMETRE, contours));
    return tc_adopt(owner, *contours);
}

static topocad_defeature_options of_size(double feature_size, int64_t resolution)
{
    topocad_defeature_options options;
    topocad_defeature_options_init(&options, sizeof options);
    options.feature_size = feature_size;
    options.resolution = resolution;
    return options;
}

TEST_EACH(the_filter_keeps_low_waves_and_drops_high_ones, 2)
{
    const int64_t shape[] = {40, 30, round ? 20 : 1}, count = shape[0] * shape[1] * shape[2];
    float *samples = zeros(count, sizeof *samples), *filtered = zeros(count, sizeof *filtered),
          *low = zeros(count, sizeof *low);
    for (int64_t i = 0; i < count; i++) {
        const int64_t at[] = {i % 40, i / 40 % 30, i / 1200};
        const double x = 2 * TC_PI * (double)at[0] / 40, y = 2 * TC_PI * (double)at[1] / 30,
                     z = 2 * TC_PI * (double)at[2] / 20;
        low[i] = (float)(0.3 + cos(2 * x - y + z + 1));
        /* Under the cut-off along each axis, but not along its own direction. */
        samples[i] = low[i] + (float)(sin(4 * x + 3 * y) + cos(9 * y));
    }
    OK(tc_lowpass(ctx, shape, 0.12, round ? 0.1 : 0, samples, filtered));
    for (int64_t i = 0; i < count; i++)
        NEAR(filtered[i], low[i], 1e-5);
}

TEST(the_samples_hold_the_area)
{
    const topocad_defeature_options options = of_size(3, 0);
    topocad_contours *contours = NULL;
    topocad_raster *raster = NULL;
    double area = 0;
    OK(make_plate(arena, &contours));
    OK(topocad_contours_to_raster(ctx, contours, &options, &raster));
    keep(raster);
    for (int64_t i = 0; i < tc_raster_count(raster); i++)
        area += (raster->samples[i] + 1) / 2 * raster->spacing * raster->spacing;
    NEAR(area, 2398 - TC_PI, 0.5);
}

TEST(the_hole_ranks_first_and_then_the_notch)
{
    topocad_defeature_options options = of_size(3, 0);
    topocad_contours *contours = NULL;
    topocad_raster *plain = NULL, *filtered = NULL;
    int64_t order[9], selected = 0;
    double distances[9];
    OK(make_plate(arena, &contours));
    OK(topocad_contours_to_raster(ctx, contours, &options, &plain));
    REFUSED(topocad_raster_copy_distances(ctx, keep(plain), 9, distances), ARGUMENT,
            "until it is filtered");
    OK(topocad_raster_filter(ctx, plain, NAN, &filtered));
    OK(topocad_raster_rank(ctx, keep(filtered), &options, 9, order, &selected));
    ck_assert_int_eq(selected, 4);
    ck_assert_int_eq(order[0] * order[1], 7 * 8);
    ck_assert_int_eq(order[2] * order[3], 3 * 4);
    options.remove_fraction = 2.0 / 9;
    OK(topocad_raster_rank(ctx, filtered, &options, 9, order, &selected));
    ck_assert_int_eq(selected, 2);
}

TEST(distances_are_those_to_the_traced_level)
{
    const topocad_defeature_options options = of_size(6, 0);
    topocad_contours *contours = NULL, *level = NULL;
    topocad_raster *plain = NULL, *filtered = NULL;
    tc_outline outline = {0};
    tc_profile profile;
    double distances[9];
    OK(make_plate(arena, &contours));
    OK(topocad_contours_to_raster(ctx, contours, &options, &plain));
    OK(topocad_raster_filter(ctx, keep(plain), NAN, &filtered));
    OK(topocad_raster_copy_distances(ctx, keep(filtered), 9, distances));
    OK(topocad_raster_to_contours(ctx, filtered, &level));
    OK(tc_contours_flatten(arena, keep(level), (tc_range){0, 1}, 1, &outline));
    OK(tc_profile_of(arena, contours, &profile));
    for (int edge = 0; edge < 9; edge++) {
        const tc_path *path = &profile.edges.at[edge];
        double mean = 0;
        for (int i = 0; i < 100; i++) {
            const tc_vec point =
                tc_path_at(path, path->from + (path->to - path->from) * (i + 0.5) / 100, NULL);
            double least = INFINITY;
            for (int64_t k = 0; k < outline.points.count; k++)
                least =
                    fmin(least, tc_distance(point, tc_nearest_on_segment(
                                                       point, outline.points.at[k],
                                                       outline.points.at[outline.links.at[k].to])));
            mean += least / 100 / filtered->spacing;
        }
        NEAR(distances[edge], mean, 0.03 * mean + 0.03);
    }
}

TEST(bad_polygons_and_options_are_refused)
{
    topocad_contours *contours = NULL, *simpler = NULL;
    topocad_array points;
    topocad_defeature_options options = of_size(NAN, 0);
    topocad_array_init(&points, sizeof points, (double[]){0, 0, 2, 2, 2, 0, 0, 2},
                       TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){4, 2});
    REFUSED(topocad_contours_create(ctx, &points, NULL, 0, &contours), GEOMETRY,
            "cross or touch at (1, 1)");
    OK(make_plate(arena, &contours));
    REFUSED(topocad_contours_defeature(ctx, contours, &options, &simpler, NULL), ARGUMENT,
            "feature size or a cut-off");
    options.cutoff = 0.6;
    REFUSED(topocad_contours_defeature(ctx, contours, &options, &simpler, NULL), ARGUMENT,
            "at most 0.5");
}

/* The plate as contours, as a solid and as a mesh. */
static topocad_status defeature(topocad_context *context, const void *input)
{
    TC_SCRATCH(scratch, context);
    const topocad_defeature_options options = of_size(8, 32);
    topocad_contours *contours = NULL, *outline = NULL;
    topocad_brep *brep = NULL, *solid = NULL;
    topocad_mesh *mesh = NULL, *shell = NULL;
    TC_TRY(make_plate(scratch, &contours));
    if (*(const int *)input == 0) {
        TC_TRY(topocad_contours_defeature(context, contours, &options, &outline, NULL));
        ck_assert_int_eq(outline->strands.count, 4);
        return tc_adopt(scratch, outline);
    }
    if (*(const int *)input == 1) {
        TC_TRY(topocad_contours_extrude(context, contours, 20, &brep));
        TC_TRY(tc_adopt(scratch, brep));
        TC_TRY(topocad_brep_defeature(context, brep, &options, &solid, NULL));
        ck_assert_int_eq(solid->faces.count, 9);
        return tc_adopt(scratch, solid);
    }
    TC_TRY(topocad_contours_extrude_to_mesh(context, contours, 20, &mesh));
    TC_TRY(tc_adopt(scratch, mesh));
    TC_TRY(topocad_mesh_defeature(context, mesh, &options, &shell, NULL));
    ck_assert_int_eq(shell->triangles.count, 2 * shell->vertices.count - 4); /* no handle */
    return tc_adopt(scratch, shell);
}

TEST_EACH(suppression_survives_every_failure, 3) { survive_every_failure(defeature, &round); }
