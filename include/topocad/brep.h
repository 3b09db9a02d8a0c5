/** @file
 * Boundary representations: the solids that CAD systems exchange.
 */
#ifndef TOPOCAD_BREP_H
#define TOPOCAD_BREP_H

#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Solids bounded by faces on exact surfaces, which share their edges. A mid-surface or an abstract
 * model has sheets and wires instead. */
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
    int64_t sheet_faces;   /**< How many of the faces bound no solid. They come last. */
    int64_t wires;         /**< Number of edges that stand for themselves. */
    double sheet_area;     /**< Area of the faces that bound no solid. */
} topocad_brep_info;

/** The first number of a record in topocad_brep_arrays::geometry, and what follows it. Points and
 * directions take three numbers. A control point takes four: x, y, z and its weight. */
enum topocad_geometry {
    /** Centre, axis, radius. It runs anticlockwise about the axis. */
    TOPOCAD_GEOMETRY_CIRCLE = 0,
    /** Centre, axis, direction of the first radius, first radius, second radius. */
    TOPOCAD_GEOMETRY_ELLIPSE = 1,
    /** Degree p, count n, n + p + 1 knots, n control points. */
    TOPOCAD_GEOMETRY_SPLINE_CURVE = 2,
    TOPOCAD_GEOMETRY_PLANE = 3,    /**< Point, normal. */
    TOPOCAD_GEOMETRY_CYLINDER = 4, /**< Point on the axis, axis, radius. */
    /** Point on the axis, axis, radius there, its gain for each unit along the axis. */
    TOPOCAD_GEOMETRY_CONE = 5,
    TOPOCAD_GEOMETRY_SPHERE = 6, /**< Centre, axis through the poles, radius. */
    TOPOCAD_GEOMETRY_TORUS = 7,  /**< Centre, axis, major radius, minor radius. */
    /** Degree, count and knots along u; the same along v; control points, with u fastest. Its
     * normal is the slope along u crossed with that along v; the others' point outwards. */
    TOPOCAD_GEOMETRY_SPLINE_SURFACE = 8,
};

/** A B-rep as tables. Rows and positions are numbered from `first_index`. */
typedef struct topocad_brep_arrays {
    uint64_t size;                 /**< Size of this struct. */
    const topocad_array *vertices; /**< Rows of x, y and z. */
    /** Rows of: first vertex, last vertex, position of the curve's record or -1 for a straight
     * edge. The curve runs from the first vertex to the last. */
    const topocad_array *edges;
    /** Rows of: face, loop, edge, and 1 if the loop runs against the edge, else 0. Rows go face by
     * face and loop by loop; a loop is any label. Seen from outside, the face is on the left. */
    const topocad_array *coedges;
    /** Rows of: solid, shell, position of the surface's record or -1 for the plane of its edges,
     * and 1 if that surface's normal points into the material, else 0. Rows go solid by solid, each
     * with its outer shell first; solids and shells are any labels. */
    const topocad_array *faces;
    const topocad_array *geometry; /**< A list of ::topocad_geometry records. May be NULL. */
    int32_t first_index;           /**< 0 or 1. */
    int32_t unit;                  /**< A ::topocad_unit. */
} topocad_brep_arrays;

/** Fills `arrays` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_brep_arrays_init(topocad_brep_arrays *arrays, uint64_t size);

/** Makes a B-rep from a copy of the host's tables. Seams are optional. Loops and shells that run
 * the wrong way are turned round.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_create(topocad_context *context,
                                               const topocad_brep_arrays *arrays,
                                               topocad_brep **brep);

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

/** Makes a mesh within about `tolerance` of the faces; NaN is 1/5000 of the B-rep's size. That of
 * a solid is closed. Wires are left out.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_to_mesh(topocad_context *context, const topocad_brep *brep,
                                                double tolerance, topocad_mesh **mesh);

/** Measures a B-rep.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_get_info(topocad_context *context, const topocad_brep *brep,
                                                 topocad_brep_info *info);

/** Copies out, for every face, its entity number in the STEP file that it was read from, or else
 * its own number. The placed copies of a face share one.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_copy_face_ids(topocad_context *context,
                                                      const topocad_brep *brep, int64_t capacity,
                                                      int64_t *ids);

/** Frees a B-rep. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_brep_free(topocad_brep *brep);

#ifdef __cplusplus
}
#endif
#endif
