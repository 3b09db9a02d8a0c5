/* Writing STEP's points, curves and surfaces. */
#include "core/text.h"
#include "exchange/step_write.h"

int64_t tc_step_entity(tc_step_writer *w, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    tc_print(w->out, TC_REF "=%s", ++w->last, text);
    return w->last;
}

void tc_step_print_run(tc_step_writer *w, int64_t first, int64_t count, int64_t step)
{
    for (int64_t i = 0; i < count; i++)
        tc_print(w->out, "%s" TC_REF, tc_step_separator(i), first + i * step);
    tc_print(w->out, ")");
}

static int64_t triple(tc_step_writer *w, const char *type, tc_vec v)
{
    return tc_step_entity(w, "%s('',(%s,%s,%s));\n", type, tc_real_text(v.x).text,
                          tc_real_text(v.y).text, tc_real_text(v.z).text);
}

int64_t tc_step_put_points(tc_step_writer *w, const tc_vec *at, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        triple(w, "CARTESIAN_POINT", at[i]);
    return w->last + 1 - count;
}

int64_t tc_step_put_frame(tc_step_writer *w, const tc_frame *frame)
{
    const int64_t origin = tc_step_put_points(w, &frame->origin, 1),
                  z = triple(w, "DIRECTION", frame->z), x = triple(w, "DIRECTION", frame->x);
    return tc_step_entity(w, "AXIS2_PLACEMENT_3D(''," TC_REF "," TC_REF "," TC_REF ");\n", origin,
                          z, x);
}

static int64_t vector(tc_step_writer *w, tc_vec direction)
{
    return tc_step_entity(w, "VECTOR(''," TC_REF ",1.);\n", triple(w, "DIRECTION", direction));
}

/* An entity that is a frame and some numbers. */
static int64_t placed(tc_step_writer *w, const char *type, const tc_frame *frame, int count,
                      double first, double second, const char *rest)
{
    tc_step_entity(w, "%s(''," TC_REF, type, tc_step_put_frame(w, frame));
    for (int i = 0; i < count; i++)
        tc_print(w->out, ",%s", tc_real_text(i ? second : first).text);
    tc_print(w->out, "%s);\n", rest);
    return w->last;
}

/* Prints the distinct knots, or how often each occurs. */
static void print_knots(tc_step_writer *w, const tc_basis *basis, bool as_multiplicities)
{
    const int64_t count = basis->count + basis->degree + 1;
    for (int64_t i = 0, listed = 0, next = 0; i < count; i = next, listed++) {
        while (next < count && basis->knots[next] == basis->knots[i])
            next++;
        if (as_multiplicities)
            tc_print(w->out, "%s%" PRId64, tc_step_separator(listed), next - i);
        else
            tc_print(w->out, "%s%s", tc_step_separator(listed), tc_real_text(basis->knots[i]).text);
    }
    tc_print(w->out, "),\n");
}

/* A curve has one basis, and a surface two. */
typedef struct {
    int rank;
    const tc_basis *bases[2];
    const tc_vec *points;
    const double *weights;
} spline;

/* Of the points from entity `first`, or of the weights if that is 0. */
static void print_net(tc_step_writer *w, const spline *s, int64_t first)
{
    const int64_t rows = s->rank == 2 ? s->bases[0]->count : 1,
                  length = s->bases[s->rank - 1]->count;
    for (int64_t i = 0; i < rows; i++) {
        tc_print(w->out, "%s", s->rank == 1 ? "" : i ? ",\n" : "(");
        if (first > 0)
            tc_step_print_run(w, first + i, length, rows);
        for (int64_t j = 0; first == 0 && s->weights && j < length; j++)
            tc_print(w->out, "%s%s%s", tc_step_separator(j),
                     tc_real_text(s->weights[i + j * rows]).text, j + 1 == length ? ")" : "");
    }
    tc_print(w->out, "%s", s->rank == 2 ? ")" : "");
}

/* A rational one is a complex instance, whose parts go in alphabetical order. */
static int64_t put_spline(tc_step_writer *w, const spline *s)
{
    const char *kind = s->rank == 1 ? "CURVE" : "SURFACE";
    const int64_t first = tc_step_put_points(
        w, s->points, s->bases[0]->count * (s->rank == 2 ? s->bases[1]->count : 1));
    if (s->weights)
        tc_step_entity(w, "(BOUNDED_%s()B_SPLINE_%s(", kind, kind);
    else
        tc_step_entity(w, "B_SPLINE_%s_WITH_KNOTS('',", kind);
    for (int axis = 0; axis < s->rank; axis++)
        tc_print(w->out, "%d,", s->bases[axis]->degree);
    print_net(w, s, first);
    tc_print(w->out, ",.UNSPECIFIED.,%s.F.,.F.", s->rank == 2 ? ".F.," : "");
    tc_print(w->out, s->weights ? ")\nB_SPLINE_%s_WITH_KNOTS(" : ",\n", kind);
    for (int list = 0; list < 2 * s->rank; list++)
        print_knots(w, s->bases[list % s->rank], list < s->rank);
    tc_print(w->out, ".UNSPECIFIED.)");
    if (s->weights) {
        tc_print(w->out, "%sGEOMETRIC_REPRESENTATION_ITEM()\nRATIONAL_B_SPLINE_%s(",
                 s->rank == 1 ? "CURVE()" : "", kind);
        print_net(w, s, 0);
        tc_print(w->out, ")REPRESENTATION_ITEM('')%s)", s->rank == 2 ? "SURFACE()" : "");
    }
    tc_print(w->out, ";\n");
    return w->last;
}

int64_t tc_step_put_curve(tc_step_writer *w, const tc_path *path)
{
    switch (path->kind) {
    case TC_PATH_LINE: {
        const int64_t start = tc_step_put_points(w, &path->frame.origin, 1);
        return tc_step_entity(w, "LINE(''," TC_REF "," TC_REF ");\n", start,
                              vector(w, path->frame.x));
    }
    case TC_PATH_ELLIPSE:
        return placed(w, path->a == path->b ? "CIRCLE" : "ELLIPSE", &path->frame,
                      1 + (path->a != path->b), path->a, path->b, "");
    case TC_PATH_HYPERBOLA:
        return placed(w, "HYPERBOLA", &path->frame, 2, path->a, path->b, "");
    case TC_PATH_PARABOLA:
        return placed(w, "PARABOLA", &path->frame, 1, path->a, 0, "");
    default:
        return put_spline(w,
                          &(spline){1, {&path->spline.basis}, path->spline.points, path->weights});
    }
}

int64_t tc_step_put_trimmed(tc_step_writer *w, const tc_path *path)
{
    return tc_step_entity(w,
                          "TRIMMED_CURVE(''," TC_REF
                          ",(PARAMETER_VALUE(%s)),(PARAMETER_VALUE(%s)),.T.,.PARAMETER.);\n",
                          tc_step_put_curve(w, path), tc_real_text(path->from).text,
                          tc_real_text(path->to).text);
}

/* The range of a profile matters where the rest of it would cross the axis. */
static int64_t put_profile(tc_step_writer *w, const tc_path *path)
{

    const tc_interval range =
        path->kind == TC_PATH_SPLINE
            ? (tc_interval){tc_basis_start(&path->spline.basis), tc_basis_end(&path->spline.basis)}
            : (tc_interval){0, path->period};
    return path->from == range.low && path->to == range.high ? tc_step_put_curve(w, path)
                                                             : tc_step_put_trimmed(w, path);
}

static int64_t put_sweep(tc_step_writer *w, const tc_surface *s)
{
    const int64_t profile = put_profile(w, s->profile);
    if (s->kind == TC_SURFACE_EXTRUSION)
        return tc_step_entity(w, "SURFACE_OF_LINEAR_EXTRUSION(''," TC_REF "," TC_REF ");\n",
                              profile, vector(w, s->frame.z));
    const int64_t origin = tc_step_put_points(w, &s->frame.origin, 1),
                  direction = triple(w, "DIRECTION", s->frame.z);
    const int64_t axis =
        tc_step_entity(w, "AXIS1_PLACEMENT(''," TC_REF "," TC_REF ");\n", origin, direction);
    return tc_step_entity(w, "SURFACE_OF_REVOLUTION(''," TC_REF "," TC_REF ");\n", profile, axis);
}

/* STEP's cones widen along their axes, from a radius that is not negative. */
static int64_t put_cone(tc_step_writer *w, const tc_surface *s)
{
    if (s->slope == 0)
        return placed(w, "CYLINDRICAL_SURFACE", &s->frame, 1, s->radius, 0, "");
    const tc_vec origin =
        tc_add_scaled(s->frame.origin, s->frame.z, tc_greatest(-s->radius, 0) / s->slope);
    const tc_frame frame = tc_frame_along(origin, tc_scale(s->frame.z, s->slope), s->frame.x);
    return placed(w, "CONICAL_SURFACE", &frame, 2, tc_greatest(s->radius, 0), atan(fabs(s->slope)),
                  "");
}

static int64_t put_torus(tc_step_writer *w, const tc_surface *s)
{
    if (s->radius == 0)
        return placed(w, "SPHERICAL_SURFACE", &s->frame, 1, s->tube, 0, "");
    if (s->radius >= s->tube)
        return placed(w, "TOROIDAL_SURFACE", &s->frame, 2, s->radius, s->tube, "");
    if (s->radius > 0)
        return placed(w, "DEGENERATE_TOROIDAL_SURFACE", &s->frame, 2, s->radius, s->tube, ",.T.");
    /* Readers mistake a lemon for the whole torus, but not a turned arc. */
    const tc_frame *f = &s->frame;
    tc_path arc = tc_path_conic(
        TC_PATH_ELLIPSE,
        tc_frame_along(tc_add_scaled(f->origin, f->x, s->radius), tc_scale(f->y, -1), f->x),
        s->tube, s->tube);
    arc.from = tc_surface_range(s, 1).low;
    arc.to = tc_surface_range(s, 1).high;
    const tc_surface turned = tc_surface_swept(TC_SURFACE_REVOLUTION, *f, &arc);
    return put_sweep(w, &turned);
}

int64_t tc_step_put_surface(tc_step_writer *w, const tc_surface *s)
{
    if (s->kind == TC_SURFACE_PLANE)
        return placed(w, "PLANE", &s->frame, 0, 0, 0, "");
    if (s->kind == TC_SURFACE_CONE)
        return put_cone(w, s);
    if (s->kind == TC_SURFACE_TORUS)
        return put_torus(w, s);
    const int64_t base =
        s->kind == TC_SURFACE_PATCH
            ? put_spline(w, &(spline){2, {&s->patch.u, &s->patch.v}, s->patch.points, s->weights})
            : put_sweep(w, s);
    return s->offset == 0 ? base
                          : tc_step_entity(w, "OFFSET_SURFACE(''," TC_REF ",%s,.F.);\n", base,
                                           tc_real_text(s->offset).text);
}
