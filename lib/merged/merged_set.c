/* Making merged sets: by merging, by leaving operands out, and by extracting what is alive. */
#include "merged/merged_set.h"

#include "core/array.h"

#include <inttypes.h>
#include <string.h>

static const tc_owner nobody = {-1, -1};

topocad_status tc_set_create(tc_arena *owner, const tc_complex *complex, topocad_merged_set **set)
{
    TC_NEW_OBJECT(owner, *set);
    tc_arena *arena = &(*set)->object.arena;
    (*set)->complex = complex;
    TC_NEW(arena, (*set)->states, tc_cell_count(complex));
    TC_NEW(arena, (*set)->is_used, complex->merger->shape_count);
    return tc_hold(arena, complex);
}

topocad_status tc_set_copy(tc_arena *owner, const topocad_merged_set *source,
                           topocad_merged_set **set)
{
    TC_TRY(tc_set_create(owner, source->complex, set));
    memcpy((*set)->states, source->states, (size_t)tc_cell_count(source->complex));
    memcpy((*set)->is_used, source->is_used,
           (size_t)source->complex->merger->shape_count * sizeof(bool));
    return TOPOCAD_OK;
}

void tc_set_close(topocad_merged_set *set)
{
    const tc_complex *c = set->complex;

    for (int64_t cell = c->firsts[TC_REGIONS] - 1; cell >= 0; cell--) {
        bool is_border = cell >= c->firsts[TC_FACES] && tc_bounds_material(set, cell);
        TC_EACH_ITEM (higher, c->above, cell)
            is_border |= higher < c->firsts[TC_REGIONS] && set->states[higher] != TC_DEAD;
        if (set->states[cell] != TC_KEPT)
            set->states[cell] = is_border ? TC_BORDER : TC_DEAD;
    }
}

double tc_set_volume(const topocad_merged_set *set)
{
    double volume = 0;
    TC_EACH_CELL (cell, set->complex, TC_REGIONS)
        volume += set->states[cell] == TC_DEAD ? 0 : set->complex->measures[cell];
    return volume;
}

/* Numbers the sets of owners, as the nodes of a tree that grows by one owner a step. */
typedef struct {
    tc_arena *scratch;
    const tc_complex *c;
    tc_map steps;
} namer;

static topocad_status add_owner(namer *n, int32_t shape, tc_owner leaf, tc_owner *carrier,
                                int32_t *mark)
{
    if (shape < 0 || !n->c->is_present[shape] ||
        (carrier->operand >= 0 && n->c->merger->shape_of[carrier->operand] == shape))
        return TOPOCAD_OK;
    const int64_t step = tc_pair_key(*mark, shape), known = tc_map_get(&n->steps, step);
    *mark = (int32_t)(known >= 0 ? known : n->steps.count + 1);
    *carrier = leaf;
    return known >= 0 ? TOPOCAD_OK : tc_map_put(n->scratch, &n->steps, step, *mark);
}

/* All that a present shape owns, kept apart wherever the owners change. */
static topocad_status select_present(tc_complex *c, tc_selection *selection)
{
    tc_arena *arena = &c->object.arena;
    TC_SCRATCH(scratch, arena->ctx);
    const tc_merger *m = c->merger;
    const tc_arrangement *a = &m->arrangement;
    namer n = {.scratch = scratch, .c = c};
    tc_owner *triangles = NULL, *segments = NULL;
    int32_t *triangle_marks = NULL, *segment_marks = NULL;
    bool *is_material = NULL;
    TC_NEW(arena, is_material, a->region_count);
    TC_NEW_RAW(arena, triangles, a->triangles.count);
    TC_NEW_RAW(arena, segments, a->segments.count);
    TC_NEW(arena, triangle_marks, a->triangles.count);
    TC_NEW(arena, segment_marks, a->segments.count);
    for (int64_t region = 0; region < a->region_count; region++)
        TC_EACH_ITEM (shape, m->holders, region)
            is_material[region] |= c->is_present[shape];
    for (int64_t t = 0; t < a->triangles.count; t++) {
        triangles[t] = nobody;
        TC_EACH_OWNER (leaf, a->triangle_owners, t)
            TC_TRY(add_owner(&n, tc_triangle_shape(m, t, *leaf), *leaf, &triangles[t],
                             &triangle_marks[t]));
    }
    for (int64_t s = 0; s < a->segments.count; s++) {
        segments[s] = nobody;
        TC_EACH_OWNER (leaf, a->segment_owners, s)
            TC_TRY(
                add_owner(&n, tc_segment_shape(m, *leaf), *leaf, &segments[s], &segment_marks[s]));
    }
    *selection =
        (tc_selection){a, is_material, triangles, segments, triangle_marks, segment_marks, NULL};
    return TOPOCAD_OK;
}

/* Makes a set in which all of a complex is alive, but for its empty regions. */
static topocad_status bring_to_life(tc_arena *owner, const tc_complex *c, const bool *is_used,
                                    topocad_merged_set **set)
{
    const tc_topology *t = &c->topology;
    TC_TRY(tc_set_create(owner, c, set));
    uint8_t *states = (*set)->states;
    memcpy((*set)->is_used, is_used, (size_t)c->merger->shape_count * sizeof(bool));
    for (int64_t vertex = 0; t->selection.is_vertex && vertex < t->vertices.count; vertex++)
        states[vertex] = t->selection.is_vertex[t->vertices.at[vertex]] ? TC_KEPT : TC_DEAD;
    for (int64_t edge = 0; edge < t->edges.count; edge++)
        if (t->selection.segments[t->edges.at[edge].segment].operand >= 0)
            states[tc_cell(c, TC_EDGES, edge)] = TC_KEPT;
    memset(states + c->firsts[TC_FACES], TC_KEPT, (size_t)t->faces.count);
    for (int64_t region = 0; region < t->regions.count; region++)
        states[tc_cell(c, TC_REGIONS, region)] = t->regions.at[region] ? TC_KEPT : TC_DEAD;
    tc_set_close(*set);
    return TOPOCAD_OK;
}

topocad_status tc_set_of_shapes(tc_arena *owner, const tc_merger *merger, const bool *is_present,
                                topocad_merged_set **set)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_complex *c = NULL;
    tc_selection selection;
    TC_TRY(tc_complex_begin(scratch, merger, is_present, &c));
    TC_TRY(select_present(c, &selection));
    TC_TRY(tc_complex_finish(c, &selection));
    return bring_to_life(owner, c, c->is_present, set);
}

/* Operands that share a facet may differ in the surface behind it. One that the selection names is
 * best, and then one of the dimension that the facet serves. */
static tc_owner pick_surface(const topocad_merged_set *set, int64_t triangle, int dimension)
{
    const tc_merger *m = set->complex->merger;
    tc_owner best = nobody;
    int best_score = -1;
    TC_EACH_OWNER (leaf, m->arrangement.triangle_owners, triangle) {
        const int32_t shape = tc_triangle_shape(m, triangle, *leaf);
        if (shape < 0 || !set->complex->is_present[shape])
            continue;
        const int score = 2 * set->is_used[shape] + (m->shapes[shape]->dimension == dimension);
        if (score > best_score)
            best = *leaf, best_score = score;
    }
    return best;
}

/* A wire that is no operand's, such as the line where two sheets cross, has no path. */
static tc_owner pick_path(const topocad_merged_set *set, int64_t segment)
{
    const tc_merger *m = set->complex->merger;
    TC_EACH_OWNER (leaf, m->arrangement.segment_owners, segment)
        if (set->is_used[m->shape_of[leaf->operand]])
            return *leaf;
    return (tc_owner){0, -1};
}

static topocad_status select_faces(tc_arena *arena, const topocad_merged_set *set,
                                   const int32_t *marks, tc_selection *s)
{
    const tc_complex *c = set->complex;
    const tc_arrangement *a = s->arrangement;
    int32_t *triangle_marks = NULL;
    TC_NEW_RAW(arena, s->triangles, a->triangles.count);
    TC_NEW(arena, triangle_marks, a->triangles.count);
    for (int64_t t = 0; t < a->triangles.count; t++) {
        const int64_t face = c->topology.face_of[t], cell = tc_cell(c, TC_FACES, face);
        s->triangles[t] = nobody;
        if (face < 0 || set->states[cell] == TC_DEAD)
            continue;
        const bool is_sheet = s->is_material[a->regions[2 * t + TC_FRONT]] ==
                              s->is_material[a->regions[2 * t + TC_BACK]];
        s->triangles[t] = pick_surface(set, t, is_sheet ? 2 : 3);
        triangle_marks[t] = marks ? marks[cell] : 0;
    }
    s->triangle_marks = triangle_marks;
    return TOPOCAD_OK;
}

static topocad_status select_wires(tc_arena *arena, const topocad_merged_set *set,
                                   const int32_t *marks, tc_selection *s)
{
    const tc_complex *c = set->complex;
    const tc_arrangement *a = s->arrangement;
    int32_t *segment_marks = NULL;
    TC_NEW_RAW(arena, s->segments, a->segments.count);
    TC_NEW(arena, segment_marks, a->segments.count);
    for (int64_t segment = 0; segment < a->segments.count; segment++) {
        const int64_t edge = c->topology.edge_of[segment], cell = tc_cell(c, TC_EDGES, edge);
        const bool is_wire = edge >= 0 && set->states[cell] == TC_KEPT;
        s->segments[segment] = is_wire ? pick_path(set, segment) : nobody;
        segment_marks[segment] = is_wire && marks ? marks[cell] : 0;
    }
    s->segment_marks = segment_marks;
    return TOPOCAD_OK;
}

topocad_status tc_select_alive(tc_arena *arena, const topocad_merged_set *set, const int32_t *marks,
                               tc_selection *selection)
{
    const tc_complex *c = set->complex;
    const tc_arrangement *a = &c->merger->arrangement;
    bool *is_material = NULL, *is_vertex = NULL;
    TC_NEW_RAW(arena, is_material, a->region_count);
    TC_NEW(arena, is_vertex, a->points.count);
    for (int64_t region = 0; region < a->region_count; region++)
        is_material[region] =
            set->states[tc_cell(c, TC_REGIONS, c->topology.region_of[region])] != TC_DEAD;
    TC_EACH_CELL (vertex, c, TC_VERTICES)
        is_vertex[c->topology.vertices.at[vertex]] = set->states[vertex] == TC_KEPT;
    *selection =
        (tc_selection){.arrangement = a, .is_material = is_material, .is_vertex = is_vertex};
    TC_TRY(select_faces(arena, set, marks, selection));
    return select_wires(arena, set, marks, selection);
}

static topocad_status refuse_extraction(topocad_context *ctx, const topocad_merged_set *set)
{
    if (set->complex->is_extraction)
        return TC_FAIL(ctx, ARGUMENT,
                       "an extraction has lost its dead entities; use the set that it came from");
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_create(topocad_context *context,
                                         const topocad_shape *const *operands, int64_t count,
                                         topocad_merged_set **set)
{
    TC_REQUIRE(context, operands && count > 0 && set);
    TC_SCRATCH(scratch, context);
    const tc_merger *merger = NULL;
    topocad_merged_set *made = NULL;
    TC_TRY(tc_merge(scratch, operands, count, &merger));
    TC_TRY(tc_set_of_shapes(scratch, merger, NULL, &made));
    *set = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_select(topocad_context *context, const topocad_merged_set *set,
                                         const char *expression, topocad_merged_set **selected)
{
    TC_REQUIRE(context, set && expression && selected);
    TC_SCRATCH(scratch, context);
    topocad_merged_set *made = NULL;
    TC_TRY(refuse_extraction(context, set));
    TC_TRY(tc_select_text(scratch, set->complex, expression, &made));
    *selected = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_remove(topocad_context *context, const topocad_merged_set *set,
                                         const topocad_array *operands,
                                         topocad_merged_set **reduced)
{
    TC_REQUIRE(context, set && operands && reduced);
    TC_SCRATCH(scratch, context);
    const tc_merger *merger = set->complex->merger;
    topocad_array list;
    topocad_merged_set *made = NULL;
    bool *is_present = NULL;
    TC_TRY(refuse_extraction(context, set));
    TC_TRY(tc_array_load(context, operands, &list));
    TC_REQUIRE(context, list.rank == 1);
    TC_NEW_COPY(scratch, is_present, set->complex->is_present, merger->shape_count);
    for (int64_t i = 0; i < list.shape[0]; i++) {
        const double shape = tc_list_element(&list, i);
        if (!tc_is_index(shape, merger->shape_count) || !set->complex->is_present[(int64_t)shape])
            return TC_FAIL(context, ARGUMENT, "the set has no operand %g to remove", shape);
        is_present[(int64_t)shape] = false;
    }
    TC_TRY(tc_set_of_shapes(scratch, merger, is_present, &made));
    *reduced = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_extract(topocad_context *context, const topocad_merged_set *set,
                                          topocad_merged_set **extracted)
{
    TC_REQUIRE(context, set && extracted);
    TC_SCRATCH(scratch, context);
    tc_complex *c = NULL;
    tc_selection selection;
    topocad_merged_set *made = NULL;
    TC_TRY(tc_complex_begin(scratch, set->complex->merger, set->complex->is_present, &c));
    c->is_extraction = true;
    TC_TRY(tc_select_alive(&c->object.arena, set, NULL, &selection));
    TC_TRY(tc_complex_finish(c, &selection));
    TC_TRY(bring_to_life(scratch, c, set->is_used, &made));
    *extracted = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_merged_set_to_mesh(topocad_context *context, const topocad_merged_set *set,
                                          topocad_mesh **mesh)
{
    TC_REQUIRE(context, set && mesh);
    TC_SCRATCH(scratch, context);
    tc_selection selection;
    topocad_mesh *made = NULL;
    TC_TRY(tc_select_alive(scratch, set, NULL, &selection));
    TC_TRY(tc_selection_to_mesh(scratch, &selection, set->complex->merger->unit, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status tc_set_to_brep(tc_arena *owner, const topocad_merged_set *set, const int32_t *marks,
                              tc_topology *topology, topocad_brep **brep)
{
    tc_selection selection;
    TC_TRY(tc_select_alive(owner, set, marks, &selection));
    TC_TRY(tc_fuse(owner, &selection, topology));
    if (topology->faces.count + topology->edges.count == 0)
        return TC_FAIL(owner->ctx, GEOMETRY, "no face or wire is left to make a B-rep of");
    return tc_topology_to_brep(owner, topology, set->complex->merger->unit, brep);
}

topocad_status topocad_merged_set_to_brep(topocad_context *context, const topocad_merged_set *set,
                                          topocad_brep **brep)
{
    TC_REQUIRE(context, set && brep);
    TC_SCRATCH(scratch, context);
    tc_topology topology;
    topocad_brep *made = NULL;
    TC_TRY(tc_set_to_brep(scratch, set, NULL, &topology, &made));
    *brep = tc_retain(made);
    return TOPOCAD_OK;
}

void topocad_merged_set_free(topocad_merged_set *set) { tc_release(set); }
