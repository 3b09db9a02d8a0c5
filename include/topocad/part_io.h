/** @file
 * Parts as JSON models. These functions are in libtopocad-io.
 */
#ifndef TOPOCAD_PART_IO_H
#define TOPOCAD_PART_IO_H

#include <topocad/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Reads a part, with `type_count` of the host's own types registered. A feature of any other type
 * that is not built in is refused. `types` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_read(topocad_context *context, const char *path,
                                             const topocad_part_type *const *types,
                                             int64_t type_count, topocad_part **part);

/** Writes a part, whole or not at all. It reads back with the same features, but new ids.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_write(topocad_context *context, const topocad_part *part,
                                              const char *path);

#ifdef __cplusplus
}
#endif
#endif
