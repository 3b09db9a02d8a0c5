/* Marching tetrahedra with many labels. Each band gets the part of every tetrahedron round its own
 * corners, so the bands fit together and each has a manifold boundary. */
#include "graded/interfaces.h"

#include "core/array.h"

enum { MAX_NODES = 1 << 25, BISECTIONS = 12 };

/* A point on the grid's edge from one node to another. */
typedef struct {
    int32_t point, nodes[2];
    bool skips_band; /* a third lies between those of its nodes */
} crossing;

typedef struct {
    tc_interfaces *found;
    tc_arena *scratch;
    topocad_voxels grid; /* whose centres are the nodes */
    int32_t *labels;
    bool *is_inside;
    TC_LIST(crossing) crossings;
    tc_map point_of_edge, point_of_face;
} marcher;

/* Largest remainders give the nearest point of the lattice. The bias keeps rounding errors from
 * deciding ties, which constant mixtures often are. */
static tc_band round_fractions(const double *fractions, int count, int steps)
{
    tc_band band = {0};
    double remainders[TC_MAX_MATERIALS] = {0};
    int left = steps;
    for (int m = 0; m < count; m++) {
        left -= band.steps[m] = (uint8_t)(fractions[m] * steps);
        remainders[m] = fractions[m] * steps - band.steps[m] - 1e-9 * m;
    }
    for (; left > 0; left--) {
        int most = 0;
        for (int m = 1; m < count; m++)
            most = remainders[m] > remainders[most] ? m : most;
        band.steps[most]++;
        remainders[most]--;
    }
    return band;
}

topocad_status tc_band_of(tc_interfaces *found, const double *fractions, int32_t *band)
{
    const tc_band own = round_fractions(fractions, found->hobject->palette->count, found->steps);
    uint64_t hash = 0;
    for (int m = 0; m < found->hobject->palette->count; m++)
        hash = hash * 0x100000001B3U + own.steps[m];
    int64_t key = (int64_t)(hash & (UINT64_MAX >> 2)); /* others with this hash take the next */
    for (; (*band = (int32_t)tc_map_get(&found->band_of_key, key)) >= 0; key++)
        if (memcmp(found->bands.at[*band].steps, own.steps, sizeof own.steps) == 0)
            return TOPOCAD_OK;
    if (found->bands.count == TC_MAX_BANDS)
        return TC_FAIL(found->arena->ctx, LIMIT, "there are over %d bands; take fewer steps",
                       TC_MAX_BANDS);
    *band = (int32_t)found->bands.count;
    TC_PUSH(found->arena, found->bands, own);
    return tc_map_put(found->arena, &found->band_of_key, key, *band);
}

static tc_vec node_point(const marcher *m, int64_t node)
{
    tc_vec point;
    for (int axis = 0; axis < 3; node /= m->grid.shape[axis++])
        point.at[axis] = m->grid.origin[axis] +
                         ((double)(node % m->grid.shape[axis]) + 0.5) * m->grid.spacing[axis];
    return point;
}

static topocad_status label_nodes(marcher *m, int64_t first, int64_t count)
{
    TC_SCRATCH(scratch, m->scratch->ctx);
    const topocad_hobject *h = m->found->hobject;
    const int n = h->palette->count;
    tc_vec *points = NULL;
    double *fractions = NULL;
    topocad_array table;
    TC_NEW_RAW(scratch, points, count);
    TC_NEW_RAW(scratch, fractions, count * n);
    for (int64_t i = 0; i < count; i++)
        points[i] = node_point(m, first + i);
    topocad_array_init(&table, sizeof table, points, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){count, 3});
    TC_TRY(topocad_hobject_evaluate(scratch->ctx, h, &table, TOPOCAD_OUTSIDE_CONTINUED, count * n,
                                    fractions));
    for (int64_t i = 0; i < count; i++) {
        TC_TRY(tc_band_of(m->found, fractions + i * n, &m->labels[first + i]));
        tc_band *band = &m->found->bands.at[m->labels[first + i]];
        band->nodes += m->is_inside[first + i] = tc_shape_holds(h->shape, points[i]);
        for (int material = 0; m->is_inside[first + i] && material < n; material++)
            band->sums[material] += fractions[i * n + material];
    }
    return TOPOCAD_OK;
}

static topocad_status cross_edge(marcher *m, int32_t a, int32_t b, int32_t *point)
{
    const crossing made = {(int32_t)m->found->points.count, {a < b ? a : b, a < b ? b : a}, false};
    const int64_t key = tc_pair_key(made.nodes[0], made.nodes[1]);
    *point = (int32_t)tc_map_get(&m->point_of_edge, key);
    if (*point >= 0)
        return TOPOCAD_OK;
    *point = made.point;
    TC_PUSH(m->scratch, m->crossings, made);
    TC_PUSH(m->found->arena, m->found->points, tc_xyz(0, 0, 0));
    return tc_map_put(m->scratch, &m->point_of_edge, key, made.point);
}

static bool is_in_third_band(const marcher *m, const crossing *c, const tc_mixer *mixer, int slot)
{
    const tc_interfaces *found = m->found;
    double fractions[TC_MAX_MATERIALS] = {0};
    for (int k = 0; k < found->hobject->palette->count; k++)
        fractions[k] = mixer->totals[k][slot];
    const tc_band own = round_fractions(fractions, found->hobject->palette->count, found->steps);
    return memcmp(own.steps, found->bands.at[m->labels[c->nodes[0]]].steps, sizeof own.steps) !=
               0 &&
           memcmp(own.steps, found->bands.at[m->labels[c->nodes[1]]].steps, sizeof own.steps) != 0;
}

static void bisect_crossings(void *job, int64_t task, tc_mixer *mixer)
{
    const marcher *m = job;
    const tc_interfaces *found = m->found;
    crossing *own = m->crossings.at + task * TC_BATCH;
    const int count = (int)tc_min(TC_BATCH, m->crossings.count - task * TC_BATCH);
    tc_lane shares;
    for (int round = 0; round <= BISECTIONS; round++) {
        tc_batch batch = {0};
        for (int i = 0; i < count; i++) {
            const tc_band *from = &found->bands.at[m->labels[own[i].nodes[0]]],
                          *to = &found->bands.at[m->labels[own[i].nodes[1]]];
            double lean = 0; /* towards the far band, from halfway between the two */
            for (int k = 0; round > 0 && k < found->hobject->palette->count; k++)
                lean +=
                    (mixer->totals[k][i] * found->steps - (from->steps[k] + to->steps[k]) / 2.0) *
                    (to->steps[k] - from->steps[k]);
            shares[i] = round == 0 ? 0.5 : shares[i] + ldexp(lean > 0 ? -0.5 : 0.5, -round);
            /* Clear of the nodes, so that no triangle vanishes. */
            found->points.at[own[i].point] =
                tc_lerp(node_point(m, own[i].nodes[0]), node_point(m, own[i].nodes[1]),
                        tc_clamp(shares[i], 0.004, 0.996));
            tc_batch_add(&batch, found->points.at[own[i].point]);
        }
        tc_hobject_mix(found->hobject, &batch, TC_LOOSE, NULL, mixer);
    }
    for (int i = 0; i < count; i++)
        own[i].skips_band = is_in_third_band(m, &own[i], mixer, i);
}

static void check_spacing(const marcher *m)
{
    int64_t skips = 0;
    for (int64_t i = 0; i < m->crossings.count; i++)
        skips += m->crossings.at[i].skips_band;
    if (4 * skips > m->crossings.count)
        tc_warn(m->scratch->ctx,
                "bands are thinner than the spacing of %.3g, and come out in patches; take a finer "
                "one, or fewer steps",
                m->grid.spacing[0]);
}

static topocad_status add_mean(marcher *m, const int32_t *points, int count, int32_t *mean)
{
    tc_vec sum = {{0}};
    for (int i = 0; i < count; i++)
        sum = tc_add(sum, m->found->points.at[points[i]]);
    *mean = (int32_t)m->found->points.count;
    TC_PUSH(m->found->arena, m->found->points, tc_scale(sum, 1.0 / count));
    return TOPOCAD_OK;
}

/* Where three bands meet on a face, which any two of its crossings identify. */
static topocad_status meet_on_face(marcher *m, const int32_t cuts[3], int32_t *point)
{
    const int64_t key = tc_pair_key((int32_t)tc_min(cuts[0], tc_min(cuts[1], cuts[2])),
                                    (int32_t)tc_max(cuts[0], tc_max(cuts[1], cuts[2])));
    *point = (int32_t)tc_map_get(&m->point_of_face, key);
    if (*point >= 0)
        return TOPOCAD_OK;
    TC_TRY(add_mean(m, cuts, 3, point));
    return tc_map_put(m->scratch, &m->point_of_face, key, *point);
}

/* Joins the lines between the bands on a face, which is anticlockwise from outside, to an apex. */
static topocad_status cone_face(marcher *m, const int32_t nodes[3], int32_t apex)
{
    int32_t cuts[3], end = -1;
    tc_band_pair sides[3];
    int count = 0;
    for (int i = 0; i < 3; i++) {
        sides[count] = (tc_band_pair){{m->labels[nodes[i]], m->labels[nodes[(i + 1) % 3]]}};
        if (sides[count].at[0] != sides[count].at[1])
            TC_TRY(cross_edge(m, nodes[i], nodes[(i + 1) % 3], &cuts[count++]));
    }
    if (count == 3)
        TC_TRY(meet_on_face(m, cuts, &end));
    else if (count == 2)
        end = cuts[--count];
    for (int i = 0; i < count; i++)
        if (cuts[i] != apex && end != apex) {
            TC_PUSH(m->found->arena, m->found->triangles, tc_corners(cuts[i], end, apex));
            TC_PUSH(m->found->arena, m->found->sides, sides[i]);
        }
    return TOPOCAD_OK;
}

/* The corners are right-handed. The first pass only lists the crossings. */
static topocad_status march_tetrahedron(marcher *m, const int32_t at[4], bool is_listing)
{
    static const int faces[4][3] = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};
    int32_t cuts[6];
    int count = 0;
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < i; j++)
            if (m->labels[at[i]] != m->labels[at[j]])
                TC_TRY(cross_edge(m, at[i], at[j], &cuts[count++]));
    if (count == 0 || is_listing)
        return TOPOCAD_OK;
    int32_t apex = cuts[0];
    if (count > 4) /* three bands or four */
        TC_TRY(add_mean(m, cuts, count, &apex));
    for (int f = 0; f < 4; f++)
        TC_TRY(cone_face(m, (int32_t[]){at[faces[f][0]], at[faces[f][1]], at[faces[f][2]]}, apex));
    return TOPOCAD_OK;
}

/* Kuhn's six tetrahedra round the diagonal of each cell that may meet the object. */
static topocad_status march(marcher *m, const tc_soup *surface, bool is_listing)
{
    static const int ring[] = {1, 3, 2, 6, 4, 5, 1};
    const int64_t *shape = m->grid.shape, layer = shape[0] * shape[1];
    for (int64_t node = 0; node < layer * (shape[2] - 1); node++) {
        int32_t at[8];
        bool is_mixed = false, is_reached = false;
        tc_bvh_search search;
        if (node % shape[0] == shape[0] - 1 || node / shape[0] % shape[1] == shape[1] - 1)
            continue;
        for (int i = 0; i < 8; i++) {
            at[i] = (int32_t)(node + (i & 1) + (i >> 1 & 1) * shape[0] + (i >> 2) * layer);
            is_mixed |= m->labels[at[i]] != m->labels[node];
            is_reached |= m->is_inside[at[i]];
        }
        if (!is_mixed)
            continue;
        tc_bvh_begin(&search, &surface->bvh,
                     tc_box_padded((tc_box){node_point(m, node), node_point(m, at[7])},
                                   0.01 * m->grid.spacing[0]));
        is_reached = is_reached || tc_bvh_next(&search) >= 0;
        for (int i = 0; is_reached && i < 6; i++)
            TC_TRY(march_tetrahedron(m, (int32_t[]){at[0], at[ring[i]], at[ring[i + 1]], at[7]},
                                     is_listing));
    }
    return TOPOCAD_OK;
}

topocad_status tc_find_interfaces(tc_interfaces *found, const topocad_mesh *surface, double spacing)
{
    TC_SCRATCH(scratch, found->arena->ctx);
    marcher m = {.found = found, .scratch = scratch};
    tc_soup soup;
    const tc_box box = tc_box_of(surface->vertices.at, surface->vertices.count);
    TC_TRY(tc_voxels_over(scratch->ctx, tc_box_padded(box, spacing),
                          (double[]){spacing, spacing, spacing}, &m.grid));
    for (int axis = 0; axis < 3; axis++) /* off the faces and the planes of symmetry */
        m.grid.origin[axis] += spacing * (0.1137 + 0.0731 * axis);
    const int64_t layer = m.grid.shape[0] * m.grid.shape[1], nodes = layer * m.grid.shape[2];
    if (nodes > MAX_NODES)
        return TC_FAIL(scratch->ctx, LIMIT, "bands at a spacing of %g need over 2^25 voxels",
                       spacing);
    TC_NEW(scratch, m.labels, nodes);
    TC_NEW(scratch, m.is_inside, nodes);
    for (int64_t first = 0; first < nodes; first += 1 << 16)
        TC_TRY(label_nodes(&m, first, tc_min(1 << 16, nodes - first)));
    TC_TRY(tc_soup_build(scratch, surface->vertices.at, surface->triangles.at,
                         surface->triangles.count, &soup));
    TC_TRY(march(&m, &soup, true));
    TC_TRY(tc_mix_in_parallel(scratch->ctx, found->hobject, "finding bands",
                              (m.crossings.count + TC_BATCH - 1) / TC_BATCH, bisect_crossings, &m));
    check_spacing(&m);
    return march(&m, &soup, false);
}
