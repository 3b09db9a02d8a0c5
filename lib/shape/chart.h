/* A face laid out in its surface's parameters: what integrating and meshing it both start from. */
#pragma once

#include "geom/nearest.h"
#include "shape/brep.h"

/* A point where an edge is cut. Every face of the edge uses the same cuts. */
typedef struct {
    double t;
    int32_t vertex;
} tc_cut;
typedef TC_LIST(tc_cut) tc_cuts;

/* The edges of a B-rep as polylines. Its vertices keep their numbers. */
typedef struct {
    tc_arena *arena; /* owns the lists */
    const topocad_brep *brep;
    double chord;
    double longest; /* of the chords that charts add where there is no edge */
    tc_points vertices;
    tc_cuts *cuts; /* of each edge, with both ends */
} tc_wireframe;

/* Cuts the edges as tc_path_cut does. */
topocad_status tc_wireframe_create(tc_arena *arena, const topocad_brep *brep, double chord,
                                   double angle, tc_wireframe *wireframe);

/* Cuts a face's edges further, at its poles and until they are fairly straight in its chart. */
topocad_status tc_wireframe_follow(tc_wireframe *wireframe, const tc_face *face);

/* Halves every chord of an edge. */
topocad_status tc_wireframe_halve(tc_wireframe *wireframe, int64_t edge);

/* Gives the new vertex's number. */
topocad_status tc_wireframe_add_vertex(tc_wireframe *wireframe, tc_vec point, int32_t *vertex);

/* The poles of a face's surface, and how near to one a point must be to count as on it. */
typedef struct {
    tc_pole at[TC_MAX_POLES];
    int count;
    double reach;
} tc_poles;

tc_poles tc_face_poles(const tc_wireframe *wireframe, const tc_face *face);

/* The pole at a point, or NULL. */
const tc_pole *tc_pole_at(const tc_poles *poles, tc_vec point);

/* A corner of a ring, and the way from it to the next. */
typedef struct {
    tc_vec uv;
    int32_t vertex;      /* all along a pole, the same one */
    const tc_path *path; /* NULL where the way is straight in the chart, and no edge */
    double from, to;     /* on the path */
} tc_station;

/* A loop in the chart, with the face on its left. Where a wire ends, it has one station. */
typedef struct {
    TC_LIST(tc_station) stations;
    tc_vec shift; /* from the first station to where it comes again: a period, if it goes round */
} tc_ring;

/* Either no ring goes round the surface, or rings 0 and 1 do, in opposite directions, and the face
 * lies between them. A plane's chart is its projection along the nearest axis. */
typedef struct {
    const tc_face *face;
    TC_LIST(tc_ring) rings;
    int axis;        /* the parameter that rings 0 and 1 go round, ring 0 upwards; else -1 */
    tc_vec anchor;   /* a point of the chart; on a pole, if the face has one */
    bool is_flipped; /* rings run against their loops, as the chart shows the face from inside */
} tc_chart;

/* The wireframe gains vertices where the face has a pole or a rim that is no edge. */
topocad_status tc_chart_create(tc_arena *arena, tc_wireframe *wireframe, const tc_face *face,
                               tc_chart *chart);

/* The parameters of station `index`; one past the last is the first again. */
static inline tc_vec tc_ring_uv(const tc_ring *ring, int64_t index)
{
    return index < ring->stations.count ? ring->stations.at[index].uv
                                        : tc_add(ring->stations.at[0].uv, ring->shift);
}

/* Minus the integral of v du, or that of u dv for a ring that goes round along v. */
double tc_ring_area(const tc_ring *ring);
tc_box tc_ring_box(const tc_ring *ring);
void tc_ring_move(tc_ring *ring, tc_vec by);

/* Into how many equal steps a straight way through the chart must be cut to suit the wireframe, or
 * if that is NULL, only to follow the periods. */
int tc_chart_steps(const tc_chart *chart, tc_vec from, tc_vec to, const tc_wireframe *wireframe);

/* The volume of the cone from `apex` to a face, which may be one made up from others' loops. */
topocad_status tc_face_cone(tc_wireframe *wireframe, const tc_face *face, tc_vec apex,
                            double *volume);

/* Makes a chart plane: cuts it open if it goes round, and moves its holes into the same period. */
topocad_status tc_chart_unroll(tc_arena *arena, tc_wireframe *wireframe, tc_chart *chart);
