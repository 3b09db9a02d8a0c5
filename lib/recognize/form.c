/* Some systems store every surface as a spline or a sweep, so planes, cylinders and cones are also
 * recognised from points and normals. */
#include "recognize/part.h"

enum { MAX_SAMPLES = 14 };

typedef struct {
    tc_vec points[MAX_SAMPLES], normals[MAX_SAMPLES];
    int count;
} samples;

static void add_sample(samples *s, const tc_face *face, tc_vec uv)
{
    s->points[s->count] = tc_surface_at(&face->surface, uv).point;
    s->normals[s->count++] = tc_face_normal(face, uv);
}

/* The face's own edges give the range of a parameter that has none. */
static samples sample(const tc_wireframe *w, const tc_face *face)
{
    samples s = {0};
    tc_interval ranges[] = {tc_surface_range(&face->surface, 0),
                            tc_surface_range(&face->surface, 1)};
    if (isinf(ranges[1].high)) {
        ranges[1] = (tc_interval){INFINITY, -INFINITY};
        for (tc_walk walk = {0}; tc_face_walk(w->brep, face, &walk);) {
            const double v =
                tc_surface_locate(&face->surface,
                                  w->vertices.at[tc_coedge_start(w->brep, walk.use)], NULL)
                    .y;
            ranges[1] = (tc_interval){tc_least(ranges[1].low, v), tc_greatest(ranges[1].high, v)};
        }
    }
    /* A Fibonacci lattice, so that no two samples share a parameter. */
    for (int i = 0; i < MAX_SAMPLES - 1 && ranges[1].low <= ranges[1].high; i++) {
        const double u = (i + 0.5) / (MAX_SAMPLES - 1),
                     v = (i * 5 % (MAX_SAMPLES - 1) + 0.5) / (MAX_SAMPLES - 1);
        add_sample(&s, face,
                   tc_xyz(ranges[0].low + u * (ranges[0].high - ranges[0].low),
                          ranges[1].low + v * (ranges[1].high - ranges[1].low), 0));
    }
    return s;
}

static bool fits(const samples *s, const tc_form *form, double tolerance)
{
    for (int i = 0; i < s->count; i++) {
        const tc_vec offset = tc_sub(s->points[i], form->origin);
        const double height = tc_dot(offset, form->axis);
        const double miss = form->kind == TC_FORM_PLANE ? height
                                                        : tc_length(tc_reject(offset, form->axis)) -
                                                              form->radius - form->slope * height;
        if (!(fabs(miss) <= tolerance) ||
            fabs(tc_dot(tc_sub(s->normals[i], s->normals[0]), form->axis)) > 10 * TC_SAME_ANGLE)
            return false;
    }
    return s->count > 0;
}

/* The tips of a cone's normals lie in a plane across its axis, and the normals all meet the axis.
 */
static tc_form cone_through(const samples *s)
{
    tc_vec axis = {{0}};
    int second = 0;
    for (int i = 1; i < s->count; i++)
        for (int j = 1; j < i; j++) {
            const tc_vec normal = tc_triangle_normal(s->normals[0], s->normals[i], s->normals[j]);
            axis = tc_length(normal) > tc_length(axis) ? normal : axis;
        }
    axis = tc_unit(axis);
    const tc_vec radial = tc_unit(tc_reject(s->normals[0], axis)),
                 sideways = tc_cross(axis, radial);
    for (int i = 1; i < s->count; i++)
        second = fabs(tc_dot(s->normals[i], sideways)) > fabs(tc_dot(s->normals[second], sideways))
                     ? i
                     : second;
    const tc_vec across = tc_cross(axis, s->normals[second]);
    const double outwards =
        tc_dot(tc_sub(s->points[0], s->points[second]), across) / tc_dot(radial, across);
    const double slope =
        -tc_dot(s->normals[0], axis) / tc_dot(s->normals[0], radial) * (outwards < 0 ? -1 : 1);
    const bool is_cylinder = fabs(slope) < TC_SAME_ANGLE / 10;
    return (tc_form){.kind = is_cylinder ? TC_FORM_CYLINDER : TC_FORM_CONE,
                     .origin = tc_add_scaled(s->points[0], radial, -outwards),
                     .axis = axis,
                     .radius = fabs(outwards),
                     .slope = is_cylinder ? 0 : slope,
                     .is_hollow = outwards < 0};
}

tc_form tc_face_form(const tc_wireframe *wireframe, const tc_face *face, double tolerance)
{
    const tc_surface *s = &face->surface;
    if (s->kind == TC_SURFACE_PLANE)
        return (tc_form){.kind = TC_FORM_PLANE,
                         .origin = s->frame.origin,
                         .axis = tc_face_normal(face, tc_xyz(0, 0, 0))};
    if (s->kind <= TC_SURFACE_TORUS)
        return (tc_form){s->kind == TC_SURFACE_TORUS ? TC_FORM_TORUS
                         : s->slope == 0             ? TC_FORM_CYLINDER
                                                     : TC_FORM_CONE,
                         s->frame.origin,
                         s->frame.z,
                         s->radius,
                         s->slope,
                         s->tube,
                         face->is_reversed};
    const samples found = sample(wireframe, face);
    const tc_form plane = {
        .kind = TC_FORM_PLANE, .origin = found.points[0], .axis = found.normals[0]};
    if (fits(&found, &plane, tolerance / 10))
        return plane;
    const tc_form cone = cone_through(&found);
    return fits(&found, &cone, tc_least(tolerance, 1e-3 * cone.radius))
               ? cone
               : (tc_form){.kind = TC_FORM_FREE};
}

static bool is_ball(const tc_form *form)
{
    return form->kind == TC_FORM_TORUS && form->radius == 0;
}

bool tc_is_coaxial(const tc_form *form, const tc_form *line, double tolerance)
{
    return form->kind != TC_FORM_FREE &&
           (is_ball(form) || tc_is_parallel(form->axis, line->axis)) &&
           (form->kind == TC_FORM_PLANE ||
            tc_length(tc_reject(tc_sub(form->origin, line->origin), line->axis)) <= tolerance);
}

bool tc_same_form(const tc_form *a, const tc_form *b, double tolerance)
{
    if (a->kind != b->kind || a->is_hollow != b->is_hollow || !tc_is_coaxial(a, b, tolerance))
        return false;
    const double shift = tc_dot(tc_sub(b->origin, a->origin), a->axis),
                 way = tc_dot(a->axis, b->axis);
    if (a->kind == TC_FORM_PLANE)
        return way > 0 && fabs(shift) <= tolerance;
    if (a->kind == TC_FORM_TORUS)
        return tc_distance(a->origin, b->origin) + fabs(a->radius - b->radius) +
                   fabs(a->tube - b->tube) <=
               tolerance;
    return fabs(a->slope - way * b->slope) < TC_SAME_ANGLE &&
           fabs(a->radius + a->slope * shift - b->radius) <= tolerance;
}
