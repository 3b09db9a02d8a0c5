/* An unstructured mesh of convex cells, and its masks. Every cell is right-handed. */
#pragma once

#include "density/field.h"

typedef enum { TC_POLYGON, TC_TETRAHEDRON, TC_PYRAMID, TC_WEDGE, TC_HEXAHEDRON } tc_cell_shape;

/* Beyond the mesh, all is void. */
typedef enum { TC_OPEN, TC_KEPT, TC_VOID } tc_cell_state;

enum { TC_MAX_CORNERS = 64 };

typedef struct tc_cells {
    tc_space space;
    tc_vec *points;
    int64_t count;
    int64_t *starts; /* of each cell's corners, and one more */
    int32_t *corners;
    uint8_t *shapes;
    uint8_t *states; /* NULL without masks */
    double *volumes;
    int32_t
        *twins; /* for each node, the first at the same place, which is the one that cells use */

    /* Set by tc_cells_link. A cell has no more faces than corners, so they share `starts`. */
    int32_t *beyond; /* the cell across each face, or -1 */
    int64_t *firsts; /* of the cells round each node in `around`, and one more */
    int32_t *around;
} tc_cells;

extern const tc_steps tc_cell_steps;

typedef struct {
    const int32_t *nodes;
    int count, face_count;
    tc_cell_shape shape;
    tc_cell_state state;
} tc_cell;

static inline tc_cell_state tc_state_of(const tc_cells *cells, int64_t cell)
{
    return cell < 0 ? TC_VOID : cells->states ? (tc_cell_state)cells->states[cell] : TC_OPEN;
}

static inline tc_cell tc_cell_at(const tc_cells *cells, int64_t cell)
{
    const int count = (int)(cells->starts[cell + 1] - cells->starts[cell]);
    const tc_cell_shape shape = (tc_cell_shape)cells->shapes[cell];
    const int faces = shape == TC_HEXAHEDRON ? 6 : shape == TC_WEDGE ? 5 : count;
    return (tc_cell){cells->corners + cells->starts[cell], count, faces, shape,
                     tc_state_of(cells, cell)};
}

static inline bool tc_cell_has(tc_cell cell, int32_t node)
{
    bool has = false;
    for (int i = 0; i < cell.count; i++)
        has |= cell.nodes[i] == node;
    return has;
}

/* A face, anticlockwise seen from outside and starting at its least node; in 2D, an edge. Repeated
 * corners are dropped, and a face that has collapsed has none. */
typedef struct {
    int count;
    int32_t nodes[4];
} tc_cell_face;

tc_cell_face tc_face_of(tc_cell cell, int face);

/* The volume of the cone from `apex` to a polygon, as a fan; in 2D, the area of that to an edge. */
double tc_cone_volume(const tc_vec *polygon, int count, tc_vec apex);

/* The mean of a field over one cell. `values` are the field's own. */
double tc_cell_value(const topocad_field *field, const float *values, int64_t cell);

/* Completes cells that have their dimension, points, corners and shapes: joins nodes at the same
 * place, turns left-handed cells, and measures them. */
topocad_status tc_cells_finish(tc_cells *cells);

/* Finds which cells meet, and the nodes that must be void or solid for the shape to be manifold. */
topocad_status tc_cells_link(tc_cells *cells);

topocad_status tc_refuse_overlap(topocad_context *ctx, const tc_cells *cells, int64_t cell);

/* Makes a field's space a grid, if its cells are that, and else leaves it. */
topocad_status tc_field_find_grid(topocad_field *field);

/* Steps. */
topocad_status tc_cells_summarise(const topocad_field *field, tc_levels *levels);
topocad_status tc_cells_average(const topocad_field *field, tc_levels *levels);
topocad_status tc_cells_mask(const topocad_field *solid, const topocad_field *empty,
                             topocad_field *made);
topocad_status tc_cells_mirror(const topocad_field *field, int axis, bool is_high,
                               topocad_field *made);
