#include "geom/spline.h"

#include "core/containers.h"
#include "geom/nearest.h"
#include "geom/numeric.h"

int64_t tc_basis_span(const tc_basis *basis, double u)
{
    int64_t low = basis->degree, high = basis->count - 1;
    while (low < high) {
        int64_t middle = (low + high + 1) / 2;
        if (basis->knots[middle] <= u)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

/* The Cox-de Boor recurrence, raising the degree one step at a time. */
static inline void raise_degree(const double *knots, int top, double u, double *restrict value,
                                double *restrict slope)
{
    value[0] = 1;
    slope[0] = 0;
    for (int degree = 1; degree <= top; degree++) {
        double carried = 0, carried_slope = 0;
        for (int i = 0; i < degree; i++) {
            double low = knots[i + 1 - degree], high = knots[i + 1];
            double share = value[i] / (high - low);
            value[i] = carried + (high - u) * share;
            slope[i] = carried_slope - degree * share;
            carried = (u - low) * share;
            carried_slope = degree * share;
        }
        value[degree] = carried;
        slope[degree] = carried_slope;
    }
}

int64_t tc_basis_evaluate(const tc_basis *basis, double u, double *value, double *slope)
{
    int64_t span = tc_basis_span(basis, u);
    while (span > basis->degree && tc_span_width(basis, span) == 0)
        span--;
    if (basis->degree == 3) /* the commonest, which a constant unrolls */
        raise_degree(basis->knots + span, 3, u, value, slope);
    else
        raise_degree(basis->knots + span, basis->degree, u, value, slope);
    return span - basis->degree;
}

tc_weights tc_basis_weights(const tc_basis *basis, double u)
{
    tc_weights weights = {0};
    weights.first = tc_basis_evaluate(basis, u, weights.value, weights.slope);
    return weights;
}

const char *tc_basis_fault(const tc_basis *basis)
{
    for (int64_t i = 0; i < basis->count + basis->degree; i++)
        if (!(basis->knots[i] <= basis->knots[i + 1]))
            return "its knots do not rise";
    const double start = tc_basis_start(basis), end = tc_basis_end(basis);
    return end - start > 1e-9 * (fabs(start) + fabs(end)) ? NULL : "its knots span no range";
}

topocad_status tc_basis_create(tc_arena *arena, int degree, const double *breaks, int64_t spans,
                               bool is_periodic, tc_basis *basis)
{
    *basis = (tc_basis){.degree = degree, .count = spans + degree};
    TC_NEW_RAW(arena, basis->knots, basis->count + degree + 1);
    double *knots = basis->knots + degree, period = breaks[spans] - breaks[0];
    for (int64_t i = 0; i <= spans; i++)
        knots[i] = breaks[i];
    for (int i = 1; i <= degree; i++) {
        knots[-i] = is_periodic ? knots[spans - i] - period : breaks[0];
        knots[spans + i] = is_periodic ? knots[i] + period : breaks[spans];
    }
    return TOPOCAD_OK;
}

topocad_status tc_basis_uniform(tc_arena *arena, int degree, int64_t spans, bool is_periodic,
                                tc_basis *basis)
{
    *basis = (tc_basis){.degree = degree, .count = spans + degree};
    TC_NEW_RAW(arena, basis->knots, basis->count + degree + 1);
    for (int64_t i = -degree; i <= spans + degree; i++)
        basis->knots[i + degree] = (double)(is_periodic ? i : tc_min(tc_max(i, 0), spans));
    return TOPOCAD_OK;
}

topocad_status tc_curve_polyline(tc_arena *arena, const tc_vec *points, int64_t count,
                                 tc_curve *curve)
{
    TC_NEW_COPY(arena, curve->points, points, count);
    return tc_basis_uniform(arena, 1, count - 1, false, &curve->basis);
}

topocad_status tc_curve_copy(tc_arena *arena, const tc_curve *curve, tc_curve *copy)
{
    tc_curve source = *curve;
    copy->basis = source.basis;
    TC_NEW_COPY(arena, copy->points, source.points, source.basis.count);
    TC_NEW_COPY(arena, copy->basis.knots, source.basis.knots,
                source.basis.count + source.basis.degree + 1);
    return TOPOCAD_OK;
}

static tc_vec blend(const tc_vec *points, const double *weights, int degree)
{
    tc_vec sum = {{0}};
    for (int i = 0; i <= degree; i++)
        sum = tc_add_scaled(sum, points[i], weights[i]);
    return sum;
}

tc_vec tc_curve_blend(const tc_curve *curve, const tc_weights *weights, tc_vec *tangent)
{
    if (tangent)
        *tangent = blend(curve->points + weights->first, weights->slope, curve->basis.degree);
    return blend(curve->points + weights->first, weights->value, curve->basis.degree);
}

tc_vec tc_curve_at(const tc_curve *curve, double u, tc_vec *tangent)
{
    const tc_weights weights = tc_basis_weights(&curve->basis, u);
    return tc_curve_blend(curve, &weights, tangent);
}

/* De Boor's algorithm with a different parameter at each level. Every control point of the curve
 * on any finer knots is such a blossom (Ramshaw, "Blossoming"). */
static tc_vec blossom(const tc_curve *curve, int64_t span, const double *parameters)
{
    int degree = curve->basis.degree;
    const double *knots = curve->basis.knots + span - degree;
    tc_vec points[TC_MAX_DEGREE + 1] = {{{0}}};
    for (int i = 0; i <= degree; i++)
        points[i] = curve->points[span - degree + i];
    for (int level = 1; level <= degree; level++)
        for (int i = degree; i >= level; i--) {
            double t =
                (parameters[level - 1] - knots[i]) / (knots[i + degree + 1 - level] - knots[i]);
            points[i] = tc_lerp(points[i - 1], points[i], t);
        }
    return points[degree];
}

topocad_status tc_curve_trim(tc_arena *arena, const tc_curve *curve, double from, double to,
                             tc_curve *part)
{
    const tc_basis *basis = &curve->basis;
    int64_t first = tc_basis_span(basis, from), last = tc_basis_span(basis, to);
    while (last > first && basis->knots[last] == to)
        last--;
    tc_curve trimmed = {.basis = {basis->degree, last - first + 1 + basis->degree, NULL}};
    int64_t knot_count = trimmed.basis.count + basis->degree + 1;
    TC_NEW_RAW(arena, trimmed.basis.knots, knot_count);
    TC_NEW_RAW(arena, trimmed.points, trimmed.basis.count);
    for (int64_t i = 0; i < knot_count; i++)
        trimmed.basis.knots[i] = tc_clamp(basis->knots[first - basis->degree + i], from, to);
    for (int64_t i = 0; i < trimmed.basis.count; i++) {
        int64_t span = tc_min(last, tc_basis_span(basis, trimmed.basis.knots[i]));
        trimmed.points[i] = blossom(curve, span, trimmed.basis.knots + i + 1);
    }
    *part = trimmed;
    return TOPOCAD_OK;
}

topocad_status tc_curve_unroll(tc_arena *arena, const tc_curve *periodic, tc_curve *closed)
{
    const tc_basis *basis = &periodic->basis;
    TC_TRY(tc_curve_trim(arena, periodic, tc_basis_start(basis), tc_basis_end(basis), closed));
    closed->points[closed->basis.count - 1] = closed->points[0];
    return TOPOCAD_OK;
}

void tc_curve_bezier(const tc_curve *curve, int64_t span, tc_vec *points)
{
    int degree = curve->basis.degree;
    for (int i = 0; i <= degree; i++) {
        double parameters[TC_MAX_DEGREE];
        for (int level = 0; level < degree; level++)
            parameters[level] = curve->basis.knots[span + (level < i)];
        points[i] = blossom(curve, span, parameters);
    }
}

/* A chord over 1/n of a span strays by at most the second derivative over 8 n^2. */
static int64_t chords_needed(const tc_vec *bezier, int degree, double chord)
{
    double bend = 0;
    for (int i = 1; i < degree; i++)
        bend = tc_greatest(bend,
                           2 * tc_distance(tc_lerp(bezier[i - 1], bezier[i + 1], 0.5), bezier[i]));
    return (int64_t)tc_clamp(ceil(sqrt(degree * (degree - 1) * bend / (8 * chord))), 1, 1 << 16);
}

topocad_status tc_curve_flatten(tc_arena *arena, const tc_curve *curve, double chord,
                                tc_points *points)
{
    const tc_basis *basis = &curve->basis;
    for (int64_t span = basis->degree; span < basis->count; span++) {
        if (tc_span_width(basis, span) == 0)
            continue;
        tc_vec bezier[TC_MAX_DEGREE + 1];
        tc_curve_bezier(curve, span, bezier);
        int64_t chords = chords_needed(bezier, basis->degree, chord);
        double step = tc_span_width(basis, span) / (double)chords;
        TC_PUSH(arena, *points, bezier[0]);
        for (int64_t i = 1; i < chords; i++)
            TC_PUSH(arena, *points,
                    tc_curve_at(curve, basis->knots[span] + (double)i * step, NULL));
    }
    return TOPOCAD_OK;
}

/* Steps through the Gauss points of every span that is not empty. */
typedef struct {
    int64_t index;
    double at, weight;
} gauss_walk;

static bool next_gauss_point(const tc_basis *basis, gauss_walk *walk)
{
    int64_t span = basis->degree + walk->index / TC_GAUSS_POINTS;
    for (; span < basis->count && tc_span_width(basis, span) == 0; span++)
        walk->index += TC_GAUSS_POINTS;
    if (span >= basis->count)
        return false;
    struct tc_gauss_point point = tc_gauss[walk->index++ % TC_GAUSS_POINTS];
    walk->at = basis->knots[span] + point.at * tc_span_width(basis, span);
    walk->weight = point.weight * tc_span_width(basis, span);
    return true;
}

tc_vec tc_curve_area(const tc_curve *curve, tc_vec centre)
{
    tc_vec area = {{0}};
    if (curve->basis.degree == 1) {
        for (int64_t i = 1; i < curve->basis.count; i++)
            area = tc_add(area, tc_triangle_normal(centre, curve->points[i - 1], curve->points[i]));
        return tc_scale(area, 0.5);
    }
    for (gauss_walk u = {0}; next_gauss_point(&curve->basis, &u);) {
        tc_vec tangent, point = tc_curve_at(curve, u.at, &tangent);
        area = tc_add_scaled(area, tc_cross(tc_sub(point, centre), tangent), u.weight / 2);
    }
    return area;
}

static inline tc_vec blend_patch(const tc_patch *patch, const tc_weights *u, const tc_weights *v,
                                 int degree_u, int degree_v, tc_vec *along_u, tc_vec *along_v)
{
    tc_vec point = {{0}}, slope_u = {{0}}, slope_v = {{0}};
    for (int j = 0; j <= degree_v; j++) {
        const tc_vec *row = tc_patch_row(patch, v->first + j).points + u->first;
        const tc_vec on_row = blend(row, u->value, degree_u);
        point = tc_add_scaled(point, on_row, v->value[j]);
        slope_u = tc_add_scaled(slope_u, blend(row, u->slope, degree_u), v->value[j]);
        slope_v = tc_add_scaled(slope_v, on_row, v->slope[j]);
    }
    if (along_u) {
        *along_u = slope_u;
        *along_v = slope_v;
    }
    return point;
}

tc_vec tc_patch_blend(const tc_patch *patch, const tc_weights *u, const tc_weights *v,
                      tc_vec *along_u, tc_vec *along_v)
{
    if (patch->u.degree == 3 && patch->v.degree == 3) /* unrolled */
        return blend_patch(patch, u, v, 3, 3, along_u, along_v);
    return blend_patch(patch, u, v, patch->u.degree, patch->v.degree, along_u, along_v);
}

tc_vec tc_patch_at(const tc_patch *patch, double u, double v, tc_vec *along_u, tc_vec *along_v)
{
    tc_weights in_u = tc_basis_weights(&patch->u, u), in_v = tc_basis_weights(&patch->v, v);
    return tc_patch_blend(patch, &in_u, &in_v, along_u, along_v);
}

double tc_patch_sag(const tc_patch *patch)
{
    double sag = 0;
    for (int64_t i = patch->u.degree; i < patch->u.count; i++)
        for (int64_t j = patch->v.degree; j < patch->v.count; j++) {
            const double *u = patch->u.knots + i, *v = patch->v.knots + j;
            const tc_vec middle =
                tc_patch_at(patch, (u[0] + u[1]) / 2, (v[0] + v[1]) / 2, NULL, NULL);
            for (int k = 0; k < 2 && u[0] < u[1] && v[0] < v[1]; k++)
                sag = tc_greatest(
                    sag, tc_distance(middle, tc_nearest_on_segment(
                                                 middle, tc_patch_at(patch, u[0], v[k], NULL, NULL),
                                                 tc_patch_at(patch, u[1], v[!k], NULL, NULL))));
        }
    return sag;
}

topocad_status tc_patch_column(tc_arena *arena, const tc_patch *patch, int64_t i, tc_curve *column)
{
    column->basis = patch->v;
    TC_NEW_RAW(arena, column->points, patch->v.count);
    for (int64_t j = 0; j < patch->v.count; j++)
        column->points[j] = tc_patch_row(patch, j).points[i];
    return TOPOCAD_OK;
}

double tc_patch_volume(const tc_patch *patch, tc_vec apex)
{
    enum { BATCH = 40 }; /* of points along u, whose weights then serve every v */
    double volume = 0;
    gauss_walk u = {0};
    for (int count = BATCH; count == BATCH;) {
        tc_weights in_u[BATCH];
        double shares[BATCH];
        for (count = 0; count < BATCH && next_gauss_point(&patch->u, &u); count++) {
            in_u[count] = tc_basis_weights(&patch->u, u.at);
            shares[count] = u.weight;
        }
        for (gauss_walk v = {0}; next_gauss_point(&patch->v, &v);) {
            const tc_weights in_v = tc_basis_weights(&patch->v, v.at);
            for (int i = 0; i < count; i++) {
                tc_vec along_u, along_v,
                    point = tc_patch_blend(patch, &in_u[i], &in_v, &along_u, &along_v);
                volume +=
                    shares[i] * v.weight * tc_dot(tc_sub(point, apex), tc_cross(along_u, along_v));
            }
        }
    }
    return volume / 3;
}
