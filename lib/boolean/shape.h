/* Shapes. A leaf has its facets for the arrangement, and a rule for what lies inside it. */
#pragma once

#include "boolean/topology.h"

#include <topocad/shape.h>

enum { TC_MAX_SHAPE_DEPTH = 64, TC_MAX_SHAPE_LEAVES = 1 << 16 };

struct topocad_shape {
    tc_object object;
    topocad_shape_definition definition; /* with pointers to our own copies */
    tc_motion motion;                    /* from its own coordinates */
    bool is_moved;
    int dimension, depth;
    int64_t leaves;
    tc_box box;                   /* round the true shape, in its place */
    tc_operand operand;           /* of a leaf, in its place */
    const struct tc_sweep *sweep; /* of a primitive, in its own coordinates */
    tc_soup soup; /* of the operand, for a solid whose facets are all that we know */
};

static inline bool tc_shape_is_leaf(const topocad_shape *shape)
{
    return shape->definition.kind < TOPOCAD_SHAPE_UNION;
}

/* Whether a Boolean of this kind holds a place, given whether its two sides do. */
static inline bool tc_boolean(int32_t kind, bool first, bool second)
{
    return kind == TOPOCAD_SHAPE_UNION ? first | second
                                       : first & (second == (kind == TOPOCAD_SHAPE_INTERSECTION));
}

topocad_shape_definition tc_shape_defaults(int32_t kind);

/* As topocad_shape_create, for `owner` to hold. */
topocad_status tc_shape_create(tc_arena *owner, const topocad_shape_definition *definition,
                               const topocad_shape **shape);

/* The motion of an origin, an axis, an x direction and a scale, if they make one. */
topocad_status tc_motion_load(topocad_context *ctx, const double origin[3], const double axis[3],
                              const double x_direction[3], double scale, tc_motion *motion);

/* Points laid out for vector instructions. */
enum { TC_BATCH = 128 };
typedef double tc_lane[TC_BATCH] __attribute__((aligned(32))); /* more than an arena gives */
typedef struct {
    int count;
    tc_lane x, y, z;
} tc_batch;

static inline tc_vec tc_batch_point(const tc_batch *batch, int i)
{
    return tc_xyz(batch->x[i], batch->y[i], batch->z[i]);
}

static inline void tc_batch_add(tc_batch *batch, tc_vec point)
{
    batch->x[batch->count] = point.x;
    batch->y[batch->count] = point.y;
    batch->z[batch->count++] = point.z;
}

tc_box tc_batch_box(const tc_batch *batch);

/* The points in the coordinates that a motion starts from. */
void tc_batch_undo(const tc_motion *motion, const tc_batch *batch, tc_batch *local);

/* Says which points lie in a solid. Points on its boundary go either way. */
void tc_shape_contains(const topocad_shape *shape, const tc_batch *batch, bool *is_inside);

typedef struct {
    tc_vec centre;
    double radius;
} tc_ball;

static inline tc_ball tc_ball_undo(const tc_motion *motion, tc_ball ball)
{
    return (tc_ball){tc_motion_undo(motion, ball.centre), ball.radius / motion->scale};
}

/* 1 if a ball is plainly inside a solid, -1 if plainly outside, and else 0. */
int tc_shape_side(const topocad_shape *shape, const tc_ball *ball);

/* Whether any leaf is tested by rays along x, which is far slower. */
bool tc_shape_has_facets(const topocad_shape *shape);

/* Whether a solid holds one point. */
bool tc_shape_holds(const topocad_shape *shape, tc_vec point);

typedef TC_LIST(tc_operand) tc_operands;

/* Appends a shape's leaves in their places. They share its memory. */
topocad_status tc_shape_list_operands(tc_arena *arena, const topocad_shape *shape,
                                      tc_operands *operands);

/* Whether a shape whose leaves were listed from `first` holds what lies in just these operands. */
bool tc_shape_selects(const topocad_shape *shape, int64_t first, struct tc_members members);

topocad_status tc_shape_require_solid(topocad_context *ctx, const topocad_shape *shape);
topocad_status tc_shape_refuse_empty(topocad_context *ctx);

/* Arranges a solid's leaves, and selects its boundary. The shape must outlive the result. */
topocad_status tc_shape_select(tc_arena *arena, const topocad_shape *shape,
                               tc_selection *selection);

/* Whether a place bounds what two solids have in common, given which of its two sides each holds.
 */
static inline bool tc_bounds_overlap(const bool first[2], const bool second[2])
{
    return (first[0] | first[1]) & (second[0] | second[1]) &
           !(first[0] & first[1] & second[0] & second[1]);
}

/* Selects all such places, so faces on which they only touch count too. */
topocad_status tc_shape_select_overlap(tc_arena *arena, const topocad_shape *first,
                                       const topocad_shape *second, tc_selection *selection);

/* For a sweep: the point's place in the profile's drawing, and as z how far along the path that
 * is, on the leg that passes nearest. */
tc_vec tc_shape_unsweep(const topocad_shape *sweep, tc_vec point);
