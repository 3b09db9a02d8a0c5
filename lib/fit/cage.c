#include "fit/cage.h"

#include "core/containers.h"

typedef struct {
    tc_arena *arena, *scratch;
    const tc_editable *m;
    tc_cage *cage;
    tc_fate *fates;
    int32_t *numbers;   /* of the mesh's vertices in the cage */
    int32_t *midpoints; /* of the halved half-edges */
} builder;

static topocad_status add_vertex(const builder *b, tc_vec point, int32_t shell, tc_vertex_kind kind,
                                 int32_t *number)
{
    *number = (int32_t)b->cage->points.count;
    TC_PUSH(b->arena, b->cage->points, point);
    TC_PUSH(b->arena, b->cage->vertices, (tc_vertex){-1, shell, kind});
    return TOPOCAD_OK;
}

static topocad_status add_vertices(const builder *b)
{
    const tc_editable *m = b->m;
    for (int32_t v = 0; v < m->points.count; v++) {
        const tc_vertex vertex = m->vertices.at[v];
        if (vertex.leaving >= 0 && (vertex.kind != TC_SMOOTH || tc_is_curved(m, vertex.leaving)))
            TC_TRY(add_vertex(b, m->points.at[v], vertex.shell, vertex.kind, &b->numbers[v]));
    }
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        if (b->fates[edge] == TC_HALVE && edge < tc_twin(m, edge)) {
            TC_TRY(
                add_vertex(b, tc_add_scaled(tc_tail_point(m, edge), tc_edge_vector(m, edge), 0.5),
                           m->vertices.at[tc_tail(m, edge)].shell,
                           tc_is_crease(m, edge) ? TC_ON_CREASE : TC_SMOOTH, &b->midpoints[edge]));
            b->midpoints[tc_twin(m, edge)] = b->midpoints[edge];
        }
    return TOPOCAD_OK;
}

static tc_side side_from(int32_t vertex, int32_t chain)
{
    return (tc_side){.from = vertex, .chain = chain};
}
static tc_side inner_side(tc_side at) { return side_from(at.from, TC_NO_CHAIN); }

/* The one or two sides that a half-edge becomes. */
static int sides_of(const builder *b, int32_t edge, tc_side *sides)
{
    const int32_t chain = b->m->edges.at[edge].chain;
    sides[0] = side_from(b->numbers[tc_tail(b->m, edge)], chain);
    if (b->fates[edge] == TC_HALVE)
        sides[1] = side_from(b->midpoints[edge], chain);
    return 1 + (b->fates[edge] == TC_HALVE);
}

static topocad_status add_quad(const builder *b, const tc_side sides[4])
{
    for (int i = 0; i < 4; i++)
        TC_PUSH(b->arena, b->cage->sides, sides[i]);
    b->cage->quad_count++;
    return TOPOCAD_OK;
}

static tc_vec centre_of(const tc_cage *cage, const tc_side *ring, int count)
{
    tc_vec sum = {{0}};
    for (int i = 0; i < count; i++)
        sum = tc_add(sum, cage->points.at[ring[i].from]);
    return tc_scale(sum, 1.0 / count);
}

/* Cuts a polygon from midpoint to midpoint if they are opposite, and else from a new centre. */
static topocad_status add_polygon(const builder *b, const int32_t *edges, int edge_count)
{
    tc_side ring[24] = {{0}};
    int count = 0, first = -1, last = -1;
    for (int i = 0; i < edge_count; i++) {
        count += sides_of(b, edges[i], ring + count);
        last = b->fates[edges[i]] == TC_HALVE ? count - 1 : last;
        first = first < 0 ? last : first;
    }
    if (count == 4)
        return add_quad(b, ring);
    for (int i = count; i < 3 * count; i++)
        ring[i] = ring[i - count];
    const int step = count == 6 && last - first == 3 ? 3 : 2;
    int32_t centre = 0;
    if (step == 2)
        TC_TRY(add_vertex(b, centre_of(b->cage, ring, count),
                          b->cage->vertices.at[ring->from].shell, TC_SMOOTH, &centre));
    for (const tc_side *at = ring + first; at < ring + first + count; at += step)
        TC_TRY(add_quad(
            b, (tc_side[]){at[0], at[1], step == 3 ? at[2] : inner_side(at[2]),
                           step == 3 ? inner_side(at[3]) : side_from(centre, TC_NO_CHAIN)}));
    return TOPOCAD_OK;
}

/* Whether a quad's corner would have to be flat or worse on the finished surface. */
static bool is_flat_corner(const tc_cage *cage, const int32_t *valences, int32_t side)
{
    const int32_t vertex = cage->sides.at[side].from, before = tc_previous_side(side);
    if (cage->vertices.at[vertex].kind == TC_SMOOTH)
        return valences[vertex] < 3;
    if (tc_side_is_smooth(cage, side) || tc_side_is_smooth(cage, before))
        return false;
    const tc_vec *points = cage->points.at;
    return cage->vertices.at[vertex].kind == TC_ON_CREASE ||
           tc_angle(tc_sub(points[cage->sides.at[tc_next_side(side)].from], points[vertex]),
                    tc_sub(points[cage->sides.at[before].from], points[vertex])) > 0.8 * TC_PI;
}

/* Shrinks a quad and frames it with four more, which gives each of its corners another edge. */
static topocad_status inset(const builder *b, int32_t quad, int32_t *valences)
{
    tc_cage *cage = b->cage;
    const tc_vec centre = centre_of(cage, cage->sides.at + 4 * quad, 4);
    tc_side outer[4], inner[4];
    for (int i = 0; i < 4; i++) {
        outer[i] = cage->sides.at[4 * quad + i];
        inner[i] = inner_side(outer[i]);
        valences[outer[i].from]++;
        TC_TRY(add_vertex(b, tc_lerp(cage->points.at[outer[i].from], centre, 0.5),
                          cage->vertices.at[outer[i].from].shell, TC_SMOOTH, &inner[i].from));
        cage->sides.at[4 * quad + i] = inner[i];
    }
    for (int i = 0; i < 4; i++)
        TC_TRY(add_quad(b, (tc_side[]){outer[i], inner_side(outer[(i + 1) % 4]), inner[(i + 1) % 4],
                                       inner[i]}));
    return TOPOCAD_OK;
}

static topocad_status add_quads(const builder *b)
{
    tc_cage *cage = b->cage;
    for (int32_t triangle = 0; triangle < b->m->triangles.count; triangle++) {
        int32_t edges[4];
        const int count = b->m->regions.at[triangle] == TC_CURVED
                              ? tc_polygon_of(b->m, b->fates, triangle, edges)
                              : 0;
        if (count > 0 && edges[2] / 3 >= triangle)
            TC_TRY(add_polygon(b, edges, count));
    }
    int32_t *valences = NULL;
    TC_NEW(b->scratch, valences, cage->points.count);
    for (int64_t side = 0; side < cage->sides.count; side++)
        valences[cage->sides.at[side].from]++;
    for (int32_t side = 0, end = (int32_t)cage->sides.count; side < end; side++)
        if (is_flat_corner(cage, valences, side)) {

            TC_TRY(inset(b, side / 4, valences));
            side |= 3;
        }
    return TOPOCAD_OK;
}

static topocad_status add_loops(const builder *b)
{
    const tc_editable *m = b->m;
    tc_cage *cage = b->cage;
    bool *is_traced = NULL;
    TC_NEW(b->scratch, is_traced, m->edges.count);
    for (int32_t first = 0; first < m->edges.count; first++) {
        if (tc_region(m, first) < 0 || !tc_is_crease(m, first) || is_traced[first])
            continue;
        const int64_t start = cage->sides.count;
        for (int32_t edge = first; !is_traced[edge]; edge = tc_next_crease(m, edge)) {
            is_traced[edge] = true;
            TC_RESERVE(b->arena, cage->sides, cage->sides.count + 2);
            cage->sides.count += sides_of(b, edge, cage->sides.at + cage->sides.count);
        }
        TC_PUSH(b->arena, cage->loops,
                (tc_cage_loop){{start, cage->sides.count - start}, tc_region(m, first)});
    }
    return TOPOCAD_OK;
}

static topocad_status link_ring(const builder *b, tc_map *waiting, tc_range ring)
{
    tc_cage *cage = b->cage;
    for (int32_t i = (int32_t)ring.first; i < tc_range_end(ring); i++) {
        tc_side *side = &cage->sides.at[i];
        const int32_t to = cage->sides.at[i + 1 < tc_range_end(ring) ? i + 1 : ring.first].from;
        const int32_t twin = (int32_t)tc_map_get(waiting, tc_pair_key(to, side->from));
        if (cage->vertices.at[side->from].leaving < 0)
            cage->vertices.at[side->from].leaving = i;
        side->twin = twin;
        side->edge = twin < 0 ? cage->edge_count++ : cage->sides.at[twin].edge;
        if (twin >= 0)
            cage->sides.at[twin].twin = i;
        else
            TC_TRY(tc_map_put(b->scratch, waiting, tc_pair_key(side->from, to), i));
    }
    return TOPOCAD_OK;
}

topocad_status tc_cage_create(tc_arena *arena, const tc_editable *mesh, tc_cage *cage)
{
    TC_SCRATCH(scratch, arena->ctx);
    builder b = {.arena = arena, .scratch = scratch, .m = mesh, .cage = cage};
    tc_map waiting = {0};
    *cage = (tc_cage){0};
    TC_NEW(scratch, b.numbers, mesh->points.count);
    TC_NEW(scratch, b.midpoints, mesh->edges.count);
    TC_TRY(tc_pair_triangles(scratch, mesh, &b.fates));
    TC_TRY(add_vertices(&b));
    TC_TRY(add_quads(&b));
    TC_TRY(add_loops(&b));
    for (int64_t quad = 0; quad < cage->quad_count; quad++)
        TC_TRY(link_ring(&b, &waiting, (tc_range){4 * quad, 4}));
    for (int64_t loop = 0; loop < cage->loops.count; loop++)
        TC_TRY(link_ring(&b, &waiting, cage->loops.at[loop].sides));
    return TOPOCAD_OK;
}
