/* Whether a convex space is free of material. As the space lies against faces from outside, any
 * material in it shows as an edge that enters it. */
#include "geom/hull.h"
#include "recognize/part.h"

typedef TC_LIST(tc_plane) planes; /* their normals point into the space */

static topocad_status index_edges(tc_part *part)
{
    const tc_wireframe *w = part->wireframe;
    TC_LIST(tc_box) boxes = {0};
    for (int32_t region = 0; region < part->regions.count; region++)
        TC_EACH_BORDER (border, part, &part->regions.at[region]) {
            const tc_cuts *cuts = &w->cuts[border->arc->edge];
            for (int64_t i = 1; border->side == 0 && i < cuts->count; i++) {
                const tc_chord chord = {
                    {w->vertices.at[cuts->at[i - 1].vertex], w->vertices.at[cuts->at[i].vertex]},
                    {region, border->other}};
                TC_PUSH(part->arena, part->chords, chord);
                TC_PUSH(part->arena, boxes, tc_box_of(chord.ends, 2));
            }
        }
    return tc_bvh_build(part->arena, boxes.at, boxes.count, &part->edges);
}

static bool enters(const tc_chord *chord, const planes *sides, double margin)
{
    double from = 0, to = 1;
    for (const tc_plane *side = sides->at; side < TC_END(*sides) && from < to; side++) {
        const double a = tc_dot(tc_sub(chord->ends[0], side->origin), side->normal) - margin,
                     b = tc_dot(tc_sub(chord->ends[1], side->origin), side->normal) - margin;
        if (a <= 0 && b <= 0)
            return false;
        from = a < 0 ? tc_greatest(from, a / (a - b)) : from;
        to = b < 0 ? tc_least(to, a / (a - b)) : to;
    }
    return from < to;
}

static bool touches(const tc_chord *chord, const tc_indices *regions)
{
    for (int64_t i = 0; i < regions->count; i++)
        if (regions->at[i] == chord->regions[0] || regions->at[i] == chord->regions[1])
            return true;
    return false;
}

/* Gives the sides of the space, and a box round it. */
static topocad_status bound(tc_arena *arena, const tc_part *part, const tc_indices *regions,
                            tc_vec axis, bool goes_on, planes *sides, tc_box *box)
{
    const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), axis, tc_xyz(0, 0, 0));
    tc_points outline = {0};
    for (int64_t i = 0; i < regions->count; i++) {
        const tc_region *region = tc_member(part, regions, i);
        if (region->form.kind == TC_FORM_PLANE)
            TC_PUSH(arena, *sides, (tc_plane){region->form.origin, region->form.axis});
        for (int64_t k = region->points.first; k < tc_range_end(region->points); k++)
            TC_PUSH(arena, outline, tc_frame_local(&frame, part->points.at[k]));
    }
    const tc_box local = tc_box_of(outline.at, outline.count);
    const double low = local.low.z, high = local.high.z + (goes_on ? part->size : 0);
    TC_PUSH(arena, *sides, (tc_plane){tc_scale(frame.z, low), frame.z});
    TC_PUSH(arena, *sides, (tc_plane){tc_scale(frame.z, high), tc_scale(frame.z, -1)});
    TC_TRY(tc_convex_hull(arena, &outline));
    *box = tc_box_empty();
    for (int64_t i = 0; i < outline.count; i++) {
        const tc_vec a = outline.at[i], b = outline.at[(i + 1) % outline.count],
                     inwards = tc_xyz(a.y - b.y, b.x - a.x, 0);
        const tc_vec post[] = {tc_frame_point(&frame, tc_xyz(a.x, a.y, low)),
                               tc_frame_point(&frame, tc_xyz(a.x, a.y, high))};
        *box = tc_box_union(*box, tc_box_of(post, 2));
        if (tc_length(inwards) > 10 * part->tolerance)
            TC_PUSH(arena, *sides,
                    (tc_plane){post[0], tc_frame_direction(&frame, tc_unit(inwards))});
    }
    return TOPOCAD_OK;
}

topocad_status tc_part_is_clear(tc_part *part, const tc_indices *regions, tc_vec axis, bool goes_on,
                                bool *is_clear)
{
    TC_SCRATCH(scratch, part->arena->ctx);
    planes sides = {0};
    tc_box box;
    tc_bvh_search search;
    if (part->chords.count == 0)
        TC_TRY(index_edges(part));
    TC_TRY(bound(scratch, part, regions, axis, goes_on, &sides, &box));
    tc_bvh_begin(&search, &part->edges, box);
    *is_clear = true;
    for (int32_t item = 0; *is_clear && (item = tc_bvh_next(&search)) >= 0;)
        *is_clear = !enters(&part->chords.at[item], &sides, 10 * part->tolerance) ||
                    touches(&part->chords.at[item], regions);
    return TOPOCAD_OK;
}
