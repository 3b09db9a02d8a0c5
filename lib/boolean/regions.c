/* The regions between the triangles. Sides of triangles that face each other across a wedge at a
 * segment bound the same region, and so do those that face each other along a line. */
#include "boolean/workshop.h"

#include <stdlib.h>

/* Where a line passes a triangle. */
typedef struct {
    const tc_exact_point *point;
    const tc_exact_plane *plane;
    int axis;
    int32_t upper; /* the side of the triangle that faces up the line */
} passage;

typedef struct {
    tc_workshop *w;
    tc_arrangement *a;
    int32_t *sides;  /* disjoint sets of them, each at one more than its number; 0 is infinity */
    int32_t *pieces; /* disjoint sets of triangles that segments join */
    tc_indices fan;
    tc_bvh bvh;
    TC_LIST(passage) passages;
} finder;

static const tc_exact_plane *plane_of(const finder *f, int64_t triangle)
{
    return &f->w->planes.at[f->w->triangle_planes.at[triangle]];
}

/* 1 if a half-edge's triangle is within half a turn after that of `start`, -1 if before it, 0 if it
 * is opposite. */
static int turn(const finder *f, int64_t start, int64_t use)
{
    const tc_exact_point *apex =
        &f->w->points.at[tc_use_origin(f->a, tc_previous_edge((int32_t)use))];
    return tc_exact_side(plane_of(f, start / 3), apex) *
           (tc_use_is_forward(f->a, (int32_t)start) ? 1 : -1);
}

static bool comes_before(const finder *f, int64_t start, int64_t first, int64_t second)
{
    const int early = turn(f, start, first), late = turn(f, start, second);
    return early != late ? early > late : turn(f, first, second) > 0;
}

static topocad_status order_round(finder *f, int64_t segment)
{
    tc_arrangement *a = f->a;
    f->fan.count = 0;
    TC_ROUND (use, a, segment)
        TC_PUSH(f->w->scratch, f->fan, use);
    int64_t *uses = f->fan.at;
    for (int64_t i = 2; i < f->fan.count; i++)
        for (int64_t j = i; j > 1 && comes_before(f, uses[0], uses[j], uses[j - 1]); j--) {
            const int64_t later = uses[j - 1];
            uses[j - 1] = uses[j];
            uses[j] = later;
        }
    for (int64_t i = 0; i < f->fan.count; i++) {
        const int32_t use = (int32_t)uses[i], next = (int32_t)uses[(i + 1) % f->fan.count];
        a->next_round[use] = next;
        tc_sets_join(f->sides, 1 + 2 * (use / 3) + (tc_use_is_forward(a, use) ? TC_FRONT : TC_BACK),
                     1 + 2 * (next / 3) + (tc_use_is_forward(a, next) ? TC_BACK : TC_FRONT));
        tc_sets_join(f->pieces, use / 3, next / 3);
    }
    return TOPOCAD_OK;
}

static topocad_status build_hierarchy(finder *f)
{
    const tc_exact_point *p = f->w->points.at;
    tc_box *boxes = NULL;
    TC_NEW_RAW(f->w->scratch, boxes, f->a->triangles.count);
    for (int64_t i = 0; i < f->a->triangles.count; i++) {
        const int32_t *at = f->a->triangles.at[i].at;
        boxes[i] =
            tc_box_padded(tc_box_of((tc_vec[]){p[at[0]].near, p[at[1]].near, p[at[2]].near}, 3), 1);
    }
    return tc_bvh_build(f->w->scratch, boxes, f->a->triangles.count, &f->bvh);
}

static int compare_passages(const void *first, const void *second)
{
    const passage *a = first, *b = second;
    return tc_exact_compare_heights(a->point, a->axis, a->plane, b->plane);
}

/* Lists, from the lowest, the triangles on the line through a point along an axis. */
static topocad_status cast_line(finder *f, const tc_exact_point *point, int axis)
{
    const tc_exact_point *p = f->w->points.at;
    tc_box line = {point->near, point->near};
    tc_bvh_search search;
    line.low.at[axis] = -INFINITY;
    line.high.at[axis] = INFINITY;
    tc_bvh_begin(&search, &f->bvh, line);
    f->passages.count = 0;
    for (int32_t triangle; (triangle = tc_bvh_next(&search)) >= 0;) {
        const int32_t *at = f->a->triangles.at[triangle].at;
        const int facing = tc_exact_pierces(
            point, axis, (const tc_exact_point *[]){&p[at[0]], &p[at[1]], &p[at[2]]});
        if (facing != 0)
            TC_PUSH(f->w->scratch, f->passages,
                    (passage){point, plane_of(f, triangle), axis,
                              2 * triangle + (facing > 0 ? TC_FRONT : TC_BACK)});
    }
    if (f->passages.count > 1)
        qsort(f->passages.at, (size_t)f->passages.count, sizeof(passage), compare_passages);
    return TOPOCAD_OK;
}

/* A line through a piece shows what lies round it. */
static topocad_status nest_pieces(finder *f)
{
    const tc_exact_point *p = f->w->points.at;
    bool *is_placed = NULL;
    TC_NEW(f->w->scratch, is_placed, f->a->triangles.count);
    tc_sets_flatten(f->pieces, f->a->triangles.count);
    for (int32_t triangle = 0; triangle < f->a->triangles.count; triangle++) {
        if (is_placed[f->pieces[triangle]])
            continue;
        TC_ABACUS(abacus);
        const int32_t *at = f->a->triangles.at[triangle].at;
        const tc_exact_point on_side = tc_exact_middle(abacus, &p[at[0]], &p[at[1]]),
                             inside = tc_exact_middle(abacus, &on_side, &p[at[2]]);
        int32_t below = 0;
        TC_TRY(cast_line(f, &inside, plane_of(f, triangle)->axis));
        for (int64_t i = 0; i < f->passages.count; i++) {
            const int32_t upper = f->passages.at[i].upper;
            tc_sets_join(f->sides, below, 1 + (upper ^ 1));
            below = 1 + upper;
            is_placed[f->pieces[upper / 2]] = true;
        }
        tc_sets_join(f->sides, below, 0);
    }
    return TOPOCAD_OK;
}

static topocad_status number_regions(finder *f)
{
    tc_arrangement *a = f->a;
    TC_NEW_RAW(f->w->arena, a->regions, 2 * a->triangles.count);
    a->region_count = 1;
    for (int32_t side = 0; side < 2 * a->triangles.count; side++) {
        const int32_t root = tc_sets_find(f->sides, 1 + side) - 1;
        a->regions[side] = root < 0      ? TC_OUTSIDE
                           : root < side ? a->regions[root]
                                         : (int32_t)a->region_count++;
    }
    return TOPOCAD_OK;
}

static topocad_status place_wire(finder *f, tc_segment *wire)
{
    TC_ABACUS(abacus);
    const tc_exact_point *from = &f->w->points.at[wire->from], *to = &f->w->points.at[wire->to],
                         middle = tc_exact_middle(abacus, from, to);
    const int axis = tc_dominant_axis(tc_sub(to->near, from->near));
    TC_TRY(cast_line(f, &middle, axis));
    TC_EACH (const passage, p, f->passages)
        if (tc_exact_side(p->plane, &middle) == (p->upper % 2 == TC_FRONT ? 1 : -1))
            wire->region = f->a->regions[p->upper];
    return TOPOCAD_OK;
}

/* Passing a triangle enters or leaves each solid that owns it. */
static topocad_status pass_through(finder *f, struct tc_members before, int64_t triangle,
                                   struct tc_members *after)
{
    const tc_arrangement *a = f->a;
    int32_t *at = NULL, count = 0, old = 0;
    TC_NEW_RAW(f->w->arena, at,
               before.count + a->triangle_owners.firsts[triangle + 1] -
                   a->triangle_owners.firsts[triangle]);
    TC_EACH_OWNER (owner, a->triangle_owners, triangle) {
        if (a->operands[owner->operand].dimension < 3)
            continue;
        while (old < before.count && before.at[old] <= owner->operand)
            at[count++] = before.at[old++];
        if (count > 0 && at[count - 1] == owner->operand)
            count--;
        else
            at[count++] = owner->operand;
    }
    while (old < before.count)
        at[count++] = before.at[old++];
    *after = (struct tc_members){at, count};
    return TOPOCAD_OK;
}

static topocad_status list_solids(finder *f)
{
    tc_arrangement *a = f->a;
    tc_indices pending = {0};
    tc_groups sides;
    TC_NEW(f->w->arena, a->solids, a->region_count);
    TC_TRY(tc_group(f->w->scratch, a->regions, 2 * a->triangles.count, a->region_count, &sides));
    TC_PUSH(f->w->scratch, pending, TC_OUTSIDE);
    while (pending.count > 0) {
        const int64_t region = pending.at[--pending.count];
        for (int64_t i = sides.firsts[region]; i < sides.firsts[region + 1]; i++) {
            const int32_t beyond = a->regions[sides.items[i] ^ 1];
            if (beyond == TC_OUTSIDE || a->solids[beyond].at)
                continue;
            TC_TRY(pass_through(f, a->solids[region], sides.items[i] / 2, &a->solids[beyond]));
            TC_PUSH(f->w->scratch, pending, beyond);
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_find_regions(tc_workshop *w)
{
    finder f = {.w = w, .a = w->made};
    TC_TRY(tc_sets_create(w->scratch, 1 + 2 * f.a->triangles.count, &f.sides));
    TC_TRY(tc_sets_create(w->scratch, f.a->triangles.count, &f.pieces));
    for (int64_t segment = 0; segment < f.a->segments.count; segment++)
        TC_TRY(order_round(&f, segment));
    TC_TRY(build_hierarchy(&f));
    TC_TRY(nest_pieces(&f));
    TC_TRY(number_regions(&f));
    for (int64_t segment = 0; segment < f.a->segments.count; segment++)
        if (f.a->segments.at[segment].use < 0)
            TC_TRY(place_wire(&f, &f.a->segments.at[segment]));
    return list_solids(&f);
}
