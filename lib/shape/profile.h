/* Contours as they are drawn: loops of whole lines, arcs and splines, which are called edges. */
#pragma once

#include "geom/planar.h"
#include "shape/contours.h"

typedef struct {
    tc_paths edges;
    TC_LIST(tc_range) loops;
} tc_profile;

/* Of a single section. Each piece of a polyline is an edge. The splines stay the contours'. */
topocad_status tc_profile_of(tc_arena *arena, const topocad_contours *contours,
                             tc_profile *profile);

/* Makes one section with its loops nested, but neither turned nor checked. Everything is copied. */
topocad_status tc_profile_to_contours(tc_arena *owner, const tc_profile *profile, int32_t unit,
                                      topocad_contours **contours);

/* The same, with the material on the left of every loop; refuses loops that cross. */
topocad_status tc_profile_finish(tc_arena *owner, tc_profile *profile, int32_t unit,
                                 topocad_contours **contours);

/* Joins edges in any order and direction into loops, across gaps of up to `gap`, or a thousandth
 * of their size if that is NaN. Drops repeated and vanishing ones; refuses loose ends and branches.
 */
topocad_status tc_profile_chain(tc_arena *arena, const tc_paths *edges, double gap,
                                tc_profile *profile);
