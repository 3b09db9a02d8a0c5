/* STEP's solids, from their shells down to their vertices. */
#include "core/context.h"
#include "exchange/step_read.h"

typedef struct {
    tc_step_reader *reader;
    tc_arena *scratch;
    topocad_brep *brep;
    int64_t first_vertex, first_edge; /* earlier ones belong to other solids, or other copies */
    tc_map sides;                     /* of polygons, by their vertices */
    TC_LIST(tc_coedge) uses;
} builder;

/* Of a VERTEX_POINT, or of a polygon's bare point. */
static topocad_status find_vertex(builder *b, tc_record entity, int64_t *vertex)
{
    TC_TRY(entity.file->status);
    int64_t *made = &b->reader->made[entity.number];
    if (!tc_record_is(entity, "CARTESIAN_POINT")) {
        tc_record values = tc_record_expect(entity, "VERTEX_POINT", 1);
        TC_TRY(entity.file->status);
        entity = tc_take_entity(&values);
    }
    if (*made <= b->first_vertex) {
        TC_TRY(tc_brep_add_vertex(b->brep, tc_step_point(&b->reader->space, entity)));
        *made = b->brep->vertices.count;
    }
    *vertex = *made - 1;
    return entity.file->status;
}

/* Our edges always run along their curves, so one in the file may be stored backwards. */
static topocad_status add_edge(builder *b, tc_record values, bool *is_reversed)
{
    int64_t ends[2];
    tc_path path;
    for (int i = 0; i < 2; i++)
        TC_TRY(find_vertex(b, tc_take_entity(&values), &ends[i]));
    const tc_record curve = tc_take_entity(&values);
    *is_reversed = !tc_take_flag(&values);
    TC_TRY(tc_step_curve(b->reader, curve, &path, is_reversed));
    const tc_vec *at = b->brep->vertices.at;
    *is_reversed ^= !tc_path_bound(&path, at[ends[*is_reversed]], at[ends[!*is_reversed]]);
    if (!(path.to - path.from < (path.kind == TC_PATH_HYPERBOLA ? 100 : INFINITY)))
        return tc_record_refuse(values, "has vertices far off its curve");
    TC_PUSH(&b->brep->object.arena, b->brep->edges,
            (tc_edge){ends[*is_reversed], ends[!*is_reversed], path});
    return TOPOCAD_OK;
}

static topocad_status find_edge(builder *b, tc_record entity, tc_coedge *use)
{
    if (tc_record_is(entity, "ORIENTED_EDGE")) {
        tc_record values = tc_record_values(entity, "ORIENTED_EDGE", 3);
        TC_TRY(find_edge(b, tc_take_entity(&values), use));
        use->is_reversed ^= !tc_take_flag(&values);
        return entity.file->status;
    }
    const tc_record values = tc_record_expect(entity, "EDGE_CURVE", 1);
    if (tc_record_is(entity, "VERTEX_POINT") || tc_record_is(entity, "CARTESIAN_POINT"))
        return tc_record_refuse(entity, "is both an edge and a point");
    TC_TRY(entity.file->status);
    int64_t *made = &b->reader->made[entity.number]; /* twice that, and 1 if stored backwards */
    if (*made / 2 <= b->first_edge) {
        TC_TRY(add_edge(b, values, &use->is_reversed));
        *made = 2 * b->brep->edges.count + use->is_reversed;
    }
    *use = (tc_coedge){*made / 2 - 1, *made % 2};
    return TOPOCAD_OK;
}

static topocad_status add_side(builder *b, int64_t from, int64_t to)
{
    const int64_t low = tc_min(from, to), high = tc_max(from, to),
                  key = tc_pair_key((int32_t)low, (int32_t)high);
    const tc_vec *at = b->brep->vertices.at;
    if (tc_map_get(&b->sides, key) < 0) {
        TC_TRY(tc_map_put(b->scratch, &b->sides, key, b->brep->edges.count));
        TC_PUSH(&b->brep->object.arena, b->brep->edges,
                (tc_edge){low, high, tc_path_segment(at[low], at[high])});
    }
    TC_PUSH(b->scratch, b->uses, (tc_coedge){tc_map_get(&b->sides, key), from > to});
    return TOPOCAD_OK;
}

static topocad_status list_polygon(builder *b, tc_record points)
{
    int64_t first = 0, last = 0;
    TC_TRY(find_vertex(b, tc_take_entity(&points), &first));
    for (int64_t next = last = first; tc_has_more(points); last = next) {
        TC_TRY(find_vertex(b, tc_take_entity(&points), &next));
        if (next != last)
            TC_TRY(add_side(b, last, next));
    }
    return last == first ? TOPOCAD_OK : add_side(b, last, first);
}

static topocad_status add_loop(builder *b, tc_record loop, bool is_reversed)
{
    const bool is_polygon = tc_record_is(loop, "POLY_LOOP"),
               is_vertex = tc_record_is(loop, "VERTEX_LOOP");
    tc_record values = tc_record_expect(loop,
                                        is_polygon  ? "POLY_LOOP"
                                        : is_vertex ? "VERTEX_LOOP"
                                                    : "EDGE_LOOP",
                                        1);
    if (is_vertex) {
        int64_t vertex = 0;
        TC_TRY(find_vertex(b, tc_take_entity(&values), &vertex));
        return tc_brep_add_vertex_loop(b->brep, vertex);
    }
    tc_record list = tc_take_list(&values);
    b->uses.count = 0;
    if (is_polygon)
        TC_TRY(list_polygon(b, list));
    for (tc_coedge use = {0}; !is_polygon && tc_has_more(list);) {
        TC_TRY(find_edge(b, tc_take_entity(&list), &use));
        TC_PUSH(b->scratch, b->uses, use);
    }
    if (b->uses.count == 0)
        return tc_record_refuse(loop, "has no edges");
    TC_TRY(tc_check_brep_size(b->scratch->ctx, 0, b->brep->coedges.count + b->uses.count));
    TC_TRY(tc_brep_add_loop(b->brep, b->uses.at, b->uses.count));
    if (is_reversed)
        tc_brep_turn_loop(b->brep, b->brep->loops.at[b->brep->loops.count - 1]);
    return TOPOCAD_OK;
}

static topocad_status add_bounds(builder *b, tc_record bounds, bool is_reversed)
{
    tc_face *face = tc_brep_latest_face(b->brep);
    int outer_loops = 0;
    while (tc_has_more(bounds)) {
        const tc_record bound = tc_take_entity(&bounds);
        const bool is_outer = tc_record_is(bound, "FACE_OUTER_BOUND");
        tc_record values = is_outer ? tc_record_values(bound, "FACE_BOUND", 1)
                                    : tc_record_expect(bound, "FACE_BOUND", 1);
        const tc_record loop = tc_take_entity(&values);
        TC_TRY(add_loop(b, loop, tc_take_flag(&values) == is_reversed));
        if (is_outer) {
            tc_range *loops = TC_FROM(b->brep->loops, face->loops.first),
                     outer = loops[face->loops.count - 1];
            loops[face->loops.count - 1] = loops[0];
            loops[0] = outer;
            outer_loops++;
        }
    }
    face->has_outer_loop = outer_loops == 1;
    return bounds.file->status;
}

static topocad_status add_face(builder *b, tc_record entity, bool is_reversed)
{
    if (tc_record_is(entity, "ORIENTED_FACE")) {
        tc_record values = tc_record_values(entity, "ORIENTED_FACE", 2);
        const tc_record inner = tc_take_entity(&values);
        return add_face(b, inner, tc_take_flag(&values) == is_reversed);
    }
    const bool is_bare = tc_record_is(entity, "FACE"),
               is_advanced = !is_bare && !tc_record_is(entity, "FACE_SURFACE");
    tc_record values = is_advanced ? tc_record_expect(entity, "ADVANCED_FACE", 1)
                                   : tc_record_values(entity, "FACE", 1);
    TC_TRY(tc_brep_add_face(b->brep, (tc_surface){0}));
    tc_face *face = tc_brep_latest_face(b->brep);
    face->id = tc_record_id(entity);
    TC_TRY(add_bounds(b, tc_take_list(&values), is_reversed));
    if (is_bare)
        return tc_brep_span_plane(b->brep, face)
                   ? TOPOCAD_OK
                   : tc_record_refuse(entity, "has no surface, and its edges span no plane");
    const tc_record surface = tc_take_entity(&values);
    face->is_reversed = tc_take_flag(&values) == is_reversed;
    return tc_step_surface(b->reader, surface, tc_face_point(b->brep, face), face);
}

static topocad_status add_shell(builder *b, tc_record shell, bool is_reversed)
{
    if (tc_record_is(shell, "ORIENTED_CLOSED_SHELL")) {
        tc_record values = tc_record_values(shell, "ORIENTED_CLOSED_SHELL", 2);
        const tc_record inner = tc_take_entity(&values);
        return add_shell(b, inner, tc_take_flag(&values) == is_reversed);
    }
    tc_record values = tc_record_expect(
                  shell, tc_record_is(shell, "OPEN_SHELL") ? "OPEN_SHELL" : "CLOSED_SHELL", 1),
              faces = tc_take_list(&values);
    if (!tc_has_more(faces))
        return tc_record_refuse(shell, "has no faces");
    TC_TRY(tc_brep_add_shell(b->brep));
    while (tc_has_more(faces)) {
        TC_TRY(
            tc_check_brep_size(b->scratch->ctx, b->brep->faces.count + 1, b->brep->coedges.count));
        TC_TRY(add_face(b, tc_take_entity(&faces), is_reversed));
        if (b->brep->faces.count % 1024 == 0)
            TC_TRY(tc_progress(b->scratch->ctx, "reading", 0.5));
    }
    return shell.file->status;
}

bool tc_step_is_solid(tc_record item)
{
    return tc_record_is(item, "MANIFOLD_SOLID_BREP") || tc_record_is(item, "BREP_WITH_VOIDS") ||
           tc_record_is(item, "FACETED_BREP");
}

topocad_status tc_step_solid(tc_step_reader *r, tc_record solid)
{
    TC_SCRATCH(scratch, r->scratch->ctx);
    builder b = {.reader = r,
                 .scratch = scratch,
                 .brep = r->brep,
                 .first_vertex = r->brep->vertices.count,
                 .first_edge = r->brep->edges.count};
    TC_TRY(tc_brep_add_solid(r->brep));
    if (!tc_step_is_solid(solid))
        return add_shell(&b, solid, false);
    tc_record values = tc_record_values(solid, "MANIFOLD_SOLID_BREP", 1);
    TC_TRY(add_shell(&b, tc_take_entity(&values), false));
    if (!tc_record_is(solid, "BREP_WITH_VOIDS"))
        return TOPOCAD_OK;
    values = tc_record_values(solid, "BREP_WITH_VOIDS", 2);
    for (tc_record voids = tc_take_list(&values); tc_has_more(voids);)
        TC_TRY(add_shell(&b, tc_take_entity(&voids), false));
    return r->file.status;
}
