/* From a topology to a B-rep. Where surfaces are tangent or coincide, their facets leave slivers
 * that the true surfaces do not have. Those go here: edges whose ends coincide, then edges that lie
 * on each other, then loops and faces with nothing left. */
#include "boolean/refine.h"

#include "shape/fill.h"

typedef struct {
    tc_arena *scratch;
    const tc_topology *t, *named; /* ids are those of the latter */
    const tc_refinement *true_shape;
    topocad_brep *brep;
    int32_t *welds;    /* disjoint sets of vertices */
    tc_coedge *copies; /* the first edge that each lies on */
    int64_t *vertex_numbers,
        *edge_numbers; /* from 1, for each vertex, and each fin then each edge */
    bool splits_edges;
    TC_LIST(tc_coedge) loop, sources;
} assembler;

static bool lie_on_each_other(const assembler *a, int64_t first, int64_t second, bool *is_opposed)
{
    const tc_path *p = &a->true_shape->paths[first], *q = &a->true_shape->paths[second];
    tc_vec along[2];
    for (int third = 1; third < 3; third++) {
        const tc_vec point = tc_path_at(p, p->from + (p->to - p->from) * third / 3, &along[0]);
        if (tc_distance(point, tc_path_at(q, tc_path_nearest(q, point), &along[1])) >
            a->true_shape->tolerance)
            return false;
    }
    *is_opposed = tc_dot(along[0], along[1]) < 0;
    return true;
}

static topocad_status find_copies(assembler *a)
{
    const tc_topology *t = a->t;
    tc_map edge_of_ends = {0};
    int64_t *earlier = NULL; /* the edge before each with the same ends */
    TC_TRY(tc_sets_create(a->scratch, t->vertices.count, &a->welds));
    TC_NEW_RAW(a->scratch, a->copies, t->edges.count);
    TC_NEW_RAW(a->scratch, earlier, t->edges.count);
    for (int64_t i = 0; i < t->edges.count; i++)
        if (a->true_shape->fates[i] == TC_EDGE_VANISHED)
            tc_sets_join(a->welds, t->edges.at[i].from, t->edges.at[i].to);
    tc_sets_flatten(a->welds, t->vertices.count);
    for (int64_t i = 0; i < t->edges.count; i++) {
        const int64_t key = tc_span_key(a->welds[t->edges.at[i].from], a->welds[t->edges.at[i].to]);
        a->copies[i] = (tc_coedge){i, false};
        if (a->true_shape->fates[i] == TC_EDGE_VANISHED)
            continue;
        int64_t other = earlier[i] = tc_map_get(&edge_of_ends, key);
        while (other >= 0 && !lie_on_each_other(a, i, other, &a->copies[i].is_reversed))
            other = earlier[other];
        if (other >= 0)
            a->copies[i].edge = other;
        else
            TC_TRY(tc_map_put(a->scratch, &edge_of_ends, key, i));
    }
    return TOPOCAD_OK;
}

static topocad_status keep_vertex(const assembler *a, int64_t vertex, int64_t *number)
{
    int64_t *known = &a->vertex_numbers[a->welds[vertex]];
    if (*known == 0) {
        TC_TRY(tc_brep_add_vertex(a->brep, a->true_shape->vertices[a->welds[vertex]]));
        *known = a->brep->vertices.count;
    }
    *number = *known - 1;
    return TOPOCAD_OK;
}

static topocad_status keep_edge(const assembler *a, int64_t edge, int64_t slot, int64_t *number)
{
    tc_arena *arena = &a->brep->object.arena;
    tc_edge made = {.path = a->true_shape->paths[edge]};
    if (a->edge_numbers[slot] == 0) {
        TC_TRY(keep_vertex(a, a->t->edges.at[edge].from, &made.from));
        TC_TRY(keep_vertex(a, a->t->edges.at[edge].to, &made.to));
        TC_TRY(tc_path_move(arena, &tc_unmoved, &made.path));
        TC_PUSH(arena, a->brep->edges, made);
        a->edge_numbers[slot] = a->brep->edges.count;
    }
    *number = a->edge_numbers[slot] - 1;
    return TOPOCAD_OK;
}

/* Solids are manifold, so where they touch along an edge, each wedge of material gets its own. */
static int64_t slot_of(const assembler *a, int32_t face, tc_coedge use)
{
    const tc_topology *t = a->t;
    const tc_range fins = t->edges.at[use.edge].fins;
    for (int64_t i = 0; a->splits_edges && fins.count > 2 && i < fins.count; i++) {
        const tc_fin fin = t->fins.at[fins.first + i];
        if (fin.face == face && fin.is_reversed == use.is_reversed)
            return fins.first + (tc_has_material(t, face, fin.is_reversed ? TC_BACK : TC_FRONT)
                                     ? i
                                     : (i + fins.count - 1) % fins.count);
    }
    return t->fins.count + a->copies[use.edge].edge;
}

static bool cancel(const assembler *a, tc_coedge first, tc_coedge second)
{
    const tc_coedge p = a->copies[first.edge], q = a->copies[second.edge];
    return first.edge != second.edge && p.edge == q.edge &&
           (p.is_reversed ^ first.is_reversed) != (q.is_reversed ^ second.is_reversed);
}

/* Leaves what remains of a loop in `sources`, from `*first`. */
static topocad_status reduce_loop(assembler *a, tc_range loop, int64_t *first)
{
    a->sources.count = 0;
    for (const tc_coedge *use = &a->t->coedges.at[loop.first];
         use < &a->t->coedges.at[tc_range_end(loop)]; use++) {
        if (a->true_shape->fates[use->edge] == TC_EDGE_VANISHED)
            continue;
        if (a->sources.count > 0 && cancel(a, a->sources.at[a->sources.count - 1], *use))
            a->sources.count--;
        else
            TC_PUSH(a->scratch, a->sources, *use);
    }
    for (*first = 0; a->sources.count - *first > 1 &&
                     cancel(a, a->sources.at[*first], a->sources.at[a->sources.count - 1]);
         ++*first)
        a->sources.count--;
    return TOPOCAD_OK;
}

static topocad_status add_loop(assembler *a, int32_t face, tc_range loop)
{
    int64_t first = 0;
    TC_TRY(reduce_loop(a, loop, &first));
    a->loop.count = 0;
    for (const tc_coedge *use = TC_FROM(a->sources, first); use < TC_END(a->sources); use++) {
        tc_coedge made = a->copies[use->edge];
        made.is_reversed ^= use->is_reversed;
        TC_TRY(keep_edge(a, made.edge, slot_of(a, face, *use), &made.edge));
        TC_PUSH(a->scratch, a->loop, made);
    }
    if (a->loop.count == 0)
        return TOPOCAD_OK;
    TC_TRY(tc_brep_add_loop(a->brep, a->loop.at, a->loop.count));
    if (tc_brep_latest_face(a->brep)->is_reversed)
        tc_brep_turn_loop(a->brep, a->brep->loops.at[a->brep->loops.count - 1]);
    return TOPOCAD_OK;
}

static void put_outline_first(const topocad_brep *brep, tc_face *face)
{
    tc_range *loops = TC_FROM(brep->loops, face->loops.first);
    double greatest = 0;
    for (int64_t i = 0; i < face->loops.count; i++) {
        const tc_range loop = loops[i];
        const double area =
            tc_dot(tc_loop_area(brep, loop, brep->vertices.at[tc_loop_vertex(brep, loop)]),
                   tc_face_normal(face, tc_xyz(0, 0, 0)));
        if (area > greatest)
            greatest = area, loops[i] = loops[0], loops[0] = loop;
    }
    face->has_outer_loop = true;
}

/* Exchange formats want a loop even on a ball or a ring. */
static topocad_status add_pole(const assembler *a, const tc_surface *surface)
{
    TC_TRY(tc_brep_add_vertex(
        a->brep, tc_surface_at(surface, tc_xyz(0, tc_surface_range(surface, 1).low, 0)).point));
    return tc_brep_add_vertex_loop(a->brep, a->brep->vertices.count - 1);
}

static topocad_status add_face(assembler *a, int32_t number, bool is_sheet)
{
    const tc_topology *t = a->t;
    const tc_fused_face *source = &t->faces.at[number];
    topocad_brep *brep = a->brep;
    tc_face face = {.surface = *tc_owner_surface(t->selection.arrangement, source->carrier),
                    .loops.first = brep->loops.count,
                    .id = a->named->face_of[t->members.at[source->triangles.first]],
                    .is_reversed = !is_sheet && tc_has_material(t, number, TC_FRONT)};
    bool had_edges = false;
    TC_TRY(tc_surface_move(&brep->object.arena, &tc_unmoved, &face.surface));
    TC_PUSH(&brep->object.arena, brep->faces, face);
    for (const tc_range *loop = TC_FROM(t->loops, source->loops.first);
         loop < TC_FROM(t->loops, tc_range_end(source->loops)); loop++) {
        int64_t vertex = 0;
        had_edges |= loop->count > 0;
        if (loop->count > 0) {
            TC_TRY(add_loop(a, number, *loop));
        } else if (is_sheet) {
            TC_TRY(keep_vertex(a, loop->first, &vertex));
            TC_TRY(tc_brep_add_vertex_loop(brep, vertex));
        }
    }
    if (tc_brep_latest_face(brep)->loops.count == 0 &&
        (had_edges || face.surface.kind <= TC_SURFACE_CONE))
        brep->faces.count--;
    else if (tc_brep_latest_face(brep)->loops.count == 0)
        return add_pole(a, &face.surface);
    else if (face.surface.kind == TC_SURFACE_PLANE)
        put_outline_first(brep, tc_brep_latest_face(brep));
    return TOPOCAD_OK;
}

/* Six times what a face adds to the volume on its material side. */
static double cone_of(const tc_topology *t, int64_t face)
{
    const tc_arrangement *a = t->selection.arrangement;
    double volume = 0;
    for (int64_t i = t->faces.at[face].triangles.first;
         i < tc_range_end(t->faces.at[face].triangles); i++) {
        const int32_t triangle = t->members.at[i];
        volume += (t->is_flipped[triangle] ? -1 : 1) *
                  tc_dot(tc_arranged_normal(a, triangle),
                         tc_sub(tc_arranged_centre(a, triangle), a->points.at[0]));
    }
    return tc_has_material(t, face, TC_FRONT) ? -volume : volume;
}

static topocad_status add_faces(assembler *a, const tc_groups *faces, int64_t shell,
                                tc_range *added)
{
    added->first = a->brep->faces.count;
    for (int64_t i = faces->firsts[shell]; i < faces->firsts[shell + 1]; i++)
        TC_TRY(add_face(a, (int32_t)faces->items[i], shell == a->t->shells.count));
    added->count = a->brep->faces.count - added->first;
    return TOPOCAD_OK;
}

static topocad_status add_solids(assembler *a, const tc_groups *faces, const double *volumes)
{
    const tc_topology *t = a->t;
    topocad_brep *brep = a->brep;
    int32_t *ranks = NULL; /* by region, and outer shells before cavities */
    tc_groups order;
    TC_NEW_RAW(a->scratch, ranks, t->shells.count);
    for (int64_t shell = 0; shell < t->shells.count; shell++)
        ranks[shell] = 2 * t->shells.at[shell] + (volumes[shell] <= 0);
    TC_TRY(tc_group(a->scratch, ranks, t->shells.count, 2 * t->regions.count, &order));
    for (int64_t i = 0, region = -1; i < t->shells.count; i++) {
        const int64_t shell = order.items[i];
        tc_range added;
        if (volumes[shell] <= 0 && t->shells.at[shell] != region)
            continue;
        TC_TRY(add_faces(a, faces, shell, &added));
        if (added.count == 0)
            continue;
        if (volumes[shell] > 0)
            TC_TRY(tc_brep_add_solid(brep));
        region = t->shells.at[shell];
        TC_TRY(tc_brep_add_shell(brep));
        brep->shells.at[brep->shells.count - 1] = added;
    }
    return TOPOCAD_OK;
}

static topocad_status add_wires(const assembler *a)
{
    const tc_topology *t = a->t;
    for (int64_t i = 0; i < t->edges.count; i++) {
        const int64_t segment = t->edges.at[i].segment, edge = a->copies[i].edge;
        tc_wire wire = {.id = a->named->edge_of[segment]};
        if (a->named->selection.segments[segment].operand < 0 ||
            a->true_shape->fates[i] == TC_EDGE_VANISHED)
            continue;
        TC_TRY(keep_edge(a, edge, t->fins.count + edge, &wire.edge));
        TC_PUSH(&a->brep->object.arena, a->brep->wires, wire);
    }
    return TOPOCAD_OK;
}

topocad_status tc_assemble(const tc_topology *topology, const tc_topology *named,
                           const tc_refinement *refinement, topocad_brep *brep)
{
    TC_SCRATCH(scratch, brep->object.arena.ctx);
    const tc_topology *t = topology;
    assembler a = {
        .scratch = scratch, .t = t, .named = named, .true_shape = refinement, .brep = brep};
    int32_t *shells = NULL;
    double *volumes = NULL;
    tc_groups faces;
    TC_NEW(scratch, a.vertex_numbers, t->vertices.count);
    TC_NEW(scratch, a.edge_numbers, t->fins.count + t->edges.count);
    TC_NEW_RAW(scratch, shells, t->faces.count);
    TC_NEW(scratch, volumes, t->shells.count + 1);
    for (int64_t face = 0; face < t->faces.count; face++)
        volumes[shells[face] = tc_material_shell(t, face)] += cone_of(t, face);
    TC_TRY(tc_group(scratch, shells, t->faces.count, t->shells.count + 1, &faces));
    a.splits_edges = faces.firsts[t->shells.count] == t->faces.count;
    brep->is_trimmed = true;
    TC_TRY(find_copies(&a));
    TC_TRY(add_solids(&a, &faces, volumes));
    TC_TRY(add_faces(&a, &faces, t->shells.count, &brep->sheet));
    return add_wires(&a);
}
