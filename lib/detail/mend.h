/* Ways to close the gap that a run of edges leaves in a loop. */
#pragma once

#include "shape/profile.h"

typedef struct {
    const tc_path *before, *after; /* NULL if the run is a whole loop; they may be one edge */
    const tc_path *edges;
    int64_t count;
    double size;    /* how far the outline may move */
    bool is_forced; /* then it may move any distance */
} tc_gap;

typedef struct {
    tc_vec end, start; /* where `before` now ends, and `after` starts */
    tc_paths bridge;   /* between those */
    bool fuses;        /* the two become one edge */
    tc_points swept;   /* the old way there, and the new one back */
} tc_mend;

/* Keeps the neighbours on their lines and circles. `*is_found` is false if nothing simpler is near.
 */
topocad_status tc_mend_by_extending(tc_arena *arena, const tc_gap *gap, tc_mend *mend,
                                    bool *is_found);

/* The paper's: the run shrinks to a point, and drags its neighbours' ends there. */
topocad_status tc_mend_by_collapsing(tc_arena *arena, const tc_gap *gap, tc_mend *mend);

/* Gives an edge new ends, along its carrier or else by bending it. False if nothing would be left.
 */
bool tc_edge_slide(tc_path *edge, tc_vec start, tc_vec end);
topocad_status tc_edge_drag(tc_arena *arena, tc_path *edge, tc_vec start, tc_vec end);
