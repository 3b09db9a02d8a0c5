/* Triangles across a closed polygon in space. */
#pragma once

#include "core/containers.h"
#include "geom/nearest.h"

typedef struct {
    const tc_vec *points;
    const int32_t *corners; /* anticlockwise, seen from outside */
    const tc_vec *normals;  /* of the surface beyond each side, which leaves its corner */
    int32_t count;
    const tc_map *taken; /* pairs of points, by tc_pair_key, that no new side may join */
} tc_rim;

/* Appends triangles that continue the surface beyond the rim as well as they can. Adds none if
 * there is no way. */
topocad_status tc_span_rim(tc_arena *arena, const tc_rim *rim, tc_triangles *triangles);
