/* Removing the details of a B-rep. */
#include "detail/solid.h"

topocad_status tc_edge_points(tc_arena *arena, const tc_wireframe *wireframe, int64_t edge,
                              tc_points *points, double *length)
{
    const tc_cuts *cuts = &wireframe->cuts[edge];
    for (int64_t i = 0; i < cuts->count; i++) {
        TC_PUSH(arena, *points, wireframe->vertices.at[cuts->at[i].vertex]);
        *length +=
            i > 0 ? tc_distance(points->at[points->count - 1], points->at[points->count - 2]) : 0;
    }
    return TOPOCAD_OK;
}

static topocad_status survey(tc_arena *arena, tc_solid_job *job)
{
    const topocad_brep *brep = job->brep;
    topocad_graph *graph = NULL;
    int64_t *arcs = NULL;
    TC_TRY(topocad_brep_to_graph(arena->ctx, brep, &graph));
    TC_TRY(tc_adopt(arena, graph));
    TC_TRY(tc_wireframe_create(arena, brep, INFINITY, TC_PI / 8, &job->wireframe));
    job->part = (tc_part){.arena = arena,
                          .graph = graph,
                          .wireframe = &job->wireframe,
                          .faces = {0, brep->faces.count}};
    TC_NEW(arena, job->part.border_at, brep->vertices.count);
    TC_NEW(arena, job->arcs, brep->edges.count);
    TC_NEW(arena, job->loops, 2 * brep->edges.count);
    TC_NEW(arena, job->is_taken, brep->faces.count);
    TC_NEW_RAW(arena, arcs, graph->arcs.count);
    for (int64_t i = 0; i < graph->arcs.count; i++)
        job->arcs[graph->arcs.at[arcs[i] = i].edge] = &graph->arcs.at[i];
    for (int64_t loop = 0; loop < brep->loops.count; loop++)
        for (int64_t i = brep->loops.at[loop].first; i < tc_range_end(brep->loops.at[loop]); i++)
            job->loops[2 * brep->coedges.at[i].edge + brep->coedges.at[i].is_reversed] = loop;
    for (int64_t face = 0; face < brep->faces.count; face++)
        job->has_forced |= job->details->marks[face] & TC_IS_FORCED;
    TC_TRY(tc_group(arena, job->mesh->faces.at, job->mesh->faces.count, brep->faces.count,
                    &job->triangles));
    TC_TRY(tc_part_survey(&job->part, arcs, graph->arcs.count, NULL));
    TC_TRY(tc_part_assign_roles(&job->part));
    return tc_surgery_begin(arena, brep, &job->surgery);
}

/* Small blends on curved faces, notches across edges, and forced faces that nothing could take. */
static topocad_status report_the_rest(tc_arena *arena, const tc_solid_job *job)
{
    tc_points points = {0};
    for (int64_t face = 0; face < job->brep->faces.count; face++) {
        const unsigned marks = job->details->marks[face];
        double length = 0, area = 0;
        tc_vec middle;
        topocad_detail *facts = NULL;
        points.count = 0;
        if (job->is_taken[face] || !(marks & (TC_IS_FAR | TC_IS_FORCED)))
            continue;
        for (tc_walk walk = {0}; tc_face_walk(job->brep, &job->brep->faces.at[face], &walk);)
            TC_TRY(tc_edge_points(arena, &job->wireframe, walk.use.edge, &points, &length));
        for (int64_t i = job->triangles.firsts[face]; i < job->triangles.firsts[face + 1]; i++)
            area += tc_length(tc_mesh_normal(job->mesh, job->triangles.items[i])) / 2;
        const bool is_tiny = tc_diameter(points.at, points.count, &middle) <= job->details->size;
        if (is_tiny || marks & TC_IS_FORCED ||
            (tc_is_easing(tc_region_of(job, face)) && 2 * area <= job->details->size * length)) {
            TC_TRY(tc_details_add(job->details, &face, 1, middle, &facts));
            facts->outcome =
                marks & TC_IS_PROTECTED ? TOPOCAD_OUTCOME_PROTECTED : TOPOCAD_OUTCOME_CANNOT_CLOSE;
        }
    }
    return TOPOCAD_OK;
}

topocad_status topocad_brep_defeature(topocad_context *context, const topocad_brep *brep,
                                      const topocad_defeature_options *options,
                                      topocad_brep **simpler, topocad_details **details)
{
    TC_REQUIRE(context, brep && simpler);
    TC_TRY(tc_brep_require_solids(context, brep, "detail suppression"));
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    tc_solid_job job = {.brep = brep};
    tc_boundary boundary;
    topocad_mesh *mesh = NULL;
    topocad_brep *made = NULL;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_boundary_of_brep(scratch, brep, &chosen, &mesh, &boundary));
    job.mesh = mesh;
    TC_TRY(tc_details_begin(scratch, &boundary, &chosen, &job.details));
    TC_TRY(survey(scratch, &job));
    TC_TRY(tc_plug_details(&job));
    TC_TRY(tc_sharpen_edges(scratch, &job, &made));
    TC_TRY(report_the_rest(scratch, &job));
    *simpler = tc_retain(made);
    tc_details_give(job.details, details);
    return TOPOCAD_OK;
}
