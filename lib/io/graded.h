/* The files of graded objects. */
#pragma once

#include "core/output.h"
#include "io/model.h"

#include <topocad/io.h>

enum { TC_MAX_PRIMARIES = 32, TC_PROPERTIES = TOPOCAD_PROPERTY_EXPANSION + 1 };

/* A model's "materials" and "mixtures". */
topocad_status tc_read_palette(const tc_node *root, const topocad_palette **palette);
topocad_status tc_write_palette(tc_document *document, const topocad_palette *palette);

/* What the writers work from. */
typedef struct {
    const topocad_hobject *hobject;
    topocad_hobject_info info;
    topocad_palette_definition palette;
    topocad_hobject_write_options options;
} tc_export;

topocad_status tc_export_begin(topocad_context *ctx, const topocad_hobject *hobject,
                               const topocad_hobject_write_options *options, tc_export *job);

/* The grid that the options ask for. */
topocad_status tc_export_voxels(topocad_context *ctx, const tc_export *job, topocad_voxels *voxels);

/* A run of a grid's rows that is small enough to hold: whole layers, or part of one. */
typedef struct {
    int64_t row, rows; /* counted through all the layers */
    int64_t voxels;
    float *fractions; /* indexed [material][row][x] */
} tc_strip;

/* Samples the rows that follow the strip's, up to `end`. Start it as {0}. */
topocad_status tc_strip_next(tc_arena *arena, const tc_export *job, const topocad_voxels *grid,
                             int64_t end, tc_strip *strip);

/* 0xRRGGBB of fractions `stride` apart, on white. */
uint32_t tc_mixed_colour(const tc_export *job, const float *fractions, int64_t stride);

/* Such as "75% steel, 25% zirconia". */
typedef struct {
    char text[256];
} tc_recipe;
tc_recipe tc_recipe_of(const tc_export *job, const double *fractions);

/* Text as it may stand in an XML attribute or element. */
typedef struct {
    char text[6 * 256];
} tc_xml_text;
tc_xml_text tc_xml_escaped(const char *text);

topocad_status tc_write_graded_model(topocad_context *context, const topocad_hobject *hobject,
                                     const char *path);

/* These take a tc_export. */
tc_writer tc_write_3mf, tc_write_graded_deck;
