#include "shape/contours.h"

#include "core/abi.h"
#include "core/containers.h"
#include "geom/predicates.h"

#include <inttypes.h>

topocad_status tc_contours_add_section(topocad_contours *contours, double height)
{
    tc_section section = {height, {contours->loops.count, 0}, {contours->fences.count, 0}};
    TC_PUSH(&contours->object.arena, contours->sections, section);
    return TOPOCAD_OK;
}

topocad_status tc_contours_add_loop(topocad_contours *contours)
{
    tc_loop loop = {{contours->strands.count, 0}, contours->sections.count - 1, -1, 0};
    TC_PUSH(&contours->object.arena, contours->loops, loop);
    contours->sections.at[loop.section].loops.count++;
    return TOPOCAD_OK;
}

topocad_status tc_contours_add_polyline(topocad_contours *contours, const tc_vec *points,
                                        int64_t count, bool is_fence)
{
    tc_strand strand = {.is_fence = is_fence};
    TC_TRY(tc_curve_polyline(&contours->object.arena, points, count, &strand.curve));
    TC_PUSH(&contours->object.arena, contours->strands, strand);
    contours->loops.at[contours->loops.count - 1].strands.count++;
    return TOPOCAD_OK;
}

topocad_status tc_contours_add_fence(topocad_contours *contours, tc_vec from, tc_vec to)
{
    tc_strand fence = {.is_fence = true};
    TC_TRY(tc_curve_polyline(&contours->object.arena, (tc_vec[]){from, to}, 2, &fence.curve));
    TC_PUSH(&contours->object.arena, contours->fences, fence);
    contours->sections.at[contours->sections.count - 1].fences.count++;
    return TOPOCAD_OK;
}

topocad_status tc_contours_derive(tc_arena *owner, const topocad_contours *source,
                                  topocad_contours **copy)
{
    topocad_contours *made = NULL;
    TC_DERIVE_OBJECT(owner, made, source);
    TC_TRY(tc_hold(&made->object.arena, source));
    TC_NEW_COPY(&made->object.arena, made->loops.at, source->loops.at, source->loops.count);
    TC_NEW_COPY(&made->object.arena, made->strands.at, source->strands.at, source->strands.count);
    *copy = made;
    return TOPOCAD_OK;
}

void tc_contours_measure(topocad_contours *contours)
{
    for (int64_t i = 0; i < contours->loops.count; i++) {
        tc_loop *loop = &contours->loops.at[i];
        const tc_strand *strands = contours->strands.at + loop->strands.first;
        loop->area = 0;
        for (int64_t j = 0; j < loop->strands.count; j++)
            loop->area +=
                strands[j].exact
                    ? tc_path_area(strands[j].exact, tc_curve_start(&strands[0].curve)).z
                    : tc_curve_area(&strands[j].curve, tc_curve_start(&strands[0].curve)).z;
    }
}

double tc_section_area(const topocad_contours *contours, int64_t section)
{
    tc_range loops = contours->sections.at[section].loops;
    double area = 0;
    for (int64_t loop = loops.first; loop < tc_range_end(loops); loop++)
        area += contours->loops.at[loop].area;
    return area;
}

tc_range tc_section_strands(const topocad_contours *contours, int64_t section)
{
    tc_range loops = contours->sections.at[section].loops;
    if (loops.count == 0)
        return (tc_range){0, 0};
    int64_t first = contours->loops.at[loops.first].strands.first;
    return (tc_range){first,
                      tc_range_end(contours->loops.at[tc_range_end(loops) - 1].strands) - first};
}

topocad_status tc_contours_flatten(tc_arena *arena, const topocad_contours *contours,
                                   tc_range loops, double chord, tc_outline *outline)
{
    for (int64_t loop = loops.first; loop < tc_range_end(loops); loop++) {
        tc_range strands = contours->loops.at[loop].strands;
        int64_t first = outline->points.count;
        for (int64_t i = strands.first; i < tc_range_end(strands); i++)
            TC_TRY(
                tc_curve_flatten(arena, &contours->strands.at[i].curve, chord, &outline->points));
        if (outline->points.count > INT32_MAX)
            return TC_FAIL(arena->ctx, LIMIT, "an outline has over 2^31 points; coarsen it");
        for (int64_t i = first; i < outline->points.count; i++) {
            int64_t next = i + 1 < outline->points.count ? i + 1 : first;
            TC_PUSH(arena, outline->links, (tc_link){(int32_t)i, (int32_t)next});
            TC_PUSH(arena, outline->loops, loop);
        }
    }
    return TOPOCAD_OK;
}

/* Lists the loops that a ray from `point` towards -x crosses, once for each crossing. */
static topocad_status cast_ray(tc_arena *arena, const tc_outline *outline, const tc_bvh *links,
                               tc_vec point, tc_indices *crossed)
{
    tc_bvh_search ray;
    tc_bvh_begin(&ray, links, (tc_box){tc_xyz(-INFINITY, point.y, 0), point});
    crossed->count = 0;
    for (int32_t link; (link = tc_bvh_next(&ray)) >= 0;) {
        tc_vec a = outline->points.at[link], b = outline->points.at[outline->links.at[link].to];
        if ((a.y > point.y) != (b.y > point.y) && tc_orient2d(a, b, point) == (a.y > b.y ? 1 : -1))
            TC_PUSH(arena, *crossed, outline->loops.at[link]);
    }
    return TOPOCAD_OK;
}

static topocad_status nest_section(topocad_contours *contours, tc_range loops)
{
    TC_SCRATCH(scratch, contours->object.arena.ctx);
    tc_outline outline = {0};
    tc_indices crossed = {0};
    tc_box *boxes = NULL;
    bool *is_odd = NULL;
    double *areas = NULL;
    tc_bvh links;
    TC_TRY(tc_contours_flatten(scratch, contours, loops, 1e-3 * contours->cell, &outline));
    if (outline.links.count == 0)
        return TOPOCAD_OK;
    TC_NEW_RAW(scratch, boxes, outline.links.count);
    TC_NEW(scratch, is_odd, tc_range_end(loops));
    TC_NEW_RAW(scratch, areas, tc_range_end(loops));
    for (int64_t i = loops.first; i < tc_range_end(loops); i++)
        areas[i] = contours->loops.at[i].area;
    for (int64_t i = 0; i < outline.links.count; i++)
        boxes[i] = tc_box_of(
            (tc_vec[]){outline.points.at[i], outline.points.at[outline.links.at[i].to]}, 2);
    TC_TRY(tc_bvh_build(scratch, boxes, outline.links.count, &links));
    for (int64_t i = loops.first; i < tc_range_end(loops); i++) {
        tc_vec start =
            tc_curve_start(&contours->strands.at[contours->loops.at[i].strands.first].curve);
        TC_TRY(cast_ray(scratch, &outline, &links, start, &crossed));
        contours->loops.at[i].parent = tc_innermost(&crossed, i, areas, is_odd);
    }
    return TOPOCAD_OK;
}

topocad_status tc_contours_nest(topocad_contours *contours)
{
    tc_contours_measure(contours);
    for (int64_t section = 0; section < contours->sections.count; section++)
        TC_TRY(nest_section(contours, contours->sections.at[section].loops));
    return TOPOCAD_OK;
}

topocad_status tc_section_crossings(tc_arena *arena, const topocad_contours *contours,
                                    int64_t section, tc_crossings *crossings)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_range own = tc_section_strands(contours, section);
    tc_range fences = contours->sections.at[section].fences;
    tc_strand *all = NULL;
    TC_NEW_RAW(scratch, all, own.count + fences.count);
    for (int64_t i = 0; i < own.count; i++)
        all[i] = contours->strands.at[own.first + i];
    for (int64_t i = 0; i < fences.count; i++)
        all[own.count + i] = contours->fences.at[fences.first + i];
    return tc_find_crossings(arena, all, own.count + fences.count, tc_contours_clearance(contours),
                             crossings);
}

topocad_status tc_contours_require_outline(topocad_context *ctx, const topocad_contours *contours,
                                           const char *purpose)
{
    if (contours->sections.count != 1)
        return TC_FAIL(ctx, ARGUMENT,
                       "%s needs a 2D outline, but these contours are %" PRId64
                       " sections of a 3D shape",
                       purpose, contours->sections.count);
    if (contours->loops.count == 0)
        return TC_FAIL(ctx, GEOMETRY, "%s needs an outline, but there are no loops", purpose);
    return TOPOCAD_OK;
}

static topocad_status check_closed(topocad_context *ctx, const topocad_contours *contours,
                                   const tc_loop *loop)
{
    const tc_strand *strands = contours->strands.at + loop->strands.first;
    for (int64_t i = 0; i < loop->strands.count; i++) {
        tc_vec end = tc_curve_end(&strands[i].curve);
        if (!tc_same(end, tc_curve_start(&strands[(i + 1) % loop->strands.count].curve)))
            return TC_FAIL(ctx, GEOMETRY, "a loop of section %" PRId64 " is open at (%g, %g)",
                           loop->section, end.x, end.y);
    }
    return TOPOCAD_OK;
}

topocad_status topocad_contours_check(topocad_context *context, const topocad_contours *contours)
{
    TC_REQUIRE(context, contours);
    TC_SCRATCH(scratch, context);
    for (int64_t loop = 0; loop < contours->loops.count; loop++)
        TC_TRY(check_closed(context, contours, &contours->loops.at[loop]));
    for (int64_t section = 0; section < contours->sections.count; section++) {
        tc_crossings crossings = {0};
        TC_TRY(tc_section_crossings(scratch, contours, section, &crossings));
        if (crossings.count > 0)
            return TC_FAIL(context, GEOMETRY, "curves of section %" PRId64 " cross at (%g, %g)",
                           section, crossings.at[0].place.x, crossings.at[0].place.y);
    }
    return TOPOCAD_OK;
}

topocad_status topocad_contours_get_info(topocad_context *context, const topocad_contours *contours,
                                         topocad_contours_info *info)
{
    TC_REQUIRE(context, contours && info);
    topocad_contours_info found = {.sections = contours->sections.count,
                                   .loops = contours->loops.count,
                                   .curves = contours->strands.count,
                                   .max_deviation = contours->max_deviation,
                                   .axis = contours->axis,
                                   .unit = contours->unit};
    for (int64_t loop = 0; loop < contours->loops.count; loop++) {
        found.area += contours->loops.at[loop].area;
        found.holes += contours->loops.at[loop].area < 0;
    }
    for (int64_t strand = 0; strand < contours->strands.count; strand++)
        found.control_points += contours->strands.at[strand].curve.basis.count;
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_contours_get_loop(topocad_context *context, const topocad_contours *contours,
                                         int64_t index, topocad_loop *loop)
{
    TC_REQUIRE(context, contours && loop && index >= 0 && index < contours->loops.count);
    const tc_loop *own = &contours->loops.at[index];
    topocad_loop found = {.section = own->section,
                          .parent = own->parent,
                          .curves = own->strands.count,
                          .area = own->area};
    TC_STORE(context, loop, found);
    return TOPOCAD_OK;
}

topocad_status topocad_contours_get_curve(topocad_context *context,
                                          const topocad_contours *contours, int64_t loop,
                                          int64_t index, topocad_curve *curve)
{
    TC_REQUIRE(context, contours && curve && loop >= 0 && loop < contours->loops.count);
    const tc_loop *own = &contours->loops.at[loop];
    TC_REQUIRE(context, index >= 0 && index < own->strands.count);
    const tc_curve *spline = &contours->strands.at[own->strands.first + index].curve;
    topocad_curve found = {.degree = spline->basis.degree,
                           .count = spline->basis.count,
                           .points = spline->points->at,
                           .knots = spline->basis.knots,
                           .height = contours->sections.at[own->section].height};
    TC_STORE(context, curve, found);
    return TOPOCAD_OK;
}

void topocad_contours_free(topocad_contours *contours) { tc_release(contours); }
