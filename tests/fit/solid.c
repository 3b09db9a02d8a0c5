#include "shape/brep.h"
#include "shape/mesh.h"
#include "support/canvas.h"

static topocad_brep_info info_of(const topocad_brep *brep)
{
    topocad_brep_info info = {.size = sizeof info};
    OK(topocad_brep_get_info(ctx, brep, &info));
    return info;
}

static topocad_mesh *mesh_of(const topocad_brep *brep)
{
    topocad_mesh *mesh = NULL;
    OK(topocad_brep_to_mesh(ctx, brep, 0.01, &mesh));
    OK(topocad_mesh_check(ctx, keep(mesh)));
    return mesh;
}

static topocad_brep *fit(const topocad_mesh *mesh, double tolerance)
{
    topocad_brep *brep = NULL;
    topocad_mesh_info before = {.size = sizeof before}, after = before;
    OK(topocad_mesh_fit(ctx, mesh,
                        &(topocad_mesh_fit_options){sizeof(topocad_mesh_fit_options), tolerance},
                        &brep));
    OK(topocad_mesh_get_info(ctx, mesh, &before));
    OK(topocad_mesh_get_info(ctx, mesh_of(keep(brep)), &after));
    ck_assert(after.bodies == before.bodies && after.cavities == before.cavities);
    ck_assert_int_eq(genus_of(&after), genus_of(&before));
    ck_assert_int_eq(info_of(brep).is_faceted, tolerance == 0);
    NEAR(info_of(brep).volume / before.volume, 1, 2e-4);
    return brep;
}

static topocad_brep *solid_of(const canvas *c, double tolerance)
{
    return fit(convert(field_of(c), NULL).mesh, tolerance);
}

TEST(a_full_block_is_six_planes)
{
    const canvas c = blank(7, 5, 3);
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(7, 5, 3), 1);
    const topocad_brep_info info = info_of(solid_of(&c, NAN));
    ck_assert(info.faces == 6 && info.planar_faces == 6 && info.edges == 12 && info.vertices == 8);
}

TEST(a_ball_comes_out_round)
{
    const canvas c = blank(24, 24, 24);
    paint_ball(&c, tc_xyz(12, 12, 12), 9, 1);
    const topocad_mesh *mesh = mesh_of(solid_of(&c, NAN));
    double worst = 0;
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        const tc_vec out = tc_sub(tc_mesh_corner(mesh, t, 0), tc_xyz(12, 12, 12));
        worst = fmax(worst, fabs(tc_length(out) - 9));
        ck_assert_double_lt(tc_angle(out, tc_mesh_normal(mesh, t)), 0.15);
    }
    ck_assert_double_lt(worst, 0.1);
}

TEST(tolerance_trades_faces_for_accuracy)
{
    const canvas c = blank(30, 20, 16);
    paint_rod(&c, tc_xyz(0, 5, 5), tc_xyz(22, 12, 9), 5.5, 1);
    const topocad_brep_info loose = info_of(solid_of(&c, 1)), tight = info_of(solid_of(&c, 0.2));
    ck_assert_int_lt(loose.faces, tight.faces);
    ck_assert(tight.max_deviation <= 0.2 && loose.max_deviation <= 1);
}

TEST(no_tolerance_keeps_the_facets)
{
    const canvas c = blank(6, 6, 6);
    paint_ball(&c, tc_xyz(0, 0, 0), 4, 1);
    const topocad_brep_info info = info_of(solid_of(&c, 0));
    ck_assert(info.planar_faces == info.faces && info.max_deviation == 0);
}

TEST(an_impossible_tolerance_is_faceted_with_a_warning)
{
    const canvas c = blank(3, 3, 3);
    topocad_convert_options options = default_conversion();
    topocad_brep *brep = NULL;
    paint_ball(&c, tc_xyz(0, 0, 0), 2, 1);
    options.tolerance = 1e-6;
    OK(topocad_field_to_brep(ctx, field_of(&c), &options, &brep, NULL));
    ck_assert(info_of(keep(brep)).is_faceted);
    ck_assert_ptr_nonnull(strstr(topocad_context_get_warning(ctx, 0), "faceted"));
}

TEST_EACH(random_blobs_stay_in_their_domain, 10)
{
    canvas c = blank(12, 10, 8);
    random_seed(round);
    for (int i = 0; i < 7; i++)
        paint_ball(&c, tc_xyz(12 * random_real(), 10 * random_real(), 8 * random_real()),
                   2 + 2 * random_real(), i < 5 ? 1 : 0);
    const double size = pow(100, round % 3 - 1);
    for (int axis = 0; axis < 3; axis++) {
        c.options.spacing[axis] = size * (round % 2 ? 1 + random_real() : 1);
        c.options.origin[axis] = 1000 * size * round;
    }
    const tc_box box = tc_brep_box(solid_of(&c, NAN));
    for (int axis = 0; axis < 3; axis++) {
        ck_assert_double_ge(box.low.at[axis], c.options.origin[axis]);
        ck_assert_double_le(box.high.at[axis], c.options.origin[axis] +
                                                   (double)c.shape[axis] * c.options.spacing[axis]);
    }
}

TEST(masks_give_planes_and_are_not_entered)
{
    const canvas c = blank(24, 14, 14), solid = blank(24, 14, 14), empty = blank(24, 14, 14);
    const tc_box hole = {{{14, 0, 8}}, {{19, 14, 14}}}, inside = tc_box_padded(hole, -0.02);
    topocad_field *field = NULL;
    paint_rod(&c, tc_xyz(0, 7, 7), tc_xyz(24, 7, 6), 3.5, 1);
    paint_box(&solid, tc_xyz(0, 1, 1), tc_xyz(3, 13, 13), 1);
    paint_box(&empty, hole.low, hole.high, 1);
    OK(topocad_field_mask(ctx, field_of(&c), field_of(&solid), field_of(&empty), &field));
    const topocad_brep *brep = fit(convert(keep(field), NULL).mesh, NAN);
    const topocad_mesh *mesh = mesh_of(brep);
    ck_assert_int_eq(info_of(brep).planar_faces, 6 + 3 + 1);
    for (const tc_vec *p = mesh->vertices.at; p < mesh->vertices.at + mesh->vertices.count; p++)
        ck_assert(!tc_boxes_meet(&inside, &(tc_box){*p, *p}));
}

static topocad_status fit_and_tessellate(topocad_context *context, const void *input)
{
    TC_SCRATCH(scratch, context);
    topocad_brep *brep = NULL;
    topocad_mesh *mesh = NULL;
    TC_TRY(topocad_mesh_fit(context, input, NULL, &brep));
    TC_TRY(tc_adopt(scratch, brep));
    TC_TRY(topocad_brep_to_mesh(context, brep, 1, &mesh));
    return tc_adopt(scratch, mesh);
}

TEST(fitting_survives_every_failure)
{
    const canvas c = blank(2, 2, 2);
    paint_box(&c, tc_xyz(0, 0, 0), tc_xyz(1, 2, 2), 1);
    survive_every_failure(fit_and_tessellate, convert(field_of(&c), NULL).mesh);
}

TEST(a_solid_is_the_same_at_any_thread_count)
{
    const canvas c = blank(20, 16, 12);
    topocad_context_options options;
    const topocad_mesh *meshes[2];
    paint_rod(&c, tc_xyz(0, 5, 5), tc_xyz(14, 9, 7), 4, 1);
    topocad_context_options_init(&options, sizeof options);
    for (int i = 0; i < 2; i++) {
        topocad_context *context = NULL;
        topocad_brep *brep = NULL;
        options.threads = 1 + 4 * i;
        OK(topocad_context_create(&options, &context));
        OK(topocad_field_to_brep(context, field_of(&c), NULL, &brep, NULL));
        topocad_context_free(context);
        meshes[i] = mesh_of(keep(brep));
    }
    ck_assert_int_eq(meshes[0]->vertices.count, meshes[1]->vertices.count);
    ck_assert_mem_eq(meshes[0]->vertices.at, meshes[1]->vertices.at,
                     sizeof(tc_vec) * meshes[0]->vertices.count);
}
