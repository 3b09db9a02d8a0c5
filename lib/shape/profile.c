#include "shape/profile.h"

#include "core/array.h"

#include <inttypes.h>

topocad_status tc_profile_of(tc_arena *arena, const topocad_contours *contours, tc_profile *profile)
{
    *profile = (tc_profile){0};
    TC_EACH (const tc_loop, loop, contours->loops) {
        const int64_t first = profile->edges.count;
        for (int64_t i = loop->strands.first; i < tc_range_end(loop->strands); i++) {
            const tc_strand *strand = &contours->strands.at[i];
            const tc_curve *curve = &strand->curve;
            if (strand->exact || curve->basis.degree > 1)
                TC_PUSH(arena, profile->edges,
                        strand->exact ? *strand->exact : tc_path_spline(*curve, NULL));
            for (int64_t k = 1;
                 !strand->exact && curve->basis.degree == 1 && k < curve->basis.count; k++)
                TC_PUSH(arena, profile->edges,
                        tc_path_segment(curve->points[k - 1], curve->points[k]));
        }
        TC_PUSH(arena, profile->loops, (tc_range){first, profile->edges.count - first});
    }
    return TOPOCAD_OK;
}

static topocad_status add_edge(topocad_contours *contours, const tc_path *edge)
{
    tc_arena *arena = &contours->object.arena;
    tc_strand strand = {0};
    tc_path *own = NULL;
    bool is_exact = false;
    TC_TRY(tc_path_to_curve(arena, edge, &strand.curve, &is_exact));
    if (!is_exact) {
        TC_NEW_COPY(arena, own, edge, 1);
        if (edge->kind == TC_PATH_SPLINE)
            TC_TRY(tc_curve_copy(arena, &edge->spline, &own->spline));
        if (edge->kind == TC_PATH_SPLINE && edge->weights)
            TC_NEW_COPY(arena, own->weights, edge->weights, edge->spline.basis.count);
    }
    strand.exact = own;
    contours->bounds =
        tc_box_union(contours->bounds, tc_box_of(strand.curve.points, strand.curve.basis.count));
    TC_PUSH(arena, contours->strands, strand);
    contours->loops.at[contours->loops.count - 1].strands.count++;
    return TOPOCAD_OK;
}

/* Neighbours share their ends bit for bit. A line gives way to a curve. */
static void close_joints(const topocad_contours *contours, tc_range strands)
{
    for (int64_t i = 0; i < strands.count; i++) {
        const tc_curve *before = &contours->strands.at[strands.first + i].curve,
                       *after =
                           &contours->strands.at[strands.first + (i + 1) % strands.count].curve;
        if (tc_curve_is_line(before))
            before->points[1] = tc_curve_start(after);
        else
            after->points[0] = tc_curve_end(before);
    }
}

topocad_status tc_profile_to_contours(tc_arena *owner, const tc_profile *profile, int32_t unit,
                                      topocad_contours **contours)
{
    topocad_contours *made = NULL;
    TC_NEW_OBJECT(owner, made);
    made->unit = unit;
    made->axis = TOPOCAD_AXIS_Z;
    made->bounds = tc_box_empty();
    TC_TRY(tc_contours_add_section(made, 0));
    TC_EACH (const tc_range, loop, profile->loops) {
        TC_TRY(tc_contours_add_loop(made));
        for (int64_t i = loop->first; i < tc_range_end(*loop); i++)
            TC_TRY(add_edge(made, &profile->edges.at[i]));
        close_joints(made, made->loops.at[made->loops.count - 1].strands);
    }
    made->cell = tc_box_diagonal(made->bounds) / 500;
    *contours = made;
    return tc_contours_nest(made);
}

static topocad_status turn_loop(tc_arena *arena, tc_path *edges, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        TC_TRY(tc_path_reverse(arena, &edges[i]));
    for (int64_t i = 0, j = count - 1; i < j; i++, j--) {
        const tc_path early = edges[i];
        edges[i] = edges[j];
        edges[j] = early;
    }
    return TOPOCAD_OK;
}

topocad_status tc_profile_finish(tc_arena *owner, tc_profile *profile, int32_t unit,
                                 topocad_contours **contours)
{
    TC_SCRATCH(scratch, owner->ctx);
    topocad_contours *trial = NULL;
    tc_crossings crossings = {0};
    TC_TRY(tc_profile_to_contours(scratch, profile, unit, &trial));
    TC_TRY(tc_section_crossings(scratch, trial, 0, &crossings));
    if (crossings.count > 0)
        return TC_FAIL(owner->ctx, GEOMETRY,
                       "curves cross or touch at (%g, %g); trim them, or keep only the outline",
                       crossings.at[0].place.x, crossings.at[0].place.y);
    for (int64_t loop = 0; loop < profile->loops.count; loop++) {
        bool is_hole = false;
        for (int64_t outer = trial->loops.at[loop].parent; outer >= 0;
             outer = trial->loops.at[outer].parent)
            is_hole = !is_hole;
        if (is_hole != (trial->loops.at[loop].area < 0))
            TC_TRY(turn_loop(scratch, profile->edges.at + profile->loops.at[loop].first,
                             profile->loops.at[loop].count));
    }
    return tc_profile_to_contours(owner, profile, unit, contours);
}

static topocad_status add_polygon(tc_arena *arena, const topocad_array *points, tc_range rows,
                                  tc_profile *profile)
{
    const int64_t first = profile->edges.count;
    for (int64_t i = 0; i < rows.count; i++) {
        const int64_t row = rows.first + i, next = rows.first + (i + 1) % rows.count;
        const tc_vec start = tc_xyz(tc_table_element(points, row, 0),
                                    tc_table_element(points, row, 1), 0),
                     end = tc_xyz(tc_table_element(points, next, 0),
                                  tc_table_element(points, next, 1), 0);
        const double bulge = points->shape[1] > 2 ? tc_table_element(points, row, 2) : 0;
        if (!(tc_length(start) < 1e30 && tc_length(end) < 1e30 && fabs(bulge) < 1e6))
            return TC_FAIL(arena->ctx, DATA,
                           "row %" PRId64 " of the points, or the next, is not finite", row);
        if (!tc_same(start, end))
            TC_PUSH(arena, profile->edges, tc_path_bulged(start, end, bulge));
    }
    if (profile->edges.count - first < 2)
        return TC_FAIL(arena->ctx, DATA, "the loop from row %" PRId64 " encloses nothing",
                       rows.first);
    TC_PUSH(arena, profile->loops, (tc_range){first, profile->edges.count - first});
    return TOPOCAD_OK;
}

topocad_status topocad_contours_create(topocad_context *context, const topocad_array *points,
                                       const topocad_array *counts, int32_t unit,
                                       topocad_contours **contours)
{
    TC_REQUIRE(context, points && contours && topocad_unit_get_symbol(unit));
    TC_SCRATCH(scratch, context);
    topocad_array table, list = {.rank = 1, .shape = {1}};
    tc_profile profile = {0};
    topocad_contours *made = NULL;
    TC_TRY(tc_array_load(context, points, &table));
    if (counts)
        TC_TRY(tc_array_load(context, counts, &list));
    TC_REQUIRE(context,
               table.rank == 2 && (table.shape[1] == 2 || table.shape[1] == 3) && list.rank == 1);
    for (int64_t loop = 0, row = 0; loop < list.shape[0]; loop++) {
        const double left = (double)(table.shape[0] - row),
                     count = counts ? tc_list_element(&list, loop) : left;
        if (!(count >= 1 && count == floor(count) &&
              (loop + 1 < list.shape[0] ? count < left : count == left)))
            return TC_FAIL(context, DATA, "the counts do not add up to the %" PRId64 " points",
                           table.shape[0]);
        TC_TRY(add_polygon(scratch, &table, (tc_range){row, (int64_t)count}, &profile));
        row += (int64_t)count;
    }
    TC_TRY(tc_profile_finish(scratch, &profile, unit, &made));
    *contours = tc_retain(made);
    return TOPOCAD_OK;
}
