/** @file
 * Reading shapes from files. Optimisers' files are in topocad/io.h.
 */
#ifndef TOPOCAD_READ_H
#define TOPOCAD_READ_H

#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Reads Wavefront OBJ (.obj), or else binary or text STL, and tidies it as topocad_mesh_create()
 * does. `unit` is a ::topocad_unit, or -1 for the file's own if it states one, else millimetres.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_read(topocad_context *context, const char *path,
                                             int32_t unit, topocad_mesh **mesh);

#ifdef __cplusplus
}
#endif
#endif
