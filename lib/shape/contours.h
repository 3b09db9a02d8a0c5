/* Contours. Their curves lie in the xy plane; tc_lift puts a section in space. */
#pragma once

#include "geom/crossing.h"
#include "geom/triangulate.h"
#include "shape/brep.h"

#include <topocad/contours.h>

typedef struct {
    tc_range strands; /* a strand that is a fence is a line on a border, and never moves */
    int64_t section;
    int64_t parent; /* the loop directly around it, or -1 */
    double area;    /* negative for a hole */
} tc_loop;

typedef struct {
    double height;
    tc_range loops;
    tc_range fences; /* the borders of the masks, which no curve may cross */
} tc_section;

struct topocad_contours {
    tc_object object;
    int32_t unit, axis;
    double cell;   /* the size of detail in the source, which scales default tolerances */
    tc_box bounds; /* no curve may leave this */
    double max_deviation;
    TC_LIST(tc_section) sections;
    TC_LIST(tc_loop) loops;
    TC_LIST(tc_strand) strands;
    TC_LIST(tc_strand) fences;
};

/* Contours are built from the top down: each call adds to the latest section or loop. */
topocad_status tc_contours_add_section(topocad_contours *contours, double height);
topocad_status tc_contours_add_loop(topocad_contours *contours);
topocad_status tc_contours_add_polyline(topocad_contours *contours, const tc_vec *points,
                                        int64_t count, bool is_fence);
topocad_status tc_contours_add_fence(topocad_contours *contours, tc_vec from, tc_vec to);

/* Makes contours with the same loops, sharing the curves until they are replaced. */
topocad_status tc_contours_derive(tc_arena *owner, const topocad_contours *source,
                                  topocad_contours **copy);

/* Sets every loop's area. */
void tc_contours_measure(topocad_contours *contours);

/* Sets every loop's area and parent.  */
topocad_status tc_contours_nest(topocad_contours *contours);

double tc_section_area(const topocad_contours *contours, int64_t section);

/* The strands of all of a section's loops. */
tc_range tc_section_strands(const topocad_contours *contours, int64_t section);

/* Lists the crossings in a section. Numbers past its strands, counted from 0, are its fences. */
topocad_status tc_section_crossings(tc_arena *arena, const topocad_contours *contours,
                                    int64_t section, tc_crossings *crossings);

/* Loops as polygons. Link i leaves point i. */
typedef struct {
    tc_points points;
    tc_links links;
    tc_indices loops; /* of each point */
} tc_outline;

/* Appends `loops` to `outline`, flattened to within `chord`. */
topocad_status tc_contours_flatten(tc_arena *arena, const topocad_contours *contours,
                                   tc_range loops, double chord, tc_outline *outline);

/* Refuses contours that are not one section with material in it. */
topocad_status tc_contours_require_outline(topocad_context *ctx, const topocad_contours *contours,
                                           const char *purpose);

/* Curves closer than this count as touching. */
static inline double tc_contours_clearance(const topocad_contours *contours)
{
    return 1e-8 * contours->cell;
}
