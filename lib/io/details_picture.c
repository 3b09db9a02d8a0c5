/* A sheet for choosing the cut-off and the distance in 3D, as PNG. */
#include "core/containers.h"
#include "core/text.h"
#include "io/picture.h"

#include <math.h>
#include <string.h>

enum {
    COLUMNS = 3,
    MARGIN = 12,
    DOT = 3,
    REMOVED = 0xE8401C,
    KEPT = 0xF0B020,
    PLAIN = 0xD0D0D0,
    NEAR = 0x1F5FA8
};

typedef struct {
    tc_arena *scratch;
    const topocad_details *details;
    topocad_raster *raster;
    topocad_raster_info info;
    topocad_picture_options options; /* of one panel */
    tc_picture picture;
} sheet;

/* Within a panel, and clipped to it. */
static void fill(const sheet *s, int panel, int left, int top, int width, int height, uint32_t rgb)
{
    for (int y = top < 0 ? 0 : top; y < top + height && y < s->options.height; y++)
        for (int x = left; x < left + width && x < s->options.width; x++) {
            const int64_t row = panel / COLUMNS * s->options.height + y,
                          at = row * s->picture.width + panel % COLUMNS * s->options.width + x;
            for (int channel = 0; channel < 3; channel++)
                s->picture.bytes[3 * at + channel] = (uint8_t)(rgb >> (16 - 8 * channel));
        }
}

/* Each glyph is five octal digits, one for each row of three dots. */
static void print_number(const sheet *s, int panel, int top, double number)
{
    static const uint16_t glyphs[] = {075557, 026227, 071747, 071717, 055711, 074717,
                                      074757, 071111, 075757, 075717, 000002};
    char text[32];
    tc_format(text, sizeof text, number < 1 ? "%.3f" : "%.1f", number);
    for (int i = 0; text[i]; i++)
        for (int dot = 0; dot < 15; dot++)
            if (glyphs[text[i] >= '0' && text[i] <= '9' ? text[i] - '0' : 10] >> (14 - dot) & 1)
                fill(s, panel, MARGIN + (4 * i + dot % 3) * DOT, top + dot / 3 * DOT, DOT, DOT, 0);
}

static topocad_status draw(const sheet *s, int panel, const topocad_mesh *mesh,
                           const uint32_t *colours)
{
    return tc_picture_draw(s->scratch->ctx, mesh, &s->options, colours,
                           panel % COLUMNS * s->options.width, panel / COLUMNS * s->options.height,
                           &s->picture);
}

static topocad_status draw_filtered(const sheet *s, int panel)
{
    TC_SCRATCH(scratch, s->scratch->ctx);
    const double cutoff = fmin(ldexp(s->info.cutoff, panel - 1), 0.5);
    topocad_raster *raster = NULL;
    topocad_mesh *mesh = NULL;
    TC_TRY(topocad_raster_filter(scratch->ctx, s->raster, cutoff, &raster));
    TC_TRY(tc_adopt(scratch, raster));
    TC_TRY(topocad_raster_to_mesh(scratch->ctx, raster, &mesh));
    TC_TRY(tc_adopt(scratch, mesh));
    TC_TRY(draw(s, panel, mesh, NULL));
    print_number(s, panel, MARGIN, cutoff);
    return TOPOCAD_OK;
}

static topocad_status draw_ranking(const sheet *s, double limit)
{
    enum { PANEL = 3 };
    const int width = s->options.width - 2 * MARGIN, foot = s->options.height - MARGIN;
    double *distances = NULL;
    int64_t *order = NULL, selected = 0;
    TC_NEW(s->scratch, distances, s->info.entities);
    TC_NEW(s->scratch, order, s->info.entities);
    TC_TRY(topocad_raster_copy_distances(s->scratch->ctx, s->raster, s->info.entities, distances));
    TC_TRY(
        topocad_raster_rank(s->scratch->ctx, s->raster, NULL, s->info.entities, order, &selected));
    const double most = fmax(distances[order[0]], 1.2 * limit) + 1e-9,
                 scale = fmax(foot - 3 * MARGIN, 0) / most;
    for (int x = 0; x < width; x++) {
        const double distance = distances[order[x * s->info.entities / width]];
        fill(s, PANEL, MARGIN + x, foot - (int)(scale * distance), 1, (int)(scale * distance) + 1,
             distance > limit ? REMOVED : NEAR);
    }
    fill(s, PANEL, MARGIN, foot - (int)(scale * limit), width, 1, 0);
    print_number(s, PANEL, MARGIN, most);
    print_number(s, PANEL, foot - (int)(scale * limit) - 6 * DOT, limit);
    return TOPOCAD_OK;
}

/* The entities are the mesh's own triangles, or else the faces that those came from. */
static topocad_status draw_marked(const sheet *s, int64_t details, const topocad_mesh *mesh)
{
    topocad_context *ctx = s->scratch->ctx;
    topocad_mesh_info info = {.size = sizeof info};
    uint32_t *of_entity = NULL, *of_triangle = NULL;
    int64_t *entities = NULL;
    TC_TRY(topocad_mesh_get_info(ctx, mesh, &info));
    TC_NEW(s->scratch, of_entity, s->info.entities);
    TC_NEW(s->scratch, of_triangle, info.triangles);
    TC_NEW(s->scratch, entities, tc_max(s->info.entities, info.triangles));
    for (int64_t number = 0; number < details; number++) {
        topocad_detail detail = {.size = sizeof detail};
        TC_TRY(topocad_details_get_detail(ctx, s->details, number, &detail));
        TC_TRY(topocad_details_copy_entities(ctx, s->details, number, s->info.entities, entities));
        for (int64_t i = 0; i < detail.entities; i++)
            of_entity[entities[i]] = detail.outcome == TOPOCAD_OUTCOME_REMOVED ? REMOVED : KEPT;
    }
    TC_TRY(topocad_mesh_copy_faces(ctx, mesh, info.triangles, entities));
    for (int64_t t = 0; t < info.triangles; t++) {
        const int64_t entity = info.triangles == s->info.entities ? t : entities[t];
        of_triangle[t] = entity < s->info.entities && of_entity[entity] ? of_entity[entity] : PLAIN;
    }
    return draw(s, 4, mesh, of_triangle);
}

topocad_status topocad_details_write_picture(topocad_context *context,
                                             const topocad_details *details,
                                             const topocad_mesh *before, const topocad_mesh *after,
                                             const char *path,
                                             const topocad_picture_options *options)
{
    TC_REQUIRE(context, details && before && after && path);
    TC_SCRATCH(scratch, context);
    sheet s = {.scratch = scratch, .details = details, .info.size = sizeof s.info};
    topocad_details_info found = {.size = sizeof found};
    TC_TRY(tc_picture_options_load(context, options, &s.options));
    s.options.width /= 2;
    s.options.height /= 2;
    s.options.face_colours = NULL;
    s.picture = (tc_picture){COLUMNS * s.options.width, 2 * s.options.height, NULL};
    TC_NEW_RAW(scratch, s.picture.bytes, 3 * (int64_t)s.picture.width * s.picture.height);
    memset(s.picture.bytes, 0xFF, 3 * (size_t)s.picture.width * (size_t)s.picture.height);
    TC_TRY(topocad_details_get_info(context, details, &found));
    TC_TRY(topocad_details_to_raster(context, details, &s.raster));
    TC_TRY(tc_adopt(scratch, s.raster));
    TC_TRY(topocad_raster_get_info(context, s.raster, &s.info));
    for (int panel = 0; panel < COLUMNS; panel++)
        TC_TRY(draw_filtered(&s, panel));
    TC_TRY(draw_ranking(&s, fmax(found.distance, 0)));
    TC_TRY(draw_marked(&s, found.details, before));
    TC_TRY(draw(&s, 5, after, NULL));
    return tc_picture_write(context, &s.picture, path);
}
