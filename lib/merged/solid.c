/* What a part's merged set gives for design: its solid, and the features that collide. */
#include "merged/part.h"

#include "core/abi.h"

#include <stdlib.h>

topocad_status tc_part_merge(topocad_context *ctx, topocad_part *part)
{
    TC_SCRATCH(scratch, ctx);
    TC_LIST(const topocad_shape *) shapes = {0};
    const tc_merger *merger = NULL;
    topocad_merged_set *set = NULL;
    if (part->complex)
        return TOPOCAD_OK;
    for (int64_t i = 0; i < part->features.count; i++) {
        tc_part_feature *f = part->features.at[i];
        f->first_shape = (int32_t)shapes.count;
        for (int64_t k = 0; k < f->shapes.count; k++)
            TC_PUSH(scratch, shapes, f->shapes.at[k].model.shape);
    }
    TC_TRY(tc_merge(scratch, shapes.at, shapes.count, &merger));
    TC_TRY(tc_set_of_shapes(scratch, merger, NULL, &set));
    part->complex = tc_retain(set->complex);
    return TOPOCAD_OK;
}

topocad_status tc_part_list_features(tc_arena *arena, const topocad_part *part,
                                     int32_t **feature_of)
{
    TC_NEW_RAW(arena, *feature_of, part->complex->merger->shape_count);
    for (int64_t shape = 0; shape < part->complex->merger->shape_count; shape++)
        (*feature_of)[shape] = -1;
    for (int32_t i = 0; i < part->features.count; i++)
        for (int64_t k = 0; k < part->features.at[i]->shapes.count; k++)
            (*feature_of)[part->features.at[i]->first_shape + k] = i;
    return TOPOCAD_OK;
}

static topocad_status select_in(tc_arena *owner, const topocad_part *part, const tc_complex *c,
                                topocad_merged_set **set)
{
    tc_term *terms = NULL;
    TC_NEW_RAW(owner, terms, part->features.count);
    for (int64_t i = 0; i < part->features.count; i++)
        terms[i] = (tc_term){part->features.at[i]->first_shape, part->features.at[i]->is_cut};
    return tc_select_terms(owner, c, terms, part->features.count, set);
}

static topocad_status select_solid(tc_arena *owner, topocad_part *part, topocad_merged_set **set)
{
    TC_TRY(tc_part_merge(owner->ctx, part));
    return select_in(owner, part, part->complex, set);
}

topocad_status topocad_part_get_facet_volume(topocad_context *context, topocad_part *part,
                                             double *volume)
{
    TC_REQUIRE(context, part && volume);
    TC_SCRATCH(scratch, context);
    topocad_merged_set *set = NULL;
    TC_TRY(select_solid(scratch, part, &set));
    *volume = tc_set_volume(set);
    return TOPOCAD_OK;
}

topocad_status topocad_part_to_merged_set(topocad_context *context, topocad_part *part,
                                          topocad_merged_set **set)
{
    TC_REQUIRE(context, part && set);
    TC_SCRATCH(scratch, context);
    topocad_merged_set *made = NULL;
    int32_t *feature_of = NULL;
    bool *is_present = NULL, has_deleted = false;
    TC_TRY(tc_part_merge(context, part));
    const tc_merger *merger = part->complex->merger;
    TC_TRY(tc_part_list_features(scratch, part, &feature_of));
    TC_NEW_RAW(scratch, is_present, merger->shape_count);
    for (int64_t shape = 0; shape < merger->shape_count; shape++)
        has_deleted |= !(is_present[shape] = feature_of[shape] >= 0);
    if (has_deleted)
        TC_TRY(tc_set_of_shapes(scratch, merger, is_present, &made));
    TC_TRY(select_in(scratch, part, made ? made->complex : part->complex, &made));
    *set = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_part_get_operands(topocad_context *context, topocad_part *part, int64_t id,
                                         int64_t *first, int64_t *count)
{
    TC_REQUIRE(context, part && first && count);
    int64_t index = 0;
    TC_TRY(tc_part_find(context, part, id, &index));
    TC_TRY(tc_part_merge(context, part));
    *first = part->features.at[index]->first_shape;
    *count = part->features.at[index]->shapes.count;
    return TOPOCAD_OK;
}

static bool cuts_something(const topocad_part *part, const int32_t *feature_of, int32_t cut)
{
    TC_EACH_ITEM (region, part->complex->owned, part->features.at[cut]->first_shape)
        TC_EACH_ITEM (shape, part->complex->owners, region) {
            const int32_t other = feature_of[shape];
            if (other >= 0 && other < cut && !part->features.at[other]->is_cut)
                return true;
        }
    return false;
}

/* A body is loose if the base made none of its faces. They have their features' ids. */
static void warn_if_loose(topocad_context *ctx, const topocad_part *part, const topocad_brep *brep,
                          tc_range faces)
{
    int64_t earliest = part->latest_id;
    for (int64_t i = faces.first; i < tc_range_end(faces); i++)
        earliest = tc_min(earliest, brep->faces.at[i].id);
    if (earliest != TC_BASE_ID)
        tc_warn(ctx, "feature \"%s\" is not joined to the base; move it, or give it an embed",
                part->features.at[tc_part_index(part, earliest)]->definition.name);
}

static void warn_of_strays(topocad_context *ctx, const topocad_part *part,
                           const int32_t *feature_of, const topocad_brep *brep)
{
    for (int32_t i = 1; i < part->features.count; i++)
        if (part->features.at[i]->is_cut && !cuts_something(part, feature_of, i))
            tc_warn(ctx, "feature \"%s\" cuts nothing; its axis should point out of the face",
                    part->features.at[i]->definition.name);
    for (int64_t i = 0; brep->solids.count > 1 && i < brep->solids.count; i++)
        warn_if_loose(ctx, part, brep, brep->shells.at[brep->solids.at[i].first]);
}

topocad_status topocad_part_to_brep(topocad_context *context, topocad_part *part,
                                    topocad_brep **brep)
{
    TC_REQUIRE(context, part && brep);
    TC_SCRATCH(scratch, context);
    topocad_merged_set *set = NULL;
    topocad_brep *made = NULL;
    int32_t *feature_of = NULL;
    tc_topology t;
    TC_TRY(select_solid(scratch, part, &set));
    if (!(tc_set_volume(set) > 0))
        return TC_FAIL(context, GEOMETRY, "the part's cuts leave nothing of feature \"%s\"",
                       part->features.at[0]->definition.name);
    TC_TRY(tc_part_list_features(scratch, part, &feature_of));
    TC_TRY(tc_set_to_brep(scratch, set, NULL, &t, &made));
    TC_EACH (tc_face, face, made->faces) {
        const int32_t shape = part->complex->merger->shape_of[t.faces.at[face->id].carrier.operand];
        face->id = part->features.at[feature_of[shape]]->id;
    }
    warn_of_strays(context, part, feature_of, made);
    *brep = tc_retain(made);
    return TOPOCAD_OK;
}

typedef struct {
    int32_t first, second; /* features, by their places in the order */
    int dimension;
    double measure;
} meeting;

typedef struct {
    tc_arena *scratch;
    const topocad_part *part;
    int32_t *feature_of;
    TC_LIST(meeting) meetings;
    tc_map meeting_of_pair;
    tc_indices pending;
    int64_t *searched_for; /* each feature: one more than the latest meeting that came through it */
} finder;

/* Cells come by rising dimension. */
static topocad_status add_meeting(finder *f, meeting found)
{
    const int64_t key = tc_pair_key(found.first, found.second),
                  known = tc_map_get(&f->meeting_of_pair, key);
    if (known < 0) {
        TC_PUSH(f->scratch, f->meetings, found);
        return tc_map_put(f->scratch, &f->meeting_of_pair, key, f->meetings.count - 1);
    }
    meeting *old = &f->meetings.at[known];
    found.measure += old->dimension == found.dimension ? old->measure : 0;
    *old = found;
    return TOPOCAD_OK;
}

/* Every feature descends from the base, which is therefore left out at once. */
static topocad_status meet_in_cell(finder *f, int64_t cell)
{
    const tc_complex *c = f->part->complex;
    const int dimension = tc_cell_dimension(c, cell);
    f->pending.count = 0;
    TC_EACH_ITEM (shape, c->owners, cell) {
        const int32_t feature = f->feature_of[shape];
        if (feature <= 0 || f->part->features.at[feature]->first_shape != shape)
            continue;
        for (int64_t i = 0; i < f->pending.count; i++)
            TC_TRY(add_meeting(f, (meeting){(int32_t)f->pending.at[i], feature, dimension,
                                            dimension > 0 ? c->measures[cell] : 1}));
        TC_PUSH(f->scratch, f->pending, feature);
    }
    return TOPOCAD_OK;
}

static topocad_status are_kin(finder *f, int64_t number, bool *is_descendant)
{
    const meeting *m = &f->meetings.at[number];
    f->pending.count = 0;
    TC_PUSH(f->scratch, f->pending, m->second);
    while (f->pending.count > 0 && f->searched_for[m->first] != number + 1) {
        const tc_part_feature *child = f->part->features.at[f->pending.at[--f->pending.count]];
        for (int64_t i = 0; i < child->definition.parent_count; i++) {
            const int64_t parent = tc_part_index(f->part, child->parents[i]);
            if (parent > m->first && f->searched_for[parent] != number + 1)
                TC_PUSH(f->scratch, f->pending, parent);
            f->searched_for[parent] = number + 1;
        }
    }
    *is_descendant = f->searched_for[m->first] == number + 1;
    return TOPOCAD_OK;
}

static int compare_meetings(const void *first, const void *second)
{
    const meeting *a = first, *b = second;
    return a->first != b->first ? a->first - b->first : a->second - b->second;
}

topocad_status topocad_part_copy_interactions(topocad_context *context, topocad_part *part,
                                              int64_t capacity, int64_t *rows, double *measures,
                                              int64_t *count)
{
    TC_REQUIRE(context, part && count);
    TC_SCRATCH(scratch, context);
    finder f = {.scratch = scratch, .part = part};
    tc_indices table = {0};
    tc_reals sizes = {0};
    TC_TRY(tc_part_merge(context, part));
    TC_TRY(tc_part_list_features(scratch, part, &f.feature_of));
    TC_NEW(scratch, f.searched_for, part->features.count);
    TC_RESERVE(scratch, f.meetings, 1);
    for (int64_t cell = 0; cell < tc_cell_count(part->complex); cell++)
        TC_TRY(meet_in_cell(&f, cell));

    qsort(f.meetings.at, (size_t)f.meetings.count, sizeof(meeting), compare_meetings);
    for (int64_t i = 0; i < f.meetings.count; i++) {
        const meeting *m = &f.meetings.at[i];
        bool is_descendant = false;
        TC_TRY(are_kin(&f, i, &is_descendant));
        if (is_descendant)
            continue;
        TC_PUSH(scratch, table, part->features.at[m->first]->id);
        TC_PUSH(scratch, table, part->features.at[m->second]->id);
        TC_PUSH(scratch, table, m->dimension);
        TC_PUSH(scratch, sizes, m->measure);
    }
    if (measures)
        TC_TRY(
            tc_copy_out(context, sizes.at, sizes.count, sizeof *measures, capacity / 3, measures));
    return tc_copy_rows(context, &table, 3, capacity, rows, count);
}
