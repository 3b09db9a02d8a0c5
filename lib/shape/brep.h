/* Boundary representations. Each entity lists the ones below it by number. */
#pragma once

#include "geom/surface.h"

#include <topocad/brep.h>

typedef struct {
    int64_t from, to; /* vertices, at the path's start and end */
    tc_path path;
} tc_edge;

/* One face's use of an edge. Seen from outside the material, the face is on its left. */
typedef struct {
    int64_t edge;
    bool is_reversed;
} tc_coedge;

typedef struct {
    int64_t first, count;
} tc_range;

/* A face on a closed surface may have a seam, which it uses twice, or loops that go round. */
typedef struct {
    tc_surface surface;
    tc_range loops;
    int64_t id;          /* what its file calls it; placed copies share one */
    bool is_reversed;    /* the surface's normal points into the material */
    bool has_outer_loop; /* the first one is known to enclose the rest; always so on a plane */
} tc_face;

/* An edge that stands for itself, whether or not faces use it too. */
typedef struct {
    int64_t edge, id;
} tc_wire;

struct topocad_brep {
    tc_object object;
    int32_t unit;
    double max_deviation, rms_deviation, seam_angle;
    bool is_faceted, has_cage;
    /* False for the solids that we fit. Their faces are planes and whole polynomial patches, each
     * with one loop of four edges that starts along the side where v is least. */
    bool is_trimmed;
    tc_points vertices;
    TC_LIST(tc_edge) edges;
    TC_LIST(tc_coedge) coedges;
    TC_LIST(tc_range) loops; /* of coedges; one with none is the single vertex `first` */
    TC_LIST(tc_face) faces;
    TC_LIST(tc_range) shells; /* of faces */
    TC_LIST(tc_range) solids; /* of shells: the outer one, then the cavities */
    /* Only mid-surfaces and abstract models have these. Any number of faces may share their edges.
     */
    tc_range sheet; /* the faces after those of the shells, which enclose nothing */
    TC_LIST(tc_wire) wires;
};

/* A B-rep is built from the top down: each call adds to the latest entity above it. Knots and
 * control points are not copied, so they must live in the B-rep's arena. */
topocad_status tc_brep_add_solid(topocad_brep *brep);
topocad_status tc_brep_add_shell(topocad_brep *brep);
topocad_status tc_brep_add_face(topocad_brep *brep, tc_surface surface);
topocad_status tc_brep_add_sheet_face(topocad_brep *brep,
                                      tc_surface surface); /* after all solids */
topocad_status tc_brep_add_loop(topocad_brep *brep, const tc_coedge *coedges, int64_t count);
topocad_status tc_brep_add_vertex_loop(topocad_brep *brep, int64_t vertex);

static inline tc_face *tc_brep_latest_face(const topocad_brep *brep)
{
    return &brep->faces.at[brep->faces.count - 1];
}

static inline bool tc_is_sheet_face(const topocad_brep *brep, const tc_face *face)
{
    return brep->sheet.count > 0 && face >= brep->faces.at + brep->sheet.first;
}

/* Refuses a B-rep with sheets or wires. */
topocad_status tc_brep_require_solids(topocad_context *ctx, const topocad_brep *brep,
                                      const char *purpose);

/* Vertices and edges may be added at any time; each takes the next number. */
topocad_status tc_brep_add_vertex(topocad_brep *brep, tc_vec point);
topocad_status tc_brep_add_edge(topocad_brep *brep, int64_t from, int64_t to, tc_curve curve);

/* A point on a face's first edge, or else its vertex; the origin if it has neither. */
tc_vec tc_face_point(const topocad_brep *brep, const tc_face *face);

/* Gives a face the plane of its loops, or false if they enclose nothing. */
bool tc_brep_span_plane(const topocad_brep *brep, tc_face *face);
void tc_brep_turn_loop(topocad_brep *brep, tc_range loop);

topocad_status tc_check_brep_size(topocad_context *ctx, int64_t faces, int64_t coedges);

/* Ends the building of a B-rep that came from outside. Checks that loops are closed, puts outer
 * loops first, and turns round any loop or shell that runs the wrong way. */
topocad_status tc_brep_settle(topocad_brep *brep);

static inline int64_t tc_range_end(tc_range range) { return range.first + range.count; }

static inline int64_t tc_coedge_start(const topocad_brep *brep, tc_coedge use)
{
    return use.is_reversed ? brep->edges.at[use.edge].to : brep->edges.at[use.edge].from;
}

static inline int64_t tc_coedge_end(const topocad_brep *brep, tc_coedge use)
{
    return tc_coedge_start(brep, (tc_coedge){use.edge, !use.is_reversed});
}

static inline int64_t tc_loop_vertex(const topocad_brep *brep, tc_range loop)
{
    return loop.count > 0 ? tc_coedge_start(brep, brep->coedges.at[loop.first]) : loop.first;
}

/* Steps through the coedges of a face: for (tc_walk w = {0}; tc_face_walk(brep, face, &w);) */
typedef struct {
    int64_t loop, step; /* within the face, and the next within the loop */
    tc_coedge use;
} tc_walk;

static inline bool tc_face_walk(const topocad_brep *brep, const tc_face *face, tc_walk *walk)
{
    for (; walk->loop < face->loops.count; walk->loop++, walk->step = 0) {
        const tc_range loop = brep->loops.at[face->loops.first + walk->loop];
        if (walk->step < loop.count) {
            walk->use = brep->coedges.at[loop.first + walk->step++];
            return true;
        }
    }
    return false;
}

/* Out of the material. */
static inline tc_vec tc_face_normal(const tc_face *face, tc_vec uv)
{
    return tc_scale(tc_surface_normal(&face->surface, uv), face->is_reversed ? -1 : 1);
}

/* The area that a loop sweeps about `centre`, along its normal. */
tc_vec tc_loop_area(const topocad_brep *brep, tc_range loop, tc_vec centre);

/* Negative for a cavity. Rough ones come much sooner, and may be off by a few percent of what a
 * thin shell surrounds. */
topocad_status tc_brep_shell_volumes(tc_arena *arena, const topocad_brep *brep, bool is_rough,
                                     double **volumes);
topocad_status tc_brep_volume(topocad_context *ctx, const topocad_brep *brep, double *volume);

topocad_status tc_sheet_area(topocad_context *ctx, const topocad_brep *brep, double *area);

/* A box round a fitted solid. A trimmed one gets a box round its edges, which gives its size. */
tc_box tc_brep_box(const topocad_brep *brep);

/* The distance below which a reader should take two points as one. */
double tc_brep_resolution(const topocad_brep *brep);
