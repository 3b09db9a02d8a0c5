/* The files that a command writes. */
#include "cli.h"

#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <math.h>

#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

file_kind kind_of(const char *path)
{
    static const struct {
        const char *extension;
        file_kind kind;
    } kinds[] = {{".step", SOLID},   {".stp", SOLID},    {".iges", SOLID},   {".igs", SOLID},
                 {".stl", MESH},     {".obj", MESH},     {".dxf", CURVES},   {".ibl", CURVES},
                 {".svg", DRAWING},  {".png", PICTURE},  {".json", REPORT},  {".inp", ELEMENTS},
                 {".bdf", ELEMENTS}, {".nas", ELEMENTS}, {".msh", ELEMENTS}, {".vtu", ELEMENTS}};
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (has_extension(path, kinds[i].extension))
            return kinds[i].kind;
    return UNKNOWN;
}

bool wants(const request *r, file_kind kind)
{
    for (int i = 0; i < r->output_count; i++)
        if (kind_of(r->outputs[i]) == kind)
            return true;
    return false;
}

static bool is_file(const char *path, const struct stat *file)
{
    struct stat other;
    return path && stat(path, &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}

static const char *obstacle_to(const request *r, const char *output)
{
    struct stat old;
    char folder[PATH_MAX];
    (void)snprintf(folder, sizeof folder, "%s", output);
    if (access(dirname(folder), W_OK | X_OK) != 0)
        return strerror(errno);
    if (stat(output, &old) != 0)
        return errno == ENOENT ? NULL : strerror(errno);
    if (is_file(r->input, &old) || is_file(r->read.mesh, &old) || is_file(r->keep_solid, &old) ||
        is_file(r->keep_void, &old))
        return "it is an input; choose another name";
    if (!S_ISREG(old.st_mode))
        return "it is not a regular file";
    return access(output, W_OK) != 0 ? strerror(errno) : NULL;
}

static bool can_write(const request *r, const char *const *outputs, int count)
{
    for (int i = 0; i < count; i++) {
        const char *obstacle = outputs[i] ? obstacle_to(r, outputs[i]) : NULL;
        if (obstacle) {
            (void)fprintf(stderr, "topocad: cannot write %s: %s\n", outputs[i], obstacle);
            return false;
        }
    }
    return true;
}

bool can_write_outputs(const request *r)
{
    const char *const extras[] = {r->cage, r->filtered, r->save};
    return can_write(r, r->outputs, r->output_count) && can_write(r, extras, COUNT_OF(extras)) &&
           can_write(r, r->abstracts.at, r->abstracts.count);
}

/* Steps round the hues by the golden angle. */
uint32_t colour_of(int64_t feature)
{
    const double hue = 2.39996 * (double)feature;
    uint32_t rgb = 0;
    for (int channel = 0; channel < 3; channel++)
        rgb = rgb << 8 | (uint32_t)(160 + 95 * cos(hue - 2.0944 * channel));
    return rgb;
}

static topocad_status write_picture(topocad_context *ctx, const request *r, const shapes *made,
                                    const char *path)
{
    SCOPED(mesh) mesh = NULL;
    TRY(topocad_brep_to_mesh(ctx, made->brep, NAN, &mesh));
    topocad_picture_options options = r->picture;
    options.face_colours = made->colours;
    options.face_colour_count = made->colour_count;
    return topocad_mesh_write_picture(ctx, mesh, path, &options);
}

topocad_status write_output(topocad_context *ctx, const request *r, const shapes *made,
                            const char *path)
{
    const topocad_write_options options = {.size = sizeof options,
                                           .name = r->name,
                                           .backdrop = made->field,
                                           .face_colours = made->colours,
                                           .face_colour_count = made->colour_count};
    switch (kind_of(path)) {
    case SOLID:
        return topocad_brep_write(ctx, made->brep, path, &options);
    case MESH:
        return topocad_mesh_write(ctx, made->mesh, path, &options);
    case REPORT:
        return write_report(ctx, made->report, path);
    case PICTURE:
        return write_picture(ctx, r, made, path);
    default:
        return topocad_contours_write(ctx, made->contours, path, &options);
    }
}

topocad_status write_outputs(topocad_context *ctx, const request *r, const shapes *made)
{
    const topocad_write_options options = {.size = sizeof options, .name = r->name};
    if (r->cage)
        TRY(topocad_brep_write_cage(ctx, made->brep, r->cage, &options));
    for (int i = 0; i < r->output_count; i++)
        TRY(write_output(ctx, r, made, r->outputs[i]));
    return TOPOCAD_OK;
}

void free_shapes(shapes *made)
{
    topocad_field_free(made->field);
    topocad_contours_free(made->contours);
    topocad_mesh_free(made->mesh);
    topocad_brep_free(made->brep);
    topocad_memory_free(made->colours);
}
