/* The surfaces between an object's bands of composition, found on a grid. */
#pragma once

#include "graded/hobject.h"
#include "shape/mesh.h"

enum { TC_MAX_BANDS = 4096 };

typedef struct {
    uint8_t steps[TC_MAX_MATERIALS]; /* its rounded fractions */
    int64_t nodes;                   /* of the grid that are in it, and in the object */
    double sums[TC_MAX_MATERIALS];   /* of their fractions */
} tc_band;

typedef struct {
    int32_t at[2]; /* TC_FRONT and TC_BACK */
} tc_band_pair;

typedef struct {
    tc_arena *arena;
    const topocad_hobject *hobject; /* closed */
    int steps;
    TC_LIST(tc_band) bands;
    tc_map band_of_key;
    tc_points points;
    tc_triangles triangles; /* their free borders lie outside the object */
    TC_LIST(tc_band_pair) sides;
} tc_interfaces;

/* Fills in all but the first three members. `surface` is the object's. */
topocad_status tc_find_interfaces(tc_interfaces *found, const topocad_mesh *surface,
                                  double spacing);

/* The band of these fractions, which is added if it is new. */
topocad_status tc_band_of(tc_interfaces *found, const double *fractions, int32_t *band);
