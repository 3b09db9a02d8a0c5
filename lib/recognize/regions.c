/* From faces and arcs to regions and their borders. */
#include "recognize/part.h"

typedef struct {
    tc_arena *scratch;
    tc_part *part;
    const int64_t *arcs;
    int64_t arc_count;
} surveyor;

static const tc_arc *arc_at(const surveyor *s, int64_t index)
{
    return &s->part->graph->arcs.at[s->arcs[index]];
}
static int32_t face_at(const surveyor *s, int64_t end)
{
    return arc_at(s, end / 2)->faces[end % 2] - (int32_t)s->part->faces.first;
}

/* Not from a box, whose size would depend on the axes. */
static void find_size(const surveyor *s)
{
    const tc_wireframe *w = s->part->wireframe;
    tc_vec middle = {{0}};
    for (int pass = 0; pass < 2; pass++)
        for (int64_t i = 0; i < s->arc_count; i++) {
            const tc_cuts *cuts = &w->cuts[arc_at(s, i)->edge];
            for (int64_t k = 0; k < cuts->count; k++) {
                const tc_vec point = w->vertices.at[cuts->at[k].vertex];
                if (pass == 0)
                    middle = tc_add_scaled(middle, point, 1 / (double)(cuts->count * s->arc_count));
                else
                    s->part->size = tc_greatest(s->part->size, 2 * tc_distance(point, middle));
            }
        }
    s->part->tolerance = 1e-5 * s->part->size;
}

static topocad_status find_regions(const surveyor *s)
{
    tc_part *part = s->part;
    tc_form *forms = NULL;
    int32_t *sets = NULL;
    TC_NEW(s->scratch, forms, part->faces.count);
    TC_NEW(part->arena, part->region_of, part->faces.count);
    TC_TRY(tc_sets_create(s->scratch, part->faces.count, &sets));
    for (int64_t i = 0; part->wireframe && i < part->faces.count; i++)
        forms[i] = tc_face_form(
            part->wireframe, &part->graph->brep->faces.at[part->faces.first + i], part->tolerance);
    for (int64_t i = 0; i < s->arc_count; i++) {
        const int32_t a = face_at(s, 2 * i), b = face_at(s, 2 * i + 1);
        if (arc_at(s, i)->convexity == 0 &&
            (!part->wireframe || tc_same_form(&forms[a], &forms[b], part->tolerance)))
            tc_sets_join(sets, a, b);
    }
    for (int32_t face = 0; face < part->faces.count; face++) {
        const int32_t root = tc_sets_find(sets, face);
        part->region_of[face] = root == face ? (int32_t)part->regions.count : part->region_of[root];
        if (root == face)
            TC_PUSH(part->arena, part->regions, (tc_region){.form = forms[face], .group = -1});
    }
    return tc_group(part->arena, part->region_of, part->faces.count, part->regions.count,
                    &part->faces_of);
}

/* Where a convex blend runs into a concave one, they are kept apart as by a convex edge. */
static int8_t bend_of(const tc_part *part, const tc_arc *arc)
{
    if (arc->convexity != 0)
        return (int8_t)arc->convexity;
    const double flat = 0.1 / part->size, least = tc_least(arc->curvature[0], arc->curvature[1]),
                 most = tc_greatest(arc->curvature[0], arc->curvature[1]);
    if (least < -flat && most < -least / 2)
        return -1;
    return most > flat ? 1 : 0;
}

static topocad_status find_borders(const surveyor *s, const bool *is_inner)
{
    tc_part *part = s->part;
    int32_t *owners = NULL;
    tc_groups ends;
    TC_NEW_RAW(s->scratch, owners, 2 * s->arc_count);
    for (int64_t end = 0; end < 2 * s->arc_count; end++) {
        const int32_t own = part->region_of[face_at(s, end)];
        owners[end] =
            own == part->region_of[face_at(s, end ^ 1)] ? (int32_t)part->regions.count : own;
    }
    TC_TRY(tc_group(s->scratch, owners, 2 * s->arc_count, part->regions.count + 1, &ends));
    TC_NEW_RAW(part->arena, part->borders, 2 * s->arc_count);
    for (int64_t region = 0; region < part->regions.count; region++)
        part->regions.at[region].borders =
            (tc_range){ends.firsts[region], ends.firsts[region + 1] - ends.firsts[region]};
    for (int64_t i = 0; i < ends.firsts[part->regions.count]; i++) {
        const int64_t end = ends.items[i];
        const tc_arc *arc = arc_at(s, end / 2);
        part->borders[i] = (tc_border){arc,
                                       owners[end ^ 1],
                                       (uint8_t)(end % 2),
                                       bend_of(part, arc),
                                       is_inner && is_inner[2 * s->arcs[end / 2] + end % 2],
                                       false};
    }
    return TOPOCAD_OK;
}

static topocad_status find_points(tc_part *part, tc_region *region)
{
    const tc_wireframe *w = part->wireframe;
    region->points.first = part->points.count;
    TC_EACH_BORDER (border, part, region) {
        const tc_cuts *cuts = &w->cuts[border->arc->edge];
        for (int64_t i = border->side; i + 1 < cuts->count + border->side; i++)
            TC_PUSH(part->arena, part->points, w->vertices.at[cuts->at[i].vertex]);
    }
    region->points.count = part->points.count - region->points.first;
    return TOPOCAD_OK;
}

typedef struct {
    tc_vec area, normal; /* the latter is the sum over its borders */
    int borders;
} loop;

/* A loop is an inner one if it runs clockwise about the normals along it. One that goes round a
 * cylinder is neither.  */
static topocad_status find_inner_loops(tc_arena *arena, const tc_part *part, tc_region *region)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_edge *edges = part->graph->brep->edges.at;
    tc_border *borders = part->borders + region->borders.first;
    const int32_t count = (int32_t)region->borders.count;
    int32_t *sets = NULL, *border_at = part->border_at;
    loop *loops = NULL;
    tc_vec total = {{0}};
    TC_TRY(tc_sets_create(scratch, count, &sets));
    TC_NEW(scratch, loops, count);
    for (int32_t i = 0; i < 2 * count; i++) {
        const tc_edge *edge = &edges[borders[i / 2].arc->edge];
        int32_t *met = &border_at[i % 2 ? edge->to : edge->from];
        if (*met)
            tc_sets_join(sets, *met - 1, i / 2);
        *met = i / 2 + 1;
    }
    for (int32_t i = 0; i < count; i++) {
        const tc_edge *edge = &edges[borders[i].arc->edge];
        const tc_vec area =
            tc_scale(tc_path_area(&edge->path, part->points.at[region->points.first]),
                     borders[i].side ? -1 : 1);
        loop *own = &loops[tc_sets_find(sets, i)];
        own->area = tc_add(own->area, area);
        own->normal = tc_add(own->normal, borders[i].arc->normals[borders[i].side]);
        own->borders++;
        total = tc_add(total, area);
        border_at[edge->from] = border_at[edge->to] = 0;
    }
    for (int32_t i = 0; i < count; i++) {
        const loop *own = &loops[tc_sets_find(sets, i)];
        borders[i].is_inner =
            own->borders < count && tc_dot(tc_unit(own->area), own->normal) < -0.5 * own->borders;
    }
    region->area = tc_length(total);
    return TOPOCAD_OK;
}

/* A whole turn less the widest gap, unless that is only the gap between two neighbouring points. */
static topocad_status find_sweep(tc_arena *arena, const tc_part *part, tc_region *region)
{
    const tc_frame frame = tc_frame_along(region->form.origin, region->form.axis, tc_xyz(0, 0, 0));
    tc_reals angles = {0};
    double gap = 0;
    for (int64_t i = region->points.first; i < tc_range_end(region->points); i++) {
        const tc_vec local = tc_frame_local(&frame, part->points.at[i]);
        if (hypot(local.x, local.y) > 10 * part->tolerance)
            TC_PUSH(arena, angles, atan2(local.y, local.x));
    }
    if (angles.count == 0)
        return TOPOCAD_OK;
    tc_sort_reals(angles.at, angles.count);
    for (int64_t i = 0; i < angles.count; i++)
        gap =
            tc_greatest(gap, (i + 1 < angles.count ? angles.at[i + 1] : angles.at[0] + 2 * TC_PI) -
                                 angles.at[i]);
    region->sweep = 2 * TC_PI - (gap > TC_PI / 6 ? gap : 0);
    tc_discard(arena, angles.at);
    return TOPOCAD_OK;
}

static topocad_status mirror_inner_flags(const surveyor *s)
{
    tc_part *part = s->part;
    tc_map inner = {0};
    const int64_t count = tc_range_end(part->regions.at[part->regions.count - 1].borders);
    for (const tc_border *border = part->borders; border < part->borders + count; border++)
        if (border->is_inner)
            TC_TRY(tc_map_put(s->scratch, &inner, tc_pair_key(border->arc->edge, border->side), 0));
    for (tc_border *border = part->borders; border < part->borders + count; border++)
        border->is_inner_there =
            tc_map_get(&inner, tc_pair_key(border->arc->edge, !border->side)) >= 0;
    return TOPOCAD_OK;
}

topocad_status tc_part_survey(tc_part *part, const int64_t *arcs, int64_t arc_count,
                              const bool *is_inner)
{
    TC_SCRATCH(scratch, part->arena->ctx);
    const surveyor s = {scratch, part, arcs, arc_count};
    if (part->wireframe)
        find_size(&s);
    TC_TRY(find_regions(&s));
    TC_TRY(find_borders(&s, is_inner));
    for (tc_region *region = part->regions.at; part->wireframe && region < TC_END(part->regions);
         region++) {
        TC_TRY(find_points(part, region));
        TC_TRY(find_inner_loops(scratch, part, region));
        if (region->form.kind == TC_FORM_CYLINDER || region->form.kind == TC_FORM_CONE)
            TC_TRY(find_sweep(scratch, part, region));
    }
    return mirror_inner_flags(&s);
}

topocad_status tc_part_pieces(tc_arena *arena, const tc_part *part, int32_t **pieces)
{
    TC_TRY(tc_sets_create(arena, part->regions.count, pieces));
    for (int32_t number = 0; number < part->regions.count; number++)
        TC_EACH_BORDER (border, part, &part->regions.at[number])
            if (!border->is_inner && !border->is_inner_there)
                tc_sets_join(*pieces, number, border->other);
    tc_sets_flatten(*pieces, part->regions.count);
    return TOPOCAD_OK;
}

double tc_region_reach(const tc_part *part, const tc_region *region, tc_vec direction)
{
    double reach = -INFINITY;
    TC_EACH_BORDER (border, part, region)
        reach = tc_greatest(
            reach, tc_path_reach(&part->graph->brep->edges.at[border->arc->edge].path, direction));
    return reach;
}
