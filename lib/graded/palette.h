/* Palettes. */
#pragma once

#include "core/arena.h"

#include <string.h>
#include <topocad/palette.h>

enum { TC_MAX_MATERIALS = 32, TC_MAX_MIXTURES = 256, TC_PROPERTY_COUNT = 6 };

struct topocad_palette {
    tc_object object;
    topocad_palette_definition definition; /* with pointers to what follows */
    topocad_array property_table, mixture_table;
    int count; /* of primary materials */
    uint32_t colours[TC_MAX_MATERIALS];
    double properties[TC_MAX_MATERIALS][TC_PROPERTY_COUNT];
    double *shares; /* the matrix H: a row for each material, primary or mixed */
};

static inline bool tc_same_bits(const double *a, const double *b, int64_t count)
{
    return memcmp(a, b, (size_t)count * sizeof *a) == 0;
}

bool tc_palettes_equal(const topocad_palette *a, const topocad_palette *b);

/* Copies rows of fractions, and takes the rounding out of their sums. A message calls the row
 * `name`, or by its number if that is NULL. */
topocad_status tc_fractions_load(topocad_context *ctx, const topocad_array *table, const char *name,
                                 double *rows);

/* Copies the host's text, which must be UTF-8. */
topocad_status tc_text_load(tc_arena *arena, const char *theirs, const char **ours);
