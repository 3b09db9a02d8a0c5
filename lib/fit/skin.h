/* A bicubic B-spline patch on every quad of a cage. Neighbours share the control points of their
 * common edge, so every seam is closed exactly, whatever is done to the points. */
#pragma once

#include "core/containers.h"
#include "fit/cage.h"

/* What a point of a lattice must stay on. */
typedef struct {
    int32_t shell, chain;
    bool is_fixed; /* a corner, or on no quad */
} tc_site;

/* Numbers the points that divide every quad into steps x steps cells: the cage's vertices first. */
typedef struct {
    int steps;
    int32_t count;
    int32_t *numbers; /* quad by quad, and row by row */
    tc_site *sites;
} tc_lattice;

topocad_status tc_lattice_create(tc_arena *arena, const tc_cage *cage, int steps,
                                 tc_lattice *lattice);

/* The point that is `along` a side from its start, and `inward` from it. */
static inline int32_t *tc_lattice_slot(const tc_lattice *lattice, int32_t side, int along,
                                       int inward)
{
    const int n = lattice->steps, turn[] = {along, n - inward, n - along, inward};
    return &lattice->numbers[((int64_t)(side / 4) * (n + 1) + turn[(side + 3) % 4]) * (n + 1) +
                             turn[side % 4]];
}

static inline int32_t tc_lattice_at(const tc_lattice *lattice, int32_t side, int along, int inward)
{
    return *tc_lattice_slot(lattice, side, along, inward);
}

static inline int64_t tc_lattice_cell_count(const tc_lattice *lattice, const tc_cage *cage)
{
    return (int64_t)cage->quad_count * lattice->steps * lattice->steps;
}

/* A cell's corners, anticlockwise. */
void tc_lattice_cell(const tc_lattice *lattice, int64_t cell, int32_t corners[4]);

/* Lists the corners of all cells, and groups the places in that list by their point. */
topocad_status tc_lattice_cells(tc_arena *arena, const tc_lattice *lattice, const tc_cage *cage,
                                int32_t **corners, tc_groups *uses);

/* The cell's area, along its normal. */
static inline tc_vec tc_cell_normal(const tc_vec *points, const int32_t corners[4])
{
    return tc_scale(tc_cross(tc_sub(points[corners[2]], points[corners[0]]),
                             tc_sub(points[corners[3]], points[corners[1]])),
                    0.5);
}

enum { TC_SKIN_DEGREE = 3, TC_MAX_SPANS = 8 };

typedef struct {
    bool is_folded;
    double kink; /* the worst angle at its smooth seams */
} tc_flaws;

typedef struct {
    const tc_target *target;
    const tc_cage *cage;
    int spans;
    tc_basis basis; /* of every patch, both ways */
    tc_lattice net;
    tc_vec *points;  /* of the net */
    tc_flaws *flaws; /* of each quad, once fitted */
} tc_skin;

topocad_status tc_skin_create(tc_arena *arena, const tc_target *target, const tc_cage *cage,
                              int spans, tc_skin *skin);

/* A quad's patch, with u along `side`. `points` is room for its control points. */
tc_patch tc_skin_patch(const tc_skin *skin, int32_t side, tc_vec *points);
enum { TC_MAX_PATCH_POINTS = (TC_MAX_SPANS + TC_SKIN_DEGREE) * (TC_MAX_SPANS + TC_SKIN_DEGREE) };

/* How far inside the domain a fit keeps its nodes. */
static inline double tc_skin_margin(const tc_skin *skin)
{
    return tc_least(skin->target->tolerance, skin->target->cell) / 10;
}

/* For each control point, the normal, less the part that would take it off its plane; and the
 * area that it stands for. */
topocad_status tc_skin_normals(tc_arena *arena, const tc_skin *skin, tc_vec **normals,
                               double **areas);

/* Moves a control point, as far as the domain and its plane allow. */
void tc_skin_move(const tc_skin *skin, int32_t control, tc_vec step);

/* Sets the control points and the flaws. Anchors are points of the target that an earlier fit
 * missed, as it does the tip of a narrow spike or slit. */
topocad_status tc_skin_fit(topocad_context *ctx, tc_skin *skin, const tc_points *anchors);

/* Stages of that. The first spreads a lattice over the target, evenly and without folds. */
topocad_status tc_drape(tc_arena *arena, const tc_skin *skin, const tc_lattice *lattice,
                        tc_foot **feet);
topocad_status tc_skin_match_volumes(topocad_context *ctx, const tc_skin *skin, double share);
topocad_status tc_skin_smooth_seams(topocad_context *ctx, const tc_skin *skin);
void tc_skin_find_flaws(const topocad_context *ctx, tc_skin *skin);

/* The angle between the normals on either side of a smooth seam, at its worst. */
double tc_seam_angle(const tc_skin *skin, int32_t side);

/* Makes the solid. If `shells` is not NULL, it gets the B-rep's number for each of the target's. */
topocad_status tc_skin_to_brep(tc_arena *owner, const tc_skin *skin, int64_t *shells,
                               topocad_brep **brep);
