/* Exact planes for the flats that touch, and exact corners on them. */
#include "boolean/snapper.h"

/* The least sine at which a further plane tells where a corner lies. */
static const double independent = 1e-3;

/* A flat that runs along an axis, as a cylinder's facets do, has a plane in small numbers that
 * holds its corners where the grid has them. So none need move. The normal is scaled to come
 * through tc_exact_plane_at unrounded. */
static tc_plane plane_on_grid(const tc_snapper *s, const tc_flat *f)
{
    const int32_t *at = s->w->facets.at[f->facet].corners.at;
    const tc_vec *p = s->corners.at;
    const bool is_typical =
        4 * tc_length(tc_triangle_normal(p[at[0]], p[at[1]], p[at[2]])) > f->area;
    for (int i = 0; is_typical && i < 3; i++) {
        tc_vec sides[2];
        for (int k = 0; k < 6; k++)
            sides[k / 3].at[k % 3] = rint(s->corners.at[at[(i + 1 + k / 3) % 3]].at[k % 3]) -
                                     rint(s->corners.at[at[i]].at[k % 3]);
        const int axis = tc_dominant_axis(sides[0]);
        const tc_vec across = tc_project(sides[1], axis);
        if (tc_length(tc_project(sides[0], axis)) == 0 && tc_length(across) > 1e6)
            return (tc_plane){
                s->corners.at[at[i]],
                tc_lift(tc_xyz(ldexp(across.y, -36), ldexp(-across.x, -36), 0), axis, 0)};
    }
    return f->plane;
}

static bool is_on_grid(tc_vec point)
{
    return tc_distance(point, tc_xyz(rint(point.x), rint(point.y), rint(point.z))) < 1e-3;
}

/* Lets a plane pass exactly through a point that others are likely to pass through too: one that
 * was typed, and so is on the grid; or else another operand's corner that was meant to be on it. */
static tc_plane anchored(const tc_snapper *s, const tc_flat *f, tc_plane plane)
{
    const tc_facet *facet = &s->w->facets.at[f->facet];
    const tc_surface *surface = tc_owner_surface(s->w->made, facet->owner);
    const tc_vec *p = s->corners.at,
                 anchors[] = {p[facet->corners.at[0]], p[facet->corners.at[1]],
                              p[facet->corners.at[2]],
                              tc_sub(tc_scale(surface->frame.origin, s->w->steps), s->w->origin)};
    const bool is_planar = surface->kind == TC_SURFACE_PLANE;
    for (int i = 0; i < 3 + is_planar; i++)
        if (is_on_grid(anchors[i]))
            return (tc_plane){anchors[i], plane.normal};
    if (is_planar && f->guest &&
        fabs(tc_dot(tc_sub(p[f->guest - 1], plane.origin), f->plane.normal)) < 1e-3)
        plane.origin = p[f->guest - 1];
    return plane;
}

/* Leaves the plane of each set of flats with its root. */
static topocad_status choose_planes(tc_snapper *s)
{
    tc_sets_flatten(s->joined, s->flats.count);
    for (int64_t i = 0; i < s->flats.count; i++)
        if (s->flats.at[i].area > s->flats.at[s->joined[i]].area)
            s->flats.at[s->joined[i]] = s->flats.at[i];
    for (int64_t i = 0; i < s->flats.count; i++) {
        TC_ABACUS(abacus);
        tc_flat *f = &s->flats.at[i];
        if (s->joined[i] == i && f->role != TC_ALONE)
            TC_TRY(tc_keep_plane(
                s->w, tc_exact_plane_at(abacus, anchored(s, f, plane_on_grid(s, f))), &f->exact));
    }
    return TOPOCAD_OK;
}

static const tc_flat *flat_of_facet(const tc_snapper *s, int64_t facet)
{
    return &s->flats.at[s->joined[s->flat_of[facet]]];
}

/* Flats rank the same for every corner, so corners in one place choose the same planes. */
static bool outranks(const tc_flat *a, const tc_flat *b)
{
    return a->role != b->role   ? a->role > b->role
           : a->area != b->area ? a->area > b->area
                                : a->exact < b->exact;
}

/* Adds a flat to the corner's list, which stays in order of rank and without repeats. */
static topocad_status add_wish(tc_snapper *s, int32_t corner, const tc_flat *on)
{
    if (on->role == TC_ALONE)
        return TOPOCAD_OK;
    TC_RESERVE(s->w->scratch, s->wishes, s->wishes.count + 1);
    int32_t *link = &s->first_wishes[s->twins[corner]];
    while (*link != 0 && outranks(s->wishes.at[*link].on, on))
        link = &s->wishes.at[*link].next;
    if (*link == 0 || s->wishes.at[*link].on != on) {
        s->wishes.at[s->wishes.count] = (tc_wish){on, *link};
        *link = (int32_t)s->wishes.count++;
    }
    return TOPOCAD_OK;
}

static topocad_status list_wishes(tc_snapper *s)
{
    tc_workshop *w = s->w;
    TC_NEW(w->scratch, s->first_wishes, s->corners.count);
    TC_PUSH(w->scratch, s->wishes, (tc_wish){0});
    for (int64_t i = 0; i < 3 * w->facets.count; i++)
        TC_TRY(add_wish(s, w->facets.at[i / 3].corners.at[i % 3], flat_of_facet(s, i / 3)));
    TC_EACH (const tc_link, touch, s->touches)
        TC_TRY(add_wish(s, touch->from, &s->flats.at[s->joined[touch->to]]));
    return TOPOCAD_OK;
}

/* The point on up to three flats that keeps the most of its coordinates. False if the last flat
 * adds too little to the others. */
static bool meet_flats(const tc_snapper *s, tc_abacus *abacus, tc_vec corner, const tc_flat **on,
                       int count, tc_exact_point *point)
{
    const tc_vec first = on[0]->plane.normal,
                 line = count > 1 ? tc_cross(first, on[1]->plane.normal) : first;
    if ((count == 3 ? fabs(tc_dot(line, on[2]->plane.normal)) : tc_length(line)) < independent)
        return false;
    tc_exact_plane planes[3];
    for (int i = 0; i < 3; i++) {
        tc_plane kept = {.origin = corner};
        kept.normal.at[(tc_dominant_axis(line) + (count == 1 ? i : 0)) % 3] = 1;
        planes[i] = i < count ? s->w->planes.at[on[i]->exact] : tc_exact_plane_at(abacus, kept);
    }
    *point = tc_exact_meet(abacus, &planes[0], &planes[1], &planes[2]);
    return true;
}

static topocad_status place_corner(const tc_snapper *s, tc_vec corner, int32_t first,
                                   int32_t *number)
{
    TC_ABACUS(abacus);
    tc_exact_point point = tc_exact_point_at(abacus, corner), trial;
    const tc_flat *on[3];
    int count = 0;
    const tc_wish *wishes = s->wishes.at;
    int32_t unmet = first;
    while (unmet != 0 && tc_exact_side(&s->w->planes.at[wishes[unmet].on->exact], &point) == 0)
        unmet = wishes[unmet].next;
    for (int32_t i = first; unmet != 0 && i != 0 && count < 3; i = wishes[i].next) {
        const int32_t used = abacus->used;
        on[count] = wishes[i].on;
        if (meet_flats(s, abacus, corner, on, count + 1, &trial) &&
            tc_distance(trial.near, corner) <= TC_MAX_SHIFT * s->reach)
            point = trial, count++;
        else
            abacus->used = used;
    }
    return tc_keep_point(s->w, point, number);
}

/* Its flat's if that holds it, as those numbers are small. A triangle in one line gets none. */
static topocad_status give_plane(const tc_snapper *s, int64_t number)
{
    TC_ABACUS(abacus);
    tc_workshop *w = s->w;
    tc_facet *facet = &w->facets.at[number];
    const tc_flat *own = flat_of_facet(s, number);
    const tc_exact_point *a = &w->points.at[facet->corners.at[0]],
                         *b = &w->points.at[facet->corners.at[1]],
                         *c = &w->points.at[facet->corners.at[2]];
    if (own->role != TC_ALONE) {
        const tc_exact_plane *plane = &w->planes.at[own->exact];
        if (!tc_exact_side(plane, a) && !tc_exact_side(plane, b) && !tc_exact_side(plane, c)) {
            facet->plane = tc_exact_orient(a, b, c, plane->axis) ? own->exact : -1;
            return TOPOCAD_OK;
        }
    }
    const tc_exact_plane plane =
        b == c ? tc_exact_plane_along(abacus, a, b,
                                      (tc_dominant_axis(tc_sub(b->near, a->near)) + 1) % 3)
               : tc_exact_plane_through(abacus, a, b, c);
    return plane.axis < 0 ? TOPOCAD_OK : tc_keep_plane(w, plane, &facet->plane);
}

topocad_status tc_place_facets(tc_snapper *s)
{
    tc_workshop *w = s->w;
    int32_t *numbers = NULL;
    TC_TRY(choose_planes(s));
    TC_TRY(list_wishes(s));
    TC_NEW_RAW(w->scratch, numbers, s->corners.count);
    TC_RESERVE(w->scratch, w->points, 2 * s->corners.count);
    TC_RESERVE(w->scratch, w->planes, w->facets.count);
    for (int64_t corner = 0; corner < s->corners.count; corner++) {
        numbers[corner] = numbers[s->twins[corner]];
        if (s->twins[corner] == corner)
            TC_TRY(
                place_corner(s, s->corners.at[corner], s->first_wishes[corner], &numbers[corner]));
    }
    for (int64_t i = 0; i < w->facets.count; i++) {
        tc_triangle *corners = &w->facets.at[i].corners;
        const bool was_segment = tc_is_segment(*corners);
        *corners =
            tc_corners(numbers[corners->at[0]], numbers[corners->at[1]], numbers[corners->at[2]]);
        if (tc_is_segment(*corners) == was_segment)
            TC_TRY(give_plane(s, i));
    }
    return TOPOCAD_OK;
}
