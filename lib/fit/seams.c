/* Tangent continuity. Round an irregular vertex the fitted patches meet at a kink of a few degrees.
 * Gauss-Newton steps remove it, moving control points along their normals as little as they can. */
#include "core/context.h"
#include "fit/skin.h"
#include "geom/sparse.h"

enum { SAMPLES_PER_SPAN = 3, CHECKS_PER_SPAN = 8, STEPS = 3, SOLVER_STEPS = 40 };

/* Both patches at one point of a seam. */
typedef struct {
    tc_weights weights;
    tc_vec tangent;
    tc_vec inward[2]; /* the first leg of each control net, at right angles to the tangent */
    double skew[2];   /* the multiple of the tangent that was taken from it */
} crossing;

/* The control point on the seam (row 0), or next to it in the own patch (1) or the other (2). */
static int32_t control_at(const tc_skin *skin, int32_t side, int64_t along, int row)
{
    return row < 2 ? tc_lattice_at(&skin->net, side, (int)along, row)
                   : tc_lattice_at(&skin->net, skin->cage->sides.at[side].twin,
                                   skin->net.steps - (int)along, 1);
}

static crossing cross_at(const tc_skin *skin, int32_t side, double u)
{
    crossing c = {.weights = tc_basis_weights(&skin->basis, u)};
    for (int k = 0; k <= TC_SKIN_DEGREE; k++) {
        const tc_vec on_seam = skin->points[control_at(skin, side, c.weights.first + k, 0)];
        c.tangent = tc_add_scaled(c.tangent, on_seam, c.weights.slope[k]);
        for (int i = 0; i < 2; i++)
            c.inward[i] = tc_add_scaled(
                c.inward[i],
                tc_sub(skin->points[control_at(skin, side, c.weights.first + k, 1 + i)], on_seam),
                c.weights.value[k]);
    }
    for (int i = 0; i < 2; i++) {
        c.skew[i] = tc_dot(c.inward[i], c.tangent) / tc_dot(c.tangent, c.tangent);
        c.inward[i] = tc_add_scaled(c.inward[i], c.tangent, -c.skew[i]);
    }
    return c;
}

double tc_seam_angle(const tc_skin *skin, int32_t side)
{
    double worst = 0;
    for (int i = 0; i <= CHECKS_PER_SPAN * skin->spans; i++) {
        const crossing c = cross_at(skin, side, (double)i / CHECKS_PER_SPAN);
        const double angle = TC_PI - tc_angle(c.inward[0], c.inward[1]);
        worst = isnan(angle) ? TC_PI : tc_greatest(worst, angle);
    }
    return worst;
}

typedef struct {
    tc_arena *scratch;
    const tc_skin *skin;
    tc_vec *normals;
    tc_sparse rows; /* over the distances that the control points move, held in x */
    tc_reals weights;
    tc_points targets;
} equations;

static topocad_status end_row(equations *s, double target, double weight)
{
    TC_PUSH(s->scratch, s->weights, weight);
    TC_PUSH(s->scratch, s->targets, tc_xyz(target, 0, 0));
    return tc_sparse_end_row(s->scratch, &s->rows);
}

/* The kink is the sum of the two patches' slopes away from their mean tangent plane. */
static topocad_status add_kink(equations *s, int32_t side, double u)
{
    const crossing c = cross_at(s->skin, side, u);
    const double reach[] = {tc_length(c.inward[0]), tc_length(c.inward[1])};
    if (!(reach[0] * reach[1] > 0))
        return TOPOCAD_OK;
    const tc_vec own = tc_unit(c.inward[0]), other = tc_unit(c.inward[1]),
                 normal = tc_unit(tc_cross(c.tangent, tc_sub(own, other)));
    for (int k = 0; k <= TC_SKIN_DEGREE; k++) {
        const double value = c.weights.value[k], slope = c.weights.slope[k];
        const double factors[] = {-(value + c.skew[0] * slope) / reach[0] -
                                      (value + c.skew[1] * slope) / reach[1],
                                  value / reach[0], value / reach[1]};
        for (int row = 0; row < 3; row++) {
            const int32_t control = control_at(s->skin, side, c.weights.first + k, row);
            TC_TRY(tc_sparse_add(s->scratch, &s->rows, control,
                                 factors[row] * tc_dot(normal, s->normals[control])));
        }
    }
    return end_row(s, -tc_dot(normal, tc_add(own, other)), 1);
}

static topocad_status take_step(topocad_context *ctx, const tc_skin *skin)
{
    TC_SCRATCH(scratch, ctx);
    const tc_cage *cage = skin->cage;
    const double reluctance = 0.003; /* to move by the net's spacing, against a kink of a radian */
    equations s = {.scratch = scratch, .skin = skin};
    double *areas = NULL;
    tc_vec *moves = NULL;
    TC_TRY(tc_skin_normals(scratch, skin, &s.normals, &areas));
    for (int32_t side = 0; side < 4 * cage->quad_count; side++)
        for (int i = 0; tc_side_is_smooth(cage, side) && tc_side_leads(cage, side) &&
                        i <= SAMPLES_PER_SPAN * skin->spans;
             i++)
            TC_TRY(add_kink(&s, side, (double)i / SAMPLES_PER_SPAN));
    for (int32_t control = 0; control < skin->net.count; control++)
        if (areas[control] > 0) {
            TC_TRY(tc_sparse_add(scratch, &s.rows, control, 1));
            TC_TRY(end_row(&s, 0, reluctance / areas[control]));
        }
    TC_NEW(scratch, moves, skin->net.count);
    TC_TRY(tc_sparse_solve(ctx,
                           &(tc_least_squares){&s.rows, s.weights.at, s.targets.at, skin->net.count,
                                               NULL, SOLVER_STEPS},
                           moves));
    for (int32_t control = 0; control < skin->net.count; control++)
        tc_skin_move(skin, control, tc_scale(s.normals[control], moves[control].x));
    return TOPOCAD_OK;
}

topocad_status tc_skin_smooth_seams(topocad_context *ctx, const tc_skin *skin)
{

    for (int step = 0; step < STEPS; step++) {
        TC_TRY(tc_progress(ctx, "smoothing seams", (double)step / STEPS));
        TC_TRY(take_step(ctx, skin));
    }
    return TOPOCAD_OK;
}
