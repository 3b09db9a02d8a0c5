/* The steps from an abstract model to a numbered mesh. */
#include "core/abi.h"
#include "core/unit.h"
#include "merged/analysis_web.h"

#include <string.h>

static const topocad_analysis_options default_options = {.size = sizeof default_options,
                                                         .mesh_size = NAN,
                                                         .youngs_modulus = NAN,
                                                         .poisson_ratio = NAN,
                                                         .density = NAN};

void topocad_analysis_options_init(topocad_analysis_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

static topocad_status settle_value(topocad_context *ctx, const char *name, double *value,
                                   double fallback)
{
    *value = isnan(*value) ? fallback : *value;
    if (!(*value > 0 && isfinite(*value)))
        return TC_FAIL(ctx, ARGUMENT, "the %s is %g; it must be finite and above 0", name, *value);
    return TOPOCAD_OK;
}

topocad_status tc_analysis_options_load(topocad_context *ctx,
                                        const topocad_analysis_options *theirs, int32_t unit,
                                        double size, topocad_analysis_options *ours)
{
    const double mm = tc_unit_millimetres(unit);
    *ours = default_options;
    TC_LOAD(ctx, *ours, theirs);
    if (!ours->material || !*ours->material)
        ours->material = "material";
    if (isnan(ours->poisson_ratio))
        ours->poisson_ratio = 0.35;
    if (!(ours->poisson_ratio > -1 && ours->poisson_ratio < 0.5))
        return TC_FAIL(ctx, ARGUMENT, "Poisson's ratio is %g; it must lie between -1 and 0.5",
                       ours->poisson_ratio);
    TC_TRY(settle_value(ctx, "mesh size", &ours->mesh_size, size / 40));
    TC_TRY(settle_value(ctx, "Young's modulus", &ours->youngs_modulus, 2300 * mm * mm));
    return settle_value(ctx, "density", &ours->density, 1.05e-9 * mm * mm * mm * mm);
}

static const tc_property *property_of(const tc_abstract_model *model, int64_t source)
{
    const int64_t faces = model->brep->faces.count;
    return source < faces ? &model->faces[source] : &model->wires[source - faces];
}

static topocad_status check_model(topocad_context *ctx, const tc_abstract_model *model)
{
    const topocad_brep *brep = model->brep;
    if (brep->solids.count > 0 || brep->faces.count + brep->wires.count == 0)
        return TC_FAIL(ctx, GEOMETRY, "an analysis mesh needs sheets or wires, and no solids");
    for (int64_t source = 0; source < brep->faces.count + brep->wires.count; source++) {
        const tc_property *p = property_of(model, source);
        if (source < brep->faces.count
                ? !(p->thickness > 0 && isfinite(p->thickness))
                : !(p->bore >= 0 && p->diameter > p->bore && isfinite(p->diameter)))
            return TC_FAIL(ctx, GEOMETRY, "\"%s\" has a sheet or a wire of no thickness", p->name);
    }
    return TOPOCAD_OK;
}

static topocad_status find_property(topocad_analysis_mesh *mesh, const tc_property *wanted,
                                    bool is_beam, int32_t *number)
{
    tc_arena *arena = &mesh->object.arena;
    topocad_analysis_property own = {.size = sizeof own,
                                     .thickness = is_beam ? 0 : wanted->thickness,
                                     .diameter = is_beam ? wanted->diameter : 0,
                                     .bore = is_beam ? wanted->bore : 0};
    while (own.set < mesh->sets.count && strcmp(mesh->sets.at[own.set], wanted->name) != 0)
        own.set++;
    if (own.set == mesh->sets.count) {
        TC_NEW_COPY(arena, own.name, wanted->name, (int64_t)strlen(wanted->name) + 1);
        TC_PUSH(arena, mesh->sets, own.name);
    }
    own.name = mesh->sets.at[own.set];
    for (*number = 0; *number < mesh->properties.count; ++*number) {
        const topocad_analysis_property *known = &mesh->properties.at[*number];
        if (known->set == own.set && known->thickness == own.thickness &&
            known->diameter == own.diameter && known->bore == own.bore)
            return TOPOCAD_OK;
    }
    TC_PUSH(arena, mesh->properties, own);
    return TOPOCAD_OK;
}

/* Gives each element's property, and one past the last for those that are gone. */
static topocad_status assign_properties(const tc_web *web, topocad_analysis_mesh *mesh,
                                        int32_t *of_element)
{
    const int64_t faces = web->model->brep->faces.count,
                  sources = faces + web->model->brep->wires.count;
    const tc_web_element *elements = web->elements.at;
    bool *is_used = NULL;
    int32_t *of_source = NULL;
    TC_NEW(web->arena, is_used, sources);
    TC_NEW(web->arena, of_source, sources);
    for (int64_t i = 0; i < web->elements.count; i++)
        is_used[elements[i].source] |= elements[i].nodes[0] >= 0;
    for (int64_t source = 0; source < sources; source++)
        if (is_used[source])
            TC_TRY(find_property(mesh, property_of(web->model, source), source >= faces,
                                 &of_source[source]));
    for (int64_t i = 0; i < web->elements.count; i++)
        of_element[i] = elements[i].nodes[0] < 0 ? (int32_t)mesh->properties.count
                                                 : of_source[elements[i].source];
    return TOPOCAD_OK;
}

static topocad_status gather(const tc_web *web, topocad_analysis_mesh *mesh)
{
    tc_arena *arena = &mesh->object.arena;
    int32_t *numbers = NULL, *properties = NULL;
    tc_groups groups;
    TC_NEW_RAW(web->arena, numbers, web->nodes.count);
    TC_NEW_RAW(web->arena, properties, web->elements.count);
    TC_TRY(assign_properties(web, mesh, properties));
    TC_TRY(
        tc_group(web->arena, properties, web->elements.count, mesh->properties.count + 1, &groups));
    TC_NEW_COPY(arena, mesh->firsts, groups.firsts, mesh->properties.count + 1);
    TC_RESERVE(arena, mesh->nodes, web->nodes.count);
    TC_RESERVE(arena, mesh->elements, web->elements.count);
    for (int64_t i = 0; i < web->nodes.count; i++) {
        numbers[i] = (int32_t)mesh->nodes.count;
        if (web->nodes.at[i].corner >= 0)
            mesh->nodes.at[mesh->nodes.count++] = web->nodes.at[i].point;
    }
    for (int64_t i = 0; i < groups.firsts[mesh->properties.count]; i++) {
        const int32_t *at = web->elements.at[groups.items[i]].nodes;
        mesh->elements.at[mesh->elements.count++] =
            (tc_shell_element){{numbers[at[0]], numbers[at[1]], at[2] < 0 ? -1 : numbers[at[2]]},
                               properties[groups.items[i]]};
        mesh->triangle_count += at[2] >= 0;
    }
    return TOPOCAD_OK;
}

static topocad_status attempt(tc_arena *owner, const tc_abstract_model *model,
                              const topocad_analysis_options *options, double share,
                              topocad_analysis_mesh **mesh, bool *is_spoilt)
{
    TC_SCRATCH(scratch, owner->ctx);
    tc_web web = {.arena = scratch, .model = model, .size = options->mesh_size};
    int64_t crossing = -1;
    TC_TRY(tc_web_cover(&web));
    TC_TRY(tc_web_improve(&web, share));
    TC_TRY(tc_web_orient(&web));
    TC_NEW_OBJECT(owner, *mesh);
    (*mesh)->unit = model->brep->unit;
    (*mesh)->options = *options;
    TC_NEW_COPY(&(*mesh)->object.arena, (*mesh)->options.material, options->material,
                (int64_t)strlen(options->material) + 1);
    TC_TRY(gather(&web, *mesh));
    if (web.is_altered)
        TC_TRY(tc_analysis_find_crossing(owner->ctx, *mesh, &crossing));
    *is_spoilt = crossing >= 0 || (*mesh)->elements.count == 0;
    return TOPOCAD_OK;
}

topocad_status tc_analysis_mesh_create(tc_arena *owner, const tc_abstract_model *model,
                                       const topocad_analysis_options *options,
                                       topocad_analysis_mesh **mesh)
{
    /* Merging the feet of sheets that run close together may make them cross. Less is merged then.
     */
    static const double shares[] = {0.25, 0.06, 0.01};
    bool is_spoilt = true;
    TC_TRY(check_model(owner->ctx, model));
    for (int i = 0; is_spoilt && i < TC_COUNT_OF(shares); i++) {
        if (i > 0)
            tc_let_go(owner, *mesh);
        TC_TRY(attempt(owner, model, options, shares[i], mesh, &is_spoilt));
    }
    if ((*mesh)->elements.count == 0)
        return TC_FAIL(owner->ctx, GEOMETRY,
                       "a mesh size of %g leaves nothing of the model; lower it",
                       options->mesh_size);
    return TOPOCAD_OK;
}
