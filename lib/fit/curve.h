/* Fitting planar B-splines to polylines. */
#pragma once

#include "shape/contours.h"

typedef struct {
    double tolerance;
    double cell;   /* the polylines have no detail much finer than this */
    tc_box bounds; /* the curves stay inside */
} tc_fit_limits;

/* Takes the limits from contours. A tolerance of NaN is the default. */
topocad_status tc_fit_limits_of(topocad_context *ctx, const topocad_contours *contours,
                                double tolerance, tc_fit_limits *limits);

/* Fits a cubic to each polyline, all on the same few knots, keeping its ends and the area that it
 * sweeps. Either all are closed or none is. If all are straight, the curves are lines. Where no fit
 * is found, `deviation` comes back above the tolerance. */
topocad_status tc_fit_curves(tc_arena *arena, const tc_curve *polylines, int64_t count,
                             tc_fit_limits limits, tc_curve *curves, double *deviation);

/* Sets the control points of `moved` to those of a clamped curve, pushed to its right by
 * `distance`. The ends of an open curve stay. */
void tc_curve_push(const tc_curve *curve, double distance, tc_fit_limits limits, tc_curve *moved);

/* Lee and Min's smoothing: zigzags relaxed, then the points as a quintic's control points. */
topocad_status tc_smooth_as_paper(tc_arena *arena, const tc_curve *polyline, double cell,
                                  tc_curve *curve, double *deviation);

/* The greatest distance from one span of `curve` to `soup`, sampled at most `step` apart. */
double tc_span_distance(const tc_curve *curve, int64_t span, const tc_soup *soup, double step);
