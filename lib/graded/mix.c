/* Finding the material at points, by descending the hierarchy (Eq. 10 to 14). A Boolean passes each
 * point on to its operands with a weight, and the primitives add up what reaches them. */
#include "core/context.h"
#include "graded/hobject.h"

typedef struct {
    tc_batch at;
    tc_lane weights;
    uint8_t slots[TC_BATCH]; /* in the totals; they rise */
    tc_vec nudge;            /* settles points that lie exactly on a face, alike for both sides */
} parcel;

typedef bool flags[TC_BATCH];

static void mix(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer);

/* Gives the points whose flag is `wanted`: `p` itself, or else a selection in `room`. */
static const parcel *select_points(const parcel *p, const bool *is_set, bool wanted, parcel *room)
{
    int count = 0;
    if (!memchr(is_set, !wanted, (size_t)p->at.count))
        return p;
    const bool *first = memchr(is_set, wanted, (size_t)p->at.count);
    for (int i = first ? (int)(first - is_set) : p->at.count; i < p->at.count; i++) {
        room->at.x[count] = p->at.x[i];
        room->at.y[count] = p->at.y[i];
        room->at.z[count] = p->at.z[i];
        room->weights[count] = p->weights[i];
        room->slots[count] = p->slots[i];
        count += is_set[i] == wanted;
    }
    room->at.count = count;
    room->nudge = p->nudge;
    return room;
}

TC_VECTORISED static void find_inside(const topocad_shape *shape, const parcel *p, bool *is_inside)
{
    tc_batch moved;
    moved.count = p->at.count;
    for (int i = 0; i < p->at.count; i++) {
        moved.x[i] = p->at.x[i] + p->nudge.x;
        moved.y[i] = p->at.y[i] + p->nudge.y;
        moved.z[i] = p->at.z[i] + p->nudge.z;
    }
    tc_shape_contains(shape, &moved, is_inside);
}

/* A loose point that is on a part's boundary counts as in it. */
static void find_members(const topocad_hobject *h, int64_t part, const parcel *p, tc_standing s,
                         bool *is_member)
{
    const topocad_shape *shape = h->parts[part]->shape;
    find_inside(shape, p, is_member);
    if (s != TC_LOOSE || !h->rims[part])
        return;
    const double touch = 1e-7 * tc_box_diagonal(shape->box);
    for (int i = 0; i < p->at.count; i++)
        is_member[i] = is_member[i] || tc_boundary_nearest(h->rims[part], tc_batch_point(&p->at, i),
                                                           touch, NULL) < touch;
}

static int64_t nearest_part(const topocad_hobject *h, tc_vec point)
{
    double best = INFINITY;
    int64_t nearest = 0;
    for (int64_t part = 0; part < h->definition.operand_count; part++) {
        const double own =
            h->rims[part] ? tc_boundary_nearest(h->rims[part], point, best, NULL) : best;
        nearest = own < best ? part : nearest;
        best = tc_least(best, own);
    }
    return nearest;
}

/* H. Most parcels are a run of slots, which makes the sums vectors. */
TC_VECTORISED static void add_shares(const topocad_composition_definition *d, const parcel *p,
                                     tc_mixer *mixer)
{
    const int count = p->at.count, n = d->palette->count, first = p->slots[0];
    const bool is_run = p->slots[count - 1] - first == count - 1;
    for (int own = 0; own < d->material_count; own++)
        for (int m = 0; m < n; m++) {
            const double h = d->palette->shares[d->materials[own] * n + m],
                         *shares = mixer->shares[own];
            double *total = mixer->totals[m];
            for (int i = 0; h != 0 && is_run && i < count; i++)
                total[first + i] += h * p->weights[i] * shares[i];
            for (int i = 0; h != 0 && !is_run && i < count; i++)
                total[p->slots[i]] += h * p->weights[i] * shares[i];
        }
}

static void mix_primitive(const topocad_composition *c, const parcel *p, tc_mixer *mixer)
{
    const topocad_composition *graded = tc_graded_part(c);
    tc_find_coordinates(c, &p->at, mixer);
    tc_grade(graded, p->at.count, mixer);
    tc_tidy_shares(graded, p->at.count, mixer);
    add_shares(&graded->definition, p, mixer);
}

/* Passes on the points that have some weight, with their weights scaled. */
static void mix_weighted(const topocad_hobject *h, const parcel *p, const double *factors,
                         tc_standing s, tc_mixer *mixer)
{
    parcel scaled = *p, room;
    flags counts;
    for (int i = 0; i < p->at.count; i++) {
        scaled.weights[i] *= factors[i];
        counts[i] = factors[i] > 0;
    }
    mix(h, select_points(&scaled, counts, true, &room), s, mixer);
}

/* Eq. 10-1. */
static void mix_overlap(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    tc_lane factors;
    for (int side = 0; side < 2 && p->at.count > 0; side++) {
        for (int i = 0; i < p->at.count; i++)
            factors[i] = side ? 1 - h->definition.alpha : h->definition.alpha;
        mix_weighted(h->parts[side], p, factors, s, mixer);
    }
}

/* Fills the weight of a side's own material, and moves the points to the overlap. */
static void approach_overlap(const topocad_hobject *h, int side, tc_batch *points, double *own)
{
    const topocad_hobject_definition *d = &h->definition;
    const double width = d->blend_distances[side], far = d->far_weights[side],
                 near = side ? 1 - d->alpha : d->alpha;
    tc_vec nearest[TC_BATCH];
    for (int i = 0; i < points->count; i++) {
        own[i] = far < 1 ? INFINITY : width;
        nearest[i] = tc_batch_point(points, i);
    }
    tc_boundary_approach(h->overlap, points, own, nearest);
    for (int i = 0; i < points->count; i++) {
        const double t = own[i] < width ? own[i] / width : 1,
                     share = d->falloff == TOPOCAD_FALLOFF_SMOOTH ? t * t * (3 - 2 * t) : t;
        own[i] = t < 1 ? near + share * (far - near) : far;
        points->x[i] = nearest[i].x;
        points->y[i] = nearest[i].y;
        points->z[i] = nearest[i].z;
    }
}

/* Eq. 10-2 and 10-3. */
static void mix_beside(const topocad_hobject *h, int side, const parcel *p, tc_standing s,
                       tc_mixer *mixer)
{
    const topocad_hobject_definition *d = &h->definition;
    if (!h->overlap || p->at.count == 0 ||
        (d->blend_distances[side] == 0 && d->far_weights[side] == 1)) {
        mix(h->parts[side], p, s, mixer);
        return;
    }
    parcel moved = *p;
    tc_lane factors;
    approach_overlap(h, side, &moved.at, factors);
    mix_weighted(h->parts[side], p, factors, s, mixer);
    for (int i = 0; i < p->at.count; i++)
        factors[i] = 1 - factors[i];
    mix_weighted(h->parts[!side], &moved, factors, TC_LOOSE, mixer);
}

static void mix_union(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    flags in[2], chosen;
    parcel room;
    const tc_standing onward = s == TC_LOOSE ? TC_LOOSE : TC_INSIDE;
    find_members(h, 0, p, s, in[0]);
    find_members(h, 1, p, s, in[1]);
    for (int i = 0; s != TC_UNKNOWN && i < p->at.count; i++)
        if (!in[0][i] && !in[1][i])
            in[s == TC_LOOSE ? nearest_part(h, tc_batch_point(&p->at, i)) : 0][i] = true;
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < p->at.count; i++)
            chosen[i] = in[side][i] && !in[!side][i];
        mix_beside(h, side, select_points(p, chosen, true, &room), onward, mixer);
    }
    for (int i = 0; i < p->at.count; i++)
        chosen[i] = in[0][i] && in[1][i];
    mix_overlap(h, select_points(p, chosen, true, &room), onward, mixer);
}

static void mix_partition(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    flags is_in_second;
    parcel room;
    find_members(h, 1, p, s, is_in_second);
    mix_overlap(h, select_points(p, is_in_second, true, &room), s, mixer);
    mix_beside(h, 0, select_points(p, is_in_second, false, &room), s, mixer);
}

static void mix_join(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    parcel rooms[2], room;
    flags chosen;
    int64_t homes[TC_BATCH];
    for (int64_t part = 0; part < h->definition.operand_count && p->at.count > 0; part++) {
        find_members(h, part, p, s, chosen);
        mix(h->parts[part], select_points(p, chosen, true, &room),
            s == TC_LOOSE ? TC_LOOSE : TC_INSIDE, mixer);
        p = select_points(p, chosen, false, &rooms[p == rooms]);
    }
    for (int i = 0; i < p->at.count; i++)
        homes[i] = s == TC_LOOSE ? nearest_part(h, tc_batch_point(&p->at, i)) : 0;
    for (int64_t part = 0; s != TC_UNKNOWN && part < h->definition.operand_count; part++) {
        for (int i = 0; i < p->at.count; i++)
            chosen[i] = homes[i] == part;
        mix(h->parts[part], select_points(p, chosen, true, &room), s, mixer);
    }
}

static void mix_placed(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    parcel local = *p;
    tc_motion turn = h->motion;
    turn.frame.origin = tc_xyz(0, 0, 0);
    local.nudge = tc_motion_undo(&turn, p->nudge);
    tc_batch_undo(&h->motion, &p->at, &local.at);
    mix(h->parts[0], &local, s, mixer);
}

static void mix_those_inside(const topocad_hobject *h, const parcel *p, tc_mixer *mixer)
{
    flags is_inside;
    parcel room;
    find_inside(h->shape, p, is_inside);
    mix(h, select_points(p, is_inside, true, &room), TC_INSIDE, mixer);
}

static void mix(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    const int32_t kind = h->definition.kind;
    if (p->at.count == 0)
        return;
    if (kind == TOPOCAD_HOBJECT_UNION)
        mix_union(h, p, s, mixer);
    else if (kind == TOPOCAD_HOBJECT_JOIN)
        mix_join(h, p, s, mixer);
    else if (kind == TOPOCAD_HOBJECT_PLACED)
        mix_placed(h, p, s, mixer);
    else if (s == TC_UNKNOWN)
        mix_those_inside(h, p, mixer);
    else if (kind == TOPOCAD_HOBJECT_INTERSECTION)
        mix_overlap(h, p, s, mixer);
    else if (kind == TOPOCAD_HOBJECT_DIFFERENCE)
        mix_beside(h, 0, p, s, mixer);
    else if (kind == TOPOCAD_HOBJECT_PARTITION)
        mix_partition(h, p, s, mixer);
    else
        mix_primitive(h->definition.composition, p, mixer);
}

TC_VECTORISED static void wrap(const tc_batch *batch, double size, parcel *p)
{
    p->at = *batch;
    p->nudge = tc_scale(tc_xyz(0.7548776662, 0.5698402910, 0.4301597090), 1e-11 * size);
    for (int i = 0; i < TC_BATCH; i++) {
        p->weights[i] = 1;
        p->slots[i] = (uint8_t)i;
    }
}

void tc_hobject_mix(const topocad_hobject *hobject, const tc_batch *batch, tc_standing standing,
                    tc_mixer *mixer)
{
    const tc_box box = hobject->shape->box;
    parcel p;
    wrap(batch, tc_box_has_room(box) ? tc_box_diagonal(box) : 0, &p);
    memset(mixer->totals, 0, (size_t)hobject->palette->count * sizeof *mixer->totals);
    mix(hobject, &p, standing, mixer);
}
