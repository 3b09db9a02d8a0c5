/* Evaluating an object at many points. */
#include "core/abi.h"
#include "core/array.h"
#include "core/context.h"
#include "graded/hobject.h"

enum { BATCHES_IN_TASK = 16, POINTS_IN_TASK = BATCHES_IN_TASK * TC_BATCH };

typedef struct {
    tc_mixing_task *task;
    void *job;
    tc_mixer *mixers;
} mixing;

static void run_task(void *data, int64_t index, int worker)
{
    const mixing *m = data;
    if (!m->mixers[worker].has_failed)
        m->task(m->job, index, &m->mixers[worker]);
}

topocad_status tc_mix_in_parallel(topocad_context *ctx, const topocad_hobject *hobject,
                                  const char *stage, int64_t count, tc_mixing_task *task, void *job)
{
    TC_SCRATCH(scratch, ctx);
    const int workers = hobject->is_serial || count == 1 ? 1 : tc_worker_count(ctx);
    mixing m = {.task = task, .job = job};
    TC_TRY(tc_mixers_create(scratch, workers, &m.mixers));
    TC_TRY(tc_parallel_stage(ctx, stage, workers, count, run_task, &m));
    for (int i = 0; i < workers; i++)
        if (m.mixers[i].has_failed)
            return TC_FAIL(ctx, DATA, "one of the host's graders failed");
    return TOPOCAD_OK;
}

typedef struct {
    const topocad_hobject *hobject;
    topocad_array points;
    bool is_continued;
    double *fractions;
} point_job;

static void evaluate_points(void *data, int64_t task, tc_mixer *mixer)
{
    const point_job *job = data;
    const int n = job->hobject->palette->count;
    const int64_t end = tc_min(job->points.shape[0], (task + 1) * POINTS_IN_TASK);
    const tc_whereabouts where = {{.radius = INFINITY}, tc_hobject_nudge(job->hobject)};
    tc_batch batch = {0};
    for (int64_t first = task * POINTS_IN_TASK; first < end; first += TC_BATCH) {
        batch.count = 0;
        for (int64_t row = first; row < tc_min(end, first + TC_BATCH); row++)
            tc_batch_add(&batch, tc_table_point(&job->points, row));
        tc_hobject_mix(job->hobject, &batch, job->is_continued ? TC_LOOSE : TC_UNKNOWN, &where,
                       mixer);
        for (int i = 0; i < batch.count; i++)
            for (int m = 0; m < n; m++)
                job->fractions[(first + i) * n + m] = mixer->totals[m][i];
    }
}

topocad_status topocad_hobject_evaluate(topocad_context *context, const topocad_hobject *hobject,
                                        const topocad_array *points, int32_t outside,
                                        int64_t capacity, double *fractions)
{
    TC_REQUIRE(context, hobject && points && fractions);
    TC_REQUIRE(context, outside == TOPOCAD_OUTSIDE_EMPTY || outside == TOPOCAD_OUTSIDE_CONTINUED);
    TC_SCRATCH(scratch, context);
    point_job job = {.hobject = hobject, .is_continued = outside == TOPOCAD_OUTSIDE_CONTINUED};
    job.fractions = fractions;
    TC_TRY(tc_table_load(context, points, 3, "points", &job.points));
    const int64_t count = job.points.shape[0];
    TC_TRY(tc_check_capacity(context, capacity,
                             tc_min(count, INT64_MAX / 64) * hobject->palette->count));
    for (int64_t row = 0; row < count; row++)
        for (int axis = 0; axis < 3; axis++)
            if (!(fabs(tc_table_element(&job.points, row, axis)) < 1e30))
                return TC_FAIL(context, DATA, "point %lld is not finite", (long long)row);
    if (job.is_continued)
        TC_TRY(tc_hobject_close(scratch, &job.hobject));
    return tc_mix_in_parallel(context, hobject, "evaluating", (count - 1) / POINTS_IN_TASK + 1,
                              evaluate_points, &job);
}
