/* HDF5 files, which MATLAB's version 7.3 also is. Only what is stored in the file itself is read:
 * no external links or storage, no virtual datasets, and no filter that would load a plug-in. */
#include "core/text.h"
#include "io/dataset.h"

#include <hdf5.h>

enum { MAX_RANK = 8, SMALL = 1 << 20 };

/* NOLINTBEGIN(readability-non-const-parameter): the signature is HDF5's */
static herr_t refuse_link(const char *file, const char *group, const char *child_file,
                          const char *child, unsigned *flags, hid_t access, void *user)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)file, (void)group, (void)child_file, (void)child, (void)flags, (void)access, (void)user;
    return -1;
}

static void close_handle(const hid_t *handle)
{
    if (*handle >= 0)
        H5Idec_ref(*handle);
}
#define HANDLE __attribute__((cleanup(close_handle))) const hid_t

static bool is_self_contained(hid_t dataset)
{
    HANDLE plan = H5Dget_create_plist(dataset);
    bool is_plain = H5Pget_external_count(plan) == 0 && H5Pget_layout(plan) != H5D_VIRTUAL;
    for (int i = H5Pget_nfilters(plan); i-- > 0;)
        is_plain &= H5Pget_filter2(plan, (unsigned)i, NULL, NULL, NULL, 0, NULL, NULL) <=
                    H5Z_FILTER_SCALEOFFSET;
    return is_plain;
}

/* Indices of extent 1 go if there are too many. Gives 0 for what cannot be a field or a mesh. */
static int shape_of(hid_t dataset, int64_t shape[3])
{
    HANDLE space = H5Dget_space(dataset);
    hsize_t extents[MAX_RANK];
    const int rank = H5Sget_simple_extent_ndims(space);
    int kept = 0;
    if (rank < 1 || rank > MAX_RANK || H5Sget_simple_extent_dims(space, extents, NULL) < 0)
        return 0;
    for (int i = 0; i < rank; i++) {
        if (extents[i] == 1 && rank > 3)
            continue;
        if (kept == 3 || extents[i] == 0)
            return 0;
        shape[kept++] = (int64_t)(extents[i] & INT64_MAX);
    }
    return kept;
}

/* Leaves the array without data if the dataset is not numbers. */
static topocad_status read_dataset(tc_dataset *data, hid_t dataset, const char *name,
                                   topocad_array *array)
{
    int64_t shape[3] = {0};
    *array = (topocad_array){0};
    if (!is_self_contained(dataset))
        return TC_BAD(data,
                      "\"%.100s\" is stored in another file, or needs a plug-in filter; repack it",
                      name);
    HANDLE type = H5Dget_type(dataset);
    const H5T_class_t kind = H5Tget_class(type);
    const int rank = shape_of(dataset, shape);
    if (rank == 0 || (kind != H5T_FLOAT && kind != H5T_INTEGER && kind != H5T_ENUM))
        return TOPOCAD_OK;
    const int64_t count = tc_product(shape, rank),
                  stored =
                      tc_min((int64_t)(H5Dget_storage_size(dataset) & INT64_MAX), data->file.size);
    const bool is_single = H5Tget_size(type) <= (kind == H5T_FLOAT ? 4 : 2);
    char *bytes = NULL;
    if (count > SMALL && count / TC_MAX_COMPRESSION > stored)
        return TC_TOO_LARGE(data, "\"%.100s\" claims a compression ratio over the limit of %d",
                            name, TC_MAX_COMPRESSION);
    TC_TRY(tc_dataset_unpack(data, count, TC_MAX_COMPRESSION)); /* at a byte a value */
    TC_NEW_RAW(data->arena, bytes, count * (is_single ? 4 : 8));
    if (H5Dread(dataset, is_single ? H5T_NATIVE_FLOAT : H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL,
                H5P_DEFAULT, bytes) < 0)
        return TC_BAD(data, "\"%.100s\" is truncated or damaged", name);
    topocad_array_init(array, sizeof *array, bytes,
                       is_single ? TOPOCAD_TYPE_FLOAT32 : TOPOCAD_TYPE_FLOAT64, rank, shape);
    return TOPOCAD_OK;
}

typedef struct {
    tc_dataset *data;
    const char *name;     /* of the one dataset wanted, or NULL for all */
    topocad_array *array; /* where that one goes */
    hid_t access;
    bool is_matlab;
    topocad_status status;
} visit;

static topocad_status add_dataset(const visit *v, hid_t group, const char *name)
{
    HANDLE object = H5Oopen(group, name, v->access);
    topocad_array array;
    if (object < 0)
        return TC_BAD(v->data, "\"%.100s\" is damaged", name);
    if (H5Iget_type(object) != H5I_DATASET || (v->is_matlab && *name == '#'))
        return TOPOCAD_OK;
    TC_TRY(read_dataset(v->data, object, name, &array));
    if (!array.data)
        return TOPOCAD_OK;
    if (v->is_matlab) /* which stores the indices in reverse */
        array = tc_shaped(
            array, array.rank,
            (int64_t[]){array.shape[array.rank - 1], array.shape[array.rank == 3], array.shape[0]},
            true);
    return tc_dataset_add(v->data, name, array, TC_ANYWHERE);
}

static herr_t on_link(hid_t group, const char *name, const H5L_info_t *link, void *user)
{
    visit *v = user;
    v->status = link->type == H5L_TYPE_HARD ? add_dataset(v, group, name) : TOPOCAD_OK;
    return v->status == TOPOCAD_OK ? 0 : 1;
}

static topocad_status read_file(visit *v, const char *path)
{
    HANDLE access = H5Pcreate(H5P_DATASET_ACCESS);
    HANDLE file = H5Fopen(path, H5F_ACC_RDONLY, H5P_DEFAULT);
    v->access = access;
    if (file < 0 || H5Pset_elink_cb(access, refuse_link, NULL) < 0)
        return TC_BAD(v->data, "the HDF5 file is truncated or damaged, or is still being written");
    if (!v->name)
        return H5Lvisit(file, H5_INDEX_NAME, H5_ITER_INC, on_link, v) < 0
                   ? TC_BAD(v->data, "the HDF5 file is damaged")
                   : v->status;
    HANDLE dataset = H5Dopen2(file, v->name, access);
    if (dataset >= 0)
        TC_TRY(read_dataset(v->data, dataset, v->name, v->array));
    return dataset >= 0 && v->array->data
               ? TOPOCAD_OK
               : TC_BAD(v->data, "it has no dataset of numbers at \"%.100s\"", v->name);
}

static topocad_status read_quietly(visit *v, const char *path)
{
    H5E_auto2_t printer = NULL;
    void *printer_user = NULL;
    H5Eget_auto2(H5E_DEFAULT, &printer, &printer_user);
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    const topocad_status status = read_file(v, path);
    H5Eset_auto2(H5E_DEFAULT, printer, printer_user);
    return status;
}

topocad_status tc_read_hdf5(tc_dataset *data)
{
    const bool is_matlab = strncmp(data->file.bytes, "MATLAB", 6) == 0;
    data->format = is_matlab ? "mat" : "hdf5";
    tc_discard(data->arena, data->file.bytes);
    data->file.bytes = NULL;
    return read_quietly(&(visit){.data = data, .is_matlab = is_matlab}, data->file.path);
}

topocad_status tc_read_hdf5_array(tc_dataset *data, const char *path, const char *name,
                                  topocad_array *array)
{
    tc_dataset heavy = {.arena = data->arena, .file = {.path = path, .size = INT64_MAX}};
    return read_quietly(&(visit){.data = &heavy, .name = name, .array = array}, path);
}
