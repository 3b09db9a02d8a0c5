#include "shape/tessellate.h"
#include "support/harness.h"
#include "support/plates.h"

TEST(sheets_and_wires_are_measured)
{
    topocad_brep_info info = {.size = sizeof info};
    OK(topocad_brep_get_info(ctx, furnished_plate(), &info));
    ck_assert(info.bodies == 0 && info.sheet_faces == 5 && info.wires == 2 && info.volume == 0);
    NEAR(info.sheet_area, FURNISHED_AREA, 1e-9);
}

static int count_triangles_at(const topocad_mesh *mesh, tc_vec a, tc_vec b)
{
    int count = 0;
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        bool has_a = false, has_b = false;
        for (int k = 0; k < 3; k++) {
            has_a |= tc_same(tc_mesh_corner(mesh, t, k), a);
            has_b |= tc_same(tc_mesh_corner(mesh, t, k), b);
        }
        count += has_a && has_b;
    }
    return count;
}

TEST(the_facets_of_sheets_meet_at_slits_and_wires)
{
    topocad_mesh *mesh = NULL;
    topocad_mesh_info info = {.size = sizeof info};
    OK(topocad_brep_to_mesh(ctx, furnished_plate(), 0.001, &mesh));
    OK(topocad_mesh_get_info(ctx, keep(mesh), &info));
    NEAR(info.area, FURNISHED_AREA, 0.1);
    ck_assert(info.bodies == 0 && info.volume == 0);
    ck_assert_int_eq(count_triangles_at(mesh, tc_xyz(5, 10, 0), tc_xyz(25, 10, 0)), 3);
    ck_assert_int_eq(count_triangles_at(mesh, tc_xyz(46, 20, 0), tc_xyz(46, 20, 6)), 3);
    ck_assert_int_ge(count_triangles_at(mesh, tc_xyz(10, 30, 0), tc_xyz(10, 30, 0)), 3);
    ck_assert_int_ge(count_triangles_at(mesh, tc_xyz(40, 26, 5), tc_xyz(40, 26, 5)), 3);
}

TEST(what_needs_solids_refuses_sheets)
{
    topocad_brep *wire = empty_model();
    topocad_graph *graph = NULL;
    topocad_mesh *mesh = NULL;
    add_wire(wire, tc_xyz(0, 0, 0), tc_xyz(1, 0, 0));
    REFUSED(topocad_brep_write(ctx, furnished_plate(), "refused.igs", NULL), ARGUMENT,
            "has sheets");
    REFUSED(topocad_brep_to_graph(ctx, furnished_plate(), &graph), ARGUMENT, "needs solids");
    REFUSED(topocad_brep_to_mesh(ctx, wire, NAN, &mesh), ARGUMENT, "only wires");
}
