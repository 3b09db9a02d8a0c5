/* Density fields. On an unstructured mesh, the values are a packed row of floats. */
#pragma once

#include "core/array.h"
#include "density/grid.h"

#include <topocad/field.h>

struct topocad_field {
    tc_object object;
    union {
        const tc_space *space;
        const tc_grid *grid;
        const struct tc_cells *cells;
    };
    int32_t location, unit;
    bool is_level_set;
    int64_t listed_cells; /* if it became a grid; else 0 */
    double listed_volume;
    topocad_array values; /* indexed by slot */
};

static inline bool tc_is_grid(const tc_space *space) { return space->steps == &tc_grid_steps; }

topocad_status tc_check_placing(topocad_context *ctx, int32_t location, int32_t unit);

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

/* A grid's steps. */
topocad_status tc_grid_average(const topocad_field *field, tc_levels *levels);
topocad_status tc_grid_mask_field(const topocad_field *solid, const topocad_field *empty,
                                  topocad_field *made);
topocad_status tc_grid_mirror(const topocad_field *field, int axis, bool is_high,
                              topocad_field *made);
