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
    int64_t unit;      /**< A ::topocad_unit. */
} topocad_mesh_info;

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

/** Frees a mesh. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_mesh_free(topocad_mesh *mesh);

#ifdef __cplusplus
}
#endif
#endif
