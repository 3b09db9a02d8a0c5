/** @file
 * Palettes: the materials of a graded object, and the properties of their mixtures.
 */
#ifndef TOPOCAD_PALETTE_H
#define TOPOCAD_PALETTE_H

#include <topocad/context.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Primary materials, and named mixtures of them: Shin and Lee's customised materials. Both are
 * numbered together from 0, the primary ones first. */
typedef struct topocad_palette topocad_palette;

/** Properties of an isotropic material, in SI units whatever the unit of length. */
enum topocad_property {
    TOPOCAD_PROPERTY_DENSITY = 0,        /**< In kg/m^3. It always mixes by volume. */
    TOPOCAD_PROPERTY_YOUNGS_MODULUS = 1, /**< In Pa. */
    TOPOCAD_PROPERTY_POISSON_RATIO = 2,  /**< Above -1 and below 0.5. */
    TOPOCAD_PROPERTY_CONDUCTIVITY = 3,   /**< Of heat, in W/(m K). */
    TOPOCAD_PROPERTY_SPECIFIC_HEAT = 4,  /**< In J/(kg K). It always mixes by mass. */
    TOPOCAD_PROPERTY_EXPANSION = 5,      /**< Linear, in 1/K. */
};

/** How properties mix. The bounds are taken on the bulk and shear moduli, from which Young's
 * modulus, Poisson's ratio and the expansion follow. */
enum topocad_rule {
    TOPOCAD_RULE_LINEAR = 0,   /**< The rule of mixtures: each property's mean by volume. */
    TOPOCAD_RULE_VOIGT = 1,    /**< The upper bound, of equal strain. */
    TOPOCAD_RULE_REUSS = 2,    /**< The lower bound, of equal stress. */
    TOPOCAD_RULE_HS_UPPER = 3, /**< Hashin and Shtrikman's upper bound for an isotropic mixture. */
    TOPOCAD_RULE_HS_LOWER = 4, /**< Their lower bound. */
};

/** What a palette is made from. */
typedef struct topocad_palette_definition {
    uint64_t size;            /**< Size of this struct. */
    int64_t primary_count;    /**< From 1 to 32. */
    int64_t mixture_count;    /**< Up to 256. Default 0. */
    const char *const *names; /**< Of both: all different, in UTF-8, of up to 63 bytes. */
    /** A row for each primary material, by ::topocad_property. Rows may stop short, and NaN is
     * unknown. Default NULL. */
    const topocad_array *properties;
    /** A row for each mixture: the volume fraction of each primary material. */
    const topocad_array *mixtures;
    /** 0xRRGGBB for each primary material. Default NULL, or a greater number: one is chosen. */
    const uint32_t *colours;
} topocad_palette_definition;

/** Fills `definition` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_palette_definition_init(topocad_palette_definition *definition,
                                                 uint64_t size);

/** Makes a palette from a copy of its definition.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_palette_create(topocad_context *context,
                                                  const topocad_palette_definition *definition,
                                                  topocad_palette **palette);

/** Gives back what a palette was made from, with every colour and property filled in. The pointers
 * last as long as the palette, and its arrays are packed doubles.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_palette_get_definition(topocad_context *context,
                                                          const topocad_palette *palette,
                                                          topocad_palette_definition *definition);

/** Gives a ::topocad_property by a ::topocad_rule for each row of primary volume fractions. It is
 * NaN for a row of zeros, and where a material that is present lacks what the rule needs.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_palette_mix(topocad_context *context,
                                               const topocad_palette *palette, int32_t property,
                                               int32_t rule, const topocad_array *fractions,
                                               int64_t capacity, double *values);

/** Frees a palette. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_palette_free(topocad_palette *palette);

#ifdef __cplusplus
}
#endif
#endif
