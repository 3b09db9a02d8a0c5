/* The surfaces that CAD faces lie on, with the parameters of ISO 10303-42. A pair of parameters is
 * a tc_vec with u as x and v as y. The normal is the cross product of the slopes along u and v. */
#pragma once

#include "geom/path.h"

/* With e(u) = cos u x + sin u y: */
typedef enum {
    TC_SURFACE_PLANE,      /* origin + u x + v y */
    TC_SURFACE_CONE,       /* origin + (radius + slope v) e(u) + v z; a cylinder if slope = 0 */
    TC_SURFACE_TORUS,      /* origin + (radius + tube cos v) e(u) + tube sin v z */
    TC_SURFACE_EXTRUSION,  /* profile(u) + v z */
    TC_SURFACE_REVOLUTION, /* profile(v), turned by u about z */
    TC_SURFACE_PATCH,
} tc_surface_kind;

/* A torus whose radius is less than its tube's ends where it meets the axis. It is an apple for a
 * positive radius, a sphere for 0, and a lemon for a negative one. */
typedef struct {
    tc_surface_kind kind;
    double period[2]; /* of u and v, or 0 */
    double offset;    /* along the normal; only swept surfaces and patches have one */
    union {
        struct {
            tc_frame frame;
            double radius, slope, tube;
            const tc_path *profile;
        };
        struct {
            tc_patch patch;        /* clamped or not, of degree up to TC_MAX_READ_DEGREE */
            const double *weights; /* NULL unless it is rational */
        };
    };
} tc_surface;

tc_surface tc_surface_plane(tc_vec origin, tc_vec normal);
tc_surface tc_surface_cone(tc_frame frame, double radius, double slope);
tc_surface tc_surface_torus(tc_frame frame, double radius, double tube);
tc_surface tc_surface_swept(tc_surface_kind kind, tc_frame frame, const tc_path *profile);
tc_surface tc_surface_patch(tc_patch patch, const double *weights);

/* A cone, and a torus that meets its axis, go on beyond their poles in a second sheet. Makes that
 * the surface if `point` is nearer to it, and says whether its normal is then the opposite one. */
bool tc_surface_pick_sheet(tc_surface *surface, tc_vec point);

/* A point with its slopes along u and v. */
typedef struct {
    tc_vec point, slope[2];
} tc_jet;

tc_jet tc_surface_at(const tc_surface *surface, tc_vec uv);

/* A patch's basis at one value of a parameter, which the points along that line share. */
typedef struct {
    int64_t first;
    double value[TC_MAX_READ_DEGREE + 1], slope[TC_MAX_READ_DEGREE + 1];
} tc_patch_weights;
void tc_patch_weigh(const tc_surface *s, int axis, double at, tc_patch_weights *weights);

/* Without slopes or an offset. */
tc_vec tc_patch_point(const tc_surface *s, const tc_patch_weights *u, const tc_patch_weights *v);

/* Of unit length, and defined at poles too. */
tc_vec tc_surface_normal(const tc_surface *surface, tc_vec uv);

/* The parameters of a point on or close to the surface. If those of a point nearby are given,
 * the result lies within half a period of them. */
tc_vec tc_surface_locate(const tc_surface *surface, tc_vec point, const tc_vec *near);

/* The change of parameters that comes nearest to moving a jet by `motion`. */
tc_vec tc_jet_step(const tc_jet *jet, tc_vec motion);

/* The range of a parameter: one period, or infinite where there is no end. */
typedef struct {
    double low, high;
} tc_interval;
tc_interval tc_surface_range(const tc_surface *surface, int axis);

/* The end of the piece of one parameter that starts at `from`, as for a path. */
double tc_surface_next_break(const tc_surface *surface, int axis, double from);

/* A side of the parameters' range that is all one point. */
typedef struct {
    tc_vec point;
    int axis;  /* the parameter that is constant along it */
    int side;  /* 1 at the high end of that, -1 at the low */
    double at; /* its value */
} tc_pole;

enum { TC_MAX_POLES = 4 };

/* Gives how many there are. */
int tc_surface_poles(const tc_surface *surface, tc_pole poles[TC_MAX_POLES]);
