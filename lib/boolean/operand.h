/* A solid, a sheet or a wire as flat facets, each of which remembers what it stands in for. */
#pragma once

#include "geom/carrier.h"
#include "shape/brep.h"
#include "shape/mesh.h"

/* A true edge of a face. */
typedef struct {
    int32_t face, path;
} tc_rim_path;

typedef struct {
    int dimension;
    bool may_cross_itself;
    bool is_only_facets; /* they, and not its surfaces, say what lies inside it */
    tc_points points;
    /* Either way round. A segment repeats its last corner; wires, and the free borders of sheets,
     * are made of those. */
    tc_triangles facets;
    TC_LIST(int32_t) carriers; /* the surface of each triangle, or the path of each segment */
    TC_LIST(tc_surface) surfaces;
    TC_LIST(tc_path) paths;
    TC_LIST(tc_rim_path) rims; /* by rising face */
} tc_operand;

static inline bool tc_is_segment(tc_triangle facet) { return facet.at[1] == facet.at[2]; }

/* Leaves out a triangle with a repeated corner. */
topocad_status tc_operand_add_triangle(tc_arena *arena, tc_operand *operand, tc_triangle corners,
                                       int64_t surface);
topocad_status tc_operand_add_segment(tc_arena *arena, tc_operand *operand, int64_t from,
                                      int64_t to, int64_t path);

/* Puts the rims in order, and gives a sheet its borders. */
topocad_status tc_operand_finish(tc_arena *arena, tc_operand *operand);

/* Where the rims of a face are in `rims`. */
tc_range tc_operand_rims(const tc_operand *operand, int32_t face);

/* These share the source's memory. A mesh that is to be a solid must be closed. */
topocad_status tc_operand_of_mesh(tc_arena *arena, const topocad_mesh *mesh, int dimension,
                                  tc_operand *operand);
topocad_status tc_operand_of_brep(tc_arena *arena, const topocad_brep *brep, int segments,
                                  tc_operand *operand);

/* A copy in another place, which shares what does not move. */
topocad_status tc_operand_move(tc_arena *arena, const tc_operand *operand, const tc_motion *motion,
                               tc_operand *moved);
