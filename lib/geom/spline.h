/* Polynomial B-spline curves and surfaces. Lines and polylines are curves of degree 1. */
#pragma once

#include "geom/vec.h"

/* Of the splines that we fit, and of those that other systems may hand us. */
enum { TC_MAX_DEGREE = 9, TC_MAX_READ_DEGREE = 25 };

/* The basis along one parameter: `count` functions, and count + degree + 1 knots. Span s runs from
 * knots[s] to knots[s + 1], for s from degree to count - 1, and may be empty. */
typedef struct {
    int degree;
    int64_t count;
    double *knots;
} tc_basis;

/* The functions that are not zero at one parameter, and their slopes. */
typedef struct {
    int64_t first;
    double value[TC_MAX_DEGREE + 1], slope[TC_MAX_DEGREE + 1];
} tc_weights;

static inline double tc_basis_start(const tc_basis *basis) { return basis->knots[basis->degree]; }
static inline double tc_basis_end(const tc_basis *basis) { return basis->knots[basis->count]; }
static inline double tc_span_width(const tc_basis *basis, int64_t span)
{
    return basis->knots[span + 1] - basis->knots[span];
}

int64_t tc_basis_span(const tc_basis *basis, double u);
tc_weights tc_basis_weights(const tc_basis *basis, double u);

/* The same for any degree: fills degree + 1 values and slopes, and gives the first's number. */
int64_t tc_basis_evaluate(const tc_basis *basis, double u, double *value, double *slope);

/* What is wrong with a basis from outside, or NULL. */
const char *tc_basis_fault(const tc_basis *basis);

/* A basis on the `spans` + 1 rising `breaks`. Its ends are clamped, or else it is periodic: its
 * last `degree` control points must then repeat the first ones. */
topocad_status tc_basis_create(tc_arena *arena, int degree, const double *breaks, int64_t spans,
                               bool is_periodic, tc_basis *basis);

/* The same, with breaks at 0, 1, 2 and so on. */
topocad_status tc_basis_uniform(tc_arena *arena, int degree, int64_t spans, bool is_periodic,
                                tc_basis *basis);

typedef struct {
    tc_basis basis;
    tc_vec *points;
} tc_curve;

/* These hold for clamped curves, which is what shapes store. */
static inline tc_vec tc_curve_start(const tc_curve *curve) { return curve->points[0]; }
static inline tc_vec tc_curve_end(const tc_curve *curve)
{
    return curve->points[curve->basis.count - 1];
}
static inline bool tc_curve_is_line(const tc_curve *curve) { return curve->basis.count == 2; }
static inline bool tc_curve_is_closed(const tc_curve *curve)
{
    return tc_same(tc_curve_start(curve), tc_curve_end(curve));
}

topocad_status tc_curve_polyline(tc_arena *arena, const tc_vec *points, int64_t count,
                                 tc_curve *curve);
topocad_status tc_curve_copy(tc_arena *arena, const tc_curve *curve, tc_curve *copy);

/* `tangent` may be NULL. */
tc_vec tc_curve_at(const tc_curve *curve, double u, tc_vec *tangent);

tc_vec tc_curve_blend(const tc_curve *curve, const tc_weights *weights, tc_vec *tangent);

/* The part between two parameters, clamped. */
topocad_status tc_curve_trim(tc_arena *arena, const tc_curve *curve, double from, double to,
                             tc_curve *part);

/* One whole period of a periodic curve, clamped and exactly closed. */
topocad_status tc_curve_unroll(tc_arena *arena, const tc_curve *periodic, tc_curve *closed);

/* The degree + 1 Bezier points of a span that is not empty. */
void tc_curve_bezier(const tc_curve *curve, int64_t span, tc_vec *points);

/* Appends points within `chord` of the curve, from its start up to but without its end. */
topocad_status tc_curve_flatten(tc_arena *arena, const tc_curve *curve, double chord,
                                tc_points *points);

/* The area swept by a line from `centre` to the curve, as a vector along its normal. */
tc_vec tc_curve_area(const tc_curve *curve, tc_vec centre);

/* Control point (i, j), with i along u, is points[j * u.count + i]. */
typedef struct {
    tc_basis u, v;
    tc_vec *points;
} tc_patch;

/* The slopes may both be NULL. */
tc_vec tc_patch_at(const tc_patch *patch, double u, double v, tc_vec *along_u, tc_vec *along_v);
tc_vec tc_patch_blend(const tc_patch *patch, const tc_weights *u, const tc_weights *v,
                      tc_vec *along_u, tc_vec *along_v);

/* How far the middle of a span lies from its diagonals, at worst. */
double tc_patch_sag(const tc_patch *patch);

/* Views row j of the control points as a curve along u. */
static inline tc_curve tc_patch_row(const tc_patch *patch, int64_t j)
{
    return (tc_curve){patch->u, patch->points + j * patch->u.count};
}

/* Copies column i of the control points as a curve along v, which shares the patch's knots. */
topocad_status tc_patch_column(tc_arena *arena, const tc_patch *patch, int64_t i, tc_curve *column);

/* The volume of the cone from `apex` to the patch, positive if its normal points away. */
double tc_patch_volume(const tc_patch *patch, tc_vec apex);
