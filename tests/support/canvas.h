/* Painting small fields, and converting them with every check applied. */
#pragma once

#include "geom/vec.h"
#include "support/harness.h"

/* Indexed [x][y][z]. With no extent along z, it is 2D. */
typedef struct {
    int rank;
    int64_t shape[3], count;
    float *values;
    topocad_grid_options options;
} canvas;

canvas blank(int nx, int ny, int nz);
float *cell(const canvas *c, int64_t x, int64_t y, int64_t z);

/* Paints the cells from `low` up to but without `high`. In 2D, z is ignored. */
void paint_box(const canvas *c, tc_vec low, tc_vec high, float value);

/* Paints everything within `radius` of a segment, with a grey rim one cell wide. */
void paint_rod(const canvas *c, tc_vec from, tc_vec to, double radius, float value);
void paint_ball(const canvas *c, tc_vec centre, double radius, float value);

/* Fills with noise of one of several kinds: grey, binary, or few levels. */
void paint_noise(const canvas *c, int kind);

topocad_field *field_of(const canvas *c);
topocad_convert_options default_conversion(void);

typedef struct {
    topocad_contours *contours;
    topocad_mesh *mesh;
    topocad_convert_report report;
    topocad_contours_info outline;
    topocad_mesh_info surface;
} outcome;

/* Makes contours and a mesh, and requires both valid and the mesh of the target volume. */
outcome convert(const topocad_field *field, const topocad_convert_options *options);

/* The status of the same, for conversions that may be refused. */
topocad_status try_convert(const topocad_field *field, const topocad_convert_options *options,
                           outcome *result);

/* Through-holes, summed over all surfaces. */
int64_t genus_of(const topocad_mesh_info *surface);
