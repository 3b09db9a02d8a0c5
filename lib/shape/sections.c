#include "shape/sections.h"

#include "core/containers.h"
#include "core/context.h"

/* A point of a loop, and the segment that leaves it. */
typedef struct {
    tc_vec point;
    bool is_border, is_line;
    bool is_break; /* a strand starts here */
    double turn;
} stop;

typedef TC_LIST(stop) ring;

static stop *stop_at(const ring *r, int64_t index) { return &r->at[(index + r->count) % r->count]; }

static bool is_straight(const ring *r, int64_t i)
{
    return stop_at(r, i)->is_border && stop_at(r, i - 1)->is_border &&
           stop_at(r, i)->turn < 0.02 * TC_DEGREE;
}

/* A corner turns sharply, or far more than the border does on either side. */
static void mark_corners(const ring *r)
{
    for (int64_t i = 0; i < r->count; i++)
        r->at[i].turn = tc_angle(tc_sub(r->at[i].point, stop_at(r, i - 1)->point),
                                 tc_sub(stop_at(r, i + 1)->point, r->at[i].point));
    for (int64_t i = 0; i < r->count; i++) {
        stop *own = &r->at[i];
        const double beside =
            tc_greatest(stop_at(r, i - 2)->is_border ? stop_at(r, i - 1)->turn : 0,
                        stop_at(r, i + 1)->is_border ? stop_at(r, i + 1)->turn : 0);
        own->is_break = own->is_border != stop_at(r, i - 1)->is_border ||
                        (own->is_border &&
                         (own->turn > 50 * TC_DEGREE || own->turn > 3 * beside + 12 * TC_DEGREE));
    }
}

/* A straight run is a line if it goes from corner to corner, or is too long to be a facet of a
 * curve. */
static void mark_lines(const ring *r, double cell)
{
    for (int64_t first = 0; first < r->count; first++) {
        if (!r->at[first].is_border || is_straight(r, first))
            continue;
        int64_t end = first + 1;
        while (is_straight(r, end))
            end++;
        const bool is_long =
            end > first + 1 && tc_distance(r->at[first].point, stop_at(r, end)->point) > 3 * cell;
        if (is_long || (r->at[first].is_break && stop_at(r, end)->is_break))
            r->at[first].is_line = r->at[first].is_break = stop_at(r, end)->is_break = true;
    }
}

static topocad_status add_ring(tc_arena *scratch, topocad_contours *contours, const ring *r,
                               tc_points *run)
{
    int64_t start = 0;
    mark_corners(r);
    mark_lines(r, contours->cell);
    while (start + 1 < r->count && !r->at[start].is_break)
        start++;
    TC_TRY(tc_contours_add_loop(contours));
    for (int64_t i = start; i < start + r->count;) {
        const bool is_line = stop_at(r, i)->is_line;
        run->count = 0;
        do {
            if (!is_line || run->count == 0)
                TC_PUSH(scratch, *run, stop_at(r, i)->point);
        } while (++i < start + r->count && !stop_at(r, i)->is_break);
        TC_PUSH(scratch, *run, stop_at(r, i)->point);
        TC_TRY(tc_contours_add_polyline(contours, run->at, run->count, is_line));
    }
    return TOPOCAD_OK;
}

topocad_status tc_contours_add_strokes(topocad_contours *contours, double height,
                                       const tc_strokes *strokes)
{
    TC_SCRATCH(scratch, contours->object.arena.ctx);
    tc_map leaving = {0};
    bool *is_traced = NULL;
    ring r = {0};
    tc_points run = {0};
    TC_NEW(scratch, is_traced, strokes->count);
    TC_TRY(tc_contours_add_section(contours, height));
    for (int64_t i = 0; i < strokes->count; i++)
        TC_TRY(tc_map_put(scratch, &leaving, strokes->at[i].from, i));
    for (int64_t first = 0; first < strokes->count; first++) {
        r.count = 0;
        for (int64_t i = first; i >= 0 && !is_traced[i];) {
            const tc_stroke *own = &strokes->at[i];
            is_traced[i] = true;
            i = tc_map_get(&leaving, own->to);
            if (i >= 0 && tc_distance(own->start, strokes->at[i].start) > 1e-4 * contours->cell)
                TC_PUSH(scratch, r, (stop){.point = own->start, .is_border = own->is_border});
        }
        if (r.count >= 3)
            TC_TRY(add_ring(scratch, contours, &r, &run));
    }
    return TOPOCAD_OK;
}

static topocad_status slice(topocad_contours *contours, const topocad_mesh *mesh, double height,
                            double level)
{
    TC_SCRATCH(scratch, contours->object.arena.ctx);
    const int axis = contours->axis;
    tc_strokes strokes = {0};
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        tc_stroke stroke = {-1, -1,
                            .is_border = t >= mesh->triangles.count - mesh->border_triangles};
        for (int k = 0; k < 3; k++) {
            const int32_t from = mesh->triangles.at[t].at[k],
                          to = mesh->triangles.at[t].at[(k + 1) % 3];
            const tc_vec a = mesh->vertices.at[from], b = mesh->vertices.at[to];
            if (a.at[axis] <= level && b.at[axis] > level)
                stroke.to = tc_pair_key(from, to);
            if (a.at[axis] > level && b.at[axis] <= level) {
                stroke.from = tc_pair_key(to, from);
                stroke.start = tc_project(
                    tc_lerp(a, b, (a.at[axis] - level) / (a.at[axis] - b.at[axis])), axis);
            }
        }
        if (stroke.from >= 0)
            TC_PUSH(scratch, strokes, stroke);
    }
    return tc_contours_add_strokes(contours, height, &strokes);
}

topocad_status tc_contours_add_slices(topocad_contours *contours, const topocad_mesh *mesh,
                                      tc_box box)
{
    const double low = box.low.at[contours->axis], high = box.high.at[contours->axis];
    const int gaps = (int)tc_clamp(round((high - low) / contours->cell), 1, 4096);
    for (int i = 0; i <= gaps; i++) {
        /* A trifle inside, so that no cut runs along a flat face or through its vertices. */
        const double height = low + (high - low) * i / gaps, nudge = 1e-3 * (high - low) / gaps;
        TC_TRY(tc_progress(contours->object.arena.ctx, "tracing contours", (double)i / gaps));
        TC_TRY(slice(contours, mesh, height, i < gaps ? height + nudge : high - nudge));
    }
    return TOPOCAD_OK;
}
