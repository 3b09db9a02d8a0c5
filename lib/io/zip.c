#include "io/zip.h"

#include "core/text.h"

#include <string.h>
#include <zlib.h>

enum { MAX_PIECE = 4096 };
static const int64_t max_size = 0xF0000000;

typedef struct tc_zip_member {
    const char *name;
    int64_t offset, packed, size, crc;
} member;

topocad_status tc_zip_print(tc_zip *zip, const char *format, ...)
{
    va_list arguments;
    if (zip->size + zip->text.count > max_size)
        return TC_FAIL(zip->out->scratch->ctx, LIMIT, "the archive would pass 4 GB; coarsen it");
    TC_RESERVE(zip->out->scratch, zip->text, zip->text.count + MAX_PIECE);
    va_start(arguments, format);
    zip->text.count +=
        (int64_t)tc_vformat(zip->text.at + zip->text.count, MAX_PIECE, format, arguments);
    va_end(arguments);
    return TOPOCAD_OK;
}

static void put(tc_zip *zip, const void *bytes, int64_t count)
{
    tc_put(zip->out, bytes, (size_t)count);
    zip->size += count;
}

/* Little-endian numbers, with a digit in `widths` for the bytes of each. */
static void put_fields(tc_zip *zip, const char *widths, const int64_t *values)
{
    for (; *widths; widths++, values++)
        for (int i = 0; i < *widths - '0'; i++)
            put(zip, &(uint8_t){(uint8_t)(*values >> 8 * i)}, 1);
}

/* What both of a member's headers say. It is dated 1980-01-01, so that files are reproducible. */
static void put_description(tc_zip *zip, const member *m)
{
    put_fields(zip, "2222244422",
               (int64_t[]){20, 0, Z_DEFLATED, 0, 0x21, m->crc, m->packed, m->size,
                           (int64_t)strlen(m->name), 0});
}

topocad_status tc_zip_store(tc_zip *zip, const char *name)
{
    enum { HEAD = 2, TAIL = 4 }; /* zlib's wrapping of the bare stream */
    TC_SCRATCH(scratch, zip->out->scratch->ctx);
    const Bytef *text = (const Bytef *)zip->text.at;
    const uLong size = (uLong)zip->text.count;
    uLongf length = compressBound(size);
    Bytef *packed = NULL;
    TC_NEW_RAW(scratch, packed, (int64_t)length);
    if (compress2(packed, &length, text, size, 3) != Z_OK)
        return TC_FAIL(scratch->ctx, MEMORY, "out of memory while compressing");
    const member m = {name, zip->size, (int64_t)length - HEAD - TAIL, zip->text.count,
                      (int64_t)crc32_z(0, text, size)};
    TC_PUSH(zip->out->scratch, zip->members, m);
    put(zip, "PK\3\4", 4);
    put_description(zip, &m);
    put(zip, name, (int64_t)strlen(name));
    put(zip, packed + HEAD, m.packed);
    zip->text.count = 0;
    return TOPOCAD_OK;
}

void tc_zip_finish(tc_zip *zip)
{
    const int64_t start = zip->size, count = zip->members.count;
    for (const member *m = zip->members.at; m < zip->members.at + count; m++) {
        put(zip, "PK\1\2\24", 6);
        put_description(zip, m);
        put_fields(zip, "22244", (int64_t[]){0, 0, 0, 0, m->offset});
        put(zip, m->name, (int64_t)strlen(m->name));
    }
    put_fields(zip, "42222442",
               (int64_t[]){0x06054B50, 0, 0, count, count, zip->size - start, start, 0});
}
