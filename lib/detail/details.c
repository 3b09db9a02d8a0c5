#include "detail/details.h"

#include "core/abi.h"
#include "core/array.h"

#include <inttypes.h>

static topocad_status mark_listed(topocad_context *ctx, const topocad_details *details,
                                  const topocad_array *theirs, unsigned mark)
{
    topocad_array list = {.rank = 1};
    if (theirs)
        TC_TRY(tc_array_load(ctx, theirs, &list));
    TC_REQUIRE(ctx, list.rank == 1);
    for (int64_t i = 0; i < list.shape[0]; i++) {
        const double entity = tc_list_element(&list, i);
        if (!(entity >= 0 && entity < (double)details->raster->entities && entity == floor(entity)))
            return TC_FAIL(ctx, ARGUMENT, "there is no entity %g; they run from 0 to %" PRId64,
                           entity, details->raster->entities - 1);
        if ((details->marks[(int64_t)entity] |= mark) >= (TC_IS_PROTECTED | TC_IS_FORCED))
            return TC_FAIL(ctx, ARGUMENT, "an entity is both protected and forced");
    }
    return TOPOCAD_OK;
}

topocad_status tc_details_begin(tc_arena *owner, const tc_boundary *boundary,
                                const topocad_defeature_options *options, topocad_details **details)
{
    TC_SCRATCH(scratch, owner->ctx);
    topocad_details *made = NULL;
    topocad_raster *plain = NULL, *filtered = NULL;
    TC_NEW_OBJECT(owner, made);
    TC_TRY(tc_digitise(scratch, boundary, options, &plain));
    TC_TRY(tc_raster_filter(&made->object.arena, plain, NAN, &filtered));
    made->raster = filtered;
    made->size =
        isnan(options->feature_size) ? filtered->spacing / filtered->cutoff : options->feature_size;
    TC_TRY(tc_raster_rank(scratch, filtered, options, NULL, &made->limit));
    TC_NEW(&made->object.arena, made->marks, filtered->entities);
    for (int64_t i = 0; i < filtered->entities; i++)
        made->marks[i] = filtered->distances[i] > made->limit ? TC_IS_FAR : 0;
    TC_TRY(mark_listed(owner->ctx, made, options->protect, TC_IS_PROTECTED));
    *details = made;
    return mark_listed(owner->ctx, made, options->force, TC_IS_FORCED);
}

topocad_status tc_details_add(topocad_details *details, const int64_t *entities, int64_t count,
                              tc_vec position, topocad_detail **facts)
{
    tc_detail made = {
        {.entities = count, .position = {position.x, position.y, position.z}, .change = NAN},
        details->entities.count};
    for (int64_t i = 0; i < count; i++) {
        made.facts.distance =
            tc_greatest(made.facts.distance, details->raster->distances[entities[i]]);
        TC_PUSH(&details->object.arena, details->entities, entities[i]);
    }
    TC_PUSH(&details->object.arena, details->list, made);
    *facts = &details->list.at[details->list.count - 1].facts;
    return TOPOCAD_OK;
}

unsigned tc_details_marks(const topocad_details *details, const int64_t *entities, int64_t count)
{
    unsigned marks = 0;
    for (int64_t i = 0; i < count; i++)
        marks |= details->marks[entities[i]];
    return marks;
}

void tc_details_give(const topocad_details *details, topocad_details **theirs)
{
    if (theirs)
        *theirs = tc_retain(details);
}

/* Hops to the farthest point a few times. */
double tc_diameter(const tc_vec *points, int64_t count, tc_vec *middle)
{
    tc_vec ends[2] = {{{0}}};
    for (int64_t i = 0; i < count; i++)
        ends[1] = tc_add_scaled(ends[1], points[i], 1 / (double)count);
    for (int hop = 0; hop < 4; hop++) {
        ends[0] = ends[1];
        for (int64_t i = 0; i < count; i++)
            ends[1] = tc_distance(points[i], ends[0]) > tc_distance(ends[1], ends[0]) ? points[i]
                                                                                      : ends[1];
    }
    if (middle)
        *middle = tc_lerp(ends[0], ends[1], 0.5);
    return tc_distance(ends[0], ends[1]);
}

int32_t tc_details_judge(const topocad_details *details, unsigned marks, double diameter,
                         double change)
{
    const double size = details->size;
    if (marks & TC_IS_PROTECTED)
        return TOPOCAD_OUTCOME_PROTECTED;
    const bool is_large = fabs(change) > size * size * tc_clamp(diameter, size, 16 * size) ||
                          (change < 0 && diameter > 2 * size);
    return is_large && !(marks & TC_IS_FORCED) ? TOPOCAD_OUTCOME_TOO_LARGE
                                               : TOPOCAD_OUTCOME_REMOVED;
}

topocad_status topocad_details_get_info(topocad_context *context, const topocad_details *details,
                                        topocad_details_info *info)
{
    TC_REQUIRE(context, details && info);
    topocad_details_info found = {
        .details = details->list.count, .feature_size = details->size, .distance = details->limit};
    TC_EACH (const tc_detail, detail, details->list)
        if (detail->facts.outcome == TOPOCAD_OUTCOME_REMOVED) {
            found.removed++;
            found.change += detail->facts.change;
        }
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_details_get_detail(topocad_context *context, const topocad_details *details,
                                          int64_t index, topocad_detail *detail)
{
    TC_REQUIRE(context, details && detail && index >= 0 && index < details->list.count);
    TC_STORE(context, detail, details->list.at[index].facts);
    return TOPOCAD_OK;
}

topocad_status topocad_details_copy_entities(topocad_context *context,
                                             const topocad_details *details, int64_t index,
                                             int64_t capacity, int64_t *entities)
{
    TC_REQUIRE(context, details && entities && index >= 0 && index < details->list.count);
    const tc_detail *own = &details->list.at[index];
    return tc_copy_out(context, details->entities.at + own->first, own->facts.entities,
                       sizeof *entities, capacity, entities);
}

topocad_status topocad_details_to_raster(topocad_context *context, const topocad_details *details,
                                         topocad_raster **raster)
{
    TC_REQUIRE(context, details && raster);
    *raster = tc_retain(details->raster);
    return TOPOCAD_OK;
}

void topocad_details_free(topocad_details *details) { tc_release(details); }

const char *topocad_outcome_get_name(int32_t outcome)
{
    static const char *const names[] = {"removed",     "protected",    "too_large",
                                        "disconnects", "cannot_close", "would_cross"};
    return outcome >= 0 && outcome < TC_COUNT_OF(names) ? names[outcome] : NULL;
}
