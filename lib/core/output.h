/* A file being written. It takes its name only when it is complete, so a failure leaves nothing
 * behind. Write errors are remembered until then, which keeps the writers free of checks. */
#pragma once

#include "core/arena.h"

#include <stdio.h>

enum { TC_MAX_NAME = 256 };

typedef struct {
    tc_arena *scratch;
    FILE *file;
    int error;              /* errno of the first failed write */
    char name[TC_MAX_NAME]; /* of the part: valid UTF-8 without control characters */
} tc_output;

typedef topocad_status tc_writer(tc_output *out, const void *shape);

/* Runs `writer` on a temporary file, then moves that to `path`. `name` may be NULL. */
topocad_status tc_write_file(topocad_context *ctx, const char *path, const char *name,
                             tc_writer *writer, const void *shape);

/* Fails with the cause that errno gives. */
topocad_status tc_cannot_write(topocad_context *ctx, const char *path);

void tc_put(tc_output *out, const void *bytes, size_t count);
void tc_print(tc_output *out, const char *format, ...) TC_PRINTF(2);

/* The part's name with every character outside printable ASCII as an underscore. */
void tc_ascii_name(const tc_output *out, char name[TC_MAX_NAME]);

/* A number to 15 digits that always has a decimal point, as STEP and IGES require. */
typedef struct {
    char text[32];
} tc_real;
tc_real tc_real_text(double value);

/* From the last dot of the file's name, or empty. */
const char *tc_extension(const char *path);
