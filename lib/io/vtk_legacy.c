/* VTK's legacy format, versions 1 to 5.1, in text or big-endian binary. */
#include "core/text.h"
#include "io/scanner.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    tc_scanner s;
    bool is_binary;
    int32_t location; /* of the attributes being read */
    int64_t count;    /* of the same */
    topocad_array axes[3];
} reader;

static bool is(tc_name word, const char *keyword)
{
    return tc_equal_ignoring_case(word.text, keyword);
}

/* Steps past the next word only if it is `keyword`. */
static bool accept(reader *r, const char *keyword)
{
    tc_scanner ahead = r->s;
    const bool is_next = is(tc_scan_word(&ahead), keyword);
    r->s = is_next ? ahead : r->s;
    return is_next;
}

/* Binary data starts on the line after its header. */
static topocad_status read_typed(reader *r, tc_name type, int64_t count, const char *what,
                                 topocad_array *list)
{
    static const struct {
        const char *name;
        char kind;
        int width;
    } types[] = {{"float", 'f', 4},         {"double", 'f', 8},        {"int", 'i', 4},
                 {"unsigned_int", 'u', 4},  {"char", 'i', 1},          {"signed_char", 'i', 1},
                 {"unsigned_char", 'u', 1}, {"short", 'i', 2},         {"unsigned_short", 'u', 2},
                 {"long", 'i', 8},          {"unsigned_long", 'u', 8}, {"vtkIdType", 'i', 4},
                 {"vtktypeint32", 'i', 4},  {"vtktypeuint32", 'u', 4}, {"vtktypeint64", 'i', 8},
                 {"vtktypeuint64", 'u', 8}, {"vtktypeint16", 'i', 2},  {"vtktypeuint16", 'u', 2},
                 {"vtktypeint8", 'i', 1},   {"vtktypeuint8", 'u', 1}};
    for (int i = 0; i < TC_COUNT_OF(types); i++)
        if (is(type, types[i].name)) {
            r->s.at = r->is_binary ? tc_next_line(r->s.at) : r->s.at;
            TC_TRY(tc_scan_array(
                &r->s, (tc_encoding){types[i].kind, r->is_binary ? types[i].width : 0, true}, count,
                what, list));
            if (accept(r, "METADATA")) /* which ends at a blank line */
                for (r->s.at = tc_next_line(r->s.at); *r->s.at && !strchr("\r\n", *r->s.at);)
                    r->s.at = tc_next_line(r->s.at);
            return TOPOCAD_OK;
        }
    return TC_BAD(
        r->s.data,
        "\"%.60s\" has the type \"%.20s\", which is not numeric; the file may be truncated", what,
        type.text);
}

static topocad_status read_counted(reader *r, int64_t width, const char *what, topocad_array *list)
{
    int64_t count = 0;
    TC_TRY(tc_scan_count(&r->s, what, &count));
    return read_typed(r, tc_scan_word(&r->s), count * width, what, list);
}

/* Before version 5, each cell's corners follow their count. */
static topocad_status read_cells(reader *r)
{
    tc_dataset *data = r->s.data;
    int64_t count = 0, size = 0;
    topocad_array all;
    tc_cell_lists lists = {0};
    TC_TRY(tc_scan_count(&r->s, "CELLS", &count));
    TC_TRY(tc_scan_count(&r->s, "CELLS", &size));
    if (accept(r, "OFFSETS")) {
        TC_TRY(read_typed(r, tc_scan_word(&r->s), count, "OFFSETS", &data->offsets));
        return accept(r, "CONNECTIVITY")
                   ? read_typed(r, tc_scan_word(&r->s), size, "CONNECTIVITY", &data->corners)
                   : TC_BAD(data, "the file is truncated before CONNECTIVITY");
    }
    TC_TRY(read_typed(r, (tc_name){"int"}, size, "CELLS", &all));
    for (int64_t cell = 0, at = 0; cell < count; cell++) {
        const double corners = at < size ? tc_list_element(&all, at++) : -1;
        if (!(corners >= 0 && corners <= (double)(size - at)))
            return TC_BAD(data, "the counts in CELLS do not match its size");
        for (int64_t i = 0; i < (int64_t)corners; i++)
            TC_PUSH(data->arena, lists.corners,
                    (int64_t)fmax(fmin(tc_list_element(&all, at++), 1e15), -1e15));
        TC_TRY(tc_lists_end_cell(data->arena, &lists, 0));
    }
    topocad_array_init(&data->corners, sizeof all, lists.corners.at, TOPOCAD_TYPE_INT64, 1,
                       &lists.corners.count);
    topocad_array_init(&data->offsets, sizeof all, lists.offsets.at, TOPOCAD_TYPE_INT64, 1,
                       &lists.offsets.count);
    return TOPOCAD_OK;
}

/* Names write a space as %20, and so on. */
static topocad_status keep_if_scalar(reader *r, tc_name name, int64_t width, topocad_array list)
{
    char *out = name.text;
    for (const char *in = name.text; *in; in++) {
        const bool is_escape = in[0] == '%' && in[1] && in[2];
        *out++ = (char)(is_escape ? strtol((char[]){in[1], in[2], 0}, NULL, 16) : *in);
        in += is_escape ? 2 : 0;
    }
    *out = '\0';
    return width == 1 && r->location != TC_ANYWHERE
               ? tc_dataset_add(r->s.data, name.text, list, r->location)
               : TOPOCAD_OK;
}

static topocad_status read_scalars(reader *r)
{
    const tc_name name = tc_scan_word(&r->s), type = tc_scan_word(&r->s);
    topocad_array list;
    int64_t width = 1;
    if (!strchr("\r\n", r->s.at[strspn(r->s.at, " \t")]))
        TC_TRY(tc_scan_count(&r->s, name.text, &width));
    if (accept(r, "LOOKUP_TABLE"))
        tc_scan_word(&r->s);
    TC_TRY(read_typed(r, type, tc_product((int64_t[]){width, r->count}, 2), name.text, &list));
    return keep_if_scalar(r, name, width, list);
}

static topocad_status read_field(reader *r)
{
    int64_t arrays = 0;
    tc_scan_word(&r->s);
    TC_TRY(tc_scan_count(&r->s, "FIELD", &arrays));
    while (arrays-- > 0) {
        const tc_name name = tc_scan_word(&r->s);
        topocad_array list;
        int64_t width = 0;
        TC_TRY(tc_scan_count(&r->s, name.text, &width));
        TC_TRY(read_counted(r, tc_min(width, 1 << 20), name.text, &list));
        TC_TRY(keep_if_scalar(r, name, width, list));
    }
    return TOPOCAD_OK;
}

static topocad_status read_attribute(reader *r, tc_name key)
{
    if (is(key, "SCALARS"))
        return read_scalars(r);
    if (is(key, "FIELD"))
        return read_field(r);
    const bool is_colour = is(key, "COLOR_SCALARS") || is(key, "LOOKUP_TABLE");
    int64_t width = is(key, "VECTORS") || is(key, "NORMALS") ? 3
                    : is(key, "TENSORS")                     ? 9
                    : is(key, "TENSORS6")                    ? 6
                                          : is(key, "GLOBAL_IDS") || is(key, "PEDIGREE_IDS");
    topocad_array skipped;
    tc_scan_word(&r->s);
    if (is_colour || is(key, "TEXTURE_COORDINATES"))
        TC_TRY(tc_scan_count(&r->s, key.text, &width));
    else if (width == 0)
        return TC_BAD(r->s.data,
                      "\"%.30s\" is not a keyword of VTK; a count before it may be wrong",
                      key.text);
    return read_typed(r, is_colour ? (tc_name){"unsigned_char"} : tc_scan_word(&r->s),
                      tc_product((int64_t[]){width, is(key, "LOOKUP_TABLE") ? 4 : r->count}, 2),
                      key.text, &skipped);
}

static topocad_status read_section(reader *r, tc_name key)
{
    static const uint8_t polygon = TOPOCAD_CELL_POLYGON;
    tc_dataset *data = r->s.data;
    double *vector = is(key, "ORIGIN")                               ? data->origin
                     : is(key, "SPACING") || is(key, "ASPECT_RATIO") ? data->spacing
                                                                     : NULL;
    for (int axis = 0; axis < 3 && (vector || is(key, "DIMENSIONS")); axis++)
        TC_TRY(vector ? tc_scan_number(&r->s, (tc_encoding){0}, key.text, &vector[axis])
                      : tc_scan_count(&r->s, key.text, &data->nodes[axis]));
    if (vector || is(key, "DIMENSIONS"))
        return TOPOCAD_OK;
    if (is(key, "POINTS"))
        return read_counted(r, 3, key.text, &data->points);
    if (tc_equal_ignoring_case(key.text + 1, "_COORDINATES") && strchr("xyz", *key.text | 0x20))
        return read_counted(r, 1, key.text, &r->axes[(*key.text | 0x20) - 'x']);
    if (is(key, "POLYGONS"))
        topocad_array_init(&data->types, sizeof data->types, &polygon, TOPOCAD_TYPE_UINT8, 1,
                           (int64_t[]){1});
    if (is(key, "CELLS") || is(key, "POLYGONS"))
        return read_cells(r);
    if (is(key, "CELL_TYPES")) {
        int64_t count = 0;
        TC_TRY(tc_scan_count(&r->s, key.text, &count));
        return read_typed(r, (tc_name){"int"}, count, key.text, &data->types);
    }
    if (!is(key, "CELL_DATA") && !is(key, "POINT_DATA"))
        return read_attribute(r, key);
    r->location = is(key, "CELL_DATA") ? TOPOCAD_LOCATION_CELLS : TOPOCAD_LOCATION_NODES;
    return tc_scan_count(&r->s, key.text, &r->count);
}

topocad_status tc_read_legacy_vtk(tc_dataset *data)
{
    reader r = {.s = {data, tc_next_line(tc_next_line(strstr(data->file.bytes, "# vtk")))},
                .location = TC_ANYWHERE};
    data->format = "vtk";
    data->spacing[0] = data->spacing[1] = data->spacing[2] = 1;
    r.is_binary = is(tc_scan_word(&r.s), "BINARY");
    if (!accept(&r, "DATASET"))
        return TC_BAD(data, "its header has no DATASET; the file may be truncated");
    const tc_name kind = tc_scan_word(&r.s);
    for (tc_name key; *(key = tc_scan_word(&r.s)).text;)
        TC_TRY(read_section(&r, key));
    if (is(kind, "RECTILINEAR_GRID"))
        return tc_dataset_span_grid(data, r.axes);
    data->layout = is(kind, "STRUCTURED_POINTS") ? TC_ON_GRID : TC_ON_CELLS;
    if (data->layout == TC_ON_GRID)
        return TOPOCAD_OK;
    if (!data->points.data ||
        (!is(kind, "STRUCTURED_GRID") && (!data->offsets.data || !data->types.data)))
        return TC_BAD(data, "it lacks its points, cells or cell types; the file may be truncated");
    data->points = tc_as_rows(data->points, 3);
    return is(kind, "STRUCTURED_GRID") ? tc_dataset_connect_grid(data, data->points) : TOPOCAD_OK;
}
