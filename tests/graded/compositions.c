/* Palettes and compositions, against closed forms. */
#include "support/graded.h"
#include "support/harness.h"

#include <pthread.h>

static const topocad_shape *cube(void) { return make_box(tc_xyz(0, 0, 0), tc_xyz(10, 10, 10)); }

static tc_vec random_point(double size)
{
    const double x = random_real(), y = random_real();
    return tc_scale(tc_xyz(x, y, random_real()), size);
}

static void expect_ceramic(topocad_composition_definition d, double (*share)(tc_vec))
{
    const topocad_hobject *h = make_primitive(cube(), make_composition(d));
    for (int i = 0; i < 200; i++) {
        const tc_vec p = random_point(10), f = fractions_at(h, p);
        NEAR(f.y, share(p), 1e-9);
        NEAR(f.x + f.y, 1, 1e-12);
    }
}

static double ramp(double u, double from, double to)
{
    return tc_clamp((u - from) / (to - from), 0, 1);
}

static double mixed(int32_t property, int32_t rule, double ceramic)
{
    double value = 0;
    OK(topocad_palette_mix(ctx, test_palette(ctx, arena), property, rule,
                           numbers(1, 3, (double[]){1 - ceramic, ceramic, 0}), 1, &value));
    return value;
}

/* Hashin and Shtrikman's own two-phase forms, with phase 1 as the matrix. */
static double hs_modulus(double e1, double nu1, double e2, double nu2, double v2)
{
    const double k1 = e1 / (3 - 6 * nu1), k2 = e2 / (3 - 6 * nu2), g1 = e1 / (2 + 2 * nu1),
                 g2 = e2 / (2 + 2 * nu2), v1 = 1 - v2;
    const double k = k1 + v2 / (1 / (k2 - k1) + 3 * v1 / (3 * k1 + 4 * g1)),
                 g = g1 +
                     v2 / (1 / (g2 - g1) + 6 * (k1 + 2 * g1) * v1 / (5 * g1 * (3 * k1 + 4 * g1)));
    return 9 * k * g / (3 * k + g);
}

TEST(properties_mix_by_each_rule)
{
    enum { E = TOPOCAD_PROPERTY_YOUNGS_MODULUS, K = TOPOCAD_PROPERTY_CONDUCTIVITY };
    NEAR(mixed(E, TOPOCAD_RULE_LINEAR, 0.3), 260e9, 1);
    NEAR(mixed(E, TOPOCAD_RULE_REUSS, 0.3), 1 / (0.7 / 200e9 + 0.3 / 400e9), 1);
    NEAR(mixed(E, TOPOCAD_RULE_HS_LOWER, 0.3), hs_modulus(200e9, 0.3, 400e9, 0.2, 0.3), 1);
    NEAR(mixed(E, TOPOCAD_RULE_HS_UPPER, 0.3), hs_modulus(400e9, 0.2, 200e9, 0.3, 0.7), 1);
    ck_assert(mixed(E, TOPOCAD_RULE_VOIGT, 0.3) > mixed(E, TOPOCAD_RULE_HS_UPPER, 0.3));
    NEAR(mixed(K, TOPOCAD_RULE_VOIGT, 0.3), 36.5, 1e-12);
    NEAR(mixed(K, TOPOCAD_RULE_HS_UPPER, 0.3), 50 + 0.3 / (1 / (5 - 50.0) + 0.7 / 150), 1e-12);
    NEAR(mixed(TOPOCAD_PROPERTY_DENSITY, TOPOCAD_RULE_REUSS, 0.5), 5900, 1e-9);
    NEAR(mixed(TOPOCAD_PROPERTY_SPECIFIC_HEAT, 0, 0.5), (7800 * 500 + 4000 * 800) / 11800.0, 1e-9);
    const double k1 = 200 / 1.2, k2 = 400 / 1.8; /* Turner's rule */
    NEAR(mixed(TOPOCAD_PROPERTY_EXPANSION, TOPOCAD_RULE_VOIGT, 0.5),
         (12e-6 * k1 + 8e-6 * k2) / (k1 + k2), 1e-18);
}

static double layers(tc_vec p) { return p.z >= 4; }
static double radial(tc_vec p) { return ramp(hypot(p.y - 1, p.z - 2), 2, 9); }
static double spherical(tc_vec p) { return pow(ramp(tc_length(p), 1, 15), 1.7); }
static double fanned(tc_vec p) { return ramp(atan2(p.y, p.x), 0, 1); }
static double tabled(tc_vec p) { return p.x < 5 ? 0.8 * ramp(p.x, 1, 3) : 0.5 * ramp(p.x, 9, 5); }
static double waved(tc_vec p) { return pow(sin(p.x), 2) * exp(-p.y / 4) * (p.z > 2 ? 1 : 0.5); }

TEST(coordinate_systems_match_closed_forms)
{
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_CARTESIAN, TOPOCAD_GRADING_LAYERED);
    d.coordinate = "z", d.stops = LIST(4);
    expect_ceramic(d, layers);
    d = two_materials(TOPOCAD_COMPOSITION_CYLINDRICAL, TOPOCAD_GRADING_LINEAR);
    d.coordinate = "theta", d.stops = LIST(0, 1);
    expect_ceramic(d, fanned);
    d.coordinate = NULL, d.stops = LIST(2, 9);
    d.origin[1] = 1, d.origin[2] = 2, d.axis[0] = 1, d.axis[2] = 0;
    expect_ceramic(d, radial);
    d = two_materials(TOPOCAD_COMPOSITION_SPHERICAL, TOPOCAD_GRADING_POWER);
    d.stops = LIST(1, 15), d.exponent = 1.7;
    expect_ceramic(d, spherical);
    d = two_materials(TOPOCAD_COMPOSITION_CARTESIAN, TOPOCAD_GRADING_TABLE);
    d.stops = LIST(1, 3, 5, 5, 9);
    d.fractions = numbers(5, 2, (double[]){1, 0, 0.2, 0.8, 0.2, 0.8, 0.5, 0.5, 1, 0});
    expect_ceramic(d, tabled);
    d.grading = TOPOCAD_GRADING_FORMULA;
    d.formulas = (const char *[]){"rest", "sin(x)^2 * exp(-y / 2**2) * if(z > 2, 1, .5)"};
    expect_ceramic(d, waved);
}

TEST(formulas_bind_as_in_mathematics)
{
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"-2^2 + 4.5", 0.5},
                 {"2^-1", 0.5},
                 {"2^3^0 / 8", 0.25},
                 {"1 - 0.5 - 0.25", 0.25},
                 {"8 / 4 / 4", 0.5},
                 {"1 + 1 < 3", 1},
                 {"mod(-1, 4) / 4", 0.75},
                 {"4^1.5 / 16", 0.5},
                 {"clamp(x, 0, 0.3)", 0.3},
                 {"smoothstep(0, 4, x)", 0.15625},
                 {"degrees(atan2(x, y)) / 90", 0.5},
                 {"min(pi, max(x, 2)) / 4", 0.5},
                 {"0.5^(x + y)", 0.25}};
    for (int i = 0; i < TC_COUNT_OF(cases); i++) {
        topocad_composition_definition d =
            two_materials(TOPOCAD_COMPOSITION_CARTESIAN, TOPOCAD_GRADING_LINEAR);
        d.coordinate = cases[i].text, d.stops = LIST(0, 1);
        NEAR(fractions_at(make_primitive(cube(), make_composition(d)), tc_xyz(1, 1, 1)).y,
             cases[i].value, 1e-15);
    }
}

static const topocad_entity *entity(const topocad_shape *shape, int32_t kind, tc_vec near)
{
    topocad_entity *made = zeros(1, sizeof *made);
    topocad_entity_init(made, sizeof *made);
    made->shape = shape, made->kind = kind, made->picks = numbers(1, 3, near.at);
    return made;
}

static double from_vertex(tc_vec p) { return ramp(tc_distance(p, tc_xyz(10, 10, 0)), 0, 8); }
static double from_edge(tc_vec p) { return ramp(hypot(p.x, p.z - 10), 0, 8); }
static double from_face(tc_vec p) { return ramp(p.y, 0, 8); }
static double from_shell(tc_vec p) { return ramp(fabs(tc_distance(p, tc_xyz(5, 5, 5)) - 2), 0, 8); }

/* The lens of two spheres, whose rim the least of their two distances would miss. */
static double from_lens(tc_vec p)
{
    const double r = hypot(p.y, p.z), x = fabs(p.x - 3), far = hypot(x + 3, r);
    return ramp((x + 3) / far >= 0.6 ? fabs(far - 5) : hypot(x, r - 4), 0, 8);
}

TEST(distances_are_true_ones)
{
    const topocad_shape *hollow = make_boolean(TOPOCAD_SHAPE_DIFFERENCE, cube(),
                                               make_sphere(tc_xyz(5, 5, 5), 2)),
                        *lens = make_boolean(TOPOCAD_SHAPE_INTERSECTION,
                                             make_sphere(tc_xyz(0, 0, 0), 5),
                                             make_sphere(tc_xyz(6, 0, 0), 5));
    const struct {
        const topocad_entity *entity;
        double (*share)(tc_vec);
    } cases[] = {{entity(cube(), TOPOCAD_ENTITY_VERTEX, tc_xyz(9, 9, 1)), from_vertex},
                 {entity(cube(), TOPOCAD_ENTITY_EDGE, tc_xyz(0, 5, 10)), from_edge},
                 {entity(hollow, TOPOCAD_ENTITY_FACE, tc_xyz(5, 0, 5)), from_face},
                 {entity(hollow, TOPOCAD_ENTITY_SHELL, tc_xyz(5, 5, 6)), from_shell},
                 {entity(lens, TOPOCAD_ENTITY_BOUNDARY, tc_xyz(0, 0, 0)), from_lens}};
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_DISTANCE, TOPOCAD_GRADING_LINEAR);
    d.stops = LIST(0, 8), d.entity_count = 1;
    for (int i = 0; i < TC_COUNT_OF(cases); i++) {
        d.entities = &cases[i].entity;
        expect_ceramic(d, cases[i].share);
    }
}

static double eq_7(tc_vec p) { return p.x / (p.x + p.y * p.y); }

TEST(blends_follow_inverse_distances_and_share_where_entities_meet)
{
    topocad_entity second = *entity(cube(), TOPOCAD_ENTITY_FACE, tc_xyz(5, 0, 5));
    topocad_composition_definition d = two_materials(TOPOCAD_COMPOSITION_BLEND, 0);
    tc_vec f;
    second.exponent = 2;
    d.entities =
        (const topocad_entity *[]){entity(cube(), TOPOCAD_ENTITY_FACE, tc_xyz(0, 5, 5)), &second};
    d.entity_count = 2;
    expect_ceramic(d, eq_7);
    OK(topocad_hobject_evaluate(ctx, make_primitive(cube(), make_composition(d)),
                                numbers(1, 3, (double[]){0, 0, 5}), TOPOCAD_OUTSIDE_CONTINUED, 3,
                                f.at));
    NEAR(f.y, 0.5, 1e-15);
}

TEST_EACH(a_section_is_carried_along_its_path, 2)
{
    const double bend = round ? 6 : 0; /* mitred, then rounded */
    topocad_shape_definition tube = tc_shape_defaults(TOPOCAD_SHAPE_SWEEP);
    tube.profile = make_profile((double[]){2, 0, 1, -2, 0, 1}, 2);
    tube.path = numbers(3, 3, (double[]){0, 0, 0, 20, 0, 0, 20, 20, 0});
    tube.bend_radius = bend;
    topocad_composition_definition d = two_materials(TOPOCAD_COMPOSITION_SWEEP, 0),
                                   section = two_materials(TOPOCAD_COMPOSITION_CYLINDRICAL,
                                                           TOPOCAD_GRADING_FORMULA);
    section.formulas = (const char *[]){"r / 8", "z / 100 + (y + 2) / 20", "rest"};
    section.material_count = 3;
    d.section = make_composition(section), d.sweep = make_shape(tube);
    const topocad_hobject *h = make_primitive(d.sweep, make_composition(d));
    const double places[][4] = {{5, 1, 1, 5},
                                {21, 15, 1, 35 + bend * (TC_PI / 2 - 2)},
                                {14 + 7 * sin(1), 6 - 7 * cos(1), 1, 20}};
    for (int i = 0; i < 3; i++) {
        const tc_vec f = fractions_at(h, tc_xyz(places[i][0], places[i][1], places[i][2]));
        if (i < 2 || round)
            NEAR(f.x, sqrt(2) / 8, 1e-9);
        if (round) /* a mitre stretches lengths off the path */
            NEAR(f.y, places[i][3] / 100 + 0.15, 1e-9);
    }
}

static double sloped(tc_vec p)
{
    return (tc_clamp(p.x, 1, 9) + 2 * tc_clamp(p.y, 1, 9) + 3 * tc_clamp(p.z, 1, 9)) / 64;
}

TEST(fields_are_read_between_their_cells)
{
    double values[5][5][5];
    topocad_array array;
    topocad_grid_options grid;
    topocad_field *field = NULL;
    for (int i = 0; i < 125; i++) {
        const int x = i / 25, y = i / 5 % 5, z = i % 5;
        values[x][y][z] = 1 - sloped(tc_xyz(2 * x + 1, 2 * y + 1, 2 * z + 1));
    }
    topocad_array_init(&array, sizeof array, values, TOPOCAD_TYPE_FLOAT64, 3, (int64_t[]){5, 5, 5});
    topocad_grid_options_init(&grid, sizeof grid);
    grid.spacing[0] = grid.spacing[1] = grid.spacing[2] = 2;
    OK(topocad_field_create_grid(ctx, &array, &grid, &field));
    topocad_composition_definition d = two_materials(TOPOCAD_COMPOSITION_FIELD, 0);
    d.fields = (const topocad_field *[]){keep(field)}, d.field_count = 1;
    expect_ceramic(d, sloped);
}

typedef struct {
    pthread_t thread;
    bool has_strayed, fails;
} host;

static int32_t grade_by_radius(void *user, const double *parameters, int64_t parameter_count,
                               int64_t count, const double *coordinates, int64_t width,
                               double *fractions, int64_t k)
{
    host *h = user;
    h->has_strayed |= !pthread_equal(h->thread, pthread_self());
    for (int64_t i = 0; i < count; i++) {
        fractions[i * k + 1] = pow(ramp(coordinates[i * width + 3], 1, 15), parameters[0]);
        fractions[i * k] = 1 - fractions[i * k + 1];
    }
    return h->fails || parameter_count != 1;
}

TEST(a_hosts_grader_stays_on_its_thread_and_can_fail)
{
    host h = {.thread = pthread_self()};
    double volumes[3];
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_SPHERICAL, TOPOCAD_GRADING_CALLBACK);
    d.grader = &(topocad_grader){sizeof(topocad_grader), "shells", grade_by_radius, &h, 0};
    d.parameters = LIST(1.7);
    expect_ceramic(d, spherical);
    const topocad_hobject *object = make_primitive(cube(), make_composition(d));
    OK(topocad_hobject_measure(ctx, object, NULL, 3, volumes, NULL));
    ck_assert(!h.has_strayed);
    h.fails = true;
    REFUSED(topocad_hobject_measure(ctx, object, NULL, 3, volumes, NULL), DATA, "graders failed");
}

/* Single points are searched one by one, and batches piece by piece. */
TEST_EACH(batches_find_the_same_distances_as_single_points, 6)
{
    topocad_shape_definition ring = shape_at(TOPOCAD_SHAPE_TORUS, tc_xyz(5, 5, 7)),
                             cone = shape_at(TOPOCAD_SHAPE_CONE, tc_xyz(5, 5, 1));
    ring.radius = 3, ring.tube_radius = 1;
    cone.radius = 4, cone.height = 8;
    const topocad_shape *tool = make_cylinder(random_point(4), tc_xyz(1, 1, 0.3), 1.5, 12),
                        *shape = make_boolean(
                            TOPOCAD_SHAPE_UNION + round % 3, make_shape(round < 3 ? cone : ring),
                            round < 3 ? tool : make_box(tc_xyz(4, 0, 3), tc_xyz(5, 6, 4.5)));
    topocad_composition_definition d =
        two_materials(TOPOCAD_COMPOSITION_DISTANCE, TOPOCAD_GRADING_LINEAR);
    d.entities =
        (const topocad_entity *[]){entity(shape, TOPOCAD_ENTITY_BOUNDARY, tc_xyz(0, 0, 0))};
    d.entity_count = 1, d.stops = LIST(0, 8);
    const topocad_hobject *h = make_primitive(cube(), make_composition(d));
    tc_vec points[300], found[300];
    for (int i = 0; i < 300; i++) /* some are on the axis */
        points[i] = i % 30 ? random_point(10) : tc_xyz(5, 5, 10 * random_real());
    OK(topocad_hobject_evaluate(ctx, h, numbers(300, 3, points->at), TOPOCAD_OUTSIDE_EMPTY, 900,
                                found->at));
    for (int i = 0; i < 300; i++)
        NEAR(found[i].y, fractions_at(h, points[i]).y, 1e-9);
}
