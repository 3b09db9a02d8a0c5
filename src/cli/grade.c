/* topocad grade. */
#include "cli.h"

#include <math.h>
#include <string.h>

enum { MAX_MATERIALS = 32 };

static inline void free_hobject(topocad_hobject **hobject) { topocad_hobject_free(*hobject); }

typedef struct {
    const topocad_hobject *hobject;
    topocad_hobject_info info;
} model;

static bool is_graded_file(const char *path)
{
    return has_extension(path, ".vti") || has_extension(path, ".3mf") ||
           has_extension(path, ".inp") || kind_of(path) == PICTURE;
}

static const char *check(const request *r)
{
    bool has_deck = false;
    for (int i = 0; i < r->output_count; i++) {
        const char *path = r->outputs[i];
        has_deck |= has_extension(path, ".inp");
        if (!is_graded_file(path) && kind_of(path) != MESH && kind_of(path) != REPORT)
            return "an output's extension must be .vti, .3mf, .inp, .png, .stl, .obj or .json";
    }
    if (r->save && !has_extension(r->save, ".json"))
        return "--save needs a name that ends in .json";
    if (has_deck != (r->read.mesh != NULL))
        return "a deck (-o OUT.inp) and --mesh FILE go together";
    for (int axis = 0; axis < 3; axis++)
        if (!isnan(*r->grade.spacing) && !(r->grade.spacing[axis] > 0))
            return "--spacing needs one length above 0, or three";
    return r->measure.tolerance > 0 ? NULL : "--accuracy must be above 0";
}

/* A point that was typed on the surface is meant to be in the object. */
static topocad_status evaluate(topocad_context *ctx, const model *m, const double point[3],
                               double *fractions, bool *is_inside)
{
    const double *low = m->info.low, *high = m->info.high;
    double nearest[4], sum = 0;
    topocad_array row;
    topocad_array_init(&row, sizeof row, point, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){1, 3});
    TRY(topocad_hobject_evaluate(ctx, m->hobject, &row, TOPOCAD_OUTSIDE_EMPTY, MAX_MATERIALS,
                                 fractions));
    for (int64_t i = 0; i < m->info.materials; i++)
        sum += fractions[i];
    *is_inside = sum > 0;
    if (*is_inside)
        return TOPOCAD_OK;
    TRY(topocad_shape_find_nearest(ctx, m->info.shape, &row, 4, nearest));
    *is_inside =
        nearest[3] <= 1e-9 * hypot(high[0] - low[0], hypot(high[1] - low[1], high[2] - low[2]));
    return *is_inside ? topocad_hobject_evaluate(ctx, m->hobject, &row, TOPOCAD_OUTSIDE_CONTINUED,
                                                 MAX_MATERIALS, fractions)
                      : TOPOCAD_OK;
}

static topocad_status report_point(topocad_context *ctx, const request *r, const model *m,
                                   const double point[3], json_t *entry)
{
    static const char *const keys[] = {"density",      "youngs_modulus", "poisson_ratio",
                                       "conductivity", "specific_heat",  "expansion"};
    double fractions[MAX_MATERIALS], value = 0;
    bool is_inside = false;
    topocad_array row;
    TRY(evaluate(ctx, m, point, fractions, &is_inside));
    report_reals(entry, "point", point, 3);
    json_object_set_new(entry, "is_inside", json_boolean(is_inside));
    report_reals(entry, "fractions", fractions, (int)m->info.materials);
    topocad_array_init(&row, sizeof row, fractions, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){1, m->info.materials});
    for (int p = 0; p < COUNT_OF(keys); p++) {
        TRY(topocad_palette_mix(ctx, m->info.palette, p, r->grade.rule, &row, 1, &value));
        if (!isnan(value))
            report_real(entry, keys[p], value);
    }
    return TOPOCAD_OK;
}

static topocad_status report_measures(topocad_context *ctx, const request *r, const model *m,
                                      json_t *report)
{
    topocad_palette_definition palette = {.size = sizeof palette};
    topocad_measure_report measures = {.size = sizeof measures};
    double volumes[MAX_MATERIALS];
    TRY(topocad_palette_get_definition(ctx, m->info.palette, &palette));
    TRY(topocad_hobject_measure(ctx, m->hobject, &r->measure, MAX_MATERIALS, volumes, &measures));
    if (measures.volume == 0) {
        topocad_context_set_message(ctx, "the object is empty: its Booleans leave nothing");
        return TOPOCAD_ERROR_GEOMETRY;
    }
    json_t *names = json_array();
    for (int64_t i = 0; i < m->info.materials; i++)
        json_array_append_new(names, text_value(palette.names[i]));
    report_text(report, "unit", topocad_unit_get_symbol(m->info.unit));
    json_object_set_new(report, "materials", names);
    report_reals(report, "volumes", volumes, (int)m->info.materials);
    report_real(report, "volume", measures.volume);
    report_real(report, "volume_error", measures.error);
    report_reals(report, "centroid", measures.centroid, 3);
    report_real(report, "mass", measures.mass);
    json_object_set_new(report, "centre_of_mass", json_null());
    if (measures.mass > 0)
        report_reals(report, "centre_of_mass", measures.centre_of_mass, 3);
    report_reals(report, "low", m->info.low, 3);
    report_reals(report, "high", m->info.high, 3);
    report_count(report, "primitives", m->info.primitives);
    return TOPOCAD_OK;
}

static topocad_status report_voxels(topocad_context *ctx, const request *r, const model *m,
                                    json_t *report)
{
    topocad_voxels voxels = {.size = sizeof voxels};
    bool has_voxels = r->slices != NULL;
    for (int i = 0; i < r->output_count; i++)
        has_voxels |= has_extension(r->outputs[i], ".vti");
    if (!has_voxels)
        return TOPOCAD_OK;
    TRY(topocad_hobject_get_voxels(ctx, m->hobject,
                                   isnan(*r->grade.spacing) ? NULL : r->grade.spacing, &voxels));
    report_counts(report, "voxels", voxels.shape, 3);
    report_reals(report, "spacing", voxels.spacing, 3);
    report_reals(report, "origin", voxels.origin, 3);
    return TOPOCAD_OK;
}

static topocad_status write_files(topocad_context *ctx, const request *r, const model *m,
                                  const json_t *report)
{
    __attribute__((cleanup(free_shapes))) shapes made = {.report = report};
    topocad_hobject_write_options options = r->grade;
    options.mesh = r->read.mesh;
    options.name = r->name;
    if (wants(r, MESH))
        TRY(topocad_shape_to_mesh(ctx, m->info.shape, &made.mesh));
    if (r->slices)
        TRY(topocad_hobject_write_slices(ctx, m->hobject, r->slices, &options));
    for (int i = 0; i < r->output_count; i++)
        TRY(is_graded_file(r->outputs[i])
                ? topocad_hobject_write(ctx, m->hobject, r->outputs[i], &options)
                : write_output(ctx, r, &made, r->outputs[i]));
    return r->save ? topocad_hobject_write(ctx, m->hobject, r->save, NULL) : TOPOCAD_OK;
}

static topocad_status run(topocad_context *ctx, const request *r, json_t *report)
{
    SCOPED(hobject) hobject = NULL;
    TRY(topocad_hobject_read(ctx, r->input, NULL, &hobject));
    model m = {hobject, {.size = sizeof m.info}};
    TRY(topocad_hobject_get_info(ctx, hobject, &m.info));
    TRY(report_measures(ctx, r, &m, report));
    TRY(report_voxels(ctx, r, &m, report));
    json_t *points = json_array();
    json_object_set_new(report, "at", points);
    for (int i = 0; i < r->point_count; i++) {
        json_array_append_new(points, json_object());
        TRY(report_point(ctx, r, &m, r->points[i], json_array_get(points, (size_t)i)));
    }
    return write_files(ctx, r, &m, report);
}

static void print(json_t *report)
{
    json_t *points = json_incref(json_object_get(report, "at")), *point = NULL;
    size_t i = 0;
    json_object_del(report, "at");
    print_report(report, false);
    json_array_foreach (points, i, point) {
        putchar('\n');
        print_report(point, false);
    }
    json_decref(points);
}

const command grade_command = {
    .name = "grade",
    .synopsis = "MODEL.json -o OUT",
    .summary =
        "Measure a graded or multi-material model, and hand it to printers and solvers.\n"
        "Writes voxels (.vti), a body for each band (.3mf), a deck (.inp), a section (.png),\n"
        "the outer shape (.stl, .obj) and the report (.json).",
    .groups = FOR_ALL | FOR_WRITING | FOR_GRADING,
    .check = check,
    .run = run,
    .print = print};
