/* Coarsening the target to the triangles that a cage is made from. */
#pragma once

#include "fit/target.h"

typedef struct {
    tc_editable mesh;
    TC_LIST(struct tc_cluster)
    clusters;         /* for each vertex, the part of the target that it stands for */
    tc_reals freedom; /* of each vertex: 1, or less where the cage must be finer */
    double level;     /* how far the coarsening has gone; a cage is at 1 */
} tc_coarse;

topocad_status tc_coarse_create(tc_arena *arena, const tc_target *target, tc_coarse *coarse);
topocad_status tc_coarse_copy(tc_arena *arena, const tc_coarse *source, tc_coarse *copy);
/* Halves the longer edges round the vertices with less freedom than `floor`, so that a cage can be
 * finer there than the mesh. `arena` is the one that `coarse` was made in. */
topocad_status tc_coarse_subdivide(tc_arena *arena, tc_coarse *coarse, double floor);
topocad_status tc_coarsen(topocad_context *ctx, const tc_target *target, tc_coarse *coarse,
                          double level);
