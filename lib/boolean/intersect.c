/* What pairs of facets have in common. A segment is treated as a triangle of no width. */
#include "boolean/workshop.h"

#include "core/context.h"

typedef struct {
    tc_exact_point at;
    int32_t number; /* -1 until it is kept */
} end;

/* Fills the side of each corner, and says whether the facet reaches the other's plane. */
static bool reaches(const tc_workshop *w, const tc_facet *facet, const tc_facet *other,
                    int sides[3])
{
    const int32_t *theirs = other->corners.at;
    for (int i = 0; i < 3; i++) {
        const int32_t corner = facet->corners.at[i];
        const bool is_shared = corner == theirs[0] || corner == theirs[1] || corner == theirs[2];
        sides[i] =
            is_shared ? 0 : tc_exact_side(&w->planes.at[other->plane], &w->points.at[corner]);
    }
    return sides[0] == 0 || sides[0] != sides[1] || sides[1] != sides[2];
}

static int order(const end *a, const end *b)
{
    return a->number >= 0 && a->number == b->number ? 0 : tc_exact_order(&a->at, &b->at);
}

/* The part of a facet that lies on a plane, in order along its line. */
static void section(const tc_workshop *w, tc_abacus *abacus, const tc_facet *facet,
                    const int sides[3], int32_t plane, end ends[2])
{
    int count = 0;
    for (int i = 0; i < 3 && count < 2; i++) {
        const int32_t here = facet->corners.at[i], next = facet->corners.at[(i + 1) % 3];
        if (sides[i] == 0)
            ends[count++] = (end){w->points.at[here], here};
        else if (sides[i] == -sides[(i + 1) % 3])
            ends[count++] = (end){tc_exact_cut(abacus, &w->points.at[here], &w->points.at[next],
                                               &w->planes.at[plane]),
                                  -1};
    }
    const end first = ends[0];
    if (count == 1 || order(&first, &ends[1]) > 0) {
        ends[0] = ends[count - 1];
        ends[1] = first;
    }
}

/* A box round the same, from the estimates alone. Their heights are good to a thousandth of a step.
 */
static tc_box section_box(const tc_workshop *w, const tc_facet *facet, const int sides[3],
                          const tc_exact_plane *plane)
{
    tc_box box = tc_box_empty();
    for (int i = 0; i < 3; i++) {
        const tc_vec here = w->points.at[facet->corners.at[i]].near,
                     next = w->points.at[facet->corners.at[(i + 1) % 3]].near;
        if (sides[i] == 0) {
            box = tc_box_union(box, (tc_box){here, here});
        } else if (sides[i] == -sides[(i + 1) % 3]) {
            const double height = fabs(tc_dot(plane->normal, here) + plane->offset),
                         rise = height + fabs(tc_dot(plane->normal, next) + plane->offset) + 1e-6;
            const tc_vec cut = tc_lerp(here, next, height / rise);
            box = tc_box_union(
                box, tc_box_padded((tc_box){cut, cut}, 0.01 * tc_distance(here, next) / rise));
        }
    }
    return tc_box_padded(box, 1);
}

static bool is_corner(const tc_facet *facet, int32_t point)
{
    return point == facet->corners.at[0] || point == facet->corners.at[1] ||
           point == facet->corners.at[2];
}

/* Whether a box lies well inside a triangle, seen along the axis of its plane. */
static bool lies_within(const tc_workshop *w, const tc_box *box, const tc_facet *facet)
{
    const int axis = w->planes.at[facet->plane].axis;
    const tc_vec centre = tc_project(tc_box_centre(*box), axis),
                 size = tc_project(tc_sub(box->high, box->low), axis);
    int sides = 0;
    for (int i = 0; i < 3; i++) {
        const tc_vec from = tc_project(w->points.at[facet->corners.at[i]].near, axis),
                     along = tc_sub(
                         tc_project(w->points.at[facet->corners.at[(i + 1) % 3]].near, axis), from);
        const double area = tc_cross_z(along, tc_sub(centre, from)),
                     margin = (fabs(along.x) + 1) * (size.y / 2 + 1) +
                              (fabs(along.y) + 1) * (size.x / 2 + 1) + 1e8;
        sides += (area > margin) - (area < -margin);
    }
    return sides == 3 || sides == -3;
}

/* A segment needs only the ends, and the plane of one in line with it may be its own. */
static topocad_status add_cut(tc_workshop *w, int32_t facet, tc_link ends, int32_t plane)
{
    if (ends.from != ends.to && tc_is_segment(w->facets.at[facet].corners)) {
        TC_TRY(add_cut(w, facet, (tc_link){ends.from, ends.from}, plane));
        ends.from = ends.to;
    }
    if (!is_corner(&w->facets.at[facet], ends.from) || !is_corner(&w->facets.at[facet], ends.to))
        TC_PUSH(w->scratch, w->cuts, (tc_contact){facet, ends, plane});
    return TOPOCAD_OK;
}

/* Segments on one line lie in each other's planes even when those differ. */
static bool are_in_line(const tc_workshop *w, const tc_facet *a, const tc_facet *b)
{
    const tc_exact_point *p = w->points.at;
    bool is_in_line = tc_is_segment(a->corners) && tc_is_segment(b->corners);
    for (int i = 0; is_in_line && i < 2; i++)
        is_in_line = tc_exact_orient(&p[a->corners.at[0]], &p[a->corners.at[1]],
                                     &p[b->corners.at[i]], w->planes.at[a->plane].axis) == 0;
    return is_in_line;
}

static topocad_status intersect(tc_workshop *w, tc_link pair)
{
    const tc_facet *a = &w->facets.at[pair.from], *b = &w->facets.at[pair.to];
    int a_sides[3] = {0}, b_sides[3] = {0};
    if (a->plane < 0 || b->plane < 0 ||
        (a->plane != b->plane && (!reaches(w, a, b, a_sides) || !reaches(w, b, a, b_sides))))
        return TOPOCAD_OK;
    if (!(a_sides[0] | a_sides[1] | a_sides[2] | b_sides[0] | b_sides[1] | b_sides[2]) &&
        !are_in_line(w, a, b)) {
        tc_sets_join(w->clusters, pair.from, pair.to);
        return TOPOCAD_OK;
    }
    const tc_box boxes[] = {section_box(w, a, a_sides, &w->planes.at[b->plane]),
                            section_box(w, b, b_sides, &w->planes.at[a->plane])};
    if (!tc_boxes_meet(&boxes[0], &boxes[1]))
        return TOPOCAD_OK;
    /* Mostly a small facet passes right through a large one, whose section then need not be built.
     */
    const bool is_within[] = {lies_within(w, &boxes[0], b), lies_within(w, &boxes[1], a)};
    TC_ABACUS(abacus);
    end on_a[2], on_b[2], *from = is_within[0] ? on_a : on_b, *to = from + 1;
    if (is_within[0] || !is_within[1])
        section(w, abacus, a, a_sides, b->plane, on_a);
    if (!is_within[0])
        section(w, abacus, b, b_sides, a->plane, on_b);
    if (!is_within[0] && !is_within[1]) {
        from = order(&on_a[0], &on_b[0]) > 0 ? &on_a[0] : &on_b[0];
        to = order(&on_a[1], &on_b[1]) < 0 ? &on_a[1] : &on_b[1];
        if (order(from, to) > 0)
            return TOPOCAD_OK;
    }
    if (from->number < 0)
        TC_TRY(tc_keep_point(w, from->at, &from->number));
    if (to->number < 0)
        TC_TRY(tc_keep_point(w, to->at, &to->number));
    TC_TRY(add_cut(w, pair.from, (tc_link){from->number, to->number}, b->plane));
    return add_cut(w, pair.to, (tc_link){from->number, to->number}, a->plane);
}

topocad_status tc_intersect_pairs(tc_workshop *w)
{
    TC_TRY(tc_sets_create(w->scratch, w->facets.count, &w->clusters));
    for (int64_t i = 0; i < w->pairs.count; i++) {
        if (i % (1 << 16) == 0)
            TC_TRY(tc_progress(w->scratch->ctx, "merging",
                               0.2 + 0.3 * (double)i / (double)w->pairs.count));
        TC_TRY(intersect(w, w->pairs.at[i]));
    }
    tc_sets_flatten(w->clusters, w->facets.count);
    return TOPOCAD_OK;
}
