/** @file
 * Reading shapes from files. Optimisers' files are in topocad/io.h.
 */
#ifndef TOPOCAD_READ_H
#define TOPOCAD_READ_H

#include <topocad/contours.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What a shape's file leaves open. */
typedef struct topocad_read_options {
    uint64_t size; /**< Size of this struct. */
    /** A ::topocad_unit. STEP's lengths are converted to it; those of other formats are taken to be
     * in it. Default -1: the file's if it states one, else millimetres. */
    int32_t unit;
    int32_t reserved;  /**< 0. */
    const char *layer; /**< DXF only: take this layer alone. Default NULL: all that are visible. */
    /** DXF only: join ends up to this far apart. Default NaN: a thousandth of the drawing's size.
     */
    double gap;
} topocad_read_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_read_options_init(topocad_read_options *options, uint64_t size);

/** Reads the closed loops of a DXF drawing, in whatever order and direction they were drawn.
 * `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_contours_read(topocad_context *context, const char *path,
                                                 const topocad_read_options *options,
                                                 topocad_contours **contours);

/** Reads the solids of a STEP file (AP203, AP214 or AP242), with a copy for each place where an
 * assembly puts one. Faces that belong to no solid are left out with a warning. `options` may be
 * NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_read(topocad_context *context, const char *path,
                                             const topocad_read_options *options,
                                             topocad_brep **brep);

/** Reads Wavefront OBJ (.obj), or else binary or text STL, and tidies it as topocad_mesh_create()
 * does. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_read(topocad_context *context, const char *path,
                                             const topocad_read_options *options,
                                             topocad_mesh **mesh);

#ifdef __cplusplus
}
#endif
#endif
