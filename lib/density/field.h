/* Density fields on regular grids. */
#pragma once

#include "core/array.h"
#include "density/grid.h"

#include <topocad/field.h>

struct topocad_field {
    tc_object object;
    const tc_grid *grid;
    int32_t location, unit;
    topocad_array values; /* indexed by slot */
};

static inline const char *tc_field_address(const topocad_field *field, int64_t i, int64_t j,
                                           int64_t k)
{
    const int64_t *strides = field->values.strides;
    return (const char *)field->values.data + i * strides[0] + j * strides[1] + k * strides[2];
}

/* The values along slot 2, in place or in `buffer`. */
static inline const float *tc_field_row(const topocad_field *field, int64_t i, int64_t j,
                                        float *buffer)
{
    return tc_floats(tc_field_address(field, i, j, 0), field->values.type, field->values.strides[2],
                     field->values.shape[2], buffer);
}

/* The value at a node, or of the cell that goes by it. */
float tc_field_value(const topocad_field *field, int64_t node);

/* The values as packed floats in C order, or NULL if they are stored otherwise. */
const float *tc_field_packed(const topocad_field *field);

/* Copies the values into that form. */
topocad_status tc_field_pack(tc_arena *arena, const topocad_field *field, const float **values);

/* Makes a field that is being built read values in that form. */
void tc_field_view(topocad_field *field, const float *values);
