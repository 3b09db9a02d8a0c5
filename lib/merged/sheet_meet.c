/* Points at given distances from faces, and the curves that they make. */
#include "merged/sheet_geometry.h"

tc_vec tc_path_beyond(const tc_path *path, double t, tc_vec *tangent)
{
    const bool has_ends = path->kind == TC_PATH_SPLINE && path->period == 0;
    const double inside = has_ends ? tc_basis_wrap(&path->spline.basis, 0, t) : t;
    tc_vec along, point = tc_path_at(path, inside, &along);
    if (tangent)
        *tangent = along;
    return tc_add_scaled(point, along, t - inside);
}

tc_vec tc_path_point(const void *path, double t) { return tc_path_beyond(path, t, NULL); }

static tc_vec kept_on_patch(const tc_surface *s, tc_vec uv)
{
    return tc_xyz(tc_basis_wrap(&s->patch.u, 0, uv.x), tc_basis_wrap(&s->patch.v, 0, uv.y), 0);
}

/* Steps are taken on the offset surface through the point, so that they converge however far off it
 * is. Gives the parameters of the foot, and in `*beyond`, those on the continued patch. */
static tc_vec find_foot(const tc_surface *surface, tc_vec point, tc_vec *beyond)
{
    enum { MAX_ROUNDS = 30 };
    tc_surface through = *surface;
    tc_vec uv = kept_on_patch(surface, *beyond);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const tc_jet own = tc_surface_at(surface, uv);
        const tc_vec normal = tc_unit(tc_cross(own.slope[0], own.slope[1])),
                     gap = tc_sub(point, own.point), aside = tc_reject(gap, normal);
        const double height = tc_dot(gap, normal);
        through.offset = tc_length(aside) < 0.5 * fabs(height) ? height : 0;
        const tc_jet jet = through.offset == 0 ? own : tc_surface_at(&through, uv);
        *beyond = tc_add(uv, tc_jet_step(&jet, aside));
        tc_vec next = kept_on_patch(
            surface, tc_add(uv, tc_box_nearest(&(tc_box){{{-0.25, -1, 0}}, {{0.25, 1, 0}}},
                                               tc_sub(*beyond, uv))));
        const double change = tc_distance(next, uv);
        uv = next;
        if (!(change > 1e-9))
            break;
    }
    return uv;
}

void tc_contact_move(tc_contact *contact, tc_vec point)
{
    const tc_surface *surface = &contact->face->surface;
    tc_vec uv;
    if (surface->kind == TC_SURFACE_PATCH)
        uv = find_foot(surface, point, &contact->uv);
    else
        uv = contact->uv = tc_surface_locate(surface, point, &contact->uv);
    contact->normal = tc_face_normal(contact->face, uv);
    contact->distance = tc_dot(tc_sub(point, tc_surface_at(surface, uv).point), contact->normal);
}

tc_contact tc_contact_at(const tc_face *face, tc_vec point, double wanted)
{
    tc_contact contact = {
        .face = face, .wanted = wanted, .uv = tc_surface_locate(&face->surface, point, NULL)};
    tc_contact_move(&contact, point);
    return contact;
}

double tc_meet(tc_contact *contacts, int count, double parallel, tc_vec *point)
{
    enum { MAX_ROUNDS = 30 };
    double worst = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
        tc_vec fixed[3], step = {{0}};
        int rank = 0;
        worst = 0;
        for (tc_contact *c = contacts; c < contacts + count; c++) {
            tc_contact_move(c, *point);
            worst = tc_greatest(worst, fabs(c->wanted - c->distance));
            tc_vec fresh = c->normal;
            for (int i = 0; i < rank; i++)
                fresh = tc_reject(fresh, fixed[i]);
            if (rank == 3 || tc_length(fresh) < parallel)
                continue;
            fixed[rank++] = tc_unit(fresh);
            step = tc_add_scaled(step, fresh,
                                 (c->wanted - c->distance - tc_dot(step, c->normal)) /
                                     tc_dot(fresh, fresh));
        }
        const double noise = 1e-14 * (tc_length(*point) + fabs(contacts->wanted));
        if (!(tc_length(step) > 100 * noise && worst > noise))
            break;
        *point = tc_add(*point, step);
    }
    return worst;
}

void tc_seam_begin(tc_seam *seam, const tc_path *path, const tc_face *left, const tc_face *right,
                   double distance)
{
    const tc_face *const faces[] = {left, right};
    seam->path = *path;
    seam->count = 1;
    for (int i = 0; i < TC_SEAM_HINTS; i++) {
        const tc_vec point =
            tc_path_at(path, path->from + (path->to - path->from) * i / (TC_SEAM_HINTS - 1), NULL);
        tc_contact *hints = seam->hints[i];
        for (int side = 0; side < 2 && faces[side]; side++) {
            hints[side] =
                i == 0 ? tc_contact_at(faces[side], point, distance) : seam->hints[i - 1][side];
            tc_contact_move(&hints[side], point);
        }
        if (right && i % (TC_SEAM_HINTS - 1) &&
            tc_angle(hints[0].normal, hints[1].normal) > TC_SMOOTH)
            seam->count = 2;
    }
}

tc_vec tc_seam_solve(const tc_seam *seam, double t, tc_contact contacts[2])
{
    const double share = (t - seam->path.from) / (seam->path.to - seam->path.from);
    const tc_contact *hints = seam->hints[(int)rint(tc_clamp(share, 0, 1) * (TC_SEAM_HINTS - 1))];
    tc_vec point = tc_path_beyond(&seam->path, t, NULL);
    contacts[0] = hints[0];
    if (seam->count == 1) {
        tc_contact_move(contacts, point);
        return tc_add_scaled(point, contacts->normal, contacts->wanted);
    }
    contacts[1] = hints[1];
    const double miss = tc_meet(contacts, 2, 1e-7, &point);
    return miss <= 1e-5 * fabs(contacts->wanted) + 1e-9 * tc_length(point) ? point
                                                                           : tc_xyz(NAN, NAN, NAN);
}

tc_vec tc_seam_point(const void *seam, double t)
{
    tc_contact contacts[2] = {0};
    return tc_seam_solve(seam, t, contacts);
}

tc_vec tc_rail_at(const tc_rail *rail, double share)
{
    tc_vec point = tc_add(rail->at(rail->data, rail->from + share * (rail->to - rail->from)),
                          tc_lerp(rail->misses[0], rail->misses[1], share));
    if (rail->on.face) {
        tc_contact contact = rail->on;
        tc_meet(&contact, 1, 0, &point);
    }
    return point;
}

static tc_vec velocity_at(const tc_rail *rail, double t, tc_vec point)
{
    const double step = copysign(1e-5 * (rail->to - rail->from), rail->from + rail->to - 2 * t);
    return tc_scale(tc_sub(rail->at(rail->data, t + step), point), 1 / step);
}

double tc_rail_locate(const tc_rail *rail, tc_vec point, double t)
{
    enum { MAX_ROUNDS = 30 };
    const double width = fabs(rail->to - rail->from);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const tc_vec here = rail->at(rail->data, t), velocity = velocity_at(rail, t, here);
        const double step = tc_dot(tc_sub(point, here), velocity) / tc_dot(velocity, velocity);
        if (!(fabs(step) > 1e-13 * width))
            break;
        t += tc_clamp(step, -width / 2, width / 2);
    }
    return t;
}

bool tc_rail_span(tc_rail *rail, tc_vec start, tc_vec end, const tc_path *guide, tc_vec *place)
{
    enum { SAMPLES = 32 };
    const double from = tc_rail_locate(rail, start, rail->from),
                 to = tc_rail_locate(rail, end, rail->to);
    rail->from = from;
    rail->to = to;
    rail->misses[0] = tc_sub(start, rail->at(rail->data, from));
    rail->misses[1] = tc_sub(end, rail->at(rail->data, to));
    *place = tc_path_at(guide, (guide->from + guide->to) / 2, NULL);
    for (int i = 0; to > from && i < SAMPLES; i++) {
        const double t = from + (to - from) * (i + 0.5) / SAMPLES;
        tc_vec tangent;
        *place = tc_path_beyond(guide, t, &tangent);
        if (!(tc_dot(velocity_at(rail, t, rail->at(rail->data, t)), tangent) >
              1e-4 * tc_dot(tangent, tangent)))
            return false;
    }
    return to > from;
}
