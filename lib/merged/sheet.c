/* The sheet handle. Each keeps the one before it alive, and shares its geometry. */
#include "merged/sheet.h"

#include "core/abi.h"
#include "core/array.h"

enum { MAX_OPERATIONS = 1000 };

static const topocad_sheet_operation defaults = {.size = sizeof defaults,
                                                 .axis = {0, 0, 1},
                                                 .x_direction = {1, 0, 0},
                                                 .length = NAN,
                                                 .angle = 90};

void topocad_sheet_operation_init(topocad_sheet_operation *operation, uint64_t size)
{
    tc_struct_init(operation, size, &defaults, sizeof defaults);
}

static bool is_sane(const double at[3]) { return tc_length(tc_xyz(at[0], at[1], at[2])) < 1e30; }

/* What is wrong with an operation's numbers, or NULL. */
static const char *fault_of(const topocad_sheet_operation *o)
{
    const int32_t kind = o->kind;
    if (!is_sane(o->origin) || !is_sane(o->axis) || !is_sane(o->x_direction) ||
        !(hypot(hypot(o->axis[0], o->axis[1]), o->axis[2]) > 1e-30))
        return "the origin and the directions must be finite, and the axis not zero";
    if ((kind == TOPOCAD_SHEET_SWEEP || kind == TOPOCAD_SHEET_DRAW) && !(fabs(o->draft) < 89))
        return "the draft must be under 89 degrees either way";
    if (kind == TOPOCAD_SHEET_DRAW
            ? !(fabs(o->length) < 1e30)
            : kind == TOPOCAD_SHEET_SWEEP && (o->length == 0 || fabs(o->length) >= 1e30))
        return "the length must be finite and not zero";
    if (kind == TOPOCAD_SHEET_BEND && !(fabs(o->angle) > 0.2 && fabs(o->angle) < 179))
        return "a bend's angle must be between 0.2 and 179 degrees either way";
    if (kind == TOPOCAD_SHEET_REVOLVE && !(fabs(o->angle) > 0.2 && fabs(o->angle) < 360))
        return "a revolution's angle must be between 0.2 and 360 degrees either way";
    if ((kind == TOPOCAD_SHEET_ROUND && !(o->radius > 0)) ||
        (kind == TOPOCAD_SHEET_BEND && !(o->radius >= 0)) || o->radius >= 1e30)
        return "the radius must be finite and above 0";
    return NULL;
}

static topocad_status keep_picks(topocad_sheet *sheet)
{
    tc_arena *arena = &sheet->object.arena;
    const int64_t most = sheet->operation.kind == TOPOCAD_SHEET_BEND ? 1 : TC_MAX_SHEET_EDGES;
    topocad_array table;
    tc_vec *points = NULL;
    if (!sheet->operation.picks)
        return TC_FAIL(arena->ctx, ARGUMENT, "the operation needs picks%s",
                       sheet->operation.kind == TOPOCAD_SHEET_FACE ? " or a profile" : "");
    TC_TRY(tc_table_load(arena->ctx, sheet->operation.picks, 3, "picks", &table));
    if (table.shape[0] < 1 || table.shape[0] > most)
        return TC_FAIL(arena->ctx, ARGUMENT, "the operation takes from 1 to %d picks", (int)most);
    TC_NEW_RAW(arena, points, table.shape[0]);
    for (int64_t i = 0; i < table.shape[0]; i++) {
        for (int axis = 0; axis < 3; axis++)
            points[i].at[axis] = tc_table_element(&table, i, axis);
        if (!is_sane(points[i].at))
            return TC_FAIL(arena->ctx, DATA, "a pick is not finite");
    }
    topocad_array_init(&sheet->picks, sizeof sheet->picks, points, TOPOCAD_TYPE_FLOAT64, 2,
                       table.shape);
    sheet->operation.picks = &sheet->picks;
    sheet->operation.profile = NULL;
    return TOPOCAD_OK;
}

static topocad_status keep_profile(topocad_sheet *sheet)
{
    topocad_context *ctx = sheet->object.arena.ctx;
    const topocad_contours *profile = sheet->operation.profile;
    if (!profile)
        return TC_FAIL(ctx, ARGUMENT, "the operation needs a profile");
    TC_TRY(tc_contours_require_outline(ctx, profile, "a sheet"));
    if (sheet->before && profile->unit != sheet->before->brep->unit)
        return TC_FAIL(ctx, ARGUMENT, "the profile is in %s, but the sheet in %s",
                       topocad_unit_get_symbol(profile->unit),
                       topocad_unit_get_symbol(sheet->before->brep->unit));
    sheet->operation.picks = NULL;
    sheet->brep->unit = profile->unit;
    return tc_hold(&sheet->object.arena, profile);
}

static topocad_status keep_operation(topocad_sheet *sheet, const topocad_sheet_operation *given)
{
    topocad_context *ctx = sheet->object.arena.ctx;
    topocad_sheet_operation *own = &sheet->operation;
    *own = defaults;
    TC_LOAD(ctx, *own, given);
    if (own->kind < TOPOCAD_SHEET_FACE || own->kind > TOPOCAD_SHEET_ROUND)
        return TC_FAIL(ctx, ARGUMENT, "there is no sheet operation of kind %d", own->kind);
    if (!sheet->before && !(own->kind == TOPOCAD_SHEET_FACE && own->profile))
        return TC_FAIL(ctx, ARGUMENT, "a sheet must start with a face that has a profile");
    if (sheet->operations > MAX_OPERATIONS)
        return TC_FAIL(ctx, LIMIT, "a sheet may have %d operations at most", MAX_OPERATIONS);
    if (fault_of(own))
        return TC_FAIL(ctx, ARGUMENT, "%s", fault_of(own));
    const bool has_profile = own->kind == TOPOCAD_SHEET_FACE ? own->profile != NULL
                                                             : own->kind <= TOPOCAD_SHEET_TRIM ||
                                                                   own->kind == TOPOCAD_SHEET_DRAW;
    return has_profile ? keep_profile(sheet) : keep_picks(sheet);
}

topocad_status topocad_sheet_apply(topocad_context *context, const topocad_sheet *sheet,
                                   const topocad_sheet_operation *operation, topocad_sheet **result)
{
    TC_REQUIRE(context, operation && result);
    TC_SCRATCH(scratch, context);
    topocad_sheet *made = NULL;
    TC_NEW_OBJECT(scratch, made);
    TC_NEW_OBJECT(&made->object.arena, made->brep);
    made->before = sheet;
    made->operations = sheet ? sheet->operations + 1 : 1;
    made->work.arena = &made->brep->object.arena;
    TC_TRY(keep_operation(made, operation));

    if (sheet) {
        made->brep->unit = sheet->brep->unit;
        TC_TRY(tc_hold(&made->object.arena, sheet));
        TC_TRY(tc_hold(made->work.arena, sheet->brep));
        TC_TRY(tc_work_copy(made->work.arena, &sheet->work, &made->work));
    }
    TC_TRY(tc_work_operate(&made->work, sheet, &made->operation));

    TC_TRY(tc_work_finish(&made->work, 0, made->brep, &made->facets));
    made->work.size = tc_greatest(
        made->work.size,
        tc_box_diagonal(tc_box_of(made->facets->vertices.at, made->facets->vertices.count)));
    *result = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_sheet_get_info(topocad_context *context, const topocad_sheet *sheet,
                                      topocad_sheet_info *info)
{
    TC_REQUIRE(context, sheet && info);
    topocad_sheet_info found = {.operations = sheet->operations,
                                .faces = sheet->work.faces.count,
                                .unit = sheet->brep->unit};
    for (int64_t i = 0; i < sheet->work.edges.count; i++)
        found.free_edges += tc_edge_is_free(&sheet->work.edges.at[i]);
    TC_TRY(tc_sheet_area(context, sheet->brep, &found.area));
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_sheet_get_operation(topocad_context *context, const topocad_sheet *sheet,
                                           int64_t index, topocad_sheet_operation *operation)
{
    TC_REQUIRE(context, sheet && operation && index >= 0 && index < sheet->operations);
    while (sheet->operations > index + 1)
        sheet = sheet->before;
    TC_STORE(context, operation, sheet->operation);
    return TOPOCAD_OK;
}

topocad_status topocad_sheet_to_brep(topocad_context *context, const topocad_sheet *sheet,
                                     topocad_brep **brep)
{
    TC_REQUIRE(context, sheet && brep);
    *brep = tc_retain(sheet->brep);
    return TOPOCAD_OK;
}

void topocad_sheet_free(topocad_sheet *sheet) { tc_release(sheet); }
