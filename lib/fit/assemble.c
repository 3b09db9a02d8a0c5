/* A skin and its planes as a B-rep. Vertices and edges keep the cage's numbers. */
#include "core/containers.h"
#include "fit/skin.h"

typedef struct {
    tc_arena *scratch;
    const tc_skin *skin;
    topocad_brep *brep;
    tc_basis basis;
    tc_groups faces; /* of each shell: quads, then planes */
    tc_groups loops; /* of each plane */
    TC_LIST(tc_coedge) ring;
} assembler;

static topocad_status add_edge(const assembler *a, int32_t side)
{
    const tc_skin *skin = a->skin;
    const int32_t from = skin->cage->sides.at[side].from, to = tc_side_end(skin->cage, side);
    tc_curve curve = {.basis = a->basis};
    if (side >= 4 * skin->cage->quad_count) {
        TC_TRY(tc_curve_polyline(&a->brep->object.arena,
                                 (tc_vec[]){skin->points[from], skin->points[to]}, 2, &curve));
        return tc_brep_add_edge(a->brep, from, to, curve);
    }
    TC_NEW_RAW(&a->brep->object.arena, curve.points, curve.basis.count);
    for (int i = 0; i < curve.basis.count; i++)
        curve.points[i] = skin->points[tc_lattice_at(&skin->net, side, i, 0)];
    return tc_brep_add_edge(a->brep, from, to, curve);
}

static topocad_status add_loop(assembler *a, tc_range sides)
{
    const tc_cage *cage = a->skin->cage;
    a->ring.count = 0;
    for (int32_t side = (int32_t)sides.first; side < tc_range_end(sides); side++)
        TC_PUSH(a->scratch, a->ring,
                (tc_coedge){cage->sides.at[side].edge, !tc_side_leads(cage, side)});
    return tc_brep_add_loop(a->brep, a->ring.at, a->ring.count);
}

static topocad_status add_patch(assembler *a, int32_t quad)
{
    tc_vec *points = NULL;
    TC_NEW_RAW(&a->brep->object.arena, points, a->basis.count * a->basis.count);
    tc_skin_patch(a->skin, 4 * quad, points);
    TC_TRY(
        tc_brep_add_face(a->brep, tc_surface_patch((tc_patch){a->basis, a->basis, points}, NULL)));
    return add_loop(a, (tc_range){4 * quad, 4});
}

static topocad_status add_plane(assembler *a, int64_t number)
{
    const tc_plane plane = a->skin->target->planes.at[number];
    topocad_brep *brep = a->brep;
    TC_TRY(tc_brep_add_face(brep, tc_surface_plane(plane.origin, plane.normal)));
    tc_range *outer = NULL;
    for (int64_t i = a->loops.firsts[number]; i < a->loops.firsts[number + 1]; i++)
        TC_TRY(add_loop(a, a->skin->cage->loops.at[a->loops.items[i]].sides));
    outer = &brep->loops.at[brep->faces.at[brep->faces.count - 1].loops.first];
    for (tc_range *loop = outer + 1; loop < TC_END(brep->loops); loop++)
        if (tc_dot(tc_loop_area(brep, *loop, plane.origin), plane.normal) > 0) {
            const tc_range hole = *outer;
            *outer = *loop;
            *loop = hole;
        }
    return TOPOCAD_OK;
}

static topocad_status add_shell(assembler *a, int64_t shell, int64_t *shells)
{
    const int32_t quads = a->skin->cage->quad_count;
    if (shells)
        shells[shell] = a->brep->shells.count;
    TC_TRY(tc_brep_add_shell(a->brep));
    for (int64_t i = a->faces.firsts[shell]; i < a->faces.firsts[shell + 1]; i++) {
        const int64_t face = a->faces.items[i];
        TC_TRY(face < quads ? add_patch(a, (int32_t)face) : add_plane(a, face - quads));
    }
    return TOPOCAD_OK;
}

static topocad_status group_faces(assembler *a)
{
    const tc_cage *cage = a->skin->cage;
    const tc_target *target = a->skin->target;
    int32_t *shell_of = NULL, *plane_of = NULL;
    TC_NEW(a->scratch, shell_of, cage->quad_count + target->planes.count);
    TC_NEW(a->scratch, plane_of, cage->loops.count);
    for (int32_t quad = 0; quad < cage->quad_count; quad++)
        shell_of[quad] = cage->vertices.at[cage->sides.at[4 * quad].from].shell;
    for (int64_t i = 0; i < cage->loops.count; i++) {
        plane_of[i] = cage->loops.at[i].plane;
        shell_of[cage->quad_count + plane_of[i]] =
            cage->vertices.at[cage->sides.at[cage->loops.at[i].sides.first].from].shell;
    }
    TC_TRY(tc_group(a->scratch, plane_of, cage->loops.count, target->planes.count, &a->loops));
    return tc_group(a->scratch, shell_of, cage->quad_count + target->planes.count,
                    target->volumes.count, &a->faces);
}

static topocad_status add_solids(assembler *a, int64_t *shells)
{
    const tc_target *target = a->skin->target;
    const int64_t count = target->volumes.count;
    int32_t *body_of = NULL;
    tc_groups bodies;
    TC_NEW_RAW(a->scratch, body_of, count);
    for (int64_t shell = 0; shell < count; shell++)
        body_of[shell] = (int32_t)(target->volumes.at[shell] > 0 ? shell : target->parents[shell]);
    TC_TRY(tc_group(a->scratch, body_of, count, count, &bodies));
    for (int64_t body = 0; body < count; body++) {
        if (body_of[body] != body)
            continue;
        TC_TRY(tc_brep_add_solid(a->brep));
        TC_TRY(add_shell(a, body, shells));
        for (int64_t i = bodies.firsts[body]; i < bodies.firsts[body + 1]; i++)
            if (bodies.items[i] != body)
                TC_TRY(add_shell(a, bodies.items[i], shells));
    }
    return TOPOCAD_OK;
}

topocad_status tc_skin_to_brep(tc_arena *owner, const tc_skin *skin, int64_t *shells,
                               topocad_brep **brep)
{
    TC_SCRATCH(scratch, owner->ctx);
    const tc_cage *cage = skin->cage;
    assembler a = {.scratch = scratch, .skin = skin};
    TC_NEW_OBJECT(owner, a.brep);
    a.brep->has_cage = cage->quad_count > 0;
    a.brep->unit = skin->target->source->unit;
    TC_TRY(tc_basis_uniform(&a.brep->object.arena, TC_SKIN_DEGREE, skin->spans, false, &a.basis));
    for (int64_t vertex = 0; vertex < cage->points.count; vertex++)
        TC_TRY(tc_brep_add_vertex(a.brep, skin->points[vertex]));
    for (int32_t side = 0; side < cage->sides.count; side++)
        if (tc_side_leads(cage, side))
            TC_TRY(add_edge(&a, side));
    TC_TRY(group_faces(&a));
    *brep = a.brep;
    return add_solids(&a, shells);
}
