/* Edge collapses by quadric error (Garland and Heckbert, "Surface Simplification Using Quadric
 * Error Metrics"). A spline face can bend where a triangle cannot, so what matters more than the
 * error is that no vertex stands for too much turning, and that triangles keep a fair shape. */
#include "fit/decimate.h"

#include "core/containers.h"
#include "core/context.h"
#include "geom/quadric.h"

/* At level 1: the root mean square error in tolerances, and one minus the length of the mean
 * normal, which is 0.1 for a quarter of a tube. */
static const double max_error = 0.7, max_spread = 0.16;

/* The weight of plain distance in a quadric. It keeps clusters round on flat ground. */
static const double roundness = 0.004;

/* A collapse may not leave a triangle, or a turn of a crease, worse than these and than before. */
static const double min_quality = 0.3, min_alignment = 0.7, max_turn = 100 * TC_DEGREE;

typedef struct tc_cluster {
    tc_quadric surface, crease; /* about the target's first point, to keep their digits */
    tc_vec normal;              /* summed over `area` */
    double area;
    bool is_ridge; /* between curved regions, so it has no one normal */
    int32_t stamp; /* counts its changes */
} cluster;

typedef struct {
    tc_arena *scratch;
    const tc_target *target;
    tc_coarse *coarse;
    tc_editable *m;
    tc_queue queue;
} decimator;

static void start_cluster(const tc_target *target, int32_t vertex, cluster *c)
{
    const tc_editable *m = &target->mesh;
    const tc_vec point = tc_sub(m->points.at[vertex], m->points.at[0]);
    TC_AROUND (edge, m, vertex) {
        const tc_vec normal = tc_scale(tc_edge_normal(m, edge), 1.0 / 6),
                     along = tc_edge_vector(m, edge);
        const int curved_sides = tc_is_curved(m, edge) + tc_is_curved(m, tc_twin(m, edge));
        if (tc_is_curved(m, edge)) {
            tc_quadric_add(&c->surface, point, tc_unit(normal), tc_length(normal), roundness, 1);
            c->normal = tc_add_scaled(c->normal, target->normals[edge / 3], tc_length(normal));
            c->area += tc_length(normal);
        }
        if (tc_is_crease(m, edge) && curved_sides > 0)
            tc_quadric_add(&c->crease, point, tc_unit(along), tc_length(along), 1 + roundness, -1);
        c->is_ridge |= tc_is_crease(m, edge) && curved_sides == 2;
    }
}

topocad_status tc_coarse_create(tc_arena *arena, const tc_target *target, tc_coarse *coarse)
{

    const int64_t count = target->mesh.points.count;
    *coarse = (tc_coarse){.level = 1.0 / 256};
    TC_TRY(tc_editable_copy(arena, &target->mesh, &coarse->mesh));
    for (int32_t vertex = 0; vertex < count; vertex++) {
        TC_RESERVE(arena, coarse->clusters, count);
        TC_PUSH(arena, coarse->clusters, (cluster){.area = 0});
        TC_PUSH(arena, coarse->freedom, 1);
        start_cluster(target, vertex, &coarse->clusters.at[vertex]);
    }
    return TOPOCAD_OK;
}

topocad_status tc_coarse_copy(tc_arena *arena, const tc_coarse *source, tc_coarse *copy)
{
    copy->level = source->level;
    TC_COPY_LIST(arena, copy->clusters, source->clusters);
    TC_COPY_LIST(arena, copy->freedom, source->freedom);
    return tc_editable_copy(arena, &source->mesh, &copy->mesh);
}

topocad_status tc_coarse_subdivide(tc_arena *arena, tc_coarse *coarse, double floor)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_editable *m = &coarse->mesh;
    tc_queue longest_first = {0};
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        if (tc_is_curved(m, edge) && coarse->freedom.at[tc_tail(m, edge)] < floor &&
            tc_corner_angle(m, tc_previous_edge(edge)) > 0.3 * TC_PI)
            TC_TRY(
                tc_queue_push(scratch, &longest_first, -tc_length(tc_edge_vector(m, edge)), edge));
    while (longest_first.count > 0) {
        const tc_queued next = tc_queue_pop(&longest_first);
        const int32_t edge = (int32_t)next.item;
        if (tc_length(tc_edge_vector(m, edge)) != -next.cost) /* an earlier split has changed it */
            continue;
        cluster middle = coarse->clusters.at[tc_tail(m, edge)];
        const cluster *head = &coarse->clusters.at[tc_head(m, edge)];
        middle.surface = tc_quadric_sum(&middle.surface, &head->surface);
        middle.crease = tc_is_crease(m, edge) ? tc_quadric_sum(&middle.crease, &head->crease)
                                              : (tc_quadric){.c = 0};
        middle.normal = tc_scale(
            tc_unit(tc_add(tc_edge_normal(m, edge), tc_scale(tc_edge_normal(m, tc_twin(m, edge)),
                                                             tc_is_curved(m, tc_twin(m, edge))))),
            middle.area);
        middle.is_ridge = tc_is_crease(m, edge) && tc_is_curved(m, tc_twin(m, edge));
        TC_PUSH(arena, coarse->clusters, middle);
        TC_PUSH(arena, coarse->freedom, floor);
        TC_TRY(tc_split(arena, m, edge));
    }
    for (int64_t vertex = 0; vertex < m->points.count; vertex++)
        coarse->freedom.at[vertex] = tc_greatest(coarse->freedom.at[vertex], floor);
    return TOPOCAD_OK;
}

/* What merging an edge's tail into its head would give. */
typedef struct {
    cluster merged;
    tc_vec point;
    double cost;
} collapse;

/* Marching cubes leaves such edges round a node that it passes closely. They hold no shape. */
static bool is_tiny(const decimator *d, int32_t edge)
{
    return tc_length(tc_edge_vector(d->m, edge)) <
           0.15 * tc_least(d->target->cell, 2 * d->target->tolerance);
}

static collapse plan(const decimator *d, int32_t edge)
{
    const tc_editable *m = d->m;
    const int32_t tail = tc_tail(m, edge), head = tc_head(m, edge);
    const cluster *a = &d->coarse->clusters.at[tail], *b = &d->coarse->clusters.at[head];
    const tc_vec origin = d->target->mesh.points.at[0];
    collapse c = {{tc_quadric_sum(&a->surface, &b->surface), tc_quadric_sum(&a->crease, &b->crease),
                   tc_add(a->normal, b->normal), a->area + b->area, a->is_ridge || b->is_ridge,
                   b->stamp + 1},
                  m->points.at[head],
                  0};
    if (a->area > 0 && !is_tiny(d, edge) && m->vertices.at[tail].kind == m->vertices.at[head].kind)
        c.point = tc_add(origin, tc_quadric_least(c.merged.crease.weight > 0 ? &c.merged.crease
                                                                             : &c.merged.surface));
    if (a->area == 0 || is_tiny(d, edge)) { /* free, but short edges first */
        c.cost = -1 / tc_length(tc_edge_vector(m, edge));
        return c;
    }
    const tc_vec local = tc_sub(c.point, origin);
    const double error = tc_greatest(tc_quadric_rms(&c.merged.surface, local),
                                     tc_quadric_rms(&c.merged.crease, local));
    const double spread = c.merged.is_ridge ? 0 : 1 - tc_length(c.merged.normal) / c.merged.area;
    c.cost = tc_greatest(error / (max_error * d->target->tolerance), spread / max_spread) /
             tc_least(d->coarse->freedom.at[tail], d->coarse->freedom.at[head]);
    return c;
}

/* How good the worst of some triangles is. */
typedef struct {
    double quality;   /* 1 if equilateral */
    double alignment; /* the cosine between its normal and the target's */
} grade;

static tc_vec normal_of(const cluster *c)
{
    return c->is_ridge ? tc_xyz(0, 0, 0) : tc_unit(c->normal);
}

static void add_grade(grade *g, tc_vec a, tc_vec b, tc_vec c, tc_vec expected)
{
    const tc_vec normal = tc_triangle_normal(a, b, c), ab = tc_sub(b, a), bc = tc_sub(c, b),
                 ca = tc_sub(a, c);
    const double size = tc_length(normal),
                 squares = tc_dot(ab, ab) + tc_dot(bc, bc) + tc_dot(ca, ca);
    g->quality = tc_least(g->quality, size > 0 ? sqrt(12) * size / squares : 0);
    g->alignment = tc_least(g->alignment, size > 0 ? tc_dot(normal, tc_unit(expected)) / size : -1);
}

/* The target's normal over a triangle. Its own counts a little, for when its corners have none. */
static tc_vec expected_normal(const decimator *d, int32_t edge, int32_t a, int32_t b, int32_t c)
{
    const cluster *clusters = d->coarse->clusters.at;
    const tc_vec sum =
        tc_add(normal_of(&clusters[a]), tc_add(normal_of(&clusters[b]), normal_of(&clusters[c])));
    return tc_add_scaled(sum, tc_unit(tc_edge_normal(d->m, edge)), 0.1);
}

static bool keeps_triangles(const decimator *d, int32_t edge, tc_vec point)
{
    const tc_editable *m = d->m;
    grade before = {min_quality, min_alignment}, after = before;
    for (int end = 0; end < 2; end++, edge = tc_twin(m, edge))
        TC_AROUND (spoke, m, tc_tail(m, edge)) {
            const int32_t b = tc_head(m, spoke), c = tc_apex(m, spoke);
            if (!tc_is_curved(m, spoke))
                continue;
            const tc_vec expected = expected_normal(d, spoke, tc_tail(m, spoke), b, c);
            add_grade(&before, tc_tail_point(m, spoke), m->points.at[b], m->points.at[c], expected);
            if (b != tc_head(m, edge) && c != tc_head(m, edge))
                add_grade(&after, point, m->points.at[b], m->points.at[c], expected);
        }
    return after.quality >= before.quality && after.alignment >= before.alignment;
}

/* The sharpest turn of a crease, at a vertex or at the next along `ahead`, unless at a corner. */
static double sharpest_turn(const tc_editable *m, int32_t ahead, tc_vec from, tc_vec point)
{
    const tc_vec to = m->points.at[tc_head(m, ahead)], leg = tc_sub(to, point);
    const double here = m->vertices.at[tc_tail(m, ahead)].kind == TC_CORNER
                            ? 0
                            : tc_angle(tc_sub(point, from), leg);
    return m->vertices.at[tc_head(m, ahead)].kind == TC_CORNER
               ? here
               : tc_greatest(here, tc_angle(leg, tc_edge_vector(m, tc_next_crease(m, ahead))));
}

static bool keeps_crease(const decimator *d, int32_t edge, tc_vec point)
{
    const tc_editable *m = d->m;
    const int32_t ahead = tc_next_crease(m, edge), behind = tc_next_crease(m, tc_twin(m, edge));
    const tc_vec tail = tc_tail_point(m, behind), head = tc_tail_point(m, ahead);
    const tc_vec first = m->points.at[tc_head(m, behind)], last = m->points.at[tc_head(m, ahead)];
    double before = tc_greatest(max_turn, sharpest_turn(m, behind, head, tail));
    if (m->vertices.at[tc_head(m, edge)].kind == TC_CORNER)
        return sharpest_turn(m, behind, tc_sub(tc_scale(point, 2), first), point) <= before;
    before = tc_greatest(before, sharpest_turn(m, ahead, tail, head));
    return sharpest_turn(m, ahead, first, point) <= before &&
           sharpest_turn(m, behind, last, point) <= before;
}

/* An item of the queue is an edge and the stamps of its ends, which tell if it is out of date. */
static int64_t item_of(const decimator *d, int32_t edge)
{
    const cluster *clusters = d->coarse->clusters.at;
    return tc_pair_key(edge,
                       clusters[tc_tail(d->m, edge)].stamp + clusters[tc_head(d->m, edge)].stamp);
}

/* Offers an edge in the direction that keeps the more important end. */
static topocad_status offer(decimator *d, int32_t edge)
{
    const tc_editable *m = d->m;
    const int32_t tail = tc_tail(m, edge), head = tc_head(m, edge);
    const int rank = 2 * ((int)m->vertices.at[head].kind - (int)m->vertices.at[tail].kind) +
                     (d->coarse->clusters.at[head].area > 0) -
                     (d->coarse->clusters.at[tail].area > 0);
    edge = rank < 0 ? tc_twin(m, edge) : edge;
    if (!tc_may_slide(m, edge))
        return TOPOCAD_OK;
    const double cost = plan(d, edge).cost;
    return cost <= d->coarse->level ? tc_queue_push(d->scratch, &d->queue, cost, item_of(d, edge))
                                    : TOPOCAD_OK;
}

static topocad_status try_collapse(decimator *d, int32_t edge)
{
    tc_editable *m = d->m;
    const int32_t tail = tc_tail(m, edge), head = tc_head(m, edge);
    if (!tc_can_collapse(m, edge))
        return TOPOCAD_OK;
    const collapse c = plan(d, edge);
    const bool is_curved = d->coarse->clusters.at[tail].area > 0 && !is_tiny(d, edge);
    if (c.cost > d->coarse->level ||
        (is_curved && (!keeps_triangles(d, edge, c.point) ||
                       (tc_is_crease(m, edge) && !keeps_crease(d, edge, c.point)))))
        return TOPOCAD_OK;
    tc_collapse(m, edge);
    m->points.at[head] = c.point;
    d->coarse->clusters.at[head] = c.merged;
    d->coarse->freedom.at[head] =
        tc_least(d->coarse->freedom.at[head], d->coarse->freedom.at[tail]);
    TC_AROUND (spoke, m, head)
        TC_TRY(offer(d, spoke));
    return TOPOCAD_OK;
}

static topocad_status collapse_edges(decimator *d)
{
    const tc_editable *m = d->m;
    for (int32_t edge = 0; edge < m->edges.count; edge++)
        if (tc_region(m, edge) != TC_REMOVED && edge < tc_twin(m, edge))
            TC_TRY(offer(d, edge));
    while (d->queue.count > 0) {
        const int64_t item = tc_queue_pop(&d->queue).item;
        const int32_t edge = (int32_t)(item >> 32);
        if (tc_region(m, edge) != TC_REMOVED && item == item_of(d, edge))
            TC_TRY(try_collapse(d, edge));
    }
    return TOPOCAD_OK;
}

/* How many more curved triangles a vertex has than would pair into a regular grid. */
static double surplus(const decimator *d, int32_t vertex)
{
    const tc_vertex_kind kind = d->m->vertices.at[vertex].kind;
    double count = 0, angle = 0;
    TC_AROUND (edge, d->m, vertex)
        if (tc_is_curved(d->m, edge)) {
            count++;
            angle += kind == TC_SMOOTH ? 0 : tc_corner_angle(d->m, edge);
        }
    return count -
           (kind == TC_SMOOTH ? 6 : tc_greatest(angle * 3 / TC_PI, kind == TC_CORNER ? 1 : 3));
}

static bool is_better_flipped(const decimator *d, int32_t edge)
{
    const tc_editable *m = d->m;
    const int32_t ring[] = {tc_tail(m, edge), tc_apex(m, tc_twin(m, edge)), tc_head(m, edge),
                            tc_apex(m, edge)};
    const tc_vec *p = m->points.at;
    grade grades[2] = {{1, 0.8}, {1, 0.8}}; /* as it is, and flipped */
    double gain = 0, freedom = 1;
    for (int i = 0; i < 4; i++) {
        const int32_t a = ring[i], b = ring[(i + 1) % 4], c = ring[(i + 2) % 4];
        add_grade(&grades[i % 2], p[a], p[b], p[c], expected_normal(d, edge, a, b, c));
        freedom = tc_least(freedom, d->coarse->freedom.at[a]);
    }
    const tc_vec across =
        tc_unit(tc_cross(tc_sub(p[ring[2]], p[ring[0]]), tc_sub(p[ring[3]], p[ring[1]])));
    const double shift = fabs(tc_dot(across, tc_sub(p[ring[1]], p[ring[0]])));
    if (grades[1].alignment < grades[0].alignment ||
        grades[1].quality < tc_least(min_quality, grades[0].quality) ||
        shift > 2 * d->coarse->level * freedom * d->target->tolerance)
        return false;
    for (int i = 0; i < 4; i++)
        gain += (i % 2 ? -2 : 2) * surplus(d, ring[i]) - 1;
    return grades[1].quality - grades[0].quality + 0.05 * gain > 0.01;
}

static void flip_edges(const decimator *d)
{
    for (int32_t edge = 0; edge < d->m->edges.count; edge++)
        if (tc_is_curved(d->m, edge) && edge < tc_twin(d->m, edge) && tc_can_flip(d->m, edge) &&
            is_better_flipped(d, edge))
            tc_flip(d->m, edge);
}

topocad_status tc_coarsen(topocad_context *ctx, const tc_target *target, tc_coarse *coarse,
                          double level)
{
    TC_SCRATCH(scratch, ctx);
    decimator d = {.scratch = scratch, .target = target, .coarse = coarse, .m = &coarse->mesh};
    /* Flips free the collapses that bad triangles had blocked, so the two take turns. */
    for (int turns_left = level < 1 ? 1 : 3; turns_left > 0; turns_left -= coarse->level == level) {
        TC_TRY(tc_progress(ctx, "laying out faces", coarse->level));
        coarse->level = tc_least(level, coarse->level < 0.1 ? 0.125 : 2 * coarse->level);
        TC_TRY(collapse_edges(&d));
        flip_edges(&d);
    }

    return TOPOCAD_OK;
}
