/* Sampling an object on a grid, block by block. A block is halved until it is all outside, all of
 * one material, or a tile, whose voxels are mixed as one batch. */
#include "core/abi.h"
#include "core/context.h"
#include "graded/hobject.h"

enum {
    TASK_WIDTH = 256,
    VOXELS_IN_TASK = TASK_WIDTH * TC_BATCH,
    RUN = 8
}; /* floats are stored in runs along x */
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
    int sides[3];             /* of a tile */
    int64_t places[TC_BATCH]; /* of its voxels in the grid, from its first */
    int block_sides[3];       /* of a task */
    int64_t blocks[3];        /* along each axis */
} grid_job;

/* As near to a cube of so many voxels as the grid allows, once it is `least_width` along x. */
static void choose_sides(const topocad_voxels *v, int voxels, int least_width, int sides[3])
{
    sides[0] = sides[1] = sides[2] = 1;
    for (int size = 1; size < voxels; size *= 2) {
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

/* Facets are found by rays along x, which rows share. Long rows also suit the memory. */
static void lay_tiles(grid_job *job)
{
    const topocad_voxels *v = &job->voxels;
    const int *sides = job->sides;
    choose_sides(v, TC_BATCH, tc_shape_has_facets(job->hobject->shape) ? TC_BATCH : RUN,
                 job->sides);
    choose_sides(v, VOXELS_IN_TASK, TASK_WIDTH, job->block_sides);
    for (int i = 0; i < sides[0] * sides[1] * sides[2]; i++) {
        const int at[] = {i % sides[0], i / sides[0] % sides[1], i / sides[0] / sides[1]};
        tc_vec offset;
        for (int axis = 0; axis < 3; axis++)
            offset.at[axis] = (at[axis] - (sides[axis] - 1) / 2.0) * v->spacing[axis];
        tc_batch_add(&job->offsets, offset);
        job->places[i] = (at[2] * v->shape[1] + at[1]) * v->shape[0] + at[0];
    }
    for (int axis = 0; axis < 3; axis++)
        job->blocks[axis] = (v->shape[axis] - 1) / job->block_sides[axis] + 1;
}

/* Whole tiles, some of whose voxels may lie beyond the grid. */
typedef struct {
    int64_t start[3];
    int sides[3];
} block;

static tc_ball ball_round(const grid_job *job, const block *b)
{
    const topocad_voxels *v = &job->voxels;
    tc_vec centre, half;
    for (int axis = 0; axis < 3; axis++) {
        centre.at[axis] =
            v->origin[axis] + ((double)b->start[axis] + b->sides[axis] / 2.0) * v->spacing[axis];
        half.at[axis] = (b->sides[axis] - 1) / 2.0 * v->spacing[axis];
    }
    return (tc_ball){centre, tc_length(half)};
}

/* How many of a block's voxels along an axis lie in the grid. */
static int room_in(const grid_job *job, const block *b, int axis)
{
    return (int)tc_min(b->sides[axis], job->voxels.shape[axis] - b->start[axis]);
}

static float *first_of(const grid_job *job, const block *b, int material)
{
    const int64_t *shape = job->voxels.shape;
    return job->fractions + material * job->count +
           (b->start[2] * shape[1] + b->start[1]) * shape[0] + b->start[0];
}

static void store(const grid_job *job, const block *tile, const double *values, float *restrict to)
{
    const int *sides = tile->sides,
              room[] = {room_in(job, tile, 0), room_in(job, tile, 1), room_in(job, tile, 2)};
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

TC_VECTORISED static void fill(const grid_job *job, const block *b, float value, float *to)
{
    const int64_t *shape = job->voxels.shape;
    const int room[] = {room_in(job, b, 0), room_in(job, b, 1), room_in(job, b, 2)};
    for (int z = 0; z < room[2]; z++)
        for (int y = 0; y < room[1]; y++)
            for (int x = 0; x < room[0]; x++)
                to[(z * shape[1] + y) * shape[0] + x] = value;
}

TC_VECTORISED static void sample_tile(const grid_job *job, const block *tile, tc_ball ball,
                                      tc_standing standing, tc_mixer *mixer)
{
    tc_batch batch;
    const int count = batch.count = job->offsets.count;
    for (int i = 0; i < count; i++) {
        batch.x[i] = ball.centre.x + job->offsets.x[i];
        batch.y[i] = ball.centre.y + job->offsets.y[i];
        batch.z[i] = ball.centre.z + job->offsets.z[i];
    }
    tc_hobject_mix(job->hobject, &batch, standing, &(tc_whereabouts){.ball = ball}, mixer);
    for (int m = 0; m < job->hobject->palette->count; m++)
        store(job, tile, mixer->totals[m], first_of(job, tile, m));
}

static void sample_uniform(const grid_job *job, const block *b, tc_ball ball, tc_mixer *mixer)
{
    tc_batch centre;
    centre.count = 0;
    tc_batch_add(&centre, ball.centre);
    tc_hobject_mix(job->hobject, &centre, TC_INSIDE, &(tc_whereabouts){.ball = ball}, mixer);
    for (int m = 0; m < job->hobject->palette->count; m++)
        if (mixer->totals[m][0] != 0)
            fill(job, b, (float)mixer->totals[m][0], first_of(job, b, m));
}

/* The longest side that has more than one tile, or -1. x comes last, to keep rows together. */
static int axis_to_halve(const grid_job *job, const block *b)
{
    double longest = 0;
    int best = -1;
    for (int axis = 0; axis < 3; axis++) {
        const double length = b->sides[axis] * fabs(job->voxels.spacing[axis]);
        if (b->sides[axis] > job->sides[axis] && length >= longest)
            longest = length, best = axis;
    }
    return best;
}

/* `side` is that of a larger block round this one, as tc_shape_side() gives it. */
static void sample_block(const grid_job *job, block b, int side, tc_mixer *mixer)
{
    const tc_ball ball = ball_round(job, &b);
    const int axis = axis_to_halve(job, &b);
    side = side ? side : tc_shape_side(job->hobject->shape, &ball);
    if (side < 0)
        return;
    if (side > 0 && tc_hobject_is_uniform(job->hobject, ball)) {
        sample_uniform(job, &b, ball, mixer);
    } else if (axis < 0) {
        sample_tile(job, &b, ball, side ? TC_INSIDE : TC_UNKNOWN, mixer);
    } else {
        b.sides[axis] /= 2;
        sample_block(job, b, side, mixer);
        b.start[axis] += b.sides[axis];
        if (b.start[axis] < job->voxels.shape[axis])
            sample_block(job, b, side, mixer);
    }
}

static void sample_task(void *data, int64_t task, tc_mixer *mixer)
{
    const grid_job *job = data;
    block b;
    for (int axis = 0; axis < 3; task /= job->blocks[axis++]) {
        b.sides[axis] = job->block_sides[axis];
        b.start[axis] = task % job->blocks[axis] * b.sides[axis];
    }
    /* Besides emptying the outside, this brings the block into the cache in long runs. */
    for (int m = 0; m < job->hobject->palette->count; m++)
        fill(job, &b, 0, first_of(job, &b, m));
    sample_block(job, b, 0, mixer);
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
    return tc_mix_in_parallel(context, hobject, "sampling",
                              job.blocks[0] * job.blocks[1] * job.blocks[2], sample_task, &job);
}
