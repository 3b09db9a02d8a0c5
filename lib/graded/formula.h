/* Formulas in text, compiled for a stack machine that works on whole batches. */
#pragma once

#include "boolean/shape.h"

enum { TC_MAX_FORMULA_LENGTH = 4096, TC_FORMULA_STACK = 32 };

typedef struct {
    TC_LIST(struct tc_instruction) code;
    uint64_t variables; /* a bit for each that it reads */
} tc_formula;

typedef struct {
    char text[8];
} tc_variable_name;

topocad_status tc_formula_compile(tc_arena *arena, const char *text, const tc_variable_name *names,
                                  int name_count, tc_formula *formula);

/* Gives the result, which lies in `stack` or in `variables`. */
const double *tc_formula_run(const tc_formula *formula, const double *const *variables, int count,
                             tc_lane *stack);

/* Raises numbers to a power. Small multiples of a half take only products and roots. */
void tc_raise(const double *bases, double exponent, int count, double *powers);
