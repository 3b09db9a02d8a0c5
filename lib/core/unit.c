#include "core/unit.h"

static const struct {
    const char *symbol;
    double millimetres;
} units[] = {
    [TOPOCAD_UNIT_MILLIMETRE] = {"mm", 1},   [TOPOCAD_UNIT_CENTIMETRE] = {"cm", 10},
    [TOPOCAD_UNIT_METRE] = {"m", 1000},      [TOPOCAD_UNIT_MICROMETRE] = {"um", 1e-3},
    [TOPOCAD_UNIT_NANOMETRE] = {"nm", 1e-6}, [TOPOCAD_UNIT_INCH] = {"in", 25.4},
    [TOPOCAD_UNIT_FOOT] = {"ft", 304.8},
};

const char *tc_unit_symbol(int32_t unit)
{
    return unit >= 0 && unit < TC_COUNT_OF(units) ? units[unit].symbol : NULL;
}

double tc_unit_millimetres(int32_t unit) { return units[unit].millimetres; }
