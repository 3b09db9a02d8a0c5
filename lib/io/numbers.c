/* Arrays of numbers, from bytes and from text. */
#include "core/text.h"
#include "io/dataset.h"

#include <inttypes.h>
#include <math.h>

int64_t tc_product(const int64_t *extents, int count)
{
    int64_t product = 1;
    for (int i = 0; i < count; i++)
        if (extents[i] < 0 || __builtin_mul_overflow(product, extents[i], &product) ||
            product > INT64_MAX / 64)
            return INT64_MAX / 64;
    return product;
}

topocad_array tc_shaped(topocad_array list, int rank, const int64_t *shape, bool is_first_fastest)
{
    topocad_array array;
    topocad_array_init(&array, sizeof array, list.data, list.type, rank, shape);
    const int64_t width = array.strides[rank - 1];
    for (int index = 0; is_first_fastest && index < rank; index++)
        array.strides[index] = tc_product(shape, index) * width;
    return array;
}

topocad_array tc_as_list(topocad_array array)
{
    return tc_shaped(array, 1, (int64_t[]){tc_size_of(&array)}, false);
}

static double from_half(unsigned bits)
{
    const int exponent = (int)(bits >> 10 & 31), fraction = (int)(bits & 1023);
    const double size = exponent == 31
                            ? (fraction ? NAN : INFINITY)
                            : ldexp(exponent ? fraction + 1024 : 2 * fraction, exponent - 25);
    return bits >> 15 ? -size : size;
}

double tc_decode_one(const char *bytes, tc_encoding encoding)
{
    const uint64_t bits = tc_unsigned_at(bytes, encoding.width, encoding.is_big_endian),
                   sign = (uint64_t)1 << (8 * encoding.width - 1);
    union {
        uint64_t u64;
        uint32_t u32;
        double f64;
        float f32;
    } value = {bits};
    if (encoding.kind != 'f')
        return encoding.kind == 'i' ? (double)(int64_t)((bits ^ sign) - sign) : (double)bits;
    if (encoding.width == 8)
        return value.f64;
    value.u32 = (uint32_t)bits;
    return encoding.width == 4 ? value.f32 : from_half(value.u32);
}

/* The topocad_type that needs no conversion, or -1. */
static int native_type(tc_encoding e)
{
    if (e.width == 1)
        return e.kind == 'u' ? TOPOCAD_TYPE_UINT8 : -1;
    if (e.width == 2 || e.kind == 'u' ||
        e.is_big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__))
        return -1;
    return e.kind == 'f' ? (e.width == 4 ? TOPOCAD_TYPE_FLOAT32 : TOPOCAD_TYPE_FLOAT64)
                         : (e.width == 4 ? TOPOCAD_TYPE_INT32 : TOPOCAD_TYPE_INT64);
}

topocad_status tc_decode(tc_dataset *data, const char *bytes, tc_encoding encoding, int64_t count,
                         topocad_array *list)
{
    topocad_array_init(list, sizeof *list, bytes, native_type(encoding), 1, &count);
    if (list->type >= 0)
        return TOPOCAD_OK;
    double *values = NULL;
    TC_NEW_RAW(data->arena, values, count);
    for (int64_t i = 0; i < count; i++)
        values[i] = tc_decode_one(bytes + i * encoding.width, encoding);
    topocad_array_init(list, sizeof *list, values, TOPOCAD_TYPE_FLOAT64, 1, &count);
    return TOPOCAD_OK;
}

topocad_status tc_scan_list(tc_dataset *data, const char **text, int64_t count, const char *what,
                            topocad_array *list)
{
    double *values = NULL;
    int64_t found = 0;
    if (count >= 0 && count <= data->file.size) {
        TC_NEW_RAW(data->arena, values, count);
        while (found < count && tc_scan_real(text, &values[found]))
            found++;
    }
    if (found != count)
        return TC_BAD(data,
                      "\"%.60s\" does not have its %" PRId64 " numbers; the file may be truncated",
                      what, count);
    topocad_array_init(list, sizeof *list, values, TOPOCAD_TYPE_FLOAT64, 1, &count);
    return TOPOCAD_OK;
}
