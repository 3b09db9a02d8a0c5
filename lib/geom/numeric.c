#include "geom/numeric.h"

#include "core/containers.h"

#include <string.h>

const struct tc_gauss_point tc_gauss[TC_GAUSS_POINTS] = {
    {0.046910077030668004, 0.11846344252809454},
    {0.23076534494715845, 0.23931433524968324},
    {0.5, 0.28444444444444444},
    {0.76923465505284155, 0.23931433524968324},
    {0.95308992296933200, 0.11846344252809454},
};

bool tc_root_step(tc_root *root, double value)
{
    if (fabs(value) <= root->tolerance)
        return false;
    *(value > 0 ? &root->low : &root->high) = root->x;
    if (root->high - root->low <= root->resolution)
        return false;
    bool has_history = root->steps++ > 0;
    if (has_history)
        root->slope = (value - root->last_value) / (root->x - root->last_x);
    /* Secants crawl towards a jump, so halve the bracket whenever they stop gaining. */
    bool is_gaining = root->steps < 4 || fabs(value) < 0.5 * fabs(root->last_value);
    double next = root->slope < 0 && is_gaining ? root->x - value / root->slope : NAN;
    root->last_x = root->x;
    root->last_value = value;
    root->x = next > root->low && next < root->high ? next : (root->low + root->high) / 2;
    return true;
}

/* LAPACK's banded Cholesky solver. The last argument is Fortran's hidden string length. */
void dpbsv_(const char *triangle, const int *count, const int *band, const int *sides,
            double *matrix, const int *matrix_rows, double *values, const int *value_rows,
            int *failure, size_t triangle_length);

topocad_status tc_banded_create(tc_arena *arena, int64_t count, int reach, bool is_cyclic,
                                tc_banded *system)
{
    if (count > INT32_MAX / 64)
        return TC_FAIL(arena->ctx, LIMIT, "a curve needs too many control points; raise tolerance");
    int band = (int)tc_min(count - 1, is_cyclic ? 2 * reach : reach);
    *system = (tc_banded){.count = count, .band = band, .is_cyclic = is_cyclic};
    TC_NEW(arena, system->matrix, (band + 1) * count);
    TC_NEW(arena, system->sides, 3 * count);
    return TOPOCAD_OK;
}

/* Folding a cycle as 0, n-1, 1, n-2, ... makes it banded at twice the width. */
static int64_t row_of(const tc_banded *system, int64_t unknown)
{
    if (!system->is_cyclic)
        return unknown;
    unknown %= system->count;
    return 2 * unknown < system->count ? 2 * unknown : 2 * (system->count - 1 - unknown) + 1;
}

void tc_banded_add(tc_banded *system, int64_t first, int count, const double *mix, tc_vec target,
                   double weight)
{
    for (int a = 0; a < count; a++) {
        int64_t column = row_of(system, first + a);
        for (int axis = 0; axis < 3; axis++)
            system->sides[axis * system->count + column] += weight * mix[a] * target.at[axis];
        for (int b = 0; b < count; b++) {
            int64_t below = row_of(system, first + b) - column;
            if (below >= 0)
                system->matrix[column * (system->band + 1) + below] += weight * mix[a] * mix[b];
        }
    }
}

bool tc_banded_solve(tc_banded *system, tc_vec *unknowns)
{
    const int count = (int)system->count, rows = system->band + 1, sides = 3;
    int failure = 0;
    dpbsv_("L", &count, &system->band, &sides, system->matrix, &rows, system->sides, &count,
           &failure, 1);
    for (int64_t i = 0; i < count; i++)
        for (int axis = 0; axis < 3; axis++)
            unknowns[i].at[axis] = system->sides[axis * system->count + row_of(system, i)];
    memset(system->matrix, 0, sizeof(double) * (size_t)(rows * system->count));
    memset(system->sides, 0, sizeof(double) * (size_t)(sides * system->count));
    return failure == 0;
}
