/* Stands on the public API alone. */
#include "core/context.h"

#include <omp.h>

int tc_worker_count(const topocad_context *ctx) { return (int)topocad_context_get_threads(ctx); }

void tc_parallel_for(const topocad_context *ctx, int64_t count, tc_task *task, void *job)
{
    int threads = tc_worker_count(ctx);
    if (threads == 1 || count == 1) {
        for (int64_t index = 0; index < count; index++)
            task(job, index, 0);
        return;
    }
#pragma omp parallel for num_threads(threads) schedule(dynamic)
    for (int64_t index = 0; index < count; index++)
        task(job, index, omp_get_thread_num());
}
