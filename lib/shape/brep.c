#include "shape/brep.h"

#include "core/abi.h"
#include "core/context.h"

topocad_status tc_brep_add_solid(topocad_brep *brep)
{
    TC_PUSH(&brep->object.arena, brep->solids, (tc_range){brep->shells.count, 0});
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_shell(topocad_brep *brep)
{
    TC_PUSH(&brep->object.arena, brep->shells, (tc_range){brep->faces.count, 0});
    brep->solids.at[brep->solids.count - 1].count++;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_face(topocad_brep *brep, tc_surface surface)
{
    TC_PUSH(&brep->object.arena, brep->faces, (tc_face){surface, {brep->loops.count, 0}});
    brep->shells.at[brep->shells.count - 1].count++;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_loop(topocad_brep *brep, const tc_coedge *coedges, int64_t count)
{
    TC_PUSH(&brep->object.arena, brep->loops, (tc_range){brep->coedges.count, count});
    for (int64_t i = 0; i < count; i++)
        TC_PUSH(&brep->object.arena, brep->coedges, coedges[i]);
    brep->faces.at[brep->faces.count - 1].loops.count++;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_vertex(topocad_brep *brep, tc_vec point)
{
    TC_PUSH(&brep->object.arena, brep->vertices, point);
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_edge(topocad_brep *brep, int64_t from, int64_t to, tc_curve curve)
{
    TC_PUSH(&brep->object.arena, brep->edges, (tc_edge){from, to, curve});
    return TOPOCAD_OK;
}

tc_vec tc_loop_area(const topocad_brep *brep, tc_range loop, tc_vec centre)
{
    tc_vec area = {{0}};
    for (const tc_coedge *use = brep->coedges.at + loop.first;
         use < brep->coedges.at + tc_range_end(loop); use++)
        area = tc_add_scaled(area, tc_curve_area(&brep->edges.at[use->edge].curve, centre),
                             use->is_reversed ? -1 : 1);
    return area;
}

/* The volume of the cone from `apex` to the face. */
static double face_volume(const topocad_brep *brep, const tc_face *face, tc_vec apex)
{
    if (face->surface.kind == TC_SURFACE_PATCH)
        return tc_patch_volume(&face->surface.patch, apex);
    tc_vec origin = face->surface.plane.origin, area = {{0}};
    for (int64_t loop = face->loops.first; loop < tc_range_end(face->loops); loop++)
        area = tc_add(area, tc_loop_area(brep, brep->loops.at[loop], origin));
    return tc_dot(tc_sub(origin, apex), area) / 3;
}

typedef struct {
    const topocad_brep *brep;
    double *cones; /* of each face */
} volume_job;

static void measure_face(void *data, int64_t face, int worker)
{
    (void)worker;
    const volume_job *job = data;
    job->cones[face] =
        face_volume(job->brep, &job->brep->faces.at[face], job->brep->vertices.at[0]);
}

topocad_status tc_brep_shell_volumes(tc_arena *arena, const topocad_brep *brep, double **volumes)
{
    TC_SCRATCH(scratch, arena->ctx);
    volume_job job = {.brep = brep};
    TC_NEW_RAW(scratch, job.cones, brep->faces.count);
    TC_NEW(arena, *volumes, brep->shells.count);
    tc_parallel_for(arena->ctx, brep->faces.count, measure_face, &job);
    for (int64_t shell = 0; shell < brep->shells.count; shell++)
        for (int64_t face = brep->shells.at[shell].first;
             face < tc_range_end(brep->shells.at[shell]); face++)
            (*volumes)[shell] += job.cones[face];
    return TOPOCAD_OK;
}

double tc_brep_volume(const topocad_brep *brep)
{
    double volume = 0;
    for (int64_t face = 0; face < brep->faces.count; face++)
        volume += face_volume(brep, &brep->faces.at[face], brep->vertices.at[0]);
    return volume;
}

tc_box tc_brep_box(const topocad_brep *brep)
{
    tc_box box = tc_box_of(brep->vertices.at, brep->vertices.count);
    for (const tc_edge *edge = brep->edges.at; edge < brep->edges.at + brep->edges.count; edge++)
        box = tc_box_union(box, tc_box_of(edge->curve.points, edge->curve.basis.count));
    for (const tc_face *face = brep->faces.at; face < brep->faces.at + brep->faces.count; face++) {
        const tc_patch *patch = &face->surface.patch;
        if (face->surface.kind == TC_SURFACE_PATCH)
            box = tc_box_union(box, tc_box_of(patch->points, patch->u.count * patch->v.count));
    }
    return box;
}

double tc_brep_resolution(const topocad_brep *brep)
{
    return pow(10, floor(log10(tc_box_diagonal(tc_brep_box(brep)))) - 8);
}

topocad_status topocad_brep_get_info(topocad_context *context, const topocad_brep *brep,
                                     topocad_brep_info *info)
{
    TC_REQUIRE(context, brep && info);
    topocad_brep_info found = {.bodies = brep->solids.count,
                               .cavities = brep->shells.count - brep->solids.count,
                               .faces = brep->faces.count,
                               .edges = brep->edges.count,
                               .vertices = brep->vertices.count,
                               .volume = tc_brep_volume(brep),
                               .max_deviation = brep->max_deviation,
                               .rms_deviation = brep->rms_deviation,
                               .max_seam_angle = brep->seam_angle * 180 / TC_PI,
                               .is_faceted = brep->is_faceted,
                               .unit = brep->unit};
    for (int64_t face = 0; face < brep->faces.count; face++)
        found.planar_faces += brep->faces.at[face].surface.kind == TC_SURFACE_PLANE;
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

void topocad_brep_free(topocad_brep *brep) { tc_release(brep); }
