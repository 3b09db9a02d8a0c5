/* Cutting edges into chords. */
#include "core/containers.h"
#include "core/context.h"
#include "shape/chart.h"
#include "shape/mesh.h"

#include <string.h>

topocad_status tc_wireframe_add_vertex(tc_wireframe *w, tc_vec point, int32_t *vertex)
{
    TC_TRY(tc_check_mesh_size(w->arena->ctx, w->vertices.count + 1, 0));
    *vertex = (int32_t)w->vertices.count;
    TC_PUSH(w->arena, w->vertices, point);
    return TOPOCAD_OK;
}

topocad_status tc_wireframe_create(tc_arena *arena, const topocad_brep *brep, double chord,
                                   double angle, tc_wireframe *w)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_reals along = {0};
    TC_LIST(tc_cut) all = {0};
    *w = (tc_wireframe){.arena = arena, .brep = brep, .chord = chord, .longest = INFINITY};
    TC_COPY_LIST(arena, w->vertices, brep->vertices);
    TC_NEW(arena, w->cuts, brep->edges.count);
    for (int64_t number = 0; number < brep->edges.count; number++) {
        const tc_edge *edge = &brep->edges.at[number];
        along.count = 0;
        TC_TRY(tc_path_cut(scratch, &edge->path, chord, angle, &along));
        for (int64_t i = 0; i < along.count; i++) {
            tc_cut cut = {along.at[i], (int32_t)(i == 0 ? edge->from : edge->to)};
            if (i > 0 && i + 1 < along.count)
                TC_TRY(
                    tc_wireframe_add_vertex(w, tc_path_at(&edge->path, cut.t, NULL), &cut.vertex));
            TC_PUSH(arena, all, cut);
        }
        w->cuts[number].count = along.count;
    }
    /* The lists share one block, and have no capacity of their own until they grow. */
    for (int64_t number = 0, first = 0; number < brep->edges.count;
         first += w->cuts[number++].count)
        w->cuts[number].at = all.at + first;
    return TOPOCAD_OK;
}

/* The new cut becomes number `index`. */
static topocad_status insert_cut(tc_wireframe *w, int64_t edge, int64_t index, double t)
{
    tc_cuts *cuts = &w->cuts[edge];
    tc_cut cut = {.t = t};
    TC_TRY(tc_wireframe_add_vertex(w, tc_path_at(&w->brep->edges.at[edge].path, t, NULL),
                                   &cut.vertex));
    if (cuts->capacity == 0) {
        const tc_cuts shared = *cuts;
        TC_COPY_LIST(w->arena, *cuts, shared);
    }
    TC_PUSH(w->arena, *cuts, cut);
    memmove(cuts->at + index + 1, cuts->at + index, sizeof cut * (size_t)(cuts->count - 1 - index));
    cuts->at[index] = cut;
    return TOPOCAD_OK;
}

topocad_status tc_wireframe_halve(tc_wireframe *w, int64_t edge)
{
    const tc_cuts *cuts = &w->cuts[edge];
    for (int64_t i = 1; i < cuts->count; i += 2)
        TC_TRY(insert_cut(w, edge, i, (cuts->at[i - 1].t + cuts->at[i].t) / 2));
    return TOPOCAD_OK;
}

tc_poles tc_face_poles(const tc_wireframe *w, const tc_face *face)
{
    tc_poles poles = {0};
    tc_box box = tc_box_empty();
    poles.count = tc_surface_poles(&face->surface, poles.at);
    for (tc_walk walk = {0}; poles.count > 0 && tc_face_walk(w->brep, face, &walk);) {
        const tc_cuts *cuts = &w->cuts[walk.use.edge];
        for (int64_t i = 0; i < cuts->count; i++)
            box = tc_box_union(box, tc_box_of(&w->vertices.at[cuts->at[i].vertex], 1));
        poles.reach = 2e-4 * tc_box_diagonal(box);
    }
    return poles;
}

const tc_pole *tc_pole_at(const tc_poles *poles, tc_vec point)
{
    for (int i = 0; i < poles->count; i++)
        if (tc_distance(point, poles->at[i].point) <= poles->reach)
            return &poles->at[i];
    return NULL;
}

static topocad_status cut_at_pole(tc_wireframe *w, int64_t edge, tc_vec pole, double reach)
{
    const tc_path *path = &w->brep->edges.at[edge].path;
    const tc_cuts *cuts = &w->cuts[edge];
    for (int64_t i = 1; i < cuts->count; i++) {
        const tc_vec a = w->vertices.at[cuts->at[i - 1].vertex],
                     b = w->vertices.at[cuts->at[i].vertex];
        const double to_a = tc_distance(a, pole), to_b = tc_distance(b, pole);
        if (tc_least(to_a, to_b) <= reach || tc_greatest(to_a, to_b) > tc_distance(a, b))
            continue;
        const double t = tc_unwrap(tc_path_locate(path, pole), path->period, cuts->at[i].t);
        if (t > cuts->at[i - 1].t && t < cuts->at[i].t &&
            tc_distance(tc_path_at(path, t, NULL), pole) <= reach)
            return insert_cut(w, edge, i, t);
    }
    return TOPOCAD_OK;
}

/* Whether the straight way through the chart between two points of an edge leaves the edge. */
static bool strays(const tc_wireframe *w, const tc_surface *surface, tc_vec from, tc_vec to)
{
    for (int axis = 0; axis < 2; axis++)
        if (surface->period[axis] > 0 &&
            fabs(to.at[axis] - from.at[axis]) > surface->period[axis] / 5)
            return true;
    if (isinf(w->chord))
        return false;
    const tc_vec start = tc_surface_at(surface, from).point, end = tc_surface_at(surface, to).point,
                 middle = tc_surface_at(surface, tc_lerp(from, to, 0.5)).point;
    return tc_distance(middle, tc_nearest_on_segment(middle, start, end)) >
           tc_least(w->chord, tc_distance(start, end) / 8);
}

/* Close by a pole, the parameter round it changes too unevenly for one rule of integration. */
static bool skirts_pole(const tc_poles *poles, const tc_vec points[2], tc_vec from, tc_vec to)
{
    TC_EACH (const tc_pole, pole, *poles)
        if (fabs(to.at[!pole->axis] - from.at[!pole->axis]) > 1e-6 &&
            tc_distance(points[0], points[1]) > 0.7 * tc_least(tc_distance(points[0], pole->point),
                                                               tc_distance(points[1], pole->point)))
            return true;
    return false;
}

static topocad_status follow_edge(tc_wireframe *w, const tc_face *face, const tc_poles *poles,
                                  int64_t edge)
{
    const tc_cuts *cuts = &w->cuts[edge];
    const double finest = 1e-4 * (cuts->at[cuts->count - 1].t - cuts->at[0].t);
    tc_vec from = {{0}};
    bool has_from = false;
    for (int64_t i = 0; i < cuts->count;) {
        const tc_vec point = w->vertices.at[cuts->at[i].vertex];
        const bool is_pole = tc_pole_at(poles, point);
        if (face->surface.kind > TC_SURFACE_TORUS) /* where each point needs a search */
            TC_TRY(tc_progress(w->arena->ctx, "tessellating", 0));
        const tc_vec to =
            is_pole ? from : tc_surface_locate(&face->surface, point, has_from ? &from : NULL);
        if (has_from && !is_pole && cuts->at[i].t - cuts->at[i - 1].t > finest &&
            (strays(w, &face->surface, from, to) ||
             skirts_pole(poles, (tc_vec[]){w->vertices.at[cuts->at[i - 1].vertex], point}, from,
                         to))) {
            TC_TRY(insert_cut(w, edge, i, (cuts->at[i - 1].t + cuts->at[i].t) / 2));
            continue;
        }
        from = to;
        has_from = !is_pole;
        i++;
    }
    return TOPOCAD_OK;
}

topocad_status tc_wireframe_follow(tc_wireframe *w, const tc_face *face)
{
    if (face->surface.kind == TC_SURFACE_PLANE)
        return TOPOCAD_OK;
    const tc_poles poles = tc_face_poles(w, face);
    for (tc_walk walk = {0}; tc_face_walk(w->brep, face, &walk);) {
        const int64_t edge = walk.use.edge;
        /* A station at a pole borrows a parameter from its neighbour, which must be no pole. */
        if (poles.count > 1 && w->cuts[edge].count == 2)
            TC_TRY(tc_wireframe_halve(w, edge));
        for (int i = 0; i < poles.count; i++)
            TC_TRY(cut_at_pole(w, edge, poles.at[i].point, poles.reach));
        TC_TRY(follow_edge(w, face, &poles, edge));
    }
    return TOPOCAD_OK;
}
