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
    const tc_grid *half = m->half;
    tc_word *planes[3]; /* kept solid, kept void, absent */
    tc_grid *grid = NULL;
    for (int i = 0; i < 3; i++)
        TC_TRY(tc_plane_create(scratch, &m->whole->space, NULL, &planes[i]));
    for (int64_t cell = 0; cell < m->whole->space.node_count; cell++) {
        const int64_t source = tc_bit(m->whole->open, cell) ? source_of(m, cell, true) : -1;
        if (source >= 0 && !tc_bit(half->open, source))
            tc_bit_set(planes[!tc_bit(half->kept, source) + tc_bit(half->absent, source)], cell);
    }
    TC_TRY(tc_grid_mask(arena, m->whole, planes[0], planes[1], planes[2], &grid));
    *masked = grid;
    return TOPOCAD_OK;
}

topocad_status tc_grid_mirror(const topocad_field *field, int axis, bool is_high,
                              topocad_field *made)
{
    const tc_grid *half = field->grid;
    const bool has_cells = field->location == TOPOCAD_LOCATION_CELLS;
    mirror m = {.half = half, .slot = tc_slot_of(half->space.dimension, axis), .is_high = is_high};
    int64_t cells[] = {half->cells[0], half->cells[1], half->cells[2]};
    double origin[] = {half->origin[0], half->origin[1], half->origin[2]};

    tc_grid *grid = NULL;
    float *values = NULL;
    origin[m.slot] -= m.is_high ? 0 : (double)cells[m.slot] * half->spacing[m.slot];
    cells[m.slot] *= 2;

    TC_TRY(tc_grid_create(&made->object.arena, half->space.dimension, cells, half->spacing, origin,
                          &grid));
    made->grid = m.whole = grid;
    TC_NEW_RAW(&made->object.arena, values, grid->space.node_count);
    tc_field_view(made, values);
    for (int64_t node = 0; node < grid->space.node_count; node++)
        if (!has_cells || tc_bit(grid->open, node))
            *values++ = tc_field_value(field, source_of(&m, node, has_cells));
    return half->kept ? mirror_masks(&made->object.arena, &m, &made->grid) : TOPOCAD_OK;
}
