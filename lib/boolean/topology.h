/* The vertices, edges, loops, faces, shells and regions of a selection from an arrangement.
 * Triangles on one surface fuse into a face, and segments between the same faces into an edge. No
 * geometry is done, and nothing need be manifold. */
#pragma once

#include "boolean/arrangement.h"
#include "shape/brep.h"
#include "shape/mesh.h"

typedef struct {
    const tc_arrangement *arrangement;
    const bool *is_material; /* each region */
    tc_owner *triangles;     /* the surface that each lies on; an operand of -1 leaves it out */
    /* The same for wires, whose carrier is -1 if they are where two surfaces cross. A segment
     * without a wire is kept if faces end on it. */
    tc_owner *segments;
    /* Optional: entities fuse only if their marks are equal, and a flagged point is a vertex if
     * anything that is kept reaches it. */
    const int32_t *triangle_marks, *segment_marks;
    const bool *is_vertex;
} tc_selection;

/* Selects the boundary of the material, and no sheets or wires. Surfaces come from solid operands
 * that are present; NULL means all. */
topocad_status tc_select_boundary(tc_arena *arena, const tc_arrangement *arrangement,
                                  const bool *is_material, const bool *is_present,
                                  tc_selection *selection);

/* A face's use of an edge. */
typedef struct {
    int32_t face;
    bool is_reversed; /* seen from its front, the face is on the right of the edge */
} tc_fin;

typedef struct {
    int32_t from, to; /* vertices; a closed edge has one */
    tc_range points;  /* in `chains`, both ends included */
    tc_range fins;    /* anticlockwise about the edge */
    int32_t segment;  /* its first */
    int32_t region;   /* that it lies in, if it has no fins */
    bool is_ring;     /* closed, with a vertex that could be anywhere on it */
} tc_fused_edge;

/* Its front is the side that its surface's normal points to. */
typedef struct {
    tc_owner carrier;
    tc_range triangles; /* in `members` */
    tc_range loops;     /* in any order; a closed face may have none */
    int32_t euler;      /* the characteristic of its inside: 2 - 2 handles - loops */
    int32_t shells[2];  /* at TC_FRONT and TC_BACK */
} tc_fused_face;

typedef struct {
    tc_selection selection;
    TC_LIST(int32_t) vertices; /* the arrangement's points */
    TC_LIST(tc_fused_edge) edges;
    TC_LIST(tc_fused_face) faces;
    TC_LIST(tc_range) loops;    /* of coedges; one with none is the single vertex `first` */
    TC_LIST(tc_coedge) coedges; /* seen from the front, the face is on the left */
    TC_LIST(tc_fin) fins;
    TC_LIST(int32_t) chains;  /* of the arrangement's points */
    TC_LIST(int32_t) members; /* the arrangement's triangles */
    TC_LIST(int32_t) shells;  /* the region of each set of face sides that edges join */
    TC_LIST(bool) regions;    /* whether each is material; the first is TC_OUTSIDE */
    /* For the arrangement's entities, what they became, or -1: */
    int32_t *vertex_of, *edge_of, *face_of, *region_of;
    bool *is_flipped; /* each triangle whose front is its face's back */
} tc_topology;

/* The selection's arrays must outlive the result. */
topocad_status tc_fuse(tc_arena *arena, const tc_selection *selection, tc_topology *topology);

/* Those of all a face's loops. */
tc_range tc_face_coedges(const tc_topology *topology, int64_t face);

bool tc_face_has_corner(const tc_topology *topology, const tc_fused_face *face, tc_vec point,
                        double tolerance);

static inline bool tc_has_material(const tc_topology *t, int64_t face, int side)
{
    return t->regions.at[t->shells.at[t->faces.at[face].shells[side]]];
}

/* The shell on the material side of a face, or one past the last shell for a sheet. */
static inline int32_t tc_material_shell(const tc_topology *t, int64_t face)
{
    const bool is_front = tc_has_material(t, face, TC_FRONT);
    return is_front == tc_has_material(t, face, TC_BACK)
               ? (int32_t)t->shells.count
               : t->faces.at[face].shells[is_front ? TC_FRONT : TC_BACK];
}

/* The volume of the material, by its facets. */
double tc_selection_volume(const tc_selection *selection);

/* The selected triangles; those that bound material face out of it. */
topocad_status tc_selection_to_mesh(tc_arena *owner, const tc_selection *selection, int32_t unit,
                                    topocad_mesh **mesh);

/* Puts the faces back on their true surfaces, and the edges where those meet. Faces that bound
 * material make solids, and the rest sheets. The ids of faces and wires are their numbers in the
 * topology. If the true surfaces do not meet as the facets do, the result is faceted, with a
 * warning. It copies what it needs from the operands. */
topocad_status tc_topology_to_brep(tc_arena *owner, const tc_topology *topology, int32_t unit,
                                   topocad_brep **brep);
