/* From a file and what the user says about it, to a field. */
#include "core/abi.h"
#include "core/array.h"
#include "core/text.h"
#include "io/reader.h"

#include <inttypes.h>
#include <math.h>

static const topocad_read_options default_options = {.size = sizeof default_options,
                                                     .spacing = {NAN, NAN, NAN},
                                                     .origin = {NAN, NAN, NAN},
                                                     .location = -1,
                                                     .unit = -1};

void topocad_read_options_init(topocad_read_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

static int64_t count_of(const int64_t *shape, int rank)
{
    int64_t count = 1;
    for (int index = 0; index < rank; index++)
        if (shape[index] < 0 || __builtin_mul_overflow(count, shape[index], &count))
            return INT64_MAX;
    return count;
}

/* The byte offset of element number `element`, counted in the given order. */
static int64_t offset_of(const topocad_array *array, int64_t element, bool is_fortran)
{
    int64_t offset = 0;
    for (int i = 0; i < array->rank; i++) {
        int index = is_fortran ? i : array->rank - 1 - i;
        offset += element % array->shape[index] * array->strides[index];
        element /= array->shape[index];
    }
    return offset;
}

static topocad_status reshape(tc_arena *arena, const tc_file *file,
                              const topocad_read_options *options, topocad_array *array)
{
    const int rank = options->shape[1] == 0 ? 1 : options->shape[2] == 0 ? 2 : 3;
    const int64_t count = count_of(array->shape, array->rank),
                  wanted = count_of(options->shape, rank);
    const bool is_fortran = options->order == TOPOCAD_ORDER_FORTRAN;
    if (count != wanted)
        return TC_REFUSE(arena, file,
                         "the shape is wrong: it needs %" PRId64
                         " values, but the file holds %" PRId64,
                         wanted, count);
    float *values = NULL;
    TC_NEW_RAW(arena, values, count);
    for (int64_t i = 0; i < count; i++)
        values[i] = (float)tc_element((const char *)array->data + offset_of(array, i, is_fortran),
                                      array->type);
    topocad_array_init(array, sizeof *array, values, TOPOCAD_TYPE_FLOAT32, rank, options->shape);
    for (int index = 0; is_fortran && index < rank; index++)
        array->strides[index] = count_of(options->shape, index) * (int64_t)sizeof *values;
    return TOPOCAD_OK;
}

static topocad_status give_shape(tc_arena *arena, const tc_file *file,
                                 const topocad_read_options *options, topocad_array *array)
{
    if (options->shape[0] != 0)
        return reshape(arena, file, options, array);
    if (array->rank == 1 || (array->rank == 2 && (array->shape[0] == 1 || array->shape[1] == 1)))
        return TC_REFUSE(arena, file,
                         "the file is a flat list of %" PRId64
                         " values; give the grid's shape, as in --shape 120x30, "
                         "and --order F if the first index runs fastest",
                         count_of(array->shape, array->rank));
    return TOPOCAD_OK;
}

static topocad_grid_options place(const topocad_read_options *options, int rank)
{
    topocad_grid_options grid;
    topocad_grid_options_init(&grid, sizeof grid);
    grid.axes = options->axes ? options->axes : rank == 2 ? "-y,x" : "x,y,z";
    grid.location = options->location < 0 ? grid.location : options->location;
    grid.unit = options->unit < 0 ? grid.unit : options->unit;
    for (int axis = 0; axis < 3; axis++) {
        grid.spacing[axis] =
            isnan(options->spacing[axis]) ? grid.spacing[axis] : options->spacing[axis];
        grid.origin[axis] =
            isnan(options->origin[axis]) ? grid.origin[axis] : options->origin[axis];
    }
    return grid;
}

topocad_status topocad_field_read(topocad_context *context, const char *path,
                                  const topocad_read_options *options, topocad_field **field,
                                  topocad_read_report *report)
{
    TC_REQUIRE(context, path && field);
    TC_SCRATCH(scratch, context);
    topocad_read_options chosen = default_options;
    topocad_read_report found = {0};
    topocad_array array;
    tc_file file;
    TC_LOAD(context, chosen, options);
    TC_REQUIRE(context, chosen.order == TOPOCAD_ORDER_C || chosen.order == TOPOCAD_ORDER_FORTRAN);
    TC_TRY(tc_file_load(scratch, path, &file));
    const bool is_npy = tc_is_npy(&file);
    TC_TRY(is_npy ? tc_read_npy(scratch, &file, &array)
                  : tc_read_table(scratch, &file, chosen.shape[0] != 0, &array));
    TC_TRY(give_shape(scratch, &file, &chosen, &array));
    const topocad_grid_options grid = place(&chosen, array.rank);
    tc_format(found.format, sizeof found.format, "%s", is_npy ? "npy" : "text");
    tc_format(found.axes, sizeof found.axes, "%s", grid.axes);
    for (int index = 0; index < array.rank; index++)
        found.shape[index] = array.shape[index];
    TC_STORE(context, report, found);
    return topocad_field_create_grid(context, &array, &grid, field);
}
