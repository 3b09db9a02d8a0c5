/* A B-rep as a closed mesh. */
#pragma once

#include "shape/brep.h"
#include "shape/mesh.h"

/* Cuts every curved span into `steps` chords. Fails with TOPOCAD_ERROR_GEOMETRY if the loops of a
 * plane then cross. */
topocad_status tc_tessellate(tc_arena *owner, const topocad_brep *brep, int steps,
                             topocad_mesh **mesh);
