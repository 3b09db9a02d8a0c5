#include "support/sheets.h"

#include "support/harness.h"

const topocad_array *picks_of(const tc_vec *points, int count)
{
    topocad_array *table = zeros(1, sizeof *table);
    void *copy = memcpy(zeros(count, sizeof *points), points, (size_t)count * sizeof *points);
    topocad_array_init(table, sizeof *table, copy, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){count, 3});
    return table;
}

const topocad_contours *outline_of(const tc_vec *rows, int count)
{
    topocad_contours *outline = NULL;
    OK(topocad_contours_create(ctx, picks_of(rows, count), NULL, TOPOCAD_UNIT_MILLIMETRE,
                               &outline));
    return keep(outline);
}

const topocad_contours *oblong(double x, double y, double width, double height)
{
    const double a = width / 2, b = height / 2;
    return outline_of(VECTORS({{x - a, y - b, 0}}, {{x + a, y - b, 0}}, {{x + a, y + b, 0}},
                              {{x - a, y + b, 0}}));
}

const topocad_contours *disc(double x, double y, double radius)
{
    return outline_of(VECTORS({{x - radius, y, 1}}, {{x + radius, y, 1}}));
}

topocad_status try_operation(const topocad_sheet **sheet, topocad_sheet_operation operation)
{
    topocad_sheet *result = NULL;
    operation.size = sizeof operation;
    operation.x_direction[0] += operation.x_direction[1] == 0;
    operation.axis[2] += operation.axis[0] == 0 && operation.axis[1] == 0 && operation.axis[2] == 0;
    TC_TRY(topocad_sheet_apply(ctx, *sheet, &operation, &result));
    *sheet = keep(result);
    return TOPOCAD_OK;
}

const topocad_sheet *open_box(double draft)
{
    const topocad_sheet *box = NULL;
    DO(box, FACE, .profile = oblong(0, 0, 60, 40));
    DO(box, SWEEP, PICKS({{0, 20, 0}}), .is_whole_border = 1, .length = -20, .draft = draft);
    return box;
}
