/* Every primitive is a sweep: a profile carried along straight and turning legs. */
#pragma once

#include "boolean/shape.h"
#include "shape/profile.h"

/* A profile with its edges cut into chords. */
typedef struct {
    tc_profile profile;
    int64_t *following; /* each edge, in its loop */
    tc_points points;
    tc_reals parameters; /* of each point, on its edge */
    int64_t *firsts;     /* of each edge's points, which leave out its end */
} tc_cross_section;

/* Part of a profile's edge that only rises or only falls. The second of each pair is the change
 * for each unit of height, which draft brings. */
typedef struct {
    tc_vec from[2], to[2], centre;
    double radius[2];
    int side; /* 1 for the right half of a circle, -1 for the left, 0 for a line */
} tc_slope;

typedef struct {
    tc_frame frame; /* of the profile at the start. It travels along z, and may be mirrored. */
    double length;  /* or the angle, if it turns */
    bool is_turning;
    tc_frame pivot; /* it turns about z, from x */
    tc_vec
        tilts[2]; /* a straight leg's mitred ends lie further on by their products with a point */
    tc_box box;
} tc_leg;

typedef struct tc_sweep {
    double step, inset;       /* the angle of a facet; how far draft moves the walls by the top */
    tc_cross_section ends[2]; /* without edges for a wire; they differ only by draft */
    bool has_flat_ends;       /* a cylinder or a cone, whose sheet is its side alone */
    TC_LIST(tc_slope) slopes;
    TC_LIST(tc_leg) legs; /* none for a flat sheet */
} tc_sweep;

static inline bool tc_leg_is_ring(const tc_leg *leg)
{
    return leg->is_turning && leg->length >= 2 * TC_PI;
}

/* The profile's axes, at a distance or angle along a leg. */
tc_frame tc_leg_frame(const tc_leg *leg, double along);

/* The path of a point of the profile along a leg, leaving draft and mitres aside. */
tc_path tc_leg_trail(const tc_leg *leg, tc_vec in_profile);

/* Appends rising angles, both ends included. The rest are multiples of `step`, or of a half or
 * quarter of it for a short range, so that arcs of one circle share their chords. */
topocad_status tc_cut_turn(tc_arena *arena, double from, double to, double step, tc_reals *angles);

/* Sets the ends and the slopes, for a leg of this height. */
topocad_status tc_sweep_set_profile(tc_arena *arena, tc_sweep *sweep, tc_profile profile,
                                    double height);

/* For the kinds up to TOPOCAD_SHAPE_WIRE. Both are in the shape's own coordinates. */
topocad_status tc_sweep_create(tc_arena *arena, const topocad_shape_definition *definition,
                               tc_sweep *sweep);
topocad_status tc_sweep_to_operand(tc_arena *arena, const tc_sweep *sweep, int dimension,
                                   tc_operand *operand);
