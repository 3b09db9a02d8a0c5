/* Recognition from start to finish, one solid at a time. */
#include "core/context.h"
#include "recognize/features.h"
#include "recognize/part.h"

typedef struct {
    tc_part *part;
    topocad_features *features;
    tc_grouping groups;
    int64_t *numbers; /* of each group's feature, or -1 */
    int32_t *seen_by; /* the last group that listed each region as an entrance, plus one */
    tc_indices entrances;
} finder;

/* Adds the faces of some regions to the features' list, and gives where they start. */
static topocad_status list_faces(const finder *f, const tc_indices *regions, int64_t *first,
                                 int64_t *count)
{
    tc_indices *faces = &f->features->faces;
    const tc_groups *faces_of = &f->part->faces_of;
    *first = faces->count;
    for (int64_t i = 0; i < regions->count; i++)
        for (int64_t k = faces_of->firsts[regions->at[i]]; k < faces_of->firsts[regions->at[i] + 1];
             k++)
            TC_PUSH(&f->features->object.arena, *faces, f->part->faces.first + faces_of->items[k]);
    *count = faces->count - *first;
    if (*count > 1)
        tc_sort_indices(faces->at + *first, *count);
    return TOPOCAD_OK;
}

static int64_t feature_of(const finder *f, int64_t region)
{
    const int32_t group = f->part->regions.at[region].group;
    return group < 0 ? -1 : f->numbers[group];
}

static topocad_status add_entrance(finder *f, int32_t group, int32_t region)
{
    if (f->part->regions.at[region].group != group && f->seen_by[region] != group + 1)
        TC_PUSH(f->part->arena, f->entrances, region);
    f->seen_by[region] = group + 1;
    return TOPOCAD_OK;
}

/* Lists the regions round a group, looking past a treated rim and leaving out what hangs from the
 * group. Gives the largest region of a feature that the group lies within, or -1. */
static topocad_status find_entrances(finder *f, int32_t group, int32_t *host)
{
    const tc_part *part = f->part;
    const tc_group_of_regions *own = &f->groups.at[group];
    f->entrances.count = 0;
    *host = -1;
    for (int64_t i = 0; i < own->regions.count; i++)
        TC_EACH_BORDER (border, part, tc_member(part, &own->regions, i)) {
            const tc_region *next = &part->regions.at[border->other];
            const bool looks_past =
                own->kind != TC_GROUP_TRANSITION && next->group != group && tc_is_rim(part, border);
            const tc_border *first = looks_past ? part->borders + next->borders.first : border;
            for (const tc_border *b = first;
                 !border->is_inner && b < first + (looks_past ? next->borders.count : 1); b++) {
                const tc_region *beyond = &part->regions.at[b->other];
                if ((looks_past && (tc_is_rim(part, b) || beyond->group == next->group)) ||
                    (own->kind == TC_GROUP_BOSS && b->bend >= 0))
                    continue;
                TC_TRY(add_entrance(f, group, b->other));
                const bool may_host = b->is_inner_there || (own->kind == TC_GROUP_TRANSITION &&
                                                            b->arc->angle < TC_PI / 2 - 0.2);
                if (may_host && beyond->group != group && feature_of(f, b->other) >= 0 &&
                    f->groups.at[beyond->group].kind != TC_GROUP_TRANSITION &&
                    (*host < 0 || beyond->area > part->regions.at[*host].area))
                    *host = b->other;
            }
        }
    return TOPOCAD_OK;
}

/* The feature that a group lies within, or else the one that all its entrances belong to. */
static int64_t parent_of(const finder *f, int32_t group, int32_t host)
{
    enum { MAX_ANCESTORS = 1024 };
    int64_t parent = host >= 0                ? feature_of(f, host)
                     : f->entrances.count > 0 ? feature_of(f, f->entrances.at[0])
                                              : -1;
    for (int64_t i = 1; host < 0 && i < f->entrances.count; i++)
        parent = feature_of(f, f->entrances.at[i]) == parent ? parent : -1;
    int64_t ancestor = parent;
    for (int level = 0; ancestor >= 0 && ancestor != f->numbers[group] && level < MAX_ANCESTORS;
         level++)
        ancestor = f->features->list.at[ancestor].facts.parent;
    return ancestor >= 0 ? -1 : parent;
}

static topocad_status add_feature(const finder *f, const tc_group_of_regions *group)
{
    tc_part *part = f->part;
    tc_feature made = {.facts = {.parent = -1,
                                 .position = {NAN, NAN, NAN},
                                 .diameter = NAN,
                                 .depth = NAN,
                                 .width = NAN,
                                 .length = NAN,
                                 .counterbore_diameter = NAN,
                                 .counterbore_depth = NAN,
                                 .countersink_diameter = NAN,
                                 .countersink_angle = NAN}};
    TC_TRY(tc_group_classify(part, group, &made.facts));
    if (part->wireframe)
        TC_TRY(tc_group_measure(part, group, &made.facts));
    const tc_indices own = {group->regions.at, group->regions.count - group->borrowed, 0};
    TC_TRY(list_faces(f, &own, &made.first_face, &made.facts.faces));
    for (int64_t i = made.first_face; i < f->features->faces.count; i++) {
        const int64_t face = f->features->faces.at[i];
        const tc_region *region = &part->regions.at[part->region_of[face - part->faces.first]];
        f->features->classes.at[face] = !tc_is_easing(region)           ? made.facts.feature_class
                                        : region->role <= TC_ROLE_ROUND ? TOPOCAD_CLASS_ROUND
                                                                        : TOPOCAD_CLASS_CHAMFER;
    }
    TC_PUSH(&f->features->object.arena, f->features->list, made);
    return TOPOCAD_OK;
}

static topocad_status find_on_part(tc_part *part, topocad_features *features)
{
    finder f = {.part = part, .features = features};
    if (part->wireframe)
        TC_TRY(tc_part_assign_roles(part));
    TC_TRY(tc_part_group(part, &f.groups));
    TC_NEW(part->arena, f.numbers, f.groups.count);
    TC_NEW(part->arena, f.seen_by, part->regions.count);
    for (int32_t i = 0; i < f.groups.count; i++) {
        const bool is_feature =
            f.groups.at[i].regions.count > 0 && f.groups.at[i].kind != TC_GROUP_LONE;
        f.numbers[i] = is_feature ? features->list.count : -1;
        if (is_feature)
            TC_TRY(add_feature(&f, &f.groups.at[i]));
    }
    for (int32_t i = 0, host = -1; i < f.groups.count; i++) {
        if (f.numbers[i] < 0)
            continue;
        tc_feature *feature = &features->list.at[f.numbers[i]];
        TC_TRY(find_entrances(&f, i, &host));
        TC_TRY(
            list_faces(&f, &f.entrances, &feature->first_entrance, &feature->facts.entrance_faces));
        feature->facts.parent = parent_of(&f, i, host);
    }
    return TOPOCAD_OK;
}

static tc_range faces_of_solid(const topocad_graph *graph, int64_t solid)
{
    if (!graph->brep)
        return (tc_range){0, graph->faces};
    const tc_range shells = graph->brep->solids.at[solid], *all = graph->brep->shells.at;
    return (tc_range){all[shells.first].first,
                      tc_range_end(all[tc_range_end(shells) - 1]) - all[shells.first].first};
}

/* An arc between two solids, which only a host's tables can make, belongs to neither. */
static topocad_status group_arcs(tc_arena *arena, const topocad_graph *graph, int32_t solids,
                                 tc_groups *arcs)
{
    int32_t *of_face = NULL, *of_arc = NULL;
    TC_NEW(arena, of_face, graph->faces);
    TC_NEW(arena, of_arc, graph->arcs.count);
    for (int32_t solid = 0; solid < solids; solid++)
        for (int64_t face = faces_of_solid(graph, solid).first;
             face < tc_range_end(faces_of_solid(graph, solid)); face++)
            of_face[face] = solid;
    for (int64_t i = 0; i < graph->arcs.count; i++) {
        const int32_t *faces = graph->arcs.at[i].faces;
        of_arc[i] = of_face[faces[0]] == of_face[faces[1]] ? of_face[faces[0]] : solids;
    }
    return tc_group(arena, of_arc, graph->arcs.count, solids + 1, arcs);
}

topocad_status topocad_graph_find_features(topocad_context *context, const topocad_graph *graph,
                                           topocad_features **features)
{
    TC_REQUIRE(context, graph && features);
    TC_SCRATCH(scratch, context);
    const int32_t solids = graph->brep ? (int32_t)graph->brep->solids.count : 1;
    topocad_features *made = NULL;
    tc_wireframe wireframe;
    tc_groups arcs;
    bool *is_inner = NULL;
    int32_t *border_at = NULL;
    TC_NEW_OBJECT(scratch, made);
    for (int64_t face = 0; face < graph->faces; face++)
        TC_PUSH(&made->object.arena, made->classes, TOPOCAD_CLASS_STOCK);
    TC_NEW(scratch, border_at, graph->brep ? graph->brep->vertices.count : 0);
    TC_TRY(graph->brep ? tc_wireframe_create(scratch, graph->brep, INFINITY, TC_PI / 8, &wireframe)
                       : tc_graph_inner_ends(scratch, graph, &is_inner));
    TC_TRY(group_arcs(scratch, graph, solids, &arcs));
    for (int32_t solid = 0; solid < solids; solid++) {
        TC_SCRATCH(own, context);
        tc_part part = {.arena = own,
                        .graph = graph,
                        .wireframe = graph->brep ? &wireframe : NULL,
                        .faces = faces_of_solid(graph, solid),
                        .border_at = border_at};
        TC_TRY(tc_progress(context, "recognising", (double)solid / solids));
        TC_TRY(tc_part_survey(&part, arcs.items + arcs.firsts[solid],
                              arcs.firsts[solid + 1] - arcs.firsts[solid], is_inner));
        TC_TRY(find_on_part(&part, made));
    }
    *features = tc_retain(made);
    return TOPOCAD_OK;
}
