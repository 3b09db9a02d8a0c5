/* Parts for tests. */
#pragma once

#include "geom/vec.h"

#include <topocad/part.h>

#define SCOPED_PART(name) __attribute__((cleanup(free_part))) topocad_part *name
static inline void free_part(topocad_part **part) { topocad_part_free(*part); }

/* 40 by 30 by 2 from the origin, with its mid-surface. */
topocad_part *make_plate(void);

/* The same as the floor of an open box, 10 high. */
topocad_part *make_tray(void);

/* `parameters` is names and numbers between spaces. The result lasts until the test ends. */
topocad_part_feature feature_of(const char *name, const char *type, tc_vec origin,
                                const char *parameters);
int64_t add(topocad_part *part, topocad_part_feature feature);

typedef struct {
    int64_t faces, wires, components;
    double area, length; /* by the facets */
} abstraction;

/* Requires the abstract model's selection to be valid. */
abstraction abstract_of(topocad_part *part, double mesh_size);
