/** @file
 * Pictures of analysis meshes. This function is in libtopocad-io.
 */
#ifndef TOPOCAD_ANALYSIS_IO_H
#define TOPOCAD_ANALYSIS_IO_H

#include <topocad/analysis.h>
#include <topocad/io.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Draws the elements as PNG, in a colour for each set; `face_colours` then lists those of the
 * sets. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status
topocad_analysis_mesh_write_picture(topocad_context *context, const topocad_analysis_mesh *mesh,
                                    const char *path, const topocad_picture_options *options);

#ifdef __cplusplus
}
#endif
#endif
