/* NumPy's .npz: a zip archive of .npy files, stored or deflated, with or without zip64. */
#include "core/text.h"
#include "io/dataset.h"

#include <zlib.h>

enum { END_SIZE = 22, ENTRY_SIZE = 46, LOCAL_SIZE = 30, STORED = 0, DEFLATED = 8 };

typedef struct {
    char name[TC_MAX_VARIABLE_NAME];
    int64_t method, checksum;
    int64_t size, packed_size, start; /* in the order of zip64's extra field */
} member;

/* Past the end of the file, and past any sane size, all reads as -1. */
static int64_t number_at(const tc_file *file, int64_t at, int width)
{
    const uint64_t value = at >= 0 && at <= file->size - width
                               ? tc_unsigned_at(file->bytes + at, width, false)
                               : UINT64_MAX;
    return value >> 56 ? -1 : (int64_t)value;
}

static int64_t find_directory(const tc_file *file)
{
    int64_t end = file->size - END_SIZE;
    while (end >= 0 && file->size - end < END_SIZE + (1 << 16) &&
           number_at(file, end, 4) != 0x06054B50)
        end--;
    if (number_at(file, end, 4) != 0x06054B50)
        return -1;
    const bool is_zip64 = number_at(file, end - 20, 4) == 0x07064B50;
    return is_zip64 ? number_at(file, number_at(file, end - 12, 8) + 48, 8)
                    : number_at(file, end + 16, 4);
}

/* Gives the place of the next entry. */
static int64_t read_entry(const tc_file *file, int64_t at, member *m)
{
    const int64_t extras = at + ENTRY_SIZE + number_at(file, at + 28, 2),
                  comment = extras + number_at(file, at + 30, 2);
    *m = (member){.method = number_at(file, at + 10, 2),
                  .checksum = number_at(file, at + 16, 4),
                  .packed_size = number_at(file, at + 20, 4),
                  .size = number_at(file, at + 24, 4),
                  .start = number_at(file, at + 42, 4)};
    if (comment > file->size || m->start < 0)
        return -1;
    tc_format(m->name, sizeof m->name, "%.*s", (int)(extras - at - ENTRY_SIZE),
              file->bytes + at + ENTRY_SIZE);
    for (int64_t extra = extras; extra + 4 <= comment; extra += 4 + number_at(file, extra + 2, 2)) {
        int64_t *wide[] = {&m->size, &m->packed_size, &m->start};
        for (int64_t i = 0, next = extra + 4; i < 3 && number_at(file, extra, 2) == 1; i++)
            if (*wide[i] == UINT32_MAX) {
                *wide[i] = number_at(file, next, 8);
                next += 8;
            }
    }
    m->start += LOCAL_SIZE + number_at(file, m->start + 26, 2) + number_at(file, m->start + 28, 2);
    return comment + number_at(file, at + 32, 2);
}

static bool inflate_all(const char *packed, int64_t packed_size, void *bytes, int64_t size)
{
    z_stream z = {.next_in = (Bytef *)packed, .next_out = bytes};
    int result = inflateInit2(&z, -MAX_WBITS);
    while (result == Z_OK) {
        z.avail_in = (uInt)tc_min(packed_size - (int64_t)z.total_in, 1 << 30);
        z.avail_out = (uInt)tc_min(size - (int64_t)z.total_out, 1 << 30);
        result = inflate(&z, Z_NO_FLUSH);
    }
    inflateEnd(&z);
    return result == Z_STREAM_END && (int64_t)z.total_out == size;
}

static topocad_status read_member(tc_dataset *data, member *m)
{
    const char *bytes = data->file.bytes + tc_max(tc_min(m->start, data->file.size), 0);
    char *suffix = strrchr(m->name, '.'), *inflated = NULL;
    topocad_array array;
    if (!suffix || strcmp(suffix, ".npy") != 0)
        return TOPOCAD_OK;
    *suffix = '\0';
    if (m->size / TC_MAX_COMPRESSION > m->packed_size)
        return TC_TOO_LARGE(data, "\"%s\" claims a compression ratio over the limit of %d", m->name,
                            TC_MAX_COMPRESSION);
    bool is_sound = m->start >= 0 && m->size >= 0 && m->packed_size >= 0 &&
                    m->start + m->packed_size <= data->file.size &&
                    (m->method == DEFLATED || (m->method == STORED && m->size == m->packed_size));
    if (is_sound && m->method == DEFLATED) {
        TC_NEW_RAW(data->arena, inflated, m->size + 1);
        is_sound = inflate_all(bytes, m->packed_size, inflated, m->size);
        bytes = inflated;
    }
    if (!is_sound || (int64_t)crc32_z(0, (const Bytef *)bytes, (size_t)m->size) != m->checksum)
        return TC_BAD(data, "\"%s\" is damaged, or is packed by other means than deflate", m->name);
    TC_TRY(tc_parse_npy(data, bytes, m->size, false, &array));
    return array.data ? tc_dataset_add(data, m->name, array, TC_ANYWHERE) : TOPOCAD_OK;
}

topocad_status tc_read_npz(tc_dataset *data)
{
    int64_t at = find_directory(&data->file), packed = 0;
    data->format = "npz";
    for (member m; number_at(&data->file, at, 4) == 0x02014B50 &&
                   (at = read_entry(&data->file, at, &m)) >= 0;) {
        if ((packed += tc_max(m.packed_size, 0)) > data->file.size)
            return TC_BAD(data, "the archive is damaged: its members overlap");
        TC_TRY(read_member(data, &m));
    }
    return at < 0 ? TC_BAD(data, "the archive is truncated or damaged: it has no directory")
                  : TOPOCAD_OK;
}
