/** @file
 * Suppressing small details before meshing.
 *
 * A shape's entities are numbered from 0: the edges of contours loop by loop, with one for each
 * piece of a polyline; the faces of a B-rep; or the triangles of a mesh.
 */
#ifndef TOPOCAD_DETAILS_H
#define TOPOCAD_DETAILS_H

#include <topocad/contours.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A shape as samples on a grid, 1 inside and -1 outside, or those samples low-pass filtered. */
typedef struct topocad_raster topocad_raster;

/** The details that were found on a shape, numbered from 0, and what became of each. */
typedef struct topocad_details topocad_details;

/** What counts as a detail. Give `feature_size` or `cutoff`. */
typedef struct topocad_defeature_options {
    uint64_t size; /**< Size of this struct. */
    /** Details under this length go. It picks whatever else is left at its default. Default NaN. */
    double feature_size;
    double cutoff;          /**< In cycles per sample, up to 0.5. Default NaN. */
    double distance;        /**< Entities farther than this from the filtered shape are selected; in
                               samples. Default NaN. */
    double remove_fraction; /**< Or else this share of the entities, the farthest. Default NaN. */
    /** Samples along the longest side, padding included. Default 0: from the feature size, or else
     * 512 in 2D and 256 in 3D. */
    int64_t resolution;
    /** A ::topocad_method. The paper's filters with a sharp edge, takes the mean for the level, and
     * collapses 2D details to their midpoints. */
    int32_t method;
    int32_t reserved;             /**< 0. */
    const topocad_array *protect; /**< A list of entities that must stay. Default NULL. */
    const topocad_array *force;   /**< A list of entities to remove at any size. Default NULL. */
} topocad_defeature_options;

/** What a raster holds. */
typedef struct topocad_raster_info {
    uint64_t size;    /**< Size of this struct. */
    int64_t shape[3]; /**< Samples along the shape's own axes; the last is 1 in 2D. */
    int64_t entities; /**< Number of the shape's entities. */
    double spacing;   /**< Between samples. */
    double cutoff;    /**< What it was filtered at, or else what its options asked for. */
    double level; /**< T0: the median filtered value on the shape's boundary. 0 until filtered. */
} topocad_raster_info;

/** What became of a detail. */
enum topocad_outcome {
    TOPOCAD_OUTCOME_REMOVED = 0,      /**< It is gone. */
    TOPOCAD_OUTCOME_PROTECTED = 1,    /**< It has a protected entity. */
    TOPOCAD_OUTCOME_TOO_LARGE = 2,    /**< Its volume is far beyond what the feature size allows. */
    TOPOCAD_OUTCOME_DISCONNECTS = 3,  /**< Removing it would seal a cavity or cut a part off. */
    TOPOCAD_OUTCOME_CANNOT_CLOSE = 4, /**< Its neighbours cannot be made to meet. */
    TOPOCAD_OUTCOME_WOULD_CROSS = 5,  /**< The result would cross itself. */
};

/** One detail. */
typedef struct topocad_detail {
    uint64_t size;      /**< Size of this struct. */
    int64_t entities;   /**< Number of its entities. */
    int32_t outcome;    /**< A ::topocad_outcome. */
    int32_t reserved;   /**< 0. */
    double position[3]; /**< Its middle. */
    double distance;    /**< The greatest of its entities' mean distances, in samples. */
    double change;      /**< Of the volume, or of the area in 2D, by removing it; NaN if unknown. */
} topocad_detail;

/** What was found, and by which settings. */
typedef struct topocad_details_info {
    uint64_t size;       /**< Size of this struct. */
    int64_t details;     /**< Number of details. */
    int64_t removed;     /**< How many of them are gone. */
    double feature_size; /**< As given, or else the cut-off's wavelength. */
    double distance;     /**< The distance that entities were selected by, in samples. */
    double change;       /**< Of the volume, or of the area in 2D. */
} topocad_details_info;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_defeature_options_init(topocad_defeature_options *options, uint64_t size);

/** Removes the details of a single section. `details` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_defeature(topocad_context *context,
                                                      const topocad_contours *contours,
                                                      const topocad_defeature_options *options,
                                                      topocad_contours **simpler,
                                                      topocad_details **details);

/** Removes small holes, pockets, bosses, fillets and chamfers. The other faces keep their surfaces
 * and ids. `details` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_defeature(topocad_context *context,
                                                  const topocad_brep *brep,
                                                  const topocad_defeature_options *options,
                                                  topocad_brep **simpler,
                                                  topocad_details **details);

/** Removes the details of a closed mesh, and fills their rims with triangles. `details` may be
 * NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_defeature(topocad_context *context,
                                                  const topocad_mesh *mesh,
                                                  const topocad_defeature_options *options,
                                                  topocad_mesh **simpler,
                                                  topocad_details **details);

/** The first stage for a single section.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_to_raster(topocad_context *context,
                                                      const topocad_contours *contours,
                                                      const topocad_defeature_options *options,
                                                      topocad_raster **raster);

/** The first stage for a B-rep.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_to_raster(topocad_context *context,
                                                  const topocad_brep *brep,
                                                  const topocad_defeature_options *options,
                                                  topocad_raster **raster);

/** The first stage for a closed mesh.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_to_raster(topocad_context *context,
                                                  const topocad_mesh *mesh,
                                                  const topocad_defeature_options *options,
                                                  topocad_raster **raster);

/** Drops the frequencies above `cutoff`, or the raster's own if that is NaN, and corrects the
 * level. FFTW aborts if it runs out of memory for its plans, which are small. Fails with
 * ::TOPOCAD_ERROR_ARGUMENT in a build without FFTW.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_filter(topocad_context *context,
                                                 const topocad_raster *raster, double cutoff,
                                                 topocad_raster **filtered);

/** Copies out every entity's mean distance from a filtered raster's level, in samples. Distances
 * count up to one wavelength of the cut-off.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_copy_distances(topocad_context *context,
                                                         const topocad_raster *raster,
                                                         int64_t capacity, double *distances);

/** Copies out the entities of a filtered raster from the farthest to the nearest, and says how many
 * of the first are selected by the `distance` or `remove_fraction` of `options`, which may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_rank(topocad_context *context,
                                               const topocad_raster *raster,
                                               const topocad_defeature_options *options,
                                               int64_t capacity, int64_t *entities,
                                               int64_t *selected);

/** Traces the level of a 2D raster. If nothing is left, the contours have no loops.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_to_contours(topocad_context *context,
                                                      const topocad_raster *raster,
                                                      topocad_contours **contours);

/** The same for a 3D raster.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_to_mesh(topocad_context *context,
                                                  const topocad_raster *raster,
                                                  topocad_mesh **mesh);

/** Describes a raster.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_raster_get_info(topocad_context *context,
                                                   const topocad_raster *raster,
                                                   topocad_raster_info *info);

/** Frees a raster. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_raster_free(topocad_raster *raster);

/** Sums up the details.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_get_info(topocad_context *context,
                                                    const topocad_details *details,
                                                    topocad_details_info *info);

/** Describes one detail.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_get_detail(topocad_context *context,
                                                      const topocad_details *details, int64_t index,
                                                      topocad_detail *detail);

/** Copies out the entities of one detail.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_copy_entities(topocad_context *context,
                                                         const topocad_details *details,
                                                         int64_t index, int64_t capacity,
                                                         int64_t *entities);

/** The filtered raster that the details were found with, for the caller to free. Filtering it
 * again starts from the unfiltered samples.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_to_raster(topocad_context *context,
                                                     const topocad_details *details,
                                                     topocad_raster **raster);

/** Draws, as SVG, the details of contours: the filtered outline at three cut-offs, the ranked
 * distances, the details marked, and the result.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_write(topocad_context *context,
                                                 const topocad_details *details,
                                                 const topocad_contours *before,
                                                 const topocad_contours *after, const char *path);

/** Frees the details. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_details_free(topocad_details *details);

/** The name of a ::topocad_outcome, such as "too_large", or NULL if there is none.
 * @since 0.1 */
TOPOCAD_API const char *topocad_outcome_get_name(int32_t outcome);

#ifdef __cplusplus
}
#endif
#endif
