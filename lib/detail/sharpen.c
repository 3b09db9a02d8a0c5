/* A fillet or a chamfer between two planes is a strip with a rail on each. It goes by merging the
 * rails into the planes' own edge, and shrinking its ends, and any corner patches, to points where
 * the remaining planes meet. Strips are given up until all that is left works. */
#include "core/context.h"
#include "detail/solid.h"
#include "shape/fill.h"

typedef struct {
    int32_t face;
    tc_coedge rails[2];
    tc_vec corner; /* on the new edge */
    double change;
    int32_t outcome;
} strip;

enum { MAX_PLANES = 8 };

/* The vertices that shrink to one, kept at their root. */
typedef struct {
    int32_t planes[MAX_PLANES], count;
    bool moves, is_stuck;
} joint;

typedef struct {
    tc_arena *scratch;
    tc_solid_job *job;
    TC_LIST(strip) strips;
    tc_surgery trial;
    int32_t *owners; /* of each face: the strip that it is, or goes with, plus one */
    joint *joints;
} sharpener;

static const tc_path *path_of(const tc_solid_job *job, tc_coedge use)
{
    return &job->brep->edges.at[use.edge].path;
}
static bool is_flat(const tc_solid_job *job, int32_t face)
{
    return face >= 0 && job->brep->faces.at[face].surface.kind == TC_SURFACE_PLANE;
}

static tc_plane plane_of(const tc_solid_job *job, int32_t face)
{
    return (tc_plane){job->brep->faces.at[face].surface.frame.origin,
                      tc_face_normal(&job->brep->faces.at[face], tc_xyz(0, 0, 0))};
}

static tc_vec meeting_of(tc_plane a, tc_plane b, tc_plane c)
{
    const tc_vec ab = tc_cross(a.normal, b.normal), bc = tc_cross(b.normal, c.normal),
                 ca = tc_cross(c.normal, a.normal);
    const tc_vec sum = tc_add_scaled(tc_scale(bc, tc_dot(tc_sub(a.origin, c.origin), a.normal)), ca,
                                     tc_dot(tc_sub(b.origin, c.origin), b.normal));
    return tc_add_scaled(c.origin, sum, 1 / tc_dot(ab, c.normal));
}

/* Whether two edges of a face are the rails of a small strip; gives its width. */
static double try_rails(const tc_solid_job *job, strip *s)
{
    const tc_region *own = tc_region_of(job, s->face);
    const tc_path *paths[] = {path_of(job, s->rails[0]), path_of(job, s->rails[1])};
    const int32_t sides[] = {tc_face_beyond(job, s->rails[0]), tc_face_beyond(job, s->rails[1])};
    if (paths[0]->kind != TC_PATH_LINE || paths[1]->kind != TC_PATH_LINE ||
        !is_flat(job, sides[0]) || !is_flat(job, sides[1]) ||
        !tc_is_parallel(paths[0]->frame.x, paths[1]->frame.x) ||
        job->arcs[s->rails[0].edge]->convexity != job->arcs[s->rails[1].edge]->convexity)
        return INFINITY;
    const tc_plane a = plane_of(job, sides[0]), b = plane_of(job, sides[1]);
    const double turn = tc_angle(a.normal, b.normal),
                 folds = job->arcs[s->rails[0].edge]->angle + job->arcs[s->rails[1].edge]->angle;
    const bool is_round = own->form.kind == TC_FORM_CYLINDER;
    if (turn < 0.05 || turn > TC_PI - 0.3 || fabs((is_round ? own->sweep : folds) - turn) > 0.02 ||
        (is_round && folds > 0.02) ||
        (!is_round && own->area >= tc_least(tc_region_of(job, sides[0])->area,
                                            tc_region_of(job, sides[1])->area)))
        return INFINITY;
    const tc_plane across = {tc_path_at(paths[0], (paths[0]->from + paths[0]->to) / 2, NULL),
                             paths[0]->frame.x};
    const tc_vec far = tc_nearest_on_plane(paths[1]->frame.origin, across);
    s->corner = meeting_of(a, b, across);
    const double segment =
        is_round ? own->form.radius * own->form.radius * (turn - sin(turn)) / 2 : 0;
    s->change = (tc_length(tc_triangle_normal(across.origin, s->corner, far)) / 2 - segment) *
                (paths[0]->to - paths[0]->from + paths[1]->to - paths[1]->from) / 2;
    s->change *= tc_dot(tc_sub(far, a.origin), a.normal) < 0 ? 1 : -1;
    return tc_greatest(tc_distance(s->corner, across.origin), tc_distance(s->corner, far));
}

/* The new edge must not run into anything else. */
static bool has_room(const tc_solid_job *job, const tc_soup *soup, const strip *s)
{
    enum { SAMPLES = 5 };
    const tc_path *rail = path_of(job, s->rails[0]);
    for (int i = 0; i < SAMPLES; i++) {
        const tc_vec point = tc_add_scaled(s->corner, rail->frame.x,
                                           ((i + 0.5) / SAMPLES - 0.5) * (rail->to - rail->from));
        const int32_t nearest =
            job->mesh->faces.at[tc_soup_nearest(soup, point, INFINITY).triangle];
        bool is_own = nearest == s->face || job->surgery.is_gone[nearest];
        for (tc_walk walk = {0}; tc_face_walk(job->brep, &job->brep->faces.at[s->face], &walk);)
            is_own |= tc_face_beyond(job, walk.use) == nearest;
        if (!is_own)
            return false;
    }
    return true;
}

static topocad_status find_strips(sharpener *s)
{
    enum { MAX_EDGES = 16 };
    const tc_solid_job *job = s->job;
    tc_soup soup = {0};
    for (int32_t face = 0; face < job->brep->faces.count; face++) {
        const tc_range loops = job->brep->faces.at[face].loops;
        const unsigned marks = job->details->marks[face], kind = tc_region_of(job, face)->form.kind;
        if (job->surgery.is_gone[face] || loops.count != 1 ||
            job->brep->loops.at[loops.first].count > MAX_EDGES ||
            !(marks & (TC_IS_FAR | TC_IS_FORCED)) ||
            (kind != TC_FORM_PLANE && kind != TC_FORM_CYLINDER))
            continue;
        const tc_range loop = job->brep->loops.at[loops.first];
        strip best = {.face = -1};
        double least = marks & TC_IS_FORCED ? INFINITY : job->details->size;
        for (int64_t i = loop.first; i < tc_range_end(loop); i++)
            for (int64_t j = loop.first; j < i; j++) {
                strip tried = {.face = face,
                               .rails = {job->brep->coedges.at[j], job->brep->coedges.at[i]}};
                const double width = try_rails(job, &tried);
                if (width < least)
                    least = width, best = tried;
            }
        for (int64_t i = loop.first; i < tc_range_end(loop); i++) { /* a notch has moved its ends */
            const int64_t vertex = tc_coedge_start(job->brep, job->brep->coedges.at[i]);
            best.face = job->surgery.vertices[vertex] == vertex ? best.face : -1;
        }
        if (best.face < 0 || job->is_taken[face])
            continue;
        if (soup.count == 0)
            TC_TRY(tc_soup_build(s->scratch, job->mesh->vertices.at, job->mesh->triangles.at,
                                 job->mesh->triangles.count, &soup));
        best.outcome = marks & TC_IS_PROTECTED       ? TOPOCAD_OUTCOME_PROTECTED
                       : has_room(job, &soup, &best) ? TOPOCAD_OUTCOME_REMOVED
                                                     : TOPOCAD_OUTCOME_WOULD_CROSS;
        TC_PUSH(s->scratch, s->strips, best);
    }
    return TOPOCAD_OK;
}

/* A corner patch is small, and lies between the ends of two strips or more. A flat one lies between
 * nothing else. Gives one of those strips, plus one, or 0. */
static int32_t corner_owner(const sharpener *s, int32_t number)
{
    const tc_solid_job *job = s->job;
    const tc_face *face = &job->brep->faces.at[number];
    int32_t owner = 0, ends = 0;
    for (tc_walk walk = {0}; tc_face_walk(job->brep, face, &walk);) {
        const int32_t beyond = tc_face_beyond(job, walk.use),
                      other = beyond < 0 ? 0 : s->owners[beyond];
        const strip *next =
            other && s->strips.at[other - 1].face == beyond ? &s->strips.at[other - 1] : NULL;
        const tc_vec start = job->brep->vertices.at[tc_coedge_start(job->brep, walk.use)];
        if (walk.loop > 0 ||
            (next ? next->rails[0].edge == walk.use.edge || next->rails[1].edge == walk.use.edge
                  : is_flat(job, number)) ||
            tc_distance(start, job->brep->vertices.at[tc_loop_vertex(
                                   job->brep, job->brep->loops.at[face->loops.first])]) >
                3 * job->details->size)
            return 0;
        ends += next && other != owner;
        owner = next ? other : owner;
    }
    return ends >= 2 && !(job->details->marks[number] & TC_IS_PROTECTED) ? owner : 0;
}

static void remove_face(const sharpener *s, int32_t face)
{
    const topocad_brep *brep = s->job->brep;
    const strip *own = &s->strips.at[s->owners[face] - 1];
    s->trial.is_gone[face] = true;
    for (tc_walk walk = {0}; tc_face_walk(brep, &brep->faces.at[face], &walk);) {
        const tc_edge *edge = &brep->edges.at[walk.use.edge];
        s->joints[edge->from].moves = s->joints[edge->to].moves = true;
        if (own->face == face && walk.use.edge == own->rails[1].edge) {
            s->trial.edges[walk.use.edge] = (tc_coedge){
                own->rails[0].edge, own->rails[0].is_reversed == own->rails[1].is_reversed};
        } else if (own->face != face || walk.use.edge != own->rails[0].edge) {
            s->trial.edges[walk.use.edge].edge = -1;
            tc_sets_join(s->trial.vertices, (int32_t)edge->from, (int32_t)edge->to);
        }
    }
}

static void list_planes(const sharpener *s)
{
    const topocad_brep *brep = s->job->brep;
    tc_sets_flatten(s->trial.vertices, brep->vertices.count);
    for (int32_t face = 0; face < brep->faces.count; face++)
        for (tc_walk walk = {0};
             !s->trial.is_gone[face] && tc_face_walk(brep, &brep->faces.at[face], &walk);) {
            joint *own = &s->joints[s->trial.vertices[tc_coedge_start(brep, walk.use)]];
            if (own->count > 0 && own->planes[own->count - 1] == face)
                continue;
            own->is_stuck |= own->count == MAX_PLANES || !is_flat(s->job, face);
            own->planes[own->count < MAX_PLANES ? own->count++ : 0] = face;
        }
}

/* Where a joint's planes meet. If they share a line, that is the nearest point of it. */
static bool place_joint(const sharpener *s, int32_t vertex)
{
    const tc_solid_job *job = s->job;
    const joint *own = &s->joints[vertex];
    const tc_vec old = job->brep->vertices.at[vertex];
    if (own->is_stuck || own->count < 2)
        return false;
    tc_plane planes[3] = {plane_of(job, own->planes[0])};
    planes[1] = planes[0];
    for (int i = 1; i < own->count; i++)
        if (tc_length(tc_cross(planes[0].normal, plane_of(job, own->planes[i]).normal)) >
            tc_length(tc_cross(planes[0].normal, planes[1].normal)))
            planes[1] = plane_of(job, own->planes[i]);
    const tc_vec line = tc_unit(tc_cross(planes[0].normal, planes[1].normal));
    double steepest = TC_SAME_ANGLE;
    planes[2] = (tc_plane){old, line};
    for (int i = 1; i < own->count; i++)
        if (fabs(tc_dot(line, plane_of(job, own->planes[i]).normal)) > steepest) {
            planes[2] = plane_of(job, own->planes[i]);
            steepest = fabs(tc_dot(line, planes[2].normal));
        }
    const tc_vec point = s->trial.points[vertex] = meeting_of(planes[0], planes[1], planes[2]);
    for (int i = 0; i < own->count; i++)
        if (!(tc_distance(point, tc_nearest_on_plane(point, plane_of(job, own->planes[i]))) <=
              0.01 * job->part.tolerance))
            return false;
    return tc_distance(point, old) <= 3 * job->details->size || job->has_forced;
}

/* An edge that remains must stay straight, and keep its direction. */
static void check_edges(const sharpener *s)
{
    const topocad_brep *brep = s->job->brep;
    for (int64_t number = 0; number < brep->edges.count; number++) {
        const tc_edge *edge = &brep->edges.at[number];
        const int32_t from = s->trial.vertices[edge->from], to = s->trial.vertices[edge->to];
        const tc_vec old = tc_sub(brep->vertices.at[edge->to], brep->vertices.at[edge->from]);
        if (s->trial.edges[number].edge >= 0 && (s->joints[from].moves || s->joints[to].moves) &&
            !(tc_dot(tc_sub(s->trial.points[to], s->trial.points[from]), tc_unit(old)) >
              10 * s->job->part.tolerance))
            s->joints[from].is_stuck = s->joints[to].is_stuck = true;
    }
}

static bool give_up_stuck(const sharpener *s, int32_t outcome)
{
    const topocad_brep *brep = s->job->brep;
    bool has_changed = false;
    TC_EACH (strip, own, s->strips)
        for (tc_walk walk = {0}; own->outcome == TOPOCAD_OUTCOME_REMOVED &&
                                 tc_face_walk(brep, &brep->faces.at[own->face], &walk);)
            if (s->joints[s->trial.vertices[tc_coedge_start(brep, walk.use)]].is_stuck)
                own->outcome = outcome, has_changed = true;
    return has_changed;
}

/* Lays out the trial surgery. A strip cannot rest on another. */
static topocad_status plan(tc_arena *arena, sharpener *s)
{
    const tc_solid_job *job = s->job;
    const topocad_brep *brep = job->brep;
    TC_TRY(tc_surgery_begin(arena, brep, &s->trial));
    TC_NEW_COPY(arena, s->trial.is_gone, job->surgery.is_gone, brep->faces.count);
    TC_NEW_COPY(arena, s->trial.edges, job->surgery.edges, brep->edges.count);
    TC_NEW_COPY(arena, s->trial.vertices, job->surgery.vertices, brep->vertices.count);
    TC_NEW(arena, s->joints, brep->vertices.count);
    for (int64_t face = 0; face < brep->faces.count; face++)
        s->owners[face] = 0;
    for (int32_t i = 0; i < s->strips.count; i++)
        s->owners[s->strips.at[i].face] =
            s->strips.at[i].outcome == TOPOCAD_OUTCOME_REMOVED ? i + 1 : 0;
    TC_EACH (strip, own, s->strips)
        if (s->owners[own->face] && (s->owners[tc_face_beyond(job, own->rails[0])] ||
                                     s->owners[tc_face_beyond(job, own->rails[1])]))
            own->outcome = TOPOCAD_OUTCOME_CANNOT_CLOSE, s->owners[own->face] = 0;
    for (int32_t face = 0; face < brep->faces.count; face++) {
        if (!s->owners[face] && !s->trial.is_gone[face] && !job->is_taken[face] &&
            s->strips.count > 1)
            s->owners[face] = corner_owner(s, face);
        if (s->owners[face])
            remove_face(s, face);
    }
    list_planes(s);
    for (int32_t vertex = 0; vertex < brep->vertices.count; vertex++)
        s->joints[vertex].is_stuck = s->joints[vertex].moves &&
                                     s->trial.vertices[vertex] == vertex && !place_joint(s, vertex);
    check_edges(s);
    return TOPOCAD_OK;
}

/* A plane that has grown or shrunk must still have loops that do not cross. */
static topocad_status check_planes(tc_arena *arena, const sharpener *s, const topocad_brep *made)
{
    const topocad_brep *brep = s->job->brep;
    tc_wireframe wireframe;
    tc_filling filling = {.wireframe = &wireframe};
    TC_TRY(tc_wireframe_create(arena, made, s->job->part.tolerance, TC_PI / 8, &wireframe));
    for (int32_t face = 0, kept = 0; face < brep->faces.count; kept += !s->trial.is_gone[face++]) {
        bool has_changed = false;
        for (tc_walk walk = {0};
             !s->trial.is_gone[face] && tc_face_walk(brep, &brep->faces.at[face], &walk);)
            has_changed |= s->joints[tc_coedge_start(brep, walk.use)].moves;
        const topocad_status status = has_changed ? tc_fill_face(&filling, kept, 0) : TOPOCAD_OK;
        if (status != TOPOCAD_ERROR_GEOMETRY)
            TC_TRY(status);
        for (tc_walk walk = {0}; status && tc_face_walk(brep, &brep->faces.at[face], &walk);)
            s->joints[s->trial.vertices[tc_coedge_start(brep, walk.use)]].is_stuck = true;
    }
    return TOPOCAD_OK;
}

static topocad_status record(const sharpener *s)
{
    const int64_t count = s->job->brep->faces.count;
    tc_groups faces;
    for (int32_t i = 0; i < s->strips.count; i++)
        s->owners[s->strips.at[i].face] = i + 1;
    TC_TRY(tc_group(s->scratch, s->owners, count, s->strips.count + 1, &faces));
    for (int64_t face = 0; face < count; face++)
        s->job->is_taken[face] |= s->owners[face] > 0;
    for (int64_t i = 0; i < s->strips.count; i++) {
        topocad_detail *facts = NULL;
        TC_TRY(tc_details_add(s->job->details, faces.items + faces.firsts[i + 1],
                              faces.firsts[i + 2] - faces.firsts[i + 1], s->strips.at[i].corner,
                              &facts));
        facts->outcome = s->strips.at[i].outcome;
        facts->change = s->strips.at[i].change;
    }
    return TOPOCAD_OK;
}

topocad_status tc_sharpen_edges(tc_arena *owner, tc_solid_job *job, topocad_brep **result)
{
    TC_SCRATCH(scratch, owner->ctx);
    sharpener s = {.scratch = scratch, .job = job};
    TC_NEW(scratch, s.owners, job->brep->faces.count);
    TC_TRY(find_strips(&s));
    for (;;) {
        TC_SCRATCH(round, owner->ctx);
        TC_TRY(tc_progress(owner->ctx, "rebuilding", 0.5));
        TC_TRY(plan(round, &s));
        if (give_up_stuck(&s, TOPOCAD_OUTCOME_CANNOT_CLOSE))
            continue;
        TC_TRY(tc_surgery_apply(round, &s.trial, result));
        if (s.strips.count > 0)
            TC_TRY(check_planes(round, &s, *result));
        if (!give_up_stuck(&s, TOPOCAD_OUTCOME_WOULD_CROSS)) {
            TC_TRY(tc_hold(owner, *result));
            return record(&s);
        }
    }
}
