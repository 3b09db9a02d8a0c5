/* A feature's position and sizes. */
#include "recognize/part.h"

typedef struct {
    const tc_part *part;
    const tc_indices *regions;
    topocad_feature *feature;
    tc_vec axis;
} gauge;

static tc_interval no_span(void) { return (tc_interval){INFINITY, -INFINITY}; }
static double length_of(tc_interval span) { return span.high - span.low; }

static tc_interval widened(const tc_part *part, tc_interval span, const tc_region *region,
                           tc_vec direction)
{
    return (tc_interval){
        tc_least(span.low, -tc_region_reach(part, region, tc_scale(direction, -1))),
        tc_greatest(span.high, tc_region_reach(part, region, direction))};
}

/* The fillet at a boss's foot is no part of its width. */
static tc_interval span_across(const gauge *g, tc_vec direction)
{
    tc_interval span = no_span();
    for (int64_t i = 0; i < g->regions->count; i++) {
        const tc_region *region = tc_member(g->part, g->regions, i);
        if (region->role != TC_ROLE_FILLET || g->feature->kind != TOPOCAD_FEATURE_BOSS)
            span = widened(g->part, span, region, direction);
    }
    return span;
}

/* A rounded or chamfered rim does not make a feature shallower. */
static tc_interval span_along(const gauge *g)
{
    tc_interval span = no_span();
    for (int64_t i = 0; i < g->regions->count; i++) {
        const tc_region *region = tc_member(g->part, g->regions, i);
        span = widened(g->part, span, region, g->axis);
        TC_EACH_BORDER (border, g->part, region)
            if (tc_is_rim(g->part, border) && fabs(tc_dot(border->arc->tangent, g->axis)) < 0.5)
                span = widened(g->part, span, &g->part->regions.at[border->other], g->axis);
    }
    return span;
}

/* The narrowest or the widest cylinder along the axis, or NULL. */
static const tc_region *find_cylinder(const gauge *g, int way)
{
    const tc_region *best = NULL;
    for (int64_t i = 0; i < g->regions->count; i++) {
        const tc_region *region = tc_member(g->part, g->regions, i);
        if (region->form.kind == TC_FORM_CYLINDER && region->role == TC_ROLE_WALL &&
            (!best || way * (region->form.radius - best->form.radius) > 0))
            best = region;
    }
    return best;
}

static void place_on_axis(const gauge *g, tc_vec on_axis, double height)
{
    tc_vec_store(tc_add_scaled(tc_reject(on_axis, g->axis), g->axis, height), g->feature->position);
}

static void measure_cone(const gauge *g, const tc_region *cone, const tc_region *bore)
{
    const tc_form *form = &cone->form;
    const tc_vec widening = tc_scale(form->axis, copysign(1, form->slope));
    const double diameter =
        2 * (form->radius + fabs(form->slope) * (tc_region_reach(g->part, cone, widening) -
                                                 tc_dot(form->origin, widening)));
    bool is_sunk = true;
    TC_EACH_BORDER (border, g->part, cone)
        is_sunk &= border->bend > 0;
    if (!bore)
        g->feature->diameter = fmax(g->feature->diameter, diameter);
    else if (is_sunk && !(diameter <= g->feature->countersink_diameter)) {
        g->feature->countersink_diameter = diameter;
        g->feature->countersink_angle = 2 * atan(fabs(form->slope)) * 180 / TC_PI;
    }
    if (!bore && g->feature->kind == TOPOCAD_FEATURE_BLIND_HOLE &&
        g->feature->depth < 10 * g->part->tolerance)
        g->feature->depth = diameter / 2 / fabs(form->slope);
}

/* A ball's or any other smooth hollow is measured at its rim. */
static void measure_dimple(const gauge *g, tc_interval along)
{
    const tc_form *form = &tc_member(g->part, g->regions, 0)->form;
    const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), g->axis, tc_xyz(0, 0, 0));
    const tc_interval x = span_across(g, frame.x), y = span_across(g, frame.y);
    g->feature->diameter = tc_greatest(length_of(x), length_of(y));
    place_on_axis(g, tc_frame_point(&frame, tc_xyz((x.low + x.high) / 2, (y.low + y.high) / 2, 0)),
                  along.high);
    if (form->kind == TC_FORM_TORUS && form->radius == 0)
        g->feature->depth = along.high - tc_dot(form->origin, g->axis) + form->tube;
}

static void measure_hole(const gauge *g, tc_interval along)
{
    const tc_region *bore = find_cylinder(g, -1), *widest = find_cylinder(g, 1);
    for (int64_t i = 0; i < g->regions->count; i++) {
        const tc_region *region = tc_member(g->part, g->regions, i);
        if (region->form.kind == TC_FORM_CONE)
            measure_cone(g, region, bore);
        if (tc_is_bore(&region->form))
            place_on_axis(g, region->form.origin, along.high);
    }
    if (!bore && isnan(g->feature->diameter))
        measure_dimple(g, along);
    if (!bore)
        return;
    g->feature->diameter = 2 * bore->form.radius;
    if (widest->form.radius > bore->form.radius + g->part->tolerance) {
        const tc_interval own = widened(g->part, no_span(), widest, g->axis),
                          main = widened(g->part, no_span(), bore, g->axis);
        g->feature->counterbore_diameter = 2 * widest->form.radius;
        g->feature->counterbore_depth =
            own.high > main.high ? along.high - own.low : own.high - along.low;
    }
}

static void measure_ring(const gauge *g, tc_interval along)
{
    const tc_region *inner = find_cylinder(g, -1), *outer = find_cylinder(g, 1);
    if (!inner)
        return;
    const bool is_neck = g->feature->kind == TOPOCAD_FEATURE_SLOT;
    g->feature->diameter = 2 * outer->form.radius;
    g->feature->width = is_neck ? length_of(along) : outer->form.radius - inner->form.radius;
    g->feature->depth = is_neck ? NAN : g->feature->depth;
    place_on_axis(g, outer->form.origin, along.high);
}

/* A slot's width is between its walls, or else across its run; anything else's is its least. */
static tc_vec direction_of_width(const gauge *g, const tc_tool *tool)
{
    enum { MAX_TRIED = 32 };
    const int32_t kind = g->feature->kind;
    if (kind == TOPOCAD_FEATURE_BLIND_SLOT && tc_length(tool->opening) > 0)
        return tc_cross(g->axis, tool->opening);
    if (g->feature->feature_class == TOPOCAD_CLASS_SLANTED_THROUGH_STEP) {
        const tc_frame *stock = &g->part->stock;
        return tc_cross(g->axis,
                        (tc_vec[]){stock->x, stock->y,
                                   stock->z}[tc_dominant_axis(tc_frame_local(stock, tool->axis))]);
    }
    if (kind != TOPOCAD_FEATURE_BOSS && tc_is_square(tool->axis, g->axis))
        return tc_cross(g->axis, tool->axis);
    tc_vec best = tc_perpendicular(g->axis);
    double least = INFINITY;
    for (int64_t i = 0; i < g->regions->count && i < MAX_TRIED; i++) {
        const tc_region *region = tc_member(g->part, g->regions, i);
        if (region->borders.count == 0)
            continue;
        const tc_border *border = &g->part->borders[region->borders.first];
        const tc_vec across = tc_reject(border->arc->normals[border->side], g->axis);
        /* A flat wall gives the better direction, whatever a curved one would measure. */
        const double width = tc_length(across) < 0.5
                                 ? INFINITY
                                 : length_of(span_across(g, tc_unit(across))) +
                                       (region->form.kind == TC_FORM_PLANE ? 0 : g->part->size);
        if (width < least)
            least = width, best = tc_unit(across);
    }
    return best;
}

static void measure_profile(const gauge *g, const tc_tool *tool, tc_interval along)
{
    const tc_region *round = find_cylinder(g, 1);
    const tc_frame frame = tc_frame_along(tc_xyz(0, 0, 0), g->axis, direction_of_width(g, tool));
    const tc_interval x = span_across(g, frame.x), y = span_across(g, frame.y);
    tc_vec_store(
        tc_frame_point(&frame, tc_xyz((x.low + x.high) / 2, (y.low + y.high) / 2, along.high)),
        g->feature->position);
    if (round && (g->feature->kind != TOPOCAD_FEATURE_BOSS || round->sweep > 1.5 * TC_PI))
        g->feature->diameter = 2 * round->form.radius;
    for (int64_t i = 0; !round && g->feature->kind == TOPOCAD_FEATURE_BOSS && i < g->regions->count;
         i++) {
        const tc_region *wall = tc_member(g->part, g->regions, i);
        if (wall->form.kind == TC_FORM_CONE && wall->role == TC_ROLE_WALL &&
            wall->sweep > 1.5 * TC_PI)
            measure_cone(g, wall, NULL);
    }
    if (g->feature->kind == TOPOCAD_FEATURE_BOSS &&
        fabs(g->feature->diameter - tc_greatest(length_of(x), length_of(y))) <
            100 * g->part->tolerance)
        return;
    g->feature->width = length_of(x);
    g->feature->length = length_of(y);
}

static void measure_transition(const gauge *g)
{
    const tc_region *region = tc_member(g->part, g->regions, 0);
    const tc_form *form = &region->form;
    tc_vec middle = {{0}};
    for (int64_t i = region->points.first; i < tc_range_end(region->points); i++)
        middle = tc_add_scaled(middle, g->part->points.at[i], 1 / (double)region->points.count);
    tc_vec_store(middle, g->feature->position);
    if (form->kind == TC_FORM_CYLINDER)
        g->feature->length = length_of(widened(g->part, no_span(), region, form->axis));
    if (form->kind == TC_FORM_CYLINDER || form->kind == TC_FORM_TORUS)
        g->feature->diameter = 2 * (form->kind == TC_FORM_TORUS ? form->tube : form->radius);
    if (form->kind == TC_FORM_CONE)
        g->feature->width =
            length_of(widened(g->part, no_span(), region, form->axis)) * hypot(1, form->slope);
    TC_EACH_BORDER (border, g->part, region) {
        const tc_vec along = border->arc->tangent;
        if (form->kind == TC_FORM_PLANE && border->arc->angle < TC_PI / 2 - 0.2 &&
            border->bend > 0) {
            const double length = length_of(widened(g->part, no_span(), region, along));
            if (length <= g->feature->length)
                continue;
            g->feature->length = length;
            g->feature->width =
                length_of(widened(g->part, no_span(), region, tc_cross(along, form->axis)));
        }
    }
}

topocad_status tc_group_measure(tc_part *part, const tc_group_of_regions *group,
                                topocad_feature *feature)
{
    const gauge g = {part, &group->regions, feature, tc_vec_of(feature->axis)};
    tc_tool tool;
    if (feature->kind == TOPOCAD_FEATURE_TRANSITION) {
        measure_transition(&g);
        return TOPOCAD_OK;
    }
    const tc_interval along = span_along(&g);
    if (along.low > along.high) /* a cavity of one face has no edges */
        return TOPOCAD_OK;
    feature->depth = length_of(along);
    if (feature->feature_class == TOPOCAD_CLASS_ORING) {
        measure_ring(&g, along);
    } else if (feature->feature_class == TOPOCAD_CLASS_THROUGH_HOLE ||
               feature->feature_class == TOPOCAD_CLASS_BLIND_HOLE) {
        measure_hole(&g, along);
    } else {
        TC_TRY(tc_tool_fit(part, g.regions, &tool));
        measure_profile(&g, &tool, along);
    }
    return TOPOCAD_OK;
}
