/* The nodes and elements of an Abaqus or CalculiX deck. Densities come in a file of their own. */
#include "core/text.h"
#include "io/scanner.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_INCLUDES = 256, MAX_NESTING = 8 };

typedef struct {
    tc_dataset *data;
    tc_cell_lists lists;
    tc_reals
        rows; /* of the elements: type, count, own number, nodes. These may precede the nodes. */
    enum { OTHER, NODES, ELEMENTS, PLACEMENT } block;
    int type, nodes; /* of the elements being read */
    int missing;     /* numbers that the latest element still needs */
    int includes;
} reader;

/* What follows a word, which has no spaces, in any case and spacing; or NULL. */
static const char *after(const char *line, const char *keyword)
{
    for (; *keyword; line++)
        if (*line != ' ' && *line != '\t' &&
            (*line >= 'a' && *line <= 'z' ? *line - 32 : *line) != *keyword++)
            return NULL;
    return line + strspn(line, " \t");
}

bool tc_is_keyword(const char *line, const char *keyword)
{
    const char *rest = after(line, keyword);
    return rest && strchr(",\n", *rest);
}

static const char *parameter(const char *line, const char *name)
{
    for (; *(line += strcspn(line, ",\n")) == ','; line++)
        if (after(line + 1, name))
            return after(line + 1, name);
    return "";
}

/* A type's name is a family, then its number of nodes. Beams, springs and the like are skipped. */
static void start_elements(reader *r, const char *name)
{
    static const char *const solids[] = {"C3D", "DC3D", "AC3D", "F3D", "SC"};
    static const char *const flats[] = {"CPS",  "CPEG", "CPE", "CAX",  "DCAX", "DC2D",
                                        "AC2D", "M3D",  "DS",  "STRI", "S"};
    static const uint8_t solid[28] = {
        [4] = 10, [10] = 10, [5] = 14, [6] = 13, [15] = 13, [8] = 12, [20] = 12, [27] = 12};
    static const uint8_t flat[28] = {[3] = 5, [6] = 5, [4] = 9, [8] = 9, [9] = 9};
    r->type = 0;
    for (int i = 0; !r->type && i < TC_COUNT_OF(solids) + TC_COUNT_OF(flats); i++) {
        const bool is_solid = i < TC_COUNT_OF(solids);
        const char *rest = after(name, is_solid ? solids[i] : flats[i - TC_COUNT_OF(solids)]);
        const long nodes = !rest ? 0 : after(name, "STRI65") ? 6 : strtol(rest, NULL, 10);
        r->nodes = nodes > 0 && nodes < TC_COUNT_OF(solid) ? (int)nodes : 0;
        r->type = (is_solid ? solid : flat)[r->nodes];
    }
    r->block = r->type ? ELEMENTS : OTHER;
}

/* Reads up to `most` of a line's numbers. An empty field is zero. */
static topocad_status read_numbers(const tc_dataset *source, int64_t number, const char *line,
                                   double *values, int most, int *count)
{
    for (*count = 0; *count < most && !strchr("\n", *(line += strspn(line, " \t")));
         line += *line == ',') {
        values[*count] = 0;
        if (*line != ',' && !tc_scan_real(&line, &values[*count]))
            return TC_BAD(source, "line %" PRId64 ": \"%.*s\" is not a number", number,
                          (int)tc_min((int64_t)strcspn(line, ",\n"), 20), line);
        line += strspn(line, " \t");
        (*count)++;
    }
    return TOPOCAD_OK;
}

static topocad_status read_data_line(reader *r, const tc_dataset *source, int64_t number,
                                     const char *line)
{
    tc_dataset *data = r->data;
    double values[32] = {0};
    int count = 0;
    TC_TRY(read_numbers(source, number, line, values, TC_COUNT_OF(values), &count));
    if (r->block == PLACEMENT && count > 0)
        tc_warn(data->arena->ctx,
                "%s: the part is read where it was made, not where its instance, *SYSTEM or *NMAP "
                "puts it",
                data->file.path);
    if (r->block == NODES && count > 0) {
        TC_TRY(tc_file_tag(data, &data->node_tags, values[0], data->node_tags.count));
        for (int axis = 1; axis <= 3; axis++)
            TC_PUSH(data->arena, r->lists.points, values[axis]);
    }
    if (r->block == ELEMENTS && count > 0 && r->missing == 0) {
        TC_PUSH(data->arena, r->rows, r->type);
        TC_PUSH(data->arena, r->rows, r->nodes);
        r->missing = 1 + r->nodes;
    }
    for (int i = 0; r->block == ELEMENTS && i < count && r->missing > 0; i++, r->missing--)
        TC_PUSH(data->arena, r->rows, values[i]);
    return TOPOCAD_OK;
}

static topocad_status read_deck(reader *r, tc_dataset *source);

/* Takes the name of a file out of the latest line, as the file's own lines are about to follow. */
static void forget_name(tc_dataset *data, const char *name)
{
    char *line = data->lines.at[data->lines.count - 1], *start = line + (name - line);
    for (start--; *start != ',';)
        start--;
    if (tc_is_keyword(line, "*INCLUDE"))
        data->lines.count--;
    else
        memset(start, ' ', 1 + strcspn(start + 1, ",\n"));
}

static topocad_status include(reader *r, const tc_dataset *source, const char *name)
{
    tc_dataset other = *source;
    const char *path = NULL;
    name += *name == '"';
    int64_t length = (int64_t)strcspn(name, "\",\n");
    while (length > 0 && name[length - 1] == ' ')
        length--;
    if (++other.depth > MAX_NESTING || ++r->includes > MAX_INCLUDES)
        return TC_TOO_LARGE(source,
                            "it includes over %d files, or they lead over %d deep or in a circle",
                            MAX_INCLUDES, MAX_NESTING);
    const topocad_status status = tc_dataset_locate(r->data, name, length, &path);
    if (status == TOPOCAD_ERROR_FILE && r->rows.count > 0 &&
        r->block == OTHER) { /* loads, most likely */
        tc_warn(source->arena->ctx, "%s", topocad_context_get_message(source->arena->ctx));
        return TOPOCAD_OK;
    }
    TC_TRY(status);
    TC_TRY(tc_file_load(source->arena, path, &other.file));
    forget_name(r->data, name);
    return read_deck(r, &other);
}

static bool is_placement(const char *line)
{
    return tc_is_keyword(line, "*INSTANCE") || tc_is_keyword(line, "*SYSTEM") ||
           tc_is_keyword(line, "*NMAP");
}

static topocad_status read_keyword(reader *r, const tc_dataset *source, const char *line)
{
    const bool is_include = tc_is_keyword(line, "*INCLUDE");
    if (tc_is_keyword(line, "*ELEMENT"))
        start_elements(r, parameter(line, "TYPE="));
    else if (!is_include)
        r->block = tc_is_keyword(line, "*NODE") ? NODES : is_placement(line) ? PLACEMENT : OTHER;
    if (tc_is_keyword(line, "*PART") && r->rows.count > 0)
        return TC_BAD(source,
                      "it has several parts; write the design part alone, or a deck without parts");
    if (tc_is_keyword(line, "*NGEN") || tc_is_keyword(line, "*ELGEN") ||
        tc_is_keyword(line, "*NFILL") || tc_is_keyword(line, "*NCOPY") ||
        tc_is_keyword(line, "*ELCOPY"))
        return TC_BAD(source, "it generates nodes or elements; write a deck that lists them all");
    if (r->block == NODES && !strchr("Rr", *parameter(line, "SYSTEM=")))
        return TC_BAD(source, "its nodes are cylindrical or spherical; write them as x, y and z");
    const char *input = is_include || r->block != OTHER ? parameter(line, "INPUT=") : "";
    return *input ? include(r, source, input) : TOPOCAD_OK;
}

static topocad_status read_deck(reader *r, tc_dataset *source)
{
    int64_t number = 1;
    if (!tc_file_make_plain(&source->file))
        return TC_BAD(source, "it is not text");
    for (const char *line = source->file.bytes; *line; line = tc_next_line(line), number++) {
        line += strspn(line, " \t");
        TC_PUSH(source->arena, r->data->lines, (char *)line);
        if (*line != '*' && r->block != OTHER)
            TC_TRY(read_data_line(r, source, number, line));
        else if (*line == '*' && line[1] != '*' && r->missing > 0)
            break;
        else if (*line == '*' && line[1] != '*')
            TC_TRY(read_keyword(r, source, line));
    }
    return r->missing > 0 ? TC_BAD(source,
                                   "the element before line %" PRId64
                                   " lacks nodes; the file may be truncated",
                                   number)
                          : TOPOCAD_OK;
}

topocad_status tc_read_inp(tc_dataset *data)
{
    reader r = {.data = data};
    data->format = "inp";
    TC_TRY(read_deck(&r, data));
    for (int64_t at = 0; at < r.rows.count; at += 3 + (int64_t)r.rows.at[at + 1]) {
        const double *row = r.rows.at + at;
        TC_TRY(tc_file_tag(data, &data->cell_tags, row[2], r.lists.types.count));
        for (int i = 0; i < (int)row[1]; i++)
            TC_TRY(tc_add_tagged_corner(data, &r.lists, row[2], row[3 + i]));
        TC_TRY(tc_lists_end_cell(data->arena, &r.lists, (int)row[0]));
    }
    return tc_dataset_take_lists(data, &r.lists);
}
