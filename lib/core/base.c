/* The exports of base.h. They stand apart from the files that libtopocad-io compiles too. */
#include "core/abi.h"
#include "core/array.h"
#include "core/unit.h"

void topocad_array_init(topocad_array *array, uint64_t size, const void *data, int32_t type,
                        int32_t rank, const int64_t *shape)
{
    topocad_array view = {.data = data, .type = type, .rank = rank};
    uint64_t stride = (uint64_t)tc_element_size(type);
    if (shape && rank <= 3)
        for (int index = rank; index-- > 0;) {
            view.shape[index] = shape[index];
            view.strides[index] = (int64_t)stride;
            stride *= (uint64_t)shape[index];
        }
    tc_struct_init(array, size, &view, sizeof view);
}

const char *topocad_version(void) { return TOPOCAD_VERSION; }

const char *topocad_unit_get_symbol(int32_t unit) { return tc_unit_symbol(unit); }
