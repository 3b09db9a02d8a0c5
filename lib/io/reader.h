/* What the file readers share. */
#pragma once

#include "core/arena.h"

#include <topocad/io.h>

/* A file in memory, followed by a zero byte. */
typedef struct {
    const char *path;
    char *bytes;
    int64_t size;
} tc_file;

topocad_status tc_file_load(tc_arena *arena, const char *path, tc_file *file);

/* Refuses a file, with its path before the message. */
#define TC_REFUSE(arena, file, format, ...)                                                        \
    TC_FAIL((arena)->ctx, DATA, "%s: " format, (file)->path, __VA_ARGS__)

/* The arrays of both readers point into the file or the arena. */
bool tc_is_npy(const tc_file *file);
topocad_status tc_read_npy(tc_arena *arena, const tc_file *file, topocad_array *array);

/* With `allows_ragged`, rows of unequal length read as one list. */
topocad_status tc_read_table(tc_arena *arena, tc_file *file, bool allows_ragged,
                             topocad_array *array);
