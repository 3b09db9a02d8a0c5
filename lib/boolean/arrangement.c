/* After Cherchi, Livesu, Scateni and Attene, "Fast and Robust Mesh Arrangements using
 * Floating-point Arithmetic", but with every point built exactly. */
#include "boolean/workshop.h"

#include "core/context.h"

enum { MAX_POINTS = 1 << 27 };

static topocad_status keep_numbers(tc_workshop *w, tc_big numbers[4])
{
    enum { CHUNK = 1 << 14 };
    for (tc_big *number = numbers; number < numbers + 4; number++) {
        if (w->limbs_left <= number->count) {
            TC_NEW_RAW(w->scratch, w->limbs, CHUNK);
            w->limbs_left = CHUNK;
        }
        for (int32_t i = 0; i < number->count; i++)
            w->limbs[i] = number->limbs[i];
        number->limbs = w->limbs;
        w->limbs += number->count;
        w->limbs_left -= number->count;
    }
    return TOPOCAD_OK;
}

topocad_status tc_keep_point(tc_workshop *w, tc_exact_point point, int32_t *number)
{
    uint64_t hash = 0;
    for (int axis = 0; axis < 3; axis++)
        hash = (hash + (uint64_t)tc_exact_round(&point, axis)) * 0x9E3779B97F4A7C15U,
        hash ^= hash >> 29;
    int64_t cell = (int64_t)(hash >> 2); /* other points in the same cell take the next keys */
    for (; (*number = (int32_t)tc_map_get(&w->point_of_cell, cell)) >= 0; cell++)
        if (tc_exact_order(&point, &w->points.at[*number]) == 0)
            return TOPOCAD_OK;
    if (w->points.count == MAX_POINTS)
        return TC_FAIL(w->scratch->ctx, LIMIT, "the shapes meet in over 2^27 points; coarsen them");
    *number = (int32_t)w->points.count;
    TC_TRY(keep_numbers(w, point.at));
    TC_PUSH(w->scratch, w->points, point);
    return tc_map_put(w->scratch, &w->point_of_cell, cell, *number);
}

topocad_status tc_keep_plane(tc_workshop *w, tc_exact_plane plane, int32_t *number)
{
    *number = (int32_t)w->planes.count;
    TC_TRY(keep_numbers(w, plane.at));
    TC_PUSH(w->scratch, w->planes, plane);
    return TOPOCAD_OK;
}

topocad_status tc_keep_segment(tc_workshop *w, int32_t a, int32_t b, int32_t *number)
{
    const tc_segment segment = {a < b ? a : b, a < b ? b : a, -1, TC_OUTSIDE};
    const int64_t key = tc_pair_key(segment.from, segment.to);
    *number = (int32_t)tc_map_get(&w->segment_of_ends, key);
    if (*number >= 0)
        return TOPOCAD_OK;
    *number = (int32_t)w->made->segments.count;
    TC_PUSH(w->arena, w->made->segments, segment);
    return tc_map_put(w->scratch, &w->segment_of_ends, key, *number);
}

/* Chains the half-edges on each segment, as yet in any order. */
static topocad_status link_uses(tc_workshop *w)
{
    tc_arrangement *a = w->made;
    TC_NEW_RAW(w->arena, a->segment_of, 3 * a->triangles.count);
    TC_NEW_RAW(w->arena, a->next_round, 3 * a->triangles.count);
    for (int32_t use = 0; use < 3 * a->triangles.count; use++) {
        TC_TRY(tc_keep_segment(w, tc_use_origin(a, use), tc_use_origin(a, tc_next_edge(use)),
                               &a->segment_of[use]));
        tc_segment *segment = &a->segments.at[a->segment_of[use]];
        a->next_round[use] = segment->use < 0 ? use : a->next_round[segment->use];
        segment->use = segment->use < 0 ? use : segment->use;
        a->next_round[segment->use] = use;
    }
    return TOPOCAD_OK;
}

static topocad_status list_owners(tc_workshop *w, const tc_claims *claims, int64_t count,
                                  tc_owners *owners)
{
    TC_NEW(w->arena, owners->firsts, count + 2);
    TC_NEW_RAW(w->arena, owners->at, claims->count);
    for (int64_t i = 0; i < claims->count; i++)
        owners->firsts[claims->at[i].entity + 2]++;
    for (int64_t i = 0; i < count; i++)
        owners->firsts[i + 2] += owners->firsts[i + 1];
    for (int64_t i = 0; i < claims->count; i++)
        owners->at[owners->firsts[claims->at[i].entity + 1]++] = claims->at[i].owner;
    for (int64_t entity = 0; entity < count; entity++)
        for (int64_t i = owners->firsts[entity] + 1; i < owners->firsts[entity + 1]; i++)
            for (tc_owner *o = &owners->at[i];
                 o > &owners->at[owners->firsts[entity]] && o[-1].operand > o->operand; o--) {
                const tc_owner later = o[-1];
                o[-1] = *o;
                *o = later;
            }
    return TOPOCAD_OK;
}

topocad_status tc_arrange(tc_arena *arena, const tc_operand *operands, int64_t count,
                          tc_arrangement *arrangement)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_arrangement *a = arrangement;
    tc_workshop w = {.arena = arena, .scratch = scratch, .made = a};
    *a = (tc_arrangement){.operands = operands, .operand_count = count};
    TC_TRY(tc_snap_operands(&w));
    TC_TRY(tc_intersect_pairs(&w));
    TC_TRY(tc_subdivide_facets(&w));
    TC_TRY(link_uses(&w));
    TC_TRY(list_owners(&w, &w.triangle_claims, a->triangles.count, &a->triangle_owners));
    TC_TRY(list_owners(&w, &w.segment_claims, a->segments.count, &a->segment_owners));
    TC_RESERVE(arena, a->points, w.points.count);
    for (int64_t i = 0; i < w.points.count; i++) {
        const tc_vec at = w.points.at[i].near; /* dividing gives back decimals as they were typed */
        TC_PUSH(arena, a->points,
                tc_xyz((w.origin.x + at.x) / w.steps, (w.origin.y + at.y) / w.steps,
                       (w.origin.z + at.z) / w.steps));
    }
    TC_NEW_RAW(arena, a->normals, a->triangles.count);
    for (int64_t i = 0; i < a->triangles.count; i++)
        a->normals[i] = tc_unit(w.planes.at[w.triangle_planes.at[i]].normal);
    TC_TRY(tc_progress(arena->ctx, "merging", 0.9));
    return tc_find_regions(&w);
}
