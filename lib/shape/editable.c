#include "shape/editable.h"

int32_t tc_next_crease(const tc_editable *m, int32_t crease)
{
    int32_t edge = tc_next_edge(crease);
    while (!tc_is_crease(m, edge))
        edge = tc_next_edge(tc_twin(m, edge));
    return edge;
}

topocad_status tc_editable_create(tc_arena *arena, const topocad_mesh *mesh,
                                  const int32_t *shell_of, tc_editable *m)
{
    TC_SCRATCH(scratch, arena->ctx);
    int32_t *twins = NULL;
    *m = (tc_editable){0};
    TC_TRY(tc_mesh_twins(scratch, mesh, &twins));
    TC_COPY_LIST(arena, m->points, mesh->vertices);
    TC_COPY_LIST(arena, m->triangles, mesh->triangles);
    for (int64_t vertex = 0; vertex < m->points.count; vertex++)
        TC_PUSH(arena, m->vertices, (tc_vertex){-1, shell_of[vertex], TC_SMOOTH});
    for (int64_t triangle = 0; triangle < m->triangles.count; triangle++)
        TC_PUSH(arena, m->regions, TC_CURVED);
    for (int32_t edge = 0; edge < 3 * m->triangles.count; edge++) {
        TC_PUSH(arena, m->edges, (tc_half_edge){twins[edge], TC_NO_CHAIN});
        m->vertices.at[tc_tail(m, edge)].leaving = edge;
    }
    return TOPOCAD_OK;
}

topocad_status tc_editable_copy(tc_arena *arena, const tc_editable *source, tc_editable *copy)
{
    TC_COPY_LIST(arena, copy->points, source->points);
    TC_COPY_LIST(arena, copy->vertices, source->vertices);
    TC_COPY_LIST(arena, copy->triangles, source->triangles);
    TC_COPY_LIST(arena, copy->regions, source->regions);
    TC_COPY_LIST(arena, copy->edges, source->edges);
    return TOPOCAD_OK;
}

static bool are_joined(const tc_editable *m, int32_t a, int32_t b)
{
    TC_AROUND (edge, m, a)
        if (tc_head(m, edge) == b)
            return true;
    return false;
}

/* Whether the two sides that a collapse lays together can become one. */
static bool can_close(const tc_editable *m, int32_t edge)
{
    const int32_t out = tc_previous_edge(edge);
    const bool is_hub_of_three = tc_turn(m, tc_turn(m, tc_turn(m, out))) == out;
    return !is_hub_of_three && !(tc_is_crease(m, out) && tc_is_crease(m, tc_next_edge(edge)));
}

bool tc_can_collapse(const tc_editable *m, int32_t edge)
{
    const int32_t tail = tc_tail(m, edge), head = tc_head(m, edge), twin = tc_twin(m, edge);
    if (!tc_may_slide(m, edge) || !can_close(m, edge) || !can_close(m, twin))
        return false;
    TC_AROUND (spoke, m, tail) {
        const int32_t other = tc_head(m, spoke);
        if (other != head && other != tc_apex(m, edge) && other != tc_apex(m, twin) &&
            are_joined(m, head, other))
            return false;
    }
    return true;
}

/* Removes the edge's triangle, and makes twins of the neighbours on its other sides. */
static void close_triangle(tc_editable *m, int32_t edge)
{
    const tc_half_edge sides[] = {m->edges.at[tc_next_edge(edge)],
                                  m->edges.at[tc_previous_edge(edge)]};
    for (int i = 0; i < 2; i++) {
        tc_half_edge *outer = &m->edges.at[sides[i].twin];
        outer->twin = sides[!i].twin;
        outer->chain = outer->chain == TC_NO_CHAIN ? sides[!i].chain : outer->chain;
        m->vertices.at[tc_tail(m, sides[i].twin)].leaving = sides[i].twin;
    }
    m->regions.at[edge / 3] = TC_REMOVED;
}

void tc_collapse(tc_editable *m, int32_t edge)
{
    const int32_t tail = tc_tail(m, edge), head = tc_head(m, edge), twin = tc_twin(m, edge);
    TC_AROUND (spoke, m, tail)
        m->triangles.at[spoke / 3].at[spoke % 3] = head;
    close_triangle(m, edge);
    close_triangle(m, twin);
    m->vertices.at[tail].leaving = -1;
}

bool tc_can_flip(const tc_editable *m, int32_t edge)
{
    return !tc_is_crease(m, edge) && !are_joined(m, tc_apex(m, edge), tc_apex(m, tc_twin(m, edge)));
}

/* A half-edge lifted out of the mesh. */
typedef struct {
    int32_t tail;
    tc_half_edge link;
} loose_edge;

static loose_edge lift(const tc_editable *m, int32_t edge)
{
    return (loose_edge){tc_tail(m, edge), m->edges.at[edge]};
}

static void lay(tc_editable *m, int32_t edge, loose_edge loose)
{
    m->triangles.at[edge / 3].at[edge % 3] = loose.tail;
    m->edges.at[edge] = loose.link;
    m->edges.at[loose.link.twin].twin = edge;
    m->vertices.at[loose.tail].leaving = edge;
}

void tc_flip(tc_editable *m, int32_t edge)
{
    const int32_t halves[] = {edge, tc_twin(m, edge)};
    const loose_edge next[] = {lift(m, tc_next_edge(halves[0])), lift(m, tc_next_edge(halves[1]))};
    const loose_edge previous[] = {lift(m, tc_previous_edge(halves[0])),
                                   lift(m, tc_previous_edge(halves[1]))};
    for (int i = 0; i < 2; i++) {
        lay(m, halves[i], (loose_edge){previous[!i].tail, {halves[!i], TC_NO_CHAIN}});
        lay(m, tc_next_edge(halves[i]), previous[i]);
        lay(m, tc_previous_edge(halves[i]), next[!i]);
    }
}

topocad_status tc_split(tc_arena *arena, tc_editable *m, int32_t edge)
{
    const int32_t halves[] = {edge, tc_twin(m, edge)}, middle = (int32_t)m->points.count;
    const int32_t added[] = {(int32_t)m->edges.count, (int32_t)m->edges.count + 3};
    const tc_vertex vertex = {-1, m->vertices.at[tc_tail(m, edge)].shell,
                              tc_is_crease(m, edge) ? TC_ON_CREASE : TC_SMOOTH};
    TC_PUSH(arena, m->points, tc_add_scaled(tc_tail_point(m, edge), tc_edge_vector(m, edge), 0.5));
    TC_PUSH(arena, m->vertices, vertex);
    TC_RESERVE(arena, m->edges, m->edges.count + 6);
    m->edges.count += 6;
    for (int i = 0; i < 2; i++) {
        TC_PUSH(arena, m->triangles, tc_corners(middle, middle, middle));
        TC_PUSH(arena, m->regions, tc_region(m, halves[i]));
    }
    for (int i = 0; i < 2; i++) {
        const int32_t next = tc_next_edge(halves[i]);
        lay(m, added[i], (loose_edge){middle, {halves[!i], m->edges.at[halves[i]].chain}});
        lay(m, added[i] + 1, lift(m, next));
        lay(m, added[i] + 2, (loose_edge){tc_apex(m, halves[i]), {next, TC_NO_CHAIN}});
        lay(m, next, (loose_edge){middle, {added[i] + 2, TC_NO_CHAIN}});
    }
    return TOPOCAD_OK;
}
