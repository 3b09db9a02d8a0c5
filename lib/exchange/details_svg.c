/* A sheet for choosing the cut-off and the distance, after the figures of Lee and Lee. */
#include "core/containers.h"
#include "detail/details.h"
#include "exchange/svg.h"

#include <inttypes.h>

enum { WIDTH = 500, HEIGHT = 400, MARGIN = 30, COLUMNS = 3, MAX_BARS = 440 };

static const char *const removed_colour = "#d62600", *const kept_colour = "#e69f00";

typedef struct {
    const topocad_details *details;
    const topocad_contours *before, *after;
} sheet;

static double zoom_of(const sheet *s)
{
    const tc_vec size = tc_sub(s->before->bounds.high, s->before->bounds.low);
    return tc_least((WIDTH - 2 * MARGIN) / size.x, (HEIGHT - 2 * MARGIN) / size.y);
}

/* Leaves the caption open. */
static void begin_panel(tc_output *out, int panel)
{
    tc_print(out, "<g transform=\"translate(%d %d)\">\n<text x=\"%d\" y=\"20\">",
             panel % COLUMNS * WIDTH, panel / COLUMNS * HEIGHT, MARGIN);
}

static void begin_drawing(tc_output *out, const sheet *s)
{
    const tc_vec middle = tc_box_centre(s->before->bounds);
    tc_print(out,
             "</text>\n<g transform=\"translate(%d %d) scale(%.9g %.9g) translate(%.12g %.12g)\" "
             "stroke-width=\"%.6g\">\n",
             WIDTH / 2, HEIGHT / 2, zoom_of(s), -zoom_of(s), -middle.x, -middle.y, 1 / zoom_of(s));
}

static topocad_status draw(tc_output *out, const sheet *s, const topocad_contours *contours,
                           const char *fill, const char *stroke)
{
    tc_print(out, "<path fill=\"%s\" fill-rule=\"evenodd\" stroke=\"%s\" d=\"", fill, stroke);
    TC_EACH (const tc_loop, loop, contours->loops)
        for (int64_t i = loop->strands.first; i < tc_range_end(loop->strands); i++)
            TC_TRY(tc_svg_curve(out, &contours->strands.at[i].curve, 0.1 / zoom_of(s),
                                i == loop->strands.first));
    tc_print(out, "\"/>\n");
    return TOPOCAD_OK;
}

static topocad_status draw_filtered(tc_output *out, const sheet *s, int panel)
{
    TC_SCRATCH(scratch, out->scratch->ctx);
    const double cutoff = tc_least(ldexp(s->details->raster->cutoff, panel - 1), 0.5);
    topocad_raster *raster = NULL;
    topocad_contours *level = NULL;
    TC_TRY(tc_raster_filter(scratch, s->details->raster, cutoff, &raster));
    TC_TRY(topocad_raster_to_contours(scratch->ctx, raster, &level));
    TC_TRY(tc_adopt(scratch, level));
    begin_panel(out, panel);
    tc_print(out, "Filtered at cut-off %.3g%s", cutoff, panel == 1 ? " (used)" : "");
    begin_drawing(out, s);
    TC_TRY(draw(out, s, level, "#cfe0f3", "#1f5fa8"));
    TC_TRY(draw(out, s, s->before, "none", "#999"));
    tc_print(out, "</g></g>\n");
    return TOPOCAD_OK;
}

static topocad_status draw_ranking(tc_output *out, const sheet *s)
{
    const topocad_raster *raster = s->details->raster;
    const int64_t bars = tc_min(raster->entities, MAX_BARS);
    topocad_defeature_options usual;
    int64_t *order = NULL;
    double limit = 0;
    topocad_defeature_options_init(&usual, sizeof usual);
    TC_TRY(tc_raster_rank(out->scratch, raster, &usual, &order, &limit));
    limit = tc_greatest(s->details->limit, 0);
    const double most = tc_greatest(raster->distances[order[0]], 1.2 * limit) + 1e-9,
                 width = (WIDTH - 2.0 * MARGIN) / (double)bars,
                 scale = (HEIGHT - 3 * MARGIN) / most;
    begin_panel(out, 3);
    tc_print(out, "Mean distances in samples, up to %.3g; the line is at %.3g</text>\n",
             raster->distances[order[0]], limit);
    for (int64_t bar = 0; bar < bars; bar++) {
        const int64_t edge = order[bar * raster->entities / bars];
        const double distance = raster->distances[edge];
        tc_print(out,
                 "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" "
                 "fill=\"%s\"><title>edge %" PRId64 ": %.3g</title></rect>\n",
                 MARGIN + (double)bar * width, HEIGHT - MARGIN - scale * distance, 0.9 * width,
                 scale * distance, distance > limit ? removed_colour : "#1f5fa8", edge, distance);
    }
    tc_print(out, "<path stroke=\"#000\" stroke-dasharray=\"4\" d=\"M %d,%.2f H %d\"/></g>\n",
             MARGIN, HEIGHT - MARGIN - scale * limit, WIDTH - MARGIN);
    return TOPOCAD_OK;
}

static topocad_status draw_marked(tc_output *out, const sheet *s)
{
    const topocad_details *details = s->details;
    tc_profile profile;
    TC_TRY(tc_profile_of(out->scratch, s->before, &profile));
    if (profile.edges.count != details->raster->entities)
        return TC_FAIL(out->scratch->ctx, ARGUMENT, "the details were found on other contours");
    begin_panel(out, 4);
    tc_print(out, "Details: removed in red, kept in amber");
    begin_drawing(out, s);
    TC_TRY(draw(out, s, s->before, "#eee", "#333"));
    TC_EACH (const tc_detail, detail, details->list)
        for (int64_t i = detail->first; i < detail->first + detail->facts.entities; i++) {
            tc_curve curve;
            bool is_exact = false;
            TC_TRY(tc_path_to_curve(out->scratch, &profile.edges.at[details->entities.at[i]],
                                    &curve, &is_exact));
            tc_print(out, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%.6g\" d=\"",
                     detail->facts.outcome ? kept_colour : removed_colour, 2.5 / zoom_of(s));
            TC_TRY(tc_svg_curve(out, &curve, 0.1 / zoom_of(s), true));
            tc_print(out, "\"><title>edge %" PRId64 "</title></path>\n", details->entities.at[i]);
        }
    tc_print(out, "</g></g>\n");
    return TOPOCAD_OK;
}

static topocad_status write_sheet(tc_output *out, const void *shape)
{
    const sheet *s = shape;
    tc_print(out,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg "
             "xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
             "font-family=\"sans-serif\" font-size=\"14\" stroke-linejoin=\"round\">\n",
             COLUMNS * WIDTH, 2 * HEIGHT);
    tc_svg_title(out);
    tc_print(out, "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n");
    for (int panel = 0; panel < COLUMNS; panel++)
        TC_TRY(draw_filtered(out, s, panel));
    TC_TRY(draw_ranking(out, s));
    TC_TRY(draw_marked(out, s));
    begin_panel(out, 5);
    tc_print(out, "Result");
    begin_drawing(out, s);
    TC_TRY(draw(out, s, s->after, "#eee", "#333"));
    tc_print(out, "</g></g>\n</svg>\n");
    return TOPOCAD_OK;
}

topocad_status topocad_details_write(topocad_context *context, const topocad_details *details,
                                     const topocad_contours *before, const topocad_contours *after,
                                     const char *path)
{
    TC_REQUIRE(context, details && before && after && path && details->raster->dimension == 2);
    return tc_write_file(context, path, NULL, write_sheet, &(sheet){details, before, after});
}
