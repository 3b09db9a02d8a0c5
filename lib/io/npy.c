/* NumPy's .npy format, versions 1 to 3. */
#include "io/reader.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_HEADER = 1 << 16 };

typedef struct {
    char kind; /* f, i, u or b */
    int width;
    bool is_big_endian, is_fortran;
    int rank;
    int64_t shape[3], count;
} header;

bool tc_is_npy(const tc_file *file)
{
    return memcmp(file->bytes, "\x93NUMPY", file->size < 6 ? (size_t)file->size : 6) == 0;
}

/* What follows a key of the header's Python dictionary, or "" if the key is missing. */
static const char *value_of(const char *text, const char *key)
{
    const char *at = strstr(text, key);
    return at ? at + strlen(key) + strspn(at + strlen(key), "'\": ") : "";
}

static topocad_status parse_type(tc_arena *arena, const tc_file *file, const char *text, header *h)
{
    h->is_big_endian = *text == '>';
    const char *type = text + (*text && strchr("<>|=", *text));
    h->kind = *type;
    h->width = *type ? (int)(strtol(type + 1, NULL, 10) & 0xFF) : 0;
    bool is_sized =
        h->width == 2 || h->width == 4 || h->width == 8 || (h->width == 1 && h->kind != 'f');
    if (!is_sized || !strchr("fiub", h->kind))
        return TC_REFUSE(arena, file,
                         "the array's type \"%.*s\" is not a plain number; save it as floats",
                         (int)(strspn(text, "<>|=[0123456789OSUVMmcfiub") & 15), text);
    return TOPOCAD_OK;
}

/* Past three indices, those of extent 1 are dropped: machine-learning codes add them freely. */
static topocad_status parse_shape(tc_arena *arena, const tc_file *file, const char *text, header *h)
{
    int64_t extents[32];
    int rank = 0;
    if (*text++ != '(')
        return TC_REFUSE(arena, file, "%s", "the .npy header is damaged: it gives no shape");
    for (char *end = NULL; rank < TC_COUNT_OF(extents) && *text >= '0' && *text <= '9';
         text = end + strspn(end, "L, "))
        extents[rank++] = strtoll(text, &end, 10);
    h->count = 1;
    for (int i = 0; i < rank; i++) {
        if (extents[i] == 1 && rank > 3)
            continue;
        if (h->rank == 3)
            return TC_REFUSE(arena, file, "the array has %d indices; save one 2D or 3D field",
                             rank);
        h->shape[h->rank++] = extents[i];
        if (__builtin_mul_overflow(h->count, extents[i], &h->count))
            h->count = INT64_MAX;
    }
    if (h->rank == 0 || h->count == 0)
        return TC_REFUSE(arena, file, "%s", "the array is empty or a single number");
    return TOPOCAD_OK;
}

static float from_half(unsigned bits)
{
    const int exponent = (int)(bits >> 10 & 31), fraction = (int)(bits & 1023);
    float size = exponent == 31
                     ? (fraction ? NAN : INFINITY)
                     : ldexpf((float)(exponent ? fraction + 1024 : 2 * fraction), exponent - 25);
    return bits >> 15 ? -size : size;
}

static float decode(const char *bytes, const header *h)
{
    const uint64_t bits = tc_unsigned_at(bytes, h->width, h->is_big_endian),
                   sign = (uint64_t)1 << (8 * h->width - 1);
    union {
        uint64_t u64;
        uint32_t u32;
        double f64;
        float f32;
    } value = {bits};
    if (h->kind != 'f')
        return h->kind == 'i' ? (float)(int64_t)((bits ^ sign) - sign) : (float)bits;
    if (h->width == 8)
        return (float)value.f64;
    value.u32 = (uint32_t)bits;
    return h->width == 4 ? value.f32 : from_half(value.u32);
}

static topocad_status view(tc_arena *arena, const char *data, const header *h, topocad_array *array)
{
    const bool is_native = h->is_big_endian == (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) &&
                           h->kind == 'f' && h->width > 2;
    if (!is_native) {
        float *values = NULL;
        TC_NEW_RAW(arena, values, h->count);
        for (int64_t i = 0; i < h->count; i++)
            values[i] = decode(data + i * h->width, h);
        data = (const char *)values;
    }
    int64_t stride = is_native ? h->width : (int64_t)sizeof(float);
    topocad_array_init(array, sizeof *array, data,
                       stride == 8 ? TOPOCAD_TYPE_FLOAT64 : TOPOCAD_TYPE_FLOAT32, h->rank,
                       h->shape);
    for (int i = 0; h->is_fortran && i < h->rank; stride *= h->shape[i++])
        array->strides[i] = stride;
    return TOPOCAD_OK;
}

topocad_status tc_read_npy(tc_arena *arena, const tc_file *file, topocad_array *array)
{
    const int start = file->size > 6 && file->bytes[6] == 1 ? 10 : 12;
    const int64_t length =
        file->size < start ? 0 : (int64_t)tc_unsigned_at(file->bytes + 8, start - 8, false);
    if (file->size < start + length)
        return TC_REFUSE(arena, file, "%s", "the file is truncated within its .npy header");
    if (length > MAX_HEADER)
        return TC_REFUSE(arena, file, "%s", "the .npy header is over the limit of 64 KiB");
    char *text = NULL;
    header h = {0};
    TC_NEW_COPY(arena, text, file->bytes + start, length + 1);
    text[length] = '\0';
    h.is_fortran = *value_of(text, "fortran_order") == 'T';
    TC_TRY(parse_type(arena, file, value_of(text, "descr"), &h));
    TC_TRY(parse_shape(arena, file, value_of(text, "shape"), &h));
    const int64_t present = (file->size - start - length) / h.width;
    if (present < h.count)
        return TC_REFUSE(arena, file,
                         "the file is truncated: it holds %" PRId64 " of its %" PRId64 " values",
                         present, h.count);
    return view(arena, file->bytes + start + length, &h, array);
}
