/* Large sparse least squares, with points as the unknowns. */
#pragma once

#include "geom/vec.h"

/* Each row is a weighted sum of points. Start it as {0}. */
typedef struct {
    tc_indices ends; /* of each row's terms */
    TC_LIST(int32_t) columns;
    tc_reals factors;
} tc_sparse;

/* Adds to the row in progress, merging with a term of the same column. */
topocad_status tc_sparse_add(tc_arena *arena, tc_sparse *matrix, int32_t column, double factor);
topocad_status tc_sparse_end_row(tc_arena *arena, tc_sparse *matrix);

/* Adds a multiple of one of the matrix's finished rows, or of another's. */
topocad_status tc_sparse_add_row(tc_arena *arena, tc_sparse *matrix, const tc_sparse *source,
                                 int64_t row, double factor);

tc_vec tc_sparse_row_times(const tc_sparse *matrix, int64_t row, const tc_vec *points);

typedef struct {
    const tc_sparse *rows;
    const double *weights; /* of each row's squared error */
    const tc_vec *targets; /* of each row */
    int64_t count;         /* of unknowns */
    const bool *is_fixed;  /* may be NULL */
    int max_steps;
} tc_least_squares;

/* Improves `unknowns` by conjugate gradients on the normal equations. */
topocad_status tc_sparse_solve(topocad_context *ctx, const tc_least_squares *problem,
                               tc_vec *unknowns);
