#pragma once

#include "core/status.h"

/* NULL if there is no such topocad_unit. */
const char *tc_unit_symbol(int32_t unit);

/* The length of a valid topocad_unit. */
double tc_unit_millimetres(int32_t unit);
