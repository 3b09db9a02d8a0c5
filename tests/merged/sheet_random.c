/* Whatever is asked, a sheet is either sound, and can be meshed, or is refused with a place. */
#include "merged/analysis.h"
#include "support/harness.h"
#include "support/sheets.h"

#include <stdlib.h>

/* Often a round number, so that things coincide. */
static double between(double low, double high)
{
    const double value = low + (high - low) * random_real();
    return random_real() < 0.6 && high - low > 10 ? tc_clamp(5 * rint(value / 5), low, high)
                                                  : value;
}

static topocad_sheet_operation random_operation(void)
{
    topocad_sheet_operation o = {.kind = 1 + (int)(8 * random_real())};
    const int axis = random_real() < 0.6 ? 2 : random_real() < 0.5;
    const double x = between(-30, 30), y = between(-20, 20), width = between(4, 30),
                 height = between(4, 30);
    tc_vec picks[3];
    o.kind = (int32_t)(o.kind > TOPOCAD_SHEET_ROUND ? TOPOCAD_SHEET_ROUND : o.kind);
    for (int i = 0; i < 9; i++)
        picks[i / 3].at[i % 3] = between(-35, 35);
    o.picks = picks_of(picks, o.kind == TOPOCAD_SHEET_ROUND ? 1 + (int)(3 * random_real()) : 1);
    o.profile = random_real() < 0.5 ? disc(x, y, width / 2) : oblong(x, y, width, height);
    o.axis[o.kind == TOPOCAD_SHEET_BEND ? axis % 2 : axis] = 1;
    o.axis[(axis + 1) % 3] += random_real() < 0.2 ? between(-0.4, 0.4) : 0;
    o.origin[0] = o.kind == TOPOCAD_SHEET_BEND || o.kind == TOPOCAD_SHEET_REVOLVE ? x : 0;
    o.is_whole_border = random_real() < 0.4;
    o.length = between(5, 20) * (random_real() < 0.5 ? -1 : 1);
    o.angle = between(15, 120);
    o.draft = random_real() < 0.5 ? between(0, 8) : 0;
    o.radius = between(1, 5);
    return o;
}

static bool is_done(topocad_status status)
{
    ck_assert_msg(status == TOPOCAD_OK || status == TOPOCAD_ERROR_GEOMETRY, "%s",
                  topocad_context_get_message(ctx));
    ck_assert_msg(status == TOPOCAD_OK || !strstr(topocad_context_get_message(ctx), "nan"), "%s",
                  topocad_context_get_message(ctx));
    return status == TOPOCAD_OK;
}

TEST_EACH(random_sheets_are_sound_or_refused, getenv("TOPOCAD_THOROUGH") ? 1000 : 40)
{
    const topocad_sheet *sheet = round % 2 ? open_box(round % 4 - 1) : NULL;
    topocad_brep *solid = NULL, *middle = NULL;
    topocad_brep_info whole = {.size = sizeof whole}, half = whole;
    topocad_analysis_options options;
    topocad_analysis_mesh *mesh = NULL;
    random_seed(round);

    if (!sheet)
        DO(sheet, FACE, .profile = round % 4 ? oblong(0, 0, 60, 40) : disc(0, 0, 30));
    for (int tries = 0, done = 0; tries < 12 && done < 4; tries++)
        done += is_done(try_operation(&sheet, random_operation()));
    if (!is_done(topocad_sheet_thicken(ctx, sheet, 0.5, round % 3, &solid, &middle)))
        return;
    OK(topocad_brep_get_info(ctx, keep(solid), &whole));
    OK(topocad_brep_get_info(ctx, keep(middle), &half));
    NEAR(whole.volume, 0.5 * half.sheet_area, 0.01 * whole.volume);
    tc_property *walls = zeros(half.faces, sizeof *walls);
    for (int64_t i = 0; i < half.faces; i++)
        walls[i] = (tc_property){"wall", 0.5, 0, 0};
    OK(tc_analysis_options_load(ctx, NULL, half.unit, 40 * between(1.5, 6), &options));
    OK(tc_analysis_mesh_create(arena, &(tc_abstract_model){middle, walls, NULL}, &options, &mesh));
    OK(topocad_analysis_mesh_check(ctx, mesh));
}
