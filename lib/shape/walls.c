#include "shape/walls.h"

#include "geom/predicates.h"

#include <string.h>

static topocad_status trim_wall(tc_arena *arena, const tc_patch *wall, double from, double to,
                                tc_patch *part)
{
    TC_SCRATCH(scratch, arena->ctx);
    *part = *wall;
    for (int64_t j = 0; j < wall->v.count; j++) {
        tc_curve row = tc_patch_row(wall, j), trimmed;
        TC_TRY(tc_curve_trim(j == 0 ? arena : scratch, &row, from, to, &trimmed));
        if (j == 0) {
            part->u = trimmed.basis;
            TC_NEW_RAW(arena, part->points, part->u.count * part->v.count);
        }
        memcpy(tc_patch_row(part, j).points, trimmed.points,
               sizeof(tc_vec) * (size_t)part->u.count);
    }
    return TOPOCAD_OK;
}

topocad_status tc_walls_add(tc_arena *arena, tc_walls *walls, tc_patch wall)
{
    tc_curve foot = tc_patch_row(&wall, 0);
    if (!tc_curve_is_closed(&foot)) {
        TC_PUSH(arena, *walls, wall);
        return TOPOCAD_OK;
    }
    const double cuts[] = {tc_basis_start(&wall.u),
                           wall.u.knots[(wall.u.count + wall.u.degree) / 2], tc_basis_end(&wall.u)};
    for (int half = 0; half < 2; half++) {
        tc_patch part;
        TC_TRY(trim_wall(arena, &wall, cuts[half], cuts[half + 1], &part));
        TC_PUSH(arena, *walls, part);
    }
    return TOPOCAD_OK;
}

/* Wall i of a loop brings two vertices and three edges, numbered on from the loop's first. */
enum { FOOT, HEAD, POST, EDGES_PER_WALL };

static int64_t edge_of(int64_t first_edge, int64_t wall, int which)
{
    return first_edge + EDGES_PER_WALL * wall + which;
}

/* A post that runs straight along the axis becomes a line. */
static topocad_status make_post(topocad_brep *brep, const tc_patch *wall, int axis, tc_curve *post)
{
    TC_TRY(tc_patch_column(&brep->object.arena, wall, 0, post));
    for (int64_t j = 1; j < post->basis.count; j++)
        if (!tc_same(tc_project(post->points[j], axis), tc_project(post->points[0], axis)))
            return TOPOCAD_OK;
    const tc_vec ends[] = {tc_curve_start(post), tc_curve_end(post)};
    return tc_curve_is_line(post) ? TOPOCAD_OK
                                  : tc_curve_polyline(&brep->object.arena, ends, 2, post);
}

static topocad_status add_frame(topocad_brep *brep, const tc_walls *walls, int axis)
{
    int64_t first = brep->vertices.count;
    for (int64_t i = 0; i < walls->count; i++) {
        const tc_patch *wall = &walls->at[i];
        tc_curve foot = tc_patch_row(wall, 0), head = tc_patch_row(wall, wall->v.count - 1), post;
        int64_t here = first + 2 * i, next = first + 2 * ((i + 1) % walls->count);
        TC_TRY(make_post(brep, wall, axis, &post));
        TC_TRY(tc_brep_add_vertex(brep, tc_curve_start(&foot)));
        TC_TRY(tc_brep_add_vertex(brep, tc_curve_start(&head)));
        TC_TRY(tc_brep_add_edge(brep, here, next, foot));
        TC_TRY(tc_brep_add_edge(brep, here + 1, next + 1, head));
        TC_TRY(tc_brep_add_edge(brep, here, here + 1, post));
    }
    return TOPOCAD_OK;
}

/* A wall whose rows are all pieces of one line, seen from above, is an upright plane. */
static tc_surface surface_of(const tc_patch *wall, int axis)
{
    tc_vec from = wall->points[0], to = wall->points[1];
    bool is_flat = wall->u.count == 2;
    for (int64_t i = 2; is_flat && i < wall->u.count * wall->v.count; i++)
        is_flat = tc_orient2d(tc_project(from, axis), tc_project(to, axis),
                              tc_project(wall->points[i], axis)) == 0;
    if (!is_flat)
        return tc_surface_patch(*wall, NULL);
    tc_vec normal = tc_unit(tc_cross(tc_sub(to, from), tc_lift(tc_xyz(0, 0, 0), axis, 1)));
    return tc_surface_plane(from, normal);
}

static topocad_status add_wall_faces(topocad_brep *brep, const tc_walls *walls, int axis,
                                     int64_t first_edge)
{
    for (int64_t i = 0; i < walls->count; i++) {
        const tc_coedge around[] = {{edge_of(first_edge, i, FOOT), false},
                                    {edge_of(first_edge, (i + 1) % walls->count, POST), false},
                                    {edge_of(first_edge, i, HEAD), true},
                                    {edge_of(first_edge, i, POST), true}};
        TC_TRY(tc_brep_add_face(brep, surface_of(&walls->at[i], axis)));
        TC_TRY(tc_brep_add_loop(brep, around, 4));
    }
    return TOPOCAD_OK;
}

static topocad_status add_rim(topocad_brep *brep, int64_t count, int64_t first_edge, int which)
{
    TC_SCRATCH(scratch, brep->object.arena.ctx);
    tc_coedge *rim = NULL;
    TC_NEW_RAW(scratch, rim, count);
    for (int64_t i = 0; i < count; i++)
        rim[which == FOOT ? count - 1 - i : i] =
            (tc_coedge){edge_of(first_edge, i, which), which == FOOT};
    return tc_brep_add_loop(brep, rim, count);
}

typedef struct {
    int64_t next_hole; /* chains an outer loop to its holes, counting from 1; 0 ends the chain */
    int64_t first_edge;
} ring;

static topocad_status add_solid(topocad_brep *brep, const tc_walls *walls, ring *rings,
                                int64_t outer, int axis)
{
    TC_TRY(tc_brep_add_solid(brep));
    TC_TRY(tc_brep_add_shell(brep));
    for (int64_t loop = outer; loop >= 0; loop = rings[loop].next_hole - 1) {
        rings[loop].first_edge = brep->edges.count;
        TC_TRY(add_frame(brep, &walls[loop], axis));
        TC_TRY(add_wall_faces(brep, &walls[loop], axis, rings[loop].first_edge));
    }
    for (int which = FOOT; which <= HEAD; which++) {
        tc_plane cap = {
            brep->vertices.at[brep->edges.at[edge_of(rings[outer].first_edge, 0, which)].from],
            tc_lift(tc_xyz(0, 0, 0), axis, which == FOOT ? -1 : 1)};
        TC_TRY(tc_brep_add_face(brep, tc_surface_plane(cap.origin, cap.normal)));
        for (int64_t loop = outer; loop >= 0; loop = rings[loop].next_hole - 1)
            TC_TRY(add_rim(brep, walls[loop].count, rings[loop].first_edge, which));
    }
    return TOPOCAD_OK;
}

topocad_status tc_brep_add_walled_solids(topocad_brep *brep, const topocad_contours *contours,
                                         int64_t section, const tc_walls *walls)
{
    TC_SCRATCH(scratch, brep->object.arena.ctx);
    tc_range range = contours->sections.at[section].loops;
    const tc_loop *loops = TC_FROM(contours->loops, range.first);
    ring *rings = NULL;
    TC_NEW(scratch, rings, range.count);
    for (int64_t i = range.count; i-- > 0;)
        if (loops[i].area < 0) {
            ring *outer = &rings[loops[i].parent - range.first];
            rings[i].next_hole = outer->next_hole;
            outer->next_hole = i + 1;
        }
    for (int64_t i = 0; i < range.count; i++)
        if (loops[i].area > 0)
            TC_TRY(add_solid(brep, walls, rings, i, contours->axis));
    return TOPOCAD_OK;
}
