/* Points and planes with integer homogeneous coordinates, so that intersections are exact too.
 * Each carries an estimate in floating point, which settles most predicates.
 *
 * Results live on the abacus. To stay within its room, planes are built only from points that are
 * on the integer grid or on three planes from tc_exact_plane_at. */
#pragma once

#include "geom/big.h"
#include "geom/vec.h"

typedef struct {
    tc_big at[4]; /* x, y, z and w, which is positive */
    tc_vec near;
    int whole; /* a bit for each coordinate that is an integer, which its estimate then equals */
} tc_exact_point;

/* Its normal points up the axis that it is nearest to. */
typedef struct {
    tc_big at[4];
    tc_vec normal; /* scaled to be 1 along that axis */
    double offset;
    bool is_whole; /* it lies across that axis at an integer, so the estimates are exact */
    int axis;      /* -1 if the points that were to span it are in line */
} tc_exact_plane;

/* The nearest point with integer coordinates. */
tc_exact_point tc_exact_point_at(tc_abacus *abacus, tc_vec point);

/* Through that point, with the unit normal rounded to 36 bits. */
tc_exact_plane tc_exact_plane_at(tc_abacus *abacus, tc_plane plane);

tc_exact_plane tc_exact_plane_through(tc_abacus *abacus, const tc_exact_point *a,
                                      const tc_exact_point *b, const tc_exact_point *c);

/* Through two points, and parallel to an axis. */
tc_exact_plane tc_exact_plane_along(tc_abacus *abacus, const tc_exact_point *a,
                                    const tc_exact_point *b, int axis);

/* The planes must have a single point in common. */
tc_exact_point tc_exact_meet(tc_abacus *abacus, const tc_exact_plane *a, const tc_exact_plane *b,
                             const tc_exact_plane *c);

/* Where the line through two points passes a plane, to which it is not parallel. */
tc_exact_point tc_exact_cut(tc_abacus *abacus, const tc_exact_point *a, const tc_exact_point *b,
                            const tc_exact_plane *plane);

tc_exact_point tc_exact_middle(tc_abacus *abacus, const tc_exact_point *a, const tc_exact_point *b);

/* 1 if the point is on the side that the normal points to, -1 if on the other, 0 if on the plane.
 */
int tc_exact_side(const tc_exact_plane *plane, const tc_exact_point *point);

/* As tc_orient2d, seen from up an axis. */
int tc_exact_orient(const tc_exact_point *a, const tc_exact_point *b, const tc_exact_point *c,
                    int axis);

/* The sign of a - b along an axis. */
int tc_exact_compare(const tc_exact_point *a, const tc_exact_point *b, int axis);

/* The same by x, then y, then z, which orders the points of any line. */
int tc_exact_order(const tc_exact_point *a, const tc_exact_point *b);

/* The nearest integer to a coordinate. */
int64_t tc_exact_round(const tc_exact_point *point, int axis);

/* The next two move `point` a trifle along the axis after `axis`, and far less along the third, so
 * that the line through it along `axis` passes no edge. */

/* 0 unless the line passes through the triangle; else its tc_exact_orient. */
int tc_exact_pierces(const tc_exact_point *point, int axis, const tc_exact_point *const corners[3]);

/* The sign of the height at which the line passes plane a, less that for plane b. */
int tc_exact_compare_heights(const tc_exact_point *point, int axis, const tc_exact_plane *a,
                             const tc_exact_plane *b);
