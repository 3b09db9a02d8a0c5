/* The link F: from coordinates to fractions of a composition's own materials. */
#include "core/abi.h"
#include "core/context.h"
#include "graded/composition.h"

static topocad_status load_fractions(topocad_composition *made, int64_t rows)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    TC_TRY(tc_numbers_load(arena, &d->fractions, (int)d->material_count, "fractions"));
    if (d->fractions->shape[0] != rows)
        return TC_FAIL(arena->ctx, ARGUMENT, "it needs %lld rows of fractions", (long long)rows);
    return tc_fractions_load(arena->ctx, d->fractions, NULL, (double *)d->fractions->data);
}

static topocad_status load_direct(topocad_composition *made)
{
    const topocad_composition_definition *d = &made->definition;
    topocad_context *ctx = made->object.arena.ctx;
    const int64_t spare = d->material_count - d->field_count - d->entity_count;
    if (d->kind == TOPOCAD_COMPOSITION_CONSTANT)
        return d->fractions || d->material_count > 1 ? load_fractions(made, 1) : TOPOCAD_OK;
    if (d->kind != TOPOCAD_COMPOSITION_BLEND && d->kind != TOPOCAD_COMPOSITION_FIELD)
        return TC_FAIL(ctx, ARGUMENT, "it needs a grading, such as linear");
    if (spare != 0 && !(spare == 1 && d->kind == TOPOCAD_COMPOSITION_FIELD))
        return TC_FAIL(ctx, ARGUMENT, "it needs a material for each %s",
                       d->entities ? "entity" : "field, and perhaps one for the rest");
    return TOPOCAD_OK;
}

static topocad_status load_stops(topocad_composition *made, const tc_variable_name *names)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    TC_TRY(tc_numbers_load(arena, &d->stops, 0, "stops"));
    const double *stops = d->stops->data;
    const int64_t count = d->stops->shape[0],
                  wanted = d->material_count - (d->grading == TOPOCAD_GRADING_LAYERED);
    if (d->grading == TOPOCAD_GRADING_TABLE)
        TC_TRY(load_fractions(made, count));
    else if (count != wanted)
        return TC_FAIL(arena->ctx, ARGUMENT, "its %d materials need %d stops, but it has %lld",
                       (int)d->material_count, (int)wanted, (long long)count);
    for (int64_t i = 1; i < count; i++)
        if (stops[i] < stops[i - 1])
            return TC_FAIL(arena->ctx, DATA, "its stops fall from %g to %g; put them in order",
                           stops[i - 1], stops[i]);
    if (!(d->exponent > 0 && isfinite(d->exponent)))
        return TC_FAIL(arena->ctx, ARGUMENT, "its exponent is %g; it must be above 0", d->exponent);
    TC_TRY(tc_text_load(
        arena, d->coordinate ? d->coordinate : names[made->coordinate_count > 3 ? 3 : 0].text,
        &d->coordinate));
    TC_TRY(
        tc_formula_compile(arena, d->coordinate, names, made->coordinate_count, &made->coordinate));
    made->in_use = made->coordinate.variables;
    if (strcmp(d->coordinate, "d") == 0 && stops[count - 1] > 0)
        made->reach = stops[count - 1];
    return TOPOCAD_OK;
}

static topocad_status load_formulas(topocad_composition *made, const tc_variable_name *names)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    const char **texts = NULL;
    int rests = 0;
    if (!d->formulas)
        return TC_FAIL(arena->ctx, ARGUMENT, "it needs a formula for each material");
    TC_NEW(arena, texts, d->material_count);
    TC_NEW(arena, made->formulas, d->material_count);
    made->in_use = 0;
    for (int64_t i = 0; i < d->material_count; i++) {
        TC_TRY(tc_text_load(arena, d->formulas[i], &texts[i]));
        if (strcmp(texts[i], "rest") != 0)
            TC_TRY(tc_formula_compile(arena, texts[i], names, made->coordinate_count,
                                      &made->formulas[i]));
        else if (rests++)
            return TC_FAIL(arena->ctx, DATA, "only one of its formulas may be \"rest\"");
        made->in_use |= made->formulas[i].variables;
    }
    d->formulas = texts;
    return TOPOCAD_OK;
}

static topocad_status load_grader(topocad_composition *made)
{
    tc_arena *arena = &made->object.arena;
    topocad_composition_definition *d = &made->definition;
    made->grader.size = sizeof made->grader;
    TC_LOAD(arena->ctx, made->grader, d->grader);
    if (!made->grader.grade)
        return TC_FAIL(arena->ctx, ARGUMENT, "it needs a grader with a function");
    TC_TRY(tc_text_load(arena, made->grader.name, &made->grader.name));
    d->grader = &made->grader;
    return d->parameters ? tc_numbers_load(arena, &d->parameters, 0, "parameters") : TOPOCAD_OK;
}

topocad_status tc_grading_load(topocad_composition *made, const tc_variable_name *names)
{
    topocad_composition_definition *d = &made->definition;
    const bool is_constant = d->kind == TOPOCAD_COMPOSITION_CONSTANT;
    const int32_t grading = d->grading = is_constant ? TOPOCAD_GRADING_DIRECT : d->grading;
    const bool has_stops = grading >= TOPOCAD_GRADING_LAYERED && grading <= TOPOCAD_GRADING_TABLE;
    if (!has_stops)
        d->stops = NULL, d->coordinate = NULL;
    if (grading != TOPOCAD_GRADING_CALLBACK)
        d->grader = NULL, d->parameters = NULL;
    d->fractions = is_constant || grading == TOPOCAD_GRADING_TABLE ? d->fractions : NULL;
    d->formulas = grading == TOPOCAD_GRADING_FORMULA ? d->formulas : NULL;
    d->exponent = grading == TOPOCAD_GRADING_POWER ? d->exponent : 1;
    made->in_use = UINT64_MAX;
    made->reach = INFINITY;
    if (has_stops || grading == TOPOCAD_GRADING_FORMULA)
        return (has_stops ? load_stops : load_formulas)(made, names);
    return (grading == TOPOCAD_GRADING_CALLBACK ? load_grader : load_direct)(made);
}

static void grade_directly(const topocad_composition *c, int count, tc_mixer *mixer)
{
    const topocad_composition_definition *d = &c->definition;
    const double *fixed = d->fractions ? d->fractions->data : NULL;
    const int sources = c->coordinate_count - 3;
    tc_lane sum = {0};
    for (int m = 0; sources == 0 && m < d->material_count; m++)
        for (int i = 0; i < count; i++)
            mixer->shares[m][i] = fixed ? fixed[m] : 1;
    for (int m = 0; m < sources; m++)
        for (int i = 0; i < count; i++)
            sum[i] += mixer->shares[m][i] = tc_greatest(mixer->sources[m][i], 0);
    for (int i = 0; sources > 0 && d->material_count > sources && i < count; i++)
        mixer->shares[sources][i] = 1 - sum[i];
}

/* Each step is how far a point has come from one material to the next, so a material's share is
 * the step before it less the step after. */
static void grade_by_steps(const topocad_composition_definition *d, const double *u, int count,
                           tc_lane *shares)
{
    const double *stops = d->stops->data;
    for (int i = 0; i < count; i++)
        shares[0][i] = 1;
    for (int m = 1; m < d->material_count; m++) {
        const double from = stops[m - 1],
                     width = d->grading == TOPOCAD_GRADING_LAYERED ? 0 : stops[m] - from;
        double *step = shares[m];
        for (int i = 0; width == 0 && i < count; i++)
            step[i] = u[i] >= from;
        for (int i = 0; width > 0 && i < count; i++)
            step[i] = tc_clamp((u[i] - from) / width, 0, 1);
        if (d->exponent != 1)
            tc_raise(step, d->exponent, count, step);
        for (int i = 0; i < count; i++)
            shares[m - 1][i] -= step[i];
    }
}

static void grade_by_table(const topocad_composition_definition *d, const double *u, int count,
                           tc_lane *shares)
{
    const double *stops = d->stops->data, *rows = d->fractions->data;
    const int64_t last = d->stops->shape[0] - 1, k = d->material_count;
    for (int i = 0; i < count; i++) {
        int64_t low = 0; /* the last stop that the point has reached, or else the first */
        for (int64_t span = last + 1; span > 1; span -= span / 2)
            low += stops[low + span / 2] <= u[i] ? span / 2 : 0;
        const bool is_between = low < last && u[i] > stops[low];
        const double t = is_between ? (u[i] - stops[low]) / (stops[low + 1] - stops[low]) : 0;
        for (int64_t m = 0; m < k; m++)
            shares[m][i] = (1 - t) * rows[low * k + m] + t * rows[(low + is_between) * k + m];
    }
}

static void grade_by_formulas(const topocad_composition *c, int count, tc_mixer *mixer)
{
    tc_lane sum = {0};
    double *rest = NULL;
    for (int m = 0; m < c->definition.material_count; m++) {
        if (c->formulas[m].code.count == 0) {
            rest = mixer->shares[m];
            continue;
        }
        const double *values =
            tc_formula_run(&c->formulas[m], mixer->coordinates, count, mixer->stack);
        for (int i = 0; i < count; i++)
            sum[i] += mixer->shares[m][i] = values[i];
    }
    for (int i = 0; rest && i < count; i++)
        rest[i] = 1 - sum[i];
}

static void grade_by_host(const topocad_composition *c, int count, tc_mixer *mixer)
{
    const topocad_array *parameters = c->definition.parameters;
    const int width = c->coordinate_count, k = (int)c->definition.material_count;
    double *answers = mixer->rows + count * width;
    for (int i = 0; i < count * width; i++)
        mixer->rows[i] = mixer->coordinates[i % width][i / width];
    memset(answers, 0, (size_t)(count * k) * sizeof *answers);
    mixer->has_failed =
        mixer->has_failed || c->grader.grade(c->grader.user, parameters ? parameters->data : NULL,
                                             parameters ? parameters->shape[0] : 0, count,
                                             mixer->rows, width, answers, k) != 0;
    for (int i = 0; i < count * k; i++)
        mixer->shares[i % k][i / k] = answers[i];
}

TC_VECTORISED void tc_grade(const topocad_composition *c, int count, tc_mixer *mixer)
{
    const topocad_composition_definition *d = &c->definition;
    const double *u =
        d->stops ? tc_formula_run(&c->coordinate, mixer->coordinates, count, mixer->stack) : NULL;
    if (u && d->fractions)
        grade_by_table(d, u, count, mixer->shares);
    else if (u)
        grade_by_steps(d, u, count, mixer->shares);
    else if (d->formulas)
        grade_by_formulas(c, count, mixer);
    else if (d->grader)
        grade_by_host(c, count, mixer);
    else
        grade_directly(c, count, mixer);
}

/* NaN counts as 0, and where nothing is left the materials share equally. */
TC_VECTORISED void tc_tidy_shares(const topocad_composition *c, int count, tc_mixer *mixer)
{
    const topocad_composition_definition *d = &c->definition;
    const int k = (int)d->material_count;
    if (!d->formulas && !d->grader && !(d->fields && !d->stops))
        return;
    tc_lane sum = {0};
    for (int m = 0; m < k; m++)
        for (int i = 0; i < count; i++)
            sum[i] += mixer->shares[m][i] = tc_clamp(mixer->shares[m][i], 0, 1e100);
    for (int m = 0; m < k; m++)
        for (int i = 0; i < count; i++)
            mixer->shares[m][i] =
                (mixer->shares[m][i] + (sum[i] == 0)) / (sum[i] + k * (sum[i] == 0));
}
