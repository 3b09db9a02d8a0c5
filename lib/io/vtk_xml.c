/* VTK's XML datasets, their parallel forms, and ParaView's collections of time steps. */
#include "io/xml.h"

#include <math.h>

typedef struct {
    tc_dataset *data; /* of one piece */
    const tc_xml *root, *piece;
    int64_t counts[2]; /* by location */
} reader;

static int64_t count_of(const tc_xml *element, const char *name, double otherwise)
{
    tc_xml_reals(element, name, &otherwise, 1);
    return (int64_t)otherwise;
}

static const tc_xml *array_in(const tc_xml *parent, const char *name)
{
    const tc_xml *array = tc_xml_child(parent, "DataArray");
    while (array && strcmp(tc_xml_attribute(array, "Name", ""), name) != 0)
        array = tc_xml_find(array->next, "DataArray");
    return array;
}

static topocad_status read_points(const reader *r, topocad_array *points)
{
    const tc_xml *array = tc_xml_child(tc_xml_child(r->piece, "Points"), "DataArray");
    const int64_t width = count_of(array, "NumberOfComponents", 3) == 2 ? 2 : 3;
    TC_TRY(tc_read_data_array(r->data, r->root, array, width * r->counts[TOPOCAD_LOCATION_NODES],
                              points));
    *points = tc_as_rows(*points, width);
    return TOPOCAD_OK;
}

/* The file lists where each cell ends, so a zero goes in front. */
static topocad_status read_cells(const reader *r, bool is_poly_data)
{
    static const uint8_t polygon = TOPOCAD_CELL_POLYGON;
    tc_dataset *data = r->data;
    const tc_xml *cells = tc_xml_child(r->piece, is_poly_data ? "Polys" : "Cells");
    const int64_t count = r->counts[TOPOCAD_LOCATION_CELLS];
    topocad_array ends;
    int32_t *offsets = NULL;
    data->layout = TC_ON_CELLS;
    TC_TRY(read_points(r, &data->points));
    TC_TRY(tc_read_data_array(data, r->root, array_in(cells, "offsets"), count, &ends));
    TC_NEW_RAW(data->arena, offsets, count + 1);
    for (int64_t i = 0; i <= count; i++) {
        const double end = i > 0 ? tc_list_element(&ends, i - 1) : 0;
        if (!(end >= 0 && end <= INT32_MAX))
            return TC_BAD(data, "a cell's offset is negative, or over the limit of 2^31");
        offsets[i] = (int32_t)end;
    }
    topocad_array_init(&data->offsets, sizeof data->offsets, offsets, TOPOCAD_TYPE_INT32, 1,
                       (int64_t[]){count + 1});
    TC_TRY(tc_read_data_array(data, r->root, array_in(cells, "connectivity"), offsets[count],
                              &data->corners));
    topocad_array_init(&data->types, sizeof data->types, &polygon, TOPOCAD_TYPE_UINT8, 1,
                       (int64_t[]){1});
    return is_poly_data
               ? TOPOCAD_OK
               : tc_read_data_array(data, r->root, array_in(cells, "types"), count, &data->types);
}

static topocad_status read_axes(const reader *r)
{
    const tc_xml *array = tc_xml_child(tc_xml_child(r->piece, "Coordinates"), "DataArray");
    topocad_array axes[3];
    for (int axis = 0; axis < 3; axis++) {
        TC_TRY(tc_read_data_array(r->data, r->root, array, r->data->nodes[axis], &axes[axis]));
        array = tc_xml_find(array->next, "DataArray");
    }
    return tc_dataset_span_grid(r->data, axes);
}

/* An image that is turned or flipped needs its points spelt out. */
static topocad_status place_image(const reader *r, const double extent[6])
{
    tc_dataset *data = r->data;
    double spacing[] = {1, 1, 1}, origin[] = {0, 0, 0}, turn[] = {1, 0, 0, 0, 1, 0, 0, 0, 1},
           *at = NULL;
    bool is_upright = true;
    topocad_array points;
    tc_xml_reals(r->piece->parent, "Spacing", spacing, 3);
    tc_xml_reals(r->piece->parent, "Origin", origin, 3);
    tc_xml_reals(r->piece->parent, "Direction", turn, 9);
    for (int axis = 0; axis < 3; axis++) {
        data->spacing[axis] = data->nodes[axis] > 1 ? spacing[axis] : 1;
        data->origin[axis] = origin[axis] + extent[2 * axis] * spacing[axis];
        is_upright &= data->spacing[axis] > 0 && turn[4 * axis] == 1;
    }
    data->layout = TC_ON_GRID;
    if (is_upright || data->variables.count == 0)
        return TOPOCAD_OK;
    TC_NEW_RAW(data->arena, at, 3 * r->counts[TOPOCAD_LOCATION_NODES]);
    for (int64_t i = 0; i < 3 * r->counts[TOPOCAD_LOCATION_NODES]; i++) {
        at[i] = origin[i % 3];
        for (int64_t axis = 0, rest = i / 3; axis < 3; rest /= data->nodes[axis++])
            at[i] += turn[3 * (i % 3) + axis] *
                     (extent[2 * axis] + (double)(rest % data->nodes[axis])) * spacing[axis];
    }
    topocad_array_init(&points, sizeof points, at, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){r->counts[TOPOCAD_LOCATION_NODES], 3});
    return tc_dataset_connect_grid(data, points);
}

/* Vectors and text are left undecoded. */
static topocad_status read_variables(const reader *r, int32_t location)
{
    const tc_xml *section =
        tc_xml_child(r->piece, location == TOPOCAD_LOCATION_CELLS ? "CellData" : "PointData");
    for (const tc_xml *array = tc_xml_child(section, "DataArray"); array;
         array = tc_xml_find(array->next, "DataArray")) {
        const char *type = tc_xml_attribute(array, "type", "");
        topocad_array list;
        if (count_of(array, "NumberOfComponents", 1) != 1 || !strpbrk(type, "1368"))
            continue;
        TC_TRY(tc_read_data_array(r->data, r->root, array, r->counts[location], &list));
        TC_TRY(tc_dataset_add(r->data, tc_xml_attribute(array, "Name", "values"), list, location));
    }
    return TOPOCAD_OK;
}

static topocad_status read_piece(reader *r)
{
    tc_dataset *data = r->data;
    const char kind = data->format[2];
    double extent[6] = {0};
    r->counts[TOPOCAD_LOCATION_NODES] = count_of(r->piece, "NumberOfPoints", -1);
    r->counts[TOPOCAD_LOCATION_CELLS] =
        count_of(r->piece, kind == 'p' ? "NumberOfPolys" : "NumberOfCells", -1);
    if (kind != 'u' && kind != 'p') {
        if (tc_xml_reals(r->piece, "Extent", extent, 6) != 6)
            return TC_BAD(data, "a piece does not give its size, as an Extent of six numbers");
        for (int axis = 0; axis < 3; axis++)
            data->nodes[axis] = (int64_t)fmax(extent[2 * axis + 1] - extent[2 * axis] + 1, 0);
        for (int32_t location = 0; location < 2; location++)
            r->counts[location] = tc_grid_count(data, location);
    }
    if (r->counts[0] < 0 || r->counts[1] < 0)
        return TC_BAD(data, "a piece does not give its size");
    if (r->counts[TOPOCAD_LOCATION_CELLS] == 0)
        return TOPOCAD_OK;
    TC_TRY(read_variables(r, TOPOCAD_LOCATION_CELLS));
    TC_TRY(read_variables(r, TOPOCAD_LOCATION_NODES));
    if (kind != 's')
        return kind == 'i'   ? place_image(r, extent)
               : kind == 'r' ? read_axes(r)
                             : read_cells(r, kind == 'p');
    topocad_array points;
    TC_TRY(read_points(r, &points));
    return tc_dataset_connect_grid(data, points);
}

static topocad_status read_source(tc_dataset *data, const char *name, tc_dataset *piece)
{
    const char *path = NULL;
    TC_TRY(tc_dataset_locate(data, name, (int64_t)strlen(name), &path));
    return tc_dataset_read(data->arena, path, data->options, data->depth + 1, piece);
}

static double time_of(const tc_xml *entry)
{
    double time = 0;
    tc_xml_reals(entry, "timestep", &time, 1);
    return time;
}

topocad_status tc_read_vtk_xml(tc_dataset *data, const tc_xml *root)
{
    static const char *const kinds[][2] = {
        {"UnstructuredGrid", "vtu"}, {"ImageData", "vti"},         {"RectilinearGrid", "vtr"},
        {"StructuredGrid", "vts"},   {"PolyData", "vtp"},          {"PUnstructuredGrid", "pvtu"},
        {"PImageData", "pvti"},      {"PRectilinearGrid", "pvtr"}, {"PStructuredGrid", "pvts"},
        {"Collection", "pvd"}};
    const char *type = tc_xml_attribute(root, "type", "");
    for (int i = 0; i < TC_COUNT_OF(kinds); i++)
        data->format = strcmp(type, kinds[i][0]) == 0 ? kinds[i][1] : data->format;
    if (!*data->format)
        return TC_BAD(
            data, "VTK's type \"%.40s\" is not read; save an unstructured grid or an image", type);
    const bool is_series = strcmp(data->format, "pvd") == 0, is_list = *data->format == 'p';
    /* So that no file can have another read over and over. */
    if (is_list && data->depth > !is_series)
        return TC_TOO_LARGE(
            data, "it is a list of files within a list of files, or they lead in a circle");
    const char *tag = is_series ? "DataSet" : "Piece";
    const tc_xml *first = tc_xml_child(tc_xml_child(root, type), tag);
    TC_LIST(tc_dataset) pieces = {0};
    const double start = time_of(first);
    double last = -INFINITY;
    for (const tc_xml *entry = first; entry; entry = tc_xml_find(entry->next, tag)) {
        data->has_steps |= time_of(entry) != start;
        last = fmax(last, time_of(entry));
    }
    for (const tc_xml *entry = first; entry; entry = tc_xml_find(entry->next, tag)) {
        tc_dataset piece = *data;
        if (time_of(entry) == last)
            TC_TRY(is_list ? read_source(data,
                                         tc_xml_attribute(entry, is_series ? "file" : "Source", ""),
                                         &piece)
                           : read_piece(&(reader){&piece, root, entry, {0}}));
        data->unpacked = is_list ? 0 : piece.unpacked;
        if (piece.layout != TC_BARE)
            TC_PUSH(data->arena, pieces, piece);
    }
    /* One process of many may have had no cells. */
    return pieces.count == 0 && data->depth > 0 ? TOPOCAD_OK
                                                : tc_dataset_merge(data, pieces.at, pieces.count);
}
