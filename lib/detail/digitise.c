/* Laying a grid over a shape, and spreading probes over its boundary. */
#include "core/abi.h"
#include "core/containers.h"
#include "core/context.h"
#include "detail/raster.h"

#include <inttypes.h>

static const topocad_defeature_options default_options = {.size = sizeof default_options,
                                                          .feature_size = NAN,
                                                          .cutoff = NAN,
                                                          .distance = NAN,
                                                          .remove_fraction = NAN};

enum {
    MIN_RESOLUTION = 16,
    MAX_RESOLUTION = 1 << 14,
    USUAL_SAMPLES = 1 << 24,
    MAX_SAMPLES = 1 << 29
};

void topocad_defeature_options_init(topocad_defeature_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

topocad_status tc_defeature_options_load(topocad_context *ctx,
                                         const topocad_defeature_options *theirs,
                                         topocad_defeature_options *o)
{
    *o = default_options;
    TC_LOAD(ctx, *o, theirs);
    if (o->feature_size <= 0 || isinf(o->feature_size))
        return TC_FAIL(ctx, ARGUMENT, "the feature size is %g; it must be above 0",
                       o->feature_size);
    if (o->cutoff <= 0 || o->cutoff > 0.5)
        return TC_FAIL(ctx, ARGUMENT,
                       "the cut-off is %g; it must be above 0, and at most 0.5 cycles per sample",
                       o->cutoff);
    if (o->distance < 0 || o->remove_fraction < 0 || o->remove_fraction > 1 ||
        (!isnan(o->distance) && !isnan(o->remove_fraction)))
        return TC_FAIL(ctx, ARGUMENT,
                       "give either a distance from 0 up, or a fraction to remove from 0 to 1");
    if (o->resolution != 0 && (o->resolution < MIN_RESOLUTION || o->resolution > MAX_RESOLUTION))
        return TC_FAIL(ctx, ARGUMENT, "the resolution must be from %d to %d", MIN_RESOLUTION,
                       MAX_RESOLUTION);
    if (o->method != TOPOCAD_METHOD_DEFAULT && o->method != TOPOCAD_METHOD_PAPER)
        return TC_FAIL(ctx, ARGUMENT, "there is no method %d", o->method);
    return TOPOCAD_OK;
}

/* FFTW is fastest on even sizes with small factors. */
static int64_t smooth_size(double least)
{
    for (int64_t size = 2 * (int64_t)ceil(tc_clamp(least, 2, MAX_SAMPLES) / 2 - 1e-9);; size += 2) {
        int64_t rest = size;
        for (int factor = 2; factor <= 5; factor++)
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return size;
    }
}

/* A wavelength of padding keeps the shape from wrapping round into itself. */
static void size_grid(topocad_raster *r, tc_vec extent, int64_t resolution)
{
    const double longest = extent.at[tc_dominant_axis(extent)];
    const double padding = resolution > 0 ? (double)resolution - longest / r->spacing
                                          : tc_least(1 / r->cutoff, longest / r->spacing) + 4;
    for (int axis = 0; axis < 3; axis++) {
        const int64_t size = smooth_size(extent.at[axis] / r->spacing + padding);
        r->shape[axis] = axis == r->dimension ? 1
                         : resolution > 0     ? tc_min(size, resolution)
                                              : size;
    }
}

static double count_of(const topocad_raster *r)
{
    return (double)r->shape[0] * (double)r->shape[1] * (double)r->shape[2];
}

/* A hole vanishes when it is under about half a wavelength across. */
static void choose_grid(topocad_raster *r, tc_vec extent, const topocad_defeature_options *o)
{
    const double longest = extent.at[tc_dominant_axis(extent)], wavelength = 2 * o->feature_size;
    const bool is_free = o->resolution == 0 && !isnan(wavelength);
    const int64_t resolution = o->resolution > 0 || is_free ? o->resolution
                               : r->dimension == 2          ? 512
                                                            : 256;
    if (!is_free) {
        const double share = isnan(o->cutoff) ? wavelength / (longest + wavelength)
                                              : 1 / (o->cutoff * (double)resolution);
        r->spacing = longest / (tc_greatest(1 - share, 0.5) * (double)resolution - 4);
        r->cutoff = isnan(o->cutoff) ? r->spacing / wavelength : o->cutoff;
        size_grid(r, extent, resolution);
        return;
    }
    for (int samples = r->dimension == 2 ? 24 : 12; samples >= 6; samples--) {
        r->spacing = isnan(o->cutoff) ? tc_least(wavelength / samples, longest / 32)
                                      : o->cutoff * wavelength;
        r->cutoff = r->spacing / wavelength;
        size_grid(r, extent, 0);
        if (count_of(r) <= USUAL_SAMPLES)
            return;
    }
}

static topocad_status check_grid(topocad_context *ctx, const topocad_raster *r,
                                 const topocad_defeature_options *o)
{
    const int64_t longest = tc_max(r->shape[0], tc_max(r->shape[1], r->shape[2]));
    if (count_of(r) > MAX_SAMPLES || longest > MAX_RESOLUTION)
        return TC_FAIL(ctx, LIMIT,
                       "a grid of %" PRId64 " x %" PRId64 " x %" PRId64
                       " is over the limit of 2^29 samples, or 2^14 a side; %s",
                       r->shape[0], r->shape[1], r->shape[2],
                       o->resolution > 0 ? "lower the resolution" : "raise the feature size");
    if (o->feature_size < 2 * r->spacing && isnan(o->cutoff))
        return TC_FAIL(
            ctx, ARGUMENT,
            "details of size %g are too small for samples %g apart; raise the resolution to %.0f",
            o->feature_size, r->spacing, ceil(3 * (double)longest * r->spacing / o->feature_size));
    return TOPOCAD_OK;
}

/* Points of Roberts' R2 sequence, folded into a triangle, spread evenly however many there are. */
static topocad_status add_probes(topocad_raster *r, const tc_boundary *boundary,
                                 const tc_vec *points, int64_t simplex)
{
    const int32_t *at = boundary->simplices.at[simplex].at;
    const tc_vec a = points[at[0]], ab = tc_sub(points[at[1]], a), ac = tc_sub(points[at[2]], a);
    const double step = tc_greatest((r->dimension == 2 ? 0.06 : 0.2) / r->cutoff, 1),
                 longest = tc_greatest(tc_length(ab), tc_length(ac));
    const double size = r->dimension == 2 ? longest : tc_length(tc_cross(ab, ac)) / 2;
    const int64_t count =
        r->dimension == 2 ? 2 + (int64_t)(size / step)
                          : 1 + (int64_t)tc_greatest(size / (step * step), longest / (3 * step));
    for (int64_t i = 0; i < count; i++) {
        double u = fmod(1.0 / 3 + 0.7548776662466927 * (double)i, 1),
               v = fmod(1.0 / 3 + 0.5698402909980532 * (double)i, 1);
        if (r->dimension == 2)
            u = ((double)i + 0.5) / (double)count, v = 0;
        else if (u + v > 1)
            u = 1 - u, v = 1 - v;
        const tc_vec p = tc_add_scaled(tc_add_scaled(a, ab, u), ac, v);
        TC_PUSH(&r->object.arena, r->probes,
                (tc_probe){{(float)p.x, (float)p.y, (float)p.z},
                           (float)(size / (double)count),
                           boundary->owners ? boundary->owners[simplex] : (int32_t)simplex});
    }
    return TOPOCAD_OK;
}

/* A hole that slips between the samples is ranked, but the filtered shape never had it. */
static topocad_status warn_of_specks(tc_arena *scratch, const topocad_raster *r,
                                     const tc_boundary *boundary, const tc_vec *points)
{
    tc_box *boxes = NULL;
    const int64_t count = boundary->owners ? boundary->entities : 0;
    TC_NEW_RAW(scratch, boxes, count);
    for (int64_t i = 0; i < count; i++)
        boxes[i] = tc_box_empty();
    for (int64_t i = 0; count > 0 && i < 3 * boundary->simplices.count; i++)
        boxes[boundary->owners[i / 3]] =
            tc_box_union(boxes[boundary->owners[i / 3]],
                         tc_box_of(&points[boundary->simplices.at[i / 3].at[i % 3]], 1));
    for (int64_t i = 0; i < count; i++)
        if (tc_box_diagonal(boxes[i]) < 0.5) {
            const tc_vec place =
                tc_frame_point(&r->frame, tc_scale(tc_box_centre(boxes[i]), r->spacing));
            tc_warn(scratch->ctx,
                    "the %s at (%g, %g, %g) is too small for samples %g apart, so its rank is "
                    "unsure; raise the resolution, or force it",
                    r->dimension == 2 ? "edge" : "face", place.x, place.y, place.z, r->spacing);
            break;
        }
    return TOPOCAD_OK;
}

topocad_status tc_digitise(tc_arena *owner, const tc_boundary *boundary,
                           const topocad_defeature_options *options, topocad_raster **raster)
{
    TC_SCRATCH(scratch, owner->ctx);
    topocad_raster *r = NULL;
    tc_vec *points = NULL;
    float *samples = NULL;
    if (isnan(options->feature_size) && isnan(options->cutoff))
        return TC_FAIL(owner->ctx, ARGUMENT, "give a feature size or a cut-off");
    TC_TRY(tc_progress(owner->ctx, "digitising", 0));
    TC_NEW_OBJECT(owner, r);
    r->dimension = boundary->dimension;
    r->unit = boundary->unit;
    r->follows_paper = options->method == TOPOCAD_METHOD_PAPER;
    r->entities = boundary->entities;
    r->frame = tc_boundary_axes(boundary);
    TC_NEW_RAW(scratch, points, boundary->points.count);
    for (int64_t i = 0; i < boundary->points.count; i++)
        points[i] = tc_frame_local(&r->frame, boundary->points.at[i]);
    const tc_box box = tc_box_of(points, boundary->points.count);
    if (!(tc_box_diagonal(box) > 0 && tc_box_diagonal(box) < INFINITY))
        return TC_FAIL(owner->ctx, GEOMETRY, "the shape has no size");
    choose_grid(r, tc_sub(box.high, box.low), options);
    TC_TRY(check_grid(owner->ctx, r, options));
    const tc_vec corner = tc_add_scaled(
        tc_box_centre(box),
        tc_xyz((double)r->shape[0] - 1, (double)r->shape[1] - 1, (double)r->shape[2] - 1),
        -r->spacing / 2);
    r->frame.origin = tc_frame_point(&r->frame, corner);
    for (int64_t i = 0; i < boundary->points.count; i++)
        points[i] = tc_scale(tc_sub(points[i], corner), 1 / r->spacing);
    TC_NEW(&r->object.arena, samples, tc_raster_count(r));
    TC_TRY(tc_scan_convert(owner->ctx, boundary, points, r->shape, samples));
    r->values = r->samples = samples;
    for (int64_t simplex = 0; simplex < boundary->simplices.count; simplex++)
        TC_TRY(add_probes(r, boundary, points, simplex));
    *raster = r;
    return options->resolution > 0 || isnan(options->feature_size)
               ? warn_of_specks(scratch, r, boundary, points)
               : TOPOCAD_OK;
}
