/* Material volumes and mass. Each cell of a grid is estimated twice, and the difference gives the
 * variance; the grid is refined until that is small enough. Most variance comes from the boundary,
 * and most cost from the composition, so an estimate tests a scattered point in each eighth of its
 * cell but reads the composition at only one of those that are inside. */
#include "core/abi.h"
#include "core/unit.h"
#include "graded/hobject.h"

enum { FIRST_SAMPLES = 1 << 16, CELLS_IN_BATCH = TC_BATCH / 2, MAX_TASKS = 1 << 13 };

static const topocad_measure_options defaults = {sizeof defaults, 1e-3, 0};

void topocad_measure_options_init(topocad_measure_options *options, uint64_t size)
{
    tc_struct_init(options, size, &defaults, sizeof defaults);
}

/* Of one material. */
typedef struct {
    double volume, variance;
    tc_vec moment;
} tally;

typedef struct {
    const topocad_hobject *hobject;
    topocad_voxels grid;
    int64_t cells, cells_in_task;
    tally *tallies; /* for each task and material */
} integrator;

/* Two estimates for each of a run of cells. */
typedef struct {
    tc_batch points;          /* where the composition is read */
    uint8_t counts[TC_BATCH]; /* of the eighths that are inside */
} estimates;

static void list_corners(const topocad_voxels *v, int64_t first, int count, tc_batch *corners)
{
    int64_t x = first % v->shape[0], y = first / v->shape[0] % v->shape[1],
            z = first / v->shape[0] / v->shape[1];
    corners->count = 0;
    for (int i = 0; i < 2 * count; i++) {
        tc_batch_add(corners, tc_xyz(v->origin[0] + (double)x * v->spacing[0],
                                     v->origin[1] + (double)y * v->spacing[1],
                                     v->origin[2] + (double)z * v->spacing[2]));
        if (i % 2 && ++x == v->shape[0]) {
            x = 0;
            y = (y + 1) % v->shape[1];
            z += y == 0;
        }
    }
}

/* Keeps each point that is inside with the chance that leaves all of them equally likely. */
static void estimate(const integrator *job, int64_t first, int count, estimates *e)
{
    const double *h = job->grid.spacing;
    tc_batch corners, probes;
    bool is_inside[TC_BATCH];
    list_corners(&job->grid, first, count, &corners);
    *e = (estimates){.points = corners};
    probes.count = corners.count;
    for (int eighth = 0; eighth < 8; eighth++) {
        const uint64_t seed = (uint64_t)(first * 8 + eighth) * 2 * TC_BATCH;
        for (int i = 0; i < corners.count; i++) {
            const tc_vec s = tc_scatter(seed + (uint64_t)i);
            probes.x[i] = corners.x[i] + ((eighth & 1) + s.x) * (h[0] / 2);
            probes.y[i] = corners.y[i] + ((eighth >> 1 & 1) + s.y) * (h[1] / 2);
            probes.z[i] = corners.z[i] + ((eighth >> 2) + s.z) * (h[2] / 2);
        }
        tc_shape_contains(job->hobject->shape, &probes, is_inside);
        for (int i = 0; i < corners.count; i++)
            if (is_inside[i] && tc_scatter(seed + TC_BATCH + (uint64_t)i).x * ++e->counts[i] < 1) {
                e->points.x[i] = probes.x[i];
                e->points.y[i] = probes.y[i];
                e->points.z[i] = probes.z[i];
            }
    }
}

static void add_estimates(const estimates *e, const double *fractions, tally *sum)
{
    for (int i = 0; i < e->points.count; i += 2) {
        double shares[2];
        for (int j = 0; j < 2; j++) {
            shares[j] = e->counts[i + j] ? *fractions++ * e->counts[i + j] / 8 : 0;
            sum->volume += shares[j];
            sum->moment = tc_add_scaled(sum->moment, tc_batch_point(&e->points, i + j), shares[j]);
        }
        sum->variance += (shares[0] - shares[1]) * (shares[0] - shares[1]);
    }
}

static void integrate_cells(void *data, int64_t task, tc_mixer *mixer)
{
    const integrator *job = data;
    const int n = job->hobject->palette->count;
    const int64_t end = tc_min(job->cells, (task + 1) * job->cells_in_task);
    for (int64_t first = task * job->cells_in_task; first < end; first += CELLS_IN_BATCH) {
        estimates e;
        tc_batch inside = {0};
        estimate(job, first, (int)tc_min(CELLS_IN_BATCH, end - first), &e);
        for (int i = 0; i < e.points.count; i++)
            if (e.counts[i])
                tc_batch_add(&inside, tc_batch_point(&e.points, i));
        tc_hobject_mix(job->hobject, &inside, TC_INSIDE, NULL, mixer);
        for (int m = 0; inside.count > 0 && m < n; m++)
            add_estimates(&e, mixer->totals[m], &job->tallies[task * n + m]);
    }
}

static topocad_status integrate_part(topocad_context *ctx, const topocad_hobject *part,
                                     double samples, tally *tallies, int64_t *used)
{
    TC_SCRATCH(scratch, ctx);
    const tc_box box = part->shape->box;
    const double h = tc_spacing_for(box, samples / 2);
    const int n = part->palette->count;
    integrator job = {.hobject = part, .cells = 1};
    double weight = 0.5;
    for (int axis = 0; axis < 3; axis++) {
        const double extent = box.high.at[axis] - box.low.at[axis];
        job.cells *= job.grid.shape[axis] = tc_max(1, (int64_t)(extent / h));
        weight *= job.grid.spacing[axis] = extent / (double)job.grid.shape[axis];
        job.grid.origin[axis] = box.low.at[axis];
    }
    job.cells_in_task = 8 * TC_BATCH * (job.cells / (8 * TC_BATCH * MAX_TASKS) + 1);
    const int64_t tasks = (job.cells - 1) / job.cells_in_task + 1;
    TC_NEW(scratch, job.tallies, tasks * n);
    TC_TRY(tc_mix_in_parallel(ctx, part, "measuring", tasks, integrate_cells, &job));
    for (int64_t i = 0; i < tasks * n; i++) {
        tally *sum = &tallies[i % n];
        sum->volume += weight * job.tallies[i].volume;
        sum->variance += weight * weight * job.tallies[i].variance;
        sum->moment = tc_add_scaled(sum->moment, job.tallies[i].moment, weight);
    }
    *used += 2 * job.cells;
    return TOPOCAD_OK;
}

static double room_of(const topocad_hobject *part)
{
    const tc_vec e = tc_sub(part->shape->box.high, part->shape->box.low);
    return tc_box_has_room(part->shape->box) ? e.x * e.y * e.z : 0;
}

/* A join's parts are disjoint, so each can be sampled in its own box. */
static topocad_status integrate(topocad_context *ctx, const topocad_hobject *h, double samples,
                                tally *tallies, int64_t *used)
{
    const bool is_join = h->definition.kind == TOPOCAD_HOBJECT_JOIN;
    const topocad_hobject *const *parts = is_join ? h->parts : &h;
    const int64_t count = is_join ? h->definition.operand_count : 1;
    double room = 0;
    *used = 0;
    memset(tallies, 0, TC_MAX_MATERIALS * sizeof *tallies);
    for (int64_t i = 0; i < count; i++)
        room += room_of(parts[i]);
    for (int64_t i = 0; i < count; i++) {
        const double share = 0.8 * room_of(parts[i]) / room + 0.2 / (double)count;
        if (room_of(parts[i]) > 0)
            TC_TRY(integrate_part(ctx, parts[i], tc_greatest(2, share * samples), tallies, used));
    }
    return TOPOCAD_OK;
}

static void summarise(const topocad_hobject *h, const tally *tallies, topocad_measure_report *r)
{
    const double metres = tc_unit_millimetres(h->shape->definition.unit) / 1000;
    tc_vec moment = {{0}}, mass_moment = {{0}};
    double mass = 0;
    r->volume = r->error = 0;
    for (int m = 0; m < h->palette->count; m++) {
        const double density =
            tallies[m].volume > 0 ? h->palette->properties[m][TOPOCAD_PROPERTY_DENSITY] : 0;
        r->volume += tallies[m].volume;
        mass += density * tallies[m].volume;
        moment = tc_add(moment, tallies[m].moment);
        mass_moment = tc_add_scaled(mass_moment, tallies[m].moment, density);
    }
    for (int m = 0; r->volume > 0 && m < h->palette->count; m++)
        r->error = tc_greatest(r->error, 3 * sqrt(tallies[m].variance) /
                                             tc_greatest(tallies[m].volume, r->volume / 100));
    r->mass = mass * metres * metres * metres;
    for (int axis = 0; axis < 3; axis++) {
        r->centroid[axis] = moment.at[axis] / r->volume;
        r->centre_of_mass[axis] = mass_moment.at[axis] / mass;
    }
}

topocad_status topocad_hobject_measure(topocad_context *context, const topocad_hobject *hobject,
                                       const topocad_measure_options *options, int64_t capacity,
                                       double *volumes, topocad_measure_report *report)
{
    TC_REQUIRE(context, hobject && volumes);
    topocad_measure_options o = defaults;
    topocad_measure_report found = {0};
    tally tallies[TC_MAX_MATERIALS];
    TC_LOAD(context, o, options);
    if (o.max_samples == 0)
        o.max_samples = tc_shape_has_facets(hobject->shape) ? 1 << 22 : 1 << 25;
    TC_REQUIRE(context, o.max_samples >= 1000 && o.max_samples <= (int64_t)1 << 40);
    if (!(o.tolerance > 0))
        return TC_FAIL(context, ARGUMENT, "the tolerance is %g; it must be above 0", o.tolerance);
    TC_TRY(tc_check_capacity(context, capacity, hobject->palette->count));
    const double most = (double)o.max_samples;
    for (double samples = tc_least(FIRST_SAMPLES, most);;) {
        TC_TRY(integrate(context, hobject, samples, tallies, &found.samples));
        summarise(hobject, tallies, &found);
        const bool may_be_missed = found.volume == 0 && samples < 32 * FIRST_SAMPLES;
        if ((found.error <= o.tolerance && !may_be_missed) || samples == most)
            break;
        /* Across a boundary, the error falls as the count to the power of 2/3. */
        const double growth = may_be_missed ? 32 : 1.25 * pow(found.error / o.tolerance, 1.5);
        samples = tc_least(samples * growth, most);
    }
    if (found.error > o.tolerance)
        tc_warn(context, "after %.3g samples, the volumes are known only to %.2g%%",
                (double)found.samples, 100 * found.error);
    for (int m = 0; m < hobject->palette->count; m++)
        volumes[m] = tallies[m].volume;
    TC_STORE(context, report, found);
    return TOPOCAD_OK;
}
