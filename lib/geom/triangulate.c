#include "geom/triangulate.h"

/* Floods in from the enclosing triangle, changing sides at each border. */
static topocad_status collect_inside(tc_delaunay *t, tc_arena *arena, tc_triangles *triangles)
{
    enum { UNSEEN, OUTSIDE, INSIDE };
    uint8_t *state = NULL;
    TC_NEW(t->scratch, state, t->edge_count / 3);
    state[t->leaving[t->count] / 3] = OUTSIDE;
    TC_PUSH(t->scratch, t->suspects, t->leaving[t->count] / 3);
    while (t->suspects.count > 0) {
        int64_t triangle = t->suspects.at[--t->suspects.count];
        const tc_delaunay_edge *edges = &t->edges[3 * triangle];
        bool is_inside = state[triangle] == INSIDE;
        for (int i = 0; is_inside && i < 3; i++)
            if (edges[i].origin >= t->count) /* the borders do not close */
                return tc_delaunay_refuse(t, edges[(i + 1) % 3].origin);
        if (is_inside)
            TC_PUSH(arena, *triangles,
                    tc_corners(edges[0].origin, edges[1].origin, edges[2].origin));
        for (int i = 0; i < 3; i++)
            if (edges[i].twin >= 0 && state[edges[i].twin / 3] == UNSEEN) {
                state[edges[i].twin / 3] = is_inside != edges[i].is_border ? INSIDE : OUTSIDE;
                TC_PUSH(t->scratch, t->suspects, edges[i].twin / 3);
            }
    }
    return TOPOCAD_OK;
}

topocad_status tc_triangulate(tc_arena *arena, const tc_vec *points, int64_t point_count,
                              const tc_link *borders, int64_t border_count, tc_triangles *triangles)
{
    if (point_count == 0)
        return TOPOCAD_OK;
    TC_SCRATCH(scratch, arena->ctx);
    tc_delaunay t = {.scratch = scratch};
    TC_TRY(tc_delaunay_enclose(&t, points, point_count));
    TC_TRY(tc_delaunay_insert_points(&t));
    for (int64_t i = 0; i < border_count; i++) {
        int32_t edge = 0;
        TC_TRY(tc_delaunay_advance(&t, borders[i], &edge));
        if (tc_delaunay_head(&t, edge) != borders[i].to)
            return tc_delaunay_refuse(&t, tc_delaunay_head(&t, edge));
    }
    TC_TRY(tc_delaunay_relax(&t));
    return collect_inside(&t, arena, triangles);
}
