/* The node image. Its bits fix the topology; its levels only place the boundary between nodes.
 * The stages here change an image in place, and each public call runs one on a fresh copy. */
#pragma once

#include "density/levels.h"
#include "shape/contours.h"
#include "shape/mesh.h"

#include <topocad/node_image.h>

typedef enum {
    TC_AT_MIDPOINTS, /* the paper's rule */
    TC_BY_DENSITY,
    TC_BY_DISTANCE, /* after an offset, the levels are depths below the earlier boundary */
} tc_placement;

struct topocad_node_image {
    tc_object object;
    union {
        const tc_space *space;
        const tc_grid *grid;
        const struct tc_cells *cells;
    };
    const tc_levels *levels;
    int32_t unit;
    tc_word *solid;
    tc_word *pinned; /* nodes made solid to keep a thin member; may be NULL */
    tc_word *dense;  /* the cells that the field itself had solid; may be NULL */
    tc_placement placement;
    float level;  /* where the boundary is */
    double shift; /* moves every crossing towards the void, as a share of its edge */
    topocad_node_image_info info; /* its volume is NaN until measured */
};

/* A copy with its own solid nodes. */
topocad_status tc_image_copy(tc_arena *owner, const topocad_node_image *image,
                             topocad_node_image **copy);

topocad_status tc_image_create(tc_arena *owner, const topocad_field *field,
                               const topocad_threshold_options *options,
                               topocad_node_image **image);

topocad_status tc_image_morph(topocad_node_image *image, int32_t operation, int32_t passes);
topocad_status tc_image_drop_specks(topocad_node_image *image, int64_t min_body_cells);
topocad_status tc_image_restore_volume(topocad_node_image *image, double volume);

topocad_status tc_image_volume(topocad_context *ctx, const topocad_node_image *image,
                               double *volume);

/* Brings info.volume up to date. */
topocad_status tc_image_measure(topocad_node_image *image);

topocad_status tc_image_to_contours(tc_arena *owner, const topocad_node_image *image, int32_t axis,
                                    topocad_contours **contours);

topocad_status tc_image_to_mesh(tc_arena *owner, const topocad_node_image *image,
                                topocad_mesh **mesh);

/* A grid's steps. */
topocad_status tc_grid_pin_members(topocad_node_image *image, const topocad_field *field);
void tc_grid_spread(topocad_node_image *image, tc_word **spare, bool is_erosion);
topocad_status tc_grid_find_specks(tc_arena *arena, const topocad_node_image *image, double limit,
                                   tc_specks *specks);
topocad_status tc_grid_measure(topocad_context *ctx, const topocad_node_image *image,
                               double *volume);
bool tc_grid_may_flip(const topocad_node_image *image, int64_t node);
topocad_status tc_grid_to_mesh(tc_arena *owner, const topocad_node_image *image,
                               topocad_mesh **mesh);
topocad_status tc_grid_to_contours(const topocad_node_image *image, topocad_contours *contours);

/* The solid share of a grid's open cell. */
double tc_cell_fill(const topocad_node_image *image, int64_t cell);

/* The edges of one word that the boundary crosses. */
static inline tc_word tc_crossed_edges(const topocad_node_image *image, int64_t word, int slot)
{
    tc_word ahead = tc_shifted(image->solid, word, image->grid->stride[slot]);
    return (image->solid[word] ^ ahead) & image->grid->edges[slot][word];
}
