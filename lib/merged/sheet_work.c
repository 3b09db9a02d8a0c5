/* Adding to a sheet, and sewing it up. */
#include "core/containers.h"
#include "merged/sheet.h"

topocad_status tc_work_copy(tc_arena *arena, const tc_work *source, tc_work *copy)
{
    *copy = (tc_work){.arena = arena, .size = source->size};
    TC_COPY_LIST(arena, copy->vertices, source->vertices);
    TC_COPY_LIST(arena, copy->edges, source->edges);
    TC_COPY_LIST(arena, copy->faces, source->faces);
    return TOPOCAD_OK;
}

topocad_status tc_work_add_vertex(tc_work *w, tc_vec point, int64_t *vertex)
{
    *vertex = w->vertices.count;
    TC_PUSH(w->arena, w->vertices, point);
    return TOPOCAD_OK;
}

topocad_status tc_work_add_edge(tc_work *w, tc_sheet_edge edge)
{
    if (w->edges.count >= TC_MAX_SHEET_EDGES)
        return TC_FAIL(w->arena->ctx, LIMIT,
                       "the sheet would have over %d edges, which is the limit; fit its profiles "
                       "with arcs or splines",
                       TC_MAX_SHEET_EDGES);
    TC_PUSH(w->arena, w->edges, edge);
    return TOPOCAD_OK;
}

topocad_status tc_work_add_rail(tc_work *w, const tc_rail *rail, int64_t left, int64_t right)
{
    const tc_vec ends[] = {tc_rail_at(rail, 0), tc_rail_at(rail, 1)};
    tc_sheet_edge edge = {.faces = {left, right}};
    if (tc_distance(ends[0], ends[1]) <= tc_work_reach(w))
        return TOPOCAD_OK;
    TC_TRY(tc_rail_fit(w->arena, rail, tc_work_tolerance(w), &edge.path));
    for (int end = 0; end < 2; end++)
        TC_TRY(tc_work_add_vertex(w, ends[end], &edge.ends[end]));
    return tc_work_add_edge(w, edge);
}

topocad_status tc_work_add_face(tc_work *w, tc_surface surface, tc_vec point, tc_vec normal,
                                int64_t *face)
{
    const tc_vec middle = tc_surface_locate(&surface, point, NULL);
    const bool is_reversed = tc_dot(tc_surface_normal(&surface, middle), normal) < 0;
    *face = w->faces.count;
    TC_PUSH(w->arena, w->faces,
            (tc_sheet_face){{.surface = surface, .is_reversed = is_reversed}, middle});
    return TOPOCAD_OK;
}

topocad_status tc_work_split(tc_work *w, int64_t edge, double t)
{
    tc_sheet_edge *first = &w->edges.at[edge], second = *first;
    TC_TRY(tc_work_add_vertex(w, tc_path_at(&first->path, t, NULL), &second.ends[0]));
    first->ends[1] = second.ends[0];
    first->path.to = second.path.from = t;
    return tc_work_add_edge(w, second);
}

topocad_status tc_work_add_profile(tc_work *w, const tc_profile *profile, const tc_frame *frame,
                                   int64_t face)
{
    TC_EACH (const tc_range, loop, profile->loops) {
        const int64_t first = w->vertices.count;
        for (int64_t i = 0; i < loop->count; i++) {
            tc_sheet_edge edge = {{0, first + (i + 1) % loop->count},
                                  {face, TC_NO_FACE},
                                  profile->edges.at[loop->first + i]};
            TC_TRY(tc_path_move(w->arena, &(tc_motion){*frame, 1}, &edge.path));
            TC_TRY(tc_work_add_vertex(w, tc_path_start(&edge.path), &edge.ends[0]));
            TC_TRY(tc_work_add_edge(w, edge));
            if (loop->count == 1)
                TC_TRY(tc_work_split(w, w->edges.count - 1, (edge.path.from + edge.path.to) / 2));
        }
    }
    return TOPOCAD_OK;
}

/* Renumbers the vertices in use, with one for all that coincide. Edges of no length go. */
static topocad_status weld(tc_arena *scratch, tc_work *w)
{
    const double reach = tc_work_reach(w);
    const tc_vec *old = NULL;
    TC_NEW_COPY(scratch, old, w->vertices.at, w->vertices.count);
    w->vertices.count = 0;
    TC_EACH (tc_sheet_edge, edge, w->edges) {
        for (int end = 0; end < 2 && !tc_edge_is_gone(edge); end++) {
            const tc_vec point = old[edge->ends[end]];
            int64_t vertex = 0;
            while (vertex < w->vertices.count &&
                   !(fabs(w->vertices.at[vertex].x - point.x) <= reach &&
                     tc_distance(w->vertices.at[vertex], point) <= reach))
                vertex++;
            if (vertex == w->vertices.count)
                w->vertices.at[w->vertices.count++] = point;
            edge->ends[end] = vertex;
        }
        if (edge->ends[0] == edge->ends[1])
            edge->faces[0] = edge->faces[1] = TC_NO_FACE;
    }
    return TOPOCAD_OK;
}

/* Splits a free edge where another ends on it. */
static topocad_status split_at_ends(tc_work *w, int64_t number)
{
    const double reach = tc_work_reach(w);
    const tc_sheet_edge *edge = &w->edges.at[number];
    const tc_vec middle = tc_edge_at(edge, 0.5, NULL);
    double radius = reach;
    for (int i = 0; i <= 8; i++)
        radius = tc_greatest(radius, 1.2 * tc_distance(middle, tc_edge_at(edge, i / 8.0, NULL)));
    for (int64_t i = 0; i < 2 * w->edges.count; i++) {
        const tc_sheet_edge *other = &w->edges.at[i / 2];
        if (!tc_edge_is_free(other))
            continue;
        const tc_vec point = w->vertices.at[other->ends[i % 2]];
        edge = &w->edges.at[number];
        if (tc_distance(point, middle) > radius ||
            tc_distance(point, w->vertices.at[edge->ends[0]]) <= reach ||
            tc_distance(point, w->vertices.at[edge->ends[1]]) <= reach)
            continue;
        const double t = tc_path_nearest(&edge->path, point);
        if (tc_distance(point, tc_path_at(&edge->path, t, NULL)) <= reach)
            TC_TRY(tc_work_split(w, number, t));
    }
    return TOPOCAD_OK;
}

static topocad_status keep_face_left(tc_work *w, tc_sheet_edge *edge)
{
    if (edge->faces[0] >= 0 || edge->faces[1] < 0)
        return TOPOCAD_OK;
    *edge =
        (tc_sheet_edge){{edge->ends[1], edge->ends[0]}, {edge->faces[1], TC_NO_FACE}, edge->path};
    return tc_path_reverse(w->arena, &edge->path);
}

/* Another free edge that coincides with one, or NULL. */
static tc_sheet_edge *find_twin(const tc_work *w, const tc_sheet_edge *edge)
{
    for (tc_sheet_edge *other = w->edges.at; tc_edge_is_free(edge) && other < TC_END(w->edges);
         other++)
        if (other != edge && tc_edge_is_free(other) &&
            other->ends[0] + other->ends[1] == edge->ends[0] + edge->ends[1] &&
            (other->ends[0] == edge->ends[0] || other->ends[0] == edge->ends[1]) &&
            tc_path_distance(&other->path, tc_edge_at(edge, 0.4, NULL)) <= tc_work_reach(w))
            return other;
    return NULL;
}

static void turn_to_fit(const tc_work *w, int64_t face)
{
    bool is_wrong = false;
    TC_EACH (const tc_sheet_edge, edge, w->edges) {
        const tc_sheet_edge *twin = edge->faces[0] == face ? find_twin(w, edge) : NULL;
        is_wrong |= twin && twin->ends[0] == edge->ends[0];
    }
    w->faces.at[face].face.is_reversed ^= is_wrong;
    for (tc_sheet_edge *edge = w->edges.at; is_wrong && edge < TC_END(w->edges); edge++)
        if (edge->faces[0] == face)
            edge->faces[0] = TC_NO_FACE, edge->faces[1] = face;
}

static topocad_status join_twins(tc_work *w)
{
    for (int64_t i = 0; i < w->edges.count; i++)
        TC_TRY(keep_face_left(w, &w->edges.at[i]));
    TC_EACH (tc_sheet_edge, edge, w->edges) {
        tc_sheet_edge *twin = find_twin(w, edge);
        if (twin && (twin->ends[0] == edge->ends[0] || twin->faces[0] == edge->faces[0]))
            return tc_work_refuse(w, "the sheet would join itself front to back, or close one face",
                                  tc_edge_at(edge, 0.5, NULL));
        if (twin)
            edge->faces[1] = twin->faces[0], twin->faces[0] = TC_NO_FACE;
    }
    return TOPOCAD_OK;
}

static topocad_status drop_unused(tc_arena *scratch, tc_work *w)
{
    int64_t *numbers = NULL, kept = 0; /* counted from 1 */
    TC_NEW(scratch, numbers, w->faces.count + 1);
    for (int64_t i = 0; i < w->edges.count; i++)
        if (!tc_edge_is_gone(&w->edges.at[i]))
            w->edges.at[kept++] = w->edges.at[i];
    w->edges.count = kept;
    for (int64_t i = 0; i < 2 * w->edges.count; i++)
        numbers[w->edges.at[i / 2].faces[i % 2] + 1] = 1;
    numbers[0] = kept = 0;
    for (int64_t face = 0; face < w->faces.count; face++)
        if (numbers[face + 1]) {
            w->faces.at[kept++] = w->faces.at[face];
            numbers[face + 1] = kept;
        }
    w->faces.count = kept;
    for (int64_t i = 0; i < 2 * w->edges.count; i++)
        w->edges.at[i / 2].faces[i % 2] = numbers[w->edges.at[i / 2].faces[i % 2] + 1] - 1;
    return TOPOCAD_OK;
}

topocad_status tc_work_sew(tc_work *w, int64_t first_loose)
{
    TC_SCRATCH(scratch, w->arena->ctx);
    for (int64_t i = 0; i < w->edges.count; i++)
        if (tc_edge_is_free(&w->edges.at[i]))
            TC_TRY(split_at_ends(w, i));
    TC_TRY(weld(scratch, w));
    for (int64_t face = first_loose; face < w->faces.count; face++)
        turn_to_fit(w, face);
    TC_TRY(join_twins(w));
    return drop_unused(scratch, w);
}
