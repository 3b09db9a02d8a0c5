#include "geom/carrier.h"

#include "geom/planar.h"

#include <string.h>

static const double parallel = 1e-6;

static topocad_status copy_knots(tc_arena *arena, tc_basis *basis)
{
    TC_NEW_COPY(arena, basis->knots, basis->knots, basis->count + basis->degree + 1);
    return TOPOCAD_OK;
}

static topocad_status move_controls(tc_arena *arena, const tc_motion *motion, int64_t count,
                                    tc_vec **points, const double **weights)
{
    TC_NEW_COPY(arena, *points, *points, count);
    if (*weights)
        TC_NEW_COPY(arena, *weights, *weights, count);
    for (int64_t i = 0; i < count; i++)
        (*points)[i] = tc_motion_point(motion, (*points)[i]);
    return TOPOCAD_OK;
}

topocad_status tc_path_move(tc_arena *arena, const tc_motion *motion, tc_path *path)
{
    if (path->kind == TC_PATH_SPLINE) {
        TC_TRY(copy_knots(arena, &path->spline.basis));
        return move_controls(arena, motion, path->spline.basis.count, &path->spline.points,
                             &path->weights);
    }
    path->frame = tc_motion_frame(motion, path->frame);
    path->a *= motion->scale;
    path->b *= motion->scale;
    if (path->kind == TC_PATH_LINE) {
        path->from *= motion->scale;
        path->to *= motion->scale;
    }
    return TOPOCAD_OK;
}

topocad_status tc_surface_move(tc_arena *arena, const tc_motion *motion, tc_surface *surface)
{
    tc_path *profile = NULL;
    surface->offset *= motion->scale;
    if (surface->kind == TC_SURFACE_PATCH) {
        tc_patch *patch = &surface->patch;
        TC_TRY(copy_knots(arena, &patch->u));
        TC_TRY(copy_knots(arena, &patch->v));
        return move_controls(arena, motion, patch->u.count * patch->v.count, &patch->points,
                             &surface->weights);
    }
    surface->frame = tc_motion_frame(motion, surface->frame);
    surface->radius *= motion->scale;
    surface->tube *= motion->scale;
    if (surface->kind <= TC_SURFACE_TORUS)
        return TOPOCAD_OK;
    TC_NEW_COPY(arena, profile, surface->profile, 1);
    surface->profile = profile;
    return tc_path_move(arena, motion, profile);
}

topocad_status tc_path_lay(tc_arena *arena, const tc_frame *axes, tc_path *path)
{
    if (path->kind == TC_PATH_SPLINE)
        return tc_path_move(arena, &(tc_motion){*axes, 1}, path);
    if (path->kind == TC_PATH_LINE) {
        *path = tc_path_segment(tc_frame_point(axes, tc_path_start(path)),
                                tc_frame_point(axes, tc_path_end(path)));
        return TOPOCAD_OK;
    }
    const tc_frame laid = tc_frame_compose(axes, path->frame),
                   plane = tc_frame_along(laid.origin, tc_cross(laid.x, laid.y), laid.x);
    *path = tc_path_ellipse(
        tc_xyz(0, 0, 0), tc_xyz(path->a * tc_length(laid.x), 0, 0),
        tc_xyz(path->b * tc_dot(laid.y, plane.x), path->b * tc_dot(laid.y, plane.y), 0), path->from,
        path->to);
    path->frame = tc_frame_compose(&plane, path->frame);
    return TOPOCAD_OK;
}

/* Positive where going on along the path brings it nearer. */
static double pull(const tc_path *path, double t, tc_vec point)
{
    tc_vec tangent;
    const tc_vec miss = tc_sub(point, tc_path_at(path, t, &tangent));
    return tc_dot(miss, tangent);
}

/* The Illinois rule, between a positive pull and a negative one. */
static double balance(const tc_path *path, tc_vec point, double t[2], double pulls[2])
{
    const double resolution = 1e-13 * (t[1] - t[0]);
    double middle = t[0];
    for (int round = 0, last = -1; round < 50; round++) {
        const double before = middle;
        middle = t[0] + (t[1] - t[0]) * pulls[0] / (pulls[0] - pulls[1]);
        const double found = pull(path, middle, point);
        if (found == 0 || fabs(middle - before) <= resolution)
            break;
        const int side = found < 0;
        pulls[!side] /= side == last ? 2 : 1;
        t[side] = middle, pulls[side] = found, last = side;
    }
    return middle;
}

static double nearer(const tc_path *path, tc_vec point, double a, double b)
{
    return tc_distance(point, tc_path_at(path, b, NULL)) <
                   tc_distance(point, tc_path_at(path, a, NULL))
               ? b
               : a;
}

static double search_pieces(const tc_path *path, tc_vec point)
{
    enum { PARTS = 4 };
    double best = nearer(path, point, path->from, path->to), t = path->from,
           before = pull(path, t, point);
    while (t < path->to) {
        const double from = t, to = tc_path_next_break(path, t);
        for (int part = 1; part <= PARTS; part++) {
            const double next = part == PARTS ? to : from + (to - from) * part / PARTS,
                         after = pull(path, next, point);
            if (before > 0 && after <= 0)
                best = nearer(path, point, best,
                              balance(path, point, (double[]){t, next}, (double[]){before, after}));
            t = next, before = after;
        }
    }
    return best;
}

double tc_path_nearest(const tc_path *path, tc_vec point)
{
    if (path->kind != TC_PATH_LINE && !tc_path_is_arc(path))
        return search_pieces(path, point);
    return tc_clamp(
        tc_unwrap(tc_path_locate(path, point), path->period, (path->from + path->to) / 2),
        path->from, path->to);
}

/* Without angles, as this is the inner loop of distance queries. */
static tc_plane foot_on_round(const tc_surface *s, tc_vec point)
{
    const tc_frame *frame = &s->frame;
    const tc_vec offset = tc_sub(point, frame->origin), across = tc_reject(offset, frame->z);
    const double reach = tc_length(across), height = tc_dot(offset, frame->z);
    const tc_vec outwards = reach > 1e-12 * fabs(height) ? tc_scale(across, 1 / reach) : frame->x;
    const tc_vec centred = tc_xyz(reach - s->radius, height, 0);
    const bool is_cone = s->kind == TC_SURFACE_CONE;
    const tc_vec flat = tc_unit(is_cone || tc_length(centred) == 0 ? tc_xyz(1, -s->slope, 0)
                                                                   : centred),
                 normal = tc_add_scaled(tc_scale(outwards, flat.x), frame->z, flat.y);
    return (tc_plane){tc_add_scaled(point, normal, s->tube - tc_dot(centred, flat)), normal};
}

tc_plane tc_surface_foot(const tc_surface *s, tc_vec point)
{
    if (s->kind == TC_SURFACE_PLANE)
        return (tc_plane){tc_nearest_on_plane(point, (tc_plane){s->frame.origin, s->frame.z}),
                          s->frame.z};
    if (s->kind <= TC_SURFACE_TORUS)
        return foot_on_round(s, point);
    const tc_vec uv = tc_surface_locate(s, point, NULL);
    return (tc_plane){tc_surface_at(s, uv).point, tc_surface_normal(s, uv)};
}

static bool are_parallel(tc_vec a, tc_vec b) { return tc_length(tc_cross(a, b)) < parallel; }

bool tc_paths_coincide(const tc_path *a, const tc_path *b, double tolerance)
{
    if (a == b || a->kind != b->kind || a->kind == TC_PATH_SPLINE)
        return a == b;
    const tc_vec gap = tc_sub(b->frame.origin, a->frame.origin);
    if (a->kind == TC_PATH_LINE)
        return are_parallel(a->frame.x, b->frame.x) &&
               tc_length(tc_reject(gap, a->frame.x)) <= tolerance + parallel * tc_length(gap);
    return tc_length(gap) + fabs(a->a - b->a) + fabs(a->b - b->b) <= tolerance &&
           are_parallel(a->frame.z, b->frame.z) &&
           (tc_path_is_arc(a) || are_parallel(a->frame.x, b->frame.x));
}

static bool have_same_controls(const tc_path *a, const tc_path *b)
{
    return a->kind == TC_PATH_SPLINE && b->kind == TC_PATH_SPLINE &&
           a->spline.basis.count == b->spline.basis.count &&
           memcmp(a->spline.points, b->spline.points,
                  sizeof(tc_vec) * (size_t)a->spline.basis.count) == 0;
}

bool tc_surfaces_coincide(const tc_surface *a, const tc_surface *b, double tolerance)
{
    if (a == b || a->kind != b->kind || a->kind == TC_SURFACE_PATCH)
        return a == b;
    const tc_vec gap = tc_frame_local(&a->frame, b->frame.origin);
    const bool is_aligned = are_parallel(a->frame.z, b->frame.z);
    const double slack = tolerance + parallel * tc_length(gap);
    switch (a->kind) {
    case TC_SURFACE_PLANE:
        return is_aligned && fabs(gap.z) <= slack;
    case TC_SURFACE_CONE:
        return is_aligned && hypot(gap.x, gap.y) <= slack &&
               fabs(a->slope - b->slope * tc_dot(a->frame.z, b->frame.z)) < parallel &&
               fabs(a->radius + a->slope * gap.z - b->radius) <= tolerance;
    case TC_SURFACE_TORUS:
        return (is_aligned || a->radius == 0) &&
               tc_length(gap) + fabs(a->radius - b->radius) + fabs(a->tube - b->tube) <= tolerance;
    default:
        return is_aligned && tc_length(gap) <= tolerance && a->offset == b->offset &&
               have_same_controls(a->profile, b->profile);
    }
}
