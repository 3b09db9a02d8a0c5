/* Tables of numbers, as scripts and spreadsheets of any country save them. */
#include "core/text.h"
#include "io/dataset.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_NUMBER = 64 };

typedef struct {
    const char *text;
    size_t length;
} token;

/* What a line holds. */
typedef struct {
    int64_t line, numbers, words;
    token word;     /* the first */
    int64_t column; /* of that */
} tally;

typedef struct {
    tc_arena *arena;
    const tc_file *file;
    bool has_decimal_comma, allows_ragged, is_ragged;
    tc_reals values; /* floats would round the numbers of a mesh's elements */
    int64_t rows, columns, line;
    tally title;         /* the latest, unless it is a row of labels */
    const char *content; /* the end of the latest run of separators */
} table;

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* A comma is a decimal mark if something else separates the numbers, or if every line reads as
 * one density such as 0,25. */
static bool uses_decimal_comma(const char *text)
{
    bool has_other_separator = false, is_one_column = true, has_fraction = false;
    for (const char *line = text; *line; line = tc_next_line(line)) {
        const size_t length = strspn(line, "0123456789.,;+-eEdD \t\"");
        if (line[length] != '\n' && line[length] != '\0')
            continue;
        int commas = 0;
        for (const char *c = line; c < line + length; c++) {
            if (*c == '.' || (*c == ',' && (c == line || !is_digit(c[-1]) || !is_digit(c[1]))))
                return false;
            has_other_separator |= c > line && is_digit(c[-1]) && strchr("; \t", *c) &&
                                   strspn(c, "; \t") < (size_t)(line + length - c);
            commas += *c == ',';
            has_fraction |= *c == ',' && (c[1] > '1' || is_digit(c[2]));
        }
        is_one_column &= commas <= 1;
    }
    return has_other_separator || (is_one_column && has_fraction);
}

/* Also takes Fortran's 1.5D-03 and 1.5-103. */
static bool parse_number(const char *text, size_t length, double *value)
{
    char number[2 * MAX_NUMBER], *end = number;
    for (size_t i = 0; i < length && length < MAX_NUMBER; i++) {
        const char c = text[i];
        if (i > 0 && (c == '-' || c == '+') && is_digit(text[i - 1]) && memchr(text, '.', i) &&
            length == i + 4)
            *end++ = 'e';
        *end++ = (char)(c == ',' ? '.' : c == 'd' || c == 'D' ? 'e' : c);
    }
    *end = '\0';
    const bool is_true = tc_equal_ignoring_case(number, "true");
    *value = is_true;
    if (is_true || tc_equal_ignoring_case(number, "false"))
        return true;
    *value = tc_parse_real(number, &end);
    return end > number && !*end && !strpbrk(number, "xX");
}

/* What a spreadsheet leaves in a failed cell starts like a comment. */
static bool is_error_code(const char *text)
{
    const size_t length = *text == '#' ? 1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    return length > 3 && (text[length] == '!' || text[length] == '?' || text[2] == '/');
}

/* Steps past one field and its separator. At the end of a line, or a comment, `text` is NULL. */
static token next_token(table *t, const char **cursor)
{
    const char *const blanks = " \t[]{}", *at = *cursor + strspn(*cursor, blanks);
    if (t->content <= at)
        t->content = at + strspn(at, " \t[]{},;");
    if (!*t->content || (strchr("\n#%!", *t->content) && !is_error_code(t->content)))
        return (token){0};
    token found = {at, strcspn(at, t->has_decimal_comma ? " \t[]{};\n" : " \t[]{};\n,")};
    at += found.length;
    if (*found.text == '"' || *found.text == '\'') {
        const char quote[] = {*found.text, '\n', '\0'};
        found.text += 1 + strspn(found.text + 1, " ");
        found.length = strcspn(found.text, quote);
        at = found.text + found.length + (found.text[found.length] == quote[0]);
    }
    at += strspn(at, blanks);
    *cursor = at + (*at == ',' || *at == ';');
    return found;
}

static topocad_status end_row(table *t, int64_t count)
{
    t->is_ragged |= t->rows > 0 && count != t->columns;
    if (t->is_ragged && !t->allows_ragged)
        return TC_REFUSE(t->arena, t->file,
                         "line %" PRId64 " has %" PRId64 " values but the rows before have %" PRId64
                         "; the file may be truncated. If rows just wrap, give the shape",
                         t->line, count, t->columns);
    t->columns = count;
    t->rows++;
    return TOPOCAD_OK;
}

/* Whether values count up from 0 or 1, as the labels of a data frame do and densities cannot. */
static bool are_labels(const double *values, int64_t count, int64_t step)
{
    for (int64_t i = 1; i < count; i++)
        if (values[i * step] != values[0] + (double)i)
            return false;
    return count >= 3 && (values[0] == 0 || values[0] == 1);
}

static topocad_status refuse_word(const table *t, tally found)
{
    return TC_REFUSE(t->arena, t->file,
                     "line %" PRId64 ", value %" PRId64 ": \"%.*s\" is not a number", found.line,
                     found.column, (int)tc_min((int64_t)found.word.length, 24), found.word.text);
}

/* A bad cell must not cost the first row. So a line is no title if it is mostly numbers, nor if it
 * starts with one and is about as long as the row after it. */
static bool is_spoilt_row(tally title, int64_t columns)
{
    const int64_t extra = title.numbers + title.words - columns;
    return title.column > 1 && columns > 1 && (extra == 0 || extra == 1);
}

/* Lines with words in them are titles until the numbers start, and faults after. */
static topocad_status read_line(table *t, const char *line)
{
    const int64_t first = t->values.count;
    tally found = {.line = t->line};
    for (token field; (field = next_token(t, &line)).text;) {
        double value = 0;
        if (parse_number(field.text, field.length, &value)) {
            TC_PUSH(t->arena, t->values, value);
            found.numbers++;
        } else if (found.words++ == 0) {
            found.word = field;
            found.column = found.numbers + 1;
        }
    }
    if (found.words == 0 && t->rows == 0 && is_spoilt_row(t->title, found.numbers))
        return refuse_word(t, t->title);
    if (found.words == 0)
        return found.numbers > 0 ? end_row(t, found.numbers) : TOPOCAD_OK;
    const bool is_header = found.numbers > 0 && are_labels(t->values.at + first, found.numbers, 1);
    if (t->rows > 0 || (found.numbers > found.words + 1 && !is_header))
        return refuse_word(t, found);
    t->title = is_header ? (tally){0} : found;
    t->values.count = first;
    return TOPOCAD_OK;
}

/* Beside a mesh, numbers down the first column name its cells. */
static void view(const table *t, bool has_mesh, topocad_array *array)
{
    const double *values = t->values.at;
    int64_t shape[] = {t->is_ragged ? t->values.count : t->rows, t->is_ragged ? 1 : t->columns};
    const int64_t row_length = shape[1];
    if (!has_mesh && shape[0] > 1 && are_labels(values, shape[1], 1)) {
        tc_warn(t->arena->ctx, "%s: the first row counts the columns, so it is skipped",
                t->file->path);
        values += row_length;
        shape[0]--;
    }
    if (!has_mesh && shape[1] > 1 && are_labels(values, shape[0], row_length)) {
        tc_warn(t->arena->ctx, "%s: the first column counts the rows, so it is skipped",
                t->file->path);
        values++;
        shape[1]--;
    }
    topocad_array_init(array, sizeof *array, values, TOPOCAD_TYPE_FLOAT64, 2, shape);
    array->strides[0] = row_length * (int64_t)sizeof *values;
}

topocad_status tc_read_table(tc_dataset *data)
{
    tc_arena *arena = data->arena;
    tc_file *file = &data->file;
    topocad_array array;
    data->format = "text";
    if (!tc_file_make_plain(file))
        return TC_REFUSE(arena, file, "%s",
                         "the file is neither text nor a binary format that is known here");
    table t = {.arena = arena,
               .file = file,
               .content = file->bytes,
               .has_decimal_comma = uses_decimal_comma(file->bytes),
               .allows_ragged = data->options->shape[0] != 0 || data->options->mesh};
    for (const char *line = file->bytes; *line; line = tc_next_line(line)) {
        t.line++;
        TC_TRY(read_line(&t, line));
    }
    if (t.values.count == 0)
        return TC_REFUSE(arena, file, "%s", "the file has no rows of numbers");
    view(&t, data->options->mesh, &array);
    return tc_dataset_add(data, "", array, TC_ANYWHERE);
}
