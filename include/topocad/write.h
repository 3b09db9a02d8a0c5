/** @file
 * Writing shapes to files. The path's extension picks the format, in either case.
 * A file is written whole or not at all: on failure, one that was there is untouched.
 */
#ifndef TOPOCAD_WRITE_H
#define TOPOCAD_WRITE_H

#include <topocad/contours.h>
#include <topocad/field.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Extras for a written file. */
typedef struct topocad_write_options {
    uint64_t size;    /**< Size of this struct. */
    const char *name; /**< The part's name, in UTF-8. Default NULL: the file's stem. */
    /** SVG only: a 2D field to draw under the contours. Default NULL. */
    const topocad_field *backdrop;
    /** STEP only: 0xRRGGBB for each face. Default NULL: no colours. */
    const uint32_t *face_colours;
    int64_t face_colour_count; /**< How many of those there are. */
    /** .inp only: 1 for six-node triangles, which CalculiX needs to bend truly on a coarse mesh. */
    int32_t is_quadratic;
    int32_t reserved; /**< 0. */
} topocad_write_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_write_options_init(topocad_write_options *options, uint64_t size);

/** Writes STEP AP214 (.step, .stp) or, for a fitted solid, IGES 5.3 (.iges, .igs). Only STEP holds
 * sheets and wires. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_write(topocad_context *context, const topocad_brep *brep,
                                              const char *path,
                                              const topocad_write_options *options);

/** Writes the layout of a solid from topocad_mesh_fit() as OBJ quads, one for each curved face,
 * for editing in subdivision modellers. Flat faces are left open. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_write_cage(topocad_context *context,
                                                   const topocad_brep *brep, const char *path,
                                                   const topocad_write_options *options);

/** Writes binary STL (.stl) or Wavefront OBJ (.obj). `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_write(topocad_context *context, const topocad_mesh *mesh,
                                              const char *path,
                                              const topocad_write_options *options);

/** Writes DXF (.dxf), Pro/ENGINEER and Creo curves (.ibl) or, for a single section, SVG (.svg).
 * `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_write(topocad_context *context,
                                                  const topocad_contours *contours,
                                                  const char *path,
                                                  const topocad_write_options *options);

#ifdef __cplusplus
}
#endif
#endif
