/* From a file and what the user says about it, to a field. */
#include "core/abi.h"
#include "core/text.h"
#include "io/choose.h"
#include "io/scanner.h"

#include <inttypes.h>
#include <math.h>

static const topocad_field_read_options default_options = {.size = sizeof default_options,
                                                           .spacing = {NAN, NAN, NAN},
                                                           .origin = {NAN, NAN, NAN},
                                                           .range = {NAN, NAN},
                                                           .location = -1,
                                                           .unit = -1};

void topocad_field_read_options_init(topocad_field_read_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    topocad_field_read_options options;
    tc_dataset data, mesh; /* the latter is the former, unless it has a file of its own */
    tc_variable values;
    topocad_field_read_report report;
    topocad_field *field;
} reading;

static void note_values(reading *r)
{
    const tc_statistics s = tc_statistics_of(&r->values.array);
    r->report.values = tc_size_of(&r->values.array);
    r->report.min_value = s.low;
    r->report.max_value = s.high;
    r->report.mean_density = s.mean;
}

static int32_t unit_of(const reading *r)
{
    return r->options.unit < 0 ? TOPOCAD_UNIT_MILLIMETRE : r->options.unit;
}

static topocad_status make_grid(reading *r, const char *axes, const double *spacing,
                                const double *origin)
{
    topocad_array *array = &r->values.array;
    topocad_grid_options grid;
    topocad_grid_options_init(&grid, sizeof grid);
    TC_TRY(tc_interpret(&r->data, array, &r->report));
    r->report.mean_density = r->report.inside || isnan(r->options.range[0])
                                 ? r->report.mean_density
                                 : tc_statistics_of(array).mean;
    if (strcmp(r->data.format, "png") == 0 && r->options.shape[0] == 0)
        tc_crop_margins(&r->data, array);
    grid.axes = r->options.axes ? r->options.axes : axes;
    grid.location = r->values.location;
    grid.unit = unit_of(r);
    grid.is_level_set = r->report.inside != 0;
    for (int axis = 0; axis < 3; axis++) {
        grid.spacing[axis] =
            isnan(r->options.spacing[axis]) ? spacing[axis] : r->options.spacing[axis];
        grid.origin[axis] = isnan(r->options.origin[axis]) ? origin[axis] : r->options.origin[axis];
        r->report.shape[axis] = axis < array->rank ? array->shape[axis] : 0;
    }
    tc_format(r->report.axes, sizeof r->report.axes, "%s", grid.axes);
    return topocad_field_create_grid(r->data.arena->ctx, array, &grid, &r->field);
}

static topocad_status read_bare(reading *r)
{
    const int64_t *shape = r->options.shape;
    const int64_t wanted = shape[0] ? tc_product(shape, shape[2] ? 3 : 2) : 0;
    r->values.location = r->options.location < 0 ? TOPOCAD_LOCATION_CELLS : r->options.location;
    if (strcmp(r->data.format, "msh") == 0)
        return TC_UNCLEAR(&r->data, "it has values but no mesh; give that as --mesh");
    if (strcmp(r->data.format, "png") != 0)
        TC_TRY(tc_combine_components(&r->data, wanted, &r->values.array));
    note_values(r);
    TC_TRY(tc_give_shape(&r->data, &r->values.array));
    return make_grid(r, r->values.array.rank == 2 ? "-y,x" : "x,y,z", (double[]){1, 1, 1},
                     (double[]){0, 0, 0});
}

/* Places a table of numbers and values by the mesh's own numbers. */
static topocad_status place_by_tags(reading *r, const tc_map *tags)
{
    const topocad_array table = r->values.array;
    const int64_t column =
        r->options.component > 1 ? tc_min(r->options.component, table.shape[1]) - 1 : 1;
    float *values = NULL;
    bool *is_given = NULL;
    TC_NEW_RAW(r->data.arena, values, tags->count);
    TC_NEW(r->data.arena, is_given, tags->count);
    for (int64_t i = 0; i < tags->count; i++)
        values[i] = isnan(r->options.range[1]) ? 1 : (float)r->options.range[1];
    for (int64_t row = 0; row < table.shape[0]; row++) {
        const int64_t place = tc_place_of_tag(tags, tc_table_element(&table, row, 0));
        if (place < 0 || is_given[place])
            return TC_BAD(&r->data, "its number %.15g is repeated, or is not in the mesh",
                          tc_table_element(&table, row, 0));
        is_given[place] = true;
        values[place] = (float)tc_table_element(&table, row, column);
    }
    if (table.shape[0] < tags->count)
        tc_warn(r->data.arena->ctx,
                "%s: %" PRId64 " of the mesh's numbers have no value and are taken as solid, "
                "being outside the design",
                r->data.file.path, tags->count - table.shape[0]);
    topocad_array_init(&r->values.array, sizeof table, values, TOPOCAD_TYPE_FLOAT32, 1,
                       &tags->count);
    return TOPOCAD_OK;
}

/* If a table's first column holds numbers of cells or nodes, how many they span; else 0. */
static double span_of_labels(const reading *r)
{
    topocad_array column = r->values.array;
    if (column.rank != 2 || column.shape[1] < 2 ||
        (column.shape[1] > 2 && r->options.component < 2))
        return 0;
    column.rank = 1;
    const tc_statistics labels = tc_statistics_of(&column);
    return labels.is_whole && labels.high > 1 ? labels.high - labels.low + 1 : 0;
}

/* Only a table in text has an order of its own: that of its writing. */
static topocad_status flatten(reading *r, int64_t length)
{
    topocad_array *array = &r->values.array;
    const bool is_one_line = tc_size_of(array) == length;
    if (array->rank > 1 && !is_one_line && strcmp(r->data.format, "text") != 0)
        return TC_BAD(&r->data, "its array has several indices, so the order of the mesh's cells "
                                "in it is not known; save a flat list");
    if (array->rank == 2 && is_one_line) {
        const int64_t stride = array->strides[array->shape[1] == length];
        *array = (topocad_array){sizeof *array, array->data, array->type, 1, {length}, {stride}};
    } else if (array->rank > 1) {
        *array = tc_as_list(*array);
    }
    return TOPOCAD_OK;
}

/* Makes one list of the values. Where the file does not say where they sit, its length tells. */
static topocad_status attach(reading *r, int64_t nodes, int64_t cells)
{
    topocad_array *array = &r->values.array;
    const int64_t length = tc_max(array->shape[0], array->rank == 2 ? array->shape[1] : 0);
    const double labels = span_of_labels(r);
    if (r->values.location == TC_ANYWHERE)
        r->values.location =
            r->options.location >= 0 ? r->options.location : length == nodes && length != cells;
    const tc_map *tags =
        r->values.location == TOPOCAD_LOCATION_CELLS ? &r->mesh.cell_tags : &r->mesh.node_tags;
    if (labels > 0 && tags->count > 0)
        return place_by_tags(r, tags);
    if (labels > 0 && labels == (double)length && r->options.component == 0)
        r->options.component = 2;
    TC_TRY(tc_combine_components(&r->data, length, array));
    return flatten(r, length);
}

/* An axis with one node is dropped, so an image across any axis is 2D. */
static topocad_status read_on_grid(reading *r)
{
    const tc_dataset *mesh = &r->mesh;
    int64_t shape[3] = {0};
    double spacing[] = {1, 1, 1}, origin[3] = {0};
    int rank = 0;
    TC_TRY(attach(r, tc_grid_count(mesh, TOPOCAD_LOCATION_NODES),
                  tc_grid_count(mesh, TOPOCAD_LOCATION_CELLS)));
    for (int axis = 0; axis < 3; axis++)
        if (mesh->nodes[axis] > 1) {
            spacing[rank] = mesh->spacing[axis];
            origin[rank] = mesh->origin[axis];
            shape[rank++] = mesh->nodes[axis] - (r->values.location == TOPOCAD_LOCATION_CELLS);
        }
    note_values(r);
    if (rank < 2 || r->report.values != tc_product(shape, rank))
        return TC_BAD(&r->data, "its grid is a line, or does not match its %" PRId64 " values",
                      r->report.values);
    const int64_t stride = r->values.array.strides[0];
    r->values.array = tc_shaped(r->values.array, rank, shape, true);
    for (int index = 0; index < rank; index++)
        r->values.array.strides[index] = stride * tc_product(shape, index);
    return make_grid(r, rank == 2 ? "x,y" : "x,y,z", spacing, origin);
}

static topocad_status read_on_cells(reading *r)
{
    topocad_context *ctx = r->data.arena->ctx;
    const tc_dataset *mesh = &r->mesh;
    if (r->options.axes || !isnan(r->options.spacing[0]) || !isnan(r->options.origin[0]))
        return TC_BAD(&r->data, "its mesh has coordinates of its own, so --axes, --spacing and "
                                "--origin do not apply; --unit labels them");
    TC_TRY(attach(r, mesh->points.shape[0],
                  mesh->offsets.data ? mesh->offsets.shape[0] - 1 : mesh->corners.shape[0]));
    note_values(r);
    TC_TRY(tc_interpret(&r->data, &r->values.array, &r->report));
    const topocad_cell_mesh cells = {sizeof cells,
                                     &mesh->points,
                                     &mesh->corners,
                                     mesh->offsets.data ? &mesh->offsets : NULL,
                                     mesh->types.data ? &mesh->types : NULL,
                                     mesh->first_index,
                                     r->values.location,
                                     unit_of(r),
                                     r->report.inside != 0};
    const topocad_status status =
        topocad_field_create_unstructured(ctx, &cells, &r->values.array, &r->field);
    if (status == TOPOCAD_ERROR_DATA || status == TOPOCAD_ERROR_ARGUMENT)
        return TC_BAD(mesh, "%s", topocad_context_get_message(ctx));
    return status;
}

/* On a mesh or on nodes, the mean is by volume, and over the cells that the file has. */
static topocad_status weigh(reading *r)
{
    topocad_field_info info = {.size = sizeof info};
    r->report.cells = r->report.values;
    if (r->mesh.layout != TC_ON_CELLS && r->values.location == TOPOCAD_LOCATION_CELLS)
        return TOPOCAD_OK;
    TC_TRY(topocad_field_get_info(r->data.arena->ctx, r->field, &info));
    r->report.cells = info.listed_cells;
    r->report.mean_density = info.mean_density * info.volume / info.listed_volume;
    return TOPOCAD_OK;
}

static topocad_status read_field(tc_arena *scratch, const char *path, reading *r)
{
    const topocad_status status = tc_dataset_read(scratch, path, &r->options, 0, &r->data);
    tc_format(r->report.format, sizeof r->report.format, "%s", r->data.format);
    TC_TRY(status);
    if (!r->options.mesh && r->options.shape[0] == 0)
        tc_find_mesh(&r->data);
    r->mesh = r->data;
    if (r->options.mesh) {
        TC_TRY(tc_dataset_read(scratch, r->options.mesh, &r->options, 0, &r->mesh));
        tc_find_mesh(&r->mesh);
        if (r->mesh.layout == TC_BARE)
            return TC_BAD(&r->mesh, "it has no mesh");
    }
    r->report.is_last_step = r->data.has_steps;
    TC_TRY(tc_choose_variable(&r->data, &r->report, &r->values));
    tc_format(r->report.field, sizeof r->report.field, "%s", r->values.name);
    if (r->mesh.layout != TC_BARE && r->options.shape[0] != 0)
        return TC_BAD(&r->mesh, "it has a grid or a mesh of its own, so --shape does not apply");
    TC_TRY((r->mesh.layout == TC_BARE      ? read_bare
            : r->mesh.layout == TC_ON_GRID ? read_on_grid
                                           : read_on_cells)(r));
    return tc_adopt(scratch, r->field);
}

topocad_status topocad_field_read(topocad_context *context, const char *path,
                                  const topocad_field_read_options *options, topocad_field **field,
                                  topocad_field_read_report *report)
{
    TC_REQUIRE(context, path && field);
    TC_SCRATCH(scratch, context);
    reading r = {.options = default_options};
    TC_LOAD(context, r.options, options);
    const double *range = r.options.range;
    TC_REQUIRE(context,
               r.options.order == TOPOCAD_ORDER_C || r.options.order == TOPOCAD_ORDER_FORTRAN);
    TC_REQUIRE(context, r.options.location <= TOPOCAD_LOCATION_NODES && r.options.inside >= -1 &&
                            r.options.inside <= 1);
    if (!isnan(range[0]) &&
        (!isfinite(range[1] - range[0]) || range[1] == range[0] || r.options.inside))
        return TC_FAIL(context, ARGUMENT,
                       "a range needs two different numbers, and does not go with a level set");
    topocad_status status = read_field(scratch, path, &r);
    if (status == TOPOCAD_OK && report)
        status = weigh(&r);
    TC_STORE(context, report, r.report);
    TC_TRY(status);
    *field = tc_retain(r.field);
    return TOPOCAD_OK;
}
