/* Two passages of equal height that cross share their top and bottom, which makes one concave
 * component of them. The directions of the concave edges still tell them apart. */
#include "recognize/part.h"

enum { MAX_REGIONS = 64 };

static bool lists(const tc_indices *regions, int64_t region)
{
    for (int64_t i = 0; i < regions->count; i++)
        if (regions->at[i] == region)
            return true;
    return false;
}

/* The regions that concave edges along `axis` lead to from one. */
static topocad_status follow(tc_part *part, int64_t start, tc_vec axis, tc_indices *ring)
{
    TC_PUSH(part->arena, *ring, start);
    for (int64_t i = 0; i < ring->count && ring->count < MAX_REGIONS; i++)
        TC_EACH_BORDER (border, part, tc_member(part, ring, i))
            if (border->bend < 0 && tc_is_parallel(border->arc->tangent, axis) &&
                !lists(ring, border->other))
                TC_PUSH(part->arena, *ring, border->other);
    return TOPOCAD_OK;
}

/* Lists the regions that no earlier ring has taken first, and borrows the rest. */
static topocad_status add_ring(tc_part *part, tc_indices ring, tc_indices *taken,
                               tc_grouping *rings)
{
    tc_group_of_regions group = {.kind = TC_GROUP_CUT};
    for (int is_taken = 0; is_taken < 2; is_taken++)
        for (int64_t i = 0; i < ring.count; i++)
            if (lists(taken, ring.at[i]) == is_taken) {
                TC_PUSH(part->arena, group.regions, ring.at[i]);
                group.borrowed += is_taken;
            }
    for (int64_t i = 0; i < ring.count - group.borrowed; i++)
        TC_PUSH(part->arena, *taken, group.regions.at[i]);
    TC_PUSH(part->arena, *rings, group);
    return TOPOCAD_OK;
}

/* Gives no rings unless closed ones take up all the regions. */
static topocad_status find_rings(tc_part *part, const tc_indices *regions, tc_grouping *rings)
{
    tc_indices taken = {0};
    for (int64_t i = 0; i < regions->count; i++)
        TC_EACH_BORDER (border, part, tc_member(part, regions, i)) {
            tc_indices ring = {0};
            tc_tool tool;
            if (border->bend >= 0 || lists(&taken, regions->at[i]))
                continue;
            TC_TRY(follow(part, regions->at[i], border->arc->tangent, &ring));
            TC_TRY(tc_tool_fit(part, &ring, &tool));
            if (tool.is_prism && !tool.has_floor && tc_tool_is_closed(&tool))
                TC_TRY(add_ring(part, ring, &taken, rings));
        }
    rings->count = taken.count == regions->count ? rings->count : 0;
    return TOPOCAD_OK;
}

topocad_status tc_part_split_crossings(tc_part *part, tc_grouping *groups)
{
    for (int64_t number = groups->count; number-- > 0;) {
        const tc_indices regions = groups->at[number].regions;
        tc_grouping rings = {0};
        tc_tool tool;
        if (groups->at[number].kind != TC_GROUP_CUT || regions.count < 6 ||
            regions.count > MAX_REGIONS)
            continue;
        TC_TRY(tc_tool_fit(part, &regions, &tool));
        if (!tool.is_prism)
            TC_TRY(find_rings(part, &regions, &rings));
        for (const tc_group_of_regions *ring = rings.at; rings.count > 1 && ring < TC_END(rings);
             ring++) {
            for (int64_t i = 0; i < ring->regions.count - ring->borrowed; i++)
                part->regions.at[ring->regions.at[i]].group = (int32_t)groups->count;
            groups->at[number].regions.count = 0;
            TC_PUSH(part->arena, *groups, *ring);
        }
    }
    return TOPOCAD_OK;
}
