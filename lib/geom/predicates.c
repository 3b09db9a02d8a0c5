#include "geom/predicates.h"

#include <float.h>

/* An exact sum, as parts that do not overlap, smallest first. */
typedef struct {
    double parts[96];
    int count;
} expansion;

static void add(expansion *sum, double value)
{
    int kept = 0;
    for (int i = 0; i < sum->count; i++) {
        double total = value + sum->parts[i], absorbed = total - value;
        double error = (value - (total - absorbed)) + (sum->parts[i] - absorbed);
        if (error != 0)
            sum->parts[kept++] = error;
        value = total;
    }
    if (value != 0)
        sum->parts[kept++] = value;
    sum->count = kept;
}

static void add_product(expansion *sum, double a, double b)
{
    add(sum, fma(a, b, -(a * b)));
    add(sum, a * b);
}

static void add_triple_product(expansion *sum, double a, double b, double c)
{
    add_product(sum, fma(a, b, -(a * b)), c);
    add_product(sum, a * b, c);
}

static void add_determinant(expansion *sum, tc_vec a, tc_vec b, tc_vec c)
{
    for (int i = 0; i < 3; i++) {
        add_triple_product(sum, a.at[i], b.at[(i + 1) % 3], c.at[(i + 2) % 3]);
        add_triple_product(sum, -a.at[i], b.at[(i + 2) % 3], c.at[(i + 1) % 3]);
    }
}

static int sign(double value) { return (value > 0) - (value < 0); }
static int sign_of(const expansion *sum)
{
    return sum->count ? sign(sum->parts[sum->count - 1]) : 0;
}

int tc_orient2d(tc_vec a, tc_vec b, tc_vec c)
{
    double left = (b.x - a.x) * (c.y - a.y), right = (b.y - a.y) * (c.x - a.x);
    if (fabs(left - right) >= 2 * DBL_EPSILON * (fabs(left) + fabs(right)))
        return sign(left - right);
    const tc_vec corners[] = {a, b, c, a};
    expansion sum;
    sum.count = 0;
    for (int i = 0; i < 3; i++) {
        add_product(&sum, corners[i].x, corners[i + 1].y);
        add_product(&sum, -corners[i].y, corners[i + 1].x);
    }
    return sign_of(&sum);
}

/* The determinant of three rows, and the sum of its terms' sizes, which bounds its rounding. */
static double determinant(tc_vec u, tc_vec v, tc_vec w, double *permanent)
{
    *permanent = fabs(w.x) * (fabs(u.y * v.z) + fabs(u.z * v.y)) +
                 fabs(w.y) * (fabs(u.z * v.x) + fabs(u.x * v.z)) +
                 fabs(w.z) * (fabs(u.x * v.y) + fabs(u.y * v.x));
    return tc_dot(tc_cross(u, v), w);
}

int tc_orient3d(tc_vec a, tc_vec b, tc_vec c, tc_vec d)
{
    double permanent = 0;
    double estimate = determinant(tc_sub(b, a), tc_sub(c, a), tc_sub(d, a), &permanent);
    if (fabs(estimate) >= 4 * DBL_EPSILON * permanent)
        return sign(estimate);
    expansion sum;
    sum.count = 0;
    add_determinant(&sum, b, c, d);
    add_determinant(&sum, c, a, d);
    add_determinant(&sum, a, b, d);
    add_determinant(&sum, b, a, c);
    return sign_of(&sum);
}

static tc_vec on_paraboloid(tc_vec point, tc_vec centre)
{
    double x = point.x - centre.x, y = point.y - centre.y;
    return tc_xyz(x, y, x * x + y * y);
}

bool tc_surely_in_circle(tc_vec a, tc_vec b, tc_vec c, tc_vec d)
{
    double permanent = 0;
    double estimate =
        determinant(on_paraboloid(a, d), on_paraboloid(b, d), on_paraboloid(c, d), &permanent);
    return estimate > 8 * DBL_EPSILON * permanent;
}

bool tc_segments_meet(tc_vec a, tc_vec b, tc_vec c, tc_vec d)
{
    tc_box first = tc_box_of((tc_vec[]){a, b}, 2), second = tc_box_of((tc_vec[]){c, d}, 2);
    first.low.z = -INFINITY;
    first.high.z = INFINITY;
    return tc_boxes_meet(&first, &second) && tc_orient2d(a, b, c) * tc_orient2d(a, b, d) <= 0 &&
           tc_orient2d(c, d, a) * tc_orient2d(c, d, b) <= 0;
}

static bool signs_agree(int a, int b, int c)
{
    return (a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0);
}

static int facing_axis(const tc_vec t[3])
{
    return tc_dominant_axis(tc_triangle_normal(t[0], t[1], t[2]));
}

static bool coplanar_segment_meets(tc_vec p, tc_vec q, const tc_vec t[3])
{
    int axis = facing_axis(t);
    tc_vec a = tc_project(t[0], axis), b = tc_project(t[1], axis), c = tc_project(t[2], axis);
    p = tc_project(p, axis);
    q = tc_project(q, axis);
    return tc_segments_meet(p, q, a, b) || tc_segments_meet(p, q, b, c) ||
           tc_segments_meet(p, q, c, a) ||
           signs_agree(tc_orient2d(a, b, p), tc_orient2d(b, c, p), tc_orient2d(c, a, p));
}

static bool segment_meets(tc_vec p, tc_vec q, const tc_vec t[3])
{
    int side_p = tc_orient3d(t[0], t[1], t[2], p), side_q = tc_orient3d(t[0], t[1], t[2], q);
    if (side_p == side_q)
        return side_p == 0 && coplanar_segment_meets(p, q, t);
    return signs_agree(tc_orient3d(p, q, t[0], t[1]), tc_orient3d(p, q, t[1], t[2]),
                       tc_orient3d(p, q, t[2], t[0]));
}

/* Whether `apex` folds flat onto the triangle across its edge t[0], t[1]. */
static bool folds_onto(tc_vec apex, const tc_vec t[3])
{
    if (tc_orient3d(t[0], t[1], t[2], apex) != 0)
        return false;
    int axis = facing_axis(t);
    tc_vec a = tc_project(t[0], axis), b = tc_project(t[1], axis);
    return tc_orient2d(a, b, tc_project(t[2], axis)) == tc_orient2d(a, b, tc_project(apex, axis));
}

/* Lists the corners of `own` with those that `other` shares first, and counts the shared ones. */
static int shared_first(const tc_vec *points, const int32_t own[3], const int32_t other[3],
                        tc_vec corners[3])
{
    int shared = 0, unshared = 3;
    for (int i = 0; i < 3; i++) {
        bool is_shared = own[i] == other[0] || own[i] == other[1] || own[i] == other[2];
        corners[is_shared ? shared++ : --unshared] = points[own[i]];
    }
    return shared;
}

static bool lies_to_one_side(const tc_vec a[3], const tc_vec plane[3])
{
    int side = tc_orient3d(plane[0], plane[1], plane[2], a[0]);
    return side != 0 && tc_orient3d(plane[0], plane[1], plane[2], a[1]) == side &&
           tc_orient3d(plane[0], plane[1], plane[2], a[2]) == side;
}

/* Whether, seen along an axis, a side of `a` has the unshared corners of `b` beyond it. This
 * settles neighbours on a smooth or flat surface, whose tests in space would need exact arithmetic.
 */
static bool side_separates(const tc_vec a[3], const tc_vec b[3], int shared)
{
    const int axis = facing_axis(a);
    const tc_vec flat[] = {tc_project(a[0], axis), tc_project(a[1], axis), tc_project(a[2], axis)};
    const int turn = tc_orient2d(flat[0], flat[1], flat[2]);
    for (int side = 0; turn != 0 && side < 3; side++) {
        bool is_beyond = shared <= (int[]){2, 0, 1}[side]; /* it must hold the shared corners */
        for (int i = shared; is_beyond && i < 3; i++)
            is_beyond =
                tc_orient2d(flat[side], flat[(side + 1) % 3], tc_project(b[i], axis)) == -turn;
        if (is_beyond)
            return true;
    }
    return false;
}

bool tc_triangles_cross(const tc_vec *points, const int32_t first[3], const int32_t second[3])
{
    tc_vec a[3], b[3];
    int shared = shared_first(points, first, second, a);
    shared_first(points, second, first, b);
    if (shared < 3 && (side_separates(a, b, shared) || side_separates(b, a, shared)))
        return false;
    if (shared >= 2)
        return shared == 3 || folds_onto(b[2], a);
    if (shared == 1)
        return segment_meets(a[1], a[2], b) || segment_meets(b[1], b[2], a);
    if (lies_to_one_side(a, b) || lies_to_one_side(b, a))
        return false;
    for (int i = 0; i < 3; i++)
        if (segment_meets(a[i], a[(i + 1) % 3], b) || segment_meets(b[i], b[(i + 1) % 3], a))
            return true;
    return false;
}

/* As tc_orient2d, with a point on the line moved a trifle along x and less along y. */
static int side_of_moved(tc_vec a, tc_vec b, tc_vec point)
{
    const int side = tc_orient2d(a, b, point);
    return side ? side : a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (b.x > a.x) - (b.x < a.x);
}

int tc_line_pierces(tc_vec point, int axis, const tc_vec corners[3])
{
    const tc_vec p = tc_project(point, axis), a = tc_project(corners[0], axis),
                 b = tc_project(corners[1], axis), c = tc_project(corners[2], axis);
    const int side = side_of_moved(a, b, p);
    return side_of_moved(b, c, p) == side && side_of_moved(c, a, p) == side ? side : 0;
}
