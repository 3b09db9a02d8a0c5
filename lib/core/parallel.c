/* Stands on the public API alone. */
#include "core/containers.h"
#include "core/context.h"

#include <omp.h>

int tc_worker_count(const topocad_context *ctx) { return (int)topocad_context_get_threads(ctx); }

static void run_tasks(int threads, int64_t first, int64_t end, tc_task *task, void *job)
{
    if (threads == 1 || end - first == 1) {
        for (int64_t index = first; index < end; index++)
            task(job, index, 0);
        return;
    }
#pragma omp parallel for num_threads(threads) schedule(dynamic)
    for (int64_t index = first; index < end; index++)
        task(job, index, omp_get_thread_num());
}

void tc_parallel_for(const topocad_context *ctx, int64_t count, tc_task *task, void *job)
{
    run_tasks(tc_worker_count(ctx), 0, count, task, job);
}

/* Rounds grow and shrink to take about a twentieth of a second, whatever a task costs. */
topocad_status tc_parallel_stage(topocad_context *ctx, const char *stage, int workers,
                                 int64_t count, tc_task *task, void *job)
{
    const int64_t least = 4 * (int64_t)workers;
    for (int64_t first = 0, round = least; first < count;) {
        const int64_t end = tc_min(count, first + round);
        TC_TRY(tc_progress(ctx, stage, (double)first / (double)count));
        const double start = omp_get_wtime();
        run_tasks(workers, first, end, task, job);
        round = omp_get_wtime() - start < 0.05 ? 2 * round : tc_max(least, round / 2);
        first = end;
    }
    return TOPOCAD_OK;
}
