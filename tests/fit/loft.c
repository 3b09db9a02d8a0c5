#include "support/canvas.h"

static topocad_status loft(const canvas *c, int axis, topocad_brep_info *info)
{
    topocad_convert_options options = default_conversion();
    topocad_convert_report report = {.size = sizeof report};
    topocad_brep *brep = NULL;
    options.loft = 1;
    options.section_axis = axis;
    *info = (topocad_brep_info){.size = sizeof *info};
    TC_TRY(topocad_field_to_brep(ctx, field_of(c), &options, &brep, &report));
    OK(topocad_brep_get_info(ctx, keep(brep), info));
    NEAR(info->volume / report.target_volume, 1, 1e-5);
    return TOPOCAD_OK;
}

TEST_EACH(a_leaning_tube_lofts_along_any_axis, 3)
{
    const canvas c = blank(24, 24, 24);
    const tc_vec from = tc_lift(tc_xyz(10, 11, 0), round, -5),
                 to = tc_lift(tc_xyz(14, 13, 0), round, 29);
    topocad_brep_info info;
    paint_rod(&c, from, to, 7, 1);
    paint_rod(&c, from, to, 3, 0);
    OK(loft(&c, round, &info));
    ck_assert(info.bodies == 1 && info.faces == 6 && info.planar_faces == 2);
}

TEST(a_fork_is_refused_where_it_branches)
{
    const canvas c = blank(30, 12, 20);
    topocad_brep_info info;
    paint_rod(&c, tc_xyz(15, 6, 0), tc_xyz(6, 6, 20), 3, 1);
    paint_rod(&c, tc_xyz(15, 6, 0), tc_xyz(24, 6, 20), 3, 1);
    REFUSED(loft(&c, TOPOCAD_AXIS_Z, &info), GEOMETRY, "branch");
}
