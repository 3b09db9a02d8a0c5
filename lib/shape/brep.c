#include "shape/brep.h"

#include "core/abi.h"

topocad_status tc_brep_add_solid(topocad_brep *brep)
{
    TC_PUSH(&brep->object.arena, brep->solids, (tc_range){brep->shells.count, 0});
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_shell(topocad_brep *brep)
{
    TC_PUSH(&brep->object.arena, brep->shells, (tc_range){brep->faces.count, 0});
    brep->solids.at[brep->solids.count - 1].count++;
    return TOPOCAD_OK;
}

static topocad_status push_face(topocad_brep *brep, tc_surface surface)
{
    TC_PUSH(&brep->object.arena, brep->faces,
            (tc_face){.surface = surface,
                      .loops = {brep->loops.count, 0},
                      .id = brep->faces.count,
                      .has_outer_loop = true});
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_face(topocad_brep *brep, tc_surface surface)
{
    TC_TRY(push_face(brep, surface));
    brep->shells.at[brep->shells.count - 1].count++;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_sheet_face(topocad_brep *brep, tc_surface surface)
{
    TC_TRY(push_face(brep, surface));
    brep->sheet.count++;
    brep->sheet.first = brep->faces.count - brep->sheet.count;
    brep->is_trimmed = true;
    return TOPOCAD_OK;
}

topocad_status tc_brep_require_solids(topocad_context *ctx, const topocad_brep *brep,
                                      const char *purpose)
{
    if (brep->sheet.count > 0 || brep->wires.count > 0)
        return TC_FAIL(ctx, ARGUMENT, "%s needs solids, and this B-rep has sheets or wires",
                       purpose);
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_loop(topocad_brep *brep, const tc_coedge *coedges, int64_t count)
{
    TC_PUSH(&brep->object.arena, brep->loops, (tc_range){brep->coedges.count, count});
    for (int64_t i = 0; i < count; i++)
        TC_PUSH(&brep->object.arena, brep->coedges, coedges[i]);
    tc_brep_latest_face(brep)->loops.count++;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_vertex_loop(topocad_brep *brep, int64_t vertex)
{
    TC_TRY(tc_brep_add_loop(brep, NULL, 0));
    brep->loops.at[brep->loops.count - 1].first = vertex;
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_vertex(topocad_brep *brep, tc_vec point)
{
    TC_PUSH(&brep->object.arena, brep->vertices, point);
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_edge(topocad_brep *brep, int64_t from, int64_t to, tc_curve curve)
{
    const tc_path path = tc_curve_is_line(&curve)
                             ? tc_path_segment(curve.points[0], curve.points[1])
                             : tc_path_spline(curve, NULL);
    TC_PUSH(&brep->object.arena, brep->edges, (tc_edge){from, to, path});
    return TOPOCAD_OK;
}

tc_vec tc_loop_area(const topocad_brep *brep, tc_range loop, tc_vec centre)
{
    tc_vec area = {{0}};
    for (int64_t i = loop.first; i < tc_range_end(loop); i++) {
        const tc_coedge use = brep->coedges.at[i];
        area = tc_add_scaled(area, tc_path_area(&brep->edges.at[use.edge].path, centre),
                             use.is_reversed ? -1 : 1);
    }
    return area;
}

tc_vec tc_face_point(const topocad_brep *brep, const tc_face *face)
{
    tc_walk walk = {0};
    if (!tc_face_walk(brep, face, &walk))
        return face->loops.count > 0 ? brep->vertices.at[brep->loops.at[face->loops.first].first]
                                     : tc_xyz(0, 0, 0);
    const tc_path *path = &brep->edges.at[walk.use.edge].path;
    return tc_path_at(path, path->from + 0.4 * (path->to - path->from), NULL);
}

bool tc_brep_span_plane(const topocad_brep *brep, tc_face *face)
{
    const tc_range *loops = TC_FROM(brep->loops, face->loops.first);
    tc_vec area = {{0}}, corner = {{0}};
    for (int64_t i = 0; i < face->loops.count; i++) {
        corner = brep->vertices.at[tc_loop_vertex(brep, loops[i])];
        area = tc_add(area, tc_loop_area(brep, loops[i], corner));
    }
    if (tc_length(area) > 0)
        face->surface = tc_surface_plane(corner, tc_unit(area));
    return tc_length(area) > 0;
}

topocad_status tc_check_brep_size(topocad_context *ctx, int64_t faces, int64_t coedges)
{
    if (faces > 1 << 22 || coedges > 1 << 25)
        return TC_FAIL(ctx, LIMIT,
                       "the solids have over 2^22 faces or 2^24 edges as placed, which is the "
                       "limit; split the assembly");
    return TOPOCAD_OK;
}

/* The edges of a ball or a ring say little of its size. */
static tc_box box_of_surface(const tc_surface *surface)
{
    enum { SAMPLES = 4 };

    const tc_interval u = tc_surface_range(surface, 0), v = tc_surface_range(surface, 1);

    tc_box box = tc_box_empty();
    for (int i = 0; !isinf(v.high) && i <= SAMPLES; i++)
        for (int j = 0; j <= SAMPLES; j++) {
            const tc_vec uv = tc_xyz(u.low + (u.high - u.low) * i / SAMPLES,
                                     v.low + (v.high - v.low) * j / SAMPLES, 0);
            const tc_vec point = tc_surface_at(surface, uv).point;
            box = tc_box_union(box, (tc_box){point, point});
        }
    return box;
}

static tc_box box_of_control_points(const topocad_brep *brep)
{
    tc_box box = tc_box_empty();
    TC_EACH (const tc_face, face, brep->faces) {
        const tc_patch *patch = &face->surface.patch;
        if (face->surface.kind == TC_SURFACE_PATCH)
            box = tc_box_union(box, tc_box_of(patch->points, patch->u.count * patch->v.count));
    }
    return box;
}

tc_box tc_brep_box(const topocad_brep *brep)
{
    tc_box box = tc_box_of(brep->vertices.at, brep->vertices.count);
    if (!brep->is_trimmed)
        return tc_box_union(box, box_of_control_points(brep));
    TC_EACH (const tc_edge, edge, brep->edges)
        if (edge->path.kind != TC_PATH_LINE)
            box = tc_box_union(box, tc_path_box(&edge->path));
    TC_EACH (const tc_range, shell, brep->shells)
        if (shell->count <= 2)
            box = tc_box_union(box, box_of_surface(&brep->faces.at[shell->first].surface));
    if (brep->sheet.count > 0 && brep->edges.count == 0)
        box = tc_box_union(box, box_of_surface(&brep->faces.at[brep->sheet.first].surface));
    return box;
}

double tc_brep_resolution(const topocad_brep *brep)
{
    return pow(10, floor(log10(tc_box_diagonal(tc_brep_box(brep)))) - 8);
}

topocad_status topocad_brep_get_info(topocad_context *context, const topocad_brep *brep,
                                     topocad_brep_info *info)
{
    TC_REQUIRE(context, brep && info);
    topocad_brep_info found = {.bodies = brep->solids.count,
                               .cavities = brep->shells.count - brep->solids.count,
                               .faces = brep->faces.count,
                               .edges = brep->edges.count,
                               .vertices = brep->vertices.count,

                               .max_deviation = brep->max_deviation,
                               .rms_deviation = brep->rms_deviation,
                               .max_seam_angle = brep->seam_angle * 180 / TC_PI,
                               .is_faceted = brep->is_faceted,
                               .unit = brep->unit,
                               .sheet_faces = brep->sheet.count,
                               .wires = brep->wires.count};
    for (int64_t face = 0; face < brep->faces.count; face++)
        found.planar_faces += brep->faces.at[face].surface.kind == TC_SURFACE_PLANE;
    TC_TRY(tc_brep_volume(context, brep, &found.volume));
    TC_TRY(tc_sheet_area(context, brep, &found.sheet_area));
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_brep_copy_face_ids(topocad_context *context, const topocad_brep *brep,
                                          int64_t capacity, int64_t *ids)
{
    TC_REQUIRE(context, brep && ids);
    TC_TRY(tc_check_capacity(context, capacity, brep->faces.count));
    for (int64_t face = 0; face < brep->faces.count; face++)
        ids[face] = brep->faces.at[face].id;
    return TOPOCAD_OK;
}

void topocad_brep_free(topocad_brep *brep) { tc_release(brep); }
