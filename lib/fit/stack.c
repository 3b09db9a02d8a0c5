#include "fit/stack.h"

#include "core/containers.h"

#include <inttypes.h>

static const tc_strand *strand_of(const topocad_contours *contours, int64_t loop, int64_t index)
{
    tc_range strands = contours->loops.at[loop].strands;
    return &contours->strands.at[strands.first + index % strands.count];
}

static tc_box box_of(const topocad_contours *contours, int64_t loop)
{
    tc_box box = tc_box_empty();
    for (int64_t i = 0; i < contours->loops.at[loop].strands.count; i++) {
        const tc_curve *curve = &strand_of(contours, loop, i)->curve;
        box = tc_box_union(box, tc_box_of(curve->points, curve->basis.count));
    }
    return box;
}

/* The loop of the next section that is most like `loop` and overlaps it, or -1. */
static int64_t successor(const topocad_contours *contours, const tc_box *boxes, int64_t loop)
{
    const tc_loop *loops = contours->loops.at;
    const tc_range next = contours->sections.at[loops[loop].section + 1].loops;
    int64_t best = -1;
    double least = INFINITY;
    for (int64_t other = next.first; other < tc_range_end(next); other++) {
        double difference = tc_distance(boxes[loop].low, boxes[other].low) +
                            tc_distance(boxes[loop].high, boxes[other].high);
        if (loops[loop].area * loops[other].area > 0 &&
            tc_boxes_meet(&boxes[loop], &boxes[other]) && difference < least) {
            least = difference;
            best = other;
        }
    }
    return best;
}

static topocad_status refuse(topocad_context *ctx, const topocad_contours *contours,
                             int64_t section)
{
    const tc_section *pair = contours->sections.at + section;
    const int axis = 'x' + contours->axis;
    return TC_FAIL(
        ctx, GEOMETRY,
        "the sections cannot be lofted: loops branch, appear or vanish between %c = %g "
        "(%" PRId64 " loops) and %c = %g (%" PRId64 " loops); try another axis, or make the "
        "solid without lofting",
        axis, pair[0].height, pair[0].loops.count, axis, pair[1].height, pair[1].loops.count);
}

/* Gives each loop its successor, one to one and with the same nesting. */
static topocad_status match_loops(tc_arena *arena, const topocad_contours *contours,
                                  tc_range sections, int64_t **next)
{
    const tc_loop *loops = contours->loops.at;
    tc_box *boxes = NULL;
    bool *is_taken = NULL;
    TC_NEW(arena, *next, contours->loops.count);
    TC_NEW(arena, is_taken, contours->loops.count);
    TC_NEW_RAW(arena, boxes, contours->loops.count);
    for (int64_t loop = 0; loop < contours->loops.count; loop++)
        boxes[loop] = box_of(contours, loop);
    for (int64_t section = sections.first; section + 1 < tc_range_end(sections); section++) {
        const tc_range own = contours->sections.at[section].loops;
        if (own.count != contours->sections.at[section + 1].loops.count)
            return refuse(arena->ctx, contours, section);
        for (int64_t loop = own.first; loop < tc_range_end(own); loop++)
            (*next)[loop] = successor(contours, boxes, loop);
        for (int64_t loop = own.first; loop < tc_range_end(own); loop++) {
            int64_t other = (*next)[loop], parent = loops[loop].parent;
            if (other < 0 || is_taken[other] ||
                loops[other].parent != (parent < 0 ? -1 : (*next)[parent]))
                return refuse(arena->ctx, contours, section);
            is_taken[other] = true;
        }
    }
    return TOPOCAD_OK;
}

static bool is_same_border(const tc_curve *a, const tc_curve *b)
{
    tc_vec along = tc_unit(tc_sub(tc_curve_end(a), tc_curve_start(a)));
    return tc_same(along, tc_unit(tc_sub(tc_curve_end(b), tc_curve_start(b)))) &&
           tc_cross_z(along, tc_sub(tc_curve_start(b), tc_curve_start(a))) == 0;
}

/* The strand of `other` that answers to strand `start` of `loop`, if all the rest then do; or -1.
 */
static int64_t align_strands(const topocad_contours *contours, int64_t loop, int64_t start,
                             int64_t other)
{
    const int64_t count = contours->loops.at[loop].strands.count;
    int64_t best = -1;
    double least = INFINITY;
    for (int64_t turn = 0; turn < count && count == contours->loops.at[other].strands.count;
         turn++) {
        double travel = 0;
        for (int64_t i = 0; i < count && travel < least; i++) {
            const tc_strand *a = strand_of(contours, loop, start + i),
                            *b = strand_of(contours, other, turn + i);
            bool is_alike = a->is_fence == b->is_fence &&
                            (!a->is_fence || is_same_border(&a->curve, &b->curve));
            travel += is_alike ? tc_distance(tc_curve_start(&a->curve), tc_curve_start(&b->curve))
                               : INFINITY;
        }
        if (travel < least) {
            least = travel;
            best = turn;
        }
    }
    return best;
}

static topocad_status flatten(tc_arena *arena, const topocad_contours *contours,
                              const tc_curve *curve, tc_curve *polyline)
{
    tc_points points = {0};
    TC_TRY(tc_curve_flatten(arena, curve, contours->cell / 100, &points));
    TC_PUSH(arena, points, tc_curve_end(curve));
    return tc_curve_polyline(arena, points.at, points.count, polyline);
}

/* Makes a ribbon of each strand, which keeps corners sharp, if every section has the same ones. */
static topocad_status add_strand_ribbons(tc_arena *arena, const topocad_contours *contours,
                                         const int64_t *next, int64_t loop, tc_stack *stack)
{
    const int64_t first = stack->ribbons.count, count = contours->loops.at[loop].strands.count;
    for (int64_t i = 0; i < count; i++) {
        tc_ribbon ribbon = {.loop = loop, .is_fence = strand_of(contours, loop, i)->is_fence};
        TC_NEW_RAW(arena, ribbon.polylines, stack->sections.count);
        TC_PUSH(arena, stack->ribbons, ribbon);
    }
    for (int64_t level = 0, start = 0; level < stack->sections.count; level++, loop = next[loop]) {
        if (start < 0) {
            stack->ribbons.count = first;
            break;
        }
        for (int64_t i = 0; i < count; i++)
            TC_TRY(flatten(arena, contours, &strand_of(contours, loop, start + i)->curve,
                           &stack->ribbons.at[first + i].polylines[level]));
        start = align_strands(contours, loop, start, next[loop]);
    }
    return TOPOCAD_OK;
}

/* Makes one ribbon of the whole loop, starting each section nearest to the start of the last. */
static topocad_status add_loop_ribbon(tc_arena *arena, const topocad_contours *contours,
                                      const int64_t *next, int64_t loop, tc_stack *stack)
{
    tc_ribbon ribbon = {.loop = loop};
    tc_vec start = tc_curve_start(&strand_of(contours, loop, 0)->curve);
    TC_NEW_RAW(arena, ribbon.polylines, stack->sections.count);
    for (int64_t level = 0; level < stack->sections.count; level++, loop = next[loop]) {
        TC_SCRATCH(scratch, arena->ctx);
        tc_outline outline = {0};
        tc_soup soup;
        TC_TRY(tc_contours_flatten(scratch, contours, (tc_range){loop, 1}, contours->cell / 100,
                                   &outline));
        const int64_t count = outline.points.count;
        TC_PUSH(scratch, outline.points, outline.points.at[0]);
        TC_TRY(tc_soup_of_polyline(scratch, outline.points.at, count + 1, &soup));
        const tc_hit hit = tc_soup_nearest(&soup, start, INFINITY);
        tc_points turned = {0};
        start = hit.point;
        for (int64_t i = 0; i <= count + 1; i++)
            TC_PUSH(scratch, turned,
                    i == 0 || i > count ? start : outline.points.at[(hit.triangle + i) % count]);
        TC_TRY(tc_curve_polyline(arena, turned.at, turned.count, &ribbon.polylines[level]));
    }
    TC_PUSH(arena, stack->ribbons, ribbon);
    return TOPOCAD_OK;
}

topocad_status tc_stack_build(tc_arena *arena, const topocad_contours *contours, tc_stack *stack)
{
    const tc_loop *loops = contours->loops.at;
    if (contours->loops.count == 0 || loops[0].section == loops[contours->loops.count - 1].section)
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "a loft needs material in two sections or more; try another axis");
    int64_t *next = NULL;
    *stack = (tc_stack){.sections = {loops[0].section, loops[contours->loops.count - 1].section +
                                                           1 - loops[0].section}};
    TC_TRY(match_loops(arena, contours, stack->sections, &next));
    for (int64_t loop = 0; loop < contours->sections.at[stack->sections.first].loops.count;
         loop++) {
        const int64_t before = stack->ribbons.count;
        if (loops[loop].strands.count > 1)
            TC_TRY(add_strand_ribbons(arena, contours, next, loop, stack));
        if (stack->ribbons.count == before)
            TC_TRY(add_loop_ribbon(arena, contours, next, loop, stack));
    }
    return TOPOCAD_OK;
}
