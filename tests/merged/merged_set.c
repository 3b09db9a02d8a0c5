#include "merged/merged_set.h"
#include "support/harness.h"
#include "support/sets.h"
#include "support/shapes.h"

enum {
    VERTEX = TOPOCAD_TOPOLOGY_VERTEX,
    EDGE = TOPOCAD_TOPOLOGY_EDGE,
    LOOP = TOPOCAD_TOPOLOGY_LOOP,
    FACE = TOPOCAD_TOPOLOGY_FACE,
    SHELL = TOPOCAD_TOPOLOGY_SHELL,
    REGION = TOPOCAD_TOPOLOGY_REGION
};

static const topocad_shape *cube(double x, double y, double z)
{
    return make_box(tc_xyz(x, y, z), tc_xyz(2, 2, 2));
}

static const topocad_shape *square(tc_vec centre, tc_vec normal, double half)
{
    topocad_shape_definition d = shape_at(TOPOCAD_SHAPE_SHEET, centre);
    memcpy(d.axis, normal.at, sizeof d.axis);
    d.profile =
        make_profile((double[]){-half, -half, 0, half, -half, 0, half, half, 0, -half, half, 0}, 4);
    return make_shape(d);
}

static const topocad_shape *line(tc_vec from, tc_vec to)
{
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_WIRE);
    const tc_vec ends[] = {from, to};
    topocad_array path;
    topocad_array_init(&path, sizeof path, ends, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){2, 3});
    d.path = &path;
    return make_shape(d);
}

static topocad_merged_set *merge_list(const topocad_shape *const *shapes, int64_t count)
{
    topocad_merged_set *set = NULL;
    OK(topocad_merged_set_create(ctx, shapes, count, &set));
    return checked(set);
}
#define MERGE(...)                                                                                 \
    merge_list((const topocad_shape *[]){__VA_ARGS__},                                             \
               TC_COUNT_OF(((const topocad_shape *[]){__VA_ARGS__})))

static topocad_merged_set *selection(const topocad_merged_set *set, const char *expression)
{
    topocad_merged_set *selected = NULL;
    OK(topocad_merged_set_select(ctx, set, expression, &selected));
    return checked(selected);
}

static void expect_measures(const topocad_merged_set *set, const char *expression, double volume,
                            double area, double length)
{
    const topocad_merged_set *selected = selection(set, expression);
    const topocad_merged_set_info both[] = {info_of(selected), info_of(extraction(selected))};
    for (int i = 0; i < 2; i++)
        ck_assert_msg(fabs(both[i].volume - volume) + fabs(both[i].sheet_area - area) +
                              fabs(both[i].wire_length - length) <
                          1e-9,
                      "%s gives %g, %g and %g", expression, both[i].volume, both[i].sheet_area,
                      both[i].wire_length);
}

static void expect_counts(const topocad_merged_set *set, int vertices, int edges, int faces,
                          int regions)
{
    const topocad_merged_set_info info = info_of(set);
    ck_assert_int_eq(info.counts[VERTEX], vertices);
    ck_assert_int_eq(info.counts[EDGE], edges);
    ck_assert_int_eq(info.counts[FACE], faces);
    ck_assert_int_eq(info.counts[REGION], regions);
}

typedef struct {
    int64_t (*at)[3], count;
} rows;

static rows adjacency(const topocad_merged_set *set, int kind, int other)
{
    rows r = {0};
    OK(topocad_merged_set_copy_adjacency(ctx, set, kind, other, 0, NULL, &r.count));
    r.at = zeros(r.count, sizeof *r.at);
    OK(topocad_merged_set_copy_adjacency(ctx, set, kind, other, 3 * r.count, r.at[0], &r.count));
    return r;
}

static topocad_euler_counts euler_of(const topocad_merged_set *set)
{
    topocad_euler_counts counts = {.size = sizeof counts};
    OK(topocad_merged_set_get_euler_counts(ctx, set, &counts));
    return counts;
}

TEST(merged_cubes_split_where_they_cross)
{
    const topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(1, 1, 1));
    expect_counts(set, 22, 36, 18, 4);
    expect_measures(set, "0+1", 15, 0, 0);
    expect_measures(set, "0*1", 1, 0, 0);
    expect_measures(set, " 1 - 0 ", 7, 0, 0);
    expect_measures(set, "(0+1)-0*1", 14, 0, 0);
    expect_counts(extraction(selection(set, "0+1")), 20, 30, 12, 2);
    expect_counts(extraction(selection(set, "1")), 8, 12, 6, 2);
}

TEST(extraction_fuses_coplanar_faces_and_collinear_edges)
{
    const topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(2, 0, 0), cube(1, 0, 0));
    expect_counts(set, 20, 36, 21, 5);
    expect_counts(extraction(selection(set, "0+1")), 8, 12, 6, 2);
    expect_measures(set, "0*1", 0, 0, 0);
    expect_counts(extraction(selection(set, "0*1")), 0, 0, 0, 1);
}

TEST(solids_may_meet_at_an_edge_or_a_vertex)
{
    const topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(2, 2, 0), cube(-2, -2, -2));
    expect_counts(extraction(selection(set, "0+1")), 14, 23, 12, 3);
    expect_counts(extraction(selection(set, "0+2")), 15, 24, 12, 3);
    ck_assert_int_eq(euler_of(set).components, 1);
}

TEST(selection_mixes_dimensions)
{
    const tc_vec middle = tc_xyz(1, 1, 1);
    const topocad_merged_set *set =
        MERGE(cube(0, 0, 0), square(middle, tc_xyz(0, 0, 1), 2),
              line(tc_xyz(0.5, 0.5, -2), tc_xyz(0.5, 0.5, 3)), square(middle, tc_xyz(0, 1, 0), 3),
              square(tc_xyz(1, 1, 2), tc_xyz(0, 0, 1), 2));
    expect_measures(set, "1-0", 0, 12, 0);
    expect_measures(set, "0-1-2", 8, 0, 0);
    expect_measures(set, "0*1", 0, 4, 0);
    expect_measures(set, "0*4", 0, 4, 0);
    expect_measures(set, "4-0", 0, 12, 0);
    expect_measures(set, "0+1+2", 8, 16, 5);
    expect_measures(set, "2-0", 0, 0, 3);
    expect_measures(set, "(1+2)*0", 0, 4, 2);
    expect_measures(set, "1*3", 0, 0, 4);
    expect_measures(set, "1*3-0", 0, 0, 2);
    expect_counts(extraction(selection(set, "1*3")), 2, 1, 0, 1);
    expect_counts(extraction(selection(set, "1*2")), 1, 0, 0, 1);
    expect_counts(extraction(selection(set, "1+2")), 7, 6, 1, 1);
}

TEST(a_boolean_shape_is_one_operand)
{
    const topocad_shape *hollow =
        make_boolean(TOPOCAD_SHAPE_DIFFERENCE, make_box(tc_xyz(-1, -1, -1), tc_xyz(4, 4, 4)),
                     make_boolean(TOPOCAD_SHAPE_UNION, cube(0, 0, 0), cube(0, 0, 0.5)));
    const topocad_merged_set *set = MERGE(hollow);
    expect_counts(set, 16, 24, 12, 3);
    ck_assert_int_eq(info_of(set).counts[SHELL], 4);
    expect_measures(set, "0", 54, 0, 0);
}

TEST(a_torus_has_two_cycles_and_a_tube_one)
{
    topocad_shape_definition torus = tc_shape_defaults(TOPOCAD_SHAPE_TORUS),
                             tube = shape_at(TOPOCAD_SHAPE_CYLINDER, tc_xyz(9, 0, 0));
    torus.radius = tube.radius = tube.height = 2;
    torus.tube_radius = tube.is_sheet = 1;
    const topocad_merged_set *set = MERGE(make_shape(torus), make_shape(tube));
    ck_assert_int_eq(euler_of(selection(set, "0")).cycles, 2);
    ck_assert_int_eq(euler_of(selection(set, "1")).cycles, 1);
    ck_assert_int_eq(euler_of(set).components, 2);
    ck_assert_int_eq(euler_of(set).regions, 1);
}

TEST(entities_know_their_owners)
{
    const topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(1, 1, 1));
    int64_t owners[28][2], count = 0;
    double volumes[4], points[22][3];
    uint8_t is_alive[4];
    OK(topocad_merged_set_copy_owners(ctx, set, REGION, 56, owners[0], &count));
    OK(topocad_merged_set_copy_measures(ctx, set, REGION, 4, volumes));
    OK(topocad_merged_set_copy_alive(ctx, selection(set, "0*1"), REGION, 4, is_alive));
    ck_assert_int_eq(count, 4);
    for (int i = 0; i < 4; i++)
        NEAR(volumes[owners[i][0]], is_alive[owners[i][0]] ? 1 : 7, 1e-12);
    OK(topocad_merged_set_copy_owners(ctx, set, VERTEX, 56, owners[0], &count));
    OK(topocad_merged_set_copy_vertices(ctx, set, 66, points[0]));
    ck_assert_int_eq(count, 28);
    for (int i = 0; i < count; i++) {
        double farthest = 0;
        for (int axis = 0; axis < 3; axis++)
            farthest = fmax(farthest, fabs(points[owners[i][0]][axis] - 1 - (double)owners[i][1]));
        ck_assert_double_eq(farthest, 1);
    }
    REFUSED(topocad_merged_set_copy_owners(ctx, set, VERTEX, 55, owners[0], &count), ARGUMENT,
            "56");
    REFUSED(topocad_merged_set_copy_owners(ctx, set, LOOP, 0, NULL, &count), ARGUMENT, "kind");
}

/* Pages that stand on the z axis, merged out of order. */
TEST(faces_come_in_radial_order)
{
    enum { PAGES = 7 };
    const topocad_shape *pages[PAGES];
    for (int i = 0; i < PAGES; i++) {
        const double angle = 2 * TC_PI * (3 * i % PAGES) / PAGES;
        pages[i] = square(tc_xyz(cos(angle), sin(angle), 0), tc_xyz(-sin(angle), cos(angle), 0), 1);
    }
    const topocad_merged_set *set = merge_list(pages, PAGES);
    const rows fins = adjacency(set, EDGE, FACE), ends = adjacency(set, EDGE, VERTEX);
    int64_t owners[PAGES][2], count = 0, first = 0;
    double points[2 + 2 * PAGES][3];
    OK(topocad_merged_set_copy_owners(ctx, set, FACE, 2 * PAGES, owners[0], &count));
    OK(topocad_merged_set_copy_vertices(ctx, set, 3 * (2 + 2 * PAGES), points[0]));
    while (fins.at[first][0] != fins.at[first + PAGES - 1][0])
        first++;
    const bool runs_up = points[ends.at[2 * fins.at[first][0] + 1][1]][2] > 0;
    for (int64_t i = first + 1; i < first + PAGES; i++)
        ck_assert_int_eq(3 * (PAGES + owners[fins.at[i][1]][1] - owners[fins.at[i - 1][1]][1]) %
                             PAGES,
                         runs_up ? 1 : PAGES - 1);
}

TEST(adjacency_goes_both_ways)
{
    const topocad_merged_set *set =
        MERGE(cube(0, 0, 0), cube(2, 0, 0), line(tc_xyz(1, 1, 1), tc_xyz(1, 1, 2)));
    /* From each kind to those below it. The wire ends on a loop that is one vertex. */
    static const int expected[6][5] = {
        {0}, {42}, {45, 44}, {45, 44, 12}, {30, 44, 24, 22}, {31, 45, 24, 22, 3}};
    for (int higher = EDGE; higher <= REGION; higher++)
        for (int lower = VERTEX; lower < higher; lower++) {
            const rows down = adjacency(set, higher, lower), up = adjacency(set, lower, higher);
            ck_assert_int_eq(down.count, expected[higher][lower]);
            ck_assert_int_eq(up.count, down.count);
            for (int64_t i = 0, k = 0; i < down.count; i++, k = 0) {
                while (k < up.count &&
                       memcmp(up.at[k], (int64_t[]){down.at[i][1], down.at[i][0], down.at[i][2]},
                              sizeof *up.at) != 0)
                    k++;
                ck_assert_int_lt(k, up.count);
            }
        }
}

static double lattice(int steps) { return floor(random_real() * steps); }

/* Drawn one by one, since compilers evaluate arguments in different orders. */
static tc_vec lattice_point(int nx, int ny, int nz)
{
    const double z = lattice(nz), y = lattice(ny), x = lattice(nx);
    return tc_xyz(x, y, z);
}

static const topocad_shape *random_operand(void)
{
    const tc_vec place = lattice_point(3, 3, 3);
    tc_vec axis = {{0}};
    axis.at[(int)lattice(3)] = 1;
    switch ((int)lattice(5)) {
    case 0:
        return square(place, axis, 1 + lattice(2));
    case 1:
        return line(place, tc_add(place, tc_add(lattice_point(3, 3, 2), tc_xyz(0, 0, 1))));
    case 2:
        return make_cylinder(place, axis, 1, 1 + lattice(2));
    default:
        return make_box(place, tc_add(lattice_point(2, 2, 2), tc_xyz(1, 1, 1)));
    }
}

TEST_EACH(removing_an_operand_leaves_what_the_others_make, 25)
{
    const topocad_shape *shapes[5];
    random_seed(round);
    for (int i = 0; i < 5; i++)
        shapes[i] = random_operand();

    topocad_merged_set *reduced = NULL;
    topocad_array first;
    topocad_array_init(&first, sizeof first, (int32_t[]){0}, TOPOCAD_TYPE_INT32, 1, (int64_t[]){1});
    const topocad_merged_set *all = merge_list(shapes, 5), *others = merge_list(shapes + 1, 4);
    OK(topocad_merged_set_remove(ctx, all, &first, &reduced));
    expect_same_entities(checked(reduced), others);
    expect_same_entities(extraction(selection(all, "1+2-3*4")),
                         extraction(selection(others, "0+1-2*3")));
    REFUSED(topocad_merged_set_select(ctx, reduced, "1+0", &reduced), ARGUMENT, "operand 0");
    REFUSED(topocad_merged_set_remove(ctx, reduced, &first, &reduced), ARGUMENT, "no operand 0");
}

static topocad_status apply(const topocad_merged_set *set, int64_t op, int64_t entity,
                            topocad_merged_set **edited)
{
    const int64_t step[] = {op, entity};
    topocad_array steps;
    topocad_array_init(&steps, sizeof steps, step, TOPOCAD_TYPE_INT64, 2, (int64_t[]){1, 2});
    return topocad_merged_set_apply(ctx, set, &steps, edited);
}

/* A face with rings takes them along, and with them may go components or cycles. */
static void expect_change(topocad_euler_counts before, topocad_euler_counts after, int64_t op)
{
    static const int kills[6][6] = {{0, 0, 1, 0, 0, 1}, {0, 0, 1, 0, -1, 0}, {1, 1, 0, 0, 0, 0},
                                    {0, 1, 0, 0, 1, 0}, {0, 1, 0, -1, 0, 0}, {1, 0, 0, 1, 0, 0}};
    const int64_t changes[] = {
        after.vertices - before.vertices, after.edges - before.edges,
        after.faces - before.faces,       after.components - before.components,
        after.cycles - before.cycles,     after.regions - before.regions};
    for (int i = 0; i < 6; i++)
        if (after.rings == before.rings || (i != 3 && i != 4))
            ck_assert_int_eq(changes[i], op % 2 ? kills[op / 2][i] : -kills[op / 2][i]);
}

/* Faces, then edges, then vertices, as in the paper; and back by the inverses. */
TEST(euler_operators_take_a_set_apart_and_rebuild_it)
{
    topocad_merged_set *const whole = MERGE(cube(0, 0, 0), random_operand(), cube(1, 0, 1),
                                            line(tc_xyz(9, 0, 0), tc_xyz(9, 1, 1)),
                                            square(tc_xyz(1, 1, 1), tc_xyz(0, 1, 0), 4)),
                              *set = whole, *next = NULL;
    static const int kinds[] = {FACE, EDGE, VERTEX}, first_killers[] = {0, 4, 10, 12};
    int64_t done[2000][2], count = 0, used = 0;
    for (int k = 0; k < 3; k++)
        for (int64_t entity = 0; entity < info_of(whole).counts[kinds[k]]; entity++)
            for (int64_t op = first_killers[k]; op < first_killers[k + 1]; op += 2)
                if (apply(set, op, entity, &next) == TOPOCAD_OK) {
                    expect_change(euler_of(set), euler_of(checked(next)), op);
                    set = next;
                    done[count][0] = op, done[count++][1] = entity;
                    used |= 1 << op / 2;
                }
    ck_assert_int_eq(used, 63);
    ck_assert_int_eq(euler_of(set).vertices, 0);
    while (count-- > 0) {
        OK(apply(set, done[count][0] ^ 1, done[count][1], &next));
        expect_change(euler_of(set), euler_of(checked(next)), done[count][0] ^ 1);
        set = next;
    }
    const topocad_euler_counts first = euler_of(whole), last = euler_of(set);
    ck_assert_mem_eq(&first, &last, sizeof first);
}

TEST(euler_operators_that_do_not_fit_are_refused)
{
    topocad_merged_set *set = MERGE(cube(0, 0, 0)), *open = NULL, *next = NULL;
    REFUSED(apply(set, TOPOCAD_EULER_KFMC, 0, &next), GEOMETRY, "use KFR");
    REFUSED(apply(set, TOPOCAD_EULER_KEC, 0, &next), GEOMETRY, "borders a live face");
    REFUSED(apply(set, TOPOCAD_EULER_MFR, 0, &next), GEOMETRY, "alive already");
    REFUSED(apply(set, TOPOCAD_EULER_KFR, 6, &next), ARGUMENT, "does not exist");
    REFUSED(apply(set, 12, 0, &next), ARGUMENT, "does not exist");
    REFUSED(apply(selection(set, "0-0"), TOPOCAD_EULER_MFKC, 0, &next), GEOMETRY, "border is dead");
    OK(apply(set, TOPOCAD_EULER_KFR, 0, &open));
    ck_assert_double_eq(info_of(checked(open)).volume, 0);
    NEAR(info_of(extraction(open)).sheet_area, 20, 1e-12);
}

TEST(the_check_finds_each_kind_of_damage)
{
    topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(1, 1, 1));
    tc_complex *c = (tc_complex *)set->complex;
    tc_topology *t = &c->topology;
#define DAMAGED(place, value, words)                                                               \
    do {                                                                                           \
        const __typeof__(place) sound = (place);                                                   \
        (place) = (value);                                                                         \
        REFUSED(topocad_merged_set_check(ctx, set), GEOMETRY, words);                              \
        (place) = sound;                                                                           \
    } while (0)
    DAMAGED(t->coedges.at[1].is_reversed, !t->coedges.at[1].is_reversed, "does not close");
    DAMAGED(t->fins.at[0].face, 17 - t->fins.at[0].face, "radial order");
    DAMAGED(t->faces.at[0].shells[0], t->faces.at[0].shells[1], "radial order");
    DAMAGED(t->faces.at[0].euler, -1, "its facets give");
    DAMAGED(c->firsts[TC_DIMENSIONS], c->firsts[TC_DIMENSIONS] - 1, "S - C + R");
    DAMAGED(c->owners.items[0], 1 - c->owners.items[0], "owners");
    DAMAGED(set->states[0], TC_DEAD, "dead vertex 0");
    OK(topocad_merged_set_check(ctx, set));
}

TEST(bad_expressions_and_operands_are_refused)
{
    const topocad_merged_set *set = MERGE(cube(0, 0, 0), cube(1, 1, 1));
    topocad_merged_set *made = NULL;
    char deep[1000] = {0};
    memset(deep, '(', sizeof deep - 1);
    REFUSED(topocad_merged_set_select(ctx, set, "", &made), ARGUMENT, "character 1");
    REFUSED(topocad_merged_set_select(ctx, set, "0 1", &made), ARGUMENT, "character 3");
    REFUSED(topocad_merged_set_select(ctx, set, "(0+1", &made), ARGUMENT, "or )");
    REFUSED(topocad_merged_set_select(ctx, set, "0+2", &made), ARGUMENT, "operand 2");
    REFUSED(topocad_merged_set_select(ctx, set, "99999999999999999999999", &made), ARGUMENT, "999");
    REFUSED(topocad_merged_set_select(ctx, set, deep, &made), LIMIT, "200");
    REFUSED(topocad_merged_set_select(ctx, extraction(set), "0", &made), ARGUMENT, "extraction");
    topocad_shape_definition inches = cube(0, 0, 0)->definition;
    inches.unit = TOPOCAD_UNIT_INCH;
    const topocad_shape *mixed[] = {cube(0, 0, 0), make_shape(inches), NULL};
    REFUSED(topocad_merged_set_create(ctx, mixed, 2, &made), ARGUMENT, "one unit");
    REFUSED(topocad_merged_set_create(ctx, mixed + 1, 2, &made), ARGUMENT, "NULL");
    ck_assert_ptr_null(made);
}

static topocad_status merge_and_extract(topocad_context *context, const void *shapes)
{
    TC_SCRATCH(scratch, context);
    topocad_merged_set *set = NULL;
    int64_t count = 0;
    TC_TRY(topocad_merged_set_create(context, shapes, 2, &set));
    TC_TRY(tc_adopt(scratch, set));
    TC_TRY(topocad_merged_set_select(context, set, "(0-1)+0*1", &set));
    TC_TRY(tc_adopt(scratch, set));
    TC_TRY(topocad_merged_set_extract(context, set, &set));
    TC_TRY(tc_adopt(scratch, set));
    TC_TRY(topocad_merged_set_copy_adjacency(context, set, VERTEX, REGION, 0, NULL, &count));
    return topocad_merged_set_check(context, set);
}

TEST(merged_sets_survive_every_failure)
{
    survive_every_failure(merge_and_extract,
                          (const topocad_shape *[]){square(tc_xyz(0, 0, 0), tc_xyz(0, 0, 1), 1),
                                                    line(tc_xyz(0, 0, -1), tc_xyz(0, 0, 1))});
}
