#include "recognize/graph.h"

#include "core/abi.h"
#include "core/array.h"
#include "core/context.h"

#include <inttypes.h>

/* Fitted blends miss tangency by far more than exact ones. */
static double smooth_angle(const tc_face *a, const tc_face *b)
{
    const int kind = (int)tc_max(a->surface.kind, b->surface.kind);
    return (kind == TC_SURFACE_PLANE ? 0.01 : kind <= TC_SURFACE_TORUS ? 0.5 : 3) * TC_DEGREE;
}

static double curvature_along(const tc_face *face, tc_vec uv, tc_vec normal, tc_vec step)
{
    const tc_jet jet = tc_surface_at(&face->surface, uv);
    const tc_vec turn = tc_sub(tc_face_normal(face, tc_add(uv, tc_jet_step(&jet, step))), normal);
    return tc_dot(step, step) > 0 ? tc_dot(turn, step) / tc_dot(step, step) : 0;
}

static void measure_at(const topocad_brep *brep, double share, tc_arc *arc)
{
    const tc_path *path = &brep->edges.at[arc->edge].path;
    const tc_face *faces[] = {&brep->faces.at[arc->faces[0]], &brep->faces.at[arc->faces[1]]};
    tc_vec velocity, uv[2];
    const tc_vec point = tc_path_at(path, path->from + share * (path->to - path->from), &velocity);
    for (int side = 0; side < 2; side++) {
        uv[side] = tc_surface_locate(&faces[side]->surface, point, NULL);
        arc->normals[side] = tc_face_normal(faces[side], uv[side]);
    }
    arc->tangent = tc_unit(velocity);
    arc->angle = tc_angle(arc->normals[0], arc->normals[1]);
    if (arc->angle > smooth_angle(faces[0], faces[1])) {
        arc->convexity = tc_dot(tc_cross(arc->normals[0], arc->normals[1]), velocity) > 0 ? 1 : -1;
        return;
    }
    for (int side = 0; side < 2; side++) {
        const tc_vec inwards = tc_scale(tc_cross(arc->normals[side], velocity),
                                        (side ? -1e-4 : 1e-4) * (path->to - path->from));
        arc->curvature[side] = curvature_along(faces[side], uv[side], arc->normals[side], inwards);
    }
}

/* Faces may only touch at an edge's middle, as two equal bores do where they cross. */
static void measure_arc(const topocad_brep *brep, tc_arc *arc)
{
    const tc_path *path = &brep->edges.at[arc->edge].path;
    tc_arc elsewhere = *arc;
    measure_at(brep, 0.5, arc);
    if (arc->convexity != 0 || path->kind == TC_PATH_LINE ||
        (path->kind == TC_PATH_ELLIPSE && path->a == path->b))
        return;
    measure_at(brep, 0.3, &elsewhere);
    if (elsewhere.convexity != 0)
        *arc = elsewhere;
}

static topocad_status finish(tc_arena *scratch, topocad_graph *made, topocad_graph **graph)
{
    tc_blocks blocks;
    TC_TRY(tc_graph_blocks(scratch, made, &blocks));
    for (int64_t face = 0; face < made->faces; face++)
        if (tc_is_cut_node(&blocks, face))
            TC_PUSH(&made->object.arena, made->cut_nodes, face);
    *graph = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_brep_to_graph(topocad_context *context, const topocad_brep *brep,
                                     topocad_graph **graph)
{
    TC_REQUIRE(context, brep && graph);
    TC_TRY(tc_brep_require_solids(context, brep, "a face-edge graph"));
    TC_SCRATCH(scratch, context);
    topocad_graph *made = NULL;
    int32_t *users = NULL; /* of each edge, each way, counted from 1 */
    TC_NEW_OBJECT(scratch, made);
    TC_TRY(tc_hold(&made->object.arena, brep));
    made->brep = brep;
    made->faces = brep->faces.count;
    TC_NEW(scratch, users, 2 * brep->edges.count);
    TC_RESERVE(&made->object.arena, made->arcs, brep->edges.count);
    for (int32_t face = 0; face < brep->faces.count; face++)
        for (tc_walk walk = {0}; tc_face_walk(brep, &brep->faces.at[face], &walk);)
            users[2 * walk.use.edge + walk.use.is_reversed] = face + 1;
    for (int32_t edge = 0; edge < brep->edges.count; edge++) {
        tc_arc arc = {.faces = {users[2 * edge] - 1, users[2 * edge + 1] - 1}, .edge = edge};
        if (edge % 4096 == 0)
            TC_TRY(tc_progress(context, "building the graph",
                               (double)edge / (double)brep->edges.count));
        if (arc.faces[0] < 0 || arc.faces[1] < 0 || arc.faces[0] == arc.faces[1])
            continue;
        measure_arc(brep, &arc);
        TC_PUSH(&made->object.arena, made->arcs, arc);
    }
    return finish(scratch, made, graph);
}

topocad_status topocad_graph_create(topocad_context *context, int64_t faces,
                                    const topocad_array *edges, int32_t first_index,
                                    topocad_graph **graph)
{
    TC_REQUIRE(context, faces > 0 && edges && graph && (first_index == 0 || first_index == 1));
    TC_SCRATCH(scratch, context);
    topocad_array table;
    topocad_graph *made = NULL;
    TC_TRY(tc_table_load(context, edges, 3, "edges", &table));
    TC_TRY(tc_check_brep_size(context, faces, 2 * table.shape[0]));
    TC_NEW_OBJECT(scratch, made);
    made->faces = faces;
    for (int32_t row = 0; row < table.shape[0]; row++) {
        int32_t cells[3];
        for (int column = 0; column < 3; column++) {
            const double value =
                tc_table_element(&table, row, column) - (column < 2 ? first_index : 0);
            if (value != floor(value) ||
                (column < 2 ? value < 0 || value >= (double)faces : fabs(value) > 1))
                return TC_FAIL(context, DATA,
                               "edge %d needs two of the %" PRId64 " faces, and -1, 0 or 1",
                               row + first_index, faces);
            cells[column] = (int32_t)value;
        }
        if (cells[0] != cells[1])
            TC_PUSH(&made->object.arena, made->arcs,
                    (tc_arc){.faces = {cells[0], cells[1]}, .edge = row, .convexity = cells[2]});
    }
    return finish(scratch, made, graph);
}

topocad_status topocad_graph_get_info(topocad_context *context, const topocad_graph *graph,
                                      topocad_graph_info *info)
{
    TC_REQUIRE(context, graph && info);
    const topocad_graph_info found = {
        .faces = graph->faces, .edges = graph->arcs.count, .cut_nodes = graph->cut_nodes.count};
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_graph_copy_edges(topocad_context *context, const topocad_graph *graph,
                                        int64_t capacity, int64_t *edges)
{
    TC_REQUIRE(context, graph && (edges || capacity == 0));
    TC_TRY(tc_check_capacity(context, capacity, 3 * graph->arcs.count));
    for (int64_t i = 0; edges && i < 3 * graph->arcs.count; i++)
        edges[i] = i % 3 < 2 ? graph->arcs.at[i / 3].faces[i % 3] : graph->arcs.at[i / 3].convexity;
    return TOPOCAD_OK;
}

topocad_status topocad_graph_copy_cut_nodes(topocad_context *context, const topocad_graph *graph,
                                            int64_t capacity, int64_t *faces)
{
    TC_REQUIRE(context, graph && (faces || capacity == 0));
    return tc_copy_out(context, graph->cut_nodes.at, graph->cut_nodes.count, sizeof *faces,
                       capacity, faces);
}

void topocad_graph_free(topocad_graph *graph) { tc_release(graph); }
