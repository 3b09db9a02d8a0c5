/** @file
 * Compositions: how much of each material there is at any point.
 */
#ifndef TOPOCAD_COMPOSITION_H
#define TOPOCAD_COMPOSITION_H

#include <topocad/field.h>
#include <topocad/palette.h>
#include <topocad/shape.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Shin and Lee's chain M = H F T. Its kind (T) turns a point into coordinates, its grading (F)
 * turns those into fractions of its materials, and the palette (H) turns those into primary ones.
 */
typedef struct topocad_composition topocad_composition;

/** Kinds of composition, with the coordinates that each has after x, y and z. */
enum topocad_composition_kind {
    TOPOCAD_COMPOSITION_CONSTANT = 0,  /**< One material, or several in one row of `fractions`. */
    TOPOCAD_COMPOSITION_CARTESIAN = 1, /**< No more. */
    /** `r` from the axis, and `theta` about it, in radians from 0 to 2 pi. */
    TOPOCAD_COMPOSITION_CYLINDRICAL = 2,
    /** `r` from the origin, `theta` as before, and `phi` from the axis. */
    TOPOCAD_COMPOSITION_SPHERICAL = 3,
    TOPOCAD_COMPOSITION_DISTANCE = 4, /**< `d`, the distance to the nearest of `entities`. */
    /** `u1`, `u2` and so on, the inverse-distance weights of `entities`. Where several meet, they
     * share equally. */
    TOPOCAD_COMPOSITION_BLEND = 5,
    /** `u1`, `u2` and so on, the values of `fields`, interpolated linearly. */
    TOPOCAD_COMPOSITION_FIELD = 6,
    /** Carries `section` along the path of `sweep`, and has no materials or grading of its own. */
    TOPOCAD_COMPOSITION_SWEEP = 7,
};

/** Gradings. Those with `stops` read one `coordinate`, and are constant beyond the end stops. */
enum topocad_grading {
    /** A blend's weights or the fields' values are the fractions. Fields' values are scaled to sum
     * to 1, unless there is one more material, which takes the rest. */
    TOPOCAD_GRADING_DIRECT = 0,
    TOPOCAD_GRADING_LAYERED = 1, /**< There is a stop between each material and the next. */
    TOPOCAD_GRADING_LINEAR = 2,  /**< Each material is pure at its stop. */
    /** The same, with the next material's fraction raised to `exponent`. */
    TOPOCAD_GRADING_POWER = 3,
    TOPOCAD_GRADING_TABLE = 4,    /**< Linear between a row of `fractions` for each stop. */
    TOPOCAD_GRADING_FORMULA = 5,  /**< By `formulas`. */
    TOPOCAD_GRADING_CALLBACK = 6, /**< By `grader`. */
};

/** Parts of a solid's boundary. */
enum topocad_entity_kind {
    TOPOCAD_ENTITY_BOUNDARY = 0, /**< All of it. */
    TOPOCAD_ENTITY_SHELL = 1,    /**< A connected part. */
    TOPOCAD_ENTITY_FACE = 2,     /**< A connected part of one surface. */
    TOPOCAD_ENTITY_EDGE = 3,     /**< Where two faces meet. */
    TOPOCAD_ENTITY_VERTEX = 4,   /**< Where edges meet. */
};

/** Something to measure distances from: part of a `shape`, or else a `profile`. */
typedef struct topocad_entity {
    uint64_t size;              /**< Size of this struct. */
    const topocad_shape *shape; /**< A solid. */
    /** Rows of x, y and z, each of which picks the entity nearest to it. They count as one. */
    const topocad_array *picks;
    const topocad_contours *profile; /**< Its outline, with distances measured in x and y alone. */
    double exponent;                 /**< Of its distance in a blend. Default 1. */
    int32_t kind;                    /**< A ::topocad_entity_kind. Default: the boundary. */
    int32_t reserved;                /**< 0. */
} topocad_entity;

/** The host's own grading. A saved model holds only its name and parameters. */
typedef struct topocad_grader {
    uint64_t size;    /**< Size of this struct. */
    const char *name; /**< In UTF-8. */
    /** Reads `count` rows of `coordinate_count` coordinates, and fills as many rows of
     * `material_count` fractions. Any result but 0 fails the call that it serves. */
    int32_t (*grade)(void *user, const double *parameters, int64_t parameter_count, int64_t count,
                     const double *coordinates, int64_t coordinate_count, double *fractions,
                     int64_t material_count);
    void *user;             /**< Passed to `grade`, for as long as any composition uses it. */
    int32_t is_thread_safe; /**< With 0, objects that use it are evaluated on the calling thread. */
    int32_t reserved;       /**< 0. */
} topocad_grader;

/** What a composition is made from. */
typedef struct topocad_composition_definition {
    uint64_t size;                  /**< Size of this struct. */
    int32_t kind;                   /**< A ::topocad_composition_kind. */
    int32_t grading;                /**< A ::topocad_grading. Default: direct. */
    const topocad_palette *palette; /**< Of its materials. */
    const int32_t *materials;       /**< Their numbers there. */
    int64_t material_count;         /**< From 1 to 32. */
    double origin[3];               /**< Of its coordinates. Default 0. */
    double axis[3];                 /**< Where their z points. Default z. */
    double x_direction[3];          /**< Their x points as near to this as it can. Default x. */
    const topocad_entity *const *entities; /**< Of a distance or a blend. */
    int64_t entity_count;                  /**< Up to 32. */
    /** A 2D field ignores z. One on an unstructured mesh is resampled to a grid. */
    const topocad_field *const *fields;
    int64_t field_count;        /**< Up to 32. */
    const topocad_shape *sweep; /**< A ::TOPOCAD_SHAPE_SWEEP. */
    /** Read at the x and y of the sweep's profile, with the length along the path as z. */
    const topocad_composition *section;
    /** A coordinate's name, or a formula of them. Default NULL: the first after z, or else x. */
    const char *coordinate;
    const topocad_array *stops;     /**< Values of it that never fall. */
    const topocad_array *fractions; /**< Rows with a column for each material, which sum to 1. */
    double exponent;                /**< Of a power law. Default 1. */
    /** One for each material, such as "((r - 20) / 5)^2". One may be "rest", which takes what the
     * others leave. */
    const char *const *formulas;
    const topocad_grader *grader;    /**< For ::TOPOCAD_GRADING_CALLBACK. */
    const topocad_array *parameters; /**< A list for the grader. Default NULL. */
} topocad_composition_definition;

/** Fills `grader` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_grader_init(topocad_grader *grader, uint64_t size);

/** Fills `entity` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_entity_init(topocad_entity *entity, uint64_t size);

/** Fills `definition` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_composition_definition_init(topocad_composition_definition *definition,
                                                     uint64_t size);

/** Makes a composition, which copies what it reads and keeps the handles alive.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_composition_create(
    topocad_context *context, const topocad_composition_definition *definition,
    topocad_composition **composition);

/** Gives back what a composition was made from, with fields as grids. The pointers last as long as
 * the composition, and those that it does not read are NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status
topocad_composition_get_definition(topocad_context *context, const topocad_composition *composition,
                                   topocad_composition_definition *definition);

/** Frees a composition. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_composition_free(topocad_composition *composition);

#ifdef __cplusplus
}
#endif
#endif
