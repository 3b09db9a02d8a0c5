/* MATLAB's version 5 files, by matio: numeric arrays, also inside structs. */
#include "core/text.h"
#include "io/dataset.h"

#include <matio.h>

enum { HEADER = 128, MAX_NESTING = 8 };

/* matio reads a cut file as far as it goes, so the variables' sizes are added up first. */
static bool is_whole(const tc_file *file)
{
    int64_t at = HEADER;
    while (at + 8 <= file->size)
        at += 8 + (int64_t)tc_unsigned_at(file->bytes + at + 4, 4, file->bytes[HEADER - 2] == 'M');
    return at <= file->size && at > HEADER &&
           !memchr(file->bytes + at, '\x0F', (size_t)(file->size - at));
}

static bool is_numeric(const matvar_t *v)
{
    return v->class_type >= MAT_C_DOUBLE && v->class_type <= MAT_C_UINT64 && !v->isComplex;
}

static double elements_of(const matvar_t *v)
{
    double count = 1;
    for (int i = 0; v->dims && i < v->rank; i++)
        count *= (double)v->dims[i];
    return count;
}

static matvar_t *field_of(matvar_t *v, unsigned index)
{
    const bool has_it = v->class_type == MAT_C_STRUCT && v->data && elements_of(v) == 1 &&
                        index < Mat_VarGetNumberOfFields(v);
    return has_it ? Mat_VarGetStructFieldByIndex(v, index, 0) : NULL;
}

static double bytes_needed(matvar_t *v, int depth)
{
    double bytes = is_numeric(v) ? elements_of(v) * (double)Mat_SizeOfClass(v->class_type) : 0;
    for (unsigned i = 0; depth < MAX_NESTING && field_of(v, i); i++)
        bytes += bytes_needed(field_of(v, i), depth + 1);
    return bytes;
}

static topocad_status add_array(tc_dataset *data, const matvar_t *v, const char *name)
{
    const bool is_real = v->class_type == MAT_C_DOUBLE || v->class_type == MAT_C_SINGLE;
    const tc_encoding encoding = {(char)(is_real                            ? 'f'
                                         : (v->class_type - MAT_C_INT8) % 2 ? 'u'
                                                                            : 'i'),
                                  (int)Mat_SizeOfClass(v->class_type),
                                  __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__};
    const int64_t count = (int64_t)elements_of(v);
    int64_t shape[3] = {0};
    topocad_array list;
    char *bytes = NULL;
    if (count == 0 || v->rank < 1 || v->rank > 3)
        return TOPOCAD_OK;
    if (!v->data || v->nbytes < (size_t)(count * encoding.width))
        return TC_BAD(data, "the variable \"%.60s\" is damaged", name);
    for (int i = 0; i < v->rank; i++)
        shape[i] = (int64_t)v->dims[i];
    TC_NEW_COPY(data->arena, bytes, v->data, count * encoding.width);
    TC_TRY(tc_decode(data, bytes, encoding, count, &list));
    return tc_dataset_add(data, name, tc_shaped(list, v->rank, shape, true), TC_ANYWHERE);
}

static topocad_status add_variable(tc_dataset *data, matvar_t *v, const char *outer, int depth)
{
    char name[TC_MAX_VARIABLE_NAME];
    tc_format(name, sizeof name, "%s%s%s", outer, *outer ? "/" : "", v->name ? v->name : "");
    for (unsigned i = 0; depth < MAX_NESTING && field_of(v, i); i++)
        TC_TRY(add_variable(data, field_of(v, i), name, depth + 1));
    return is_numeric(v) ? add_array(data, v, name) : TOPOCAD_OK;
}

/* matio allocates by itself, so the cap is tried with as much first. */
static topocad_status read_variable(tc_dataset *data, mat_t *file, matvar_t *v)
{
    const double bytes = v->name && *v->name && *v->name != '_' ? bytes_needed(v, 0) : 0;
    char *trial = NULL;
    if (bytes == 0)
        return TOPOCAD_OK;
    if (bytes > 8.0 * TC_MAX_COMPRESSION * (double)data->file.size)
        return TC_TOO_LARGE(data, "\"%.60s\" claims a compression ratio over the limit of %d",
                            v->name, TC_MAX_COMPRESSION);
    TC_NEW_RAW(data->arena, trial, 2 * (int64_t)bytes);
    tc_discard(data->arena, trial);
    if (Mat_VarReadDataAll(file, v) != 0 && is_numeric(v))
        return TC_BAD(data, "the variable \"%.60s\" is damaged", v->name);
    return add_variable(data, v, "", 0);
}

topocad_status tc_read_mat(tc_dataset *data)
{
    data->format = "mat";
    mat_t *file = is_whole(&data->file) ? Mat_Open(data->file.path, MAT_ACC_RDONLY) : NULL;
    topocad_status status = file && Mat_GetVersion(file) == MAT_FT_MAT5
                                ? TOPOCAD_OK
                                : TC_BAD(data, "the MAT file is truncated or damaged");
    for (matvar_t *v = NULL; status == TOPOCAD_OK && (v = Mat_VarReadNextInfo(file));
         Mat_VarFree(v))
        status = read_variable(data, file, v);
    if (file)
        Mat_Close(file);
    return status;
}
