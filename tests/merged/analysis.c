#include "merged/analysis.h"
#include "support/harness.h"
#include "support/plates.h"

#include <stdlib.h>

static const tc_property walls[] = {{"base", 2, 0, 0},   {"base", 2, 0, 0},   {"rib", 1, 0, 0},
                                    {"gusset", 1, 0, 0}, {"boss", 1.5, 0, 0}, {"boss", 1.5, 0, 0}},
                         rods[] = {{"pin", 0, 2, 0}, {"boss", 0, 3, 1}};

static topocad_status try_meshing(tc_arena *owner, const topocad_brep *brep, double size,
                                  topocad_analysis_mesh **mesh)
{
    topocad_analysis_options theirs, options;
    topocad_analysis_options_init(&theirs, sizeof theirs);
    theirs.mesh_size = size;
    TC_TRY(tc_analysis_options_load(owner->ctx, &theirs, brep->unit, 80, &options));
    return tc_analysis_mesh_create(owner, &(tc_abstract_model){brep, walls, rods}, &options, mesh);
}

static topocad_analysis_mesh *mesh_of(const topocad_brep *brep, double size)
{
    topocad_analysis_mesh *mesh = NULL;
    OK(try_meshing(arena, brep, size, &mesh));
    return mesh;
}

static topocad_analysis_mesh_info sound(const topocad_analysis_mesh *mesh)
{
    topocad_analysis_mesh_info info = {.size = sizeof info};
    OK(topocad_analysis_mesh_check(ctx, mesh));
    OK(topocad_analysis_mesh_get_info(ctx, mesh, &info));
    return info;
}

TEST_EACH(sheets_and_wires_share_nodes_at_any_size, 8)
{
    const double size = 0.4 * pow(2, round);
    const topocad_analysis_mesh_info info = sound(mesh_of(furnished_plate(), size));
    const double volume = 2 * 2400 + 160 + 15 + 1.5 * 120 * TC_PI + 12 * TC_PI + 20 * TC_PI;
    ck_assert(info.sets == 5 && info.properties == 6 && info.regions == 1);
    NEAR(info.area, FURNISHED_AREA, FURNISHED_AREA * (size < 7 ? 0.002 : 0.01));
    NEAR(info.mass, volume * 1.05e-9, 0.01 * info.mass);
    if (size < 2) {
        NEAR((double)info.triangles, info.area / (sqrt(3) / 4 * size * size),
             0.08 * (double)info.triangles);
        ck_assert_double_lt(info.max_aspect, 3.6);
    }
}

TEST(a_mesh_is_copied_out_with_its_properties)
{
    const topocad_analysis_mesh *mesh = mesh_of(furnished_plate(), 2);
    const topocad_analysis_mesh_info info = sound(mesh);
    topocad_analysis_property property = {.size = sizeof property};
    tc_vec *nodes = zeros(info.nodes, sizeof *nodes);
    int64_t *rows = zeros(4 * info.triangles, sizeof *rows);
    OK(topocad_analysis_mesh_copy_nodes(ctx, mesh, 3 * info.nodes, nodes->at));
    OK(topocad_analysis_mesh_copy_triangles(ctx, mesh, 4 * info.triangles, rows));
    for (const int64_t *row = rows; row < rows + 4 * info.triangles; row += 4) {
        OK(topocad_analysis_mesh_get_property(ctx, mesh, row[3], &property));
        if (strcmp(property.name, "boss") == 0)
            NEAR(hypot(nodes[row[0]].x - 40, nodes[row[0]].y - 20), 6, 1e-12);
        if (strcmp(property.name, "base") == 0)
            ck_assert(tc_triangle_normal(nodes[row[0]], nodes[row[1]], nodes[row[2]]).z > 0);
    }
    ck_assert_int_eq(info.beams, 6 + 5);
    OK(topocad_analysis_mesh_copy_beams(ctx, mesh, 3 * info.beams, rows));
    OK(topocad_analysis_mesh_get_property(ctx, mesh, rows[3 * info.beams - 1], &property));
    ck_assert(property.diameter == 3 && property.bore == 1 && property.thickness == 0);
    ck_assert_int_ne(topocad_analysis_mesh_copy_beams(ctx, mesh, 3, rows), TOPOCAD_OK);
}

/* Two ribs that pass close to each other and to the border, a thin wedge, and a pin near them. */
TEST_EACH(slivers_are_merged_away_or_refined, getenv("TOPOCAD_THOROUGH") ? 3000 : 150)
{
    double gaps[5];
    random_seed(round);
    for (int i = 0; i < 5; i++)
        gaps[i] = pow(10, -3.5 + 4 * random_real());
    const tc_vec a = {{1 + 5 * random_real(), gaps[0], 0}},
                 b = {{20 + 9 * random_real(), round % 2 ? gaps[0] : gaps[1], 0}},
                 c = {{1 + 9 * random_real(),
                       tc_greatest(a.y, b.y) + (round % 3 ? 5 : 0.05) + gaps[2], 0}},
                 d = {{15 + 9 * random_real(), c.y, 0}}, pin = {{12, c.y + gaps[3], 0}},
                 up = {{0, 0, 5}};
    topocad_brep *model = empty_model();
    add_plate(model,
              CORNERS({{0, 0, 0}}, {{30, 0, 0}}, {{30, 20, 0}}, {{gaps[4], 20, 0}}, {{0, 20, 0}}));
    add_polygon(model, CORNERS(a, b));
    add_polygon(model, CORNERS(c, d));
    OK(tc_brep_add_vertex_loop(model, vertex_at(model, pin)));
    add_plate(model, CORNERS(a, b, tc_add(b, up), tc_add(a, up)));
    add_plate(model, CORNERS(c, d, tc_add_scaled(d, up, 0.1 + random_real())));
    add_wire(model, pin, tc_add(pin, tc_xyz(0, 2, 5)));
    topocad_brep_info exact = {.size = sizeof exact};
    OK(topocad_brep_get_info(ctx, model, &exact));
    const topocad_analysis_mesh_info info = sound(mesh_of(model, 1 + 9 * random_real()));
    NEAR(info.area, exact.sheet_area, 0.03 * exact.sheet_area);
    ck_assert_int_eq(info.sets, 3);
    ck_assert_int_lt(info.triangles, 12000);
}

TEST(a_wire_that_grazes_a_corner_is_joined_to_it)
{
    topocad_brep *model = empty_model();
    add_plate(model, CORNERS({{0, 0, 0}}, {{9, 0, 0}}, {{9, 9, 0}}, {{0, 9, 0}}));
    add_wire(model, tc_xyz(-1e-9, 0, 0), tc_xyz(0, 0, 5));
    ck_assert_int_eq(sound(mesh_of(model, 3)).regions, 1);
}

/* Nodes that are added on the true circle must stay inside the border. */
TEST_EACH(a_hole_may_nearly_touch_the_border, 60)
{
    topocad_brep *model = empty_model();
    random_seed(round);
    add_plate(model, CORNERS({{0, 0, 0}}, {{9, 0, 0}}, {{9, 9, 0}}, {{0, 9, 0}}));
    add_circle(model, tc_xyz(3 + 3 * random_real(), 2 + pow(10, -2.5 * random_real()), 0), 2, true);
    NEAR(sound(mesh_of(model, 0.5 + 3 * random_real())).area, 81 - 4 * TC_PI, 1.5);
}

TEST(a_face_that_is_turned_over_is_turned_back)
{
    topocad_brep *model = empty_model();
    add_plate(model, CORNERS({{0, 0, 0}}, {{9, 0, 0}}, {{9, 9, 0}}, {{0, 9, 0}}));
    add_plate(model, CORNERS({{9, 0, 0}}, {{9, 9, 0}}, {{18, 9, 0}}, {{18, 0, 0}}));
    add_plate(model, CORNERS({{9, 0, 0}}, {{9, 9, 0}}, {{9, 9, 5}}, {{9, 0, 5}}));
    add_plate(model, CORNERS({{0, 0, 0}}, {{9, 0, 0}}, {{9, -3, -5}}, {{0, -3, -5}}));
    const topocad_analysis_mesh *mesh = mesh_of(model, 3);
    sound(mesh);
    for (const tc_shell_element *e = mesh->elements.at; e->property == 0; e++)
        ck_assert(tc_triangle_normal(mesh->nodes.at[e->nodes[0]], mesh->nodes.at[e->nodes[1]],
                                     mesh->nodes.at[e->nodes[2]])
                      .z > 0);
}

TEST_EACH(the_mould_flow_check_finds_each_fault, 6)
{
    static const char *const faults[] = {"not joined", "cross",    "cross",
                                         "duplicate",  "opposite", "six times"};
    topocad_brep *model = empty_model();
    add_plate(model, CORNERS({{0, 0, 0}}, {{9, 0, 0}}, {{9, 9, 0}}, {{0, 9, 0}}));
    if (round == 0)
        add_wire(model, tc_xyz(1, 1, 1), tc_xyz(1, 1, 5));
    if (round == 1)
        add_plate(model, CORNERS({{0, 0, 0}}, {{7, 3, 2}}, {{7, 4, -3}}));
    if (round == 2) {
        add_wire(model, tc_xyz(0, 0, 0), tc_xyz(2, 3, 4));
        add_wire(model, tc_xyz(2, 3, 4), tc_xyz(2, 3, -4));
    }
    topocad_analysis_mesh *mesh = mesh_of(model, 10);
    int32_t *corners = mesh->elements.at[0].nodes, first = corners[0];
    if (round == 3)
        mesh->nodes.at[1] = mesh->nodes.at[0];
    if (round == 4)
        corners[0] = corners[1], corners[1] = first;
    for (int64_t i = 0; round == 5 && i < mesh->nodes.count; i++)
        mesh->nodes.at[i].y /= 7;
    REFUSED(topocad_analysis_mesh_check(ctx, mesh), GEOMETRY, faults[round]);
}

TEST(impossible_mesh_sizes_are_refused)
{
    topocad_analysis_mesh *mesh = NULL;
    REFUSED(try_meshing(arena, furnished_plate(), 0, &mesh), ARGUMENT, "mesh size is 0");
    REFUSED(try_meshing(arena, furnished_plate(), 0.005, &mesh), LIMIT, "raise it");
    REFUSED(try_meshing(arena, furnished_plate(), 1e-300, &mesh), LIMIT, "raise it");
    REFUSED(try_meshing(arena, empty_model(), 1, &mesh), GEOMETRY, "needs sheets");
}

static topocad_status mesh_and_check(topocad_context *context, const void *brep)
{
    TC_SCRATCH(scratch, context);
    topocad_analysis_mesh *mesh = NULL;
    TC_TRY(try_meshing(scratch, brep, 12, &mesh));
    return topocad_analysis_mesh_check(context, mesh);
}

TEST(meshing_survives_every_failure) { survive_every_failure(mesh_and_check, furnished_plate()); }
