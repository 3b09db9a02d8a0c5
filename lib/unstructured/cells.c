#include "unstructured/cells.h"

#include <string.h>

enum { CELLS_PER_TASK = 1 << 14 };

static const struct {
    int8_t faces[6][4]; /* a triangle repeats its last corner */
    int8_t mirrored[8];
} solids[] = {
    [TC_TETRAHEDRON] = {{{0, 2, 1, 1}, {0, 1, 3, 3}, {1, 2, 3, 3}, {2, 0, 3, 3}}, {0, 2, 1, 3}},
    [TC_PYRAMID] = {{{0, 3, 2, 1}, {0, 1, 4, 4}, {1, 2, 4, 4}, {2, 3, 4, 4}, {3, 0, 4, 4}},
                    {0, 3, 2, 1, 4}},
    [TC_WEDGE] = {{{0, 2, 1, 1}, {3, 4, 5, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
                  {0, 2, 1, 3, 5, 4}},
    [TC_HEXAHEDRON] =
        {{{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
         {0, 3, 2, 1, 4, 7, 6, 5}},
};

tc_cell_face tc_face_of(tc_cell cell, int face)
{
    if (cell.shape == TC_POLYGON) {
        const int32_t from = cell.nodes[face], to = cell.nodes[(face + 1) % cell.count];
        return (tc_cell_face){from == to ? 0 : 2, {from, to}};
    }
    tc_cell_face found = {0};
    int32_t ring[4];
    int least = 0;
    for (int i = 0; i < 4; i++) {
        ring[i] = cell.nodes[solids[cell.shape].faces[face][i]];
        least = ring[i] < ring[least] ? i : least;
    }
    for (int i = least; i < least + 4; i++)
        if (i == least || (ring[i & 3] != ring[(i - 1) & 3] && ring[i & 3] != ring[least]))
            found.nodes[found.count++] = ring[i & 3];
    found.count = found.count < 3 ? 0 : found.count;
    return found;
}

double tc_cone_volume(const tc_vec *polygon, int count, tc_vec apex)
{
    if (count == 2)
        return tc_triangle_normal(apex, polygon[0], polygon[1]).z / 2;
    double volume = 0;
    for (int i = 2; i < count; i++)
        volume += tc_dot(tc_sub(polygon[0], apex),
                         tc_triangle_normal(polygon[0], polygon[i - 1], polygon[i]));
    return volume / 6;
}

double tc_cell_value(const topocad_field *field, const float *values, int64_t cell)
{
    if (field->location == TOPOCAD_LOCATION_CELLS)
        return values[cell];
    const tc_cell own = tc_cell_at(field->cells, cell);
    double sum = 0;
    for (int i = 0; i < own.count; i++)
        sum += values[own.nodes[i]];
    return sum / own.count;
}

static double signed_volume(const tc_cells *cells, tc_cell cell)
{
    const tc_vec *p = cells->points, apex = p[cell.nodes[0]];
    if (cell.shape == TC_TETRAHEDRON)
        return tc_cone_volume((tc_vec[]){p[cell.nodes[1]], p[cell.nodes[2]], p[cell.nodes[3]]}, 3,
                              apex);
    double volume = 0;
    for (int f = 0; f < cell.face_count; f++) {
        const tc_cell_face face = tc_face_of(cell, f);
        tc_vec polygon[4];
        for (int i = 0; i < face.count; i++)
            polygon[i] = p[face.nodes[i]];
        volume += tc_cone_volume(polygon, face.count, apex);
    }
    return volume;
}

typedef struct {
    double volume, log_size; /* the latter weighted by volume */
    double shortest;         /* squared distance between a cell's neighbouring corners, if not 0 */
    tc_box box;
} summary;

typedef struct {
    tc_cells *cells;
    summary *summaries; /* of each task */
} measure_job;

static void turn_inside_out(const tc_cells *cells, int64_t cell)
{
    const tc_cell own = tc_cell_at(cells, cell);
    int32_t *corners = cells->corners + cells->starts[cell], before[TC_MAX_CORNERS];
    memcpy(before, corners, sizeof *corners * (size_t)own.count);
    for (int i = 0; i < own.count; i++)
        corners[i] =
            before[own.shape == TC_POLYGON ? own.count - 1 - i : solids[own.shape].mirrored[i]];
}

static void measure_cells(void *data, int64_t task, int worker)
{
    (void)worker;
    static const double per_box[] = {1, 6, 3, 2, 1}; /* how many of each shape make a brick */
    const measure_job *job = data;
    const tc_cells *cells = job->cells;
    summary sum = {.shortest = INFINITY, .box = tc_box_empty()};
    for (int64_t cell = task * CELLS_PER_TASK;
         cell < tc_min(cells->count, (task + 1) * CELLS_PER_TASK); cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const double volume = signed_volume(cells, own);
        if (volume < 0)
            turn_inside_out(cells, cell);
        cells->volumes[cell] = fabs(volume);
        sum.volume += fabs(volume);
        sum.log_size +=
            volume == 0
                ? 0
                : fabs(volume) * log(fabs(volume) * (own.count == 3 ? 2 : per_box[own.shape]));
        for (int i = 0, before = own.count - 1; i < own.count; before = i++) {
            const tc_vec point = cells->points[own.nodes[i]],
                         edge = tc_sub(point, cells->points[own.nodes[before]]);
            sum.shortest =
                tc_dot(edge, edge) > 0 ? tc_least(sum.shortest, tc_dot(edge, edge)) : sum.shortest;
            sum.box = tc_box_union(sum.box, (tc_box){point, point});
        }
    }
    job->summaries[task] = sum;
}

static topocad_status measure(tc_cells *cells, double *shortest)
{
    TC_SCRATCH(scratch, cells->space.object.arena.ctx);
    const int64_t tasks = cells->count / CELLS_PER_TASK + 1;
    measure_job job = {.cells = cells};
    summary total = {.shortest = INFINITY, .box = tc_box_empty()};
    TC_NEW_RAW(&cells->space.object.arena, cells->volumes, cells->count);
    TC_NEW_RAW(scratch, job.summaries, tasks);
    tc_parallel_for(scratch->ctx, tasks, measure_cells, &job);
    for (const summary *s = job.summaries; s < job.summaries + tasks; s++)
        total = (summary){total.volume + s->volume, total.log_size + s->log_size,
                          tc_least(total.shortest, s->shortest), tc_box_union(total.box, s->box)};
    cells->space.volume = total.volume;
    cells->space.box = total.box;
    cells->space.cell_size = exp(total.log_size / total.volume / cells->space.dimension);
    *shortest = sqrt(total.shortest);
    if (!(cells->space.cell_size >= 1e-12 && cells->space.cell_size <= 1e12))
        return TC_FAIL(scratch->ctx, DATA,
                       "the cells have no volume, or are not between 1e-12 and 1e12 in size; check "
                       "their types and nodes");
    if (tc_length(total.box.low) + tc_length(total.box.high) > 2e8 * cells->space.cell_size)
        return TC_FAIL(scratch->ctx, LIMIT,
                       "the mesh lies over 1e8 cells from zero; move it nearer");
    return TOPOCAD_OK;
}

/* Nodes are filed by bins a good deal wider than the reach, so that most searches look in one. */
typedef struct {
    const tc_cells *cells;
    double reach;
    uint64_t mask;
    int32_t *heads, *next; /* chains of nodes, counted from 1 */
} bins;

static int32_t *head_at(const bins *b, const int64_t at[3])
{
    const uint64_t hash =
        ((uint64_t)at[0] * 0x9E3779B97F4A7C15 ^ (uint64_t)at[1] * 0xC2B2AE3D27D4EB4F ^
         (uint64_t)at[2] * 0x165667B19E3779F9) *
        0xD6E8FEB86659FD93;
    return &b->heads[hash >> 32 & b->mask];
}

static int32_t file_node(const bins *b, int32_t node)
{
    const tc_vec *points = b->cells->points;
    int64_t own[3], other[3];
    for (int axis = 0; axis < 3; axis++) {
        const double place = tc_clamp(
            (points[node].at[axis] - b->cells->space.box.low.at[axis]) / (64 * b->reach) + 0.37,
            -1e18, 1e18);
        own[axis] = (int64_t)floor(place);
        other[axis] =
            own[axis] + (place - floor(place) > 63.0 / 64) - (place - floor(place) < 1.0 / 64);
    }
    for (int corner = 0; corner < 8; corner++) {
        int64_t at[3];
        bool is_new = true;
        for (int axis = 0; axis < 3; axis++) {
            at[axis] = corner >> axis & 1 ? other[axis] : own[axis];
            is_new &= !(corner >> axis & 1) || other[axis] != own[axis];
        }
        for (int32_t next = is_new ? *head_at(b, at) : 0; next > 0; next = b->next[next - 1])
            if (tc_distance(points[next - 1], points[node]) <= b->reach)
                return next - 1;
    }
    b->next[node] = *head_at(b, own);
    *head_at(b, own) = node + 1;
    return node;
}

static topocad_status join_nodes(tc_cells *cells, double reach)
{
    TC_SCRATCH(scratch, cells->space.object.arena.ctx);
    const int64_t count = cells->space.node_count;
    bins b = {
        .cells = cells, .reach = reach, .mask = UINT64_MAX >> __builtin_clzll((uint64_t)count)};
    bool has_twins = false;
    TC_NEW(scratch, b.heads, (int64_t)b.mask + 1);
    TC_NEW_RAW(scratch, b.next, count);
    TC_NEW_RAW(&cells->space.object.arena, cells->twins, count);
    for (int32_t node = 0; node < count; node++) {
        cells->twins[node] = file_node(&b, node);
        has_twins |= cells->twins[node] != node;
    }
    for (int64_t i = 0; has_twins && i < cells->starts[cells->count]; i++)
        cells->corners[i] = cells->twins[cells->corners[i]];
    return TOPOCAD_OK;
}

topocad_status tc_cells_finish(tc_cells *cells)
{
    tc_space *space = &cells->space;
    double shortest = 0;
    space->steps = &tc_cell_steps;
    space->words = (space->node_count + 63) / 64;
    space->padding = 1;
    space->volume_tolerance = cells->count < 1 << 18 ? 1e-6 : 1e-4;
    TC_TRY(measure(cells, &shortest));
    return join_nodes(cells, tc_greatest(shortest / 100, 1e-9 * space->cell_size));
}
