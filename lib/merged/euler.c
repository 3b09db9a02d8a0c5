/* The terms of the non-manifold Euler-Poincare formula, and the operators that keep it true. */
#include "merged/merged_set.h"

#include "core/abi.h"
#include "core/array.h"

#include <inttypes.h>

static bool is_alive(const uint8_t *states, int64_t cell)
{
    return !states || states[cell] != TC_DEAD;
}

/* Disjoint sets of cells: the live ones by component, and the regions that dead faces join. */
static topocad_status connect_cells(tc_arena *arena, const tc_complex *c, const uint8_t *states,
                                    int32_t **sets)
{
    TC_TRY(tc_sets_create(arena, tc_cell_count(c), sets));
    for (int32_t cell = 0; cell < c->firsts[TC_REGIONS]; cell++)
        if (is_alive(states, cell)) {
            TC_EACH_ITEM (lower, c->below, cell)
                tc_sets_join(*sets, cell, (int32_t)lower);
        } else if (cell >= c->firsts[TC_FACES]) {
            const tc_link sides = tc_cell_sides(&c->above, cell);
            tc_sets_join(*sets, sides.from, sides.to);
        }
    return TOPOCAD_OK;
}

/* Gaussian elimination modulo 2, on sparse rows of faces that are kept in rising order. */
typedef struct {
    tc_arena *scratch;
    tc_indices row, sum, stored;
    tc_range *pivots; /* for each face, the stored row that ends in it */
} eliminator;

static topocad_status add_to_row(eliminator *e, const int64_t *faces, int64_t count)
{
    TC_RESERVE(e->scratch, e->sum, e->row.count + count);
    e->sum.count = 0;
    for (int64_t i = 0, j = 0; i < e->row.count || j < count;) {
        const int64_t mine = i < e->row.count ? e->row.at[i] : INT64_MAX,
                      theirs = j < count ? faces[j] : INT64_MAX;
        if (mine != theirs)
            e->sum.at[e->sum.count++] = tc_min(mine, theirs);
        i += mine <= theirs;
        j += theirs <= mine;
    }
    const tc_indices old = e->row;
    e->row = e->sum;
    e->sum = old;
    return TOPOCAD_OK;
}

/* Empties the row, having stored it unless it is a sum of earlier ones. */
static topocad_status eliminate(eliminator *e, int64_t *rank)
{
    while (e->row.count > 0) {
        tc_range *pivot = &e->pivots[e->row.at[e->row.count - 1]];
        if (pivot->count == 0) {
            *pivot = (tc_range){e->stored.count, e->row.count};
            for (int64_t i = 0; i < e->row.count; i++)
                TC_PUSH(e->scratch, e->stored, e->row.at[i]);
            ++*rank;
        }
        TC_TRY(add_to_row(e, e->stored.at + pivot->first, pivot->count));
    }
    return TOPOCAD_OK;
}

/* How many independent cycles of edges the faces span: the rank of their boundary matrix. */
static topocad_status count_spanned(tc_arena *scratch, const tc_complex *c, const uint8_t *states,
                                    int64_t *rank)
{
    const tc_topology *t = &c->topology;
    eliminator e = {.scratch = scratch};
    TC_NEW(scratch, e.pivots, t->faces.count);
    TC_RESERVE(scratch, e.row, 1);
    TC_RESERVE(scratch, e.sum, 1);
    TC_RESERVE(scratch, e.stored, 1);
    TC_EACH (const tc_fused_edge, edge, t->edges) {
        for (int64_t i = edge->fins.first; i < tc_range_end(edge->fins); i++) {
            const int64_t face = t->fins.at[i].face;
            if (is_alive(states, tc_cell(c, TC_FACES, face)))
                TC_TRY(add_to_row(&e, &face, 1));
        }
        TC_TRY(eliminate(&e, rank));
    }
    return TOPOCAD_OK;
}

topocad_status tc_count_euler(topocad_context *ctx, const tc_complex *complex,
                              const uint8_t *states, topocad_euler_counts *counts)
{
    TC_SCRATCH(scratch, ctx);
    topocad_euler_counts n = {.size = sizeof n, .regions = -1};
    int64_t *const totals[] = {&n.vertices, &n.edges, &n.faces}, spanned = 0;
    int32_t *sets = NULL;
    TC_TRY(connect_cells(scratch, complex, states, &sets));
    TC_TRY(count_spanned(scratch, complex, states, &spanned));
    for (int32_t cell = 0; cell < tc_cell_count(complex); cell++) {
        const int dimension = tc_cell_dimension(complex, cell);
        if (dimension == TC_REGIONS) {
            n.regions += sets[cell] == cell;
        } else if (is_alive(states, cell)) {
            ++*totals[dimension];
            n.components += sets[cell] == cell;
            if (dimension == TC_FACES)
                n.rings += 1 - complex->topology.faces.at[cell - complex->firsts[TC_FACES]].euler;
        }
    }
    /* Each ring stands for one more edge, which would make its face a disc. */
    n.cycles = n.edges + n.rings - n.vertices + n.components - spanned;
    *counts = n;
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_get_euler_counts(topocad_context *context,
                                                   const topocad_merged_set *set,
                                                   topocad_euler_counts *counts)
{
    TC_REQUIRE(context, set && counts);
    topocad_euler_counts ours;
    TC_TRY(tc_count_euler(context, set->complex, set->states, &ours));
    TC_STORE(context, counts, ours);
    return TOPOCAD_OK;
}

static const char *const operator_names[] = {"KFR", "MFR", "KFMC", "MFKC", "KEV", "MEV",
                                             "KEC", "MEC", "KEMS", "MEKS", "KVS", "MVS"};
enum { MAKES = 1 };

static int dimension_of(int op)
{
    if (op >= TOPOCAD_EULER_KVS)
        return TC_VERTICES;
    return op >= TOPOCAD_EULER_KEV ? TC_EDGES : TC_FACES;
}

static int64_t count_in_state(const topocad_merged_set *set, const tc_groups *links, int64_t cell,
                              bool is_dead)
{
    int64_t count = 0;
    TC_EACH_ITEM (other, *links, cell)
        count +=
            other < set->complex->firsts[TC_REGIONS] && (set->states[other] == TC_DEAD) == is_dead;
    return count;
}

/* The vertex that goes or comes with an edge, which counts as dead meanwhile; or -1. */
static int64_t free_end(const topocad_merged_set *set, int64_t cell, bool makes)
{
    const tc_complex *c = set->complex;
    const tc_fused_edge *edge = &c->topology.edges.at[cell - c->firsts[TC_EDGES]];
    for (int end = 0; end < 2 && edge->from != edge->to; end++) {
        const int64_t vertex = end ? edge->from : edge->to;
        if (makes ? set->states[vertex] == TC_DEAD
                  : count_in_state(set, &c->above, vertex, false) == 0)
            return vertex;
    }
    return -1;
}

static bool are_joined(int32_t *sets, tc_link pair)
{
    return tc_sets_find(sets, pair.from) == tc_sets_find(sets, pair.to);
}

/* An open region cannot hold material, so all of one that is partly dead dies. */
static void drain(topocad_merged_set *set, int32_t *sets)
{
    TC_EACH_CELL (region, set->complex, TC_REGIONS)
        if (set->states[region] == TC_DEAD)
            set->states[tc_sets_find(sets, (int32_t)region)] = TC_DEAD;
    TC_EACH_CELL (region, set->complex, TC_REGIONS)
        set->states[region] = set->states[tc_sets_find(sets, (int32_t)region)];
}

/* Finds the killing operator that leads from the cell alive to the cell dead, which it is now. */
static topocad_status classify(tc_arena *scratch, topocad_merged_set *set, int64_t cell,
                               int *killer)
{
    const tc_complex *c = set->complex;
    int32_t *sets = NULL;
    *killer = TOPOCAD_EULER_KVS;
    if (tc_cell_dimension(c, cell) == TC_VERTICES)
        return TOPOCAD_OK;
    if (tc_cell_dimension(c, cell) == TC_EDGES) {
        TC_TRY(connect_cells(scratch, c, set->states, &sets));
        *killer = are_joined(sets, tc_cell_sides(&c->below, cell)) ? TOPOCAD_EULER_KEC
                                                                   : TOPOCAD_EULER_KEMS;
        return TOPOCAD_OK;
    }
    set->states[cell] = TC_KEPT;
    TC_TRY(connect_cells(scratch, c, set->states, &sets));
    set->states[cell] = TC_DEAD;
    const tc_link sides = tc_cell_sides(&c->above, cell);
    *killer = are_joined(sets, sides) ? TOPOCAD_EULER_KFMC : TOPOCAD_EULER_KFR;
    tc_sets_join(sets, sides.from, sides.to);
    drain(set, sets);
    return TOPOCAD_OK;
}

/* Why no operator of this direction can act on a cell, or NULL. */
static const char *obstacle(const topocad_merged_set *set, int op, int64_t cell)
{
    const tc_complex *c = set->complex;
    if ((set->states[cell] == TC_DEAD) != (op & MAKES))
        return op & MAKES ? "it is alive already" : "it is dead already";
    if (count_in_state(set, &c->above, cell, false) > 0)
        return "it borders a live face or edge";
    if (op != TOPOCAD_EULER_MEV)
        return count_in_state(set, &c->below, cell, true) > 0 ? "part of its border is dead" : NULL;
    return count_in_state(set, &c->below, cell, true) != 1 ||
                   count_in_state(set, &c->below, cell, false) != 1
               ? "it needs one live end and one dead"
               : NULL;
}

/* What a killed cell leaves behind stays alive for its own sake, until it is killed in turn. */
static void hand_down(topocad_merged_set *set, int64_t cell, bool makes)
{
    const tc_complex *c = set->complex;
    set->states[cell] = makes ? TC_KEPT : TC_DEAD;
    TC_EACH_ITEM (lower, c->below, cell)
        if (set->states[lower] != TC_DEAD) {
            const int64_t users = count_in_state(set, &c->above, lower, false);
            if (users == makes)
                set->states[lower] = makes ? TC_BORDER : TC_KEPT;
        }
}

static topocad_status apply_step(topocad_context *ctx, topocad_merged_set *set, int op,
                                 int64_t entity)
{

    TC_SCRATCH(scratch, ctx);
    const int dimension = dimension_of(op), makes = op & MAKES;
    const int64_t cell = tc_cell(set->complex, dimension, entity);
    const char *fault = obstacle(set, op, cell);
    int killer = TOPOCAD_EULER_KEV;
    if (fault)
        return TC_FAIL(ctx, GEOMETRY, "%s does not fit %s %" PRId64 ": %s", operator_names[op],
                       tc_cell_noun(dimension), entity, fault);
    set->states[cell] = TC_DEAD;
    const int64_t end = op - makes == TOPOCAD_EULER_KEV ? free_end(set, cell, makes) : -1;
    if (end >= 0)
        set->states[end] = makes ? TC_BORDER : TC_DEAD;
    else
        TC_TRY(classify(scratch, set, cell, &killer));
    if (killer + makes != op)
        return TC_FAIL(ctx, GEOMETRY, "%s does not fit %s %" PRId64 "; use %s", operator_names[op],
                       tc_cell_noun(dimension), entity, operator_names[killer + makes]);
    hand_down(set, cell, makes);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_apply(topocad_context *context, const topocad_merged_set *set,
                                        const topocad_array *steps, topocad_merged_set **edited)
{
    TC_REQUIRE(context, set && steps && edited);
    TC_SCRATCH(scratch, context);
    const int64_t *firsts = set->complex->firsts;
    topocad_array table;
    topocad_merged_set *made = NULL;
    TC_TRY(tc_table_load(context, steps, 2, "steps", &table));
    TC_TRY(tc_set_copy(scratch, set, &made));
    for (int64_t row = 0; row < table.shape[0]; row++) {
        const double op = tc_table_element(&table, row, 0),
                     entity = tc_table_element(&table, row, 1);
        if (!tc_is_index(op, TC_COUNT_OF(operator_names)) ||
            !tc_is_index(entity, firsts[dimension_of((int)op) + 1] - firsts[dimension_of((int)op)]))
            return TC_FAIL(context, ARGUMENT,
                           "step %" PRId64
                           " names operator %g and entity %g, but one does not exist",
                           row, op, entity);
        TC_TRY(apply_step(context, made, (int)op, (int64_t)entity));
    }
    *edited = tc_retain(made);
    return TOPOCAD_OK;
}
