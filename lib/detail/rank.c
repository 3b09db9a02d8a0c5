/* The level T0, each entity's mean distance from it, and their ranking. The filtered values are
 * smooth, so the nearest point of the level is found by walking, and no contour is needed. */
#include "core/containers.h"
#include "core/context.h"
#include "detail/raster.h"

/* Linear between samples, less the level. `slope` may be NULL. */
static double value_at(const topocad_raster *r, tc_vec point, tc_vec *slope)
{
    const int64_t strides[] = {1, r->shape[0], r->dimension == 3 ? r->shape[0] * r->shape[1] : 0};
    const float *at = r->values;
    tc_vec t = {{0}};
    for (int axis = 0; axis < (r->dimension == 3 ? 3 : 2); axis++) {
        const double place = tc_clamp(point.at[axis], 0, (double)r->shape[axis] - 1.001);
        at += (int64_t)place * strides[axis];
        t.at[axis] = place - (double)(int64_t)place;
    }
    double layers[2], along_x[2], along_y[2];
    for (int z = 0; z < 2; z++, at += strides[2]) {
        const double low_rise = at[1] - at[0], high_rise = at[strides[1] + 1] - at[strides[1]],
                     low = at[0] + t.x * low_rise;
        along_x[z] = low_rise + t.y * (high_rise - low_rise);
        along_y[z] = at[strides[1]] + t.x * high_rise - low;
        layers[z] = low + t.y * along_y[z];
    }
    if (slope)
        *slope = tc_xyz(along_x[0] + t.z * (along_x[1] - along_x[0]),
                        along_y[0] + t.z * (along_y[1] - along_y[0]), layers[1] - layers[0]);
    return layers[0] + t.z * (layers[1] - layers[0]) - r->level;
}

/* From `start`, steps to the foot of `point` on each tangent plane of the level in turn. Infinity
 * if that leads nowhere. */
static double walk_to_level(const topocad_raster *r, tc_vec point, tc_vec start)
{
    enum { MAX_STEPS = 6 };
    double best = INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
        tc_vec slope;
        const double value = value_at(r, start, &slope), steepness = tc_length(slope);
        if (!(fabs(value) * r->cutoff < 0.25 * steepness))
            break;
        const tc_vec on_level = tc_add_scaled(start, slope, -value / (steepness * steepness));
        const tc_vec foot = tc_add_scaled(
            point, slope, tc_dot(tc_sub(on_level, point), slope) / (steepness * steepness));
        if (fabs(value) * r->cutoff < 0.02 * steepness) {
            best = tc_least(best, tc_distance(point, on_level));
            if (tc_distance(foot, on_level) * r->cutoff < 0.02)
                break;
        }
        start = tc_lerp(on_level, foot, 0.5);
    }
    return best;
}

/* Where the filter has left nothing near, rays in all directions look for the other side. */
static double search_for_level(const topocad_raster *r, tc_vec point, double reach)
{
    const double stride = 0.125 / r->cutoff;
    const bool is_inside = value_at(r, point, NULL) > 0;
    for (int step = 1; step * stride <= reach + stride / 2; step++) {
        double best = INFINITY;
        for (int i = 0; i < (r->dimension == 2 ? 9 : 27); i++) {
            const int ways[] = {i % 3 - 1, i / 3 % 3 - 1, (i / 9 + 1) % 3 - 1};
            const tc_vec way = tc_unit(tc_xyz(ways[0], ways[1], ways[2])),
                         there = tc_add_scaled(point, way, step * stride);
            const double beyond = value_at(r, there, NULL);
            if ((beyond > 0) == is_inside)
                continue;
            const double before = value_at(r, tc_add_scaled(there, way, -stride), NULL),
                         distance = (step - beyond / (beyond - before)) * stride;
            best = tc_least(
                best,
                tc_least(distance, walk_to_level(r, point, tc_add_scaled(point, way, distance))));
        }
        if (best < INFINITY)
            return tc_least(best, reach);
    }
    return reach;
}

enum { PROBES_PER_TASK = 256 };

typedef struct {
    const topocad_raster *raster;
    float *distances;
} probe_job;

static tc_vec place_of(const tc_probe *probe)
{
    return tc_xyz(probe->at[0], probe->at[1], probe->at[2]);
}

static void measure_probes(void *data, int64_t task, int worker)
{
    (void)worker;
    const probe_job *job = data;
    const topocad_raster *r = job->raster;
    for (int64_t i = task * PROBES_PER_TASK;
         i < tc_min(r->probes.count, (task + 1) * PROBES_PER_TASK); i++) {
        const tc_vec point = place_of(&r->probes.at[i]);
        const double walked = walk_to_level(r, point, point);
        job->distances[i] =
            (float)(walked * r->cutoff < 0.25
                        ? walked
                        : search_for_level(r, point, tc_least(walked, 1 / r->cutoff)));
    }
}

/* The paper wants the level that lies nearest to the boundary, and takes the mean value there for
 * it. Many vanished holes drag a mean away from all that remains, but not a median. */
static double find_level(const topocad_raster *r)
{
    enum { BINS = 1024 };
    const double low = -1.5, width = 3.0 / BINS;
    double histogram[BINS] = {0}, sum = 0, total = 0;
    TC_EACH (const tc_probe, probe, r->probes) {
        const double value = value_at(r, place_of(probe), NULL);
        histogram[(int)tc_clamp((value - low) / width, 0, BINS - 1)] += probe->weight;
        sum += probe->weight * value;
        total += probe->weight;
    }
    if (r->follows_paper || !(total > 0))
        return total > 0 ? sum / total : 0;
    int bin = 0;
    double left = total / 2;
    for (; bin + 1 < BINS && histogram[bin] < left; bin++)
        left -= histogram[bin];
    return low + width * (bin + left / histogram[bin]);
}

topocad_status tc_raster_measure(topocad_raster *r)
{
    TC_SCRATCH(scratch, r->object.arena.ctx);
    probe_job job = {.raster = r};
    double *distances = NULL, *weights = NULL;
    TC_NEW_RAW(scratch, job.distances, r->probes.count);
    TC_NEW(scratch, weights, r->entities);
    TC_NEW(&r->object.arena, distances, r->entities);
    r->level = 0;
    r->level = find_level(r);
    TC_EACH (const tc_probe, probe, r->probes)
        weights[probe->entity] += probe->weight;
    TC_TRY(tc_progress(scratch->ctx, "ranking", 0));
    tc_parallel_for(scratch->ctx, (r->probes.count + PROBES_PER_TASK - 1) / PROBES_PER_TASK,
                    measure_probes, &job);
    for (int64_t i = 0; i < r->probes.count; i++)
        if (r->probes.at[i].weight > 0)
            distances[r->probes.at[i].entity] +=
                r->probes.at[i].weight / weights[r->probes.at[i].entity] * job.distances[i];
    r->distances = distances;
    return TOPOCAD_OK;
}

topocad_status tc_raster_rank(tc_arena *arena, const topocad_raster *raster,
                              const topocad_defeature_options *options, int64_t **order,
                              double *limit)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_queue queue = {0};
    /* A feature size itself guards what is large, so less will do. */
    *limit = isnan(options->distance)
                 ? (isnan(options->feature_size) ? TC_PAPERS_DISTANCE : 0.025) / raster->cutoff
                 : options->distance;
    if (!order && isnan(options->remove_fraction))
        return TOPOCAD_OK;
    int64_t *ranked = NULL;
    TC_NEW_RAW(arena, ranked, raster->entities);
    for (int64_t i = 0; i < raster->entities; i++)
        TC_TRY(tc_queue_push(scratch, &queue, -raster->distances[i], i));
    for (int64_t i = 0; i < raster->entities; i++)
        ranked[i] = tc_queue_pop(&queue).item;
    if (!isnan(options->remove_fraction)) {
        const int64_t count = llround(options->remove_fraction * (double)raster->entities);
        *limit = count < raster->entities ? raster->distances[ranked[count]] : -1;
    }
    if (order)
        *order = ranked;
    return TOPOCAD_OK;
}
