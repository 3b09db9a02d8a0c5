#include "io/scanner.h"

#include "core/text.h"

#include <math.h>

tc_name tc_scan_word(tc_scanner *s)
{
    tc_name word;
    s->at += strspn(s->at, " \t\r\n");
    const bool is_quoted = *s->at == '"';
    const size_t length = strcspn(s->at + is_quoted, is_quoted ? "\"\n" : " \t\r\n");
    tc_format(word.text, sizeof word.text, "%.*s",
              (int)tc_min((int64_t)length, TC_MAX_VARIABLE_NAME), s->at + is_quoted);
    s->at += is_quoted + length;
    s->at += is_quoted && *s->at == '"';
    return word;
}

topocad_status tc_scan_number(tc_scanner *s, tc_encoding encoding, const char *what, double *value)
{
    if (encoding.width == 0 ? !tc_scan_real(&s->at, value) : tc_bytes_left(s) < encoding.width)
        return TC_BAD(s->data, "a number is missing in \"%.60s\"; the file may be truncated", what);
    if (encoding.width > 0)
        *value = tc_decode_one(s->at, encoding);
    s->at += encoding.width;
    return TOPOCAD_OK;
}

topocad_status tc_scan_count(tc_scanner *s, const char *what, int64_t *count)
{
    double value = 0;
    TC_TRY(tc_scan_number(s, (tc_encoding){0}, what, &value));
    if (!(value >= 0 && value <= 8 * (double)s->data->file.size && value == floor(value)))
        return TC_BAD(s->data,
                      "\"%.60s\" has the count %g, which the file cannot hold; it may be truncated",
                      what, value);
    *count = (int64_t)value;
    return TOPOCAD_OK;
}

topocad_status tc_scan_array(tc_scanner *s, tc_encoding encoding, int64_t count, const char *what,
                             topocad_array *list)
{
    if (encoding.width == 0)
        return tc_scan_list(s->data, &s->at, count, what, list);
    if (count > tc_bytes_left(s) / encoding.width)
        return TC_BAD(s->data, "the file is truncated within \"%.60s\"", what);
    s->at += count * encoding.width;
    return tc_decode(s->data, s->at - count * encoding.width, encoding, count, list);
}

topocad_status tc_file_tag(const tc_dataset *data, tc_map *tags, double tag, int64_t place)
{
    if (!(tag >= 0 && tag < 1e15) || tc_place_of_tag(tags, tag) >= 0)
        return TC_BAD(data, "the %s number %.15g is negative or is used twice",
                      tags == &data->node_tags ? "node" : "element", tag);
    return tc_map_put(data->arena, tags, (int64_t)tag, place);
}

topocad_status tc_add_tagged_corner(const tc_dataset *data, tc_cell_lists *lists, double cell,
                                    double node)
{
    const int64_t place = tc_place_of_tag(&data->node_tags, node);
    if (place < 0)
        return TC_BAD(data, "element %.15g names node %.15g, which is not defined", cell, node);
    TC_PUSH(data->arena, lists->corners, place);
    return TOPOCAD_OK;
}
