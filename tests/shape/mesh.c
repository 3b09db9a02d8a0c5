#include "shape/mesh.h"
#include "support/harness.h"

/* Two unit corner tetrahedra, the second moved along x. */
static topocad_mesh *tetrahedra(double shift)
{
    static const tc_triangle sides[] = {{{0, 2, 1}}, {{0, 1, 3}}, {{0, 3, 2}}, {{1, 2, 3}}};
    topocad_mesh *mesh = NULL;
    OK(tc_mesh_create(arena, TOPOCAD_UNIT_METRE, 8, 8, &mesh));
    for (int i = 0; i < 8; i++) {
        mesh->vertices.at[i] = tc_xyz((i % 4 == 1) + (i < 4 ? 0 : shift), i % 4 == 2, i % 4 == 3);
        for (int corner = 0; corner < 3; corner++)
            mesh->triangles.at[i].at[corner] = sides[i % 4].at[corner] + i / 4 * 4;
    }
    return mesh;
}

TEST(a_mesh_is_measured)
{
    topocad_mesh_info info = {.size = sizeof info};
    OK(topocad_mesh_check(ctx, tetrahedra(2)));
    OK(topocad_mesh_get_info(ctx, tetrahedra(2), &info));
    ck_assert(info.bodies == 2 && info.cavities == 0 && info.high[0] == 3);
    NEAR(info.volume, 1.0 / 3, 1e-15);
    NEAR(info.area, 3 + sqrt(3), 1e-15);
}

TEST(the_mesh_check_finds_each_fault)
{
    topocad_mesh *open = tetrahedra(2), *flipped = tetrahedra(2), *pinched = tetrahedra(1);
    open->triangles.count--;
    flipped->triangles.at[0] = tc_corners(0, 1, 2);
    for (int t = 4; t < 7; t++)
        pinched->triangles.at[t].at[0] = 1;
    REFUSED(topocad_mesh_check(ctx, open), GEOMETRY, "is open");
    REFUSED(topocad_mesh_check(ctx, flipped), GEOMETRY, "flipped");
    REFUSED(topocad_mesh_check(ctx, pinched), GEOMETRY, "pinched");
    REFUSED(topocad_mesh_check(ctx, tetrahedra(0.5)), GEOMETRY, "crosses itself");
}

/* A tetrahedron with another inside, each triangle on vertices of its own and facing any way. */
TEST_EACH(a_hosts_triangles_are_joined_and_turned_outwards, 8)
{
    const topocad_mesh *model = tetrahedra(2);
    float points[24][3];
    int32_t corners[8][3];
    topocad_array vertices, triangles;
    topocad_mesh *mesh = NULL;
    topocad_mesh_info info = {.size = sizeof info};
    random_seed(round);
    for (int t = 0; t < 8; t++)
        for (int k = 0, step = random_real() < 0.5 ? 1 : 2; k < 3; k++) {
            corners[t][k] = 1 + 3 * t + k * step % 3;
            for (int axis = 0; axis < 3; axis++)
                points[3 * t + k][axis] =
                    (float)(tc_mesh_corner(model, t % 4, k).at[axis] * (t < 4 ? 1 : 12) + (t < 4));
        }
    topocad_array_init(&vertices, sizeof vertices, points, TOPOCAD_TYPE_FLOAT32, 2,
                       (int64_t[]){24, 3});
    topocad_array_init(&triangles, sizeof triangles, corners, TOPOCAD_TYPE_INT32, 2,
                       (int64_t[]){8, 3});
    REFUSED(topocad_mesh_create(ctx, &vertices, &triangles, 0, TOPOCAD_UNIT_METRE, &mesh), DATA,
            "vertex 24");
    OK(topocad_mesh_create(ctx, &vertices, &triangles, 1, TOPOCAD_UNIT_METRE, &mesh));
    OK(topocad_mesh_check(ctx, keep(mesh)));
    OK(topocad_mesh_get_info(ctx, mesh, &info));
    ck_assert(info.vertices == 8 && info.bodies == 1 && info.cavities == 1);
    NEAR(info.volume, 1727.0 / 6, 1e-9);
}
