/* Completing a half model. Mirroring the field, and not the solid, leaves no seam to heal. */
#include "density/field.h"

typedef struct {
    const tc_grid *half, *whole;
    int slot;
    bool is_high;
} mirror;

/* The node of the half that a node, or a cell, of the whole copies. */
static int64_t source_of(const mirror *m, int64_t node, bool is_cell)
{
    const tc_vec indices = tc_node_indices(m->whole, node);
    int64_t source = 0;
    for (int slot = 0; slot < 3; slot++) {
        int64_t index = (int64_t)indices.at[slot];
        if (slot == m->slot) {
            const int64_t count = m->half->cells[slot],
                          from_plane = index < count ? count - index - is_cell : index - count;
            index = m->is_high ? count - is_cell - from_plane : from_plane;
        }
        source += index * m->half->stride[slot];
    }
    return source;
}

static topocad_status mirror_masks(tc_arena *arena, const mirror *m, const tc_grid **masked)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_word *solid = NULL, *empty = NULL;
    tc_grid *grid = NULL;
    TC_TRY(tc_plane_create(scratch, m->whole, NULL, &solid));
    TC_TRY(tc_plane_create(scratch, m->whole, NULL, &empty));
    for (int64_t cell = 0; cell < m->whole->node_count; cell++)
        if (tc_bit(m->whole->open, cell) && !tc_bit(m->half->open, source_of(m, cell, true)))
            tc_bit_set(tc_bit(m->half->kept, source_of(m, cell, true)) ? solid : empty, cell);
    TC_TRY(tc_grid_mask(arena, m->whole, solid, empty, &grid));
    *masked = grid;
    return TOPOCAD_OK;
}

topocad_status topocad_field_mirror(topocad_context *context, const topocad_field *field,
                                    int32_t side, topocad_field **whole)
{
    TC_REQUIRE(context, field && whole && side >= TOPOCAD_SIDE_X_MIN && side <= TOPOCAD_SIDE_Z_MAX);
    TC_SCRATCH(scratch, context);
    const tc_grid *half = field->grid;
    const bool has_cells = field->location == TOPOCAD_LOCATION_CELLS;
    if (side / 2 >= half->dimension)
        return TC_FAIL(context, ARGUMENT, "a 2D field can be mirrored along x or y, but not z");
    mirror m = {.half = half, .slot = tc_slot_of(half->dimension, side / 2), .is_high = side % 2};
    int64_t cells[] = {half->cells[0], half->cells[1], half->cells[2]};
    double origin[] = {half->origin[0], half->origin[1], half->origin[2]};
    topocad_field *made = NULL;
    tc_grid *grid = NULL;
    float *values = NULL;
    origin[m.slot] -= m.is_high ? 0 : (double)cells[m.slot] * half->spacing[m.slot];
    cells[m.slot] *= 2;
    TC_DERIVE_OBJECT(scratch, made, field);
    TC_TRY(
        tc_grid_create(&made->object.arena, half->dimension, cells, half->spacing, origin, &grid));
    made->grid = m.whole = grid;
    TC_NEW_RAW(&made->object.arena, values, grid->node_count);
    tc_field_view(made, values);
    for (int64_t node = 0; node < grid->node_count; node++)
        if (!has_cells || tc_bit(grid->open, node))
            *values++ = tc_field_value(field, source_of(&m, node, has_cells));
    if (half->kept)
        TC_TRY(mirror_masks(&made->object.arena, &m, &made->grid));
    *whole = tc_retain(made);
    return TOPOCAD_OK;
}
