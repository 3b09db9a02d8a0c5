/* Fitting a skin by least squares. The unknowns are not its control points but the nodes of one
 * uniform B-spline that runs on across the seams, as a Catmull-Clark surface does. That makes the
 * skin curvature-continuous by construction, except in the spans that touch an irregular vertex. */
#include "core/containers.h"
#include "core/context.h"
#include "fit/skin.h"
#include "geom/sparse.h"

enum { SAMPLES_PER_SPAN = 2, SAMPLES_PER_TASK = 512, SOLVER_STEPS = 10, MAX_REPAIRS = 4 };

/* In tolerances: the fit stays as fair as it can while it is within these. */
static const double wanted_rms = 0.15, wanted_distance = 0.6;
/* The weight of bending against that of the samples. It smooths over about a span, and where spans
 * are tiny, over at least this share of the tolerance. */
static const double stiffness = 0.07, least_smoothing = 0.25;

static const double wanted_kink = 4 * TC_DEGREE;

typedef struct {
    tc_arena *scratch;
    tc_skin *skin;
    const tc_points *anchors;
    tc_lattice lattice;
    tc_vec *nodes;
    bool *is_fixed;
    tc_sparse controls;     /* each control point, from the nodes */
    tc_sparse rows;         /* the samples, then the measures of bending */
    TC_LIST(tc_foot) feet;  /* of the samples */
    TC_LIST(int32_t) quads; /* of the samples */
    tc_reals weights;
    tc_vec *targets;
    tc_vec *points;    /* of the samples */
    double *distances; /* of the samples */
} fitter;

/* Clamping a uniform cubic's end adds a control point a third of the way to the next node. */
static topocad_status add_clamped(fitter *f, int32_t side, int along, int inward, double factor)
{
    const int n = f->skin->spans, at[] = {along, inward};
    int nodes[2][2];
    double shares[2];
    for (int axis = 0; axis < 2; axis++) {
        nodes[axis][0] = (int)tc_min(tc_max(at[axis] - 1, 0), n);
        nodes[axis][1] = at[axis] == 1 ? 1 : n - 1;
        shares[axis] = at[axis] == 1 || at[axis] == n + 1 ? 1.0 / 3 : 0;
    }
    for (int k = 0; k < 4; k++) {
        const double share =
            (k % 2 ? shares[0] : 1 - shares[0]) * (k / 2 ? shares[1] : 1 - shares[1]);
        if (share > 0)
            TC_TRY(tc_sparse_add(f->scratch, &f->controls,
                                 tc_lattice_at(&f->lattice, side, nodes[0][k % 2], nodes[1][k / 2]),
                                 factor * share));
    }
    return TOPOCAD_OK;
}

/* A vertex is the mean of the control points diagonally next to it, or on a crease, along it. */
static topocad_status mix_vertex(fitter *f, int32_t vertex)
{
    const tc_cage *cage = f->skin->cage;
    const tc_site site = f->skin->net.sites[vertex];
    if (site.is_fixed)
        return tc_sparse_add(f->scratch, &f->controls, vertex, 1);
    const int32_t first = cage->vertices.at[vertex].leaving;
    int32_t side = first;
    if (site.chain != TC_NO_CHAIN) {
        int32_t back = tc_previous_side(first);
        while (tc_side_is_smooth(cage, side))
            side = tc_next_side(cage->sides.at[side].twin);
        while (tc_side_is_smooth(cage, back))
            back = tc_previous_side(cage->sides.at[back].twin);
        TC_TRY(add_clamped(f, side, 1, 0, 0.5));
        return add_clamped(f, tc_next_side(back), 0, 1, 0.5);
    }
    int valence = 0;
    for (; valence == 0 || side != first; side = tc_next_side(cage->sides.at[side].twin))
        valence++;
    for (int i = 0; i < valence; i++, side = tc_next_side(cage->sides.at[side].twin))
        TC_TRY(add_clamped(f, side, 1, 1, 1.0 / valence));
    return TOPOCAD_OK;
}

static topocad_status mix_edge_point(fitter *f, int32_t side, int along)
{
    const tc_cage *cage = f->skin->cage;
    if (side >= 4 * cage->quad_count)
        return TOPOCAD_OK;
    if (!tc_side_is_smooth(cage, side))
        return add_clamped(f, side, along, 0, 1);
    TC_TRY(add_clamped(f, side, along, 1, 0.5));
    return add_clamped(f, cage->sides.at[side].twin, f->skin->net.steps - along, 1, 0.5);
}

/* In the order of the net's numbers. */
static topocad_status mix_controls(fitter *f)
{
    const tc_cage *cage = f->skin->cage;
    const int inner = f->skin->net.steps - 1;
    for (int32_t vertex = 0; vertex < cage->points.count; vertex++) {
        TC_TRY(mix_vertex(f, vertex));
        TC_TRY(tc_sparse_end_row(f->scratch, &f->controls));
    }
    for (int32_t side = 0; side < cage->sides.count; side++)
        for (int along = 1; tc_side_leads(cage, side) && along <= inner; along++) {
            TC_TRY(mix_edge_point(f, side, along));
            TC_TRY(tc_sparse_end_row(f->scratch, &f->controls));
        }
    for (int32_t quad = 0; quad < cage->quad_count; quad++)
        for (int i = 0; i < inner * inner; i++) {
            TC_TRY(add_clamped(f, 4 * quad, 1 + i % inner, 1 + i / inner, 1));
            TC_TRY(tc_sparse_end_row(f->scratch, &f->controls));
        }
    return TOPOCAD_OK;
}

static topocad_status end_row(fitter *f, double weight)
{
    TC_PUSH(f->scratch, f->weights, weight);
    return tc_sparse_end_row(f->scratch, &f->rows);
}

/* Samples sit at Gauss points, so that a fit without bias also keeps the volume. */
static double sample_parameter(int index)
{
    return floor(index / 2.0) + 0.5 + (index % 2 - 0.5) / sqrt(3);
}

/* Its foot starts from that of the nearest node which lies on the same thing. */
static topocad_status add_sample(fitter *f, const tc_foot *node_feet, int32_t side, double u,
                                 double v)
{
    const tc_skin *skin = f->skin;
    const tc_weights along = tc_basis_weights(&skin->basis, u),
                     inward = tc_basis_weights(&skin->basis, v);
    for (int k = 0; k < (v > 0 ? 16 : 4); k++)
        TC_TRY(tc_sparse_add_row(
            f->scratch, &f->rows, &f->controls,
            tc_lattice_at(&skin->net, side, (int)along.first + k % 4, (int)inward.first + k / 4),
            along.value[k % 4] * inward.value[k / 4]));
    const int i = (int)tc_clamp(round(u), 1, skin->spans - 1),
              j = v > 0 ? (int)tc_clamp(round(v), 1, skin->spans - 1) : 0;
    TC_PUSH(f->scratch, f->feet, node_feet[tc_lattice_at(&f->lattice, side, i, j)]);
    TC_PUSH(f->scratch, f->quads, side / 4);
    return end_row(f, v > 0 ? 0.25 : 1);
}

static topocad_status add_samples(fitter *f, const tc_foot *node_feet)
{
    const tc_cage *cage = f->skin->cage;
    const int count = SAMPLES_PER_SPAN * f->skin->spans;
    for (int32_t side = 0; side < 4 * cage->quad_count; side++) {
        for (int i = 0; side % 4 == 0 && i < count * count; i++)
            TC_TRY(add_sample(f, node_feet, side, sample_parameter(i % count),
                              sample_parameter(i / count)));
        for (int i = 0; !tc_side_is_smooth(cage, side) && tc_side_leads(cage, side) && i < count;
             i++)
            TC_TRY(add_sample(f, node_feet, side, sample_parameter(i), 0));
    }
    return TOPOCAD_OK;
}

/* A node bends by how far it is from the mean of its neighbours: on a crease, those along it. */
static topocad_status add_bending(fitter *f)
{
    const tc_lattice *lattice = &f->lattice;
    tc_groups uses;
    int32_t *corners = NULL;
    TC_TRY(tc_lattice_cells(f->scratch, lattice, f->skin->cage, &corners, &uses));
    for (int32_t node = 0; node < lattice->count; node++) {
        int count = 0;
        double squares = 0;
        for (int64_t i = 2 * uses.firsts[node]; !f->is_fixed[node] && i < 2 * uses.firsts[node + 1];
             i++) {
            const int64_t use = uses.items[i / 2];
            const int32_t other = corners[(use & ~3) | ((use + (i % 2 ? 1 : 3)) & 3)];
            if (lattice->sites[node].chain != TC_NO_CHAIN &&
                lattice->sites[other].chain == TC_NO_CHAIN && !f->is_fixed[other])
                continue;
            TC_TRY(tc_sparse_add(f->scratch, &f->rows, other, 1));
            squares += pow(tc_distance(f->nodes[other], f->nodes[node]), 2);
            count++;
        }
        if (count == 0)
            continue;
        TC_TRY(tc_sparse_add(f->scratch, &f->rows, node, -count));
        const double reach = least_smoothing * f->skin->target->tolerance,
                     fineness = tc_least(reach * reach * count / squares, 2);
        TC_TRY(end_row(f, (stiffness + fineness * fineness) *
                              (lattice->sites[node].chain == TC_NO_CHAIN ? 16 : 4) /
                              (count * count)));
    }
    return TOPOCAD_OK;
}

static void aim_samples(void *data, int64_t task, int worker)
{
    (void)worker;
    const fitter *f = data;
    for (int64_t i = task * SAMPLES_PER_TASK;
         i < tc_min(f->feet.count, (task + 1) * SAMPLES_PER_TASK); i++) {
        const tc_vec point = f->points[i] = tc_sparse_row_times(&f->rows, i, f->nodes);
        tc_foot_move(f->skin->target, &f->feet.at[i], point);
        f->targets[i] = f->feet.at[i].point;
        f->distances[i] = tc_distance(point, f->targets[i]);
    }
}

/* The sample nearest to each anchor aims at a place within reach of it. */
static void aim_at_anchors(const fitter *f)
{
    const double reach = wanted_distance * f->skin->target->tolerance;
    TC_EACH (const tc_vec, anchor, *f->anchors) {
        int64_t nearest = 0;
        double distance = INFINITY;
        for (int64_t i = 0; i < f->feet.count; i++)
            if (tc_distance(f->points[i], *anchor) < distance) {
                nearest = i;
                distance = tc_distance(f->points[i], *anchor);
            }
        if (distance > reach) {
            f->targets[nearest] = tc_lerp(*anchor, f->points[nearest], 0.5 * reach / distance);
            f->distances[nearest] = distance;
        }
    }
}

/* Pulls harder on the samples that are far off, and on all if most are. Says whether it had to. */
static bool tighten(const fitter *f)
{
    const double tolerance = f->skin->target->tolerance;
    double squares = 0;
    bool has_outliers = false;
    for (int64_t i = 0; i < f->feet.count; i++)
        squares += f->distances[i] * f->distances[i];
    const bool is_loose = sqrt(squares / (double)f->feet.count) > wanted_rms * tolerance;
    for (int64_t i = 0; i < f->feet.count; i++) {
        const bool is_outlier = f->distances[i] > wanted_distance * tolerance;
        f->weights.at[i] *= is_outlier ? 3 : is_loose ? 2 : 1;
        has_outliers |= is_outlier;
    }
    return is_loose || has_outliers;
}

static topocad_status solve(const fitter *f)
{
    const tc_skin *skin = f->skin;
    const tc_least_squares problem = {&f->rows,         f->weights.at, f->targets,
                                      f->lattice.count, f->is_fixed,   SOLVER_STEPS};
    TC_TRY(tc_sparse_solve(f->scratch->ctx, &problem, f->nodes));
    for (int32_t node = 0; node < f->lattice.count; node++)
        if (!f->is_fixed[node])
            f->nodes[node] = tc_target_confine(skin->target, f->nodes[node],
                                               f->lattice.sites[node].chain, tc_skin_margin(skin));
    return TOPOCAD_OK;
}

static topocad_status prepare(fitter *f)
{
    tc_foot *node_feet = NULL;
    TC_TRY(tc_lattice_create(f->scratch, f->skin->cage, f->skin->spans, &f->lattice));
    TC_TRY(tc_drape(f->scratch, f->skin, &f->lattice, &node_feet));
    TC_NEW_RAW(f->scratch, f->nodes, f->lattice.count);
    TC_NEW_RAW(f->scratch, f->is_fixed, f->lattice.count);
    for (int32_t node = 0; node < f->lattice.count; node++) {
        f->nodes[node] = node_feet[node].point;
        f->is_fixed[node] = f->lattice.sites[node].is_fixed;
    }
    TC_TRY(mix_controls(f));
    TC_TRY(add_samples(f, node_feet));
    TC_TRY(add_bending(f));
    TC_NEW(f->scratch, f->targets, f->weights.count);
    TC_NEW(f->scratch, f->points, f->feet.count);
    TC_NEW(f->scratch, f->distances, f->feet.count);
    return TOPOCAD_OK;
}

static topocad_status approach(const fitter *f, int min_passes, int max_passes)
{
    topocad_context *ctx = f->scratch->ctx;
    for (int pass = 0; pass < max_passes; pass++) {
        TC_TRY(tc_progress(ctx, "fitting faces", (double)pass / max_passes));
        tc_parallel_for(ctx, f->feet.count / SAMPLES_PER_TASK + 1, aim_samples, (void *)f);
        aim_at_anchors(f);
        if (pass >= min_passes - 1 && !tighten(f) && pass >= min_passes)
            break;
        TC_TRY(solve(f));
    }
    return TOPOCAD_OK;
}

/* The offset that restores the volume would bend smooth seams again, so most of it comes first. */
static topocad_status finish(const fitter *f)
{
    tc_skin *skin = f->skin;
    for (int32_t control = 0; control < skin->net.count; control++)
        if (!skin->net.sites[control].is_fixed)
            skin->points[control] = tc_sparse_row_times(&f->controls, control, f->nodes);
    TC_TRY(tc_skin_match_volumes(f->scratch->ctx, skin, 1));
    TC_TRY(tc_skin_smooth_seams(f->scratch->ctx, skin));
    TC_TRY(tc_skin_match_volumes(f->scratch->ctx, skin, 1e-3));
    tc_skin_find_flaws(f->scratch->ctx, skin);
    return TOPOCAD_OK;
}

/* Flaws come from following a sharp detail of the mesh too closely, so their faces let go of it. */
static bool loosen_flawed_faces(const fitter *f)
{
    bool has_flaws = false;
    for (int64_t i = 0; i < f->quads.count; i++) {
        const tc_flaws flaws = f->skin->flaws[f->quads.at[i]];
        if (flaws.is_folded || flaws.kink > wanted_kink) {
            f->weights.at[i] *= f->feet.at[i].chain == TC_NO_CHAIN ? 0.2 : 0.5;
            has_flaws = true;
        }
    }
    return has_flaws;
}

topocad_status tc_skin_fit(topocad_context *ctx, tc_skin *skin, const tc_points *anchors)
{
    TC_SCRATCH(scratch, ctx);
    fitter f = {.scratch = scratch, .skin = skin, .anchors = anchors};
    TC_TRY(prepare(&f));
    TC_TRY(approach(&f, 3, 8));
    TC_TRY(finish(&f));
    for (int repair = 0; repair < MAX_REPAIRS && loosen_flawed_faces(&f); repair++) {
        TC_TRY(approach(&f, 2, 3));
        TC_TRY(finish(&f));
    }
    return TOPOCAD_OK;
}
