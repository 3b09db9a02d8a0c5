/* Gmsh's MSH format, versions 2.2 and 4.1, in text or binary. */
#include "core/text.h"
#include "io/scanner.h"

#include <math.h>

/* An array has a place for every cell or node, however few the file lists. */
enum { MAX_GROWTH = 100 };

typedef struct {
    tc_scanner s;
    const char *section;
    bool is_binary, is_version_2;
    tc_encoding integer, size, real; /* without width in text */
    tc_cell_lists lists;
} reader;

/* By Gmsh's numbers: how many nodes, and the type that the first few of them make. */
static const uint8_t elements[][2] = {
    {0, 0},  {2, 3},   {3, 5},   {4, 9},   {4, 10},  {8, 12},  {6, 13},  {5, 14},
    {3, 3},  {6, 5},   {9, 9},   {10, 10}, {27, 12}, {18, 13}, {14, 14}, {1, 1},
    {8, 9},  {20, 12}, {15, 13}, {13, 14}, {9, 5},   {10, 5},  {12, 5},  {15, 5},
    {15, 5}, {21, 5},  {4, 3},   {5, 3},   {6, 3},   {20, 10}, {35, 10}, {56, 10}};

static topocad_status next(reader *r, tc_encoding encoding, double *value)
{
    return tc_scan_number(&r->s, encoding, r->section, value);
}

/* Reads some integers, and then some numbers of the size type. */
static topocad_status next_header(reader *r, int integers, int sizes, double *values)
{
    for (int i = 0; i < integers + sizes; i++) {
        TC_TRY(next(r, i < integers ? r->integer : r->size, &values[i]));
        if (!(fabs(values[i]) < 1e15))
            return TC_BAD(r->s.data, "a header in %s is damaged", r->section);
    }
    return TOPOCAD_OK;
}

static void start_binary(reader *r) { r->s.at = r->is_binary ? tc_next_line(r->s.at) : r->s.at; }

static topocad_status read_format(reader *r)
{
    double version = 0, is_binary = 0, width = 0;
    TC_TRY(next(r, r->real, &version));
    TC_TRY(next(r, r->real, &is_binary));
    TC_TRY(next(r, r->real, &width));
    if (!(version >= 2 && version < 3) && version != 4.1)
        return TC_BAD(r->s.data, "MSH version %g is not read; save it as 2.2 or 4.1", version);
    r->is_version_2 = version < 3;
    r->is_binary = is_binary != 0;
    start_binary(r);
    if (r->is_binary) { /* the integer 1 follows, to show the byte order */
        r->integer = (tc_encoding){'i', 4, *r->s.at == 0};
        r->size =
            r->is_version_2 ? r->integer : (tc_encoding){'u', width == 4 ? 4 : 8, *r->s.at == 0};
        r->real = (tc_encoding){'f', 8, *r->s.at == 0};
    }
    return TOPOCAD_OK;
}

static topocad_status read_tag(reader *r)
{
    tc_dataset *data = r->s.data;
    double tag = 0;
    TC_TRY(next(r, r->size, &tag));
    return tc_file_tag(data, &data->node_tags, tag, data->node_tags.count);
}

static topocad_status read_point(reader *r, int64_t parameters)
{
    for (int64_t i = 0; i < 3 + parameters; i++) {
        double value = 0;
        TC_TRY(next(r, r->real, &value));
        if (i < 3)
            TC_PUSH(r->s.data->arena, r->lists.points, value);
    }
    return TOPOCAD_OK;
}

static topocad_status read_nodes(reader *r)
{
    double head[4] = {0}, block[4] = {0};
    int64_t count = 0;
    if (r->is_version_2)
        TC_TRY(tc_scan_count(&r->s, r->section, &count));
    start_binary(r);
    while (count-- > 0) {
        TC_TRY(read_tag(r));
        TC_TRY(read_point(r, 0));
    }
    TC_TRY(next_header(r, 0, r->is_version_2 ? 0 : 4, head));
    for (int64_t blocks = (int64_t)head[0]; blocks > 0; blocks--) {
        TC_TRY(next_header(r, 3, 1, block));
        for (int64_t i = 0; i < (int64_t)block[3]; i++)
            TC_TRY(read_tag(r));
        for (int64_t i = 0; i < (int64_t)block[3]; i++)
            TC_TRY(read_point(r, block[2] != 0 ? tc_max((int64_t)block[0], 0) : 0));
    }
    return TOPOCAD_OK;
}

/* Version 2 puts `labels` numbers between an element's own and its nodes. */
static topocad_status read_element(reader *r, double tag, double type, int64_t labels)
{
    tc_dataset *data = r->s.data;
    if (!(type >= 1 && type < TC_COUNT_OF(elements)))
        return TC_BAD(
            data, "element %.15g has the type %g, which is not read; save a mesh of lower order",
            tag, type);
    TC_TRY(tc_file_tag(data, &data->cell_tags, tag, r->lists.types.count));
    for (int64_t i = -tc_max(labels, 0); i < elements[(int)type][0]; i++) {
        double node = 0;
        TC_TRY(next(r, r->size, &node));
        if (i >= 0)
            TC_TRY(tc_add_tagged_corner(data, &r->lists, tag, node));
    }
    return tc_lists_end_cell(data->arena, &r->lists, elements[(int)type][1]);
}

static topocad_status read_block(reader *r, double count, double type, double labels)
{
    for (int64_t i = 0; i < (int64_t)count; i++) {
        double tag = 0;
        TC_TRY(next(r, r->size, &tag));
        TC_TRY(read_element(r, tag, type, (int64_t)labels));
    }
    return TOPOCAD_OK;
}

static topocad_status read_elements(reader *r)
{
    double head[4] = {0}, block[4] = {0};
    int64_t count = 0;
    if (r->is_version_2)
        TC_TRY(tc_scan_count(&r->s, r->section, &count));
    start_binary(r);
    for (count += r->is_version_2 ? r->lists.types.count : 0; r->lists.types.count < count;) {
        TC_TRY(next_header(r, 3, 0, block));
        TC_TRY(r->is_binary ? read_block(r, block[1], block[0], block[2])
                            : read_element(r, block[0], block[1], (int64_t)block[2]));
    }
    TC_TRY(next_header(r, 0, r->is_version_2 ? 0 : 4, head));
    for (int64_t blocks = (int64_t)head[0]; blocks > 0; blocks--) {
        TC_TRY(next_header(r, 3, 1, block));
        TC_TRY(read_block(r, block[3], block[2], 0));
    }
    return TOPOCAD_OK;
}

/* The header is lists of words, reals and integers: the name; the time; the step, width and count.
 */
static topocad_status read_data_header(reader *r, tc_name *name, double integers[3])
{
    for (int list = 0; list < 3; list++) {
        int64_t count = 0;
        TC_TRY(tc_scan_count(&r->s, r->section, &count));
        for (int64_t i = 0; i < count; i++) {
            const tc_name word = tc_scan_word(&r->s);
            *name = list == 0 && i == 0 ? word : *name;
            if (list == 2 && i < 3)
                integers[i] = fmin(tc_parse_real(word.text, NULL), 1e15);
        }
    }
    start_binary(r);
    return TOPOCAD_OK;
}

/* A cell or node that is not listed is NaN. Values for each node of each element are averaged. */
static topocad_status read_data(reader *r, int32_t location, bool is_per_corner)
{
    tc_dataset *data = r->s.data;
    const tc_map *tags = location == TOPOCAD_LOCATION_CELLS ? &data->cell_tags : &data->node_tags;
    tc_name name = {"values"};
    double integers[3] = {0};
    topocad_array list;
    double *values = NULL;
    TC_TRY(read_data_header(r, &name, integers));
    if (integers[1] != 1 || !(integers[2] >= 1))
        return TOPOCAD_OK;
    if (integers[2] > (double)data->file.size)
        return TC_BAD(data, "the file is truncated within %s", r->section);
    /* Without a mesh in the file, the result is rows of number and value. */
    const int64_t shape[] = {tags->count ? tags->count : (int64_t)integers[2], 2};
    const int rank = tags->count ? 1 : 2;
    TC_TRY(tc_dataset_unpack(data, rank * shape[0] * (int64_t)sizeof *values, MAX_GROWTH));
    TC_NEW_RAW(data->arena, values, rank * shape[0]);
    for (int64_t i = 0; i < tags->count; i++)
        values[i] = NAN;
    for (int64_t i = 0; i < (int64_t)integers[2]; i++) {
        double head[2] = {0, 1}, sum = 0, value = 0;
        TC_TRY(next_header(r, 1 + is_per_corner, 0, head));
        for (int64_t k = 0; k < (int64_t)head[1]; k++) {
            TC_TRY(next(r, r->real, &value));
            sum += value;
        }
        if (tags->count == 0) {
            values[2 * i] = head[0];
            values[2 * i + 1] = sum / head[1];
            continue;
        }
        if (tc_place_of_tag(tags, head[0]) < 0)
            return TC_BAD(data,
                          "\"%s\" has a value for number %.15g, which is not in the file's mesh",
                          name.text, head[0]);
        values[tc_place_of_tag(tags, head[0])] = sum / head[1];
    }
    topocad_array_init(&list, sizeof list, values, TOPOCAD_TYPE_FLOAT64, rank, shape);
    return tc_dataset_add(data, name.text, list, location);
}

/* Sections that are not read may hold any bytes. */
static topocad_status find_end(reader *r)
{
    char mark[TC_MAX_VARIABLE_NAME + 8];
    const int64_t length = (int64_t)tc_format(mark, sizeof mark, "$End%s", r->section + 1);
    for (const char *at = NULL; (at = memchr(r->s.at, '$', (size_t)tc_bytes_left(&r->s)));) {
        r->s.at = at + 1;
        if (strncmp(at, mark, (size_t)length) == 0) {
            r->s.at = at + length;
            return TOPOCAD_OK;
        }
    }
    return TC_BAD(r->s.data, "the file is truncated within %.30s", r->section);
}

topocad_status tc_read_gmsh(tc_dataset *data)
{
    reader r = {.s = {data, strchr(data->file.bytes, '$')}};
    data->format = "msh";
    for (tc_name key; *(key = tc_scan_word(&r.s)).text;) {
        r.section = key.text;
        if (strcmp(key.text, "$MeshFormat") == 0)
            TC_TRY(read_format(&r));
        else if (strcmp(key.text, "$Nodes") == 0)
            TC_TRY(read_nodes(&r));
        else if (strcmp(key.text, "$Elements") == 0)
            TC_TRY(read_elements(&r));
        else if (strcmp(key.text, "$NodeData") == 0)
            TC_TRY(read_data(&r, TOPOCAD_LOCATION_NODES, false));
        else if (strcmp(key.text, "$ElementData") == 0 || strcmp(key.text, "$ElementNodeData") == 0)
            TC_TRY(read_data(&r, TOPOCAD_LOCATION_CELLS, key.text[8] == 'N'));
        else if (*key.text != '$')
            continue;
        TC_TRY(find_end(&r));
    }
    return data->variables.count > 0 && r.lists.points.count == 0
               ? TOPOCAD_OK
               : tc_dataset_take_lists(data, &r.lists);
}
