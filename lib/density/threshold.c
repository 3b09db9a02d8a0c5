/* Cutting the node densities at the threshold that holds the volume asked for. */
#include "core/abi.h"
#include "density/image.h"
#include "geom/numeric.h"

/* Densities this near 0 or 1 count as such: optimisers stop short of both. */
static const double near_end = 0.01;

/* Densities projected onto nodes can pass 0 and 1 by this much. */
static const double overshoot = 0.1;

static const topocad_threshold_options default_options = {
    .size = sizeof default_options, .volume_fraction = NAN, .threshold = NAN};

void topocad_threshold_options_init(topocad_threshold_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

static topocad_status check_options(topocad_context *ctx, const topocad_threshold_options *options)
{
    if (!isnan(options->volume_fraction) && !isnan(options->threshold))
        return TC_FAIL(ctx, ARGUMENT, "give a volume fraction or a threshold, not both");
    if (options->volume_fraction <= 0 || options->volume_fraction > 1)
        return TC_FAIL(ctx, ARGUMENT,
                       "the volume fraction %g is unreachable; it must be above 0 and at most 1",
                       options->volume_fraction);
    if (isinf(options->threshold))
        return TC_FAIL(ctx, ARGUMENT, "the threshold must be a finite number");
    if (options->method != TOPOCAD_METHOD_DEFAULT && options->method != TOPOCAD_METHOD_PAPER)
        return TC_FAIL(ctx, ARGUMENT, "the method is not a topocad_method");
    return TOPOCAD_OK;
}

static bool is_uniform(const tc_levels *levels)
{
    return levels->high - levels->low <= 1e-3F * fabsf(levels->high);
}

static topocad_status check_densities(topocad_context *ctx, const tc_levels *levels,
                                      bool matches_mean)
{
    const double low = levels->low, high = levels->high;
    if (matches_mean && (low < -tc_greatest(near_end, overshoot * high) || high > 1 + overshoot))
        return TC_FAIL(ctx, DATA,
                       "the values run from %g to %g, so they are not densities between 0 and 1; "
                       "give their range (--range), the sign inside a level set (--inside), a "
                       "threshold or a volume fraction",
                       low, high);
    if (high <= near_end && (matches_mean || is_uniform(levels)) && levels->space->kept_volume == 0)
        return TC_FAIL(ctx, DATA,
                       "the field is empty: its greatest density is %g; check that it is the "
                       "optimiser's result",
                       high);
    if (is_uniform(levels) && high > near_end && low < 1 - near_end)
        return TC_FAIL(ctx, DATA,
                       "the field is a uniform grey of %g and has no shape; check that it is the "
                       "optimiser's result and not its starting guess",
                       high);
    return TOPOCAD_OK;
}

static void cut(topocad_node_image *image, double threshold)
{
    image->level = (float)threshold;
    image->info.threshold = threshold;
    image->info.volume = NAN;
    tc_levels_cut(image->object.arena.ctx, image->levels, image->level, image->solid);
}

static topocad_status cut_and_measure(topocad_node_image *image, double threshold, double *volume)
{
    cut(image, (float)threshold);
    TC_TRY(tc_image_measure(image));
    *volume = image->info.volume;
    return TOPOCAD_OK;
}

/* Starts the search from a histogram of some nodes. The sample's own mean cancels most of its
 * luck, as the two differ only in the grey band. */
static void guess_from_sample(const tc_levels *levels, double excess_over_mean, tc_root *root)
{
    enum { BINS = 32, RUNS = 1 << 13, RUN = 16 };
    const tc_grid *grid = levels->grid;
    const double width = (root->high - root->low) / BINS;
    double bins[BINS] = {0}, count = 0, sum = 0;
    for (int64_t run = 0; run < tc_min(RUNS, 4 * grid->space.words); run++) {
        const int64_t first = run * 2654435761 % (4 * grid->space.words) * RUN;
        for (tc_word nodes = tc_shifted(grid->open, 0, first) & tc_low_bits(RUN); nodes;) {
            const double level = levels->at[first + tc_take_bit(&nodes)];
            bins[(int)tc_clamp((level - root->low) * (1 / width), 0, BINS - 1)]++;
            sum += level;
            count++;
        }
    }
    const double volume_per_sample = (double)grid->open_count * tc_cell_volume(grid) / count;
    double wanted = sum + excess_over_mean / volume_per_sample;
    for (int bin = BINS - 1; bin >= 0; bin--) {
        if (wanted > 0 && bins[bin] > wanted) {
            const int reach = (int)tc_min(2, tc_max(tc_min(bin, BINS - 1 - bin) - 1, 0));
            root->x = root->low + width * (bin + 1 - wanted / bins[bin]);
            for (int near = bin - reach; near <= bin + reach; near++)
                root->slope -= volume_per_sample * bins[near] / (width * (2 * reach + 1));
        }
        wanted -= bins[bin];
    }
}

static topocad_status refuse_volume(const topocad_node_image *image, double nearest)
{
    const double domain = image->space->volume, target = image->info.target_volume;
    return TC_FAIL(image->object.arena.ctx, GEOMETRY,
                   "the volume fraction %g is unreachable: %s this field fills %.4g of the domain; "
                   "ask for one nearer its mean density, %.4g",
                   target / domain, nearest < target ? "at most," : "at least,", nearest / domain,
                   tc_levels_mean(image->levels));
}

/* The volume jumps past the target, as where many nodes share one density. Taking the fuller side
 * keeps the members, and leaves the rest to the offset. */
static topocad_status settle_at_jump(topocad_node_image *image, const tc_root *root,
                                     double mean_volume)
{
    const double target = image->info.target_volume;
    const bool is_at_top = root->high == image->levels->high;
    double less = 0, more = 0;
    TC_TRY(cut_and_measure(image, root->high, &less));
    TC_TRY(cut_and_measure(image, root->low, &more));
    if ((more < target || is_at_top) && fabs(target - mean_volume) > 0.05 * mean_volume &&
        fabs(target - more) > 1e-3 * target)
        return refuse_volume(image, more);
    if (!is_at_top && more - less > 0.9 * image->space->volume)
        return TC_FAIL(
            image->object.arena.ctx, DATA,
            "the field averages to a uniform grey of %.3g, as a checkerboard does, and has "
            "no shape; run the optimiser with a filter",
            root->low);
    if (image->placement == TC_AT_MIDPOINTS && less > 0 && target - less < more - target)
        TC_TRY(cut_and_measure(image, root->high, &less));
    return TOPOCAD_OK;
}

static topocad_status search(topocad_node_image *image, double mean_volume)
{
    /* Just above the least density, a cut would follow the optimiser's noise in the void. */
    const double high = image->levels->high,
                 low = image->levels->low + near_end * (high - image->levels->low);
    const double target = image->info.target_volume;
    tc_root root = {.x = (low + high) / 2,
                    .low = low,
                    .high = high,
                    .tolerance = image->space->volume_tolerance * target,
                    .resolution = 4e-7 * tc_greatest(fabs(low), fabs(high))};
    if (tc_is_grid(image->space))
        guess_from_sample(image->levels, target - mean_volume, &root);
    double volume = 0;
    do {
        TC_TRY(tc_progress(image->object.arena.ctx, "finding the threshold",
                           root.steps / (root.steps + 3.0)));
        TC_TRY(cut_and_measure(image, root.x, &volume));
    } while (tc_root_step(&root, volume - target));
    if (fabs(volume - target) <= root.tolerance)
        return TOPOCAD_OK;
    return settle_at_jump(image, &root, mean_volume);
}

static topocad_status match_volume(topocad_node_image *image, double fraction)
{
    const tc_levels *levels = image->levels;
    const double domain = image->space->volume, mean_volume = tc_levels_mean(levels) * domain;
    image->info.target_volume = isnan(fraction) ? mean_volume : fraction * domain;
    if (!is_uniform(levels) && !(isnan(fraction) && levels->high <= near_end))
        return search(image, mean_volume);
    double volume = 0; /* all that is open is full, or all is empty */
    TC_TRY(cut_and_measure(image, 0.5, &volume));
    if (fabs(fraction * domain - volume) > 1e-3 * volume)
        return refuse_volume(image, volume);
    image->info.target_volume = volume;
    return TOPOCAD_OK;
}

topocad_status tc_image_create(tc_arena *owner, const topocad_field *field,
                               const topocad_threshold_options *options, topocad_node_image **image)
{
    topocad_context *ctx = owner->ctx;
    topocad_node_image *made = NULL;
    tc_levels *levels = NULL;
    TC_TRY(check_options(ctx, options));
    TC_TRY(tc_progress(ctx, "averaging densities", 0));
    TC_NEW_OBJECT(owner, made);
    TC_TRY(tc_levels_create(&made->object.arena, field, &levels));
    const bool has_no_aim = isnan(options->threshold) && isnan(options->volume_fraction);
    const double threshold = has_no_aim && field->is_level_set ? 0 : options->threshold;
    if (!field->is_level_set)
        TC_TRY(check_densities(ctx, levels, has_no_aim));
    made->space = field->space;
    if (made->space->steps->link)
        TC_TRY(made->space->steps->link(&made->object.arena, &made->space));
    TC_TRY(tc_plane_reserve(&made->object.arena, made->space, &made->solid));
    levels->space = made->space;
    made->levels = levels;
    made->unit = field->unit;
    made->placement = options->method == TOPOCAD_METHOD_PAPER ? TC_AT_MIDPOINTS : TC_BY_DENSITY;
    made->info.target_volume = NAN;
    if (isnan(threshold))
        TC_TRY(match_volume(made, options->volume_fraction));
    else
        cut(made, threshold);
    if (levels->dense && !field->is_level_set)
        TC_TRY(field->space->steps->pin_members(made, field));
    if (field->space->kept_volume == 0 && tc_plane_is_empty(field->space, made->solid))
        return TC_FAIL(ctx, GEOMETRY,
                       "the shape is empty: no node's density is above the threshold %g; lower it",
                       made->info.threshold);
    *image = made;
    return TOPOCAD_OK;
}

topocad_status topocad_field_threshold(topocad_context *context, const topocad_field *field,
                                       const topocad_threshold_options *options,
                                       topocad_node_image **image)
{
    TC_REQUIRE(context, field && image);
    TC_SCRATCH(scratch, context);
    topocad_threshold_options chosen = default_options;
    topocad_node_image *made = NULL;
    TC_LOAD(context, chosen, options);
    TC_TRY(tc_image_create(scratch, field, &chosen, &made));
    *image = tc_retain(made);
    return TOPOCAD_OK;
}
