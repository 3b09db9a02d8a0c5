/* Picking a writer by a path's extension. */
#include "core/abi.h"
#include "core/text.h"
#include "exchange/decks.h"
#include "exchange/formats.h"
#include "shape/brep.h"

typedef struct {
    const char *extension;
    tc_writer *writer;
} format;

static const topocad_write_options default_options = {.size = sizeof default_options};

void topocad_write_options_init(topocad_write_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

static topocad_status write_as(topocad_context *ctx, const format *formats, const void *shape,
                               const char *path, const topocad_write_options *options)
{
    topocad_write_options chosen = default_options;
    char known[128];
    size_t length = 0;
    TC_LOAD(ctx, chosen, options);
    for (; formats->extension; formats++) {
        if (tc_equal_ignoring_case(tc_extension(path), formats->extension))
            return tc_write_file(ctx, path, chosen.name, formats->writer, shape);
        length += tc_format(known + length, sizeof known - length, " %s", formats->extension);
    }
    return TC_FAIL(ctx, ARGUMENT, "cannot write %s: for this shape, the extension must be one of%s",
                   path, known);
}

topocad_status topocad_brep_write(topocad_context *context, const topocad_brep *brep,
                                  const char *path, const topocad_write_options *options)
{
    static const format formats[] = {{".step", tc_write_step},
                                     {".stp", tc_write_step},
                                     {".iges", tc_write_iges},
                                     {".igs", tc_write_iges},
                                     {0}};
    TC_REQUIRE(context, brep && path);
    topocad_write_options chosen = default_options;
    TC_LOAD(context, chosen, options);
    if (chosen.face_colours)
        TC_TRY(tc_check_capacity(context, chosen.face_colour_count, brep->faces.count));
    return write_as(context, formats, &(tc_model){brep, chosen.face_colours}, path, options);
}

topocad_status topocad_brep_write_cage(topocad_context *context, const topocad_brep *brep,
                                       const char *path, const topocad_write_options *options)
{
    static const format formats[] = {{".obj", tc_write_cage}, {0}};
    TC_REQUIRE(context, brep && path);
    return write_as(context, formats, brep, path, options);
}

topocad_status topocad_mesh_write(topocad_context *context, const topocad_mesh *mesh,
                                  const char *path, const topocad_write_options *options)
{
    static const format formats[] = {{".stl", tc_write_stl}, {".obj", tc_write_obj}, {0}};
    TC_REQUIRE(context, mesh && path);
    return write_as(context, formats, mesh, path, options);
}

topocad_status topocad_contours_write(topocad_context *context, const topocad_contours *contours,
                                      const char *path, const topocad_write_options *options)
{
    static const format formats[] = {
        {".dxf", tc_write_dxf}, {".ibl", tc_write_ibl}, {".svg", tc_write_svg}, {0}};
    TC_REQUIRE(context, contours && path);
    topocad_write_options chosen = default_options;
    TC_LOAD(context, chosen, options);
    return write_as(context, formats, &(tc_drawing){contours, chosen.backdrop}, path, options);
}

topocad_status topocad_analysis_mesh_write(topocad_context *context,
                                           const topocad_analysis_mesh *mesh, const char *path,
                                           const topocad_write_options *options)
{
    static const format formats[] = {{".inp", tc_write_abaqus},  {".bdf", tc_write_nastran},
                                     {".nas", tc_write_nastran}, {".msh", tc_write_gmsh},
                                     {".vtu", tc_write_vtu},     {0}};
    TC_REQUIRE(context, mesh && path);
    topocad_write_options chosen = default_options;
    TC_LOAD(context, chosen, options);
    return write_as(context, formats, &(tc_deck){mesh, chosen.is_quadratic != 0}, path, options);
}
