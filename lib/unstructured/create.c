/* From a host's arrays to a field on cells. */
#include "core/abi.h"
#include "unstructured/cells.h"

#include <inttypes.h>

static const topocad_cell_mesh default_mesh = {.size = sizeof default_mesh};

void topocad_cell_mesh_init(topocad_cell_mesh *mesh, uint64_t size)
{
    tc_struct_init(mesh, size, &default_mesh, sizeof default_mesh);
}

typedef struct {
    int8_t dimension; /* 1 for what is skipped; 0 for what is not known */
    int8_t shape;
    int8_t corners; /* 0 for all that are listed */
    bool is_in_rows;
} kind;

#define SKIPPED                                                                                    \
    {                                                                                              \
        1, 0, 0, false                                                                             \
    }
#define TRIANGLE                                                                                   \
    {                                                                                              \
        2, TC_POLYGON, 3, false                                                                    \
    }
#define QUAD                                                                                       \
    {                                                                                              \
        2, TC_POLYGON, 4, false                                                                    \
    }
#define TETRAHEDRON                                                                                \
    {                                                                                              \
        3, TC_TETRAHEDRON, 4, false                                                                \
    }
#define PYRAMID                                                                                    \
    {                                                                                              \
        3, TC_PYRAMID, 5, false                                                                    \
    }
#define WEDGE                                                                                      \
    {                                                                                              \
        3, TC_WEDGE, 6, false                                                                      \
    }
#define HEXAHEDRON                                                                                 \
    {                                                                                              \
        3, TC_HEXAHEDRON, 8, false                                                                 \
    }

/* By VTK's numbers. */
/* clang-format off */
static const kind kinds[] = {
    [0] = SKIPPED, [1] = SKIPPED, [2] = SKIPPED, [3] = SKIPPED, [4] = SKIPPED, [21] = SKIPPED,
    [35] = SKIPPED, [68] = SKIPPED,
    [5] = TRIANGLE, [22] = TRIANGLE, [34] = TRIANGLE, [69] = TRIANGLE,
    [9] = QUAD, [23] = QUAD, [28] = QUAD, [30] = QUAD, [70] = QUAD,
    [7] = {2, TC_POLYGON, 0, false}, [8] = {2, TC_POLYGON, 4, true},
    [10] = TETRAHEDRON, [24] = TETRAHEDRON, [71] = TETRAHEDRON,
    [14] = PYRAMID, [27] = PYRAMID, [37] = PYRAMID,
    [13] = WEDGE, [26] = WEDGE, [31] = WEDGE, [32] = WEDGE, [73] = WEDGE,
    [12] = HEXAHEDRON, [25] = HEXAHEDRON, [29] = HEXAHEDRON, [33] = HEXAHEDRON, [72] = HEXAHEDRON,
    [11] = {3, TC_HEXAHEDRON, 8, true},
};
/* clang-format on */

typedef struct {
    topocad_context *ctx;
    topocad_array nodes, corners, offsets, types; /* the last two have no data if not given */
    int32_t first_index;
    int64_t listed;
    int level_axis; /* along which all nodes are level, or -1 */
    uint8_t *codes; /* each listed cell's place in `kinds` */
    tc_cells *cells;
} loader;

static topocad_status load_arrays(loader *l, const topocad_cell_mesh *mesh)
{
    TC_TRY(tc_array_load(l->ctx, mesh->nodes, &l->nodes));
    TC_TRY(tc_array_load(l->ctx, mesh->corners, &l->corners));
    if (mesh->offsets)
        TC_TRY(tc_array_load(l->ctx, mesh->offsets, &l->offsets));
    if (mesh->types)
        TC_TRY(tc_array_load(l->ctx, mesh->types, &l->types));
    l->listed = mesh->offsets ? l->offsets.shape[0] - 1 : l->corners.shape[0];
    if (l->nodes.rank != 2 || l->nodes.shape[1] < 2 || l->nodes.shape[1] > 3)
        return TC_FAIL(l->ctx, ARGUMENT, "the nodes need an array of rank 2 with rows of 2 or 3");
    if (l->corners.rank != (mesh->offsets ? 1 : 2) || l->offsets.rank > 1)
        return TC_FAIL(l->ctx, ARGUMENT,
                       "the corners need an array of rank 2, or of rank 1 with offsets");
    if (mesh->types &&
        (l->types.rank != 1 || (l->types.shape[0] != 1 && l->types.shape[0] != l->listed)))
        return TC_FAIL(l->ctx, DATA, "there are %" PRId64 " cells but %" PRId64 " cell types",
                       l->listed, l->types.shape[0]);
    if (tc_max(l->listed, l->nodes.shape[0]) > 1 << 28)
        return TC_FAIL(l->ctx, LIMIT, "the mesh is over the limit of 2^28 cells or nodes");
    return TOPOCAD_OK;
}

static topocad_status load_points(loader *l)
{
    tc_cells *cells = l->cells;
    const int64_t count = cells->space.node_count = l->nodes.shape[0];
    TC_NEW(&cells->space.object.arena, cells->points, count);
    for (int64_t node = 0; node < count; node++) {
        for (int axis = 0; axis < l->nodes.shape[1]; axis++)
            cells->points[node].at[axis] = tc_table_element(&l->nodes, node, axis);
        if (!(tc_length(cells->points[node]) < 1e30))
            return TC_FAIL(l->ctx, DATA,
                           "node %" PRId64 " has a coordinate that is not finite, or is over 1e30",
                           node + l->first_index);
    }
    const tc_box box = tc_box_of(cells->points, count);
    l->level_axis = -1;
    for (int axis = 0; axis < 3; axis++)
        if (box.high.at[axis] - box.low.at[axis] <= 1e-7 * tc_box_diagonal(box))
            l->level_axis = axis;
    return TOPOCAD_OK;
}

/* Where a cell's corners start in their list, and how many there are. Past the list, none. */
static int64_t span_of(const loader *l, int64_t cell, int64_t *start)
{
    if (!l->offsets.data)
        return l->corners.shape[1];
    const double from = tc_list_element(&l->offsets, cell),
                 to = tc_list_element(&l->offsets, cell + 1);
    const bool is_inside = from >= 0 && to >= from && to <= (double)l->corners.shape[0];
    *start = is_inside ? (int64_t)from : 0;
    return is_inside ? (int64_t)to - *start : -1;
}

static double guess_type(const loader *l, int64_t corners)
{
    static const uint8_t flat[] = {[3] = 5, [4] = 9, [6] = 22, [8] = 23, [9] = 28};
    static const uint8_t solid[] = {[4] = 10,  [5] = 14,  [6] = 13,  [8] = 12,  [10] = 24,
                                    [13] = 27, [15] = 26, [18] = 32, [20] = 25, [27] = 29};
    if (l->level_axis >= 0)
        return !l->offsets.data && corners < TC_COUNT_OF(flat) && flat[corners]
                   ? flat[corners]
                   : TOPOCAD_CELL_POLYGON;
    return corners >= 0 && corners < TC_COUNT_OF(solid) && solid[corners] ? solid[corners] : -1;
}

static topocad_status classify(tc_arena *scratch, loader *l)
{
    TC_NEW_RAW(scratch, l->codes, l->listed);
    for (int64_t cell = 0, start = 0; cell < l->listed; cell++) {
        const int64_t count = span_of(l, cell, &start);
        if (count < 0)
            return TC_FAIL(l->ctx, DATA,
                           "the offsets of cell %" PRId64 " fall, or run past the list of corners",
                           cell + l->first_index);
        const double type = l->types.data
                                ? tc_list_element(&l->types, l->types.shape[0] > 1 ? cell : 0)
                                : guess_type(l, count);
        if (!(type >= 0 && type < TC_COUNT_OF(kinds)) || kinds[(int)type].dimension == 0)
            return TC_FAIL(
                l->ctx, DATA,
                "cell %" PRId64 ", with %" PRId64
                " nodes, is of an unknown type (%g); split it into tetrahedra or triangles",
                cell + l->first_index, count, type);
        const kind k = kinds[l->codes[cell] = (uint8_t)type];
        if (k.dimension > 1 &&
            (count < tc_max(k.corners, 3) || (k.corners == 0 && count > TC_MAX_CORNERS)))
            return TC_FAIL(l->ctx, DATA,
                           "cell %" PRId64 " of type %g cannot have %" PRId64 " nodes",
                           cell + l->first_index, type, count);
        l->cells->space.dimension = (int)tc_max(l->cells->space.dimension, k.dimension);
    }
    if (l->cells->space.dimension < 2)
        return TC_FAIL(l->ctx, DATA, "the mesh has only points and lines; it needs 2D or 3D cells");
    if (l->cells->space.dimension == 2 && l->level_axis < 0)
        return TC_FAIL(l->ctx, DATA,
                       "the mesh is a surface that is not level along any axis; it needs flat 2D "
                       "cells, or 3D ones");
    return TOPOCAD_OK;
}

static bool is_wanted(const loader *l, int64_t cell)
{
    return kinds[l->codes[cell]].dimension == l->cells->space.dimension;
}

/* Taken in order round it, a quad whose corners were listed row by row would be a bow tie. */
static bool is_bow_tie(const tc_vec *points, const int32_t *at)
{
    const tc_vec around =
        tc_cross(tc_sub(points[at[2]], points[at[0]]), tc_sub(points[at[3]], points[at[1]]));
    const tc_vec in_rows =
        tc_cross(tc_sub(points[at[3]], points[at[0]]), tc_sub(points[at[2]], points[at[1]]));
    return tc_length(in_rows) > 2 * tc_length(around);
}

/* Gives the place of the first corner that names no node, or -1. */
static int load_corners(const loader *l, int64_t listed, int32_t *corners, int count)
{
    const topocad_array *list = &l->corners;
    const int64_t step = list->strides[list->rank - 1];
    const char *at = (const char *)list->data +
                     (l->offsets.data ? (int64_t)tc_list_element(&l->offsets, listed) : listed) *
                         list->strides[0];
    for (int i = 0; i < count; i++) {
        const double node = tc_element(at + i * step, list->type) - l->first_index;
        corners[i] = node >= 0 && node < (double)l->nodes.shape[0] ? (int32_t)node : -1;
        if (corners[i] != node || node < 0)
            return i;
    }
    return -1;
}

static topocad_status refuse_corner(const loader *l, int64_t listed, int corner)
{
    const double node =
        l->offsets.data
            ? tc_list_element(&l->corners, (int64_t)tc_list_element(&l->offsets, listed) + corner)
            : tc_table_element(&l->corners, listed, corner);
    return TC_FAIL(
        l->ctx, DATA, "cell %" PRId64 " names node %.17g, but they run from %d to %" PRId64,
        listed + l->first_index, node, l->first_index, l->nodes.shape[0] - 1 + l->first_index);
}

static int corner_count(const loader *l, int64_t listed)
{
    int64_t start = 0;
    return !is_wanted(l, listed)             ? 0
           : kinds[l->codes[listed]].corners ? kinds[l->codes[listed]].corners
                                             : (int)span_of(l, listed, &start);
}

static topocad_status load_cell(const loader *l, int64_t listed, int32_t *corners, int count)
{
    const kind k = kinds[l->codes[listed]];
    const int faulty = load_corners(l, listed, corners, count);
    if (faulty >= 0)
        return refuse_corner(l, listed, faulty);
    const bool is_brick = k.shape == TC_HEXAHEDRON || (k.shape == TC_POLYGON && k.corners == 4);
    if (k.is_in_rows || (is_brick && !l->types.data && is_bow_tie(l->cells->points, corners)))
        for (int i = 2; i < count; i += 4) {
            const int32_t third = corners[i];
            corners[i] = corners[i + 1];
            corners[i + 1] = third;
        }
    return TOPOCAD_OK;
}

static topocad_status load_cells(const loader *l)
{
    tc_cells *cells = l->cells;
    tc_arena *arena = &cells->space.object.arena;
    int64_t corners = 0;
    for (int64_t i = 0; i < l->listed; i++)
        corners += corner_count(l, i);
    TC_NEW_RAW(arena, cells->starts, l->listed + 1);
    TC_NEW_RAW(arena, cells->shapes, l->listed);
    TC_NEW_RAW(arena, cells->corners, corners);
    cells->starts[0] = 0;
    for (int64_t i = 0; i < l->listed; i++) {
        const int count = corner_count(l, i);
        if (count == 0)
            continue;
        TC_TRY(load_cell(l, i, cells->corners + cells->starts[cells->count], count));
        cells->shapes[cells->count] = (uint8_t)kinds[l->codes[i]].shape;
        cells->starts[cells->count + 1] = cells->starts[cells->count] + count;
        cells->count++;
    }
    for (tc_vec *p = cells->points;
         cells->space.dimension == 2 && p < cells->points + cells->space.node_count; p++)
        *p = tc_xyz(p->at[l->level_axis == 0], p->at[l->level_axis == 2 ? 1 : 2], 0);
    if (cells->space.dimension == 2 && l->level_axis != TOPOCAD_AXIS_Z)
        tc_warn(l->ctx, "the mesh lies across %c, so its other two axes become x and y",
                'x' + l->level_axis);
    return tc_cells_finish(cells);
}

/* Nodes at one place share the mean of their values. */
static topocad_status blend_twins(tc_arena *scratch, const tc_cells *cells, float *values)
{
    int32_t *counts = NULL;
    TC_NEW(scratch, counts, cells->space.node_count);
    for (int32_t node = 0; node < cells->space.node_count; node++) {
        const int32_t first = cells->twins[node];
        counts[first]++;
        values[first] += first == node ? 0 : (values[node] - values[first]) / (float)counts[first];
    }
    for (int32_t node = 0; node < cells->space.node_count; node++)
        values[node] = values[cells->twins[node]];
    return TOPOCAD_OK;
}

static topocad_status load_values(tc_arena *scratch, const loader *l, const topocad_array *array,
                                  topocad_field *field)
{
    const bool has_nodes = field->location == TOPOCAD_LOCATION_NODES;
    const int64_t count = has_nodes ? l->cells->space.node_count : l->cells->count;
    const bool has_skipped = !has_nodes && array->shape[0] != count;
    float *values = NULL;
    if (array->rank != 1 || array->shape[0] != (has_skipped ? l->listed : count))
        return TC_FAIL(l->ctx, DATA,
                       "the mesh has %" PRId64 " %s but there are %" PRId64
                       " values; they need one list with a value for each",
                       count, has_nodes ? "nodes" : "cells", array->shape[0]);
    TC_NEW_RAW(&field->object.arena, values, count);
    for (int64_t i = 0, next = 0; i < array->shape[0]; i++)
        if (!has_skipped || is_wanted(l, i))
            values[next++] = (float)tc_list_element(array, i);
    tc_field_view(field, values);
    return has_nodes ? blend_twins(scratch, l->cells, values) : TOPOCAD_OK;
}

topocad_status topocad_field_create_unstructured(topocad_context *context,
                                                 const topocad_cell_mesh *mesh,
                                                 const topocad_array *values, topocad_field **field)
{
    TC_REQUIRE(context, mesh && values && field);
    TC_SCRATCH(scratch, context);
    topocad_cell_mesh given = default_mesh;
    topocad_array array;
    topocad_field *made = NULL;
    TC_LOAD(context, given, mesh);
    TC_REQUIRE(context, given.nodes && given.corners);
    loader l = {.ctx = context, .first_index = given.first_index};
    TC_TRY(tc_check_placing(context, given.location, given.unit));
    TC_TRY(tc_array_load(context, values, &array));
    TC_TRY(load_arrays(&l, &given));
    TC_NEW_OBJECT(scratch, made);
    TC_NEW_OBJECT(&made->object.arena, l.cells);
    made->cells = l.cells;
    made->location = given.location;
    made->unit = given.unit;
    made->is_level_set = given.is_level_set;
    TC_TRY(load_points(&l));
    TC_TRY(classify(scratch, &l));
    TC_TRY(load_cells(&l));
    TC_TRY(load_values(scratch, &l, &array, made));
    TC_TRY(tc_field_find_grid(made));
    *field = tc_retain(made);
    return TOPOCAD_OK;
}
