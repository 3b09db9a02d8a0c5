#include "core/array.h"

#include "core/abi.h"

#include <inttypes.h>
#include <string.h>

int64_t tc_element_size(int32_t type)
{
    static const int64_t sizes[] = {[TOPOCAD_TYPE_FLOAT32] = 4,
                                    [TOPOCAD_TYPE_FLOAT64] = 8,
                                    [TOPOCAD_TYPE_INT32] = 4,
                                    [TOPOCAD_TYPE_INT64] = 8,
                                    [TOPOCAD_TYPE_UINT8] = 1};
    return type >= 0 && type < TC_COUNT_OF(sizes) ? sizes[type] : 0;
}

topocad_status tc_array_load(topocad_context *ctx, const topocad_array *theirs, topocad_array *ours)
{
    *ours = (topocad_array){.size = sizeof *ours};
    TC_LOAD(ctx, *ours, theirs);
    if (tc_element_size(ours->type) == 0)
        return TC_FAIL(ctx, ARGUMENT, "the array's type %d is not a topocad_type", ours->type);
    if (ours->rank < 1 || ours->rank > 3)
        return TC_FAIL(ctx, ARGUMENT, "the array has %d indices; it needs 1 to 3", ours->rank);
    for (int index = 0; index < ours->rank; index++)
        if (ours->shape[index] < 1)
            return TC_FAIL(ctx, DATA, "the array is empty: index %d has extent %" PRId64, index,
                           ours->shape[index]);
    if (!ours->data)
        return TC_FAIL(ctx, ARGUMENT, "the array's data is NULL");
    return TOPOCAD_OK;
}

const float *tc_floats(const void *first, int32_t type, int64_t stride, int64_t count,
                       float *buffer)
{
    bool is_aligned = (uintptr_t)first % _Alignof(float) == 0;
    if (type == TOPOCAD_TYPE_FLOAT32 && stride == sizeof(float) && is_aligned)
        return first;
    for (int64_t i = 0; i < count; i++)
        buffer[i] = (float)tc_element((const char *)first + i * stride, type);
    return buffer;
}

topocad_status tc_table_load(topocad_context *ctx, const topocad_array *theirs, int columns,
                             const char *name, topocad_array *ours)
{
    TC_TRY(tc_array_load(ctx, theirs, ours));
    if (ours->rank != 2 || ours->shape[1] != columns)
        return TC_FAIL(ctx, ARGUMENT, "the %s need an array of rank 2 with rows of %d", name,
                       columns);
    return TOPOCAD_OK;
}
