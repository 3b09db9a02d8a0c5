/* A part's list of features, with their names and parents. Each change first does all that can
 * fail, and only then touches the part. */
#include "merged/part.h"

#include "core/abi.h"

#include <inttypes.h>
#include <string.h>

int64_t tc_part_index(const topocad_part *part, int64_t id)
{
    int64_t low = 0, high = part->features.count;
    while (high - low > 1) {
        const int64_t middle = (low + high) / 2;
        *(part->features.at[middle]->id <= id ? &low : &high) = middle;
    }
    return low < high && part->features.at[low]->id == id ? low : -1;
}

topocad_status tc_part_find(topocad_context *ctx, const topocad_part *part, int64_t id,
                            int64_t *index)
{
    *index = tc_part_index(part, id);
    if (*index < 0)
        return TC_FAIL(ctx, ARGUMENT, "id %" PRId64 " is %s", id,
                       id > 0 && id <= part->latest_id ? "stale: its feature has been deleted"
                                                       : "not that of any feature of this part");
    return TOPOCAD_OK;
}

/* A name's keys are its hash and those after it. Gives the feature of that name, if there is one,
 * and else the first of the keys that no feature needs any longer. */
static const tc_part_feature *look_up(const topocad_part *part, const char *name, int64_t *free_key)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (const char *c = name; *c; c++)
        hash = (hash ^ (unsigned char)*c) * 0x100000001B3U;
    *free_key = -1;
    for (int64_t key = (int64_t)(hash >> 2);; key++) {
        const int64_t id = tc_map_get(&part->ids_by_name, key), index = tc_part_index(part, id);
        if (index >= 0 && strcmp(part->features.at[index]->definition.name, name) == 0)
            return part->features.at[index];
        if (index < 0 && *free_key < 0)
            *free_key = key;
        if (id < 0)
            return NULL;
    }
}

/* The last step that can fail. A key that leads to a feature of another name does no harm. */
static topocad_status claim_name(topocad_context *ctx, topocad_part *part, const tc_part_feature *f)
{
    int64_t key = 0;
    const tc_part_feature *holder = look_up(part, f->definition.name, &key);
    if (holder && holder->id != f->id)
        return TC_FAIL(ctx, ARGUMENT, "two features are named \"%s\"; rename one",
                       f->definition.name);
    part->object.arena.ctx = ctx;
    return holder ? TOPOCAD_OK : tc_map_put(&part->object.arena, &part->ids_by_name, key, f->id);
}

static void forget_merge(topocad_part *part)
{
    tc_release((void *)part->complex);
    part->complex = NULL;
}

/* Takes the place of the feature at `index`, or goes after the last. There must be room. */
static void install(topocad_part *part, int64_t index, tc_part_feature *feature)
{
    if (index < part->features.count)
        tc_release(part->features.at[index]);
    part->features.at[index] = tc_retain(feature);
    part->features.count = tc_max(part->features.count, index + 1);
    part->latest_id = tc_max(part->latest_id, feature->id);
    forget_merge(part);
}

static topocad_status check_parents(topocad_context *ctx, const topocad_part *part,
                                    const topocad_part_feature *d, int64_t id)
{
    if (d->parent_count < 0 || d->parent_count > TC_MAX_FEATURES || !d->parents)
        return TC_FAIL(ctx, ARGUMENT, "its count of parents does not fit their list");
    for (int64_t i = 0; i < d->parent_count; i++) {
        const int64_t index = tc_part_index(part, d->parents[i]);
        if (index < 0)
            return TC_FAIL(ctx, ARGUMENT,
                           "its parent, id %" PRId64 ", is deleted or was never added",
                           d->parents[i]);
        if (d->parents[i] >= id)
            return TC_FAIL(ctx, ARGUMENT, "its parent \"%s\" does not come before it",
                           part->features.at[index]->definition.name);
    }
    return TOPOCAD_OK;
}

static topocad_status make_feature(tc_arena *owner, topocad_part *part, const tc_part_feature *base,
                                   const topocad_part_feature *definition, int64_t id,
                                   tc_part_feature **feature)
{
    static const int64_t base_id = TC_BASE_ID;
    topocad_part_feature d = tc_feature_defaults();
    TC_LOAD(owner->ctx, d, definition);
    TC_TRY(tc_check_name(owner->ctx, d.name, "a feature"));
    if (d.parent_count == 0)
        d.parents = &base_id, d.parent_count = 1;
    TC_TRY(tc_blame_feature(owner->ctx, d.name, check_parents(owner->ctx, part, &d, id)));
    TC_TRY(tc_blame_feature(owner->ctx, d.name, tc_feature_create(owner, part, base, &d, feature)));
    (*feature)->id = id;
    return TOPOCAD_OK;
}

topocad_status topocad_part_create(topocad_context *context, const topocad_part_base *base,
                                   topocad_part **part)
{
    TC_REQUIRE(context, base && part);
    TC_SCRATCH(scratch, context);
    topocad_part *made = NULL;
    tc_part_feature *first = NULL;
    TC_TRY(tc_base_create(scratch, base, &first));
    TC_NEW_OBJECT(scratch, made);
    TC_RESERVE(&made->object.arena, made->features, 1);
    TC_TRY(claim_name(context, made, first));
    install(made, 0, first);
    *part = tc_retain(made);
    return TOPOCAD_OK;
}

topocad_status topocad_part_set_base(topocad_context *context, topocad_part *part,
                                     const topocad_part_base *base)
{
    TC_REQUIRE(context, part && base && !part->is_building);
    TC_SCRATCH(scratch, context);
    tc_part_feature **made = NULL;
    TC_NEW(scratch, made, part->features.count);
    TC_TRY(tc_base_create(scratch, base, &made[0]));
    for (int64_t i = 1; i < part->features.count; i++)
        TC_TRY(make_feature(scratch, part, made[0], &part->features.at[i]->definition,
                            part->features.at[i]->id, &made[i]));
    TC_TRY(claim_name(context, part, made[0]));
    for (int64_t i = 0; i < part->features.count; i++)
        install(part, i, made[i]);
    return TOPOCAD_OK;
}

topocad_status topocad_part_add_feature(topocad_context *context, topocad_part *part,
                                        const topocad_part_feature *feature, int64_t *id)
{
    TC_REQUIRE(context, part && feature && !part->is_building);
    TC_SCRATCH(scratch, context);
    tc_part_feature *made = NULL;
    if (part->features.count == TC_MAX_FEATURES)
        return TC_FAIL(context, LIMIT, "a part may have at most %d features", TC_MAX_FEATURES);
    TC_TRY(make_feature(scratch, part, part->features.at[0], feature, part->latest_id + 1, &made));
    part->object.arena.ctx = context;
    TC_RESERVE(&part->object.arena, part->features, part->features.count + 1);
    TC_TRY(claim_name(context, part, made));
    install(part, part->features.count, made);
    if (id)
        *id = made->id;
    return TOPOCAD_OK;
}

static topocad_status find_later(topocad_context *ctx, const topocad_part *part, int64_t id,
                                 int64_t *index)
{
    TC_TRY(tc_part_find(ctx, part, id, index));
    if (*index == 0)
        return TC_FAIL(ctx, ARGUMENT,
                       "feature \"%s\" is the base, which can only be replaced by another base",
                       part->features.at[0]->definition.name);
    return TOPOCAD_OK;
}

topocad_status topocad_part_set_feature(topocad_context *context, topocad_part *part, int64_t id,
                                        const topocad_part_feature *feature)
{
    TC_REQUIRE(context, part && feature && !part->is_building);
    TC_SCRATCH(scratch, context);
    tc_part_feature *made = NULL;
    int64_t index = 0;
    TC_TRY(find_later(context, part, id, &index));
    TC_TRY(make_feature(scratch, part, part->features.at[0], feature, id, &made));
    TC_TRY(claim_name(context, part, made));
    install(part, index, made);
    return TOPOCAD_OK;
}

topocad_status topocad_part_set_parameter(topocad_context *context, topocad_part *part, int64_t id,
                                          const char *name, double value)
{
    TC_REQUIRE(context, part && name && !part->is_building);
    const char *names[TC_MAX_PARAMETERS + 1] = {name};
    double values[TC_MAX_PARAMETERS + 1] = {value};
    int64_t index = 0, count = 0;
    if (id == TC_BASE_ID && strcmp(name, "thickness") == 0) {
        topocad_part_base base = *part->features.at[0]->base;
        base.thickness = value;
        return topocad_part_set_base(context, part, &base);
    }
    TC_TRY(find_later(context, part, id, &index));
    topocad_part_feature d = part->features.at[index]->definition;
    for (int64_t i = 0; i < d.parameter_count; i++)
        if (strcmp(d.parameter_names[i], name) != 0) {
            names[count] = d.parameter_names[i];
            values[count++] = d.parameter_values[i];
        }
    names[count] = name;
    values[count] = value;
    d.parameter_names = names;
    d.parameter_values = values;
    d.parameter_count = count + 1;
    return topocad_part_set_feature(context, part, id, &d);
}

static void drop_deleted_parents(const topocad_part *part, tc_part_feature *f)
{
    int64_t count = 0;
    for (int64_t i = 0; i < f->definition.parent_count; i++)
        if (!part->features.at[tc_part_index(part, f->parents[i])]->is_deleted)
            f->parents[count++] = f->parents[i];
    f->definition.parent_count = count;
    f->is_deleted = count == 0;
}

/* Parents come before their children, so one pass finds the whole cascade. The merged set stays:
 * no selection names the deleted shapes again. */
topocad_status topocad_part_delete_feature(topocad_context *context, topocad_part *part, int64_t id)
{
    TC_REQUIRE(context, part && !part->is_building);
    tc_part_feature **features = part->features.at;
    int64_t first = 0;
    TC_TRY(find_later(context, part, id, &first));
    features[first]->is_deleted = true;
    for (int64_t i = first + 1; i < part->features.count; i++)
        drop_deleted_parents(part, features[i]);
    int64_t count = first;
    for (int64_t i = first; i < part->features.count; i++)
        if (features[i]->is_deleted)
            tc_release(features[i]);
        else
            features[count++] = features[i];
    part->features.count = count;
    return TOPOCAD_OK;
}

topocad_status topocad_part_get_info(topocad_context *context, const topocad_part *part,
                                     topocad_part_info *info)
{
    TC_REQUIRE(context, part && info);
    const tc_part_feature *base = part->features.at[0];
    const topocad_part_info ours = {sizeof ours, part->features.count,
                                    tc_feature_solid(base)->definition.unit,
                                    tc_has_mid_surface(base)};
    TC_STORE(context, info, ours);
    return TOPOCAD_OK;
}

topocad_status topocad_part_copy_feature_ids(topocad_context *context, const topocad_part *part,
                                             int64_t capacity, int64_t *ids)
{
    TC_REQUIRE(context, part && ids);
    TC_TRY(tc_check_capacity(context, capacity, part->features.count));
    for (int64_t i = 0; i < part->features.count; i++)
        ids[i] = part->features.at[i]->id;
    return TOPOCAD_OK;
}

topocad_status topocad_part_find_feature(topocad_context *context, const topocad_part *part,
                                         const char *name, int64_t *id)
{
    TC_REQUIRE(context, part && name && id);
    int64_t key = 0;
    const tc_part_feature *found = look_up(part, name, &key);
    if (!found)
        return TC_FAIL(context, ARGUMENT, "the part has no feature named \"%s\"", name);
    *id = found->id;
    return TOPOCAD_OK;
}

topocad_status topocad_part_get_base(topocad_context *context, const topocad_part *part,
                                     topocad_part_base *base)
{
    TC_REQUIRE(context, part && base);
    TC_STORE(context, base, *part->features.at[0]->base);
    return TOPOCAD_OK;
}

topocad_status topocad_part_get_feature(topocad_context *context, const topocad_part *part,
                                        int64_t id, topocad_part_feature *feature)
{
    TC_REQUIRE(context, part && feature);
    int64_t index = 0;
    TC_TRY(tc_part_find(context, part, id, &index));
    TC_STORE(context, feature, part->features.at[index]->definition);
    return TOPOCAD_OK;
}

void topocad_part_free(topocad_part *part)
{
    if (!part)
        return;
    for (int64_t i = 0; i < part->features.count; i++)
        tc_release(part->features.at[i]);
    forget_merge(part);
    tc_release(part);
}
