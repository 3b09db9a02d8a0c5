/* The boundary through any convex cell, found by walking its faces. Each face cuts off its void
 * corners, so neighbouring cells agree, and the cuts of one cell chain into closed polygons. */
#include "unstructured/image.h"

enum { CELLS_PER_TASK = 1 << 14, NODES_PER_TASK = 256 };

/* The share of an edge that keeps any crossing apart from its nodes. */
static const double least_margin = 0.01;

typedef struct {
    tc_arena *arena;
    tc_boundary *boundary;
    const tc_cells *cells;
    const tc_word *solid;
} finder;

static tc_spot at_node(int32_t node) { return (tc_spot){node, node}; }

static tc_spot between(const finder *f, int32_t a, int32_t b)
{
    return tc_bit(f->solid, a) ? (tc_spot){a, b} : (tc_spot){b, a};
}

static topocad_status add_piece(const finder *f, tc_piece piece)
{
    piece.needs_centre |= piece.count > 4;
    TC_PUSH(f->arena, f->boundary->pieces, piece);
    return TOPOCAD_OK;
}

/* A run of void corners in a ring, with the crossings into it and out of it. */
typedef struct {
    tc_spot in, out;
    int first, count;
} gap;

static int find_gaps(const finder *f, const int32_t *ring, int count, gap *gaps)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        int end = i + 1;
        while (tc_bit(f->solid, ring[i]) && !tc_bit(f->solid, ring[end % count]))
            end++;
        if (end > i + 1)
            gaps[found++] = (gap){{ring[i], ring[(i + 1) % count]},
                                  {ring[end % count], ring[(end - 1) % count]},
                                  i + 1,
                                  end - i - 1};
    }
    return found;
}

static topocad_status cut_cell(const finder *f, tc_cell cell)
{
    gap gaps[TC_MAX_CORNERS / 2];
    int count = cell.shape == TC_POLYGON ? find_gaps(f, cell.nodes, cell.count, gaps) : 0;
    while (count-- > 0)
        TC_TRY(add_piece(f, (tc_piece){.count = 2, .spots = {gaps[count].in, gaps[count].out}}));
    count = 0;
    for (int side = 0; cell.shape != TC_POLYGON && side < cell.face_count; side++) {
        const tc_cell_face face = tc_face_of(cell, side);
        count += find_gaps(f, face.nodes, face.count, gaps + count);
    }
    while (count > 0) {
        tc_piece piece = {0};
        for (int next = count - 1; next >= 0 && piece.count < TC_COUNT_OF(piece.spots);) {
            const tc_spot spot = piece.spots[piece.count++] = gaps[next].in;
            gaps[next] = gaps[--count];
            for (next = count - 1; next >= 0 && (gaps[next].out.solid != spot.solid ||
                                                 gaps[next].out.empty != spot.empty);)
                next--;
        }
        if (piece.count >= 3)
            TC_TRY(add_piece(f, piece));
    }
    return TOPOCAD_OK;
}

static bool is_open_edge(const tc_cells *cells, int32_t a, int32_t b)
{
    for (int64_t i = cells->firsts[a]; i < cells->firsts[a + 1]; i++) {
        const tc_cell cell = tc_cell_at(cells, cells->around[i]);
        if (cell.state == TC_OPEN && tc_cell_has(cell, b))
            return true;
    }
    return false;
}

/* The solid part of an open cell's face, or all of a kept cell's. Either has the crossings on its
 * edges as corners, since the open cells beside it do. */
static topocad_status cap_face(const finder *f, tc_cell_face face, bool is_whole)
{
    tc_piece piece = {.is_border = true};
    for (int i = 0; i < face.count; i++) {
        const int32_t node = face.nodes[i], next = face.nodes[(i + 1) % face.count];
        const bool is_crossed =
            tc_bit(f->solid, node) != tc_bit(f->solid, next) && (face.count > 2 || i == 0);
        if (is_whole || tc_bit(f->solid, node))
            piece.spots[piece.count++] = at_node(node);
        if (is_crossed && (!is_whole || is_open_edge(f->cells, node, next))) {
            piece.spots[piece.count++] = between(f, node, next);
            piece.needs_centre = is_whole;
        }
    }
    return piece.count > 0 ? add_piece(f, piece) : TOPOCAD_OK;
}

/* The parts of a kept cell's face that the open cell beyond leaves bare. */
static topocad_status bare_face(const finder *f, tc_cell_face face)
{
    gap gaps[2];
    if (face.count == 2) {
        const bool is_solid[] = {tc_bit(f->solid, face.nodes[0]), tc_bit(f->solid, face.nodes[1])};
        const tc_spot middle = between(f, face.nodes[0], face.nodes[1]);
        const tc_piece piece = {2,
                                true,
                                false,
                                {is_solid[0] ? middle : at_node(face.nodes[0]),
                                 is_solid[1] ? middle : at_node(face.nodes[1])}};
        return is_solid[0] && is_solid[1] ? TOPOCAD_OK : add_piece(f, piece);
    }
    const int count = find_gaps(f, face.nodes, face.count, gaps);
    for (const gap *g = gaps; g < gaps + count; g++) {
        tc_piece piece = {.count = g->count + 2, .is_border = true, .spots = {g->out, g->in}};
        for (int i = 0; i < g->count; i++)
            piece.spots[i + 2] = at_node(face.nodes[(g->first + i) % face.count]);
        TC_TRY(add_piece(f, piece));
    }
    return count == 0 && !tc_bit(f->solid, face.nodes[0]) ? cap_face(f, face, true) : TOPOCAD_OK;
}

static topocad_status visit_cell(const finder *f, int64_t cell)
{
    const tc_cell own = tc_cell_at(f->cells, cell);
    if (own.state == TC_OPEN)
        TC_TRY(cut_cell(f, own));
    for (int side = 0; side < own.face_count; side++) {
        const tc_cell_state beyond =
            tc_state_of(f->cells, f->cells->beyond[f->cells->starts[cell] + side]);
        if (beyond == TC_VOID)
            TC_TRY(cap_face(f, tc_face_of(own, side), own.state == TC_KEPT));
        else if (own.state == TC_KEPT && beyond == TC_OPEN)
            TC_TRY(bare_face(f, tc_face_of(own, side)));
    }
    return TOPOCAD_OK;
}

typedef struct {
    const topocad_node_image *image;
    tc_word *is_busy; /* for each cell */
    double *margins;
} scan;

static void find_busy_cells(void *data, int64_t task, int worker)
{
    (void)worker;
    const scan *s = data;
    const tc_cells *cells = s->image->cells;
    for (int64_t cell = task * CELLS_PER_TASK;
         cell < tc_min(cells->count, (task + 1) * CELLS_PER_TASK); cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const int solid = tc_solid_corners(s->image, own);
        bool is_busy = own.state == TC_KEPT || (solid > 0 && solid < own.count);
        for (int side = 0; solid == own.count && side < own.face_count; side++)
            is_busy |= tc_state_of(cells, cells->beyond[cells->starts[cell] + side]) == TC_VOID;
        if (is_busy && own.state != TC_VOID)
            tc_bit_set(s->is_busy, cell);
    }
}

/* Only the nodes that a crossing comes near need asking. */
static void find_margins(void *data, int64_t task, int worker)
{
    (void)worker;
    const scan *s = data;
    for (int64_t node = task * NODES_PER_TASK;
         node < tc_min(s->image->space->node_count, (task + 1) * NODES_PER_TASK); node++)
        if (s->margins[node] > 0 && !tc_role_of(s->image, (int32_t)node).is_critical)
            s->margins[node] = 0;
}

topocad_status tc_boundary_find(tc_arena *arena, const topocad_node_image *image,
                                tc_boundary *boundary)
{
    const tc_cells *cells = image->cells;
    const finder f = {arena, boundary, cells, image->solid};
    scan s = {.image = image};
    TC_NEW(arena, s.is_busy, cells->count / 64 + 1);
    TC_NEW(arena, s.margins, cells->space.node_count);
    *boundary = (tc_boundary){.image = image, .margins = s.margins};
    tc_parallel_for(arena->ctx, cells->count / CELLS_PER_TASK + 1, find_busy_cells, &s);
    for (int64_t word = 0; word <= cells->count / 64; word++)
        while (s.is_busy[word])
            TC_TRY(visit_cell(&f, 64 * word + tc_take_bit(&s.is_busy[word])));
    TC_EACH (const tc_piece, piece, boundary->pieces)
        for (const tc_spot *spot = piece->spots;
             !piece->is_border && spot < piece->spots + piece->count; spot++) {
            const double share = tc_solid_share(image, spot->solid, spot->empty) + image->shift;
            if (share < TC_HALF_NECK || share > 1 - TC_HALF_NECK)
                s.margins[share < 0.5 ? spot->solid : spot->empty] = TC_HALF_NECK;
        }
    tc_parallel_for(arena->ctx, cells->space.node_count / NODES_PER_TASK + 1, find_margins, &s);
    return TOPOCAD_OK;
}

tc_vec tc_spot_point(const tc_boundary *boundary, tc_spot spot)
{
    const topocad_node_image *image = boundary->image;
    const tc_vec *points = image->cells->points;
    if (spot.solid == spot.empty)
        return points[spot.solid];
    const double share =
        tc_keep_margins(image, tc_solid_share(image, spot.solid, spot.empty) + image->shift,
                        boundary->margins[spot.solid], boundary->margins[spot.empty]);
    return tc_lerp(points[spot.solid], points[spot.empty],
                   tc_clamp(share, least_margin, 1 - least_margin));
}

int tc_piece_fan(const tc_boundary *boundary, const tc_piece *piece, tc_vec fan[TC_MAX_FAN])
{
    tc_vec *rim = fan + piece->needs_centre;
    for (int i = 0; i < piece->count; i++)
        rim[i] = tc_spot_point(boundary, piece->spots[i]);
    if (!piece->needs_centre)
        return piece->count;
    fan[0] = rim[piece->count] = rim[0];
    for (int i = 1; i < piece->count; i++)
        fan[0] = tc_lerp(fan[0], rim[i], 1.0 / (i + 1));
    return piece->count + 2;
}
