/* The mesh that a smooth solid is fitted to, with its features found and ready for searching. */
#pragma once

#include "shape/brep.h"
#include "shape/editable.h"

typedef TC_LIST(tc_plane) tc_planes;

typedef struct {
    const topocad_mesh *source;
    double tolerance;
    double cell;      /* the mesh has no real detail much finer than this */
    tc_domain domain; /* the solid stays inside */
    tc_editable mesh;
    tc_planes planes;
    tc_indices across; /* for each chain, the region on its right */
    tc_reals volumes;  /* of each shell; negative for a cavity */
    int64_t *parents;  /* the shell directly round each, or -1 */
    tc_soup soup;
    tc_vec *normals;       /* of each triangle, smoothed */
    tc_soup creases;       /* those with a curved region on their left, as segments */
    tc_indices half_edges; /* of those segments */
} tc_target;

/* A tolerance of NaN is the default. Fails unless the mesh bounds a solid. */
topocad_status tc_target_create(tc_arena *arena, const topocad_mesh *mesh, double tolerance,
                                tc_target *target);

/* Sets the planes, regions, chains and kinds of vertex. */
topocad_status tc_find_features(tc_arena *arena, tc_target *target);

/* A place on the target: on the curved part of a shell or, if it has one, on a chain. */
typedef struct {
    tc_vec point;
    tc_vec facing; /* the surface's normal, or the chain's direction */
    int32_t shell, chain;
    int32_t item; /* a triangle or a segment; -1 before the first search */
} tc_foot;

/* Moves `foot` to the place nearest to `point` that faces roughly as it did, so that it never jumps
 * to the other side of a thin wall or gap. */
void tc_foot_move(const tc_target *target, tc_foot *foot, tc_vec point);

/* The nearest point that is inside the domain by `margin` and, if the chain has a plane, on it. */
tc_vec tc_target_confine(const tc_target *target, tc_vec point, int32_t chain, double margin);

/* The plane that a chain borders, or NULL. */
static inline const tc_plane *tc_chain_plane(const tc_target *target, int32_t chain)
{
    return chain != TC_NO_CHAIN && target->across.at[chain] >= 0
               ? &target->planes.at[target->across.at[chain]]
               : NULL;
}
