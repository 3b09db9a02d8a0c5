/* What the built-in types of feature share. All of it is in a feature's own coordinates. */
#pragma once

#include "merged/part.h"

topocad_status tc_build_rib(topocad_part_builder *b);
topocad_status tc_build_boss(topocad_part_builder *b);
topocad_status tc_build_pin(topocad_part_builder *b);
topocad_status tc_build_gate(topocad_part_builder *b);
topocad_status tc_build_runner(topocad_part_builder *b);
topocad_status tc_build_hole(topocad_part_builder *b);
topocad_status tc_build_pocket(topocad_part_builder *b);

/* Of a parameter that the type has. */
double tc_value(const topocad_part_builder *b, const char *name);

/* How far the walls lean in for each unit of height. */
static inline double tc_slope(const topocad_part_builder *b)
{
    return tan(tc_value(b, "draft") * TC_PI / 180);
}

/* For a feature that is round about its axis. Those on one surface then have the same facets. */
static inline void tc_ignore_x_direction(topocad_part_builder *b)
{
    b->place.frame = tc_frame_along(b->place.frame.origin, b->place.frame.z, tc_xyz(1, 0, 0));
}

/* The defaults of a kind of shape, in the part's unit and facets, from a height on the axis. */
topocad_shape_definition tc_local_shape(const topocad_part_builder *b, int32_t kind, double z);

/* Makes a shape and gives it to the feature. */
topocad_status tc_add_model(topocad_part_builder *b, const topocad_shape_definition *definition,
                            topocad_part_model model);

static inline topocad_status tc_add_solid(topocad_part_builder *b,
                                          const topocad_shape_definition *definition)
{
    return tc_add_model(b, definition, tc_model_defaults(TOPOCAD_PART_ROLE_SOLID));
}

/* Corners in anticlockwise order, each with the bulge of the edge that leaves it as its z. */
typedef struct {
    tc_vec at[16];
    int count;
} tc_sketch;

static inline void tc_sketch_add(tc_sketch *sketch, double x, double y, double bulge)
{
    sketch->at[sketch->count++] = tc_xyz(x, y, bulge);
}

topocad_status tc_sketch_finish(topocad_part_builder *b, const tc_sketch *sketch,
                                const topocad_contours **profile);

/* Adds the solid of a drafted extrusion that starts at the origin, with a straight one that runs
 * back from there by `behind`. */
topocad_status tc_add_taper(topocad_part_builder *b, topocad_shape_definition extrusion,
                            double behind);
