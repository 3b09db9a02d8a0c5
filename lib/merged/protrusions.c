/* Ribs, bosses, pins, gates and runners, each with all its abstract models. */
#include "merged/types.h"

#include "shape/contours.h"

static topocad_part_model extension_of(topocad_part_model model)
{
    model.role = TOPOCAD_PART_ROLE_EXTENSION;
    return model;
}

static topocad_part_model beams_of(double diameter, double bore)
{
    topocad_part_model model = tc_model_defaults(TOPOCAD_PART_ROLE_ABSTRACT);
    model.diameter = diameter;
    model.bore = bore;
    return model;
}

/* Sketches a wall that stands at x = `foot`, from its lowest point to its top. */
static topocad_status sketch_flank(topocad_part_builder *b, double foot, tc_sketch *sketch)
{
    const double height = tc_value(b, "height"), embed = tc_value(b, "embed"), slope = tc_slope(b),
                 turn = TC_PI / 2 - atan(slope), leg = tc_value(b, "fillet_radius") * tan(turn / 2),
                 rise = leg * sin(turn);
    if (!(foot > slope * height && foot > -slope * embed))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its draft closes it at a height of %g; lessen the draft, or widen it",
                       foot / slope);
    if (!(rise < height))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its fillet rises by %g, but it is only %g high; lessen fillet_radius", rise,
                       height);
    if (leg > 0) {
        tc_sketch_add(sketch, foot + leg, -embed, 0);
        tc_sketch_add(sketch, foot + leg, 0, -tan(turn / 4));
        tc_sketch_add(sketch, foot - slope * rise, rise, 0);
    } else {
        tc_sketch_add(sketch, foot + slope * embed, -embed, 0);
    }
    tc_sketch_add(sketch, foot - slope * height, height, 0);
    return TOPOCAD_OK;
}

/* A rectangle of the xz plane, from its least x and z to its greatest. */
static topocad_status add_panel(topocad_part_builder *b, tc_vec from, tc_vec to,
                                topocad_part_model model)
{
    const tc_sketch sketch = {{from, tc_xyz(to.x, from.y, 0), to, tc_xyz(from.x, to.y, 0)}, 4};
    topocad_shape_definition panel = tc_local_shape(b, TOPOCAD_SHAPE_SHEET, 0);
    panel.axis[1] = -1;
    panel.axis[2] = 0;
    TC_TRY(tc_sketch_finish(b, &sketch, &panel.profile));
    return tc_add_model(b, &panel, model);
}

/* The sheet goes on below its foot, and beyond each end in case it stands against a wall there. */
static topocad_status add_rib_sheets(topocad_part_builder *b)
{
    const double half = tc_value(b, "length") / 2, top = tc_value(b, "height"),
                 foot = -tc_value(b, "embed"), reach = b->request.reach;
    topocad_part_model sheet = tc_model_defaults(TOPOCAD_PART_ROLE_ABSTRACT);
    sheet.thickness = tc_value(b, "thickness") - top * tc_slope(b);
    TC_TRY(add_panel(b, tc_xyz(-half, foot, 0), tc_xyz(half, top, 0), sheet));
    TC_TRY(
        add_panel(b, tc_xyz(-half, foot - reach, 0), tc_xyz(half, foot, 0), extension_of(sheet)));
    for (int way = -1; way <= 1; way += 2) {
        const double start = way > 0 ? half : -half - reach, end = way > 0 ? half + reach : -half;
        TC_TRY(
            add_panel(b, tc_xyz(start, foot - reach, 0), tc_xyz(end, top, 0), extension_of(sheet)));
        b->feature->shapes.at[b->feature->shapes.count - 1].limit =
            (tc_plane){tc_motion_point(&b->place, tc_xyz(way * (half + 0.999 * reach), 0, 0)),
                       tc_scale(b->place.frame.x, way)};
    }
    return TOPOCAD_OK;
}

topocad_status tc_build_rib(topocad_part_builder *b)
{
    topocad_shape_definition solid = tc_local_shape(b, TOPOCAD_SHAPE_EXTRUSION, 0);
    tc_sketch section = {0};
    TC_TRY(sketch_flank(b, tc_value(b, "thickness") / 2, &section));
    for (int i = section.count - 1; i >= 0; i--)
        tc_sketch_add(&section, -section.at[i].x, section.at[i].y, i > 0 ? section.at[i - 1].z : 0);
    TC_TRY(tc_sketch_finish(b, &section, &solid.profile));
    solid.height = tc_value(b, "length");
    solid.origin[0] = -solid.height / 2;
    solid.axis[0] = solid.x_direction[1] = 1;
    solid.axis[2] = solid.x_direction[0] = 0;
    TC_TRY(tc_add_solid(b, &solid));
    return b->request.reach > 0 ? add_rib_sheets(b) : TOPOCAD_OK;
}

static topocad_status add_line(topocad_part_builder *b, tc_vec from, tc_vec to,
                               topocad_part_model model)
{
    const tc_vec ends[] = {from, to};
    topocad_shape_definition wire = tc_local_shape(b, TOPOCAD_SHAPE_WIRE, 0);
    topocad_array path;
    topocad_array_init(&path, sizeof path, ends, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){2, 3});
    wire.path = &path;
    return tc_add_model(b, &wire, model);
}

/* A wire up the axis, which goes on below its foot. */
static topocad_status add_axis(topocad_part_builder *b, double top, topocad_part_model model)
{
    const tc_vec foot = tc_xyz(0, 0, -tc_value(b, "embed"));
    if (b->request.reach == 0)
        return TOPOCAD_OK;
    TC_TRY(add_line(b, foot, tc_xyz(0, 0, top), model));
    return add_line(b, tc_xyz(0, 0, foot.z - b->request.reach), foot, extension_of(model));
}

/* A tube for meshes that are fine enough to go round it, and a wire for the others. */
static topocad_status add_boss_models(topocad_part_builder *b, double outer, double inner)
{
    const double diameter = tc_value(b, "diameter"), embed = tc_value(b, "embed");
    topocad_shape_definition tube = tc_local_shape(b, TOPOCAD_SHAPE_CYLINDER, -embed);
    topocad_part_model sheet = tc_model_defaults(TOPOCAD_PART_ROLE_ABSTRACT),
                       wire = beams_of(2 * outer, 2 * inner);
    sheet.max_mesh_size = wire.min_mesh_size = diameter;
    sheet.thickness = outer - inner;
    tube.is_sheet = 1;
    tube.radius = (outer + inner) / 2;
    tube.height = embed + tc_value(b, "height");
    TC_TRY(tc_add_model(b, &tube, sheet));
    tube.height = b->request.reach;
    tube.origin[2] -= tube.height;
    TC_TRY(tc_add_model(b, &tube, extension_of(sheet)));
    return add_axis(b, tc_value(b, "height"), wire);
}

/* Closes a flank's sketch round a bore, which has the radius `bore` at the foot and the same draft.
 */
static topocad_status sketch_bore(topocad_part_builder *b, double bore, tc_sketch *sketch)
{
    const double height = tc_value(b, "height"), floor = tc_value(b, "floor_thickness"),
                 slope = tc_slope(b), bottom = floor > 0 ? floor : -tc_value(b, "embed");
    if (!(bore > 0 && bore + slope * bottom > 0 && bore + slope * height > 0))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its wall_thickness leaves no bore; lessen it, or leave it out");
    if (!(tc_value(b, "wall_thickness") > 2 * slope * height))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its draft leaves no wall at the top; lessen it, or thicken the wall");
    if (!(floor < height))
        return TC_FAIL(b->scratch->ctx, GEOMETRY, "its floor_thickness must be under its height");
    tc_sketch_add(sketch, bore + slope * height, height, 0);
    tc_sketch_add(sketch, bore + slope * bottom, bottom, 0);
    if (floor > 0) {
        tc_sketch_add(sketch, 0, floor, 0);
        tc_sketch_add(sketch, 0, sketch->at[0].y, 0);
    }
    return TOPOCAD_OK;
}

/* `wall` is infinite for one that is solid. */
static topocad_status add_column(topocad_part_builder *b, double wall)
{
    const double radius = tc_value(b, "diameter") / 2;
    topocad_shape_definition solid = tc_local_shape(b, TOPOCAD_SHAPE_REVOLUTION, 0);
    tc_sketch section = {0};
    tc_ignore_x_direction(b);
    TC_TRY(sketch_flank(b, radius, &section));
    if (isfinite(wall)) {
        TC_TRY(sketch_bore(b, radius - wall, &section));
    } else {
        tc_sketch_add(&section, 0, tc_value(b, "height"), 0);
        tc_sketch_add(&section, 0, section.at[0].y, 0);
    }
    TC_TRY(tc_sketch_finish(b, &section, &solid.profile));
    return tc_add_solid(b, &solid);
}

topocad_status tc_build_boss(topocad_part_builder *b)
{
    const double radius = tc_value(b, "diameter") / 2, wall = tc_value(b, "wall_thickness"),
                 lean = tc_slope(b) * tc_value(b, "height") / 2;
    if (!isfinite(wall) && tc_value(b, "floor_thickness") > 0)
        return TC_FAIL(b->scratch->ctx, ARGUMENT, "a floor_thickness needs a wall_thickness");
    TC_TRY(add_column(b, wall));
    return b->request.reach > 0
               ? add_boss_models(b, radius - lean, isfinite(wall) ? radius - wall + lean : 0)
               : TOPOCAD_OK;
}

/* Of the cylinder that has the volume of a cone. */
static double mean_diameter(double first, double last)
{
    return first == last ? first : sqrt((first * first + first * last + last * last) / 3);
}

topocad_status tc_build_pin(topocad_part_builder *b)
{
    const double diameter = tc_value(b, "diameter"), height = tc_value(b, "height");
    TC_TRY(add_column(b, INFINITY));
    return add_axis(b, height,
                    beams_of(mean_diameter(diameter, diameter - 2 * tc_slope(b) * height), 0));
}

/* The section of a gate or a runner, and the diameter of a circle of its area. */
static topocad_status find_section(topocad_part_builder *b, const topocad_contours **profile,
                                   double *diameter)
{
    *profile = b->request.feature->profile;
    *diameter = tc_value(b, "diameter");
    if (!*profile == !isfinite(*diameter))
        return TC_FAIL(b->scratch->ctx, ARGUMENT, "a %s needs either a diameter or a profile",
                       b->type->name);
    if (!*profile)
        return tc_sketch_finish(
            b, &(tc_sketch){{tc_xyz(*diameter / 2, 0, 1), tc_xyz(-*diameter / 2, 0, 1)}, 2},
            profile);
    TC_TRY(tc_contours_require_outline(b->scratch->ctx, *profile, "a gate or a runner"));
    *diameter = sqrt(4 * tc_section_area(*profile, 0) / TC_PI);
    return TOPOCAD_OK;
}

/* Carries a wire on from its end, far enough to reach the axis of a much thicker runner. */
static topocad_status add_feeler(topocad_part_builder *b, tc_vec before, tc_vec end,
                                 topocad_part_model model)
{
    const double length = b->request.reach + 4 * model.diameter;
    return add_line(b, end, tc_add_scaled(end, tc_unit(tc_sub(end, before)), length),
                    extension_of(model));
}

/* The point of the base's mid-surface that is nearest to `place`, in the feature's coordinates. */
static topocad_status find_mid_surface(topocad_part_builder *b, tc_vec place, tc_vec *nearest)
{
    const tc_vec from = tc_motion_point(&b->place, place);
    tc_operands sheets = {0};
    double least = INFINITY;
    for (int64_t i = 1; i < b->base->shapes.count; i++)
        TC_TRY(tc_shape_list_operands(b->scratch, b->base->shapes.at[i].model.shape, &sheets));
    TC_EACH (const tc_operand, sheet, sheets) {
        const tc_soup soup = {.points = sheet->points.at, .triangles = sheet->facets.at};
        for (int32_t facet = 0; facet < sheet->facets.count; facet++) {
            const tc_vec point = tc_soup_point(&soup, facet, from);
            if (tc_distance(point, from) < least)
                least = tc_distance(point, from), *nearest = tc_motion_undo(&b->place, point);
        }
    }
    return TOPOCAD_OK;
}

/* A gate in the edge of a wall runs beside the mid-surface, so it needs a step across to it. */
static topocad_status add_step(topocad_part_builder *b, topocad_part_model model)
{
    const tc_vec foot = tc_xyz(0, 0, -tc_value(b, "embed"));
    tc_vec nearest = foot;
    TC_TRY(find_mid_surface(b, foot, &nearest));
    const double distance = tc_distance(foot, nearest), reach = b->request.reach;
    const bool is_beside = foot.z - nearest.z < distance / 3;
    return is_beside && distance > 1e-6 * reach && distance < reach
               ? add_line(b, foot, nearest, extension_of(model))
               : TOPOCAD_OK;
}

/* Its draft widens it away from the part. */
topocad_status tc_build_gate(topocad_part_builder *b)
{
    topocad_shape_definition solid = tc_local_shape(b, TOPOCAD_SHAPE_EXTRUSION, 0);
    double diameter = 0;
    TC_TRY(find_section(b, &solid.profile, &diameter));
    if (!b->request.feature->profile)
        tc_ignore_x_direction(b);
    solid.height = tc_value(b, "length");
    solid.draft = -tc_value(b, "draft");
    TC_TRY(tc_add_taper(b, solid, tc_value(b, "embed")));
    if (b->request.reach == 0)
        return TOPOCAD_OK;
    const topocad_part_model wire =
        beams_of(mean_diameter(diameter, diameter + 2 * tc_slope(b) * solid.height), 0);
    TC_TRY(add_axis(b, solid.height, wire));
    TC_TRY(add_step(b, wire));
    return add_feeler(b, tc_xyz(0, 0, 0), tc_xyz(0, 0, solid.height), wire);
}

topocad_status tc_build_runner(topocad_part_builder *b)
{
    topocad_shape_definition sweep = tc_local_shape(b, TOPOCAD_SHAPE_SWEEP, 0);
    topocad_part_model wire = beams_of(0, 0);
    sweep.path = b->request.feature->path;
    sweep.bend_radius = tc_value(b, "bend_radius");
    if (!sweep.path)
        return TC_FAIL(b->scratch->ctx, ARGUMENT, "a runner needs its path");
    TC_TRY(find_section(b, &sweep.profile, &wire.diameter));
    TC_TRY(tc_add_solid(b, &sweep));
    if (b->request.reach == 0)
        return TOPOCAD_OK;
    sweep.kind = TOPOCAD_SHAPE_WIRE;
    TC_TRY(tc_shape_create(b->scratch, &sweep, &wire.shape));
    TC_TRY(topocad_part_builder_add(b->scratch->ctx, b, &wire));
    const tc_vec *first = wire.shape->definition.path->data,
                 *last = first + wire.shape->definition.path->shape[0] - 1;
    TC_TRY(add_feeler(b, first[1], first[0], wire));
    return add_feeler(b, last[-1], last[0], wire);
}
