/* Contours from loose segments, whose borders may run in any direction or be curved. */
#pragma once

#include "shape/contours.h"
#include "shape/mesh.h"

/* A segment with the material on its left. Its ends are named by keys that are not negative. */
typedef struct {
    int64_t from, to;
    tc_vec start;
    bool is_border;
} tc_stroke;
typedef TC_LIST(tc_stroke) tc_strokes;

/* Adds a section of their loops. A border's straight runs become lines, and its corners are kept.
 */
topocad_status tc_contours_add_strokes(topocad_contours *contours, double height,
                                       const tc_strokes *strokes);

/* Adds sections of a closed mesh about a cell apart, from one side of `box` to the other. */
topocad_status tc_contours_add_slices(topocad_contours *contours, const topocad_mesh *mesh,
                                      tc_box box);
