/** @file
 * Reading shapes from files. Optimisers' files are in topocad/io.h.
 */
#ifndef TOPOCAD_READ_H
#define TOPOCAD_READ_H

#include <topocad/brep.h>

#ifdef __cplusplus
extern "C" {
#endif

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
