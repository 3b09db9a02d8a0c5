/* From a point in space to its place in a swept section. */
#include "boolean/sweep.h"
#include "graded/composition.h"

/* x and y in the profile, and z along the leg. `miss` is how far the point is beyond its ends. */
static tc_vec place_on_straight(const tc_leg *leg, tc_vec point, double *miss)
{
    tc_vec at = tc_frame_local(&leg->frame, point);
    const double from = leg->tilts[0].x * at.x + leg->tilts[0].y * at.y,
                 to = leg->tilts[1].x * at.x + leg->tilts[1].y * at.y + leg->length;
    *miss = tc_greatest(0, tc_greatest(from - at.z, at.z - to));
    at.z = leg->length * tc_clamp((at.z - from) / (to - from), 0, 1); /* alike across a mitre */
    return at;
}

static double radius_of(const tc_leg *leg)
{
    const tc_vec start = tc_frame_local(&leg->pivot, leg->frame.origin);
    return sqrt(start.x * start.x + start.y * start.y);
}

static tc_vec place_on_turn(const tc_leg *leg, tc_vec point, double *miss)
{
    const tc_vec around = tc_frame_local(&leg->pivot, point);
    const double radius = sqrt(around.x * around.x + around.y * around.y),
                 angle = tc_unwrap(atan2(around.y, around.x), 2 * TC_PI, leg->length / 2),
                 within = tc_clamp(angle, 0, leg->length);
    tc_vec at =
        tc_frame_local(&leg->frame, tc_frame_point(&leg->pivot, tc_xyz(radius, 0, around.z)));
    *miss = radius * fabs(angle - within);
    at.z = within * radius_of(leg);
    return at;
}

tc_vec tc_unsweep(const topocad_shape *sweep, tc_vec point)
{
    const double size = tc_box_diagonal(sweep->box) / sweep->motion.scale;
    double start = 0, least = INFINITY;
    tc_vec best = {{0}};
    point = tc_motion_undo(&sweep->motion, point);
    for (int64_t i = 0; i < sweep->sweep->legs.count; i++) {
        const tc_leg *leg = &sweep->sweep->legs.at[i];
        const double gap = tc_distance(tc_box_nearest(&leg->box, point), point);
        double miss = 0;
        if (gap < least) {
            const tc_vec at =
                (leg->is_turning ? place_on_turn : place_on_straight)(leg, point, &miss);
            /* Missing a leg's span counts heavily, as the profile need not be near the path. */
            const double cost = gap + sqrt(at.x * at.x + at.y * at.y) + sqrt(miss * size);
            if (cost < least)
                least = cost, best = tc_xyz(at.x, at.y, start + at.z);
        }
        start += leg->length * (leg->is_turning ? radius_of(leg) : 1);
    }
    return best;
}
