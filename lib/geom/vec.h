/* Points, directions and boxes. Planar geometry uses the same types with z = 0. */
#pragma once

#include "core/arena.h"
#include "core/array.h"

#include <math.h>

#define TC_PI 3.14159265358979323846
#define TC_DEGREE (TC_PI / 180)

typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} tc_vec;

typedef TC_LIST(tc_vec) tc_points;

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double tc_least(double a, double b) { return a < b ? a : b; }
static inline double tc_greatest(double a, double b) { return a > b ? a : b; }
static inline double tc_clamp(double value, double low, double high)
{
    return tc_least(tc_greatest(value, low), high);
}

static inline tc_vec tc_xyz(double x, double y, double z) { return (tc_vec){{x, y, z}}; }
static inline tc_vec tc_add(tc_vec a, tc_vec b) { return tc_xyz(a.x + b.x, a.y + b.y, a.z + b.z); }
static inline tc_vec tc_sub(tc_vec a, tc_vec b) { return tc_xyz(a.x - b.x, a.y - b.y, a.z - b.z); }
static inline tc_vec tc_scale(tc_vec a, double s) { return tc_xyz(a.x * s, a.y * s, a.z * s); }
static inline tc_vec tc_add_scaled(tc_vec a, tc_vec b, double s)
{
    return tc_add(a, tc_scale(b, s));
}
/* Keeps a coordinate exactly when both ends share it. */
static inline tc_vec tc_lerp(tc_vec a, tc_vec b, double t)
{
    return t == 1 ? b : tc_add_scaled(a, tc_sub(b, a), t);
}
static inline double tc_dot(tc_vec a, tc_vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline double tc_cross_z(tc_vec a, tc_vec b) { return a.x * b.y - a.y * b.x; }
static inline tc_vec tc_cross(tc_vec a, tc_vec b)
{
    return tc_xyz(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, tc_cross_z(a, b));
}
static inline double tc_length(tc_vec a) { return sqrt(tc_dot(a, a)); }
static inline double tc_distance(tc_vec a, tc_vec b) { return tc_length(tc_sub(a, b)); }

static inline double tc_polyline_length(const tc_vec *points, int64_t count)
{
    double length = 0;
    for (int64_t i = 1; i < count; i++)
        length += tc_distance(points[i - 1], points[i]);
    return length;
}

/* A row of the host's table of x, y and z. */
static inline tc_vec tc_table_point(const topocad_array *table, int64_t row)
{
    return tc_xyz(tc_table_element(table, row, 0), tc_table_element(table, row, 1),
                  tc_table_element(table, row, 2));
}

static inline bool tc_same(tc_vec a, tc_vec b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

/* A zero vector stays zero. */
static inline tc_vec tc_unit(tc_vec a)
{
    double length = tc_length(a);
    return length > 0 ? tc_xyz(a.x / length, a.y / length, a.z / length) : a;
}

static inline double tc_angle(tc_vec a, tc_vec b)
{
    return atan2(tc_length(tc_cross(a, b)), tc_dot(a, b));
}

/* What is left of `a` at right angles to the unit vector `axis`. */
static inline tc_vec tc_reject(tc_vec a, tc_vec axis)
{
    return tc_add_scaled(a, axis, -tc_dot(a, axis));
}

/* Twice the triangle's area, along its normal. */
static inline tc_vec tc_triangle_normal(tc_vec a, tc_vec b, tc_vec c)
{
    return tc_cross(tc_sub(b, a), tc_sub(c, a));
}

static inline int tc_dominant_axis(tc_vec a)
{
    int axis = fabs(a.y) > fabs(a.x);
    return fabs(a.z) > fabs(a.at[axis]) ? 2 : axis;
}

/* A unit vector at right angles to `a`; an axis if `a` is one. */
static inline tc_vec tc_perpendicular(tc_vec a)
{
    tc_vec next = {{0}};
    next.at[(tc_dominant_axis(a) + 1) % 3] = 1;
    return tc_unit(tc_add_scaled(next, a, -tc_dot(next, a) / tc_dot(a, a)));
}

/* Drops `axis`, keeping the other two in cyclic order. */
static inline tc_vec tc_project(tc_vec a, int axis)
{
    return tc_xyz(a.at[(axis + 1) % 3], a.at[(axis + 2) % 3], 0);
}

/* Undoes tc_project. */
static inline tc_vec tc_lift(tc_vec a, int axis, double height)
{
    tc_vec lifted;
    lifted.at[axis] = height;
    lifted.at[(axis + 1) % 3] = a.x;
    lifted.at[(axis + 2) % 3] = a.y;
    return lifted;
}

typedef struct {
    tc_vec origin, normal;
} tc_plane;

/* On a plane across an axis, the point gets exactly its coordinate. */
static inline tc_vec tc_nearest_on_plane(tc_vec point, tc_plane plane)
{
    const int axis = tc_dominant_axis(plane.normal);
    if (fabs(plane.normal.at[axis]) == 1)
        return tc_lift(tc_project(point, axis), axis, plane.origin.at[axis]);
    return tc_add_scaled(point, plane.normal, tc_dot(tc_sub(plane.origin, point), plane.normal));
}

typedef struct {
    tc_vec low, high;
} tc_box;

static inline tc_box tc_box_empty(void)
{
    return (tc_box){{{INFINITY, INFINITY, INFINITY}}, {{-INFINITY, -INFINITY, -INFINITY}}};
}

static inline tc_box tc_box_union(tc_box a, tc_box b)
{
    for (int axis = 0; axis < 3; axis++) {
        a.low.at[axis] = tc_least(a.low.at[axis], b.low.at[axis]);
        a.high.at[axis] = tc_greatest(a.high.at[axis], b.high.at[axis]);
    }
    return a;
}

static inline tc_box tc_box_of(const tc_vec *points, int64_t count)
{
    tc_box box = tc_box_empty();
    for (int64_t i = 0; i < count; i++)
        box = tc_box_union(box, (tc_box){points[i], points[i]});
    return box;
}

static inline tc_box tc_box_padded(tc_box box, double margin)
{
    tc_vec pad = tc_xyz(margin, margin, margin);
    return (tc_box){tc_sub(box.low, pad), tc_add(box.high, pad)};
}

static inline bool tc_boxes_meet(const tc_box *a, const tc_box *b)
{
    return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y &&
           b->low.y <= a->high.y && a->low.z <= b->high.z && b->low.z <= a->high.z;
}

static inline tc_vec tc_box_nearest(const tc_box *box, tc_vec point)
{
    for (int axis = 0; axis < 3; axis++)
        point.at[axis] = tc_clamp(point.at[axis], box->low.at[axis], box->high.at[axis]);
    return point;
}

static inline double tc_box_squared_distance(const tc_box *box, tc_vec point)
{
    const double x = point.x - tc_clamp(point.x, box->low.x, box->high.x),
                 y = point.y - tc_clamp(point.y, box->low.y, box->high.y),
                 z = point.z - tc_clamp(point.z, box->low.z, box->high.z);
    return x * x + y * y + z * z;
}

static inline tc_vec tc_box_centre(tc_box box) { return tc_lerp(box.low, box.high, 0.5); }
static inline double tc_box_diagonal(tc_box box) { return tc_distance(box.low, box.high); }
