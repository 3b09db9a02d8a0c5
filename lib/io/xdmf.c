/* XDMF 2 and 3, with its arrays inline or in HDF5. Includes are never followed: writers use them
 * only to share the first grid's mesh, so a grid without a mesh takes the latest one. */
#include "core/text.h"
#include "io/xml.h"

#include <inttypes.h>
#include <math.h>

typedef struct {
    tc_dataset *data;
    const tc_xml *topology, *geometry;
    TC_LIST(const tc_xml *) attributes; /* the latest of each name */
} reader;

static bool has(const tc_xml *element, const char *attribute, const char *value)
{
    return tc_equal_ignoring_case(tc_xml_attribute(element, attribute, ""), value);
}

static topocad_status note_attribute(reader *r, const tc_xml *attribute)
{
    for (int64_t i = 0; i < r->attributes.count; i++)
        if (strcmp(tc_xml_attribute(r->attributes.at[i], "Name", ""),
                   tc_xml_attribute(attribute, "Name", "")) == 0) {
            r->attributes.at[i] = attribute;
            r->data->has_steps = true;
            return TOPOCAD_OK;
        }
    if (r->attributes.count == 1024)
        return TC_TOO_LARGE(r->data, "it has over 1024 attributes");
    TC_PUSH(r->data->arena, r->attributes, attribute);
    return TOPOCAD_OK;
}

static topocad_status survey(reader *r, const tc_xml *parent)
{
    const tc_xml *first_grid = tc_xml_child(parent, "Grid");
    if (has(parent, "CollectionType", "Spatial") && first_grid &&
        tc_xml_find(first_grid->next, "Grid"))
        return TC_BAD(r->data,
                      "it is a spatial collection of grids; merge them, or save VTK pieces");
    /* A later grid with a mesh but no values marks facets or the like. */
    const bool may_replace = tc_xml_child(parent, "Attribute");
    for (const tc_xml *element = parent->child; element; element = element->next) {
        if (strcmp(element->name, "Topology") == 0 &&
            tc_xml_attribute(element, "Reference", NULL) == NULL && (may_replace || !r->topology))
            r->topology = element;
        else if (strcmp(element->name, "Geometry") == 0 && element->child &&
                 (may_replace || !r->geometry))
            r->geometry = element;
        else if (strcmp(element->name, "Attribute") == 0 &&
                 strcmp(tc_xml_attribute(element, "AttributeType", "Scalar"), "Scalar") == 0)
            TC_TRY(note_attribute(r, element));
        else if (strcmp(element->name, "Grid") == 0 || strcmp(element->name, "Domain") == 0)
            TC_TRY(survey(r, element));
    }
    return TOPOCAD_OK;
}

static topocad_status read_item(tc_dataset *data, const tc_xml *item, topocad_array *list)
{
    double dimensions[4] = {1, 1, 1, 1};
    if (!item || item->child || tc_xml_attribute(item, "Reference", NULL) ||
        has(item, "Format", "Binary"))
        return TC_BAD(data, "a DataItem is missing, or is neither inline nor a plain HDF5 dataset");
    const bool is_sized = tc_xml_reals(item, "Dimensions", dimensions, 4) > 0;
    const int64_t count = tc_product((int64_t[]){(int64_t)dimensions[0], (int64_t)dimensions[1],
                                                 (int64_t)dimensions[2], (int64_t)dimensions[3]},
                                     4);
    const char *text = item->text, *path = NULL;
    if (!has(item, "Format", "HDF"))
        return tc_scan_list(data, &text, count, "DataItem", list);
    char source[1024];
    size_t length = tc_format(source, sizeof source, "%.*s",
                              (int)tc_min((int64_t)strcspn(text, "<"), sizeof source), text);
    while (length > 0 && (unsigned char)source[length - 1] <= ' ')
        source[--length] = '\0';
    const char *colon = strrchr(source, ':');
    if (!colon)
        return TC_BAD(data, "\"%.100s\" is not of the form file:/dataset", source);
    TC_TRY(tc_dataset_locate(data, source, colon - source, &path));
    TC_TRY(tc_read_hdf5_array(data, path, colon + 1, list));
    *list = tc_as_list(*list);
    if (is_sized && list->shape[0] != count)
        return TC_BAD(data, "it gives \"%.100s\" %" PRId64 " numbers, but that has %" PRId64,
                      source, count, list->shape[0]);
    return TOPOCAD_OK;
}

static const struct {
    const char *name;
    uint8_t code, nodes, type; /* the first is its number in a mixed list */
} shapes[] = {
    {"Triangle", 4, 3, 5},         {"Quadrilateral", 5, 4, 9},    {"Tetrahedron", 6, 4, 10},
    {"Pyramid", 7, 5, 14},         {"Wedge", 8, 6, 13},           {"Hexahedron", 9, 8, 12},
    {"Triangle_6", 36, 6, 5},      {"Tri_6", 36, 6, 5},           {"Quadrilateral_8", 37, 8, 9},
    {"Quad_8", 37, 8, 9},          {"Quadrilateral_9", 35, 9, 9}, {"Tetrahedron_10", 38, 10, 10},
    {"Tet_10", 38, 10, 10},        {"Pyramid_13", 39, 13, 14},    {"Wedge_15", 40, 15, 13},
    {"Wedge_18", 41, 18, 13},      {"Hexahedron_20", 48, 20, 12}, {"Hex_20", 48, 20, 12},
    {"Hexahedron_27", 50, 27, 12}, {"Polyvertex", 1, 0, 2},       {"Polyline", 2, 0, 4},
    {"Edge_3", 34, 3, 4},          {"Polygon", 3, 0, 7}};

/* Each cell is its code, its count if the code does not fix that, and its nodes. */
static topocad_status unpack_mixed(tc_dataset *data, const topocad_array *all)
{
    tc_cell_lists lists = {0};
    const topocad_array points = data->points;
    for (int64_t at = 0; at < all->shape[0];) {
        int i = 0;
        while (i < TC_COUNT_OF(shapes) && shapes[i].code != tc_list_element(all, at))
            i++;
        const double count = i == TC_COUNT_OF(shapes) || ++at == all->shape[0] ? -1
                             : shapes[i].nodes                                 ? shapes[i].nodes
                                               : tc_list_element(all, at++);
        if (!(count >= 0 && count <= (double)(all->shape[0] - at)))
            return TC_BAD(data, "its mixed topology is damaged, or has cells of an unknown type");
        for (int64_t k = 0; k < (int64_t)count; k++)
            TC_PUSH(data->arena, lists.corners,
                    (int64_t)fmax(fmin(tc_list_element(all, at++), 1e15), -1e15));
        TC_TRY(tc_lists_end_cell(data->arena, &lists, shapes[i].type));
    }
    lists.points.count = points.shape[0];
    TC_TRY(tc_dataset_take_lists(data, &lists));
    data->points = points;
    return TOPOCAD_OK;
}

static topocad_status read_cells(const reader *r, const char *kind)
{
    tc_dataset *data = r->data;
    topocad_array all;
    double nodes = 0, base = 0;
    tc_xml_reals(r->topology, "NodesPerElement", &nodes, 1);
    tc_xml_reals(r->topology, "BaseOffset", &base, 1);
    data->first_index = (int32_t)fmax(fmin(base, INT32_MAX), 0);
    TC_TRY(read_item(data, tc_xml_child(r->topology, "DataItem"), &all));
    if (tc_equal_ignoring_case(kind, "Mixed"))
        return unpack_mixed(data, &all);
    for (int i = 0; i < TC_COUNT_OF(shapes); i++)
        if (tc_equal_ignoring_case(kind, shapes[i].name) && (shapes[i].nodes || nodes >= 1)) {
            data->layout = TC_ON_CELLS;
            data->corners = tc_as_rows(all, shapes[i].nodes ? shapes[i].nodes : (int64_t)nodes);
            topocad_array_init(&data->types, sizeof data->types, &shapes[i].type,
                               TOPOCAD_TYPE_UINT8, 1, (int64_t[]){1});
            return TOPOCAD_OK;
        }
    return TC_BAD(data, "the topology \"%.40s\" is not read", kind);
}

/* Dimensions, origins and spacings all list z first. */
static topocad_status read_mesh(const reader *r)
{
    tc_dataset *data = r->data;
    const char *kind =
        tc_xml_attribute(r->topology, "TopologyType", tc_xml_attribute(r->topology, "Type", ""));
    const char *form =
        tc_xml_attribute(r->geometry, "GeometryType", tc_xml_attribute(r->geometry, "Type", "XYZ"));
    double dimensions[3] = {0};
    topocad_array items[3] = {{0}};
    const int rank = tc_xml_reals(r->topology, "Dimensions", dimensions, 3)
                         ? tc_xml_reals(r->topology, "Dimensions", dimensions, 3)
                         : tc_xml_reals(r->topology, "NumberOfElements", dimensions, 3);
    const tc_xml *item = tc_xml_child(r->geometry, "DataItem");
    for (int i = 0; i < 3; i++) {
        data->nodes[i] = i < rank ? (int64_t)fmax(dimensions[rank - 1 - i], 0) : 1;
        if (item || i == 0)
            TC_TRY(read_item(data, item, &items[i]));
        item = item ? tc_xml_find(item->next, "DataItem") : NULL;
    }
    if ((*form | 0x20) == 'v')
        return tc_dataset_span_grid(data, items);
    if ((*form | 0x20) == 'o' && items[0].shape[0] == rank && items[1].shape[0] == rank) {
        data->layout = TC_ON_GRID;
        for (int axis = 0; axis < 3; axis++) {
            data->origin[axis] = axis < rank ? tc_list_element(&items[0], rank - 1 - axis) : 0;
            data->spacing[axis] = axis < rank ? tc_list_element(&items[1], rank - 1 - axis) : 1;
        }
        return TOPOCAD_OK;
    }
    if (!tc_equal_ignoring_case(form, "XY") && !tc_equal_ignoring_case(form, "XYZ"))
        return TC_BAD(data, "the geometry \"%.40s\" is not read, or does not match its topology",
                      form);
    data->points = tc_as_rows(items[0], (int64_t)strlen(form));
    return *kind == '2' || *kind == '3' ? tc_dataset_connect_grid(data, data->points)
                                        : read_cells(r, kind);
}

topocad_status tc_read_xdmf(tc_dataset *data, const tc_xml *root)
{
    reader r = {.data = data};
    data->format = "xdmf";
    TC_TRY(survey(&r, root));
    if (!r.topology || !r.geometry)
        return TC_BAD(data, "it has no topology or no geometry of its own");
    TC_TRY(read_mesh(&r));
    for (int64_t i = 0; i < r.attributes.count; i++) {
        const tc_xml *attribute = r.attributes.at[i];
        const bool is_on_cells = has(attribute, "Center", "Cell");
        topocad_array list;
        if (!is_on_cells &&
            !tc_equal_ignoring_case(tc_xml_attribute(attribute, "Center", "Node"), "Node"))
            continue;
        TC_TRY(read_item(data, tc_xml_child(attribute, "DataItem"), &list));
        TC_TRY(tc_dataset_add(data, tc_xml_attribute(attribute, "Name", "values"), list,
                              is_on_cells ? TOPOCAD_LOCATION_CELLS : TOPOCAD_LOCATION_NODES));
    }
    return TOPOCAD_OK;
}
