/* The abstract model as a B-rep whose faces and wires have sections, and as a mesh. */
#include "merged/part.h"

#include "merged/analysis.h"

/* Gives the section that a mark stands for, and the id of its feature. */
static tc_property identify(const topocad_part *part, const int32_t *feature_of, int32_t mark,
                            int64_t *id)
{
    const tc_part_feature *f = part->features.at[feature_of[mark - 1]];
    const topocad_part_model *m = &f->shapes.at[mark - 1 - f->first_shape].model;
    *id = f->id;
    return m->shape->dimension == 1 ? (tc_property){f->definition.name, 0, m->diameter, m->bore}
                                    : (tc_property){f->definition.name, m->thickness, 0, 0};
}

static topocad_status extract(tc_arena *arena, topocad_part *part, double mesh_size,
                              tc_abstract_model *model)
{
    topocad_merged_set *set = NULL;
    topocad_brep *brep = NULL;
    tc_property *faces = NULL, *wires = NULL;
    int32_t *marks = NULL, *feature_of = NULL;
    tc_topology t;
    TC_TRY(tc_select_abstract(arena, part, mesh_size, &set, &marks));
    TC_TRY(tc_part_list_features(arena, part, &feature_of));
    TC_TRY(tc_set_to_brep(arena, set, marks, &t, &brep));
    TC_NEW_RAW(arena, faces, brep->faces.count);
    TC_NEW_RAW(arena, wires, brep->wires.count);
    for (int64_t i = 0; i < brep->faces.count; i++) {
        int64_t *id = &brep->faces.at[i].id;
        const int32_t triangle = t.members.at[t.faces.at[*id].triangles.first];
        faces[i] = identify(part, feature_of, t.selection.triangle_marks[triangle], id);
    }
    for (int64_t i = 0; i < brep->wires.count; i++) {
        int64_t *id = &brep->wires.at[i].id;
        wires[i] =
            identify(part, feature_of, t.selection.segment_marks[t.edges.at[*id].segment], id);
    }
    *model = (tc_abstract_model){brep, faces, wires};
    return TOPOCAD_OK;
}

static topocad_status abstract(tc_arena *arena, topocad_part *part,
                               const topocad_analysis_options *theirs,
                               topocad_analysis_options *options, tc_abstract_model *model)
{
    const tc_part_feature *base = part->features.at[0];
    const topocad_shape *solid = tc_feature_solid(base);
    if (!tc_has_mid_surface(base))
        return TC_FAIL(arena->ctx, GEOMETRY,
                       "feature \"%s\" has no mid-surface, so the part cannot be meshed; give it "
                       "one with its thickness, or draw it as a sheet",
                       base->definition.name);
    TC_TRY(tc_analysis_options_load(arena->ctx, theirs, solid->definition.unit,
                                    tc_box_diagonal(solid->box), options));
    return extract(arena, part, options->mesh_size, model);
}

topocad_status topocad_part_to_abstract_model(topocad_context *context, topocad_part *part,
                                              double mesh_size, topocad_brep **brep)
{
    TC_REQUIRE(context, part && brep);
    TC_SCRATCH(scratch, context);
    topocad_analysis_options wanted, options;
    tc_abstract_model model;
    topocad_analysis_options_init(&wanted, sizeof wanted);
    wanted.mesh_size = mesh_size;
    TC_TRY(abstract(scratch, part, &wanted, &options, &model));
    *brep = tc_retain(model.brep);
    return TOPOCAD_OK;
}

topocad_status topocad_part_to_analysis_mesh(topocad_context *context, topocad_part *part,
                                             const topocad_analysis_options *options,
                                             topocad_analysis_mesh **mesh)
{
    TC_REQUIRE(context, part && mesh);
    TC_SCRATCH(scratch, context);
    topocad_analysis_options loaded;
    tc_abstract_model model;
    topocad_analysis_mesh *made = NULL;
    TC_TRY(abstract(scratch, part, options, &loaded, &model));
    TC_TRY(tc_analysis_mesh_create(scratch, &model, &loaded, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}
