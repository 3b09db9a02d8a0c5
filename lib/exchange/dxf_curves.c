/* DXF's entities as paths. */
#include "core/text.h"
#include "exchange/dxf_read.h"
#include "geom/numeric.h"

tc_dxf_object tc_dxf_object_at(const tc_dxf_pair *first)
{
    const tc_dxf_pair *end = first + 1;
    while (end->code != 0)
        end++;
    return (tc_dxf_object){first, end};
}

bool tc_dxf_is(tc_dxf_object object, const char *type)
{
    return tc_equal_ignoring_case(object.first->text, type);
}

static const tc_dxf_pair *find(tc_dxf_object object, int code)
{
    for (const tc_dxf_pair *pair = object.first + 1; pair < object.end; pair++)
        if (pair->code == code)
            return pair;
    return NULL;
}

double tc_dxf_number(tc_dxf_object object, int code, double otherwise)
{
    return find(object, code) ? find(object, code)->number : otherwise;
}
const char *tc_dxf_text(tc_dxf_object object, int code)
{
    return find(object, code) ? find(object, code)->text : "";
}
tc_vec tc_dxf_point(tc_dxf_object object, int code)
{
    return tc_xyz(tc_dxf_number(object, code, 0), tc_dxf_number(object, code + 10, 0), 0);
}

topocad_status tc_dxf_own_map(tc_arena *arena, const tc_file *file, tc_dxf_object entity,
                              tc_dxf_map *map)
{
    const double up = tc_dxf_number(entity, 230, 1);
    if (!(tc_length(tc_dxf_point(entity, 210)) < 1e-6 * fabs(up)))
        return TC_DXF_REFUSE(arena, file, entity,
                             "does not lie in the xy plane; flatten the drawing");
    map->x = tc_scale(map->x, up < 0 ? -1 : 1);
    return TOPOCAD_OK;
}

typedef struct {
    tc_arena *arena;
    const tc_file *file;
    tc_dxf_object entity;
    tc_dxf_map map;
    tc_paths *paths;
} reader;

/* A line or an ellipse, in the entity's coordinates. */
static topocad_status add(const reader *r, tc_path own)
{
    const tc_frame *frame = &own.frame;
    if (own.kind == TC_PATH_LINE)
        TC_PUSH(r->arena, *r->paths,
                tc_path_segment(tc_dxf_place(&r->map, tc_path_start(&own)),
                                tc_dxf_place(&r->map, tc_path_end(&own))));
    else if (own.a > 0 && own.b > 0)
        TC_PUSH(r->arena, *r->paths,
                tc_path_ellipse(tc_dxf_place(&r->map, frame->origin),
                                tc_dxf_direction(&r->map, tc_scale(frame->x, own.a)),
                                tc_dxf_direction(&r->map, tc_scale(frame->y, own.b)), own.from,
                                own.to));
    return TOPOCAD_OK;
}

static topocad_status add_conic(const reader *r, tc_vec major, double ratio, double from, double to)
{
    tc_path conic = tc_path_conic(
        TC_PATH_ELLIPSE,
        tc_frame_along(tc_dxf_point(r->entity, 10), tc_xyz(0, 0, ratio < 0 ? -1 : 1), major),
        tc_length(major), fabs(ratio) * tc_length(major));
    conic.from = fmod(from, 2 * TC_PI);
    conic.to = tc_least(tc_unwrap(fmod(to, 2 * TC_PI), 2 * TC_PI, conic.from + TC_PI + 1e-6),
                        conic.from + 2 * TC_PI);
    return add(r, conic);
}

/* Each corner has its bulge as z. */
static topocad_status add_corners(const reader *r, const tc_points *corners)
{
    const bool is_closed = (int)tc_dxf_number(r->entity, 70, 0) & 1;
    for (int64_t i = 0; i + !is_closed < corners->count; i++) {
        const tc_vec a = corners->at[i], b = corners->at[(i + 1) % corners->count];
        TC_TRY(add(r, tc_path_bulged(tc_xyz(a.x, a.y, 0), tc_xyz(b.x, b.y, 0), a.z)));
    }
    return TOPOCAD_OK;
}

/* Lists the points whose x has `code`, with any number of `third` code that follows as z. */
static topocad_status list_points(const reader *r, int code, int third, tc_points *points)
{
    for (const tc_dxf_pair *pair = r->entity.first; pair < r->entity.end; pair++)
        if (pair->code == code)
            TC_PUSH(r->arena, *points, tc_xyz(pair->number, 0, 0));
        else if (points->count > 0 && (pair->code == code + 10 || pair->code == third))
            points->at[points->count - 1].at[pair->code == third ? 2 : 1] = pair->number;
    return TOPOCAD_OK;
}

static topocad_status list_numbers(const reader *r, int code, tc_reals *numbers)
{
    for (const tc_dxf_pair *pair = r->entity.first; pair < r->entity.end; pair++)
        if (pair->code == code)
            TC_PUSH(r->arena, *numbers, pair->number);
    return TOPOCAD_OK;
}

static topocad_status add_old_polyline(const reader *r)
{
    enum { IS_MESH = 16 | 64, IS_FRAME_POINT = 16 };
    tc_points corners = {0};
    for (tc_dxf_object vertex = tc_dxf_object_at(r->entity.end); tc_dxf_is(vertex, "VERTEX");
         vertex = tc_dxf_object_at(vertex.end))
        if (!((int)tc_dxf_number(vertex, 70, 0) & IS_FRAME_POINT))
            TC_PUSH(r->arena, corners,
                    tc_add(tc_dxf_point(vertex, 10), tc_xyz(0, 0, tc_dxf_number(vertex, 42, 0))));
    return (int)tc_dxf_number(r->entity, 70, 0) & IS_MESH ? TOPOCAD_OK : add_corners(r, &corners);
}

/* Asks for a slope at one end, or without one, for no bend there. */
static void add_end_condition(tc_banded *system, const tc_basis *basis, bool is_last,
                              tc_vec tangent)
{
    const double *knots = basis->knots + (is_last ? basis->count : 3), way = is_last ? -1 : 1;
    const double near = way * (knots[is_last ? -1 : 1] - knots[0]),
                 far = way * (knots[is_last ? -2 : 2] - knots[0]);
    const double mix[] = {is_last ? near / far : 1, -1 - near / far, is_last ? 1 : near / far};
    if (tc_length(tangent) > 0)
        tc_banded_add(system, is_last ? basis->count - 2 : 0, 2, (double[]){-1, 1},
                      tc_scale(tc_unit(tangent), near / 3), 1);
    else
        tc_banded_add(system, is_last ? basis->count - 3 : 0, 3, mix, tc_xyz(0, 0, 0), 1);
}

/* A spline that is stored as fit points alone is the cubic through them, by chord length. */
static topocad_status interpolate(const reader *r, tc_points *fit, tc_curve *curve)
{
    double *breaks = NULL;
    tc_banded system;
    const bool is_closed = (int)tc_dxf_number(r->entity, 70, 0) & 1 && fit->count > 3;
    if (is_closed && !tc_same(fit->at[0], fit->at[fit->count - 1]))
        TC_PUSH(r->arena, *fit, fit->at[0]);
    TC_NEW(r->arena, breaks, fit->count);
    for (int64_t i = 1; i < fit->count; i++)
        breaks[i] = breaks[i - 1] + tc_distance(fit->at[i - 1], fit->at[i]);
    TC_TRY(tc_basis_create(r->arena, 3, breaks, fit->count - 1, is_closed, &curve->basis));
    const int64_t unknowns = curve->basis.count - (is_closed ? 3 : 0);
    TC_NEW(r->arena, curve->points, curve->basis.count);
    TC_TRY(tc_banded_create(r->arena, unknowns, 3, is_closed, &system));
    for (int64_t i = 0; i < fit->count - is_closed && !tc_basis_fault(&curve->basis); i++) {
        const tc_weights weights = tc_basis_weights(&curve->basis, breaks[i]);
        tc_banded_add(&system, weights.first, 4, weights.value, fit->at[i], 1);
    }
    for (int end = 0; end < 2 && !is_closed; end++)
        add_end_condition(&system, &curve->basis, end, tc_dxf_point(r->entity, 12 + end));
    if (!tc_banded_solve(&system, curve->points))
        return TC_DXF_REFUSE(r->arena, r->file, r->entity, "has fit points that repeat");
    for (int64_t i = unknowns; i < curve->basis.count; i++)
        curve->points[i] = curve->points[i - unknowns];
    return TOPOCAD_OK;
}

static topocad_status add_spline(const reader *r)
{
    tc_points points = {0}, fit = {0};
    tc_reals knots = {0}, weights = {0};
    bool is_rational = false;
    TC_TRY(list_points(r, 10, -1, &points));
    TC_TRY(list_points(r, 11, -1, &fit));
    TC_TRY(list_numbers(r, 40, &knots));
    TC_TRY(list_numbers(r, 41, &weights));
    tc_curve curve = {{(int)tc_dxf_number(r->entity, 71, 3), points.count, knots.at}, points.at};
    if (points.count == 0 && fit.count > 1)
        TC_TRY(interpolate(r, &fit, &curve));
    else if (curve.basis.degree < 1 || curve.basis.degree > TC_MAX_READ_DEGREE ||
             points.count <= curve.basis.degree ||
             knots.count != points.count + curve.basis.degree + 1 || tc_basis_fault(&curve.basis))
        return TC_DXF_REFUSE(r->arena, r->file, r->entity,
                             "has knots that do not fit its degree and control points");
    for (int64_t i = 0; i < weights.count; i++) {
        if (weights.count != curve.basis.count || !(weights.at[i] > 1e-30))
            return TC_DXF_REFUSE(r->arena, r->file, r->entity,
                                 "needs one positive weight for each control point");
        is_rational |= weights.at[i] != weights.at[0];
    }
    for (int64_t i = 0; i < curve.basis.count; i++)
        curve.points[i] = tc_dxf_place(&r->map, curve.points[i]);
    TC_PUSH(r->arena, *r->paths, tc_path_spline(curve, is_rational ? weights.at : NULL));
    return TOPOCAD_OK;
}

topocad_status tc_dxf_curves(tc_arena *arena, const tc_file *file, tc_dxf_object entity,
                             const tc_dxf_map *map, tc_paths *paths)
{
    enum { IS_3D = 8 };
    reader r = {arena, file, entity, *map, paths};
    tc_dxf_map own = *map;
    tc_points corners = {0};
    const bool is_old = tc_dxf_is(entity, "POLYLINE"), is_light = tc_dxf_is(entity, "LWPOLYLINE"),
               is_ellipse = tc_dxf_is(entity, "ELLIPSE");
    if (tc_dxf_is(entity, "LINE"))
        return add(&r, tc_path_segment(tc_dxf_point(entity, 10), tc_dxf_point(entity, 11)));
    if (tc_dxf_is(entity, "SPLINE"))
        return add_spline(&r);
    if (is_old && (int)tc_dxf_number(entity, 70, 0) & IS_3D)
        return add_old_polyline(&r);
    if (!is_old && !is_light && !is_ellipse && !tc_dxf_is(entity, "ARC") &&
        !tc_dxf_is(entity, "CIRCLE"))
        return TOPOCAD_OK;
    TC_TRY(tc_dxf_own_map(arena, file, entity, &own));
    if (is_ellipse) /* in the drawing's coordinates, whichever way it runs */
        return add_conic(&r, tc_dxf_point(entity, 11),
                         copysign(tc_dxf_number(entity, 40, 1), tc_dxf_number(entity, 230, 1)),
                         tc_dxf_number(entity, 41, 0), tc_dxf_number(entity, 42, 0));
    r.map = own;
    if (is_light)
        TC_TRY(list_points(&r, 10, 42, &corners));
    if (is_light || is_old)
        return is_old ? add_old_polyline(&r) : add_corners(&r, &corners);
    return add_conic(&r, tc_xyz(tc_dxf_number(entity, 40, 0), 0, 0), 1,
                     tc_dxf_number(entity, 50, 0) * TC_PI / 180,
                     tc_dxf_number(entity, 51, 0) * TC_PI / 180);
}
