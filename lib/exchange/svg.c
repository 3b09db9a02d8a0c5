/* SVG: an outline, over the densities that it came from. */
#include "exchange/svg.h"
#include "density/field.h"
#include "exchange/formats.h"
#include "shape/contours.h"
#include "unstructured/cells.h"

enum { PIXELS = 1000, MAX_SAMPLES = 500, GREYS = 32 };

void tc_svg_title(tc_output *out)
{
    tc_print(out, "<title>");
    for (const char *c = out->name; *c; c++)
        if (*c == '<' || *c == '>' || *c == '&')
            tc_print(out, "&#%d;", *c);
        else
            tc_put(out, c, 1);
    tc_print(out, "</title>\n");
}

static int grey_of(const topocad_field *field, int64_t i, int64_t j)
{
    const tc_grid *grid = field->grid;
    const int64_t cell = i * grid->stride[1] + j;
    double density = grid->kept && tc_bit(grid->kept, cell);
    if (tc_bit(grid->open, cell)) {
        const int corners = field->location == TOPOCAD_LOCATION_NODES ? 8 : 1;
        for (int corner = 0; corner < corners; corner++)
            density += (double)tc_field_value(field, cell + grid->corner[corner]) / corners;
    }
    return (int)lround(tc_clamp(density, 0, 1) * GREYS);
}

/* Runs of one grey become one rectangle. A large field is sampled, to keep the file small. */
static void write_backdrop(tc_output *out, const topocad_field *field)
{
    const tc_grid *grid = field->grid;
    const int width = (int)grid->cells[1], height = (int)grid->cells[2];
    const int step = (int)(tc_max(width, height) + MAX_SAMPLES - 1) / MAX_SAMPLES;
    tc_print(
        out,
        "<g transform=\"matrix(%.15g 0 0 %.15g %.15g %.15g)\" shape-rendering=\"crispEdges\">\n",
        grid->spacing[1], grid->spacing[2], grid->origin[1], grid->origin[2]);
    for (int j = 0; j < height; j += step)
        for (int i = 0, next = 0; i < width; i = next) {
            const int grey = grey_of(field, i, j), shade = 255 - 160 * grey / GREYS;
            while (next < width && grey_of(field, next, j) == grey)
                next += step;
            if (grey > 0)
                tc_print(out,
                         "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n", i,
                         j, (int)tc_min(next, width) - i, (int)tc_min(step, height - j),
                         shade * 0x010101);
        }
    tc_print(out, "</g>\n");
}

static void write_cells(tc_output *out, const topocad_field *field)
{
    const tc_cells *cells = field->cells;
    const float *values = tc_field_packed(field);
    tc_print(out, "<g shape-rendering=\"crispEdges\">\n");
    for (int64_t cell = 0; cell < cells->count; cell++) {
        const tc_cell own = tc_cell_at(cells, cell);
        const double density =
            own.state == TC_OPEN ? tc_cell_value(field, values, cell) : own.state == TC_KEPT;
        const int shade = 255 - (int)lround(160 * tc_clamp(density, 0, 1));
        for (int i = 0; shade < 254 && i < own.count; i++)
            tc_print(out, "%s%.7g,%.7g", i ? " " : "<polygon points=\"",
                     cells->points[own.nodes[i]].x, cells->points[own.nodes[i]].y);
        if (shade < 254)
            tc_print(out, "\" fill=\"#%06x\"/>\n", shade * 0x010101);
    }
    tc_print(out, "</g>\n");
}

static void write_points(tc_output *out, char command, const tc_vec *points, int64_t count)
{
    tc_print(out, "\n%c", command);
    for (int64_t i = 0; i < count; i++)
        tc_print(out, " %.9g,%.9g", points[i].x, points[i].y);
}

topocad_status tc_svg_curve(tc_output *out, const tc_curve *curve, double chord, bool moves)
{
    if (moves)
        write_points(out, 'M', curve->points, 1);
    if (curve->basis.degree == 3) {
        for (int64_t span = 3; span < curve->basis.count; span++) {
            tc_vec bezier[4];
            if (tc_span_width(&curve->basis, span) == 0)
                continue;
            tc_curve_bezier(curve, span, bezier);
            write_points(out, 'C', bezier + 1, 3);
        }
        return TOPOCAD_OK;
    }
    TC_SCRATCH(scratch, out->scratch->ctx);
    tc_points points = {0};
    TC_TRY(tc_curve_flatten(scratch, curve, chord, &points));
    TC_PUSH(scratch, points, tc_curve_end(curve));
    write_points(out, 'L', points.at + 1, points.count - 1);
    return TOPOCAD_OK;
}

static topocad_status write_outline(tc_output *out, const topocad_contours *contours, double pixel)
{
    tc_print(
        out,
        "<path fill=\"#e4572e\" fill-opacity=\"0.15\" fill-rule=\"evenodd\" stroke=\"#d62600\" "
        "stroke-linejoin=\"round\" stroke-width=\"%.6g\" d=\"",
        1.5 * pixel);
    TC_EACH (const tc_loop, loop, contours->loops) {

        for (int64_t i = loop->strands.first; i < tc_range_end(loop->strands); i++)
            TC_TRY(tc_svg_curve(out, &contours->strands.at[i].curve, contours->cell / 100,
                                i == loop->strands.first));
        tc_print(out, " Z");
    }
    tc_print(out, "\"/>\n");
    return TOPOCAD_OK;
}

topocad_status tc_write_svg(tc_output *out, const void *shape)
{
    const tc_drawing *drawing = shape;
    TC_TRY(tc_contours_require_outline(out->scratch->ctx, drawing->contours, "SVG"));
    if (drawing->backdrop && drawing->backdrop->grid->space.dimension != 2)
        return TC_FAIL(out->scratch->ctx, ARGUMENT, "the backdrop of an SVG must be a 2D field");
    const tc_box bounds = drawing->contours->bounds;
    const double pixel =
        tc_greatest(bounds.high.x - bounds.low.x, bounds.high.y - bounds.low.y) / PIXELS;
    const tc_box page = tc_box_padded(bounds, 10 * pixel);
    const tc_vec size = tc_sub(page.high, page.low);
    tc_print(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
        "width=\"%.0f\" height=\"%.0f\" viewBox=\"%.9g %.9g %.9g %.9g\">\n",
        size.x / pixel, size.y / pixel, page.low.x, -page.high.y, size.x, size.y);
    tc_svg_title(out);
    tc_print(out,
             "<g transform=\"scale(1 -1)\">\n<rect x=\"%.9g\" y=\"%.9g\" width=\"%.9g\" "
             "height=\"%.9g\" fill=\"#fff\"/>\n",
             page.low.x, page.low.y, size.x, size.y);
    if (drawing->backdrop)
        (tc_is_grid(drawing->backdrop->space) ? write_backdrop : write_cells)(out,
                                                                              drawing->backdrop);
    TC_TRY(write_outline(out, drawing->contours, pixel));
    tc_print(out, "</g>\n</svg>\n");
    return TOPOCAD_OK;
}
