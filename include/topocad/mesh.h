/** @file
 * Triangle meshes.
 */
#ifndef TOPOCAD_MESH_H
#define TOPOCAD_MESH_H

#include <topocad/context.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Triangles on shared vertices, anticlockwise seen from outside. */
typedef struct topocad_mesh topocad_mesh;

/** What a mesh holds. */
typedef struct topocad_mesh_info {
    uint64_t size;     /**< Size of this struct. */
    int64_t vertices;  /**< Number of vertices. */
    int64_t triangles; /**< Number of triangles. */
    int64_t bodies;    /**< Connected surfaces that enclose material. */
    int64_t cavities;  /**< Connected surfaces that enclose void. */
    double volume;     /**< Volume of the material. */
    double area;       /**< Area of the surface. */
    double low[3];     /**< Least corner of the bounding box. */
    double high[3];    /**< Greatest corner of the bounding box. */
    int32_t unit;      /**< A ::topocad_unit. */
    int32_t reserved;  /**< 0. */
} topocad_mesh_info;

/** Makes a mesh from rows of three coordinates and rows of three vertex numbers, which count from
 * `first_index`. Vertices at the same place are joined, unused ones and triangles with a repeated
 * corner are dropped, and triangles are turned to face outwards. `unit` is a ::topocad_unit.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_create(topocad_context *context,
                                               const topocad_array *vertices,
                                               const topocad_array *triangles, int32_t first_index,
                                               int32_t unit, topocad_mesh **mesh);

/** Joins a mesh to its reflection in a ::topocad_side of its bounding box, dropping the triangles
 * that lie on that side.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_mirror(topocad_context *context, const topocad_mesh *mesh,
                                               int32_t side, topocad_mesh **whole);

/** Measures a mesh.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_get_info(topocad_context *context, const topocad_mesh *mesh,
                                                 topocad_mesh_info *info);

/** Succeeds if the mesh is closed, consistently oriented, manifold and does not cross itself.
 * Otherwise the message names the first fault and its place.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_check(topocad_context *context, const topocad_mesh *mesh);

/** Copies out x, y and z of every vertex. `capacity` counts elements: three for each vertex.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_copy_vertices(topocad_context *context,
                                                      const topocad_mesh *mesh, int64_t capacity,
                                                      double *coordinates);

/** Copies out the three 0-based vertex numbers of every triangle. `capacity` counts elements.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_copy_triangles(topocad_context *context,
                                                       const topocad_mesh *mesh, int64_t capacity,
                                                       int64_t *corners);

/** Copies out, for every triangle, the number of the B-rep face that it came from, or else 0.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_copy_faces(topocad_context *context,
                                                   const topocad_mesh *mesh, int64_t capacity,
                                                   int64_t *faces);

/** Frees a mesh. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_mesh_free(topocad_mesh *mesh);

#ifdef __cplusplus
}
#endif
#endif
