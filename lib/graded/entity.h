/* The vertices, edges, faces and shells that a composition measures distances from. */
#pragma once

#include "boolean/boundary.h"

#include <topocad/composition.h>

typedef struct {
    topocad_entity definition;
    const tc_boundary *whole;
    TC_LIST(const tc_boundary *) picks;
    int32_t unit;
} tc_entity;

/* Makes the last of `entities`, sharing what it can with those before it. */
topocad_status tc_entity_create(tc_arena *arena, const topocad_entity *theirs, tc_entity *entities,
                                int64_t index);

/* Lowers each of `distances` to that from the entity. */
void tc_entity_approach(const tc_entity *entity, const tc_batch *batch, double *distances);

/* Makes a packed copy of doubles, with rows of `columns`, or a list if that is 0. */
topocad_status tc_numbers_load(tc_arena *arena, const topocad_array **array, int columns,
                               const char *name);
