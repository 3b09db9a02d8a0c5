/* Fields in a JSON model: in a file of their own, or as a flat list of values. */
#include "core/text.h"
#include "io/model.h"

#include <math.h>
#include <topocad/io.h>

enum { IN_FILE, IN_MODEL };

typedef struct {
    topocad_field_read_options read;
    const topocad_array *values, *shape;
    int32_t component, inside;
} source;

#define OPTION(member, its_type)                                                                   \
    .key = #member, .offset = offsetof(source, read.member), .type = (its_type)
static const tc_member members[] = {
    {"file", 0, TC_CUSTOM, TC_BIT(IN_FILE), .required = TC_ALWAYS},
    {"mesh", 0, TC_CUSTOM, .kinds = TC_BIT(IN_FILE)},
    {OPTION(field, TC_TEXT), TC_BIT(IN_FILE)},
    {TC_MEMBER(source, component, TC_INTEGER), TC_BIT(IN_FILE)},
    {OPTION(range, TC_REALS), TC_BIT(IN_FILE), .count = 2},
    {TC_MEMBER(source, inside, TC_WORD), TC_BIT(IN_FILE),
     .words = (const char *const[]){"negative", "unknown", "positive", NULL}},
    {OPTION(order, TC_WORD), TC_BIT(IN_FILE), .words = (const char *const[]){"C", "F", NULL}},
    {TC_MEMBER(source, shape, TC_TABLE), .required = TC_BIT(IN_MODEL)},
    {OPTION(axes, TC_TEXT)},
    {OPTION(spacing, TC_REALS), .count = 3},
    {OPTION(origin, TC_REALS), .count = 3},
    {OPTION(location, TC_WORD), .words = (const char *const[]){"cells", "nodes", NULL}},
    {TC_MEMBER(source, values, TC_TABLE), TC_BIT(IN_MODEL), TC_ALWAYS},
    {0}};

static source default_source(void)
{
    source s = {.inside = 1};
    topocad_field_read_options_init(&s.read, sizeof s.read);
    return s;
}

static topocad_status read_extents(const tc_node *node, source *s)
{
    const tc_node shape = tc_child(node, "shape");
    const int64_t rank = s->shape->shape[0];
    for (int64_t i = 0; i < rank; i++) {
        const double extent = ((const double *)s->shape->data)[i];
        if (rank < 2 || rank > 3 || !(extent >= 1 && extent <= 1 << 20 && extent == floor(extent)))
            return TC_WRONG(&shape, "it must be two or three whole numbers from 1 to 2^20");
        s->read.shape[i] = (int64_t)extent;
    }
    return TOPOCAD_OK;
}

static topocad_status read_from_file(const tc_node *node, source *s, topocad_field **field)
{
    const tc_node file = tc_child(node, "file"), mesh = tc_child(node, "mesh");
    const char *path = NULL;
    TC_TRY(tc_read_path(&file, &path));
    if (mesh.value)
        TC_TRY(tc_read_path(&mesh, &s->read.mesh));
    s->read.unit = node->document->unit;
    s->read.component = s->component;
    s->read.inside = s->inside - 1;
    return tc_at_node(node,
                      topocad_field_read(node->document->arena->ctx, path, &s->read, field, NULL));
}

static topocad_status read_from_list(const tc_node *node, source *s, topocad_field **field)
{
    const int64_t *shape = s->read.shape;
    topocad_array array;
    topocad_grid_options grid;
    if (shape[0] * shape[1] * tc_max(shape[2], 1) != s->values->shape[0])
        return TC_WRONG(node, "its %lld values do not fill its shape",
                        (long long)s->values->shape[0]);
    topocad_array_init(&array, sizeof array, s->values->data, TOPOCAD_TYPE_FLOAT64,
                       shape[2] ? 3 : 2, shape);
    topocad_grid_options_init(&grid, sizeof grid);
    grid.axes = s->read.axes;
    grid.unit = node->document->unit;
    grid.location = s->read.location == TOPOCAD_LOCATION_NODES;
    for (int axis = 0; axis < 3; axis++) {
        grid.spacing[axis] = isnan(s->read.spacing[axis]) ? 1 : s->read.spacing[axis];
        grid.origin[axis] = isnan(s->read.origin[axis]) ? 0 : s->read.origin[axis];
    }
    return tc_at_node(node,
                      topocad_field_create_grid(node->document->arena->ctx, &array, &grid, field));
}

static topocad_status read_field(const tc_node *node, const void **handle)
{
    const int kind = tc_child(node, "values").value ? IN_MODEL : IN_FILE;
    source s = default_source();
    topocad_field *made = NULL;
    TC_TRY(tc_read_members(node, members, kind, &s));
    if (s.shape)
        TC_TRY(read_extents(node, &s));
    TC_TRY((kind == IN_FILE ? read_from_file : read_from_list)(node, &s, &made));
    *handle = made;
    return tc_adopt(node->document->arena, made);
}

/* The values are floats, so the shortest decimal that gives the same float will do. */
static double shortened(double value)
{
    char text[32];
    for (int digits = 6; digits <= 9 && value != floor(value); digits++) {
        tc_format(text, sizeof text, "%.*g", digits, value);
        if ((float)tc_parse_real(text, NULL) == value)
            return tc_parse_real(text, NULL);
    }
    return value;
}

/* Compositions, which are all that hold fields, have them on grids. */
static topocad_status write_field(tc_document *document, const void *handle, json_t *object)
{
    TC_SCRATCH(scratch, document->arena->ctx);
    topocad_field_info info = {.size = sizeof info};
    topocad_array values, shape;
    source s = default_source();
    double *numbers = NULL;
    TC_TRY(topocad_field_get_info(scratch->ctx, handle, &info));
    const int64_t count = info.location == TOPOCAD_LOCATION_NODES ? info.nodes : info.cells;
    TC_NEW_RAW(scratch, numbers, count);
    TC_TRY(topocad_field_copy_values(scratch->ctx, handle, count, numbers));
    for (int64_t i = 0; i < count; i++)
        numbers[i] = shortened(numbers[i]);
    for (int axis = 0; axis < 3; axis++) {
        info.shape[axis] += info.location == TOPOCAD_LOCATION_NODES;
        s.read.spacing[axis] = axis < info.dimension ? info.spacing[axis] : 1;
        s.read.origin[axis] = info.low[axis];
    }
    topocad_array_init(&values, sizeof values, numbers, TOPOCAD_TYPE_FLOAT64, 1, &count);
    topocad_array_init(&shape, sizeof shape, info.shape, TOPOCAD_TYPE_INT64, 1,
                       (int64_t[]){info.dimension});
    s.values = &values;
    s.shape = &shape;
    s.read.axes = info.dimension == 3 ? "x,y,z" : "x,y";
    s.read.location = info.location;
    return tc_write_members(document, object, members, IN_MODEL, &s, NULL);
}

const tc_family tc_fields = {"fields", "field", read_field, write_field};
