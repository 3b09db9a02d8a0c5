/* Reading the host's strided arrays. */
#pragma once

#include "core/status.h"

#include <string.h>

/* In bytes, or 0 if there is no such topocad_type. */
int64_t tc_element_size(int32_t type);

/* Copies and checks the host's description. */
topocad_status tc_array_load(topocad_context *ctx, const topocad_array *theirs,
                             topocad_array *ours);

/* The same for a table of `columns`, which the message calls `name`. */
topocad_status tc_table_load(topocad_context *ctx, const topocad_array *theirs, int columns,
                             const char *name, topocad_array *ours);

/* Elements are copied out because a stride need not keep them aligned. */
static inline double tc_element(const void *element, int32_t type)
{
    union {
        float f32;
        double f64;
        int32_t i32;
        int64_t i64;
    } value;
    switch (type) {
    case TOPOCAD_TYPE_FLOAT32:
        memcpy(&value, element, sizeof value.f32);
        return value.f32;
    case TOPOCAD_TYPE_FLOAT64:
        memcpy(&value, element, sizeof value.f64);
        return value.f64;
    case TOPOCAD_TYPE_INT32:
        memcpy(&value, element, sizeof value.i32);
        return value.i32;
    case TOPOCAD_TYPE_INT64:
        memcpy(&value, element, sizeof value.i64);
        return (double)value.i64;
    default:
        return *(const uint8_t *)element;
    }
}

/* Of an array of rank 1. */
static inline double tc_list_element(const topocad_array *list, int64_t index)
{
    return tc_element((const char *)list->data + index * list->strides[0], list->type);
}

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
