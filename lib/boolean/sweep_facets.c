/* A sweep's facets, with the true surfaces and edges that they stand in for. */
#include "boolean/sweep.h"

/* The profile, somewhere along the sweep. */
typedef struct {
    const tc_cross_section *section;
    tc_frame frame;
    int32_t *points;
    int64_t first_path; /* of its edges, at the ends of legs */
} ring;

typedef struct {
    tc_arena *arena, *scratch;
    const tc_sweep *sweep;
    tc_operand *made;
    const tc_leg *leg;
    int64_t *walls; /* the leg's surface on each edge, or -1 */
    double tolerance;
} builder;

/* As distance from a turning leg's axis, and height along it. */
static tc_vec about_pivot(const builder *b, tc_vec in_profile)
{
    const tc_vec local = tc_frame_local(&b->leg->pivot, tc_frame_point(&b->leg->frame, in_profile));
    return tc_xyz(fabs(local.x) > b->tolerance ? local.x : 0, local.z, 0);
}

static tc_frame pivot_at(const builder *b, double height)
{
    tc_frame frame = b->leg->pivot;
    frame.origin = tc_add_scaled(frame.origin, frame.z, height);
    return frame;
}

/* Points on the axis stay those of `before`, if there is one. */
static topocad_status add_ring(const builder *b, const tc_cross_section *section, tc_frame frame,
                               const ring *before, ring *r)
{
    *r = (ring){.section = section, .frame = frame};
    TC_NEW_RAW(b->scratch, r->points, section->points.count);
    for (int64_t i = 0; i < section->points.count; i++) {
        const bool stays =
            before && b->leg->is_turning && about_pivot(b, section->points.at[i]).x == 0;
        r->points[i] = stays ? before->points[i] : (int32_t)b->made->points.count;
        if (!stays)
            TC_PUSH(b->arena, b->made->points, tc_frame_point(&frame, section->points.at[i]));
    }
    return TOPOCAD_OK;
}

static topocad_status add_paths(const builder *b, ring *r)
{
    r->first_path = b->made->paths.count;
    for (int64_t i = 0; i < r->section->profile.edges.count; i++) {
        TC_PUSH(b->arena, b->made->paths, r->section->profile.edges.at[i]);
        TC_TRY(tc_path_lay(b->arena, &r->frame, &b->made->paths.at[r->first_path + i]));
    }
    return TOPOCAD_OK;
}

static topocad_status add_rim(const builder *b, int64_t face, int64_t path)
{
    if (face >= 0)
        TC_PUSH(b->arena, b->made->rims, (tc_rim_path){(int32_t)face, (int32_t)path});
    return TOPOCAD_OK;
}

/* A point of an edge; one past its last is the first of the next edge. */
static int64_t point_on(const tc_cross_section *section, int64_t edge, int64_t index)
{
    return index < section->firsts[edge + 1] ? index : section->firsts[section->following[edge]];
}

static topocad_status add_cap(const builder *b, const ring *r)
{
    const tc_cross_section *section = r->section;
    const int64_t face = b->made->surfaces.count;
    tc_links sides = {0};
    tc_triangles cap = {0};
    TC_PUSH(b->arena, b->made->surfaces,
            tc_surface_plane(r->frame.origin, tc_unit(tc_cross(r->frame.x, r->frame.y))));
    for (int64_t edge = 0; edge < section->profile.edges.count; edge++) {
        TC_TRY(add_rim(b, face, r->first_path + edge));
        for (int64_t i = section->firsts[edge]; i < section->firsts[edge + 1]; i++)
            TC_PUSH(b->scratch, sides,
                    (tc_link){(int32_t)i, (int32_t)point_on(section, edge, i + 1)});
    }
    TC_TRY(tc_triangulate(b->scratch, section->points.at, section->points.count, sides.at,
                          sides.count, &cap));
    TC_EACH (const tc_triangle, t, cap)
        TC_TRY(tc_operand_add_triangle(
            b->arena, b->made,
            tc_corners(r->points[t->at[0]], r->points[t->at[1]], r->points[t->at[2]]), face));
    return TOPOCAD_OK;
}

/* Zips an edge's chords on two rings together. Draft may have given them different ones. */
static topocad_status add_strip(const builder *b, const ring *low, const ring *high, int64_t edge)
{
    const tc_cross_section *below = low->section, *above = high->section;
    int64_t i = below->firsts[edge], j = above->firsts[edge];
    while (i < below->firsts[edge + 1] || j < above->firsts[edge + 1]) {
        const bool is_below =
            j == above->firsts[edge + 1] ||
            (i < below->firsts[edge + 1] && below->parameters.at[i] <= above->parameters.at[j]);
        const int32_t left = low->points[point_on(below, edge, i)],
                      right = high->points[point_on(above, edge, j)],
                      next = is_below ? low->points[point_on(below, edge, ++i)]
                                      : high->points[point_on(above, edge, ++j)];
        TC_TRY(tc_operand_add_triangle(b->arena, b->made, tc_corners(left, next, right),
                                       b->walls[edge]));
    }
    return TOPOCAD_OK;
}

static topocad_status add_strips(const builder *b, const ring *low, const ring *high)
{
    for (int64_t edge = 0; edge < low->section->profile.edges.count; edge++)
        if (b->walls[edge] >= 0)
            TC_TRY(add_strip(b, low, high, edge));
    return TOPOCAD_OK;
}

static topocad_status swept_wall(const builder *b, const tc_path *edge, tc_surface *wall)
{
    const tc_leg *leg = b->leg;
    tc_path *laid = NULL;
    TC_NEW_COPY(b->arena, laid, edge, 1);
    TC_TRY(tc_path_lay(b->arena, &leg->frame, laid));
    *wall = leg->is_turning ? tc_surface_swept(TC_SURFACE_REVOLUTION, leg->pivot, laid)
                            : tc_surface_swept(TC_SURFACE_EXTRUSION, leg->frame, laid);
    return TOPOCAD_OK;
}

static tc_surface straight_wall(const builder *b, const tc_path *edge)
{
    const tc_frame *frame = &b->leg->frame;
    const tc_vec origin = tc_frame_point(frame, edge->frame.origin), along = edge->frame.x;
    const double lean = b->sweep->inset / b->leg->length;
    if (edge->kind == TC_PATH_LINE)
        return tc_surface_plane(
            origin, tc_unit(tc_frame_direction(frame, tc_xyz(along.y, -along.x, lean))));
    return tc_surface_cone(tc_frame_along(origin, frame->z, frame->x), edge->a,
                           -lean * edge->frame.z.z);
}

static tc_surface turned_wall(const builder *b, const tc_path *edge)
{
    const tc_vec centre = about_pivot(b, edge->frame.origin),
                 start = about_pivot(b, tc_path_start(edge)),
                 end = about_pivot(b, tc_path_end(edge)), wide = start.x >= end.x ? start : end,
                 run = tc_sub(end, start);
    if (edge->kind != TC_PATH_LINE)
        return tc_surface_torus(pivot_at(b, centre.y), centre.x, edge->a);
    if (fabs(run.y) <= b->tolerance)
        return tc_surface_plane(pivot_at(b, start.y).origin, b->leg->pivot.z);
    return tc_surface_cone(pivot_at(b, wide.y), wide.x,
                           fabs(run.x) <= b->tolerance ? 0 : run.x / run.y);
}

static topocad_status add_walls(const builder *b)
{
    const tc_paths *edges = &b->sweep->ends[0].profile.edges;
    for (int64_t i = 0; i < edges->count; i++) {
        const tc_path *edge = &edges->at[i];
        tc_surface wall;
        if (edge->kind == TC_PATH_LINE || tc_path_is_arc(edge))
            wall = b->leg->is_turning ? turned_wall(b, edge) : straight_wall(b, edge);
        else
            TC_TRY(swept_wall(b, edge, &wall));
        const bool is_on_axis = wall.kind == TC_SURFACE_CONE && wall.radius == 0;
        const bool is_end =
            b->made->dimension == 2 && b->sweep->has_flat_ends && wall.kind == TC_SURFACE_PLANE;
        b->walls[i] = is_on_axis || is_end ? -1 : b->made->surfaces.count;
        if (b->walls[i] >= 0)
            TC_PUSH(b->arena, b->made->surfaces, wall);
    }
    return TOPOCAD_OK;
}

/* The path of a point of the profile along the leg, which ends at `end`. */
static tc_path trail_of(const builder *b, tc_vec in_profile, tc_vec start, tc_vec end)
{
    return b->leg->is_turning ? tc_leg_trail(b->leg, in_profile) : tc_path_segment(start, end);
}

static topocad_status add_rims(const builder *b, const ring *start, const ring *end)
{
    const tc_cross_section *section = start->section;
    const tc_vec *points = b->made->points.at;
    for (int64_t edge = 0; edge < section->profile.edges.count; edge++) {
        const int64_t next = section->following[edge], corner = section->firsts[next],
                      trail = b->made->paths.count;
        TC_TRY(add_rim(b, b->walls[edge], start->first_path + edge));
        TC_TRY(add_rim(b, b->walls[edge], end->first_path + edge));
        if (b->leg->is_turning && about_pivot(b, section->points.at[corner]).x == 0)
            continue;
        TC_PUSH(b->arena, b->made->paths,
                trail_of(b, section->points.at[corner], points[start->points[corner]],
                         points[end->points[end->section->firsts[next]]]));
        TC_TRY(add_rim(b, b->walls[edge], trail));
        TC_TRY(add_rim(b, b->walls[next], trail));
    }
    return TOPOCAD_OK;
}

/* Where along the leg its rings stand, both ends included. */
static topocad_status list_stops(const builder *b, tc_reals *stops)
{
    if (b->leg->is_turning)
        return tc_cut_turn(b->scratch, 0, b->leg->length, b->sweep->step, stops);
    TC_PUSH(b->scratch, *stops, 0);
    TC_PUSH(b->scratch, *stops, b->leg->length);
    return TOPOCAD_OK;
}

/* Moves `r` from the leg's start to its end. */
static topocad_status add_leg(const builder *b, ring *r)
{
    const ring start = *r;
    tc_reals stops = {0};
    TC_TRY(add_walls(b));
    TC_TRY(list_stops(b, &stops));
    for (int64_t i = 1; i < stops.count; i++) {
        const ring before = *r;
        if (i + 1 == stops.count && tc_leg_is_ring(b->leg))
            *r = start;
        else
            TC_TRY(add_ring(b, &b->sweep->ends[1], tc_leg_frame(b->leg, stops.at[i]), &before, r));
        TC_TRY(add_strips(b, &before, r));
    }
    TC_TRY(add_paths(b, r));
    return add_rims(b, &start, r);
}

static topocad_status add_wire(const builder *b)
{
    tc_operand *made = b->made;
    tc_reals stops = {0};
    const tc_vec start = b->leg->frame.origin;
    TC_TRY(list_stops(b, &stops));
    if (made->points.count == 0)
        TC_PUSH(b->arena, made->points, start);
    for (int64_t i = 1; i < stops.count; i++) {
        TC_PUSH(b->arena, made->points, tc_leg_frame(b->leg, stops.at[i]).origin);
        TC_TRY(tc_operand_add_segment(b->arena, made, made->points.count - 2,
                                      made->points.count - 1, made->paths.count));
    }
    TC_PUSH(b->arena, made->paths,
            trail_of(b, tc_xyz(0, 0, 0), start, made->points.at[made->points.count - 1]));
    return TOPOCAD_OK;
}

topocad_status tc_sweep_to_operand(tc_arena *arena, const tc_sweep *sweep, int dimension,
                                   tc_operand *operand)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_leg *legs = sweep->legs.at;
    const bool is_flat = sweep->legs.count == 0,
               has_caps = !is_flat && dimension == 3 && !tc_leg_is_ring(legs);
    builder b = {.arena = arena, .scratch = scratch, .sweep = sweep, .made = operand};
    ring r;
    *operand = (tc_operand){.dimension = dimension,
                            .may_cross_itself = dimension < 3 && sweep->legs.count > 2};
    TC_NEW(scratch, b.walls, sweep->ends[0].profile.edges.count);
    TC_TRY(add_ring(&b, &sweep->ends[0], is_flat ? tc_frame_identity() : tc_leg_frame(legs, 0),
                    NULL, &r));
    TC_TRY(add_paths(&b, &r));
    if (is_flat || has_caps)
        TC_TRY(add_cap(&b, &r));
    for (int64_t i = 0; i < sweep->legs.count; i++) {
        b.leg = &legs[i];
        b.tolerance = 1e-9 * tc_box_diagonal(legs[i].box);
        TC_TRY(dimension == 1 ? add_wire(&b) : add_leg(&b, &r));
    }
    if (has_caps)
        TC_TRY(add_cap(&b, &r));
    return tc_operand_finish(arena, operand);
}
