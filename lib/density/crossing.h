/* Where the boundary crosses an edge. Volumes, contours and meshes all ask here, so they agree. */
#pragma once

#include "density/image.h"

/* Half the least width of a neck, a gap or a film on a border, as a share of a cell. Anything
 * thinner is an accident of the threshold, which CAD systems cannot hold apart. */
#define TC_HALF_NECK 0.2

/* The share of the edge from a solid node to a void one that is solid. */
static inline double tc_solid_share(const topocad_node_image *image, int64_t solid, int64_t empty)
{
    if (image->placement == TC_AT_MIDPOINTS)
        return 0.5;
    const double inner = image->levels->at[solid], outer = image->levels->at[empty];
    if (inner > image->level && outer <= image->level)
        return (inner - image->level) / (inner - outer);
    /* A stage has overruled the levels here. */
    if (image->placement == TC_BY_DISTANCE)
        return inner > image->level;
    return image->pinned && tc_bit(image->pinned, solid) ? 0 : 0.5;
}

/* Keeps a crossing this far from its solid node and its void one. The shift closes a neck only once
 * it has moved the rest of the boundary by as much. */
static inline double tc_keep_margins(const topocad_node_image *image, double share, double at_solid,
                                     double at_void)
{
    return tc_clamp(share, at_solid + tc_least(image->shift + TC_HALF_NECK, 0),
                    1 - at_void + tc_greatest(image->shift - TC_HALF_NECK, 0));
}

static inline bool tc_edge_is_open(const tc_grid *grid, int64_t node, int slot, int64_t step)
{
    return tc_bit(grid->edges[slot], step > 0 ? node : node + step);
}

/* Whether solid `node` hangs on by the diagonal of a square that has its edge along `step`. */
static inline bool tc_hangs_by_diagonal(const topocad_node_image *image, int64_t node, int slot,
                                        int64_t step)
{
    for (int turn = 2; turn < 6; turn++) {
        int across = (slot + turn / 2) % 3;
        int64_t aside = turn % 2 ? image->grid->stride[across] : -image->grid->stride[across];
        if (tc_bit(image->solid, node + step + aside) && !tc_bit(image->solid, node + aside) &&
            tc_edge_is_open(image->grid, node, across, aside))
            return true;
    }
    return false;
}

/* A crossing close to such a node would leave a sliver of an edge on the mask. */
static inline bool tc_is_mask_corner(const tc_grid *grid, int64_t node)
{
    return grid->kept && (tc_bit_count(tc_cells_around(grid, grid->open, node)) % 4 ||
                          tc_bit_count(tc_cells_around(grid, grid->kept, node)) % 4);
}

/* How near the boundary may come to `node` from the side that `step` leads to. */
static inline double tc_neck_margin(const topocad_node_image *image, int64_t node, int slot,
                                    int64_t step)
{
    const bool is_solid = tc_bit(image->solid, node);
    const int64_t behind = node - step;
    if (!tc_edge_is_open(image->grid, node, slot, -step) || tc_is_mask_corner(image->grid, node) ||
        (is_solid && tc_hangs_by_diagonal(image, node, slot, step)))
        return TC_HALF_NECK;
    if (tc_bit(image->solid, behind) == is_solid)
        return 0;
    const double other = is_solid ? tc_solid_share(image, node, behind) + image->shift
                                  : 1 - tc_solid_share(image, behind, node) - image->shift;
    return tc_least(TC_HALF_NECK, 2 * TC_HALF_NECK - other);
}

static inline double tc_delicate_share(const topocad_node_image *image, int64_t solid, int slot,
                                       int64_t step)
{
    const double share = tc_solid_share(image, solid, solid + step) + image->shift;
    if (share < TC_HALF_NECK)
        return tc_keep_margins(image, share, tc_neck_margin(image, solid, slot, step), 0);
    if (share > 1 - TC_HALF_NECK)
        return tc_keep_margins(image, share, 0, tc_neck_margin(image, solid + step, slot, -step));
    return share;
}

/* Marks at least the nodes that have a margin. Crossings between the others are plain. */
topocad_status tc_image_find_delicate(tc_arena *arena, const topocad_node_image *image,
                                      tc_word **delicate);

/* The crossing on the edge that leaves `node` along `slot`, as a share of the edge. Saying that it
 * is plain only saves time. */
static inline double tc_crossing_share(const topocad_node_image *image, int64_t node, int slot,
                                       bool is_plain)
{
    const tc_grid *grid = image->grid;
    const bool starts_solid = tc_bit(image->solid, node);
    const int64_t stride = grid->stride[slot], solid = node + stride * !starts_solid,
                  step = 2 * stride * starts_solid - stride;
    double share = is_plain ? tc_solid_share(image, solid, solid + step) + image->shift
                            : tc_delicate_share(image, solid, slot, step);
    share = tc_clamp(share, grid->least_crossing, 1 - grid->least_crossing);
    return fabs(!starts_solid - share);
}

/* Starts loading the levels of some cells. Waiting for them would cost more than the arithmetic. */
static inline void tc_prefetch_cells(const topocad_node_image *image, int64_t word, tc_word cells)
{
    for (int side = 0; cells && side < 4; side++) {
        const float *row = image->levels->at + 64 * word + image->grid->corner[side];
        __builtin_prefetch(row + __builtin_ctzll(cells));
        __builtin_prefetch(row + 63 - __builtin_clzll(cells));
    }
}
enum { TC_PREFETCH_WORDS = 8 };

/* The point of the crossing on an edge, or of the node itself if `slot` is TC_AT_NODE. */
static inline tc_vec tc_boundary_point(const topocad_node_image *image, int64_t node, int slot,
                                       bool is_plain)
{
    tc_vec indices = tc_node_indices(image->grid, node);
    if (slot != TC_AT_NODE)
        indices.at[slot] += tc_crossing_share(image, node, slot, is_plain);
    return tc_grid_point(image->grid, indices);
}
