/* A shaded picture of a mesh, as PNG. It is drawn larger with a depth buffer and then shrunk. */
#include "io/picture.h"

#include "core/abi.h"
#include "core/containers.h"
#include "core/output.h"
#include "geom/vec.h"

#include <png.h>

enum { OVERSAMPLING = 2, MAX_WIDTH = 4096 };

static const topocad_picture_options default_options = {
    .size = sizeof default_options, .width = 1200, .height = 900, .eye = {0.55, -1, 0.6}};

void topocad_picture_options_init(topocad_picture_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    float depth, light;
    int32_t face; /* counted from 1; 0 is the background */
    uint32_t rgb;
} pixel;

typedef struct {
    topocad_picture_options options;
    tc_facets facets;
    tc_vec *points; /* in pixels: right, down, and away from the eye */
    int32_t *corners;

    const uint32_t *triangle_colours; /* may be NULL */
    tc_groups uses;                   /* the corners at each vertex */
    int width, height;
    pixel *pixels;
} scene;

static topocad_status load(tc_arena *arena, scene *s)
{
    TC_NEW_COPY(arena, s->points, s->facets.points, s->facets.vertices);
    TC_NEW_RAW(arena, s->corners, 3 * s->facets.triangles);
    for (int64_t i = 0; i < 3 * s->facets.triangles; i++)
        s->corners[i] = (int32_t)s->facets.corners[i];
    return tc_group(arena, s->corners, 3 * s->facets.triangles, s->facets.vertices, &s->uses);
}

static void project(const scene *s)
{
    const double *eye = s->options.eye;
    const tc_vec away = tc_unit(tc_xyz(-eye[0], -eye[1], -eye[2]));
    const tc_vec right = eye[0] == 0 && eye[1] == 0 ? tc_xyz(1, 0, 0)
                                                    : tc_unit(tc_cross(away, tc_xyz(0, 0, 1))),
                 down = tc_cross(away, right);
    for (tc_vec *p = s->points; p < s->points + s->facets.vertices; p++)
        *p = tc_xyz(tc_dot(*p, right), tc_dot(*p, down), tc_dot(*p, away));
    const tc_box box = tc_box_of(s->points, s->facets.vertices);
    const double zoom =
        0.94 * tc_least(s->width / (box.high.x - box.low.x), s->height / (box.high.y - box.low.y));
    for (tc_vec *p = s->points; p < s->points + s->facets.vertices; p++)
        *p = tc_add_scaled(tc_xyz(s->width / 2.0, s->height / 2.0, 0),
                           tc_sub(*p, tc_box_centre(box)), zoom);
}

static tc_vec normal_of(const scene *s, int64_t triangle)
{
    const int32_t *at = s->corners + 3 * triangle;
    return tc_triangle_normal(s->points[at[0]], s->points[at[1]], s->points[at[2]]);
}

/* Blends, by area, with the neighbours that do not lie across a crease. */
static tc_vec normal_at(const scene *s, int64_t corner)
{
    enum { MAX_NEIGHBOURS = 32 };
    const tc_vec own = tc_unit(normal_of(s, corner / 3));
    const int64_t *first = s->uses.firsts + s->corners[corner];
    tc_vec sum = normal_of(s, corner / 3);
    for (int64_t i = first[0]; first[1] - first[0] <= MAX_NEIGHBOURS && i < first[1]; i++) {
        const int64_t other = s->uses.items[i] / 3;
        const tc_vec normal = tc_unit(normal_of(s, other));
        if (other != corner / 3 &&
            tc_dot(normal, own) >
                (s->facets.faces[other] == s->facets.faces[corner / 3] ? 0.75 : 0.95))
            sum = tc_add(sum, normal_of(s, other));
    }
    return tc_unit(sum);
}

/* A key light with a highlight, which shows any ripple, and a fill from the eye. */
static double light_on(tc_vec normal)
{
    const tc_vec key = tc_unit(tc_xyz(-0.45, -0.7, -0.55)),
                 halfway = tc_unit(tc_add(key, tc_xyz(0, 0, -1)));
    return 0.25 + 0.5 * tc_greatest(tc_dot(normal, key), 0) - 0.3 * normal.z +
           0.35 * pow(tc_greatest(tc_dot(normal, halfway), 0), 40);
}

static void draw_triangle(const scene *s, int64_t triangle)
{
    const double area = normal_of(s, triangle).z;
    const uint32_t rgb = s->triangle_colours ? s->triangle_colours[triangle]
                         : s->options.face_colours
                             ? s->options.face_colours[s->facets.faces[triangle]]
                             : 0x96B9E1;
    tc_vec p[3], normals[3];
    if (!(area < 0))
        return;
    for (int k = 0; k < 3; k++) {
        p[k] = s->points[s->corners[3 * triangle + k]];
        normals[k] = normal_at(s, 3 * triangle + k);
    }
    const tc_box box = tc_box_of(p, 3);
    for (int y = (int)ceil(box.low.y); y <= box.high.y; y++)
        for (int x = (int)ceil(box.low.x); x <= box.high.x; x++) {
            tc_vec normal = {{0}};
            double depth = 0, least = 0;
            for (int k = 0; k < 3; k++) {
                const double share =
                    tc_triangle_normal(tc_xyz(x, y, 0), p[(k + 1) % 3], p[(k + 2) % 3]).z / area;
                least = tc_least(least, share);
                depth += share * p[k].z;
                normal = tc_add_scaled(normal, normals[k], share);
            }
            pixel *at = &s->pixels[(int64_t)y * s->width + x];
            if (least > -1e-9 && (at->face == 0 || depth < at->depth))
                *at = (pixel){(float)depth, (float)light_on(tc_unit(normal)),
                              (int32_t)s->facets.faces[triangle] + 1, rgb};
        }
}

/* Lines mark the edges of faces, and where one part passes before another. */
static tc_vec colour_at(const scene *s, int x, int y)
{
    const pixel *own = &s->pixels[(int64_t)y * s->width + x];
    const pixel *right = own + (x + 1 < s->width),
                *below = own + (y + 1 < s->height ? s->width : 0);
    const bool is_edge =
        right->face != own->face || below->face != own->face ||
        fabsf(right->depth + below->depth - 2 * own->depth) > (float)s->width / 100;
    const tc_vec colour =
        own->face ? tc_scale(tc_xyz(own->rgb >> 16 & 0xFF, own->rgb >> 8 & 0xFF, own->rgb & 0xFF),
                             own->light)
                  : tc_xyz(255, 255, 255);
    return tc_scale(colour, is_edge ? 0.55 : 1);
}

static void shrink(const scene *s, int left, int top, const tc_picture *picture)
{
    for (int y = 0; y < s->options.height; y++)
        for (int x = 0; x < s->options.width; x++) {
            uint8_t *at = picture->bytes + 3 * ((int64_t)(top + y) * picture->width + left + x);
            tc_vec sum = {{0}};
            for (int k = 0; k < OVERSAMPLING * OVERSAMPLING; k++)
                sum = tc_add(sum, colour_at(s, x * OVERSAMPLING + k % OVERSAMPLING,
                                            y * OVERSAMPLING + k / OVERSAMPLING));
            for (int channel = 0; channel < 3; channel++)
                at[channel] =
                    (uint8_t)tc_clamp(sum.at[channel] / (OVERSAMPLING * OVERSAMPLING), 0, 255);
        }
}

topocad_status tc_picture_draw_facets(topocad_context *ctx, const tc_facets *facets,
                                      const topocad_picture_options *options,
                                      const uint32_t *triangle_colours, int left, int top,
                                      const tc_picture *picture)
{
    TC_SCRATCH(scratch, ctx);
    scene s = {.options = *options,
               .facets = *facets,
               .triangle_colours = triangle_colours,
               .width = OVERSAMPLING * options->width,
               .height = OVERSAMPLING * options->height};
    TC_TRY(load(scratch, &s));
    for (int64_t triangle = 0; options->face_colours && triangle < s.facets.triangles; triangle++)
        TC_TRY(tc_check_capacity(ctx, options->face_colour_count, s.facets.faces[triangle] + 1));
    TC_NEW(scratch, s.pixels, (int64_t)s.width * s.height);
    project(&s);
    for (int64_t triangle = 0; triangle < s.facets.triangles; triangle++)
        draw_triangle(&s, triangle);
    shrink(&s, left, top, picture);
    return TOPOCAD_OK;
}

topocad_status tc_picture_draw(topocad_context *ctx, const topocad_mesh *mesh,
                               const topocad_picture_options *options,
                               const uint32_t *triangle_colours, int left, int top,
                               const tc_picture *picture)
{
    TC_SCRATCH(scratch, ctx);
    topocad_mesh_info info = {.size = sizeof info};
    double *points = NULL;
    int64_t *corners = NULL, *faces = NULL;
    TC_TRY(topocad_mesh_get_info(ctx, mesh, &info));
    TC_NEW_RAW(scratch, points, 3 * info.vertices);
    TC_NEW_RAW(scratch, corners, 3 * info.triangles);
    TC_NEW_RAW(scratch, faces, info.triangles);
    TC_TRY(topocad_mesh_copy_vertices(ctx, mesh, 3 * info.vertices, points));
    TC_TRY(topocad_mesh_copy_triangles(ctx, mesh, 3 * info.triangles, corners));
    TC_TRY(topocad_mesh_copy_faces(ctx, mesh, info.triangles, faces));
    const tc_facets facets = {points, corners, faces, info.vertices, info.triangles};
    return tc_picture_draw_facets(ctx, &facets, options, triangle_colours, left, top, picture);
}

static topocad_status write_png(tc_output *out, const void *shape)
{
    const tc_picture *picture = shape;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)picture->width,
                       .height = (png_uint_32)picture->height,
                       .format = PNG_FORMAT_RGB};
    if (!png_image_write_to_stdio(&image, out->file, 0, picture->bytes, 0, NULL))
        return TC_FAIL(out->scratch->ctx, FILE, "cannot write the picture: %s", image.message);
    return TOPOCAD_OK;
}

topocad_status tc_picture_write(topocad_context *ctx, const tc_picture *picture, const char *path)
{
    return tc_write_file(ctx, path, NULL, write_png, picture);
}

topocad_status tc_picture_options_load(topocad_context *ctx, const topocad_picture_options *theirs,
                                       topocad_picture_options *ours)
{
    *ours = default_options;
    TC_LOAD(ctx, *ours, theirs);
    const double distance = tc_length(tc_xyz(ours->eye[0], ours->eye[1], ours->eye[2]));
    if (tc_min(ours->width, ours->height) < 16 || tc_max(ours->width, ours->height) > MAX_WIDTH)
        return TC_FAIL(ctx, ARGUMENT, "a picture's sides must be from 16 to %d pixels", MAX_WIDTH);
    if (!(distance > 0 && isfinite(distance)))
        return TC_FAIL(ctx, ARGUMENT, "the direction of the eye must be finite and not zero");
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_write_picture(topocad_context *context, const topocad_mesh *mesh,
                                          const char *path, const topocad_picture_options *options)
{
    TC_REQUIRE(context, mesh && path);
    TC_SCRATCH(scratch, context);
    topocad_picture_options chosen;
    TC_TRY(tc_picture_options_load(context, options, &chosen));
    tc_picture picture = {chosen.width, chosen.height, NULL};
    TC_NEW_RAW(scratch, picture.bytes, 3 * (int64_t)picture.width * picture.height);
    TC_TRY(tc_picture_draw(context, mesh, &chosen, NULL, 0, 0, &picture));
    return tc_picture_write(context, &picture, path);
}
