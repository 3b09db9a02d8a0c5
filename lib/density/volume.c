/* The exact volume inside an image's boundary, without building it. */
#include "density/crossing.h"

static const tc_vec unit_corners[8] = {{{0, 0, 0}}, {{1, 0, 0}}, {{0, 1, 0}}, {{1, 1, 0}},
                                       {{0, 0, 1}}, {{1, 0, 1}}, {{0, 1, 1}}, {{1, 1, 1}}};

/* The divergence theorem, with a field along slot 0 that vanishes on the cell's far side. */
static inline double fill_of(const topocad_node_image *image, int64_t cell, bool is_plain)
{
    const tc_grid *grid = image->grid;
    const tc_case *shape = &grid->cases[tc_corners_of(grid, image->solid, cell)];
    tc_vec points[TC_PLACES];
    for (int corner = 0; corner < 8; corner += 2)
        points[tc_place(TC_AT_NODE, corner)] = unit_corners[corner];
    for (int i = 0; i < shape->edge_count; i++) {
        const int edge = shape->edges[i], slot = tc_place_slot(edge),
                  corner = tc_place_corner(edge);
        const double share = tc_crossing_share(image, cell + grid->corner[corner], slot, is_plain);
        points[edge] = tc_add_scaled(unit_corners[corner], unit_corners[1 << slot], share);
    }
    double twice = 0;
    const tc_chain *lid = &shape->sides[0];
    for (int i = 0, before = lid->count - 1; i < lid->count; before = i++)
        twice += tc_cross(points[lid->places[before]], points[lid->places[i]]).x;
    for (int i = 0; i < shape->triangle_count; i++) {
        const uint8_t *at = shape->triangles[i];
        tc_vec a = points[at[0]], b = points[at[1]], c = points[at[2]];
        twice += tc_triangle_normal(a, b, c).x * ((a.x + b.x + c.x) * (1.0 / 3) - 1);
    }
    return twice / 2;
}

double tc_cell_fill(const topocad_node_image *image, int64_t cell)
{
    return fill_of(image, cell, false);
}

typedef struct {
    const topocad_node_image *image;
    tc_word *delicate;
    double *fills; /* of each block, in cells */
} volume_job;

TC_VECTORISED static void measure_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const volume_job *job = data;
    const tc_grid *grid = job->image->grid;
    int64_t full = 0;
    double partial = 0;
    tc_block_corners corners, delicate;
    const int64_t first = block * TC_BLOCK_WORDS, count = tc_block_end(&grid->space, block) - first;
    tc_gather_block(grid, job->image->solid, block, 1, &corners);
    tc_gather_block(grid, job->delicate, block, 1, &delicate);
    for (int64_t i = 0; i < count; i++) {
        const int64_t ahead = tc_min(i + TC_PREFETCH_WORDS, count - 1);
        tc_prefetch_cells(job->image, first + ahead, corners.any[ahead] & ~corners.all[ahead]);
        full += tc_bit_count(corners.all[i] & grid->open[first + i]);
        for (tc_word cut = corners.any[i] & ~corners.all[i] & grid->open[first + i]; cut;) {
            const int place = tc_take_bit(&cut);
            const int64_t cell = 64 * (first + i) + place;
            partial += delicate.any[i] >> place & 1 ? fill_of(job->image, cell, false)
                                                    : fill_of(job->image, cell, true);
        }
    }
    job->fills[block] = (double)full + partial;
}

topocad_status tc_grid_measure(topocad_context *ctx, const topocad_node_image *image,
                               double *volume)
{
    TC_SCRATCH(scratch, ctx);
    const tc_grid *grid = image->grid;
    volume_job job = {.image = image};
    TC_TRY(tc_image_find_delicate(scratch, image, &job.delicate));
    TC_NEW_RAW(scratch, job.fills, tc_block_count(&grid->space));
    tc_parallel_for(ctx, tc_block_count(&grid->space), measure_block, &job);
    double cells = (double)grid->kept_count;
    for (int64_t block = 0; block < tc_block_count(&grid->space); block++)
        cells += job.fills[block];
    *volume = cells * tc_cell_volume(grid);
    return TOPOCAD_OK;
}
