/* Evaluating an object at many points, and on grids. */
#include "core/abi.h"
#include "core/array.h"
#include "core/context.h"
#include "graded/hobject.h"

enum { TASKS_IN_ROUND = 1024, BATCHES_IN_TASK = 16, POINTS_IN_TASK = BATCHES_IN_TASK * TC_BATCH };
static const double max_voxels = 1e13, max_side = 1 << 20;

typedef struct {
    tc_mixing_task *task;
    void *job;
    tc_mixer *mixers;
    int64_t first;
} round_of_tasks;

static void run_task(void *data, int64_t index, int worker)
{
    const round_of_tasks *r = data;
    r->task(r->job, r->first + index, &r->mixers[worker]);
}

topocad_status tc_mix_in_parallel(topocad_context *ctx, const topocad_hobject *hobject,
                                  const char *stage, int64_t count, tc_mixing_task *task, void *job)
{
    TC_SCRATCH(scratch, ctx);
    const int workers = hobject->is_serial || count == 1 ? 1 : tc_worker_count(ctx);
    round_of_tasks r = {.task = task, .job = job};
    TC_NEW_RAW(scratch, r.mixers, workers);
    for (int i = 0; i < workers; i++)
        tc_mixer_prepare(&r.mixers[i]);
    for (; r.first < count; r.first += TASKS_IN_ROUND) {
        const int64_t tasks = tc_min(TASKS_IN_ROUND, count - r.first);
        TC_TRY(tc_progress(ctx, stage, (double)r.first / (double)count));
        if (workers > 1)
            tc_parallel_for(ctx, tasks, run_task, &r);
        for (int64_t i = 0; workers == 1 && i < tasks; i++)
            run_task(&r, i, 0);
        for (int i = 0; i < workers; i++)
            if (r.mixers[i].has_failed)
                return TC_FAIL(ctx, DATA, "one of the host's graders failed");
    }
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
    tc_batch batch = {0};
    for (int64_t first = task * POINTS_IN_TASK; first < end; first += TC_BATCH) {
        batch.count = 0;
        for (int64_t row = first; row < tc_min(end, first + TC_BATCH); row++)
            tc_batch_add(&batch, tc_xyz(tc_table_element(&job->points, row, 0),
                                        tc_table_element(&job->points, row, 1),
                                        tc_table_element(&job->points, row, 2)));
        tc_hobject_mix(job->hobject, &batch, job->is_continued ? TC_LOOSE : TC_UNKNOWN,
                       tc_hobject_nudge(job->hobject), mixer);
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

/* A side shorter than a cube still takes one. */
double tc_spacing_for(tc_box box, double count)
{
    const tc_vec e = tc_sub(box.high, box.low);
    const double longest = e.at[tc_dominant_axis(e)],
                 widest = tc_greatest(e.x * e.y, tc_greatest(e.y * e.z, e.z * e.x));
    return tc_greatest(cbrt(e.x * e.y * e.z / count),
                       tc_greatest(sqrt(widest / count), longest / tc_least(count, max_side / 2)));
}

topocad_status tc_voxels_over(topocad_context *ctx, tc_box box, const double spacing[3],
                              topocad_voxels *voxels)
{
    double total = 1;
    *voxels = (topocad_voxels){.size = sizeof *voxels};
    if (!tc_box_has_room(box))
        return TC_FAIL(ctx, GEOMETRY, "the object is empty");
    for (int axis = 0; axis < 3; axis++) {
        const double h = spacing[axis], extent = box.high.at[axis] - box.low.at[axis],
                     count = tc_greatest(1, ceil(extent / h - 1e-6));
        if (!(h > 0 && h < 1e30))
            return TC_FAIL(ctx, ARGUMENT, "the spacing is %g; it must be a length above 0", h);
        total *= count;
        if (count > max_side || total > max_voxels)
            return TC_FAIL(ctx, LIMIT,
                           "a spacing of %g needs over 2^20 voxels along a side, or 10^13 in all",
                           h);
        voxels->spacing[axis] = h;
        voxels->shape[axis] = (int64_t)count;
        voxels->origin[axis] = box.low.at[axis] - (count * h - extent) / 2;
    }
    return TOPOCAD_OK;
}

topocad_status topocad_hobject_get_voxels(topocad_context *context, const topocad_hobject *hobject,
                                          const double *spacing, topocad_voxels *voxels)
{
    TC_REQUIRE(context, hobject && voxels);
    topocad_voxels found;
    /* A round number is more likely to fit the object's sides. */
    const double wanted = tc_spacing_for(hobject->shape->box, 1e6),
                 power = pow(10, floor(log10(wanted))), digits = wanted / power,
                 h = power * (digits < 1.5   ? 1
                              : digits < 2.3 ? 2
                              : digits < 3.6 ? 2.5
                              : digits < 7.2 ? 5
                                             : 10);
    TC_TRY(tc_voxels_over(context, hobject->shape->box, spacing ? spacing : (double[]){h, h, h},
                          &found));
    TC_STORE(context, voxels, found);
    return TOPOCAD_OK;
}

typedef struct {
    const topocad_hobject *hobject;
    topocad_voxels voxels;
    int64_t count;
    float *fractions;
} grid_job;

TC_VECTORISED static void list_centres(const topocad_voxels *v, int64_t first, tc_batch *batch)
{
    for (int done = 0; done < batch->count;) {
        const int64_t row = (first + done) / v->shape[0], layer = row / v->shape[1];
        const int column = (int)((first + done) % v->shape[0]),
                  run = (int)tc_min(batch->count - done, v->shape[0] - column);
        const double y = v->origin[1] + ((double)(row % v->shape[1]) + 0.5) * v->spacing[1],
                     z = v->origin[2] + ((double)layer + 0.5) * v->spacing[2], left = v->origin[0],
                     h = v->spacing[0];
        for (int i = 0; i < run; i++) {
            batch->x[done + i] = left + (column + i + 0.5) * h;
            batch->y[done + i] = y;
            batch->z[done + i] = z;
        }
        done += run;
    }
}

TC_VECTORISED static void narrow(const double *values, int count, float *narrowed)
{
    for (int i = 0; i < count; i++)
        narrowed[i] = (float)values[i];
}

static void sample_voxels(void *data, int64_t task, tc_mixer *mixer)
{
    const grid_job *job = data;
    const int64_t end = tc_min(job->count, (task + 1) * POINTS_IN_TASK);
    tc_batch batch = {0};
    for (int64_t first = task * POINTS_IN_TASK; first < end; first += TC_BATCH) {
        batch.count = (int)tc_min(TC_BATCH, end - first);
        list_centres(&job->voxels, first, &batch);
        tc_hobject_mix(job->hobject, &batch, TC_UNKNOWN, tc_xyz(0, 0, 0), mixer);
        for (int m = 0; m < job->hobject->palette->count; m++)
            narrow(mixer->totals[m], batch.count, job->fractions + m * job->count + first);
    }
}

topocad_status topocad_hobject_sample(topocad_context *context, const topocad_hobject *hobject,
                                      const topocad_voxels *voxels, int64_t capacity,
                                      float *fractions)
{
    TC_REQUIRE(context, hobject && voxels && fractions);
    grid_job job = {.hobject = hobject, .count = 1};
    job.fractions = fractions;
    TC_LOAD(context, job.voxels, voxels);
    for (int axis = 0; axis < 3; axis++) {
        const int64_t count = job.voxels.shape[axis];
        if (count < 1 || (double)count > max_side || (double)job.count * (double)count > max_voxels)
            return TC_FAIL(context, LIMIT,
                           "a grid has from 1 to 2^20 voxels along each side, and "
                           "up to 10^13 in all");
        if (!(fabs(job.voxels.origin[axis]) < 1e30 && fabs(job.voxels.spacing[axis]) < 1e30))
            return TC_FAIL(context, ARGUMENT, "the grid's origin or spacing is not finite");
        job.count *= count;
        job.voxels.origin[axis] += tc_hobject_nudge(hobject).at[axis]; /* too little for floats */
    }
    TC_TRY(tc_check_capacity(context, capacity, job.count * hobject->palette->count));
    return tc_mix_in_parallel(context, hobject, "sampling", (job.count - 1) / POINTS_IN_TASK + 1,
                              sample_voxels, &job);
}
