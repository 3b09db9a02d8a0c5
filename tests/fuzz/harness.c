#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MEMORY_CAP = 128 << 20 };
static const clock_t patience = CLOCKS_PER_SEC / 4;

static int64_t live_blocks;

static void *allocate(void *user, uint64_t bytes)
{
    (void)user;
    live_blocks++;
    return malloc(bytes);
}

static void release(void *user, void *memory, uint64_t bytes)
{
    (void)user, (void)bytes;
    live_blocks--;
    free(memory);
}

/* Work that goes on without asking is caught by the driver's time limit. */
static int32_t cancel_when_late(void *start, const char *stage, double fraction)
{
    EXPECT(*stage && fraction >= 0 && fraction <= 1);
    return clock() - *(const clock_t *)start > patience;
}

void fuzz_fail(const char *condition, const char *file, int line)
{
    (void)fprintf(stderr, "%s:%d: expected %s\n", file, line, condition);
    abort();
}

bool fuzz_succeeded(const fuzz_input *input, topocad_status status)
{
    EXPECT(status >= TOPOCAD_OK && status <= TOPOCAD_ERROR_CANCELLED);
    EXPECT(status == TOPOCAD_OK || *topocad_context_get_message(input->context));
    return status == TOPOCAD_OK;
}

bool fuzz_made(const fuzz_input *input, topocad_status status, const void *handle)
{
    EXPECT((status == TOPOCAD_OK) == (handle != NULL));
    return fuzz_succeeded(input, status);
}

const fuzz_target *fuzz_find(const char *name)
{
    const fuzz_target *target = fuzz_targets;
    while (target->name && strcmp(target->name, name) != 0)
        target++;
    return target->name ? target : NULL;
}

/* Escapes and wide encodings could spell a path too. */
static bool may_leave_folder(const char *text, size_t size)
{
    return strlen(text) < size || strchr(text, '\\') || strstr(text, "\"/") || strstr(text, "../");
}

/* PNG, HDF5 and MATLAB files are parsed by other libraries. */
static bool is_foreign(const char *text, size_t size)
{
    return *text == '\x89' || (size > 512 && strncmp(text + 512, "\x89HDF", 4) == 0) ||
           strncmp(text, "MATLAB ", 7) == 0;
}

static bool suits(const fuzz_target *target, const char *text, size_t size)
{
    return strncmp(text, target->start, strlen(target->start)) == 0 && !is_foreign(text, size) &&
           !(target->names_paths && may_leave_folder(text, size));
}

static void save(const char *path, const char *text, size_t size)
{
    FILE *file = fopen(path, "wbe");
    EXPECT(file && fwrite(text, 1, size, file) == size && fclose(file) == 0);
}

static topocad_status read_input(const fuzz_target *target, const char *text)
{
    fuzz_input input = {.path = target->file, .text = text};
    clock_t start = clock();
    topocad_context_options options;
    topocad_context_options_init(&options, sizeof options);
    options.allocate = allocate;
    options.release = release;
    options.max_bytes = MEMORY_CAP;
    options.threads = 1;
    EXPECT(topocad_context_create(&options, &input.context) == TOPOCAD_OK);
    topocad_context_set_progress(input.context, cancel_when_late, &start);
    const topocad_status status = target->read(&input);
    if (status != TOPOCAD_OK && getenv("FUZZ_VERBOSE"))
        (void)fprintf(stderr, "%s\n", topocad_context_get_message(input.context));
    EXPECT(status != TOPOCAD_ERROR_MEMORY || target->makes_geometry);
    topocad_context_free(input.context);
    EXPECT(live_blocks == 0);
    return status;
}

topocad_status fuzz_run(const fuzz_target *target, const uint8_t *bytes, size_t size)
{
    char *text = calloc(size + 1, 1);
    EXPECT(text);
    memcpy(text, bytes, size);
    const bool is_suitable = suits(target, text, size);
    if (is_suitable && target->file)
        save(target->file, text, size);
    const topocad_status status = is_suitable ? read_input(target, text) : FUZZ_SKIPPED;
    free(text);
    return status;
}
