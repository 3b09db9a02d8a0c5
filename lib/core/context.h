/* What the library's own code needs from a context: threads and progress. */
#pragma once

#include "core/status.h"

/* Tells the host how far a stage has come, and fails if the host cancels. */
static inline topocad_status tc_progress(topocad_context *ctx, const char *stage, double fraction)
{
    return topocad_context_report_progress(ctx, stage, fraction);
}

/* The `worker` of a task is below this. */
int tc_worker_count(const topocad_context *ctx);

/* Runs tasks 0 to count - 1 in any order on any thread. Results stay the same at every thread
 * count as long as each task writes its own slots and the caller sums them in order. Tasks do not
 * use the context. */
typedef void tc_task(void *job, int64_t index, int worker);
void tc_parallel_for(const topocad_context *ctx, int64_t count, tc_task *task, void *job);

/* The same for work that may take long: it goes in rounds, with a report of progress before each.
 * `workers` is 1, to stay on the calling thread, or else tc_worker_count(). */
topocad_status tc_parallel_stage(topocad_context *ctx, const char *stage, int workers,
                                 int64_t count, tc_task *task, void *job);

/* Compiles a hot function twice and picks the AVX2 version at load time where the processor has
 * it. Contraction is off in every build, so both versions give the same bits. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define TC_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define TC_VECTORISED __attribute__((target_clones("avx2", "default"), flatten))
#else
#define TC_VECTORISED
#endif
