/* Reading a merged set, in bulk. */
#include "merged/merged_set.h"

#include "core/abi.h"

enum {
    VERTEX = TOPOCAD_TOPOLOGY_VERTEX,
    EDGE = TOPOCAD_TOPOLOGY_EDGE,
    LOOP = TOPOCAD_TOPOLOGY_LOOP,
    FACE = TOPOCAD_TOPOLOGY_FACE,
    SHELL = TOPOCAD_TOPOLOGY_SHELL,
    REGION = TOPOCAD_TOPOLOGY_REGION,
    KINDS
};

static int64_t count_of(const tc_topology *t, int kind)
{
    const int64_t counts[KINDS] = {t->vertices.count, t->edges.count,  t->loops.count,
                                   t->faces.count,    t->shells.count, t->regions.count};
    return counts[kind];
}

static topocad_status find_cells(topocad_context *ctx, const tc_complex *c, int32_t kind,
                                 tc_range *cells)
{
    static const int dimensions[KINDS] = {TC_VERTICES, TC_EDGES, -1, TC_FACES, -1, TC_REGIONS};
    if (kind < 0 || kind >= KINDS || dimensions[kind] < 0)
        return TC_FAIL(ctx, ARGUMENT, "the kind is %d; ask for vertices, edges, faces or regions",
                       kind);
    *cells = (tc_range){c->firsts[dimensions[kind]], count_of(&c->topology, kind)};
    return TOPOCAD_OK;
}

/* A walk down from one entity, which lists those of a lower kind. */
typedef struct {
    tc_arena *scratch;
    const tc_complex *c;
    int wanted;
    int64_t start;
    tc_groups shells, sides; /* of each region, and of each shell as twice a face plus its side */
    int64_t *listed_for; /* one more than the latest start, where senses do not tell uses apart */
    tc_indices rows;
} walk;

static topocad_status add_row(walk *w, int64_t first, int64_t second, int64_t sense)
{
    TC_PUSH(w->scratch, w->rows, first);
    TC_PUSH(w->scratch, w->rows, second);
    TC_PUSH(w->scratch, w->rows, sense);
    return TOPOCAD_OK;
}

static topocad_status visit(walk *w, int kind, int64_t entity, int64_t sense);

static topocad_status visit_region(walk *w, int64_t region)
{
    TC_EACH_ITEM (shell, w->shells, region)
        TC_TRY(visit(w, SHELL, shell, 0));
    TC_EACH_ITEM (loose, w->c->below, tc_cell(w->c, TC_REGIONS, region)) {
        const int dimension = tc_cell_dimension(w->c, loose);
        if (dimension < TC_FACES)
            TC_TRY(visit(w, dimension == TC_EDGES ? EDGE : VERTEX, loose - w->c->firsts[dimension],
                         0));
    }
    return TOPOCAD_OK;
}

static topocad_status descend(walk *w, int kind, int64_t entity)
{
    const tc_topology *t = &w->c->topology;
    switch (kind) {
    case REGION:
        return visit_region(w, entity);
    case SHELL:
        TC_EACH_ITEM (side, w->sides, entity)
            TC_TRY(visit(w, FACE, side / 2, side % 2));
        return TOPOCAD_OK;
    case FACE:
        for (int64_t i = 0; i < t->faces.at[entity].loops.count; i++)
            TC_TRY(visit(w, LOOP, t->faces.at[entity].loops.first + i, 0));
        return TOPOCAD_OK;
    case LOOP:
        for (int64_t i = t->loops.at[entity].first; i < tc_range_end(t->loops.at[entity]); i++)
            TC_TRY(visit(w, EDGE, t->coedges.at[i].edge, t->coedges.at[i].is_reversed));
        return t->loops.at[entity].count > 0 ? TOPOCAD_OK
                                             : visit(w, VERTEX, t->loops.at[entity].first, 0);
    default:
        TC_TRY(visit(w, VERTEX, t->edges.at[entity].from, 0));
        return visit(w, VERTEX, t->edges.at[entity].to, 1);
    }
}

static topocad_status visit(walk *w, int kind, int64_t entity, int64_t sense)
{
    if (kind > w->wanted)
        return descend(w, kind, entity);
    if (kind < w->wanted || (w->listed_for && w->listed_for[entity] == w->start + 1))
        return TOPOCAD_OK;
    if (w->listed_for)
        w->listed_for[entity] = w->start + 1;
    return add_row(w, w->start, entity, w->listed_for ? 0 : sense);
}

static topocad_status list_downwards(walk *w, int higher, int lower)
{
    const tc_topology *t = &w->c->topology;
    int32_t *shells = NULL;
    TC_NEW_RAW(w->scratch, shells, 2 * t->faces.count);
    for (int64_t side = 0; side < 2 * t->faces.count; side++)
        shells[side] = t->faces.at[side / 2].shells[side % 2];
    TC_TRY(tc_group(w->scratch, shells, 2 * t->faces.count, t->shells.count, &w->sides));
    TC_TRY(tc_group(w->scratch, t->shells.at, t->shells.count, t->regions.count, &w->shells));
    if (lower != FACE && !(lower == EDGE && higher <= FACE) && higher != EDGE)
        TC_NEW(w->scratch, w->listed_for, count_of(t, lower));
    w->wanted = lower;
    for (w->start = 0; w->start < count_of(t, higher); w->start++)
        TC_TRY(descend(w, higher, w->start));
    return TOPOCAD_OK;
}

static topocad_status list_upwards(walk *w, int lower, int higher)
{
    int32_t *keys = NULL;
    tc_groups order;
    TC_TRY(list_downwards(w, higher, lower));
    const int64_t *down = w->rows.at, count = w->rows.count / 3;
    TC_NEW_RAW(w->scratch, keys, count);
    for (int64_t i = 0; i < count; i++)
        keys[i] = (int32_t)down[3 * i + 1];
    TC_TRY(tc_group(w->scratch, keys, count, count_of(&w->c->topology, lower), &order));
    w->rows = (tc_indices){0};
    for (const int64_t *i = order.items; i < order.items + count; i++)
        TC_TRY(add_row(w, down[3 * *i + 1], down[3 * *i], down[3 * *i + 2]));
    return TOPOCAD_OK;
}

static topocad_status list_radially(walk *w)
{
    const tc_topology *t = &w->c->topology;
    for (int64_t edge = 0; edge < t->edges.count; edge++)
        for (int64_t i = t->edges.at[edge].fins.first; i < tc_range_end(t->edges.at[edge].fins);
             i++)
            TC_TRY(add_row(w, edge, t->fins.at[i].face, t->fins.at[i].is_reversed));
    return TOPOCAD_OK;
}

topocad_status tc_copy_rows(topocad_context *ctx, const tc_indices *ours, int width,
                            int64_t capacity, int64_t *rows, int64_t *count)
{
    if (rows)
        TC_TRY(tc_copy_out(ctx, ours->at, ours->count, sizeof *rows, capacity, rows));
    *count = ours->count / width;
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_copy_adjacency(topocad_context *context,
                                                 const topocad_merged_set *set, int32_t kind,
                                                 int32_t other_kind, int64_t capacity,
                                                 int64_t *rows, int64_t *count)
{
    TC_REQUIRE(context, set && count);
    TC_SCRATCH(scratch, context);
    walk w = {.scratch = scratch, .c = set->complex};
    if (kind < 0 || kind >= KINDS || other_kind < 0 || other_kind >= KINDS || kind == other_kind)
        return TC_FAIL(context, ARGUMENT, "adjacency needs two different kinds, not %d and %d",
                       kind, other_kind);
    if (kind == EDGE && other_kind == FACE)
        TC_TRY(list_radially(&w));
    else
        TC_TRY((kind > other_kind ? list_downwards : list_upwards)(&w, kind, other_kind));
    return tc_copy_rows(context, &w.rows, 3, capacity, rows, count);
}

topocad_status topocad_merged_set_copy_owners(topocad_context *context,
                                              const topocad_merged_set *set, int32_t kind,
                                              int64_t capacity, int64_t *rows, int64_t *count)
{
    TC_REQUIRE(context, set && count);
    TC_SCRATCH(scratch, context);
    tc_indices ours = {0};
    tc_range cells = {0};
    TC_TRY(find_cells(context, set->complex, kind, &cells));
    for (int64_t entity = 0; entity < cells.count; entity++)
        TC_EACH_ITEM (shape, set->complex->owners, cells.first + entity) {
            TC_PUSH(scratch, ours, entity);
            TC_PUSH(scratch, ours, shape);
        }
    return tc_copy_rows(context, &ours, 2, capacity, rows, count);
}

topocad_status topocad_merged_set_copy_alive(topocad_context *context,
                                             const topocad_merged_set *set, int32_t kind,
                                             int64_t capacity, uint8_t *is_alive)
{
    TC_REQUIRE(context, set && is_alive);
    tc_range cells = {0};
    TC_TRY(find_cells(context, set->complex, kind, &cells));
    TC_TRY(tc_check_capacity(context, capacity, cells.count));
    for (int64_t entity = 0; entity < cells.count; entity++)
        is_alive[entity] = set->states[cells.first + entity] != TC_DEAD;
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_copy_measures(topocad_context *context,
                                                const topocad_merged_set *set, int32_t kind,
                                                int64_t capacity, double *measures)
{
    TC_REQUIRE(context, set && measures);
    tc_range cells = {0};
    TC_TRY(find_cells(context, set->complex, kind, &cells));
    return tc_copy_out(context, set->complex->measures + cells.first, cells.count, sizeof *measures,
                       capacity, measures);
}

topocad_status topocad_merged_set_copy_vertices(topocad_context *context,
                                                const topocad_merged_set *set, int64_t capacity,
                                                double *points)
{
    TC_REQUIRE(context, set && points);
    const tc_topology *t = &set->complex->topology;
    TC_TRY(tc_check_capacity(context, capacity, 3 * t->vertices.count));
    for (int64_t i = 0; i < 3 * t->vertices.count; i++)
        points[i] = t->selection.arrangement->points.at[t->vertices.at[i / 3]].at[i % 3];
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_get_info(topocad_context *context, const topocad_merged_set *set,
                                           topocad_merged_set_info *info)
{
    TC_REQUIRE(context, set && info);
    const tc_complex *c = set->complex;
    topocad_merged_set_info ours = {.size = sizeof ours,
                                    .operands = c->merger->shape_count,
                                    .volume = tc_set_volume(set),
                                    .snap = c->merger->arrangement.snap};
    for (int kind = 0; kind < KINDS; kind++)
        ours.counts[kind] = count_of(&c->topology, kind);
    TC_EACH_CELL (edge, c, TC_EDGES)
        ours.wire_length += set->states[edge] == TC_KEPT ? c->measures[edge] : 0;
    TC_EACH_CELL (face, c, TC_FACES)
        if (set->states[face] != TC_DEAD && !tc_bounds_material(set, face))
            ours.sheet_area += c->measures[face];
    TC_STORE(context, info, ours);
    return TOPOCAD_OK;
}
