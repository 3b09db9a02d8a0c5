#include "support/graded.h"

#include "support/harness.h"

const topocad_palette *test_palette(topocad_context *context, tc_arena *owner)
{
    static const double properties[][6] = {{7800, 200e9, 0.3, 50, 500, 12e-6},
                                           {4000, 400e9, 0.2, 5, 800, 8e-6},
                                           {8900, 120e9, 0.34, 400, 385, 17e-6}};
    topocad_palette *made = NULL;
    const topocad_palette_definition d = {sizeof d,
                                          PRIMARIES,
                                          1,
                                          (const char *[]){"steel", "ceramic", "copper", "cermet"},
                                          numbers(3, 6, *properties),
                                          numbers(1, 3, (double[]){0.25, 0.75, 0}),
                                          NULL};
    if (topocad_palette_create(context, &d, &made) != TOPOCAD_OK)
        return NULL;
    return tc_adopt(owner, made) == TOPOCAD_OK ? made : NULL;
}

const topocad_array *numbers(int64_t rows, int64_t columns, const double *values)
{
    topocad_array *array = zeros(1, sizeof *array);
    const int64_t count = rows * tc_max(columns, 1);
    topocad_array_init(array, sizeof *array,
                       memcpy(zeros(count, sizeof *values), values, (size_t)count * sizeof *values),
                       TOPOCAD_TYPE_FLOAT64, columns ? 2 : 1, (int64_t[]){rows, columns});
    return array;
}

topocad_composition_definition two_materials(int32_t kind, int32_t grading)
{
    static const int32_t materials[] = {STEEL, CERAMIC, COPPER};
    topocad_composition_definition d;
    topocad_composition_definition_init(&d, sizeof d);
    d.kind = kind;
    d.grading = grading;
    d.palette = test_palette(ctx, arena);
    d.materials = materials;
    d.material_count = 2;
    return d;
}

const topocad_composition *make_composition(topocad_composition_definition definition)
{
    topocad_composition *made = NULL;
    OK(topocad_composition_create(ctx, &definition, &made));
    return keep(made);
}

const topocad_composition *make_constant(int32_t material)
{
    topocad_composition_definition d = two_materials(TOPOCAD_COMPOSITION_CONSTANT, 0);
    d.materials = &material;
    d.material_count = 1;
    return make_composition(d);
}

topocad_hobject_definition combination(int32_t kind, const topocad_hobject *first,
                                       const topocad_hobject *second)
{
    const topocad_hobject **operands = zeros(2, sizeof *operands);
    topocad_hobject_definition d;
    topocad_hobject_definition_init(&d, sizeof d);
    operands[0] = first;
    operands[1] = second;
    d.kind = kind;
    d.operands = operands;
    d.operand_count = second ? 2 : 1;
    return d;
}

const topocad_hobject *make_hobject(topocad_hobject_definition definition)
{
    topocad_hobject *made = NULL;
    OK(topocad_hobject_create(ctx, &definition, &made));
    return keep(made);
}

const topocad_hobject *make_primitive(const topocad_shape *shape,
                                      const topocad_composition *composition)
{
    topocad_hobject_definition d = combination(TOPOCAD_HOBJECT_PRIMITIVE, NULL, NULL);
    d.shape = shape;
    d.composition = composition;
    return make_hobject(d);
}

tc_vec fractions_at(const topocad_hobject *hobject, tc_vec point)
{
    topocad_array row;
    tc_vec fractions;
    topocad_array_init(&row, sizeof row, point.at, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){1, 3});
    OK(topocad_hobject_evaluate(ctx, hobject, &row, TOPOCAD_OUTSIDE_EMPTY, 3, fractions.at));
    return fractions;
}
