/* Simple points, after Bertrand, "Simple Points, Topological Numbers and Geodesic Neighborhoods in
 * Cubic Grids". The cases in cases.c make the solid 18-connected and the void 6-connected. */
#include "density/image.h"

/* A set of the 27 nodes round one, with the node at steps (i, j, k) in bit 9 i + 3 j + k. */
typedef uint32_t block;
enum { CENTRE = 1 << 13, ALL = (1 << 27) - 1 };

static block widen(block set, int slot)
{
    static const block first_layer[] = {0x1FF, 0x1C0E07, 0x1249249};
    static const int steps[] = {9, 3, 1};
    return set | (set & ~(first_layer[slot] << 2 * steps[slot])) << steps[slot] |
           (set & ~first_layer[slot]) >> steps[slot];
}

static block grow_6(block set) { return widen(set, 0) | widen(set, 1) | widen(set, 2); }

static block grow_18(block set)
{
    return widen(widen(set, 0), 1) | widen(widen(set, 1), 2) | widen(widen(set, 2), 0);
}

/* Whether the nodes of `set` within `steps` of the centre make exactly one piece. */
static bool is_one_piece(block set, block (*grow)(block), int steps)
{
    block near = grow(CENTRE) & set;
    while (--steps > 0)
        near = grow(near) & set;
    block piece = near & -near;
    for (block before = 0; piece != before; piece = grow(piece) & near)
        before = piece;
    return near && piece == near;
}

bool tc_grid_may_flip(const topocad_node_image *image, int64_t node)
{
    const tc_grid *grid = image->grid;
    if (grid->kept && (!tc_bit(grid->space.free, node) || tc_cells_around(grid, grid->kept, node)))
        return false;
    const unsigned open = tc_cells_around(grid, grid->open, node);
    const unsigned layer = grid->space.dimension == 2 ? 0x55 : 0xFF;
    block solid = 0;
    for (tc_word cells = open & layer; cells;) {
        int own = tc_take_bit(&cells);
        int64_t cell = node - grid->corner[own];
        for (tc_word corners = layer; corners;) {
            int corner = tc_take_bit(&corners), place = 0;
            int64_t neighbour = cell + grid->corner[corner];
            for (int slot = 0; slot < 3; slot++)
                place = 3 * place + 1 + (corner >> slot & 1) - (own >> slot & 1);
            if (tc_bit(image->solid, neighbour) || tc_cells_around(grid, grid->kept, neighbour))
                solid |= (block)1 << place;
        }
    }
    return is_one_piece(solid & ~CENTRE, grow_18, 2) &&
           is_one_piece(ALL & ~solid & ~CENTRE, grow_6, 3);
}
