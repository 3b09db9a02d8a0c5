/** @file
 * All of libtopocad-io: optimisers' files, pictures, and the files of graded objects and of parts.
 */
#ifndef TOPOCAD_IO_H
#define TOPOCAD_IO_H

#include <topocad/topocad.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Which index runs fastest when values are poured into a new shape. A table in text is one
 * list, in the order that it is written. */
enum topocad_order {
    TOPOCAD_ORDER_C = 0,       /**< The last. */
    TOPOCAD_ORDER_FORTRAN = 1, /**< The first. */
};

/** What a file does not say about its field. */
typedef struct topocad_field_read_options {
    uint64_t size;     /**< Size of this struct. */
    int64_t shape[3];  /**< New extents in index order, then zeros. Default 0: the file's own. */
    const char *axes;  /**< As in ::topocad_grid_options. Default NULL. */
    double spacing[3]; /**< Cell size along x, y and z. Default NaN: the file's, else 1. */
    double origin[3];  /**< Least corner of the domain. Default NaN: the file's, else 0. */
    int32_t location;  /**< A ::topocad_location. Default -1: the file's, else cells. */
    int32_t unit;      /**< A ::topocad_unit. Default -1: the file's, else millimetres. */
    int32_t order;     /**< A ::topocad_order for `shape`. Default: C. */
    /** 1 or -1: the values are a level set with that sign inside. Default 0: densities, unless they
     * have both signs and all the rim of their grid has one. */
    int32_t inside;
    double range[2];   /**< The values of void and of solid; 1, 0 inverts. Default NaN: 0 and 1. */
    const char *field; /**< The array's name. Default NULL: the only plausible one. */
    const char *mesh;  /**< The path of the mesh that the values lie on. Default NULL. */
    /** Which of a cell's several values to take, from 1. Default 0: their sum, as materials. */
    int64_t component;
} topocad_field_read_options;

/** How a file was read. On failure it holds what had been found by then. */
typedef struct topocad_field_read_report {
    uint64_t size;    /**< Size of this struct. */
    char format[16];  /**< The format's short name, such as "npy" or "vtu". */
    char axes[16];    /**< The direction of each array index; empty for a mesh. */
    int64_t shape[3]; /**< The array's extents in index order, then zeros; all zero for a mesh. */
    char field[96];   /**< The name of the array that was taken, if it has one. */
    char fields[512]; /**< The names of all that could be, between commas. */
    int64_t values;   /**< How many values it has. */
    int64_t cells;    /**< How many cells the file has. */
    double min_value; /**< The least value as stored. */
    double max_value; /**< The greatest. */
    double mean_density;  /**< By volume, over the file's own cells, before cropping or filling. */
    int32_t inside;       /**< The sign inside, if it was read as a level set; else 0. */
    int32_t is_last_step; /**< 1 if it is the last of several time steps. */
} topocad_field_read_report;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_field_read_options_init(topocad_field_read_options *options,
                                                 uint64_t size);

/** Reads a field from NumPy, MATLAB, HDF5, VTK, XDMF, Gmsh, PNG or a table in text; with `mesh`,
 * also on an Abaqus or CalculiX deck. The content decides the format. A sound file that leaves
 * something open fails with ::TOPOCAD_ERROR_ARGUMENT, and a message that names the option to give.
 * `options` and `report` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_field_read(topocad_context *context, const char *path,
                                              const topocad_field_read_options *options,
                                              topocad_field **field,
                                              topocad_field_read_report *report);

/** How to draw a picture. */
typedef struct topocad_picture_options {
    uint64_t size;  /**< Size of this struct. */
    int32_t width;  /**< In pixels, from 16 to 4096. Default 1200. */
    int32_t height; /**< Likewise. Default 900. */
    double eye[3];  /**< The direction from the shape to the eye; z is up. Default 0.55, -1, 0.6. */
    /** 0xRRGGBB for each face of the B-rep that the mesh came from. Default NULL: light blue. */
    const uint32_t *face_colours;
    int64_t face_colour_count; /**< How many of those there are. */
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

/** Draws, as PNG, the details of a mesh, or of a B-rep through its meshes. The top row is the
 * filtered shape at three cut-offs. Below are the ranked distances, the details (removed in red,
 * kept in amber) and the result. Each panel has half the size in `options`, which may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_details_write_picture(
    topocad_context *context, const topocad_details *details, const topocad_mesh *before,
    const topocad_mesh *after, const char *path, const topocad_picture_options *options);

/** Draws the elements as PNG, in a colour for each set; `face_colours` then lists those of the
 * sets. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status
topocad_analysis_mesh_write_picture(topocad_context *context, const topocad_analysis_mesh *mesh,
                                    const char *path, const topocad_picture_options *options);

/** What a graded model may name. */
typedef struct topocad_hobject_read_options {
    uint64_t size;                        /**< Size of this struct. */
    const topocad_grader *const *graders; /**< The host's own gradings. Default NULL. */
    int64_t grader_count;                 /**< How many there are. */
} topocad_hobject_read_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_hobject_read_options_init(topocad_hobject_read_options *options,
                                                   uint64_t size);

/** Reads a JSON model of the format "topocad-graded". A message names the place of a fault in it.
 * `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_read(topocad_context *context, const char *path,
                                                const topocad_hobject_read_options *options,
                                                topocad_hobject **hobject);

/** How to hand a graded object on. */
typedef struct topocad_hobject_write_options {
    uint64_t size; /**< Size of this struct. */
    /** Of voxels; 3MF takes the least for its bands. Default NaN: as topocad_hobject_get_voxels()
     * and topocad_hobject_to_bands() choose. */
    double spacing[3];
    /** Fractions that round to the same multiples of one over this share a band of a 3MF, or a
     * material of a deck. Default 0: 4 and 200. */
    int64_t steps;
    const char *mesh; /**< For a deck: the path of an Abaqus, CalculiX, Gmsh or VTK mesh. */
    const char *name; /**< The part's name, in UTF-8. Default NULL: the file's stem. */
    int32_t rule;     /**< The ::topocad_rule of a deck's properties. Default: linear. */
    /** The ::topocad_axis normal to a section. Default -1: the one along which it is shortest. */
    int32_t section_axis;
    double section_position; /**< Along that axis. Default NaN: the middle. */
    int64_t pixels;          /**< Along a section's longer side, from 16 to 4096. Default 1200. */
} topocad_hobject_write_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_hobject_write_options_init(topocad_hobject_write_options *options,
                                                    uint64_t size);

/** Writes, whole or not at all, the model with its meshes, B-reps and fields inside it (.json),
 * voxels with an array for each material (.vti), a body for each band (.3mf), a mesh with a
 * material for each element (.inp) or a coloured section (.png). `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_hobject_write(topocad_context *context,
                                                 const topocad_hobject *hobject, const char *path,
                                                 const topocad_hobject_write_options *options);

/** Writes a folder with an RGBA PNG for each layer of voxels up z, dithered so that each pixel is
 * clear or has one primary material's colour. It replaces a folder only if that holds nothing but
 * an earlier stack. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status
topocad_hobject_write_slices(topocad_context *context, const topocad_hobject *hobject,
                             const char *folder, const topocad_hobject_write_options *options);

/** What a part's model may name. */
typedef struct topocad_part_read_options {
    uint64_t size; /**< Size of this struct. */
    /** The host's own types of feature, to register with the part. Default NULL. */
    const topocad_part_type *const *types;
    int64_t type_count; /**< How many there are. */
} topocad_part_read_options;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_part_read_options_init(topocad_part_read_options *options, uint64_t size);

/** Reads a JSON model of the format "topocad-part". A feature whose type is neither built in nor
 * among the host's is refused. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_read(topocad_context *context, const char *path,
                                             const topocad_part_read_options *options,
                                             topocad_part **part);

/** Writes a part, whole or not at all. It reads back with the same features, but new ids.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_part_write(topocad_context *context, const topocad_part *part,
                                              const char *path);

#ifdef __cplusplus
}
#endif
#endif
