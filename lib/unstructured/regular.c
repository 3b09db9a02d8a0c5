/* Noticing that cells are a regular grid, or part of one, or bricks that each fill several of its
 * cells as an octree's do. */
#include "unstructured/cells.h"

#include <string.h>

/* In cells. Files round their coordinates. */
static const double slack = 0.02;

/* Left-out cells with no more corners than this are the domain's outline. With more, they are the
 * void that an optimiser did not save. */
enum { MAX_OUTLINE_CORNERS = 48 };

typedef struct {
    const tc_cells *cells;
    int64_t counts[3]; /* by axis */
    tc_vec spacing;
} lattice;

static tc_box box_of_cell(const tc_cells *cells, tc_cell cell)
{
    tc_box box = tc_box_empty();
    for (int i = 0; i < cell.count; i++)
        box =
            tc_box_union(box, (tc_box){cells->points[cell.nodes[i]], cells->points[cell.nodes[i]]});
    return box;
}

static double steps_to(const lattice *l, tc_vec point, int axis)
{
    return (point.at[axis] - l->cells->space.box.low.at[axis]) / l->spacing.at[axis];
}

static bool choose_lattice(lattice *l, bool has_nodes)
{
    const tc_space *space = &l->cells->space;
    double total = 1, brick = 1;
    l->spacing = tc_sub(space->box.high, space->box.low);
    for (int64_t cell = 0; cell < l->cells->count; cell++) {
        const tc_cell own = tc_cell_at(l->cells, cell);
        const tc_box box = box_of_cell(l->cells, own);
        double volume = 1;
        for (int axis = 0; axis < space->dimension; axis++) {
            l->spacing.at[axis] =
                tc_least(l->spacing.at[axis], box.high.at[axis] - box.low.at[axis]);
            volume *= box.high.at[axis] - box.low.at[axis];
        }
        if (own.count != 1 << space->dimension || l->cells->volumes[cell] < (1 - slack) * volume)
            return false;
    }
    for (int axis = 0; axis < space->dimension; axis++) {
        /* The least size errs on the low side, so the mean of the cells like it is taken instead.
         */
        double sum = 0, count = 0;
        for (int64_t cell = 0; cell < l->cells->count; cell++) {
            const tc_box box = box_of_cell(l->cells, tc_cell_at(l->cells, cell));
            const bool is_least = box.high.at[axis] - box.low.at[axis] < 1.2 * l->spacing.at[axis];
            sum += is_least ? box.high.at[axis] - box.low.at[axis] : 0;
            count += is_least;
        }
        const double extent = space->box.high.at[axis] - space->box.low.at[axis],
                     steps = round(extent * count / sum);
        if (!(steps >= 1 && steps <= 1 << 20))
            return false;
        l->counts[axis] = (int64_t)steps;
        l->spacing.at[axis] = extent / steps;
        total *= steps;
        brick *= l->spacing.at[axis];
    }
    return total <= 100 * (double)l->cells->count + 1e6 &&
           (!has_nodes || space->volume < 1.01 * brick * (double)l->cells->count);
}

static bool are_on_lattice(const lattice *l)
{
    const tc_cells *cells = l->cells;
    for (int64_t i = 0; i < cells->starts[cells->count]; i++)
        for (int axis = 0; axis < cells->space.dimension; axis++) {
            const double steps = steps_to(l, cells->points[cells->corners[i]], axis);
            if (fabs(steps - round(steps)) > slack)
                return false;
        }
    return true;
}

typedef struct {
    const lattice *lattice;
    const tc_grid *grid;
    tc_word *listed;
    float *values; /* by node, whether they are of nodes or of cells */
} painting;

static void slots_of(const painting *p, tc_vec point, int64_t slots[3])
{

    for (int axis = 0; axis < p->grid->space.dimension; axis++)
        slots[tc_slot_of(p->grid->space.dimension, axis)] =
            llround(steps_to(p->lattice, point, axis));
}

/* False if the cell overlaps an earlier one. */
static bool paint_cell(const painting *p, const topocad_field *field, const float *values,
                       int64_t cell)
{
    const tc_cells *cells = p->lattice->cells;
    const tc_cell own = tc_cell_at(cells, cell);
    const tc_box box = box_of_cell(cells, own);
    const int64_t *stride = p->grid->stride;
    int64_t low[3] = {0}, high[3] = {0};
    slots_of(p, box.low, low);
    slots_of(p, box.high, high);
    for (int64_t i = low[0]; i < tc_max(high[0], 1); i++)
        for (int64_t j = low[1]; j < high[1]; j++)
            for (int64_t k = low[2]; k < high[2]; k++) {
                const int64_t at = i * stride[0] + j * stride[1] + k;
                if (tc_bit(p->listed, at))
                    return false;
                tc_bit_set(p->listed, at);
                if (field->location == TOPOCAD_LOCATION_CELLS)
                    p->values[at] = values[cell];
            }
    for (int corner = 0; field->location == TOPOCAD_LOCATION_NODES && corner < own.count;
         corner++) {
        slots_of(p, cells->points[own.nodes[corner]], low);
        p->values[low[0] * stride[0] + low[1] * stride[1] + low[2]] = values[own.nodes[corner]];
    }
    return true;
}

/* A corner is a node with an odd number of listed cells round it. */
static int64_t count_corners(const painting *p)
{
    int64_t count = 0;
    for (int64_t word = 0; word < p->grid->space.words; word++) {
        tc_word is_odd = 0;
        for (int corner = 0; corner < 8; corner += 4 - p->grid->space.dimension)
            is_odd ^= tc_shifted(p->listed, word, -p->grid->corner[corner]);
        count += tc_bit_count(is_odd);
    }
    return count;
}

static topocad_status adopt_grid(const painting *p, topocad_field *field)
{
    const tc_grid *grid = p->grid;
    const bool is_outline = field->location == TOPOCAD_LOCATION_NODES || field->is_level_set ||
                            count_corners(p) <= MAX_OUTLINE_CORNERS;
    for (int64_t node = 0, next = 0;
         field->location == TOPOCAD_LOCATION_CELLS && node < grid->space.node_count; node++)
        if (tc_bit(grid->open, node))
            p->values[next++] = p->values[node];
    field->listed_cells = field->cells->count;
    field->listed_volume = (double)tc_plane_count(&grid->space, p->listed) * tc_cell_volume(grid);
    for (int64_t word = 0; word < grid->space.words; word++)
        p->listed[word] ^= grid->open[word];
    tc_let_go(&field->object.arena, field->cells);
    field->grid = grid;
    tc_field_view(field, p->values);
    if (!is_outline || tc_plane_is_empty(&grid->space, p->listed))
        return TOPOCAD_OK;
    tc_grid *outlined = NULL;
    TC_TRY(tc_grid_mask(&field->object.arena, grid, NULL, NULL, p->listed, &outlined));
    field->grid = outlined;
    return TOPOCAD_OK;
}

topocad_status tc_field_find_grid(topocad_field *field)
{
    tc_arena *arena = &field->object.arena;
    TC_SCRATCH(scratch, arena->ctx);
    const tc_space *space = field->space;
    const float *values = tc_field_packed(field);
    lattice l = {.cells = field->cells};
    if (!choose_lattice(&l, field->location == TOPOCAD_LOCATION_NODES) || !are_on_lattice(&l))
        return TOPOCAD_OK;
    int64_t counts[3] = {1, 1, 1};
    double spacing[3] = {0}, origin[3] = {0};
    for (int axis = 0; axis < space->dimension; axis++) {
        const int slot = tc_slot_of(space->dimension, axis);
        counts[slot] = l.counts[axis];
        spacing[slot] = l.spacing.at[axis];
        origin[slot] = space->box.low.at[axis];
    }
    tc_grid *grid = NULL;
    TC_TRY(tc_grid_create(arena, space->dimension, counts, spacing, origin, &grid));
    painting p = {.lattice = &l, .grid = grid};
    TC_TRY(tc_plane_create(scratch, &grid->space, NULL, &p.listed));
    TC_NEW(arena, p.values, grid->space.node_count);
    for (int64_t cell = 0; cell < l.cells->count; cell++)
        if (!paint_cell(&p, field, values, cell))
            return tc_refuse_overlap(arena->ctx, l.cells, cell);
    return adopt_grid(&p, field);
}
