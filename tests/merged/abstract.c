#include "support/harness.h"
#include "support/parts.h"

enum { PLATE = 40 * 30, TRAY = 38 * 28 + 2 * (38 + 28) * 9 };

static topocad_part_feature along_y(topocad_part_feature d)
{
    d.x_direction[0] = 0;
    d.x_direction[1] = 1;
    return d;
}

static double polygon_area(double radius) { return 24 * radius * radius * sin(TC_PI / 24); }
static double polygon_length(double radius) { return 96 * radius * sin(TC_PI / 48); }

static void expect(topocad_part *part, double mesh_size, int faces, int wires, double area,
                   double length)
{
    const abstraction found = abstract_of(part, mesh_size);
    NEAR(found.area, area, 1e-5);
    NEAR(found.length, length, 1e-6);
    ck_assert_int_eq(found.faces, faces);
    ck_assert_int_eq(found.wires, wires);
    ck_assert_int_eq(found.components, 1);
    ck_assert_pstr_eq(topocad_context_get_warning(ctx, 0), NULL);
}

TEST(a_free_rib_reaches_down_and_no_further)
{
    SCOPED_PART(part) = make_plate();
    const int64_t rib = add(part, feature_of("rib", "rib", tc_xyz(20, 15, 2),
                                             "length 20 height 5 thickness 1 fillet_radius 0.4"));
    expect(part, 3, 2, 0, PLATE + 20 * 6, 0);
    OK(topocad_part_set_parameter(ctx, part, rib, "embed", 1.5));
    expect(part, 3, 2, 0, PLATE + 20 * 6, 0);
    OK(topocad_part_set_parameter(ctx, part, rib, "length", 40));
    expect(part, 3, 3, 0, PLATE + 40 * 6, 0);
    OK(topocad_part_delete_feature(ctx, part, rib));
    expect(part, 3, 1, 0, PLATE, 0);
}

TEST_EACH(a_rib_ends_on_the_middle_of_the_walls, 4)
{
    static const double lengths[] = {36, 37, 38, 39.5};
    SCOPED_PART(part) = make_tray();
    const int64_t rib =
        add(part, feature_of("rib", "rib", tc_xyz(20, 15, 2), "length 1 height 5 thickness 1"));
    OK(topocad_part_set_parameter(ctx, part, rib, "length", lengths[round]));
    expect(part, 3, 7, 0, TRAY + 38 * 6, 0);
}

TEST(a_rib_that_stops_short_of_a_wall_stays_short)
{
    SCOPED_PART(part) = make_tray();
    add(part, feature_of("rib", "rib", tc_xyz(20, 15, 2), "length 35.5 height 5 thickness 1"));
    expect(part, 3, 6, 0, TRAY + 35.5 * 6, 0);
}

TEST_EACH(ribs_join_in_a_tee_in_either_order, 2)
{
    SCOPED_PART(part) = make_plate();
    const topocad_part_feature ribs[] = {
        feature_of("bar", "rib", tc_xyz(20, 10, 2), "length 20 height 5 thickness 2"),
        along_y(feature_of("stem", "rib", tc_xyz(20, 16, 2), "length 10 height 3 thickness 1"))};
    add(part, ribs[round]);
    add(part, ribs[1 - round]);
    expect(part, 3, 3, 0, PLATE + 20 * 6 + 11 * 4, 0);
}

TEST(ribs_cross_overlap_and_repeat)
{
    SCOPED_PART(part) = make_plate();
    const char *const size = "length 10 height 4 thickness 1";
    add(part, feature_of("first", "rib", tc_xyz(15, 15, 2), size));
    add(part, feature_of("twin", "rib", tc_xyz(15, 15, 2), size));
    expect(part, 3, 2, 0, PLATE + 10 * 5, 0);
    add(part, feature_of("further", "rib", tc_xyz(21, 15, 2), size));
    expect(part, 3, 3, 0, PLATE + 16 * 5, 0);
    add(part, along_y(feature_of("across", "rib", tc_xyz(23, 15, 2), size)));
    expect(part, 3, 6, 0, PLATE + 26 * 5, 0);
}

TEST(the_mesh_size_switches_bosses_and_drops_holes)
{
    SCOPED_PART(part) = make_plate();
    add(part, feature_of("boss", "boss", tc_xyz(10, 10, 2),
                         "diameter 6 height 8 wall_thickness 1.5 draft 1"));
    add(part, feature_of("hole", "hole", tc_xyz(30, 10, 2), "diameter 4"));
    add(part, feature_of("pin", "pin", tc_xyz(30, 20, 2), "diameter 9 height 3"));
    const double tube = 9 * polygon_length(2.25);
    expect(part, 4, 3, 1, PLATE + tube - polygon_area(2), 4);
    expect(part, 6, 3, 1, PLATE + tube, 4);
    expect(part, 6.1, 1, 2, PLATE, 4 + 9);
}

TEST(a_blind_pocket_thins_the_wall_and_a_deep_one_opens_it)
{
    SCOPED_PART(part) = make_plate();
    const int64_t pocket =
        add(part, feature_of("pocket", "pocket", tc_xyz(20, 15, 2), "length 10 width 8 depth 1.5"));
    expect(part, 3, 2, 0, PLATE, 0);
    expect(part, 9, 1, 0, PLATE, 0);
    OK(topocad_part_set_parameter(ctx, part, pocket, "depth", 2));
    expect(part, 3, 1, 0, PLATE - 80, 0);
}

TEST(a_runner_feeds_the_part_through_its_gate)
{
    SCOPED_PART(part) = make_plate();
    topocad_part_feature gate =
                             feature_of("gate", "gate", tc_xyz(0, 15, 1), "diameter 1 length 3.2"),
                         runner = feature_of("runner", "runner", tc_xyz(-5, 0, 1), "diameter 4");
    const double corners[] = {0, 0, 0, 0, 30, 0, 0, 30, 20};
    topocad_array path;
    topocad_array_init(&path, sizeof path, corners, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){3, 3});
    gate.axis[0] = -1, gate.axis[2] = 0;
    runner.path = &path;
    add(part, gate);
    add(part, runner);
    expect(part, 3, 1, 4, PLATE, 5 + 50);
}

TEST(a_gate_in_the_edge_steps_across_to_the_mid_surface)
{
    SCOPED_PART(part) = make_plate();
    topocad_part_feature gate =
        feature_of("gate", "gate", tc_xyz(0, 15, 0.4), "diameter 0.8 length 3");
    gate.axis[0] = -1, gate.axis[2] = 0;
    add(part, gate);
    expect(part, 3, 1, 2, PLATE, 3.6);
}

TEST(a_feature_that_misses_the_mid_surface_is_named)
{
    SCOPED_PART(part) = make_plate();
    add(part, feature_of("adrift", "pin", tc_xyz(20, 15, 9), "diameter 1 height 3"));
    ck_assert_int_eq(abstract_of(part, 3).components, 2);
    ck_assert_ptr_nonnull(strstr(topocad_context_get_warning(ctx, 0), "\"adrift\" does not reach"));
}
