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
    int32_t borrow;
    /** With 1 the values are a level set, positive inside, and by default are cut at 0. */
    int32_t is_level_set;
} topocad_grid_options;

/** Kinds of cell, with the numbers and corner orders of VTK. Either handedness is accepted. VTK's
 * quadratic and Lagrange cells are read by their corners; its points and lines are skipped. */
enum topocad_cell_type {
    TOPOCAD_CELL_TRIANGLE = 5,     /**< 3 corners. */
    TOPOCAD_CELL_POLYGON = 7,      /**< 3 to 64 corners in order round it. */
    TOPOCAD_CELL_PIXEL = 8,        /**< 4 corners, row by row. */
    TOPOCAD_CELL_QUAD = 9,         /**< 4 corners in order round it. */
    TOPOCAD_CELL_TETRAHEDRON = 10, /**< 4 corners. */
    TOPOCAD_CELL_VOXEL = 11,       /**< 8 corners, row by row and layer by layer. */
    TOPOCAD_CELL_HEXAHEDRON = 12,  /**< A quad, then the one opposite in the same order. */
    TOPOCAD_CELL_WEDGE = 13,       /**< A triangle, then the one opposite in the same order. */
    TOPOCAD_CELL_PYRAMID = 14,     /**< A quad, then the apex. */
};

/** An unstructured mesh of cells. Its arrays are copied. */
typedef struct topocad_cell_mesh {
    uint64_t size;              /**< Size of this struct. */
    const topocad_array *nodes; /**< A row of 2 or 3 coordinates for each node. */
    /** A row of node numbers for each cell; or, with `offsets`, all of them in one list. */
    const topocad_array *corners;
    /** Where each cell starts in that list, from 0, and where the last ends. Default NULL. */
    const topocad_array *offsets;
    /** A ::topocad_cell_type for each cell, or one for all. Default NULL: told from the number of
     * corners, and from whether the nodes lie in a plane. */
    const topocad_array *types;
    int32_t first_index;  /**< The number of the first node. Default 0. */
    int32_t location;     /**< A ::topocad_location. Default: cells. */
    int32_t unit;         /**< A ::topocad_unit. Default: millimetres. */
    int32_t is_level_set; /**< As in ::topocad_grid_options. Default 0. */
} topocad_cell_mesh;

/** What a field holds. */
typedef struct topocad_field_info {
    uint64_t size;        /**< Size of this struct. */
    int32_t dimension;    /**< 2 or 3. */
    int32_t location;     /**< A ::topocad_location. */
    int32_t unit;         /**< A ::topocad_unit. */
    int32_t is_grid;      /**< 1 if the cells form a regular grid. */
    int64_t cells;        /**< Number of cells. */
    int64_t nodes;        /**< Number of nodes. */
    int64_t shape[3];     /**< A grid's cells along x, y and z; 1 along z in 2D. */
    double spacing[3];    /**< Cell size along x, y and z, typical if not a grid's; 0 for 2D's z. */
    double low[3];        /**< Least corner of the bounding box. */
    double high[3];       /**< Greatest corner of the bounding box. */
    double volume;        /**< Volume of the domain; its area in 2D. */
    double min_density;   /**< Least value. */
    double max_density;   /**< Greatest value. */
    double mean_density;  /**< Mean by volume, with masked cells as 0 or 1. */
    int64_t listed_cells; /**< How many cells were given. A grid made of them may have more. */
    double listed_volume; /**< Their volume. */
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

/** Fills `mesh` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_cell_mesh_init(topocad_cell_mesh *mesh, uint64_t size);

/** Makes a field on an unstructured mesh from an array of rank 1. Cells below the mesh's highest
 * dimension are skipped, and `values` may leave them out. Nodes at the same place are joined. A 2D
 * mesh must be level along one axis; the other two become x and y. Cells that fill a regular grid,
 * or part of one, make a field on that grid.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_create_unstructured(topocad_context *context,
                                                             const topocad_cell_mesh *mesh,
                                                             const topocad_array *values,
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
