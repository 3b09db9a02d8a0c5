/* The boundary in each layer of nodes, as closed loops. */
#include "density/crossing.h"

/* A piece of boundary with the material on its left. An end is four times a node, plus the slot of
 * the edge from it or TC_AT_NODE. */
typedef struct {
    int64_t from, to;
    int border; /* 0 if free; else names the direction in which it runs along a border */
    bool is_traced;
} segment;

typedef struct {
    tc_arena *scratch;
    const topocad_node_image *image;
    topocad_contours *contours;
    int slot;       /* normal to the layer */
    int64_t beside; /* from a node to the cell whose masks it takes */
    TC_LIST(segment) segments;
    tc_map leaving; /* the segment from each end */
} tracer;

static int64_t end_at(const tracer *t, int64_t square, int place)
{
    return 4 * (square + t->image->grid->corner[tc_place_corner(place)]) + tc_place_slot(place);
}

static tc_vec point_of(const tracer *t, int64_t end)
{
    tc_vec point = tc_boundary_point(t->image, end / 4, (int)(end % 4), false);
    return t->image->grid->space.dimension == 2 ? point : tc_project(point, t->slot);
}

static topocad_status add_segment(tracer *t, int64_t from, int64_t to, int border)
{
    TC_TRY(tc_map_put(t->scratch, &t->leaving, from, t->segments.count));
    TC_PUSH(t->scratch, t->segments, (segment){from, to, border, false});
    return TOPOCAD_OK;
}

static bool is_open(const tracer *t, int64_t square)
{
    return tc_bit(t->image->grid->open, square + t->beside);
}

/* Whether `square` holds material next to one of its nodes. */
static bool is_filled(const tracer *t, int64_t square, int64_t node)
{
    const tc_word *kept = t->image->grid->kept;
    return is_open(t, square) ? tc_bit(t->image->solid, node)
                              : kept && tc_bit(kept, square + t->beside);
}

/* Adds the parts of a side of `square` that have material inside and none outside. */
static topocad_status add_border(tracer *t, int64_t square, int side)
{
    const tc_grid *grid = t->image->grid;
    const int64_t u = grid->stride[(t->slot + 1) % 3], v = grid->stride[(t->slot + 2) % 3];
    const int64_t neighbour = square + (int64_t[]){-v, u, v, -u}[side];
    if (is_open(t, square) && is_open(t, neighbour))
        return TOPOCAD_OK;
    const tc_square ring = tc_square_across(t->slot, false);
    const int64_t from = end_at(t, square, ring.places[2 * side]),
                  to = end_at(t, square, ring.places[(2 * side + 2) % 8]);
    const int64_t middle = end_at(t, square, ring.places[2 * side + 1]);
    const bool starts = is_filled(t, square, from / 4) && !is_filled(t, neighbour, from / 4);
    const bool ends = is_filled(t, square, to / 4) && !is_filled(t, neighbour, to / 4);
    if (grid->kept && is_open(t, square))
        TC_TRY(tc_contours_add_fence(t->contours, point_of(t, from), point_of(t, to)));
    return starts || ends ? add_segment(t, starts ? from : middle, ends ? to : middle, side + 1)
                          : TOPOCAD_OK;
}

static topocad_status add_square(tracer *t, int64_t square, bool is_on_rim)
{
    const tc_grid *grid = t->image->grid;
    const unsigned corners = tc_corners_of(grid, t->image->solid, square);
    tc_chain voids[2];
    if (is_open(t, square) && corners != 0 && corners != 0xFF)
        for (int i = tc_square_voids(tc_square_across(t->slot, false), corners, voids); i-- > 0;)
            if (tc_place_slot(voids[i].places[0]) != TC_AT_NODE)
                TC_TRY(add_segment(t, end_at(t, square, voids[i].places[0]),
                                   end_at(t, square, voids[i].places[voids[i].count - 1]), 0));
    for (int side = 0; (is_on_rim || grid->kept) && side < 4; side++)
        TC_TRY(add_border(t, square, side));
    return TOPOCAD_OK;
}

static segment *next_of(const tracer *t, const segment *piece)
{
    return &t->segments.at[tc_map_get(&t->leaving, piece->to)];
}

/* Each free run becomes a polyline, and each straight run along a border one line. */
static topocad_status trace_loop(tracer *t, segment *seed, tc_points *run)
{
    segment *piece = seed;
    do
        piece = next_of(t, piece);
    while (piece != seed && piece->border == seed->border);
    TC_TRY(tc_contours_add_loop(t->contours));
    while (!piece->is_traced) {
        const int border = piece->border;
        run->count = 0;
        for (; !piece->is_traced && piece->border == border; piece = next_of(t, piece)) {
            piece->is_traced = true;
            if (!border || run->count == 0)
                TC_PUSH(t->scratch, *run, point_of(t, piece->from));
        }
        TC_PUSH(t->scratch, *run, point_of(t, piece->from));
        TC_TRY(tc_contours_add_polyline(t->contours, run->at, run->count, border != 0));
    }
    return TOPOCAD_OK;
}

static topocad_status trace_layer(const topocad_node_image *image, int slot, int64_t layer,
                                  topocad_contours *contours)
{
    TC_SCRATCH(scratch, contours->object.arena.ctx);
    const tc_grid *grid = image->grid;
    const int u = (slot + 1) % 3, v = (slot + 2) % 3;
    tracer t = {.scratch = scratch,
                .image = image,
                .contours = contours,
                .slot = slot,
                .beside = layer == grid->cells[slot] ? -grid->stride[slot] : 0};
    tc_points run = {0};
    TC_TRY(tc_contours_add_section(contours,
                                   grid->origin[slot] + (double)layer * grid->spacing[slot]));
    for (int64_t i = 0; i < grid->cells[u]; i++)
        for (int64_t j = 0; j < grid->cells[v]; j++)
            TC_TRY(add_square(
                &t, layer * grid->stride[slot] + i * grid->stride[u] + j * grid->stride[v],
                i == 0 || j == 0 || i == grid->cells[u] - 1 || j == grid->cells[v] - 1));
    for (int64_t i = 0; i < t.segments.count; i++)
        if (!t.segments.at[i].is_traced)
            TC_TRY(trace_loop(&t, &t.segments.at[i], &run));
    return TOPOCAD_OK;
}

topocad_status tc_grid_to_contours(const topocad_node_image *image, topocad_contours *contours)
{
    const tc_grid *grid = image->grid;
    const int slot = tc_slot_of(grid->space.dimension, contours->axis);
    contours->cell = tc_least(grid->spacing[(slot + 1) % 3], grid->spacing[(slot + 2) % 3]);
    for (int64_t layer = 0; layer < grid->nodes[slot]; layer++) {
        TC_TRY(tc_progress(contours->object.arena.ctx, "tracing contours",
                           (double)layer / (double)grid->nodes[slot]));
        TC_TRY(trace_layer(image, slot, layer, contours));
    }
    return TOPOCAD_OK;
}
