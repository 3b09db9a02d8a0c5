/* A low-pass filter, and the only use of FFTW. Rows are transformed along x first. Only the
 * few frequencies under the cut-off then need transforming across, so this costs less than a plain
 * forward and inverse pair, and little memory. */
#include "core/context.h"
#include "detail/raster.h"

#ifdef TOPOCAD_NO_FFTW

topocad_status tc_lowpass(topocad_context *ctx, const int64_t shape[3], double cutoff, double taper,
                          const float *samples, float *filtered)
{
    (void)shape, (void)cutoff, (void)taper, (void)samples, (void)filtered;
    return TC_FAIL(ctx, ARGUMENT,
                   "this library was built without FFTW, which suppressing details needs");
}

#else

#include "core/containers.h"

#include <fftw3.h>
#include <pthread.h>
#include <string.h>

/* FFTW's planner is not thread-safe. */
static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;

enum {
    ROWS_FORWARD,
    SLICE_FORWARD,
    SLICE_BACK,
    ROWS_BACK,
    PLANS,
    ALIGNMENT = 16 /* floats */,
    ROWS_PER_TASK = 32
};

typedef struct {
    const int64_t *shape;
    double cutoff, taper;
    const float *samples;
    float *filtered;
    int64_t rows, kept;               /* frequencies along x */
    int64_t row_floats, slice_floats; /* each rounded up, so that all are aligned alike */
    float *slices;                    /* for each of those, a complex value for each row */
    float *buffers;                   /* for each worker, a row and its spectrum */
    fftwf_plan plans[PLANS];
} filter;

static int64_t rounded_up(int64_t floats)
{
    return (floats + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}
static fftwf_complex *slice_at(const filter *f, int64_t k)
{
    return (fftwf_complex *)(f->slices + k * f->slice_floats);
}
static float *row_of(const filter *f, int worker)
{
    return f->buffers + 2 * f->row_floats * worker;
}
static fftwf_complex *spectrum_of(const filter *f, int worker)
{
    return (fftwf_complex *)(row_of(f, worker) + f->row_floats);
}

static void rows_forward(void *data, int64_t task, int worker)
{
    const filter *f = data;
    for (int64_t row = task * ROWS_PER_TASK; row < tc_min(f->rows, (task + 1) * ROWS_PER_TASK);
         row++) {
        memcpy(row_of(f, worker), f->samples + row * f->shape[0],
               sizeof(float) * (size_t)f->shape[0]);
        fftwf_execute_dft_r2c(f->plans[ROWS_FORWARD], row_of(f, worker), spectrum_of(f, worker));
        for (int64_t k = 0; k < f->kept; k++)
            memcpy(slice_at(f, k)[row], spectrum_of(f, worker)[k], sizeof(fftwf_complex));
    }
}

static double squared_frequency(int64_t index, int64_t count)
{
    const double frequency = (double)tc_min(index, count - index) / (double)count;
    return frequency * frequency;
}

static double gain_at(const filter *f, double squared)
{
    const double top = f->cutoff * (1 + f->taper);
    if (squared > top * top)
        return 0;
    const double share =
        f->taper > 0 ? tc_least((top - sqrt(squared)) / (2 * f->taper * f->cutoff), 1) : 1;
    return share * share * (3 - 2 * share);
}

static void filter_slice(void *data, int64_t k, int worker)
{
    (void)worker;
    const filter *f = data;
    fftwf_complex *slice = slice_at(f, k), *at = slice;
    const float scale = 1 / ((float)f->rows * (float)f->shape[0]);
    fftwf_execute_dft(f->plans[SLICE_FORWARD], slice, slice);
    for (int64_t z = 0; z < f->shape[2]; z++) {
        const double others = squared_frequency(k, f->shape[0]) + squared_frequency(z, f->shape[2]);
        for (int64_t y = 0; y < f->shape[1]; y++, at++) {
            const float gain =
                scale * (float)gain_at(f, others + squared_frequency(y, f->shape[1]));
            (*at)[0] *= gain;
            (*at)[1] *= gain;
        }
    }
    fftwf_execute_dft(f->plans[SLICE_BACK], slice, slice);
}

static void rows_back(void *data, int64_t task, int worker)
{
    const filter *f = data;
    for (int64_t row = task * ROWS_PER_TASK; row < tc_min(f->rows, (task + 1) * ROWS_PER_TASK);
         row++) {
        memset(spectrum_of(f, worker), 0, sizeof(float) * (size_t)f->row_floats);
        for (int64_t k = 0; k < f->kept; k++)
            memcpy(spectrum_of(f, worker)[k], slice_at(f, k)[row], sizeof(fftwf_complex));
        fftwf_execute_dft_c2r(f->plans[ROWS_BACK], spectrum_of(f, worker), row_of(f, worker));
        memcpy(f->filtered + row * f->shape[0], row_of(f, worker),
               sizeof(float) * (size_t)f->shape[0]);
    }
}

/* Estimated plans depend on the sizes alone, so every run gives the same bits. */
static bool make_plans(filter *f)
{
    const int length = (int)f->shape[0], layers = (int)f->shape[2], rows = (int)f->shape[1];
    pthread_mutex_lock(&planner);
    f->plans[ROWS_FORWARD] =
        fftwf_plan_dft_r2c_1d(length, row_of(f, 0), spectrum_of(f, 0), FFTW_ESTIMATE);
    f->plans[ROWS_BACK] =
        fftwf_plan_dft_c2r_1d(length, spectrum_of(f, 0), row_of(f, 0), FFTW_ESTIMATE);
    f->plans[SLICE_FORWARD] = fftwf_plan_dft_2d(layers, rows, slice_at(f, 0), slice_at(f, 0),
                                                FFTW_FORWARD, FFTW_ESTIMATE);
    f->plans[SLICE_BACK] = fftwf_plan_dft_2d(layers, rows, slice_at(f, 0), slice_at(f, 0),
                                             FFTW_BACKWARD, FFTW_ESTIMATE);
    pthread_mutex_unlock(&planner);
    return f->plans[ROWS_FORWARD] && f->plans[ROWS_BACK] && f->plans[SLICE_FORWARD] &&
           f->plans[SLICE_BACK];
}

static void destroy_plans(filter *f)
{
    pthread_mutex_lock(&planner);
    for (int i = 0; i < PLANS; i++)
        if (f->plans[i])
            fftwf_destroy_plan(f->plans[i]);
    pthread_mutex_unlock(&planner);
}

static topocad_status allocate_aligned(tc_arena *arena, int64_t floats, float **memory)
{
    TC_NEW_RAW(arena, *memory, floats + ALIGNMENT);
    *memory += ALIGNMENT - (uintptr_t)*memory / sizeof(float) % ALIGNMENT;
    return TOPOCAD_OK;
}

topocad_status tc_lowpass(topocad_context *ctx, const int64_t shape[3], double cutoff, double taper,
                          const float *samples, float *filtered)
{
    TC_SCRATCH(scratch, ctx);
    __attribute__((cleanup(destroy_plans)))
    filter f = {.shape = shape,
                .cutoff = cutoff,
                .taper = taper,
                .samples = samples,
                .rows = shape[1] * shape[2],
                .kept = (int64_t)(tc_least(cutoff * (1 + taper), 0.5) * (double)shape[0]) + 1,
                .row_floats = rounded_up(shape[0] + 2),
                .slice_floats = rounded_up(2 * shape[1] * shape[2])};
    const int64_t tasks = (f.rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    f.filtered = filtered;
    TC_TRY(allocate_aligned(scratch, f.kept * f.slice_floats, &f.slices));
    TC_TRY(allocate_aligned(scratch, 2 * f.row_floats * tc_worker_count(ctx), &f.buffers));
    if (!make_plans(&f))
        return TC_FAIL(ctx, MEMORY, "FFTW could not plan the transforms");
    TC_TRY(tc_progress(ctx, "filtering", 0));
    tc_parallel_for(ctx, tasks, rows_forward, &f);
    tc_parallel_for(ctx, f.kept, filter_slice, &f);
    TC_TRY(tc_progress(ctx, "filtering", 0.6));
    tc_parallel_for(ctx, tasks, rows_back, &f);
    return TOPOCAD_OK;
}

#endif
