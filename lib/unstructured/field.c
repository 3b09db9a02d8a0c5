/* The steps on a field of cells: averaging, masking and mirroring. */
#include "density/levels.h"
#include "unstructured/cells.h"

#include <inttypes.h>

topocad_status tc_cells_summarise(const topocad_field *field, tc_levels *levels)
{
    const tc_cells *cells = field->cells;
    const float *values = tc_field_packed(field);
    const bool has_nodes = field->location == TOPOCAD_LOCATION_NODES;
    double mass = cells->space.kept_volume, low = INFINITY, high = -INFINITY;
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        if (own.state != TC_OPEN)
            continue;
        for (int i = 0; i < (has_nodes ? own.count : 1); i++) {
            const float value = values[has_nodes ? own.nodes[i] : cell];
            if (!isfinite(value))
                return tc_refuse_value(levels->object.arena.ctx, value, has_nodes ? "node" : "cell",
                                       cells->points[own.nodes[i]]);
            low = tc_least(low, value);
            high = tc_greatest(high, value);
        }
        mass += cells->volumes[cell] * tc_cell_value(field, values, cell);
    }
    levels->low = low > high ? 0 : (float)low;
    levels->high = low > high ? 0 : (float)high;
    levels->mean = mass / cells->space.volume;
    return TOPOCAD_OK;
}

/* Each open cell shares its volume among its corners. */
static topocad_status average_to_nodes(const topocad_field *field, tc_levels *levels)
{
    tc_arena *arena = &levels->object.arena;
    TC_SCRATCH(scratch, arena->ctx);
    const tc_cells *cells = field->cells;
    const float *values = tc_field_packed(field);
    struct {
        double mass, volume;
    } *sums = NULL;
    float *averages = NULL;
    TC_NEW(scratch, sums, cells->space.node_count);
    TC_NEW_RAW(arena, averages, cells->space.node_count);
    TC_NEW(arena, levels->dense, cells->count / 64 + 1);
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        for (int i = 0; own.state == TC_OPEN && i < own.count; i++) {
            sums[own.nodes[i]].mass += cells->volumes[cell] / own.count * values[cell];
            sums[own.nodes[i]].volume += cells->volumes[cell] / own.count;
        }
        if (own.state == TC_OPEN && values[cell] > 0.5F)
            tc_bit_set(levels->dense, cell);
    }
    for (int64_t node = 0; node < cells->space.node_count; node++) {
        const int32_t twin = cells->twins[node];
        averages[node] = sums[twin].volume > 0 ? (float)(sums[twin].mass / sums[twin].volume) : 0;
    }
    levels->at = averages;
    return TOPOCAD_OK;
}

topocad_status tc_cells_average(const topocad_field *field, tc_levels *levels)
{
    TC_TRY(tc_cells_summarise(field, levels));
    TC_NEW_RAW(&levels->object.arena, levels->extents, field->space->words);
    for (int64_t word = 0; word < field->space->words; word++)
        levels->extents[word] =
            (tc_extent){-INFINITY, INFINITY}; /* numbers follow no order in space */
    if (field->location == TOPOCAD_LOCATION_CELLS)
        return average_to_nodes(field, levels);
    levels->at = tc_field_packed(field);
    return tc_hold(&levels->object.arena, field);
}

static bool is_masked(const topocad_field *mask, int64_t cell)
{
    if (!mask)
        return false;
    const float *values = tc_field_packed(mask);
    const tc_cell own = tc_cell_at(mask->cells, cell);
    bool is_set = true;
    for (int i = 0; i < own.count; i++)
        is_set &= values[mask->location == TOPOCAD_LOCATION_NODES ? own.nodes[i] : cell] > 0.5F;
    return is_set;
}

topocad_status tc_cells_mask(const topocad_field *solid, const topocad_field *empty,
                             topocad_field *made)
{
    topocad_context *ctx = made->object.arena.ctx;
    tc_cells *cells = NULL;
    TC_DERIVE_OBJECT(&made->object.arena, cells, made->cells);
    TC_TRY(tc_hold(&cells->space.object.arena, made->cells));
    if ((solid && solid->cells->count != cells->count) ||
        (empty && empty->cells->count != cells->count))
        return TC_FAIL(ctx, DATA,
                       "a mask does not have the field's %" PRId64
                       " cells; give them the same mesh",
                       cells->count);
    TC_NEW_RAW(&cells->space.object.arena, cells->states, cells->count);
    cells->space.kept_volume = 0;
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const bool is_kept = is_masked(solid, cell), is_void = is_masked(empty, cell);
        if (is_kept && is_void)
            return tc_refuse_both_masks(ctx, cells->points[cells->corners[cells->starts[cell]]]);
        cells->states[cell] = is_kept ? TC_KEPT : is_void ? TC_VOID : TC_OPEN;
        cells->space.kept_volume += is_kept ? cells->volumes[cell] : 0;
    }
    made->cells = cells;
    return TOPOCAD_OK;
}

/* Two copies of `count` elements, one after the other. */
#define DOUBLED(arena, pointer, source, count)                                                     \
    do {                                                                                           \
        TC_NEW_RAW(arena, pointer, 2 * (count) + 1);                                               \
        memcpy(pointer, source, sizeof *(pointer) * (size_t)(count));                              \
        memcpy((pointer) + (count), source, sizeof *(pointer) * (size_t)(count));                  \
    } while (0)

topocad_status tc_cells_mirror(const topocad_field *field, int axis, bool is_high,
                               topocad_field *made)
{
    const tc_cells *half = field->cells;
    const int64_t nodes = half->space.node_count, corners = half->starts[half->count];
    const double level = is_high ? half->space.box.high.at[axis] : half->space.box.low.at[axis];
    tc_cells *cells = NULL;
    float *values = NULL;
    if (tc_max(nodes, half->count) > 1 << 27)
        return TC_FAIL(made->object.arena.ctx, LIMIT,
                       "the mirrored mesh would be over the limit of 2^28 cells or nodes");
    TC_NEW_OBJECT(&made->object.arena, cells);
    tc_arena *arena = &cells->space.object.arena;
    DOUBLED(arena, cells->points, half->points, nodes);
    DOUBLED(arena, cells->corners, half->corners, corners);
    DOUBLED(arena, cells->starts, half->starts, half->count);
    DOUBLED(arena, cells->shapes, half->shapes, half->count);
    if (half->states)
        DOUBLED(arena, cells->states, half->states, half->count);
    DOUBLED(&made->object.arena, values, tc_field_packed(field), field->values.shape[2]);
    for (int64_t i = 0; i < nodes; i++)
        cells->points[nodes + i].at[axis] = 2 * level - half->points[i].at[axis];
    for (int64_t i = 0; i < corners; i++)
        cells->corners[corners + i] += (int32_t)nodes;
    for (int64_t i = 0; i <= half->count; i++)
        cells->starts[half->count + i] = corners + half->starts[i];
    cells->count = 2 * half->count;
    cells->space.dimension = half->space.dimension;
    cells->space.node_count = 2 * nodes;
    cells->space.kept_volume = 2 * half->space.kept_volume;
    TC_TRY(tc_cells_finish(cells));
    made->cells = cells;
    tc_field_view(made, values);
    return TOPOCAD_OK;
}
