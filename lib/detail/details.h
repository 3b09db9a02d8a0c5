/* What the ranking hands to the rebuilding of each kind of shape, and what that reports. */
#pragma once

#include "detail/raster.h"

typedef struct {
    topocad_detail facts;
    int64_t first; /* in the list of entities */
} tc_detail;

enum { TC_IS_FAR = 1, TC_IS_PROTECTED = 2, TC_IS_FORCED = 4 };

struct topocad_details {
    tc_object object;
    const topocad_raster *raster; /* filtered */
    double size;                  /* nothing larger is a detail */
    double limit;                 /* of the distance */
    uint8_t *marks;               /* of each entity */
    TC_LIST(tc_detail) list;
    tc_indices entities;
};

/* Digitises, filters and marks the entities. */
topocad_status tc_details_begin(tc_arena *owner, const tc_boundary *boundary,
                                const topocad_defeature_options *options,
                                topocad_details **details);

/* Records one, and gives its facts, which last until the next is added. */
topocad_status tc_details_add(topocad_details *details, const int64_t *entities, int64_t count,
                              tc_vec position, topocad_detail **facts);

/* The marks that any of the entities has. */
unsigned tc_details_marks(const topocad_details *details, const int64_t *entities, int64_t count);

/* Hands the details to the host, if it wants them. */
void tc_details_give(const topocad_details *details, topocad_details **theirs);

/* The greatest distance between points, to within a few percent, and the same however they are
 * turned. Also gives their middle. */
double tc_diameter(const tc_vec *points, int64_t count, tc_vec *middle);

/* Whether a loop is under the feature size. A square is by its side, not its diagonal. */
static inline bool tc_details_fit(const topocad_details *details, double diameter, double area,
                                  double length)
{
    return diameter <= details->size ||
           (diameter <= 1.42 * details->size && 4 * area <= details->size * length);
}

/* What becomes of a bump or a hollow with a small rim, by its size and the volume that removing it
 * adds. Only a hole may be long. */
int32_t tc_details_judge(const topocad_details *details, unsigned marks, double diameter,
                         double change);
