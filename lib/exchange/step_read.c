/* Reading STEP (AP203, AP214 and AP242): units, and what becomes of the file as a whole. */
#include "exchange/step_read.h"

#include "core/context.h"
#include "core/unit.h"
#include "exchange/formats.h"

#include <inttypes.h>

/* In metres or radians. */
static double size_of_unit(tc_record unit)
{
    static const struct {
        const char *name;
        double factor;
    } prefixes[] = {{"$", 1},          {".MILLI.", 1e-3}, {".CENTI.", 1e-2}, {".DECI.", 0.1},
                    {".MICRO.", 1e-6}, {".NANO.", 1e-9},  {".KILO.", 1e3}};
    if (tc_record_is(unit, "CONVERSION_BASED_UNIT")) {
        tc_record values = tc_record_values(unit, "CONVERSION_BASED_UNIT", 1);
        tc_take_any(&values);
        tc_record measure = tc_record_values(tc_take_entity(&values), "MEASURE_WITH_UNIT", 0);
        const double factor = tc_take_real(&measure);
        return factor * size_of_unit(tc_take_entity(&measure));
    }
    tc_record values = tc_record_expect(unit, "SI_UNIT", 1);
    for (int i = 0; i < TC_COUNT_OF(prefixes); i++)
        if (tc_take_if(&values, prefixes[i].name))
            return prefixes[i].factor;
    tc_record_refuse(unit, "has an unsupported prefix");
    return 1;
}

tc_step_units tc_step_context_units(tc_record context)
{
    tc_step_units units = {1, 1};
    if (!tc_record_is(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT"))
        return units;
    tc_record values = tc_record_values(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT", 2);
    for (tc_record list = tc_take_list(&values); tc_has_more(list);) {
        const tc_record unit = tc_take_entity(&list);
        if (tc_record_is(unit, "LENGTH_UNIT"))
            units.millimetres = 1000 * size_of_unit(unit);
        else if (tc_record_is(unit, "PLANE_ANGLE_UNIT"))
            units.radians = size_of_unit(unit);
        if (!(units.millimetres > 1e-12 && units.millimetres < 1e12 && units.radians > 0 &&
              units.radians < 7))
            tc_record_refuse(unit, "has an impossible size");
    }
    return units;
}

/* Ours that the first solid is drawn in, or else millimetres. */
static int32_t unit_like(double millimetres)
{
    for (int32_t unit = 0; topocad_unit_get_symbol(unit); unit++)
        if (fabs(millimetres / tc_unit_millimetres(unit) - 1) < 1e-9)
            return unit;
    return TOPOCAD_UNIT_MILLIMETRE;
}

static bool is_other_solid(tc_record entity)
{
    return tc_record_is(entity, "TESSELLATED_SOLID") || tc_record_is(entity, "TESSELLATED_SHELL") ||
           tc_record_is(entity, "CSG_SOLID") || tc_record_ends_with(entity, "_AREA_SOLID") ||
           tc_record_ends_with(entity, "_FACE_SOLID") || tc_record_is(entity, "SOLID_REPLICA");
}

static bool is_face(tc_record entity)
{
    return tc_record_is(entity, "ADVANCED_FACE") || tc_record_is(entity, "FACE_SURFACE");
}

/* Says what the file has beyond what was read. With nothing read, that is the failure. */
static topocad_status account_for_the_rest(tc_step_reader *r)
{
    tc_part21 *file = &r->file;
    int64_t loose = 0, first_loose = -1, other = -1;
    bool *is_read = NULL;
    TC_NEW(r->scratch, is_read, file->entities.count);
    for (int64_t face = 0; face < r->brep->faces.count; face++)
        is_read[tc_map_get(&file->numbers, r->brep->faces.at[face].id)] = true;
    for (int64_t number = file->entities.count; number-- > 0;) {
        const tc_record entity = tc_part21_record(file, number);
        if (r->made[number] || is_read[number])
            continue;
        if (is_face(entity))
            loose++, first_loose = number;
        else if (is_other_solid(entity))
            other = number;
    }
    if (r->brep->solids.count == 0 && tc_max(other, first_loose) < 0)
        return TC_FAIL(file->ctx, DATA,
                       "%s: the file has no solid; if it is an assembly of other files, read those",
                       file->path);
    if (r->brep->solids.count == 0)
        return other >= 0 ? tc_record_refuse(tc_part21_record(file, other),
                                             "is not supported; export the part as a B-rep")
                          : tc_record_refuse(tc_part21_record(file, first_loose),
                                             "belongs to no closed shell, and the file has no "
                                             "solid; sew its faces first");
    if (loose > 0)
        tc_warn(file->ctx,
                "faces that belong to no solid are left out: %" PRId64 ", from #%" PRId64, loose,
                file->entities.at[first_loose].id);
    if (other >= 0)
        tc_warn(file->ctx, "shapes that are no B-rep are left out, from #%" PRId64,
                file->entities.at[other].id);
    return TOPOCAD_OK;
}

/* Refuses an assembly as soon as one copy of a solid shows what all of them would take. */
static topocad_status add_copies(tc_step_reader *r, const tc_step_copies *copies)
{
    const topocad_brep *brep = r->brep;
    const double scale = 1 / tc_unit_millimetres(brep->unit);
    int64_t *wanted = NULL, faces = 0, coedges = 0;
    TC_NEW(r->scratch, wanted, r->file.entities.count);
    for (int64_t i = 0; i < copies->count; i++)
        wanted[copies->at[i].solid]++;
    TC_EACH (const tc_step_copy, copy, *copies) {
        const int64_t faces_before = brep->faces.count, coedges_before = brep->coedges.count;
        r->space = copy->space;
        r->space.length *= scale;
        r->space.motion.origin = tc_scale(r->space.motion.origin, scale);
        TC_TRY(tc_step_solid(r, tc_part21_record(&r->file, copy->solid)));
        faces += wanted[copy->solid] * (brep->faces.count - faces_before);
        coedges += wanted[copy->solid] * (brep->coedges.count - coedges_before);
        wanted[copy->solid] = 0;
        TC_TRY(tc_check_brep_size(r->file.ctx, faces, coedges));
    }
    return TOPOCAD_OK;
}

topocad_status topocad_brep_read(topocad_context *context, const char *path,
                                 const topocad_read_options *options, topocad_brep **brep)
{
    TC_REQUIRE(context, path && brep);
    TC_SCRATCH(scratch, context);
    tc_step_reader r = {.scratch = scratch};
    tc_step_copies copies = {0};
    topocad_read_options given;
    TC_TRY(tc_load_read_options(context, options, &given));
    TC_TRY(tc_part21_load(scratch, path, &r.file));
    TC_TRY(tc_step_place(scratch, &r.file, &copies));
    TC_NEW(scratch, r.made, r.file.entities.count);
    TC_NEW_OBJECT(scratch, r.brep);
    r.brep->unit =
        given.unit >= 0 ? given.unit : unit_like(copies.count > 0 ? copies.at[0].space.length : 1);
    TC_TRY(add_copies(&r, &copies));
    TC_TRY(account_for_the_rest(&r));
    TC_TRY(tc_brep_settle(r.brep));
    *brep = tc_retain(r.brep);
    return TOPOCAD_OK;
}
