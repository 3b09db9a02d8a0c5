/* The cells of a fused selection: what borders each, who owns it, and how large it is. */
#include "merged/merged_set.h"

typedef struct {
    tc_complex *c;
    const tc_arrangement *a;
    const tc_topology *t;
    tc_arena *scratch;
    tc_relation below, owners, owned;
    int32_t *latest_owner; /* of each cell, plus one, to spare most repeats */
} builder;

topocad_status tc_complex_begin(tc_arena *owner, const tc_merger *merger, const bool *is_present,
                                tc_complex **complex)
{
    bool *flags = NULL;
    TC_NEW_OBJECT(owner, *complex);
    TC_NEW_RAW(&(*complex)->object.arena, flags, merger->shape_count);
    for (int64_t shape = 0; shape < merger->shape_count; shape++)
        flags[shape] = !is_present || is_present[shape];
    (*complex)->merger = merger;
    (*complex)->is_present = flags;
    return tc_hold(&(*complex)->object.arena, merger);
}

/* Fusing makes vertices only where edges and faces reach. */
static topocad_status add_lone_vertices(builder *b)
{
    tc_topology *t = &b->c->topology;
    for (int32_t point = 0; t->selection.is_vertex && point < b->a->points.count; point++)
        if (t->selection.is_vertex[point] && t->vertex_of[point] < 0) {
            t->vertex_of[point] = (int32_t)t->vertices.count;
            TC_PUSH(&b->c->object.arena, t->vertices, point);
        }
    return TOPOCAD_OK;
}

static topocad_status link_face(builder *b, int64_t face)
{
    const tc_topology *t = b->t;
    const tc_range loops = t->faces.at[face].loops;
    const int64_t cell = tc_cell(b->c, TC_FACES, face);
    for (int side = TC_FRONT; side <= TC_BACK; side++)
        TC_TRY(tc_relate(b->scratch, &b->below,
                         tc_cell(b->c, TC_REGIONS, tc_face_region(t, face, side)), cell));
    for (const tc_range *loop = TC_FROM(t->loops, loops.first);
         loop < TC_FROM(t->loops, tc_range_end(loops)); loop++) {
        if (loop->count == 0)
            TC_TRY(tc_relate(b->scratch, &b->below, cell, loop->first));
        for (int64_t i = loop->first; i < tc_range_end(*loop); i++)
            TC_TRY(tc_relate(b->scratch, &b->below, cell,
                             tc_cell(b->c, TC_EDGES, t->coedges.at[i].edge)));
    }
    return TOPOCAD_OK;
}

static topocad_status link_edge(builder *b, int64_t number)
{
    const tc_fused_edge *edge = &b->t->edges.at[number];
    const int64_t cell = tc_cell(b->c, TC_EDGES, number);
    if (edge->fins.count == 0)
        TC_TRY(tc_relate(b->scratch, &b->below, tc_cell(b->c, TC_REGIONS, edge->region), cell));
    TC_TRY(tc_relate(b->scratch, &b->below, cell, edge->from));
    return tc_relate(b->scratch, &b->below, cell, edge->to);
}

/* A lone vertex lies in the region of any segment that ends on it, as none of them is kept. */
static topocad_status link_lone_vertices(builder *b, int64_t first)
{
    TC_EACH (const tc_segment, s, b->a->segments)
        for (int end = 0; end < 2; end++) {
            const int32_t vertex = b->t->vertex_of[end ? s->to : s->from];
            if (vertex < first)
                continue;
            const int32_t region = s->use < 0 ? s->region : b->a->regions[2 * (s->use / 3)];
            TC_TRY(tc_relate(b->scratch, &b->below,
                             tc_cell(b->c, TC_REGIONS, b->t->region_of[region]), vertex));
        }
    return TOPOCAD_OK;
}

static topocad_status link_cells(builder *b, int64_t first_lone_vertex)
{
    tc_complex *c = b->c;
    for (int64_t edge = 0; edge < b->t->edges.count; edge++)
        TC_TRY(link_edge(b, edge));
    for (int64_t face = 0; face < b->t->faces.count; face++)
        TC_TRY(link_face(b, face));
    TC_TRY(link_lone_vertices(b, first_lone_vertex));
    TC_TRY(tc_relation_group(&c->object.arena, &b->below, tc_cell_count(c), &c->below));
    TC_EACH (tc_related, link, b->below)
        *link = (tc_related){link->item, link->key};
    return tc_relation_group(&c->object.arena, &b->below, tc_cell_count(c), &c->above);
}

static topocad_status claim(builder *b, int dimension, int32_t entity, int32_t shape)
{
    const int64_t cell = tc_cell(b->c, dimension, entity);
    if (entity < 0 || shape < 0 || !b->c->is_present[shape] || b->latest_owner[cell] == shape + 1)
        return TOPOCAD_OK;
    b->latest_owner[cell] = shape + 1;
    if (b->c->merger->shapes[shape]->dimension == dimension)
        TC_TRY(tc_relate(b->scratch, &b->owned, shape, cell));
    return tc_relate(b->scratch, &b->owners, cell, shape);
}

static topocad_status claim_segment(builder *b, int32_t segment, int32_t shape)
{
    TC_TRY(claim(b, TC_EDGES, b->t->edge_of[segment], shape));
    TC_TRY(claim(b, TC_VERTICES, b->t->vertex_of[b->a->segments.at[segment].from], shape));
    return claim(b, TC_VERTICES, b->t->vertex_of[b->a->segments.at[segment].to], shape);
}

static topocad_status record_owners(builder *b)
{
    const tc_merger *m = b->c->merger;
    tc_arena *arena = &b->c->object.arena;
    TC_NEW(b->scratch, b->latest_owner, tc_cell_count(b->c));
    for (int32_t region = 0; region < b->a->region_count; region++)
        TC_EACH_ITEM (shape, m->holders, region)
            TC_TRY(claim(b, TC_REGIONS, b->t->region_of[region], (int32_t)shape));
    for (int32_t triangle = 0; triangle < b->a->triangles.count; triangle++)
        TC_EACH_OWNER (leaf, b->a->triangle_owners, triangle) {
            const int32_t shape = tc_triangle_shape(m, triangle, *leaf);
            TC_TRY(claim(b, TC_FACES, b->t->face_of[triangle], shape));
            for (int side = 0; side < 3; side++)
                TC_TRY(claim_segment(b, b->a->segment_of[3 * triangle + side], shape));
        }
    for (int32_t segment = 0; segment < b->a->segments.count; segment++)
        TC_EACH_OWNER (leaf, b->a->segment_owners, segment)
            TC_TRY(claim_segment(b, segment, tc_segment_shape(m, *leaf)));
    TC_TRY(tc_relation_group(arena, &b->owners, tc_cell_count(b->c), &b->c->owners));
    return tc_relation_group(arena, &b->owned, m->shape_count, &b->c->owned);
}

/* Each region's volume is taken about a point of its own, so that small ones keep their digits. */
static topocad_status measure_cells(builder *b)
{
    const tc_arrangement *a = b->a;
    const tc_vec **apexes = NULL;
    TC_NEW(&b->c->object.arena, b->c->measures, tc_cell_count(b->c));
    TC_NEW(b->scratch, apexes, b->t->regions.count);
    double *measures = b->c->measures;
    TC_EACH (const int32_t, t, b->t->members) {
        const tc_vec normal = tc_arranged_normal(a, *t),
                     *corner = &a->points.at[a->triangles.at[*t].at[0]];
        measures[tc_cell(b->c, TC_FACES, b->t->face_of[*t])] += tc_length(normal) / 2;
        for (int side = TC_FRONT; side <= TC_BACK; side++) {
            const int32_t region = b->t->region_of[a->regions[2 * *t + side]];
            apexes[region] = apexes[region] ? apexes[region] : corner;
            measures[tc_cell(b->c, TC_REGIONS, region)] +=
                tc_dot(tc_sub(*corner, *apexes[region]), normal) / (side == TC_BACK ? 6 : -6);
        }
    }
    measures[tc_cell(b->c, TC_REGIONS, TC_OUTSIDE)] = 0;
    for (int64_t s = 0; s < a->segments.count; s++)
        if (b->t->edge_of[s] >= 0)
            measures[tc_cell(b->c, TC_EDGES, b->t->edge_of[s])] += tc_distance(
                a->points.at[a->segments.at[s].from], a->points.at[a->segments.at[s].to]);
    return TOPOCAD_OK;
}

topocad_status tc_complex_finish(tc_complex *complex, const tc_selection *selection)
{
    TC_SCRATCH(scratch, complex->object.arena.ctx);
    const tc_topology *t = &complex->topology;
    builder b = {.c = complex, .a = selection->arrangement, .t = t, .scratch = scratch};
    TC_TRY(tc_fuse(&complex->object.arena, selection, &complex->topology));
    const int64_t first_lone_vertex = t->vertices.count;
    TC_TRY(add_lone_vertices(&b));
    const int64_t counts[] = {t->vertices.count, t->edges.count, t->faces.count, t->regions.count};
    for (int dimension = 0; dimension < TC_DIMENSIONS; dimension++)
        complex->firsts[dimension + 1] = complex->firsts[dimension] + counts[dimension];
    TC_TRY(link_cells(&b, first_lone_vertex));
    TC_TRY(record_owners(&b));
    return measure_cells(&b);
}
