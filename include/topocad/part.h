/** @file
 * Moulded parts: a base and its features in one merged set, which gives both the solid for design
 * and the mid-surface model for analysis. After Lee and Lee, "Feature-Based Non-manifold Geometric
 * Modeling System to Provide Integrated Environment for Design and Analysis of Injection Molding
 * Products".
 */
#ifndef TOPOCAD_PART_H
#define TOPOCAD_PART_H

#include <topocad/analysis.h>
#include <topocad/merged_set.h>
#include <topocad/sheet.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Features in the order in which they add and cut. Unlike other handles a part changes, so it
 * serves one thread at a time. A call that fails leaves it as it was. Additions and edits are
 * merged together when a result is next asked for; deletions do no geometry.
 *
 * A feature's id is above 0 and is never used again, so that of a deleted one is refused. */
typedef struct topocad_part topocad_part;

/** The first feature: either a solid, perhaps with its mid-surface, or a sheet to thicken. */
typedef struct topocad_part_base {
    uint64_t size;              /**< Size of this struct. */
    const char *name;           /**< In UTF-8. Default "base". */
    const topocad_shape *solid; /**< Its unit is the part's. */
    /** Sheets that lie halfway through `solid`. Without any, the part cannot be meshed. */
    const topocad_shape *const *mid_surface;
    int64_t mid_surface_count;  /**< How many there are. */
    const topocad_sheet *sheet; /**< Takes the place of both, with the unit. */
    double thickness;           /**< Of the wall; needed with `mid_surface` or `sheet`. */
    int32_t side;               /**< The ::topocad_sheet_side of `sheet`. Default: both. */
    int32_t segments; /**< Facets in a whole turn of any feature, from 8 to 4096. Default 48. */
} topocad_part_base;

/** Any later feature. It stands on its own xy plane, or cuts down from it. The built-in types take
 * these parameters, with angles in degrees and the optional ones after the semicolon:
 *
 * - `rib`: `length` along x, `height`, `thickness`; `draft`, `fillet_radius`, `embed`.
 * - `pin`: `diameter`, `height`; `draft`, `fillet_radius`, `embed`.
 * - `boss`: those of a pin; `wall_thickness`, `floor_thickness`.
 * - `hole`: `diameter`; `depth`, `draft`, `overcut`.
 * - `pocket`: `depth`, `length` and `width` or a profile; `corner_radius`, `draft`, `overcut`.
 * - `gate`: `length`, `diameter` or a profile; `draft`, `embed`.
 * - `runner`: a path, `diameter` or a profile; `bend_radius`.
 * - `protrusion` and `depression`: a shape.
 */
typedef struct topocad_part_feature {
    uint64_t size;          /**< Size of this struct. */
    const char *name;       /**< In UTF-8, of up to 255 bytes, and unique in the part. */
    const char *type;       /**< A built-in one, or one that the host has registered. */
    const int64_t *parents; /**< Earlier features. It is deleted with the last of them. */
    int64_t parent_count;   /**< How many there are. Default 0: the base is its parent. */
    double origin[3];       /**< Where its own origin goes. Default 0. */
    double axis[3];         /**< Where its z points, which is out of its parent. Default z. */
    double x_direction[3];  /**< Its x points as near to this as it can. Default x. */
    const char *const *parameter_names; /**< In any order. */
    const double *parameter_values;     /**< One for each name. */
    int64_t parameter_count;            /**< How many there are. */
    const topocad_contours *profile;    /**< One section. */
    const topocad_array *path;          /**< Rows of x, y and z, in its own coordinates. */
    const topocad_shape *shape;         /**< A solid, in its own coordinates. */
} topocad_part_feature;

/** What a part is like. */
typedef struct topocad_part_info {
    uint64_t size;           /**< Size of this struct. */
    int64_t features;        /**< Number of features, the base included. */
    int32_t unit;            /**< A ::topocad_unit. */
    int32_t has_mid_surface; /**< 1 if it can be meshed. */
} topocad_part_info;

/** @name Hosts' own types of feature
 * @{ */

/** Collects the shapes of one feature. It lasts until the callback returns. */
typedef struct topocad_part_builder topocad_part_builder;

/** What a shape is to its feature. */
enum topocad_part_role {
    TOPOCAD_PART_ROLE_SOLID = 0, /**< What it adds or cuts. It has just one. */
    /** An abstract model. That of a protrusion is a sheet or a wire. That of a cut is a solid,
     * which removes what it holds, or with a `thickness` thins the base to that. */
    TOPOCAD_PART_ROLE_ABSTRACT = 1,
    /** A sheet or a wire that carries an abstract model on from its border, into other features. It
     * is kept as far as the first of their models that it meets. */
    TOPOCAD_PART_ROLE_EXTENSION = 2,
};

/** One shape of a feature. */
typedef struct topocad_part_model {
    uint64_t size;              /**< Size of this struct. */
    const topocad_shape *shape; /**< In the feature's own coordinates. */
    int32_t role;               /**< A ::topocad_part_role. */
    int32_t reserved;           /**< 0. */
    double min_mesh_size;       /**< It stands for the feature in meshes above this. Default 0. */
    double max_mesh_size;       /**< And up to this. Default: infinity. */
    double thickness;           /**< Of a sheet, or of what a cut leaves. Default 0. */
    double diameter;            /**< Of the beams on a wire. */
    double bore;                /**< Their inner diameter. Default 0. */
} topocad_part_model;

/** What a type is asked to build. */
typedef struct topocad_part_request {
    uint64_t size;                       /**< Size of this struct. */
    const topocad_part_feature *feature; /**< As it was given. */
    const double *values;                /**< Of all the type's parameters, in its order. */
    /** How long an extension should be. 0 if the part has no mid-surface, and so needs no models.
     */
    double reach;
    int32_t unit;     /**< The ::topocad_unit for the shapes. */
    int32_t segments; /**< Their facets in a whole turn. */
} topocad_part_request;

/** A type of feature. Files hold its name and its parameters. */
typedef struct topocad_part_type {
    uint64_t size;                      /**< Size of this struct. */
    const char *name;                   /**< In UTF-8. */
    int32_t is_cut;                     /**< 1 if it removes material. */
    int32_t reserved;                   /**< 0. */
    const char *const *parameter_names; /**< Those that it takes. */
    const double *parameter_defaults;   /**< NaN for one that is needed. NULL: all are. */
    int64_t parameter_count;            /**< How many there are. */
    /** Calls topocad_part_builder_add() for each shape. To refuse, it sets the context's message
     * and returns an error. It may not change the part. */
    topocad_status (*build)(void *user, topocad_context *context,
                            const topocad_part_request *request, topocad_part_builder *builder);
    void *user; /**< Passed to `build`. Both must last as long as the part. */
} topocad_part_type;

/** Fills `type` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_part_type_init(topocad_part_type *type, uint64_t size);

/** Fills `model` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_part_model_init(topocad_part_model *model, uint64_t size);

/** Gives a feature one of its shapes, which it keeps alive.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_builder_add(topocad_context *context,
                                                    topocad_part_builder *builder,
                                                    const topocad_part_model *model);

/** Lets a part's features be of one more type, which it copies.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_register_type(topocad_context *context, topocad_part *part,
                                                      const topocad_part_type *type);

/** @} */

/** Fills `base` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_part_base_init(topocad_part_base *base, uint64_t size);

/** Fills `feature` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_part_feature_init(topocad_part_feature *feature, uint64_t size);

/** Starts a part from its base, whose id is 1. Here and below, text and arrays are copied and
 * handles are kept alive.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_create(topocad_context *context,
                                               const topocad_part_base *base, topocad_part **part);

/** Replaces the base, and builds the other features again to fit it.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_set_base(topocad_context *context, topocad_part *part,
                                                 const topocad_part_base *base);

/** Adds a feature after all others. `id` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_add_feature(topocad_context *context, topocad_part *part,
                                                    const topocad_part_feature *feature,
                                                    int64_t *id);

/** Replaces a feature, which keeps its id, its place in the order and its children.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_set_feature(topocad_context *context, topocad_part *part,
                                                    int64_t id,
                                                    const topocad_part_feature *feature);

/** Changes one parameter of a feature.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_set_parameter(topocad_context *context, topocad_part *part,
                                                      int64_t id, const char *name, double value);

/** Deletes a feature, and every feature that is then left without a parent.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_delete_feature(topocad_context *context, topocad_part *part,
                                                       int64_t id);

/** Describes a part.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_get_info(topocad_context *context, const topocad_part *part,
                                                 topocad_part_info *info);

/** Copies out the features' ids in their order, which is rising.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_copy_feature_ids(topocad_context *context,
                                                         const topocad_part *part, int64_t capacity,
                                                         int64_t *ids);

/** Finds a feature's id by its name.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_find_feature(topocad_context *context,
                                                     const topocad_part *part, const char *name,
                                                     int64_t *id);

/** Gives back the base. Its pointers last until it is replaced.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_get_base(topocad_context *context, const topocad_part *part,
                                                 topocad_part_base *base);

/** Gives back a feature, with the parents that it still has. The base shows its name, and the type
 * "base". The pointers last until the part next changes.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_get_feature(topocad_context *context,
                                                    const topocad_part *part, int64_t id,
                                                    topocad_part_feature *feature);

/** Gives the volume inside the solid's facets. That on its true surfaces is the B-rep's.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_get_facet_volume(topocad_context *context,
                                                         topocad_part *part, double *volume);

/** Lists the pairs of features whose solids meet, where neither descends from the other. A row is
 * the earlier id, the later, and the dimension of what they share: 3 if they overlap, or 2, 1 or 0
 * if they touch. `measures` gets its volume, area, length or number of points, by the facets.
 * `count` gets the number of rows. `capacity` counts the elements of `rows`. Either buffer may be
 * NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_copy_interactions(topocad_context *context,
                                                          topocad_part *part, int64_t capacity,
                                                          int64_t *rows, double *measures,
                                                          int64_t *count);

/** Makes the merged set of the features' solids and abstract models, with the solid selected.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_to_merged_set(topocad_context *context, topocad_part *part,
                                                      topocad_merged_set **set);

/** Says which operands of that set are a feature's: its solid is `first`, and its models follow.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_get_operands(topocad_context *context, topocad_part *part,
                                                     int64_t id, int64_t *first, int64_t *count);

/** Makes the solid, as topocad_shape_to_brep() does. A face's id is that of a feature that made it.
 * Warns of cuts that cut nothing, and of features that are not joined to the base.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_to_brep(topocad_context *context, topocad_part *part,
                                                topocad_brep **brep);

/** Makes the sheets and wires that stand for the part at a mesh size; NaN is the default of
 * ::topocad_analysis_options. A face's id is that of its feature.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_to_abstract_model(topocad_context *context,
                                                          topocad_part *part, double mesh_size,
                                                          topocad_brep **brep);

/** Meshes that model, with an element set for each feature in it. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_to_analysis_mesh(topocad_context *context,
                                                         topocad_part *part,
                                                         const topocad_analysis_options *options,
                                                         topocad_analysis_mesh **mesh);

/** Frees a part. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_part_free(topocad_part *part);

#ifdef __cplusplus
}
#endif
#endif
