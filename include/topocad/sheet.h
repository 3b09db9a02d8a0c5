/** @file
 * Sheets: thin parts drawn as surfaces, and then thickened.
 */
#ifndef TOPOCAD_SHEET_H
#define TOPOCAD_SHEET_H

#include <topocad/contours.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Faces joined edge to edge, with the operations that made them. Its front is the side that the
 * axis of its first face points to. */
typedef struct topocad_sheet topocad_sheet;

/** Kinds of operation, with the members of ::topocad_sheet_operation that each reads. A `profile`
 * lies in the plane through `origin` across `axis`, with its x along `x_direction`. */
enum topocad_sheet_operation_kind {
    /** Adds `profile` as a flat face, joined to the free edges that it runs along. Without one,
     * closes the flat borders at `picks`. */
    TOPOCAD_SHEET_FACE = 0,
    /** Projects `profile` along `axis` on to the nearest layer, and removes what is inside. */
    TOPOCAD_SHEET_PUNCH = 1,
    TOPOCAD_SHEET_TRIM = 2, /**< The same, keeping only what is inside. */
    /** Folds the flap at the one pick by `angle` towards the front, about the line through `origin`
     * along `axis`, which crosses or bounds its flat face. A `radius` rounds the fold. */
    TOPOCAD_SHEET_BEND = 3,
    /** Carries the free edges at `picks` along `axis` by `length`, or if that is NaN, as far as the
     * plane through `origin`. A `draft` leans the new faces away from the old. */
    TOPOCAD_SHEET_SWEEP = 4,
    /** Turns the free edges at `picks` by `angle` about the line through `origin` along `axis`. */
    TOPOCAD_SHEET_REVOLVE = 5,
    /** Presses what is inside `profile` to a flat floor, `length` along `axis` from the profile's
     * plane. A `draft` narrows the walls towards the floor. */
    TOPOCAD_SHEET_DRAW = 6,
    /** Rounds the edges at `picks`, and those that continue them smoothly, by `radius`. */
    TOPOCAD_SHEET_ROUND = 7,
};

/** Where the material goes. The outside is the side that a sheet bulges towards, or the front of
 * one that bulges neither way. */
enum topocad_sheet_side {
    TOPOCAD_SHEET_SIDE_BOTH = 0,    /**< Half to either side. */
    TOPOCAD_SHEET_SIDE_INWARD = 1,  /**< The sheet is the outer skin. */
    TOPOCAD_SHEET_SIDE_OUTWARD = 2, /**< The sheet is the inner skin. */
};

/** One step in making a sheet. Angles are in degrees. */
typedef struct topocad_sheet_operation {
    uint64_t size; /**< Size of this struct. */
    int32_t kind;  /**< A ::topocad_sheet_operation_kind. */
    /** 1 if each pick of a sweep or a revolution stands for the whole border that it is on. */
    int32_t is_whole_border;
    double origin[3];                /**< Default 0. */
    double axis[3];                  /**< Default z. */
    double x_direction[3];           /**< Default x. */
    double length;                   /**< Default NaN. */
    double angle;                    /**< Default 90. */
    double draft;                    /**< Default 0. */
    double radius;                   /**< Default 0. */
    const topocad_contours *profile; /**< One section, in the same unit as the sheet's first. */
    const topocad_array *picks;      /**< Rows of x, y and z. Each picks what is nearest to it. */
} topocad_sheet_operation;

/** What a sheet holds. */
typedef struct topocad_sheet_info {
    uint64_t size;      /**< Size of this struct. */
    int64_t operations; /**< Number of operations that made it. */
    int64_t faces;      /**< Number of faces. */
    int64_t free_edges; /**< Number of edges that have only one face. */
    int32_t unit;       /**< A ::topocad_unit. */
    int32_t reserved;   /**< 0. */
    double area;        /**< Area of the faces. */
} topocad_sheet_info;

/** Fills `operation` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_sheet_operation_init(topocad_sheet_operation *operation, uint64_t size);

/** Makes the sheet that an operation turns `sheet` into. To start one, pass NULL and a
 * ::TOPOCAD_SHEET_FACE. The result copies the picks and keeps the profile alive.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_sheet_apply(topocad_context *context, const topocad_sheet *sheet,
                                               const topocad_sheet_operation *operation,
                                               topocad_sheet **result);

/** Measures a sheet.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_sheet_get_info(topocad_context *context,
                                                  const topocad_sheet *sheet,
                                                  topocad_sheet_info *info);

/** Gives back operation number `index`, from 0. Its pointers last as long as the sheet.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_sheet_get_operation(topocad_context *context,
                                                       const topocad_sheet *sheet, int64_t index,
                                                       topocad_sheet_operation *operation);

/** Gives the sheet's faces as a B-rep without solids.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_sheet_to_brep(topocad_context *context,
                                                 const topocad_sheet *sheet, topocad_brep **brep);

/** Makes the solid of a `thickness` on a ::topocad_sheet_side, and the sheet halfway through it.
 * `mid_surface` may be NULL. Fails with ::TOPOCAD_ERROR_GEOMETRY, naming the place, if the offset
 * would cross itself.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_sheet_thicken(topocad_context *context,
                                                 const topocad_sheet *sheet, double thickness,
                                                 int32_t side, topocad_brep **solid,
                                                 topocad_brep **mid_surface);

/** Frees a sheet. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_sheet_free(topocad_sheet *sheet);

#ifdef __cplusplus
}
#endif
#endif
