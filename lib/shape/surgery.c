#include "shape/surgery.h"

topocad_status tc_surgery_begin(tc_arena *arena, const topocad_brep *brep, tc_surgery *s)
{
    s->brep = brep;
    TC_NEW(arena, s->is_gone, brep->faces.count);
    TC_NEW(arena, s->edges, brep->edges.count);
    TC_NEW_RAW(arena, s->vertices, brep->vertices.count);
    TC_NEW_COPY(arena, s->points, brep->vertices.at, brep->vertices.count);
    for (int64_t i = 0; i < brep->edges.count; i++)
        s->edges[i].edge = i;
    for (int32_t i = 0; i < brep->vertices.count; i++)
        s->vertices[i] = i;
    return TOPOCAD_OK;
}

typedef struct {
    tc_arena *scratch;
    const tc_surgery *surgery;
    topocad_brep *made;
    int64_t *vertices, *edges; /* the new number of each, plus one */
    TC_LIST(tc_coedge) uses;
} copier;

static topocad_status copy_vertex(const copier *c, int64_t *vertex)
{
    const int32_t source = c->surgery->vertices[*vertex];
    if (!c->vertices[source]) {
        TC_TRY(tc_brep_add_vertex(c->made, c->surgery->points[source]));
        c->vertices[source] = c->made->vertices.count;
    }
    *vertex = c->vertices[source] - 1;
    return TOPOCAD_OK;
}

static topocad_status copy_edge(const copier *c, int64_t *number)
{
    const topocad_brep *old = c->surgery->brep;
    if (!c->edges[*number]) {
        tc_edge edge = old->edges.at[*number];
        const tc_vec start = old->vertices.at[edge.from], end = old->vertices.at[edge.to];
        TC_TRY(copy_vertex(c, &edge.from));
        TC_TRY(copy_vertex(c, &edge.to));
        const tc_vec *at = c->made->vertices.at;
        if (!tc_same(start, at[edge.from]) || !tc_same(end, at[edge.to]))
            edge.path = tc_path_segment(at[edge.from], at[edge.to]);
        TC_PUSH(&c->made->object.arena, c->made->edges, edge);
        c->edges[*number] = c->made->edges.count;
    }
    *number = c->edges[*number] - 1;
    return TOPOCAD_OK;
}

static topocad_status copy_loop(copier *c, tc_range loop)
{
    if (loop.count == 0) {
        TC_TRY(copy_vertex(c, &loop.first));
        return tc_brep_add_vertex_loop(c->made, loop.first);
    }
    c->uses.count = 0;
    for (int64_t i = loop.first; i < tc_range_end(loop); i++) {
        const tc_coedge old = c->surgery->brep->coedges.at[i];
        tc_coedge use = c->surgery->edges[old.edge];
        if (use.edge < 0)
            continue;
        use.is_reversed ^= old.is_reversed;
        TC_TRY(copy_edge(c, &use.edge));
        TC_PUSH(c->scratch, c->uses, use);
    }
    return c->uses.count > 0 ? tc_brep_add_loop(c->made, c->uses.at, c->uses.count) : TOPOCAD_OK;
}

static topocad_status copy_shell(copier *c, tc_range faces)
{
    const topocad_brep *old = c->surgery->brep;
    TC_TRY(tc_brep_add_shell(c->made));
    for (int64_t number = faces.first; number < tc_range_end(faces); number++) {
        tc_face face = old->faces.at[number];
        const tc_range loops = face.loops;
        if (c->surgery->is_gone[number])
            continue;
        TC_TRY(tc_brep_add_face(c->made, face.surface));
        face.loops = tc_brep_latest_face(c->made)->loops;
        *tc_brep_latest_face(c->made) = face;
        for (int64_t loop = loops.first; loop < tc_range_end(loops); loop++)
            TC_TRY(copy_loop(c, old->loops.at[loop]));
    }
    if (c->made->shells.at[c->made->shells.count - 1].count == 0) {
        c->made->shells.count--;
        c->made->solids.at[c->made->solids.count - 1].count--;
    }
    return TOPOCAD_OK;
}

topocad_status tc_surgery_apply(tc_arena *owner, const tc_surgery *surgery, topocad_brep **result)
{
    TC_SCRATCH(scratch, owner->ctx);
    const topocad_brep *old = surgery->brep;
    copier c = {.scratch = scratch, .surgery = surgery};
    TC_NEW_OBJECT(owner, c.made);
    TC_TRY(tc_hold(&c.made->object.arena, old));
    c.made->unit = old->unit;
    c.made->is_trimmed = true;
    TC_NEW(scratch, c.vertices, old->vertices.count);
    TC_NEW(scratch, c.edges, old->edges.count);
    TC_EACH (const tc_range, solid, old->solids) {
        TC_TRY(tc_brep_add_solid(c.made));
        for (int64_t shell = solid->first; shell < tc_range_end(*solid); shell++)
            TC_TRY(copy_shell(&c, old->shells.at[shell]));
        c.made->solids.count -= c.made->solids.at[c.made->solids.count - 1].count == 0;
    }
    *result = c.made;
    return TOPOCAD_OK;
}
