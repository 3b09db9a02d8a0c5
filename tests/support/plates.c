#include "support/plates.h"

#include "support/harness.h"

static topocad_status create(topocad_brep **model)
{
    TC_NEW_OBJECT(arena, *model);
    (*model)->is_trimmed = true;
    return TOPOCAD_OK;
}

topocad_brep *empty_model(void)
{
    topocad_brep *model = NULL;
    OK(create(&model));
    return model;
}

int64_t vertex_at(topocad_brep *model, tc_vec point)
{
    for (int64_t i = 0; i < model->vertices.count; i++)
        if (tc_distance(model->vertices.at[i], point) < 1e-12)
            return i;
    OK(tc_brep_add_vertex(model, point));
    return model->vertices.count - 1;
}

static topocad_status find_edge(topocad_brep *model, tc_edge edge, tc_coedge *use)
{
    for (use->edge = 0; use->edge < model->edges.count; use->edge++)
        for (int way = 0; way < 2; way++) {
            use->is_reversed = way;
            if (tc_coedge_start(model, *use) == edge.from && tc_coedge_end(model, *use) == edge.to)
                return TOPOCAD_OK;
        }
    use->is_reversed = false;
    TC_PUSH(&model->object.arena, model->edges, edge);
    return TOPOCAD_OK;
}

static tc_coedge line(topocad_brep *model, tc_vec from, tc_vec to)
{
    const int64_t start = vertex_at(model, from), end = vertex_at(model, to);
    tc_coedge use;
    OK(find_edge(model, (tc_edge){start, end, tc_path_segment(from, to)}, &use));
    return use;
}

static tc_coedge circle(topocad_brep *model, tc_vec centre, double radius, bool is_reversed)
{
    const int64_t vertex = vertex_at(model, tc_add(centre, tc_xyz(radius, 0, 0)));
    tc_frame frame = tc_frame_identity();
    tc_coedge use;
    frame.origin = centre;
    OK(find_edge(model,
                 (tc_edge){vertex, vertex, tc_path_conic(TC_PATH_ELLIPSE, frame, radius, radius)},
                 &use));
    return (tc_coedge){use.edge, is_reversed};
}

void add_polygon(topocad_brep *model, const tc_vec *corners, int count)
{
    tc_coedge *uses = zeros(count, sizeof *uses);
    for (int i = 0; i < count; i++)
        uses[i] = line(model, corners[i], corners[(i + 1) % count]);
    OK(tc_brep_add_loop(model, uses, count));
}

void add_plate(topocad_brep *model, const tc_vec *corners, int count)
{
    OK(tc_brep_add_sheet_face(model, (tc_surface){0}));
    add_polygon(model, corners, count);
    ck_assert(tc_brep_span_plane(model, tc_brep_latest_face(model)));
}

static topocad_status push_wire(topocad_brep *model, int64_t edge)
{
    TC_PUSH(&model->object.arena, model->wires, (tc_wire){edge, model->wires.count});
    return TOPOCAD_OK;
}

void add_wire(topocad_brep *model, tc_vec from, tc_vec to)
{
    OK(push_wire(model, line(model, from, to).edge));
}

void add_circle(topocad_brep *model, tc_vec centre, double radius, bool is_reversed)
{
    const tc_coedge use = circle(model, centre, radius, is_reversed);
    OK(tc_brep_add_loop(model, &use, 1));
}

topocad_brep *furnished_plate(void)
{
    const tc_vec centre = {{40, 20, 0}}, up = {{0, 0, 1}}, pin = {{10, 30, 0}},
                 spout = {{40, 26, 5}}, heel = {{46, 20, 0}}, toe = {{51, 20, 0}},
                 top = {{46, 20, 6}};
    topocad_brep *model = empty_model();
    add_plate(model, CORNERS({{0, 0, 0}}, {{60, 0, 0}}, {{60, 40, 0}}, {{0, 40, 0}}));
    add_polygon(model, CORNERS({{5, 10, 0}}, {{25, 10, 0}}));
    OK(tc_brep_add_vertex_loop(model, vertex_at(model, pin)));
    const tc_coedge foot[] = {circle(model, centre, 6, true), line(model, heel, toe),
                              line(model, toe, heel)};
    OK(tc_brep_add_loop(model, foot, 3));
    OK(tc_brep_add_sheet_face(model, tc_surface_plane(centre, up)));
    add_circle(model, centre, 6, false);
    add_plate(model, CORNERS({{5, 10, 0}}, {{25, 10, 0}}, {{25, 10, 8}}, {{5, 10, 8}}));
    add_plate(model, CORNERS(heel, toe, top));
    OK(tc_brep_add_sheet_face(model, tc_surface_cone(tc_frame_along(centre, up, up), 6, 0)));
    tc_brep_latest_face(model)->has_outer_loop = false;
    OK(tc_brep_add_vertex_loop(model, vertex_at(model, spout)));
    add_circle(model, tc_add_scaled(centre, up, 10), 6, true);
    const tc_coedge wall[] = {circle(model, centre, 6, false), line(model, heel, top),
                              line(model, top, heel)};
    OK(tc_brep_add_loop(model, wall, 3));
    add_wire(model, pin, tc_add_scaled(pin, up, 12));
    add_wire(model, spout, tc_xyz(40, 36, 5));
    return model;
}
