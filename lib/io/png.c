/* A PNG picture of densities: black is solid, and white or transparent is void. Samples are taken
 * as they are stored, since a plot's greys are numbers and not light. */
#include "core/text.h"
#include "io/dataset.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>

enum { CHANNELS = 4, MAX_PIXELS = 1 << 28 };

typedef struct {
    tc_dataset *data;
    int64_t offset, shape[2];
    uint8_t **rows; /* of 16-bit RGBA */
} reader;

static void feed(png_structp png, png_bytep bytes, size_t count)
{
    reader *r = png_get_io_ptr(png);
    if ((int64_t)count > r->data->file.size - r->offset)
        png_error(png, "it ends early");
    memcpy(bytes, r->data->file.bytes + r->offset, count);
    r->offset += (int64_t)count;
}

static void on_error(png_structp png, png_const_charp message)
{
    tc_blame(png_get_error_ptr(png), "the PNG is truncated or damaged (%s)", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) { (void)png, (void)message; }

static topocad_status decode(tc_arena *scratch, reader *r, png_structp png, png_infop info)
{
    uint8_t *bytes = NULL;
    png_set_read_fn(png, r, feed);
    png_read_info(png, info);
    r->shape[0] = png_get_image_height(png, info);
    r->shape[1] = png_get_image_width(png, info);
    const int64_t pixels = r->shape[0] * r->shape[1];
    if (pixels > MAX_PIXELS ||
        r->shape[0] * (int64_t)png_get_rowbytes(png, info) / TC_MAX_COMPRESSION >
            r->data->file.size)
        return TC_TOO_LARGE(
            r->data,
            "the picture is over the limit of 2^28 pixels, or claims a compression ratio over %d",
            TC_MAX_COMPRESSION);
    png_set_expand_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFFFF, PNG_FILLER_AFTER);
    png_set_interlace_handling(png);
    png_read_update_info(png, info);
    TC_NEW_RAW(scratch, bytes, 2 * CHANNELS * pixels);
    TC_NEW_RAW(scratch, r->rows, r->shape[0]);
    for (int64_t row = 0; row < r->shape[0]; row++)
        r->rows[row] = bytes + 2 * CHANNELS * r->shape[1] * row;
    png_read_image(png, r->rows);
    png_read_end(png, NULL);
    return TOPOCAD_OK;
}

/* libpng reports a fault by jumping here. */
static topocad_status try_decoding(tc_arena *scratch, reader *r, png_structp png, png_infop info)
{
    if (setjmp(png_jmpbuf(png))) /* NOLINT: libpng has no other way */
        return TOPOCAD_ERROR_DATA;
    return decode(scratch, r, png, info);
}

static topocad_status add_densities(const reader *r)
{
    const int64_t pixels = r->shape[0] * r->shape[1];
    int64_t coloured = 0;
    topocad_array array;
    float *values = NULL;
    TC_NEW_RAW(r->data->arena, values, pixels);
    for (int64_t i = 0; i < pixels; i++) {
        int rgba[CHANNELS];
        for (int k = 0; k < CHANNELS; k++)
            rgba[k] =
                (int)tc_unsigned_at((const char *)r->rows[0] + 2 * (CHANNELS * i + k), 2, true);
        values[i] =
            (float)((1 - (rgba[0] + rgba[1] + rgba[2]) / (3.0 * 0xFFFF)) * rgba[3] / 0xFFFF);
        coloured += rgba[3] > 0 && abs(rgba[0] - rgba[1]) + abs(rgba[1] - rgba[2]) > 0x4000;
    }
    if (coloured > pixels / 50 && isnan(r->data->options->range[0]))
        return TC_UNCLEAR(r->data,
                          "the picture is in colour, so darkness may not be density; plot it in "
                          "grey, or give the darkness of void and of solid, as in --range 0,0.6");
    topocad_array_init(&array, sizeof array, values, TOPOCAD_TYPE_FLOAT32, 2, r->shape);
    return tc_dataset_add(r->data, "darkness", array, TC_ANYWHERE);
}

topocad_status tc_read_png(tc_dataset *data)
{
    TC_SCRATCH(scratch, data->arena->ctx);
    reader r = {.data = data};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, data, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    data->format = "png";
    const topocad_status status =
        info ? try_decoding(scratch, &r, png, info)
             : TC_FAIL(scratch->ctx, MEMORY, "out of memory: could not start libpng");
    png_destroy_read_struct(&png, &info, NULL);
    TC_TRY(status);
    return add_densities(&r);
}
