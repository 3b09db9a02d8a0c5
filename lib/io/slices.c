/* Dithered stacks of PNG slices for voxel printers. Only a few layers are held at once. */
#define _XOPEN_SOURCE 700 /* NOLINT: for realpath */
#include "core/context.h"
#include "core/text.h"
#include "core/unit.h"
#include "io/graded.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LAYERS_HELD = 16, HELD_VOXELS = 1 << 26, MAX_LAYER_VOXELS = 1 << 28 };
enum { MAX_PATH = PATH_MAX + 64, ROWS_IN_TASK = 32 };
static const char manifest[] = "slices.json";

typedef struct {
    tc_export job;
    topocad_voxels grid;
    tc_strip strip;
    char folder[MAX_PATH];                 /* the temporary one */
    uint8_t inks[TC_MAX_PRIMARIES + 1][4]; /* the last is clear */
    int64_t first;                         /* of the layers held */
    uint8_t *choices;                      /* an ink for each of their voxels */
    uint8_t *lines;                        /* of pixels, one for each worker */
    int errors[MAX_LAYERS_HELD];
} stack;

/* The thresholds are an additive recurrence in the voxel's indices (Roberts's R2 across a layer,
 * and the golden ratio up), which spreads evenly over any line, patch or block. Unlike diffused
 * errors, it leaves no columns where layers are alike, and needs no order. */
TC_VECTORISED static void dither_rows(void *data, int64_t task, int worker)
{
    (void)worker;
    const stack *s = data;
    const int64_t width = s->grid.shape[0], height = s->grid.shape[1];
    const int n = (int)s->job.info.materials;
    for (int64_t i = task * ROWS_IN_TASK; i < tc_min(s->strip.rows, (task + 1) * ROWS_IN_TASK);
         i++) {
        const int64_t row = s->strip.row + i;
        const float *fractions = s->strip.fractions + i * width;
        uint8_t *choices = s->choices + (row - s->first * height) * width;
        uint32_t phase =
            (uint32_t)(row % height) * 2447445414U + (uint32_t)(row / height) * 2654435769U;
        for (int64_t x = 0; x < width; x++, phase += 3242174889U) {
            float left = (float)(phase >> 8) * 0x1p-24F;
            int choice = n;
            for (int m = 0; m < n && left >= 0; m++) {
                const float share = fractions[m * s->strip.voxels + x];
                choice = share > 0 ? m : choice;
                left -= share;
            }
            choices[x] = (uint8_t)choice;
        }
    }
}

static void leave_png(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static void ignore_png(png_structp png, png_const_charp message) { (void)png, (void)message; }

/* y runs up the picture, as seen from above. */
static void put_rows(const stack *s, png_structp png, png_infop info, const uint8_t *choices,
                     uint8_t *line)
{
    const double metres = tc_unit_millimetres(s->job.info.unit) / 1000;
    const int64_t width = s->grid.shape[0], height = s->grid.shape[1];
    const double across = 1 / (s->grid.spacing[0] * metres), up = 1 / (s->grid.spacing[1] * metres);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, 8, PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (across >= 1 && up >= 1 && across < 2e9 && up < 2e9)
        png_set_pHYs(png, info, (png_uint_32)lround(across), (png_uint_32)lround(up),
                     PNG_RESOLUTION_METER);
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, 2);
    png_write_info(png, info);
    for (int64_t y = height; y-- > 0;) {
        for (int64_t x = 0; x < width; x++)
            memcpy(line + 4 * x, s->inks[choices[y * width + x]], 4);
        png_write_row(png, line);
    }
    png_write_end(png, NULL);
}

static bool try_rows(const stack *s, png_structp png, png_infop info, int64_t held, int worker)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    put_rows(s, png, info, s->choices + held * s->grid.shape[0] * s->grid.shape[1],
             s->lines + 4 * s->grid.shape[0] * worker);
    return true;
}

static void write_layer(void *data, int64_t held, int worker)
{
    stack *s = data;
    char path[MAX_PATH + 32];
    tc_format(path, sizeof path, "%s/slice_%0*" PRId64 ".png", s->folder,
              s->grid.shape[2] > 100000 ? 7 : 5, s->first + held);
    FILE *file = fopen(path, "wbxe");
    png_structp png =
        file ? png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, leave_png, ignore_png) : NULL;
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    s->errors[held] = info && try_rows(s, png, info, held, worker) ? 0 : errno ? errno : EIO;
    png_destroy_write_struct(&png, &info);
    if (file && fclose(file) != 0 && !s->errors[held])
        s->errors[held] = errno;
}

static topocad_status write_layers(tc_arena *arena, stack *s, const char *folder)
{
    const int64_t *shape = s->grid.shape, layer = shape[0] * shape[1],
                  most = tc_min(tc_min(MAX_LAYERS_HELD, shape[2]), tc_max(1, HELD_VOXELS / layer));
    TC_NEW_RAW(arena, s->choices, most * layer);
    TC_NEW_RAW(arena, s->lines, 4 * shape[0] * tc_worker_count(arena->ctx));
    for (; s->first < shape[2]; s->first += most) {
        const int64_t held = tc_min(most, shape[2] - s->first), end = (s->first + held) * shape[1];
        while (s->strip.row + s->strip.rows < end) {
            TC_TRY(tc_strip_next(arena, &s->job, &s->grid, end, &s->strip));
            tc_parallel_for(arena->ctx, (s->strip.rows - 1) / ROWS_IN_TASK + 1, dither_rows, s);
        }
        tc_parallel_for(arena->ctx, held, write_layer, s);
        for (int64_t i = 0; i < held; i++) {
            errno = s->errors[i];
            if (errno)
                return tc_cannot_write(arena->ctx, folder);
        }
    }
    return TOPOCAD_OK;
}

static topocad_status write_manifest(tc_arena *arena, const stack *s)
{
    static const tc_model_format format = {"topocad-slices", 1, NULL};
    char path[MAX_PATH + 32], colour[8];
    TC_DOCUMENT(document, arena, path);
    topocad_array shape;
    topocad_array_init(&shape, sizeof shape, s->grid.shape, TOPOCAD_TYPE_INT64, 1, (int64_t[]){3});
    tc_format(path, sizeof path, "%s/%s", s->folder, manifest);
    TC_TRY(tc_document_begin(&document, &format, s->job.info.unit));
    TC_TRY(tc_write_value(&document, document.root, "shape", tc_table_value(&shape)));
    TC_TRY(tc_write_value(&document, document.root, "origin", tc_reals_value(s->grid.origin, 3)));
    TC_TRY(tc_write_value(&document, document.root, "spacing", tc_reals_value(s->grid.spacing, 3)));
    json_t *colours = json_object();
    TC_TRY(tc_write_value(&document, document.root, "colours", colours));
    for (int64_t m = 0; m < s->job.info.materials; m++) {
        tc_format(colour, sizeof colour, "#%06x", s->job.palette.colours[m]);
        TC_TRY(tc_write_value(&document, colours, s->job.palette.names[m], json_string(colour)));
    }
    return tc_document_save(&document);
}

static bool is_slice(const char *name)
{
    return strncmp(name, "slice_", 6) == 0 &&
           strcmp(name + 6 + strspn(name + 6, "0123456789"), ".png") == 0;
}

/* Whether a folder is empty or holds just one of our stacks, which it may delete. */
static bool visit_stack(const char *folder, bool deletes)
{
    DIR *entries = opendir(folder);
    bool has_slices = false, has_manifest = false, has_others = !entries;
    for (const struct dirent *entry; entries && (entry = readdir(entries));) {
        const char *name = entry->d_name;
        const bool is_ours = is_slice(name) || strcmp(name, manifest) == 0;
        has_slices |= is_slice(name);
        has_manifest |= strcmp(name, manifest) == 0;
        has_others |= !is_ours && strcmp(name, ".") != 0 && strcmp(name, "..") != 0;
        if (is_ours && deletes)
            (void)unlinkat(dirfd(entries), name, 0);
    }
    if (entries)
        (void)closedir(entries);
    if (deletes)
        (void)rmdir(folder);
    return !has_others && has_manifest == has_slices;
}

/* An old stack steps aside first, so that one of the two is whole at every moment. */
static topocad_status move_into_place(topocad_context *ctx, const stack *s, const char *target)
{
    char old[MAX_PATH + 8];
    tc_format(old, sizeof old, "%s.old", s->folder);
    if (rename(s->folder, target) == 0)
        return TOPOCAD_OK;
    if (!visit_stack(target, false) || rename(target, old) != 0)
        return tc_cannot_write(ctx, target);
    if (rename(s->folder, target) != 0) {
        const topocad_status status = tc_cannot_write(ctx, target);
        (void)rename(old, target);
        return status;
    }
    visit_stack(old, true);
    return TOPOCAD_OK;
}

static topocad_status choose_inks(topocad_context *ctx, stack *s)
{
    const topocad_palette_definition *palette = &s->job.palette;
    for (int64_t m = 0; m < palette->primary_count; m++) {
        const uint32_t rgb = palette->colours[m];
        memcpy(s->inks[m], (uint8_t[]){rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255}, 4);
        for (int64_t other = 0; other < m; other++)
            if (palette->colours[other] == rgb)
                return TC_FAIL(ctx, DATA,
                               "slices cannot tell \"%s\" from \"%s\"; give them "
                               "different colours",
                               palette->names[other], palette->names[m]);
    }
    return TOPOCAD_OK;
}

static topocad_status make_temporary(topocad_context *ctx, const char *target, stack *s)
{
    errno = EEXIST;
    for (int attempt = 0; errno == EEXIST && attempt < 1000; attempt++) {
        tc_format(s->folder, sizeof s->folder, "%s.%ld-%d.tmp", target, (long)getpid(), attempt);
        if (mkdir(s->folder, 0777) == 0)
            return TOPOCAD_OK;
    }
    return tc_cannot_write(ctx, target);
}

topocad_status topocad_hobject_write_slices(topocad_context *context,
                                            const topocad_hobject *hobject, const char *folder,
                                            const topocad_hobject_write_options *options)
{
    TC_REQUIRE(context, hobject && folder && *folder && strlen(folder) < PATH_MAX);
    TC_SCRATCH(scratch, context);
    char target[PATH_MAX];
    stack s = {0};
    TC_TRY(tc_export_begin(context, hobject, options, &s.job));
    TC_TRY(tc_export_voxels(context, &s.job, &s.grid));
    TC_TRY(choose_inks(context, &s));
    if (s.grid.shape[0] * s.grid.shape[1] > MAX_LAYER_VOXELS)
        return TC_FAIL(context, LIMIT, "a slice would have over 2^28 pixels; widen the spacing");
    if (!realpath(folder, target)) {
        for (size_t end = tc_format(target, sizeof target, "%s", folder);
             end > 1 && target[end - 1] == '/';)
            target[--end] = '\0';
    } else if (!visit_stack(target, false)) {
        return TC_FAIL(context, FILE,
                       "cannot write slices to %s: it is not a folder that is empty "
                       "or holds only an earlier stack",
                       folder);
    }
    TC_TRY(make_temporary(context, target, &s));
    topocad_status status = write_layers(scratch, &s, folder);
    status = status == TOPOCAD_OK ? write_manifest(scratch, &s) : status;
    status = status == TOPOCAD_OK ? move_into_place(context, &s, target) : status;
    if (status != TOPOCAD_OK)
        visit_stack(s.folder, true);
    return status;
}
