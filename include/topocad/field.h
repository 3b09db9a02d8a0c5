/** @file
 * Density fields: what an optimiser produces.
 */
#ifndef TOPOCAD_FIELD_H
#define TOPOCAD_FIELD_H

#include <topocad/context.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Densities over a 2D or 3D domain, 0 for void and 1 for solid, with optional keep masks. */
typedef struct topocad_field topocad_field;

/** Where a field's values sit. */
enum topocad_location {
    TOPOCAD_LOCATION_CELLS = 0, /**< One value for each cell. */
    TOPOCAD_LOCATION_NODES = 1, /**< One value for each cell corner. */
};

/** Places an array in space. */
typedef struct topocad_grid_options {
    uint64_t size; /**< Size of this struct. */
    /** The direction in which each array index runs, such as "x,-y" or "y,x,z". Default NULL:
     * "-y,x" in 2D (a picture, row 0 on top) and "x,y,z" in 3D. */
    const char *axes;
    double spacing[3]; /**< Cell size along x, y and z. Default 1. */
    double origin[3];  /**< The domain's corner with the least x, y and z. Default 0. */
    int32_t location;  /**< A ::topocad_location. Default: cells. */
    int32_t unit;      /**< A ::topocad_unit. Default: millimetres. */
    /** Default 0 copies the array. With 1 the field reads the host's array in place, which must
     * then stay valid and unchanged until the field, and every field and node image made from it,
     * is freed. */
    int64_t borrow;
} topocad_grid_options;

/** What a field holds. */
typedef struct topocad_field_info {
    uint64_t size;       /**< Size of this struct. */
    int32_t dimension;   /**< 2 or 3. */
    int32_t location;    /**< A ::topocad_location. */
    int32_t unit;        /**< A ::topocad_unit. */
    int32_t is_grid;     /**< 1 if the cells form a regular grid. */
    int64_t cells;       /**< Number of cells. */
    int64_t nodes;       /**< Number of nodes. */
    int64_t shape[3];    /**< A grid's cells along x, y and z; 1 along z in 2D. */
    double spacing[3];   /**< A grid's cell size along x, y and z; 0 along z in 2D. */
    double low[3];       /**< Least corner of the bounding box. */
    double high[3];      /**< Greatest corner of the bounding box. */
    double volume;       /**< Volume of the domain; its area in 2D. */
    double min_density;  /**< Least value. */
    double max_density;  /**< Greatest value. */
    double mean_density; /**< Mean by volume, with masked cells as 0 or 1. */
} topocad_field_info;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_grid_options_init(topocad_grid_options *options, uint64_t size);

/** Makes a field on a regular grid from an array of rank 2 or 3. `options` may be NULL.
 * Values are used in single precision; NaN and infinity are refused by the calls that read them.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_create_grid(topocad_context *context,
                                                     const topocad_array *values,
                                                     const topocad_grid_options *options,
                                                     topocad_field **field);

/** Makes a field like `field` whose shape always holds the cells of `keep_solid` and never enters
 * those of `keep_void`. A mask is a field on the same cells, set where it is above 0.5; either may
 * be NULL. They replace any earlier masks.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_mask(topocad_context *context, const topocad_field *field,
                                              const topocad_field *keep_solid,
                                              const topocad_field *keep_void,
                                              topocad_field **masked);

/** Completes a half model: joins a field and its masks to their reflection in a ::topocad_side of
 * the domain. The half stays where it was.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_mirror(topocad_context *context,
                                                const topocad_field *field, int32_t side,
                                                topocad_field **whole);

/** Makes the field of node densities: at each node, the mean of the unmasked cells around it.
 * Thresholding does this itself; call it to threshold the same field many times.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_average_to_nodes(topocad_context *context,
                                                          const topocad_field *field,
                                                          topocad_field **nodes);

/** Measures a field.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_get_info(topocad_context *context,
                                                  const topocad_field *field,
                                                  topocad_field_info *info);

/** Copies out the value of every cell or node; a grid's in C order, indexed [x][y][z].
 * `capacity` is the number of elements that `values` has room for.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_copy_values(topocad_context *context,
                                                     const topocad_field *field, int64_t capacity,
                                                     double *values);

/** Frees a field. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_field_free(topocad_field *field);

#ifdef __cplusplus
}
#endif
#endif
