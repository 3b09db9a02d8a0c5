/** @file
 * Contours: closed planar loops, and the solids made from them.
 */
#ifndef TOPOCAD_CONTOURS_H
#define TOPOCAD_CONTOURS_H

#include <topocad/brep.h>
#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One or more parallel sections, each a set of nested loops that never cross. A loop is a chain
 * of lines and B-splines with the material on its left. */
typedef struct topocad_contours topocad_contours;

/** What contours hold. */
typedef struct topocad_contours_info {
    uint64_t size;          /**< Size of this struct. */
    int64_t sections;       /**< Number of planes, empty ones included. */
    int64_t loops;          /**< Number of loops. */
    int64_t holes;          /**< How many of them bound a hole. */
    int64_t curves;         /**< Number of lines, polylines and splines. */
    int64_t control_points; /**< Their control points in all. */
    double area;            /**< Area of the material, summed over the sections. */
    double max_deviation;   /**< Greatest distance from the polylines that were fitted. */
    int32_t axis;           /**< The ::topocad_axis normal to the sections. */
    int32_t unit;           /**< A ::topocad_unit. */
} topocad_contours_info;

/** One loop. Loops are numbered from 0, section by section. */
typedef struct topocad_loop {
    uint64_t size;   /**< Size of this struct. */
    int64_t section; /**< The section that it lies in. */
    int64_t parent;  /**< The loop directly around it, or -1. */
    int64_t curves;  /**< Number of curves. */
    double area;     /**< Enclosed area; negative for a hole. */
} topocad_loop;

/** A clamped B-spline, viewed in place: the pointers last as long as the contours. A line has
 * degree 1 and two points. An arc, an ellipse or a rational spline shows as cubics within about a
 * millionth of its radius. */
typedef struct topocad_curve {
    uint64_t size;  /**< Size of this struct. */
    int64_t degree; /**< Polynomial degree. */
    int64_t count;  /**< Number of control points. */
    /** Three coordinates for each: along the two axes that follow the normal in the cycle x, y, z,
     * then 0. */
    const double *points;
    const double *knots; /**< count + degree + 1 knots. */
    double height;       /**< The section's coordinate along the normal. */
} topocad_curve;

/** The first number of a record of an exact edge, and what follows it. Points take x and y. */
enum topocad_edge_kind {
    /** Start, end, and a bulge as in topocad_contours_create(), which is 0 for a line. */
    TOPOCAD_EDGE_ARC = 0,
    /** Centre, two radii, the angle of the first from x, and the parameters at which it starts and
     * ends. All three are in degrees. */
    TOPOCAD_EDGE_ELLIPSE = 1,
    /** Degree p, count n, the first and last parameter in use, n + p + 1 knots, and n control
     * points, each followed by its weight. */
    TOPOCAD_EDGE_SPLINE = 2,
};

/** How to smooth contours. */
typedef struct topocad_contours_fit_options {
    uint64_t size; /**< Size of this struct. */
    /** Greatest distance from the polylines; 0 keeps them. Default NaN: a quarter of a cell. The
     * paper's method has no tolerance. */
    double tolerance;
    int32_t method;   /**< A ::topocad_method. */
    int32_t reserved; /**< 0. */
} topocad_contours_fit_options;

/** How to loft sections. */
typedef struct topocad_loft_options {
    uint64_t size;    /**< Size of this struct. */
    double tolerance; /**< For fitting each section. Default NaN: a quarter of a cell. */
    double volume;    /**< The walls are offset to hold this. Default NaN: leave them. */
} topocad_loft_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_contours_fit_options_init(topocad_contours_fit_options *options,
                                                   uint64_t size);

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_loft_options_init(topocad_loft_options *options, uint64_t size);

/** Makes one section from closed polygons. Each row of `points` is x and y, and perhaps a bulge:
 * the tangent of a quarter of the angle by which the edge to the next point turns left. `counts`
 * lists the rows of each loop, or is NULL for one loop. Loops may run either way, but may not
 * cross.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_create(topocad_context *context,
                                                   const topocad_array *points,
                                                   const topocad_array *counts, int32_t unit,
                                                   topocad_contours **contours);

/** Makes one section from a list of ::topocad_edge_kind records, in any order and direction. Ends
 * are joined across gaps of up to a thousandth of the section's size.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_create_from_edges(topocad_context *context,
                                                              const topocad_array *records,
                                                              int32_t unit,
                                                              topocad_contours **contours);

/** Copies out the edges of a single section as such records, loop by loop, and sets `count` to
 * the number of elements. With `records` NULL it only counts.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_copy_edges(topocad_context *context,
                                                       const topocad_contours *contours,
                                                       int64_t capacity, double *records,
                                                       int64_t *count);

/** Replaces polylines by B-splines. Lines on the borders of the domain and the masks stay, and
 * by default so does the area of every loop. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_fit(topocad_context *context,
                                                const topocad_contours *contours,
                                                const topocad_contours_fit_options *options,
                                                topocad_contours **fitted);

/** Extrudes a single section by `thickness` along its normal.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_extrude(topocad_context *context,
                                                    const topocad_contours *contours,
                                                    double thickness, topocad_brep **brep);

/** Extrudes a single section as a mesh whose volume is within 0.01% of the exact solid's.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_extrude_to_mesh(topocad_context *context,
                                                            const topocad_contours *contours,
                                                            double thickness, topocad_mesh **mesh);

/** Lofts smooth walls through the sections and closes the ends with planes. Fails with
 * ::TOPOCAD_ERROR_GEOMETRY, naming the place, where loops branch, appear or vanish.
 * `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_loft(topocad_context *context,
                                                 const topocad_contours *contours,
                                                 const topocad_loft_options *options,
                                                 topocad_brep **brep);

/** Measures contours.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_get_info(topocad_context *context,
                                                     const topocad_contours *contours,
                                                     topocad_contours_info *info);

/** Describes one loop.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_get_loop(topocad_context *context,
                                                     const topocad_contours *contours,
                                                     int64_t index, topocad_loop *loop);

/** Describes one curve of a loop.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_get_curve(topocad_context *context,
                                                      const topocad_contours *contours,
                                                      int64_t loop, int64_t index,
                                                      topocad_curve *curve);

/** Succeeds if every loop is closed and no two curves cross or touch. Otherwise the message
 * names the place.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_check(topocad_context *context,
                                                  const topocad_contours *contours);

/** Frees contours. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_contours_free(topocad_contours *contours);

#ifdef __cplusplus
}
#endif
#endif
