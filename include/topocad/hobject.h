/** @file
 * Heterogeneous objects: solids whose material varies through space, after Shin and Lee,
 * "CSG-based Representation for Free-form Heterogeneous Object Modeling".
 */
#ifndef TOPOCAD_HOBJECT_H
#define TOPOCAD_HOBJECT_H

#include <topocad/composition.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A shape with a composition, or a combination of such objects. */
typedef struct topocad_hobject topocad_hobject;

/** Kinds of object. The four Booleans, which make the paper's hb-sets, take two operands. */
enum topocad_hobject_kind {
    TOPOCAD_HOBJECT_PRIMITIVE = 0,    /**< `shape` and `composition`: an hp-set. */
    TOPOCAD_HOBJECT_UNION = 1,        /**< What is in either. */
    TOPOCAD_HOBJECT_INTERSECTION = 2, /**< What is in both. */
    TOPOCAD_HOBJECT_DIFFERENCE = 3,   /**< The first, less the second. */
    TOPOCAD_HOBJECT_PARTITION = 4,    /**< The first, with the second's material worked in. */
    /** Operands that may touch but not overlap. Joins among them are opened up, and primitives of
     * equal composition become one. */
    TOPOCAD_HOBJECT_JOIN = 5,
    TOPOCAD_HOBJECT_PLACED = 6, /**< One operand, moved with its material. */
};

/** How a Boolean's weights change with the distance from the overlap. */
enum topocad_falloff {
    TOPOCAD_FALLOFF_LINEAR = 0, /**< In proportion. */
    TOPOCAD_FALLOFF_SMOOTH = 1, /**< By a cubic that is level at both ends. */
};

/** What an object is made from.
 *
 * Where a Boolean's operands overlap, it has `alpha` of the first's material and the rest of the
 * second's. Elsewhere in an operand, that operand's material is mixed with what the other has at
 * the nearest point of the overlap, which includes faces on which they only touch. Its own weight
 * starts as in the overlap, and comes to its `far_weights` at its `blend_distances`. */
typedef struct topocad_hobject_definition {
    uint64_t size;                          /**< Size of this struct. */
    int32_t kind;                           /**< A ::topocad_hobject_kind. */
    int32_t falloff;                        /**< A ::topocad_falloff. Default: linear. */
    const topocad_shape *shape;             /**< A primitive's solid. */
    const topocad_composition *composition; /**< A primitive's material. */
    const topocad_hobject *const *operands; /**< With one unit, and equal palettes. */
    int64_t operand_count;                  /**< How many there are. */
    double alpha;                           /**< From 0 to 1. Default 0.5. */
    double blend_distances[2];              /**< Into each operand. Default 0: a sharp change. */
    double far_weights[2];                  /**< From 0 to 1. Default 1: its own material alone. */
    double origin[3];                       /**< Where a placed operand's origin goes. Default 0. */
    double axis[3];                         /**< Where its z points. Default z. */
    double x_direction[3]; /**< Its x points as near to this as it can. Default x. */
    double scale;          /**< Enlarges it about its origin. Default 1. */
} topocad_hobject_definition;

/** What an object is like. The handles are its own: do not free them. */
typedef struct topocad_hobject_info {
    uint64_t size;                  /**< Size of this struct. */
    const topocad_shape *shape;     /**< Its outer shape. */
    const topocad_palette *palette; /**< Its materials. */
    int64_t materials;              /**< How many of those are primary. */
    int64_t primitives;             /**< In its hierarchy, counted at each use. */
    int32_t depth;                  /**< Of that hierarchy: 1 for a primitive. */
    int32_t unit;                   /**< A ::topocad_unit. */
    double low[3];                  /**< Least corner of a box round it. */
    double high[3];                 /**< Greatest corner of that box. */
} topocad_hobject_info;

/** What points outside an object get. Those on its boundary go either way. */
enum topocad_outside {
    TOPOCAD_OUTSIDE_EMPTY = 0, /**< Zeros. */
    /** The composition of the nearest operand, continued. Each such call finds the operands'
     * boundaries anew, so pass many points. */
    TOPOCAD_OUTSIDE_CONTINUED = 1,
};

/** A regular grid of voxels, each of which is sampled at its centre. */
typedef struct topocad_voxels {
    uint64_t size;     /**< Size of this struct. */
    double origin[3];  /**< Its least corner. */
    double spacing[3]; /**< A voxel's size. */
    int64_t shape[3];  /**< Voxels along x, y and z. */
} topocad_voxels;

/** How closely to measure. */
typedef struct topocad_measure_options {
    uint64_t size; /**< Size of this struct. */
    /** The error to aim for, as a share of each material's volume, or of a hundredth of the whole
     * if that is more. Default 0.001. */
    double tolerance;
    /** Stops here, with a warning. Default 0: 2^25, or 2^22 if the shape has a mesh or a B-rep. */
    int64_t max_samples;
} topocad_measure_options;

/** What an object measures. Without the densities of its materials, the last two are NaN. */
typedef struct topocad_measure_report {
    uint64_t size;            /**< Size of this struct. */
    double volume;            /**< In the object's unit. */
    double error;             /**< Three standard errors, at worst, in the terms of `tolerance`. */
    int64_t samples;          /**< Of the final estimate; each tests eight points. */
    double centroid[3];       /**< Of the volume. */
    double mass;              /**< In kg. */
    double centre_of_mass[3]; /**< In the object's unit. */
} topocad_measure_report;

/** How to cut an object into bands. */
typedef struct topocad_band_options {
    uint64_t size; /**< Size of this struct. */
    /** Fractions are rounded to multiples of one over this, from 1 to 255. Default 4. */
    int64_t steps;
    /** Of the grid that finds the surfaces between bands; a thinner band may be lost. Default NaN:
     * about 100,000 voxels in the object's box. */
    double spacing;
} topocad_band_options;

/** Fills `definition` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_hobject_definition_init(topocad_hobject_definition *definition,
                                                 uint64_t size);

/** Makes an object, which keeps the handles alive. A primitive's formulas or grader are tried at
 * points inside it, and refused if they give anything but fractions that sum to 1. At all other
 * points, what they give is clamped and scaled to be so.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_create(topocad_context *context,
                                                  const topocad_hobject_definition *definition,
                                                  topocad_hobject **hobject);

/** Gives back what an object was made from, so that its hierarchy can be walked. The pointers last
 * as long as the object, and those that its kind does not read are NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_get_definition(topocad_context *context,
                                                          const topocad_hobject *hobject,
                                                          topocad_hobject_definition *definition);

/** Describes an object.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_get_info(topocad_context *context,
                                                    const topocad_hobject *hobject,
                                                    topocad_hobject_info *info);

/** For each row of x, y and z in `points`, gives a row with the volume fraction of each primary
 * material. `outside` is a ::topocad_outside, and `capacity` counts elements.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_evaluate(topocad_context *context,
                                                    const topocad_hobject *hobject,
                                                    const topocad_array *points, int32_t outside,
                                                    int64_t capacity, double *fractions);

/** Lays voxels over an object's box, with the same margin on opposite sides. `spacing` has three
 * lengths, or is NULL for about a million cubes.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_get_voxels(topocad_context *context,
                                                      const topocad_hobject *hobject,
                                                      const double *spacing,
                                                      topocad_voxels *voxels);

/** Gives the fractions of every voxel, indexed [material][z][y][x], with zeros outside the object.
 * `capacity` counts elements.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_sample(topocad_context *context,
                                                  const topocad_hobject *hobject,
                                                  const topocad_voxels *voxels, int64_t capacity,
                                                  float *fractions);

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_measure_options_init(topocad_measure_options *options, uint64_t size);

/** Gives the volume of each primary material, by stratified sampling of the true shape. `options`
 * and `report` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_measure(topocad_context *context,
                                                   const topocad_hobject *hobject,
                                                   const topocad_measure_options *options,
                                                   int64_t capacity, double *volumes,
                                                   topocad_measure_report *report);

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_band_options_init(topocad_band_options *options, uint64_t size);

/** Cuts an object's facets into closed meshes that fill it without gaps, one for each band of
 * composition, and gives a row of mean fractions for each. `capacity` counts bands, and more are
 * refused. The caller frees the `count` meshes. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_to_bands(topocad_context *context,
                                                    const topocad_hobject *hobject,
                                                    const topocad_band_options *options,
                                                    int64_t capacity, topocad_mesh **meshes,
                                                    double *fractions, int64_t *count);

/** Frees an object. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_hobject_free(topocad_hobject *hobject);

#ifdef __cplusplus
}
#endif
#endif
