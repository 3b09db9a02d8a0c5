/* The curves that CAD edges lie on, each with the range of its parameter t that is in use. */
#pragma once

#include "geom/frame.h"
#include "geom/spline.h"

typedef enum {
    TC_PATH_LINE,      /* origin + t x */
    TC_PATH_ELLIPSE,   /* origin + a cos t x + b sin t y; a circle if a = b */
    TC_PATH_HYPERBOLA, /* origin + a cosh t x + b sinh t y */
    TC_PATH_PARABOLA,  /* origin + a t^2 x + 2 a t y */
    TC_PATH_SPLINE,
} tc_path_kind;

typedef struct {
    tc_path_kind kind;
    double from, to; /* rising; on a closed curve, `to` may lie in the next period */
    double period;   /* 0 unless the whole curve is closed */
    union {
        struct {
            tc_frame frame;
            double a, b;
        };
        struct {
            tc_curve spline;       /* clamped or not, of degree up to TC_MAX_READ_DEGREE */
            const double *weights; /* NULL unless it is rational */
        };
    };
} tc_path;

tc_path tc_path_segment(tc_vec start, tc_vec end);

/* The whole of an ellipse. The other conics must be bounded before use. */
tc_path tc_path_conic(tc_path_kind kind, tc_frame frame, double a, double b);
tc_path tc_path_spline(tc_curve spline, const double *weights);

/* Narrows a whole curve to the part from one point to another. On a closed curve, equal points
 * give a whole period. False if the curve is open and passes `end` first; the range is then that
 * from `end` to `start`. */
bool tc_path_bound(tc_path *path, tc_vec start, tc_vec end);

/* `tangent` may be NULL. */
tc_vec tc_path_at(const tc_path *path, double t, tc_vec *tangent);

/* The parameter of the nearest point on the whole curve. Conics expect a point close to them. */
double tc_path_locate(const tc_path *path, tc_vec point);

/* The end of the piece that starts at t. Pieces are smooth, and short enough for one Gauss rule. */
double tc_path_next_break(const tc_path *path, double t);

/* Appends parameters, both ends included, whose chords stray by at most `chord` and turn by about
 * `angle` at most. A path that is not straight gets two chords or more. */
topocad_status tc_path_cut(tc_arena *arena, const tc_path *path, double chord, double angle,
                           tc_reals *cuts);

/* The area swept by a line from `centre` to the path, as a vector along its normal. */
tc_vec tc_path_area(const tc_path *path, tc_vec centre);

/* The greatest dot product of `direction` with a point of the path: exact for lines and ellipses,
 * and from a few points of each piece otherwise. */
double tc_path_reach(const tc_path *path, tc_vec direction);

/* By tc_path_reach. */
tc_box tc_path_box(const tc_path *path);

/* The number equal to `value`, but for whole periods, that is nearest to `near`. A period of 0
 * leaves it alone. */
static inline double tc_unwrap(double value, double period, double near)
{
    return period > 0 ? value + period * rint((near - value) / period) : value;
}

/* Brings a parameter into the range of a basis: by whole periods, or else by clamping. */
static inline double tc_basis_wrap(const tc_basis *basis, double period, double u)
{
    const double start = tc_basis_start(basis), end = tc_basis_end(basis);
    return tc_clamp(u < start || u > end ? tc_unwrap(u, period, (start + end) / 2) : u, start, end);
}

/* The first knot beyond u, going round if there is a period; infinity if there is none. */
double tc_basis_next_knot(const tc_basis *basis, double period, double u);
