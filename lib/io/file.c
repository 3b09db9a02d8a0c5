#include "core/text.h"
#include "io/reader.h"

#include <stdio.h>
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
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        return TC_FAIL(arena->ctx, FILE, "cannot read %s: %s", path, tc_system_reason().text);
    topocad_status status = read_stream(arena, stream, file);
    (void)fclose(stream);
    return status;
}
