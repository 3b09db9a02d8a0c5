/* Weighted sums of squared distances from planes, lines and points. Start each as {0}. */
#pragma once

#include "geom/vec.h"

/* At x, the sum is x . A x - 2 b . x + c. */
typedef struct {
    tc_vec diagonal, opposite; /* of A: xx, yy, zz, and yz, zx, xy */
    tc_vec b;
    double c, weight;
} tc_quadric;

static inline tc_vec tc_quadric_times(const tc_quadric *q, tc_vec v)
{
    const tc_vec d = q->diagonal, o = q->opposite;
    return tc_xyz(d.x * v.x + o.z * v.y + o.y * v.z, o.z * v.x + d.y * v.y + o.x * v.z,
                  o.y * v.x + o.x * v.y + d.z * v.z);
}

/* Adds `plain` times the squared distance from `point`, and `along` times that along the unit
 * `axis`: 0 and 1 for a plane, 1 and -1 for a line. */
static inline void tc_quadric_add(tc_quadric *q, tc_vec point, tc_vec axis, double weight,
                                  double plain, double along)
{
    const tc_vec pull =
        tc_scale(tc_add_scaled(tc_scale(point, plain), axis, along * tc_dot(axis, point)), weight);
    for (int i = 0; i < 3; i++) {
        q->diagonal.at[i] += weight * (plain + along * axis.at[i] * axis.at[i]);
        q->opposite.at[i] += weight * along * axis.at[(i + 1) % 3] * axis.at[(i + 2) % 3];
    }
    q->b = tc_add(q->b, pull);
    q->c += tc_dot(pull, point);
    q->weight += weight;
}

static inline tc_quadric tc_quadric_sum(const tc_quadric *p, const tc_quadric *q)
{
    return (tc_quadric){tc_add(p->diagonal, q->diagonal), tc_add(p->opposite, q->opposite),
                        tc_add(p->b, q->b), p->c + q->c, p->weight + q->weight};
}

/* The root of the weighted mean; 0 if nothing has been added. */
static inline double tc_quadric_rms(const tc_quadric *q, tc_vec x)
{
    const double sum = tc_dot(x, tc_add_scaled(tc_quadric_times(q, x), q->b, -2)) + q->c;
    return sum > 0 ? sqrt(sum / q->weight) : 0;
}

/* Where the sum is least. Some plain distance must have been added. */
static inline tc_vec tc_quadric_least(const tc_quadric *q)
{
    const tc_vec d = q->diagonal, o = q->opposite;
    const tc_quadric adjugate = {
        .diagonal = {{d.y * d.z - o.x * o.x, d.z * d.x - o.y * o.y, d.x * d.y - o.z * o.z}},
        .opposite = {{o.y * o.z - d.x * o.x, o.z * o.x - d.y * o.y, o.x * o.y - d.z * o.z}}};
    const double determinant =
        d.x * adjugate.diagonal.x + o.z * adjugate.opposite.z + o.y * adjugate.opposite.y;
    return tc_scale(tc_quadric_times(&adjugate, q->b), 1 / determinant);
}
