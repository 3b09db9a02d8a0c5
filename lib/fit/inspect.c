#include "fit/inspect.h"

#include "core/containers.h"
#include "core/context.h"
#include "geom/crossing.h"
#include "shape/tessellate.h"

enum { STEPS_PER_SPAN = 3, POINTS_PER_TASK = 1024 };

/* In tolerances. The first leaves room for what lies between the samples. */
static const double max_deviation = 0.92, max_rms = 0.19;
static const double max_volume_error = 2e-4, max_kink = 7 * TC_DEGREE;

typedef struct {
    tc_arena *arena, *scratch;
    const tc_skin *skin;
    const topocad_brep *brep;
    tc_verdict *verdict;

} inspector;

static topocad_status note(const inspector *in, tc_box place)
{
    TC_PUSH(in->arena, in->verdict->places, place);
    return TOPOCAD_OK;
}

/* Exactly, as chords would miss a graze. */
static topocad_status check_rims(const inspector *in, const tc_face *face)
{
    TC_SCRATCH(scratch, in->arena->ctx);
    const topocad_brep *brep = in->brep;
    const int axis = tc_dominant_axis(face->surface.frame.z);
    TC_LIST(tc_strand) strands = {0};
    tc_crossings crossings = {0};
    for (const tc_range *loop = brep->loops.at + face->loops.first;
         loop < brep->loops.at + tc_range_end(face->loops); loop++)
        for (int64_t use = loop->first; use < tc_range_end(*loop); use++) {
            const tc_edge *edge = &brep->edges.at[brep->coedges.at[use].edge];
            const tc_vec ends[] = {brep->vertices.at[edge->from], brep->vertices.at[edge->to]};
            tc_curve flat;
            TC_TRY(edge->path.kind == TC_PATH_LINE
                       ? tc_curve_polyline(scratch, ends, 2, &flat)
                       : tc_curve_copy(scratch, &edge->path.spline, &flat));
            for (int64_t i = 0; i < flat.basis.count; i++)
                flat.points[i] = tc_project(flat.points[i], axis);
            TC_PUSH(scratch, strands, (tc_strand){.curve = flat});
        }
    TC_TRY(tc_find_crossings(scratch, strands.at, strands.count, 1e-6 * in->skin->target->cell,
                             &crossings));
    TC_EACH (const tc_crossing, c, crossings) {
        const tc_plane plane = {face->surface.frame.origin, face->surface.frame.z};
        tc_vec place = tc_lift(c->place, axis, 0);
        place.at[axis] = tc_dot(tc_sub(plane.origin, place), plane.normal) / plane.normal.at[axis];
        TC_TRY(note(in, (tc_box){place, place}));
    }
    return TOPOCAD_OK;
}

static topocad_status check_faces(const inspector *in)
{
    const tc_skin *skin = in->skin;
    TC_EACH (const tc_face, face, in->brep->faces)
        if (face->surface.kind == TC_SURFACE_PLANE)
            TC_TRY(check_rims(in, face));
    for (int32_t quad = 0; quad < skin->cage->quad_count; quad++) {
        const tc_flaws flaws = skin->flaws[quad];
        tc_vec points[TC_MAX_PATCH_POINTS];
        const tc_patch patch = tc_skin_patch(skin, 4 * quad, points);
        in->verdict->seam_angle = tc_greatest(in->verdict->seam_angle, flaws.kink);
        if (flaws.is_folded || flaws.kink > max_kink)
            TC_TRY(note(in, tc_box_of(points, patch.u.count * patch.v.count)));
    }
    return TOPOCAD_OK;
}

/* The distances from the curved part of one mesh to the whole of another. */
typedef struct {
    const tc_soup *from, *to;
    double *areas; /* of each vertex's share of the curved triangles */
    double *distances;
} comparison;

static void find_distances(void *data, int64_t task, int worker)
{
    (void)worker;
    const comparison *c = data;
    tc_hit hit = {.triangle = -1};
    for (int64_t i = task * POINTS_PER_TASK; i < (task + 1) * POINTS_PER_TASK; i++)
        if (c->areas[i] > 0) {
            const tc_vec point = c->from->points[i];
            const double reach =
                hit.triangle < 0
                    ? INFINITY
                    : 1.001 * tc_distance(point, tc_soup_point(c->to, hit.triangle, point));
            hit = tc_soup_nearest(c->to, point, reach);
            c->distances[i] = hit.distance;
        }
}

static topocad_status compare(const inspector *in, const tc_soup *from, int64_t vertices,
                              const bool *is_curved, const tc_soup *to)
{
    const int64_t tasks = vertices / POINTS_PER_TASK + 1;
    comparison c = {.from = from, .to = to};
    double area = 0, squares = 0;
    TC_NEW(in->scratch, c.areas, tasks * POINTS_PER_TASK);
    TC_NEW(in->scratch, c.distances, vertices);
    for (int64_t t = 0; t < from->count; t++) {
        const int32_t *at = from->triangles[t].at;
        const double size =
            is_curved[t] ? tc_length(tc_triangle_normal(from->points[at[0]], from->points[at[1]],
                                                        from->points[at[2]]))
                         : 0;
        for (int k = 0; k < 3; k++)
            c.areas[at[k]] += size;
    }
    tc_parallel_for(in->arena->ctx, tasks, find_distances, &c);
    for (int64_t i = 0; i < vertices; i++) {
        area += c.areas[i];
        squares += c.areas[i] * c.distances[i] * c.distances[i];
        in->verdict->max_deviation = tc_greatest(in->verdict->max_deviation, c.distances[i]);
        if (c.distances[i] <= max_deviation * in->skin->target->tolerance)
            continue;
        TC_TRY(note(in, (tc_box){from->points[i], from->points[i]}));
        if (from == &in->skin->target->soup)
            TC_PUSH(in->arena, in->verdict->missed, from->points[i]);
    }
    in->verdict->rms_deviation =
        tc_greatest(in->verdict->rms_deviation, area > 0 ? sqrt(squares / area) : 0);
    return TOPOCAD_OK;
}

static topocad_status check_surface(const inspector *in, const topocad_mesh *mesh)
{
    const tc_target *target = in->skin->target;
    tc_soup soup;
    bool *is_crossed = NULL, *is_curved = NULL;
    TC_TRY(tc_soup_build(in->scratch, mesh->vertices.at, mesh->triangles.at, mesh->triangles.count,
                         &soup));
    TC_TRY(tc_mesh_crossings(in->scratch, &soup, &is_crossed));
    TC_NEW_RAW(in->scratch, is_curved, tc_max(soup.count, target->soup.count));
    for (int64_t t = 0; t < soup.count; t++) {
        is_curved[t] = in->brep->faces.at[mesh->faces.at[t]].surface.kind == TC_SURFACE_PATCH;
        if (is_crossed[t] && is_curved[t])
            TC_TRY(note(in, soup.bvh.boxes[t]));
    }
    TC_TRY(compare(in, &soup, mesh->vertices.count, is_curved, &target->soup));
    for (int64_t t = 0; t < target->soup.count; t++)
        is_curved[t] = target->mesh.regions.at[t] == TC_CURVED;
    return compare(in, &target->soup, target->mesh.points.count, is_curved, &soup);
}

static topocad_status check_volume(const inspector *in)
{
    const tc_reals *wanted = &in->skin->target->volumes;
    double *volumes = NULL, lack = 0, total = 0;
    TC_TRY(tc_brep_shell_volumes(in->scratch, in->brep, false, &volumes));
    for (int64_t shell = 0; shell < wanted->count; shell++) {
        total += wanted->at[shell];
        lack += wanted->at[shell] - volumes[shell];
    }
    in->verdict->is_loose |= !(fabs(lack) <= max_volume_error * total);
    return TOPOCAD_OK;
}

topocad_status tc_inspect(tc_arena *arena, const tc_skin *skin, const topocad_brep *brep,
                          tc_verdict *verdict)
{
    TC_SCRATCH(scratch, arena->ctx);
    inspector in = {
        .arena = arena, .scratch = scratch, .skin = skin, .brep = brep, .verdict = verdict};
    topocad_mesh *mesh = NULL;
    *verdict = (tc_verdict){.is_loose = false};
    TC_TRY(tc_progress(arena->ctx, "checking the solid", 0));
    TC_TRY(check_faces(&in));

    const topocad_status status = tc_tessellate_grids(scratch, brep, STEPS_PER_SPAN, &mesh);
    if (status == TOPOCAD_ERROR_GEOMETRY) { /* rims cross, or pass too close for these chords */
        verdict->is_loose = verdict->places.count == 0;
        return TOPOCAD_OK;
    }
    TC_TRY(status);
    TC_TRY(check_surface(&in, mesh));
    verdict->is_loose = verdict->rms_deviation > max_rms * skin->target->tolerance;
    return check_volume(&in);
}
