/* Scan conversion with smooth edges. Four rays along x run through each row of samples. Wherever
 * one enters or leaves the shape, the row notes the change, and a running sum then gives how much
 * of each sample is inside. */
#include "core/context.h"
#include "detail/raster.h"

enum { RAYS = 4 };

typedef struct {
    const int64_t *shape;
    float *samples;
} canvas;

/* Sample i spans i - 1/2 to i + 1/2. */
static void note_crossing(const canvas *c, int64_t row, double x, float way)
{
    const double place = tc_clamp(x + 0.5, 0, (double)c->shape[0] - 1.001), whole = floor(place);
    float *at = c->samples + row * c->shape[0] + (int64_t)whole;
    at[0] += way * (float)(1 - (place - whole));
    at[1] += way * (float)(place - whole);
}

/* In these units, rays lie at whole numbers. */
static double in_rays(double coordinate, int per_sample)
{
    return (coordinate + 0.5) * per_sample - 0.5;
}

static void scan_segment(const canvas *c, tc_vec a, tc_vec b)
{
    const double from = in_rays(a.y, RAYS), to = in_rays(b.y, RAYS);
    for (int64_t ray = (int64_t)ceil(tc_least(from, to)); (double)ray < tc_greatest(from, to);
         ray++)
        note_crossing(c, ray / RAYS, a.x + (b.x - a.x) * ((double)ray - from) / (to - from),
                      to < from ? 1 : -1);
}

/* Both triangles at a side take it from its lower end, so they agree on every ray. */
static tc_vec side_at(tc_vec low, tc_vec high, double z)
{
    return tc_add_scaled(low, tc_sub(high, low), (z - low.z) / (high.z - low.z));
}

static void scan_triangle(const canvas *c, const tc_vec *points, tc_triangle triangle)
{
    enum { PER_SIDE = 2 };
    tc_vec p[3];
    for (int k = 0; k < 3; k++)
        p[k] = tc_xyz(points[triangle.at[k]].x, in_rays(points[triangle.at[k]].y, PER_SIDE),
                      in_rays(points[triangle.at[k]].z, PER_SIDE));
    const tc_box box = tc_box_of(p, 3);
    for (int64_t z = (int64_t)ceil(box.low.z); (double)z < box.high.z; z++) {
        tc_vec ends[2] = {{{0}}}; /* where the outline comes down through this layer, and goes up */
        for (int k = 0; k < 3; k++) {
            const tc_vec a = p[k], b = p[(k + 1) % 3];
            if ((a.z > (double)z) != (b.z > (double)z))
                ends[b.z > a.z] = b.z > a.z ? side_at(a, b, (double)z) : side_at(b, a, (double)z);
        }
        const double run = ends[1].y - ends[0].y;
        for (int64_t y = (int64_t)ceil(tc_least(ends[0].y, ends[1].y));
             (double)y < tc_greatest(ends[0].y, ends[1].y); y++)
            note_crossing(c, z / PER_SIDE * c->shape[1] + y / PER_SIDE,
                          ends[0].x + (ends[1].x - ends[0].x) * ((double)y - ends[0].y) / run,
                          run < 0 ? 1 : -1);
    }
}

enum { ROWS_PER_TASK = 4 }; /* summed side by side, as each sum waits for its last step */

static void sum_rows(void *data, int64_t task, int worker)
{
    (void)worker;
    const canvas *c = data;
    const int64_t length = c->shape[0], left = c->shape[1] * c->shape[2] - task * ROWS_PER_TASK;
    float *rows = c->samples + task * ROWS_PER_TASK * length, inside[ROWS_PER_TASK] = {0};
    for (int64_t i = 0; i < length; i++)
        for (int row = 0; row < ROWS_PER_TASK && row < left; row++) {
            inside[row] += rows[row * length + i];
            rows[row * length + i] = (inside[row] < RAYS ? inside[row] : RAYS) * (2.0F / RAYS) - 1;
        }
}

topocad_status tc_scan_convert(topocad_context *ctx, const tc_boundary *boundary,
                               const tc_vec *points, const int64_t shape[3], float *samples)
{
    canvas c = {.shape = shape};
    c.samples = samples;
    for (int64_t i = 0; i < boundary->simplices.count; i++) {
        const tc_triangle simplex = boundary->simplices.at[i];
        if (i % 65536 == 0)
            TC_TRY(tc_progress(ctx, "digitising", (double)i / (double)boundary->simplices.count));
        if (boundary->dimension == 2)
            scan_segment(&c, points[simplex.at[0]], points[simplex.at[1]]);
        else
            scan_triangle(&c, points, simplex);
    }
    tc_parallel_for(ctx, (shape[1] * shape[2] + ROWS_PER_TASK - 1) / ROWS_PER_TASK, sum_rows, &c);
    return TOPOCAD_OK;
}
