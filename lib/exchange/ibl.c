/* Pro/ENGINEER and Creo imported curves. Two points make a line and more make a spline through
 * them; pieces that share an end join up. */
#include "exchange/formats.h"
#include "shape/contours.h"

typedef struct {
    tc_output *out;
    int axis;
    double height;
    int pieces;
} writer;

static void write_piece(writer *w, const tc_vec *points, int64_t count)
{
    tc_print(w->out, "\nbegin section ! %d\nbegin curve ! 1\n", ++w->pieces);
    for (int i = 0; i < count; i++) {
        tc_vec point = tc_lift(points[i], w->axis, w->height);
        tc_print(w->out, "%d %.15g %.15g %.15g\n", i + 1, point.x, point.y, point.z);
    }
}

static topocad_status write_curve(writer *w, const tc_curve *curve, double chord)
{
    TC_SCRATCH(scratch, w->out->scratch->ctx);
    tc_points points = {0};
    TC_TRY(tc_curve_flatten(scratch, curve, chord, &points));
    TC_PUSH(scratch, points, tc_curve_end(curve));
    const int64_t last = points.count - 1;
    const int64_t step = curve->basis.degree == 1    ? 1
                         : tc_curve_is_closed(curve) ? (last + 1) / 2
                                                     : last;
    for (int64_t first = 0; first < last; first += step)
        write_piece(w, points.at + first, (first + step < last ? step : last - first) + 1);
    return TOPOCAD_OK;
}

topocad_status tc_write_ibl(tc_output *out, const void *shape)
{
    const topocad_contours *contours = ((const tc_drawing *)shape)->contours;
    writer w = {.out = out, .axis = contours->axis};
    tc_print(out, "open\narclength\n");
    for (int64_t section = 0; section < contours->sections.count; section++) {
        const tc_range strands = tc_section_strands(contours, section);
        w.height = contours->sections.at[section].height;
        for (int64_t i = strands.first; i < tc_range_end(strands); i++)
            TC_TRY(write_curve(&w, &contours->strands.at[i].curve, contours->cell / 50));
    }
    return TOPOCAD_OK;
}
