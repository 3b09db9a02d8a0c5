/* Heterogeneous Booleans, joins, measures and bands. */
#include "support/graded.h"
#include "support/harness.h"

#include <stdlib.h>

static const topocad_hobject *bar(double from, double to, const topocad_composition *composition)
{
    return make_primitive(make_box(tc_xyz(from, 0, 0), tc_xyz(to - from, 4, 4)), composition);
}

/* Steel, with ceramic rising from 0 to 1 as x goes from 0 to 20. */
static const topocad_composition *rising(void)
{
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_CARTESIAN, TOPOCAD_GRADING_LINEAR);
    d.stops = LIST(0, 20);
    return make_composition(d);
}

static void expect(const topocad_hobject *h, tc_vec at, double ceramic, double copper)
{
    const tc_vec f = fractions_at(h, at);
    NEAR(f.y, ceramic, 1e-9);
    NEAR(f.z, copper, 1e-9);
    NEAR(f.x + f.y + f.z, 1, 1e-12);
}

static bool is_empty_at(const topocad_hobject *h, double x)
{
    return tc_length(fractions_at(h, tc_xyz(x, 1, 1))) == 0;
}

TEST_EACH(booleans_follow_equations_10_to_14, 4)
{
    const int32_t kind = TOPOCAD_HOBJECT_UNION + round;
    topocad_hobject_definition d =
        combination(kind, bar(0, 12, rising()), bar(8, 20, make_constant(COPPER)));
    d.alpha = 0.3, d.blend_distances[0] = 4, d.blend_distances[1] = 5;
    const topocad_hobject *h = make_hobject(d);
    if (kind == TOPOCAD_HOBJECT_INTERSECTION) {
        ck_assert(is_empty_at(h, 7));
    } else {
        expect(h, tc_xyz(2, 1, 1), 0.1, 0);
        expect(h, tc_xyz(7, 1, 1), 0.475 * 0.35, 0.525);
    }
    if (kind == TOPOCAD_HOBJECT_DIFFERENCE)
        ck_assert(is_empty_at(h, 10));
    else
        expect(h, tc_xyz(10, 1, 1), 0.3 * 0.5, 0.7);
    if (kind == TOPOCAD_HOBJECT_UNION) /* the first's material is that at x = 12 */
        expect(h, tc_xyz(14, 1, 1), 0.18 * 0.6, 0.82);
    else
        ck_assert(is_empty_at(h, 14));
}

TEST(operands_that_only_touch_blend_across_their_contact)
{
    topocad_hobject_definition d = combination(TOPOCAD_HOBJECT_UNION, bar(0, 10, rising()),
                                               bar(10, 20, make_constant(COPPER)));
    d.blend_distances[0] = d.blend_distances[1] = 4;
    d.falloff = TOPOCAD_FALLOFF_SMOOTH;
    d.far_weights[1] = 0;
    const topocad_hobject *h = make_hobject(d);
    expect(h, tc_xyz(10, 1, 1), 0.25, 0.5);
    expect(h, tc_xyz(9, 1, 1), (0.5 + 0.5 * 0.15625) * 0.45, 0.5 - 0.5 * 0.15625);
    expect(h, tc_xyz(19, 1, 1), 0.5, 0);
}

TEST(a_placed_object_takes_its_material_along)
{
    topocad_hobject_definition d = combination(TOPOCAD_HOBJECT_PLACED, bar(0, 20, rising()), NULL);
    d.origin[2] = 7, d.x_direction[0] = 0, d.x_direction[1] = 1, d.scale = 2;
    expect(make_hobject(d), tc_xyz(-1, 30, 8), 0.75, 0);
}

TEST(a_join_merges_equal_materials_and_refuses_overlap)
{
    const topocad_hobject *first = make_hobject(
        combination(TOPOCAD_HOBJECT_JOIN, bar(0, 5, rising()), bar(5, 10, make_constant(CERMET))));
    const topocad_hobject *h =
        make_hobject(combination(TOPOCAD_HOBJECT_JOIN, first, bar(10, 20, rising())));
    topocad_hobject_definition d = {.size = sizeof d}, part = d;
    topocad_hobject *made = NULL;
    OK(topocad_hobject_get_definition(ctx, h, &d));
    ck_assert_int_eq(d.operand_count, 2);
    OK(topocad_hobject_get_definition(ctx, d.operands[0], &part));
    ck_assert_int_eq(part.shape->leaves, 2);
    expect(h, tc_xyz(7, 1, 1), 0.75, 0);
    expect(h, tc_xyz(12, 1, 1), 0.6, 0);
    ck_assert(!is_empty_at(h, 5) && !is_empty_at(h, 10));
    d = combination(TOPOCAD_HOBJECT_JOIN, first, bar(9.999, 20, rising()));
    REFUSED(topocad_hobject_create(ctx, &d, &made), GEOMETRY, "operands 0 and 1 overlap");
}

TEST(a_pin_joins_its_hole_though_their_facets_cross)
{
    topocad_shape_definition pin = shape_at(TOPOCAD_SHAPE_CYLINDER, tc_xyz(2, 2, 0));
    pin.radius = 1, pin.height = 4, pin.segments = 20;
    const topocad_shape *holed =
        make_boolean(TOPOCAD_SHAPE_DIFFERENCE, make_box(tc_xyz(0, 0, 0), tc_xyz(4, 4, 4)),
                     make_cylinder(tc_xyz(2, 2, 0), tc_xyz(0, 0, 1), 1, 4));
    expect(
        make_hobject(combination(TOPOCAD_HOBJECT_JOIN, make_primitive(holed, make_constant(STEEL)),
                                 make_primitive(make_shape(pin), make_constant(COPPER)))),
        tc_xyz(2.999, 2, 1), 0, 1);
}

static tc_vec random_vector(double size)
{
    const double x = random_real(), y = random_real();
    return tc_scale(tc_xyz(2 * x - 1, 2 * y - 1, 2 * random_real() - 1), size);
}

/* All lie about the middle, so that most Booleans have an overlap. */
static const topocad_hobject *random_primitive(void)
{
    const int kind = (int)(5 * random_real());
    const tc_vec centre = random_vector(1.2), axis = tc_unit(random_vector(1));
    const double size = 2.2 + random_real();
    topocad_shape_definition s =
        shape_at(kind, kind == TOPOCAD_SHAPE_BOX    ? tc_sub(centre, tc_xyz(2, 2, 2))
                       : kind <= TOPOCAD_SHAPE_CONE ? tc_add_scaled(centre, axis, -size)
                                                    : centre);
    s.radius = size, s.height = 2 * size, s.top_radius = 1, s.tube_radius = 1.5, s.segments = 24;
    memcpy(s.extents, (double[]){4, 1.5 * size, 4.5}, sizeof s.extents);
    if (kind != TOPOCAD_SHAPE_BOX)
        memcpy(s.axis, axis.at, sizeof s.axis);
    const topocad_shape *shape = make_shape(s);
    topocad_composition_definition d = two_materials(
        TOPOCAD_COMPOSITION_CARTESIAN + (int)(3 * random_real()), TOPOCAD_GRADING_POWER);
    const int32_t first = (int32_t)(4 * random_real());
    d.materials = (int32_t[]){first, (first + 1) % 4};
    d.stops = LIST(0, 4), d.exponent = 1 + random_real();
    memcpy(d.axis, axis.at, sizeof d.axis);
    return make_primitive(shape, make_composition(d));
}

typedef TC_LIST(const topocad_shape *) shape_list;

static const topocad_hobject *random_tree(int depth, shape_list *leaves)
{
    static const int32_t kinds[] = {TOPOCAD_HOBJECT_UNION, TOPOCAD_HOBJECT_UNION,
                                    TOPOCAD_HOBJECT_PARTITION, TOPOCAD_HOBJECT_INTERSECTION,
                                    TOPOCAD_HOBJECT_DIFFERENCE};
    topocad_hobject_info info = {.size = sizeof info};
    if (depth == 0) {
        const topocad_hobject *leaf = random_primitive();
        OK(topocad_hobject_get_info(ctx, leaf, &info));
        leaves->at[leaves->count++] = info.shape;
        return leaf;
    }
    const topocad_hobject *first = random_tree(depth - 1, leaves),
                          *second = random_tree((int)(depth * random_real()), leaves);
    topocad_hobject_definition d = combination(kinds[(int)(5 * random_real())], first, second);
    d.alpha = random_real();
    d.falloff = random_real() < 0.5;
    for (int side = 0; side < 2; side++)
        d.blend_distances[side] = 0.5 + 2 * random_real();
    return make_hobject(d);
}

/* Halves a segment whose ends lie on either side of a leaf's surface. */
static void close_in(const topocad_shape *leaf, tc_vec ends[2])
{
    while (tc_distance(ends[0], ends[1]) > 1e-5) {
        const tc_vec middle = tc_lerp(ends[0], ends[1], 0.5);
        ends[tc_shape_holds(leaf, middle) != tc_shape_holds(leaf, ends[0])] = middle;
    }
    const tc_vec step = tc_sub(ends[1], ends[0]);
    ends[0] = tc_sub(ends[0], step);
    ends[1] = tc_add(ends[1], step);
}

/* Every interface is on some leaf's surface. A jump at a medial axis could cross one only along a
 * curve, which random points miss. */
TEST_EACH(random_trees_give_fractions_that_are_continuous_across_interfaces,
          getenv("TOPOCAD_THOROUGH") ? 300 : 18)
{
    shape_list leaves = {.at = zeros(8, sizeof *leaves.at)};
    const topocad_hobject *h = random_tree(1 + round % 3, &leaves);
    topocad_hobject_info info = {.size = sizeof info};
    OK(topocad_hobject_get_info(ctx, h, &info));
    for (int i = 0; i < 1500; i++) {
        const topocad_shape *leaf = leaves.at[i % leaves.count];
        tc_vec ends[] = {random_vector(2), random_vector(5)}, f[2];
        if (tc_shape_holds(leaf, ends[0]) != tc_shape_holds(leaf, ends[1]))
            close_in(leaf, ends);
        for (int end = 0; end < 2; end++) {
            f[end] = fractions_at(h, ends[end]);
            ck_assert(f[end].x >= 0 && f[end].y >= 0 && f[end].z >= 0);
            NEAR(f[end].x + f[end].y + f[end].z, tc_shape_holds(info.shape, ends[end]), 1e-12);
        }
        if (tc_distance(ends[0], ends[1]) < 1e-4 && tc_length(f[0]) > 0 && tc_length(f[1]) > 0)
            ck_assert_msg(tc_distance(f[0], f[1]) < 1e-3, "a jump of %g at (%.9g, %.9g, %.9g)",
                          tc_distance(f[0], f[1]), ends[0].x, ends[0].y, ends[0].z);
    }
}

/* A ball of radius 10 whose ceramic is (r / 10)^2. */
static const topocad_hobject *graded_ball(tc_vec centre)
{
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_SPHERICAL, TOPOCAD_GRADING_POWER);
    d.stops = LIST(0, 10), d.exponent = 2;
    memcpy(d.origin, centre.at, sizeof d.origin);
    return make_primitive(make_sphere(centre, 10), make_composition(d));
}

TEST(volumes_mass_and_centre_match_closed_forms)
{
    const topocad_hobject *h = make_hobject(combination(
        TOPOCAD_HOBJECT_JOIN, graded_ball(tc_xyz(500, 2, 2)), bar(0, 20, make_constant(COPPER))));
    const double ball = 4000 * TC_PI / 3, exact[] = {0.4 * ball, 0.6 * ball, 320},
                 ball_mass = 7800 * exact[0] + 4000 * exact[1], mass = ball_mass + 8900 * 320;
    topocad_measure_report report = {.size = sizeof report};
    double volumes[3];
    OK(topocad_hobject_measure(ctx, h, NULL, 3, volumes, &report));
    ck_assert(report.error <= 1e-3);
    for (int m = 0; m < 3; m++)
        NEAR(volumes[m] / exact[m], 1, 1e-3);
    NEAR(report.mass / (mass * 1e-9), 1, 1e-3);
    NEAR(report.centre_of_mass[0], (500 * ball_mass + 10 * 8900 * 320) / mass, 0.05);
    NEAR(report.centroid[0], (500 * ball + 10 * 320) / (ball + 320), 0.05);
}

TEST(samples_match_points_and_are_the_same_on_any_number_of_threads)
{
    shape_list leaves = {.at = zeros(8, sizeof *leaves.at)};
    const topocad_hobject *h = random_tree(2, &leaves);
    const topocad_voxels v = {sizeof v, {-4, -4, -4}, {0.2, 0.3, 0.4}, {41, 27, 19}};
    const int64_t count = 41 * 27 * 19;
    float *found[2];
    double volumes[2][3];
    for (int run = 0; run < 2; run++) {
        topocad_context_options options;
        topocad_context *own = NULL;
        topocad_context_options_init(&options, sizeof options);
        options.threads = 1 + 2 * run;
        OK(topocad_context_create(&options, &own));
        OK(topocad_hobject_sample(own, h, &v, 3 * count,
                                  found[run] = zeros(3 * count, sizeof(float))));
        OK(topocad_hobject_measure(
            own, h, &(topocad_measure_options){sizeof(topocad_measure_options), 1, 20000}, 3,
            volumes[run], NULL));
        topocad_context_free(own);
    }
    ck_assert_mem_eq(found[0], found[1], 3 * count * sizeof(float));
    ck_assert_mem_eq(volumes[0], volumes[1], sizeof *volumes);
    for (int64_t i = 0; i < count; i += 7) {
        const int x = (int)(i % 41), y = (int)(i / 41 % 27), z = (int)(i / 41 / 27);
        NEAR(found[0][count + i],
             fractions_at(h, tc_xyz(0.2 * x - 3.9, 0.3 * y - 3.85, 0.4 * z - 3.8)).y, 1e-6);
    }
}

TEST(bands_are_closed_and_fill_the_object)
{
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_CARTESIAN, TOPOCAD_GRADING_FORMULA);
    d.formulas = (const char *[]){"x / 8", "y / 8", "rest"};
    d.material_count = 3;
    topocad_mesh *meshes[16];
    double fractions[16][3], volume = 0, steel = 0;
    int64_t count = 0;
    OK(topocad_hobject_to_bands(ctx, bar(0, 4, make_composition(d)),
                                &(topocad_band_options){sizeof(topocad_band_options), 4, 0.25}, 16,
                                meshes, *fractions, &count));
    ck_assert_int_eq(count, 9);
    for (int64_t i = 0; i < count; i++) {
        topocad_mesh_info info = {.size = sizeof info};
        OK(topocad_mesh_check(ctx, keep(meshes[i])));
        OK(topocad_mesh_get_info(ctx, meshes[i], &info));
        volume += info.volume;
        steel += info.volume * fractions[i][0];
    }
    NEAR(volume, 64, 1e-6);
    NEAR(steel, 16, 0.5);
}

static topocad_status adopt_object(tc_arena *owner, const topocad_hobject_definition *d,
                                   const topocad_hobject **object)
{
    topocad_hobject *made = NULL;
    TC_TRY(topocad_hobject_create(owner->ctx, d, &made));
    *object = made;
    return tc_adopt(owner, made);
}

static topocad_status grade_and_cut(topocad_context *context, const void *input)
{
    TC_SCRATCH(scratch, context);
    const topocad_hobject *const *given = input;
    topocad_composition_definition c =
        two_materials(TOPOCAD_COMPOSITION_DISTANCE, TOPOCAD_GRADING_FORMULA);
    topocad_hobject_definition d = combination(TOPOCAD_HOBJECT_PRIMITIVE, NULL, NULL);
    topocad_composition *composition = NULL;
    const topocad_hobject *made = NULL;
    topocad_mesh *meshes[8];
    double numbers_out[8 * 3];
    int64_t count = 0;
    OK(topocad_hobject_get_definition(ctx, given[0], &d));
    c.palette = test_palette(context, scratch);
    c.entities = (const topocad_entity *[]){
        &(topocad_entity){sizeof(topocad_entity), d.shape, .exponent = 1}};
    c.entity_count = 1;
    c.formulas = (const char *[]){"d / 2", "rest"};
    TC_TRY(c.palette ? topocad_composition_create(context, &c, &composition)
                     : TOPOCAD_ERROR_MEMORY);
    TC_TRY(tc_adopt(scratch, composition));
    d.composition = composition;
    TC_TRY(adopt_object(scratch, &d, &made));
    if (!getenv("TOPOCAD_THOROUGH")) /* the rest takes many arrangements */
        return topocad_hobject_evaluate(context, made, numbers(1, 3, (double[]){1, 1, 1}),
                                        TOPOCAD_OUTSIDE_CONTINUED, 3, numbers_out);
    d = combination(TOPOCAD_HOBJECT_JOIN, made, given[1]);
    TC_TRY(adopt_object(scratch, &d, &made));
    d = combination(TOPOCAD_HOBJECT_PARTITION, given[2], made);
    d.blend_distances[0] = 1;
    TC_TRY(adopt_object(scratch, &d, &made));
    TC_TRY(topocad_hobject_measure(
        context, made, &(topocad_measure_options){sizeof(topocad_measure_options), 1, 1000}, 3,
        numbers_out, NULL));
    TC_TRY(topocad_hobject_to_bands(context, made,
                                    &(topocad_band_options){sizeof(topocad_band_options), 1, 5}, 8,
                                    meshes, numbers_out, &count));
    while (count > 0)
        topocad_mesh_free(meshes[--count]);
    return TOPOCAD_OK;
}

TEST(grading_survives_every_failure)
{
    survive_every_failure(grade_and_cut, (const topocad_hobject *[]){
                                             bar(0, 4, rising()), bar(4, 8, make_constant(COPPER)),
                                             bar(2, 12, rising())});
}
