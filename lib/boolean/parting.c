/* A face that may wrap round a ball, a ring or an apex is parted, along sides that its
 * facets already have. Other systems otherwise have to guess where to cut it open, and often guess
 * wrong. */
#include "boolean/refine.h"

#include "geom/planar.h"

/* Two opposite meridians; then for a ring two parallels. A surface with a pole gets the two
 * meridians between them instead, as half a turn about a pole could be either half. */
enum { LINES = 4 };

typedef struct {
    tc_arena *arena;
    const tc_topology *t;
    const tc_refinement *true_shape;
    tc_selection *selection;
    tc_operand *lines; /* holds the paths, as the last operand */
    bool *is_vertex;
    int32_t *visitors; /* the latest face, from 1, at each vertex */
} parter;

static bool follows_parameter(const tc_surface *s, const tc_path *path, double tolerance)
{
    const tc_vec centre = tc_frame_local(&s->frame, path->frame.origin);
    const double tilt = fabs(tc_dot(path->frame.z, s->frame.z));
    return tc_path_is_arc(path) &&
           (tilt > 1 - 1e-9 ? hypot(centre.x, centre.y)
                            : tilt * s->tube + fabs(path->a - s->tube)) <= tolerance;
}

static bool has_pole(const parter *p, const tc_fused_face *face, const tc_surface *s)
{
    tc_pole poles[TC_MAX_POLES];
    for (int i = tc_surface_poles(s, poles) - 1; i >= 0; i--)
        if (tc_face_has_corner(p->t, face, poles[i].point, p->true_shape->tolerance))
            return true;
    return false;
}

/* Plain faces are left whole: a cylinder or cone whose loops do not touch, and anything whose edges
 * all follow its parameters. */
static bool needs_parting(const parter *p, int32_t face, const tc_surface *s)
{
    const tc_range coedges = tc_face_coedges(p->t, face);
    if (s->kind != TC_SURFACE_CONE && s->kind != TC_SURFACE_TORUS)
        return false;
    const bool is_closed = s->kind == TC_SURFACE_TORUS || has_pole(p, &p->t->faces.at[face], s);
    for (int64_t i = coedges.first; i < tc_range_end(coedges); i++) {
        const tc_coedge use = p->t->coedges.at[i];
        int32_t *visitor = &p->visitors[use.is_reversed ? p->t->edges.at[use.edge].to
                                                        : p->t->edges.at[use.edge].from];
        if ((*visitor == face + 1 && tc_material_shell(p->t, face) < p->t->shells.count) ||
            (is_closed &&
             !follows_parameter(s, &p->true_shape->paths[use.edge], p->true_shape->tolerance)))
            return true;
        *visitor = face + 1;
    }
    return false;
}

static tc_path line_of(const tc_surface *s, int line)
{
    const tc_frame *f = &s->frame;
    const double way = line % 2 ? -1 : 1, u = (line % 2 + (line < 2 ? 0 : 0.5)) * TC_PI;
    if (s->kind == TC_SURFACE_CONE)
        return tc_path_segment(tc_surface_at(s, tc_xyz(u, 0, 0)).point,
                               tc_surface_at(s, tc_xyz(u, 1, 0)).point);
    if (line >= 2 && s->period[1] > 0)
        return tc_path_conic(TC_PATH_ELLIPSE, *f, s->radius + way * s->tube,
                             s->radius + way * s->tube);
    const tc_vec outwards = line < 2 ? f->x : f->y;
    return tc_path_conic(TC_PATH_ELLIPSE,
                         tc_frame_along(tc_add_scaled(f->origin, outwards, way * s->radius),
                                        tc_cross(f->z, outwards), outwards),
                         s->tube, s->tube);
}

/* The line that a segment lies on, or -1. */
static int line_under(const parter *p, const tc_surface *s, int32_t segment)
{
    const tc_arrangement *a = p->t->selection.arrangement;
    const tc_vec from = tc_frame_local(&s->frame, a->points.at[a->segments.at[segment].from]),
                 to = tc_frame_local(&s->frame, a->points.at[a->segments.at[segment].to]),
                 middle = tc_lerp(from, to, 0.5);
    if (fabs(from.y) + fabs(to.y) <= a->snap)
        return middle.x < 0;
    if (s->period[1] == 0)
        return fabs(from.x) + fabs(to.x) <= a->snap ? 2 + (middle.y < 0) : -1;
    return fabs(from.z) + fabs(to.z) <= a->snap ? 2 + (hypot(middle.x, middle.y) < s->radius) : -1;
}

/* Whether no facet lies across the plane that is normal to an axis of the surface's frame. */
static bool can_part(const parter *p, const tc_fused_face *face, const tc_surface *s, int axis)
{
    const tc_arrangement *a = p->t->selection.arrangement;
    for (int64_t i = face->triangles.first; i < tc_range_end(face->triangles); i++) {
        const int32_t *at = a->triangles.at[p->t->members.at[i]].at;
        tc_vec corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = tc_frame_local(&s->frame, a->points.at[at[k]]);
        if (tc_box_of(corners, 3).low.at[axis] < -a->snap &&
            tc_box_of(corners, 3).high.at[axis] > a->snap)
            return false;
    }
    return true;
}

static int32_t segment_at(const tc_topology *t, int64_t side)
{
    return t->selection.arrangement->segment_of[3 * t->members.at[side / 3] + side % 3];
}

static topocad_status part_face(const parter *p, const tc_fused_face *face, const tc_surface *s)
{
    const tc_arrangement *a = p->t->selection.arrangement;
    const int64_t first = 3 * face->triangles.first, end = 3 * tc_range_end(face->triangles);
    const int32_t first_path = (int32_t)p->lines->paths.count;
    bool is_met[LINES + 1] = {false}; /* from -1 */
    for (int64_t side = first; side < end; side++)
        is_met[1 + line_under(p, s, segment_at(p->t, side))] = true;
    const bool is_pointed = has_pole(p, face, s), is_ring = s->period[1] > 0,
               parts[] = {(is_pointed || (is_met[1] && is_met[2])) && can_part(p, face, s, 1),
                          (is_pointed || (is_ring && is_met[3] && is_met[4])) &&
                              can_part(p, face, s, is_ring ? 2 : 0)};
    for (int line = 0; line < LINES; line++)
        TC_PUSH(p->arena, p->lines->paths, line_of(s, line));
    for (int64_t side = first; side < end; side++) {
        const int32_t segment = segment_at(p->t, side),
                      ends[] = {a->segments.at[segment].from, a->segments.at[segment].to};
        const int line = line_under(p, s, segment);
        if (line < 0 || !parts[line / 2] || p->t->edge_of[segment] >= 0)
            continue;
        p->selection->segments[segment] = (tc_owner){(int32_t)a->operand_count, first_path + line};
        for (int i = 0; i < 2; i++) /* the poles */
            p->is_vertex[ends[i]] |=
                tc_length(tc_reject(tc_sub(a->points.at[ends[i]], s->frame.origin), s->frame.z)) <=
                a->snap;
    }
    return TOPOCAD_OK;
}

topocad_status tc_part_faces(tc_arena *arena, const tc_topology *topology,
                             const tc_refinement *refinement, tc_selection *parted)
{
    const tc_arrangement *a = topology->selection.arrangement;
    parter p = {.arena = arena, .t = topology, .true_shape = refinement, .selection = parted};
    parted->arrangement = NULL;
    TC_NEW(arena, p.visitors, topology->vertices.count);
    for (int32_t face = 0; face < topology->faces.count; face++) {
        const tc_surface *s = tc_owner_surface(a, topology->faces.at[face].carrier);
        if (!needs_parting(&p, face, s))
            continue;
        if (!p.lines)
            TC_TRY(tc_selection_extend(arena, topology, parted, &p.lines, &p.is_vertex));
        TC_TRY(part_face(&p, &topology->faces.at[face], s));
    }
    return TOPOCAD_OK;
}
