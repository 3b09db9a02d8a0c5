/* A B-rep as a mesh. That of a solid is closed, and sheets share vertices wherever they meet. */
#pragma once

#include "shape/fill.h"
#include "shape/mesh.h"

/* For a B-rep that is not trimmed: cuts every curved span into `steps` chords. Fails with
 * TOPOCAD_ERROR_GEOMETRY if the loops of a plane then cross. */
topocad_status tc_tessellate_grids(tc_arena *owner, const topocad_brep *brep, int steps,
                                   topocad_mesh **mesh);

/* For any B-rep: stays within `tolerance` of the faces. */
topocad_status tc_tessellate(tc_arena *owner, const topocad_brep *brep, double tolerance,
                             topocad_mesh **mesh);

topocad_status tc_filling_to_mesh(tc_arena *owner, const tc_filling *filling, topocad_mesh **mesh);
