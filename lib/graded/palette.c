#include "graded/palette.h"

#include "core/abi.h"
#include "core/array.h"
#include "core/text.h"

#include <inttypes.h>
#include <math.h>

enum { MAX_NAME = 63 };

static const topocad_palette_definition defaults = {.size = sizeof defaults};

void topocad_palette_definition_init(topocad_palette_definition *definition, uint64_t size)
{
    tc_struct_init(definition, size, &defaults, sizeof defaults);
}

topocad_status tc_text_load(tc_arena *arena, const char *theirs, const char **ours)
{
    if (!theirs || !tc_is_utf8(theirs, (int64_t)strlen(theirs)))
        return TC_FAIL(arena->ctx, ARGUMENT, "a name or a formula is NULL, or is not UTF-8");
    TC_NEW_COPY(arena, *ours, theirs, (int64_t)strlen(theirs) + 1);
    return TOPOCAD_OK;
}

topocad_status tc_fractions_load(topocad_context *ctx, const topocad_array *table, const char *name,
                                 double *rows)
{
    const int64_t columns = table->shape[1];
    for (int64_t row = 0; row < table->shape[0]; row++, rows += columns) {
        char which[128];
        double sum = 0, least = 0;
        for (int64_t i = 0; i < columns; i++) {
            rows[i] = tc_table_element(table, row, i);
            sum += rows[i];
            least = fmin(least, rows[i]);
        }
        if (least < 0 || !(fabs(sum - 1) <= 1e-6)) {
            if (name)
                tc_format(which, sizeof which, "\"%s\"", name);
            else
                tc_format(which, sizeof which, "row %" PRId64, row);
            return least < 0 ? TC_FAIL(ctx, DATA, "%s has the negative fraction %g", which, least)
                             : TC_FAIL(ctx, DATA, "the fractions of %s sum to %.9g, not to 1",
                                       which, sum);
        }
        for (int64_t i = 0; fabs(sum - 1) > 1e-14 && i < columns; i++)
            rows[i] /= sum;
    }
    return TOPOCAD_OK;
}

static topocad_status load_names(topocad_palette *made, int64_t count)
{
    tc_arena *arena = &made->object.arena;
    const char **names = NULL;
    TC_NEW(arena, names, count);
    for (int64_t i = 0; i < count; i++) {
        TC_TRY(tc_text_load(arena, made->definition.names[i], &names[i]));
        bool is_sound = *names[i] && strlen(names[i]) <= MAX_NAME;
        for (const char *text = names[i]; *text;) {
            const uint32_t code = tc_utf8_next(&text);
            is_sound &= code >= ' ' && code != 0xFFFE && code != 0xFFFF;
        }
        if (!is_sound)
            return TC_FAIL(arena->ctx, DATA,
                           "the name of material %" PRId64
                           " must have 1 to %d bytes, and no control characters",
                           i, MAX_NAME);
        for (int64_t other = 0; other < i; other++)
            if (strcmp(names[i], names[other]) == 0)
                return TC_FAIL(arena->ctx, DATA, "two materials are named \"%s\"", names[i]);
    }
    made->definition.names = names;
    return TOPOCAD_OK;
}

static const char *property_fault(int property, double value)
{
    if (isinf(value))
        return "finite";
    if (property == TOPOCAD_PROPERTY_POISSON_RATIO)
        return value <= -1 || value >= 0.5 ? "above -1 and below 0.5" : NULL;
    return value < 0 && property != TOPOCAD_PROPERTY_EXPANSION ? "0 or more" : NULL;
}

static topocad_status load_properties(topocad_context *ctx, topocad_palette *made)
{
    static const char *const names[] = {"density",      "Young's modulus", "Poisson's ratio",
                                        "conductivity", "specific heat",   "expansion"};
    topocad_array table = {.rank = 2, .shape = {made->count}};
    if (made->definition.properties)
        TC_TRY(tc_array_load(ctx, made->definition.properties, &table));
    if (table.rank != 2 || table.shape[0] != made->count || table.shape[1] > TC_PROPERTY_COUNT)
        return TC_FAIL(ctx, ARGUMENT, "the properties need a row of up to %d for each material",
                       TC_PROPERTY_COUNT);
    for (int m = 0; m < made->count; m++)
        for (int p = 0; p < TC_PROPERTY_COUNT; p++) {
            const double value = p < table.shape[1] ? tc_table_element(&table, m, p) : NAN;
            made->properties[m][p] = isnan(value) ? NAN : value; /* one NaN, for comparing */
            if (property_fault(p, value))
                return TC_FAIL(ctx, DATA, "the %s of \"%s\" is %g; it must be %s", names[p],
                               made->definition.names[m], value, property_fault(p, value));
        }
    topocad_array_init(&made->property_table, sizeof table, made->properties, TOPOCAD_TYPE_FLOAT64,
                       2, (int64_t[]){made->count, TC_PROPERTY_COUNT});
    made->definition.properties = &made->property_table;
    return TOPOCAD_OK;
}

static topocad_status load_mixtures(topocad_context *ctx, topocad_palette *made)
{
    topocad_palette_definition *d = &made->definition;
    topocad_array table = {0};
    const int64_t n = made->count;
    TC_NEW(&made->object.arena, made->shares, (n + d->mixture_count) * n);
    for (int64_t m = 0; m < n; m++)
        made->shares[m * n + m] = 1;
    if (d->mixture_count > 0)
        TC_TRY(tc_table_load(ctx, d->mixtures, made->count, "mixtures", &table));
    TC_REQUIRE(ctx, table.shape[0] == d->mixture_count);
    table.shape[0] = 1;
    for (int64_t m = n; m < n + d->mixture_count; m++) {
        TC_TRY(tc_fractions_load(ctx, &table, d->names[m], made->shares + m * n));
        table.data = (const char *)table.data + table.strides[0];
    }
    topocad_array_init(&made->mixture_table, sizeof table, made->shares + n * n,
                       TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){d->mixture_count, n});
    d->mixtures = d->mixture_count > 0 ? &made->mixture_table : NULL;
    return TOPOCAD_OK;
}

/* Steps round the hues by the golden angle, so that neighbours differ clearly. */
static uint32_t usual_colour(int material)
{
    uint32_t rgb = 0;
    for (int channel = 0; channel < 3; channel++)
        rgb = rgb << 8 | (uint32_t)(140 + 100 * cos(3.8 + 2.39996 * material - 2.0944 * channel));
    return rgb;
}

topocad_status topocad_palette_create(topocad_context *context,
                                      const topocad_palette_definition *definition,
                                      topocad_palette **palette)
{
    TC_REQUIRE(context, definition && palette);
    TC_SCRATCH(scratch, context);
    topocad_palette *made = NULL;
    topocad_palette_definition d = defaults;
    TC_LOAD(context, d, definition);
    TC_REQUIRE(context, d.names && d.primary_count > 0 && d.mixture_count >= 0);
    if (d.primary_count > TC_MAX_MATERIALS || d.mixture_count > TC_MAX_MIXTURES)
        return TC_FAIL(context, LIMIT, "a palette holds up to %d primary materials and %d mixtures",
                       TC_MAX_MATERIALS, TC_MAX_MIXTURES);
    TC_NEW_OBJECT(scratch, made);
    made->definition = d;
    made->count = (int)d.primary_count;
    for (int m = 0; m < made->count; m++)
        made->colours[m] = d.colours && d.colours[m] <= 0xFFFFFF ? d.colours[m] : usual_colour(m);
    made->definition.colours = made->colours;
    TC_TRY(load_names(made, d.primary_count + d.mixture_count));
    TC_TRY(load_properties(context, made));
    TC_TRY(load_mixtures(context, made));
    *palette = tc_retain(made);
    return TOPOCAD_OK;
}

bool tc_palettes_equal(const topocad_palette *a, const topocad_palette *b)
{
    const int64_t all = a->count + a->definition.mixture_count;
    bool is_equal = a->count == b->count && all == b->count + b->definition.mixture_count;
    for (int64_t m = 0; a != b && is_equal && m < all; m++)
        is_equal =
            strcmp(a->definition.names[m], b->definition.names[m]) == 0 &&
            tc_same_bits(a->shares + m * a->count, b->shares + m * a->count, a->count) &&
            (m >= a->count || tc_same_bits(a->properties[m], b->properties[m], TC_PROPERTY_COUNT));
    return is_equal;
}

topocad_status topocad_palette_get_definition(topocad_context *context,
                                              const topocad_palette *palette,
                                              topocad_palette_definition *definition)
{
    TC_REQUIRE(context, palette && definition);
    TC_STORE(context, definition, palette->definition);
    return TOPOCAD_OK;
}

void topocad_palette_free(topocad_palette *palette) { tc_release(palette); }
