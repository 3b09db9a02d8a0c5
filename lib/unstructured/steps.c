/* The table of steps for an unstructured mesh, and the stages on its node image. */
#include "unstructured/image.h"

static void describe(const tc_space *space, topocad_field_info *info)
{
    info->cells = ((const tc_cells *)space)->count;
    info->nodes = space->node_count;
    for (int axis = 0; axis < space->dimension; axis++)
        info->spacing[axis] = space->cell_size;
}

static tc_vec node_point(const tc_space *space, int64_t node)
{
    return ((const tc_cells *)space)->points[node];
}

/* A field can be made and measured without links, so they wait until an image needs them. */
static topocad_status link(tc_arena *owner, const tc_space **space)
{
    tc_cells *linked = NULL;
    TC_DERIVE_OBJECT(owner, linked, (const tc_cells *)*space);
    TC_TRY(tc_hold(&linked->space.object.arena, *space));
    *space = &linked->space;
    return tc_cells_link(linked);
}

/* Whether the solid nodes fail to carry material through a dense cell to a dense neighbour. Along
 * a ragged surface of simplices a bare face is common, so they must be bare all over. */
static bool is_severed(const topocad_node_image *image, int64_t cell)
{
    const tc_cells *cells = image->cells;
    const tc_cell own = tc_cell_at(cells, cell);
    const int solid = tc_solid_corners(image, own);
    if (solid == own.count || (solid > 0 && own.count == cells->space.dimension + 1))
        return false;
    for (int side = 0; side < own.face_count; side++) {
        const int32_t other = cells->beyond[cells->starts[cell] + side];
        const tc_cell_face face = tc_face_of(own, side);
        if (other >= 0 && other != cell &&
            (tc_bit(image->dense, other) || tc_state_of(cells, other) == TC_KEPT) &&
            tc_solid_corners(image, (tc_cell){.nodes = face.nodes, .count = face.count}) == 0)
            return true;
    }
    return false;
}

static topocad_status pin_members(topocad_node_image *image, const topocad_field *field)
{
    const tc_cells *cells = image->cells;
    const float *values = tc_field_packed(field);
    TC_NEW(&image->object.arena, image->dense, cells->count / 64 + 1);
    TC_TRY(tc_plane_create(&image->object.arena, image->space, NULL, &image->pinned));
    for (int64_t cell = 0; cell < cells->count; cell++)
        if (tc_bit(image->levels->dense, cell) && values[cell] > image->level)
            tc_bit_set(image->dense, cell);
    for (int64_t cell = 0; image->placement != TC_AT_MIDPOINTS && cell < cells->count; cell++)
        if (tc_bit(image->dense, cell) && is_severed(image, cell))
            for (int64_t at = cells->starts[cell]; at < cells->starts[cell + 1]; at++)
                tc_bit_set(image->pinned, cells->corners[at]);
    for (int64_t word = 0; word < cells->space.words; word++) {
        image->pinned[word] &= cells->space.free[word] & ~image->solid[word];
        image->solid[word] |= image->pinned[word];
        image->info.volume = image->pinned[word] ? NAN : image->info.volume;
    }
    return TOPOCAD_OK;
}

static void spread(topocad_node_image *image, tc_word **spare, bool is_erosion)
{
    const tc_cells *cells = image->cells;
    tc_word *result = memcpy(*spare, image->solid, sizeof(tc_word) * (size_t)cells->space.words);
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const int solid = tc_solid_corners(image, own);
        for (int i = 0; own.state == TC_OPEN && solid > 0 && solid < own.count && i < own.count;
             i++)
            if (tc_bit(result, own.nodes[i]) == is_erosion)
                tc_bit_flip(result, own.nodes[i]);
    }
    *spare = image->solid;
    image->solid = result;
}

static int32_t first_solid_corner(const topocad_node_image *image, tc_cell cell)
{
    for (int i = 0; i < cell.count; i++)
        if (tc_bit(image->solid, cell.nodes[i]))
            return cell.nodes[i];
    return -1;
}

/* Roughly: its share of solid corners, less as the crossings draw in towards them. */
static double estimate_fill(const topocad_node_image *image, tc_cell cell)
{
    const double share = (double)tc_solid_corners(image, cell) / cell.count;
    double reach = 0;
    int pairs = 0;
    for (int i = 0; share < 1 && i < cell.count * cell.count; i++) {
        const int32_t from = cell.nodes[i / cell.count], to = cell.nodes[i % cell.count];
        const bool is_crossed = tc_bit(image->solid, from) && !tc_bit(image->solid, to);
        reach += is_crossed ? tc_solid_share(image, from, to) : 0;
        pairs += is_crossed;
    }
    return pairs > 0 ? pow(reach / pairs, image->space->dimension * (1 - share)) * (1 + share) / 2
                     : 1;
}
static topocad_status find_specks(tc_arena *arena, const topocad_node_image *image, double limit,
                                  tc_specks *specks)
{
    const tc_cells *cells = image->cells;
    int32_t *bodies = NULL;
    struct body {
        double fill, dense_cells, volume;
    } *sizes = NULL;
    TC_TRY(tc_sets_create(arena, cells->space.node_count, &bodies));
    TC_NEW(arena, sizes, cells->space.node_count);
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const int32_t first = own.state == TC_VOID ? -1 : first_solid_corner(image, own);
        for (int i = 0; first >= 0 && i < own.count; i++)
            if (tc_bit(image->solid, own.nodes[i]))
                tc_sets_join(bodies, first, own.nodes[i]);
    }
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const int32_t first = own.state == TC_VOID ? -1 : first_solid_corner(image, own);
        if (first < 0)
            continue;
        struct body *size = &sizes[tc_sets_find(bodies, first)];
        const double fill = estimate_fill(image, own);
        size->fill += own.state == TC_KEPT ? limit : fill;
        size->dense_cells += image->dense && tc_bit(image->dense, cell);
        size->volume += fill * cells->volumes[cell];
    }
    for (int32_t node = 0; node < cells->space.node_count; node++) {
        const struct body *size = &sizes[tc_sets_find(bodies, node)];
        const bool is_large = tc_greatest(size->fill, size->dense_cells) >= limit;
        specks->has_large_body |= is_large;
        if (is_large || !tc_bit(image->solid, node))
            continue;
        TC_PUSH(arena, specks->nodes, node);
        specks->count += size == &sizes[node];
        specks->volume += sizes[node].volume;
    }
    return TOPOCAD_OK;
}

static topocad_status measure(topocad_context *ctx, const topocad_node_image *image, double *volume)
{
    TC_SCRATCH(scratch, ctx);
    tc_boundary boundary;
    TC_TRY(tc_boundary_find(scratch, image, &boundary));
    *volume = 0;
    TC_EACH (const tc_piece, piece, boundary.pieces) {
        tc_vec fan[TC_MAX_FAN];
        const int count = tc_piece_fan(&boundary, piece, fan);
        *volume += tc_cone_volume(fan, count, tc_box_centre(image->space->box));
    }
    return TOPOCAD_OK;
}

static topocad_status survey(tc_arena *arena, const topocad_node_image *image, tc_indices *ends,
                             double *area)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_boundary boundary;
    TC_TRY(tc_boundary_find(scratch, image, &boundary));
    *area = 0;
    TC_EACH (const tc_piece, piece, boundary.pieces) {
        tc_vec fan[TC_MAX_FAN];
        const int count = piece->is_border ? 0 : tc_piece_fan(&boundary, piece, fan);
        *area += count == 2 ? 1.3 * tc_distance(fan[0], fan[1]) : 0;
        for (int i = 2; i < count; i++)
            *area += 0.7 * tc_length(tc_triangle_normal(fan[0], fan[i - 1], fan[i]));
        for (int i = 0; ends && count > 0 && i < piece->count; i++) {
            TC_PUSH(arena, *ends, piece->spots[i].solid);
            TC_PUSH(arena, *ends, piece->spots[i].empty);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status list_neighbours(tc_arena *arena, const topocad_node_image *image,
                                      int64_t node, tc_indices *nodes)
{
    const tc_cells *cells = image->cells;
    for (int64_t i = cells->firsts[node]; i < cells->firsts[node + 1]; i++) {
        const tc_cell cell = tc_cell_at(cells, cells->around[i]);
        for (int corner = 0; cell.state == TC_OPEN && corner < cell.count; corner++)
            TC_PUSH(arena, *nodes, cell.nodes[corner]);
    }
    return TOPOCAD_OK;
}

static bool may_flip(const topocad_node_image *image, int64_t node)
{
    const tc_node_role role = tc_role_of(image, (int32_t)node);
    return role.is_simple && !role.touches_kept && tc_bit(image->space->free, node);
}

const tc_steps tc_cell_steps = {.summarise = tc_cells_summarise,
                                .average = tc_cells_average,
                                .mask = tc_cells_mask,
                                .mirror = tc_cells_mirror,
                                .describe = describe,
                                .node_point = node_point,
                                .link = link,
                                .pin_members = pin_members,
                                .spread = spread,
                                .find_specks = find_specks,
                                .measure = measure,
                                .survey = survey,
                                .list_neighbours = list_neighbours,
                                .may_flip = may_flip,
                                .to_mesh = tc_cells_to_mesh,
                                .to_contours = tc_cells_to_contours};
