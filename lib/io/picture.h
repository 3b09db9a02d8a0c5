/* Drawing meshes into pixels. */
#pragma once

#include "core/arena.h"

#include <topocad/io.h>

/* Rows of red, green and blue bytes. */
typedef struct {
    int width, height;
    uint8_t *bytes;
} tc_picture;

topocad_status tc_picture_options_load(topocad_context *ctx, const topocad_picture_options *theirs,
                                       topocad_picture_options *ours);

/* Draws a mesh with its top left corner at a pixel. `triangle_colours` may be NULL; it overrides
 * those of the faces. */
topocad_status tc_picture_draw(topocad_context *ctx, const topocad_mesh *mesh,
                               const topocad_picture_options *options,
                               const uint32_t *triangle_colours, int left, int top,
                               const tc_picture *picture);

/* The same for triangles in plain arrays, as a mesh copies them out. */
typedef struct {
    const double *points;
    const int64_t *corners, *faces;
    int64_t vertices, triangles;
} tc_facets;

topocad_status tc_picture_draw_facets(topocad_context *ctx, const tc_facets *facets,
                                      const topocad_picture_options *options,
                                      const uint32_t *triangle_colours, int left, int top,
                                      const tc_picture *picture);

topocad_status tc_picture_write(topocad_context *ctx, const tc_picture *picture, const char *path);
