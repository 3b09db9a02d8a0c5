#include "io/elements.h"

#include "io/choose.h"

#include <inttypes.h>

enum { MAX_NODES = 20 };

/* VTK numbers the nodes as Abaqus does. */
typedef struct {
    uint8_t types[4]; /* VTK's; the second is quadratic */
    int corners, quadratic_nodes;
    int frame[3]; /* corners that are right-handed, seen from the first */
    uint8_t from_gmsh[MAX_NODES], mirrored[MAX_NODES];
} form;

static const form forms[] = {
    {{10, 24, 71, 71},
     4,
     10,
     {1, 2, 3},
     {0, 1, 2, 3, 4, 5, 6, 7, 9, 8},
     {0, 2, 1, 3, 6, 5, 4, 7, 9, 8}},
    {{14, 27, 37, 37}, 5, 5, {1, 3, 4}, {0, 1, 2, 3, 4}, {0, 3, 2, 1, 4}},
    {{13, 26, 32, 73},
     6,
     15,
     {1, 2, 3},
     {0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11},
     {3, 4, 5, 0, 1, 2, 9, 10, 11, 6, 7, 8, 12, 13, 14}},
    {{12, 25, 29, 11},
     8,
     20,
     {1, 3, 4},
     {0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15},
     {4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11, 16, 17, 18, 19}}};

static const form *form_of(double type)
{
    for (const form *f = forms; f < forms + TC_COUNT_OF(forms); f++)
        for (int i = 0; i < TC_COUNT_OF(f->types); i++)
            if (f->types[i] == type)
                return f;
    return NULL;
}

static bool is_left_handed(const tc_solid_mesh *mesh, const form *f, const int64_t *nodes)
{
    tc_vec sides[3];
    for (int i = 0; i < 3; i++)
        sides[i] = tc_sub(tc_solid_mesh_point(mesh, nodes[f->frame[i]]),
                          tc_solid_mesh_point(mesh, nodes[0]));
    return tc_dot(tc_cross(sides[0], sides[1]), sides[2]) < 0;
}

/* Nodes on faces and inside are dropped, and orders above the second keep only their corners. */
static topocad_status add_element(tc_solid_mesh *mesh, int64_t number, double type, double first,
                                  double count)
{
    const tc_dataset *data = &mesh->data;
    const form *f = form_of(type);
    int64_t nodes[MAX_NODES] = {0};
    if (!f)
        return TOPOCAD_OK;
    if (!(first >= 0 && count >= f->corners && first + count <= (double)tc_size_of(&data->corners)))
        return TC_BAD(data, "element %" PRId64 " lacks nodes", number);
    const bool is_quadratic = count == f->quadratic_nodes || (f->corners == 6 && count == 18) ||
                              (f->corners == 8 && count == 27);
    const tc_element_3d made = {number, mesh->nodes.count, f->corners,
                                is_quadratic ? f->quadratic_nodes : f->corners};
    for (int i = 0; i < made.nodes; i++) {
        const int own = strcmp(data->format, "msh") == 0 ? f->from_gmsh[i]
                        : type == TOPOCAD_CELL_VOXEL     ? i ^ (i >> 1 & 1)
                                                         : i;
        const double node =
            tc_element_number(&data->corners, (int64_t)first + own, false) - data->first_index;
        if (!(node >= 0 && node < (double)data->points.shape[0]))
            return TC_BAD(data, "element %" PRId64 " names a node that is not defined", number);
        nodes[i] = (int64_t)node;
    }
    const bool is_mirrored = is_left_handed(mesh, f, nodes);
    for (int i = 0; i < made.nodes; i++)
        TC_PUSH(data->arena, mesh->nodes, nodes[is_mirrored ? f->mirrored[i] : i]);
    TC_PUSH(data->arena, mesh->elements, made);
    return TOPOCAD_OK;
}

static topocad_status list_numbers(tc_arena *arena, const tc_map *tags, int64_t count,
                                   int64_t **numbers)
{
    TC_NEW_RAW(arena, *numbers, tc_max(count, tags->count));
    for (int64_t i = 0; i < count; i++)
        (*numbers)[i] = i + 1;
    tc_map_invert(tags, *numbers);
    return TOPOCAD_OK;
}

topocad_status tc_solid_mesh_read(tc_arena *arena, const char *path, tc_solid_mesh *mesh)
{
    const tc_dataset *data = &mesh->data;
    topocad_field_read_options *options = NULL;
    int64_t *numbers = NULL;
    TC_NEW(arena, options, 1);
    topocad_field_read_options_init(options, sizeof *options);
    *mesh = (tc_solid_mesh){0};
    TC_TRY(tc_dataset_read(arena, path, options, 0, &mesh->data));
    const bool has_cells =
        data->layout == TC_ON_CELLS && data->types.data && data->points.shape[1] == 3;
    const int64_t cells = !has_cells           ? 0
                          : data->offsets.data ? data->offsets.shape[0] - 1
                                               : data->corners.shape[0],
                  width = data->corners.shape[1];
    if (has_cells && data->types.shape[0] != 1 && data->types.shape[0] != cells)
        return TC_BAD(data, "it does not have a type for each element");
    TC_TRY(list_numbers(arena, &data->node_tags, data->points.shape[0], &mesh->node_numbers));
    TC_TRY(list_numbers(arena, &data->cell_tags, cells, &numbers));
    for (int64_t i = 0; i < cells; i++) {
        const double first =
            data->offsets.data ? tc_list_element(&data->offsets, i) : (double)(i * width);
        TC_TRY(add_element(
            mesh, numbers[i], tc_list_element(&data->types, i % data->types.shape[0]), first,
            data->offsets.data ? tc_list_element(&data->offsets, i + 1) - first : (double)width));
    }
    if (mesh->elements.count == 0)
        return TC_BAD(data, "it has no solid elements; give tetrahedra, wedges or hexahedra");
    return TOPOCAD_OK;
}
