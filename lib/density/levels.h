/* Node densities (Lee and Min, "CAD Model Construction Using Topology Image"), kept ready for
 * cutting at many thresholds. */
#pragma once

#include "density/field.h"

typedef struct {
    float low, high;
} tc_extent;

struct tc_levels {
    tc_object object;
    union {
        const tc_space *space;
        const tc_grid *grid;
        const struct tc_cells *cells;
    };
    const float *at;    /* one for each node */
    tc_extent *extents; /* of each word's nodes, so that a cut can skip most of them */
    tc_word *dense;     /* the cells above 0.5; NULL if the field gave nodes */
    float low, high;    /* of the field's own values, outside the masks */
    double mean; /* NaN for a grid's nodes, where it takes a pass that a plain cut need not */
};

/* Fails if a value is not finite. */
topocad_status tc_levels_create(tc_arena *owner, const topocad_field *field, tc_levels **levels);

/* The mean density of the domain, with masked cells as 0 or 1. */
double tc_levels_mean(const tc_levels *levels);

/* Refuses a value that is not finite. */
topocad_status tc_refuse_value(topocad_context *ctx, float value, const char *holder, tc_vec place);

/* Sets `solid` to the nodes above `threshold`, as far as the masks allow. */
void tc_levels_cut(const topocad_context *ctx, const tc_levels *levels, float threshold,
                   tc_word *solid);
