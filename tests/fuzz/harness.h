/* What the fuzz targets share. The harness puts an input into a file, runs one target on it, and
 * aborts if the library breaks a promise. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <topocad/topocad.h>

typedef struct {
    topocad_context *context;
    const char *path; /* of a file that holds the input */
    const char *text; /* the input itself, followed by a zero byte */
} fuzz_input;

typedef struct {
    const char *name;
    const char *file;  /* what the input is saved as; NULL if it is passed as text */
    const char *start; /* inputs that start otherwise belong to another target */
    /* Reads the input, checks the result and frees it. Gives the status of the reading. */
    topocad_status (*read)(const fuzz_input *input);
    bool makes_geometry; /* so a small input may honestly need much memory */
    bool names_paths;    /* which the format allows to lie anywhere */
} fuzz_target;

/* Ends in {0}. */
extern const fuzz_target fuzz_targets[];

/* NULL if there is none of that name. */
const fuzz_target *fuzz_find(const char *name);

/* Runs in the current folder, which must be a private one with the files that seeds refer to. Gives
 * the status of the reading, or FUZZ_SKIPPED. */
enum { FUZZ_SKIPPED = -1 };
topocad_status fuzz_run(const fuzz_target *target, const uint8_t *bytes, size_t size);

#define EXPECT(condition) ((condition) ? (void)0 : fuzz_fail(#condition, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *condition, const char *file, int line);

/* Whether a call succeeded. If not, it must have left a message. */
bool fuzz_succeeded(const fuzz_input *input, topocad_status status);

/* The same, for a call that must give a handle if and only if it succeeds. */
bool fuzz_made(const fuzz_input *input, topocad_status status, const void *handle);
