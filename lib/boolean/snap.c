/* The one inexact step, which turns what was meant to touch into what does. With D the diagonal of
 * all the operands:
 *
 * 1. Points go to a decimal grid, whose step is the power of ten between D / 1e10 and D / 1e9.
 * 2. Corners of different operands that agree within D / 1e7 become one.
 * 3. Nearby flats of different operands that agree within D / 1e7 get one plane: the largest's.
 *    A flat is a planar face, or one facet of a curved face.
 * 4. A corner of such a flat, and a corner that is as near to another operand's flat, is put
 * exactly on that plane, or on up to three. So contacts at any angle are exact. */
#include "boolean/workshop.h"

static const double contact_share = 1e-7, parallel = 1e-5, independent = 1e-3, max_shift = 30;

typedef enum { ALONE, TOUCHED, SHARED } flat_role;

typedef struct {
    tc_plane plane; /* on the grid's scale */
    double area;
    int32_t facet; /* one of its own */
    flat_role role;
    int32_t exact; /* its number among the planes, unless it is alone */
} flat;

/* A corner's wish to lie on a flat. */
typedef struct {
    const flat *on;
    int32_t next; /* 0 ends the list */
} wish;

typedef struct {
    tc_workshop *w;
    double reach;
    tc_points corners; /* of all the operands, which the facets refer to until they are placed */
    int64_t *firsts;   /* of each operand's facets */
    tc_box *boxes;     /* of the facets, padded */
    TC_LIST(flat) flats;
    int32_t *flat_of, *joined;
    int32_t *twins;   /* disjoint sets of corners that are in one place */
    tc_links touches; /* from a corner to a flat */
    TC_LIST(wish) wishes;
    int32_t *first_wishes; /* of each corner */
} snapper;

static topocad_status choose_grid(tc_workshop *w)
{
    tc_arrangement *a = w->made;
    tc_box box = tc_box_empty();
    int64_t facets = 0;
    for (const tc_operand *o = a->operands; o < a->operands + a->operand_count; o++) {
        box = tc_box_union(box, tc_box_of(o->points.at, o->points.count));
        facets += o->facets.count;
    }
    a->size = facets > 0 ? tc_box_diagonal(box) : 1;
    a->snap = contact_share * a->size;
    const tc_vec centre = facets > 0 ? tc_box_centre(box) : tc_xyz(0, 0, 0);
    if (facets > 1 << 26)
        return TC_FAIL(w->scratch->ctx, LIMIT, "the shapes have over 2^26 facets; coarsen them");
    if (!(a->size > 1e-30 && a->size < 1e30 && tc_length(centre) < 1e6 * a->size))
        return TC_FAIL(w->scratch->ctx, LIMIT,
                       "the shapes are %g across and %g from the origin; rescale or move them",
                       a->size, tc_length(centre));
    w->steps = pow(10, 9 - floor(log10(a->size)));
    for (int axis = 0; axis < 3; axis++)
        w->origin.at[axis] = rint(centre.at[axis] * w->steps);
    return TOPOCAD_OK;
}

static topocad_status add_operand(snapper *s, int32_t number)
{
    tc_workshop *w = s->w;
    const tc_operand *o = &w->made->operands[number];
    const int32_t shift = (int32_t)s->corners.count, first_flat = (int32_t)s->flats.count;
    for (int64_t i = 0; i < o->points.count; i++)
        TC_PUSH(w->scratch, s->corners, tc_sub(tc_scale(o->points.at[i], w->steps), w->origin));
    for (int64_t i = 0; i < o->surfaces.count; i++)
        TC_PUSH(w->scratch, s->flats, (flat){.plane.normal = o->surfaces.at[i].frame.z});
    for (int64_t i = 0; i < o->facets.count; i++) {
        const int32_t *at = o->facets.at[i].at, carrier = o->carriers.at[i];
        const tc_facet facet = {
            tc_corners(at[0] + shift, at[1] + shift, at[2] + shift), {number, carrier}, -1};
        const tc_vec *p = s->corners.at + shift, ends[] = {p[at[0]], p[at[1]], p[at[2]]},
                     normal = tc_triangle_normal(ends[0], ends[1], ends[2]);
        const bool is_planar =
            !tc_is_segment(facet.corners) && o->surfaces.at[carrier].kind == TC_SURFACE_PLANE;
        const int32_t own = is_planar ? first_flat + carrier : (int32_t)s->flats.count;
        if (!is_planar)
            TC_PUSH(w->scratch, s->flats, (flat){.plane.normal = tc_unit(normal)});
        s->flats.at[own].plane.origin = ends[0];
        s->flats.at[own].facet = (int32_t)w->facets.count;
        s->flats.at[own].area += tc_length(normal);
        s->flat_of[w->facets.count] = own;
        s->boxes[w->facets.count] = tc_box_padded(tc_box_of(ends, 3), (max_shift + 1) * s->reach);
        TC_PUSH(w->scratch, w->facets, facet);
    }
    return TOPOCAD_OK;
}

/* Whether snapping could fold one of an operand's facets over. */
static bool has_slivers(const snapper *s, int64_t operand)
{
    for (int64_t i = s->firsts[operand]; i < s->firsts[operand + 1]; i++) {
        const tc_triangle corners = s->w->facets.at[i].corners;
        const tc_vec *p = s->corners.at;
        if (!tc_is_segment(corners) &&
            tc_length(tc_triangle_normal(p[corners.at[0]], p[corners.at[1]], p[corners.at[2]])) <
                2 * max_shift * s->reach * tc_box_diagonal(s->boxes[i]))
            return true;
    }
    return false;
}

/* Tries each facet of one operand against the hierarchy of another. */
static topocad_status pair_facets(snapper *s, int64_t probing, int64_t searched, const tc_bvh *bvh)
{
    for (int32_t i = (int32_t)s->firsts[probing]; i < s->firsts[probing + 1]; i++) {
        tc_bvh_search search;
        tc_bvh_begin(&search, bvh, s->boxes[i]);
        for (int32_t found; (found = tc_bvh_next(&search)) >= 0;)
            if (probing != searched || s->firsts[searched] + found > i)
                TC_PUSH(s->w->scratch, s->w->pairs,
                        (tc_link){i, (int32_t)s->firsts[searched] + found});
    }
    return TOPOCAD_OK;
}

static topocad_status find_pairs(snapper *s)
{
    const tc_arrangement *a = s->w->made;
    TC_SCRATCH(scratch, s->w->scratch->ctx);
    tc_box *wholes = NULL;
    tc_bvh all, own;
    TC_NEW_RAW(scratch, wholes, a->operand_count);
    for (int64_t o = 0; o < a->operand_count; o++) {
        wholes[o] = tc_box_empty();
        for (int64_t i = s->firsts[o]; i < s->firsts[o + 1]; i++)
            wholes[o] = tc_box_union(wholes[o], s->boxes[i]);
    }
    TC_TRY(tc_bvh_build(scratch, wholes, a->operand_count, &all));
    for (int64_t o = 0; o < a->operand_count; o++) {
        TC_SCRATCH(local, scratch->ctx);
        const int64_t count = a->operands[o].facets.count;
        tc_bvh_search search;
        TC_TRY(tc_bvh_build(local, s->boxes + s->firsts[o], count, &own));
        tc_bvh_begin(&search, &all, wholes[o]);
        for (int32_t other; (other = tc_bvh_next(&search)) >= 0;) {
            const int64_t theirs = a->operands[other].facets.count;
            if (other == o ? a->operands[o].may_cross_itself || has_slivers(s, o)
                           : theirs < count || (theirs == count && other < o))
                TC_TRY(pair_facets(s, other, o, &own));
        }
    }
    return TOPOCAD_OK;
}

/* A bit for each corner of a facet that is within reach of a flat's plane. */
static int corners_near(const snapper *s, int32_t facet, const flat *f)
{
    int bits = 0;
    for (int i = 0; i < 3 && f->area > 0; i++) {
        const tc_vec corner = s->corners.at[s->w->facets.at[facet].corners.at[i]];
        bits |= (fabs(tc_dot(tc_sub(corner, f->plane.origin), f->plane.normal)) <= s->reach) << i;
    }
    return bits;
}

/* Whether a corner that is near a facet's plane must be put on it. On a curved face, not if it lies
 * beside the facet or is one of its corners too. */
static bool needs_plane(const snapper *s, int32_t corner, const tc_facet *facet)
{
    const int32_t *at = facet->corners.at, own = s->twins[corner];
    const tc_vec *p = s->corners.at;
    return tc_owner_surface(s->w->made, facet->owner)->kind == TC_SURFACE_PLANE ||
           (own != s->twins[at[0]] && own != s->twins[at[1]] && own != s->twins[at[2]] &&
            tc_distance(p[corner], tc_nearest_on_triangle(p[corner], p[at[0]], p[at[1]],
                                                          p[at[2]])) <= 2 * s->reach);
}

static void join_corners(snapper *s, tc_link pair)
{
    for (int i = 0; i < 9; i++) {
        const int32_t one = s->w->facets.at[pair.from].corners.at[i / 3],
                      other = s->w->facets.at[pair.to].corners.at[i % 3];
        const tc_vec gap = tc_sub(s->corners.at[one], s->corners.at[other]);
        if (tc_dot(gap, gap) <= s->reach * s->reach)
            tc_sets_join(s->twins, one, other);
    }
}

static topocad_status note_contact(snapper *s, tc_link pair)
{
    enum { ALL = 7 };
    const int32_t facets[] = {pair.from, pair.to},
                  numbers[] = {s->flat_of[pair.from], s->flat_of[pair.to]};
    flat *flats[] = {&s->flats.at[numbers[0]], &s->flats.at[numbers[1]]};
    const int near[] = {corners_near(s, facets[0], flats[1]), corners_near(s, facets[1], flats[0])};
    if ((near[0] == ALL || near[1] == ALL) && flats[0]->area > 0 && flats[1]->area > 0 &&
        tc_length(tc_cross(flats[0]->plane.normal, flats[1]->plane.normal)) < parallel) {
        flats[0]->role = flats[1]->role = SHARED;
        tc_sets_join(s->joined, numbers[0], numbers[1]);
        return TOPOCAD_OK;
    }
    for (int i = 0; i < 6; i++) {
        const int32_t own = i / 3, other = !own,
                      corner = s->w->facets.at[facets[own]].corners.at[i % 3];
        if (!(near[own] >> i % 3 & 1) || !needs_plane(s, corner, &s->w->facets.at[facets[other]]))
            continue;
        flats[other]->role = flats[other]->role == ALONE ? TOUCHED : flats[other]->role;
        TC_PUSH(s->w->scratch, s->touches, (tc_link){corner, numbers[other]});
    }
    return TOPOCAD_OK;
}

/* A flat that runs along an axis, as a cylinder's facets do, has a plane in small numbers that
 * holds its corners where the grid has them. So none need move. The normal is scaled to come
 * through tc_exact_plane_at unrounded. */
static tc_plane plane_on_grid(const snapper *s, const flat *f)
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

/* Leaves the plane of each set of flats with its root. */
static topocad_status choose_planes(snapper *s)
{
    tc_sets_flatten(s->joined, s->flats.count);
    for (int64_t i = 0; i < s->flats.count; i++)
        if (s->flats.at[i].area > s->flats.at[s->joined[i]].area)
            s->flats.at[s->joined[i]] = s->flats.at[i];
    for (int64_t i = 0; i < s->flats.count; i++) {
        TC_ABACUS(abacus);
        flat *f = &s->flats.at[i];
        if (s->joined[i] == i && f->role != ALONE)
            TC_TRY(tc_keep_plane(s->w, tc_exact_plane_at(abacus, plane_on_grid(s, f)), &f->exact));
    }
    return TOPOCAD_OK;
}

static const flat *flat_of_facet(const snapper *s, int64_t facet)
{
    return &s->flats.at[s->joined[s->flat_of[facet]]];
}

/* Flats rank the same for every corner, so corners in one place choose the same planes. */
static bool outranks(const flat *a, const flat *b)
{
    return a->role != b->role   ? a->role > b->role
           : a->area != b->area ? a->area > b->area
                                : a->exact < b->exact;
}

/* Adds a flat to the corner's list, which stays in order of rank and without repeats. */
static topocad_status add_wish(snapper *s, int32_t corner, const flat *on)
{
    if (on->role == ALONE)
        return TOPOCAD_OK;
    TC_RESERVE(s->w->scratch, s->wishes, s->wishes.count + 1);
    int32_t *link = &s->first_wishes[s->twins[corner]];
    while (*link != 0 && outranks(s->wishes.at[*link].on, on))
        link = &s->wishes.at[*link].next;
    if (*link == 0 || s->wishes.at[*link].on != on) {
        s->wishes.at[s->wishes.count] = (wish){on, *link};
        *link = (int32_t)s->wishes.count++;
    }
    return TOPOCAD_OK;
}

static topocad_status list_wishes(snapper *s)
{
    tc_workshop *w = s->w;
    TC_NEW(w->scratch, s->first_wishes, s->corners.count);
    TC_PUSH(w->scratch, s->wishes, (wish){0});
    for (int64_t i = 0; i < 3 * w->facets.count; i++)
        TC_TRY(add_wish(s, w->facets.at[i / 3].corners.at[i % 3], flat_of_facet(s, i / 3)));
    for (const tc_link *touch = s->touches.at; touch < s->touches.at + s->touches.count; touch++)
        TC_TRY(add_wish(s, touch->from, &s->flats.at[s->joined[touch->to]]));
    return TOPOCAD_OK;
}

/* The point on up to three flats that keeps the most of its coordinates. False if the last flat
 * adds too little to the others. */
static bool meet_flats(const snapper *s, tc_abacus *abacus, tc_vec corner, const flat **on,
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

static topocad_status place_corner(const snapper *s, tc_vec corner, int32_t first, int32_t *number)
{
    TC_ABACUS(abacus);
    tc_exact_point point = tc_exact_point_at(abacus, corner), trial;
    const flat *on[3];
    int count = 0;
    const wish *wishes = s->wishes.at;
    int32_t unmet = first;
    while (unmet != 0 && tc_exact_side(&s->w->planes.at[wishes[unmet].on->exact], &point) == 0)
        unmet = wishes[unmet].next;
    for (int32_t i = first; unmet != 0 && i != 0 && count < 3; i = wishes[i].next) {
        const int32_t used = abacus->used;
        on[count] = wishes[i].on;
        if (meet_flats(s, abacus, corner, on, count + 1, &trial) &&
            tc_distance(trial.near, corner) <= max_shift * s->reach)
            point = trial, count++;
        else
            abacus->used = used;
    }
    return tc_keep_point(s->w, point, number);
}

/* Its flat's if that holds it, as those numbers are small. A triangle in one line gets none. */
static topocad_status give_plane(const snapper *s, int64_t number)
{
    TC_ABACUS(abacus);
    tc_workshop *w = s->w;
    tc_facet *facet = &w->facets.at[number];
    const flat *own = flat_of_facet(s, number);
    const tc_exact_point *a = &w->points.at[facet->corners.at[0]],
                         *b = &w->points.at[facet->corners.at[1]],
                         *c = &w->points.at[facet->corners.at[2]];
    if (own->role != ALONE) {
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

static topocad_status place_facets(snapper *s)
{
    tc_workshop *w = s->w;
    int32_t *numbers = NULL;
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

topocad_status tc_snap_operands(tc_workshop *w)
{
    const tc_arrangement *a = w->made;
    TC_TRY(choose_grid(w));
    snapper s = {.w = w, .reach = a->snap * w->steps};
    TC_RESERVE(w->scratch, s.corners, 8);
    TC_RESERVE(w->scratch, s.flats, 8);
    TC_NEW(w->scratch, s.firsts, a->operand_count + 1);
    for (int64_t o = 0; o < a->operand_count; o++)
        s.firsts[o + 1] = s.firsts[o] + a->operands[o].facets.count;
    TC_NEW_RAW(w->scratch, s.boxes, s.firsts[a->operand_count]);
    TC_NEW_RAW(w->scratch, s.flat_of, s.firsts[a->operand_count]);
    for (int32_t o = 0; o < a->operand_count; o++)
        TC_TRY(add_operand(&s, o));
    TC_TRY(find_pairs(&s));
    TC_TRY(tc_sets_create(w->scratch, s.flats.count, &s.joined));
    TC_TRY(tc_sets_create(w->scratch, s.corners.count, &s.twins));
    for (const tc_link *pair = w->pairs.at; pair < w->pairs.at + w->pairs.count; pair++)
        if (w->facets.at[pair->from].owner.operand != w->facets.at[pair->to].owner.operand)
            join_corners(&s, *pair);
    tc_sets_flatten(s.twins, s.corners.count);
    for (const tc_link *pair = w->pairs.at; pair < w->pairs.at + w->pairs.count; pair++)
        if (w->facets.at[pair->from].owner.operand != w->facets.at[pair->to].owner.operand)
            TC_TRY(note_contact(&s, *pair));
    TC_TRY(choose_planes(&s));
    TC_TRY(list_wishes(&s));
    return place_facets(&s);
}
