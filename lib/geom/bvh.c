#include "geom/bvh.h"

enum { LEAF_SIZE = 4, MAX_SPATIAL_DEPTH = 48 };

typedef struct tc_bvh_node {
    tc_box box;
    int32_t first; /* a leaf's first item, or the first of a branch's two children */
    int32_t count; /* -1 for a branch */
} node;

typedef struct {
    tc_bvh *bvh;
    tc_vec *centres; /* kept in step with the items, so that splitting reads memory in order */
    int32_t node_count;
} builder;

/* Splits at the middle of the centres' longest side, and gives the size of the lower part. */
static int32_t partition(builder *b, int32_t first, int32_t count)
{
    tc_vec *centres = b->centres + first;
    int32_t *items = b->bvh->items + first, lower = 0;
    tc_box spread = tc_box_of(centres, count);
    int axis = tc_dominant_axis(tc_sub(spread.high, spread.low));
    double middle = tc_box_centre(spread).at[axis];
    for (int32_t i = 0; i < count; i++) {
        tc_vec centre = centres[i];
        int32_t item = items[i];
        centres[i] = centres[lower];
        items[i] = items[lower];
        centres[lower] = centre;
        items[lower] = item;
        lower += centre.at[axis] < middle;
    }
    return lower;
}

static void build_node(builder *b, int32_t index, int32_t first, int32_t count, int depth)
{
    node *nodes = b->bvh->nodes;
    if (count <= LEAF_SIZE) {
        nodes[index] = (node){tc_box_empty(), first, count};
        for (int32_t i = first; i < first + count; i++)
            nodes[index].box = tc_box_union(nodes[index].box, b->bvh->boxes[b->bvh->items[i]]);
        return;
    }
    int32_t lower = depth < MAX_SPATIAL_DEPTH ? partition(b, first, count) : 0;
    if (lower == 0 || lower == count)
        lower = count / 2;
    int32_t child = b->node_count;
    b->node_count += 2;
    build_node(b, child, first, lower, depth + 1);
    build_node(b, child + 1, first + lower, count - lower, depth + 1);
    nodes[index] = (node){tc_box_union(nodes[child].box, nodes[child + 1].box), child, -1};
}

topocad_status tc_bvh_build(tc_arena *arena, const tc_box *boxes, int64_t count, tc_bvh *bvh)
{
    if (count > INT32_MAX / 2)
        return TC_FAIL(arena->ctx, LIMIT, "the shape has over 2^30 pieces; coarsen it");
    TC_SCRATCH(scratch, arena->ctx);
    builder b = {.bvh = bvh, .node_count = 1};
    bvh->boxes = boxes;
    TC_NEW_RAW(arena, bvh->nodes, 2 * count + 1);
    TC_NEW_RAW(arena, bvh->items, count);
    TC_NEW_RAW(scratch, b.centres, count);
    for (int32_t i = 0; i < count; i++) {
        bvh->items[i] = i;
        b.centres[i] = tc_box_centre(boxes[i]);
    }
    build_node(&b, 0, 0, (int32_t)count, 0);
    return TOPOCAD_OK;
}

void tc_bvh_begin(tc_bvh_search *search, const tc_bvh *bvh, tc_box box)
{
    search->bvh = bvh;
    search->box = box;
    search->pending[0] = search->next = search->end = 0;
    search->depth = 1;
}

int32_t tc_bvh_next(tc_bvh_search *search)
{
    const tc_bvh *bvh = search->bvh;
    for (;;) {
        while (search->next < search->end) {
            int32_t item = bvh->items[search->next++];
            if (tc_boxes_meet(&bvh->boxes[item], &search->box))
                return item;
        }
        if (search->depth == 0)
            return -1;
        const node *at = &bvh->nodes[search->pending[--search->depth]];
        if (!tc_boxes_meet(&at->box, &search->box))
            continue;
        if (at->count >= 0) {
            search->next = at->first;
            search->end = at->first + at->count;
        } else {
            search->pending[search->depth++] = at->first + 1;
            search->pending[search->depth++] = at->first;
        }
    }
}

typedef struct {
    const tc_bvh *bvh;
    tc_vec point;
    tc_squared_distance *squared_distance;
    const void *items;
    double best;
    int32_t item;
} nearest_search;

static void descend(nearest_search *s, const node *at)
{
    if (at->count < 0) {
        const node *children = &s->bvh->nodes[at->first];
        double gaps[] = {tc_box_squared_distance(&children[0].box, s->point),
                         tc_box_squared_distance(&children[1].box, s->point)};
        int nearer = gaps[1] < gaps[0];
        if (gaps[nearer] < s->best)
            descend(s, &children[nearer]);
        if (gaps[!nearer] < s->best)
            descend(s, &children[!nearer]);
    }
    for (int32_t i = 0; i < at->count; i++) {
        int32_t item = s->bvh->items[at->first + i];
        if (tc_box_squared_distance(&s->bvh->boxes[item], s->point) >= s->best)
            continue;
        double squared = s->squared_distance(s->items, item, s->point);
        if (squared < s->best) {
            s->best = squared;
            s->item = item;
        }
    }
}

int32_t tc_bvh_nearest(const tc_bvh *bvh, tc_vec point, tc_squared_distance *squared_distance,
                       const void *items, double *best)
{
    nearest_search search = {bvh, point, squared_distance, items, *best, -1};
    descend(&search, bvh->nodes);
    *best = search.best;
    return search.item;
}
