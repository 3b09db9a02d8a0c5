/* NumPy's .npy format, versions 1 to 3. */
#include "io/dataset.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_HEADER = 1 << 16 };

/* What follows a key of the header's Python dictionary, or "" if the key is missing. */
static const char *value_of(const char *text, const char *key)
{
    const char *at = strstr(text, key);
    return at ? at + strlen(key) + strspn(at + strlen(key), "'\": ") : "";
}

static bool parse_type(const char *text, tc_encoding *e)
{
    const char *type = text + (*text && strchr("<>|=", *text));
    *e = (tc_encoding){(char)(*type == 'b' ? 'u' : *type),
                       *type ? (int)(strtol(type + 1, NULL, 10) & 0xFF) : 0, *text == '>'};
    return (e->width == 2 || e->width == 4 || e->width == 8 || (e->width == 1 && e->kind != 'f')) &&
           strchr("fiu", e->kind);
}

/* Gives the rank, or 0. Past three indices, those of extent 1 go: machine-learning codes add them.
 */
static int parse_shape(const char *text, int64_t shape[3])
{
    int64_t extents[32];
    int count = 0, rank = 0;
    if (*text++ != '(')
        return 0;
    for (char *end = NULL; count < TC_COUNT_OF(extents) && *text >= '0' && *text <= '9';
         text = end + strspn(end, "L, "))
        extents[count++] = strtoll(text, &end, 10);
    for (int i = 0; i < count; i++) {
        if (extents[i] == 1 && count > 3)
            continue;
        if (rank == 3 || extents[i] == 0)
            return 0;
        shape[rank++] = extents[i];
    }
    return rank;
}

topocad_status tc_parse_npy(tc_dataset *data, const char *bytes, int64_t size, bool is_strict,
                            topocad_array *array)
{
    const int start = size > 6 && bytes[6] == 1 ? 10 : 12;
    const int64_t length = size < start ? 0 : (int64_t)tc_unsigned_at(bytes + 8, start - 8, false);
    int64_t shape[3] = {0};
    tc_encoding encoding;
    char *text = NULL;
    *array = (topocad_array){0};
    if (size < start + length)
        return TC_BAD(data, "the file is truncated within its .npy header");
    if (length > MAX_HEADER)
        return TC_TOO_LARGE(data, "the .npy header is over the limit of 64 KiB");
    TC_NEW(data->arena, text, length + 1);
    memcpy(text, bytes + start, (size_t)length);
    const int rank = parse_shape(value_of(text, "shape"), shape);
    if (!parse_type(value_of(text, "descr"), &encoding))
        return is_strict ? TC_BAD(data, "the array's type is not a plain number; save it as floats")
                         : TOPOCAD_OK;
    if (rank == 0)
        return is_strict ? TC_BAD(data, "the array is empty, is a single number, or has over three "
                                        "indices; save one 2D or 3D field")
                         : TOPOCAD_OK;
    const int64_t count = tc_product(shape, rank),
                  present = (size - start - length) / encoding.width;
    if (present < count)
        return TC_BAD(data, "the file is truncated: it holds %" PRId64 " of its %" PRId64 " values",
                      present, count);
    TC_TRY(tc_decode(data, bytes + start + length, encoding, count, array));
    *array = tc_shaped(*array, rank, shape, *value_of(text, "fortran_order") == 'T');
    return TOPOCAD_OK;
}

topocad_status tc_read_npy(tc_dataset *data)
{
    topocad_array array;
    data->format = "npy";
    TC_TRY(tc_parse_npy(data, data->file.bytes, data->file.size, true, &array));
    return tc_dataset_add(data, "", array, TC_ANYWHERE);
}
