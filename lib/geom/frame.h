/* Right-handed orthonormal frames, which double as rigid motions. */
#pragma once

#include "geom/vec.h"

typedef struct {
    tc_vec origin, x, y, z;
} tc_frame;

static inline tc_frame tc_frame_identity(void)
{
    return (tc_frame){.x = {{1, 0, 0}}, .y = {{0, 1, 0}}, .z = {{0, 0, 1}}};
}

/* x comes as near to `towards_x` as it can; that may be zero. `z` may not. */
static inline tc_frame tc_frame_along(tc_vec origin, tc_vec z, tc_vec towards_x)
{
    z = tc_unit(z);
    tc_vec x = tc_reject(tc_unit(towards_x), z);
    x = tc_length(x) > 1e-9 ? tc_unit(x) : tc_perpendicular(z);
    return (tc_frame){origin, x, tc_cross(z, x), z};
}

/* From the frame's own coordinates to the world's. */
static inline tc_vec tc_frame_direction(const tc_frame *frame, tc_vec local)
{
    return tc_add_scaled(tc_add_scaled(tc_scale(frame->x, local.x), frame->y, local.y), frame->z,
                         local.z);
}

static inline tc_vec tc_frame_point(const tc_frame *frame, tc_vec local)
{
    return tc_add(frame->origin, tc_frame_direction(frame, local));
}

static inline tc_vec tc_frame_local(const tc_frame *frame, tc_vec point)
{
    const tc_vec offset = tc_sub(point, frame->origin);
    return tc_xyz(tc_dot(offset, frame->x), tc_dot(offset, frame->y), tc_dot(offset, frame->z));
}

/* `inner` is given in the coordinates of `outer`. */
static inline tc_frame tc_frame_compose(const tc_frame *outer, tc_frame inner)
{
    return (tc_frame){tc_frame_point(outer, inner.origin), tc_frame_direction(outer, inner.x),
                      tc_frame_direction(outer, inner.y), tc_frame_direction(outer, inner.z)};
}

static inline tc_frame tc_frame_inverse(tc_frame f)
{
    return (tc_frame){tc_frame_local(&f, tc_xyz(0, 0, 0)), tc_xyz(f.x.x, f.y.x, f.z.x),
                      tc_xyz(f.x.y, f.y.y, f.z.y), tc_xyz(f.x.z, f.y.z, f.z.z)};
}

/* Turns anticlockwise about a unit axis. */
static inline tc_vec tc_rotate(tc_vec direction, tc_vec axis, double angle)
{
    const tc_vec across = tc_reject(direction, axis);
    return tc_add_scaled(tc_add_scaled(direction, across, cos(angle) - 1), tc_cross(axis, across),
                         sin(angle));
}

static inline tc_frame tc_frame_turn(const tc_frame *frame, tc_vec centre, tc_vec axis,
                                     double angle)
{
    return (tc_frame){tc_add(centre, tc_rotate(tc_sub(frame->origin, centre), axis, angle)),
                      tc_rotate(frame->x, axis, angle), tc_rotate(frame->y, axis, angle),
                      tc_rotate(frame->z, axis, angle)};
}

/* The angle about z from x, between -pi and pi. */
static inline double tc_frame_angle(const tc_frame *frame, tc_vec point)
{
    const tc_vec local = tc_frame_local(frame, point);
    return atan2(local.y, local.x);
}

/* Enlarges about the origin, then moves to a frame. */
typedef struct {
    tc_frame frame;
    double scale;
} tc_motion;

static const tc_motion tc_unmoved = {{.x = {{1, 0, 0}}, .y = {{0, 1, 0}}, .z = {{0, 0, 1}}}, 1};

/* The rigid motion that turns about a line. */
static inline tc_motion tc_turn_about(tc_vec origin, tc_vec axis, double angle)
{
    return (tc_motion){tc_frame_turn(&tc_unmoved.frame, origin, tc_unit(axis), angle), 1};
}

static inline bool tc_motion_is_identity(const tc_motion *motion)
{
    const tc_frame *f = &motion->frame;
    return motion->scale == 1 && tc_same(f->origin, tc_xyz(0, 0, 0)) &&
           tc_same(f->x, tc_xyz(1, 0, 0)) && tc_same(f->y, tc_xyz(0, 1, 0)) &&
           tc_same(f->z, tc_xyz(0, 0, 1));
}

static inline tc_vec tc_motion_point(const tc_motion *motion, tc_vec point)
{
    return tc_frame_point(&motion->frame, tc_scale(point, motion->scale));
}

static inline tc_vec tc_motion_undo(const tc_motion *motion, tc_vec point)
{
    return tc_scale(tc_frame_local(&motion->frame, point), 1 / motion->scale);
}

static inline tc_frame tc_motion_frame(const tc_motion *motion, tc_frame frame)
{
    frame.origin = tc_scale(frame.origin, motion->scale);
    return tc_frame_compose(&motion->frame, frame);
}

static inline tc_motion tc_motion_compose(const tc_motion *outer, const tc_motion *inner)
{
    return (tc_motion){tc_motion_frame(outer, inner->frame), outer->scale * inner->scale};
}

static inline tc_box tc_motion_box(const tc_motion *motion, tc_box box)
{
    tc_vec corners[8];
    for (int i = 0; i < 8; i++)
        corners[i] = tc_motion_point(motion, tc_xyz((i & 1 ? box.high : box.low).x,
                                                    (i & 2 ? box.high : box.low).y,
                                                    (i & 4 ? box.high : box.low).z));
    return box.low.x <= box.high.x ? tc_box_of(corners, 8) : box;
}
