/* VTK XML's DataArray: text, or bytes after a header, raw or in base64, in zlib blocks or not. */
#include "core/context.h"
#include "io/xml.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <zlib.h>

typedef struct {
    tc_dataset *data;
    tc_arena *scratch;
    const char *name;
    const char *at, *end;
    bool is_base64;
    tc_encoding header;
    char spare[3]; /* decoded, but not yet taken */
    int spare_count;
} stream;

static topocad_status refuse(const stream *s, const char *fault)
{
    return TC_BAD(s->data, "the array \"%.60s\" %s", s->name, fault);
}

/* A digit's value and one; 0 for any other character. */
static void fill_digits(uint8_t digits[256])
{
    const char *alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    memset(digits, 0, 256);
    for (int i = 0; i < 64; i++)
        digits[(int)alphabet[i]] = (uint8_t)(i + 1);
}

/* Decodes four characters into `spare`. Writers pad a header by itself or not, as they please. */
static bool decode_group(stream *s, const uint8_t *digits)
{
    uint32_t bits = 0;
    s->spare_count = 3;
    for (int i = 0; i < 4; i++, s->at++) {
        s->at += strspn(s->at, " \t\r\n");
        if (s->at >= s->end || (!digits[(uint8_t)*s->at] && (*s->at != '=' || i < 2)))
            return false;
        s->spare_count -= *s->at == '=';
        bits = bits << 6 | (*s->at == '=' ? 0 : digits[(uint8_t)*s->at] - 1U);
    }
    for (int i = 0; i < s->spare_count; i++)
        s->spare[s->spare_count - 1 - i] = (char)(bits >> (16 - 8 * i));
    return true;
}

static bool decode_base64(stream *s, char *bytes, int64_t count)
{
    uint8_t digits[256];
    fill_digits(digits);
    for (const char *last = bytes + count; bytes < last;) {
        const uint8_t *in = (const uint8_t *)s->at;
        if (s->spare_count > 0) {
            *bytes++ = s->spare[--s->spare_count];
        } else if (last - bytes >= 3 && s->end - s->at >= 4 && digits[in[0]] && digits[in[1]] &&
                   digits[in[2]] && digits[in[3]]) {
            const uint32_t bits = (digits[in[0]] - 1U) << 18 | (digits[in[1]] - 1U) << 12 |
                                  (digits[in[2]] - 1U) << 6 | (digits[in[3]] - 1U);
            for (int shift = 16; shift >= 0; shift -= 8)
                *bytes++ = (char)(bits >> shift);
            s->at += 4;
        } else if (!decode_group(s, digits)) {
            return false;
        }
    }
    return true;
}

static topocad_status take(stream *s, tc_arena *arena, double count, const char **bytes)
{
    char *decoded = NULL;
    if (count > (double)(s->end - s->at + s->spare_count))
        return refuse(s, "is truncated");
    if (!s->is_base64) {
        *bytes = s->at;
        s->at += (int64_t)count;
        return TOPOCAD_OK;
    }
    TC_NEW_RAW(arena, decoded, (int64_t)count);
    *bytes = decoded;
    return decode_base64(s, decoded, (int64_t)count) ? TOPOCAD_OK
                                                     : refuse(s, "is truncated, or is not base64");
}

typedef struct {
    const char *packed;
    int64_t *starts; /* of each block in that, and one more */
    char *bytes;
    int64_t size, block_size;
    bool *has_failed;
} inflation;

static void inflate_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const inflation *job = data;
    const uLong wanted = (uLong)tc_min(job->block_size, job->size - block * job->block_size);
    uLong size = wanted;
    job->has_failed[block] =
        uncompress((Bytef *)job->bytes + block * job->block_size, &size,
                   (const Bytef *)job->packed + job->starts[block],
                   (uLong)(job->starts[block + 1] - job->starts[block])) != Z_OK ||
        size != wanted;
}

/* The header has the number of blocks, their size, the last one's if less, and each one's packed.
 */
static topocad_status take_compressed(stream *s, int64_t size, const char **bytes)
{
    const int width = s->header.width;
    const char *head = NULL, *sizes = NULL;
    TC_TRY(take(s, s->scratch, 3 * width, &head));
    const double blocks = tc_decode_one(head, s->header),
                 block_size = tc_decode_one(head + width, s->header),
                 last = tc_decode_one(head + 2 * width, s->header);
    if (blocks < 1 || block_size < 1 || last > block_size ||
        (blocks - 1) * block_size + (last > 0 ? last : block_size) != (double)size)
        return refuse(s, "is not of the size that its piece needs");
    inflation job = {.size = size, .block_size = (int64_t)fmin(block_size, (double)size)};
    TC_TRY(take(s, s->scratch, blocks * width, &sizes));
    TC_NEW(s->scratch, job.starts, (int64_t)blocks + 1);
    TC_NEW(s->scratch, job.has_failed, (int64_t)blocks);
    for (int64_t i = 0; i < (int64_t)blocks; i++)
        job.starts[i + 1] = (int64_t)fmin(
            (double)job.starts[i] + tc_decode_one(sizes + i * width, s->header), 1e15);
    TC_TRY(take(s, s->scratch, (double)job.starts[(int64_t)blocks], &job.packed));
    if (size / TC_MAX_COMPRESSION > job.starts[(int64_t)blocks])
        return TC_TOO_LARGE(s->data,
                            "the array \"%.60s\" claims a compression ratio over the limit of %d",
                            s->name, TC_MAX_COMPRESSION);
    TC_NEW_RAW(s->data->arena, job.bytes, size);
    tc_parallel_for(s->scratch->ctx, (int64_t)blocks, inflate_block, &job);
    *bytes = job.bytes;
    return memchr(job.has_failed, true, (size_t)blocks)
               ? refuse(s, "is damaged: it does not inflate")
               : TOPOCAD_OK;
}

static topocad_status take_plain(stream *s, int64_t size, const char **bytes)
{
    const char *head = NULL;
    TC_TRY(take(s, s->scratch, s->header.width, &head));
    if (tc_decode_one(head, s->header) < (double)size)
        return refuse(s, "is not of the size that its piece needs");
    return take(s, s->data->arena, (double)size, bytes);
}

static topocad_status find_appended(stream *s, const tc_xml *root, const tc_xml *element)
{
    const tc_xml *appended = tc_xml_child(root, "AppendedData");
    const char *mark = appended ? appended->text + strspn(appended->text, " \t\r\n") : "";
    double offset = -1;
    tc_xml_reals(element, "offset", &offset, 1);
    if (*mark != '_' || offset < 0 || offset >= (double)(s->end - mark))
        return refuse(s, "lies past the appended data; the file may be truncated");
    s->at = mark + 1 + (int64_t)offset;
    s->is_base64 = strcmp(tc_xml_attribute(appended, "encoding", ""), "raw") != 0;
    return TOPOCAD_OK;
}

topocad_status tc_read_data_array(tc_dataset *data, const tc_xml *root, const tc_xml *element,
                                  int64_t count, topocad_array *list)
{
    TC_SCRATCH(scratch, data->arena->ctx);
    if (!element)
        return TC_BAD(data, "a piece lacks the array of its points or cells");
    const char *type = tc_xml_attribute(element, "type", ""),
               *form = tc_xml_attribute(element, "format", "ascii"),
               *compressor = tc_xml_attribute(root, "compressor", ""), *bytes = NULL;
    const bool is_big_endian = strcmp(tc_xml_attribute(root, "byte_order", ""), "BigEndian") == 0;
    const tc_encoding encoding = {(char)(*type | 0x20),
                                  (int)(strtol(type + strcspn(type, "1368"), NULL, 10) / 8 & 15),
                                  is_big_endian};
    stream s = {data,
                scratch,
                tc_xml_attribute(element, "Name", "points"),
                element->text,
                data->file.bytes + data->file.size,
                true,
                {'u', strcmp(tc_xml_attribute(root, "header_type", ""), "UInt64") == 0 ? 8 : 4,
                 is_big_endian},
                {0},
                0};
    if (strcmp(form, "ascii") == 0 || count == 0) {
        double extra = 0;
        TC_TRY(tc_scan_list(data, &s.at, count, s.name, list));
        return count > 0 && tc_scan_real(&s.at, &extra)
                   ? refuse(&s, "has more numbers than its piece needs")
                   : TOPOCAD_OK;
    }
    if (!strchr("fiu", encoding.kind) || __builtin_popcount((unsigned)encoding.width) != 1 ||
        (encoding.kind == 'f' && encoding.width < 4))
        return refuse(&s, "is not of a numeric type");
    if (*compressor && strcmp(compressor, "vtkZLibDataCompressor") != 0)
        return TC_BAD(data, "it is packed by %.40s; save it with zlib or without compression",
                      compressor);
    if (count < 0 || count > INT64_MAX / 64 ||
        (*element->text == '<' && strcmp(form, "appended") != 0))
        return refuse(&s, "is empty, or has an impossible size");
    if (strcmp(form, "appended") == 0)
        TC_TRY(find_appended(&s, root, element));
    TC_TRY((*compressor ? take_compressed : take_plain)(&s, count * encoding.width, &bytes));
    TC_TRY(tc_dataset_unpack(data, count * encoding.width, TC_MAX_COMPRESSION));
    return tc_decode(data, bytes, encoding, count, list);
}
