/* Triangle meshes. */
#pragma once

#include "geom/nearest.h"

#include <topocad/mesh.h>

enum { TC_MAX_TRIANGLES = INT32_MAX / 3 };

/* Where a shape may lie. */
typedef struct {
    tc_box box;
    /* If masks close off parts of the box: the nearest point that is `margin` clear of them. */
    tc_vec (*avoid_masks)(const void *masks, tc_vec point, double margin);
    const void *masks;
} tc_domain;

struct topocad_mesh {
    tc_object object;
    int32_t unit;
    tc_points vertices;
    tc_triangles triangles;
    TC_LIST(int32_t) faces; /* of the B-rep that it came from, for each triangle; else empty */
    bool is_sheet;          /* it came from a B-rep without solids, and encloses nothing */
    enum { TC_FROM_ELSEWHERE, TC_FROM_GRID, TC_FROM_CELLS } origin;
    /* An iso-surface knows more: */
    double cell; /* the size of detail in its field; 0 for any other mesh */
    int64_t
        border_triangles; /* this many at the end lie on the borders of the domain or its masks */
    tc_domain domain;     /* a grid's */
};

static inline int32_t tc_edge_origin(const topocad_mesh *mesh, int32_t edge)
{
    return mesh->triangles.at[edge / 3].at[edge % 3];
}

static inline tc_vec tc_mesh_corner(const topocad_mesh *mesh, int64_t triangle, int corner)
{
    return mesh->vertices.at[mesh->triangles.at[triangle].at[corner]];
}

/* Twice the triangle's area, along its normal. */
static inline tc_vec tc_mesh_normal(const topocad_mesh *mesh, int64_t triangle)
{
    return tc_triangle_normal(tc_mesh_corner(mesh, triangle, 0), tc_mesh_corner(mesh, triangle, 1),
                              tc_mesh_corner(mesh, triangle, 2));
}

topocad_status tc_check_mesh_size(topocad_context *ctx, int64_t vertices, int64_t triangles);

/* Makes a mesh of this size, whose vertices and triangles the caller fills in. */
topocad_status tc_mesh_create(tc_arena *owner, int32_t unit, int64_t vertices, int64_t triangles,
                              topocad_mesh **mesh);

/* Makes a mesh of these triangles, without the points that none uses. */
topocad_status tc_mesh_gather(tc_arena *owner, int32_t unit, const tc_points *points,
                              const tc_triangles *triangles, topocad_mesh **mesh);

/* Makes a mesh of three corners for each triangle, tidied as topocad_mesh_create describes. */
topocad_status tc_mesh_from_corners(tc_arena *owner, int32_t unit, const tc_points *corners,
                                    topocad_mesh **mesh);

/* Numbers the connected surfaces, by vertex, and gives the signed volume inside each. */
topocad_status tc_mesh_shells(tc_arena *arena, const topocad_mesh *mesh, int32_t **shell_of,
                              tc_reals *volumes);

/* For each shell of a mesh that does not cross itself, the one directly round it, or -1. */
topocad_status tc_mesh_nest(tc_arena *arena, const tc_soup *soup, const int32_t *shell_of,
                            const tc_reals *volumes, int64_t **parents);

/* Pairs the half-edges. Fails unless the mesh is closed, oriented and manifold. */
topocad_status tc_mesh_twins(tc_arena *arena, const topocad_mesh *mesh, int32_t **twins);

/* A later triangle that crosses this one; or itself, if it has no area; or -1. */
int32_t tc_mesh_crosser(const tc_soup *soup, int32_t triangle);

/* Flags every triangle that has no area or crosses another. */
topocad_status tc_mesh_crossings(tc_arena *arena, const tc_soup *soup, bool **is_crossed);
