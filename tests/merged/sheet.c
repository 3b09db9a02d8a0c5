#include "shape/brep.h"
#include "support/harness.h"
#include "support/sheets.h"

#define POSTS                                                                                      \
    {{30, 20, -10}}, {{-30, 20, -10}}, {{30, -20, -10}},                                           \
    {                                                                                              \
        {                                                                                          \
            -30, -20, -10                                                                          \
        }                                                                                          \
    }
#define EAVES                                                                                      \
    {{30, 0, 0}}, {{-30, 0, 0}}, {{0, 20, 0}},                                                     \
    {                                                                                              \
        {                                                                                          \
            0, -20, 0                                                                              \
        }                                                                                          \
    }

static topocad_sheet_info measure(const topocad_sheet *sheet)
{
    topocad_sheet_info info = {.size = sizeof info};
    OK(topocad_sheet_get_info(ctx, sheet, &info));
    return info;
}

static topocad_status thicken(const topocad_sheet *sheet, double thickness, int32_t side,
                              topocad_brep_info *info)
{
    topocad_brep *solid = NULL;
    info->size = sizeof *info;
    TC_TRY(topocad_sheet_thicken(ctx, sheet, thickness, side, &solid, NULL));
    return topocad_brep_get_info(ctx, keep(solid), info);
}

static double volume_of(const topocad_sheet *sheet, double thickness, int32_t side)
{
    topocad_brep_info info;
    OK(thicken(sheet, thickness, side, &info));
    return info.volume;
}

/* Its faces as a word: a letter for each plane, cylinder, cone, sphere, torus and spline. */
static const char *kinds_of(const topocad_sheet *sheet)
{
    topocad_brep *brep = NULL;
    OK(topocad_sheet_to_brep(ctx, sheet, &brep));
    char *word = zeros(brep->faces.count + 1, 1), *end = word;
    for (const char *letter = "pcksTz"; *letter; letter++)
        for (const tc_face *face = brep->faces.at; face < brep->faces.at + brep->faces.count;
             face++) {
            const tc_surface *s = &face->surface;
            if (*letter == (s->kind == TC_SURFACE_CONE    ? "ck"[s->slope != 0]
                            : s->kind == TC_SURFACE_TORUS ? "sT"[s->radius != 0]
                                                          : "pz"[s->kind != TC_SURFACE_PLANE]))
                *end++ = *letter;
        }
    topocad_brep_free(brep);
    return word;
}

/* Under a lid whose corners and eaves are rounded by r. */
static double rounded_box(double width, double depth, double height, double r)
{
    const double a = width - 2 * r, b = depth - 2 * r;
    return (a * b + 2 * r * (a + b) + TC_PI * r * r) * (height - r) + a * b * r +
           TC_PI * r * r / 2 * (a + b) + 2 * TC_PI / 3 * r * r * r;
}

TEST_EACH(a_rounded_box_is_thickened_to_each_side, 3)
{
    const double out = round == TOPOCAD_SHEET_SIDE_BOTH      ? 1
                       : round == TOPOCAD_SHEET_SIDE_OUTWARD ? 2
                                                             : 0,
                 in = out - 2, mid = out - 1;
    const double volume = rounded_box(60 + 2 * out, 40 + 2 * out, 20 + out, 5 + out) -
                          rounded_box(60 + 2 * in, 40 + 2 * in, 20 + in, 5 + in);
    const topocad_sheet *at_once = open_box(0), *in_turn = at_once;
    topocad_brep *solid = NULL, *middle = NULL;
    DO(at_once, ROUND, PICKS(POSTS, EAVES), .radius = 5);
    DO(in_turn, ROUND, PICKS(POSTS), .radius = 5);
    DO(in_turn, ROUND, PICKS({{0, 20, 0}}), .radius = 5);
    NEAR(volume_of(at_once, 2, round), volume, 1e-8 * volume);
    NEAR(volume_of(in_turn, 2, round), volume, 1e-8 * volume);
    ck_assert_str_eq(kinds_of(at_once), "pppppccccccccssss");
    ck_assert_str_eq(kinds_of(in_turn), "pppppccccccccssss");
    OK(topocad_sheet_thicken(ctx, at_once, 2, round, &solid, &middle));
    topocad_brep_free(solid);
    NEAR(tc_brep_box(keep(middle)).high.x, 30 + mid, 1e-12);
    NEAR(tc_brep_box(middle).high.z, mid, 1e-12);
}

TEST(outward_does_not_depend_on_the_front)
{
    const topocad_sheet *tray = NULL;
    DO(tray, FACE, .profile = oblong(0, 0, 60, 40));
    DO(tray, SWEEP, PICKS({{0, 20, 0}}), .is_whole_border = 1, .length = 20);
    NEAR(volume_of(tray, 2, TOPOCAD_SHEET_SIDE_OUTWARD), 64 * 44 * 22 - 48000, 1e-8);
    NEAR(volume_of(open_box(0), 2, TOPOCAD_SHEET_SIDE_OUTWARD), 64 * 44 * 22 - 48000, 1e-8);
}

TEST(rounds_end_on_mitres_and_on_other_faces)
{
    const topocad_sheet *mitred = open_box(0), *single = mitred;
    const double spandrel = 25 * (1 - TC_PI / 4);
    DO(single, ROUND, PICKS({{0, 20, 0}}), .radius = 5);
    NEAR(measure(single).area, 6400 - 60 * (10 - 2.5 * TC_PI) - 2 * spandrel, 1e-8);
    DO(mitred, ROUND, PICKS(EAVES), .radius = 5);
    NEAR(measure(mitred).area, 50 * 30 + 200 * 15 + 160 * 2.5 * TC_PI + 8 * 25, 1e-3);
}

TEST(faces_are_added_either_way_up_and_close_a_border)
{
    const topocad_sheet *bracket = NULL, *closed = open_box(0);
    topocad_brep_info info;
    DO(bracket, FACE, .profile = oblong(0, 0, 60, 40));
    DO(bracket, FACE, .profile = oblong(0, 0, 60, 20), .origin = {0, 20, 10}, .axis = {0, 1, 0});
    DO(bracket, FACE, .profile = oblong(0, 0, 10, 20), .origin = {0, -20, 10}, .axis = {0, 1, 0});
    ck_assert_int_eq(measure(bracket).free_edges, 10);
    REFUSED(TRY_TO(bracket, FACE, .profile = disc(0, 0, 3), .origin = {0, 0, 5}), GEOMETRY,
            "no edge joins");
    REFUSED(TRY_TO(bracket, FACE, PICKS({{0, 0, 0}})), GEOMETRY, "not flat");
    DO(closed, FACE, PICKS({{0, 0, -20}}));
    OK(thicken(closed, 1, TOPOCAD_SHEET_SIDE_INWARD, &info));
    ck_assert(info.bodies == 1 && info.cavities == 1);
    NEAR(info.volume, 48000 - 58 * 38 * 18, 1e-8);
}

TEST(a_punch_cuts_holes_notches_and_only_the_nearest_wall)
{
    const topocad_sheet *box = open_box(0);
    DO(box, PUNCH, .profile = disc(0, 0, 5), .origin = {0, 0, 9}, .axis = {0, 0, 1});
    DO(box, PUNCH, .profile = disc(0, 0, 4), .origin = {-15, 50, -10}, .axis = {0, 1, 0});
    DO(box, PUNCH, .profile = oblong(0, 0, 10, 6), .origin = {10, 50, -20}, .axis = {0, 1, 0});
    DO(box, PUNCH, .profile = oblong(0, 0, 8, 4), .origin = {10, -50, -18}, .axis = {0, 1, 0});
    DO(box, PUNCH, .profile = disc(0, 0, 3), .origin = {18, 0, 0}, .axis = {3, 0, 4});
    NEAR(measure(box).area, 6400 - (25 + 16 + 9 * 1.25) * TC_PI - 30 - 32, 1e-7);
    REFUSED(TRY_TO(box, PUNCH, .profile = disc(90, 0, 4)), GEOMETRY, "misses the sheet");
    REFUSED(TRY_TO(box, PUNCH, .profile = disc(0, 0, 90)), GEOMETRY, "nothing");
    REFUSED(TRY_TO(box, PUNCH, .profile = oblong(-25, 0, 2, 90)), GEOMETRY, "no edge joins");
}

TEST(a_bend_takes_its_flap_along)
{
    const topocad_sheet *strip = NULL;
    topocad_brep *brep = NULL;
    DO(strip, FACE, .profile = oblong(0, 0, 60, 40));
    DO(strip, PUNCH, .profile = disc(15, 0, 2));
    DO(strip, BEND, PICKS({{28, 0, 0}}), .origin = {22, 0, 0}, .axis = {0, 1, 0}, .angle = -90,
       .radius = 2);
    DO(strip, BEND, PICKS({{10, 0, 0}}), .origin = {5, 0, 0}, .axis = {0, -1, 0}, .angle = 90,
       .radius = 3);
    NEAR(volume_of(strip, 1, TOPOCAD_SHEET_SIDE_BOTH), 2400 - 4 * TC_PI - 40 * 5 * (2 - TC_PI / 2),
         1e-8);
    OK(topocad_sheet_to_brep(ctx, strip, &brep));
    NEAR(tc_brep_box(keep(brep)).high.x, 13, 1e-12);
    NEAR(tc_brep_box(brep).high.z, 17, 1e-12);
    strip = open_box(0);
    REFUSED(TRY_TO(strip, BEND, PICKS({{9, 0, 0}}), .axis = {0, 1, 0}, .angle = 30), GEOMETRY,
            "does not part");
}

TEST(a_drawn_cup_keeps_its_cones_and_tori)
{
    const topocad_sheet *plate = NULL;
    const double lean = TC_PI / 18, floor = 20 - 10 * tan(lean);
    DO(plate, FACE, .profile = oblong(0, 0, 80, 60));
    DO(plate, DRAW, .profile = disc(0, 0, 20), .length = -10, .draft = 10);
    NEAR(measure(plate).area, 4800 + TC_PI * (floor * floor - 400 + (20 + floor) * 10 / cos(lean)),
         1e-7);
    DO(plate, ROUND, PICKS({{20, 0, 0}}, {{18, 0, -10}}), .radius = 3);
    ck_assert_str_eq(kinds_of(plate), "ppkkTTTT");
    /* The turns of the two rounds cancel, and leave no term in the cube of the thickness. */
    NEAR(volume_of(plate, 2, TOPOCAD_SHEET_SIDE_BOTH), 2 * measure(plate).area, 1e-6);
    REFUSED(TRY_TO(plate, DRAW, .profile = disc(40, 0, 5), .length = 4), GEOMETRY,
            "crosses a border");
    REFUSED(TRY_TO(plate, DRAW, .profile = disc(30, 20, 5), .length = 9, .draft = 45), GEOMETRY,
            "draft is too great");
}

TEST(a_revolved_arc_is_a_sphere_that_can_be_trimmed)
{
    const topocad_sheet *dome = NULL;
    DO(dome, FACE, .profile = outline_of(VECTORS({{20, 0, 1}}, {{-20, 0, 0}})), .axis = {0, -1, 1});
    DO(dome, REVOLVE, PICKS({{0, 14, 14}}), .axis = {1, 0, 0}, .angle = 90);
    NEAR(measure(dome).area, 600 * TC_PI, 1e-7);
    DO(dome, TRIM, .profile = disc(0, 0, 12), .origin = {0, 0, 30});
    ck_assert_str_eq(kinds_of(dome), "s");
    NEAR(volume_of(dome, 2, TOPOCAD_SHEET_SIDE_INWARD), 2 * TC_PI / 3 * 0.2 * (8000 - 5832), 1e-4);
    DO(dome, SWEEP, PICKS({{0, 12, 16}}), .is_whole_border = 1, .length = NAN);
    ck_assert_str_eq(kinds_of(dome), "ccs");
    NEAR(measure(dome).area, 2 * TC_PI * (20 * 4 + 12 * 16), 1e-4);
}

/* For any smooth disc whose rim is level and upright, the offsets' volume is t A + pi t^3 / 6. */
TEST(fitted_rounds_and_their_offsets_obey_steiners_formula)
{
    const topocad_sheet *cap = NULL;
    DO(cap, FACE, .profile = oblong(0, 0, 90, 90), .axis = {0.3, 0.1, 1});
    DO(cap, TRIM, .profile = disc(0, 0, 25));
    DO(cap, SWEEP, PICKS({{0, 25, 0}}), .is_whole_border = 1, .length = NAN, .origin = {0, 0, -25});
    DO(cap, ROUND, PICKS({{0, 25, 0}}), .radius = 6);
    ck_assert_str_eq(kinds_of(cap), "pcczz");
    NEAR(volume_of(cap, 4, TOPOCAD_SHEET_SIDE_BOTH), 4 * measure(cap).area + TC_PI * 64 / 6, 0.01);
}

TEST(an_offset_that_crosses_itself_is_refused_with_its_place)
{
    const topocad_sheet *box = open_box(0), *rounded = box, *holed = box, *channel = NULL;
    topocad_brep_info info;
    DO(rounded, ROUND, PICKS({{30, 20, -10}}), .radius = 2);
    OK(thicken(rounded, 1.9, TOPOCAD_SHEET_SIDE_INWARD, &info));
    OK(thicken(rounded, 9, TOPOCAD_SHEET_SIDE_OUTWARD, &info));
    REFUSED(thicken(rounded, 2, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY, "cross itself near (");
    REFUSED(thicken(rounded, 3, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY,
            "cross itself near (30, 18, ");
    REFUSED(thicken(box, 21, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY, "cross itself near");
    DO(holed, PUNCH, .profile = disc(27, 0, 1));
    REFUSED(thicken(holed, 3, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY, "near (");
    REFUSED(thicken(holed, 5, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY, "overrun near (2");
    /* Two flaps whose tips are 2 apart. */
    DO(channel, FACE, .profile = oblong(0, 0, 76, 10));
    for (int side = -1; side < 2; side += 2)
        DO(channel, BEND, PICKS({{30 * side, 0, 0}}), .origin = {40.0 / 3 * side, 0, 0},
           .axis = {0, 1, 0}, .angle = 120);
    OK(thicken(channel, 1, TOPOCAD_SHEET_SIDE_INWARD, &info));
    REFUSED(thicken(channel, 2, TOPOCAD_SHEET_SIDE_INWARD, &info), GEOMETRY,
            "faces would cross near");
    REFUSED(thicken(box, 0, TOPOCAD_SHEET_SIDE_BOTH, &info), ARGUMENT, "thickness is 0");
}

TEST(impossible_operations_are_refused)
{
    const topocad_sheet *none = NULL, *box = open_box(0);
    REFUSED(TRY_TO(none, PUNCH, .profile = disc(0, 0, 1)), ARGUMENT, "must start with a face");
    REFUSED(TRY_TO(box, ROUND, .radius = 1), ARGUMENT, "needs picks");
    REFUSED(TRY_TO(box, ROUND, PICKS({{0, 0, NAN}}), .radius = 1), DATA, "not finite");
    REFUSED(TRY_TO(box, ROUND, PICKS({{0, 0, 0}}), .radius = NAN), ARGUMENT, "radius");
    REFUSED(TRY_TO(box, ROUND, PICKS({{0, 20, 0}}), .radius = 25), GEOMETRY, "too large");
    REFUSED(TRY_TO(box, DRAW, .length = 1), ARGUMENT, "needs a profile");
    REFUSED(TRY_TO(box, SWEEP, PICKS({{0, 20, -20}}), .axis = {1, 0, 0}, .length = 5), GEOMETRY,
            "runs along");
    REFUSED(TRY_TO(box, SWEEP, PICKS({{0, 20, -20}}), .axis = {0, -1, 1}, .length = 50), GEOMETRY,
            "would cross");
}

static topocad_status replay(topocad_context *context, const void *original)
{
    TC_SCRATCH(scratch, context);
    topocad_sheet *sheet = NULL;
    topocad_brep *solid = NULL, *middle = NULL;
    for (int64_t i = 0, count = measure(original).operations; i < count; i++) {
        topocad_sheet_operation operation = {.size = sizeof operation};
        TC_TRY(topocad_sheet_get_operation(context, original, i, &operation));
        TC_TRY(topocad_sheet_apply(context, sheet, &operation, &sheet));
        TC_TRY(tc_adopt(scratch, sheet));
    }
    TC_TRY(topocad_sheet_thicken(context, sheet, 1, TOPOCAD_SHEET_SIDE_INWARD, &solid, &middle));
    ck_assert_int_eq(middle->faces.count, measure(original).faces);
    topocad_brep_free(solid);
    topocad_brep_free(middle);
    return TOPOCAD_OK;
}

TEST(recorded_operations_replay_and_survive_every_failure)
{
    const topocad_sheet *strip = NULL;
    DO(strip, FACE, .profile = oblong(0, 0, 60, 40));
    DO(strip, BEND, PICKS({{28, 0, 0}}), .origin = {22, 0, 0}, .axis = {0, 1, 0}, .angle = 20,
       .radius = 9);
    survive_every_failure(replay, strip);
}
