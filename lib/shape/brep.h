/* Boundary representations. Each entity lists the ones below it by number. */
#pragma once

#include "geom/spline.h"

#include <topocad/brep.h>

typedef struct {
    int64_t from, to; /* vertices, at the curve's start and end */
    tc_curve curve;
} tc_edge;

/* One face's use of an edge. Seen from outside the material, the face is on its left. */
typedef struct {
    int64_t edge;
    bool is_reversed;
} tc_coedge;

typedef struct {
    int64_t first, count;
} tc_range;

/* The normal of a surface points out of the material. A face uses the whole of a patch, and its
 * loop starts along the side where v is least. */
typedef struct {
    enum { TC_SURFACE_PLANE, TC_SURFACE_PATCH } kind;
    union {
        tc_plane plane;
        tc_patch patch;
    };
} tc_surface;

typedef struct {
    tc_surface surface;
    tc_range loops; /* the outer one first */
} tc_face;

struct topocad_brep {
    tc_object object;
    int32_t unit;
    double max_deviation, rms_deviation, seam_angle;
    bool is_faceted, has_cage;
    tc_points vertices;
    TC_LIST(tc_edge) edges;
    TC_LIST(tc_coedge) coedges;
    TC_LIST(tc_range) loops; /* of coedges */
    TC_LIST(tc_face) faces;
    TC_LIST(tc_range) shells; /* of faces */
    TC_LIST(tc_range) solids; /* of shells: the outer one, then the cavities */
};

/* A B-rep is built from the top down: each call adds to the latest entity above it. Knots and
 * control points are not copied, so they must live in the B-rep's arena. */
topocad_status tc_brep_add_solid(topocad_brep *brep);
topocad_status tc_brep_add_shell(topocad_brep *brep);
topocad_status tc_brep_add_face(topocad_brep *brep, tc_surface surface);
topocad_status tc_brep_add_loop(topocad_brep *brep, const tc_coedge *coedges, int64_t count);

/* Vertices and edges may be added at any time; each takes the next number. */
topocad_status tc_brep_add_vertex(topocad_brep *brep, tc_vec point);
topocad_status tc_brep_add_edge(topocad_brep *brep, int64_t from, int64_t to, tc_curve curve);

/* The area that a loop sweeps about `centre`, along its normal. */
tc_vec tc_loop_area(const topocad_brep *brep, tc_range loop, tc_vec centre);

/* Negative for a cavity. */
topocad_status tc_brep_shell_volumes(tc_arena *arena, const topocad_brep *brep, double **volumes);
double tc_brep_volume(const topocad_brep *brep);

/* A box round the vertices and all control points. */
tc_box tc_brep_box(const topocad_brep *brep);

/* The distance below which a reader should take two points as one. */
double tc_brep_resolution(const topocad_brep *brep);

static inline int64_t tc_range_end(tc_range range) { return range.first + range.count; }
