/* The solids that we fit have whole patches, which become grids. They go first, as they decide how
 * their edges are cut. */
#include "shape/tessellate.h"

typedef TC_LIST(tc_weights) stations;

typedef struct {
    const topocad_brep *brep;
    tc_wireframe *wireframe;
    tc_filling *filling;
    int steps;
} tessellator;

static topocad_status find_stations(tc_arena *arena, const tc_basis *basis, int steps,
                                    stations *found)
{
    steps = basis->degree == 1 ? 1 : steps;
    for (int64_t span = basis->degree; span < basis->count; span++)
        for (int i = 0; tc_span_width(basis, span) > 0 && i < steps; i++)
            TC_PUSH(arena, *found,
                    tc_basis_weights(basis,
                                     basis->knots[span] + tc_span_width(basis, span) * i / steps));
    TC_PUSH(arena, *found, tc_basis_weights(basis, tc_basis_end(basis)));
    return TOPOCAD_OK;
}

/* Vertex number `index` along a coedge, counting its start as 0. */
static int32_t vertex_along(const tessellator *t, tc_coedge use, int64_t index)
{
    const tc_cuts *cuts = &t->wireframe->cuts[use.edge];
    return cuts->at[use.is_reversed ? cuts->count - 1 - index : index].vertex;
}

/* Gives an edge its chords, with new vertices that the caller places. */
static topocad_status reserve_edge(const tessellator *t, int64_t edge, int64_t chords)
{
    tc_cuts *cuts = &t->wireframe->cuts[edge];
    TC_NEW(t->wireframe->arena, cuts->at, chords + 1);
    cuts->count = chords + 1;
    cuts->at[0].vertex = (int32_t)t->brep->edges.at[edge].from;
    cuts->at[chords].vertex = (int32_t)t->brep->edges.at[edge].to;
    for (int64_t k = 1; k < chords; k++)
        TC_TRY(tc_wireframe_add_vertex(t->wireframe, tc_xyz(0, 0, 0), &cuts->at[k].vertex));
    return TOPOCAD_OK;
}

/* Numbers the rim of a patch's grid, and places the vertices that are new. */
static topocad_status cut_sides(const tessellator *t, const tc_face *face, const stations *u,
                                const stations *v, int32_t *grid)
{
    const tc_coedge *uses = t->brep->coedges.at + t->brep->loops.at[face->loops.first].first;
    const int64_t last[] = {u->count - 1, v->count - 1};
    for (int side = 0; side < 4; side++) {
        const bool is_new = t->wireframe->cuts[uses[side].edge].count == 0;
        if (is_new)
            TC_TRY(reserve_edge(t, uses[side].edge, last[side % 2]));
        for (int64_t k = 0; k < last[side % 2]; k++) {
            const int64_t i = (int64_t[]){k, last[0], last[0] - k, 0}[side],
                          j = (int64_t[]){0, k, last[1], last[1] - k}[side];
            const int32_t vertex = grid[j * u->count + i] = vertex_along(t, uses[side], k);
            if (is_new && k > 0)
                t->wireframe->vertices.at[vertex] =
                    tc_patch_blend(&face->surface.patch, &u->at[i], &v->at[j], NULL, NULL);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status add_patch(const tessellator *t, int32_t number)
{
    TC_SCRATCH(scratch, t->wireframe->arena->ctx);
    const tc_face *face = &t->brep->faces.at[number];
    stations u = {0}, v = {0};
    int32_t *grid = NULL;
    TC_TRY(find_stations(scratch, &face->surface.patch.u, t->steps, &u));
    TC_TRY(find_stations(scratch, &face->surface.patch.v, t->steps, &v));
    TC_NEW(scratch, grid, u.count * v.count);
    TC_TRY(cut_sides(t, face, &u, &v, grid));
    for (int64_t j = 1; j < v.count; j++)
        for (int64_t i = 1; i < u.count; i++) {
            int32_t *at = &grid[j * u.count + i];
            if (i + 1 < u.count && j + 1 < v.count)
                TC_TRY(tc_wireframe_add_vertex(
                    t->wireframe,
                    tc_patch_blend(&face->surface.patch, &u.at[i], &v.at[j], NULL, NULL), at));
            const int32_t ring[] = {at[-u.count - 1], at[-u.count], at[0], at[-1],
                                    at[-u.count - 1]};
            const tc_vec *p = t->wireframe->vertices.at;
            const int k = tc_distance(p[ring[1]], p[ring[3]]) < tc_distance(p[ring[0]], p[ring[2]]);
            TC_TRY(
                tc_filling_add(t->filling, number, tc_corners(ring[k], ring[k + 1], ring[k + 2])));
            TC_TRY(
                tc_filling_add(t->filling, number, tc_corners(ring[k], ring[k + 2], ring[k + 3])));
        }
    return TOPOCAD_OK;
}

static topocad_status cut_edge(const tessellator *t, int64_t edge)
{
    TC_SCRATCH(scratch, t->wireframe->arena->ctx);
    const tc_path *path = &t->brep->edges.at[edge].path;
    stations along = {0};
    if (path->kind == TC_PATH_LINE)
        return reserve_edge(t, edge, 1);
    TC_TRY(find_stations(scratch, &path->spline.basis, t->steps, &along));
    TC_TRY(reserve_edge(t, edge, along.count - 1));
    for (int64_t k = 1; k + 1 < along.count; k++)
        t->wireframe->vertices.at[t->wireframe->cuts[edge].at[k].vertex] =
            tc_curve_blend(&path->spline, &along.at[k], NULL);
    return TOPOCAD_OK;
}

topocad_status tc_tessellate_grids(tc_arena *owner, const topocad_brep *brep, int steps,
                                   topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_wireframe wireframe = {.arena = scratch, .brep = brep};
    tc_filling filling = {.wireframe = &wireframe};
    const tessellator t = {brep, &wireframe, &filling, steps};
    TC_COPY_LIST(scratch, wireframe.vertices, brep->vertices);
    TC_NEW(scratch, wireframe.cuts, brep->edges.count);
    for (int32_t face = 0; face < brep->faces.count; face++)
        if (brep->faces.at[face].surface.kind == TC_SURFACE_PATCH)
            TC_TRY(add_patch(&t, face));
    for (int64_t edge = 0; edge < brep->edges.count; edge++)
        if (wireframe.cuts[edge].count == 0)
            TC_TRY(cut_edge(&t, edge));
    for (int32_t face = 0; face < brep->faces.count; face++)
        if (brep->faces.at[face].surface.kind == TC_SURFACE_PLANE)
            TC_TRY(tc_fill_face(&filling, face, 0));
    return tc_filling_to_mesh(owner, &filling, mesh);
}
