/* The parts of the STEP reader: products place solids, solids have faces, and faces geometry. */
#pragma once

#include "exchange/part21.h"
#include "shape/brep.h"

/* How the numbers of one representation become the B-rep's. */
typedef struct {
    tc_frame motion;
    double length, angle; /* the B-rep's units and radians, for each of the file's */
} tc_step_space;

typedef struct {
    tc_arena *scratch;
    tc_part21 file;
    topocad_brep *brep;
    tc_step_space space;
    int64_t *made; /* for each entity, one more than the number of what it last became */
} tc_step_reader;

/* Coordinates are refused beyond this, so that their products stay finite. */
#define TC_STEP_MAX_LENGTH 1e30

tc_vec tc_step_point(const tc_step_space *space, tc_record point);
tc_vec tc_step_direction(const tc_step_space *space, tc_record direction);

/* Of an axis placement. */
tc_frame tc_step_frame(const tc_step_space *space, tc_record placement);

/* Gives a whole curve. Toggles `is_reversed` if the entity runs against it. */
topocad_status tc_step_curve(tc_step_reader *reader, tc_record entity, tc_path *path,
                             bool *is_reversed);

/* Sets a face's surface, and toggles its `is_reversed` likewise. `on_face` is any point of it. */
topocad_status tc_step_surface(tc_step_reader *reader, tc_record entity, tc_vec on_face,
                               tc_face *face);

topocad_status tc_step_spline_curve(tc_step_reader *reader, tc_record curve, tc_path *path);
topocad_status tc_step_spline_surface(tc_step_reader *reader, tc_record entity,
                                      tc_surface *surface);
topocad_status tc_step_polyline(tc_step_reader *reader, tc_record curve, tc_path *path);

bool tc_step_is_solid(tc_record item);

/* Adds a solid, or a closed shell as one, in the reader's space. */
topocad_status tc_step_solid(tc_step_reader *reader, tc_record solid);

/* The units of a representation context. */
typedef struct {
    double millimetres, radians;
} tc_step_units;
tc_step_units tc_step_context_units(tc_record context);

/* One copy of a solid. Its space gives millimetres. */
typedef struct {
    int64_t solid; /* the entity's number in the file's list */
    tc_step_space space;
} tc_step_copy;
typedef TC_LIST(tc_step_copy) tc_step_copies;

/* Lists every solid wherever the file's assemblies put it. */
topocad_status tc_step_place(tc_arena *arena, tc_part21 *file, tc_step_copies *copies);
