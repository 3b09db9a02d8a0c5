/* One solid as the recogniser sees it. Faces that continue each other on one surface are a single
 * region, so that split faces and half cylinders make no difference. */
#pragma once

#include "geom/bvh.h"
#include "recognize/graph.h"
#include "shape/chart.h"

#include <topocad/features.h>

/* Directions this close, in radians, are the same. */
#define TC_SAME_ANGLE 1e-3

/* A region's shape, whatever surface it was stored on. */
typedef struct {
    enum { TC_FORM_FREE, TC_FORM_PLANE, TC_FORM_CYLINDER, TC_FORM_CONE, TC_FORM_TORUS } kind;
    tc_vec origin, axis; /* a plane's axis is its normal, out of the material */
    double radius, slope, tube;
    bool is_hollow; /* the material is outside it, as round a hole */
} tc_form;

/* One region's side of an arc. */
typedef struct {
    const tc_arc *arc;
    int32_t other; /* region */
    uint8_t side;  /* of the arc */
    int8_t bend;   /* the arc's convexity, or that of the faces beside a smooth one */
    bool is_inner, is_inner_there; /* on a loop within this region's outline; within the other's */
} tc_border;

typedef struct {
    tc_form form;
    tc_range borders, points; /* the points lie along its borders */
    double area;              /* exact on a plane */
    double sweep;             /* of a cylinder or a cone, about its axis */
    enum {
        TC_ROLE_WALL,   /* or floor, or anything else */
        TC_ROLE_STOCK,  /* flat, with all of the part behind it */
        TC_ROLE_FILLET, /* a concave blend */
        TC_ROLE_ROUND,  /* a convex one */
        TC_ROLE_CHAMFER,
        TC_ROLE_BEVEL, /* a chamfer in an inside corner */
    } role;
    int32_t group; /* -1 until it has one */
} tc_region;

/* A straight piece of the edge between two regions. */
typedef struct {
    tc_vec ends[2];
    int32_t regions[2];
} tc_chord;

typedef struct {
    tc_arena *arena;
    const topocad_graph *graph;
    const tc_wireframe *wireframe; /* NULL without geometry */
    tc_range faces;
    int32_t *region_of; /* each face, from the first */
    tc_groups faces_of; /* each region, likewise */
    TC_LIST(tc_region) regions;
    tc_border *borders;
    tc_points points;
    double size, tolerance;
    tc_frame
        stock; /* the axes of the block that it could be cut from; they may coincide, or be zero */
    int32_t *border_at; /* scratch space for each vertex, clear between uses */
    tc_bvh edges;       /* over `chords`; built when first needed */
    TC_LIST(tc_chord) chords;
} tc_part;

/* NOLINTBEGIN(bugprone-macro-parentheses): `border` is a name */
#define TC_EACH_BORDER(border, part, region)                                                       \
    for (const tc_border *border = (part)->borders + (region)->borders.first;                      \
         border < (part)->borders + tc_range_end((region)->borders); border++)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool tc_is_parallel(tc_vec a, tc_vec b)
{
    return tc_length(tc_cross(a, b)) < TC_SAME_ANGLE;
}
static inline bool tc_is_square(tc_vec a, tc_vec b) { return fabs(tc_dot(a, b)) < TC_SAME_ANGLE; }

/* form.c */
tc_form tc_face_form(const tc_wireframe *wireframe, const tc_face *face, double tolerance);
bool tc_same_form(const tc_form *a, const tc_form *b, double tolerance);

/* Whether a form stays the same when turned about the axis of `line`. */
bool tc_is_coaxial(const tc_form *form, const tc_form *line, double tolerance);

static inline bool tc_is_bore(const tc_form *form)
{
    return form->is_hollow && (form->kind == TC_FORM_CYLINDER || form->kind == TC_FORM_CONE);
}

/* regions.c: `arcs` lists those between the part's faces. */
topocad_status tc_part_survey(tc_part *part, const int64_t *arcs, int64_t arc_count,
                              const bool *is_inner);

/* For each region, the least one that it hangs together with, not counting inner loops. */
topocad_status tc_part_pieces(tc_arena *arena, const tc_part *part, int32_t **pieces);

/* How far a region reaches in a direction. */
double tc_region_reach(const tc_part *part, const tc_region *region, tc_vec direction);

/* roles.c: finds the stock, blends and chamfers. */
topocad_status tc_part_assign_roles(tc_part *part);
bool tc_is_along_stock(const tc_part *part, tc_vec direction);

/* Whether a region only eases an edge between others. */
static inline bool tc_is_easing(const tc_region *region) { return region->role >= TC_ROLE_FILLET; }

/* Whether a border is one side of a round or a chamfer that lies beyond it. */
static inline bool tc_is_rim(const tc_part *part, const tc_border *border)
{
    const unsigned role = part->regions.at[border->other].role;
    return (role == TC_ROLE_ROUND && border->arc->convexity == 0) ||
           (role == TC_ROLE_CHAMFER && border->bend > 0 && border->arc->angle < TC_PI / 2 - 0.2);
}

/* Regions that may be one feature. */
typedef struct {
    tc_indices regions; /* empty once it has been merged into another */
    int64_t borrowed;   /* this many at the end belong to another group */
    enum {
        TC_GROUP_CUT,
        TC_GROUP_HOLE,
        TC_GROUP_RING,
        TC_GROUP_BOSS,
        TC_GROUP_TRANSITION,
        TC_GROUP_LONE
    } kind;
} tc_group_of_regions;
typedef TC_LIST(tc_group_of_regions) tc_grouping;

/* groups.c */
topocad_status tc_part_group(tc_part *part, tc_grouping *groups);
topocad_status tc_groups_merge(tc_part *part, tc_grouping *groups, int32_t kept, int32_t emptied);

/* tool.c: a cut as the prism that made it. */
enum { TC_MAX_WALLS = 16 };
typedef struct {
    bool is_prism;  /* else the axis is a guess */
    bool has_floor; /* and the axis then points away from it */
    tc_vec axis;
    int planes, cylinders;                /* among the walls; each surface counts once */
    const tc_region *walls[TC_MAX_WALLS]; /* the first few, with the planes first */
    double gap;     /* the widest angle in which no wall faces: pi for a U, and less if closed */
    tc_vec opening; /* across the axis, out through that gap */
} tc_tool;

topocad_status tc_tool_fit(tc_part *part, const tc_indices *regions, tc_tool *tool);
static inline bool tc_tool_is_closed(const tc_tool *tool) { return tool->gap < TC_PI - 0.02; }

/* Whether all the walls are planes whose normals differ by whole `turns`-ths of a turn. */
bool tc_tool_is_regular(const tc_tool *tool, int turns);

/* clearance.c: whether no material lies in the convex hull of some regions, swept along `axis`:
 * between their ends, or on from there out of the part. */
topocad_status tc_part_is_clear(tc_part *part, const tc_indices *regions, tc_vec axis, bool goes_on,
                                bool *is_clear);

/* rejoin.c: puts together the pieces of cuts that other cuts have divided. */
topocad_status tc_part_rejoin(tc_part *part, tc_grouping *groups);

/* split.c: parts passages that cross flush with each other. */
topocad_status tc_part_split_crossings(tc_part *part, tc_grouping *groups);

/* classes.c: sets the kind and class, and the axis where there is geometry. */
topocad_status tc_group_classify(tc_part *part, const tc_group_of_regions *group,
                                 topocad_feature *feature);

/* sizes.c */
topocad_status tc_group_measure(tc_part *part, const tc_group_of_regions *group,
                                topocad_feature *feature);

static inline const tc_region *tc_member(const tc_part *part, const tc_indices *regions,
                                         int64_t index)
{
    return &part->regions.at[regions->at[index]];
}

static inline tc_vec tc_vec_of(const double at[3]) { return tc_xyz(at[0], at[1], at[2]); }
static inline void tc_vec_store(tc_vec v, double at[3])
{
    for (int axis = 0; axis < 3; axis++)
        at[axis] = v.at[axis] + 0.0; /* no minus zero */
}
