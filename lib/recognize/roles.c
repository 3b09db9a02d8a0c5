/* What a region is by itself: a side of the stock, a blend or a chamfer. */
#include "recognize/part.h"

static bool has_concave_border(const tc_part *part, const tc_region *region)
{
    TC_EACH_BORDER (border, part, region)
        if (border->bend < 0)
            return true;
    return false;
}

/* `*witness` is the point that last stood before a plane, which is likely to do so again. */
static bool has_all_behind(const tc_part *part, const tc_form *plane, int64_t *witness)
{
    for (int64_t i = 0; i < part->points.count; i++, *witness = (*witness + 1) % part->points.count)
        if (tc_dot(tc_sub(part->points.at[*witness], plane->origin), plane->axis) >
            10 * part->tolerance)
            return false;
    return true;
}

static bool is_along(const tc_frame *frame, tc_vec direction)
{
    return tc_is_parallel(direction, frame->x) || tc_is_parallel(direction, frame->y) ||
           tc_is_parallel(direction, frame->z);
}

bool tc_is_along_stock(const tc_part *part, tc_vec direction)
{
    return tc_length(part->stock.z) > 0 && is_along(&part->stock, direction);
}

/* Inner planes only break ties. */
static double weight_of(const tc_region *region)
{
    return region->form.kind != TC_FORM_PLANE
               ? 0
               : region->area * (region->role == TC_ROLE_STOCK ? 1 : 0.01);
}

/* Of the frames that two large planes give, takes the one along which most of the outside lies. */
static topocad_status find_stock(tc_arena *scratch, tc_part *part)
{
    enum { CANDIDATES = 12 };
    const tc_region *regions = part->regions.at, *large[CANDIDATES];
    tc_queue by_weight = {0};
    int count = 0;
    double best = 0;
    for (int64_t i = 0; i < part->regions.count; i++)
        if (weight_of(&regions[i]) > 0)
            TC_TRY(tc_queue_push(scratch, &by_weight, -weight_of(&regions[i]), i));
    while (count < CANDIDATES && by_weight.count > 0)
        large[count++] = &regions[tc_queue_pop(&by_weight).item];
    for (int i = 0; i < count * count; i++) {
        const tc_vec z = large[i / count]->form.axis, x = large[i % count]->form.axis;
        if (i / count > i % count || !(tc_is_square(z, x) || i == 0))
            continue;
        const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), z, x);
        double weight = 0;
        for (int k = 0; k < count; k++)
            weight += tc_is_parallel(z, large[k]->form.axis) ||
                              (i > 0 && is_along(&frame, large[k]->form.axis))
                          ? weight_of(large[k])
                          : 0;
        if (weight > best * (1 + 1e-9))
            best = weight, part->stock = i > 0 ? frame : (tc_frame){.z = z, .x = z, .y = z};
    }
    return TOPOCAD_OK;
}

static bool is_rail(const tc_border *border, int way, double flat)
{
    return border->arc->convexity == 0 &&
           way * border->arc->curvature[border->side] >
               flat + way * 1.1 * border->arc->curvature[!border->side] &&
           way * border->arc->curvature[border->side] > flat;
}

/* A blend bends between two faces that it touches, more tightly than they do, and by well under
 * half a turn. `way` is 1 for a convex one, and -1 for a concave one. */
static bool is_blend(const tc_part *part, const tc_region *region, int way)
{
    const tc_border *first = NULL;
    if (region->form.kind == TC_FORM_PLANE || region->form.kind == TC_FORM_CONE ||
        region->sweep > 0.93 * TC_PI)
        return false;
    TC_EACH_BORDER (border, part, region) {
        if (!is_rail(border, way, 0.5 / part->size))
            continue;
        first = first ? first : border;
        const bool is_far_side =
            region->form.kind != TC_FORM_CYLINDER ||
            tc_angle(first->arc->normals[first->side], border->arc->normals[border->side]) > 0.1;
        if (border->other != first->other && is_far_side)
            return true;
    }
    return false;
}

/* A patch where blends meet has no rails of its own. */
static bool is_corner(const tc_part *part, const tc_region *region, unsigned role)
{
    int blends = 0;
    TC_EACH_BORDER (border, part, region)
        blends += border->arc->convexity == 0 && part->regions.at[border->other].role == role;
    return blends >= 2 && (region->form.kind == TC_FORM_TORUS || region->form.kind == TC_FORM_FREE);
}

static bool is_bevelled(const tc_border *border, int way)
{
    return border->arc->convexity == way && border->arc->angle > 0.15 &&
           border->arc->angle < TC_PI / 2 - 0.2;
}

/* A chamfer has an edge on each side. It halves a right angle; if it is narrow, it may also
 * divide one unevenly, or halve another. In an inside corner it must be narrow, and no wall of a
 * hexagon. */
static bool are_rails(const tc_part *part, const tc_region *region, const tc_border *a,
                      const tc_border *b)
{
    const double turn = a->arc->angle + b->arc->angle;
    const bool is_flat = region->form.kind == TC_FORM_PLANE,
               is_even = fabs(a->arc->angle - b->arc->angle) < TC_SAME_ANGLE;
    const bool is_narrow = is_flat && 2 * region->area < tc_least(part->regions.at[a->other].area,
                                                                  part->regions.at[b->other].area);
    if (is_flat &&
        fabs(tc_angle(a->arc->normals[!a->side], b->arc->normals[!b->side]) - turn) > 0.06)
        return false;
    if (a->bend < 0)
        return is_even && is_narrow && fabs(a->arc->angle - TC_PI / 3) > TC_SAME_ANGLE;
    TC_EACH_BORDER (border, part, region)
        if (is_flat && border->arc->convexity < 0 &&
            (!is_even || tc_is_parallel(border->arc->tangent, a->arc->tangent)))
            return false;
    if (fabs(turn - TC_PI / 2) < 0.06)
        return is_even || !is_flat ||
               4 * region->area <
                   tc_greatest(part->regions.at[a->other].area, part->regions.at[b->other].area);
    return is_even && is_narrow;
}

/* `way` is 1 for an outside edge, and -1 for an inside one. */
static bool is_chamfer(const tc_part *part, const tc_region *region, int way)
{
    enum { MAX_BORDERS = 64 };
    if (region->borders.count > MAX_BORDERS ||
        (region->form.kind == TC_FORM_PLANE ? tc_is_along_stock(part, region->form.axis)
                                            : region->form.kind != TC_FORM_CONE))
        return false;
    TC_EACH_BORDER (a, part, region)
        TC_EACH_BORDER (b, part, region)
            if (is_bevelled(a, way) && is_bevelled(b, way) && a->other < b->other &&
                are_rails(part, region, a, b))
                return true;
    return false;
}

/* A chamfer that stops on a floor of its own is a corner step. */
static bool has_own_floor(const tc_part *part, const tc_region *region)
{
    TC_EACH_BORDER (border, part, region) {
        const tc_region *floor = &part->regions.at[border->other];
        bool is_own = border->arc->convexity < 0 && floor->role == TC_ROLE_WALL &&
                      floor->form.kind == TC_FORM_PLANE &&
                      fabs(border->arc->angle - TC_PI / 2) < 0.1;
        if (is_own)
            TC_EACH_BORDER (onwards, part, floor)
                is_own &= onwards->bend >= 0 || &part->regions.at[onwards->other] == region;
        if (is_own)
            return true;
    }
    return false;
}

/* Other cuts may have taken the faces beside a chamfer, but it still halves a corner of the stock.
 */
static bool bisects_stock(const tc_part *part, tc_vec normal)
{
    const tc_vec local = tc_frame_local(&part->stock, normal);
    int halves = 0, zeros = 0;
    for (int axis = 0; axis < 3; axis++) {
        halves += fabs(fabs(local.at[axis]) - sqrt(0.5)) < TC_SAME_ANGLE;
        zeros += fabs(local.at[axis]) < TC_SAME_ANGLE;
    }
    return halves == 2 && zeros == 1;
}

topocad_status tc_part_assign_roles(tc_part *part)
{
    TC_SCRATCH(scratch, part->arena->ctx);
    tc_region *const regions = part->regions.at, *const end = regions + part->regions.count;
    int64_t witness = 0;
    for (tc_region *region = regions; region < end; region++)
        if (region->form.kind == TC_FORM_PLANE && !has_concave_border(part, region) &&
            has_all_behind(part, &region->form, &witness))
            region->role = TC_ROLE_STOCK;
    TC_TRY(find_stock(scratch, part));
    for (tc_region *region = regions; region < end; region++) {
        if (is_blend(part, region, -1))
            region->role = TC_ROLE_FILLET;
        else if (is_blend(part, region, 1))
            region->role = TC_ROLE_ROUND;
        else if (is_chamfer(part, region, 1) ||
                 (region->role == TC_ROLE_STOCK && bisects_stock(part, region->form.axis)))
            region->role = TC_ROLE_CHAMFER;
        else if (is_chamfer(part, region, -1))
            region->role = TC_ROLE_BEVEL;
    }
    for (tc_region *region = regions; region < end; region++)
        if (region->role == TC_ROLE_CHAMFER && has_own_floor(part, region))
            region->role = TC_ROLE_WALL;
    for (unsigned role = TC_ROLE_FILLET; role <= TC_ROLE_ROUND; role++)
        for (tc_region *region = regions; region < end; region++)
            if (region->role == TC_ROLE_WALL && is_corner(part, region, role))
                region->role = role;
    return TOPOCAD_OK;
}
