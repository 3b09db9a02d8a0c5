/* The faults that can be seen on a skin itself: folds and kinks. */
#include "core/context.h"
#include "fit/skin.h"

enum { NORMALS_PER_SPAN = 4, MAX_NORMALS = NORMALS_PER_SPAN * TC_MAX_SPANS + 1 };

/* A patch is sound if its tangents stay apart and its normal turns gently between samples. */
static bool is_folded(const tc_skin *skin, int32_t quad)
{
    const int last = NORMALS_PER_SPAN * skin->spans;
    tc_vec points[TC_MAX_PATCH_POINTS],
        normals[MAX_NORMALS]; /* of this row so far, then the last */
    const tc_patch patch = tc_skin_patch(skin, 4 * quad, points);
    tc_weights stations[MAX_NORMALS];
    for (int i = 0; i <= last; i++)
        stations[i] = tc_basis_weights(&skin->basis, (double)i / NORMALS_PER_SPAN);
    for (int j = 0; j <= last; j++)
        for (int i = 0; i <= last; i++) {
            tc_vec along_u, along_v;
            tc_patch_blend(&patch, &stations[i], &stations[j], &along_u, &along_v);
            const tc_vec normal = tc_cross(along_u, along_v), unit = tc_unit(normal);
            if (!(tc_length(normal) >
                  0.01 * (tc_dot(along_u, along_u) + tc_dot(along_v, along_v))) ||
                (i > 0 && tc_dot(unit, normals[i - 1]) < 0.5) ||
                (j > 0 && tc_dot(unit, normals[i]) < 0.5))
                return true;
            normals[i] = unit;
        }
    return false;
}

static void examine(void *data, int64_t quad, int worker)
{
    (void)worker;
    const tc_skin *skin = data;
    tc_flaws *flaws = &skin->flaws[quad];
    *flaws = (tc_flaws){.is_folded = is_folded(skin, (int32_t)quad)};
    for (int32_t side = 4 * (int32_t)quad; side < 4 * quad + 4; side++)
        if (tc_side_is_smooth(skin->cage, side))
            flaws->kink = tc_greatest(flaws->kink, tc_seam_angle(skin, side));
}

void tc_skin_find_flaws(const topocad_context *ctx, tc_skin *skin)
{
    tc_parallel_for(ctx, skin->cage->quad_count, examine, skin);
}
