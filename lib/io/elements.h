/* The solid elements of a mesh file, as Abaqus and CalculiX would list them. */
#pragma once

#include "geom/vec.h"
#include "io/dataset.h"

typedef struct {
    int64_t number; /* the file's own, or else its place from 1 */
    int64_t first;  /* of its nodes */
    int corners, nodes;
} tc_element_3d;

typedef struct {
    tc_dataset data;
    int64_t *node_numbers;
    TC_LIST(tc_element_3d) elements;
    tc_indices nodes; /* as places in the dataset's points */
} tc_solid_mesh;

topocad_status tc_solid_mesh_read(tc_arena *arena, const char *path, tc_solid_mesh *mesh);

static inline tc_vec tc_solid_mesh_point(const tc_solid_mesh *mesh, int64_t node)
{
    return tc_table_point(&mesh->data.points, node);
}
