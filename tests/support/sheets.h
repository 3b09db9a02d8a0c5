/* Sheet operations in a line each. Whatever is made is freed after the test. */
#pragma once

#include "geom/vec.h"

#include <topocad/sheet.h>

/* Rows of x, y and bulge. */
const topocad_contours *outline_of(const tc_vec *rows, int count);
const topocad_contours *oblong(double x, double y, double width, double height);
const topocad_contours *disc(double x, double y, double radius);
const topocad_array *picks_of(const tc_vec *points, int count);

/* An axis of zero is z. Lengths and angles have no defaults. */
topocad_status try_operation(const topocad_sheet **sheet, topocad_sheet_operation operation);

#define VECTORS(...) (tc_vec[]){__VA_ARGS__}, TC_COUNT_OF(((tc_vec[]){__VA_ARGS__}))
#define PICKS(...) .picks = picks_of(VECTORS(__VA_ARGS__))
#define TRY_TO(sheet, name, ...)                                                                   \
    try_operation(&(sheet), (topocad_sheet_operation){.kind = TOPOCAD_SHEET_##name, __VA_ARGS__})
#define DO(sheet, name, ...) OK(TRY_TO(sheet, name, __VA_ARGS__))

/* A lid of 60 by 40 about the origin, with walls 20 deep below it. */
const topocad_sheet *open_box(double draft);
