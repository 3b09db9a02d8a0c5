/* An analysis mesh as a picture. Every element is a face of its own, so that lines part them. */
#include "core/abi.h"
#include "geom/frame.h"
#include "io/picture.h"

#include <topocad/io.h>

typedef struct {
    tc_arena *scratch;
    const topocad_analysis_mesh *mesh;
    topocad_picture_options options;
    tc_vec *nodes;
    int64_t elements; /* drawn so far */
    tc_points points;
    tc_indices corners, faces;
    TC_LIST(uint32_t) colours;
} sketch;

static uint32_t colour_of(const sketch *s, int64_t set)
{
    static const uint32_t features[] = {0xF0A860, 0x8FD08A, 0xE88A8A, 0xC0A0E0, 0xE8D870, 0x70D0C8};
    return s->options.face_colours ? s->options.face_colours[set]
           : set == 0              ? 0xB4CFEE
                                   : features[(set - 1) % TC_COUNT_OF(features)];
}

/* With both of its sides. */
static topocad_status add_facet(sketch *s, const tc_vec corners[3], int64_t set)
{
    for (int side = 0; side < 2; side++) {
        for (int k = 0; k < 3; k++) {
            TC_PUSH(s->scratch, s->corners, s->points.count);
            TC_PUSH(s->scratch, s->points, corners[side ? 2 - k : k]);
        }
        TC_PUSH(s->scratch, s->faces, s->elements);
        TC_PUSH(s->scratch, s->colours, colour_of(s, set));
    }
    return TOPOCAD_OK;
}

/* A thin rod. */
static topocad_status add_beam(sketch *s, const int64_t ends[2], double radius, int64_t set)
{
    enum { SIDES = 6 };
    const tc_vec along = tc_sub(s->nodes[ends[1]], s->nodes[ends[0]]);
    const tc_frame frame = tc_frame_along(s->nodes[ends[0]], along, along);
    for (int i = 0; i < SIDES; i++) {
        tc_vec quad[4];
        for (int k = 0; k < 4; k++) {
            const double angle = 2 * TC_PI * (i + k % 2) / SIDES;
            quad[k] = tc_frame_point(&frame, tc_xyz(radius * cos(angle), radius * sin(angle),
                                                    k < 2 ? 0 : tc_length(along)));
        }
        TC_TRY(add_facet(s, quad, set));
        TC_TRY(add_facet(s, quad + 1, set));
    }
    return TOPOCAD_OK;
}

static topocad_status add_elements(sketch *s, const topocad_analysis_mesh_info *info)
{
    topocad_context *ctx = s->scratch->ctx;
    topocad_analysis_property property = {.size = sizeof property};
    int64_t *rows = NULL;
    TC_NEW_RAW(s->scratch, s->nodes, info->nodes);
    TC_NEW_RAW(s->scratch, rows, 4 * info->triangles + 3 * info->beams);
    TC_TRY(topocad_analysis_mesh_copy_nodes(ctx, s->mesh, 3 * info->nodes, s->nodes->at));
    TC_TRY(topocad_analysis_mesh_copy_triangles(ctx, s->mesh, 4 * info->triangles, rows));
    TC_TRY(topocad_analysis_mesh_copy_beams(ctx, s->mesh, 3 * info->beams,
                                            rows + 4 * info->triangles));
    const double radius = tc_box_diagonal(tc_box_of(s->nodes, info->nodes)) / 200;
    for (; s->elements < info->triangles; s->elements++, rows += 4) {
        TC_TRY(topocad_analysis_mesh_get_property(ctx, s->mesh, rows[3], &property));
        TC_TRY(add_facet(s, (tc_vec[]){s->nodes[rows[0]], s->nodes[rows[1]], s->nodes[rows[2]]},
                         property.set));
    }
    for (; s->elements < info->triangles + info->beams; s->elements++, rows += 3) {
        TC_TRY(topocad_analysis_mesh_get_property(ctx, s->mesh, rows[2], &property));
        TC_TRY(add_beam(s, rows, radius, property.set));
    }
    return TOPOCAD_OK;
}

topocad_status topocad_analysis_mesh_write_picture(topocad_context *context,
                                                   const topocad_analysis_mesh *mesh,
                                                   const char *path,
                                                   const topocad_picture_options *options)
{
    TC_REQUIRE(context, mesh && path);
    TC_SCRATCH(scratch, context);
    sketch s = {.scratch = scratch, .mesh = mesh};
    topocad_analysis_mesh_info info = {.size = sizeof info};
    TC_TRY(tc_picture_options_load(context, options, &s.options));
    TC_TRY(topocad_analysis_mesh_get_info(context, mesh, &info));
    if (s.options.face_colours)
        TC_TRY(tc_check_capacity(context, s.options.face_colour_count, info.sets));
    TC_TRY(add_elements(&s, &info));
    const tc_facets facets = {s.points.at->at, s.corners.at, s.faces.at, s.points.count,
                              s.faces.count};
    tc_picture picture = {s.options.width, s.options.height, NULL};
    TC_NEW_RAW(scratch, picture.bytes, 3 * (int64_t)picture.width * picture.height);
    s.options.face_colours = NULL;
    TC_TRY(tc_picture_draw_facets(context, &facets, &s.options, s.colours.at, 0, 0, &picture));
    return tc_picture_write(context, &picture, path);
}
