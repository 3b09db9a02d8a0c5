/** @file
 * Boundary representations: the solids that CAD systems exchange.
 */
#ifndef TOPOCAD_BREP_H
#define TOPOCAD_BREP_H

#include <topocad/context.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Solids bounded by faces on exact surfaces, which share their edges. */
typedef struct topocad_brep topocad_brep;

/** What a B-rep holds. */
typedef struct topocad_brep_info {
    uint64_t size;        /**< Size of this struct. */
    int64_t bodies;       /**< Number of solids. */
    int64_t cavities;     /**< Number of closed voids inside them. */
    int64_t faces;        /**< Number of faces. */
    int64_t planar_faces; /**< How many of them lie on planes. */
    int64_t edges;        /**< Number of edges. */
    int64_t vertices;     /**< Number of vertices. */
    double volume;        /**< Volume, integrated on the exact surfaces. */
    double max_deviation; /**< Greatest distance from the shape that it was fitted to. */
    int64_t unit;         /**< A ::topocad_unit. */
} topocad_brep_info;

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
