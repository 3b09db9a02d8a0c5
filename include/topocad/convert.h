/** @file
 * The main job in one call: densities in, a CAD solid of the same volume out.
 */
#ifndef TOPOCAD_CONVERT_H
#define TOPOCAD_CONVERT_H

#include <topocad/node_image.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One morphological operation of a conversion. As an element of arrays, it will never grow. */
typedef struct topocad_morphology_step {
    int32_t operation; /**< A ::topocad_morphology. */
    int32_t passes;    /**< How many passes. */
} topocad_morphology_step;

/** How to convert a field. Lengths are in the field's unit. */
typedef struct topocad_convert_options {
    uint64_t size;          /**< Size of this struct. */
    double volume_fraction; /**< Share of the domain to fill. Default NaN: the mean density. */
    double threshold;       /**< Cut here instead of matching a volume. Default NaN. */
    double tolerance;       /**< Default NaN: half a cell for surfaces, a quarter for curves. */
    double thickness;       /**< Of a 2D field's extrusion. Default NaN: one cell. */
    int64_t min_body_cells; /**< Smaller bodies are dropped as specks. Default 4. */
    const topocad_morphology_step *morphology; /**< Applied in order. Default NULL. */
    int64_t morphology_count;                  /**< Number of steps. Default 0. */
    int32_t restore_volume; /**< Default 1. With 0, morphology and specks change the volume. */
    int32_t method;         /**< A ::topocad_method. */
    int32_t section_axis;   /**< The ::topocad_axis normal to a 3D field's sections. Default z. */
    int32_t loft;           /**< With 1, a 3D field's B-rep is a loft of its sections. Default 0. */
} topocad_convert_options;

/** What a conversion achieved. `volume`, `bodies`, `faces` and `max_deviation` describe the B-rep
 * if one was made, else the mesh, else the contours. 2D volumes include the thickness. */
typedef struct topocad_convert_report {
    uint64_t size;          /**< Size of this struct. */
    double threshold;       /**< The density at which the field was cut. */
    double target_volume;   /**< The volume asked for, or the one that a given threshold holds. */
    double volume;          /**< The volume of the result. */
    int64_t bodies;         /**< Separate solids; for sections, loops that are not holes. */
    int64_t faces;          /**< Faces, or a mesh's triangles, or the contours' curves. */
    double max_deviation;   /**< Greatest distance between the result and the traced boundary. */
    double offset;          /**< How far restoring the volume moved the boundary outwards. */
    int64_t specks_removed; /**< Number of specks dropped. */
    double speck_volume;    /**< Their total volume. */
    double thickness;       /**< The thickness used in 2D; 0 in 3D. */
} topocad_convert_report;

/** Where to put each shape that is wanted. Leave the others NULL. */
typedef struct topocad_convert_outputs {
    uint64_t size;               /**< Size of this struct. */
    topocad_brep **brep;         /**< The solid. */
    topocad_mesh **mesh;         /**< The extrusion in 2D; the iso-surface in 3D. */
    topocad_contours **contours; /**< The outline in 2D; the sections in 3D. */
} topocad_convert_outputs;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_convert_options_init(topocad_convert_options *options, uint64_t size);

/** Fills `outputs` so that no shape is wanted.
 * @since 0.1 */
TOPOCAD_API void topocad_convert_outputs_init(topocad_convert_outputs *outputs, uint64_t size);

/** Converts a field to a solid. `options` and `report` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_to_brep(topocad_context *context,
                                                 const topocad_field *field,
                                                 const topocad_convert_options *options,
                                                 topocad_brep **brep,
                                                 topocad_convert_report *report);

/** Converts a field to several shapes at once, sharing the work. On failure none is made.
 * `options` and `report` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_convert(topocad_context *context,
                                                 const topocad_field *field,
                                                 const topocad_convert_options *options,
                                                 const topocad_convert_outputs *outputs,
                                                 topocad_convert_report *report);

#ifdef __cplusplus
}
#endif
#endif
