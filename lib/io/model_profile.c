/* Profiles in a JSON model: one curve, or a list of curves that join up into loops. */
#include "core/array.h"
#include "io/model.h"

#include <math.h>
#include <topocad/read.h>

enum { POLYGON, POLYLINE, RECTANGLE, CIRCLE, ELLIPSE, SPLINE, CURVES, DRAWING };
static const char *const kinds[] = {"polygon", "polyline", "rectangle", "circle", "ellipse",
                                    "spline",  "curves",   "drawing",   NULL};

typedef struct {
    int32_t kind, degree, is_closed;
    double centre[2], extents[2], radii[2], range[2];
    double radius, corner_radius, rotation;
    const topocad_array *control_points, *knots, *weights;
    const char *layer;
} curve;

static const curve defaults = {.degree = 3, .range = {NAN, NAN}};

#define M(member, type) TC_MEMBER(curve, member, type)
#define ROUND (TC_BIT(CIRCLE) | TC_BIT(ELLIPSE))
static const tc_member members[] = {
    {M(kind, TC_WORD), .required = TC_ALWAYS, .words = kinds},
    {"points", 0, TC_CUSTOM, TC_BIT(POLYGON) | TC_BIT(POLYLINE), .required = TC_ALWAYS},
    {M(centre, TC_REALS), ROUND | TC_BIT(RECTANGLE), .count = 2},
    {M(extents, TC_REALS), TC_BIT(RECTANGLE), TC_ALWAYS, 2},
    {M(corner_radius, TC_REAL), TC_BIT(RECTANGLE)},
    {M(radius, TC_REAL), TC_BIT(CIRCLE), TC_ALWAYS},
    {M(radii, TC_REALS), TC_BIT(ELLIPSE), TC_ALWAYS, 2},
    {M(rotation, TC_REAL), ROUND},
    {M(range, TC_REALS), ROUND | TC_BIT(SPLINE), .count = 2},
    {M(degree, TC_INTEGER), TC_BIT(SPLINE)},
    {M(is_closed, TC_FLAG), TC_BIT(SPLINE)},
    {M(control_points, TC_TABLE), TC_BIT(SPLINE), TC_ALWAYS, 2},
    {M(knots, TC_TABLE), TC_BIT(SPLINE)},
    {M(weights, TC_TABLE), TC_BIT(SPLINE)},
    {"curves", 0, TC_CUSTOM, TC_BIT(CURVES), .required = TC_ALWAYS},
    {"file", 0, TC_CUSTOM, TC_BIT(DRAWING), .required = TC_ALWAYS},
    {M(layer, TC_TEXT), TC_BIT(DRAWING)},
    {0}};

static topocad_status append(const tc_node *node, tc_reals *records, const double *numbers,
                             int count)
{
    for (int i = 0; i < count; i++)
        TC_PUSH(node->document->arena, *records, numbers[i]);
    return TOPOCAD_OK;
}

/* The first point has a bulge too. */
static topocad_status add_arc(const tc_node *node, tc_reals *records, const double from[3],
                              const double to[2])
{
    return append(node, records,
                  (double[]){TOPOCAD_EDGE_ARC, from[0], from[1], to[0], to[1], from[2]}, 6);
}

static topocad_status read_corner(const tc_node *points, int64_t index, double corner[3])
{
    const tc_node row = tc_item(points, index % tc_item_count(points));
    const int64_t count = tc_item_count(&row);
    if (count != 2 && count != 3)
        return TC_WRONG(&row, "it must be [x, y] or [x, y, bulge]");
    return tc_read_value(&row, &(tc_member){.type = TC_REALS, .count = (int)count}, corner);
}

static topocad_status add_polyline(const tc_node *points, bool is_closed, tc_reals *records)
{
    if (tc_item_count(points) < 2)
        return TC_WRONG(points, "it must be a list of two points or more");
    for (int64_t i = 0; i < tc_item_count(points) - !is_closed; i++) {
        double from[3] = {0}, to[3] = {0};
        TC_TRY(read_corner(points, i, from));
        TC_TRY(read_corner(points, i + 1, to));
        TC_TRY(add_arc(points, records, from, to));
    }
    return TOPOCAD_OK;
}

/* Edges of no length are dropped when they are joined. */
static topocad_status add_rectangle(const tc_node *node, const curve *c, tc_reals *records)
{
    const double x = c->extents[0] / 2, y = c->extents[1] / 2, r = c->corner_radius,
                 quarter = sqrt(2) - 1;
    double corners[8][3] = {{x - r, -y, quarter}, {x, r - y},  {x, y - r, quarter},  {x - r, y},
                            {r - x, y, quarter},  {-x, y - r}, {-x, r - y, quarter}, {r - x, -y}};
    if (!(x > 0 && y > 0 && r >= 0 && r <= x && r <= y))
        return TC_WRONG(node, "its extents must be above 0, and twice its corner_radius or more");
    for (int i = 0; i < 8; i++)
        for (int axis = 0; axis < 2; axis++)
            corners[i][axis] += c->centre[axis];
    for (int i = 0; i < 8; i++)
        TC_TRY(add_arc(node, records, corners[i], corners[(i + 1) % 8]));
    return TOPOCAD_OK;
}

static topocad_status add_ellipse(const tc_node *node, const curve *c, tc_reals *records)
{
    const bool is_whole = isnan(c->range[0]), is_circle = c->kind == CIRCLE;
    return append(node, records,
                  (double[]){TOPOCAD_EDGE_ELLIPSE, c->centre[0], c->centre[1],
                             is_circle ? c->radius : c->radii[0],
                             is_circle ? c->radius : c->radii[1], c->rotation,
                             is_whole ? 0 : c->range[0], is_whole ? 360 : c->range[1]},
                  8);
}

/* Without knots it is uniform: periodic if closed, and else clamped. */
static double knot_of(const curve *c, int64_t count, int64_t index)
{
    if (c->knots)
        return tc_list_element(c->knots, index);
    return (double)((c->is_closed ? index : tc_min(tc_max(index, c->degree), count)) - c->degree);
}

static topocad_status add_spline(const tc_node *node, const curve *c, tc_reals *records)
{
    const int64_t given = c->control_points->shape[0],
                  count = given + (c->is_closed ? c->degree : 0);
    if (c->degree < 1 || c->degree > 25 || count <= c->degree)
        return TC_WRONG(node, "its degree must be from 1 to 25, and below its number of points");
    if (c->knots && (c->is_closed || c->knots->shape[0] != count + c->degree + 1))
        return TC_WRONG(node, "its knots must number its control points and degree and one more, "
                              "and do not go with is_closed");
    if (c->weights && c->weights->shape[0] != given)
        return TC_WRONG(node, "it needs one weight for each control point");
    const bool is_whole = isnan(c->range[0]);
    TC_TRY(append(node, records,
                  (double[]){TOPOCAD_EDGE_SPLINE, c->degree, (double)count,
                             is_whole ? knot_of(c, count, c->degree) : c->range[0],
                             is_whole ? knot_of(c, count, count) : c->range[1]},
                  5));
    for (int64_t i = 0; i <= count + c->degree; i++)
        TC_PUSH(node->document->arena, *records, knot_of(c, count, i));
    for (int64_t i = 0; i < count; i++)
        TC_TRY(append(node, records,
                      (double[]){tc_table_element(c->control_points, i % given, 0),
                                 tc_table_element(c->control_points, i % given, 1),
                                 c->weights ? tc_list_element(c->weights, i % given) : 1},
                      3));
    return TOPOCAD_OK;
}

static topocad_status read_curve(const tc_node *node, curve *c)
{
    *c = defaults;
    TC_TRY(tc_read_kind(node, kinds, &c->kind));
    return tc_read_members(node, members, c->kind, c);
}

static topocad_status add_curve(const tc_node *node, const curve *c, tc_reals *records)
{
    const tc_node points = tc_child(node, "points");
    if (c->kind == POLYGON || c->kind == POLYLINE)
        return add_polyline(&points, c->kind == POLYGON, records);
    if (c->kind == CURVES || c->kind == DRAWING)
        return TC_WRONG(node, "a list of curves cannot hold a whole profile");
    return (c->kind == RECTANGLE ? add_rectangle
            : c->kind == SPLINE  ? add_spline
                                 : add_ellipse)(node, c, records);
}

static topocad_status read_drawing(const tc_node *node, const curve *c, topocad_contours **made)
{
    const tc_node file = tc_child(node, "file");
    const char *path = NULL;
    topocad_read_options options;
    topocad_read_options_init(&options, sizeof options);
    options.layer = c->layer;
    options.unit = node->document->unit;
    TC_TRY(tc_read_path(&file, &path));
    return tc_at_node(node,
                      topocad_contours_read(node->document->arena->ctx, path, &options, made));
}

static topocad_status join_curves(const tc_node *node, const curve *c, topocad_contours **made)
{
    const tc_node list = tc_child(node, "curves");
    tc_reals records = {0};
    topocad_array array;
    if (c->kind != CURVES)
        TC_TRY(add_curve(node, c, &records));
    else if (tc_item_count(&list) == 0)
        return TC_WRONG(&list, "it must be a list of curves");
    for (int64_t i = 0; i < tc_item_count(&list); i++) {
        const tc_node item = tc_item(&list, i);
        curve part;
        TC_TRY(read_curve(&item, &part));
        TC_TRY(add_curve(&item, &part, &records));
    }
    topocad_array_init(&array, sizeof array, records.at, TOPOCAD_TYPE_FLOAT64, 1, &records.count);
    return tc_at_node(node, topocad_contours_create_from_edges(node->document->arena->ctx, &array,
                                                               node->document->unit, made));
}

static topocad_status read_profile(const tc_node *node, const void **handle)
{
    topocad_contours *made = NULL;
    curve c;
    TC_TRY(read_curve(node, &c));
    TC_TRY((c.kind == DRAWING ? read_drawing : join_curves)(node, &c, &made));
    *handle = made;
    return tc_adopt(node->document->arena, made);
}

/* Takes arcs for as long as each starts where the last ended, and steps past them. */
static topocad_status write_arcs(tc_document *document, json_t *object, const double **cursor,
                                 const double *end)
{
    const double *first = *cursor, *last = NULL;
    json_t *points = json_array();
    bool is_closed = false;
    TC_TRY(tc_write_value(document, object, "points", points));
    do {
        last = *cursor;
        *cursor += 6;
        TC_TRY(tc_write_value(
            document, points, NULL,
            tc_reals_value((double[]){last[1], last[2], last[5]}, last[5] != 0 ? 3 : 2)));
        is_closed = last[3] == first[1] && last[4] == first[2];
    } while (!is_closed && *cursor < end && last[6] == TOPOCAD_EDGE_ARC && last[7] == last[3] &&
             last[8] == last[4]);
    if (is_closed)
        return tc_write_value(document, object, "kind", json_string(kinds[POLYGON]));
    return tc_write_value(document, points, NULL, tc_reals_value(last + 3, 2));
}

static topocad_status write_curve(tc_document *document, json_t *object, const double **cursor,
                                  const double *end)
{
    const double *r = *cursor;
    topocad_array knots, points, weights;
    curve c = defaults;
    c.kind = POLYLINE;
    if (r[0] == TOPOCAD_EDGE_ELLIPSE) {
        const bool is_whole = r[6] == 0 && r[7] == 360;
        c = (curve){.kind = r[3] == r[4] ? CIRCLE : ELLIPSE,
                    .centre = {r[1], r[2]},
                    .radius = r[3],
                    .radii = {r[3], r[4]},
                    .rotation = r[5],
                    .range = {is_whole ? NAN : r[6], r[7]}};
        *cursor += 8;
    } else if (r[0] == TOPOCAD_EDGE_SPLINE) {
        const int64_t count = (int64_t)r[2], knot_count = count + (int64_t)r[1] + 1;
        const double *rows = r + 5 + knot_count;
        topocad_array_init(&knots, sizeof knots, r + 5, TOPOCAD_TYPE_FLOAT64, 1, &knot_count);
        points = (topocad_array){sizeof points, rows, TOPOCAD_TYPE_FLOAT64, 2, {count, 2}, {24, 8}};
        weights = (topocad_array){sizeof points, rows + 2, TOPOCAD_TYPE_FLOAT64, 1, {count}, {24}};
        c = (curve){SPLINE, (int32_t)r[1], .range = {r[3], r[4]}, .control_points = &points,
                    .knots = &knots};
        for (int64_t i = 0; i < count; i++)
            c.weights = rows[3 * i + 2] != 1 ? &weights : c.weights;
        *cursor = rows + 3 * count;
    }
    TC_TRY(tc_write_members(document, object, members, c.kind, &c, &defaults));
    return c.kind == POLYLINE ? write_arcs(document, object, cursor, end) : TOPOCAD_OK;
}

static topocad_status write_profile(tc_document *document, const void *handle, json_t *object)
{
    TC_SCRATCH(scratch, document->arena->ctx);
    double *records = NULL;
    int64_t count = 0;
    TC_TRY(topocad_contours_copy_edges(scratch->ctx, handle, 0, NULL, &count));
    TC_NEW_RAW(scratch, records, count);
    TC_TRY(topocad_contours_copy_edges(scratch->ctx, handle, count, records, &count));
    TC_TRY(tc_write_value(document, object, "kind", json_string(kinds[CURVES])));
    json_t *list = json_array();
    TC_TRY(tc_write_value(document, object, "curves", list));
    for (const double *cursor = records; cursor < records + count;) {
        json_t *item = json_object();
        TC_TRY(tc_write_value(document, list, NULL, item));
        TC_TRY(write_curve(document, item, &cursor, records + count));
    }
    return TOPOCAD_OK;
}

const tc_family tc_profiles = {"profiles", "profile", read_profile, write_profile};
