/* Graded objects for tests, which last until the test ends. */
#pragma once

#include "support/shapes.h"

#include <topocad/hobject.h>

enum { STEEL, CERAMIC, COPPER, PRIMARIES, CERMET = PRIMARIES }; /* a quarter steel */

const topocad_palette *test_palette(topocad_context *context, tc_arena *owner);

/* A list, if `columns` is 0. The numbers are copied. */
const topocad_array *numbers(int64_t rows, int64_t columns, const double *values);
#define LIST(...) numbers(TC_COUNT_OF(((double[]){__VA_ARGS__})), 0, (double[]){__VA_ARGS__})

/* From steel to ceramic. */
topocad_composition_definition two_materials(int32_t kind, int32_t grading);
const topocad_composition *make_composition(topocad_composition_definition definition);
const topocad_composition *make_constant(int32_t material);

topocad_hobject_definition combination(int32_t kind, const topocad_hobject *first,
                                       const topocad_hobject *second);
const topocad_hobject *make_hobject(topocad_hobject_definition definition);
const topocad_hobject *make_primitive(const topocad_shape *shape,
                                      const topocad_composition *composition);

/* The fractions of steel, ceramic and copper, as x, y and z. */
tc_vec fractions_at(const topocad_hobject *hobject, tc_vec point);
