/* What an array's shape and values mean. Whatever is guessed is said in a warning. */
#include "core/text.h"
#include "io/choose.h"

#include <inttypes.h>
#include <math.h>

enum { MAX_COMPONENTS = 8, MAX_ASPECT = 50 };

static topocad_status new_list(const tc_dataset *data, int64_t count, float **values,
                               topocad_array *list)
{
    TC_NEW(data->arena, *values, count);
    topocad_array_init(list, sizeof *list, *values, TOPOCAD_TYPE_FLOAT32, 1, &count);
    return TOPOCAD_OK;
}

/* `wanted` is the length of list that is needed, or 0 if that is not known. */
topocad_status tc_combine_components(const tc_dataset *data, int64_t wanted, topocad_array *array)
{
    const topocad_array table = *array;
    const int across = table.shape[1] < table.shape[0];
    const int64_t count = table.shape[across], length = table.shape[!across],
                  chosen = data->options->component;
    const bool is_table = table.rank == 2 && count > 1 && count <= MAX_COMPONENTS &&
                          (wanted ? length == wanted : length >= MAX_ASPECT * count);
    float *sums = NULL;
    if (chosen < 0 || chosen > (is_table ? count : 1))
        return TC_BAD(data, "it has no component %" PRId64 "; they count from 1", chosen);
    if (!is_table)
        return TOPOCAD_OK;
    TC_TRY(new_list(data, length, &sums, array));
    for (int64_t k = chosen ? chosen - 1 : 0; k < (chosen ? chosen : count); k++)
        for (int64_t i = 0; i < length; i++)
            sums[i] += (float)tc_table_element(&table, across ? i : k, across ? k : i);
    if (chosen)
        return TOPOCAD_OK;
    if (tc_statistics_of(array).high > 1.01 || tc_statistics_of(&table).low < -0.01)
        return TC_UNCLEAR(data,
                          "it has %" PRId64 " values for each cell, which do not add up to a "
                          "density; choose one with --component, counting from 1",
                          count);
    tc_warn(data->arena->ctx,
            "%s: its %" PRId64 " lists are added up, as materials; --component takes one",
            data->file.path, count);
    return TOPOCAD_OK;
}

/* The length of row at which neighbouring rows are most alike, or 0. */
static int64_t likely_row(const topocad_array *array)
{
    const int64_t count = tc_size_of(array), step = count / 20000 + 1;
    double least = INFINITY;
    int64_t best = 0;
    for (int64_t row = 4; row <= tc_min(count / 4, 1 << 16); row++) {
        double sum = 0;
        for (int64_t i = 0; count % row == 0 && i < count; i += step)
            sum += fabs(tc_element_number(array, i, false) -
                        tc_element_number(array, (i + row) % count, false));
        if (count % row == 0 && sum < least) {
            least = sum;
            best = row;
        }
    }
    return best;
}

static double scalar_named(const tc_dataset *data, const char *name)
{
    TC_EACH (const tc_variable, v, data->variables)
        if (v->array.rank > 0 && tc_size_of(&v->array) == 1 && strcmp(v->name, name) == 0)
            return fmin(fmax(tc_list_element(&v->array, 0), 0), 1e9);
    return 1;
}

static topocad_status reshape(const tc_dataset *data, const int64_t shape[3], bool is_first_fastest,
                              topocad_array *array)
{
    const topocad_array source = *array;
    const int rank = shape[1] == 0 ? 1 : shape[2] == 0 ? 2 : 3;
    float *values = NULL;
    if (tc_size_of(&source) != tc_product(shape, rank))
        return TC_BAD(
            data, "the shape is wrong: it needs %" PRId64 " values, but the file holds %" PRId64,
            tc_product(shape, rank), tc_size_of(&source));
    if (rank == source.rank && memcmp(shape, source.shape, sizeof *shape * (size_t)rank) == 0 &&
        (!is_first_fastest || strcmp(data->format, "text") != 0))
        return TOPOCAD_OK;
    /* A table that is stored row by row is one list folded, whichever index runs fastest in it. */
    const bool is_by_columns =
        is_first_fastest && source.strides[0] < source.strides[source.rank - 1];
    TC_TRY(new_list(data, tc_size_of(&source), &values, array));
    for (int64_t i = 0; i < array->shape[0]; i++)
        values[i] = (float)tc_element_number(&source, i, is_by_columns);
    *array = tc_shaped(*array, rank, shape, is_first_fastest);
    return TOPOCAD_OK;
}

topocad_status tc_give_shape(const tc_dataset *data, topocad_array *array)
{
    const int64_t count = tc_size_of(array), *given = data->options->shape;
    const int64_t stated[] = {(int64_t)scalar_named(data, "nely"),
                              (int64_t)scalar_named(data, "nelx"),
                              (int64_t)scalar_named(data, "nelz")};
    const int64_t shorter = array->rank == 1 ? 1 : tc_min(array->shape[0], array->shape[1]);
    if (given[0] != 0)
        return reshape(data, given, data->options->order == TOPOCAD_ORDER_FORTRAN, array);
    if (array->rank == 3 || strcmp(data->format, "png") == 0 ||
        (shorter > 1 && count < MAX_ASPECT * shorter * shorter))
        return TOPOCAD_OK;
    if (shorter > 1)
        return TC_UNCLEAR(data,
                          "its table of %" PRId64 " x %" PRId64
                          " looks like a folded 3D grid; give that grid's shape, as in --shape "
                          "90x40x30 with --order F if x runs fastest, or give --shape %" PRId64
                          "x%" PRId64 " if it is 2D",
                          array->shape[0], array->shape[1], array->shape[0], array->shape[1]);
    if (count > 1 &&
        tc_product(stated, 3) == count) /* as the 88-line code and top3d number their cells */
        return reshape(data, (int64_t[]){stated[0], stated[1], stated[2] > 1 ? stated[2] : 0}, true,
                       array);
    const int64_t row = likely_row(array);
    char hint[100] = "";
    if (row > 0)
        tc_format(hint, sizeof hint, " (in 2D, %" PRId64 "x%" PRId64 " would be the smoothest)",
                  count / row, row);
    return TC_UNCLEAR(
        data,
        "it is a flat list of %" PRId64
        " values; give the grid's --shape%s and its --axes, or the cells' file as --mesh",
        count, hint);
}

/* Sides count the first and the last slice across each index in turn. */
static tc_statistics border_of(const topocad_array *array, int side)
{
    const int index = side / 2;
    topocad_array slice = *array;
    slice.data =
        (const char *)slice.data + side % 2 * (slice.shape[index] - 1) * slice.strides[index];
    slice.shape[index] = 1;
    return tc_statistics_of(&slice);
}

/* 1 or -1 if the whole rim of a 2D or 3D array has that sign, and else 0. */
static int sign_of_rim(const topocad_array *array)
{
    double low = INFINITY, high = -INFINITY;
    for (int side = 0; array->rank > 1 && side < 2 * array->rank; side++) {
        const tc_statistics face = border_of(array, side);
        low = fmin(low, face.low);
        high = fmax(high, face.high);
    }
    return array->rank == 1 ? 0 : (low > 0) - (high < 0);
}

topocad_status tc_interpret(const tc_dataset *data, topocad_array *array,
                            topocad_field_read_report *report)
{
    const topocad_field_read_options *options = data->options;
    const topocad_array source = *array;
    const bool has_range = !isnan(options->range[0]);
    int inside = options->inside;
    if (!inside && !has_range && report->min_value < -0.1 * report->max_value &&
        report->max_value > 0) {
        inside = -sign_of_rim(array);
        if (inside)
            tc_warn(data->arena->ctx,
                    "%s: read as a level set that is %s inside, since all its rim has the other "
                    "sign; --inside or --range says otherwise",
                    data->file.path, inside > 0 ? "positive" : "negative");
    }
    report->inside = inside;
    const double from = inside || !has_range ? 0 : options->range[0], to = inside ? inside
                                                                           : has_range
                                                                               ? options->range[1]
                                                                               : 1;
    if (from == 0 && to == 1 && !has_range)
        return TOPOCAD_OK;
    float *values = NULL;
    TC_TRY(new_list(data, tc_size_of(&source), &values, array));
    for (int64_t i = 0; i < array->shape[0]; i++) {
        const double value = (tc_element_number(&source, i, false) - from) / (to - from);
        values[i] = (float)(inside || !isfinite(value) ? value : fmin(fmax(value, 0), 1));
    }
    *array = tc_shaped(*array, source.rank, source.shape, false);
    return TOPOCAD_OK;
}

/* A design that lies along its crop met the domain's border there. One that only touches it is
 * simply smaller than its picture, and is left alone. */
void tc_crop_margins(const tc_dataset *data, topocad_array *picture)
{
    const double blank = 0.02;
    topocad_array crop = *picture;
    int64_t cuts[4] = {0}; /* top, bottom, left, right */
    int flush_sides = 0, dark_sides = 0;
    for (int side = 0; side < 4; side++) {
        const int index = side / 2;
        dark_sides += border_of(picture, side).low > 0.9;
        for (; crop.shape[index] > 1 && border_of(&crop, side).high < blank; cuts[side]++) {
            crop.data = (const char *)crop.data + (side % 2 ? 0 : crop.strides[index]);
            crop.shape[index]--;
        }
    }
    for (int side = 0; side < 4; side++)
        flush_sides += cuts[side] > 0 && border_of(&crop, side).mean > 0.25;
    if (dark_sides == 4)
        tc_warn(data->arena->ctx,
                "%s: black is solid, and runs all round; if white is the solid, give --invert",
                data->file.path);
    if (cuts[0] * cuts[1] * cuts[2] * cuts[3] == 0 || flush_sides == 0)
        return;
    tc_warn(data->arena->ctx,
            "%s: blank margins are cut off, leaving %" PRId64 " x %" PRId64
            " pixels; --shape keeps them",
            data->file.path, crop.shape[0], crop.shape[1]);
    *picture = crop;
}
