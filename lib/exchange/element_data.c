/* Gmsh 4.1 and VTK XML, in text. Neither has sections, so those go with each element as data. */
#include "exchange/decks.h"

static const char *const measure_names[] = {"thickness", "diameter", "bore"};

static double measure_of(const topocad_analysis_mesh *mesh, int64_t element, int measure)
{
    const topocad_analysis_property *p = &mesh->properties.at[mesh->elements.at[element].property];
    return measure == 0 ? p->thickness : measure == 1 ? p->diameter : p->bore;
}

static int64_t set_of(const topocad_analysis_mesh *mesh, int64_t element)
{
    return mesh->properties.at[mesh->elements.at[element].property].set + 1;
}

/* A physical group has one dimension, so a set of triangles and beams makes two of one number. */
static topocad_status write_groups(tc_output *out, const topocad_analysis_mesh *mesh)
{
    tc_label *labels = NULL;
    bool *is_used = NULL;
    int64_t count = 0;
    TC_TRY(tc_label_sets(out->scratch, mesh, &labels));
    TC_NEW(out->scratch, is_used, 2 * mesh->sets.count);
    TC_EACH (const topocad_analysis_property, p, mesh->properties) {
        bool *flag = &is_used[2 * p->set + (p->thickness > 0)];
        count += !*flag;
        *flag = true;
    }
    tc_print(out, "$PhysicalNames\n%" PRId64 "\n", count);
    for (int64_t i = 0; i < 2 * mesh->sets.count; i++)
        if (is_used[i])
            tc_print(out, "%" PRId64 " %" PRId64 " \"%s\"\n", i % 2 + 1, i / 2 + 1,
                     labels[i / 2].text);
    tc_print(out, "$EndPhysicalNames\n");
    return TOPOCAD_OK;
}

static int dimension_of(const topocad_analysis_mesh *mesh, int64_t property)
{
    return mesh->properties.at[property].thickness > 0 ? 2 : 1;
}

/* Each property is an entity of its own number. */
static void write_entities(tc_output *out, const topocad_analysis_mesh *mesh)
{
    const tc_box box = tc_box_of(mesh->nodes.at, mesh->nodes.count);
    int64_t curves = 0;
    for (int64_t p = 0; p < mesh->properties.count; p++)
        curves += dimension_of(mesh, p) == 1;
    tc_print(out, "$Entities\n0 %" PRId64 " %" PRId64 " 0\n", curves,
             mesh->properties.count - curves);
    for (int dimension = 1; dimension <= 2; dimension++)
        for (int64_t p = 0; p < mesh->properties.count; p++)
            if (dimension_of(mesh, p) == dimension)
                tc_print(out, "%" PRId64 " %.15g %.15g %.15g %.15g %.15g %.15g 1 %" PRId64 " 0\n",
                         p + 1, box.low.x, box.low.y, box.low.z, box.high.x, box.high.y, box.high.z,
                         mesh->properties.at[p].set + 1);
    tc_print(out, "$EndEntities\n");
}

static void print_points(tc_output *out, const topocad_analysis_mesh *mesh)
{
    TC_EACH (const tc_vec, p, mesh->nodes)
        tc_print(out, "%.15g %.15g %.15g\n", p->x, p->y, p->z);
}

topocad_status tc_write_gmsh(tc_output *out, const void *shape)
{
    const topocad_analysis_mesh *mesh = ((const tc_deck *)shape)->mesh;
    const int64_t nodes = mesh->nodes.count, elements = mesh->elements.count;
    tc_print(out, "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
    TC_TRY(write_groups(out, mesh));
    write_entities(out, mesh);
    tc_print(out, "$Nodes\n1 %" PRId64 " 1 %" PRId64 "\n%d 1 0 %" PRId64 "\n", nodes, nodes,
             dimension_of(mesh, 0), nodes);
    for (int64_t i = 0; i < nodes; i++)
        tc_print(out, "%" PRId64 "\n", i + 1);
    print_points(out, mesh);
    tc_print(out, "$EndNodes\n$Elements\n%" PRId64 " %" PRId64 " 1 %" PRId64 "\n",
             mesh->properties.count, elements, elements);
    for (int64_t i = 0; i < elements; i++) {
        const int32_t p = mesh->elements.at[i].property;
        if (i == mesh->firsts[p]) /* the types of lines and triangles equal their dimensions */
            tc_print(out, "%d %d %d %" PRId64 "\n", dimension_of(mesh, p), p + 1,
                     dimension_of(mesh, p), mesh->firsts[p + 1] - i);
        tc_print(out, "%" PRId64, i + 1);
        tc_print_nodes(out, &mesh->elements.at[i], " ", 1);
        tc_print(out, "\n");
    }
    tc_print(out, "$EndElements\n");
    for (int measure = 0; measure < TC_COUNT_OF(measure_names); measure++) {
        tc_print(out, "$ElementData\n1\n\"%s\"\n1\n0\n3\n0\n1\n%" PRId64 "\n",
                 measure_names[measure], mesh->elements.count);
        for (int64_t i = 0; i < mesh->elements.count; i++)
            tc_print(out, "%" PRId64 " %.15g\n", i + 1, measure_of(mesh, i, measure));
        tc_print(out, "$EndElementData\n");
    }
    return TOPOCAD_OK;
}

static void open_array(tc_output *out, const char *before, const char *type, const char *name,
                       const char *attribute)
{
    tc_print(out, "%s<DataArray type=\"%s\" Name=\"%s\" %sformat=\"ascii\">\n", before, type, name,
             attribute);
}

static void write_cells(tc_output *out, const topocad_analysis_mesh *mesh)
{
    enum { LINE = 3, TRIANGLE = 5 };
    open_array(out, "<Cells>\n", "Int32", "connectivity", "");
    for (int64_t i = 0; i < mesh->elements.count; i++) {
        tc_print_nodes(out, &mesh->elements.at[i], " ", 0);
        tc_print(out, "\n");
    }
    open_array(out, "</DataArray>\n", "Int32", "offsets", "");
    for (int64_t i = 0, end = 0; i < mesh->elements.count; i++)
        tc_print(out, "%" PRId64 "\n", end += i < mesh->triangle_count ? 3 : 2);
    open_array(out, "</DataArray>\n", "UInt8", "types", "");
    for (int64_t i = 0; i < mesh->elements.count; i++)
        tc_print(out, "%d\n", i < mesh->triangle_count ? TRIANGLE : LINE);
    open_array(out, "</DataArray>\n</Cells>\n<CellData>\n", "Int32", "set", "");
    for (int64_t i = 0; i < mesh->elements.count; i++)
        tc_print(out, "%" PRId64 "\n", set_of(mesh, i));
    for (int measure = 0; measure < TC_COUNT_OF(measure_names); measure++) {
        open_array(out, "</DataArray>\n", "Float64", measure_names[measure], "");
        for (int64_t i = 0; i < mesh->elements.count; i++)
            tc_print(out, "%.15g\n", measure_of(mesh, i, measure));
    }
    tc_print(out, "</DataArray>\n</CellData>\n");
}

topocad_status tc_write_vtu(tc_output *out, const void *shape)
{
    const topocad_analysis_mesh *mesh = ((const tc_deck *)shape)->mesh;
    tc_label *labels = NULL;
    TC_TRY(tc_label_sets(out->scratch, mesh, &labels));
    tc_print(out, "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" "
                  "version=\"0.1\">\n<UnstructuredGrid>\n<FieldData>\n");
    for (int64_t set = 0; set < mesh->sets.count; set++) {
        open_array(out, "", "Int32", labels[set].text, "NumberOfTuples=\"1\" ");
        tc_print(out, "%" PRId64 "\n</DataArray>\n", set + 1);
    }
    tc_print(out,
             "</FieldData>\n<Piece NumberOfPoints=\"%" PRId64 "\" NumberOfCells=\"%" PRId64 "\">\n",
             mesh->nodes.count, mesh->elements.count);
    open_array(out, "<Points>\n", "Float64", "Points", "NumberOfComponents=\"3\" ");
    print_points(out, mesh);
    tc_print(out, "</DataArray>\n</Points>\n");
    write_cells(out, mesh);
    tc_print(out, "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    return TOPOCAD_OK;
}
