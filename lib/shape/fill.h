/* Triangles for one face, between the chords of its edges. */
#pragma once

#include "core/containers.h"
#include "shape/chart.h"

typedef struct tc_filling tc_filling;

/* Adds a face's triangles, or fails with TOPOCAD_ERROR_GEOMETRY if its chords cross. `slack`, a
 * share of each chord's length, moves them apart in the chart, for loops that touch. */
typedef topocad_status tc_filler(tc_filling *filling, int32_t number, double slack);

struct tc_filling {
    tc_wireframe *wireframe; /* its arena owns all this too */
    tc_triangles triangles;
    TC_LIST(int32_t) faces; /* of each triangle */
    tc_map spans; /* the pairs of edge vertices that are already joined, if that is watched */
};

/* Stays within the wireframe's chord. */
tc_filler tc_fill_face;

/* Fills every face, halving the chords of edges until they no longer cross. */
topocad_status tc_fill_faces(tc_filling *filling, tc_filler *filler);

topocad_status tc_filling_add(tc_filling *filling, int32_t face, tc_triangle triangle);

/* The same key either way round. */
static inline int64_t tc_span_key(int32_t a, int32_t b)
{
    return a < b ? tc_pair_key(a, b) : tc_pair_key(b, a);
}
