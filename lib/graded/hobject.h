/* Heterogeneous objects. */
#pragma once

#include "graded/composition.h"

#include <topocad/hobject.h>

enum { TC_MAX_OBJECT_DEPTH = 48, TC_MAX_PRIMITIVES = 1 << 14 };

struct topocad_hobject {
    tc_object object;
    topocad_hobject_definition definition;
    const topocad_shape *shape;
    const topocad_palette *palette;
    tc_motion motion;
    int depth;
    int64_t primitives;
    bool is_serial;                /* a grader must stay on the calling thread */
    const tc_boundary *overlap;    /* of a Boolean that blends; NULL if there is none */
    const topocad_hobject **parts; /* the operands, closed if this one or its blend needs that */
    bool is_closed;
    const tc_boundary **rims; /* of the parts, once closed, if it has to choose between them */
};

/* Makes an object that can also be read on its boundary and beyond, where asking which of its
 * operands hold a point is no answer. That takes their boundaries, so it is done only on need. */
topocad_status tc_hobject_close(tc_arena *owner, const topocad_hobject **hobject);

/* Fills a join's operands from those given. */
topocad_status tc_join_load(topocad_hobject *made);

/* As topocad_hobject_create, but trusting the composition. */
topocad_status tc_primitive_create(tc_arena *owner, const topocad_shape *shape,
                                   const topocad_composition *composition,
                                   const topocad_hobject **primitive);

topocad_hobject_definition tc_hobject_defaults(void);

/* What is known of where points lie, relative to the object that is asked. */
typedef enum {
    TC_UNKNOWN, /* those outside get nothing */
    TC_INSIDE,
    TC_LOOSE, /* perhaps on its boundary or beyond; all get something, and it must be closed */
} tc_standing;

/* A tiny step in no special direction. */
tc_vec tc_hobject_nudge(const topocad_hobject *hobject);

topocad_status tc_mixers_create(tc_arena *arena, int count, tc_mixer **mixers);

typedef struct {
    tc_ball ball; /* round the points; it may be infinite */
    tc_vec nudge; /* moves them when asking what holds them, so that none falls between two faces */
} tc_whereabouts;

/* Sets the mixer's totals. `where` may be NULL for scattered points. */
void tc_hobject_mix(const topocad_hobject *hobject, const tc_batch *batch, tc_standing standing,
                    const tc_whereabouts *where, tc_mixer *mixer);

/* True only if all points of a ball that is inside the object have the same material. */
bool tc_hobject_is_uniform(const topocad_hobject *hobject, tc_ball ball);

/* Runs tasks that mix, with a mixer for each thread, and reports progress between rounds. */
typedef void tc_mixing_task(void *job, int64_t index, tc_mixer *mixer);
topocad_status tc_mix_in_parallel(topocad_context *ctx, const topocad_hobject *hobject,
                                  const char *stage, int64_t count, tc_mixing_task *task,
                                  void *job);

/* The side of cubes of which about `count` cover a box. */
double tc_spacing_for(tc_box box, double count);

topocad_status tc_voxels_over(topocad_context *ctx, tc_box box, const double spacing[3],
                              topocad_voxels *voxels);

static inline bool tc_box_has_room(tc_box box)
{
    return box.low.x < box.high.x && box.low.y < box.high.y && box.low.z < box.high.z;
}

/* A point of the unit cube that looks random, and is the same for the same number. */
static inline tc_vec tc_scatter(uint64_t number)
{
    uint64_t bits = (number + 1) * 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    bits ^= bits >> 31;
    return tc_scale(tc_xyz((int32_t)(bits & 0x1FFFFF) + 0.5, (int32_t)(bits >> 21 & 0x1FFFFF) + 0.5,
                           (int32_t)(bits >> 43) + 0.5),
                    0x1p-21);
}
