/* Shapes for tests, which last until the test ends. */
#pragma once

#include "boolean/shape.h"

const topocad_shape *make_shape(topocad_shape_definition definition);
topocad_shape_definition shape_at(int32_t kind, tc_vec origin);
const topocad_shape *make_box(tc_vec origin, tc_vec extents);
const topocad_shape *make_cylinder(tc_vec origin, tc_vec axis, double radius, double height);
const topocad_shape *make_sphere(tc_vec centre, double radius);
const topocad_shape *make_boolean(int32_t kind, const topocad_shape *first,
                                  const topocad_shape *second);

/* Rows of x, y and bulge. */
const topocad_contours *make_profile(const double *rows, int64_t count);

/* The same shape, turned and moved at random. */
const topocad_shape *tumbled(const topocad_shape *shape);
