#include "geom/sparse.h"

#include "core/containers.h"
#include "core/context.h"

#include <string.h>

static int64_t row_start(const tc_sparse *matrix, int64_t row)
{
    return row > 0 ? matrix->ends.at[row - 1] : 0;
}

topocad_status tc_sparse_add(tc_arena *arena, tc_sparse *matrix, int32_t column, double factor)
{
    for (int64_t term = row_start(matrix, matrix->ends.count); term < matrix->columns.count; term++)
        if (matrix->columns.at[term] == column) {
            matrix->factors.at[term] += factor;
            return TOPOCAD_OK;
        }
    TC_PUSH(arena, matrix->columns, column);
    TC_PUSH(arena, matrix->factors, factor);
    return TOPOCAD_OK;
}

topocad_status tc_sparse_end_row(tc_arena *arena, tc_sparse *matrix)
{
    TC_PUSH(arena, matrix->ends, matrix->columns.count);
    return TOPOCAD_OK;
}

topocad_status tc_sparse_add_row(tc_arena *arena, tc_sparse *matrix, const tc_sparse *source,
                                 int64_t row, double factor)
{
    for (int64_t term = row_start(source, row); term < source->ends.at[row]; term++)
        TC_TRY(tc_sparse_add(arena, matrix, source->columns.at[term],
                             factor * source->factors.at[term]));
    return TOPOCAD_OK;
}

tc_vec tc_sparse_row_times(const tc_sparse *matrix, int64_t row, const tc_vec *points)
{
    tc_vec sum = {{0}};
    for (int64_t term = row_start(matrix, row); term < matrix->ends.at[row]; term++)
        sum = tc_add_scaled(sum, points[matrix->columns.at[term]], matrix->factors.at[term]);
    return sum;
}

/* The rows are shared out in a fixed number of parts, so the sums do not depend on the threads. */
enum { PARTS = 4 };

typedef struct {
    const tc_least_squares *problem;
    const tc_vec *points;
    const tc_vec *targets; /* NULL for zeros */
    tc_vec *sums;          /* for each part, one for each unknown */
} gradient_job;

TC_VECTORISED static void sum_part(void *data, int64_t part, int worker)
{
    (void)worker;
    const gradient_job *job = data;
    const tc_sparse *rows = job->problem->rows;
    tc_vec *restrict sums = job->sums + part * job->problem->count;
    memset(sums, 0, sizeof *sums * (size_t)job->problem->count);
    for (int64_t row = rows->ends.count * part / PARTS; row < rows->ends.count * (part + 1) / PARTS;
         row++) {
        tc_vec error = tc_sparse_row_times(rows, row, job->points);
        error = tc_scale(job->targets ? tc_sub(error, job->targets[row]) : error,
                         job->problem->weights[row]);
        for (int64_t term = row_start(rows, row); term < rows->ends.at[row]; term++)
            sums[rows->columns.at[term]] =
                tc_add_scaled(sums[rows->columns.at[term]], error, rows->factors.at[term]);
    }
}

/* Leaves half the gradient of the weighted squared error in the first part's sums. */
static void find_gradient(topocad_context *ctx, gradient_job job)
{
    const int64_t count = job.problem->count;
    tc_parallel_for(ctx, PARTS, sum_part, &job);
    for (int part = 1; part < PARTS; part++)
        for (int64_t i = 0; i < count; i++)
            job.sums[i] = tc_add(job.sums[i], job.sums[part * count + i]);
}

/* The inverse of the diagonal, as a preconditioner; zero for an unknown that stays. */
static void find_mobility(const tc_least_squares *problem, double *mobility)
{
    const tc_sparse *rows = problem->rows;
    for (int64_t row = 0; row < rows->ends.count; row++)
        for (int64_t term = row_start(rows, row); term < rows->ends.at[row]; term++)
            mobility[rows->columns.at[term]] +=
                problem->weights[row] * rows->factors.at[term] * rows->factors.at[term];
    for (int64_t i = 0; i < problem->count; i++)
        mobility[i] =
            mobility[i] > 0 && !(problem->is_fixed && problem->is_fixed[i]) ? 1 / mobility[i] : 0;
}

topocad_status tc_sparse_solve(topocad_context *ctx, const tc_least_squares *problem,
                               tc_vec *unknowns)
{
    TC_SCRATCH(scratch, ctx);
    const int64_t count = problem->count;
    tc_vec *sums = NULL, *gradient = NULL, *heading = NULL;
    double *mobility = NULL, last_size = INFINITY, first_size = 0;
    TC_NEW_RAW(scratch, sums, PARTS * count);
    TC_NEW(scratch, heading, count);
    TC_NEW(scratch, mobility, count);
    find_mobility(problem, mobility);
    find_gradient(ctx, (gradient_job){problem, unknowns, problem->targets, sums});
    TC_NEW_COPY(scratch, gradient, sums, count);
    for (int step = 0; step < problem->max_steps; step++) {
        double size = 0, stiffness = 0;
        for (int64_t i = 0; i < count; i++)
            size += mobility[i] * tc_dot(gradient[i], gradient[i]);
        first_size = tc_greatest(first_size, size);
        if (!(size > 1e-6 * first_size))
            break;
        for (int64_t i = 0; i < count; i++)
            heading[i] =
                tc_add_scaled(tc_scale(heading[i], size / last_size), gradient[i], -mobility[i]);
        find_gradient(ctx, (gradient_job){problem, heading, NULL, sums});
        for (int64_t i = 0; i < count; i++)
            stiffness += tc_dot(heading[i], sums[i]);
        for (int64_t i = 0; i < count; i++) {
            unknowns[i] = tc_add_scaled(unknowns[i], heading[i], size / stiffness);
            gradient[i] = tc_add_scaled(gradient[i], sums[i], size / stiffness);
        }
        last_size = size;
    }
    return TOPOCAD_OK;
}
