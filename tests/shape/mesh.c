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
