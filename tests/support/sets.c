#include "support/sets.h"

#include "support/harness.h"

#include <stdlib.h>

topocad_merged_set *checked(topocad_merged_set *set)
{
    OK(topocad_merged_set_check(ctx, keep(set)));
    return set;
}

topocad_merged_set *extraction(const topocad_merged_set *set)
{
    topocad_merged_set *extracted = NULL;
    OK(topocad_merged_set_extract(ctx, set, &extracted));
    return checked(extracted);
}

topocad_merged_set_info info_of(const topocad_merged_set *set)
{
    topocad_merged_set_info info = {.size = sizeof info};
    OK(topocad_merged_set_get_info(ctx, set, &info));
    return info;
}

static int compare_reals(const void *first, const void *second)
{
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static const double *sorted_measures(const topocad_merged_set *set, int kind, int64_t count)
{
    double *measures = zeros(count, sizeof *measures);
    OK(topocad_merged_set_copy_measures(ctx, set, kind, count, measures));
    qsort(measures, (size_t)count, sizeof *measures, compare_reals);
    return measures;
}

void expect_same_entities(const topocad_merged_set *first, const topocad_merged_set *second)
{
    const topocad_merged_set_info a = info_of(first), b = info_of(second);
    for (int kind = TOPOCAD_TOPOLOGY_REGION; kind >= 0; kind--) {
        ck_assert_msg(a.counts[kind] == b.counts[kind], "there are %d and %d of kind %d",
                      (int)a.counts[kind], (int)b.counts[kind], kind);
        if (kind != TOPOCAD_TOPOLOGY_EDGE && kind != TOPOCAD_TOPOLOGY_FACE &&
            kind != TOPOCAD_TOPOLOGY_REGION)
            continue;
        const double *mine = sorted_measures(first, kind, a.counts[kind]),
                     *theirs = sorted_measures(second, kind, a.counts[kind]);
        for (int64_t i = 0; i < a.counts[kind]; i++)
            NEAR(mine[i], theirs[i], 1e-5 * (1 + mine[i]));
    }
}
