/* Reading the host's strided arrays. */
#pragma once

#include "core/status.h"

/* Copies and checks the host's description. */
topocad_status tc_array_load(topocad_context *ctx, const topocad_array *theirs,
                             topocad_array *ours);

double tc_element(const void *element, int32_t type);

/* Of an array of rank 2. */
static inline double tc_table_element(const topocad_array *table, int64_t row, int64_t column)
{
    return tc_element((const char *)table->data + row * table->strides[0] +
                          column * table->strides[1],
                      table->type);
}

/* Gives `count` elements as floats: in place if they already are, else converted into `buffer`. */
const float *tc_floats(const void *first, int32_t type, int64_t stride, int64_t count,
                       float *buffer);
