/* Smoothing contours, so that they still never cross. */
#include "core/abi.h"
#include "core/context.h"
#include "fit/curve.h"

/* A curve that crosses another is fitted closer this often, and then left as a polyline. */
enum { MAX_HALVINGS = 6 };

static const topocad_contours_fit_options default_options = {.size = sizeof default_options,
                                                             .tolerance = NAN};

void topocad_contours_fit_options_init(topocad_contours_fit_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    int attempts;
    bool is_stale, is_polyline;
    double deviation;
} strand_state;

typedef struct {
    const topocad_contours *source;
    topocad_contours *fitted;
    tc_fit_limits limits;
    bool is_paper;
    strand_state *states;
} smoother;

/* Drops points so near the one before that CAD systems would take them as the same. */
static topocad_status thin_out(tc_arena *arena, const tc_curve *polyline, double gap,
                               tc_curve *thinned, double *deviation)
{
    TC_SCRATCH(scratch, arena->ctx);
    const tc_vec end = tc_curve_end(polyline);
    tc_points kept = {0};
    *deviation = 0;
    TC_PUSH(scratch, kept, tc_curve_start(polyline));
    for (const tc_vec *point = polyline->points + 1;
         point < polyline->points + polyline->basis.count - 1; point++) {
        double distance =
            tc_least(tc_distance(*point, kept.at[kept.count - 1]), tc_distance(*point, end));
        if (distance > gap)
            TC_PUSH(scratch, kept, *point);
        else
            *deviation = tc_greatest(*deviation, distance);
    }
    TC_PUSH(scratch, kept, end);
    return tc_curve_polyline(arena, kept.at, kept.count, thinned);
}

/* Tries ever more faithful curves: splines, the thinned polyline, and the polyline itself. */
static topocad_status fit_strand(smoother *s, int64_t strand)
{
    tc_arena *arena = &s->fitted->object.arena;
    const tc_curve *polyline = &s->source->strands.at[strand].curve;
    tc_curve *curve = &s->fitted->strands.at[strand].curve;
    strand_state *state = &s->states[strand];
    tc_fit_limits limits = s->limits;
    const int attempt = state->attempts++;
    state->is_stale = false;
    if (s->source->strands.at[strand].is_fence || polyline->basis.degree > 1 ||
        state->is_polyline) {
        *curve = *polyline;
        state->deviation = 0;
        return TOPOCAD_OK;
    }
    if (s->is_paper && attempt == 0)
        return tc_smooth_as_paper(arena, polyline, limits.cell, curve, &state->deviation);
    if (!s->is_paper && attempt <= MAX_HALVINGS && limits.tolerance > 0) {
        if (attempt > 0)
            limits.tolerance = tc_least(limits.tolerance, state->deviation) / 2;
        TC_TRY(tc_fit_curves(arena, polyline, 1, limits, curve, &state->deviation));
        if (state->deviation <= limits.tolerance)
            return TOPOCAD_OK;
    }
    state->is_polyline = true;
    return thin_out(arena, polyline, 1e-5 * limits.cell, curve, &state->deviation);
}

/* Marks the strands that cross, and says whether any of them could still change. */
static topocad_status find_offenders(smoother *s, int64_t section, bool *has_offenders)
{
    TC_SCRATCH(scratch, s->fitted->object.arena.ctx);
    const tc_range strands = tc_section_strands(s->fitted, section);
    tc_crossings crossings = {0};
    TC_TRY(tc_section_crossings(scratch, s->fitted, section, &crossings));
    *has_offenders = false;
    for (int64_t i = 0; i < 2 * crossings.count; i++) {
        int64_t strand =
            strands.first + (i % 2 ? crossings.at[i / 2].first : crossings.at[i / 2].second);
        if (strand < tc_range_end(strands) && s->fitted->strands.at[strand].curve.points !=
                                                  s->source->strands.at[strand].curve.points)
            *has_offenders = s->states[strand].is_stale = true;
    }
    return TOPOCAD_OK;
}

static topocad_status fit_section(smoother *s, int64_t section)
{
    const tc_range strands = tc_section_strands(s->source, section);
    for (bool has_offenders = true; has_offenders;) {
        for (int64_t i = strands.first; i < tc_range_end(strands); i++)
            if (s->states[i].attempts == 0 || s->states[i].is_stale) {
                TC_TRY(tc_progress(s->fitted->object.arena.ctx, "fitting curves",
                                   (double)i / (double)s->source->strands.count));
                TC_TRY(fit_strand(s, i));
            }
        TC_TRY(find_offenders(s, section, &has_offenders));
    }
    return TOPOCAD_OK;
}

topocad_status topocad_contours_fit(topocad_context *context, const topocad_contours *contours,
                                    const topocad_contours_fit_options *options,
                                    topocad_contours **fitted)
{
    TC_REQUIRE(context, contours && fitted);
    TC_SCRATCH(scratch, context);
    topocad_contours_fit_options chosen = default_options;
    TC_LOAD(context, chosen, options);
    TC_REQUIRE(context,
               chosen.method == TOPOCAD_METHOD_DEFAULT || chosen.method == TOPOCAD_METHOD_PAPER);
    smoother s = {.source = contours, .is_paper = chosen.method == TOPOCAD_METHOD_PAPER};
    TC_TRY(tc_fit_limits_of(context, contours, chosen.tolerance, &s.limits));
    TC_TRY(tc_contours_derive(scratch, contours, &s.fitted));
    TC_NEW(scratch, s.states, contours->strands.count);
    for (int64_t section = 0; section < contours->sections.count; section++)
        TC_TRY(fit_section(&s, section));
    for (int64_t i = 0; i < contours->strands.count; i++) {
        s.fitted->max_deviation = tc_greatest(s.fitted->max_deviation, s.states[i].deviation);
        if (s.states[i].is_polyline && s.limits.tolerance > 0)
            tc_warn(context, "part of the outline stays a polyline: no spline within the tolerance "
                             "kept clear of its neighbours");
    }
    tc_contours_measure(s.fitted);
    *fitted = tc_retain(s.fitted);
    return TOPOCAD_OK;
}
