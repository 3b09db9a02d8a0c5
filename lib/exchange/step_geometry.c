/* STEP's points, curves and surfaces (ISO 10303-42), apart from splines. */
#include "exchange/step_read.h"

static tc_vec take_triple(tc_record entity, const char *type)
{
    tc_record values = tc_record_expect(entity, type, 1), list = tc_take_list(&values);
    tc_vec triple;
    for (int axis = 0; axis < 3; axis++)
        triple.at[axis] = tc_take_real(&list);
    return triple;
}

tc_vec tc_step_point(const tc_step_space *space, tc_record point)
{
    const tc_vec placed = tc_frame_point(
        &space->motion, tc_scale(take_triple(point, "CARTESIAN_POINT"), space->length));
    if (tc_dot(placed, placed) < TC_STEP_MAX_LENGTH * TC_STEP_MAX_LENGTH)
        return placed;
    tc_record_refuse(point, "lies beyond the limit of %g", TC_STEP_MAX_LENGTH);
    return tc_xyz(0, 0, 0);
}

tc_vec tc_step_direction(const tc_step_space *space, tc_record direction)
{
    const tc_vec own = take_triple(direction, "DIRECTION");
    if (tc_length(own) > 0)
        return tc_unit(tc_frame_direction(&space->motion, own));
    tc_record_refuse(direction, "has no length");
    return space->motion.z;
}

tc_frame tc_step_frame(const tc_step_space *space, tc_record placement)
{
    const bool has_x = !tc_record_is(placement, "AXIS1_PLACEMENT");
    tc_record values =
        tc_record_expect(placement, has_x ? "AXIS2_PLACEMENT_3D" : "AXIS1_PLACEMENT", 1);
    const tc_vec origin = tc_step_point(space, tc_take_entity(&values));
    const tc_vec z = tc_take_if(&values, "$") ? space->motion.z
                                              : tc_step_direction(space, tc_take_entity(&values));
    const tc_vec usual_x =
        tc_length(tc_cross(z, space->motion.x)) > 1e-12 ? space->motion.x : space->motion.y;
    return tc_frame_along(origin, z,
                          !has_x || tc_take_if(&values, "$")
                              ? usual_x
                              : tc_step_direction(space, tc_take_entity(&values)));
}

static double take_length(const tc_step_reader *r, tc_record *values)
{
    const double length = tc_take_real(values) * r->space.length;
    if (!(fabs(length) < TC_STEP_MAX_LENGTH))
        tc_record_refuse(*values, "has a size beyond the limit of %g", TC_STEP_MAX_LENGTH);
    return length;
}

static double take_radius(const tc_step_reader *r, tc_record *values)
{
    const double radius = take_length(r, values);
    if (!(radius > 1 / TC_STEP_MAX_LENGTH))
        tc_record_refuse(*values, "has a radius that is not positive");
    return radius;
}

/* Gives the direction, and the length too. */
static tc_vec take_vector(const tc_step_reader *r, tc_record *values, double *length)
{
    tc_record vector = tc_record_expect(tc_take_entity(values), "VECTOR", 1);
    const tc_vec direction = tc_step_direction(&r->space, tc_take_entity(&vector));
    *length = tc_take_real(&vector) * r->space.length;
    return direction;
}

/* A curve, and what our parameter is for each unit of the file's. */
typedef struct {
    tc_path path;
    bool is_reversed;
    double scale;
} curve;

/* An open conic runs without end; a sweep of one needs some range to search. */
static bool read_conic(const tc_step_reader *r, tc_record entity, curve *c)
{
    static const struct {
        const char *type;
        tc_path_kind kind;
        int sizes;
        double reach;
    } conics[] = {{"CIRCLE", TC_PATH_ELLIPSE, 1, 0},
                  {"ELLIPSE", TC_PATH_ELLIPSE, 2, 0},
                  {"HYPERBOLA", TC_PATH_HYPERBOLA, 2, 5},
                  {"PARABOLA", TC_PATH_PARABOLA, 1, 20}};
    for (int i = 0; i < TC_COUNT_OF(conics); i++)
        if (tc_record_is(entity, conics[i].type)) {
            tc_record values = tc_record_values(entity, conics[i].type, 1);
            const tc_frame frame = tc_step_frame(&r->space, tc_take_entity(&values));
            const double a = take_radius(r, &values),
                         b = conics[i].sizes == 2 ? take_radius(r, &values) : a;
            c->path = tc_path_conic(conics[i].kind, frame, a, b);
            c->path.from -= conics[i].reach;
            c->path.to += conics[i].reach;
            c->scale = conics[i].kind == TC_PATH_ELLIPSE ? r->space.angle : 1;
            return true;
        }
    return false;
}

/* A trim is a point, a parameter or both. Writers disagree about parameters, so the point wins. */
static tc_vec take_trim(const tc_step_reader *r, tc_record *values, const curve *c)
{
    tc_vec point = {{0}};
    for (tc_record list = tc_take_list(values); tc_has_more(list);) {
        if (*list.at == '#')
            return tc_step_point(&r->space, tc_take_entity(&list));
        point = tc_path_at(&c->path, tc_take_real(&list) * c->scale, NULL);
    }
    return point;
}

static topocad_status read_curve(tc_step_reader *r, tc_record entity, bool heeds_trims, curve *c);

static topocad_status read_trimmed(tc_step_reader *r, tc_record entity, bool heeds_trims, curve *c)
{
    tc_record values = tc_record_values(entity, "TRIMMED_CURVE", 1);
    TC_TRY(read_curve(r, tc_take_entity(&values), false, c));
    const tc_vec start = take_trim(r, &values, c), end = take_trim(r, &values, c);
    c->is_reversed ^= !tc_take_flag(&values);
    if (heeds_trims && !r->file.status)
        tc_path_bound(&c->path, c->is_reversed ? end : start, c->is_reversed ? start : end);
    if (!(c->path.to > c->path.from))
        tc_record_refuse(entity, "has no length");
    return r->file.status;
}

static topocad_status read_curve(tc_step_reader *r, tc_record entity, bool heeds_trims, curve *c)
{
    TC_TRY(r->file.status);
    *c = (curve){.scale = 1};
    if (tc_record_is(entity, "LINE")) {
        tc_record values = tc_record_values(entity, "LINE", 1);
        c->path = (tc_path){
            .kind = TC_PATH_LINE, .from = -1e4 * r->space.length, .to = 1e4 * r->space.length};
        c->path.frame.origin = tc_step_point(&r->space, tc_take_entity(&values));
        c->path.frame.x = take_vector(r, &values, &c->scale);
        return r->file.status;
    }
    if (tc_record_ends_with(entity, "SURFACE_CURVE") || tc_record_is(entity, "SEAM_CURVE") ||
        tc_record_is(entity, "INTERSECTION_CURVE")) {
        tc_record values = tc_record_values(entity, "SURFACE_CURVE", 1);
        return read_curve(r, tc_take_entity(&values), heeds_trims, c);
    }
    if (read_conic(r, entity, c))
        return r->file.status;
    if (tc_record_is(entity, "TRIMMED_CURVE"))
        return read_trimmed(r, entity, heeds_trims, c);
    return tc_record_is(entity, "POLYLINE") ? tc_step_polyline(r, entity, &c->path)
                                            : tc_step_spline_curve(r, entity, &c->path);
}

topocad_status tc_step_curve(tc_step_reader *r, tc_record entity, tc_path *path, bool *is_reversed)
{
    curve c;
    TC_TRY(read_curve(r, entity, false, &c));
    *path = c.path;
    *is_reversed ^= c.is_reversed;
    return TOPOCAD_OK;
}

/* A line or a circle in a plane through the axis sweeps an elementary surface. Where the profile
 * crosses the axis, that has two sheets, and `on_face` picks one. */
static tc_surface simplest_revolution(const tc_surface *swept, tc_vec on_face)
{
    const tc_path *profile = swept->profile;
    const tc_frame *axis = &swept->frame;
    const tc_vec start = tc_frame_local(axis, profile->frame.origin),
                 own = tc_frame_local(axis, on_face);
    const double off_axis = hypot(own.x, own.y), radius = hypot(start.x, start.y);
    tc_frame level = *axis;
    if (profile->kind == TC_PATH_LINE) {
        const tc_vec along = tc_frame_local(axis, tc_add(axis->origin, profile->frame.x));
        level.origin = tc_add_scaled(axis->origin, axis->z, own.z);
        if (fabs(along.z) < 1e-9)
            return tc_surface_plane(level.origin, axis->z);
        const tc_vec beside = tc_add_scaled(start, along, (own.z - start.z) / along.z);
        if (fabs(tc_cross_z(beside, along)) < 1e-9 * off_axis) {
            const double slope = (beside.x * along.x + beside.y * along.y) / off_axis / along.z;
            return tc_surface_cone(level, hypot(beside.x, beside.y),
                                   fabs(slope) < 1e-9 ? 0 : slope);
        }
    } else if (profile->kind == TC_PATH_ELLIPSE && profile->a == profile->b &&
               fabs(tc_dot(profile->frame.z, axis->z)) < 1e-9 &&
               fabs(tc_dot(profile->frame.z, tc_sub(profile->frame.origin, axis->origin))) <
                   1e-9 * profile->a) {
        level.origin = tc_add_scaled(axis->origin, axis->z, start.z);
        tc_surface torus =
            tc_surface_torus(level, radius < 1e-9 * profile->a ? 0 : radius, profile->a);
        tc_surface_pick_sheet(&torus, on_face);
        return torus;
    }
    return *swept;
}

static tc_vec normal_near(const tc_surface *surface, tc_vec point)
{
    return tc_surface_normal(surface, tc_surface_locate(surface, point, NULL));
}

static topocad_status read_sweep(tc_step_reader *r, tc_record entity, tc_surface_kind kind,
                                 tc_vec on_face, tc_face *face)
{
    tc_record values = tc_record_values(entity, "SWEPT_SURFACE", 1);
    curve c;
    const tc_path *profile = NULL;
    double length = 0;
    TC_TRY(read_curve(r, tc_take_entity(&values), true, &c));
    TC_NEW_COPY(&r->brep->object.arena, profile, &c.path, 1);
    const tc_frame frame =
        kind == TC_SURFACE_REVOLUTION
            ? tc_step_frame(&r->space, tc_take_entity(&values))
            : tc_frame_along(on_face, take_vector(r, &values, &length), tc_xyz(0, 0, 0));
    TC_TRY(r->file.status);
    const tc_surface swept = face->surface = tc_surface_swept(kind, frame, profile);
    face->is_reversed ^= c.is_reversed;
    if (kind == TC_SURFACE_REVOLUTION) {
        /* A pole lies on both sheets. */
        if (tc_length(tc_reject(tc_sub(on_face, frame.origin), frame.z)) <=
            1e-6 *
                tc_distance(
                    on_face,
                    tc_path_at(profile, profile->from + 0.1 * (profile->to - profile->from), NULL)))
            on_face = tc_path_at(
                profile, swept.period[1] > 0 ? profile->from : (profile->from + profile->to) / 2,
                NULL);
        face->surface = simplest_revolution(&swept, on_face);
        face->is_reversed ^=
            tc_dot(normal_near(&swept, on_face), normal_near(&face->surface, on_face)) < 0;
    } else if (profile->kind == TC_PATH_LINE) {
        const tc_vec normal = tc_cross(profile->frame.x, frame.z);
        if (tc_length(normal) < 1e-9)
            return tc_record_refuse(entity, "sweeps a line along itself");
        face->surface = tc_surface_plane(profile->frame.origin, tc_unit(normal));
    }
    return TOPOCAD_OK;
}

static topocad_status read_offset(tc_step_reader *r, tc_record entity, tc_vec on_face,
                                  tc_face *face)
{
    tc_record values = tc_record_values(entity, "OFFSET_SURFACE", 1);
    const bool was_reversed = face->is_reversed;
    TC_TRY(tc_step_surface(r, tc_take_entity(&values), on_face, face));
    const double distance = take_length(r, &values) * (face->is_reversed == was_reversed ? 1 : -1);
    tc_surface *s = &face->surface;
    if (s->kind == TC_SURFACE_PLANE)
        s->frame.origin = tc_add_scaled(s->frame.origin, s->frame.z, distance);
    else if (s->kind == TC_SURFACE_CONE)
        s->radius += distance * hypot(1, s->slope);
    else if (s->kind == TC_SURFACE_TORUS)
        *s = tc_surface_torus(s->frame, s->radius, s->tube + distance);
    else
        s->offset += distance;
    const bool is_gone = s->kind == TC_SURFACE_CONE
                             ? s->slope == 0 && s->radius <= 0
                             : s->kind == TC_SURFACE_TORUS && s->tube <= tc_greatest(-s->radius, 0);
    return is_gone ? tc_record_refuse(entity, "is offset by more than its radius") : r->file.status;
}

/* The face's own loops trim it, so only the senses matter. */
static topocad_status read_trimmed_surface(tc_step_reader *r, tc_record entity, tc_vec on_face,
                                           tc_face *face)
{
    tc_record values = tc_record_values(entity, "RECTANGULAR_TRIMMED_SURFACE", 1);
    TC_TRY(tc_step_surface(r, tc_take_entity(&values), on_face, face));
    for (int i = 0; i < 4; i++)
        tc_take_any(&values);
    for (int axis = 0; axis < 2; axis++)
        face->is_reversed ^= !tc_take_flag(&values);
    return r->file.status;
}

static tc_surface read_cone(const tc_step_reader *r, tc_record values, tc_frame frame)
{
    const double radius = take_length(r, &values), angle = tc_take_real(&values) * r->space.angle;
    if (!(fabs(angle) < TC_PI / 2) || (angle == 0 && radius <= 0))
        tc_record_refuse(values, "has a half angle of %g degrees; check the file's angle unit",
                         angle * 180 / TC_PI);
    return tc_surface_cone(frame, radius, tan(angle));
}

static tc_surface read_torus(const tc_step_reader *r, tc_record values, tc_frame frame)
{
    const double radius = take_length(r, &values), tube = take_radius(r, &values);
    const bool is_lemon = tc_has_more(values) && !tc_take_flag(&values);
    if ((is_lemon ? radius : -radius) >= tube)
        tc_record_refuse(values, "has radii that leave no surface");
    return tc_surface_torus(frame, is_lemon ? -radius : radius, tube);
}

static bool read_elementary(const tc_step_reader *r, tc_record entity, tc_surface *surface)
{
    enum { PLANE, CYLINDER, CONE, SPHERE };
    static const char *const types[] = {"PLANE",
                                        "CYLINDRICAL_SURFACE",
                                        "CONICAL_SURFACE",
                                        "SPHERICAL_SURFACE",
                                        "TOROIDAL_SURFACE",
                                        "DEGENERATE_TOROIDAL_SURFACE"};
    int type = 0;
    while (!tc_record_is(entity, types[type]))
        if (++type == TC_COUNT_OF(types))
            return false;
    tc_record values = tc_record_values(entity, types[type], 1);
    const tc_frame frame = tc_step_frame(&r->space, tc_take_entity(&values));
    if (type == PLANE)
        *surface = (tc_surface){.kind = TC_SURFACE_PLANE, .frame = frame};
    else if (type == CYLINDER)
        *surface = tc_surface_cone(frame, take_radius(r, &values), 0);
    else if (type == SPHERE)
        *surface = tc_surface_torus(frame, 0, take_radius(r, &values));
    else
        *surface = (type == CONE ? read_cone : read_torus)(r, values, frame);
    return true;
}

topocad_status tc_step_surface(tc_step_reader *r, tc_record entity, tc_vec on_face, tc_face *face)
{
    if (r->file.status || read_elementary(r, entity, &face->surface))
        return r->file.status;
    if (tc_record_is(entity, "SURFACE_OF_LINEAR_EXTRUSION"))
        return read_sweep(r, entity, TC_SURFACE_EXTRUSION, on_face, face);
    if (tc_record_is(entity, "SURFACE_OF_REVOLUTION"))
        return read_sweep(r, entity, TC_SURFACE_REVOLUTION, on_face, face);
    if (tc_record_is(entity, "OFFSET_SURFACE"))
        return read_offset(r, entity, on_face, face);
    if (tc_record_is(entity, "RECTANGULAR_TRIMMED_SURFACE"))
        return read_trimmed_surface(r, entity, on_face, face);
    return tc_step_spline_surface(r, entity, &face->surface);
}
