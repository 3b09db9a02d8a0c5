/* Each edge is cut once and shared by its faces, so the mesh has no cracks. */
#include "shape/tessellate.h"

#include "core/context.h"

topocad_status tc_filling_to_mesh(tc_arena *owner, const tc_filling *filling, topocad_mesh **mesh)
{
    TC_TRY(tc_mesh_gather(owner, filling->wireframe->brep->unit, &filling->wireframe->vertices,
                          &filling->triangles, mesh));
    TC_COPY_LIST(&(*mesh)->object.arena, (*mesh)->faces, filling->faces);
    (*mesh)->is_sheet =
        filling->wireframe->brep->sheet.count > 0 && filling->wireframe->brep->solids.count == 0;
    return TOPOCAD_OK;
}

static topocad_status note_chords(tc_filling *filling)
{
    const tc_wireframe *w = filling->wireframe;
    for (const tc_cuts *cuts = w->cuts; cuts < w->cuts + w->brep->edges.count; cuts++)
        for (int64_t i = 1; i < cuts->count; i++)
            TC_TRY(tc_map_put(w->arena, &filling->spans,
                              tc_span_key(cuts->at[i - 1].vertex, cuts->at[i].vertex), 0));
    return TOPOCAD_OK;
}

/* Loops that touch, or miss each other by less than the file's accuracy, never come apart. */
static topocad_status fill_loosely(tc_filling *filling, tc_filler *filler, int32_t face,
                                   bool is_last_resort)
{
    static const double slacks[] = {0, 1e-6, -1e-6, 1e-3, 0.03, 0.2};
    topocad_status status = TOPOCAD_ERROR_GEOMETRY;
    for (int i = 0;
         status == TOPOCAD_ERROR_GEOMETRY && i < (is_last_resort ? TC_COUNT_OF(slacks) : 2); i++)
        status = filler(filling, face, slacks[i]);
    return status;
}

/* Marks the edges of faces whose chords cross. Planes go first, as they cannot avoid a side that
 * a curved face has taken. */
static topocad_status fill_faces(tc_filling *filling, tc_filler *filler, bool is_last_resort,
                                 bool *is_coarse, bool *is_complete)
{
    const topocad_brep *brep = filling->wireframe->brep;
    *is_complete = true;
    TC_TRY(note_chords(filling));
    for (int is_curved = 0; is_curved < 2; is_curved++)
        for (int32_t number = 0; number < brep->faces.count; number++) {
            const tc_face *face = &brep->faces.at[number];
            if ((face->surface.kind != TC_SURFACE_PLANE) != is_curved)
                continue;
            const topocad_status status = fill_loosely(filling, filler, number, is_last_resort);
            if (status != TOPOCAD_ERROR_GEOMETRY || is_last_resort) {
                TC_TRY(status);
                continue;
            }
            *is_complete = false;
            for (tc_walk walk = {0}; tc_face_walk(brep, face, &walk);)
                is_coarse[walk.use.edge] |=
                    is_curved || brep->edges.at[walk.use.edge].path.kind != TC_PATH_LINE;
        }
    return TOPOCAD_OK;
}

topocad_status tc_fill_faces(tc_filling *filling, tc_filler *filler)
{
    enum { MAX_HALVINGS = 5 };
    tc_wireframe *wireframe = filling->wireframe;
    const topocad_brep *brep = wireframe->brep;
    for (int64_t face = 0; face < brep->faces.count; face++)
        TC_TRY(tc_wireframe_follow(wireframe, &brep->faces.at[face]));
    for (int halvings = 0;; halvings++) {
        bool *is_coarse = NULL, is_complete = false;
        *filling = (tc_filling){.wireframe = wireframe};
        TC_NEW(wireframe->arena, is_coarse, brep->edges.count);
        TC_TRY(tc_progress(wireframe->arena->ctx, "tessellating", 0));
        TC_TRY(fill_faces(filling, filler, halvings == MAX_HALVINGS, is_coarse, &is_complete));
        if (is_complete)
            return TOPOCAD_OK;
        for (int64_t edge = 0; edge < brep->edges.count; edge++)
            if (is_coarse[edge])
                TC_TRY(tc_wireframe_halve(wireframe, edge));
    }
}

static topocad_status tessellate_trimmed(tc_arena *owner, const topocad_brep *brep,
                                         double tolerance, topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_wireframe wireframe;
    tc_filling filling = {.wireframe = &wireframe};
    /* The middle of a triangle may lie a third deeper than those of its sides. */
    TC_TRY(tc_wireframe_create(scratch, brep, 0.7 * tolerance, TC_PI / 8, &wireframe));
    TC_TRY(tc_fill_faces(&filling, tc_fill_face));
    return tc_filling_to_mesh(owner, &filling, mesh);
}

/* The worst gap between a span of the patches and its chords. */
static double sag_of(const topocad_brep *brep)
{
    double sag = 0;
    TC_EACH (const tc_face, face, brep->faces)
        if (face->surface.kind == TC_SURFACE_PATCH)
            sag = tc_greatest(sag, tc_patch_sag(&face->surface.patch));
    return sag;
}

topocad_status tc_tessellate(tc_arena *owner, const topocad_brep *brep, double tolerance,
                             topocad_mesh **mesh)
{
    enum { MAX_STEPS = 256 };
    if (brep->is_trimmed)
        return tessellate_trimmed(owner, brep, tolerance, mesh);
    int steps = (int)tc_clamp(ceil(sqrt(sag_of(brep) / tolerance)), 2, MAX_STEPS);
    topocad_status status = TOPOCAD_ERROR_GEOMETRY;
    /* Loops that pass close by each other may need finer chords to stay apart. */
    for (; status == TOPOCAD_ERROR_GEOMETRY && steps <= MAX_STEPS; steps *= 2) {
        TC_TRY(tc_progress(owner->ctx, "tessellating", 0));
        status = tc_tessellate_grids(owner, brep, steps, mesh);
    }
    return status;
}

topocad_status topocad_brep_to_mesh(topocad_context *context, const topocad_brep *brep,
                                    double tolerance, topocad_mesh **mesh)
{
    TC_REQUIRE(context, brep && mesh && !(tolerance <= 0));
    TC_SCRATCH(scratch, context);
    topocad_mesh *made = NULL;
    const double size = tc_box_diagonal(tc_brep_box(brep));
    if (brep->faces.count == 0)
        return TC_FAIL(context, ARGUMENT,
                       "the B-rep has only wires, which a mesh cannot hold; write it as STEP");
    if (brep->is_trimmed && tolerance < 1e-7 * size)
        return TC_FAIL(context, LIMIT,
                       "a tolerance of %g is under the limit of 1e-7 times the solid's size, %g",
                       tolerance, size);
    TC_TRY(tc_tessellate(scratch, brep, isnan(tolerance) ? 2e-4 * size : tc_least(tolerance, size),
                         &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}
