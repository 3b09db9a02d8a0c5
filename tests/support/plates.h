/* Abstract models put together by hand: sheets and wires that share whatever coincides. */
#pragma once

#include "shape/brep.h"

topocad_brep *empty_model(void);
int64_t vertex_at(topocad_brep *model, tc_vec point);

/* A loop of straight edges for the latest face. */
void add_polygon(topocad_brep *model, const tc_vec *corners, int count);

/* A flat face with that loop. */
void add_plate(topocad_brep *model, const tc_vec *corners, int count);
void add_wire(topocad_brep *model, tc_vec from, tc_vec to);

/* A whole circle about z, as a loop of the latest face. */
void add_circle(topocad_brep *model, tc_vec centre, double radius, bool is_reversed);

/* A 60 by 40 plate with a rib that ends inside it, a boss of radius 6 without a seam that has a
 * gusset and a spout on its wall, and a pin. */
topocad_brep *furnished_plate(void);
#define FURNISHED_AREA (60 * 40 + 20 * 8 + 2 * TC_PI * 6 * 10 + 5 * 6 / 2.0)

#define CORNERS(...) (tc_vec[]){__VA_ARGS__}, TC_COUNT_OF(((tc_vec[]){__VA_ARGS__}))
