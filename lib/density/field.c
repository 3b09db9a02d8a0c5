#include "density/field.h"

#include "core/abi.h"
#include "density/levels.h"

#include <inttypes.h>
#include <string.h>

static const topocad_grid_options default_options = {.size = sizeof default_options,
                                                     .spacing = {1, 1, 1}};

void topocad_grid_options_init(topocad_grid_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

/* Reads one term of a list such as "-y,x", and gives its axis or -1. */
static int parse_axis(const char **text, bool *is_reversed)
{
    const char *at = *text + strspn(*text, " ");
    *is_reversed = *at == '-';
    at += *at == '-' || *at == '+';
    int axis = (*at | 0x20) - 'x';
    if (axis < 0 || axis > 2)
        return -1;
    at += 1 + strspn(at + 1, " ");
    *text = at + (*at == ',' && at[1]);
    return axis;
}

/* Views the host's array by slot, with every index rising along its axis. */
static topocad_status orient(topocad_context *ctx, const topocad_array *array, const char *axes,
                             topocad_array *view)
{
    *view =
        (topocad_array){.data = array->data, .type = array->type, .rank = 3, .shape = {1, 1, 1}};
    const char *rest = axes ? axes : array->rank == 2 ? "-y,x" : "x,y,z";
    int seen = 0;
    for (int index = 0; index < array->rank; index++) {
        bool is_reversed = false;
        int axis = parse_axis(&rest, &is_reversed);
        if (axis < 0)
            break;
        int slot = tc_slot_of(array->rank, axis);
        seen |= 1 << axis;
        view->shape[slot] = array->shape[index];
        view->strides[slot] = is_reversed ? -array->strides[index] : array->strides[index];
        if (is_reversed)
            view->data =
                (const char *)view->data + (array->shape[index] - 1) * array->strides[index];
    }
    if (seen != (1 << array->rank) - 1 || *rest)
        return TC_FAIL(
            ctx, ARGUMENT, "the axes \"%.40s\" do not fit a %dD array; name each of %s once", axes,
            array->rank, array->rank == 2 ? "x and y, as in -y,x" : "x, y and z, as in y,x,-z");
    return TOPOCAD_OK;
}

topocad_status tc_check_placing(topocad_context *ctx, int32_t location, int32_t unit)
{
    if (location != TOPOCAD_LOCATION_CELLS && location != TOPOCAD_LOCATION_NODES)
        return TC_FAIL(ctx, ARGUMENT, "the location %d is not a topocad_location", location);
    if (!topocad_unit_get_symbol(unit))
        return TC_FAIL(ctx, ARGUMENT, "the unit %d is not a topocad_unit", unit);
    return TOPOCAD_OK;
}

static topocad_status check_options(topocad_context *ctx, const topocad_grid_options *options,
                                    int rank)
{
    if (rank < 2)
        return TC_FAIL(ctx, DATA, "the array has one index; give it the shape of a 2D or 3D grid");
    TC_TRY(tc_check_placing(ctx, options->location, options->unit));
    for (int axis = 0; axis < rank; axis++) {
        if (!(options->spacing[axis] >= 1e-12 && options->spacing[axis] <= 1e12))
            return TC_FAIL(ctx, ARGUMENT,
                           "the spacing along %c is %g; it must be from 1e-12 to 1e12", 'x' + axis,
                           options->spacing[axis]);
        if (!isfinite(options->origin[axis]))
            return TC_FAIL(ctx, ARGUMENT, "the origin's %c is not a finite number", 'x' + axis);
    }
    return TOPOCAD_OK;
}

static topocad_status add_grid(topocad_field *field, int dimension,
                               const topocad_grid_options *options)
{
    int64_t cells[3] = {1, 1, 1};
    double spacing[3] = {0}, origin[3] = {0};
    for (int axis = 0; axis < dimension; axis++) {
        int slot = tc_slot_of(dimension, axis);
        cells[slot] = field->values.shape[slot] - (field->location == TOPOCAD_LOCATION_NODES);
        spacing[slot] = options->spacing[axis];
        origin[slot] = options->origin[axis];
        if (cells[slot] < 1)
            return TC_FAIL(field->object.arena.ctx, DATA,
                           "the grid has one node along %c; a cell needs two", 'x' + axis);
    }
    tc_grid *grid = NULL;
    TC_TRY(tc_grid_create(&field->object.arena, dimension, cells, spacing, origin, &grid));
    field->grid = grid;
    return TOPOCAD_OK;
}

float tc_field_value(const topocad_field *field, int64_t node)
{
    tc_vec at = tc_node_indices(field->grid, node);
    return (float)tc_element(tc_field_address(field, (int64_t)at.x, (int64_t)at.y, (int64_t)at.z),
                             field->values.type);
}

const float *tc_field_packed(const topocad_field *field)
{
    const topocad_array *values = &field->values;
    int64_t stride = sizeof(float);
    for (int slot = 2; slot >= 0; stride *= values->shape[slot--])
        if (values->shape[slot] > 1 && values->strides[slot] != stride)
            return NULL;
    bool is_aligned = (uintptr_t)values->data % _Alignof(float) == 0;
    return values->type == TOPOCAD_TYPE_FLOAT32 && is_aligned ? values->data : NULL;
}

typedef struct {
    const topocad_field *field;
    float *packed;
} pack_job;

enum { ROWS_PER_TASK = 64 };

static void pack_rows(void *data, int64_t task, int worker)
{
    (void)worker;
    const pack_job *job = data;
    const int64_t *shape = job->field->values.shape;
    int64_t end = tc_min(shape[0] * shape[1], (task + 1) * ROWS_PER_TASK);
    for (int64_t row = task * ROWS_PER_TASK; row < end; row++) {
        float *target = job->packed + row * shape[2];
        const float *source = tc_field_row(job->field, row / shape[1], row % shape[1], target);
        if (source != target)
            memcpy(target, source, sizeof *target * (size_t)shape[2]);
    }
}

topocad_status tc_field_pack(tc_arena *arena, const topocad_field *field, const float **values)
{
    const int64_t *shape = field->values.shape;
    pack_job job = {.field = field};
    TC_NEW_RAW(arena, job.packed, shape[0] * shape[1] * shape[2]);
    tc_parallel_for(arena->ctx, shape[0] * shape[1] / ROWS_PER_TASK + 1, pack_rows, &job);
    *values = job.packed;
    return TOPOCAD_OK;
}

void tc_field_view(topocad_field *field, const float *values)
{
    const bool has_nodes = field->location == TOPOCAD_LOCATION_NODES;
    topocad_field_info info = {0};
    field->space->steps->describe(field->space, &info);
    const int64_t row[] = {1, 1, has_nodes ? info.nodes : info.cells};
    const int64_t *shape = !info.is_grid ? row
                           : has_nodes   ? field->grid->nodes
                                         : field->grid->cells;
    topocad_array_init(&field->values, sizeof field->values, values, TOPOCAD_TYPE_FLOAT32, 3,
                       shape);
}

topocad_status topocad_field_create_grid(topocad_context *context, const topocad_array *values,
                                         const topocad_grid_options *options, topocad_field **field)
{
    TC_REQUIRE(context, values && field);
    TC_SCRATCH(scratch, context);
    topocad_grid_options chosen = default_options;
    topocad_array array;
    topocad_field *made = NULL;
    TC_LOAD(context, chosen, options);
    TC_TRY(tc_array_load(context, values, &array));
    TC_TRY(check_options(context, &chosen, array.rank));
    TC_NEW_OBJECT(scratch, made);
    made->location = chosen.location;
    made->unit = chosen.unit;
    made->is_level_set = chosen.is_level_set;
    TC_TRY(orient(context, &array, chosen.axes, &made->values));
    TC_TRY(add_grid(made, array.rank, &chosen));
    if (!chosen.borrow) {
        const float *copy = NULL;
        TC_TRY(tc_field_pack(&made->object.arena, made, &copy));
        tc_field_view(made, copy);
    }
    *field = tc_retain(made);
    return TOPOCAD_OK;
}

static topocad_status check_mask(topocad_context *ctx, const tc_grid *grid,
                                 const topocad_field *mask, const char *name)
{
    const int64_t *own = grid->cells, *its = mask->grid->cells;
    if (mask->grid->space.dimension == grid->space.dimension &&
        memcmp(own, its, sizeof grid->cells) == 0)
        return TOPOCAD_OK;
    int x = tc_first_slot(grid), its_x = tc_first_slot(mask->grid);
    return TC_FAIL(ctx, DATA,
                   "the %s mask has %" PRId64 " x %" PRId64 " x %" PRId64
                   " cells but the field has %" PRId64 " x %" PRId64 " x %" PRId64
                   "; give them the same shape",
                   name, its[its_x], its[its_x + 1], its[(its_x + 2) % 3], own[x], own[x + 1],
                   own[(x + 2) % 3]);
}

/* A mask on nodes holds the cells whose corners are all set. */
static topocad_status read_mask(tc_arena *arena, const tc_grid *grid, const topocad_field *mask,
                                const char *name, tc_word **cells)
{
    TC_TRY(tc_plane_create(arena, &grid->space, NULL, cells));
    if (!mask)
        return TOPOCAD_OK;
    TC_TRY(check_mask(arena->ctx, grid, mask, name));
    TC_SCRATCH(scratch, arena->ctx);
    tc_levels *levels = NULL;
    tc_word *nodes = NULL;
    TC_TRY(tc_levels_create(scratch, mask, &levels));
    TC_TRY(tc_plane_reserve(scratch, &grid->space, &nodes));
    tc_levels_cut(scratch->ctx, levels, 0.5F, nodes);
    for (int64_t word = 0; word < grid->space.words; word++)
        (*cells)[word] =
            mask->grid->open[word] & ~(grid->absent ? grid->absent[word] : 0) &
            (levels->dense ? levels->dense[word] : tc_gather(grid, nodes, word, 1).all);
    return TOPOCAD_OK;
}

topocad_status tc_grid_mask_field(const topocad_field *solid, const topocad_field *empty,
                                  topocad_field *made)
{
    TC_SCRATCH(scratch, made->object.arena.ctx);
    tc_word *solid_cells = NULL, *void_cells = NULL;
    tc_grid *grid = NULL;
    TC_TRY(read_mask(scratch, made->grid, solid, "keep-solid", &solid_cells));
    TC_TRY(read_mask(scratch, made->grid, empty, "keep-void", &void_cells));
    TC_TRY(tc_grid_mask(&made->object.arena, made->grid, solid_cells, void_cells,
                        made->grid->absent, &grid));
    made->grid = grid;
    return TOPOCAD_OK;
}
