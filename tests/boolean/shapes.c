#include "support/shapes.h"
#include "boolean/boundary.h"
#include "support/harness.h"

static const tc_vec origin = {{0, 0, 0}}, up = {{0, 0, 1}};

typedef struct {
    const topocad_shape *shape;
    double volume;
    int64_t faces;
} sample;

static sample along_path(double bend_radius)
{
    static const double disc[] = {1, 0, 1, -1, 0, 1},
                        corners[] = {0, 0, 0, 10, 0, 0, 10, 10, 0, 10, 10, 10};
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_SWEEP);
    topocad_array path;
    topocad_array_init(&path, sizeof path, corners, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){4, 3});
    d.profile = make_profile(disc, 2);
    d.path = &path;
    d.bend_radius = bend_radius;
    return (sample){make_shape(d), TC_PI * (30 + bend_radius * (TC_PI - 4)),
                    bend_radius > 0 ? 7 : 5};
}

/* A slot's outline, whose area is a quadratic in its inset. */
static sample drafted(void)
{
    static const double slot[] = {0, -2, 0, 5, -2, 1, 5, 2, 0, 0, 2, 1};
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_EXTRUSION);
    d.profile = make_profile(slot, 4);
    d.height = 4;
    d.draft = atan(0.25) * 180 / TC_PI;
    return (sample){make_shape(d), 4 * (5 * 3 + TC_PI * 7 / 3), 6};
}

static sample revolved(double angle)
{
    static const double dome[] = {0, 0, 0, 2, 0, 0, 2, 1, 0.41421356237309505, 1, 2, 0, 0, 2, 0};
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_REVOLUTION);
    d.profile = make_profile(dome, 5);
    d.angle = angle;
    return (sample){make_shape(d), angle / 360 * TC_PI * (5 + TC_PI / 2 + 2.0 / 3),
                    angle < 360 ? 6 : 4};
}

static sample round_one(int32_t kind, double volume, int64_t faces)
{
    topocad_shape_definition d = tc_shape_defaults(kind);
    d.radius = d.height = 3;
    d.tube_radius = 1;
    return (sample){make_shape(d), volume, faces};
}

/* A bar as wide as the post that it ends in, at an angle that no facet has. */
static sample tangent_bar(void)
{
    topocad_shape_definition bar = shape_at(TOPOCAD_SHAPE_BOX, tc_xyz(sin(0.3), -cos(0.3), 0));
    bar.x_direction[0] = cos(0.3), bar.x_direction[1] = sin(0.3);
    bar.extents[0] = 5, bar.extents[1] = 2, bar.extents[2] = 1;
    return (sample){
        make_boolean(TOPOCAD_SHAPE_UNION, make_cylinder(origin, up, 1, 2), make_shape(bar)),
        10 + 1.5 * TC_PI, 7};
}

enum { SAMPLES = 13 };

static sample sample_number(int number)
{
    const topocad_shape *post = make_cylinder(tc_xyz(0, 0, -3), up, 1, 6),
                        *block = make_box(tc_xyz(-2, -2, -1), tc_xyz(4, 4, 2));
    switch (number) {
    case 0:
        return round_one(TOPOCAD_SHAPE_CONE, 9 * TC_PI, 2);
    case 1:
        return round_one(TOPOCAD_SHAPE_SPHERE, 36 * TC_PI, 1);
    case 2:
        return round_one(TOPOCAD_SHAPE_TORUS, 6 * TC_PI * TC_PI, 1);
    case 3:
        return drafted();
    case 4:
    case 5:
        return revolved(number == 4 ? 360 : 200);
    case 6:
    case 7:
        return along_path(number == 6 ? 0 : 3);
    case 8:
        return (sample){make_boolean(TOPOCAD_SHAPE_INTERSECTION, post,
                                     make_cylinder(tc_xyz(-3, 0, 0), tc_xyz(1, 0, 0), 1, 6)),
                        16.0 / 3, 4};
    case 9:
        return (sample){make_boolean(TOPOCAD_SHAPE_DIFFERENCE, block,
                                     make_cylinder(tc_xyz(-1, 0, -3), tc_xyz(1, 0, 3), 1, 7)),
                        32 - 2 * TC_PI * sqrt(10) / 3, 7};
    case 10:
        return (sample){make_boolean(TOPOCAD_SHAPE_DIFFERENCE, make_sphere(origin, 2), post),
                        4 * TC_PI * sqrt(3), 2};
    case 11:
        return tangent_bar();
    default:
        return (sample){
            make_boolean(TOPOCAD_SHAPE_UNION, block, make_sphere(tc_xyz(0.3, 0.2, 1), 1)),
            32 + 2 * TC_PI / 3, 7};
    }
}

TEST_EACH(shapes_go_back_on_their_true_surfaces, 2 * SAMPLES)
{
    const sample s = sample_number(round % SAMPLES);
    topocad_brep *brep = NULL;
    topocad_brep_info info = {.size = sizeof info};
    OK(topocad_shape_to_brep(ctx, round < SAMPLES ? s.shape : tumbled(s.shape), &brep));
    OK(topocad_brep_get_info(ctx, keep(brep), &info));
    ck_assert(!info.is_faceted);
    if (round != SAMPLES + 8) /* turned, faces that meet in a saddle point may be joined by it */
        ck_assert_int_eq(info.faces, s.faces);
    NEAR(info.volume, s.volume, 1e-7 * s.volume);
}

static tc_vec random_point(tc_box box)
{
    box = tc_box_padded(box, 0.1 * tc_box_diagonal(box));
    for (int axis = 0; axis < 3; axis++)
        box.low.at[axis] += random_real() * (box.high.at[axis] - box.low.at[axis]);
    return box.low;
}

/* A fine mesh of the B-rep is found by other code, and is within its tolerance of the truth. */
TEST_EACH(signed_distances_agree_with_a_fine_mesh, SAMPLES)
{
    enum { POINTS = 400 };
    const topocad_shape *shape = tumbled(sample_number(round).shape);
    const double tolerance = 1e-3;
    topocad_shape_definition meshed = tc_shape_defaults(TOPOCAD_SHAPE_MESH);
    topocad_brep *brep = NULL;
    topocad_mesh *mesh = NULL;
    topocad_array table;
    tc_vec points[POINTS];
    double found[POINTS][4], expected[POINTS][4];
    OK(topocad_shape_to_brep(ctx, shape, &brep));
    OK(topocad_brep_to_mesh(ctx, keep(brep), tolerance, &mesh));
    meshed.mesh = keep(mesh);
    for (int i = 0; i < POINTS; i++)
        points[i] = random_point(tc_box_of(mesh->vertices.at, mesh->vertices.count));
    topocad_array_init(&table, sizeof table, points, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){POINTS, 3});
    OK(topocad_shape_find_nearest(ctx, shape, &table, 4 * POINTS, found[0]));
    OK(topocad_shape_find_nearest(ctx, make_shape(meshed), &table, 4 * POINTS, expected[0]));
    for (int i = 0; i < POINTS; i++)
        NEAR(found[i][3], expected[i][3], 1.5 * tolerance);
}

/* The least of two distance fields would give 1 here, where the spheres' crease is the nearest. */
TEST(distances_in_a_union_are_true)
{
    const topocad_shape *left = make_sphere(tc_xyz(-1, 0, 0), 2),
                        *right = make_sphere(tc_xyz(1, 0, 0), 2);
    const tc_boundary *boundary = NULL;
    OK(tc_boundary_of(arena, make_boolean(TOPOCAD_SHAPE_UNION, left, right), &boundary));
    NEAR(tc_boundary_nearest(boundary, tc_xyz(0, 0.3, 0.4), INFINITY, NULL), sqrt(3) - 0.5, 1e-12);
}

TEST(entities_are_picked_by_a_point)
{
    const topocad_shape *notched =
        make_boolean(TOPOCAD_SHAPE_DIFFERENCE, make_cylinder(origin, up, 2, 2),
                     make_box(tc_xyz(-0.5, -3, 1), tc_xyz(1, 6, 2)));
    const tc_boundary *all = NULL, *face = NULL, *edge = NULL, *vertex = NULL;
    OK(tc_boundary_of(arena, notched, &all));
    OK(tc_boundary_pick(arena, all, TC_FACE, tc_xyz(1, 0, 2), &face));
    OK(tc_boundary_pick(arena, all, TC_EDGE, tc_xyz(2, 0, 0), &edge));
    OK(tc_boundary_pick(arena, all, TC_VERTEX, tc_xyz(0.5, 2, 2), &vertex));
    NEAR(tc_boundary_nearest(face, tc_xyz(-1.5, 0, 3), INFINITY, NULL), sqrt(5), 1e-12);
    NEAR(tc_boundary_nearest(edge, tc_xyz(3, 4, 4), INFINITY, NULL), 5, 1e-12);
    NEAR(tc_boundary_nearest(vertex, tc_xyz(0.5, 0, 2), INFINITY, NULL), sqrt(3.75), 1e-12);
}

TEST(solids_that_only_touch_have_an_overlap)
{
    const topocad_shape *low = make_cylinder(origin, up, 2, 1);
    const tc_boundary *overlap = NULL;
    OK(tc_boundary_of_overlap(arena, low, make_cylinder(up, up, 1, 1), &overlap));
    NEAR(tc_boundary_nearest(overlap, tc_xyz(2.4, 3.2, 5), INFINITY, NULL), 5, 1e-12);
    NEAR(tc_boundary_nearest(overlap, tc_xyz(0.1, 0.2, 0.25), INFINITY, NULL), 0.75, 1e-12);
    OK(tc_boundary_of_overlap(arena, low, make_sphere(tc_xyz(0, 0, 5), 1), &overlap));
    ck_assert_ptr_null(overlap);
}

TEST(a_sweep_unfolds_along_its_path)
{
    const tc_vec found = tc_shape_unsweep(along_path(3).shape, tc_xyz(10.25, 5, 0.5));
    NEAR(tc_distance(found, tc_xyz(-0.25, 0.5, 7 + 1.5 * TC_PI + 2)), 0, 1e-12);
}

TEST(impossible_shapes_are_refused)
{
    const topocad_shape *shape = NULL;
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_CYLINDER);
    REFUSED(tc_shape_create(arena, &d, &shape), ARGUMENT, "the height is 0");
    d = drafted().shape->definition;
    d.draft = 45;
    REFUSED(tc_shape_create(arena, &d, &shape), GEOMETRY, "the draft leaves nothing");
    d = along_path(3).shape->definition;
    d.bend_radius = 0.5;
    REFUSED(tc_shape_create(arena, &d, &shape), GEOMETRY, "reaches across the axis");
    d.bend_radius = 6;
    REFUSED(tc_shape_create(arena, &d, &shape), GEOMETRY, "too short");
    d.kind = TOPOCAD_SHAPE_MESH;
    REFUSED(tc_shape_create(arena, &d, &shape), ARGUMENT, "needs its mesh");
}

static topocad_status drill(topocad_context *context, const void *input)
{
    topocad_brep *brep = NULL;
    const topocad_status status = topocad_shape_to_brep(context, input, &brep);
    topocad_brep_free(brep);
    return status;
}

TEST(a_boolean_survives_every_failure)
{
    topocad_shape_definition bit =
        make_cylinder(tc_xyz(1, 1, -1), tc_xyz(0.1, 0, 1), 0.5, 4)->definition;
    bit.segments = 8;
    survive_every_failure(drill, make_boolean(TOPOCAD_SHAPE_DIFFERENCE,
                                              make_box(origin, tc_xyz(2, 2, 2)), make_shape(bit)));
}
