/* A grid's table of steps, and those too small for a file of their own. */
#include "density/image.h"

static void describe(const tc_space *space, topocad_field_info *info)
{
    const tc_grid *grid = (const tc_grid *)space;
    info->is_grid = 1;
    info->cells = tc_cell_count(grid);
    info->nodes = space->node_count;
    for (int axis = 0; axis < 3; axis++) {
        const int slot = tc_slot_of(space->dimension, axis);
        info->shape[axis] = grid->cells[slot];
        info->spacing[axis] = axis < space->dimension ? grid->spacing[slot] : 0;
    }
}

static tc_vec node_point(const tc_space *space, int64_t node)
{
    return tc_node_point((const tc_grid *)space, node);
}

/* The area is that seen along each axis, summed. */
static topocad_status survey(tc_arena *arena, const topocad_node_image *image, tc_indices *ends,
                             double *area)
{
    const tc_grid *grid = image->grid;
    *area = 0;
    for (int slot = tc_first_slot(grid); slot < 3; slot++)
        for (int64_t word = 0; word < grid->space.words; word++) {
            tc_word edges = tc_crossed_edges(image, word, slot);
            *area += edges ? tc_bit_count(edges) * tc_cell_volume(grid) / grid->spacing[slot] : 0;
            while (ends && edges) {
                const int64_t node = 64 * word + tc_take_bit(&edges);
                TC_PUSH(arena, *ends, node);
                TC_PUSH(arena, *ends, node + grid->stride[slot]);
            }
        }
    return TOPOCAD_OK;
}

static topocad_status list_neighbours(tc_arena *arena, const topocad_node_image *image,
                                      int64_t node, tc_indices *nodes)
{
    const tc_grid *grid = image->grid;
    for (tc_word cells = tc_cells_around(grid, grid->open, node); cells;) {
        const int64_t cell = node - grid->corner[tc_take_bit(&cells)];
        for (int corner = 0; corner < 8; corner++)
            TC_PUSH(arena, *nodes, cell + grid->corner[corner]);
    }
    return TOPOCAD_OK;
}

const tc_steps tc_grid_steps = {.average = tc_grid_average,
                                .mask = tc_grid_mask_field,
                                .mirror = tc_grid_mirror,
                                .describe = describe,
                                .node_point = node_point,
                                .pin_members = tc_grid_pin_members,
                                .spread = tc_grid_spread,
                                .find_specks = tc_grid_find_specks,
                                .measure = tc_grid_measure,
                                .survey = survey,
                                .list_neighbours = list_neighbours,
                                .may_flip = tc_grid_may_flip,
                                .to_mesh = tc_grid_to_mesh,
                                .to_contours = tc_grid_to_contours};
