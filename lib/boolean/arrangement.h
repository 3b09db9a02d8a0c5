/* The exact arrangement of solids, sheets and wires: their facets split wherever they meet, and the
 * regions that these cut space into. Everything records the operands that it came from, so a
 * Boolean is a selection and does no geometry. */
#pragma once

#include "boolean/operand.h"
#include "core/containers.h"

typedef struct {
    int32_t operand, carrier;
} tc_owner;

/* A side of triangles, a piece of wire, or both. It runs from its lower point to its higher. */
typedef struct {
    int32_t from, to;
    int32_t use;    /* one of the half-edges on it, or -1 */
    int32_t region; /* that it lies in, if there is none */
} tc_segment;

/* For each of some entities, the operands' facets that cover it, by rising operand. */
typedef struct {
    int64_t *firsts;
    tc_owner *at;
} tc_owners;

enum { TC_FRONT, TC_BACK };
enum { TC_OUTSIDE = 0 }; /* the region that reaches infinity */

typedef struct {
    const tc_operand *operands;
    int64_t operand_count;
    double size, snap; /* the diagonal of the whole, and the gap that counts as a contact */
    tc_points points;  /* rounded; the rest was decided exactly */
    tc_triangles triangles;
    tc_vec *normals; /* of unit length, and right for the thinnest of them too */
    TC_LIST(tc_segment) segments;
    tc_owners triangle_owners, segment_owners; /* the latter lists only the operands' segments */
    int32_t *segment_of;                       /* each half-edge */
    int32_t *next_round; /* the next half-edge on the same segment, anticlockwise about it */
    int32_t *regions;    /* at 2 t + TC_FRONT and 2 t + TC_BACK */
    int64_t region_count;
    struct tc_members {
        const int32_t *at; /* rising */
        int32_t count;
    } * solids; /* that hold each region */
} tc_arrangement;

/* The operands must outlive the result. They are snapped as snap.c states. */
topocad_status tc_arrange(tc_arena *arena, const tc_operand *operands, int64_t count,
                          tc_arrangement *arrangement);

static inline int32_t tc_use_origin(const tc_arrangement *a, int32_t use)
{
    return a->triangles.at[use / 3].at[use % 3];
}

/* Whether a half-edge runs the way of its segment. */
static inline bool tc_use_is_forward(const tc_arrangement *a, int32_t use)
{
    return tc_use_origin(a, use) < tc_use_origin(a, tc_next_edge(use));
}

static inline const tc_surface *tc_owner_surface(const tc_arrangement *a, tc_owner owner)
{
    return &a->operands[owner.operand].surfaces.at[owner.carrier];
}

static inline const tc_path *tc_owner_path(const tc_arrangement *a, tc_owner owner)
{
    return &a->operands[owner.operand].paths.at[owner.carrier];
}

/* Twice the triangle's area, towards its front. */
static inline tc_vec tc_arranged_normal(const tc_arrangement *a, int64_t triangle)
{
    const int32_t *at = a->triangles.at[triangle].at;
    return tc_triangle_normal(a->points.at[at[0]], a->points.at[at[1]], a->points.at[at[2]]);
}

static inline tc_vec tc_arranged_centre(const tc_arrangement *a, int64_t triangle)
{
    const int32_t *at = a->triangles.at[triangle].at;
    return tc_scale(tc_add(tc_add(a->points.at[at[0]], a->points.at[at[1]]), a->points.at[at[2]]),
                    1.0 / 3);
}

/* Visits the half-edges on a segment, in radial order. */
#define TC_ROUND(edge, a, segment)                                                                 \
    for (int32_t edge##_first = (a)->segments.at[segment].use, (edge) = edge##_first; (edge) >= 0; \
         (edge) = (a)->next_round[edge] == edge##_first ? -1 : (a)->next_round[edge])

/* Visits the owners of one entity. */
#define TC_EACH_OWNER(owner, owners, entity)                                                       \
    for (const tc_owner *(owner) = (owners).at + (owners).firsts[entity];                          \
         (owner) < (owners).at + (owners).firsts[(entity) + 1]; (owner)++)
