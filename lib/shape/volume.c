/* Volumes, as sums of the cones from one apex to each face, and areas. */
#include "core/context.h"
#include "geom/numeric.h"
#include "shape/chart.h"

/* By Green's theorem, the integral over a chart is one round its rings, of an integral across. */
typedef struct {
    const tc_surface *surface;
    tc_vec apex;
    int along;    /* the parameter of the outer integral, which rings may go round */
    double start; /* of the inner one */
    int parts;    /* of each piece of the surface */
    bool is_rough, is_area;
} integral;

static double across(const integral *in, tc_vec uv)
{
    const int axis = !in->along;
    const double low = tc_least(in->start, uv.at[axis]), high = tc_greatest(in->start, uv.at[axis]);
    const double sign = uv.at[axis] < in->start ? -1 : 1;
    double sum = 0;
    double to = low;
    while (to < high) {
        const double from = to;
        to = tc_least(tc_surface_next_break(in->surface, axis, from), high);
        for (int i = 0; i < in->parts * TC_GAUSS_POINTS; i++) {
            const struct tc_gauss_point at = tc_gauss_part(i, in->parts, from, to);
            uv.at[axis] = at.at;
            const tc_jet jet = tc_surface_at(in->surface, uv);
            const tc_vec normal = tc_cross(jet.slope[0], jet.slope[1]);
            sum += at.weight *
                   (in->is_area ? tc_length(normal) : tc_dot(tc_sub(jet.point, in->apex), normal));
        }
    }
    return sign * sum;
}

/* A way that crosses many of the surface's knots is taken in as many parts. */
static int parts_between(const integral *in, double a, double b)
{
    enum { MAX_PARTS = 64 };
    const double margin = 0.01 * fabs(b - a);
    int parts = 0;
    double at = tc_least(a, b) + margin;
    for (; parts < MAX_PARTS && at <= tc_greatest(a, b) - margin; parts++)
        at = tc_surface_next_break(in->surface, in->along, at);
    return parts * in->parts;
}

static double along_way(const integral *in, const tc_station *station, tc_vec next)
{
    const double run = next.at[in->along] - station->uv.at[in->along];
    if (in->is_rough)
        return fabs(run) > 1e-13 ? run * across(in, tc_lerp(station->uv, next, 0.5)) : 0;
    const int parts = parts_between(in, station->uv.at[in->along], next.at[in->along]);
    double sum = 0;
    for (int i = 0; i < parts * TC_GAUSS_POINTS; i++) {
        const struct tc_gauss_point at = tc_gauss_part(i, parts, 0, 1);
        tc_vec uv = tc_lerp(station->uv, next, at.at), tangent;
        double speed = run;
        if (station->path) {
            const double length = station->to - station->from;
            const tc_vec point =
                tc_path_at(station->path, station->from + at.at * length, &tangent);
            uv = tc_surface_locate(in->surface, point, &station->uv);
            const tc_jet jet = tc_surface_at(in->surface, uv);
            speed = tc_jet_step(&jet, tangent).at[in->along] * length;
        }
        if (fabs(speed) > 1e-13)
            sum += at.weight * speed * across(in, uv);
    }
    return sum;
}

/* One Gauss rule is exact for a cubic span, but not for a rational or a higher one. */
static int parts_for(const tc_surface *s)
{
    if (s->kind == TC_SURFACE_PATCH)
        return s->weights || s->patch.u.degree > 3 || s->patch.v.degree > 3 ? 2 : 1;
    return s->kind > TC_SURFACE_TORUS ? 3 : 1;
}

/* Takes `in` with its apex and flags set. */
static topocad_status integrate(tc_wireframe *wireframe, const tc_face *face, integral in,
                                double *result)
{
    TC_SCRATCH(scratch, wireframe->arena->ctx);
    tc_chart chart;
    TC_TRY(tc_wireframe_follow(wireframe, face));
    TC_TRY(tc_chart_create(scratch, wireframe, face, &chart));
    in.surface = &face->surface;
    in.along = chart.axis == 1;
    in.start = chart.anchor.at[!in.along];
    in.parts = in.is_rough ? 1 : parts_for(&face->surface);
    double sum = 0;
    TC_EACH (const tc_ring, ring, chart.rings)
        for (int64_t i = 0; i < ring->stations.count; i++)
            sum += along_way(&in, &ring->stations.at[i], tc_ring_uv(ring, i + 1));
    *result = in.along == chart.is_flipped ? -sum : sum;
    return TOPOCAD_OK;
}

static topocad_status trimmed_cone(tc_wireframe *wireframe, const tc_face *face, tc_vec apex,
                                   bool is_rough, double *volume)
{
    TC_TRY(integrate(wireframe, face, (integral){.apex = apex, .is_rough = is_rough}, volume));
    *volume /= 3;
    return TOPOCAD_OK;
}

static double flat_cone(const topocad_brep *brep, const tc_face *face, tc_vec apex)
{
    const tc_range *loops = TC_FROM(brep->loops, face->loops.first);
    const tc_vec corner = brep->vertices.at[tc_loop_vertex(brep, loops[0])];
    double volume = 0;
    for (int64_t i = 0; i < face->loops.count; i++)
        volume += tc_dot(tc_sub(corner, apex), tc_loop_area(brep, loops[i], corner)) / 3;
    return volume;
}

topocad_status tc_face_cone(tc_wireframe *wireframe, const tc_face *face, tc_vec apex,
                            double *volume)
{
    if (face->surface.kind != TC_SURFACE_PLANE)
        return trimmed_cone(wireframe, face, apex, false, volume);
    *volume = flat_cone(wireframe->brep, face, apex);
    return TOPOCAD_OK;
}

typedef struct {
    const topocad_brep *brep;
    tc_vec *apexes; /* for each face, a point of its shell */
    double *cones;
    bool is_rough;
} volume_job;

/* Planes and whole patches need no chart. */
static void measure_simple_face(void *data, int64_t number, int worker)
{
    (void)worker;
    const volume_job *job = data;
    const tc_face *face = &job->brep->faces.at[number];
    const tc_vec apex = job->apexes[number];
    job->cones[number] = face->surface.kind == TC_SURFACE_PLANE
                             ? flat_cone(job->brep, face, apex)
                             : tc_patch_volume(&face->surface.patch, apex);
}

static topocad_status measure_trimmed_faces(tc_arena *scratch, volume_job *job)
{
    const topocad_brep *brep = job->brep;
    tc_wireframe wireframe;
    TC_TRY(tc_wireframe_create(scratch, brep, INFINITY, TC_PI / 4, &wireframe));
    for (int64_t face = 0; face < brep->faces.count - brep->sheet.count; face++)
        if (brep->faces.at[face].surface.kind == TC_SURFACE_PLANE)
            measure_simple_face(job, face, 0);
        else
            TC_TRY(trimmed_cone(&wireframe, &brep->faces.at[face], job->apexes[face], job->is_rough,
                                &job->cones[face]));
    return TOPOCAD_OK;
}

topocad_status tc_brep_shell_volumes(tc_arena *arena, const topocad_brep *brep, bool is_rough,
                                     double **volumes)
{
    TC_SCRATCH(scratch, arena->ctx);
    volume_job job = {.brep = brep, .is_rough = is_rough};
    TC_NEW(scratch, job.apexes, brep->faces.count);
    TC_NEW(scratch, job.cones, brep->faces.count);
    TC_NEW(arena, *volumes, brep->shells.count);
    TC_EACH (const tc_range, shell, brep->shells) {
        const tc_range loops = brep->faces.at[shell->first].loops;
        for (int64_t face = shell->first; loops.count > 0 && face < tc_range_end(*shell); face++)
            job.apexes[face] = brep->vertices.at[tc_loop_vertex(brep, brep->loops.at[loops.first])];
    }
    if (brep->is_trimmed)
        TC_TRY(measure_trimmed_faces(scratch, &job));
    else
        tc_parallel_for(arena->ctx, brep->faces.count, measure_simple_face, &job);
    for (int64_t shell = 0; shell < brep->shells.count; shell++)
        for (int64_t face = brep->shells.at[shell].first;
             face < tc_range_end(brep->shells.at[shell]); face++)
            (*volumes)[shell] += job.cones[face];
    return TOPOCAD_OK;
}

topocad_status tc_brep_volume(topocad_context *ctx, const topocad_brep *brep, double *volume)
{
    TC_SCRATCH(scratch, ctx);
    double *volumes = NULL;
    TC_TRY(tc_brep_shell_volumes(scratch, brep, false, &volumes));
    *volume = 0;
    for (int64_t shell = 0; shell < brep->shells.count; shell++)
        *volume += volumes[shell];
    return TOPOCAD_OK;
}

topocad_status tc_sheet_area(topocad_context *ctx, const topocad_brep *brep, double *area)
{
    TC_SCRATCH(scratch, ctx);
    tc_wireframe wireframe;
    *area = 0;
    if (brep->sheet.count <= 0)
        return TOPOCAD_OK;
    TC_TRY(tc_wireframe_create(scratch, brep, INFINITY, TC_PI / 4, &wireframe));
    for (int64_t number = brep->sheet.first; number < tc_range_end(brep->sheet); number++) {
        const tc_face *face = &brep->faces.at[number];
        double own = 0;
        /* The cone from one unit away has a third of a flat face's area. */
        if (face->surface.kind == TC_SURFACE_PLANE)
            own =
                3 * flat_cone(brep, face, tc_add(tc_face_point(brep, face), face->surface.frame.z));
        else
            TC_TRY(integrate(&wireframe, face, (integral){.is_area = true}, &own));
        *area += fabs(own);
    }
    return TOPOCAD_OK;
}
