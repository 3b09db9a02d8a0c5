/* Properties of mixtures. Every bound has one form, in which each material is set in a medium of
 * comparison: a rigid one for Voigt, an empty one for Reuss, and the stiffest or softest material
 * for Hashin and Shtrikman (as Walpole ordered them). */
#include "core/abi.h"
#include "core/array.h"
#include "geom/vec.h"
#include "graded/palette.h"

/* The materials that are present. */
typedef struct {
    int count;
    double shares[TC_MAX_MATERIALS];
    double values[TC_PROPERTY_COUNT][TC_MAX_MATERIALS];
} mixture;

static double mean(const mixture *m, const double *values)
{
    double sum = 0;
    for (int i = 0; i < m->count; i++)
        sum += m->shares[i] * values[i];
    return sum;
}

static double weighted_mean(const mixture *m, const double *values, const double *weights)
{
    double products[TC_MAX_MATERIALS];
    for (int i = 0; i < m->count; i++)
        products[i] = values[i] * weights[i];
    return mean(m, weights) == 0 ? mean(m, values) : mean(m, products) / mean(m, weights);
}

static double medium_of(const mixture *m, const double *values, int32_t rule)
{
    double extreme = values[0];
    for (int i = 1; i < m->count; i++)
        extreme = (rule == TOPOCAD_RULE_HS_UPPER ? tc_greatest : tc_least)(extreme, values[i]);
    return rule == TOPOCAD_RULE_VOIGT ? INFINITY : rule == TOPOCAD_RULE_REUSS ? 0 : extreme;
}

static double bound(const mixture *m, const double *values, double medium)
{
    double compliance = 0;
    if (isinf(medium))
        return mean(m, values);
    for (int i = 0; i < m->count; i++)
        compliance += m->shares[i] / (values[i] + medium);
    return 1 / compliance - medium;
}

static double elastic_property(const mixture *m, int32_t property, int32_t rule)
{
    const double *moduli = m->values[TOPOCAD_PROPERTY_YOUNGS_MODULUS],
                 *ratios = m->values[TOPOCAD_PROPERTY_POISSON_RATIO];
    double bulks[TC_MAX_MATERIALS] = {0}, shears[TC_MAX_MATERIALS] = {0}, loads[TC_MAX_MATERIALS];
    for (int i = 0; i < m->count; i++) {
        bulks[i] = moduli[i] / (3 * (1 - 2 * ratios[i]));
        shears[i] = moduli[i] / (2 * (1 + ratios[i]));
    }
    const double k0 = medium_of(m, bulks, rule), g0 = medium_of(m, shears, rule);
    const double g_medium =
        g0 > 0 && !isinf(g0) ? g0 * (9 * k0 + 8 * g0) / (6 * (k0 + 2 * g0)) : g0;
    const double k = bound(m, bulks, 4 * g0 / 3), g = bound(m, shears, g_medium);
    if (property == TOPOCAD_PROPERTY_YOUNGS_MODULUS)
        return g == 0 ? 0 : 9 * k * g / (3 * k + g);
    if (property == TOPOCAD_PROPERTY_POISSON_RATIO)
        return g == 0 ? mean(m, ratios) : (3 * k - 2 * g) / (2 * (3 * k + g));
    /* Levin's relation, which gives Turner's rule for Voigt, and Kerner's for Hashin-Shtrikman. */
    for (int i = 0; i < m->count; i++)
        loads[i] = isinf(g0) || bulks[i] == 0 ? bulks[i] : bulks[i] / (bulks[i] + 4 * g0 / 3);
    return weighted_mean(m, m->values[property], loads);
}

static double property_of(const mixture *m, int32_t property, int32_t rule)
{
    const double *values = m->values[property];
    if (m->count <= 1)
        return m->count ? values[0] : NAN;
    if (property == TOPOCAD_PROPERTY_SPECIFIC_HEAT)
        return weighted_mean(m, values, m->values[TOPOCAD_PROPERTY_DENSITY]);
    if (property == TOPOCAD_PROPERTY_DENSITY || rule == TOPOCAD_RULE_LINEAR)
        return mean(m, values);
    if (property == TOPOCAD_PROPERTY_CONDUCTIVITY)
        return bound(m, values, 2 * medium_of(m, values, rule));
    return elastic_property(m, property, rule);
}

static bool gather(const topocad_palette *palette, const topocad_array *table, int64_t row,
                   mixture *m)
{
    double sum = 0;
    m->count = 0;
    for (int i = 0; i < palette->count; i++) {
        const double share = m->shares[m->count] = tc_table_element(table, row, i);
        if (!(share >= 0))
            return false;
        for (int p = 0; p < TC_PROPERTY_COUNT; p++)
            m->values[p][m->count] = palette->properties[i][p];
        m->count += share > 0;
        sum += share;
    }
    for (int i = 0; i < m->count; i++)
        m->shares[i] /= sum;
    return sum == 0 || fabs(sum - 1) <= 1e-5; /* single precision passes */
}

topocad_status topocad_palette_mix(topocad_context *context, const topocad_palette *palette,
                                   int32_t property, int32_t rule, const topocad_array *fractions,
                                   int64_t capacity, double *values)
{
    TC_REQUIRE(context, palette && fractions && values);
    TC_REQUIRE(context, property >= 0 && property <= TOPOCAD_PROPERTY_EXPANSION);
    TC_REQUIRE(context, rule >= 0 && rule <= TOPOCAD_RULE_HS_LOWER);
    topocad_array table;
    mixture m = {0};
    TC_TRY(tc_table_load(context, fractions, palette->count, "fractions", &table));
    TC_TRY(tc_check_capacity(context, capacity, table.shape[0]));
    for (int64_t row = 0; row < table.shape[0]; row++) {
        if (!gather(palette, &table, row, &m))
            return TC_FAIL(context, DATA, "row %lld is not fractions that sum to 1",
                           (long long)row);
        values[row] = property_of(&m, property, rule);
    }
    return TOPOCAD_OK;
}
