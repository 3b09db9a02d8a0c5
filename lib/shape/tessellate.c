/* Each edge is cut once and shared by its faces, so the mesh has no cracks. Patches become grids,
 * and go first, as they decide how their edges are cut. */
#include "shape/tessellate.h"

#include "core/containers.h"
#include "core/context.h"
#include "geom/triangulate.h"

typedef TC_LIST(tc_weights) stations;

typedef struct {
    const topocad_brep *brep;
    topocad_mesh *mesh;
    tc_arena *arena;
    int steps;
    tc_range *inner; /* the vertices along each edge; `first` is 0 until it is cut */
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
    const tc_edge *edge = &t->brep->edges.at[use.edge];
    const tc_range inner = t->inner[use.edge];
    if (index == 0)
        return (int32_t)(use.is_reversed ? edge->to : edge->from);
    return (int32_t)(inner.first + (use.is_reversed ? inner.count - index : index - 1));
}

static topocad_status reserve_edge(const tessellator *t, int64_t edge, int64_t count)
{
    tc_points *vertices = &t->mesh->vertices;
    t->inner[edge] = (tc_range){vertices->count, count};
    TC_RESERVE(t->arena, *vertices, vertices->count + count);
    vertices->count += count;
    return TOPOCAD_OK;
}

static topocad_status add_triangle(const tessellator *t, int32_t face, int32_t a, int32_t b,
                                   int32_t c)
{
    TC_TRY(
        tc_check_mesh_size(t->arena->ctx, t->mesh->vertices.count, t->mesh->triangles.count + 1));
    TC_PUSH(t->arena, t->mesh->triangles, tc_corners(a, b, c));
    TC_PUSH(t->arena, t->mesh->faces, face);
    return TOPOCAD_OK;
}

/* Numbers the rim of a patch's grid, and places the vertices that are new. */
static topocad_status cut_sides(const tessellator *t, const tc_face *face, const stations *u,
                                const stations *v, int32_t *grid)
{
    const tc_coedge *uses = t->brep->coedges.at + t->brep->loops.at[face->loops.first].first;
    const int64_t last[] = {u->count - 1, v->count - 1};
    for (int side = 0; side < 4; side++) {
        const bool is_new = t->inner[uses[side].edge].first == 0;
        if (is_new)
            TC_TRY(reserve_edge(t, uses[side].edge, last[side % 2] - 1));
        for (int64_t k = 0; k < last[side % 2]; k++) {
            const int64_t i = (int64_t[]){k, last[0], last[0] - k, 0}[side],
                          j = (int64_t[]){0, k, last[1], last[1] - k}[side];
            const int32_t vertex = grid[j * u->count + i] = vertex_along(t, uses[side], k);
            if (is_new && k > 0)
                t->mesh->vertices.at[vertex] =
                    tc_patch_blend(&face->surface.patch, &u->at[i], &v->at[j], NULL, NULL);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status add_patch(const tessellator *t, int32_t number)
{
    TC_SCRATCH(scratch, t->arena->ctx);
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
            if (i + 1 < u.count && j + 1 < v.count) {
                *at = (int32_t)t->mesh->vertices.count;
                TC_PUSH(t->arena, t->mesh->vertices,
                        tc_patch_blend(&face->surface.patch, &u.at[i], &v.at[j], NULL, NULL));
            }
            const int32_t ring[] = {at[-u.count - 1], at[-u.count], at[0], at[-1],
                                    at[-u.count - 1]};
            const tc_vec *p = t->mesh->vertices.at;
            const int k = tc_distance(p[ring[1]], p[ring[3]]) < tc_distance(p[ring[0]], p[ring[2]]);
            TC_TRY(add_triangle(t, number, ring[k], ring[k + 1], ring[k + 2]));
            TC_TRY(add_triangle(t, number, ring[k], ring[k + 2], ring[k + 3]));
        }
    return TOPOCAD_OK;
}

static topocad_status cut_edge(const tessellator *t, int64_t edge)
{
    TC_SCRATCH(scratch, t->arena->ctx);
    const tc_curve *curve = &t->brep->edges.at[edge].curve;
    stations along = {0};
    TC_TRY(find_stations(scratch, &curve->basis, t->steps, &along));
    TC_TRY(reserve_edge(t, edge, along.count - 2));
    for (int64_t k = 1; k + 1 < along.count; k++)
        t->mesh->vertices.at[t->inner[edge].first + k - 1] =
            tc_curve_blend(curve, &along.at[k], NULL);
    return TOPOCAD_OK;
}

static topocad_status add_plane(const tessellator *t, int32_t number)
{
    TC_SCRATCH(scratch, t->arena->ctx);
    const topocad_brep *brep = t->brep;
    const tc_face *face = &brep->faces.at[number];
    const int axis = tc_dominant_axis(face->surface.plane.normal),
              is_flipped = face->surface.plane.normal.at[axis] < 0;
    TC_LIST(int32_t) vertices = {0};
    tc_points flat = {0};
    tc_links links = {0};
    tc_triangles filling = {0};
    for (const tc_range *loop = brep->loops.at + face->loops.first;
         loop < brep->loops.at + tc_range_end(face->loops); loop++) {
        const int32_t start = (int32_t)flat.count;
        for (const tc_coedge *use = brep->coedges.at + loop->first;
             use < brep->coedges.at + tc_range_end(*loop); use++)
            for (int64_t k = 0; k <= t->inner[use->edge].count; k++) {
                TC_PUSH(scratch, vertices, vertex_along(t, *use, k));
                TC_PUSH(scratch, flat,
                        tc_project(t->mesh->vertices.at[vertex_along(t, *use, k)], axis));
            }
        for (int32_t i = start; i < flat.count; i++)
            TC_PUSH(scratch, links, (tc_link){i, i + 1 < flat.count ? i + 1 : start});
    }
    if (vertices.count == 0)
        return TOPOCAD_OK;
    TC_TRY(tc_triangulate(scratch, flat.at, flat.count, links.at, links.count, &filling));
    for (const tc_triangle *f = filling.at; f < filling.at + filling.count; f++)
        TC_TRY(add_triangle(t, number, vertices.at[f->at[0]], vertices.at[f->at[1 + is_flipped]],
                            vertices.at[f->at[2 - is_flipped]]));
    return TOPOCAD_OK;
}

topocad_status tc_tessellate(tc_arena *owner, const topocad_brep *brep, int steps,
                             topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    tessellator t = {.brep = brep, .steps = steps};
    TC_TRY(tc_mesh_create(owner, brep->unit, 0, 0, &t.mesh));
    t.arena = &t.mesh->object.arena;
    TC_COPY_LIST(t.arena, t.mesh->vertices, brep->vertices);
    TC_NEW(scratch, t.inner, brep->edges.count);
    for (int32_t face = 0; face < brep->faces.count; face++)
        if (brep->faces.at[face].surface.kind == TC_SURFACE_PATCH)
            TC_TRY(add_patch(&t, face));
    for (int64_t edge = 0; edge < brep->edges.count; edge++)
        if (t.inner[edge].first == 0)
            TC_TRY(cut_edge(&t, edge));
    for (int32_t face = 0; face < brep->faces.count; face++)
        if (brep->faces.at[face].surface.kind == TC_SURFACE_PLANE)
            TC_TRY(add_plane(&t, face));
    *mesh = t.mesh;
    return TOPOCAD_OK;
}

/* The worst gap between a span of the patches and its chords. */
static double sag_of(const topocad_brep *brep)
{
    double sag = 0;
    for (const tc_face *face = brep->faces.at; face < brep->faces.at + brep->faces.count; face++)
        if (face->surface.kind == TC_SURFACE_PATCH)
            sag = tc_greatest(sag, tc_patch_sag(&face->surface.patch));
    return sag;
}

topocad_status topocad_brep_to_mesh(topocad_context *context, const topocad_brep *brep,
                                    double tolerance, topocad_mesh **mesh)
{
    enum { MAX_STEPS = 256 };
    TC_REQUIRE(context, brep && mesh && !(tolerance <= 0));
    TC_SCRATCH(scratch, context);
    topocad_mesh *made = NULL;
    tolerance = isnan(tolerance) ? 2e-4 * tc_box_diagonal(tc_brep_box(brep)) : tolerance;
    int steps = (int)tc_clamp(ceil(sqrt(sag_of(brep) / tolerance)), 2, MAX_STEPS);
    topocad_status status = TOPOCAD_ERROR_GEOMETRY;
    /* Loops that pass close by each other may need finer chords to stay apart. */
    for (; status == TOPOCAD_ERROR_GEOMETRY && steps <= MAX_STEPS; steps *= 2) {
        TC_TRY(tc_progress(context, "tessellating", 0));
        status = tc_tessellate(scratch, brep, steps, &made);
    }
    TC_TRY(status);
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}
