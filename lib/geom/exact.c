#include "geom/exact.h"

#include "geom/predicates.h"

#include <stdlib.h>

/* Bounds the error of a short sum of estimates, as a share of its terms' sizes. */
static const double doubt = 0x1p-47;

enum { ALL_WHOLE = 7 };

static int sign_of(double value) { return (value > 0) - (value < 0); }

/* Estimates a ratio, and says whether it is an integer. Most contacts in real parts are between
 * such coordinates, and then need no exact arithmetic. */
static bool estimate(tc_abacus *abacus, tc_big above, tc_big below, double *near)
{
    *near = tc_big_ratio(above, below);
    const double whole = rint(*near);
    if (fabs(*near - whole) > doubt * fabs(whole) || fabs(whole) > 0x1p50 ||
        tc_big_add(abacus, above, tc_big_mul(abacus, below, tc_big_of(abacus, -(int64_t)whole)))
                .sign != 0)
        return false;
    *near = whole;
    return true;
}

static tc_exact_point finish_point(tc_abacus *abacus, const tc_big at[4])
{
    tc_exact_point point = {0};
    for (int i = 0; i < 4; i++)
        point.at[i] = at[3].sign < 0 ? tc_big_negated(at[i]) : at[i];
    for (int i = 0; i < 3; i++)
        point.whole |= estimate(abacus, at[i], at[3], &point.near.at[i]) << i;
    return point.whole == ALL_WHOLE ? tc_exact_point_at(abacus, point.near) : point;
}

static tc_exact_plane finish_plane(tc_abacus *abacus, const tc_big at[4])
{
    tc_exact_plane plane = {.axis = -1};
    for (int i = 0; i < 3; i++)
        if (at[i].sign && (plane.axis < 0 || fabs(tc_big_ratio(at[i], at[plane.axis])) > 1))
            plane.axis = i;
    if (plane.axis < 0)
        return plane;
    for (int i = 0; i < 4; i++)
        plane.at[i] = at[plane.axis].sign < 0 ? tc_big_negated(at[i]) : at[i];
    for (int i = 0; i < 3; i++)
        plane.normal.at[i] = tc_big_ratio(at[i], at[plane.axis]);
    plane.is_whole = estimate(abacus, at[3], at[plane.axis], &plane.offset) &&
                     !at[(plane.axis + 1) % 3].sign && !at[(plane.axis + 2) % 3].sign;
    if (plane.is_whole) {
        plane.at[plane.axis] = tc_big_of(abacus, 1);
        plane.at[3] = tc_big_of(abacus, (int64_t)plane.offset);
    }
    return plane;
}

static tc_big dot(tc_abacus *abacus, const tc_big *a, const tc_big *b, int count)
{
    tc_big sum = {0};
    for (int i = 0; i < count; i++)
        sum = tc_big_add(abacus, sum, tc_big_mul(abacus, a[i], b[i]));
    return sum;
}

/* The 4-vector at right angles to three: the plane through three points, or the other way round. */
static void cross(tc_abacus *abacus, const tc_big *a, const tc_big *b, const tc_big *c,
                  tc_big result[4])
{
    tc_big minors[4][4];
    for (int i = 0; i < 4; i++)
        for (int j = i + 1; j < 4; j++)
            minors[i][j] = tc_big_det(abacus, a[i], a[j], b[i], b[j]);
    for (int skipped = 0; skipped < 4; skipped++) {
        const int i = skipped == 0, j = 1 + (skipped <= 1), k = 2 + (skipped <= 2);
        const tc_big part = tc_big_det(abacus, c[i], c[j], minors[i][k], minors[j][k]),
                     whole = tc_big_add(abacus, part, tc_big_mul(abacus, c[k], minors[i][j]));
        result[skipped] = skipped % 2 ? tc_big_negated(whole) : whole;
    }
}

tc_exact_point tc_exact_point_at(tc_abacus *abacus, tc_vec point)
{
    tc_exact_point made = {.near = tc_xyz(rint(point.x), rint(point.y), rint(point.z)),
                           .whole = ALL_WHOLE};
    for (int i = 0; i < 4; i++)
        made.at[i] = tc_big_of(abacus, i < 3 ? (int64_t)made.near.at[i] : 1);
    return made;
}

tc_exact_plane tc_exact_plane_at(tc_abacus *abacus, tc_plane plane)
{
    int64_t normal[3], bits = 0;
    tc_big at[4];
    for (int i = 0; i < 3; i++) {
        normal[i] = llrint(0x1p36 * plane.normal.at[i]);
        bits |= llabs(normal[i]);
    }
    for (int i = 0; i < 3; i++) /* common twos go, so that planes across an axis stay small */
        at[i] = tc_big_of(abacus, normal[i] / (bits & -bits));
    const tc_exact_point origin = tc_exact_point_at(abacus, plane.origin);
    at[3] = tc_big_negated(dot(abacus, at, origin.at, 3));
    return finish_plane(abacus, at);
}

tc_exact_plane tc_exact_plane_through(tc_abacus *abacus, const tc_exact_point *a,
                                      const tc_exact_point *b, const tc_exact_point *c)
{
    tc_big at[4];
    cross(abacus, a->at, b->at, c->at, at);
    return finish_plane(abacus, at);
}

tc_exact_plane tc_exact_plane_along(tc_abacus *abacus, const tc_exact_point *a,
                                    const tc_exact_point *b, int axis)
{
    tc_exact_point at_infinity = {0};
    at_infinity.at[axis] = tc_big_of(abacus, 1);
    return tc_exact_plane_through(abacus, a, b, &at_infinity);
}

tc_exact_point tc_exact_meet(tc_abacus *abacus, const tc_exact_plane *a, const tc_exact_plane *b,
                             const tc_exact_plane *c)
{
    tc_big at[4];
    cross(abacus, a->at, b->at, c->at, at);
    return finish_point(abacus, at);
}

/* s a - t b */
static tc_exact_point mix(tc_abacus *abacus, tc_big s, const tc_exact_point *a, tc_big t,
                          const tc_exact_point *b)
{
    tc_big at[4];
    for (int i = 0; i < 4; i++)
        at[i] = tc_big_det(abacus, s, t, b->at[i], a->at[i]);
    return finish_point(abacus, at);
}

tc_exact_point tc_exact_cut(tc_abacus *abacus, const tc_exact_point *a, const tc_exact_point *b,
                            const tc_exact_plane *plane)
{
    const tc_big to_a = dot(abacus, plane->at, a->at, 4), to_b = dot(abacus, plane->at, b->at, 4);
    return mix(abacus, to_b, a, to_a, b);
}

tc_exact_point tc_exact_middle(tc_abacus *abacus, const tc_exact_point *a, const tc_exact_point *b)
{
    return mix(abacus, b->at[3], a, tc_big_negated(a->at[3]), b);
}

int tc_exact_side(const tc_exact_plane *plane, const tc_exact_point *point)
{
    const tc_vec p = point->near;
    const double height = tc_dot(plane->normal, p) + plane->offset;
    if ((plane->is_whole && point->whole >> plane->axis & 1) ||
        fabs(height) > doubt * (fabs(p.x) + fabs(p.y) + fabs(p.z) + fabs(plane->offset)))
        return sign_of(height);
    TC_ABACUS(abacus);
    return dot(abacus, plane->at, point->at, 4).sign;
}

int tc_exact_orient(const tc_exact_point *a, const tc_exact_point *b, const tc_exact_point *c,
                    int axis)
{
    const int u = (axis + 1) % 3, v = (axis + 2) % 3;
    const tc_vec start = tc_project(a->near, axis), ab = tc_sub(tc_project(b->near, axis), start),
                 ac = tc_sub(tc_project(c->near, axis), start);
    const double area = tc_cross_z(ab, ac),
                 spread = fabs(ab.x) + fabs(ab.y) + fabs(ac.x) + fabs(ac.y),
                 blur = doubt * (fabs(start.x) + fabs(start.y) + spread);
    if (fabs(area) > blur * (spread + blur))
        return sign_of(area);
    const int whole = a->whole & b->whole & c->whole;
    if (a == b || b == c || c == a || (whole >> u & 1 && ab.x == 0 && ac.x == 0) ||
        (whole >> v & 1 && ab.y == 0 && ac.y == 0))
        return 0;
    if (whole >> u & whole >> v & 1)
        return tc_orient2d(tc_xyz(0, 0, 0), ab, ac);
    TC_ABACUS(abacus);
    const tc_big *p = a->at, *q = b->at, last[] = {c->at[u], c->at[v], c->at[3]};
    tc_big line[3];
    line[0] = tc_big_det(abacus, p[v], p[3], q[v], q[3]);
    line[1] = tc_big_det(abacus, p[3], p[u], q[3], q[u]);
    line[2] = tc_big_det(abacus, p[u], p[v], q[u], q[v]);
    return dot(abacus, line, last, 3).sign;
}

int tc_exact_compare(const tc_exact_point *a, const tc_exact_point *b, int axis)
{
    const double gap = a->near.at[axis] - b->near.at[axis];
    if ((a->whole & b->whole) >> axis & 1 || fabs(gap) > doubt * fabs(a->near.at[axis]))
        return sign_of(gap);
    TC_ABACUS(abacus);
    return tc_big_det(abacus, a->at[axis], a->at[3], b->at[axis], b->at[3]).sign;
}

int tc_exact_order(const tc_exact_point *a, const tc_exact_point *b)
{
    int order = 0;
    for (int axis = 0; axis < 3 && order == 0; axis++)
        order = tc_exact_compare(a, b, axis);
    return order;
}

int64_t tc_exact_round(const tc_exact_point *point, int axis)
{
    const double near = point->near.at[axis], below = floor(near);
    if (fabs(near - below - 0.5) > doubt * fabs(near))
        return (int64_t)below + (near - below > 0.5);
    TC_ABACUS(abacus);
    const tc_big twice_half = tc_big_of(abacus, 2 * (int64_t)below + 1), two = tc_big_of(abacus, 2);
    return (int64_t)below +
           (tc_big_det(abacus, point->at[axis], point->at[3], twice_half, two).sign > 0);
}

int tc_exact_pierces(const tc_exact_point *point, int axis, const tc_exact_point *const corners[3])
{
    int sides[3];
    for (int i = 0; i < 3; i++) {
        const tc_exact_point *a = corners[i], *b = corners[(i + 1) % 3];
        sides[i] = tc_exact_orient(a, b, point, axis);
        sides[i] = sides[i] ? sides[i] : tc_exact_compare(a, b, (axis + 2) % 3);
        sides[i] = sides[i] ? sides[i] : tc_exact_compare(b, a, (axis + 1) % 3);
    }
    return sides[0] == sides[1] && sides[1] == sides[2] ? sides[0] : 0;
}

int tc_exact_compare_heights(const tc_exact_point *point, int axis, const tc_exact_plane *a,
                             const tc_exact_plane *b)
{
    TC_ABACUS(abacus);
    tc_big gap[4]; /* a multiple of the difference of the heights, as a function of the point */
    for (int i = 0; i < 4; i++)
        gap[i] = tc_big_det(abacus, a->at[axis], a->at[i], b->at[axis], b->at[i]);
    int sign = dot(abacus, gap, point->at, 4).sign;
    sign = sign ? sign : gap[(axis + 1) % 3].sign;
    sign = sign ? sign : gap[(axis + 2) % 3].sign;
    return sign * a->at[axis].sign * b->at[axis].sign;
}
