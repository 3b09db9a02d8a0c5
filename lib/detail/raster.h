/* The stages of Lee and Lee, "Geometric Detail Suppression for the Generation of Efficient Finite
 * Elements", up to the ranking. They are the same for every kind of shape. */
#pragma once

#include "shape/mesh.h"
#include "shape/profile.h"

#include <topocad/details.h>

/* The paper's distance, in wavelengths of its cut-off. */
#define TC_PAPERS_DISTANCE 0.063

/* A shape's boundary as simplices. In 2D they are segments, which repeat their last corner. */
typedef struct {
    int dimension;
    int32_t unit;
    tc_points points;
    tc_triangles simplices;
    const int32_t *owners; /* the entity of each; NULL if each is its own */
    int64_t entities;
} tc_boundary;

/* A point of the boundary, in samples, and the length or area that it stands for. */
typedef struct {
    float at[3], weight;
    int32_t entity;
} tc_probe;

struct topocad_raster {
    tc_object object;
    int dimension;
    int32_t unit;
    int64_t shape[3], entities;
    tc_frame frame; /* its origin is sample 0, 0, 0 */
    double spacing, cutoff, level;
    bool follows_paper;   /* with an ideal filter, and a mean for its level */
    const float *samples; /* x runs fastest */
    const float *values;  /* the same, or filtered */
    TC_LIST(tc_probe) probes;
    const double *distances; /* of each entity; NULL until filtered */
};

static inline int64_t tc_raster_count(const topocad_raster *r)
{
    return r->shape[0] * r->shape[1] * r->shape[2];
}

topocad_status tc_defeature_options_load(topocad_context *ctx,
                                         const topocad_defeature_options *theirs,
                                         topocad_defeature_options *ours);

topocad_status tc_digitise(tc_arena *owner, const tc_boundary *boundary,
                           const topocad_defeature_options *options, topocad_raster **raster);
topocad_status tc_boundary_of_profile(tc_arena *arena, const tc_profile *profile, int32_t unit,
                                      tc_boundary *boundary);
topocad_status tc_boundary_of_brep(tc_arena *arena, const topocad_brep *brep,
                                   const topocad_defeature_options *options, topocad_mesh **mesh,
                                   tc_boundary *boundary);

/* Refuses a mesh that is not closed. */
topocad_status tc_boundary_of_mesh(tc_arena *arena, const topocad_mesh *mesh, int32_t **twins,
                                   tc_boundary *boundary);

/* The axes that most of a boundary lies along, so that the grid turns with the shape. */
tc_frame tc_boundary_axes(const tc_boundary *boundary);

/* Along the normal, and as long as the simplex is large. */
tc_vec tc_simplex_normal(const tc_boundary *boundary, int64_t simplex);

/* Fills `samples`, which start as zeros, from `points` in samples. */
topocad_status tc_scan_convert(topocad_context *ctx, const tc_boundary *boundary,
                               const tc_vec *points, const int64_t shape[3], float *samples);

/* The gain falls from 1 to 0 within `taper` times the cut-off on either side of it. */
topocad_status tc_lowpass(topocad_context *ctx, const int64_t shape[3], double cutoff, double taper,
                          const float *samples, float *filtered);

topocad_status tc_raster_filter(tc_arena *owner, const topocad_raster *raster, double cutoff,
                                topocad_raster **filtered);

/* Sets the level and the distances from the values. */
topocad_status tc_raster_measure(topocad_raster *raster);

/* Gives the entities from the farthest, and the distance beyond which they are selected. */
topocad_status tc_raster_rank(tc_arena *arena, const topocad_raster *raster,
                              const topocad_defeature_options *options, int64_t **order,
                              double *limit);
