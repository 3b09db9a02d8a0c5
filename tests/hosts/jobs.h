/* What a host does with each of the five methods, from file to file. */
#pragma once

#include "support/harness.h"

typedef struct {
    char text[512];
} path;

path path_in(const char *folder, const char *name);

/* A new folder, removed with its files by remove_folder. */
path make_folder(void);
void remove_folder(const char *folder);
int count_files(const char *folder);
void check_same_files(const char *folder, const char *other);

/* A part is the one handle that an arena cannot hold. */
#define SCOPED_PART(name) __attribute__((cleanup(free_part))) topocad_part *name = NULL
static inline void free_part(topocad_part **part) { topocad_part_free(*part); }

/* Runs every method, and writes each format into `folder`. No struct that it passes is longer than
 * `struct_bytes`, as if it had been built when they ended there. */
topocad_status run_every_method(topocad_context *context, const char *folder, size_t struct_bytes);

enum { WHOLE_STRUCTS = 4096, FILES_WRITTEN = 26 };
