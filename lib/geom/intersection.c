#include "geom/intersection.h"

#include "geom/nearest.h"
#include "geom/planar.h"

/* Normal equations for the step that brings a point onto some planes. */
typedef struct {
    tc_vec rows[3], side;
    double miss;
} equations;

static void add_plane(equations *e, tc_vec point, tc_plane plane)
{
    const double gap = tc_dot(tc_sub(plane.origin, point), plane.normal);
    for (int i = 0; i < 3; i++)
        e->rows[i] = tc_add_scaled(e->rows[i], plane.normal, plane.normal.at[i]);
    e->side = tc_add_scaled(e->side, plane.normal, gap);
    e->miss = tc_greatest(e->miss, tc_distance(point, plane.origin));
}

static equations linearise(const tc_support *supports, int64_t count, tc_vec point)
{
    equations e = {0};
    for (const tc_support *s = supports; s < supports + count; s++) {
        if (s->surface) {
            add_plane(&e, point, tc_surface_foot(s->surface, point));
            continue;
        }
        tc_vec tangent;
        const tc_vec foot = tc_path_at(s->path, tc_path_locate(s->path, point), &tangent);
        const tc_frame across = tc_frame_along(foot, tangent, tc_xyz(0, 0, 0));
        add_plane(&e, point, (tc_plane){foot, across.x});
        add_plane(&e, point, (tc_plane){foot, across.y});
    }
    return e;
}

/* By elimination, which unlike Cramer's rule is stable when the damping is all that fixes it. */
static tc_vec solve(equations e, double damping)
{
    tc_vec step = {{0}};
    for (int i = 0; i < 3; i++)
        e.rows[i].at[i] += damping;
    for (int i = 0; i < 3; i++)
        for (int below = i + 1; below < 3; below++) {
            const double factor = e.rows[below].at[i] / e.rows[i].at[i];
            e.rows[below] = tc_add_scaled(e.rows[below], e.rows[i], -factor);
            e.side.at[below] -= factor * e.side.at[i];
        }
    for (int i = 2; i >= 0; i--)
        step.at[i] = (e.side.at[i] - tc_dot(e.rows[i], step)) / e.rows[i].at[i];
    return step;
}

/* Levenberg's steps, keeping the best point. */
static double descend(const tc_support *supports, int64_t count, double damping, int rounds,
                      tc_vec *best)
{
    tc_vec point = *best;
    double least = INFINITY;
    for (int round = 0, stalls = 0; round < rounds && stalls < 3; round++) {
        const equations e = linearise(supports, count, point);
        stalls += !(e.miss < 0.9 * least);
        if (e.miss < least)
            least = e.miss, *best = point;
        if (e.miss <= 1e-15 * tc_length(point))
            break;
        point = tc_add(point, solve(e, damping));
    }
    return least;
}

double tc_settle_point(const tc_support *supports, int64_t count, double goal, tc_vec *point)
{
    const double miss = descend(supports, count, 1e-4, 8, point);
    tc_vec slid = *point;
    const double slid_miss = miss > goal ? descend(supports, count, 1e-12, 40, &slid) : INFINITY;
    if (!(slid_miss <= goal))
        return miss;
    *point = slid;
    return slid_miss;
}

static bool passes_through(const tc_path *path, const tc_points *points, double tolerance)
{
    TC_EACH (const tc_vec, p, *points)
        if (!(tc_distance(*p, tc_path_at(path, tc_path_locate(path, *p), NULL)) <= tolerance))
            return false;
    return true;
}

/* Its long axis joins the two lines of the cone that lie in the plane's steepest section. */
static tc_path section_of_cone(const tc_surface *cone, tc_plane plane)
{
    const tc_frame f = tc_frame_along(cone->frame.origin, cone->frame.z, plane.normal);
    const double along = tc_dot(plane.normal, f.z), across = tc_dot(plane.normal, f.x),
                 offset = tc_dot(plane.normal, tc_sub(plane.origin, f.origin));
    tc_vec ends[2];
    for (int i = 0; i < 2; i++) {
        const double way = i ? -1 : 1, height = (offset - way * across * cone->radius) /
                                                (along + way * across * cone->slope);
        ends[i] = tc_xyz(way * (cone->radius + cone->slope * height), 0, height);
    }
    const tc_vec centre = tc_lerp(ends[0], ends[1], 0.5);
    const double radius = cone->radius + cone->slope * centre.z, a = tc_distance(ends[0], centre);
    const bool is_round = fabs(across) < 1e-9;
    return tc_path_conic(
        TC_PATH_ELLIPSE,
        tc_frame_along(tc_frame_point(&f, centre), plane.normal,
                       is_round ? cone->frame.x : tc_frame_direction(&f, tc_sub(ends[0], centre))),
        a, is_round ? a : sqrt(radius * radius - centre.x * centre.x));
}

static tc_path circle_through(const tc_frame *plane, tc_vec second, tc_vec third)
{
    tc_path circle = tc_path_through(tc_xyz(0, 0, 0), tc_project(tc_frame_local(plane, second), 2),
                                     tc_project(tc_frame_local(plane, third), 2));
    return circle.kind == TC_PATH_LINE
               ? tc_path_segment(plane->origin, third)
               : tc_path_conic(TC_PATH_ELLIPSE, tc_frame_compose(plane, circle.frame), circle.a,
                               circle.a);
}

static bool find_conic(const tc_support pair[2], const tc_points *points, double tolerance,
                       tc_path *path)
{
    const tc_vec first = points->at[0], second = points->at[points->count / 3],
                 third = points->at[2 * points->count / 3];
    tc_plane plane = {first, tc_unit(tc_triangle_normal(first, second, third))};
    *path = tc_path_segment(first, points->at[points->count - 1]);
    if (passes_through(path, points, tolerance))
        return true;
    for (int i = 0; i < 2; i++)
        if (pair[i].surface->kind == TC_SURFACE_PLANE)
            plane = (tc_plane){pair[i].surface->frame.origin, pair[i].surface->frame.z};
    if (tc_length(plane.normal) == 0)
        return false;
    for (int i = 0; i < 2; i++) {
        if (pair[i].surface->kind != TC_SURFACE_CONE)
            continue;
        *path = section_of_cone(pair[i].surface, plane);
        if (path->a < 1e3 * path->b && passes_through(path, points, tolerance))
            return true;
    }
    const tc_frame frame = tc_frame_along(first, plane.normal, tc_sub(second, first));
    *path = circle_through(&frame, second, third);
    return passes_through(path, points, tolerance);
}

typedef struct {
    tc_arena *arena;
    const tc_support *pair;
    double tolerance;
    tc_points controls;
    tc_reals knots;
} tracer;

/* Along `chord`; zero where the surfaces are too nearly tangent to say. */
static tc_vec heading(const tracer *t, tc_vec point, tc_vec chord)
{
    const tc_vec along = tc_cross(tc_surface_foot(t->pair[0].surface, point).normal,
                                  tc_surface_foot(t->pair[1].surface, point).normal);
    return tc_scale(tc_unit(along), tc_length(along) < 1e-4    ? 0
                                    : tc_dot(along, chord) < 0 ? -1
                                                               : 1);
}

/* Hermite cubics, halved until their middles lie on the curve. An end without a heading takes the
 * other's, mirrored as on a circle. */
static topocad_status trace(tracer *t, tc_vec from, tc_vec to, int depth)
{
    enum { MAX_DEPTH = 12 };
    const tc_vec chord = tc_unit(tc_sub(to, from)),
                 found[] = {heading(t, from, chord), heading(t, to, chord)};
    tc_vec ends[2];
    for (int i = 0; i < 2; i++)
        ends[i] = tc_length(found[i]) > 0 ? found[i]
                  : tc_length(found[!i]) == 0
                      ? chord
                      : tc_add_scaled(found[!i], tc_reject(found[!i], chord), -2);
    const double bend = cos(tc_angle(ends[0], ends[1]) / 4),
                 length = tc_distance(from, to) / (bend * bend);
    const tc_vec guess =
        tc_add_scaled(tc_lerp(from, to, 0.5), tc_sub(ends[0], ends[1]), length / 8);
    tc_vec middle = guess;
    if (!(tc_settle_point(t->pair, 2, t->tolerance / 8, &middle) <= t->tolerance) || length == 0)
        return TOPOCAD_ERROR_GEOMETRY;
    if (tc_distance(middle, guess) > t->tolerance / 2) {
        TC_TRY(depth < MAX_DEPTH && tc_distance(middle, guess) < length / 2
                   ? trace(t, from, middle, depth + 1)
                   : TOPOCAD_ERROR_GEOMETRY);
        return trace(t, middle, to, depth + 1);
    }
    const double end = t->knots.at[t->knots.count - 1] + length;
    const tc_vec controls[] = {tc_add_scaled(from, ends[0], length / 3),
                               tc_add_scaled(to, ends[1], -length / 3), to};
    for (int i = 0; i < 3; i++) {
        TC_PUSH(t->arena, t->controls, controls[i]);
        TC_PUSH(t->arena, t->knots, end);
    }
    return TOPOCAD_OK;
}

/* Parameters follow length, so the pieces join with equal speeds and each joint needs only a double
 * knot and no control point. Some CAD systems split an edge at every triple knot. */
static void drop_joints(tracer *t)
{
    const int64_t pieces = t->controls.count / 3;
    for (int64_t i = 0; i < pieces; i++)
        for (int k = 1; k <= 2; k++) {
            t->controls.at[2 * i + k] = t->controls.at[3 * i + k];
            t->knots.at[2 * i + k + 3] = t->knots.at[3 * i + k + 3];
        }
    t->controls.at[2 * pieces + 1] = t->controls.at[3 * pieces];
    t->knots.at[2 * pieces + 4] = t->knots.at[2 * pieces + 5] = t->knots.at[2 * pieces + 3];
    t->controls.count = 2 * pieces + 2;
}

topocad_status tc_intersection_through(tc_arena *arena, const tc_support pair[2],
                                       const tc_points *points, double tolerance, tc_path *path)
{
    tracer t = {.arena = arena, .pair = pair, .tolerance = tolerance};
    if (find_conic(pair, points, tolerance, path))
        return TOPOCAD_OK;
    TC_PUSH(arena, t.controls, points->at[0]);
    for (int i = 0; i < 4; i++)
        TC_PUSH(arena, t.knots, 0);
    for (int64_t i = 1; i < points->count; i++)
        TC_TRY(trace(&t, points->at[i - 1], points->at[i], 0));
    TC_RESERVE(arena, t.knots, t.knots.count + 1);
    drop_joints(&t);
    *path = tc_path_spline((tc_curve){{3, t.controls.count, t.knots.at}, t.controls.at}, NULL);
    return TOPOCAD_OK;
}
