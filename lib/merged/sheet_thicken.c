/* Sheet to solid. Each skin is the sheet with every face offset, and its edges and vertices where
 * the offsets meet. Ruled rims join the skins along the free edges. */
#include "core/text.h"
#include "merged/sheet.h"

enum { MAX_FACES_AT_VERTEX = 32 };

static const char too_thick[] = "the offset would cross itself";

typedef struct {
    const tc_work *sheet;
    double distance;
    tc_work w;      /* numbered as the sheet is */
    tc_seam *seams; /* of each edge */
    tc_rail *rails;
} skin;

/* Where a crease runs out, the vertex slides along it to suit the two rims as well as it can. */
static topocad_status offset_vertex(const skin *s, int64_t vertex)
{
    const tc_vec old = s->sheet->vertices.at[vertex];
    tc_contact contacts[MAX_FACES_AT_VERTEX];
    tc_vec crease = {{0}}, rims[2];
    int count = 0, rim_count = 0;
    for (int64_t i = 0; i < 2 * s->sheet->edges.count; i++) {
        const tc_sheet_edge *edge = &s->sheet->edges.at[i / 2];
        if (edge->ends[i % 2] != vertex)
            continue;
        const tc_contact *hints = s->seams[i / 2].hints[i % 2 ? TC_SEAM_HINTS - 1 : 0];
        if (edge->faces[i % 2] >= 0 && count < MAX_FACES_AT_VERTEX)
            contacts[count++] = hints[i % 2];
        if (tc_edge_is_free(edge) && rim_count < 2)
            rims[rim_count++] = tc_cross(tc_edge_leaving(edge, vertex), hints->normal);
        else if (s->seams[i / 2].count == 2)
            crease = tc_edge_leaving(edge, vertex);
    }
    for (int i = 0; i < count; i++) { /* past a centre of curvature, the normal turns round */
        tc_contact probe = contacts[i];
        tc_contact_move(&probe, tc_add_scaled(old, probe.normal, s->distance));
        if (tc_dot(probe.normal, contacts[i].normal) < 0)
            return tc_work_refuse(&s->w, too_thick, old);
    }
    /* On the axis of a cylinder there is no normal to steer by, so a smooth vertex takes no steps.
     */
    tc_vec point = tc_add_scaled(old, contacts->normal, s->distance);
    double miss = 0, pull = 0, weight = 0;
    if (tc_length(crease) > 0) {
        point = old;
        miss = tc_meet(contacts, count, TC_SMOOTH, &point);
    }
    for (int i = 0; i < rim_count; i++) {
        pull += tc_dot(rims[i], crease) * tc_dot(rims[i], tc_sub(old, point));
        weight += tc_dot(rims[i], crease) * tc_dot(rims[i], crease);
    }
    if (weight > 0.01) {
        point = tc_add_scaled(point, crease, pull / weight);
        miss = tc_meet(contacts, count, TC_SMOOTH, &point);
    }
    s->w.vertices.at[vertex] = point;
    return miss <= tc_work_reach(s->sheet)
               ? TOPOCAD_OK
               : tc_work_refuse(&s->w, "the offset faces would not meet in one point", old);
}

static topocad_status offset_edge(const skin *s, int64_t number)
{
    tc_sheet_edge *edge = &s->w.edges.at[number];
    const tc_seam *seam = &s->seams[number];
    tc_rail *rail = &s->rails[number];
    tc_vec place;
    if (!tc_rail_span(rail, s->w.vertices.at[edge->ends[0]], s->w.vertices.at[edge->ends[1]],
                      &seam->path, &place) ||
        tc_distance(s->w.vertices.at[edge->ends[0]], s->w.vertices.at[edge->ends[1]]) <=
            tc_work_reach(&s->w))
        return tc_work_refuse(&s->w, too_thick, place);
    /* Beside a crease that meets it at a slant, a rim has to twist. */
    const int worse = tc_length(rail->misses[1]) > tc_length(rail->misses[0]);
    if (tc_length(rail->misses[worse]) > 3 * fabs(s->distance))
        return tc_work_refuse(&s->w, "a crease would twist the rim too far",
                              s->sheet->vertices.at[edge->ends[worse]]);
    if (seam->count == 1 && tc_length(rail->misses[worse]) > tc_work_tolerance(&s->w))
        rail->on = seam->hints[TC_SEAM_HINTS / 2][0];
    return tc_rail_fit(s->w.arena, rail, tc_work_tolerance(&s->w), &edge->path);
}

typedef struct {
    const tc_surface *surface;
    double distance;
    tc_box range;
} patch_offset;

static void offset_rung(const void *data, double share, tc_vec *points)
{
    const patch_offset *o = data;
    const bool is_round = o->surface->patch.v.degree > 1;
    for (int i = 0; i < 2 + is_round; i++) {
        const tc_vec uv = tc_xyz(
                         tc_lerp(o->range.low, o->range.high, share).x,
                         is_round ? (i < 2 ? i : 0.5) : (i ? o->range.high : o->range.low).y, 0),
                     inside = tc_xyz(tc_clamp(uv.x, 0, 1), tc_clamp(uv.y, 0, 1), 0);
        const tc_jet jet = tc_surface_at(o->surface, inside);
        points[i] = tc_add_scaled(jet.point, tc_surface_normal(o->surface, inside), o->distance);
        for (int axis = 0; axis < 2; axis++)
            points[i] = tc_add_scaled(points[i], jet.slope[axis], uv.at[axis] - inside.at[axis]);
    }
}

/* A patch grows where it has to reach its offset edges. */
static topocad_status offset_patch(const skin *s, int64_t number, double distance,
                                   tc_surface *surface)
{
    enum { SAMPLES = 16 };
    const tc_face *face = tc_work_face(s->sheet, number);
    patch_offset o = {&face->surface, distance, {{{0, 0, 0}}, {{1, 1, 0}}}};
    for (int64_t i = 0; i < 2 * s->w.edges.count; i++) {
        const tc_sheet_edge *edge = &s->w.edges.at[i / 2];
        for (int k = 0; edge->faces[i % 2] == number && k <= SAMPLES; k++) {
            tc_contact contact = s->seams[i / 2].hints[k * (TC_SEAM_HINTS - 1) / SAMPLES][i % 2];
            tc_contact_move(&contact, tc_edge_at(edge, (double)k / SAMPLES, NULL));
            for (int axis = 0; axis < 2; axis++) {
                const double beyond = contact.uv.at[axis] - tc_clamp(contact.uv.at[axis], 0, 1);
                if (fabs(beyond) > 1e-7)
                    contact.uv.at[axis] += beyond;
                else
                    contact.uv.at[axis] = 0.5;
            }
            o.range = tc_box_union(o.range, tc_box_of(&contact.uv, 1));
        }
    }
    return tc_rungs_fit(s->w.arena, &(tc_rungs){offset_rung, &o, face->surface.patch.v.degree + 1},
                        tc_work_tolerance(&s->w), surface);
}

static topocad_status offset_face(const skin *s, int64_t number)
{
    tc_sheet_face *own = &s->w.faces.at[number];
    tc_surface *surface = &own->face.surface;
    const double distance = own->face.is_reversed ? -s->distance : s->distance;
    if (surface->kind == TC_SURFACE_PATCH)
        return offset_patch(s, number, distance, surface);
    if (surface->kind == TC_SURFACE_PLANE)
        surface->frame.origin = tc_add_scaled(surface->frame.origin, surface->frame.z, distance);
    else if (surface->kind == TC_SURFACE_CONE)
        surface->radius += distance * hypot(1, surface->slope);
    else if (surface->tube + distance > 0)
        *surface = tc_surface_torus(surface->frame, surface->radius, surface->tube + distance);
    else
        return tc_work_refuse(&s->w, too_thick, tc_surface_at(surface, own->middle).point);
    return TOPOCAD_OK;
}

static topocad_status make_skin(tc_arena *arena, tc_arena *scratch, const tc_work *sheet,
                                double distance, skin *s)
{
    *s = (skin){.sheet = sheet, .distance = distance};
    TC_TRY(tc_work_copy(arena, sheet, &s->w));
    TC_NEW(scratch, s->seams, sheet->edges.count);
    TC_NEW(scratch, s->rails, sheet->edges.count);
    for (int64_t i = 0; i < sheet->edges.count; i++) {
        const tc_sheet_edge *edge = &sheet->edges.at[i];
        s->rails[i] = (tc_rail){.at = tc_seam_point,
                                .data = &s->seams[i],
                                .from = edge->path.from,
                                .to = edge->path.to};
        tc_seam_begin(&s->seams[i], &edge->path, tc_work_face(sheet, edge->faces[0]),
                      tc_work_face(sheet, edge->faces[1]), distance);
    }
    if (distance == 0)
        return TOPOCAD_OK;
    for (int64_t i = 0; i < sheet->vertices.count; i++)
        TC_TRY(offset_vertex(s, i));
    for (int64_t i = 0; i < sheet->edges.count; i++)
        TC_TRY(offset_edge(s, i));
    for (int64_t i = 0; i < sheet->faces.count; i++)
        TC_TRY(offset_face(s, i));
    return TOPOCAD_OK;
}

/* Appends a skin. The one at the back is turned over. */
static topocad_status add_skin(tc_work *solid, const tc_work *w, bool is_back)
{
    const int64_t vertices = solid->vertices.count, faces = solid->faces.count;
    for (int64_t i = 0; i < w->vertices.count; i++)
        TC_PUSH(solid->arena, solid->vertices, w->vertices.at[i]);
    for (int64_t i = 0; i < w->faces.count; i++) {
        TC_PUSH(solid->arena, solid->faces, w->faces.at[i]);
        solid->faces.at[faces + i].face.is_reversed ^= is_back;
    }
    TC_EACH (const tc_sheet_edge, edge, w->edges) {
        tc_sheet_edge own = {{vertices + edge->ends[0], vertices + edge->ends[1]}, {0}, edge->path};
        for (int side = 0; side < 2; side++)
            own.faces[side != is_back] =
                edge->faces[side] < 0 ? TC_NO_FACE : faces + edge->faces[side];
        TC_PUSH(solid->arena, solid->edges, own);
    }
    return TOPOCAD_OK;
}

static void rim_rung(const void *data, double share, tc_vec *ends)
{
    const tc_rail *rails = data;
    ends[0] = tc_rail_at(&rails[0], share);
    ends[1] = tc_rail_at(&rails[1], share);
}

static topocad_status add_rim_face(tc_work *solid, const skin skins[2], int64_t number,
                                   int64_t *face)
{
    const tc_rail rails[] = {skins[0].rails[number], skins[1].rails[number]};
    const tc_sheet_edge *edge = &skins->sheet->edges.at[number];
    const tc_rungs rungs = {rim_rung, rails, 2};
    const double tolerance = tc_work_tolerance(solid);
    tc_vec tangent, ends[2];
    tc_surface surface;
    tc_edge_at(edge, 0.5, &tangent);
    rim_rung(rails, 0.5, ends);
    if (!tc_rungs_recognise(&rungs,
                            tc_path_is_arc(&edge->path) ? edge->path.frame.z
                                                        : tc_unit(tc_sub(ends[1], ends[0])),
                            tolerance, &surface))
        TC_TRY(tc_rungs_fit(solid->arena, &rungs, tolerance, &surface));
    return tc_work_add_face(
        solid, surface, tc_lerp(ends[0], ends[1], 0.5),
        tc_cross(tangent, skins->seams[number].hints[TC_SEAM_HINTS / 2][0].normal), face);
}

/* `front` says which of the skins is at the front. */
static topocad_status add_rims(tc_arena *scratch, tc_work *solid, const skin skins[2], int front)
{
    const tc_work *sheet = skins->sheet;
    const int64_t edges = sheet->edges.count, vertices = sheet->vertices.count;
    int64_t *starting = NULL; /* the rim whose edge starts at each vertex */
    TC_NEW(scratch, starting, vertices);
    for (int64_t i = 0; i < edges; i++)
        if (tc_edge_is_free(&sheet->edges.at[i]))
            TC_TRY(add_rim_face(solid, skins, i, &starting[sheet->edges.at[i].ends[0]]));
    for (int64_t i = 0; i < solid->edges.count; i++)
        if (tc_edge_is_free(&solid->edges.at[i]))
            solid->edges.at[i].faces[i / edges == front] =
                starting[sheet->edges.at[i % edges].ends[0]];
    for (const tc_sheet_edge *edge = sheet->edges.at; edge < TC_FROM(sheet->edges, edges); edge++) {
        const int64_t end = edge->ends[1], from = front * vertices + end,
                      to = !front * vertices + end;
        if (tc_edge_is_free(edge))
            TC_PUSH(solid->arena, solid->edges,
                    (tc_sheet_edge){{from, to},
                                    {starting[end], starting[edge->ends[0]]},
                                    tc_path_segment(skins[front].w.vertices.at[end],
                                                    skins[!front].w.vertices.at[end])});
    }
    return TOPOCAD_OK;
}

/* By the sign of the cone from the sheet's own centre of area. */
static bool is_front_outside(const topocad_sheet *sheet)
{
    const topocad_mesh *facets = sheet->facets;
    tc_vec centre = {{0}};
    double area = 0, volume = 0;
    for (int64_t i = 0; i < 3 * facets->triangles.count; i++) {
        const double weight = tc_length(tc_mesh_normal(facets, i / 3));
        centre = tc_add_scaled(centre, tc_mesh_corner(facets, i / 3, (int)(i % 3)), weight);
        area += weight;
    }
    for (int64_t t = 0; t < facets->triangles.count; t++)
        volume += tc_dot(tc_add_scaled(tc_mesh_corner(facets, t, 0), centre, -1 / area),
                         tc_mesh_normal(facets, t));
    return volume > -1e-4 * area * sheet->work.size;
}

static topocad_status begin_brep(tc_arena *owner, const topocad_sheet *sheet, topocad_brep **brep)
{
    TC_NEW_OBJECT(owner, *brep);
    (*brep)->unit = sheet->brep->unit;
    return tc_hold(&(*brep)->object.arena, sheet->brep);
}

static topocad_status finish(tc_work *w, double thickness, topocad_brep *brep)
{
    topocad_mesh *facets = NULL;
    TC_TRY(tc_work_finish(w, thickness, brep, &facets));
    tc_let_go(w->arena, facets);
    return TOPOCAD_OK;
}

/* `outer` and `inner` are distances towards the front. */
static topocad_status thicken(tc_arena *scratch, const topocad_sheet *sheet, double outer,
                              double inner, topocad_brep **solid, topocad_brep **middle)
{
    skin skins[2];
    TC_TRY(begin_brep(scratch, sheet, solid));
    tc_work whole = {.arena = &(*solid)->object.arena, .size = sheet->work.size};
    for (int i = 0; i < 2; i++) {
        TC_TRY(make_skin(whole.arena, scratch, &sheet->work, i ? inner : outer, &skins[i]));
        TC_TRY(add_skin(&whole, &skins[i].w, i == (outer > inner)));
    }
    TC_TRY(add_rims(scratch, &whole, skins, inner > outer));
    TC_TRY(finish(&whole, fabs(outer - inner), *solid));
    if (!middle)
        return TOPOCAD_OK;
    TC_TRY(begin_brep(scratch, sheet, middle));
    TC_TRY(make_skin(&(*middle)->object.arena, scratch, &sheet->work, (outer + inner) / 2, skins));
    return finish(&skins->w, 0, *middle);
}

topocad_status topocad_sheet_thicken(topocad_context *context, const topocad_sheet *sheet,
                                     double thickness, int32_t side, topocad_brep **solid,
                                     topocad_brep **mid_surface)
{
    TC_REQUIRE(context, sheet && solid && side >= TOPOCAD_SHEET_SIDE_BOTH &&
                            side <= TOPOCAD_SHEET_SIDE_OUTWARD);
    TC_SCRATCH(scratch, context);
    if (!(thickness >= 1e-4 * sheet->work.size && thickness <= 1e3 * sheet->work.size))
        return TC_FAIL(context, ARGUMENT,
                       "the thickness is %g; for this sheet it must be from %g to %g", thickness,
                       1e-4 * sheet->work.size, 1e3 * sheet->work.size);
    const double outwards = is_front_outside(sheet) ? thickness : -thickness,
                 outer = side == TOPOCAD_SHEET_SIDE_BOTH      ? outwards / 2
                         : side == TOPOCAD_SHEET_SIDE_OUTWARD ? outwards
                                                              : 0;
    topocad_brep *made[2] = {0};
    const topocad_status status =
        thicken(scratch, sheet, outer, outer - outwards, &made[0], mid_surface ? &made[1] : NULL);
    if (status == TOPOCAD_ERROR_GEOMETRY) {
        char cause[256];
        tc_format(cause, sizeof cause, "%s", topocad_context_get_message(context));
        return TC_FAIL(
            context, GEOMETRY,
            "at a thickness of %g, %s; make the wall thinner, or the sheet wider or rounder there",
            thickness, cause);
    }
    TC_TRY(status);
    *solid = tc_retain(made[0]);
    if (mid_surface)
        *mid_surface = tc_retain(made[1]);
    return TOPOCAD_OK;
}
