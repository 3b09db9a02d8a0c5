/* What flipping a node would do, judged from the corners of the cells round it. */
#include "unstructured/image.h"

/* A node with more neighbours than this is left alone. */
enum { MAX_NEAR = 160, OUTSIDE = 0 };

typedef struct {
    const topocad_node_image *image;
    int32_t centre;
    int count; /* place 0 stands for the void beyond the borders */
    int32_t nodes[MAX_NEAR], sets[MAX_NEAR];
    bool is_adjacent[MAX_NEAR], has_edge[MAX_NEAR];
    int rim_changes; /* of side, going round the centre on a border; each is met twice in 2D */
    bool is_on_border;
} link;

static int place_of(link *l, int32_t node)
{
    int place = 1;
    while (place < l->count && l->nodes[place] != node)
        place++;
    if (place == l->count && l->count < MAX_NEAR) {
        l->nodes[place] = node;
        l->sets[place] = l->count++;
        l->is_adjacent[place] = l->has_edge[place] = false;
    }
    return (int)tc_min(place, MAX_NEAR - 1);
}

/* Two corners of a face, which an edge joins or not. */
static void relate(link *l, int32_t a, int32_t b, bool is_edge)
{
    const tc_word *solid = l->image->solid;
    if (a == l->centre || b == l->centre) {
        const int32_t other = a + b - l->centre;
        const int place = place_of(l, other);
        l->is_adjacent[place] |= is_edge || tc_bit(solid, other);
        l->has_edge[place] |= is_edge;
    } else if (tc_bit(solid, a) == tc_bit(solid, b) && (is_edge || tc_bit(solid, a))) {
        tc_sets_join(l->sets, place_of(l, a), place_of(l, b));
    }
}

static void add_ring(link *l, const int32_t *nodes, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (nodes[i] != nodes[j])
                relate(l, nodes[i], nodes[j], j == i - 1 || i - j == count - 1);
}

static void add_border(link *l, tc_cell_face face, bool is_outside)
{
    const tc_word *solid = l->image->solid;
    l->is_on_border = true;
    l->is_adjacent[OUTSIDE] |= is_outside;
    for (int i = 0; i < face.count; i++) {
        const int32_t node = face.nodes[i], next = face.nodes[(i + 1) % face.count];
        if (node == l->centre)
            continue;
        if (is_outside && !tc_bit(solid, node))
            tc_sets_join(l->sets, OUTSIDE, place_of(l, node));
        if (face.count == 2)
            l->rim_changes += 2 * tc_bit(solid, node);
        else
            l->rim_changes += next != l->centre && tc_bit(solid, node) != tc_bit(solid, next);
    }
}

static void add_cell(link *l, int32_t cell)
{
    const tc_cells *cells = l->image->cells;
    const tc_cell own = tc_cell_at(cells, cell);
    if (own.shape == TC_POLYGON)
        add_ring(l, own.nodes, own.count);
    for (int side = 0; side < own.face_count; side++) {
        const tc_cell_face face = tc_face_of(own, side);
        const int32_t other = cells->beyond[cells->starts[cell] + side];
        const bool has_centre =
            tc_cell_has((tc_cell){.nodes = face.nodes, .count = face.count}, l->centre);
        const bool is_border = tc_state_of(cells, other) != TC_OPEN;
        if (own.shape != TC_POLYGON && (!has_centre || is_border || cell < other))
            add_ring(l, face.nodes, face.count);
        if (has_centre && is_border)
            add_border(l, face, tc_state_of(cells, other) == TC_VOID);
    }
}

/* Whether the levels fall steeply across the boundary on both sides of the centre, as they do in a
 * fin, a slit or a spike. */
static bool is_thin(const link *l)
{
    const tc_vec *points = l->image->cells->points;
    const float *levels = l->image->levels->at;
    tc_vec ways[MAX_NEAR];
    float steepest = 0;
    int count = 0;
    for (int place = 1; place < l->count; place++)
        if (l->has_edge[place])
            steepest = fmaxf(steepest, fabsf(levels[l->nodes[place]] - levels[l->centre]));
    for (int place = 1; place < l->count; place++) {
        if (!l->has_edge[place] ||
            fabsf(levels[l->nodes[place]] - levels[l->centre]) < 0.3F * steepest ||
            tc_bit(l->image->solid, l->nodes[place]) == tc_bit(l->image->solid, l->centre))
            continue;
        ways[count] = tc_unit(tc_sub(points[l->nodes[place]], points[l->centre]));
        for (int other = 0; other < count; other++)
            if (tc_dot(ways[other], ways[count]) < -0.8)
                return true;
        count++;
    }
    return false;
}

tc_node_role tc_role_of(const topocad_node_image *image, int32_t node)
{
    const tc_cells *cells = image->cells;
    link l = {.image = image, .centre = node, .count = 1};
    tc_node_role role = {false};
    for (int64_t i = cells->firsts[node]; i < cells->firsts[node + 1] && l.count < MAX_NEAR; i++) {
        role.touches_kept |= tc_state_of(cells, cells->around[i]) == TC_KEPT;
        if (tc_state_of(cells, cells->around[i]) == TC_OPEN)
            add_cell(&l, cells->around[i]);
    }
    int pieces[2] = {0}; /* of void and of solid that touch the node */
    bool is_counted[MAX_NEAR] = {false};
    for (int place = 0; place < l.count; place++)
        if (l.is_adjacent[place] && !is_counted[tc_sets_find(l.sets, place)]) {
            is_counted[tc_sets_find(l.sets, place)] = true;
            pieces[place != OUTSIDE && tc_bit(image->solid, l.nodes[place])]++;
        }
    role.is_simple = pieces[0] == 1 && pieces[1] == 1 && l.count < MAX_NEAR;
    role.is_critical = !role.is_simple || is_thin(&l) || (l.is_on_border && l.rim_changes != 2);
    return role;
}
