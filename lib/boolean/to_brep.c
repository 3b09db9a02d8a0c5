/* A topology as a B-rep: on its true surfaces if it can be, and else on its facets. */
#include "boolean/refine.h"

topocad_status tc_selection_extend(tc_arena *arena, const tc_topology *topology, tc_selection *copy,
                                   tc_operand **operand, bool **is_vertex)
{
    tc_arrangement *a = NULL;
    tc_operand *operands = NULL;
    *copy = topology->selection;
    TC_NEW_COPY(arena, a, copy->arrangement, 1);
    TC_NEW_COPY(arena, copy->triangles, copy->triangles, a->triangles.count);
    TC_NEW_COPY(arena, copy->segments, copy->segments, a->segments.count);
    TC_NEW(arena, operands, a->operand_count + 1);
    TC_NEW(arena, *is_vertex, a->points.count);
    for (int64_t i = 0; i < a->operand_count; i++)
        operands[i] = a->operands[i];
    TC_EACH (const tc_fused_edge, edge, topology->edges)
        (*is_vertex)[topology->vertices.at[edge->from]] =
            (*is_vertex)[topology->vertices.at[edge->to]] = !edge->is_ring;
    *operand = &operands[a->operand_count++];
    a->operands = operands;
    copy->arrangement = a;
    copy->triangle_marks = topology->face_of;
    copy->is_vertex = *is_vertex;
    return TOPOCAD_OK;
}

/* Puts each triangle of a curved face on its own plane, and a vertex at each bend of an edge. */
static topocad_status select_facets(tc_arena *arena, const tc_topology *t, tc_selection *s)
{
    const tc_arrangement *a = t->selection.arrangement;
    tc_operand *flats = NULL;
    bool *is_vertex = NULL;
    TC_TRY(tc_selection_extend(arena, t, s, &flats, &is_vertex));
    TC_EACH (const int32_t, member, t->members) {
        if (tc_owner_surface(a, s->triangles[*member])->kind == TC_SURFACE_PLANE)
            continue;
        s->triangles[*member] =
            (tc_owner){(int32_t)a->operand_count, (int32_t)flats->surfaces.count};
        TC_PUSH(arena, flats->surfaces,
                tc_surface_plane(tc_arranged_centre(a, *member), a->normals[*member]));
    }
    TC_EACH (const tc_fused_edge, edge, t->edges)
        for (int64_t i = 0, last = edge->points.count - 1, corner = 0; i <= last; i++) {
            const tc_vec point = tc_chain_point(t, edge, i);
            if (i == 0 || i == last ||
                tc_distance(point, tc_nearest_on_segment(point, tc_chain_point(t, edge, corner),
                                                         tc_chain_point(t, edge, i + 1))) >
                    a->snap / 10)
                is_vertex[t->chains.at[edge->points.first + (corner = i)]] = true;
        }

    return TOPOCAD_OK;
}

static topocad_status assemble_facets(tc_arena *scratch, const tc_topology *named,
                                      tc_refinement straight, topocad_brep *brep)
{
    tc_selection selection;
    tc_topology t;
    TC_TRY(select_facets(scratch, named, &selection));
    TC_TRY(tc_fuse(scratch, &selection, &t));
    TC_NEW_RAW(scratch, straight.vertices, t.vertices.count);
    TC_NEW_RAW(scratch, straight.paths, t.edges.count);
    TC_NEW_RAW(scratch, straight.fates, t.edges.count);
    for (int64_t i = 0; i < t.vertices.count; i++)
        straight.vertices[i] = selection.arrangement->points.at[t.vertices.at[i]];
    for (int64_t i = 0; i < t.edges.count; i++) {
        straight.paths[i] = tc_path_segment(straight.vertices[t.edges.at[i].from],
                                            straight.vertices[t.edges.at[i].to]);
        straight.fates[i] =
            straight.paths[i].to > straight.tolerance ? TC_EDGE_TRUE : TC_EDGE_VANISHED;
    }
    brep->is_faceted = true;
    return tc_assemble(&t, named, &straight, brep);
}

/* The first edge that has no true curve, or NULL. */
static const tc_fused_edge *false_edge(const tc_topology *t, const tc_refinement *refinement)
{
    for (int64_t i = 0; i < t->edges.count; i++)
        if (refinement->fates[i] == TC_EDGE_FALSE)
            return &t->edges.at[i];
    return NULL;
}

static void warn_of_pinch(topocad_context *ctx, const tc_topology *t,
                          const tc_refinement *refinement)
{
    for (int64_t number = 0; number < t->edges.count; number++) {
        const tc_fused_edge *edge = &t->edges.at[number];
        int walls = 0;
        for (int64_t i = edge->fins.first; i < tc_range_end(edge->fins); i++)
            walls += tc_material_shell(t, t->fins.at[i].face) < t->shells.count;
        if (walls > 2 && refinement->fates[number] != TC_EDGE_VANISHED) {
            const tc_vec place = tc_chain_point(t, edge, 0);
            tc_warn(ctx,
                    "material meets along a mere line from (%g, %g, %g), which CAD may call "
                    "invalid; make it overlap or part there",
                    place.x, place.y, place.z);
            return;
        }
    }
}

static topocad_status assemble_parted(tc_arena *scratch, const tc_topology *t,
                                      const tc_refinement *refinement, topocad_brep *brep)
{
    tc_refinement of_parted;
    tc_selection selection;
    tc_topology parted;
    TC_TRY(tc_part_faces(scratch, t, refinement, &selection));
    if (selection.arrangement) {
        TC_TRY(tc_fuse(scratch, &selection, &parted));
        TC_TRY(tc_refine(scratch, &parted, &of_parted));
        if (!false_edge(&parted, &of_parted))
            return tc_assemble(&parted, t, &of_parted, brep);
    }
    return tc_assemble(t, t, refinement, brep);
}

/* About the volume between the facets and their true surfaces. */
static double sag_volume(const tc_topology *t)
{
    const tc_arrangement *a = t->selection.arrangement;
    double volume = 0;
    TC_EACH (const int32_t, member, t->members) {
        const tc_vec centre = tc_arranged_centre(a, *member),
                     foot = tc_surface_foot(tc_owner_surface(a, t->selection.triangles[*member]),
                                            centre)
                                .origin;
        volume += tc_length(tc_arranged_normal(a, *member)) / 2 *
                  (tc_distance(centre, foot) + 100 * a->snap);
    }
    return volume;
}

static tc_vec furthest_moved(const tc_topology *t, const tc_refinement *refinement)
{
    tc_vec place = {{0}};
    double furthest = -1;
    for (int64_t i = 0; i < t->vertices.count; i++) {
        const double moved = tc_distance(refinement->vertices[i],
                                         t->selection.arrangement->points.at[t->vertices.at[i]]);
        if (moved > furthest)
            furthest = moved, place = refinement->vertices[i];
    }
    return place;
}

/* Loops that have come to cross may claim the wrong part of a surface. */
static topocad_status keeps_volume(tc_arena *scratch, const tc_topology *t,
                                   const topocad_brep *brep, bool *is_kept)
{
    const double wanted = tc_selection_volume(&t->selection);
    *is_kept = brep->solids.count == 0;
    for (int is_rough = 1; is_rough >= 0 && !*is_kept; is_rough--) {
        double *volumes = NULL, volume = 0;
        const topocad_status status = tc_brep_shell_volumes(scratch, brep, is_rough, &volumes);
        if (status != TOPOCAD_OK)
            return status == TOPOCAD_ERROR_GEOMETRY ? TOPOCAD_OK : status;
        for (int64_t shell = 0; shell < brep->shells.count; shell++)
            volume += volumes[shell];
        *is_kept = fabs(volume - wanted) <= (is_rough ? 0.02 * wanted : 3 * sag_volume(t));
    }
    return TOPOCAD_OK;
}

topocad_status tc_topology_to_brep(tc_arena *owner, const tc_topology *topology, int32_t unit,
                                   topocad_brep **brep)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_refinement refinement;
    bool is_true = false;
    TC_TRY(tc_refine(scratch, topology, &refinement));
    warn_of_pinch(owner->ctx, topology, &refinement);
    const tc_fused_edge *culprit = false_edge(topology, &refinement);
    if (!culprit) {
        TC_NEW_OBJECT(scratch, *brep);
        (*brep)->unit = unit;
        TC_TRY(assemble_parted(scratch, topology, &refinement, *brep));
        TC_TRY(keeps_volume(scratch, topology, *brep, &is_true));
    }
    if (is_true)
        return tc_hold(owner, *brep);
    const tc_vec place =
        culprit ? tc_chain_point(topology, culprit, 0) : furthest_moved(topology, &refinement);
    tc_warn(owner->ctx,
            "the result is faceted, as surfaces graze each other near (%g, %g, %g); move them "
            "apart or give them more segments",
            place.x, place.y, place.z);
    TC_NEW_OBJECT(owner, *brep);
    (*brep)->unit = unit;
    return assemble_facets(scratch, topology, refinement, *brep);
}
