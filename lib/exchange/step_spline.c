/* STEP's B-splines. Curves and surfaces differ only in how many bases they have. */
#include "core/text.h"
#include "exchange/step_read.h"

#include <inttypes.h>

typedef enum { WITH_KNOTS, UNIFORM, QUASI_UNIFORM, BEZIER, KNOT_RULES } knot_rule;

typedef struct {
    tc_step_reader *reader;
    tc_arena *arena;
    tc_record entity;
    int rank; /* 1 for a curve, 2 for a surface */
    tc_basis bases[2];
    tc_vec *points;
    double *weights;
} spline;

typedef struct {
    char text[48];
} type_name;

static type_name name_of(const spline *s, const char *format)
{
    type_name name;
    tc_format(name.text, sizeof name.text, format, s->rank == 1 ? "CURVE" : "SURFACE");
    return name;
}

/* A surface lists its net row by row along u; a curve has one value in place of each row. */
static topocad_status read_net(const spline *s, tc_record rows, bool is_of_weights)
{
    for (int64_t i = 0; i < s->bases[0].count; i++) {
        tc_record own_row = s->rank == 2 ? tc_take_list(&rows) : rows,
                  *row = s->rank == 2 ? &own_row : &rows;
        for (int64_t j = 0; j < s->bases[1].count; j++) {
            const int64_t at = j * s->bases[0].count + i;
            if (!is_of_weights)
                s->points[at] = tc_step_point(&s->reader->space, tc_take_entity(row));
            else if (s->weights[at] = tc_take_real(row),
                     !(s->weights[at] > 1e-30 && s->weights[at] < 1e30))
                return tc_record_refuse(s->entity, "has a weight that is not positive");
        }
        if (s->rank == 2 && tc_has_more(own_row))
            return tc_record_refuse(s->entity, "has rows of unequal length");
    }
    return s->reader->file.status;
}

static topocad_status read_points(spline *s)
{
    tc_record values = tc_record_values(s->entity, name_of(s, "B_SPLINE_%s").text, 1);
    for (int axis = 0; axis < s->rank; axis++)
        s->bases[axis].degree = (int)tc_take_count(&values, 1, TC_MAX_READ_DEGREE);
    const tc_record rows = tc_take_list(&values);
    tc_record cursor = rows;
    s->bases[0].count = tc_count_left(rows);
    s->bases[1].count = s->rank == 2 ? tc_count_left(tc_take_list(&cursor)) : 1;
    for (int axis = 0; axis < s->rank; axis++)
        if (s->bases[axis].count <= s->bases[axis].degree)
            return tc_record_refuse(s->entity, "has too few control points for its degree");
    if (s->bases[0].count * s->bases[1].count > values.at - rows.at)
        return tc_record_refuse(s->entity, "has rows of unequal length");
    TC_NEW_RAW(s->arena, s->points, s->bases[0].count * s->bases[1].count);
    return read_net(s, rows, false);
}

static int64_t knot_count(const tc_basis *basis) { return basis->count + basis->degree + 1; }

static void list_knots(const tc_basis *basis, tc_record repeats, tc_record knots)
{
    int64_t count = 0;
    while (tc_has_more(repeats) && count <= knot_count(basis)) {
        const double knot = tc_take_real(&knots);
        for (int64_t i = tc_take_count(&repeats, 1, knot_count(basis)); i > 0; i--)
            if (count++ < knot_count(basis))
                basis->knots[count - 1] = knot;
    }
    if (count != knot_count(basis))
        tc_record_refuse(knots, "has %" PRId64 " knots where %" PRId64 " are needed", count,
                         knot_count(basis));
}

static void imply_knots(const tc_basis *basis, knot_rule rule)
{
    for (int64_t i = 0; i < knot_count(basis); i++) {
        const int64_t even = i - basis->degree,
                      clamped = tc_min(tc_max(even, 0), basis->count - basis->degree);
        const int64_t piece = (clamped + basis->degree - 1) / basis->degree;
        basis->knots[i] = (double)(rule == UNIFORM         ? even
                                   : rule == QUASI_UNIFORM ? clamped
                                                           : piece);
    }
}

static topocad_status read_knots(spline *s, knot_rule rule)
{
    tc_record lists[4];
    if (rule == WITH_KNOTS) {
        tc_record values =
            tc_record_values(s->entity, name_of(s, "B_SPLINE_%s_WITH_KNOTS").text, 4 + 2 * s->rank);
        for (int i = 0; i < 2 * s->rank; i++)
            lists[i] = tc_take_list(&values);
    }
    for (int axis = 0; axis < s->rank; axis++) {
        tc_basis *basis = &s->bases[axis];
        TC_NEW(s->arena, basis->knots, knot_count(basis));
        if (rule == WITH_KNOTS)
            list_knots(basis, lists[axis], lists[s->rank + axis]);
        else
            imply_knots(basis, rule);
        if (tc_basis_fault(basis))
            return tc_record_refuse(s->entity, "is unusable: %s", tc_basis_fault(basis));
    }
    return s->reader->file.status;
}

static topocad_status read_spline(spline *s)
{
    static const char *const types[KNOT_RULES] = {"B_SPLINE_%s_WITH_KNOTS", "UNIFORM_%s",
                                                  "QUASI_UNIFORM_%s", "BEZIER_%s"};
    knot_rule rule = WITH_KNOTS;
    while (!tc_record_is(s->entity, name_of(s, types[rule]).text))
        if (++rule == KNOT_RULES)
            return tc_record_refuse(s->entity,
                                    "is not a supported %s; export the part with B-splines instead",
                                    s->rank == 1 ? "curve" : "surface");
    TC_TRY(read_points(s));
    TC_TRY(read_knots(s, rule));
    const type_name rational = name_of(s, "RATIONAL_B_SPLINE_%s");
    if (!tc_record_is(s->entity, rational.text))
        return TOPOCAD_OK;
    tc_record values = tc_record_values(s->entity, rational.text, 0);
    TC_NEW_RAW(s->arena, s->weights, s->bases[0].count * s->bases[1].count);
    return read_net(s, tc_take_list(&values), true);
}

topocad_status tc_step_spline_curve(tc_step_reader *r, tc_record curve, tc_path *path)
{
    spline s = {.reader = r, .arena = &r->brep->object.arena, .entity = curve, .rank = 1};
    TC_TRY(read_spline(&s));
    *path = tc_path_spline((tc_curve){s.bases[0], s.points}, s.weights);
    return TOPOCAD_OK;
}

topocad_status tc_step_spline_surface(tc_step_reader *r, tc_record entity, tc_surface *surface)
{
    spline s = {.reader = r, .arena = &r->brep->object.arena, .entity = entity, .rank = 2};
    TC_TRY(read_spline(&s));
    *surface = tc_surface_patch((tc_patch){s.bases[0], s.bases[1], s.points}, s.weights);
    return TOPOCAD_OK;
}

topocad_status tc_step_polyline(tc_step_reader *r, tc_record curve, tc_path *path)
{
    tc_record values = tc_record_values(curve, "POLYLINE", 1), list = tc_take_list(&values);
    spline s = {.reader = r,
                .entity = curve,
                .rank = 1,
                .bases = {{.count = tc_count_left(list)}, {.count = 1}}};
    if (s.bases[0].count < 2)
        return tc_record_refuse(curve, "has fewer than two points");
    TC_NEW_RAW(&r->brep->object.arena, s.points, s.bases[0].count);
    TC_TRY(read_net(&s, list, false));
    TC_TRY(tc_basis_uniform(&r->brep->object.arena, 1, s.bases[0].count - 1, false, &s.bases[0]));
    *path = tc_path_spline((tc_curve){s.bases[0], s.points}, NULL);
    return TOPOCAD_OK;
}
