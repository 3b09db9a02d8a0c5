/* What the recogniser gives back. */
#pragma once

#include "recognize/graph.h"

#include <topocad/features.h>

typedef struct {
    topocad_feature facts;
    int64_t first_face, first_entrance; /* in the list below */
} tc_feature;

struct topocad_features {
    tc_object object;
    TC_LIST(tc_feature) list;
    tc_indices faces;
    TC_LIST(int32_t) classes; /* of each face of the part */
};
