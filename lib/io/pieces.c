/* Building a dataset's mesh: from lists, from a structured grid, or from pieces. */
#include "io/dataset.h"

#include <inttypes.h>
#include <math.h>

static const int64_t max_cells = 1 << 28;

topocad_status tc_lists_end_cell(tc_arena *arena, tc_cell_lists *lists, int type)
{
    if (lists->offsets.count == 0)
        TC_PUSH(arena, lists->offsets, 0);
    TC_PUSH(arena, lists->offsets, lists->corners.count);
    TC_PUSH(arena, lists->types, (uint8_t)type);
    return TOPOCAD_OK;
}

topocad_status tc_dataset_take_lists(tc_dataset *data, const tc_cell_lists *lists)
{
    const uint64_t size = sizeof(topocad_array);
    if (lists->corners.count == 0 || lists->points.count == 0)
        return TC_BAD(data,
                      "it has no 2D or 3D cells of a known type, or no nodes; it may be truncated");
    data->layout = TC_ON_CELLS;
    topocad_array_init(&data->points, size, lists->points.at, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){lists->points.count / 3, 3});
    topocad_array_init(&data->corners, size, lists->corners.at, TOPOCAD_TYPE_INT64, 1,
                       &lists->corners.count);
    topocad_array_init(&data->offsets, size, lists->offsets.at, TOPOCAD_TYPE_INT64, 1,
                       &lists->offsets.count);
    topocad_array_init(&data->types, size, lists->types.at, TOPOCAD_TYPE_UINT8, 1,
                       &lists->types.count);
    return TOPOCAD_OK;
}

int64_t tc_grid_count(const tc_dataset *data, int32_t location)
{
    int64_t extents[3];
    for (int axis = 0; axis < 3; axis++)
        extents[axis] =
            data->nodes[axis] - (location == TOPOCAD_LOCATION_CELLS && data->nodes[axis] > 1);
    return tc_product(extents, 3);
}

topocad_status tc_dataset_connect_grid(tc_dataset *data, topocad_array points)
{
    static const uint8_t types[] = {[2] = TOPOCAD_CELL_PIXEL, [3] = TOPOCAD_CELL_VOXEL};
    const int64_t *n = data->nodes, strides[] = {1, n[0], tc_product(n, 2)},
                  count = tc_grid_count(data, TOPOCAD_LOCATION_CELLS);
    int64_t steps[3];
    int32_t *corners = NULL;
    int dimension = 0;
    for (int axis = 0; axis < 3; axis++)
        if (n[axis] > 1)
            steps[dimension++] = strides[axis];
    if (dimension < 2 || points.shape[0] != tc_product(n, 3) || points.shape[0] > max_cells)
        return TC_BAD(data,
                      "its grid is a line, does not match its points, or has over 2^28 of them");
    TC_NEW(data->arena, corners, count << dimension);
    topocad_array_init(&data->corners, sizeof data->corners, corners, TOPOCAD_TYPE_INT32, 2,
                       (int64_t[]){count, 1 << dimension});
    topocad_array_init(&data->types, sizeof data->types, &types[dimension], TOPOCAD_TYPE_UINT8, 1,
                       (int64_t[]){1});
    for (int64_t node = 0; node < points.shape[0]; node++) {
        bool starts_cell = true;
        for (int axis = 0; axis < 3; axis++)
            starts_cell &= n[axis] == 1 || node / strides[axis] % n[axis] + 1 < n[axis];
        for (int corner = 0; starts_cell && corner < 1 << dimension; corner++, corners++)
            for (int i = 0; i < dimension; i++)
                *corners += (int32_t)((i == 0 ? node : 0) + (corner >> i & 1) * steps[i]);
    }
    data->layout = TC_ON_CELLS;
    data->points = points;
    return TOPOCAD_OK;
}

topocad_status tc_dataset_span_grid(tc_dataset *data, const topocad_array axes[3])
{
    const int64_t count = tc_product(data->nodes, 3);
    topocad_array points;
    double *at = NULL;
    for (int axis = 0; axis < 3; axis++)
        if (axes[axis].data ? axes[axis].shape[0] != data->nodes[axis] : data->nodes[axis] != 1)
            return TC_BAD(data, "its %c coordinates do not match its grid", 'x' + axis);
    if (count > max_cells || count > TC_MAX_COMPRESSION * data->file.size + (1 << 22))
        return TC_TOO_LARGE(data,
                            "its grid has %" PRId64
                            " points, which is over 2^28 or more than the file could fill",
                            count);
    TC_NEW(data->arena, at, 3 * count);
    for (int64_t node = 0; node < count; node++)
        for (int64_t axis = 0, rest = node; axis < 3; rest /= data->nodes[axis++])
            at[3 * node + axis] =
                axes[axis].data ? tc_list_element(&axes[axis], rest % data->nodes[axis]) : 0;
    topocad_array_init(&points, sizeof points, at, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){count, 3});
    return tc_dataset_connect_grid(data, points);
}

static const tc_variable *match_in(const tc_dataset *piece, const char *name, int32_t location)
{
    TC_EACH (const tc_variable, v, piece->variables)
        if (v->location == location && strcmp(v->name, name) == 0)
            return v;
    return NULL;
}

static int64_t count_in(const tc_dataset *piece, int32_t location)
{
    if (piece->layout == TC_ON_GRID)
        return tc_grid_count(piece, location);
    return location == TOPOCAD_LOCATION_NODES ? piece->points.shape[0]
           : piece->offsets.data              ? piece->offsets.shape[0] - 1
                                              : piece->corners.shape[0];
}

/* A ghost, which is a copy of another piece's cell, becomes an empty cell. */
static topocad_status append_cells(tc_dataset *data, const tc_dataset *piece, tc_cell_lists *lists)
{
    const tc_variable *ghosts = match_in(piece, "vtkGhostType", TOPOCAD_LOCATION_CELLS);
    const double before = (double)lists->points.count / 3,
                 total = (double)tc_size_of(&piece->corners);
    const topocad_array corners = tc_as_list(piece->corners);
    for (int64_t i = 0; i < 3 * piece->points.shape[0]; i++)
        TC_PUSH(data->arena, lists->points,
                i % 3 < piece->points.shape[1] ? tc_table_element(&piece->points, i / 3, i % 3)
                                               : 0);
    for (int64_t cell = 0; cell < count_in(piece, TOPOCAD_LOCATION_CELLS); cell++) {
        double ends[2], type = tc_list_element(&piece->types, piece->types.shape[0] > 1 ? cell : 0);
        for (int i = 0; i < 2; i++)
            ends[i] = piece->offsets.data ? tc_list_element(&piece->offsets, cell + i)
                                          : (double)((cell + i) * piece->corners.shape[1]);
        if (!(ends[0] >= 0 && ends[0] <= ends[1] && ends[1] <= total && type >= 0 && type < 256))
            return TC_BAD(piece, "the offsets or the type of cell %" PRId64 " are damaged", cell);
        for (int64_t at = (int64_t)ends[0]; at < (int64_t)ends[1]; at++) {
            const double node = tc_list_element(&corners, at);
            if (!(node >= 0 && node < (double)piece->points.shape[0]))
                return TC_BAD(piece, "cell %" PRId64 " names node %.17g, but there are %" PRId64,
                              cell, node, piece->points.shape[0]);
            TC_PUSH(data->arena, lists->corners, (int64_t)(before + node));
        }
        TC_TRY(tc_lists_end_cell(data->arena, lists,
                                 ghosts && tc_list_element(&ghosts->array, cell) != 0 ? 0
                                                                                      : (int)type));
    }
    return TOPOCAD_OK;
}

static topocad_status enclose_grids(tc_dataset *data, const tc_dataset *pieces, int64_t count)
{
    double filled = 0;
    data->layout = TC_ON_GRID;
    for (int axis = 0; axis < 3; axis++) {
        double low = INFINITY, last = 0;
        for (const tc_dataset *p = pieces; p < pieces + count; p++)
            low = fmin(low, p->origin[axis]);
        for (const tc_dataset *p = pieces; p < pieces + count; p++)
            last = fmax(last, round((p->origin[axis] - low) / pieces->spacing[axis]) +
                                  (double)p->nodes[axis]);
        data->origin[axis] = low;
        data->spacing[axis] = pieces->spacing[axis];
        data->nodes[axis] = (int64_t)fmin(last, 1e12);
    }
    for (const tc_dataset *p = pieces; p < pieces + count; p++)
        filled += (double)tc_grid_count(p, TOPOCAD_LOCATION_CELLS);
    return filled < (double)tc_grid_count(data, TOPOCAD_LOCATION_CELLS)
               ? TC_BAD(data, "its pieces do not fill its grid; one may be missing")
               : TOPOCAD_OK;
}

/* Where a piece's value number `index` goes in the whole grid. */
static int64_t place_in_grid(const tc_dataset *data, const tc_dataset *piece, int32_t location,
                             int64_t index)
{
    int64_t place = 0, stride = 1;
    for (int axis = 0; axis < 3; axis++) {
        const int64_t fewer = location == TOPOCAD_LOCATION_CELLS;
        const int64_t own = tc_max(piece->nodes[axis] - fewer, 1),
                      whole = tc_max(data->nodes[axis] - fewer, 1);
        place += stride *
                 tc_min(llround((piece->origin[axis] - data->origin[axis]) / data->spacing[axis]) +
                            index % own,
                        whole - 1);
        index /= own;
        stride *= whole;
    }
    return place;
}

static topocad_status merge_variable(tc_dataset *data, const tc_dataset *pieces, int64_t count,
                                     const tc_variable *first)
{
    int64_t total = count_in(data, first->location), next = 0;
    topocad_array list;
    float *values = NULL;
    for (const tc_dataset *piece = pieces; piece < pieces + count; piece++) {
        const tc_variable *own = match_in(piece, first->name, first->location);
        if (!own || own->array.shape[0] != count_in(piece, own->location))
            return TC_BAD(piece, "it lacks \"%s\", which another piece has", first->name);
    }
    TC_NEW_RAW(data->arena, values, total);
    for (int64_t i = 0; i < total; i++)
        values[i] = NAN; /* pieces that overlap may leave a gap */
    for (const tc_dataset *piece = pieces; piece < pieces + count; piece++) {
        const tc_variable *own = match_in(piece, first->name, first->location);
        for (int64_t i = 0; i < own->array.shape[0]; i++)
            values[data->layout == TC_ON_GRID ? place_in_grid(data, piece, own->location, i)
                                              : next++] = (float)tc_list_element(&own->array, i);
    }
    topocad_array_init(&list, sizeof list, values, TOPOCAD_TYPE_FLOAT32, 1, &total);
    return tc_dataset_add(data, first->name, list, first->location);
}

topocad_status tc_dataset_merge(tc_dataset *data, const tc_dataset *pieces, int64_t count)
{
    tc_cell_lists lists = {0};
    if (count == 0)
        return TC_BAD(data, "it has no cells");
    if (count == 1 && !match_in(pieces, "vtkGhostType", TOPOCAD_LOCATION_CELLS)) {
        const tc_dataset outer = *data;
        *data = *pieces;
        data->file = outer.file;
        data->format = outer.format;
        data->has_steps |= outer.has_steps;
        return TOPOCAD_OK;
    }
    for (const tc_dataset *piece = pieces; piece < pieces + count; piece++) {
        if (piece->layout != pieces->layout || strncmp(piece->format, "vt", 2) != 0 ||
            strcmp(piece->format, "vtk") == 0)
            return TC_BAD(data, "its pieces are not all VTK XML files of one kind");
        if (piece->layout == TC_ON_CELLS)
            TC_TRY(append_cells(data, piece, &lists));
    }
    TC_TRY(pieces->layout == TC_ON_GRID ? enclose_grids(data, pieces, count)
                                        : tc_dataset_take_lists(data, &lists));
    TC_EACH (const tc_variable, v, pieces->variables)
        if (strncmp(v->name, "vtkGhost", 8) != 0)
            TC_TRY(merge_variable(data, pieces, count, v));
    return TOPOCAD_OK;
}
