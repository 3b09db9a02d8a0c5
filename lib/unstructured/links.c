/* Which cells meet, and where they only pinch together. */
#include "unstructured/cells.h"

enum { CELLS_PER_TASK = 1 << 12, OVERLAPS = -2 };

topocad_status tc_refuse_overlap(topocad_context *ctx, const tc_cells *cells, int64_t cell)
{
    const tc_vec place = cells->points[cells->corners[cells->starts[cell]]];
    return TC_FAIL(ctx, DATA,
                   "cells overlap near (%g, %g, %g); one may be repeated or inverted, or have its "
                   "corners out of order",
                   place.x, place.y, place.z);
}

static topocad_status group_by_node(tc_cells *cells)
{
    tc_arena *arena = &cells->space.object.arena;
    TC_NEW(arena, cells->firsts, cells->space.node_count + 2);
    TC_NEW_RAW(arena, cells->around, cells->starts[cells->count]);
    /* The first pass counts and the second files. A corner that a cell repeats counts once. */
    for (int pass = 0; pass < 2; pass++) {
        for (int32_t cell = 0; cell < cells->count; cell++)
            for (tc_cell earlier = tc_cell_at(cells, cell); earlier.count-- > 0;) {
                const int32_t node = earlier.nodes[earlier.count];
                if (tc_cell_has(earlier, node))
                    continue;
                if (pass == 0)
                    cells->firsts[node + 2]++;
                else
                    cells->around[cells->firsts[node + 1]++] = cell;
            }
        for (int64_t node = 0; pass == 0 && node < cells->space.node_count; node++)
            cells->firsts[node + 2] += cells->firsts[node + 1];
    }
    return TOPOCAD_OK;
}

static bool is_reverse(tc_cell_face a, tc_cell_face b)
{
    bool is_same = a.count == b.count;
    for (int i = 0; is_same && i < a.count; i++)
        is_same = a.nodes[i] == b.nodes[a.count == 2 ? !i : (a.count - i) % a.count];
    return is_same;
}

/* The lists round nodes are sorted, so the cells that hold a whole face are found by merging. */
static int32_t cell_beyond(const tc_cells *cells, int32_t cell, tc_cell_face face)
{
    const int64_t *first = cells->firsts + face.nodes[0], *second = cells->firsts + face.nodes[1];
    int32_t found = -1;
    for (int64_t i = first[0], j = second[0]; i < first[1] && j < second[1];) {
        const int32_t a = cells->around[i], b = cells->around[j];
        i += a <= b;
        j += b <= a;
        if (a != b || a == cell || !tc_cell_has(tc_cell_at(cells, a), face.nodes[face.count - 1]) ||
            !tc_cell_has(tc_cell_at(cells, a), face.nodes[face.count / 2]))
            continue;
        const tc_cell other = tc_cell_at(cells, a);
        int side = 0;
        while (side < other.face_count && !is_reverse(face, tc_face_of(other, side)))
            side++;
        found = found == -1 && side < other.face_count ? a : OVERLAPS;
    }
    return found;
}

static void find_neighbours(void *data, int64_t task, int worker)
{
    (void)worker;
    const tc_cells *cells = data;
    for (int64_t cell = task * CELLS_PER_TASK;
         cell < tc_min(cells->count, (task + 1) * CELLS_PER_TASK); cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        for (int side = 0; side < own.count; side++) {
            const tc_cell_face face =
                side < own.face_count ? tc_face_of(own, side) : (tc_cell_face){0};
            cells->beyond[cells->starts[cell] + side] =
                face.count ? cell_beyond(cells, (int32_t)cell, face) : (int32_t)cell;
        }
    }
}

/* The corners of the faces that bound a set of cells. Those at one node must form a single fan. */
typedef struct {
    TC_LIST(int32_t) nodes;
    tc_map leaving; /* the corner that starts each directed edge */
    tc_word *pinched;
} rind;

static topocad_status add_to_rind(tc_arena *scratch, rind *r, tc_cell_face face)
{
    for (int i = 0; i < (face.count == 2 ? 1 : face.count); i++) {
        const int32_t from = face.nodes[i], to = face.nodes[(i + 1) % face.count];
        if (tc_map_get(&r->leaving, tc_pair_key(from, to)) >= 0) {
            tc_bit_set(r->pinched, from);
            tc_bit_set(r->pinched, to);
        }
        TC_TRY(tc_map_put(scratch, &r->leaving, tc_pair_key(from, to), r->nodes.count / 2));
        TC_PUSH(scratch, r->nodes, from);
        TC_PUSH(scratch, r->nodes, face.nodes[(i + face.count - 1) % face.count]);
    }
    return TOPOCAD_OK;
}

/* Marks the nodes where the kept cells, with or without the open ones, are not a manifold. */
static topocad_status find_pinches(const tc_cells *cells, bool has_open, tc_word *pinched)
{
    TC_SCRATCH(scratch, cells->space.object.arena.ctx);
    const unsigned members = 1U << TC_KEPT | (unsigned)has_open << TC_OPEN;
    rind r = {.pinched = pinched};
    int32_t *fans = NULL;
    bool *has_fan = NULL;
    for (int64_t cell = 0; cell < cells->count; cell++)
        for (int64_t at = cells->starts[cell];
             members >> tc_state_of(cells, cell) & 1 && at < cells->starts[cell + 1]; at++)
            if (!(members >> tc_state_of(cells, cells->beyond[at]) & 1))
                TC_TRY(add_to_rind(
                    scratch, &r,
                    tc_face_of(tc_cell_at(cells, cell), (int)(at - cells->starts[cell]))));
    const int32_t corners = (int32_t)(r.nodes.count / 2);
    TC_TRY(tc_sets_create(scratch, corners, &fans));
    TC_NEW(scratch, has_fan, cells->space.node_count);
    for (int32_t i = 0; cells->space.dimension == 3 && i < corners; i++) {
        const int64_t next =
            tc_map_get(&r.leaving, tc_pair_key(r.nodes.at[2 * i], r.nodes.at[2 * i + 1]));
        tc_sets_join(fans, i, next < 0 ? i : (int32_t)next);
    }
    for (int32_t i = 0; i < corners; i++)
        if (tc_sets_find(fans, i) == i) {
            if (has_fan[r.nodes.at[2 * i]])
                tc_bit_set(pinched, r.nodes.at[2 * i]);
            has_fan[r.nodes.at[2 * i]] = true;
        }
    return TOPOCAD_OK;
}

static topocad_status fix_nodes(tc_cells *cells)
{
    tc_space *space = &cells->space;
    TC_SCRATCH(scratch, space->object.arena.ctx);
    tc_word *must_be_void = NULL, *is_kept = NULL;
    TC_TRY(tc_plane_create(&space->object.arena, space, NULL, &space->free));
    TC_TRY(tc_plane_create(&space->object.arena, space, NULL, &space->forced));
    TC_TRY(tc_plane_create(scratch, space, NULL, &must_be_void));
    TC_TRY(tc_plane_create(scratch, space, NULL, &is_kept));
    TC_TRY(find_pinches(cells, true, must_be_void));
    TC_TRY(find_pinches(cells, false, space->forced));
    for (int64_t cell = 0; cell < cells->count; cell++)
        for (int64_t at = cells->starts[cell];
             tc_state_of(cells, cell) != TC_VOID && at < cells->starts[cell + 1]; at++)
            tc_bit_set(tc_state_of(cells, cell) == TC_OPEN ? space->free : is_kept,
                       cells->corners[at]);
    for (int64_t word = 0; word < space->words; word++) {
        tc_word both = must_be_void[word] & space->forced[word];
        if (both) {
            const tc_vec place = cells->points[64 * word + tc_take_bit(&both)];
            return TC_FAIL(scratch->ctx, GEOMETRY,
                           "the keep-solid mask is pinched at (%g, %g, %g), so no valid solid has "
                           "it; thicken it there",
                           place.x, place.y, place.z);
        }
        space->forced[word] |= is_kept[word] & ~space->free[word];
        space->free[word] &= ~(must_be_void[word] | space->forced[word]);
    }
    return TOPOCAD_OK;
}

topocad_status tc_cells_link(tc_cells *cells)
{
    tc_arena *arena = &cells->space.object.arena;
    TC_TRY(tc_progress(arena->ctx, "linking cells", 0));
    TC_TRY(group_by_node(cells));
    TC_NEW_RAW(arena, cells->beyond, cells->starts[cells->count]);
    tc_parallel_for(arena->ctx, cells->count / CELLS_PER_TASK + 1, find_neighbours, cells);
    for (int64_t cell = 0; cell < cells->count; cell++)
        for (int64_t at = cells->starts[cell]; at < cells->starts[cell + 1]; at++)
            if (cells->beyond[at] == OVERLAPS)
                return tc_refuse_overlap(arena->ctx, cells, cell);
    return fix_nodes(cells);
}
