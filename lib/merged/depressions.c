/* Holes and pockets. In meshes that are finer than it is wide, one that goes through the wall is
 * cut from the abstract model, and one that ends in the wall thins it. */
#include "merged/types.h"

#include "shape/profile.h"

static bool is_in_base(const topocad_part_builder *b, tc_vec place, double depth)
{
    place.z = -depth;
    return tc_shape_holds(tc_feature_solid(b->base), tc_motion_point(&b->place, place));
}

/* What is left of the wall under a cut's floor, to a millionth of it; 0 if that is none or all. */
static double wall_left(const topocad_part_builder *b, tc_vec place, double depth)
{
    enum { STEPS = 1000000 };
    const double wall = b->base->base->thickness;
    int inside = 0, outside = STEPS;
    if (is_in_base(b, place, depth + wall))
        return 0;
    for (int middle = 1; outside - inside > 1; middle = (inside + outside) / 2)
        *(is_in_base(b, place, depth + wall * (middle - 0.5) / STEPS) ? &inside : &outside) =
            middle;
    return wall * inside / STEPS;
}

/* `prism` has the cut's outline, and starts at the top of its overcut. */
static topocad_status add_cut_model(topocad_part_builder *b, topocad_shape_definition prism,
                                    tc_vec middle, double depth, double width)
{
    topocad_part_model model = tc_model_defaults(TOPOCAD_PART_ROLE_ABSTRACT);
    if (b->request.reach == 0)
        return TOPOCAD_OK;
    model.max_mesh_size = width;
    model.thickness = wall_left(b, middle, depth);
    if (model.thickness > 0) {
        prism.height = prism.origin[2] + depth + b->request.reach;
        return tc_add_model(b, &prism, model);
    }
    model.shape = tc_feature_solid(b->feature)->definition.operands[0];
    return topocad_part_builder_add(b->scratch->ctx, b, &model);
}

/* A shape that starts at the top of the overcut, and goes down. */
static topocad_shape_definition downwards(const topocad_part_builder *b, int32_t kind)
{
    topocad_shape_definition definition = tc_local_shape(b, kind, tc_value(b, "overcut"));
    definition.axis[2] = -1;
    return definition;
}

static double depth_past_base(const topocad_part_builder *b)
{
    const tc_motion to_local = {tc_frame_inverse(b->place.frame), 1};
    const tc_box box = tc_motion_box(&to_local, tc_feature_solid(b->base)->box);
    return tc_greatest(-box.low.z, 0) + tc_box_diagonal(box) / 1000;
}

topocad_status tc_build_hole(topocad_part_builder *b)
{
    const double radius = tc_value(b, "diameter") / 2, slope = tc_slope(b),
                 given = tc_value(b, "depth"), depth = isfinite(given) ? given : depth_past_base(b);
    topocad_shape_definition cone = downwards(b, TOPOCAD_SHAPE_CONE),
                             prism = downwards(b, TOPOCAD_SHAPE_CYLINDER);
    cone.height = cone.origin[2] + depth;
    cone.radius = radius + slope * cone.origin[2];
    cone.top_radius = radius - slope * depth;
    if (!(cone.radius > 0 && cone.top_radius > 0))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its draft closes it at a depth of %g; lessen the draft or the depth",
                       radius / slope);
    prism.radius = radius;
    tc_ignore_x_direction(b);
    TC_TRY(tc_add_solid(b, &cone));
    return add_cut_model(b, prism, tc_xyz(0, 0, 0), depth, 2 * radius);
}

static topocad_status sketch_rectangle(topocad_part_builder *b, const topocad_contours **profile)
{
    const double x = tc_value(b, "length") / 2, y = tc_value(b, "width") / 2,
                 r = tc_value(b, "corner_radius"), bulge = r > 0 ? tan(TC_PI / 8) : 0;
    tc_sketch sketch = {0};
    if (r > tc_least(x, y))
        return TC_FAIL(b->scratch->ctx, GEOMETRY,
                       "its corner_radius is over half its length or its width");
    for (int way = 1; way >= -1; way -= 2) {
        tc_sketch_add(&sketch, way * x, way * (y - r), bulge);
        tc_sketch_add(&sketch, way * (x - r), way * y, 0);
        tc_sketch_add(&sketch, way * (r - x), way * y, bulge);
        tc_sketch_add(&sketch, way * -x, way * (y - r), 0);
    }
    return tc_sketch_finish(b, &sketch, profile);
}

/* A shape that goes down has its y reversed, so its profile must have that too. */
static topocad_status turn_over(topocad_part_builder *b, const topocad_contours **profile)
{
    const tc_motion half_turn = {tc_frame_along(tc_xyz(0, 0, 0), tc_xyz(0, 0, -1), tc_xyz(1, 0, 0)),
                                 1};
    topocad_contours *turned = NULL;
    tc_profile edges;
    TC_TRY(tc_contours_require_outline(b->scratch->ctx, *profile, "a pocket"));
    TC_TRY(tc_profile_of(b->scratch, *profile, &edges));
    for (int64_t i = 0; i < edges.edges.count; i++)
        TC_TRY(tc_path_move(b->scratch, &half_turn, &edges.edges.at[i]));
    TC_TRY(tc_profile_finish(b->scratch, &edges, b->request.unit, &turned));
    *profile = turned;
    return TOPOCAD_OK;
}

topocad_status tc_build_pocket(topocad_part_builder *b)
{
    const int sides = isfinite(tc_value(b, "length")) + isfinite(tc_value(b, "width"));
    topocad_shape_definition prism = downwards(b, TOPOCAD_SHAPE_EXTRUSION);
    prism.profile = b->request.feature->profile;
    if (prism.profile ? sides > 0 || tc_value(b, "corner_radius") > 0 : sides < 2)
        return TC_FAIL(b->scratch->ctx, ARGUMENT,
                       "a pocket needs either a length and a width, or a profile alone");
    TC_TRY((prism.profile ? turn_over : sketch_rectangle)(b, &prism.profile));
    topocad_shape_definition taper = prism;
    taper.origin[2] = 0;
    taper.height = tc_value(b, "depth");
    taper.draft = tc_value(b, "draft");
    TC_TRY(tc_add_taper(b, taper, prism.origin[2]));
    const tc_box box = prism.profile->bounds;
    const tc_vec middle = tc_box_centre(box), size = tc_sub(box.high, box.low);
    return add_cut_model(b, prism, tc_xyz(middle.x, -middle.y, 0), taper.height,
                         tc_least(size.x, size.y));
}
