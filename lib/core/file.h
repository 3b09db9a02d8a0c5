/* A file being read. Stands on the public API alone. */
#pragma once

#include "core/arena.h"

/* The whole of it in memory, followed by a zero byte. */
typedef struct {
    const char *path;
    char *bytes;
    int64_t size;
} tc_file;

topocad_status tc_file_load(tc_arena *arena, const char *path, tc_file *file);

/* Undoes the ways that editors save text: leaves one byte for each ASCII character, \n line ends,
 * and no byte-order marks. False if the file is not text. */
bool tc_file_make_plain(tc_file *file);

/* Turns UTF-16, UTF-32 or Latin-1 into UTF-8, for a file whose names matter. */
topocad_status tc_file_make_utf8(tc_arena *arena, tc_file *file);

static inline const char *tc_next_line(const char *line)
{
    while (*line && *line != '\n')
        line++;
    return line + (*line == '\n');
}

uint64_t tc_unsigned_at(const char *bytes, int width, bool is_big_endian);

/* Refuses a file, with its path before the message. */
#define TC_REFUSE(arena, file, format, ...)                                                        \
    TC_FAIL((arena)->ctx, DATA, "%s: " format, (file)->path, __VA_ARGS__)
