/* A section's exact edges, to and from the host's lists of numbers. */
#include "core/abi.h"
#include "core/array.h"
#include "shape/profile.h"

#include <inttypes.h>

enum { ARC_LENGTH = 6, ELLIPSE_LENGTH = 8, SPLINE_HEAD = 5 };

/* 0 if no record starts here. */
static int64_t record_length(const double *record, int64_t left)
{
    if (record[0] == TOPOCAD_EDGE_ARC || record[0] == TOPOCAD_EDGE_ELLIPSE)
        return record[0] == TOPOCAD_EDGE_ARC ? ARC_LENGTH : ELLIPSE_LENGTH;
    if (record[0] != TOPOCAD_EDGE_SPLINE || left < SPLINE_HEAD)
        return 0;
    const double p = record[1], n = record[2];
    const bool is_sound = p >= 1 && p <= TC_MAX_READ_DEGREE && p == floor(p) && n > p &&
                          n <= (double)left && n == floor(n);
    return is_sound ? SPLINE_HEAD + (int64_t)(4 * n + p + 1) : 0;
}

static topocad_status read_spline(tc_arena *arena, double *record, tc_path *path)
{
    double *knots = record + SPLINE_HEAD;
    tc_curve curve = {.basis = {(int)record[1], (int64_t)record[2], knots}};
    const double *rows = curve.basis.knots + curve.basis.count + curve.basis.degree + 1;
    const char *fault = tc_basis_fault(&curve.basis);
    double *weights = NULL;
    bool is_rational = false;
    TC_NEW_RAW(arena, curve.points, curve.basis.count);
    TC_NEW_RAW(arena, weights, curve.basis.count);
    for (int64_t i = 0; i < curve.basis.count; i++) {
        curve.points[i] = tc_xyz(rows[3 * i], rows[3 * i + 1], 0);
        weights[i] = rows[3 * i + 2];
        is_rational |= weights[i] != weights[0];
        fault = weights[i] > 1e-30 ? fault : "its weights are not all above 0";
    }
    if (!fault && !(tc_basis_start(&curve.basis) <= record[3] && record[3] < record[4] &&
                    record[4] <= tc_basis_end(&curve.basis)))
        fault = "its range is not within its knots";
    if (fault)
        return TC_FAIL(arena->ctx, DATA, "a spline is unusable: %s", fault);
    *path = tc_path_spline(curve, is_rational ? weights : NULL);
    path->from = record[3];
    path->to = record[4];
    return TOPOCAD_OK;
}

static topocad_status read_edge(tc_arena *arena, double *record, tc_path *path)
{
    const tc_vec first = tc_xyz(record[1], record[2], 0);
    if (record[0] == TOPOCAD_EDGE_SPLINE)
        return read_spline(arena, record, path);
    if (record[0] == TOPOCAD_EDGE_ARC) {
        *path = tc_path_bulged(first, tc_xyz(record[3], record[4], 0), record[5]);
        return fabs(record[5]) < 1e6 ? TOPOCAD_OK
                                     : TC_FAIL(arena->ctx, DATA, "a bulge is over a million");
    }
    const double c = cos(record[5] * TC_DEGREE), s = sin(record[5] * TC_DEGREE),
                 sweep = record[7] - record[6];
    if (!(tc_least(record[3], record[4]) > 1e-9 * tc_greatest(record[3], record[4]) && sweep > 0 &&
          sweep <= 360 + 1e-9 && fabs(record[6]) <= 1e4))
        return TC_FAIL(arena->ctx, DATA,
                       "a circle or an ellipse needs radii above 0, and must end within a turn "
                       "after it starts");
    *path = tc_path_ellipse(first, tc_scale(tc_xyz(c, s, 0), record[3]),
                            tc_scale(tc_xyz(-s, c, 0), record[4]), record[6] * TC_DEGREE,
                            record[7] * TC_DEGREE);
    return TOPOCAD_OK;
}

topocad_status topocad_contours_create_from_edges(topocad_context *context,
                                                  const topocad_array *records, int32_t unit,
                                                  topocad_contours **contours)
{
    TC_REQUIRE(context, records && contours && topocad_unit_get_symbol(unit));
    TC_SCRATCH(scratch, context);
    topocad_array list;
    double *numbers = NULL;
    tc_paths edges = {0};
    tc_profile profile;
    topocad_contours *made = NULL;
    TC_TRY(tc_array_load(context, records, &list));
    TC_REQUIRE(context, list.rank == 1);
    TC_NEW_RAW(scratch, numbers, list.shape[0]);
    for (int64_t i = 0; i < list.shape[0]; i++) {
        numbers[i] = tc_list_element(&list, i);
        if (!(fabs(numbers[i]) < 1e30))
            return TC_FAIL(context, DATA, "number %" PRId64 " of the edges is not finite", i);
    }
    for (int64_t at = 0, length = 0; at < list.shape[0]; at += length) {
        length = record_length(numbers + at, list.shape[0] - at);
        if (length == 0 || at + length > list.shape[0])
            return TC_FAIL(context, DATA, "no whole record of an edge starts at %" PRId64, at);
        TC_PUSH(scratch, edges, (tc_path){0});
        TC_TRY(read_edge(scratch, numbers + at, &edges.at[edges.count - 1]));
    }
    TC_TRY(tc_profile_chain(scratch, &edges, NAN, &profile));
    TC_TRY(tc_profile_finish(scratch, &profile, unit, &made));
    *contours = tc_retain(made);
    return TOPOCAD_OK;
}

static topocad_status append(tc_arena *arena, tc_reals *list, const double *numbers, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        TC_PUSH(arena, *list, numbers[i]);
    return TOPOCAD_OK;
}

static topocad_status add_arc(tc_arena *arena, tc_reals *list, tc_vec start, tc_vec end,
                              double bulge)
{
    return append(arena, list, (double[]){TOPOCAD_EDGE_ARC, start.x, start.y, end.x, end.y, bulge},
                  ARC_LENGTH);
}

static topocad_status add_spline(tc_arena *arena, tc_reals *list, const tc_path *path)
{
    const tc_basis *basis = &path->spline.basis;
    const double head[] = {TOPOCAD_EDGE_SPLINE, basis->degree, (double)basis->count, path->from,
                           path->to};
    TC_TRY(append(arena, list, head, SPLINE_HEAD));
    TC_TRY(append(arena, list, basis->knots, basis->count + basis->degree + 1));
    for (int64_t i = 0; i < basis->count; i++) {
        TC_TRY(append(arena, list, path->spline.points[i].at, 2));
        TC_PUSH(arena, *list, path->weights ? path->weights[i] : 1);
    }
    return TOPOCAD_OK;
}

/* A bulge cannot give a whole circle, and is ill-conditioned near one. */
static topocad_status add_conic(tc_arena *arena, tc_reals *list, const tc_strand *strand)
{
    const tc_path *path = strand->exact;
    const tc_frame *frame = &path->frame;
    const double way = frame->z.z < 0 ? -1 : 1, sweep = path->to - path->from,
                 from = way > 0 ? path->from : -path->to;
    if (tc_path_is_arc(path) && sweep < 1.5 * TC_PI)
        return add_arc(arena, list, tc_curve_start(&strand->curve), tc_curve_end(&strand->curve),
                       way * tan(sweep / 4));
    return append(arena, list,
                  (double[]){TOPOCAD_EDGE_ELLIPSE, frame->origin.x, frame->origin.y, path->a,
                             path->b, atan2(frame->x.y, frame->x.x) / TC_DEGREE, from / TC_DEGREE,
                             (from + sweep) / TC_DEGREE},
                  ELLIPSE_LENGTH);
}

static topocad_status add_strand(tc_arena *arena, tc_reals *list, const tc_strand *strand)
{
    const tc_curve *curve = &strand->curve;
    if (strand->exact && strand->exact->kind == TC_PATH_ELLIPSE)
        return add_conic(arena, list, strand);
    if (strand->exact && strand->exact->kind == TC_PATH_SPLINE)
        return add_spline(arena, list, strand->exact);
    if (curve->basis.degree > 1) {
        const tc_path whole = tc_path_spline(*curve, NULL);
        return add_spline(arena, list, &whole);
    }
    for (int64_t i = 1; i < curve->basis.count; i++)
        TC_TRY(add_arc(arena, list, curve->points[i - 1], curve->points[i], 0));
    return TOPOCAD_OK;
}

topocad_status topocad_contours_copy_edges(topocad_context *context,
                                           const topocad_contours *contours, int64_t capacity,
                                           double *records, int64_t *count)
{
    TC_REQUIRE(context, contours && count);
    TC_SCRATCH(scratch, context);
    tc_reals list = {0};
    TC_TRY(tc_contours_require_outline(context, contours, "listing edges"));
    for (int64_t i = 0; i < contours->strands.count; i++)
        TC_TRY(add_strand(scratch, &list, &contours->strands.at[i]));
    if (records)
        TC_TRY(tc_copy_out(context, list.at, list.count, sizeof *list.at, capacity, records));
    *count = list.count;
    return TOPOCAD_OK;
}
