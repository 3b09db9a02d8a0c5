/** @file
 * Reading shapes from files. Optimisers' files are in topocad/io.h.
 */
#ifndef TOPOCAD_READ_H
#define TOPOCAD_READ_H

#include <topocad/contours.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Which of a drawing's curves to take. */
typedef struct topocad_drawing_options {
    uint64_t size;     /**< Size of this struct. */
    const char *layer; /**< Take this layer alone. Default NULL: all that are visible. */
    double gap;   /**< Join ends up to this far apart. Default NaN: a thousandth of the drawing's
                     size. */
    int64_t unit; /**< A ::topocad_unit. Default -1: the file's, else millimetres. */
} topocad_drawing_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_drawing_options_init(topocad_drawing_options *options, uint64_t size);

/** Reads the closed loops of a DXF drawing, in whatever order and direction they were drawn.
 * `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_read(topocad_context *context, const char *path,
                                                 const topocad_drawing_options *options,
                                                 topocad_contours **contours);

/** Reads the solids of a STEP file (AP203, AP214 or AP242), with a copy for each place where an
 * assembly puts one. Lengths are converted to `unit`, a ::topocad_unit, or -1 for the file's own.
 * Faces that belong to no solid are left out with a warning.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_read(topocad_context *context, const char *path,
                                             int32_t unit, topocad_brep **brep);

/** Reads Wavefront OBJ (.obj), or else binary or text STL, and tidies it as topocad_mesh_create()
 * does. `unit` is a ::topocad_unit, or -1 for the file's own if it states one, else millimetres.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_read(topocad_context *context, const char *path,
                                             int32_t unit, topocad_mesh **mesh);

#ifdef __cplusplus
}
#endif
#endif
