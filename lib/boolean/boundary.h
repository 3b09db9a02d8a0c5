/* True nearest points on the boundary of a solid shape, or on one entity of it. */
#pragma once

#include "boolean/shape.h"

typedef struct tc_boundary tc_boundary;

/* These hold the shapes for as long as `arena`, and give NULL for an empty boundary. */
topocad_status tc_boundary_of(tc_arena *arena, const topocad_shape *shape,
                              const tc_boundary **boundary);

/* Of what two solids have in common, including faces on which they only touch. */
topocad_status tc_boundary_of_overlap(tc_arena *arena, const topocad_shape *first,
                                      const topocad_shape *second, const tc_boundary **boundary);

typedef enum { TC_VERTEX, TC_EDGE, TC_FACE, TC_SHELL } tc_entity_kind;

/* The entity that is nearest to a point, or NULL if there is none of that kind. */
topocad_status tc_boundary_pick(tc_arena *arena, const tc_boundary *boundary, tc_entity_kind kind,
                                tc_vec near, const tc_boundary **entity);

/* Gives the distance, and the point if `nearest` is not NULL. If nothing is nearer than `reach`,
 * gives that and leaves the point alone; a tight reach saves time. */
double tc_boundary_nearest(const tc_boundary *boundary, tc_vec point, double reach,
                           tc_vec *nearest);

/* Lowers each of `distances` to that from the boundary, and where it does, sets the `nearest` point
 * if that is not NULL. */
void tc_boundary_approach(const tc_boundary *boundary, const tc_batch *batch, double *distances,
                          tc_batch *nearest);
