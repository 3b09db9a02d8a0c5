/* Pairing triangles into quads: the squarest pairs first, then alternating paths to serve the
 * triangles left over. The few that remain are linked to each other, or to a plane, by halving the
 * edges between. */
#include "core/containers.h"
#include "fit/cage.h"

typedef struct {
    tc_arena *scratch;
    const tc_editable *m;
    tc_fate *fates;
    double *costs;     /* of dissolving each half-edge; infinite where that is barred */
    int32_t *entries;  /* the half-edge by which a search came into each triangle */
    int32_t *searches; /* the latest search to reach each triangle */
    int32_t search;
    tc_queue queue;
} pairer;

static int32_t edge_with(const tc_fate *fates, int32_t triangle, tc_fate fate)
{
    for (int32_t edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        if (fates[edge] == fate)
            return edge;
    return -1;
}

int tc_polygon_of(const tc_editable *mesh, const tc_fate *fates, int32_t triangle, int32_t edges[4])
{
    const int32_t diagonal = edge_with(fates, triangle, TC_DISSOLVE),
                  first = diagonal < 0 ? 3 * triangle : diagonal;
    edges[0] = tc_next_edge(first);
    edges[1] = tc_previous_edge(first);
    edges[2] = diagonal < 0 ? first : tc_next_edge(tc_twin(mesh, first));
    edges[3] = tc_previous_edge(tc_twin(mesh, first));
    return diagonal < 0 ? 3 : 4;
}

static void set_fate(const pairer *p, int32_t edge, tc_fate fate)
{
    p->fates[edge] = p->fates[tc_twin(p->m, edge)] = fate;
}

static bool is_single(const pairer *p, int32_t triangle)
{
    return p->m->regions.at[triangle] == TC_CURVED &&
           edge_with(p->fates, triangle, TC_DISSOLVE) < 0;
}

/* How far the quad's corner at the edge's tail would be from square. A corner that is the only one
 * between two creases cannot be rounded out by its neighbours, so it must be convex. */
static double corner_cost(const tc_editable *m, int32_t edge)
{
    const int32_t beside = tc_next_edge(tc_twin(m, edge));
    const double angle = (tc_corner_angle(m, edge) + tc_corner_angle(m, beside)) / TC_PI,
                 apex = tc_corner_angle(m, tc_previous_edge(edge)) / TC_PI;
    const bool is_alone = tc_is_crease(m, beside) && tc_is_crease(m, tc_previous_edge(edge));
    if (tc_turn(m, tc_turn(m, edge)) == beside &&
        m->vertices.at[tc_tail(m, edge)].kind == TC_SMOOTH)
        return INFINITY;
    if (is_alone && (m->vertices.at[tc_tail(m, edge)].kind != TC_CORNER || angle > 0.7))
        return INFINITY;
    return (angle - 0.5) * (angle - 0.5) * (angle > 0.5 ? 2 : 1) + (apex - 0.5) * (apex - 0.5);
}

/* A vertex of four triangles must not lose two opposite edges, so it offers two neighbours only. */
static void spare_hub_of_four(const pairer *p, int32_t vertex)
{
    int32_t spokes[5], count = 0, best = 0;
    TC_AROUND (edge, p->m, vertex)
        if (count < 5)
            spokes[count++] = edge;
    if (count != 4)
        return;
    for (int i = 1; i < 4; i++)
        best = p->costs[spokes[i]] < p->costs[spokes[best]] ? i : best;
    const int32_t
        worse =
            spokes[(best +
                    (p->costs[spokes[(best + 1) % 4]] > p->costs[spokes[(best + 3) % 4]] ? 1 : 3)) %
                   4],
        opposite = spokes[(best + 2) % 4];
    p->costs[worse] = p->costs[tc_twin(p->m, worse)] = p->costs[opposite] =
        p->costs[tc_twin(p->m, opposite)] = INFINITY;
}

static topocad_status pair_greedily(pairer *p)
{
    const tc_editable *m = p->m;
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        p->costs[edge] = tc_is_curved(m, edge) && !tc_is_crease(m, edge)
                             ? corner_cost(m, edge) + corner_cost(m, tc_twin(m, edge))
                             : INFINITY;
    for (int32_t vertex = 0; vertex < m->points.count; vertex++)
        if (m->vertices.at[vertex].kind == TC_SMOOTH)
            spare_hub_of_four(p, vertex);
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        if (isfinite(p->costs[edge]) && edge < tc_twin(m, edge))
            TC_TRY(tc_queue_push(p->scratch, &p->queue, p->costs[edge], edge));
    while (p->queue.count > 0) {
        const int32_t edge = (int32_t)tc_queue_pop(&p->queue).item;
        if (is_single(p, edge / 3) && is_single(p, tc_twin(m, edge) / 3))
            set_fate(p, edge, TC_DISSOLVE);
    }
    return TOPOCAD_OK;
}

/* Marks the polygon behind `entry` as reached through it, unless it has been already. */
static bool reach(const pairer *p, int32_t entry)
{
    const int32_t diagonal = edge_with(p->fates, entry / 3, TC_DISSOLVE);
    const int32_t halves[] = {entry / 3, diagonal < 0 ? entry / 3 : tc_twin(p->m, diagonal) / 3};
    if (p->searches[entry / 3] == p->search)
        return false;
    for (int i = 0; i < 2; i++) {
        p->searches[halves[i]] = p->search;
        p->entries[halves[i]] = entry;
    }
    return true;
}

static void start_search(pairer *p, int32_t triangle)
{
    p->queue.count = 0;
    p->searches[triangle] = ++p->search;
}

static topocad_status offer_partners(pairer *p, int32_t triangle, double cost)
{
    for (int32_t edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        if (isfinite(p->costs[edge]) && p->fates[edge] != TC_DISSOLVE)
            TC_TRY(
                tc_queue_push(p->scratch, &p->queue, cost + p->costs[edge], tc_twin(p->m, edge)));
    return TOPOCAD_OK;
}

/* Dijkstra's search for another single triangle, along a path whose pairs can all shift by one. */
static topocad_status find_partner(pairer *p, int32_t start)
{
    const double max_cost = 4; /* beyond this, halving edges does less harm */
    start_search(p, start);
    TC_TRY(offer_partners(p, start, 0));
    while (p->queue.count > 0 && p->queue.at[0].cost < max_cost) {
        const tc_queued next = tc_queue_pop(&p->queue);
        int32_t entry = (int32_t)next.item;
        if (!reach(p, entry))
            continue;
        if (!is_single(p, entry / 3)) {
            TC_TRY(offer_partners(p, tc_twin(p->m, edge_with(p->fates, entry / 3, TC_DISSOLVE)) / 3,
                                  next.cost));
            continue;
        }
        for (int32_t from = -1; from != start; entry = p->entries[from]) {
            from = tc_twin(p->m, entry) / 3;
            if (from != start)
                set_fate(p, edge_with(p->fates, from, TC_DISSOLVE), TC_KEEP);
            set_fate(p, entry, TC_DISSOLVE);
        }
        break;
    }
    return TOPOCAD_OK;
}

static bool is_odd(const pairer *p, int32_t triangle)
{
    return is_single(p, triangle) && edge_with(p->fates, triangle, TC_HALVE) < 0;
}

/* Costs count the quads that a path adds. A halved edge with no quad beside it needs four more. */
static topocad_status offer_exits(pairer *p, int32_t triangle, int32_t entry, double cost)
{
    int32_t edges[4];
    const int count = tc_polygon_of(p->m, p->fates, triangle, edges);
    for (int i = 0; i < count; i++) {
        const int32_t beyond = tc_twin(p->m, edges[i]);
        const bool is_bare = entry < 0 && (tc_is_crease(p->m, beyond) || is_single(p, beyond / 3));
        const double quads = entry < 0                                   ? 4.0 * is_bare
                             : count == 4 && edges[(i + 2) % 4] == entry ? 1
                                                                         : 2;
        TC_TRY(tc_queue_push(
            p->scratch, &p->queue,
            cost + quads + 1 - tc_corner_angle(p->m, tc_previous_edge(beyond)) / TC_PI, beyond));
    }
    return TOPOCAD_OK;
}

static topocad_status halve_a_path(pairer *p, int32_t start)
{
    start_search(p, start);
    TC_TRY(offer_exits(p, start, -1, 0));
    while (p->queue.count > 0) {
        const tc_queued next = tc_queue_pop(&p->queue);
        int32_t entry = (int32_t)next.item;
        if (!reach(p, entry))
            continue;
        if (tc_is_curved(p->m, entry) && !is_odd(p, entry / 3)) {
            TC_TRY(offer_exits(p, entry / 3, entry, next.cost));
            continue;
        }
        for (int32_t from = -1; from != start; entry = p->entries[from]) {
            from = tc_twin(p->m, entry) / 3;
            set_fate(p, entry, p->fates[entry] == TC_HALVE ? TC_KEEP : TC_HALVE);
        }
        break;
    }
    return TOPOCAD_OK;
}

topocad_status tc_pair_triangles(tc_arena *arena, const tc_editable *mesh, tc_fate **fates)
{
    TC_SCRATCH(scratch, arena->ctx);
    pairer p = {.scratch = scratch, .m = mesh};
    TC_NEW(arena, p.fates, mesh->edges.count);
    TC_NEW_RAW(scratch, p.costs, mesh->edges.count);
    TC_NEW(scratch, p.entries, mesh->triangles.count);
    TC_NEW(scratch, p.searches, mesh->triangles.count);
    TC_TRY(pair_greedily(&p));
    for (int32_t triangle = 0; triangle < mesh->triangles.count; triangle++)
        if (is_single(&p, triangle))
            TC_TRY(find_partner(&p, triangle));
    for (int32_t triangle = 0; triangle < mesh->triangles.count; triangle++)
        if (is_odd(&p, triangle))
            TC_TRY(halve_a_path(&p, triangle));
    *fates = p.fates;
    return TOPOCAD_OK;
}
