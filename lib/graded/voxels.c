/* Sampling an object on a grid, tile by tile. Most tiles lie wholly on one side of each face. */
#include "core/abi.h"
#include "core/context.h"
#include "graded/hobject.h"

enum { TILES_IN_TASK = 32, RUN = 8 }; /* floats are stored in runs along x */
static const double max_voxels = 1e13, max_side = 1 << 20;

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
    tc_batch offsets; /* of a tile's voxels from its centre */
    const topocad_hobject *hobject;
    topocad_voxels voxels;
    int64_t count;
    float *fractions;
    int sides[3];     /* of a tile */
    int64_t tiles[3]; /* along each axis */

    int64_t places[TC_BATCH]; /* of its voxels in the grid, from its first */
    double radius;
} grid_job;

/* As near to a cube as the grid allows; but facets are found by rays along x, which rows share. */
static void choose_sides(grid_job *job)
{
    const topocad_voxels *v = &job->voxels;
    const int least_width = tc_shape_has_facets(job->hobject->shape) ? TC_BATCH : RUN;
    int *sides = job->sides;
    sides[0] = sides[1] = sides[2] = 1;
    for (int size = 1; size < TC_BATCH; size *= 2) {
        double least = INFINITY;
        int best = -1;
        for (int axis = 0; axis < 3; axis++) {
            const double extent =
                axis == 0 && sides[0] < least_width ? 0 : sides[axis] * fabs(v->spacing[axis]);
            if (sides[axis] < v->shape[axis] && extent < least)
                least = extent, best = axis;
        }
        if (best >= 0)
            sides[best] *= 2;
    }
}

static void lay_tiles(grid_job *job)
{
    const topocad_voxels *v = &job->voxels;
    const int *sides = job->sides;
    choose_sides(job);
    for (int i = 0; i < sides[0] * sides[1] * sides[2]; i++) {
        const int at[] = {i % sides[0], i / sides[0] % sides[1], i / sides[0] / sides[1]};
        tc_vec offset;
        for (int axis = 0; axis < 3; axis++)
            offset.at[axis] = (at[axis] - (sides[axis] - 1) / 2.0) * v->spacing[axis];
        tc_batch_add(&job->offsets, offset);
        job->places[i] = (at[2] * v->shape[1] + at[1]) * v->shape[0] + at[0];
    }
    job->radius = tc_length(tc_batch_point(&job->offsets, 0));
    for (int axis = 0; axis < 3; axis++)
        job->tiles[axis] = (v->shape[axis] - 1) / sides[axis] + 1;
}

/* `room` is how many of the tile's voxels lie in the grid, along each axis. */
static void store(const grid_job *job, const double *values, const int room[3], float *restrict to)
{
    const int *sides = job->sides;
    if (sides[0] >= RUN && room[0] * room[1] * room[2] == job->offsets.count) {
        for (int i = 0; i < job->offsets.count; i += RUN)
            for (int k = 0; k < RUN; k++)
                to[job->places[i] + k] = (float)values[i + k];
        return;
    }
    for (int z = 0; z < room[2]; z++)
        for (int y = 0; y < room[1]; y++)
            for (int x = 0, i = (z * sides[1] + y) * sides[0]; x < room[0]; x++)
                to[job->places[i] + x] = (float)values[i + x];
}

TC_VECTORISED static void sample_tile(const grid_job *job, const int64_t tile[3], tc_mixer *mixer)
{
    static const tc_lane zeros = {0};
    const topocad_voxels *v = &job->voxels;
    tc_ball ball = {.radius = job->radius};
    int64_t first = 0;
    int room[3];
    for (int axis = 2; axis >= 0; axis--) {
        const int64_t start = tile[axis] * job->sides[axis];
        ball.centre.at[axis] =
            v->origin[axis] + ((double)start + job->sides[axis] / 2.0) * v->spacing[axis];
        room[axis] = (int)tc_min(job->sides[axis], v->shape[axis] - start);
        first = first * v->shape[axis] + start;
    }
    const int side = tc_shape_side(job->hobject->shape, &ball);
    if (side >= 0) {
        tc_batch batch;
        const int count = batch.count = job->offsets.count;
        for (int i = 0; i < count; i++) {
            batch.x[i] = ball.centre.x + job->offsets.x[i];
            batch.y[i] = ball.centre.y + job->offsets.y[i];
            batch.z[i] = ball.centre.z + job->offsets.z[i];
        }
        tc_hobject_mix(job->hobject, &batch, side ? TC_INSIDE : TC_UNKNOWN,
                       &(tc_whereabouts){.ball = ball}, mixer);
    }
    for (int m = 0; m < job->hobject->palette->count; m++)
        store(job, side < 0 ? zeros : mixer->totals[m], room,
              job->fractions + m * job->count + first);
}

static void sample_tiles(void *data, int64_t task, tc_mixer *mixer)
{
    const grid_job *job = data;
    const int64_t first = task * TILES_IN_TASK, *tiles = job->tiles;
    int64_t at[] = {first % tiles[0], first / tiles[0] % tiles[1], first / tiles[0] / tiles[1]};
    for (int i = 0; i < TILES_IN_TASK && at[2] < tiles[2]; i++) {
        sample_tile(job, at, mixer);
        for (int axis = 0; ++at[axis] == tiles[axis] && axis < 2; axis++)
            at[axis] = 0;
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
    lay_tiles(&job);
    const int64_t tiles = job.tiles[0] * job.tiles[1] * job.tiles[2];
    return tc_mix_in_parallel(context, hobject, "sampling", (tiles - 1) / TILES_IN_TASK + 1,
                              sample_tiles, &job);
}
