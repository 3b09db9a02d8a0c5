#include "io/choose.h"

#include "core/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

double tc_element_number(const topocad_array *array, int64_t number, bool is_first_fastest)
{
    const char *at = array->data;
    for (int i = 0; i + 1 < array->rank; i++) {
        const int index = is_first_fastest ? i : array->rank - 1 - i;
        at += number % array->shape[index] * array->strides[index];
        number /= array->shape[index];
    }
    return tc_element(at + number * array->strides[is_first_fastest ? array->rank - 1 : 0],
                      array->type);
}

tc_statistics tc_statistics_of(const topocad_array *array)
{
    tc_statistics s = {INFINITY, -INFINITY, 0, true};
    topocad_array view = *array;
    int64_t count = 0;
    for (int index = array->rank; index < 3; index++)
        view.shape[index] = 1;
    for (int64_t i = 0; i < view.shape[0]; i++)
        for (int64_t j = 0; j < view.shape[1]; j++)
            for (int64_t k = 0; k < view.shape[2]; k++) {
                const double value = tc_element((const char *)view.data + i * view.strides[0] +
                                                    j * view.strides[1] + k * view.strides[2],
                                                view.type);
                if (isnan(value))
                    continue;
                s.low = value < s.low ? value : s.low;
                s.high = value > s.high ? value : s.high;
                s.is_whole = s.is_whole && value == floor(value);
                s.mean += value;
                count++;
            }
    s.mean /= (double)count;
    return s;
}

/* Views a table with its long side down, if its short side is within these bounds. */
static bool stand_up(const topocad_array *table, int64_t least, int64_t most,
                     topocad_array *upright)
{
    *upright = *table;
    if (table->rank == 2 &&
        (table->shape[1] < least || table->shape[1] > most || table->shape[0] < table->shape[1]) &&
        table->shape[0] >= least && table->shape[0] <= most) {
        *upright = (topocad_array){sizeof *table,
                                   table->data,
                                   table->type,
                                   2,
                                   {table->shape[1], table->shape[0]},
                                   {table->strides[1], table->strides[0]}};
    }
    return table->rank == 2 && upright->shape[1] >= least && upright->shape[1] <= most;
}

void tc_find_mesh(tc_dataset *data)
{
    if (data->variables.count < 2)
        return;
    tc_variable *first = data->variables.at, *end = first + tc_min(data->variables.count, 256);
    for (tc_variable *cells = first; data->layout == TC_BARE && cells < end; cells++) {
        if (!stand_up(&cells->array, 3, 27, &data->corners))
            continue;
        const tc_statistics nodes = tc_statistics_of(&cells->array);
        if (!nodes.is_whole || (nodes.low != 0 && nodes.low != 1) || nodes.high < 3)
            continue;
        for (tc_variable *points = first; data->layout == TC_BARE && points < end; points++)
            if (points != cells && stand_up(&points->array, 2, 3, &data->points) &&
                (double)data->points.shape[0] == nodes.high + 1 - nodes.low) {
                data->layout = TC_ON_CELLS;
                data->first_index = (int32_t)nodes.low;
                cells->array.rank = points->array.rank = 0;
            }
    }
}

/* Whether a part of the name, between marks and digits, is one of the words. */
static bool mentions(const char *name, const char *words)
{
    const char *marks = " _-./:()[]0123456789";
    for (name += strspn(name, marks); *name; name += strspn(name, marks)) {
        char word[TC_MAX_VARIABLE_NAME + 2];
        const size_t length = strcspn(name, marks);
        tc_format(word, sizeof word, " %.*s ", (int)length, name);
        for (char *c = word; *c; c++)
            *c = (char)(*c >= 'A' && *c <= 'Z' ? *c + 32 : *c);
        if (strstr(words, word))
            return true;
        name += length;
    }
    return false;
}

/* How surely a variable is the design: 0 if it cannot be; more for the range, the name and for
 * standing at the top of the file. */
static int rate(const tc_variable *v)
{
    const char *densities =
        " density densities dens rho ρ xphys x img pseudodensity design topology ";
    if (v->array.rank == 0 || (tc_size_of(&v->array) < 4 && v->location == TC_ANYWHERE))
        return 0;
    const tc_statistics s = tc_statistics_of(&v->array);
    const bool is_named = mentions(v->name, densities),
               is_in_range = s.low >= -0.1 * s.high && s.high <= 1.1;
    if (is_in_range && (is_named || s.high > s.low))
        return 4 + 2 * is_named + (is_named && !strchr(v->name, '/'));
    return is_named || (s.low < 0 && s.high > 0 &&
                        mentions(v->name, " distance sdf levelset level phi "))
               ? 2
               : 1;
}

/* The length of a name without the step number at its end. */
static size_t stem_of(const char *name)
{
    size_t length = strlen(name);
    while (length > 0 && name[length - 1] >= '0' && name[length - 1] <= '9')
        length--;
    return length;
}

static void list_variables(const tc_dataset *data, topocad_field_read_report *report)
{
    size_t length = 0;
    TC_EACH (const tc_variable, v, data->variables) {
        const bool is_full = length + strlen(v->name) + 8 > sizeof report->fields;
        if (v->array.rank > 0 && tc_size_of(&v->array) > 1)
            length += tc_format(report->fields + length, sizeof report->fields - length, "%s%s",
                                length ? ", " : "", is_full ? "..." : v->name);
        if (is_full)
            return;
    }
}

static topocad_status take_named(const tc_dataset *data, const topocad_field_read_report *report,
                                 tc_variable *chosen)
{
    const topocad_field_read_options *options = data->options;
    for (int is_exact = 1; is_exact >= 0; is_exact--)
        TC_EACH (const tc_variable, v, data->variables) {
            const char *last = strrchr(v->name, '/') ? strrchr(v->name, '/') + 1 : v->name,
                       *wanted = options->field + strspn(options->field, " /");
            const bool is_placed =
                options->location < 0 || v->location < 0 || v->location == options->location;
            if (v->array.rank > 0 && is_placed &&
                (is_exact ? strcmp(v->name, wanted) == 0 : tc_equal_ignoring_case(last, wanted))) {
                *chosen = *v;
                return TOPOCAD_OK;
            }
        }
    return TC_BAD(data, "it has no field \"%.60s\"; it has %s", options->field, report->fields);
}

/* Equals that share a stem are steps if there are over two, and the highest number is the last. Of
 * one name on both cells and nodes, the cells are the optimiser's own. */
topocad_status tc_choose_variable(const tc_dataset *data, topocad_field_read_report *report,
                                  tc_variable *chosen)
{
    const tc_variable *best = NULL;
    int top = 0, equals = 0;
    bool is_series = true;
    list_variables(data, report);
    if (data->options->field && data->variables.count > 0 && *data->variables.at->name)
        return take_named(data, report, chosen);
    TC_EACH (const tc_variable, v, data->variables) {
        const bool is_elsewhere = data->options->location >= 0 && v->location >= 0 &&
                                  v->location != data->options->location;
        const int rating = is_elsewhere ? 0 : data->variables.count == 1 ? 1 : rate(v);
        if (rating > top) {
            best = v;
            top = rating;
            equals = is_series = true;
        } else if (best && rating == top && strcmp(v->name, best->name) == 0) {
            best = v->location == TOPOCAD_LOCATION_CELLS ? v : best;
        } else if (best && rating == top) {
            const size_t stem = stem_of(v->name);
            equals++;
            is_series &= stem == stem_of(best->name) && strncmp(v->name, best->name, stem) == 0;
            best = is_series &&
                           strtoll(v->name + stem, NULL, 10) > strtoll(best->name + stem, NULL, 10)
                       ? v
                       : best;
        }
    }
    if (!best)
        return data->layout == TC_ON_CELLS
                   ? TC_UNCLEAR(data, "it has a mesh but no densities, or is truncated; give the "
                                      "densities' file as the input, and this one as --mesh")
                   : TC_BAD(data, "it has no array of numbers, or is truncated");
    if (equals > 1 && (!is_series || equals == 2))
        return TC_UNCLEAR(data,
                          "several fields could be the densities; choose one with --field: %s",
                          report->fields);
    report->is_last_step |= equals > 1;
    *chosen = *best;
    return TOPOCAD_OK;
}
