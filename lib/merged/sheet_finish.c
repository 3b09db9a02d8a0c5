/* From labelled edges to a checked B-rep. Every operation ends here, so none of them has to foresee
 * all that can go wrong. */
#include "core/context.h"
#include "merged/sheet.h"
#include "shape/tessellate.h"

static tc_vec parameters_of(const tc_sheet_face *face, tc_vec point, const tc_vec *last)
{
    const tc_surface *surface = &face->face.surface;
    return tc_surface_locate(surface, point,
                             surface->kind == TC_SURFACE_PATCH ? last : &face->middle);
}

/* Chords may leave gaps along a pole, which neither areas nor winding numbers notice. */
static topocad_status add_chords(tc_arena *arena, const tc_work *w, int64_t number, int side,
                                 double chord, tc_chords *chords)
{
    const tc_sheet_edge *edge = &w->edges.at[number];
    const tc_sheet_face *face = &w->faces.at[edge->faces[side]];
    const bool is_backwards = side != face->face.is_reversed;
    tc_pole poles[TC_MAX_POLES];
    const int pole_count = tc_surface_poles(&face->face.surface, poles);
    tc_reals cuts = {0};
    TC_TRY(tc_path_cut(arena, &edge->path, chord, TC_PI / 8, &cuts));
    tc_vec point = w->vertices.at[edge->ends[0]], uv = parameters_of(face, point, NULL);
    for (int64_t i = 1; i < cuts.count; i++) {
        const tc_vec next = i + 1 < cuts.count ? tc_path_at(&edge->path, cuts.at[i], NULL)
                                               : w->vertices.at[edge->ends[1]];
        if (face->face.surface.kind == TC_SURFACE_PATCH) /* where each point needs a search */
            TC_TRY(tc_progress(arena->ctx, "tracing faces", (double)i / (double)cuts.count));
        tc_vec from = uv, to = uv = parameters_of(face, next, &from);
        for (const tc_pole *pole = poles; pole < poles + pole_count; pole++) {
            from.x =
                pole->axis && tc_distance(point, pole->point) <= tc_work_reach(w) ? to.x : from.x;
            to.x = pole->axis && tc_distance(next, pole->point) <= tc_work_reach(w) ? from.x : to.x;
        }
        TC_PUSH(arena, *chords,
                is_backwards ? (tc_chord){to, from, next} : (tc_chord){from, to, point});
        point = next;
    }
    return TOPOCAD_OK;
}

topocad_status tc_work_outline(tc_arena *arena, const tc_work *w, int64_t face, double chord,
                               tc_chords *chords)
{
    for (int64_t i = 0; i < 2 * w->edges.count; i++)
        if (w->edges.at[i / 2].faces[i % 2] == face)
            TC_TRY(add_chords(arena, w, i / 2, (int)(i % 2), chord, chords));
    return TOPOCAD_OK;
}

bool tc_chords_enclose(const tc_chord *chords, int64_t count, tc_vec uv)
{
    int winding = 0;
    uv.y += 1.2345e-9 *
            (1 + fabs(uv.y)); /* off the level of any vertex, where chords may not quite meet */
    for (int64_t i = 0; i < count; i++)
        winding += tc_winding_step(chords[i].from, chords[i].to, uv);
    return winding != 0;
}

typedef struct {
    tc_range uses, chords;
    double area;
    int64_t outer; /* the loop round it, or itself */
} ring;

typedef struct {
    tc_arena *scratch;
    tc_work *w;
    topocad_brep *brep;
    bool is_solid;
    TC_LIST(tc_coedge) uses; /* of the face in hand, loop by loop once they are chained */
    TC_LIST(ring) rings;
    tc_chords chords;
} builder;

static topocad_status measure_ring(builder *b, tc_range uses)
{
    ring r = {uses, {b->chords.count, 0}, 0, b->rings.count};
    for (const tc_coedge *use = b->uses.at + uses.first; use < b->uses.at + tc_range_end(uses);
         use++)
        TC_TRY(add_chords(b->scratch, b->w, use->edge, use->is_reversed, 1e-4 * b->w->size,
                          &b->chords));
    r.chords.count = b->chords.count - r.chords.first;
    for (const tc_chord *c = b->chords.at + r.chords.first; c < TC_END(b->chords); c++)
        r.area += (c->from.x + c->to.x) / 2 * (c->to.y - c->from.y);
    TC_PUSH(b->scratch, b->rings, r);
    return TOPOCAD_OK;
}

static topocad_status chain_rings(builder *b)
{
    tc_coedge *uses = b->uses.at;
    for (int64_t first = 0, i = 0; i < b->uses.count; i++) {
        const int64_t end = tc_coedge_end(b->brep, uses[i]);
        const bool is_closed = end == tc_coedge_start(b->brep, uses[first]);
        int64_t next = 0, ways = is_closed;
        for (int64_t k = i + 1; k < b->uses.count; k++)
            if (tc_coedge_start(b->brep, uses[k]) == end)
                next = k, ways++;
        if (ways != 1)
            return tc_work_refuse(
                b->w, ways ? "a face would touch itself" : "the faces would not close up",
                b->w->vertices.at[end]);
        if (is_closed) {
            TC_TRY(measure_ring(b, (tc_range){first, i + 1 - first}));
            first = i + 1;
        } else {
            const tc_coedge found = uses[next];
            uses[next] = uses[i + 1];
            uses[i + 1] = found;
        }
    }
    return TOPOCAD_OK;
}

/* Directly round a hole there must be an outline, and round an outline a hole or nothing. */
static topocad_status nest_rings(const builder *b)
{
    ring *rings = b->rings.at;
    for (int64_t i = 0; i < b->rings.count; i++) {
        const tc_chord *own = &b->chords.at[rings[i].chords.first];
        int64_t around = -1;
        for (int64_t k = 0; k < b->rings.count; k++)
            if (fabs(rings[k].area) > fabs(rings[i].area) &&
                (around < 0 || fabs(rings[k].area) < fabs(rings[around].area)) &&
                tc_chords_enclose(b->chords.at + rings[k].chords.first, rings[k].chords.count,
                                  own->to))
                around = k;
        if ((rings[i].area > 0) == (around >= 0 && rings[around].area > 0))
            return tc_work_refuse(b->w, "a face would be overrun", own->point);
        rings[i].outer = rings[i].area > 0 ? i : around;
    }
    return TOPOCAD_OK;
}

static topocad_status add_piece(const builder *b, const tc_face *face, int64_t outer)
{
    TC_TRY((b->is_solid ? tc_brep_add_face : tc_brep_add_sheet_face)(b->brep, face->surface));
    tc_brep_latest_face(b->brep)->is_reversed = face->is_reversed;
    for (int is_hole = 0; is_hole < 2; is_hole++)
        TC_EACH (const ring, r, b->rings)
            if (r->outer == outer && (r - b->rings.at != outer) == is_hole)
                TC_TRY(tc_brep_add_loop(b->brep, b->uses.at + r->uses.first, r->uses.count));
    return TOPOCAD_OK;
}

/* Appends the face to `pieces` once for each piece. */
static topocad_status add_face(builder *b, int64_t face, tc_work *pieces)
{
    b->uses.count = b->rings.count = b->chords.count = 0;
    for (int64_t i = 0; i < 2 * b->w->edges.count; i++)
        if (b->w->edges.at[i / 2].faces[i % 2] == face)
            TC_PUSH(b->scratch, b->uses, (tc_coedge){i / 2, i % 2});
    TC_TRY(chain_rings(b));
    TC_TRY(nest_rings(b));
    for (int64_t outer = 0; outer < b->rings.count; outer++)
        if (b->rings.at[outer].outer == outer) {
            TC_TRY(add_piece(b, tc_work_face(b->w, face), outer));
            TC_PUSH(b->w->arena, pieces->faces, b->w->faces.at[face]);
        }
    return TOPOCAD_OK;
}

/* Gives each face the least one that it is connected to. */
static topocad_status find_parts(tc_arena *scratch, const tc_work *w, int32_t **parts)
{
    TC_TRY(tc_sets_create(scratch, w->faces.count, parts));
    TC_EACH (const tc_sheet_edge, edge, w->edges)
        if (!tc_edge_is_free(edge))
            tc_sets_join(*parts, (int32_t)edge->faces[0], (int32_t)edge->faces[1]);
    tc_sets_flatten(*parts, w->faces.count);
    return TOPOCAD_OK;
}

static topocad_status build(builder *b)
{
    tc_work *w = b->w, pieces = {0};
    topocad_brep *brep = b->brep;
    int32_t *parts = NULL;
    TC_TRY(find_parts(b->scratch, w, &parts));
    TC_COPY_LIST(&brep->object.arena, brep->vertices, w->vertices);
    TC_EACH (const tc_sheet_edge, edge, w->edges)
        TC_PUSH(&brep->object.arena, brep->edges,
                (tc_edge){edge->ends[0], edge->ends[1], edge->path});
    if (b->is_solid)
        TC_TRY(tc_brep_add_solid(brep));
    for (int64_t face = 0; face < w->faces.count; face++) {
        if (b->is_solid && parts[face] == face)
            TC_TRY(tc_brep_add_shell(brep));
        TC_TRY(add_face(b, face, &pieces));
    }
    w->faces = pieces.faces;
    for (int64_t face = 0; face < brep->faces.count; face++)
        for (tc_walk walk = {0}; tc_face_walk(brep, &brep->faces.at[face], &walk);)
            w->edges.at[walk.use.edge].faces[walk.use.is_reversed] = face;
    return TOPOCAD_OK;
}

static topocad_status check_edge(const tc_work *w, const tc_sheet_edge *edge)
{
    enum { SAMPLES = 6 };
    for (int side = 0; side < 2; side++) {
        const tc_face *face = tc_work_face(w, edge->faces[side]);
        tc_vec uv = {{0}};
        if (!(tc_distance(tc_edge_at(edge, side, NULL), w->vertices.at[edge->ends[side]]) <=
              tc_work_reach(w)))
            return tc_work_refuse(w, "the edges would not meet", w->vertices.at[edge->ends[side]]);
        for (int i = 0; face && i <= SAMPLES; i++) {
            const tc_vec point = tc_edge_at(edge, (double)i / SAMPLES, NULL);
            uv = tc_surface_locate(&face->surface, point, i > 0 ? &uv : NULL);
            if (!(tc_distance(point, tc_surface_at(&face->surface, uv).point) <= tc_work_reach(w)))
                return tc_work_refuse(w, "an edge would leave its face", point);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status check_one_piece(tc_arena *scratch, const tc_work *w)
{
    int32_t *parts = NULL;
    uint8_t *free_edges = NULL;
    TC_TRY(find_parts(scratch, w, &parts));
    TC_NEW(scratch, free_edges, w->vertices.count);
    TC_EACH (const tc_sheet_edge, edge, w->edges) {
        if (parts[edge->faces[0]] != 0)
            return tc_work_refuse(w, "the sheet would have a piece that no edge joins to the rest,",
                                  tc_edge_at(edge, 0.5, NULL));
        if (tc_edge_is_free(edge) && free_edges[edge->ends[0]]++)
            return tc_work_refuse(w, "the sheet would touch itself at a point",
                                  w->vertices.at[edge->ends[0]]);
    }
    return TOPOCAD_OK;
}

static topocad_status fill_strictly(tc_filling *filling, int32_t number, double slack)
{
    (void)slack;
    const topocad_brep *brep = filling->wireframe->brep;
    const topocad_status status = tc_fill_face(filling, number, 0);
    return status != TOPOCAD_ERROR_GEOMETRY
               ? status
               : tc_refuse_at(filling->wireframe->arena->ctx, "the edges of a face would cross",
                              tc_face_point(brep, &brep->faces.at[number]));
}

/* Facets are shrunk a trifle, so that rounding where they meet does not count. */
static topocad_status check_crossings(const tc_work *w, const topocad_mesh *mesh)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    tc_points points = {0};
    tc_triangles triangles = {0};
    tc_soup soup;
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        const tc_vec p[] = {tc_mesh_corner(mesh, t, 0), tc_mesh_corner(mesh, t, 1),
                            tc_mesh_corner(mesh, t, 2)},
                     centre = tc_lerp(p[0], tc_lerp(p[1], p[2], 0.5), 2.0 / 3);
        if (tc_length(tc_mesh_normal(mesh, t)) <
            tc_work_reach(w) * tc_box_diagonal(tc_box_of(p, 3)))
            continue;
        TC_PUSH(scratch, triangles, tc_corners(points.count, points.count + 1, points.count + 2));
        for (int k = 0; k < 3; k++)
            TC_PUSH(scratch, points, tc_lerp(p[k], centre, 1e-4));
    }
    TC_TRY(tc_soup_build(scratch, points.at, triangles.at, triangles.count, &soup));
    for (int32_t t = 0; t < triangles.count; t++) {
        const int32_t other = tc_mesh_crosser(&soup, t);
        if (other < 0)
            continue;
        tc_vec place = tc_box_centre(soup.bvh.boxes[t]);
        for (int round = 0; round < 40; round++)
            place = tc_soup_point(&soup, round % 2 ? t : other, place);
        return tc_work_refuse(w, "faces would cross", place);
    }
    return TOPOCAD_OK;
}

static topocad_status facet(const tc_work *w, const topocad_brep *brep, double chord,
                            topocad_mesh **facets)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    tc_wireframe wireframe;
    tc_filling filling = {.wireframe = &wireframe};
    TC_TRY(tc_wireframe_create(scratch, brep, chord, TC_PI / 8, &wireframe));
    TC_TRY(tc_fill_faces(&filling, fill_strictly));
    return tc_filling_to_mesh(w->arena, &filling, facets);
}

topocad_status tc_work_finish(tc_work *w, double thickness, topocad_brep *brep,
                              topocad_mesh **facets)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    builder b = {.scratch = scratch, .w = w, .brep = brep, .is_solid = thickness > 0};
    const double chord = tc_least(1e-3 * w->size, b.is_solid ? thickness / 8 : INFINITY);
    brep->is_trimmed = true;
    if (w->faces.count == 0)
        return TC_FAIL(scratch->ctx, GEOMETRY, "nothing of the sheet would be left");
    for (int64_t i = 0; i < w->edges.count; i++)
        TC_TRY(check_edge(w, &w->edges.at[i]));
    TC_TRY(build(&b));
    if (!b.is_solid)
        TC_TRY(check_one_piece(scratch, w));
    TC_TRY(facet(w, brep, chord, facets));
    const topocad_status status = check_crossings(w, *facets);
    if (status != TOPOCAD_ERROR_GEOMETRY)
        return status;
    /* Coarse facets may cross where the faces only come close. */
    TC_TRY(facet(w, brep, chord / 10, facets));
    return check_crossings(w, *facets);
}
