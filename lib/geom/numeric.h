/* Quadrature, root finding and banded least squares. */
#pragma once

#include "geom/vec.h"

/* Gauss-Legendre on [0, 1]: exact up to degree 9. */
enum { TC_GAUSS_POINTS = 5 };
extern const struct tc_gauss_point {
    double at, weight;
} tc_gauss[TC_GAUSS_POINTS];

/* Point `index` of that rule, repeated over equal `parts` of a range. */
static inline struct tc_gauss_point tc_gauss_part(int index, int parts, double from, double to)
{
    const int part = index / TC_GAUSS_POINTS;
    const struct tc_gauss_point point = tc_gauss[index % TC_GAUSS_POINTS];
    const double width = (to - from) / parts;
    return (struct tc_gauss_point){from + (part + point.at) * width, point.weight * width};
}

/* A search for where a falling function, which may jump, passes zero. Evaluate it at `x` and
 * report the value until tc_root_step returns false. */
typedef struct {
    double x;
    double low, high;  /* the root lies between these */
    double slope;      /* a first guess, below zero */
    double tolerance;  /* of the value */
    double resolution; /* of x */
    double last_x, last_value;
    int steps;
} tc_root;

/* When this returns false, either `value` is within tolerance or the bracket has closed. */
bool tc_root_step(tc_root *root, double value);

/* Normal equations in which each row touches neighbouring unknowns only, cyclically or not. */
typedef struct {
    int64_t count;
    int band;
    bool is_cyclic;
    double *matrix, *sides;
} tc_banded;

/* A row may span `reach` + 1 unknowns. */
topocad_status tc_banded_create(tc_arena *arena, int64_t count, int reach, bool is_cyclic,
                                tc_banded *system);

/* Adds `weight` times the squared distance from `target` to the given mix of unknowns. */
void tc_banded_add(tc_banded *system, int64_t first, int count, const double *mix, tc_vec target,
                   double weight);

/* False if the rows do not determine the unknowns. Leaves the system empty, for reuse. */
bool tc_banded_solve(tc_banded *system, tc_vec *unknowns);
