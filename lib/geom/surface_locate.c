/* From a point to its parameters on a surface. */
#include "core/containers.h"
#include "geom/surface.h"

typedef struct {
    tc_vec uv;
    double distance;
} guess;

tc_vec tc_jet_step(const tc_jet *jet, tc_vec motion)
{
    const double uu = tc_dot(jet->slope[0], jet->slope[0]),
                 vv = tc_dot(jet->slope[1], jet->slope[1]),
                 uv = tc_dot(jet->slope[0], jet->slope[1]), determinant = uu * vv - uv * uv;
    const double u = tc_dot(motion, jet->slope[0]), v = tc_dot(motion, jet->slope[1]);
    if (determinant > 1e-14 * uu * vv && tc_least(uu, vv) > 1e-24 * tc_greatest(uu, vv))
        return tc_xyz((u * vv - v * uv) / determinant, (v * uu - u * uv) / determinant, 0);
    /* At a pole, only one parameter moves the point. */
    return uu > vv ? tc_xyz(u / uu, 0, 0) : tc_xyz(0, vv > 0 ? v / vv : 0, 0);
}

static tc_vec kept_in_range(const tc_surface *s, tc_vec uv)
{
    for (int axis = 0; axis < 2; axis++)
        if (s->period[axis] == 0)
            uv.at[axis] = tc_clamp(uv.at[axis], tc_surface_range(s, axis).low,
                                   tc_surface_range(s, axis).high);
    return uv;
}

/* Gauss-Newton steps, each halved until it brings the surface nearer. */
static guess descend(const tc_surface *s, tc_vec point, tc_vec uv)
{
    tc_jet jet = tc_surface_at(s, uv);
    guess best = {uv, tc_distance(point, jet.point)};
    double share = 1;
    for (int round = 0; round < 40 && share > 1e-3; round++) {
        uv = kept_in_range(
            s, tc_add_scaled(best.uv, tc_jet_step(&jet, tc_sub(point, jet.point)), share));
        const tc_vec motion =
            tc_add_scaled(tc_scale(jet.slope[0], uv.x - best.uv.x), jet.slope[1], uv.y - best.uv.y);
        if (tc_length(motion) <= 1e-3 * best.distance + 1e-13 * tc_length(point))
            break;
        const tc_jet next = tc_surface_at(s, uv);
        share /= 2;
        if (tc_distance(point, next.point) < best.distance)
            best = (guess){uv, tc_distance(point, next.point)}, jet = next, share = 1;
    }
    return best;
}

/* Where along one parameter the search starts: evenly over the knots, not over the range. */
typedef struct {
    const tc_basis *basis; /* may be NULL */
    tc_interval range;
    int64_t count;
} ladder;

static ladder ladder_of(const tc_basis *basis, tc_interval range, int64_t most)
{
    const int64_t wanted = basis ? (basis->count - basis->degree) * basis->degree + 2 : 32;
    return (ladder){basis, range, tc_min(wanted, most)};
}

static double rung(const ladder *l, int64_t index)
{
    const double share = ((double)index + 0.5) / (double)l->count;
    if (!l->basis)
        return l->range.low + (l->range.high - l->range.low) * share;
    /* A mean of neighbouring knots, so that repeated ones do not waste rungs. */
    const double place = share * (double)(l->basis->count - 1), part = place - floor(place);
    const double *knots = l->basis->knots + (int64_t)place + 1;
    double sum = 0;
    for (int i = 0; i < l->basis->degree; i++)
        sum += knots[i] + part * (knots[i + 1] - knots[i]);
    return tc_clamp(sum / l->basis->degree, l->range.low, l->range.high);
}

enum { SEEDS = 4, COLUMNS = 32 };

static void rank_seed(guess seeds[SEEDS], guess offered)
{
    for (int i = 0; i < SEEDS; i++)
        if (offered.distance < seeds[i].distance) {
            const guess displaced = seeds[i];
            seeds[i] = offered;
            offered = displaced;
        }
}

static void offer(guess seeds[SEEDS], const tc_surface *s, tc_vec point, tc_vec uv)
{
    rank_seed(seeds, (guess){uv, tc_distance(point, tc_surface_at(s, uv).point)});
}

/* Some columns of a grid of seeds, with each basis found once for all its line. */
static void seed_columns(guess seeds[SEEDS], const tc_surface *s, tc_vec point, const ladder *u,
                         const ladder *v, int64_t first)
{
    const int64_t count = tc_min(COLUMNS, u->count - first);
    tc_patch_weights columns[COLUMNS], row;
    double places[COLUMNS];
    for (int64_t i = 0; i < count; i++)
        tc_patch_weigh(s, 0, places[i] = rung(u, first + i), &columns[i]);
    for (int64_t j = 0; j < v->count; j++) {
        const double height = rung(v, j);
        tc_patch_weigh(s, 1, height, &row);
        for (int64_t i = 0; i < count; i++)
            if (s->offset != 0)
                offer(seeds, s, point, tc_xyz(places[i], height, 0));
            else
                rank_seed(seeds, (guess){tc_xyz(places[i], height, 0),
                                         tc_distance(point, tc_patch_point(s, &columns[i], &row))});
    }
}

static void seed_patch(guess seeds[SEEDS], const tc_surface *s, tc_vec point, int64_t side)
{
    const ladder few = ladder_of(&s->patch.v, tc_surface_range(s, 1), side),
                 u = ladder_of(&s->patch.u, tc_surface_range(s, 0), side * side / few.count),
                 v = ladder_of(&s->patch.v, few.range, side * side / u.count);
    for (int64_t first = 0; first < u.count; first += COLUMNS)
        seed_columns(seeds, s, point, &u, &v, first);
}

/* Only the profile's parameter needs a search, as the sweep's follows from it. */
static void seed_sweep(guess seeds[SEEDS], const tc_surface *s, tc_vec point)
{
    const tc_path *profile = s->profile;
    const ladder along = ladder_of(profile->kind == TC_PATH_SPLINE ? &profile->spline.basis : NULL,
                                   (tc_interval){profile->from, profile->to}, 1024);
    for (int64_t i = 0; i < along.count; i++) {
        const double t = rung(&along, i);
        const tc_vec start = tc_path_at(profile, t, NULL);
        offer(seeds, s, point,
              s->kind == TC_SURFACE_EXTRUSION
                  ? tc_xyz(t, tc_dot(tc_sub(point, start), s->frame.z), 0)
                  : tc_xyz(tc_frame_angle(&s->frame, point) - tc_frame_angle(&s->frame, start), t,
                           0));
    }
}

/* Most points lie on their patch, and a few seeds then prove enough by reaching it. */
static bool is_reached_quickly(const tc_surface *s, tc_vec point, guess *found)
{
    guess seeds[SEEDS];
    for (int i = 0; i < SEEDS; i++)
        seeds[i] = (guess){.distance = INFINITY};
    seed_patch(seeds, s, point, 4);
    *found = descend(s, point, seeds[0].uv);
    return found->distance <= 1e-5 * seeds[0].distance;
}

static tc_vec search(const tc_surface *s, tc_vec point, const tc_vec *near)
{
    guess best = {.distance = INFINITY}, seeds[SEEDS];
    if (near) {
        best = descend(s, point, kept_in_range(s, *near));
        if (best.distance <=
            0.05 * tc_distance(point, tc_surface_at(s, *near).point) + 1e-9 * tc_length(point))
            return best.uv;
    }
    if (!near && s->kind == TC_SURFACE_PATCH && is_reached_quickly(s, point, seeds))
        return seeds[0].uv;
    for (int i = 0; i < SEEDS; i++)
        seeds[i] = (guess){.distance = INFINITY};
    if (s->kind == TC_SURFACE_PATCH)
        seed_patch(seeds, s, point, 32);
    else
        seed_sweep(seeds, s, point);
    for (int i = 0; i < SEEDS && best.distance > 1e-4 * seeds[i].distance; i++) {
        const guess found = descend(s, point, seeds[i].uv);
        best = found.distance < 0.9 * best.distance ? found : best;
    }
    return best.uv;
}

static tc_vec locate_in_frame(const tc_surface *s, tc_vec local)
{
    if (s->kind == TC_SURFACE_PLANE)
        return tc_xyz(local.x, local.y, 0);
    const double u = atan2(local.y, local.x),
                 beyond = sqrt(local.x * local.x + local.y * local.y) - s->radius;
    return tc_xyz(u,
                  s->kind == TC_SURFACE_TORUS
                      ? atan2(local.z, beyond)
                      : (local.z + s->slope * beyond) / (1 + s->slope * s->slope),
                  0);
}

tc_vec tc_surface_locate(const tc_surface *s, tc_vec point, const tc_vec *near)
{
    tc_vec uv = s->kind <= TC_SURFACE_TORUS ? locate_in_frame(s, tc_frame_local(&s->frame, point))
                                            : search(s, point, near);
    for (int axis = 0; near && axis < 2; axis++)
        uv.at[axis] = tc_unwrap(uv.at[axis], s->period[axis], near->at[axis]);
    return uv;
}

bool tc_surface_pick_sheet(tc_surface *s, tc_vec point)
{
    if (s->kind == TC_SURFACE_CONE
            ? s->slope == 0
            : s->kind != TC_SURFACE_TORUS || s->period[1] > 0 || s->radius == 0)
        return false;
    const tc_surface other = s->kind == TC_SURFACE_CONE
                                 ? tc_surface_cone(s->frame, -s->radius, -s->slope)
                                 : tc_surface_torus(s->frame, -s->radius, s->tube);
    const double here =
                     tc_distance(point, tc_surface_at(s, tc_surface_locate(s, point, NULL)).point),
                 there = tc_distance(
                     point, tc_surface_at(&other, tc_surface_locate(&other, point, NULL)).point);
    if (!(there < here / 4 && here > 1e-4 * tc_distance(point, s->frame.origin)))
        return false;
    *s = other;
    return s->kind == TC_SURFACE_TORUS;
}
