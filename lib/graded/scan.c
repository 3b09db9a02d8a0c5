#include "graded/scan.h"

#include "unstructured/cells.h"

enum { MIN_RESAMPLED = 1 << 12, MAX_RESAMPLED = 1 << 24 };

typedef struct {
    tc_bvh bvh;
    tc_box *centres;
    float *cell_values, *values;
    int64_t shape[3];
    topocad_grid_options grid;
} resampler;

static double squared_distance(const void *centres, int32_t cell, tc_vec point)
{
    const tc_vec gap = tc_sub(((const tc_box *)centres)[cell].low, point);
    return tc_dot(gap, gap);
}

static void resample_row(void *job, int64_t row, int worker)
{
    (void)worker;
    const resampler *r = job;
    for (int64_t k = 0; k < r->shape[2]; k++) {
        const int64_t indices[] = {row / r->shape[1], row % r->shape[1], k};
        double best = INFINITY;
        tc_vec at;
        for (int axis = 0; axis < 3; axis++)
            at.at[axis] =
                r->grid.origin[axis] + ((double)indices[axis] + 0.5) * r->grid.spacing[axis];
        r->values[row * r->shape[2] + k] =
            r->cell_values[tc_bvh_nearest(&r->bvh, at, squared_distance, r->centres, &best)];
    }
}

static void lay_grid(const tc_space *space, resampler *r)
{
    const tc_vec extents = tc_sub(space->box.high, space->box.low);
    const double room = extents.x * extents.y * (space->dimension == 3 ? extents.z : 1),
                 spacing = tc_clamp(space->cell_size / 2,
                                    pow(room / MAX_RESAMPLED, 1.0 / space->dimension),
                                    pow(room / MIN_RESAMPLED, 1.0 / space->dimension));
    for (int axis = 0; axis < 3; axis++) {
        r->shape[axis] = tc_max(1, (int64_t)tc_least(extents.at[axis] / spacing, MAX_RESAMPLED));
        r->grid.origin[axis] = space->box.low.at[axis];
        r->grid.spacing[axis] = extents.at[axis] / (double)r->shape[axis];
    }
    r->grid.axes = space->dimension == 3 ? "x,y,z" : "x,y";
}

/* Each voxel, of half a typical cell, takes the value of the cell whose centre is nearest. */
static topocad_status resample(tc_arena *arena, const topocad_field **field)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_cells *cells = (*field)->cells;
    topocad_field *made = NULL;
    topocad_array array;
    resampler r = {0};
    topocad_grid_options_init(&r.grid, sizeof r.grid);
    r.grid.unit = (*field)->unit;
    lay_grid(&cells->space, &r);
    TC_NEW(scratch, r.centres, cells->count);
    TC_NEW_RAW(scratch, r.cell_values, cells->count);
    TC_NEW_RAW(scratch, r.values, r.shape[0] * r.shape[1] * r.shape[2]);
    for (int64_t i = 0; i < cells->count; i++) {
        const tc_cell cell = tc_cell_at(cells, i);
        for (int corner = 0; corner < cell.count; corner++)
            r.centres[i].high = r.centres[i].low = tc_add_scaled(
                r.centres[i].low, cells->points[cell.nodes[corner]], 1.0 / cell.count);
        r.cell_values[i] = (float)tc_cell_value(*field, (*field)->values.data, i);
    }
    TC_TRY(tc_bvh_build(scratch, r.centres, cells->count, &r.bvh));
    tc_parallel_for(arena->ctx, r.shape[0] * r.shape[1], resample_row, &r);
    topocad_array_init(&array, sizeof array, r.values, TOPOCAD_TYPE_FLOAT32, cells->space.dimension,
                       r.shape);
    TC_TRY(topocad_field_create_grid(arena->ctx, &array, &r.grid, &made));
    *field = made;
    return tc_adopt(arena, made);
}

topocad_status tc_scan_create(tc_arena *arena, const topocad_field *field, tc_scan *scan)
{
    topocad_field_info info = {.size = sizeof info};
    TC_TRY(tc_is_grid(field->space) ? tc_hold(arena, field) : resample(arena, &field));
    TC_TRY(topocad_field_get_info(arena->ctx, field, &info)); /* which refuses NaN */
    *scan = (tc_scan){.field = field, .values = tc_field_packed(field), .counts = {1, 1, 1}};
    const bool is_on_nodes = info.location == TOPOCAD_LOCATION_NODES;
    for (int axis = 0; axis < info.dimension; axis++) {
        scan->counts[axis] = info.shape[axis] + is_on_nodes;
        scan->first.at[axis] = info.low[axis] + (is_on_nodes ? 0 : info.spacing[axis] / 2);
        scan->steps.at[axis] = 1 / info.spacing[axis];
    }
    return scan->values ? TOPOCAD_OK : tc_field_pack(arena, field, &scan->values);
}

static double between(double a, double b, double share) { return a + share * (b - a); }

void tc_scan_read(const tc_scan *scan, const tc_batch *batch, double *values)
{
    const int64_t strides[] = {scan->counts[1] * scan->counts[2], scan->counts[2], 1};
    for (int i = 0; i < batch->count; i++) {
        const tc_vec offset = tc_sub(tc_batch_point(batch, i), scan->first);
        const float *v = scan->values;
        double t[3];
        int64_t next[3];
        for (int axis = 0; axis < 3; axis++) {
            const double at =
                tc_clamp(offset.at[axis] * scan->steps.at[axis], 0, (double)scan->counts[axis] - 1);
            t[axis] = at - (double)(int64_t)at;
            next[axis] = t[axis] > 0 ? strides[axis] : 0;
            v += (int64_t)at * strides[axis];
        }
        double faces[2];
        for (int side = 0; side < 2; side++) {
            const float *w = v + side * next[0];
            faces[side] = between(between(w[0], w[next[2]], t[2]),
                                  between(w[next[1]], w[next[1] + next[2]], t[2]), t[1]);
        }
        values[i] = between(faces[0], faces[1], t[0]);
    }
}
