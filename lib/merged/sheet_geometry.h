/* The sheet modeller's geometry. A new curve or surface is first a function, found point by point
 * by Newton's method. It becomes a line, a circle or an analytic surface if it is one, and is
 * otherwise fitted.
 *
 * Every fitted surface is swept by lines or arcs along which it is curved most or least, as are a
 * drafted wall, a rolling ball's track and a revolution. Its offsets are then of the same kind. */
#pragma once

#include "geom/carrier.h"
#include "geom/planar.h"
#include "shape/brep.h"

/* Normals that differ by less than this many radians meet smoothly. */
#define TC_SMOOTH 2e-3

/* A path, continued along its tangents where it has ends. */
tc_vec tc_path_beyond(const tc_path *path, double t, tc_vec *tangent);

/* A point's relation to a face's surface, continued along its tangent planes. */
typedef struct {
    const tc_face *face;
    double wanted; /* the distance towards the front that tc_meet aims at */
    tc_vec uv;     /* on a patch, the search starts here; it may end beyond the range */
    tc_vec normal;
    double distance;
} tc_contact;

/* Starts from a point on or near the face. */
tc_contact tc_contact_at(const tc_face *face, tc_vec point, double wanted);
void tc_contact_move(tc_contact *contact, tc_vec point);

/* Moves a point as little as it can to the wanted distances, and gives the worst miss. A face
 * within `parallel` radians of what the earlier ones fix is left out. */
double tc_meet(tc_contact *contacts, int count, double parallel, tc_vec *point);

/* An edge, moved to one distance from its faces. */
enum { TC_SEAM_HINTS = 9 };
typedef struct {
    tc_path path;
    int count; /* of faces; one stands for two that meet smoothly */
    tc_contact hints[TC_SEAM_HINTS][2];
} tc_seam;

/* `right` may be NULL. */
void tc_seam_begin(tc_seam *seam, const tc_path *path, const tc_face *left, const tc_face *right,
                   double distance);

/* Fills the contacts too. The point is NaN if the offsets do not meet. */
tc_vec tc_seam_solve(const tc_seam *seam, double t, tc_contact contacts[2]);

typedef tc_vec tc_point_function(const void *data, double t);
tc_point_function tc_seam_point, tc_path_point;

/* A part of a function, bent evenly so that it ends on two given points. */
typedef struct {
    tc_point_function *at;
    const void *data;
    double from, to;
    tc_vec misses[2];
    tc_contact on; /* if it has a face, the bent curve is put back on that */
} tc_rail;

tc_vec tc_rail_at(const tc_rail *rail, double share);

/* The parameter nearest to a point, searching from t. */
double tc_rail_locate(const tc_rail *rail, tc_vec point, double t);

/* Moves the ends to two points, and says whether the rail then runs the way of `guide` throughout.
 * If not, `*place` is where it turns back. */
bool tc_rail_span(tc_rail *rail, tc_vec start, tc_vec end, const tc_path *guide, tc_vec *place);

/* The arc from one point through another to a third, which must not be in line. */
tc_path tc_arc_through(tc_vec start, tc_vec middle, tc_vec end);

/* Whether a rail is a line or an arc. */
bool tc_rail_recognise(const tc_rail *rail, double tolerance, tc_path *path);

/* These fail with TOPOCAD_ERROR_GEOMETRY, naming the place, where the function breaks. */
topocad_status tc_rail_fit(tc_arena *arena, const tc_rail *rail, double tolerance, tc_path *path);

/* The lines or arcs that sweep a surface, at shares from 0 to 1. A line has a start and an end; an
 * arc, of under a half turn, has a point between them as its third. */
typedef struct {
    void (*at)(const void *data, double share, tc_vec *points);
    const void *data;
    int count;
} tc_rungs;

/* Whether lines sweep a plane, or a cone whose axis runs along `axis`. */
bool tc_rungs_recognise(const tc_rungs *lines, tc_vec axis, double tolerance, tc_surface *surface);
topocad_status tc_rungs_fit(tc_arena *arena, const tc_rungs *rungs, double tolerance,
                            tc_surface *surface);

/* A frame whose seam is on the far side from `point`. */
static inline tc_frame tc_frame_facing(tc_vec origin, tc_vec axis, tc_vec point)
{
    return tc_frame_along(origin, axis, tc_sub(origin, point));
}

/* Refuses with "<fault> near (x, y, z)". */
static inline topocad_status tc_refuse_at(topocad_context *ctx, const char *fault, tc_vec place)
{
    if (!isfinite(tc_length(place)))
        return TC_FAIL(ctx, GEOMETRY, "%s", fault);
    for (int axis = 0; axis < 3; axis++)
        place.at[axis] = fabs(place.at[axis]) > 1e-9 * tc_length(place) ? place.at[axis] : 0;
    return TC_FAIL(ctx, GEOMETRY, "%s near (%g, %g, %g)", fault, place.x, place.y, place.z);
}
