/* What a file holds, before anything is made of it: named arrays, and perhaps the grid or the mesh
 * that they lie on. Each format has a reader that fills this in, and knows nothing of fields. */
#pragma once

#include "core/array.h"
#include "core/containers.h"
#include "core/file.h"
#include "core/text.h"

#include <topocad/io.h>

enum { TC_MAX_VARIABLE_NAME = 96, TC_MAX_VARIABLES = 1 << 16, TC_ANYWHERE = -1 };

/* Deflate cannot do better, so a file that claims more is damaged. */
enum { TC_MAX_COMPRESSION = 1100 };

typedef struct {
    char name[TC_MAX_VARIABLE_NAME];
    topocad_array array;
    int32_t location; /* or TC_ANYWHERE */
} tc_variable;

typedef struct {
    tc_arena *arena;
    tc_file file;
    const topocad_field_read_options *options;
    int depth; /* of files that lead to other files */
    const char *format;
    TC_LIST(tc_variable) variables;
    bool has_steps;   /* only the last of several time steps was kept */
    int64_t unpacked; /* bytes so far, for tc_dataset_unpack */

    enum { TC_BARE, TC_ON_GRID, TC_ON_CELLS } layout;
    /* On a grid, arrays are lists with x running fastest. */
    int64_t nodes[3];
    double spacing[3], origin[3];
    /* On cells, as in topocad_cell_mesh. The last two may have no data. */
    topocad_array points, corners, offsets, types;
    int32_t first_index;
    tc_map node_tags, cell_tags; /* from the file's own numbers to places, if it has such numbers */
    TC_LIST(char *) lines;       /* of a deck, with the files that it includes in their places */
} tc_dataset;

#define TC_BAD(data, ...) (tc_blame(data, __VA_ARGS__), TOPOCAD_ERROR_DATA)
#define TC_TOO_LARGE(data, ...) (tc_blame(data, __VA_ARGS__), TOPOCAD_ERROR_LIMIT)
/* The file is sound, but an option must say more. */
#define TC_UNCLEAR(data, ...) (tc_blame(data, __VA_ARGS__), TOPOCAD_ERROR_ARGUMENT)
void tc_blame(const tc_dataset *data, const char *format, ...) TC_PRINTF(2);

/* Reads a file of any format. */
topocad_status tc_dataset_read(tc_arena *arena, const char *path,
                               const topocad_field_read_options *options, int depth,
                               tc_dataset *data);

/* Finds a file that this one names. It must be a regular file in the same folder or below; any
 * other path is looked for by its last part alone. */
topocad_status tc_dataset_locate(const tc_dataset *data, const char *name, int64_t length,
                                 const char **path);

/* Counts the bytes of an array. However its arrays overlap, repeat or leave out
 * values, a file cannot then unpack into much more than `ratio` times its size. */
topocad_status tc_dataset_unpack(tc_dataset *data, int64_t bytes, int ratio);

/* A later variable replaces one with the same name and location, as a later time step. */
topocad_status tc_dataset_add(tc_dataset *data, const char *name, topocad_array array,
                              int32_t location);

typedef topocad_status tc_reader(tc_dataset *data);
tc_reader tc_read_npy, tc_read_npz, tc_read_mat, tc_read_hdf5, tc_read_png, tc_read_table,
    tc_read_xml, tc_read_legacy_vtk, tc_read_gmsh, tc_read_inp;

/* Whether a deck's line is this keyword, which has no spaces, in any case and spacing. */
bool tc_is_keyword(const char *line, const char *keyword);

/* Of one member of an archive. An array that is no field gets no data, unless `is_strict`. */
topocad_status tc_parse_npy(tc_dataset *data, const char *bytes, int64_t size, bool is_strict,
                            topocad_array *array);
topocad_status tc_read_hdf5_array(tc_dataset *data, const char *path, const char *name,
                                  topocad_array *array);

/* Numbers in binary form. */
typedef struct {
    char kind; /* f, i or u */
    int width;
    bool is_big_endian;
} tc_encoding;

double tc_decode_one(const char *bytes, tc_encoding encoding);

/* As a list: in place where the type allows, else converted. */
topocad_status tc_decode(tc_dataset *data, const char *bytes, tc_encoding encoding, int64_t count,
                         topocad_array *list);

/* `count` numbers in text, as a list. */
topocad_status tc_scan_list(tc_dataset *data, const char **text, int64_t count, const char *what,
                            topocad_array *list);

/* Saturates instead of overflowing. */
int64_t tc_product(const int64_t *extents, int count);
static inline int64_t tc_size_of(const topocad_array *array)
{
    return tc_product(array->shape, array->rank);
}

/* Views a packed list as an array of up to three indices. */
topocad_array tc_shaped(topocad_array list, int rank, const int64_t *shape, bool is_first_fastest);

/* Views a packed array as a list, or as rows of `width`. */
topocad_array tc_as_list(topocad_array array);
static inline topocad_array tc_as_rows(topocad_array array, int64_t width)
{
    return tc_shaped(array, 2, (int64_t[]){tc_size_of(&array) / width, width}, false);
}

/* A mesh that grows cell by cell. Start it as {0}. */
typedef struct {
    tc_reals points;
    tc_indices corners, offsets;
    TC_LIST(uint8_t) types;
} tc_cell_lists;

topocad_status tc_lists_end_cell(tc_arena *arena, tc_cell_lists *lists, int type);
topocad_status tc_dataset_take_lists(tc_dataset *data, const tc_cell_lists *lists);

/* Turns the grid's extents into cells on `points`; or on the products of three lists of `axes`. */
topocad_status tc_dataset_connect_grid(tc_dataset *data, topocad_array points);
topocad_status tc_dataset_span_grid(tc_dataset *data, const topocad_array axes[3]);

/* How many nodes or cells the grid has. */
int64_t tc_grid_count(const tc_dataset *data, int32_t location);

/* Joins the pieces that a parallel code wrote. Pieces of a grid have their own origins. */
topocad_status tc_dataset_merge(tc_dataset *data, const tc_dataset *pieces, int64_t count);
