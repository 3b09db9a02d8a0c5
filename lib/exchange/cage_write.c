/* A fitted solid's layout as OBJ quads for subdivision modellers. The vertices stand off the solid,
 * so that the Catmull-Clark surface passes through its vertices. Flat faces are left open: a rim
 * then stays in its plane, where a capped one would be rounded off. */
#include "exchange/formats.h"
#include "shape/brep.h"

enum { PASSES = 20 };

typedef struct {
    int valence;
    bool is_on_rim, is_corner;
    tc_vec point, sum;
    int64_t number; /* in the file */
} vertex;

typedef struct {
    const topocad_brep *brep;
    TC_LIST(const tc_coedge *) quads;
    vertex *vertices;
    int *uses; /* of each edge by quads */
} cage;

static vertex *corner_of(const cage *c, const tc_coedge *quad, int corner)
{
    return &c->vertices[tc_coedge_start(c->brep, quad[corner % 4])];
}

static topocad_status find_quads(tc_arena *scratch, cage *c)
{
    const topocad_brep *brep = c->brep;
    TC_NEW(scratch, c->vertices, brep->vertices.count);
    TC_NEW(scratch, c->uses, brep->edges.count);
    TC_EACH (const tc_face, face, brep->faces)
        if (face->surface.kind == TC_SURFACE_PATCH)
            TC_PUSH(scratch, c->quads, brep->coedges.at + brep->loops.at[face->loops.first].first);
    for (int64_t i = 0; i < 4 * c->quads.count; i++) {
        c->uses[c->quads.at[i / 4][i % 4].edge]++;
        corner_of(c, c->quads.at[i / 4], (int)(i % 4))->valence++;
    }
    for (int64_t i = 0; i < 2 * brep->edges.count; i++) {
        vertex *end = &c->vertices[i % 2 ? brep->edges.at[i / 2].to : brep->edges.at[i / 2].from];
        end->is_on_rim |= c->uses[i / 2] == 1;
        end->is_corner |= c->uses[i / 2] == 0;
    }
    return TOPOCAD_OK;
}

/* Moves each vertex by as much as its limit point misses the solid's vertex. */
static void correct(const cage *c)
{
    for (int64_t i = 0; i < 4 * c->quads.count; i++) {
        const tc_coedge *quad = c->quads.at[i / 4];
        const int k = (int)(i % 4);
        vertex *own = corner_of(c, quad, k);
        const double n = own->valence, share = own->is_on_rim ? 0 : 1 / (n * (n + 5));
        const double shares[] = {
            own->is_on_rim ? (c->uses[quad[k].edge] == 1) / 6.0 : 2 * share, share,
            own->is_on_rim ? (c->uses[quad[(k + 3) % 4].edge] == 1) / 6.0 : 2 * share};
        for (int j = 0; j < 3; j++)
            own->sum = tc_add_scaled(
                own->sum, tc_sub(corner_of(c, quad, k + 1 + j)->point, own->point), shares[j]);
    }
    for (int64_t i = 0; i < c->brep->vertices.count; i++) {
        vertex *v = &c->vertices[i];
        v->point = v->is_corner ? v->point : tc_sub(c->brep->vertices.at[i], v->sum);
        v->sum = tc_xyz(0, 0, 0);
    }
}

topocad_status tc_write_cage(tc_output *out, const void *shape)
{
    cage c = {.brep = shape};
    int64_t count = 0;
    if (!c.brep->has_cage)
        return TC_FAIL(
            out->scratch->ctx, GEOMETRY,
            "the solid has no quad cage; only a smooth 3D fit with curved faces has one");
    TC_TRY(find_quads(out->scratch, &c));
    for (int64_t i = 0; i < c.brep->vertices.count; i++)
        c.vertices[i].point = c.brep->vertices.at[i];
    for (int pass = 0; pass < PASSES; pass++)
        correct(&c);
    tc_start_obj(out, c.brep->unit);
    for (vertex *v = c.vertices; v < c.vertices + c.brep->vertices.count; v++)
        if (v->valence > 0) {
            v->number = ++count;
            tc_print(out, "v %.15g %.15g %.15g\n", v->point.x, v->point.y, v->point.z);
        }
    for (int64_t i = 0; i < 4 * c.quads.count; i++)
        tc_print(out, "%s %d%s", i % 4 ? "" : "f",
                 (int)corner_of(&c, c.quads.at[i / 4], (int)(i % 4))->number,
                 i % 4 == 3 ? "\n" : "");
    return TOPOCAD_OK;
}
