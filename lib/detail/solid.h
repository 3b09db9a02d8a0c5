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

typedef struct {
    const int64_t *faces;
    int64_t count;
    bool (*has)(const void *data, int32_t face);
    const void *data;
    bool is_hanging; /* by inner loops of its hosts; else no whole loop may close */
} tc_face_set;

/* rims.c: gives the volume of the cones from `apex` to the openings that the hosts have for a
 * detail, or NaN if they cannot close. If `applies`, closes them in the job's surgery instead. */
topocad_status tc_close_rims(tc_solid_job *job, const tc_face_set *detail, bool applies,
                             tc_vec apex, double *cones);

/* plug.c: holes, pockets, bosses, cavities and notches. */
topocad_status tc_plug_details(tc_solid_job *job);

/* sharpen.c: fillets and chamfers. Applies the surgery. */
topocad_status tc_sharpen_edges(tc_arena *owner, tc_solid_job *job, topocad_brep **result);
