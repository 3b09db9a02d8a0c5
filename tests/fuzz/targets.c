/* A target for each parser, which calls it as a host would and then uses the result. */
#include "harness.h"

#include <math.h>
#include <stdlib.h>
#include <topocad/io.h>

/* Takes over a call's result. */
static topocad_status use_mesh(const fuzz_input *in, topocad_status status, topocad_mesh **mesh)
{
    topocad_mesh_info info = {.size = sizeof info};
    if (fuzz_made(in, status, *mesh)) {
        EXPECT(topocad_mesh_get_info(in->context, *mesh, &info) == TOPOCAD_OK);
        EXPECT(isfinite(info.volume) && isfinite(info.area));
    }
    topocad_mesh_free(*mesh);
    return status;
}

static void use_contours(const fuzz_input *in, const topocad_contours *contours)
{
    topocad_contours_info info = {.size = sizeof info};
    topocad_mesh *mesh = NULL;
    EXPECT(topocad_contours_get_info(in->context, contours, &info) == TOPOCAD_OK);
    EXPECT(isfinite(info.area));
    use_mesh(in, topocad_contours_extrude_to_mesh(in->context, contours, 1, &mesh), &mesh);
}

static void use_image(const fuzz_input *in, const topocad_node_image *image, int dimension)
{
    topocad_mesh *mesh = NULL;
    topocad_contours *contours = NULL;
    if (dimension == 3) {
        use_mesh(in, topocad_node_image_to_mesh(in->context, image, &mesh), &mesh);
        return;
    }
    const topocad_status status =
        topocad_node_image_to_contours(in->context, image, TOPOCAD_AXIS_Z, &contours);
    if (fuzz_made(in, status, contours))
        use_contours(in, contours);
    topocad_contours_free(contours);
}

static void use_field(const fuzz_input *in, const topocad_field *field)
{
    topocad_field_info info = {.size = sizeof info};
    topocad_node_image *image = NULL;
    if (!fuzz_succeeded(in, topocad_field_get_info(in->context, field, &info)))
        return; /* NaN among the values is refused only now */
    const int64_t count = info.location == TOPOCAD_LOCATION_NODES ? info.nodes : info.cells;
    EXPECT(count > 0 && info.volume > 0 && isfinite(info.volume));
    double *values = calloc((size_t)count, sizeof *values);
    EXPECT(topocad_field_copy_values(in->context, field, count, values) == TOPOCAD_OK);
    free(values);
    const topocad_status status = topocad_field_threshold(in->context, field, NULL, &image);
    if (fuzz_made(in, status, image))
        use_image(in, image, info.dimension);
    topocad_node_image_free(image);
}

static topocad_status read_field_on(const fuzz_input *in, const char *values, const char *mesh)
{
    topocad_field_read_options options;
    topocad_field_read_report report = {.size = sizeof report};
    topocad_field *field = NULL;
    topocad_field_read_options_init(&options, sizeof options);
    options.mesh = mesh;
    const topocad_status status =
        topocad_field_read(in->context, values, &options, &field, &report);
    if (fuzz_made(in, status, field))
        use_field(in, field);
    topocad_field_free(field);
    return status;
}

static topocad_status read_field(const fuzz_input *in) { return read_field_on(in, in->path, NULL); }

/* Values that make no field by themselves may fit a mesh. */
static topocad_status read_values(const fuzz_input *in)
{
    const topocad_status status = read_field(in);
    return status == TOPOCAD_ERROR_ARGUMENT || status == TOPOCAD_ERROR_DATA
               ? read_field_on(in, in->path, "mesh.inp")
               : status;
}

static topocad_status read_deck(const fuzz_input *in)
{
    return read_field_on(in, "values.txt", in->path);
}

static topocad_status read_mesh(const fuzz_input *in)
{
    topocad_mesh *mesh = NULL;
    const topocad_status status = topocad_mesh_read(in->context, in->path, NULL, &mesh);
    if (mesh)
        fuzz_succeeded(in, topocad_mesh_check(in->context, mesh));
    return use_mesh(in, status, &mesh);
}

static topocad_status read_drawing(const fuzz_input *in)
{
    topocad_contours *contours = NULL;
    const topocad_status status = topocad_contours_read(in->context, in->path, NULL, &contours);
    if (fuzz_made(in, status, contours))
        use_contours(in, contours);
    topocad_contours_free(contours);
    return status;
}

static void use_brep(const fuzz_input *in, const topocad_brep *brep)
{
    topocad_brep_info info = {.size = sizeof info};
    topocad_mesh *mesh = NULL;
    if (!fuzz_succeeded(in, topocad_brep_get_info(in->context, brep, &info)))
        return;
    EXPECT(info.bodies > 0 && info.faces > 0 && isfinite(info.volume));
    use_mesh(in, topocad_brep_to_mesh(in->context, brep, cbrt(info.volume) / 4, &mesh), &mesh);
}

static topocad_status read_solid(const fuzz_input *in)
{
    topocad_brep *brep = NULL;
    const topocad_status status = topocad_brep_read(in->context, in->path, NULL, &brep);
    if (fuzz_made(in, status, brep))
        use_brep(in, brep);
    topocad_brep_free(brep);
    return status;
}

/* The fractions in the middle of its box must sum to 1. */
static void use_hobject(const fuzz_input *in, const topocad_hobject *hobject)
{
    topocad_hobject_info info = {.size = sizeof info};
    topocad_array points;
    double middle[3], fractions[32], sum = 0;
    EXPECT(topocad_hobject_get_info(in->context, hobject, &info) == TOPOCAD_OK);
    for (int axis = 0; axis < 3; axis++)
        middle[axis] = (info.low[axis] + info.high[axis]) / 2;
    topocad_array_init(&points, sizeof points, middle, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){1, 3});
    if (!fuzz_succeeded(in, topocad_hobject_evaluate(in->context, hobject, &points,
                                                     TOPOCAD_OUTSIDE_CONTINUED, 32, fractions)))
        return;
    for (int64_t i = 0; i < info.materials; i++)
        sum += fractions[i];
    EXPECT(fabs(sum - 1) < 1e-4);
}

static topocad_status read_graded(const fuzz_input *in)
{
    topocad_hobject *hobject = NULL;
    const topocad_status status = topocad_hobject_read(in->context, in->path, NULL, &hobject);
    if (fuzz_made(in, status, hobject))
        use_hobject(in, hobject);
    topocad_hobject_free(hobject);
    return status;
}

static topocad_status read_part(const fuzz_input *in)
{
    topocad_part *part = NULL;
    topocad_part_info info = {.size = sizeof info};
    const topocad_status status = topocad_part_read(in->context, in->path, NULL, &part);
    if (fuzz_made(in, status, part)) {
        EXPECT(topocad_part_get_info(in->context, part, &info) == TOPOCAD_OK && info.features > 0);
        EXPECT(topocad_part_write(in->context, part, "copy.json") == TOPOCAD_OK);
    }
    topocad_part_free(part);
    return status;
}

static topocad_shape *cube_at(topocad_context *context, double place)
{
    topocad_shape_definition box;
    topocad_shape *shape = NULL;
    topocad_shape_definition_init(&box, sizeof box);
    for (int axis = 0; axis < 3; axis++) {
        box.origin[axis] = place;
        box.extents[axis] = 1;
    }
    EXPECT(topocad_shape_create(context, &box, &shape) == TOPOCAD_OK);
    return shape;
}

/* A formula runs only once it fills a shape. */
static topocad_status fill_cube(const fuzz_input *in, const topocad_composition *composition)
{
    topocad_shape *cube = cube_at(in->context, 0);
    topocad_hobject_definition primitive;
    topocad_hobject *hobject = NULL;
    topocad_hobject_definition_init(&primitive, sizeof primitive);
    primitive.shape = cube;
    primitive.composition = composition;
    const topocad_status status = topocad_hobject_create(in->context, &primitive, &hobject);
    if (fuzz_made(in, status, hobject))
        use_hobject(in, hobject);
    topocad_hobject_free(hobject);
    topocad_shape_free(cube);
    return status;
}

static topocad_status read_formula(const fuzz_input *in)
{
    topocad_palette_definition materials;
    topocad_composition_definition graded;
    topocad_palette *palette = NULL;
    topocad_composition *composition = NULL;
    topocad_palette_definition_init(&materials, sizeof materials);
    materials.primary_count = 2;
    materials.names = (const char *[]){"steel", "copper"};
    EXPECT(topocad_palette_create(in->context, &materials, &palette) == TOPOCAD_OK);
    topocad_composition_definition_init(&graded, sizeof graded);
    graded.kind = TOPOCAD_COMPOSITION_SPHERICAL;
    graded.grading = TOPOCAD_GRADING_FORMULA;
    graded.palette = palette;
    graded.materials = (int32_t[]){0, 1};
    graded.material_count = 2;
    graded.formulas = (const char *[]){in->text, "rest"};
    topocad_status status = topocad_composition_create(in->context, &graded, &composition);
    if (fuzz_made(in, status, composition))
        status = fill_cube(in, composition);
    topocad_composition_free(composition);
    topocad_palette_free(palette);
    return status;
}

/* Merged once and kept, since that takes far longer than a selection. */
static const topocad_merged_set *three_cubes(void)
{
    static topocad_merged_set *set;
    topocad_context *context = NULL;
    if (set)
        return set;
    EXPECT(topocad_context_create(NULL, &context) == TOPOCAD_OK);
    topocad_shape *cubes[] = {cube_at(context, 0), cube_at(context, 0.5), cube_at(context, 1)};
    EXPECT(topocad_merged_set_create(context, (const topocad_shape *const *)cubes, 3, &set) ==
           TOPOCAD_OK);
    for (int i = 0; i < 3; i++)
        topocad_shape_free(cubes[i]);
    topocad_context_free(context);
    return set;
}

static topocad_status read_selection(const fuzz_input *in)
{
    topocad_merged_set *selected = NULL;
    const topocad_status status =
        topocad_merged_set_select(in->context, three_cubes(), in->text, &selected);
    if (fuzz_made(in, status, selected))
        EXPECT(topocad_merged_set_check(in->context, selected) == TOPOCAD_OK);
    topocad_merged_set_free(selected);
    return status;
}

static topocad_status read_axes(const fuzz_input *in)
{
    static const uint8_t values[2 * 3 * 4];
    topocad_status status = TOPOCAD_ERROR_ARGUMENT;
    topocad_grid_options grid;
    topocad_grid_options_init(&grid, sizeof grid);
    grid.axes = in->text;
    for (int rank = 2; rank <= 3 && status != TOPOCAD_OK; rank++) {
        topocad_array array;
        topocad_field *field = NULL;
        topocad_array_init(&array, sizeof array, values, TOPOCAD_TYPE_UINT8, rank,
                           (int64_t[]){2, 3, 4});
        status = topocad_field_create_grid(in->context, &array, &grid, &field);
        if (fuzz_made(in, status, field))
            use_field(in, field);
        topocad_field_free(field);
    }
    return status;
}

const fuzz_target fuzz_targets[] = {
    {"step", "input.step", "", .read = read_solid, .makes_geometry = true},
    {"dxf", "input.dxf", "", .read = read_drawing, .makes_geometry = true},
    {"stl", "input.stl", "", .read = read_mesh},
    {"obj", "input.obj", "", .read = read_mesh},
    {"npy", "input.npy", "\x93", .read = read_values},
    {"npz", "input.npz", "PK\3\4", .read = read_field},
    {"vtk", "input.vtk", "# vtk", .read = read_field},
    {"vtk_xml", "input.vtu", "<", .read = read_field},
    {"xdmf", "input.xdmf", "<", .read = read_field},
    {"gmsh", "input.msh", "$", .read = read_values},
    {"inp", "input.inp", "", .read = read_deck},
    {"table", "input.txt", "", .read = read_values},
    {"graded", "input.json", "", .read = read_graded, .makes_geometry = true, .names_paths = true},
    {"part", "input.json", "", .read = read_part, .makes_geometry = true, .names_paths = true},
    {"formula", NULL, "", .read = read_formula},
    {"selection", NULL, "", .read = read_selection},
    {"axes", NULL, "", .read = read_axes},
    {0}};
