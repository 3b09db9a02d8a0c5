/* A sheet while it is being worked on. Each edge names the faces on its two sides and nothing else
 * is kept, so an operation only adds edges and relabels them; loops are found when it ends. No
 * edge or face is closed, as circles are split in halves. The operations are those of Lee and Lee,
 * "Feature-Based Non-manifold Geometric Modeling System to Provide Integrated Environment for
 * Design and Analysis of Injection Molding Products", section 3. */
#pragma once

#include "core/containers.h"
#include "merged/sheet_geometry.h"
#include "shape/mesh.h"
#include "shape/profile.h"

#include <topocad/sheet.h>

enum { TC_MAX_SHEET_EDGES = 4096, TC_NO_FACE = -1 };

typedef struct {
    int64_t ends[2];
    int64_t faces[2]; /* on its left and right, seen from the front; with neither, it is gone */
    tc_path path;
} tc_sheet_edge;

typedef struct {
    tc_face face;  /* only its surface and its sense count */
    tc_vec middle; /* parameters within half a period of all of it */
} tc_sheet_face;

typedef struct {
    tc_arena *arena; /* owns the lists and any new geometry */
    double size;     /* the greatest that it has had, which scales its tolerances */
    tc_points vertices;
    TC_LIST(tc_sheet_edge) edges; /* between operations, a free one has its face on the left */
    TC_LIST(tc_sheet_face) faces;
} tc_work;

/* Splines keep to the first, and points within the second are one. */
static inline double tc_work_tolerance(const tc_work *w) { return 1e-7 * w->size; }
static inline double tc_work_reach(const tc_work *w) { return 4e-6 * w->size; }

static inline bool tc_edge_is_gone(const tc_sheet_edge *edge)
{
    return edge->faces[0] < 0 && edge->faces[1] < 0;
}
static inline bool tc_edge_is_free(const tc_sheet_edge *edge)
{
    return (edge->faces[0] < 0) != (edge->faces[1] < 0);
}

static inline tc_vec tc_edge_at(const tc_sheet_edge *edge, double share, tc_vec *tangent)
{
    return tc_path_at(&edge->path, edge->path.from + share * (edge->path.to - edge->path.from),
                      tangent);
}

/* The unit tangent with which an edge leaves one of its ends. */
static inline tc_vec tc_edge_leaving(const tc_sheet_edge *edge, int64_t vertex)
{
    tc_vec tangent;
    tc_edge_at(edge, edge->ends[1] == vertex, &tangent);
    return tc_scale(tc_unit(tangent), edge->ends[1] == vertex ? -1 : 1);
}

static inline const tc_face *tc_work_face(const tc_work *w, int64_t face)
{
    return face < 0 ? NULL : &w->faces.at[face].face;
}

static inline tc_vec tc_work_normal(const tc_work *w, int64_t face, tc_vec point)
{
    return tc_contact_at(tc_work_face(w, face), point, 0).normal;
}

static inline topocad_status tc_work_refuse(const tc_work *w, const char *fault, tc_vec place)
{
    return tc_refuse_at(w->arena->ctx, fault, place);
}

topocad_status tc_work_copy(tc_arena *arena, const tc_work *source, tc_work *copy);
topocad_status tc_work_add_vertex(tc_work *w, tc_vec point, int64_t *vertex);
topocad_status tc_work_add_edge(tc_work *w, tc_sheet_edge edge);

/* Adds an edge along a rail, unless that has no length. */
topocad_status tc_work_add_rail(tc_work *w, const tc_rail *rail, int64_t left, int64_t right);

/* `point` is near its middle, where its front is about `normal`. */
topocad_status tc_work_add_face(tc_work *w, tc_surface surface, tc_vec point, tc_vec normal,
                                int64_t *face);

/* The second part becomes the last edge. */
topocad_status tc_work_split(tc_work *w, int64_t edge, double t);

/* Appends the loops of a profile, in halves where they are closed. */
topocad_status tc_work_add_profile(tc_work *w, const tc_profile *profile, const tc_frame *frame,
                                   int64_t face);

/* Joins vertices and free edges that coincide, and drops what is gone. Faces from `first_loose` on
 * are turned over if they must be to fit. */
topocad_status tc_work_sew(tc_work *w, int64_t first_loose);

/* The edges of a face as chords in its parameters, with the face on their left. */
typedef struct {
    tc_vec from, to;
    tc_vec point; /* in space, at `from` */
} tc_chord;
typedef TC_LIST(tc_chord) tc_chords;
topocad_status tc_work_outline(tc_arena *arena, const tc_work *w, int64_t face, double chord,
                               tc_chords *chords);
bool tc_chords_enclose(const tc_chord *chords, int64_t count, tc_vec uv);

/* Splits the faces that have fallen into pieces, checks that everything fits and nothing crosses,
 * and makes the B-rep, which shares the geometry, and its facets. With a `thickness` it is a solid
 * whose first face is on the outside. */
topocad_status tc_work_finish(tc_work *w, double thickness, topocad_brep *brep,
                              topocad_mesh **facets);

/* Projects a profile along its frame's z, on to `only_face` or else the nearest layer. What is
 * inside it moves to new faces, which come last. */
topocad_status tc_work_imprint(tc_work *w, const tc_profile *profile, const tc_frame *frame,
                               int64_t only_face);

typedef struct {
    tc_vec origin, axis;
    double length, draft; /* a length of NaN ends on the plane through the origin */
} tc_drag;

/* These add faces on the flagged free edges. */
topocad_status tc_work_sweep(tc_work *w, const bool *is_chosen, tc_drag drag);
topocad_status tc_work_revolve(tc_work *w, const bool *is_chosen, tc_vec origin, tc_vec axis,
                               double angle);
topocad_status tc_work_close(tc_work *w, const bool *is_chosen);

/* Rounds the flagged edges, which must be sharp. */
topocad_status tc_work_round(tc_work *w, const bool *is_chosen, double radius);

struct topocad_sheet {
    tc_object object;
    const topocad_sheet *before; /* NULL for the first */
    int64_t operations;
    topocad_sheet_operation operation;
    topocad_array picks;
    tc_work work;
    topocad_brep *brep; /* owns the work's lists and geometry */
    topocad_mesh *facets;
};

/* Does a checked operation to a copy of the work, up to but without finishing it. `before` is the
 * sheet that was copied, or NULL. */
topocad_status tc_work_operate(tc_work *w, const topocad_sheet *before,
                               const topocad_sheet_operation *operation);
