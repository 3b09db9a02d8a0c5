#pragma once

#include "core/status.h"

/* The length of a valid topocad_unit. */
double tc_unit_millimetres(int32_t unit);
