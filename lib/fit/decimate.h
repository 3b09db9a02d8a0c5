/* Coarsening the target to the triangles that a cage is made from. */
#pragma once

#include "fit/target.h"

typedef struct {
    tc_editable mesh;
    struct tc_cluster *clusters; /* for each vertex, the part of the target that it stands for */
    double *freedom;             /* of each vertex: 1, or less where the cage must be finer */
    double level;                /* how far the coarsening has gone; a cage is at 1 */
} tc_coarse;

topocad_status tc_coarse_create(tc_arena *arena, const tc_target *target, tc_coarse *coarse);
topocad_status tc_coarse_copy(tc_arena *arena, const tc_coarse *source, tc_coarse *copy);
topocad_status tc_coarsen(topocad_context *ctx, const tc_target *target, tc_coarse *coarse,
                          double level);
