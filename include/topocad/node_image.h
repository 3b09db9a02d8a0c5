/** @file
 * The binary node image, which decides a shape's topology, and the stages that work on it.
 */
#ifndef TOPOCAD_NODE_IMAGE_H
#define TOPOCAD_NODE_IMAGE_H

#include <topocad/contours.h>
#include <topocad/field.h>
#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Says of each node whether it is solid, and where the boundary crosses between nodes.
 * In 2D, its volumes are areas. */
typedef struct topocad_node_image topocad_node_image;

/** How to threshold a field. Give at most one of `volume_fraction` and `threshold`. */
typedef struct topocad_threshold_options {
    uint64_t size;          /**< Size of this struct. */
    double volume_fraction; /**< Share of the domain to fill. Default NaN: the mean density. */
    double threshold;       /**< Nodes above this are solid. Default NaN: match the volume. */
    int32_t method;         /**< A ::topocad_method. */
    int32_t reserved;       /**< 0. */
} topocad_threshold_options;

/** Morphological operations. One pass moves the boundary by one cell along every axis. */
enum topocad_morphology {
    TOPOCAD_MORPHOLOGY_ERODE = 0,  /**< Empties the nodes of every boundary cell. */
    TOPOCAD_MORPHOLOGY_DILATE = 1, /**< Fills the nodes of every boundary cell. */
    TOPOCAD_MORPHOLOGY_OPEN = 2,   /**< Erodes, then dilates: removes spurs and thin members. */
    TOPOCAD_MORPHOLOGY_CLOSE = 3,  /**< Dilates, then erodes: fills small holes and gaps. */
};

/** What a node image holds, and what the stages so far did to it. */
typedef struct topocad_node_image_info {
    uint64_t size;          /**< Size of this struct. */
    int64_t nodes;          /**< Number of nodes. */
    int64_t solid_nodes;    /**< Number of solid nodes. */
    double threshold;       /**< The density at which the field was cut. */
    double target_volume;   /**< The volume asked for; NaN if a threshold was given instead. */
    double volume;          /**< The volume inside the boundary now. */
    double offset;          /**< How far restoring the volume moved the boundary outwards. */
    int64_t specks_removed; /**< Number of specks dropped. */
    double speck_volume;    /**< Their total volume. */
} topocad_node_image_info;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_threshold_options_init(topocad_threshold_options *options, uint64_t size);

/** Thresholds the node densities of `field`. The default method then adds the nodes of members
 * one cell thick that averaging would cut, so follow with topocad_node_image_restore_volume() for
 * an exact volume. It also keeps necks and gaps at least 0.4 of a cell wide. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_threshold(topocad_context *context,
                                                   const topocad_field *field,
                                                   const topocad_threshold_options *options,
                                                   topocad_node_image **image);

/** Applies a ::topocad_morphology of `passes` passes. Domain and mask borders are neutral: the
 * shape neither wears away nor grows from them.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_morph(topocad_context *context,
                                                    const topocad_node_image *image,
                                                    int32_t operation, int32_t passes,
                                                    topocad_node_image **result);

/** Drops bodies of fewer than `min_body_cells` cells, unless they touch a keep-solid mask or no
 * body is larger.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_drop_specks(topocad_context *context,
                                                          const topocad_node_image *image,
                                                          int64_t min_body_cells,
                                                          topocad_node_image **result);

/** Offsets the boundary until it holds `volume`, keeping every body, hole and cavity.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_restore_volume(topocad_context *context,
                                                             const topocad_node_image *image,
                                                             double volume,
                                                             topocad_node_image **result);

/** Traces the boundary as polylines. A 3D image gives one section for each layer of nodes along
 * the ::topocad_axis `axis`; a 2D image takes ::TOPOCAD_AXIS_Z and gives its outline.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_to_contours(topocad_context *context,
                                                          const topocad_node_image *image,
                                                          int32_t axis,
                                                          topocad_contours **contours);

/** Extracts the boundary of a 3D image as a closed, oriented, manifold mesh, capped flat on the
 * borders of the domain and the masks.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_to_mesh(topocad_context *context,
                                                      const topocad_node_image *image,
                                                      topocad_mesh **mesh);

/** Measures a node image.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_get_info(topocad_context *context,
                                                       const topocad_node_image *image,
                                                       topocad_node_image_info *info);

/** Copies out 1 or 0 for every node, in the order of topocad_field_copy_values().
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_node_image_copy_values(topocad_context *context,
                                                          const topocad_node_image *image,
                                                          int64_t capacity, uint8_t *values);

/** Frees a node image. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_node_image_free(topocad_node_image *image);

#ifdef __cplusplus
}
#endif
#endif
