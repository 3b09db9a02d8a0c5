/* Finding the material at points, by descending the hierarchy (Eq. 10 to 14). A Boolean passes each
 * point on to its operands with a weight, and the primitives add up what reaches them. */
#include "core/context.h"
#include "graded/hobject.h"

/* Points on their way down. A parcel shares what it does not change with the one it came from. */
typedef struct {
    const tc_batch *at;
    const double *weights;
    const uint8_t *slots; /* in the totals; they rise */
    const tc_whereabouts *where;
} parcel;

typedef struct {
    parcel p;
    tc_batch at;
    tc_lane weights;
    uint8_t slots[TC_BATCH];
} selection;

typedef bool flags[TC_BATCH];

static const tc_whereabouts anywhere = {.ball.radius = INFINITY};

static void mix(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer);

/* Gives the points whose flag is `wanted`: `p` itself, or else a selection in `room`. */
static const parcel *select_points(const parcel *p, const bool *is_set, bool wanted,
                                   selection *room)
{
    const bool *const end = is_set + p->at->count;
    room->p = (parcel){&room->at, room->weights, room->slots, p->where};
    room->at.count = 0;
    for (const bool *run = is_set; (run = memchr(run, wanted, (size_t)(end - run)));) {
        const bool *stop = memchr(run, !wanted, (size_t)(end - run));
        const ptrdiff_t from = run - is_set, to = room->at.count, count = (stop ? stop : end) - run;
        if (count == p->at->count)
            return p;
        memcpy(room->at.x + to, p->at->x + from, (size_t)count * sizeof(double));
        memcpy(room->at.y + to, p->at->y + from, (size_t)count * sizeof(double));
        memcpy(room->at.z + to, p->at->z + from, (size_t)count * sizeof(double));
        memcpy(room->weights + to, p->weights + from, (size_t)count * sizeof(double));
        memcpy(room->slots + to, p->slots + from, (size_t)count);
        room->at.count += (int)count;
        run += count;
    }
    return &room->p;
}

TC_VECTORISED static void find_inside(const topocad_shape *shape, const parcel *p, bool *is_inside)
{
    const tc_vec nudge = p->where->nudge;
    const int side = tc_shape_side(shape, &p->where->ball);
    tc_batch moved;
    if (side != 0) {
        memset(is_inside, side > 0, (size_t)p->at->count);
        return;
    }
    if (tc_same(nudge, tc_xyz(0, 0, 0))) {
        tc_shape_contains(shape, p->at, is_inside);
        return;
    }
    moved.count = p->at->count;
    for (int i = 0; i < p->at->count; i++) {
        moved.x[i] = p->at->x[i] + nudge.x;
        moved.y[i] = p->at->y[i] + nudge.y;
        moved.z[i] = p->at->z[i] + nudge.z;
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
    for (int i = 0; i < p->at->count; i++)
        is_member[i] = is_member[i] || tc_boundary_nearest(h->rims[part], tc_batch_point(p->at, i),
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

/* How many slots follow one another. As slots rise, that can be bisected. */
static int first_run(const parcel *p)
{
    const uint8_t *slots = p->slots;
    const int left = p->at->count;
    int run = slots[left - 1] - *slots == left - 1 ? left : 1;
    for (int step = run < left ? TC_BATCH / 2 : 0; step > 0; step /= 2)
        run += run + step <= left && slots[run + step - 1] - *slots == run + step - 1 ? step : 0;
    return run;
}

/* The first run of slots, which is often all of them, is added as vectors. */
static void add_scaled(const parcel *p, double scale, const double *shares, double *restrict total)
{
    const int count = p->at->count, run = first_run(p);
    const double *weights = p->weights;
    for (int i = 0, first = *p->slots; i < run; i++)
        total[first + i] += scale * weights[i] * shares[i];
    for (int i = run; i < count; i++)
        total[p->slots[i]] += scale * weights[i] * shares[i];
}

/* H. */
TC_VECTORISED static void add_shares(const topocad_composition_definition *d, const parcel *p,
                                     const tc_lane *shares, tc_mixer *mixer)
{
    const int n = d->palette->count;
    for (int own = 0; own < d->material_count; own++)
        for (int m = 0; m < n; m++) {
            const double h = d->palette->shares[d->materials[own] * n + m];
            if (h != 0)
                add_scaled(p, h, shares[own], mixer->totals[m]);
        }
}

static void mix_primitive(const topocad_composition *c, const parcel *p, tc_mixer *mixer)
{
    const topocad_composition *graded = tc_graded_part(c);
    if (c->definition.kind == TOPOCAD_COMPOSITION_CONSTANT && c->definition.material_count == 1) {
        add_shares(&c->definition, p, &mixer->ones, mixer);
        return;
    }
    tc_find_coordinates(c, p->at, mixer);
    tc_grade(graded, p->at->count, mixer);
    tc_tidy_shares(graded, p->at->count, mixer);
    add_shares(&graded->definition, p, mixer->shares, mixer);
}

/* Gives the points that have some weight, with their weights scaled. */
TC_VECTORISED static const parcel *weigh(const parcel *p, const double *factors, parcel *scaled,
                                         double *restrict weights, selection *room)
{
    flags counts;
    const int count = p->at->count;
    for (int i = 0; i < count; i++) {
        weights[i] = p->weights[i] * factors[i];
        counts[i] = factors[i] > 0;
    }
    *scaled = (parcel){p->at, weights, p->slots, p->where};
    return select_points(scaled, counts, true, room);
}

static void mix_weighted(const topocad_hobject *h, const parcel *p, const double *factors,
                         tc_standing s, tc_mixer *mixer)
{
    parcel scaled;
    tc_lane weights;
    selection room;
    mix(h, weigh(p, factors, &scaled, weights, &room), s, mixer);
}

/* Eq. 10-1. */
static void mix_overlap(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    tc_lane weights;
    for (int side = 0; side < 2; side++) {
        const double share = side ? 1 - h->definition.alpha : h->definition.alpha;
        for (int i = 0; i < p->at->count; i++)
            weights[i] = share * p->weights[i];
        if (share > 0)
            mix(h->parts[side], &(parcel){p->at, weights, p->slots, p->where}, s, mixer);
    }
}

/* Fills the weights of a side's own material and of the other's, and for the latter, the nearest
 * points of the overlap. */
TC_VECTORISED static void approach_overlap(const topocad_hobject *h, int side,
                                           const tc_batch *points, tc_lane weights[2],
                                           tc_batch *moved)
{
    const topocad_hobject_definition *d = &h->definition;
    const double width = d->blend_distances[side], far = d->far_weights[side],
                 near = side ? 1 - d->alpha : d->alpha, bend = d->falloff == TOPOCAD_FALLOFF_SMOOTH;
    const int count = points->count;
    tc_lane distances;
    for (int i = 0; i < count; i++)
        distances[i] = far < 1 ? INFINITY : width;
    tc_boundary_approach(h->overlap, points, distances, moved);
    for (int i = 0; i < count; i++)
        distances[i] = tc_least(distances[i] / width, 1); /* 1 for NaN too */
    for (int i = 0; i < count; i++) {
        const double t = distances[i], share = t + bend * t * (1 - t) * (2 * t - 1);
        weights[0][i] = tc_greatest(far + (1 - share) * (near - far), 0);
    }
    for (int i = 0; i < count; i++)
        weights[1][i] = 1 - weights[0][i];
}

static bool may_blend(const topocad_hobject *h, int side, tc_ball ball)
{
    const double width = h->definition.blend_distances[side], reach = width + ball.radius;
    if (!h->overlap || h->definition.far_weights[side] < 1)
        return h->overlap != NULL;
    return width > 0 && tc_shape_side(h->parts[!side]->shape, &(tc_ball){ball.centre, reach}) >= 0;
}

/* The same, after a search that costs more. */
static bool does_blend(const topocad_hobject *h, int side, tc_ball ball)
{
    const double reach = h->definition.blend_distances[side] + ball.radius;
    return may_blend(h, side, ball) &&
           (isinf(reach) || h->definition.far_weights[side] < 1 ||
            tc_boundary_nearest(h->overlap, ball.centre, reach, NULL) < reach);
}

/* Eq. 10-2 and 10-3. */
static void mix_beside(const topocad_hobject *h, int side, const parcel *p, tc_standing s,
                       tc_mixer *mixer)
{
    if (p->at->count == 0 || !does_blend(h, side, p->where->ball)) {
        mix(h->parts[side], p, s, mixer);
        return;
    }
    tc_batch moved = *p->at;
    tc_lane weights[2] = {0};
    approach_overlap(h, side, p->at, weights, &moved);
    mix_weighted(h->parts[side], p, weights[0], s, mixer);
    mix_weighted(h->parts[!side], &(parcel){&moved, p->weights, p->slots, &anywhere}, weights[1],
                 TC_LOOSE, mixer);
}

static void mix_union(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    flags in[2], chosen;
    selection room;
    const tc_standing onward = s == TC_LOOSE ? TC_LOOSE : TC_INSIDE;
    find_members(h, 0, p, s, in[0]);
    find_members(h, 1, p, s, in[1]);
    for (int i = 0; s != TC_UNKNOWN && i < p->at->count; i++)
        if (!in[0][i] && !in[1][i])
            in[s == TC_LOOSE ? nearest_part(h, tc_batch_point(p->at, i)) : 0][i] = true;
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < p->at->count; i++)
            chosen[i] = in[side][i] > in[!side][i];
        mix_beside(h, side, select_points(p, chosen, true, &room), onward, mixer);
    }
    for (int i = 0; i < p->at->count; i++)
        chosen[i] = in[0][i] & in[1][i];
    mix_overlap(h, select_points(p, chosen, true, &room), onward, mixer);
}

static void mix_partition(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    flags is_in_second;
    selection room;
    find_members(h, 1, p, s, is_in_second);
    mix_overlap(h, select_points(p, is_in_second, true, &room), s, mixer);
    mix_beside(h, 0, select_points(p, is_in_second, false, &room), s, mixer);
}

static void mix_join(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    selection rooms[2], room;
    flags chosen;
    int64_t homes[TC_BATCH];
    for (int64_t part = 0; part < h->definition.operand_count && p->at->count > 0; part++) {
        find_members(h, part, p, s, chosen);
        mix(h->parts[part], select_points(p, chosen, true, &room),
            s == TC_LOOSE ? TC_LOOSE : TC_INSIDE, mixer);
        p = select_points(p, chosen, false, &rooms[p == &rooms->p]);
    }
    for (int i = 0; i < p->at->count; i++)
        homes[i] = s == TC_LOOSE ? nearest_part(h, tc_batch_point(p->at, i)) : 0;
    for (int64_t part = 0;
         s != TC_UNKNOWN && p->at->count > 0 && part < h->definition.operand_count; part++) {
        for (int i = 0; i < p->at->count; i++)
            chosen[i] = homes[i] == part;
        mix(h->parts[part], select_points(p, chosen, true, &room), s, mixer);
    }
}

static void mix_placed(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    tc_batch local;
    tc_motion turn = h->motion;
    turn.frame.origin = tc_xyz(0, 0, 0);
    tc_batch_undo(&h->motion, p->at, &local);
    const tc_whereabouts where = {tc_ball_undo(&h->motion, p->where->ball),
                                  tc_motion_undo(&turn, p->where->nudge)};
    mix(h->parts[0], &(parcel){&local, p->weights, p->slots, &where}, s, mixer);
}

static void mix_those_inside(const topocad_hobject *h, const parcel *p, tc_mixer *mixer)
{
    flags is_inside;
    selection room;
    find_inside(h->shape, p, is_inside);
    mix(h, select_points(p, is_inside, true, &room), TC_INSIDE, mixer);
}

static void mix(const topocad_hobject *h, const parcel *p, tc_standing s, tc_mixer *mixer)
{
    const int32_t kind = h->definition.kind;
    if (p->at->count == 0)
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

bool tc_hobject_is_uniform(const topocad_hobject *hobject, tc_ball ball)
{
    const topocad_hobject_definition *d = &hobject->definition;
    if (d->kind == TOPOCAD_HOBJECT_PRIMITIVE)
        return d->composition->definition.kind == TOPOCAD_COMPOSITION_CONSTANT;
    if (d->kind == TOPOCAD_HOBJECT_PLACED)
        return tc_hobject_is_uniform(hobject->parts[0], tc_ball_undo(&hobject->motion, ball));
    int holders = 0, holder = 0;
    for (int part = 0; part < d->operand_count; part++) {
        const int side = tc_shape_side(hobject->parts[part]->shape, &ball);
        if (side == 0 || (side > 0 && !tc_hobject_is_uniform(hobject->parts[part], ball)))
            return false;
        holders += side > 0;
        holder = side > 0 ? part : holder;
    }
    return d->kind == TOPOCAD_HOBJECT_JOIN || holders == 2 || !may_blend(hobject, holder, ball);
}

tc_vec tc_hobject_nudge(const topocad_hobject *hobject)
{
    const tc_box box = hobject->shape->box;
    return tc_scale(tc_xyz(0.7548776662, 0.5698402910, 0.4301597090),
                    tc_box_has_room(box) ? 1e-11 * tc_box_diagonal(box) : 0);
}

topocad_status tc_mixers_create(tc_arena *arena, int count, tc_mixer **mixers)
{
    char *memory = NULL;
    TC_NEW_RAW(arena, memory, count * (int64_t)sizeof **mixers + (int64_t) _Alignof(tc_mixer));
    *mixers = (tc_mixer *)(memory + -(uintptr_t)memory % _Alignof(tc_mixer));
    for (tc_mixer *mixer = *mixers; mixer < *mixers + count; mixer++) {
        mixer->has_failed = false;
        for (int i = 0; i < TC_BATCH; i++) {
            mixer->ones[i] = 1;
            mixer->all_slots[i] = (uint8_t)i;
        }
    }
    return TOPOCAD_OK;
}

void tc_hobject_mix(const topocad_hobject *hobject, const tc_batch *batch, tc_standing standing,
                    const tc_whereabouts *where, tc_mixer *mixer)
{
    memset(mixer->totals, 0, (size_t)hobject->palette->count * sizeof *mixer->totals);
    mix(hobject, &(parcel){batch, mixer->ones, mixer->all_slots, where ? where : &anywhere},
        standing, mixer);
}
