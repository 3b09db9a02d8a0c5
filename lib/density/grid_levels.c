/* A grid's node densities, range and mean, in one pass. */
#include "density/levels.h"

#include <string.h>

/* Floats ordered as integers. Compilers vectorise their minima, and NaN lands beyond infinity. */
static int32_t to_key(float value)
{
    int32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits < 0 ? bits ^ INT32_MAX : bits;
}

static float from_key(int32_t key)
{
    float value = 0;
    key = key < 0 ? key ^ INT32_MAX : key;
    memcpy(&value, &key, sizeof value);
    return value;
}

typedef struct {
    int32_t low, high;
    double sum;
} tally;

static const tally empty_tally = {INT32_MAX, INT32_MIN, 0};

static tally join(tally a, tally b)
{
    return (tally){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high, a.sum + b.sum};
}

static inline tally range_of(const float *values, int64_t count)
{
    int32_t low = INT32_MAX, high = INT32_MIN;
    for (int64_t i = 0; i < count; i++) {
        int32_t key = to_key(values[i]);
        low = key < low ? key : low;
        high = key > high ? key : high;
    }
    return (tally){low, high, 0};
}

/* Sums in fixed lanes, so that the result does not depend on the width of the processor's. */
static inline double sum_of(const float *values, int64_t count)
{
    double lanes[16] = {0}, sum = 0;
    int64_t i = 0;
    for (; i + 16 <= count; i += 16)
        for (int lane = 0; lane < 16; lane++)
            lanes[lane] += values[i + lane];
    for (; i < count; i++)
        sum += values[i];
    for (int lane = 0; lane < 16; lane++)
        sum += lanes[lane];
    return sum;
}

/* Tasks take rows by the 64, so that no two share a word. */
enum { ROWS_PER_TASK = 64, BUFFERS = 5 };

typedef struct {
    const topocad_field *field;
    tc_levels *levels;
    float *averages;
    float *buffers; /* BUFFERS rows for each worker */
    tally *tallies; /* one for each task */
} levels_job;

/* The cells of one row: their tally, and which are dense. */
static inline tally read_cells(const levels_job *job, int64_t first, const float *values,
                               float *buffer)
{
    const tc_grid *grid = job->field->grid;
    int64_t count = grid->cells[2];
    for (int64_t k = 0; k < count; k += 64)
        tc_bits_add(job->levels->dense, first + k, tc_bits_above(values + k, count - k, 0.5F));
    if (grid->kept) {
        count = 0;
        for (int64_t k = 0; k < grid->cells[2]; k++)
            if (tc_bit(grid->open, first + k))
                buffer[count++] = values[k];
        values = buffer;
    }
    tally found = range_of(values, count);
    found.sum = sum_of(values, count);
    return found;
}

/* Repeating the cells at the border gives the same mean as leaving out the missing ones. */
static inline tally average_row(const levels_job *job, int64_t row, float *buffers)
{
    const tc_grid *grid = job->field->grid;
    const int64_t i = row / grid->nodes[1], j = row % grid->nodes[1], count = grid->cells[2];
    const float *rows[4];
    for (int side = 0; side < 4; side++)
        rows[side] = tc_field_row(job->field, tc_min(tc_max(i - side / 2, 0), grid->cells[0] - 1),
                                  tc_min(tc_max(j - side % 2, 0), grid->cells[1] - 1),
                                  buffers + side * count);
    float *restrict sums = buffers + 4 * count, *restrict nodes = job->averages + row * (count + 1);
    for (int64_t k = 0; k < count; k++)
        sums[k] = 0.125F * ((rows[0][k] + rows[1][k]) + (rows[2][k] + rows[3][k]));
    nodes[0] = 2 * sums[0];
    for (int64_t k = 1; k < count; k++)
        nodes[k] = sums[k - 1] + sums[k];
    nodes[count] = 2 * sums[count - 1];
    bool has_cells = i < grid->cells[0] && j < grid->cells[1];
    return has_cells ? read_cells(job, row * (count + 1), rows[0], sums) : empty_tally;
}

/* Densities under a mask must not leak across its border. */
static void average_open_cells(const levels_job *job, int64_t word)
{
    const tc_grid *grid = job->field->grid;
    tc_word nodes = ~grid->inner[word] & tc_low_bits(grid->space.node_count - 64 * word);
    while (nodes) {
        int64_t node = 64 * word + tc_take_bit(&nodes);
        tc_word around = tc_cells_around(grid, grid->open, node);
        double sum = 0, count = tc_bit_count(around);
        while (around)
            sum += tc_field_value(job->field, node - grid->corner[tc_take_bit(&around)]);
        job->averages[node] = count > 0 ? (float)(sum / count) : 0;
    }
}

TC_VECTORISED static void read_rows(void *data, int64_t task, int worker)
{
    const levels_job *job = data;
    const tc_grid *grid = job->field->grid;
    const int64_t first = task * ROWS_PER_TASK;
    const int64_t end = tc_min(first + ROWS_PER_TASK, grid->nodes[0] * grid->nodes[1]);
    const int64_t first_node = first * grid->nodes[2], end_node = end * grid->nodes[2];
    tally total = empty_tally;
    for (int64_t row = first; job->averages && row < end; row++)
        total =
            join(total, average_row(job, row, job->buffers + BUFFERS * grid->cells[2] * worker));
    for (int64_t node = first_node; node < end_node; node += 64) {
        if (job->averages && grid->kept)
            average_open_cells(job, node / 64);
        const float *values = job->levels->at + node;
        tally range =
            end_node - node >= 64 ? range_of(values, 64) : range_of(values, end_node - node);
        job->levels->extents[node / 64] = (tc_extent){from_key(range.low), from_key(range.high)};
        if (!job->averages)
            total = join(total, range);
    }
    job->tallies[task] = total;
}

static topocad_status refuse_non_finite(topocad_context *ctx, const topocad_field *field)
{
    const tc_grid *grid = field->grid;
    bool has_cells = field->location == TOPOCAD_LOCATION_CELLS;
    int64_t node = 0;
    while ((has_cells && !tc_bit(grid->open, node)) || isfinite(tc_field_value(field, node)))
        node++;
    return tc_refuse_value(ctx, tc_field_value(field, node), has_cells ? "cell" : "node",
                           tc_node_point(grid, node));
}

static topocad_status allocate(tc_arena *scratch, levels_job *job)
{
    const topocad_field *field = job->field;
    tc_levels *levels = job->levels;
    tc_arena *arena = &levels->object.arena;
    TC_NEW_RAW(arena, levels->extents, field->grid->space.words);
    if (field->location == TOPOCAD_LOCATION_NODES) {
        levels->at = tc_field_packed(field);
        return levels->at ? tc_hold(arena, field) : tc_field_pack(arena, field, &levels->at);
    }
    TC_NEW_RAW(scratch, job->buffers,
               BUFFERS * field->grid->cells[2] * tc_worker_count(arena->ctx));
    TC_NEW_RAW(arena, job->averages, field->grid->space.node_count);
    levels->at = job->averages;
    return tc_plane_create(arena, &field->grid->space, NULL, &levels->dense);
}

/* The trapezoid rule: a node stands for an eighth of each open cell round it. */
TC_VECTORISED static double integrate_nodes(const tc_levels *levels)
{
    const tc_grid *grid = levels->grid;
    double sum = 0;
    for (int64_t word = 0; word < grid->space.words; word++) {
        tc_eight open = tc_gather(grid, grid->open, word, -1);
        if (!~open.all)
            sum += sum_of(levels->at + 64 * word, 64);
        for (tc_word nodes = ~open.all ? open.any : 0; nodes;) {
            int place = tc_take_bit(&nodes);
            int64_t node = 64 * word + place;
            int cells =
                open.all >> place & 1 ? 8 : tc_bit_count(tc_cells_around(grid, grid->open, node));
            sum += levels->at[node] * (cells / 8.0);
        }
    }
    return sum;
}

static double mean_of(const tc_grid *grid, double sum)
{
    return (sum + (double)grid->kept_count) * tc_cell_volume(grid) / grid->space.volume;
}

double tc_levels_mean(const tc_levels *levels)
{
    return isnan(levels->mean) ? mean_of(levels->grid, integrate_nodes(levels)) : levels->mean;
}

topocad_status tc_grid_average(const topocad_field *field, tc_levels *levels)
{
    TC_SCRATCH(scratch, levels->object.arena.ctx);
    const tc_grid *grid = field->grid;
    const int64_t tasks = (grid->nodes[0] * grid->nodes[1] + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    levels_job job = {.field = field, .levels = levels};
    TC_NEW_RAW(scratch, job.tallies, tasks);
    TC_TRY(allocate(scratch, &job));
    tc_parallel_for(scratch->ctx, tasks, read_rows, &job);
    tally total = empty_tally;
    for (int64_t task = 0; task < tasks; task++)
        total = join(total, job.tallies[task]);
    if (total.low > total.high) /* the masks cover everything */
        total = (tally){0};
    levels->low = from_key(total.low);
    levels->high = from_key(total.high);
    if (!isfinite(levels->low) || !isfinite(levels->high))
        return refuse_non_finite(scratch->ctx, field);
    levels->mean = levels->dense ? mean_of(grid, total.sum) : NAN;
    return TOPOCAD_OK;
}
