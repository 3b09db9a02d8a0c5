/* Which points lie in a solid: by its true surfaces, unless facets are all that it has. */
#include "boolean/sweep.h"

#include "core/context.h"
#include "geom/predicates.h"

#include <string.h>

TC_VECTORISED void tc_batch_undo(const tc_motion *motion, const tc_batch *batch, tc_batch *local)
{
    const tc_motion own = *motion;
    const int count = local->count = batch->count;
    if (tc_motion_is_identity(
            &(tc_motion){{.x = own.frame.x, .y = own.frame.y, .z = own.frame.z}, own.scale})) {
#pragma omp simd
        for (int i = 0; i < count; i++) {
            local->x[i] = batch->x[i] - own.frame.origin.x;
            local->y[i] = batch->y[i] - own.frame.origin.y;
            local->z[i] = batch->z[i] - own.frame.origin.z;
        }
        return;
    }
#pragma omp simd
    for (int i = 0; i < count; i++) {
        const double x = batch->x[i] - own.frame.origin.x, y = batch->y[i] - own.frame.origin.y,
                     z = batch->z[i] - own.frame.origin.z;
        local->x[i] = (x * own.frame.x.x + y * own.frame.x.y + z * own.frame.x.z) * (1 / own.scale);
        local->y[i] = (x * own.frame.y.x + y * own.frame.y.y + z * own.frame.y.z) * (1 / own.scale);
        local->z[i] = (x * own.frame.z.x + y * own.frame.z.y + z * own.frame.z.z) * (1 / own.scale);
    }
}

static tc_interval range_of(const double *values, int count)
{
    double low = INFINITY, high = -INFINITY;
#pragma omp simd reduction(min : low) reduction(max : high)
    for (int i = 0; i < count; i++) {
        low = values[i] < low ? values[i] : low;
        high = values[i] > high ? values[i] : high;
    }
    return (tc_interval){low, high};
}

static tc_box box_of(const tc_batch *p)
{
    const tc_interval x = range_of(p->x, p->count), y = range_of(p->y, p->count),
                      z = range_of(p->z, p->count);
    return (tc_box){tc_xyz(x.low, y.low, z.low), tc_xyz(x.high, y.high, z.high)};
}

/* Flips each point whose ray along x crosses the slope. */
static void cross_slope(const tc_slope s, const tc_batch *p, int64_t *restrict is_odd)
{
    for (int i = 0; i < p->count; i++) {
        const double x = p->x[i], y = p->y[i], z = p->z[i], from = s.from[0].y + z * s.from[1].y,
                     to = s.to[0].y + z * s.to[1].y, left = s.from[0].x + z * s.from[1].x,
                     right = s.to[0].x + z * s.to[1].x, radius = s.radius[0] + z * s.radius[1];
        const double across = x - s.centre.x, up = y - s.centre.y;
        const bool is_in_circle = across * across + up * up < radius * radius,
                   is_before = s.side == 0
                                   ? ((x - left) * (to - from) - (y - from) * (right - left)) *
                                             (to - from) <
                                         0
                               : s.side > 0 ? is_in_circle | (across < 0)
                                            : !is_in_circle & (across < 0);
        is_odd[i] ^= is_before & ((from > y) != (to > y));
    }
}

/* Takes points to the profile's x and y, and their height for its draft. */
static void unfold(const tc_leg *leg, const tc_batch *points, tc_batch *p,
                   int64_t *restrict is_within)
{
    tc_batch_undo(&(tc_motion){leg->is_turning ? leg->pivot : leg->frame, 1}, points, p);
    if (!leg->is_turning) {
        for (int i = 0; i < p->count; i++)
            is_within[i] =
                (p->z[i] >= leg->tilts[0].x * p->x[i] + leg->tilts[0].y * p->y[i]) &
                (p->z[i] <= leg->tilts[1].x * p->x[i] + leg->tilts[1].y * p->y[i] + leg->length);
        return;
    }
    const tc_frame back = tc_frame_inverse(leg->frame), pivot = tc_frame_compose(&back, leg->pivot);
    const bool is_ring = tc_leg_is_ring(leg), is_wide = leg->length > TC_PI;
    const double sine = is_ring ? 0 : sin(leg->length), cosine = is_ring ? -1 : cos(leg->length);
    for (int i = 0; i < p->count; i++) {
        const double x = p->x[i], y = p->y[i], radius = sqrt(x * x + y * y);
        const bool is_after = y >= 0, is_before = x * sine >= y * cosine;
        is_within[i] = is_ring | (is_after & is_before) | (is_wide & (is_after | is_before));
        p->x[i] = pivot.origin.x + radius * pivot.x.x + p->z[i] * pivot.z.x;
        p->y[i] = pivot.origin.y + radius * pivot.x.y + p->z[i] * pivot.z.y;
    }
}

static void add_leg(const tc_sweep *sweep, const tc_leg *leg, const tc_batch *points,
                    bool *restrict is_inside)
{
    tc_batch p;
    int64_t is_within[TC_BATCH], is_odd[TC_BATCH];
    unfold(leg, points, &p, is_within);
    memset(is_odd, 0, sizeof *is_odd * (size_t)p.count);
    const tc_interval y = range_of(p.y, p.count);
    TC_EACH (const tc_slope, s, sweep->slopes)
        if (sweep->inset != 0 ||
            (tc_greatest(s->from[0].y, s->to[0].y) > y.low &&
             tc_least(s->from[0].y, s->to[0].y) <= y.high && s->from[0].y != s->to[0].y))
            cross_slope(*s, &p, is_odd);
    for (int i = 0; i < p.count; i++)
        is_inside[i] |= is_odd[i] & is_within[i];
}

static void fill_box(const topocad_shape_definition *d, const tc_batch *p, bool *restrict is_inside)
{
    for (int i = 0; i < p->count; i++)
        is_inside[i] = (p->x[i] >= 0) & (p->y[i] >= 0) & (p->z[i] >= 0) &
                       (p->x[i] <= d->extents[0]) & (p->y[i] <= d->extents[1]) &
                       (p->z[i] <= d->extents[2]);
}

static void fill_cone(const topocad_shape_definition *d, const tc_batch *p,
                      bool *restrict is_inside)
{
    const double slope =
        d->kind == TOPOCAD_SHAPE_CONE ? (d->top_radius - d->radius) / d->height : 0;
    for (int i = 0; i < p->count; i++) {
        const double radius = d->radius + slope * p->z[i];
        is_inside[i] = (p->z[i] >= 0) & (p->z[i] <= d->height) &
                       (p->x[i] * p->x[i] + p->y[i] * p->y[i] <= radius * radius);
    }
}

static void fill_sphere(const topocad_shape_definition *d, const tc_batch *p,
                        bool *restrict is_inside)
{
    for (int i = 0; i < p->count; i++)
        is_inside[i] =
            p->x[i] * p->x[i] + p->y[i] * p->y[i] + p->z[i] * p->z[i] <= d->radius * d->radius;
}

TC_VECTORISED static void fill_primitive(const topocad_shape *shape, const tc_batch *p,
                                         bool *restrict is_inside)
{
    const topocad_shape_definition *d = &shape->definition;
    const tc_sweep *sweep = shape->sweep;
    if (d->kind == TOPOCAD_SHAPE_BOX) {
        fill_box(d, p, is_inside);
    } else if (d->kind == TOPOCAD_SHAPE_CYLINDER || d->kind == TOPOCAD_SHAPE_CONE) {
        fill_cone(d, p, is_inside);
    } else if (d->kind == TOPOCAD_SHAPE_SPHERE) {
        fill_sphere(d, p, is_inside);
    } else {
        const tc_box box = box_of(p);
        TC_EACH (const tc_leg, leg, sweep->legs)
            if (tc_boxes_meet(&leg->box, &box))
                add_leg(sweep, leg, p, is_inside);
    }
}

TC_VECTORISED tc_box tc_batch_box(const tc_batch *batch) { return box_of(batch); }

static bool is_clear_between(const tc_soup *soup, tc_vec a, tc_vec b)
{
    tc_bvh_search search;
    tc_bvh_begin(&search, &soup->bvh, tc_box_of((tc_vec[]){a, b}, 2));
    return tc_bvh_next(&search) < 0;
}

/* Points of a row along x share one ray, and a point needs none if no facet is near its last step.
 */
static void fill_facets(const tc_soup *soup, const tc_batch *p, bool *is_inside)
{
    for (int first = 0, end = 0; first < p->count; first = end) {
        while (end < p->count &&
               (end == first || (p->y[end] == p->y[first] && p->z[end] == p->z[first])))
            end++;
        if (first > 0 && end == first + 1 &&
            is_clear_between(soup, tc_batch_point(p, first - 1), tc_batch_point(p, first))) {
            is_inside[first] = is_inside[first - 1];
            continue;
        }
        tc_bvh_search ray;
        tc_bvh_begin(
            &ray, &soup->bvh,
            (tc_box){tc_xyz(range_of(p->x + first, end - first).low, p->y[first], p->z[first]),
                     tc_xyz(INFINITY, p->y[first], p->z[first])});
        for (int32_t triangle; (triangle = tc_bvh_next(&ray)) >= 0;) {
            const int32_t *at = soup->triangles[triangle].at;
            const tc_vec corners[] = {soup->points[at[0]], soup->points[at[1]],
                                      soup->points[at[2]]};
            const int facing = tc_line_pierces(tc_batch_point(p, first), 0, corners);
            const tc_box box = tc_box_of(corners, 3);
            for (int i = first; facing != 0 && i < end; i++)
                is_inside[i] ^=
                    p->x[i] < box.low.x ||
                    (p->x[i] <= box.high.x && tc_orient3d(corners[0], corners[1], corners[2],
                                                          tc_batch_point(p, i)) == -facing);
        }
    }
}

TC_VECTORISED static void merge(int32_t kind, const bool *next, int count, bool *is_inside)
{
    const uint8_t *from = (const uint8_t *)next, flip = kind == TOPOCAD_SHAPE_DIFFERENCE;
    uint8_t *restrict to = (uint8_t *)is_inside; /* as bytes, these loops become vectors */
    for (int i = 0; i < (kind == TOPOCAD_SHAPE_UNION ? count : 0); i++)
        to[i] |= from[i];
    for (int i = 0; i < (kind == TOPOCAD_SHAPE_UNION ? 0 : count); i++)
        to[i] &= from[i] ^ flip;
}

/* A batch, with its box once that has been worth finding. */
typedef struct {
    const tc_batch *points;
    bool has_box;
    tc_box box;
} probe;

static void contains(const topocad_shape *shape, probe *p, bool *is_inside);

static void combine(const topocad_shape_definition *d, probe *p, bool *is_inside)
{
    bool is_in_next[TC_BATCH];
    contains(d->operands[0], p, is_inside);
    for (int64_t k = 1; k < d->operand_count; k++) {
        if (!memchr(is_inside, d->kind != TOPOCAD_SHAPE_UNION, (size_t)p->points->count))
            return;
        contains(d->operands[k], p, is_in_next);
        merge(d->kind, is_in_next, p->points->count, is_inside);
    }
}

/* Testing one of the simplest solids costs less than finding a box. */
static bool may_reach(const topocad_shape *shape, probe *p)
{
    if (!p->has_box && shape->definition.kind > TOPOCAD_SHAPE_SPHERE &&
        (tc_shape_is_leaf(shape) || shape->leaves > 2)) {
        p->box = tc_batch_box(p->points);
        p->has_box = true;
    }
    return !p->has_box || tc_boxes_meet(&shape->box, &p->box);
}

static void contains(const topocad_shape *shape, probe *p, bool *is_inside)
{
    tc_batch local;
    probe moved = {.points = &local};
    memset(is_inside, 0, (size_t)p->points->count);
    if (!may_reach(shape, p))
        return;
    if (shape->operand.is_only_facets) {
        fill_facets(&shape->soup, p->points, is_inside);
        return;
    }
    if (shape->is_moved) {
        tc_batch_undo(&shape->motion, p->points, &local);
        p = &moved;
    }
    if (shape->sweep)
        fill_primitive(shape, p->points, is_inside);
    else
        combine(&shape->definition, p, is_inside);
}

void tc_shape_contains(const topocad_shape *shape, const tc_batch *batch, bool *is_inside)
{
    contains(shape, &(probe){.points = batch}, is_inside);
}

/* No more than the true depth inside, or the true distance outside, which is negative; or 0. */
static double depth_in_primitive(const topocad_shape_definition *d, tc_vec p)
{
    const double across = sqrt(p.x * p.x + p.y * p.y);
    if (d->kind == TOPOCAD_SHAPE_SPHERE)
        return d->radius - tc_length(p);
    if (d->kind == TOPOCAD_SHAPE_TORUS)
        return d->tube_radius - tc_length(tc_xyz(across - d->radius, p.z, 0));
    if (d->kind == TOPOCAD_SHAPE_CYLINDER || d->kind == TOPOCAD_SHAPE_CONE) {
        const double slope =
            d->kind == TOPOCAD_SHAPE_CONE ? (d->top_radius - d->radius) / d->height : 0;
        return tc_least(tc_least(p.z, d->height - p.z),
                        (d->radius + slope * p.z - across) / sqrt(1 + slope * slope));
    }
    double depth = d->kind == TOPOCAD_SHAPE_BOX ? INFINITY : 0;
    for (int axis = 0; d->kind == TOPOCAD_SHAPE_BOX && axis < 3; axis++)
        depth = tc_least(depth, tc_least(p.at[axis], d->extents[axis] - p.at[axis]));
    return depth;
}

int tc_shape_side(const topocad_shape *shape, const tc_ball *ball)
{
    const topocad_shape_definition *d = &shape->definition;
    tc_ball local;
    if (isinf(ball->radius))
        return 0;
    for (int axis = 0; axis < 3; axis++)
        if (ball->centre.at[axis] + ball->radius < shape->box.low.at[axis] ||
            ball->centre.at[axis] - ball->radius > shape->box.high.at[axis])
            return -1;
    if (shape->is_moved) {
        local = tc_ball_undo(&shape->motion, *ball);
        ball = &local;
    }
    if (tc_shape_is_leaf(shape)) {
        const double depth = depth_in_primitive(d, ball->centre);
        return (depth > ball->radius) - (depth < -ball->radius);
    }
    const int settled = d->kind == TOPOCAD_SHAPE_UNION ? 1 : -1;
    int side = tc_shape_side(d->operands[0], ball);
    for (int64_t i = 1; i < d->operand_count && side != settled; i++) {
        const int next =
            tc_shape_side(d->operands[i], ball) * (d->kind == TOPOCAD_SHAPE_DIFFERENCE ? -1 : 1);
        side = (int)(settled > 0 ? tc_max(side, next) : tc_min(side, next));
    }
    return side;
}

bool tc_shape_has_facets(const topocad_shape *shape)
{
    bool has = shape->operand.is_only_facets;
    for (int64_t i = 0; !has && i < shape->definition.operand_count; i++)
        has = tc_shape_has_facets(shape->definition.operands[i]);
    return has;
}

bool tc_shape_holds(const topocad_shape *shape, tc_vec point)
{
    tc_batch batch;
    bool is_inside = false;
    batch.count = 0;
    tc_batch_add(&batch, point);
    tc_shape_contains(shape, &batch, &is_inside);
    return is_inside;
}
