/* The one inexact step, which turns what was meant to touch into what does. With D the diagonal of
 * all the operands:
 *
 * 1. Points go to a decimal grid, whose step is the power of ten between D / 1e10 and D / 1e9.
 * 2. Corners of different operands that agree within D / 1e7 become one.
 * 3. Nearby flats of different operands that agree within D / 1e7 get one plane: the largest's.
 *    A flat is a planar face, or one facet of a curved face.
 * 4. A corner of such a flat, and a corner that is as near to another operand's flat, is put
 * exactly on that plane, or on up to three. So contacts at any angle are exact. */
#include "boolean/snapper.h"

static const double contact_share = 1e-7, parallel = 1e-5;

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

static topocad_status add_operand(tc_snapper *s, int32_t number)
{
    tc_workshop *w = s->w;
    const tc_operand *o = &w->made->operands[number];
    const int32_t shift = (int32_t)s->corners.count, first_flat = (int32_t)s->flats.count;
    for (int64_t i = 0; i < o->points.count; i++)
        TC_PUSH(w->scratch, s->corners, tc_sub(tc_scale(o->points.at[i], w->steps), w->origin));
    for (int64_t i = 0; i < o->surfaces.count; i++)
        TC_PUSH(w->scratch, s->flats, (tc_flat){.plane.normal = o->surfaces.at[i].frame.z});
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
            TC_PUSH(w->scratch, s->flats, (tc_flat){.plane.normal = tc_unit(normal)});
        s->flats.at[own].plane.origin = ends[0];
        s->flats.at[own].facet = (int32_t)w->facets.count;
        s->flats.at[own].area += tc_length(normal);
        s->flat_of[w->facets.count] = own;
        s->boxes[w->facets.count] =
            tc_box_padded(tc_box_of(ends, 3), (TC_MAX_SHIFT + 1) * s->reach);
        TC_PUSH(w->scratch, w->facets, facet);
    }
    return TOPOCAD_OK;
}

/* Whether snapping could fold one of an operand's facets over. */
static bool has_slivers(const tc_snapper *s, int64_t operand)
{
    for (int64_t i = s->firsts[operand]; i < s->firsts[operand + 1]; i++) {
        const tc_triangle corners = s->w->facets.at[i].corners;
        const tc_vec *p = s->corners.at;
        if (!tc_is_segment(corners) &&
            tc_length(tc_triangle_normal(p[corners.at[0]], p[corners.at[1]], p[corners.at[2]])) <
                2 * TC_MAX_SHIFT * s->reach * tc_box_diagonal(s->boxes[i]))
            return true;
    }
    return false;
}

/* Tries each facet of one operand against the hierarchy of another. */
static topocad_status pair_facets(tc_snapper *s, int64_t probing, int64_t searched,
                                  const tc_bvh *bvh)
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

static topocad_status find_pairs(tc_snapper *s)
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
static int corners_near(const tc_snapper *s, int32_t facet, const tc_flat *f)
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
static bool needs_plane(const tc_snapper *s, int32_t corner, const tc_facet *facet)
{
    const int32_t *at = facet->corners.at, own = s->twins[corner];
    const tc_vec *p = s->corners.at;
    return tc_owner_surface(s->w->made, facet->owner)->kind == TC_SURFACE_PLANE ||
           (own != s->twins[at[0]] && own != s->twins[at[1]] && own != s->twins[at[2]] &&
            tc_distance(p[corner], tc_nearest_on_triangle(p[corner], p[at[0]], p[at[1]],
                                                          p[at[2]])) <= 2 * s->reach);
}

static void join_corners(tc_snapper *s, tc_link pair)
{
    for (int i = 0; i < 9; i++) {
        const int32_t one = s->w->facets.at[pair.from].corners.at[i / 3],
                      other = s->w->facets.at[pair.to].corners.at[i % 3];
        const tc_vec gap = tc_sub(s->corners.at[one], s->corners.at[other]);
        if (tc_dot(gap, gap) <= s->reach * s->reach)
            tc_sets_join(s->twins, one, other);
    }
}

static topocad_status note_contact(tc_snapper *s, tc_link pair)
{
    enum { ALL = 7 };
    const int32_t facets[] = {pair.from, pair.to},
                  numbers[] = {s->flat_of[pair.from], s->flat_of[pair.to]};
    tc_flat *flats[] = {&s->flats.at[numbers[0]], &s->flats.at[numbers[1]]};
    const int near[] = {corners_near(s, facets[0], flats[1]), corners_near(s, facets[1], flats[0])};
    if ((near[0] == ALL || near[1] == ALL) && flats[0]->area > 0 && flats[1]->area > 0 &&
        tc_length(tc_cross(flats[0]->plane.normal, flats[1]->plane.normal)) < parallel) {
        flats[0]->role = flats[1]->role = TC_SHARED;
        tc_sets_join(s->joined, numbers[0], numbers[1]);
        return TOPOCAD_OK;
    }
    for (int i = 0; i < 6; i++) {
        const int32_t own = i / 3, other = !own,
                      corner = s->w->facets.at[facets[own]].corners.at[i % 3];
        if (!(near[own] >> i % 3 & 1) || !needs_plane(s, corner, &s->w->facets.at[facets[other]]))
            continue;
        flats[other]->role = flats[other]->role == TC_ALONE ? TC_TOUCHED : flats[other]->role;
        if (!flats[other]->guest)
            flats[other]->guest = 1 + s->twins[corner];
        TC_PUSH(s->w->scratch, s->touches, (tc_link){corner, numbers[other]});
    }
    return TOPOCAD_OK;
}

topocad_status tc_snap_operands(tc_workshop *w)
{
    const tc_arrangement *a = w->made;
    TC_TRY(choose_grid(w));
    tc_snapper s = {.w = w, .reach = a->snap * w->steps};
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
    TC_EACH (const tc_link, pair, w->pairs)
        if (w->facets.at[pair->from].owner.operand != w->facets.at[pair->to].owner.operand)
            join_corners(&s, *pair);
    tc_sets_flatten(s.twins, s.corners.count);
    TC_EACH (const tc_link, pair, w->pairs)
        if (w->facets.at[pair->from].owner.operand != w->facets.at[pair->to].owner.operand)
            TC_TRY(note_contact(&s, *pair));
    return tc_place_facets(&s);
}
