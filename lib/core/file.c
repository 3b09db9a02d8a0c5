#include "core/file.h"

#include "core/context.h"
#include "core/text.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static const int64_t max_file_bytes = (int64_t)1 << 36, max_stream_bytes = (int64_t)1 << 30;

/* A pipe has no size to ask for, so the buffer grows until the end comes. */
static topocad_status read_stream(tc_arena *arena, FILE *stream, tc_file *file)
{
    struct stat status;
    const bool is_regular = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
    const int64_t limit = is_regular ? max_file_bytes : max_stream_bytes;
    TC_LIST(char) bytes = {0};
    for (int64_t expected = is_regular ? status.st_size : 4096; !feof(stream);
         expected = bytes.count) {
        if (expected > limit)
            return TC_FAIL(arena->ctx, LIMIT, "%s is over the limit of %d GiB", file->path,
                           (int)(limit >> 30));
        TC_RESERVE(arena, bytes, expected + 2);
        bytes.count += (int64_t)fread(bytes.at + bytes.count, 1,
                                      (size_t)(bytes.capacity - bytes.count - 1), stream);
        if (ferror(stream))
            return TC_FAIL(arena->ctx, FILE, "cannot read %s: %s", file->path,
                           tc_system_reason().text);
    }
    if (bytes.count == 0)
        return TC_REFUSE(arena, file, "%s", "the file is empty");
    bytes.at[bytes.count] = '\0';
    file->bytes = bytes.at;
    file->size = bytes.count;
    return TOPOCAD_OK;
}

topocad_status tc_file_load(tc_arena *arena, const char *path, tc_file *file)
{
    *file = (tc_file){.path = path};
    TC_TRY(tc_progress(arena->ctx, "reading", 0));
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        return TC_FAIL(arena->ctx, FILE, "cannot read %s: %s", path, tc_system_reason().text);
    topocad_status status = read_stream(arena, stream, file);
    (void)fclose(stream);
    return status;
}

/* The bytes in a code unit, told from a byte-order mark or a first character that is ASCII. */
static int unit_width(const tc_file *file, bool *is_big)
{
    const unsigned char *bytes = (const unsigned char *)file->bytes;
    if (file->size < 4)
        return 1;
    *is_big = (bytes[0] == 0xFE && bytes[1] == 0xFF) || !bytes[0];
    if (!*is_big && !(bytes[0] == 0xFF && bytes[1] == 0xFE) && bytes[1])
        return 1;
    return (*is_big ? bytes[0] | bytes[1] : bytes[2] | bytes[3]) ? 2 : 4;
}

topocad_status tc_file_make_utf8(tc_arena *arena, tc_file *file)
{
    bool is_big = false;
    const int width = unit_width(file, &is_big);
    char *text = NULL;
    int64_t count = 0;
    if (width == 1 && tc_is_utf8(file->bytes, file->size))
        return TOPOCAD_OK;
    TC_NEW_RAW(arena, text, 2 * file->size + 1);
    for (int64_t i = 0; i + width <= file->size; i += width) {
        uint64_t code = tc_unsigned_at(file->bytes + i, width, is_big);
        if (width == 2 && code >> 10 == 0x36 && i + 4 <= file->size) { /* a surrogate pair */
            i += 2;
            code = 0x10000 + (code & 0x3FF) * 0x400 +
                   (tc_unsigned_at(file->bytes + i, 2, is_big) & 0x3FF);
        }
        count += tc_utf8_put(code > 0x10FFFF ? 0xFFFD : (uint32_t)code, text + count);
    }
    text[count] = '\0';
    *file = (tc_file){file->path, text, count};
    return TOPOCAD_OK;
}

/* Numbers are ASCII in every encoding, so wide characters can simply be narrowed. */
static void narrow(tc_file *file)
{
    const unsigned char *bytes = (const unsigned char *)file->bytes;
    bool is_big = false;
    const int64_t width = unit_width(file, &is_big);
    if (width == 1)
        return;
    int64_t count = 0;
    for (int64_t i = 0; i + width <= file->size; i += width) {
        unsigned code = is_big ? bytes[i + width - 2] << 8 | bytes[i + width - 1]
                               : bytes[i + 1] << 8 | bytes[i];
        file->bytes[count++] = (char)(code < 0x80                      ? code
                                      : code == 0xFEFF || code == 0xA0 ? ' '
                                      : code == 0x2212                 ? '-'
                                                                       : '?');
    }
    file->bytes[file->size = count] = '\0';
}

/* Leaves plain spaces and minus signs, and no byte-order marks or end-of-file padding. */
static void tidy(tc_file *file)
{
    static const char *const swaps[][2] = {{"\xEF\xBB\xBF", "   "},
                                           {"\xC2\xA0", "  "},
                                           {"\xE2\x88\x92", "-"},
                                           {"\r\n", "\n"},
                                           {"\r", "\n"}};
    while (file->size > 0 &&
           (file->bytes[file->size - 1] == '\0' || file->bytes[file->size - 1] == '\x1A'))
        file->bytes[--file->size] = '\0';
    int64_t count = 0;
    for (const char *at = file->bytes; at < file->bytes + file->size;) {
        if (*at > '\r' && !(*at & 0x80)) {
            file->bytes[count++] = *at++;
            continue;
        }
        int swap = *at == '\r' || *at & 0x80 ? 0 : TC_COUNT_OF(swaps);
        while (swap < TC_COUNT_OF(swaps) &&
               strncmp(at, swaps[swap][0], strlen(swaps[swap][0])) != 0)
            swap++;
        const bool is_swapped = swap < TC_COUNT_OF(swaps);
        const char c = *(is_swapped ? swaps[swap][1] : at);
        at += is_swapped ? strlen(swaps[swap][0]) : 1;
        file->bytes[count++] = c;
    }
    file->bytes[file->size = count] = '\0';
}

bool tc_file_make_plain(tc_file *file)
{
    narrow(file);
    tidy(file);
    return !memchr(file->bytes, '\0', (size_t)file->size);
}

uint64_t tc_unsigned_at(const char *bytes, int width, bool is_big_endian)
{
    uint64_t value = 0;
    for (int i = 0; i < width; i++)
        value = value << 8 | (unsigned char)bytes[is_big_endian ? i : width - 1 - i];
    return value;
}
