/* A copy of a B-rep with faces taken out, and the edges and vertices round them rearranged. */
#pragma once

#include "shape/brep.h"

typedef struct {
    const topocad_brep *brep;
    bool *is_gone;     /* of each face */
    tc_coedge *edges;  /* what stands in for each; its edge is -1 if nothing does */
    int32_t *vertices; /* likewise */
    tc_vec *points;    /* of each vertex. Only straight edges may end at one that moves. */
} tc_surgery;

/* Starts with no changes. */
topocad_status tc_surgery_begin(tc_arena *arena, const topocad_brep *brep, tc_surgery *surgery);

/* Loops, shells and solids that are left empty go too. The copy shares the original's geometry. */
topocad_status tc_surgery_apply(tc_arena *owner, const tc_surgery *surgery, topocad_brep **result);
