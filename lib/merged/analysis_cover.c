/* The first mesh. Edges are cut evenly, once for all their faces. Each face then gets staggered
 * rows of nodes along its parameters, which one Delaunay triangulation joins. */
#include "core/context.h"
#include "merged/analysis_web.h"
#include "shape/layout.h"

enum { MAX_NODES = 1 << 24, MAX_SAMPLES = 128 };

#define ROW_PITCH 0.8660254 /* of equilateral triangles */

typedef struct {
    tc_filling filling; /* first, so that the filler finds the rest */
    tc_web *web;
} coverer;

/* How many elements a line needs, counted along it at even steps of its parameter. */
typedef struct {
    double from, to;
    int steps;
    double counts[MAX_SAMPLES + 1];
    double length, turn;
    tc_vec point, direction; /* at the latest step */
} pace;

static double pace_parameter(const pace *p, double step)
{
    return p->from + (p->to - p->from) * step / p->steps;
}

/* An element turns by 30 degrees at most, unless that makes it shorter than a third of the size. */
static void pace_step(pace *p, int step, tc_vec point, tc_vec direction, double size)
{
    const double turn = step > 0 ? tc_angle(direction, p->direction) : 0,
                 length = step > 0 ? tc_distance(point, p->point) * (1 + turn * turn / 24) : 0;
    p->counts[step] = (step > 0 ? p->counts[step - 1] : 0) +
                      tc_clamp(turn / (TC_PI / 6), length / size, 3 * length / size);
    p->length += length;
    p->turn += turn;
    p->point = point;
    p->direction = direction;
}

static double pace_total(const pace *p) { return p->counts[p->steps]; }

/* The parameter at a share of the count. `*step` starts at 0, and shares must rise. */
static double pace_find(const pace *p, double share, int *step)
{
    const double count = share * pace_total(p);
    while (*step + 1 < p->steps && p->counts[*step + 1] <= count)
        ++*step;
    return pace_parameter(p, *step + (count - p->counts[*step]) /
                                         (p->counts[*step + 1] - p->counts[*step]));
}

static topocad_status check_count(const tc_web *web, double nodes)
{
    if (nodes < MAX_NODES)
        return TOPOCAD_OK;
    return TC_FAIL(web->arena->ctx, LIMIT,
                   "a mesh size of %g needs over 2^24 nodes, which is the limit; raise it",
                   web->size);
}

static topocad_status cut_edge(const tc_web *web, tc_wireframe *wireframe, int64_t number)
{
    const tc_edge *edge = &wireframe->brep->edges.at[number];
    const tc_path *path = &edge->path;
    tc_cuts *cuts = &wireframe->cuts[number];
    pace p = {.from = path->from,
              .to = path->to,
              .steps = path->kind == TC_PATH_LINE     ? 1
                       : path->kind == TC_PATH_SPLINE ? MAX_SAMPLES
                                                      : 32};
    for (int step = 0; step <= p.steps; step++) {
        tc_vec tangent, point = tc_path_at(path, pace_parameter(&p, step), &tangent);
        pace_step(&p, step, point, tangent, web->size);
    }
    TC_TRY(check_count(web, (double)wireframe->vertices.count + pace_total(&p)));
    const int count = (int)tc_greatest(rint(pace_total(&p)), 1 + floor(p.turn / (0.45 * TC_PI)));
    TC_PUSH(web->arena, *cuts, (tc_cut){path->from, (int32_t)edge->from});
    for (int i = 1, step = 0; i < count; i++) {
        tc_cut cut = {.t = pace_find(&p, (double)i / count, &step)};
        TC_TRY(tc_wireframe_add_vertex(wireframe, tc_path_at(path, cut.t, NULL), &cut.vertex));
        TC_PUSH(web->arena, *cuts, cut);
    }
    TC_PUSH(web->arena, *cuts, (tc_cut){path->to, (int32_t)edge->to});
    return TOPOCAD_OK;
}

/* Across the chart along one parameter, with the other at `level`. */
static void pace_chart(const tc_layout *f, int axis, double level, double size, pace *p)
{
    p->from = f->box.low.at[axis];
    p->to = f->box.high.at[axis];
    p->steps = f->surface->kind == TC_SURFACE_PLANE   ? 1
               : f->surface->kind <= TC_SURFACE_TORUS ? 8
                                                      : 24;
    p->length = p->turn = 0;
    for (int step = 0; step <= p->steps; step++) {
        tc_vec uv = tc_xyz(level, level, 0);
        uv.at[axis] = pace_parameter(p, step);
        const tc_jet jet = tc_surface_at(f->surface, uv);
        pace_step(p, step, jet.point, tc_cross(jet.slope[0], jet.slope[1]), size);
    }
}

/* The longest of three such lines. Gives whether they are much alike. */
static bool pace_widest(const tc_layout *f, int axis, double size, pace *widest)
{
    double least = INFINITY;
    for (int i = 0; i < 3; i++) {
        pace p;
        pace_chart(f, axis, tc_lerp(f->box.low, f->box.high, 0.2 + 0.3 * i).at[!axis], size, &p);
        least = tc_least(least, pace_total(&p));
        if (i == 0 || pace_total(&p) > pace_total(widest))
            *widest = p;
    }
    return least > 0.85 * pace_total(widest);
}

/* A plane's chart is a slanted view. This one is true, and runs along the longest straight edge. */
static void face_squarely(tc_layout *f, tc_surface *plane)
{
    const tc_wireframe *w = f->filling->wireframe;
    const tc_vec normal = f->surface->frame.z;
    tc_vec along = {{0}};
    double longest = 0;
    for (tc_walk walk = {0}; tc_face_walk(w->brep, f->chart.face, &walk);) {
        const tc_path *path = &w->brep->edges.at[walk.use.edge].path;
        if (path->kind == TC_PATH_LINE && path->to - path->from > longest)
            along = path->frame.x, longest = path->to - path->from;
    }
    *plane = *f->surface;
    plane->frame = tc_frame_along(plane->frame.origin,
                                  tc_scale(normal, normal.at[tc_dominant_axis(normal)]), along);
    f->surface = plane;
    f->is_curved = true;
    f->box = tc_box_empty();
    TC_EACH (tc_ring, ring, f->chart.rings) {
        TC_EACH (tc_station, s, ring->stations)
            s->uv = tc_surface_locate(plane, w->vertices.at[s->vertex], NULL);
        f->box = tc_box_union(f->box, tc_ring_box(ring));
    }
}

/* Where the borders cross a row, in rising order. */
static topocad_status list_crossings(const tc_layout *f, int axis, double level,
                                     tc_reals *crossings)
{
    crossings->count = 0;
    TC_EACH (const tc_link, link, f->borders) {
        const tc_vec a = f->nodes.at[link->from].uv, b = f->nodes.at[link->to].uv;
        const double from = a.at[!axis], to = b.at[!axis];
        if ((from < level) != (to < level))
            TC_PUSH(f->scratch, *crossings, tc_lerp(a, b, (level - from) / (to - from)).at[axis]);
    }
    tc_sort_reals(crossings->at, crossings->count);
    return TOPOCAD_OK;
}

static topocad_status add_rows(const tc_web *web, tc_layout *f, int axis, const pace *across)
{
    const int rows = (int)rint(pace_total(across) / ROW_PITCH);
    tc_reals crossings = {0};
    tc_vec *points = NULL;
    tc_soup rim;
    TC_NEW_RAW(f->scratch, points, f->nodes.count);
    for (int64_t i = 0; i < f->nodes.count; i++)
        points[i] = f->nodes.at[i].point;
    TC_TRY(tc_layout_rim(f, points, &rim));
    for (int row = 1, row_step = 0; row < rows; row++) {
        tc_vec uv = {{0}};
        uv.at[!axis] = pace_find(across, (double)row / rows, &row_step);
        pace p;
        pace_chart(f, axis, uv.at[!axis], web->size, &p);
        TC_TRY(list_crossings(f, axis, uv.at[!axis], &crossings));
        const int count = (int)rint(pace_total(&p));
        const double clearance =
            0.55 * tc_least(p.length / count, across->length / rows / ROW_PITCH);
        for (int i = 0, step = 0, passed = 0; i < count; i++) {
            uv.at[axis] = pace_find(&p, (i + 0.5 * (row % 2)) / count, &step);
            while (passed < crossings.count && crossings.at[passed] < uv.at[axis])
                passed++;
            if (passed % 2 == 0)
                continue;
            TC_TRY(tc_layout_add(f, uv, -1));
            if (tc_soup_nearest(&rim, f->nodes.at[f->nodes.count - 1].point, clearance).triangle >=
                0)
                f->nodes.count--, f->flat.count--;
        }
    }
    return TOPOCAD_OK;
}

/* Catches up with the wireframe's vertices. */
static topocad_status add_nodes(tc_web *web, const tc_points *vertices)
{
    TC_RESERVE(web->arena, web->nodes, vertices->count);
    for (; web->nodes.count < vertices->count; web->nodes.count++)
        web->nodes.at[web->nodes.count] =
            (tc_web_node){.point = vertices->at[web->nodes.count], .u = NAN, .corner = -1};
    return TOPOCAD_OK;
}

static topocad_status cover_face(tc_filling *filling, int32_t number, double slack)
{
    tc_web *web = ((coverer *)filling)->web;
    TC_SCRATCH(scratch, web->arena->ctx);
    tc_surface plane;
    tc_layout f;
    pace paces[2];
    bool is_even[2];
    TC_TRY(tc_progress(scratch->ctx, "meshing", number / (double)web->model->brep->faces.count));
    TC_TRY(tc_layout_begin(scratch, filling, number, &f));
    if (!f.is_curved)
        face_squarely(&f, &plane);
    for (int axis = 0; axis < 2; axis++) {
        is_even[axis] = pace_widest(&f, axis, web->size, &paces[axis]);
        f.stretch.at[axis] = pace_total(&paces[axis]) / (paces[axis].to - paces[axis].from);
    }
    TC_TRY(
        check_count(web, (double)web->nodes.count + pace_total(&paces[0]) * pace_total(&paces[1])));
    TC_TRY(tc_layout_add_borders(&f, slack));
    /* Rows that ran round a tight bend would crinkle it. But each row can have its own count, which
     * a face that tapers needs more. */
    const int axis =
        is_even[0] && (!is_even[1] || paces[0].turn * paces[1].length >
                                          1.5 * paces[1].turn * paces[0].length + 1e-9 * web->size);
    TC_TRY(add_rows(web, &f, axis, &paces[!axis]));
    TC_TRY(tc_layout_triangulate(&f, NULL));
    TC_TRY(tc_layout_keep(&f));
    TC_TRY(add_nodes(web, &filling->wireframe->vertices));
    TC_EACH (const tc_layout_node, node, f.nodes)
        if (node->vertex >= 0)
            web->nodes.at[node->vertex].u = node->uv.x, web->nodes.at[node->vertex].v = node->uv.y;
    return TOPOCAD_OK;
}

static topocad_status note_seams(tc_web *web, const tc_wireframe *wireframe)
{
    for (int64_t edge = wireframe->brep->edges.count; edge-- > 0;) {
        const tc_cuts *cuts = &wireframe->cuts[edge];
        for (int64_t i = 0; i < cuts->count; i++) {
            web->nodes.at[cuts->at[i].vertex].rank = TC_ON_EDGE;
            web->nodes.at[cuts->at[i].vertex].edge = (int32_t)edge;
            if (i > 0)
                TC_TRY(tc_map_put(web->arena, &web->seams,
                                  tc_span_key(cuts->at[i - 1].vertex, cuts->at[i].vertex),
                                  edge + 1));
        }
    }
    for (int64_t vertex = 0; vertex < wireframe->brep->vertices.count; vertex++)
        web->nodes.at[vertex].rank = TC_AT_VERTEX;
    return TOPOCAD_OK;
}

topocad_status tc_web_cover(tc_web *web)
{
    const topocad_brep *brep = web->model->brep;
    tc_wireframe wireframe = {
        .arena = web->arena, .brep = brep, .chord = web->size / 10, .longest = 1.1 * web->size};
    coverer c = {{.wireframe = &wireframe}, web};
    TC_COPY_LIST(web->arena, wireframe.vertices, brep->vertices);
    TC_NEW(web->arena, wireframe.cuts, brep->edges.count);
    for (int64_t edge = 0; edge < brep->edges.count; edge++)
        TC_TRY(cut_edge(web, &wireframe, edge));
    TC_TRY(tc_fill_faces(&c.filling, cover_face));
    TC_TRY(add_nodes(web, &wireframe.vertices));
    TC_RESERVE(web->arena, web->elements, c.filling.triangles.count * 9 / 8);
    for (int64_t i = 0; i < c.filling.triangles.count; i++)
        TC_TRY(tc_web_add(web, c.filling.triangles.at[i], c.filling.faces.at[i]));
    for (int64_t wire = 0; wire < brep->wires.count; wire++) {
        const tc_cuts *cuts = &wireframe.cuts[brep->wires.at[wire].edge];
        for (int64_t i = 1; i < cuts->count; i++)
            TC_TRY(tc_web_add(web, tc_corners(cuts->at[i - 1].vertex, cuts->at[i].vertex, -1),
                              (int32_t)(brep->faces.count + wire)));
    }
    return note_seams(web, &wireframe);
}
