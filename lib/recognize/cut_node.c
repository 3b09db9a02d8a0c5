/* Cut nodes, after Park, "A Three-Dimensional Feature Data Recognizing Algorithm for CAD and CAPP
 * Interface". One depth-first search finds them all (Hopcroft and Tarjan, "Efficient Algorithms for
 * Graph Manipulation"), where the paper deletes each face in turn. */
#include "recognize/graph.h"

typedef struct {
    int32_t order, low; /* when it was reached, from 1; and the earliest that its subtree touches */
    int64_t entry;      /* the arc that led here */
    int64_t next;       /* in its list of ends */
} visit;

static int32_t far_face(const topocad_graph *graph, int64_t end)
{
    return graph->arcs.at[end / 2].faces[!(end % 2)];
}

/* Keeps its own stack, as a chain of faces may be deeper than the machine's. */
static topocad_status search(tc_arena *scratch, const topocad_graph *graph, tc_blocks *blocks)
{
    visit *visits = NULL;
    tc_indices path = {0}, pending = {0};
    int32_t order = 0;
    TC_NEW(scratch, visits, graph->faces);
    for (int64_t root = 0; root < graph->faces; root++) {
        if (visits[root].order > 0)
            continue;
        order++;
        visits[root] = (visit){order, order, -1, blocks->ends.firsts[root]};
        TC_PUSH(scratch, path, root);
        while (path.count > 0) {
            const int64_t face = path.at[path.count - 1];
            visit *own = &visits[face];
            if (own->next < blocks->ends.firsts[face + 1]) {
                const int64_t end = blocks->ends.items[own->next++], other = far_face(graph, end);
                if (end / 2 == own->entry || visits[other].order > own->order)
                    continue;
                TC_PUSH(scratch, pending, end / 2);
                if (visits[other].order == 0) {
                    order++;
                    visits[other] = (visit){order, order, end / 2, blocks->ends.firsts[other]};
                    TC_PUSH(scratch, path, other);
                }
                own->low = (int32_t)tc_min(own->low, visits[other].order);
            } else if (--path.count > 0) {
                visit *parent = &visits[path.at[path.count - 1]];
                parent->low = (int32_t)tc_min(parent->low, own->low);
                for (int64_t arc = -1;
                     own->low >= parent->order && arc != own->entry && pending.count > 0;)
                    blocks->block_of[arc = pending.at[--pending.count]] = blocks->count;
                blocks->count += own->low >= parent->order;
            }
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_graph_blocks(tc_arena *arena, const topocad_graph *graph, tc_blocks *blocks)
{
    TC_SCRATCH(scratch, arena->ctx);
    int32_t *faces = NULL;
    *blocks = (tc_blocks){0};
    TC_NEW_RAW(scratch, faces, 2 * graph->arcs.count);
    for (int64_t end = 0; end < 2 * graph->arcs.count; end++)
        faces[end] = graph->arcs.at[end / 2].faces[end % 2];
    TC_TRY(tc_group(arena, faces, 2 * graph->arcs.count, graph->faces, &blocks->ends));
    TC_NEW(arena, blocks->block_of, graph->arcs.count);
    return search(scratch, graph, blocks);
}

bool tc_is_cut_node(const tc_blocks *blocks, int64_t face)
{
    const tc_groups *ends = &blocks->ends;
    for (int64_t i = ends->firsts[face] + 1; i < ends->firsts[face + 1]; i++)
        if (blocks->block_of[ends->items[i] / 2] != blocks->block_of[ends->items[i - 1] / 2])
            return true;
    return false;
}

typedef struct {
    tc_arena *scratch;
    const topocad_graph *graph;
    tc_blocks blocks;
    bool *is_inner;
} marker;

/* The faces that a set touches from outside: up to two, and the count stops at three. */
typedef struct {
    int32_t faces[2], count;
} rim;

static void add_to_rim(rim *r, int32_t face)
{
    if (r->count > 2 || (r->count > 0 && r->faces[0] == face) ||
        (r->count > 1 && r->faces[1] == face))
        return;
    if (r->count < 2)
        r->faces[r->count] = face;
    r->count++;
}

/* Leaves out the faces in the same one of `sets`, which may be NULL. */
static rim rim_of_face(const marker *m, int32_t face, int32_t *sets)
{
    rim found = {0};
    for (int64_t i = m->blocks.ends.firsts[face]; i < m->blocks.ends.firsts[face + 1]; i++) {
        const int32_t other = far_face(m->graph, m->blocks.ends.items[i]);
        if (!sets || tc_sets_find(sets, other) != tc_sets_find(sets, face))
            add_to_rim(&found, other);
    }
    return found;
}

/* The double cut node of a passage: walls that no convex edge divides, each reaching from one
 * face to the other. A rod's side does that too, but its ends touch nothing else, and a slot's or
 * a step's faces reach more than two. */
static topocad_status mark_passages(const marker *m, int32_t *sets)
{
    const topocad_graph *graph = m->graph;
    rim *rims = NULL, *own = NULL;
    TC_NEW(m->scratch, rims, graph->faces);
    TC_NEW(m->scratch, own, graph->faces);
    for (int32_t face = 0; face < graph->faces; face++) {
        rim *shared = &rims[tc_sets_find(sets, face)];
        own[face] = rim_of_face(m, face, sets);
        for (int i = 0; i < 2; i++)
            add_to_rim(shared, own[face].faces[i]);
        shared->count = own[face].count == 2 ? shared->count : 3;
    }
    for (int64_t end = 0; end < 2 * graph->arcs.count; end++) {
        const int32_t set = tc_sets_find(sets, far_face(graph, end));
        const rim *r = &rims[set];
        m->is_inner[end] = r->count == 2 && tc_sets_find(sets, far_face(graph, end ^ 1)) != set &&
                           own[r->faces[0]].count > 1 && own[r->faces[1]].count > 1 &&
                           own[r->faces[0]].count + own[r->faces[1]].count > 4;
    }
    return TOPOCAD_OK;
}

/* Walks out from the body, which is the block with most convex edges over concave ones. At each
 * face, the arcs of other blocks than the one it was reached by lie on inner loops. */
static topocad_status mark_hangers(const marker *m, const topocad_graph *rest,
                                   const int64_t *source)
{
    tc_blocks blocks;
    double *scores = NULL;
    int32_t *reached_by = NULL; /* counted from 1 */
    tc_queue starts = {0};
    tc_indices pending = {0};
    TC_TRY(tc_graph_blocks(m->scratch, rest, &blocks));
    TC_NEW(m->scratch, scores, blocks.count);
    TC_NEW(m->scratch, reached_by, rest->faces);
    for (int64_t arc = 0; arc < rest->arcs.count; arc++)
        scores[blocks.block_of[arc]] += rest->arcs.at[arc].convexity;
    for (int64_t arc = 0; arc < rest->arcs.count; arc++)
        TC_TRY(tc_queue_push(m->scratch, &starts, -scores[blocks.block_of[arc]], arc));
    while (starts.count > 0 || pending.count > 0) {
        const int64_t arrival =
            pending.count > 0 ? pending.at[--pending.count] : 2 * tc_queue_pop(&starts).item;
        const int32_t face = far_face(rest, arrival);
        if (reached_by[face])
            continue;
        reached_by[face] = blocks.block_of[arrival / 2] + 1;
        for (int64_t i = blocks.ends.firsts[face]; i < blocks.ends.firsts[face + 1]; i++) {
            const int64_t end = blocks.ends.items[i], other = far_face(rest, end);
            /* A lone face at the end of a branch is a floor or a top, and no feature of its own. */
            const bool is_leaf = rim_of_face(m, (int32_t)other, NULL).count == 1;
            if (blocks.block_of[end / 2] + 1 != reached_by[face] && !is_leaf)
                m->is_inner[2 * source[end / 2] + end % 2] = true;
            TC_PUSH(m->scratch, pending, end);
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_graph_inner_ends(tc_arena *arena, const topocad_graph *graph, bool **is_inner)
{
    TC_SCRATCH(scratch, arena->ctx);
    marker m = {.scratch = scratch, .graph = graph};
    topocad_graph rest = {.faces = graph->faces};
    tc_indices source = {0};
    int32_t *sets = NULL;
    TC_NEW(arena, m.is_inner, 2 * graph->arcs.count);
    TC_TRY(tc_graph_blocks(scratch, graph, &m.blocks));
    TC_TRY(tc_sets_create(scratch, graph->faces, &sets));
    TC_EACH (const tc_arc, arc, graph->arcs)
        if (arc->convexity <= 0)
            tc_sets_join(sets, arc->faces[0], arc->faces[1]);
    TC_TRY(mark_passages(&m, sets));
    for (int64_t arc = 0; arc < graph->arcs.count; arc++)
        if (!m.is_inner[2 * arc] && !m.is_inner[2 * arc + 1]) {
            TC_PUSH(scratch, rest.arcs, graph->arcs.at[arc]);
            TC_PUSH(scratch, source, arc);
        }
    *is_inner = m.is_inner;
    return source.count > 0 ? mark_hangers(&m, &rest, source.at) : TOPOCAD_OK;
}
