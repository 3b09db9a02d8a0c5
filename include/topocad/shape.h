/** @file
 * Shapes: the solids, sheets and wires that graded objects, merged sets and parts are built from.
 */
#ifndef TOPOCAD_SHAPE_H
#define TOPOCAD_SHAPE_H

#include <topocad/contours.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A primitive, a mesh or a B-rep in its place, or a Boolean of other shapes. */
typedef struct topocad_shape topocad_shape;

/** Kinds of shape, in their own coordinates, with the members of ::topocad_shape_definition that
 * each reads. */
enum topocad_shape_kind {
    TOPOCAD_SHAPE_BOX = 0,      /**< From the origin to `extents`. */
    TOPOCAD_SHAPE_CYLINDER = 1, /**< Of `radius`, from the origin up z by `height`. */
    TOPOCAD_SHAPE_CONE = 2,     /**< The same, ending in `top_radius`. One radius may be 0. */
    TOPOCAD_SHAPE_SPHERE = 3,   /**< Of `radius`, about the origin. */
    TOPOCAD_SHAPE_TORUS = 4,    /**< A tube of `tube_radius` on a circle of `radius` about z. */
    /** `profile`, raised by `height` with its walls leaning in by `draft`. */
    TOPOCAD_SHAPE_EXTRUSION = 5,
    /** `profile`, with its x as the radius and its y as z, turned about z from x by `angle`. */
    TOPOCAD_SHAPE_REVOLUTION = 6,
    /** `profile`, carried along `path` without twisting. At the start its y is as near to z as it
     * can be, or else is y, and the path runs out of the drawing. */
    TOPOCAD_SHAPE_SWEEP = 7,
    TOPOCAD_SHAPE_SHEET = 8,         /**< `profile` as a flat sheet. */
    TOPOCAD_SHAPE_WIRE = 9,          /**< `path`. */
    TOPOCAD_SHAPE_MESH = 10,         /**< `mesh`, which must be closed unless `is_sheet`. */
    TOPOCAD_SHAPE_BREP = 11,         /**< `brep`. */
    TOPOCAD_SHAPE_UNION = 12,        /**< Of the solids in `operands`. One alone is just moved. */
    TOPOCAD_SHAPE_INTERSECTION = 13, /**< Of the same. */
    TOPOCAD_SHAPE_DIFFERENCE = 14,   /**< The first of them, less the rest. */
};

/** What a shape is made from. Angles are in degrees. */
typedef struct topocad_shape_definition {
    uint64_t size;         /**< Size of this struct. */
    int32_t kind;          /**< A ::topocad_shape_kind. */
    int32_t unit;          /**< A ::topocad_unit. A mesh or B-rep in another one is converted. */
    double origin[3];      /**< Where its own origin goes. Default 0. */
    double axis[3];        /**< Where its z points. Default z. */
    double x_direction[3]; /**< Its x points as near to this as it can. Default x. */
    double scale;          /**< Enlarges it about its origin. Default 1. */
    double extents[3];     /**< Of a box. */
    double radius;         /**< Of a cylinder, a cone's base, a sphere or a torus's circle. */
    double top_radius;     /**< Of a cone. */
    double tube_radius;    /**< Of a torus. */
    double height;         /**< Of a cylinder, cone or extrusion. */
    double draft;          /**< Of an extrusion. Default 0. */
    double angle;          /**< Of a revolution. Default 360. */
    double bend_radius;    /**< Rounds the corners of `path`. Default 0: they are mitred. */
    int32_t segments;      /**< Facets in a whole turn, from 8 to 4096. Default 48. */
    int32_t is_sheet;      /**< 1 for only the side walls of a solid, or for an open mesh. */
    const topocad_contours *profile;      /**< One section. */
    const topocad_array *path;            /**< Rows of x, y and z. */
    const topocad_mesh *mesh;             /**< For ::TOPOCAD_SHAPE_MESH. */
    const topocad_brep *brep;             /**< For ::TOPOCAD_SHAPE_BREP. */
    const topocad_shape *const *operands; /**< Of a Boolean. */
    int64_t operand_count;                /**< How many there are. */
} topocad_shape_definition;

/** What a shape is like. */
typedef struct topocad_shape_info {
    uint64_t size;     /**< Size of this struct. */
    int32_t dimension; /**< 3 for a solid, 2 for a sheet, 1 for a wire. */
    int32_t unit;      /**< A ::topocad_unit. */
    double low[3];     /**< Least corner of a box round it, which need not be the smallest. */
    double high[3];    /**< Greatest corner of that box. */
} topocad_shape_info;

/** Fills `definition` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_shape_definition_init(topocad_shape_definition *definition, uint64_t size);

/** Makes a shape, which copies the arrays that it reads and keeps the handles alive.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_create(topocad_context *context,
                                                const topocad_shape_definition *definition,
                                                topocad_shape **shape);

/** Gives back what a shape was made from. The pointers last as long as the shape, and those that
 * its kind does not read are NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_get_definition(topocad_context *context,
                                                        const topocad_shape *shape,
                                                        topocad_shape_definition *definition);

/** Describes a shape.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_get_info(topocad_context *context,
                                                  const topocad_shape *shape,
                                                  topocad_shape_info *info);

/** For each row of x, y and z in `points`, gives the nearest point of a solid's true boundary and
 * then the distance to it, which is negative inside. `capacity` counts elements: four for each row.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_find_nearest(topocad_context *context,
                                                      const topocad_shape *shape,
                                                      const topocad_array *points, int64_t capacity,
                                                      double *nearest);

/** Makes the closed mesh of a solid's facets.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_to_mesh(topocad_context *context,
                                                 const topocad_shape *shape, topocad_mesh **mesh);

/** Makes the B-rep of a solid, with its faces on their true surfaces. Where the facets do not show
 * how those meet, the result is faceted, with a warning.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_shape_to_brep(topocad_context *context,
                                                 const topocad_shape *shape, topocad_brep **brep);

/** Frees a shape. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_shape_free(topocad_shape *shape);

#ifdef __cplusplus
}
#endif
#endif
