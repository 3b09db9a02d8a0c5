/* The boundary as a mesh, or as contours. */
#include "shape/sections.h"
#include "unstructured/image.h"

static int64_t key_of(tc_spot spot) { return tc_pair_key(spot.solid, spot.empty); }

static topocad_status add_triangles(tc_arena *scratch, const tc_boundary *boundary,
                                    const tc_piece *piece, tc_map *known, topocad_mesh *mesh)
{
    tc_vec fan[TC_MAX_FAN];
    int64_t vertices[TC_MAX_FAN] = {0};
    const int count = tc_piece_fan(boundary, piece, fan);
    for (int i = 0; i < count; i++) {
        const bool is_centre = piece->needs_centre && i == 0;
        const int64_t key =
            is_centre ? 0 : key_of(piece->spots[(i - piece->needs_centre) % piece->count]);
        vertices[i] = is_centre ? -1 : tc_map_get(known, key);
        if (vertices[i] >= 0)
            continue;
        vertices[i] = mesh->vertices.count;
        TC_PUSH(&mesh->object.arena, mesh->vertices, fan[i]);
        if (!is_centre)
            TC_TRY(tc_map_put(scratch, known, key, vertices[i]));
    }
    TC_TRY(tc_check_mesh_size(scratch->ctx, mesh->vertices.count, mesh->triangles.count + count));
    for (int i = 2; i < count; i++)
        TC_PUSH(&mesh->object.arena, mesh->triangles,
                tc_corners(vertices[0], vertices[i - 1], vertices[i]));
    mesh->border_triangles += piece->is_border ? count - 2 : 0;
    return TOPOCAD_OK;
}

topocad_status tc_cells_to_mesh(tc_arena *owner, const topocad_node_image *image,
                                topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_boundary boundary;
    tc_map known = {0};
    TC_TRY(tc_boundary_find(scratch, image, &boundary));
    TC_TRY(tc_mesh_create(owner, image->unit, 0, 0, mesh));
    for (int is_border = 0; is_border < 2; is_border++)
        TC_EACH (const tc_piece, piece, boundary.pieces)
            if (piece->is_border == is_border)
                TC_TRY(add_triangles(scratch, &boundary, piece, &known, *mesh));
    (*mesh)->cell = image->space->cell_size;
    (*mesh)->origin = TC_FROM_CELLS;
    return TOPOCAD_OK;
}

/* Free curves must not cross the borders that the shape does not reach. */
static topocad_status add_fences(const topocad_node_image *image, topocad_contours *contours)
{
    const tc_cells *cells = image->cells;
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        for (int side = 0; own.state == TC_OPEN && side < own.face_count; side++) {
            const tc_cell_state beyond =
                tc_state_of(cells, cells->beyond[cells->starts[cell] + side]);
            const int32_t *ends = (int32_t[]){own.nodes[side], own.nodes[(side + 1) % own.count]};
            if (beyond != TC_OPEN &&
                tc_bit(image->solid, ends[0]) + tc_bit(image->solid, ends[1]) ==
                    (beyond == TC_KEPT ? 2 : 0))
                TC_TRY(tc_contours_add_fence(contours, cells->points[ends[0]],
                                             cells->points[ends[1]]));
        }
    }
    return TOPOCAD_OK;
}

topocad_status tc_cells_to_contours(const topocad_node_image *image, topocad_contours *contours)
{
    TC_SCRATCH(scratch, contours->object.arena.ctx);
    if (image->space->dimension == 3) {
        topocad_mesh *mesh = NULL;
        TC_TRY(tc_cells_to_mesh(scratch, image, &mesh));
        return tc_contours_add_slices(contours, mesh, image->space->box);
    }
    tc_boundary boundary;
    tc_strokes strokes = {0};
    TC_TRY(tc_boundary_find(scratch, image, &boundary));
    TC_EACH (const tc_piece, piece, boundary.pieces)
        TC_PUSH(scratch, strokes,
                (tc_stroke){key_of(piece->spots[0]), key_of(piece->spots[1]),
                            tc_spot_point(&boundary, piece->spots[0]), piece->is_border});
    TC_TRY(tc_contours_add_strokes(contours, 0, &strokes));
    return add_fences(image, contours);
}
