/* Shapes in a JSON model. A mesh or a B-rep is in a file of its own, or else in the model. */
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"
#include "io/model.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <topocad/node_image.h>
#include <topocad/read.h>
#include <topocad/write.h>
#include <unistd.h>

static const char *const kinds[] = {
    "box",        "cylinder",     "cone",       "sphere", "torus", "extrusion",
    "revolution", "sweep",        "sheet",      "wire",   "mesh",  "brep",
    "union",      "intersection", "difference", "field",  NULL};

/* Not a kind of the library's: it becomes a mesh, or in 2D an extrusion. */
enum { FIELD = TOPOCAD_SHAPE_DIFFERENCE + 1 };

#define M(member, type) TC_MEMBER(topocad_shape_definition, member, type)
#define K(kind) TC_BIT(TOPOCAD_SHAPE_##kind)
#define DRAWN (K(EXTRUSION) | K(REVOLUTION) | K(SWEEP) | K(SHEET))
static const tc_member members[] = {
    {M(kind, TC_WORD), .required = TC_ALWAYS, .words = kinds},
    {M(extents, TC_REALS), K(BOX), TC_ALWAYS, 3},
    {M(radius, TC_REAL), K(CYLINDER) | K(CONE) | K(SPHERE) | K(TORUS), TC_ALWAYS},
    {M(top_radius, TC_REAL), K(CONE)},
    {M(tube_radius, TC_REAL), K(TORUS), TC_ALWAYS},
    {M(height, TC_REAL), K(CYLINDER) | K(CONE) | K(EXTRUSION) | TC_BIT(FIELD), ~TC_BIT(FIELD)},
    {M(draft, TC_REAL), K(EXTRUSION)},
    {M(angle, TC_REAL), K(REVOLUTION)},
    {M(profile, TC_HANDLE), DRAWN, TC_ALWAYS, .family = &tc_profiles},
    {M(path, TC_TABLE), K(SWEEP) | K(WIRE), TC_ALWAYS, 3},
    {M(bend_radius, TC_REAL), K(SWEEP) | K(WIRE)},
    {M(operands, TC_HANDLES), K(UNION) | K(INTERSECTION) | K(DIFFERENCE), TC_ALWAYS,
     .family = &tc_shapes},
    {"file", 0, TC_CUSTOM, .kinds = K(MESH) | K(BREP)},
    {"unit", 0, TC_CUSTOM, .kinds = K(MESH)},
    {"vertices", 0, TC_CUSTOM, .kinds = K(MESH)},
    {"triangles", 0, TC_CUSTOM, .kinds = K(MESH)},
    {"step", 0, TC_CUSTOM, .kinds = K(BREP)},
    {"field", 0, TC_CUSTOM, TC_BIT(FIELD), .required = TC_ALWAYS},
    {"threshold", 0, TC_CUSTOM, .kinds = TC_BIT(FIELD)},
    {"volume_fraction", 0, TC_CUSTOM, .kinds = TC_BIT(FIELD)},
    {M(origin, TC_REALS), .count = 3},
    {M(axis, TC_REALS), .count = 3},
    {M(x_direction, TC_REALS), .count = 3},
    {M(scale, TC_REAL)},
    {M(segments, TC_INTEGER)},
    {M(is_sheet, TC_FLAG)},
    {0}};

static topocad_read_options reading_in(int32_t unit)
{
    topocad_read_options options;
    topocad_read_options_init(&options, sizeof options);
    options.unit = unit;
    return options;
}

static topocad_status read_mesh(const tc_node *node, const topocad_mesh **mesh)
{
    const tc_node file = tc_child(node, "file"), own_unit = tc_child(node, "unit"),
                  vertices = tc_child(node, "vertices"), triangles = tc_child(node, "triangles");
    const tc_member rows = {.type = TC_TABLE, .count = 3};
    const topocad_array *points = NULL, *corners = NULL;
    const char *path = NULL;
    topocad_context *ctx = node->document->arena->ctx;
    topocad_mesh *made = NULL;
    int32_t unit = node->document->unit;
    if (!file.value == !(vertices.value || triangles.value))
        return TC_WRONG(node, "it needs either \"file\", or \"vertices\" and \"triangles\"");
    if (own_unit.value)
        TC_TRY(tc_read_unit(&own_unit, &unit));
    if (file.value) {
        const topocad_read_options options = reading_in(unit);
        TC_TRY(tc_read_path(&file, &path));
        TC_TRY(tc_at_node(node, topocad_mesh_read(ctx, path, &options, &made)));
    } else {
        TC_TRY(tc_read_value(&vertices, &rows, &points));
        TC_TRY(tc_read_value(&triangles, &rows, &corners));
        TC_TRY(tc_at_node(node, topocad_mesh_create(ctx, points, corners, 0, unit, &made)));
    }
    *mesh = made;
    return tc_adopt(node->document->arena, made);
}

static topocad_status write_mesh(tc_document *document, const topocad_mesh *mesh, json_t *object)
{
    TC_SCRATCH(scratch, document->arena->ctx);
    topocad_mesh_info info = {.size = sizeof info};
    topocad_array table;
    double *points = NULL;
    int64_t *corners = NULL;
    TC_TRY(topocad_mesh_get_info(scratch->ctx, mesh, &info));
    TC_NEW_RAW(scratch, points, 3 * info.vertices);
    TC_NEW_RAW(scratch, corners, 3 * info.triangles);
    TC_TRY(topocad_mesh_copy_vertices(scratch->ctx, mesh, 3 * info.vertices, points));
    TC_TRY(topocad_mesh_copy_triangles(scratch->ctx, mesh, 3 * info.triangles, corners));
    if (info.unit != document->unit)
        TC_TRY(tc_write_value(document, object, "unit",
                              json_string(topocad_unit_get_symbol(info.unit))));
    topocad_array_init(&table, sizeof table, points, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){info.vertices, 3});
    TC_TRY(tc_write_value(document, object, "vertices", tc_table_value(&table)));
    topocad_array_init(&table, sizeof table, corners, TOPOCAD_TYPE_INT64, 2,
                       (int64_t[]){info.triangles, 3});
    return tc_write_value(document, object, "triangles", tc_table_value(&table));
}

/* STEP is read and written by path, so its text passes through a private folder. */
typedef struct {
    char folder[PATH_MAX], path[PATH_MAX + 16];
} stopover;

static topocad_status open_stopover(topocad_context *ctx, stopover *s)
{
    const char *parent = getenv("TMPDIR");
    tc_format(s->folder, sizeof s->folder, "%s/topocad-XXXXXX",
              parent && *parent ? parent : "/tmp");
    if (!mkdtemp(s->folder))
        return TC_FAIL(ctx, FILE, "cannot make %s: %s; set TMPDIR", s->folder,
                       tc_system_reason().text);
    tc_format(s->path, sizeof s->path, "%s/solid.step", s->folder);
    return TOPOCAD_OK;
}

static void close_stopover(const stopover *s)
{
    if (*s->path) {
        (void)unlink(s->path);
        (void)rmdir(s->folder);
    }
}

static topocad_status print_lines(tc_output *out, const void *lines)
{
    for (int64_t i = 0; i < tc_item_count(lines); i++) {
        const tc_node line = tc_item(lines, i);
        const char *text = NULL;
        TC_TRY(tc_read_text(&line, &text));
        tc_put(out, text, strlen(text));
        tc_put(out, "\n", 1);
    }
    return TOPOCAD_OK;
}

static topocad_status read_brep(const tc_node *node, const topocad_brep **brep)
{
    __attribute__((cleanup(close_stopover))) stopover s = {0};
    const tc_node file = tc_child(node, "file"), lines = tc_child(node, "step");
    const char *path = s.path;
    topocad_context *ctx = node->document->arena->ctx;
    topocad_brep *made = NULL;
    if (!file.value == !lines.value)
        return TC_WRONG(node, "it needs either \"file\", or the lines of one as \"step\"");
    TC_TRY(file.value ? tc_read_path(&file, &path) : open_stopover(ctx, &s));
    if (lines.value)
        TC_TRY(tc_write_file(ctx, path, NULL, print_lines, &lines));
    const topocad_read_options options = reading_in(node->document->unit);
    TC_TRY(tc_at_node(node, topocad_brep_read(ctx, path, &options, &made)));
    *brep = made;
    return tc_adopt(node->document->arena, made);
}

static topocad_status write_brep(tc_document *document, const topocad_brep *brep, json_t *object)
{
    TC_SCRATCH(scratch, document->arena->ctx);
    __attribute__((cleanup(close_stopover))) stopover s = {0};
    tc_file file;
    TC_TRY(open_stopover(scratch->ctx, &s));
    TC_TRY(topocad_brep_write(scratch->ctx, brep, s.path, NULL));
    TC_TRY(tc_file_load(scratch, s.path, &file));
    json_t *lines = json_array();
    TC_TRY(tc_write_value(document, object, "step", lines));
    for (const char *line = file.bytes; *line; line = tc_next_line(line))
        TC_TRY(tc_write_value(document, lines, NULL, json_stringn(line, strcspn(line, "\n"))));
    return TOPOCAD_OK;
}

static topocad_status cut_field(const tc_node *node, const topocad_field *field,
                                topocad_node_image **image)
{
    tc_arena *arena = node->document->arena;
    const tc_node level = tc_child(node, "threshold"), share = tc_child(node, "volume_fraction");
    topocad_node_image_info info = {.size = sizeof info};
    topocad_threshold_options options;
    topocad_threshold_options_init(&options, sizeof options);
    if (level.value)
        TC_TRY(tc_read_real(&level, &options.threshold));
    if (share.value)
        TC_TRY(tc_read_real(&share, &options.volume_fraction));
    TC_TRY(tc_at_node(node, topocad_field_threshold(arena->ctx, field, &options, image)));
    TC_TRY(tc_adopt(arena, *image));
    TC_TRY(topocad_node_image_get_info(arena->ctx, *image, &info));
    if (isnan(info.target_volume))
        return TOPOCAD_OK;
    TC_TRY(tc_at_node(
        node, topocad_node_image_restore_volume(arena->ctx, *image, info.target_volume, image)));
    return tc_adopt(arena, *image);
}

static topocad_status read_field_shape(const tc_node *node, topocad_shape_definition *d)
{
    tc_arena *arena = node->document->arena;
    const tc_node source = tc_child(node, "field");
    const void *field = NULL;
    topocad_field_info info = {.size = sizeof info};
    topocad_node_image *image = NULL;
    topocad_mesh *mesh = NULL;
    topocad_contours *outline = NULL;
    TC_TRY(tc_read_handle(&source, &tc_fields, &field));
    TC_TRY(tc_at_node(node, topocad_field_get_info(arena->ctx, field, &info)));
    if ((info.dimension == 2) != (tc_child(node, "height").value != NULL))
        return TC_WRONG(node, "a 2D field needs a \"height\", and a 3D field takes none");
    TC_TRY(cut_field(node, field, &image));
    TC_TRY(tc_at_node(
        node, info.dimension == 3
                  ? topocad_node_image_to_mesh(arena->ctx, image, &mesh)
                  : topocad_node_image_to_contours(arena->ctx, image, TOPOCAD_AXIS_Z, &outline)));
    d->kind = mesh ? TOPOCAD_SHAPE_MESH : TOPOCAD_SHAPE_EXTRUSION;
    d->mesh = mesh;
    d->profile = outline;
    return tc_adopt(arena, mesh ? (void *)mesh : outline);
}

static topocad_status read_shape(const tc_node *node, const void **handle)
{
    topocad_shape_definition d;
    topocad_shape *made = NULL;
    topocad_shape_definition_init(&d, sizeof d);
    d.unit = node->document->unit;
    TC_TRY(tc_read_kind(node, kinds, &d.kind));
    TC_TRY(tc_read_members(node, members, d.kind, &d));
    if (d.kind == TOPOCAD_SHAPE_MESH)
        TC_TRY(read_mesh(node, &d.mesh));
    if (d.kind == TOPOCAD_SHAPE_BREP)
        TC_TRY(read_brep(node, &d.brep));
    if (d.kind == FIELD)
        TC_TRY(read_field_shape(node, &d));
    TC_TRY(tc_at_node(node, topocad_shape_create(node->document->arena->ctx, &d, &made)));
    *handle = made;
    return tc_adopt(node->document->arena, made);
}

static topocad_status write_shape(tc_document *document, const void *handle, json_t *object)
{
    topocad_shape_definition d = {.size = sizeof d}, defaults;
    topocad_shape_definition_init(&defaults, sizeof defaults);
    TC_TRY(topocad_shape_get_definition(document->arena->ctx, handle, &d));
    TC_TRY(tc_write_members(document, object, members, d.kind, &d, &defaults));
    return d.mesh   ? write_mesh(document, d.mesh, object)
           : d.brep ? write_brep(document, d.brep, object)
                    : TOPOCAD_OK;
}

const tc_family tc_shapes = {"shapes", "shape", read_shape, write_shape};
