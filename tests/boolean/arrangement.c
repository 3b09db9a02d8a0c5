#include "support/harness.h"
#include "support/shapes.h"

enum { CELLS = 5 };

static tc_topology topology_of(const topocad_shape *shape)
{
    tc_selection selection;
    tc_topology topology;
    OK(tc_shape_select(arena, shape, &selection));
    OK(tc_fuse(arena, &selection, &topology));
    return topology;
}

static double volume_of(const topocad_shape *shape)
{
    tc_selection selection;
    OK(tc_shape_select(arena, shape, &selection));
    return tc_selection_volume(&selection);
}

static double dice(int sides) { return floor(random_real() * sides); }

static const topocad_shape *random_block(void)
{
    tc_vec origin, extents;
    for (int axis = 0; axis < 3; axis++) {
        origin.at[axis] = dice(CELLS - 1);
        extents.at[axis] = 1 + dice(CELLS - (int)origin.at[axis]);
    }
    return make_box(origin, extents);
}

/* Blocks on a lattice touch in every way that there is, and counting cells gives their volume. */
TEST_EACH(blocks_keep_their_contacts_at_any_angle, 40)
{
    const topocad_shape *shape = random_block();
    for (int i = 0; i < 7; i++)
        shape = make_boolean(i % 3 == 2 ? TOPOCAD_SHAPE_DIFFERENCE : TOPOCAD_SHAPE_UNION, shape,
                             random_block());
    int cells = 0;
    for (int i = 0; i < CELLS * CELLS; i++)
        for (int z = 0; z < CELLS; z++)
            cells += tc_shape_holds(
                shape, tc_xyz(i % CELLS + 0.5, floor((double)i / CELLS) + 0.5, z + 0.5));
    const tc_topology upright = topology_of(shape), turned = topology_of(tumbled(shape));
    NEAR(tc_selection_volume(&upright.selection), cells, 1e-9);
    NEAR(tc_selection_volume(&turned.selection), cells, 1e-5);
    ck_assert_int_eq(turned.regions.count, upright.regions.count);
    ck_assert_int_eq(turned.faces.count, upright.faces.count);
    ck_assert_int_eq(turned.edges.count, upright.edges.count);
    ck_assert_int_eq(turned.vertices.count, upright.vertices.count);
}

static const topocad_shape *random_solid(void)
{
    const tc_vec at = tc_xyz(dice(3), dice(3), dice(3));
    topocad_shape_definition d = shape_at(TOPOCAD_SHAPE_BOX + (int)dice(5), at);
    d.axis[2] = 0;
    d.axis[(int)dice(3)] = 1;
    d.extents[0] = d.extents[1] = d.extents[2] = d.height = 1 + dice(3);
    d.radius = 1 + dice(2);
    d.top_radius = dice(2);
    d.tube_radius = 0.5;
    d.segments = 16;
    return make_shape(d);
}

TEST_EACH(curved_booleans_add_up, 40)
{
    const topocad_shape *a = make_boolean(TOPOCAD_SHAPE_UNION, random_solid(), random_solid()),
                        *b = random_solid();
    const topocad_shape *common = make_boolean(TOPOCAD_SHAPE_INTERSECTION, a, b),
                        *rest = make_boolean(TOPOCAD_SHAPE_DIFFERENCE, a, b),
                        *all = make_boolean(TOPOCAD_SHAPE_UNION, a, b);
    NEAR(volume_of(common) + volume_of(tumbled(rest)), volume_of(a), 1e-5);
    NEAR(volume_of(tumbled(all)), volume_of(rest) + volume_of(b), 1e-5);
}

TEST(a_cavity_is_a_region_with_its_own_shells)
{
    const tc_topology t = topology_of(make_boolean(TOPOCAD_SHAPE_DIFFERENCE,
                                                   make_box(tc_xyz(0, 0, 0), tc_xyz(4, 4, 4)),
                                                   make_sphere(tc_xyz(2, 2, 2), 1)));
    ck_assert_int_eq(t.regions.count, 3);
    ck_assert_int_eq(t.shells.count, 4);
    ck_assert_int_eq(t.faces.count, 7);
    ck_assert_int_eq(t.edges.count, 12);
    for (const tc_fused_face *face = t.faces.at; face < t.faces.at + t.faces.count; face++)
        ck_assert_int_eq(face->euler, 2 - face->loops.count);
}

TEST(sheets_and_wires_split_where_they_meet)
{
    static const double square[] = {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0},
                        line[] = {1, 1, -1, 1, 1, 1};
    topocad_shape_definition sheet = tc_shape_defaults(TOPOCAD_SHAPE_SHEET),
                             wire = tc_shape_defaults(TOPOCAD_SHAPE_WIRE),
                             tube = shape_at(TOPOCAD_SHAPE_CYLINDER, tc_xyz(3, 3, 0));
    topocad_array path;
    topocad_array_init(&path, sizeof path, line, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){2, 3});
    sheet.profile = make_profile(square, 4);
    wire.path = &path;
    tube.radius = tube.height = 0.5;
    tube.is_sheet = 1;
    tc_operands operands = {0};
    tc_arrangement a;
    tc_selection all;
    tc_topology t;
    OK(tc_shape_list_operands(arena, make_shape(sheet), &operands));
    OK(tc_shape_list_operands(arena, make_shape(tube), &operands));
    OK(tc_shape_list_operands(arena, make_shape(wire), &operands));
    OK(tc_arrange(arena, operands.at, operands.count, &a));
    OK(tc_select_boundary(arena, &a, (bool[]){false}, NULL, &all));
    for (int64_t i = 0; i < a.triangles.count; i++)
        all.triangles[i] = a.triangle_owners.at[a.triangle_owners.firsts[i]];
    for (int64_t i = 0; i < a.segments.count; i++)
        TC_EACH_OWNER (owner, a.segment_owners, i)
            all.segments[i] = owner->operand == 2 ? *owner : all.segments[i];
    OK(tc_fuse(arena, &all, &t));
    ck_assert_int_eq(t.faces.count, 3);
    ck_assert_int_eq(t.edges.count, 4 + 2 + 2);
    ck_assert_int_eq(t.vertices.count, 4 + 2 + 3);
    ck_assert_int_eq(t.loops.count, 3 + 1 + 2);
}
