/** @file
 * Boundary representations: the solids that CAD systems exchange.
 */
#ifndef TOPOCAD_BREP_H
#define TOPOCAD_BREP_H

#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Solids bounded by faces on exact surfaces, which share their edges. */
typedef struct topocad_brep topocad_brep;

/** What a B-rep holds. */
typedef struct topocad_brep_info {
    uint64_t size;         /**< Size of this struct. */
    int64_t bodies;        /**< Number of solids. */
    int64_t cavities;      /**< Number of closed voids inside them. */
    int64_t faces;         /**< Number of faces. */
    int64_t planar_faces;  /**< How many of them lie on planes. */
    int64_t edges;         /**< Number of edges. */
    int64_t vertices;      /**< Number of vertices. */
    double volume;         /**< Volume, integrated on the exact surfaces. */
    double max_deviation;  /**< Greatest distance from the shape that it was fitted to. */
    double rms_deviation;  /**< Root mean square of the same over the curved faces, for a fitted
                              mesh. */
    double max_seam_angle; /**< Worst kink, in degrees, where fitted faces should meet smoothly. */
    int32_t is_faceted;    /**< 1 if a mesh was kept as flat facets instead of being fitted. */
    int32_t unit;          /**< A ::topocad_unit. */
} topocad_brep_info;

/** How to fit a solid to a mesh. */
typedef struct topocad_mesh_fit_options {
    uint64_t size; /**< Size of this struct. */
    /** Greatest distance between the solid and the mesh, either way; the root mean square is kept
     * under a fifth of it. 0 keeps the facets. Default NaN: half a cell of the field that the mesh
     * came from, or else about half the size of its triangles. */
    double tolerance;
} topocad_mesh_fit_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_mesh_fit_options_init(topocad_mesh_fit_options *options, uint64_t size);

/** Fits a solid of planes and smoothly joined B-spline faces, with the volume, bodies, handles and
 * cavities of a closed mesh. If no such solid passes its checks, the result is faceted, with a
 * warning. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_fit(topocad_context *context, const topocad_mesh *mesh,
                                            const topocad_mesh_fit_options *options,
                                            topocad_brep **brep);

/** Makes a closed mesh within about `tolerance` of the faces; NaN is 1/5000 of the solid's size.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_to_mesh(topocad_context *context, const topocad_brep *brep,
                                                double tolerance, topocad_mesh **mesh);

/** Measures a B-rep.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_get_info(topocad_context *context, const topocad_brep *brep,
                                                 topocad_brep_info *info);

/** Frees a B-rep. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_brep_free(topocad_brep *brep);

#ifdef __cplusplus
}
#endif
#endif
