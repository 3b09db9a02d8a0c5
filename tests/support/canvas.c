#include "support/canvas.h"

#include "geom/nearest.h"

canvas blank(int nx, int ny, int nz)
{
    canvas c = {.rank = nz ? 3 : 2, .shape = {nx, ny, nz ? nz : 1}};
    c.count = c.shape[0] * c.shape[1] * c.shape[2];
    c.values = zeros(c.count, sizeof *c.values);
    topocad_grid_options_init(&c.options, sizeof c.options);
    c.options.axes = nz ? "x,y,z" : "x,y";
    return c;
}

float *cell(const canvas *c, int64_t x, int64_t y, int64_t z)
{
    return &c->values[(x * c->shape[1] + y) * c->shape[2] + z];
}

static tc_vec centre_of(const canvas *c, int64_t i)
{
    const int64_t z = i % c->shape[2], y = i / c->shape[2] % c->shape[1],
                  x = i / c->shape[2] / c->shape[1];
    return tc_xyz((double)x + 0.5, (double)y + 0.5, c->rank == 3 ? (double)z + 0.5 : 0);
}

void paint_box(const canvas *c, tc_vec low, tc_vec high, float value)
{
    for (int64_t i = 0; i < c->count; i++)
        if (tc_same(centre_of(c, i), tc_box_nearest(&(tc_box){low, high}, centre_of(c, i))))
            c->values[i] = value;
}

void paint_rod(const canvas *c, tc_vec from, tc_vec to, double radius, float value)
{
    for (int64_t i = 0; i < c->count; i++) {
        const tc_vec at = centre_of(c, i);
        const double depth = radius - tc_distance(at, tc_nearest_on_segment(at, from, to));
        c->values[i] += (float)tc_clamp(depth + 0.5, 0, 1) * (value - c->values[i]);
    }
}

void paint_ball(const canvas *c, tc_vec centre, double radius, float value)
{
    paint_rod(c, centre, centre, radius, value);
}

void paint_noise(const canvas *c, int kind)
{
    for (int64_t i = 0; i < c->count; i++) {
        const double value = random_real();
        c->values[i] = (float)(kind % 3 == 0   ? value
                               : kind % 3 == 1 ? value > 0.5
                                               : floor(3 * value) / 2);
    }
}

topocad_field *field_of(const canvas *c)
{
    topocad_array array;
    topocad_field *field = NULL;
    topocad_array_init(&array, sizeof array, c->values, TOPOCAD_TYPE_FLOAT32, c->rank, c->shape);
    OK(topocad_field_create_grid(ctx, &array, &c->options, &field));
    return keep(field);
}

topocad_convert_options default_conversion(void)
{
    topocad_convert_options options;
    topocad_convert_options_init(&options, sizeof options);
    return options;
}

topocad_status try_convert(const topocad_field *field, const topocad_convert_options *options,
                           outcome *result)
{
    *result = (outcome){.report.size = sizeof result->report,
                        .outline.size = sizeof result->outline,
                        .surface.size = sizeof result->surface};
    const topocad_convert_outputs outputs = {
        .size = sizeof outputs, .mesh = &result->mesh, .contours = &result->contours};
    TC_TRY(topocad_field_convert(ctx, field, options, &outputs, &result->report));
    OK(topocad_contours_check(ctx, keep(result->contours)));
    OK(topocad_mesh_check(ctx, keep(result->mesh)));
    OK(topocad_contours_get_info(ctx, result->contours, &result->outline));
    OK(topocad_mesh_get_info(ctx, result->mesh, &result->surface));
    if (!options || (options->restore_volume && options->method == TOPOCAD_METHOD_DEFAULT))
        NEAR(result->surface.volume / result->report.target_volume, 1, 1e-3);
    return TOPOCAD_OK;
}

outcome convert(const topocad_field *field, const topocad_convert_options *options)
{
    outcome result;
    OK(try_convert(field, options, &result));
    return result;
}

int64_t genus_of(const topocad_mesh_info *surface)
{
    return surface->bodies + surface->cavities - (surface->vertices - surface->triangles / 2) / 2;
}
