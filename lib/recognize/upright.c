/* Naming holes and bosses, and finding which way is up on them. */
#include "recognize/judge.h"

/* The end of a blind hole hangs from the rest by concave borders alone, or has no other border. */
static const tc_region *end_of_hole(const tc_judge *j)
{
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        int32_t wall = -1;
        bool is_end = region->form.kind != TC_FORM_CYLINDER && region->role != TC_ROLE_FILLET;
        TC_EACH_BORDER (border, j->part, region)
            if (tc_is_member(j, border->other)) {
                is_end &= border->bend < 0 &&
                          (wall < 0 || tc_same_form(&j->part->regions.at[wall].form,
                                                    &j->part->regions.at[border->other].form,
                                                    j->part->tolerance));
                wall = border->other;
            }
        const tc_vec along = region->form.axis;
        if (is_end && (wall >= 0 || tc_region_reach(j->part, region, along) +
                                            tc_region_reach(j->part, region, tc_scale(along, -1)) <
                                        10 * j->part->tolerance))
            return region;
    }
    return NULL;
}

/* A hole's axis points the way that its end faces, or else its widest shoulder or cone. */
topocad_status tc_name_hole(const tc_judge *j)
{
    const tc_region *end = end_of_hole(j), *widest = NULL;
    tc_vec axis = j->tool.axis;
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        if (tc_is_bore(&region->form))
            axis = region->form.axis;
        if (region->form.kind != TC_FORM_CYLINDER && (!widest || region->area > widest->area))
            widest = region;
    }
    const tc_region *facing = end ? end : widest;

    if (facing && facing->borders.count > 0) {
        const tc_border *border = &j->part->borders[facing->borders.first];
        const tc_vec normal = border->arc->normals[border->side],
                     outwards = tc_cross(border->arc->tangent, normal);
        /* A round end has no slope at its rim, but lies behind it. */
        const double way = fabs(tc_dot(normal, axis)) > 0.01
                               ? tc_dot(normal, axis)
                               : tc_dot(outwards, axis) * (border->side ? -1 : 1);
        axis = tc_scale(axis, way < 0 ? -1 : 1);
    }
    return end ? TC_NAME(j, BLIND_HOLE, BLIND_HOLE, axis)
               : TC_NAME(j, THROUGH_HOLE, THROUGH_HOLE, axis);
}

/* A boss points away from the face that it stands on. A neck between two shoulders is a groove. */
topocad_status tc_name_boss(const tc_judge *j)
{
    tc_vec up = {{0}}, any = {{0}};
    bool is_neck = true;
    for (int64_t i = 0; i < j->regions->count; i++) {
        const tc_region *region = tc_member(j->part, j->regions, i);
        is_neck &= region->form.kind == TC_FORM_CYLINDER || region->role == TC_ROLE_FILLET;
        TC_EACH_BORDER (border, j->part, region)
            if (border->bend < 0 && !border->is_inner && !tc_is_member(j, border->other)) {
                const tc_region *host = &j->part->regions.at[border->other];
                any = border->arc->normals[!border->side];
                up = tc_add(up, any);
                is_neck &= host->borders.count <= 4 && border->is_inner_there;
            } else {
                is_neck &= tc_is_member(j, border->other) || border->is_inner;
            }
    }
    up = tc_length(up) > 0.5 ? tc_unit(up) : any;
    for (int64_t i = 0; i < j->regions->count; i++) { /* on a curved face, that was only near */
        const tc_form *form = &tc_member(j->part, j->regions, i)->form;
        if ((form->kind == TC_FORM_CYLINDER || form->kind == TC_FORM_PLANE) &&
            tc_is_parallel(form->axis, up))
            break;
        if (i + 1 == j->regions->count && fabs(tc_dot(j->tool.axis, up)) > 0.7)
            up = tc_scale(j->tool.axis, copysign(1, tc_dot(j->tool.axis, up)));
    }
    return is_neck ? TC_NAME(j, SLOT, ORING, up) : TC_NAME(j, BOSS, BOSS, up);
}
