#include "hosts/jobs.h"

#include "core/containers.h"
#include "core/output.h"

#include <math.h>
#include <topocad/io.h>

typedef struct {
    topocad_context *ctx;
    tc_arena *scratch;
    const char *folder;
    size_t struct_bytes;
} host;

/* Declares a handle, and makes it by a call whose last argument is its address. */
#define MAKE(noun, name, call, ...)                                                                \
    topocad_##noun *(name) = NULL;                                                                 \
    TC_TRY(call(h->ctx, __VA_ARGS__, &(name)));                                                    \
    TC_TRY(tc_adopt(h->scratch, name))

/* A block that ends where the old struct did, so that a sanitizer sees any access beyond it. */
#define OLD_STRUCT(type, name)                                                                     \
    topocad_##type *(name) = NULL;                                                                 \
    const size_t name##_size = tc_min(sizeof *(name), (int64_t)h->struct_bytes);                   \
    TC_ASSIGN_OR_RETURN(name, tc_allocate(h->scratch, 1, name##_size, false));                     \
    memcpy(name, &(uint64_t){name##_size}, sizeof(uint64_t))
#define OLD_OPTIONS(noun, name)                                                                    \
    OLD_STRUCT(noun##_options, name);                                                              \
    topocad_##noun##_options_init(name, name##_size)

#define FILE_NAMED(name) path_in(h->folder, name).text

/* A plate with a bore, a pinhole and soft borders. */
static topocad_status print_densities(tc_output *out, const void *unused)
{
    (void)unused;
    for (int y = 0; y < 24; y++)
        for (int x = 0; x < 36; x++) {
            const double depth = fmin(hypot(x - 12, y - 11) - 6, hypot(x - 28, y - 12) - 1.3);
            tc_print(out, "%.3f%c", fmax(0, fmin(1, depth + 0.5)), x < 35 ? ',' : '\n');
        }
    return TOPOCAD_OK;
}

static topocad_status convert_outline(const host *h)
{
    topocad_field *field = NULL;
    OLD_OPTIONS(field_read, reading);
    OLD_STRUCT(field_read_report, found);
    OLD_OPTIONS(threshold, cutting);
    OLD_OPTIONS(contours_fit, fitting);
    OLD_OPTIONS(write, writing);
    TC_TRY(tc_write_file(h->ctx, FILE_NAMED("plate.csv"), NULL, print_densities, NULL));
    TC_TRY(topocad_field_read(h->ctx, FILE_NAMED("plate.csv"), reading, &field, found));
    TC_TRY(tc_adopt(h->scratch, field));
    MAKE(node_image, image, topocad_field_threshold, field, cutting);
    MAKE(contours, traced, topocad_node_image_to_contours, image, TOPOCAD_AXIS_Z);
    MAKE(contours, fitted, topocad_contours_fit, traced, fitting);
    TC_TRY(topocad_contours_write(h->ctx, fitted, FILE_NAMED("plate.DXF"), writing));
    TC_TRY(topocad_contours_write(h->ctx, fitted, FILE_NAMED("plate.IBL"), writing));
    return topocad_contours_write(h->ctx, fitted, FILE_NAMED("plate.svg"), writing);
}

static topocad_status convert_solid(const host *h)
{
    enum { SIDE = 10 };
    float densities[SIDE][SIDE][SIDE];
    topocad_array array;
    topocad_brep *brep = NULL;
    for (int x = 0; x < SIDE; x++)
        for (int y = 0; y < SIDE; y++)
            for (int z = 0; z < SIDE; z++)
                densities[x][y][z] =
                    (float)fmax(0, fmin(1, 4 - hypot(hypot(x - 4.4, y - 4.7), z / 2.0)));
    topocad_array_init(&array, sizeof array, densities, TOPOCAD_TYPE_FLOAT32, 3,
                       (int64_t[]){SIDE, SIDE, SIDE});
    OLD_OPTIONS(grid, placing);
    OLD_OPTIONS(convert, converting);
    OLD_STRUCT(convert_report, report);
    OLD_OPTIONS(picture, drawing);
    MAKE(field, field, topocad_field_create_grid, &array, placing);
    TC_TRY(topocad_field_to_brep(h->ctx, field, converting, &brep, report));
    TC_TRY(tc_adopt(h->scratch, brep));
    MAKE(mesh, mesh, topocad_brep_to_mesh, brep, 0.05);
    TC_TRY(topocad_brep_write(h->ctx, brep, FILE_NAMED("dome.step"), NULL));
    TC_TRY(topocad_brep_write(h->ctx, brep, FILE_NAMED("dome.IGS"), NULL));
    TC_TRY(topocad_brep_write_cage(h->ctx, brep, FILE_NAMED("cage.obj"), NULL));
    TC_TRY(topocad_mesh_write(h->ctx, mesh, FILE_NAMED("dome.obj"), NULL));
    MAKE(mesh, again, topocad_mesh_read, FILE_NAMED("dome.obj"), NULL);
    TC_TRY(topocad_mesh_write(h->ctx, again, FILE_NAMED("dome.stl"), NULL));
    return topocad_mesh_write_picture(h->ctx, mesh, FILE_NAMED("dome.png"), drawing);
}

static topocad_status suppress_details(const host *h)
{
    topocad_contours *simpler = NULL;
    topocad_details *details = NULL;
    OLD_OPTIONS(read, reading);
    OLD_OPTIONS(defeature, options);
    options->feature_size = 5;
    MAKE(contours, plate, topocad_contours_read, FILE_NAMED("plate.DXF"), reading);
    TC_TRY(topocad_contours_defeature(h->ctx, plate, options, &simpler, &details));
    TC_TRY(tc_adopt(h->scratch, simpler));
    TC_TRY(tc_adopt(h->scratch, details));
    TC_TRY(topocad_details_write(h->ctx, details, plate, simpler, FILE_NAMED("details.svg")));
    return topocad_contours_write(h->ctx, simpler, FILE_NAMED("simpler.dxf"), NULL);
}

static topocad_status grade_pipe(const host *h)
{
    topocad_hobject_write_options coarse;
    topocad_field_read_options steel;
    topocad_field *field = NULL;
    topocad_hobject_write_options_init(&coarse, sizeof coarse);
    coarse.spacing[0] = coarse.spacing[1] = coarse.spacing[2] = 4.5;
    coarse.pixels = 64;
    OLD_OPTIONS(hobject_read, reading);
    MAKE(hobject, pipe, topocad_hobject_read, SOURCE_FOLDER "/examples/graded/pipe.json", reading);
    const char *const names[] = {"pipe.json", "pipe.VTI", "pipe.3mf", "pipe.png"};
    for (int i = 0; i < TC_COUNT_OF(names); i++)
        TC_TRY(topocad_hobject_write(h->ctx, pipe, FILE_NAMED(names[i]), &coarse));
    TC_TRY(topocad_hobject_write_slices(h->ctx, pipe, FILE_NAMED("slices"), &coarse));

    topocad_field_read_options_init(&steel, sizeof steel);
    steel.field = "steel";
    TC_TRY(topocad_field_read(h->ctx, FILE_NAMED("pipe.VTI"), &steel, &field, NULL));
    TC_TRY(tc_adopt(h->scratch, field));
    MAKE(node_image, image, topocad_field_threshold, field, NULL);
    MAKE(mesh, mesh, topocad_node_image_to_mesh, image);
    return topocad_mesh_write(h->ctx, mesh, FILE_NAMED("steel.stl"), NULL);
}

static topocad_status mould_box(const host *h)
{
    OLD_OPTIONS(part_read, reading);
    OLD_OPTIONS(analysis, meshing);
    meshing->mesh_size = 7.5;
    SCOPED_PART(part);
    TC_TRY(topocad_part_read(h->ctx, SOURCE_FOLDER "/examples/parts/box.json", reading, &part));
    MAKE(brep, brep, topocad_part_to_brep, part);
    MAKE(analysis_mesh, mesh, topocad_part_to_analysis_mesh, part, meshing);
    const char *const names[] = {"box.INP", "box.bdf", "box.msh", "box.vtu"};
    for (int i = 0; i < TC_COUNT_OF(names); i++)
        TC_TRY(topocad_analysis_mesh_write(h->ctx, mesh, FILE_NAMED(names[i]), NULL));
    TC_TRY(topocad_part_write(h->ctx, part, FILE_NAMED("box.json")));
    return topocad_brep_write(h->ctx, brep, FILE_NAMED("box.step"), NULL);
}

static topocad_status print_features(tc_output *out, const void *features)
{
    topocad_features_info info = {.size = sizeof info};
    TC_TRY(topocad_features_get_info(out->scratch->ctx, features, &info));
    for (int64_t i = 0; i < info.features; i++) {
        topocad_feature feature = {.size = sizeof feature};
        TC_TRY(topocad_features_get_feature(out->scratch->ctx, features, i, &feature));
        tc_put(out, &feature, sizeof feature);
    }
    return info.features > 0 ? TOPOCAD_OK : TC_FAIL(out->scratch->ctx, DATA, "no features");
}

static topocad_status recognise_features(const host *h)
{
    OLD_OPTIONS(read, reading);
    MAKE(brep, brep, topocad_brep_read, FILE_NAMED("box.step"), reading);
    MAKE(graph, graph, topocad_brep_to_graph, brep);
    MAKE(features, features, topocad_graph_find_features, graph);
    return tc_write_file(h->ctx, FILE_NAMED("features.bin"), NULL, print_features, features);
}

static topocad_status print_warnings(tc_output *out, const void *context)
{
    for (int64_t i = 0; topocad_context_get_warning(context, i); i++)
        tc_print(out, "%s\n", topocad_context_get_warning(context, i));
    return TOPOCAD_OK;
}

topocad_status run_every_method(topocad_context *context, const char *folder, size_t struct_bytes)
{
    TC_SCRATCH(scratch, context);
    const host h = {context, scratch, folder, struct_bytes};
    TC_TRY(convert_outline(&h));
    TC_TRY(convert_solid(&h));
    TC_TRY(suppress_details(&h));
    TC_TRY(grade_pipe(&h));
    TC_TRY(mould_box(&h));
    TC_TRY(recognise_features(&h));
    return tc_write_file(context, path_in(folder, "warnings.txt").text, NULL, print_warnings,
                         context);
}
