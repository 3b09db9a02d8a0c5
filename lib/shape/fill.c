/* A chart is triangulated, stretched so that the surface bends equally along both axes. Sides that
 * leave the surface are then halved, and it is triangulated again, until none does. */
#include "shape/fill.h"

#include "shape/layout.h"

static tc_vec in_box(const tc_layout *f, double u, double v)
{
    const tc_vec size = tc_sub(f->box.high, f->box.low);
    return tc_add(f->box.low, tc_xyz(u * size.x, v * size.y, 0));
}

/* One unit of the stretched chart is about the longest chord allowed. */
static tc_vec stretch_of(const tc_layout *f)
{
    enum { SAMPLES = 4 };
    tc_vec stretch = {{0}};
    for (int axis = 0; axis < 2; axis++) {
        const double width = f->box.high.at[axis] - f->box.low.at[axis];
        double bend = 0;
        for (int i = 0; i < SAMPLES; i++)
            for (int j = 0; j < SAMPLES; j++) {
                const tc_vec uv = in_box(f, (i + 0.5) / SAMPLES, (j + 0.5) / SAMPLES);
                tc_vec beside = uv;
                beside.at[axis] += width / 64;
                const tc_vec change = tc_sub(tc_surface_at(f->surface, beside).slope[axis],
                                             tc_surface_at(f->surface, uv).slope[axis]);
                bend += fabs(tc_dot(change, tc_surface_normal(f->surface, uv))) * 64 / width /
                        (SAMPLES * SAMPLES);
            }
        const double turns = f->surface->period[axis] > 0 ? 12 / f->surface->period[axis] : 0;
        stretch.at[axis] =
            tc_greatest(sqrt(bend / (8 * f->filling->wireframe->chord)), turns) + 0.25 / width;
    }
    return stretch;
}

/* A doubly curved face starts with a grid. A spline may have a bump that no side crosses, so its
 * knots count too. */
static topocad_status add_grid(tc_layout *f)
{
    enum { MAX_KNOT_LINES = 12, MAX_LINES = 1024 };
    int lines[2] = {0};
    for (int axis = 0; axis < 2; axis++) {
        const double low = f->box.low.at[axis], high = f->box.high.at[axis];
        double at = low;
        for (; at < high && lines[axis] < MAX_KNOT_LINES; lines[axis]++)
            at = tc_surface_next_break(f->surface, axis, at);
        lines[axis] =
            (int)tc_clamp((high - low) * f->stretch.at[axis] / 0.6, lines[axis], MAX_LINES);
    }
    tc_soup rim;
    TC_TRY(tc_layout_rim(f, f->flat.at, &rim));
    for (int i = 0; i < lines[0]; i++)
        for (int j = 0; j < lines[1]; j++) {
            const tc_vec uv = in_box(f, (i + 0.5) / lines[0], (j + 0.5) / lines[1]);
            if (tc_soup_nearest(&rim, tc_layout_flat(f, uv), 0.25).triangle < 0)
                TC_TRY(tc_layout_add(f, uv, -1));
        }
    return TOPOCAD_OK;
}

static bool leaves_surface(const tc_layout *f, const tc_layout_node *a, const tc_layout_node *b)
{
    for (int axis = 0; axis < 2; axis++)
        if (f->surface->period[axis] > 0 &&
            fabs(a->uv.at[axis] - b->uv.at[axis]) > f->surface->period[axis] / 4.9)
            return true;
    /* The middle of a triangle on a sphere lies a third deeper than those of its sides. */
    const double allowed =
        f->filling->wireframe->chord * (f->surface->kind == TC_SURFACE_CONE ? 1.3 : 1);
    const int parts = f->surface->kind <= TC_SURFACE_TORUS ? 2 : 4;
    /* From a pole, a side runs straight down the surface, wherever on the pole it starts. */
    tc_vec ends[] = {a->uv, b->uv};
    for (int end = 0; end < 2; end++) {
        const tc_pole *pole = tc_pole_at(&f->poles, (end ? b : a)->point);
        if (pole)
            ends[end].at[!pole->axis] = ends[!end].at[!pole->axis];
    }
    for (int i = 1; i < parts; i++) {
        const tc_vec uv = tc_lerp(ends[0], ends[1], (double)i / parts),
                     point = tc_surface_at(f->surface, uv).point;
        if (fabs(tc_dot(tc_sub(point, tc_nearest_on_segment(point, a->point, b->point)),
                        tc_surface_normal(f->surface, uv))) > allowed)
            return true;
    }
    return false;
}

topocad_status tc_fill_face(tc_filling *filling, int32_t number, double slack)
{
    TC_SCRATCH(scratch, filling->wireframe->arena->ctx);
    tc_layout f;
    TC_TRY(tc_layout_begin(scratch, filling, number, &f));
    if (f.is_curved)
        f.stretch = stretch_of(&f);
    TC_TRY(tc_layout_add_borders(&f, slack));
    if (f.is_curved && f.surface->kind != TC_SURFACE_CONE &&
        f.surface->kind != TC_SURFACE_EXTRUSION)
        TC_TRY(add_grid(&f));
    TC_TRY(tc_layout_triangulate(&f, leaves_surface));
    return tc_layout_keep(&f);
}
