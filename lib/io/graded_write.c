/* Picking a graded object's writer, what those share, and the two that only sample. */
#include "core/abi.h"
#include "core/text.h"
#include "geom/vec.h"
#include "io/graded.h"
#include "io/picture.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { STRIP_FLOATS = 1 << 23 };

static const topocad_hobject_write_options defaults = {.size = sizeof defaults,
                                                       .spacing = {NAN, NAN, NAN},
                                                       .section_axis = -1,
                                                       .section_position = NAN,
                                                       .pixels = 1200};

void topocad_hobject_write_options_init(topocad_hobject_write_options *options, uint64_t size)
{
    tc_struct_init(options, size, &defaults, sizeof defaults);
}

topocad_status tc_export_begin(topocad_context *ctx, const topocad_hobject *hobject,
                               const topocad_hobject_write_options *options, tc_export *job)
{
    *job =
        (tc_export){hobject, {.size = sizeof job->info}, {.size = sizeof job->palette}, defaults};
    TC_LOAD(ctx, job->options, options);
    TC_TRY(topocad_hobject_get_info(ctx, hobject, &job->info));
    return topocad_palette_get_definition(ctx, job->info.palette, &job->palette);
}

topocad_status tc_export_voxels(topocad_context *ctx, const tc_export *job, topocad_voxels *voxels)
{
    const double *spacing = job->options.spacing;
    *voxels = (topocad_voxels){.size = sizeof *voxels};
    return topocad_hobject_get_voxels(ctx, job->hobject, isnan(*spacing) ? NULL : spacing, voxels);
}

topocad_status tc_strip_next(tc_arena *arena, const tc_export *job, const topocad_voxels *grid,
                             int64_t end, tc_strip *strip)
{
    const int64_t width = grid->shape[0], height = grid->shape[1], n = job->info.materials,
                  most = tc_min(tc_max(1, STRIP_FLOATS / (width * n)), height * grid->shape[2]);
    const int64_t row = strip->row += strip->rows, layer = row / height,
                  rows = tc_min(most, end - row);
    const bool has_layers = row % height == 0 && rows >= height;
    topocad_voxels part = *grid;
    part.origin[1] += (double)(row % height) * grid->spacing[1];
    part.origin[2] += (double)layer * grid->spacing[2];
    part.shape[1] = tc_min(rows, height - row % height);
    part.shape[2] = has_layers ? rows / height : 1;
    strip->rows = part.shape[1] * part.shape[2];
    strip->voxels = strip->rows * width;
    if (!strip->fractions)
        TC_NEW_RAW(arena, strip->fractions, most * width * n);
    return topocad_hobject_sample(arena->ctx, job->hobject, &part, strip->voxels * n,
                                  strip->fractions);
}

uint32_t tc_mixed_colour(const tc_export *job, const float *fractions, int64_t stride)
{
    uint32_t rgb = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
        double level = 255.5;
        for (int64_t m = 0; m < job->info.materials; m++)
            level -=
                (double)fractions[m * stride] * (255 - (job->palette.colours[m] >> shift & 255));
        rgb |= (uint32_t)tc_clamp(level, 0, 255) << shift;
    }
    return rgb;
}

tc_recipe tc_recipe_of(const tc_export *job, const double *fractions)
{
    tc_recipe recipe = {""};
    size_t length = 0;
    for (int64_t m = 0; m < job->info.materials; m++) {
        const char *name = job->palette.names[m];
        if (fractions[m] >= 5e-5 && length + strlen(name) + 16 < sizeof recipe.text)
            length += tc_format(recipe.text + length, sizeof recipe.text - length, "%s%.4g%% %s",
                                length ? ", " : "", 100 * fractions[m], name);
    }
    return recipe;
}

tc_xml_text tc_xml_escaped(const char *text)
{
    static const char signs[] = "<>&\"", *const names[] = {"lt", "gt", "amp", "quot"};
    tc_xml_text escaped = {""};
    for (size_t length = 0; *text && length + 8 < sizeof escaped.text; text++) {
        const char *sign = strchr(signs, *text);
        if (sign) /* by name, as lib3mf takes no numbers */
            length += tc_format(escaped.text + length, 8, "&%s;", names[sign - signs]);
        else
            escaped.text[length++] = *text;
    }
    return escaped;
}

static void print_vti_header(tc_output *out, const tc_export *job, const topocad_voxels *v,
                             int64_t stride)
{
    const uint16_t probe = 1;
    char extent[80];
    tc_format(extent, sizeof extent, "0 %" PRId64 " 0 %" PRId64 " 0 %" PRId64, v->shape[0],
              v->shape[1], v->shape[2]);
    tc_print(out,
             "<?xml version=\"1.0\"?>\n<VTKFile type=\"ImageData\" version=\"1.0\" "
             "byte_order=\"%sEndian\" header_type=\"UInt64\">\n<ImageData WholeExtent=\"%s\" "
             "Origin=\"%.17g %.17g %.17g\" Spacing=\"%.17g %.17g %.17g\">\n"
             "<Piece Extent=\"%s\">\n<CellData Scalars=\"%s\">\n",
             *(const char *)&probe ? "Little" : "Big", extent, v->origin[0], v->origin[1],
             v->origin[2], v->spacing[0], v->spacing[1], v->spacing[2], extent,
             tc_xml_escaped(job->palette.names[0]).text);
    for (int64_t m = 0; m < job->info.materials; m++)
        tc_print(out,
                 "<DataArray type=\"Float32\" Name=\"%s\" format=\"appended\" offset=\"%" PRId64
                 "\"/>\n",
                 tc_xml_escaped(job->palette.names[m]).text, m * stride);
    tc_print(out, "</CellData>\n</Piece>\n</ImageData>\n<AppendedData encoding=\"raw\">\n_");
}

static void put_at(tc_output *out, int64_t place, const void *bytes, int64_t count)
{
    if (!out->error && fseeko(out->file, place, SEEK_SET) != 0)
        out->error = errno;
    tc_put(out, bytes, (size_t)count);
}

/* Each strip is sampled once, and its materials go to their own places in the file. */
static topocad_status write_vti(tc_output *out, const void *shape)
{
    const tc_export *job = shape;
    topocad_voxels v;
    tc_strip strip = {0};
    TC_TRY(tc_export_voxels(out->scratch->ctx, job, &v));
    const int64_t rows = v.shape[1] * v.shape[2], row_bytes = v.shape[0] * (int64_t)sizeof(float),
                  bytes = rows * row_bytes, stride = (int64_t)sizeof bytes + bytes;
    print_vti_header(out, job, &v, stride);
    const int64_t start = ftello(out->file);
    for (int64_t m = 0; m < job->info.materials; m++)
        put_at(out, start + m * stride, &bytes, sizeof bytes);
    while (strip.row + strip.rows < rows && !out->error) {
        TC_TRY(tc_strip_next(out->scratch, job, &v, rows, &strip));
        for (int64_t m = 0; m < job->info.materials; m++)
            put_at(out, start + m * stride + (int64_t)sizeof bytes + strip.row * row_bytes,
                   strip.fractions + m * strip.voxels, strip.rows * row_bytes);
    }
    tc_print(out, "\n</AppendedData>\n</VTKFile>\n");
    return TOPOCAD_OK;
}

/* The pixels of a section, as a grid that is one voxel thick. */
static topocad_status frame_section(topocad_context *ctx, const tc_export *job, int *normal,
                                    topocad_voxels *v)
{
    const topocad_hobject_write_options *o = &job->options;
    const double *low = job->info.low, *high = job->info.high;
    const tc_vec size = tc_xyz(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
    if (o->pixels < 16 || o->pixels > 4096 || o->section_axis > TOPOCAD_AXIS_Z)
        return TC_FAIL(ctx, ARGUMENT, "a section needs an axis, and from 16 to 4096 pixels");
    *normal = o->section_axis >= 0                 ? o->section_axis
              : size.z <= tc_least(size.x, size.y) ? 2
                                                   : size.y <= size.x;
    const tc_vec across = tc_project(size, *normal);
    const double h = tc_greatest(across.x, across.y) / (double)(o->pixels - 8),
                 position = isnan(o->section_position) ? (low[*normal] + high[*normal]) / 2
                                                       : o->section_position;
    *v = (topocad_voxels){.size = sizeof *v};
    TC_TRY(topocad_hobject_get_voxels(
        ctx, job->hobject,
        (double[]){*normal == 0 ? size.x : h, *normal == 1 ? size.y : h, *normal == 2 ? size.z : h},
        v));
    if (!(position >= low[*normal] && position <= high[*normal]))
        return TC_FAIL(ctx, ARGUMENT, "the section at %c = %g misses the object, from %g to %g",
                       'x' + *normal, position, low[*normal], high[*normal]);
    for (int axis = 0; axis < 3; axis++) {
        v->origin[axis] = axis == *normal ? position : v->origin[axis] - 4 * h;
        v->spacing[axis] = axis == *normal ? 0 : h;
        v->shape[axis] = axis == *normal ? 1 : v->shape[axis] + 8;
    }
    return TOPOCAD_OK;
}

/* Of the two axes that are left, the earlier runs to the right and the later runs up. */
static topocad_status write_section(topocad_context *ctx, const tc_export *job, const char *path)
{
    TC_SCRATCH(scratch, ctx);
    topocad_voxels v;
    tc_strip strip = {0};
    int normal = 0;
    TC_TRY(frame_section(ctx, job, &normal, &v));
    tc_picture picture = {(int)v.shape[normal == 0], (int)v.shape[normal == 2 ? 1 : 2], NULL};
    TC_NEW_RAW(scratch, picture.bytes, 3 * (int64_t)picture.width * picture.height);
    for (const int64_t rows = v.shape[1] * v.shape[2]; strip.row + strip.rows < rows;) {
        TC_TRY(tc_strip_next(scratch, job, &v, rows, &strip));
        for (int64_t i = 0; i < strip.voxels; i++) {
            const int64_t voxel = strip.row * v.shape[0] + i,
                          line = picture.height - 1 - voxel / picture.width;
            const uint32_t rgb = tc_mixed_colour(job, strip.fractions + i, strip.voxels);
            for (int channel = 0; channel < 3; channel++)
                picture.bytes[3 * (line * picture.width + voxel % picture.width) + channel] =
                    (uint8_t)(rgb >> (16 - 8 * channel));
        }
    }
    return tc_picture_write(ctx, &picture, path);
}

topocad_status topocad_hobject_write(topocad_context *context, const topocad_hobject *hobject,
                                     const char *path, const topocad_hobject_write_options *options)
{
    static const struct {
        const char *extension;
        tc_writer *writer;
    } formats[] = {{".vti", write_vti}, {".3mf", tc_write_3mf}, {".inp", tc_write_graded_deck}};
    TC_REQUIRE(context, hobject && path);
    if (tc_equal_ignoring_case(tc_extension(path), ".json"))
        return tc_write_graded_model(context, hobject, path);
    tc_export job;
    TC_TRY(tc_export_begin(context, hobject, options, &job));
    for (int i = 0; i < TC_COUNT_OF(formats); i++)
        if (tc_equal_ignoring_case(tc_extension(path), formats[i].extension))
            return tc_write_file(context, path, job.options.name, formats[i].writer, &job);
    if (tc_equal_ignoring_case(tc_extension(path), ".png"))
        return write_section(context, &job, path);
    return TC_FAIL(context, ARGUMENT,
                   "cannot write %s: the extension must be one of .json .vti .3mf .inp .png", path);
}
