#include "geom/crossing.h"

#include "geom/bvh.h"
#include "geom/nearest.h"

/* Curves that share an end are excused within this many clearances of it, which lets them part at
 * any angle above its inverse. */
static const double joint_reach = 1000;

/* A span whose tangent still turns back after this many halvings has a cusp. */
enum { MAX_HALVINGS = 12 };

typedef struct {
    int degree;
    tc_vec points[TC_MAX_DEGREE + 1];
} bezier;

typedef struct {
    bezier shape;
    int64_t strand;
} piece;

typedef struct {
    tc_arena *arena, *scratch;
    const tc_strand *strands;
    TC_LIST(piece) pieces;
    tc_crossings *crossings;
    double clearance;
    tc_vec joints[4]; /* where the pair being compared may touch */
    int joint_count;
    tc_vec place;
} search;

static tc_vec end_of(const bezier *b) { return b->points[b->degree]; }
static tc_box box_of(const bezier *b) { return tc_box_of(b->points, b->degree + 1); }

static void halve(const bezier *whole, bezier halves[2])
{
    halves[0] = halves[1] = *whole;
    for (int level = 1; level <= whole->degree; level++) {
        for (int i = 0; i + level <= whole->degree; i++)
            halves[1].points[i] = tc_lerp(halves[1].points[i], halves[1].points[i + 1], 0.5);
        halves[0].points[level] = halves[1].points[0];
    }
}

/* A span that always advances along its chord cannot cross itself. */
static bool advances(const bezier *b)
{
    tc_vec chord = tc_sub(end_of(b), b->points[0]);
    for (int i = 0; i < b->degree; i++)
        if (tc_dot(tc_sub(b->points[i + 1], b->points[i]), chord) < 0)
            return false;
    return tc_dot(chord, chord) > 0;
}

static topocad_status add_pieces(search *s, const bezier *shape, int64_t strand, int halvings)
{
    if (advances(shape)) {
        TC_PUSH(s->scratch, s->pieces, (piece){*shape, strand});
    } else if (halvings == MAX_HALVINGS) {
        TC_PUSH(s->arena, *s->crossings, (tc_crossing){strand, strand, shape->points[0]});
    } else {
        bezier halves[2];
        halve(shape, halves);
        TC_TRY(add_pieces(s, &halves[0], strand, halvings + 1));
        TC_TRY(add_pieces(s, &halves[1], strand, halvings + 1));
    }
    return TOPOCAD_OK;
}

static topocad_status add_strand(search *s, int64_t strand)
{
    const tc_curve *curve = &s->strands[strand].curve;
    tc_vec start = tc_curve_start(curve);
    for (int64_t span = curve->basis.degree; span < curve->basis.count; span++) {
        if (tc_span_width(&curve->basis, span) == 0)
            continue;
        bezier shape = {.degree = curve->basis.degree};
        tc_curve_bezier(curve, span, shape.points);
        shape.points[0] = start; /* bit for bit, since joints are found by equality */
        start = end_of(&shape);
        TC_TRY(add_pieces(s, &shape, strand, 0));
    }
    return TOPOCAD_OK;
}

static double reach_along(const bezier *b, tc_vec origin, tc_vec direction)
{
    double reach = -INFINITY;
    for (int i = 0; i <= b->degree; i++)
        reach = tc_greatest(reach, tc_dot(tc_sub(b->points[i], origin), direction));
    return reach;
}

/* Whether a line along or across the chord of `a` passes between the two hulls. */
static bool chord_separates(const bezier *a, const bezier *b, double clearance)
{
    tc_vec origin = a->points[0], direction = tc_unit(tc_sub(end_of(a), origin));
    for (int turn = 0; turn < 4; turn++, direction = tc_xyz(-direction.y, direction.x, 0))
        if (reach_along(a, origin, direction) + reach_along(b, origin, tc_scale(direction, -1)) <
            -clearance)
            return true;
    return false;
}

static bool is_at_joint(const search *s, const bezier *b)
{
    for (int joint = 0; joint < s->joint_count; joint++) {
        bool is_near = true;
        for (int i = 0; i <= b->degree && is_near; i++)
            is_near = tc_distance(b->points[i], s->joints[joint]) <= joint_reach * s->clearance;
        if (is_near)
            return true;
    }
    return false;
}

static bool touch(search *s, const bezier *a, const bezier *b)
{
    if (chord_separates(a, b, s->clearance) || chord_separates(b, a, s->clearance) ||
        is_at_joint(s, a) || is_at_joint(s, b))
        return false;
    double size_a = tc_box_diagonal(box_of(a)), size_b = tc_box_diagonal(box_of(b));
    s->place = a->points[0];
    if (tc_greatest(size_a, size_b) <= s->clearance)
        return true;
    bezier halves[2];
    halve(size_a > size_b ? a : b, halves);
    const bezier *other = size_a > size_b ? b : a;
    return touch(s, &halves[0], other) || touch(s, &halves[1], other);
}

/* Notes the ends of `a` at which it may touch `b`. */
static void note_joints(search *s, const piece *a, const piece *b)
{
    const tc_curve *own = &s->strands[a->strand].curve;
    const tc_vec ends[] = {a->shape.points[0], end_of(&a->shape)};
    tc_vec start = b->shape.points[0], end = end_of(&b->shape);
    for (int i = 0; i < 2; i++) {
        bool is_joint = tc_same(ends[i], start) || tc_same(ends[i], end);
        if (s->strands[b->strand].is_fence &&
            tc_same(ends[i], i ? tc_curve_end(own) : tc_curve_start(own)))
            is_joint = tc_distance(ends[i], tc_nearest_on_segment(ends[i], start, end)) <=
                       joint_reach * s->clearance;
        if (is_joint)
            s->joints[s->joint_count++] = ends[i];
    }
}

/* Lines with a joint can meet nowhere else, however sharp their angle, unless they overlap. */
static bool lies_along(search *s, const bezier *a, const bezier *b)
{
    for (int i = 0; i < 2; i++) {
        s->place = a->points[i];
        if (!tc_same(s->place, s->joints[0]) &&
            tc_distance(s->place, tc_nearest_on_segment(s->place, b->points[0], b->points[1])) <=
                s->clearance)
            return true;
    }
    return false;
}

static topocad_status compare(search *s, const piece *a, const piece *b)
{
    if (s->strands[a->strand].is_fence && s->strands[b->strand].is_fence)
        return TOPOCAD_OK;
    s->joint_count = 0;
    note_joints(s, a, b);
    note_joints(s, b, a);
    const bezier *first = &a->shape, *second = &b->shape;
    const bool are_joined_lines = s->joint_count > 0 && first->degree == 1 && second->degree == 1;
    if (are_joined_lines ? lies_along(s, first, second) || lies_along(s, second, first)
                         : touch(s, first, second))
        TC_PUSH(s->arena, *s->crossings, (tc_crossing){a->strand, b->strand, s->place});
    return TOPOCAD_OK;
}

topocad_status tc_find_crossings(tc_arena *arena, const tc_strand *strands, int64_t count,
                                 double clearance, tc_crossings *crossings)
{
    TC_SCRATCH(scratch, arena->ctx);
    search s = {.arena = arena, .scratch = scratch, .strands = strands, .crossings = crossings};
    for (int64_t strand = 0; strand < count; strand++)
        TC_TRY(add_strand(&s, strand));
    tc_box *boxes = NULL, all = tc_box_empty();
    TC_NEW_RAW(scratch, boxes, s.pieces.count);
    for (int64_t i = 0; i < s.pieces.count; i++) {
        boxes[i] = tc_box_padded(box_of(&s.pieces.at[i].shape), clearance);
        all = tc_box_union(all, boxes[i]);
    }
    /* Halving must be able to reach the clearance before it runs out of digits. */
    s.clearance = tc_greatest(clearance, 1e-14 * (tc_length(all.low) + tc_length(all.high)));
    tc_bvh bvh;
    TC_TRY(tc_bvh_build(scratch, boxes, s.pieces.count, &bvh));
    for (int64_t i = 0; i < s.pieces.count; i++) {
        tc_bvh_search near;
        tc_bvh_begin(&near, &bvh, boxes[i]);
        for (int32_t j; (j = tc_bvh_next(&near)) >= 0;)
            if (j > i)
                TC_TRY(compare(&s, &s.pieces.at[i], &s.pieces.at[j]));
    }
    return TOPOCAD_OK;
}
