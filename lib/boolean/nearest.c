/* The nearest point of a boundary is a vertex, the nearest point of an edge, or the foot of the
 * normal on a face's surface. A foot counts if the shape itself says that it is on its boundary, so
 * no facet comes into it. Faces that have only facets, or only straight edges, are searched as
 * triangles. */
#include "boolean/boundary_parts.h"

#include "core/abi.h"
#include "core/array.h"
#include "core/context.h"

#include <inttypes.h>

typedef struct {
    const tc_boundary *boundary;
    double best; /* squared */
    tc_vec nearest;
} query;

static void step_off(const tc_batch *feet, const tc_batch *normals, double step,
                     tc_batch *restrict beside)
{
    beside->count = feet->count;
    for (int i = 0; i < feet->count; i++) {
        beside->x[i] = feet->x[i] + step * normals->x[i];
        beside->y[i] = feet->y[i] + step * normals->y[i];
        beside->z[i] = feet->z[i] + step * normals->z[i];
    }
}

/* Looks just in front of each foot and just behind it. */
TC_VECTORISED void tc_boundary_has_feet(const tc_boundary *boundary, const tc_batch *feet,
                                        const tc_batch *normals, bool *restrict has)
{
    const tc_whole_boundary *w = boundary->whole;
    tc_batch sides[2];
    bool holds[2][2][TC_BATCH]; /* by shape and side */
    for (int side = 0; side < 2; side++)
        step_off(feet, normals, (side - 0.5) * w->true_shape.tolerance, &sides[side]);
    const tc_box box = tc_box_padded(tc_batch_box(feet), w->true_shape.tolerance);
    const tc_ball ball = {tc_box_centre(box), tc_box_diagonal(box) / 2};
    for (int k = 0; k < 2; k++) {
        const bool holds_all =
            !w->shapes[k] || (w->shapes[1] && tc_shape_side(w->shapes[k], &ball) > 0);
        for (int side = 0; side < 2; side++)
            if (holds_all)
                memset(holds[k][side], true, (size_t)feet->count);
            else
                tc_shape_contains(w->shapes[k], &sides[side], holds[k][side]);
    }
    for (int i = 0; i < feet->count; i++)
        has[i] = tc_bounds_overlap((bool[]){holds[0][0][i], holds[0][1][i]},
                                   (bool[]){holds[1][0][i], holds[1][1][i]});
    for (int i = 0; boundary->rivals.count > 0 && i < feet->count; i++)
        has[i] = has[i] &&
                 tc_soup_nearest(&boundary->rivals, tc_batch_point(feet, i), INFINITY).triangle <
                     boundary->own_rivals;
}

static bool has_foot(const tc_boundary *boundary, tc_plane foot)
{
    tc_batch feet, normals;
    bool has[TC_BATCH];
    feet.count = normals.count = 0;
    tc_batch_add(&feet, foot.origin);
    tc_batch_add(&normals, foot.normal);
    tc_boundary_has_feet(boundary, &feet, &normals, has);
    return *has;
}

static double try_piece(const void *data, int32_t item, tc_vec point)
{
    query *q = *(query *const *)data;
    const tc_boundary_piece *piece = &q->boundary->pieces.at[item];
    const tc_plane foot =
        piece->surface
            ? tc_surface_foot(piece->surface, point)
            : (tc_plane){.origin =
                             tc_path_at(&piece->path, tc_path_nearest(&piece->path, point), NULL)};
    const tc_vec gap = tc_sub(foot.origin, point);
    if (!(tc_dot(gap, gap) < q->best) || (piece->surface && !has_foot(q->boundary, foot)))
        return INFINITY;
    q->nearest = foot.origin;
    return q->best = tc_dot(gap, gap);
}

double tc_boundary_nearest(const tc_boundary *boundary, tc_vec point, double reach, tc_vec *nearest)
{
    tc_hit hit = {point, reach, -1};
    if (boundary->facets.count > 0)
        hit = tc_soup_nearest(&boundary->facets, point, reach);
    query q = {boundary, hit.distance * hit.distance, point}, *handle = &q;
    double best = q.best;
    if (boundary->pieces.count > 0 &&
        tc_bvh_nearest(&boundary->bvh, point, try_piece, &handle, &best) >= 0)
        hit = (tc_hit){q.nearest, sqrt(best), 0};
    if (nearest && hit.triangle >= 0)
        *nearest = hit.point;
    return hit.distance;
}

typedef struct {
    const tc_boundary *boundary;
    topocad_array points;
    double *found;
} job;

static void find_batch(void *data, int64_t task, int worker)
{
    (void)worker;
    const job *j = data;
    tc_batch batch;
    bool is_inside[TC_BATCH];
    batch.count = 0;
    for (int64_t row = task * TC_BATCH; row < j->points.shape[0] && batch.count < TC_BATCH; row++)
        tc_batch_add(&batch, tc_table_point(&j->points, row));
    tc_shape_contains(j->boundary->shape, &batch, is_inside);
    tc_vec nearest = tc_xyz(INFINITY, 0, 0);
    for (int i = 0; i < batch.count; i++) {
        const tc_vec point = tc_batch_point(&batch, i);
        double *row = j->found + 4 * (task * TC_BATCH + i);
        row[3] = tc_boundary_nearest(j->boundary, point, tc_distance(point, nearest), &nearest) *
                 (is_inside[i] ? -1 : 1);
        memcpy(row, nearest.at, sizeof nearest);
    }
}

topocad_status topocad_shape_find_nearest(topocad_context *context, const topocad_shape *shape,
                                          const topocad_array *points, int64_t capacity,
                                          double *nearest)
{
    TC_REQUIRE(context, shape && points && nearest);
    TC_SCRATCH(scratch, context);
    job j = {0};
    TC_TRY(tc_table_load(context, points, 3, "points", &j.points));
    const int64_t count = j.points.shape[0];
    TC_TRY(tc_check_capacity(context, capacity, 4 * count));
    for (int64_t row = 0; row < count; row++)
        if (!isfinite(tc_length(tc_table_point(&j.points, row))))
            return TC_FAIL(context, DATA, "point %" PRId64 " is not finite", row);
    TC_TRY(tc_boundary_of(scratch, shape, &j.boundary));
    if (!j.boundary)
        return tc_shape_refuse_empty(context);
    j.found = nearest;
    return tc_parallel_stage(context, "finding nearest points", tc_worker_count(context),
                             (count + TC_BATCH - 1) / TC_BATCH, find_batch, &j);
}
