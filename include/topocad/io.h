/** @file
 * Reading optimisers' files, and drawing pictures. These functions are in libtopocad-io.
 */
#ifndef TOPOCAD_IO_H
#define TOPOCAD_IO_H

#include <topocad/field.h>
#include <topocad/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Which index runs fastest when values are poured into a new shape, as in NumPy's reshape. */
enum topocad_order {
    TOPOCAD_ORDER_C = 0,       /**< The last: a table is read row by row. */
    TOPOCAD_ORDER_FORTRAN = 1, /**< The first: a table is read column by column. */
};

/** What a file does not say about its field. */
typedef struct topocad_read_options {
    uint64_t size;     /**< Size of this struct. */
    int64_t shape[3];  /**< New extents in index order, then zeros. Default 0: the file's own. */
    const char *axes;  /**< As in ::topocad_grid_options. Default NULL. */
    double spacing[3]; /**< Cell size along x, y and z. Default NaN: the file's, else 1. */
    double origin[3];  /**< Least corner of the domain. Default NaN: the file's, else 0. */
    int32_t location;  /**< A ::topocad_location. Default -1: the file's, else cells. */
    int32_t unit;      /**< A ::topocad_unit. Default -1: the file's, else millimetres. */
    int32_t order;     /**< A ::topocad_order for `shape`. Default: C. */
    int32_t reserved;  /**< Leave it 0. */
} topocad_read_options;

/** How a file was read. */
typedef struct topocad_read_report {
    uint64_t size;    /**< Size of this struct. */
    char format[16];  /**< The format's short name, such as "npy" or "text". */
    char axes[16];    /**< The direction of each array index. */
    int64_t shape[3]; /**< The array's extents in index order, then zeros. */
} topocad_read_report;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_read_options_init(topocad_read_options *options, uint64_t size);

/** Reads a field from a NumPy .npy file, or from a table of numbers in CSV or plain text. The
 * content decides the format. `options` and `report` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_read(topocad_context *context, const char *path,
                                              const topocad_read_options *options,
                                              topocad_field **field, topocad_read_report *report);

/** How to draw a picture. */
typedef struct topocad_picture_options {
    uint64_t size;  /**< Size of this struct. */
    int32_t width;  /**< In pixels, from 16 to 4096. Default 1200. */
    int32_t height; /**< Likewise. Default 900. */
    double eye[3];  /**< The direction from the shape to the eye; z is up. Default 0.55, -1, 0.6. */
} topocad_picture_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_picture_options_init(topocad_picture_options *options, uint64_t size);

/** Draws a mesh shaded, as PNG, with the edges of the B-rep that it came from, if any. `options`
 * may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_mesh_write_picture(topocad_context *context,
                                                      const topocad_mesh *mesh, const char *path,
                                                      const topocad_picture_options *options);

#ifdef __cplusplus
}
#endif
#endif
