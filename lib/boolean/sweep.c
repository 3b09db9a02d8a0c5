/* The profile and the legs of each kind of primitive. */
#include "boolean/sweep.h"

tc_frame tc_leg_frame(const tc_leg *leg, double along)
{
    if (leg->is_turning)
        return tc_frame_turn(&leg->frame, leg->pivot.origin, leg->pivot.z, along);
    const tc_frame *f = &leg->frame;
    const tc_vec tilt = leg->tilts[along > 0];
    return (tc_frame){tc_add_scaled(f->origin, f->z, along), tc_add_scaled(f->x, f->z, tilt.x),
                      tc_add_scaled(f->y, f->z, tilt.y), f->z};
}

tc_path tc_leg_trail(const tc_leg *leg, tc_vec in_profile)
{
    const tc_vec start = tc_frame_point(&leg->frame, in_profile),
                 place = tc_frame_local(&leg->pivot, start);
    tc_path trail = tc_path_conic(leg->is_turning ? TC_PATH_ELLIPSE : TC_PATH_LINE, leg->pivot,
                                  place.x, place.x);
    trail.frame.origin =
        leg->is_turning ? tc_add_scaled(leg->pivot.origin, leg->pivot.z, place.z) : start;
    trail.frame.x = leg->is_turning ? leg->pivot.x : leg->frame.z;
    trail.to = leg->length;
    return trail;
}

static topocad_status check_size(topocad_context *ctx, const char *name, double value)
{
    if (!(value > 0 && isfinite(value)))
        return TC_FAIL(ctx, ARGUMENT, "the %s is %g; it must be above 0", name, value);
    if (value < 1e-30 || value > 1e30)
        return TC_FAIL(ctx, LIMIT, "the %s is %g; it must be from 1e-30 to 1e30", name, value);
    return TOPOCAD_OK;
}

static topocad_status close_profile(tc_arena *arena, const tc_path *edges, int count,
                                    tc_profile *profile)
{
    for (int i = 0; i < count; i++)
        if (edges[i].to > edges[i].from)
            TC_PUSH(arena, profile->edges, edges[i]);
    TC_PUSH(arena, profile->loops, (tc_range){0, profile->edges.count});
    return TOPOCAD_OK;
}

/* Stands on the x axis, with its left side on the y axis. */
static topocad_status make_trapezium(tc_arena *arena, double base, double top, double height,
                                     tc_profile *profile)
{
    const tc_vec p[] = {{{0}}, {{base, 0, 0}}, {{top, height, 0}}, {{0, height, 0}}};
    const tc_path sides[] = {tc_path_segment(p[0], p[1]), tc_path_segment(p[1], p[2]),
                             tc_path_segment(p[2], p[3]), tc_path_segment(p[3], p[0])};
    return close_profile(arena, sides, 4, profile);
}

static topocad_status make_cone(tc_arena *arena, const topocad_shape_definition *d,
                                tc_profile *profile)
{
    const double top = d->kind == TOPOCAD_SHAPE_CONE ? d->top_radius : d->radius;
    TC_TRY(check_size(arena->ctx, "height", d->height));
    if (d->radius != 0 || top == 0)
        TC_TRY(check_size(arena->ctx, "radius", d->radius));
    if (top != 0)
        TC_TRY(check_size(arena->ctx, "top radius", top));
    return make_trapezium(arena, d->radius, top, d->height, profile);
}

static topocad_status make_round(tc_arena *arena, const topocad_shape_definition *d,
                                 tc_profile *profile)
{
    const tc_vec south = tc_xyz(0, -d->radius, 0), north = tc_xyz(0, d->radius, 0),
                 centre = tc_xyz(d->radius, 0, 0);
    TC_TRY(check_size(arena->ctx, "radius", d->radius));
    if (d->kind == TOPOCAD_SHAPE_SPHERE)
        return close_profile(
            arena,
            (tc_path[]){tc_path_arc(tc_xyz(0, 0, 0), south, TC_PI), tc_path_segment(north, south)},
            2, profile);
    TC_TRY(check_size(arena->ctx, "tube radius", d->tube_radius));
    if (d->tube_radius >= d->radius)
        return TC_FAIL(arena->ctx, ARGUMENT,
                       "the tube radius is %g; it must be under the radius, %g", d->tube_radius,
                       d->radius);
    return close_profile(
        arena,
        (tc_path[]){tc_path_arc(centre, tc_xyz(d->radius + d->tube_radius, 0, 0), 2 * TC_PI)}, 1,
        profile);
}

static topocad_status make_profile(tc_arena *arena, const topocad_shape_definition *d,
                                   tc_profile *profile)
{
    switch (d->kind) {
    case TOPOCAD_SHAPE_BOX:
        for (int axis = 0; axis < 3; axis++)
            TC_TRY(check_size(arena->ctx, "box's extent", d->extents[axis]));
        return make_trapezium(arena, d->extents[0], d->extents[0], d->extents[1], profile);
    case TOPOCAD_SHAPE_CYLINDER:
    case TOPOCAD_SHAPE_CONE:
        return make_cone(arena, d, profile);
    case TOPOCAD_SHAPE_SPHERE:
    case TOPOCAD_SHAPE_TORUS:
        return make_round(arena, d, profile);
    case TOPOCAD_SHAPE_WIRE:
        return TOPOCAD_OK;
    default:
        TC_TRY(tc_contours_require_outline(arena->ctx, d->profile, "a shape"));
        return tc_profile_of(arena, d->profile, profile);
    }
}

/* The greatest dot product of a direction with a point of the profile, at either end. */
static double reach_of(const tc_sweep *sweep, tc_vec direction)
{
    double reach = sweep->ends[0].profile.edges.count > 0 ? -INFINITY : 0;
    for (int end = 0; end < 2; end++)
        for (int64_t i = 0; i < sweep->ends[end].profile.edges.count; i++)
            reach =
                tc_greatest(reach, tc_path_reach(&sweep->ends[end].profile.edges.at[i], direction));
    return reach;
}

static tc_vec in_profile(const tc_frame *frame, tc_vec direction)
{
    return tc_xyz(tc_dot(direction, frame->x), tc_dot(direction, frame->y), 0);
}

/* The same for a whole leg. A turning one reaches furthest at an end, or where it faces that way.
 */
static double reach_of_leg(const tc_sweep *sweep, const tc_leg *leg, tc_vec direction)
{
    const double facing = tc_unwrap(
                     atan2(tc_dot(direction, leg->pivot.y), tc_dot(direction, leg->pivot.x)),
                     2 * TC_PI, TC_PI),
                 places[] = {0, leg->length, tc_least(facing, leg->length)};
    double reach = -INFINITY;
    for (int i = 0; i < 2 + leg->is_turning; i++) {
        const tc_frame frame = tc_leg_frame(leg, places[i]);
        reach = tc_greatest(reach, tc_dot(frame.origin, direction) +
                                       reach_of(sweep, in_profile(&frame, direction)));
    }
    return reach;
}

static topocad_status add_leg(tc_arena *arena, tc_sweep *sweep, tc_leg leg)
{
    const tc_vec place = leg.frame.origin,
                 inwards = in_profile(&leg.frame, tc_scale(leg.pivot.x, -1));
    for (int axis = 0; axis < 3; axis++) {
        leg.box.low.at[axis] = -reach_of_leg(sweep, &leg, tc_lift(tc_xyz(0, 0, 0), axis, -1));
        leg.box.high.at[axis] = reach_of_leg(sweep, &leg, tc_lift(tc_xyz(0, 0, 0), axis, 1));
    }
    if (leg.is_turning && reach_of(sweep, inwards) > tc_distance(place, leg.pivot.origin) +
                                                         1e-9 * tc_box_diagonal(leg.box))
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "the profile reaches across the axis that it turns about near (%g, %g, %g); "
                       "move it or widen the bend",
                       place.x, place.y, place.z);
    if (!leg.is_turning && reach_of(sweep, tc_sub(leg.tilts[0], leg.tilts[1])) >= leg.length)
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "the path's leg from (%g, %g, %g) is too short for its corners", place.x,
                       place.y, place.z);
    TC_PUSH(arena, sweep->legs, leg);
    return TOPOCAD_OK;
}

/* Adds the straight leg towards `corner`, and the bend after it. Leaves `leg` as the next one. */
static topocad_status add_corner(tc_arena *arena, tc_sweep *sweep, tc_leg *leg, tc_vec corner,
                                 tc_vec onwards, double radius)
{
    const tc_vec ahead = leg->frame.z, axis = tc_unit(tc_cross(ahead, onwards)),
                 inwards = tc_cross(axis, ahead);
    const double angle = tc_angle(ahead, onwards), setback = radius * tan(angle / 2);
    if (angle < 1e-7)
        return TOPOCAD_OK;
    if (angle > TC_PI - 1e-3)
        return TC_FAIL(arena->ctx, GEOMETRY, "the path doubles back at (%g, %g, %g)", corner.x,
                       corner.y, corner.z);
    leg->length = tc_dot(tc_sub(corner, leg->frame.origin), ahead) - setback;
    leg->tilts[1] = tc_scale(in_profile(&leg->frame, inwards), radius > 0 ? 0 : -tan(angle / 2));
    if (fabs(leg->length) >= 1e-7 * setback)
        TC_TRY(add_leg(arena, sweep, *leg));
    tc_leg bend = {.frame = leg->frame, .length = angle, .is_turning = true};
    bend.frame.origin = tc_add_scaled(corner, ahead, -setback);
    bend.pivot = tc_frame_along(tc_add_scaled(bend.frame.origin, inwards, radius), axis,
                                tc_scale(inwards, -1));
    *leg = (tc_leg){.frame = tc_leg_frame(&bend, angle), .tilts = {tc_scale(leg->tilts[1], -1)}};
    return radius > 0 ? add_leg(arena, sweep, bend) : TOPOCAD_OK;
}

static topocad_status follow_path(tc_arena *arena, const topocad_shape_definition *d,
                                  tc_sweep *sweep)
{
    const tc_vec *points = d->path->data;
    const int64_t last = d->path->shape[0] - 1;
    const tc_vec ahead = tc_unit(tc_sub(points[1], points[0])),
                 up = tc_reject(tc_xyz(0, 0, 1), ahead);
    if (d->bend_radius != 0)
        TC_TRY(check_size(arena->ctx, "bend radius", d->bend_radius));
    tc_leg leg = {.frame =
                      tc_frame_along(points[0], ahead,
                                     tc_cross(tc_length(up) > 1e-9 ? up : tc_xyz(0, 1, 0), ahead))};
    for (int64_t i = 1; i < last; i++)
        TC_TRY(add_corner(arena, sweep, &leg, points[i], tc_unit(tc_sub(points[i + 1], points[i])),
                          d->bend_radius));
    leg.length = tc_dot(tc_sub(points[last], leg.frame.origin), leg.frame.z);
    return fabs(leg.length) >= 1e-7 * d->bend_radius || last == 1 ? add_leg(arena, sweep, leg)
                                                                  : TOPOCAD_OK;
}

static topocad_status revolve(tc_arena *arena, tc_sweep *sweep, double angle)
{
    if (!(angle > 0 && angle <= 360))
        return TC_FAIL(arena->ctx, ARGUMENT, "the angle is %g; it must be above 0, and at most 360",
                       angle);
    return add_leg(arena, sweep,
                   (tc_leg){.frame = {.x = {{1, 0, 0}}, .y = {{0, 0, 1}}, .z = {{0, 1, 0}}},
                            .length = angle > 360 - 1e-6 ? 2 * TC_PI : angle * TC_DEGREE,
                            .is_turning = true,
                            .pivot = tc_frame_identity()});
}

topocad_status tc_sweep_create(tc_arena *arena, const topocad_shape_definition *definition,
                               tc_sweep *sweep)
{
    const topocad_shape_definition *d = definition;
    const bool is_extrusion = d->kind == TOPOCAD_SHAPE_EXTRUSION;
    const double height = is_extrusion                   ? d->height
                          : d->kind == TOPOCAD_SHAPE_BOX ? d->extents[2]
                                                         : 1;
    tc_profile profile = {0};
    TC_TRY(make_profile(arena, d, &profile));
    TC_TRY(check_size(arena->ctx, "height", height));
    if (is_extrusion && !(fabs(d->draft) < 89))
        return TC_FAIL(arena->ctx, ARGUMENT,
                       "the draft is %g degrees; it must be under 89 either way", d->draft);
    *sweep = (tc_sweep){.step = 2 * TC_PI / d->segments,
                        .inset = is_extrusion ? height * tan(d->draft * TC_DEGREE) : 0};
    sweep->has_flat_ends = d->kind == TOPOCAD_SHAPE_CYLINDER || d->kind == TOPOCAD_SHAPE_CONE;
    TC_TRY(tc_sweep_set_profile(arena, sweep, profile, height));
    switch (d->kind) {
    case TOPOCAD_SHAPE_BOX:
    case TOPOCAD_SHAPE_EXTRUSION:
        return add_leg(arena, sweep, (tc_leg){.frame = tc_frame_identity(), .length = height});
    case TOPOCAD_SHAPE_SWEEP:
    case TOPOCAD_SHAPE_WIRE:
        return follow_path(arena, d, sweep);
    case TOPOCAD_SHAPE_SHEET:
        return TOPOCAD_OK;
    default:
        return revolve(arena, sweep, d->kind == TOPOCAD_SHAPE_REVOLUTION ? d->angle : 360);
    }
}

tc_vec tc_shape_unsweep(const topocad_shape *sweep, tc_vec point)
{
    const tc_leg *legs = sweep->sweep->legs.at;
    tc_vec best = {{0}};
    double least = INFINITY, passed = 0;
    point = tc_motion_undo(&sweep->motion, point);
    for (const tc_leg *leg = legs; leg < legs + sweep->sweep->legs.count; leg++) {
        const tc_path path = tc_leg_trail(leg, tc_xyz(0, 0, 0));
        const double t = tc_path_nearest(&path, point), speed = leg->is_turning ? path.a : 1,
                     distance = tc_distance(point, tc_path_at(&path, t, NULL));
        const tc_frame frame = leg->is_turning ? tc_leg_frame(leg, t) : leg->frame;
        const tc_vec local = tc_frame_local(&frame, point);
        /* Outside a mitre both legs are as near, and its plane parts them. */
        if (distance < least * (1 - 1e-12) ||
            (distance <= least * (1 + 1e-12) && local.z >= tc_dot(leg->tilts[0], local)))
            least = distance, best = tc_xyz(local.x, local.y, passed + speed * t);
        passed += speed * leg->length;
    }
    return best;
}
