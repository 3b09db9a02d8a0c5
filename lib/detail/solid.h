/* What the removal of a B-rep's details shares. */
#pragma once

#include "detail/details.h"
#include "recognize/part.h"
#include "shape/surgery.h"

typedef struct {
    const topocad_brep *brep;
    const topocad_mesh *mesh;
    topocad_details *details;
    tc_wireframe wireframe;
    tc_part part;        /* of all the faces */
    const tc_arc **arcs; /* of each edge; NULL for a seam */
    int64_t *loops;      /* that use each edge forwards and backwards */
    tc_groups triangles; /* of each face */
    bool has_forced;
    bool *is_taken; /* of each face: it belongs to a detail, removed or not */
    tc_surgery surgery;
} tc_solid_job;

static inline const tc_region *tc_region_of(const tc_solid_job *job, int64_t face)
{
    return &job->part.regions.at[job->part.region_of[face]];
}

/* The face on the other side of an edge, or -1. */
static inline int32_t tc_face_beyond(const tc_solid_job *job, tc_coedge use)
{
    return job->arcs[use.edge] ? job->arcs[use.edge]->faces[!use.is_reversed] : -1;
}

/* Appends the points along an edge, and adds to `*length`. */
topocad_status tc_edge_points(tc_arena *arena, const tc_wireframe *wireframe, int64_t edge,
                              tc_points *points, double *length);

/* plug.c: holes, pockets, bosses and cavities. */
topocad_status tc_plug_details(tc_solid_job *job);

/* sharpen.c: fillets and chamfers. Applies the surgery. */
topocad_status tc_sharpen_edges(tc_arena *owner, tc_solid_job *job, topocad_brep **result);
