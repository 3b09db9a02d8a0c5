/* What the STEP writer's files share. Functions that write an entity give its number. */
#pragma once

#include "core/output.h"
#include "shape/brep.h"

#include <inttypes.h>

#define TC_REF "#%" PRId64

typedef struct {
    tc_output *out;
    int64_t last; /* the number of the latest entity */
} tc_step_writer;

/* Starts the next entity. */
int64_t tc_step_entity(tc_step_writer *w, const char *format, ...) TC_PRINTF(2);

/* What comes before item `index` of a list. */
static inline const char *tc_step_separator(int64_t index)
{
    return index == 0 ? "(" : index % 8 ? "," : ",\n";
}

/* Lists evenly spaced entities. */
void tc_step_print_run(tc_step_writer *w, int64_t first, int64_t count, int64_t step);

/* Gives the number of the first. */
int64_t tc_step_put_points(tc_step_writer *w, const tc_vec *at, int64_t count);
int64_t tc_step_put_frame(tc_step_writer *w, const tc_frame *frame);
int64_t tc_step_put_curve(tc_step_writer *w, const tc_path *path);
int64_t tc_step_put_trimmed(tc_step_writer *w, const tc_path *path); /* with its range */
int64_t tc_step_put_surface(tc_step_writer *w, const tc_surface *surface);
