/* The public operations, each as a few steps on the work. */
#include "merged/sheet.h"

typedef struct {
    tc_arena *scratch;
    tc_work *w;
    const topocad_sheet *before;
    const topocad_sheet_operation *given;
    tc_frame frame;
    tc_profile profile;
    const tc_vec *picks;
    int64_t pick_count;
    bool *is_chosen; /* of each edge */
} job;

static double radians(double degrees) { return degrees * TC_PI / 180; }

static bool is_sharp(const tc_work *w, const tc_sheet_edge *edge)
{
    const tc_vec point = tc_edge_at(edge, 0.5, NULL);
    return !tc_edge_is_free(edge) && tc_angle(tc_work_normal(w, edge->faces[0], point),
                                              tc_work_normal(w, edge->faces[1], point)) > TC_SMOOTH;
}

/* Whether an edge goes on from another: along a border, or smoothly. */
static bool continues(const tc_sheet_edge *edge, const tc_sheet_edge *other, bool is_border)
{
    for (int i = 0; i < 4; i++) {
        const int64_t vertex = edge->ends[i / 2];
        if (other->ends[i % 2] == vertex &&
            (is_border || tc_angle(tc_edge_leaving(edge, vertex), tc_edge_leaving(other, vertex)) >
                              TC_PI - TC_SMOOTH))
            return true;
    }
    return false;
}

/* Chooses the free or the sharp edges at the picks, and those that continue them. */
static topocad_status choose_edges(job *j, bool wants_free, bool is_border)
{
    const tc_work *w = j->w;
    tc_indices eligible = {0}, pending = {0};
    TC_NEW(j->scratch, j->is_chosen, w->edges.count);
    for (int64_t i = 0; i < w->edges.count; i++)
        if (wants_free ? tc_edge_is_free(&w->edges.at[i]) : is_sharp(w, &w->edges.at[i]))
            TC_PUSH(j->scratch, eligible, i);
    if (eligible.count == 0)
        return TC_FAIL(j->scratch->ctx, GEOMETRY, "the sheet has no %s edge to pick",
                       wants_free ? "free" : "sharp");
    for (const tc_vec *pick = j->picks; pick < j->picks + j->pick_count; pick++) {
        int64_t nearest = eligible.at[0];
        double least = INFINITY;
        for (int64_t i = 0; i < eligible.count; i++) {
            const double distance = tc_path_distance(&w->edges.at[eligible.at[i]].path, *pick);
            if (distance < least)
                nearest = eligible.at[i], least = distance;
        }
        j->is_chosen[nearest] = true;
        TC_PUSH(j->scratch, pending, nearest);
    }
    for (int64_t next = 0; next < pending.count; next++)
        TC_EACH (const int64_t, other, eligible) {
            const tc_sheet_edge *a = &w->edges.at[pending.at[next]], *b = &w->edges.at[*other];
            /* The halves of a closed curve go together, whatever else does. */
            const bool may_follow =
                is_border || !wants_free ||
                (a->path.period > 0 && tc_paths_coincide(&a->path, &b->path, tc_work_reach(w)));
            if (!j->is_chosen[*other] && may_follow && continues(a, b, is_border)) {
                j->is_chosen[*other] = true;
                TC_PUSH(j->scratch, pending, *other);
            }
        }
    return TOPOCAD_OK;
}

static topocad_status add_face(job *j)
{
    int64_t face = 0;
    if (!j->given->profile) {
        TC_TRY(choose_edges(j, true, true));
        return tc_work_close(j->w, j->is_chosen);
    }
    TC_TRY(tc_work_add_face(j->w, tc_surface_plane(j->frame.origin, j->frame.z), j->frame.origin,
                            j->frame.z, &face));
    TC_TRY(tc_work_add_profile(j->w, &j->profile, &j->frame, face));
    return tc_work_sew(j->w, j->before ? face : j->w->faces.count);
}

static void remove_faces(const tc_work *w, int64_t from, int64_t to)
{
    for (int64_t i = 0; i < 2 * w->edges.count; i++) {
        int64_t *face = &w->edges.at[i / 2].faces[i % 2];
        *face = *face >= from && *face < to ? TC_NO_FACE : *face;
    }
}

static topocad_status punch(job *j)
{
    const int64_t old = j->w->faces.count;
    const bool is_trim = j->given->kind == TOPOCAD_SHEET_TRIM;
    TC_TRY(tc_work_imprint(j->w, &j->profile, &j->frame, TC_NO_FACE));
    remove_faces(j->w, is_trim ? 0 : old, is_trim ? old : j->w->faces.count);
    return TOPOCAD_OK;
}

static topocad_status draw(job *j)
{
    tc_work *w = j->w;
    const int64_t old = w->faces.count;
    const tc_drag drag = {tc_add_scaled(j->frame.origin, j->frame.z, j->given->length), j->frame.z,
                          NAN, radians(j->given->draft)};
    TC_TRY(tc_work_imprint(w, &j->profile, &j->frame, TC_NO_FACE));
    /* A placeholder keeps the old borders apart from the new ones while those are sewn. */
    TC_EACH (tc_sheet_edge, edge, w->edges)
        if (tc_edge_is_free(edge) && edge->faces[0] >= old)
            return tc_work_refuse(w, "the profile to be drawn crosses a border of the sheet",
                                  tc_edge_at(edge, 0.5, NULL));
        else if (tc_edge_is_free(edge))
            edge->faces[1] = edge->faces[0];
    remove_faces(w, old, w->faces.count);
    for (int step = 0; step < 2; step++) {
        TC_TRY(tc_work_sew(w, w->faces.count));
        TC_NEW(j->scratch, j->is_chosen, w->edges.count);
        for (int64_t i = 0; i < w->edges.count; i++)
            j->is_chosen[i] = tc_edge_is_free(&w->edges.at[i]);
        TC_TRY(step == 0 ? tc_work_sweep(w, j->is_chosen, drag) : tc_work_close(w, j->is_chosen));
    }
    TC_EACH (tc_sheet_edge, edge, w->edges)
        if (edge->faces[1] == edge->faces[0])
            edge->faces[1] = TC_NO_FACE;
    return TOPOCAD_OK;
}

static topocad_status nearest_face(const job *j, const topocad_mesh *facets, int64_t *face)
{
    tc_soup soup;
    TC_TRY(tc_soup_build(j->scratch, facets->vertices.at, facets->triangles.at,
                         facets->triangles.count, &soup));
    *face = facets->faces.at[tc_soup_nearest(&soup, j->picks[0], INFINITY).triangle];
    return TOPOCAD_OK;
}

/* Cuts the picked face along the bend line, and gives a frame with x along that, y into the flap
 * and z to the front. */
static topocad_status score(job *j, tc_frame *hinge, int64_t *flap)
{
    tc_work *w = j->w;
    topocad_brep *scored = NULL;
    topocad_mesh *facets = NULL;
    TC_TRY(nearest_face(j, j->before->facets, flap));
    const tc_contact at = tc_contact_at(tc_work_face(w, *flap), j->frame.origin, 0);
    if (at.face->surface.kind != TC_SURFACE_PLANE ||
        tc_length(tc_cross(at.normal, j->frame.z)) < TC_SMOOTH)
        return tc_work_refuse(w, "a bend needs a flat face that its axis runs along; there is none",
                              j->picks[0]);
    *hinge = tc_frame_along(tc_add_scaled(j->frame.origin, at.normal, -at.distance), at.normal,
                            j->frame.z);
    const double aside = tc_frame_local(hinge, j->picks[0]).y,
                 far = 2 * (w->size + tc_distance(hinge->origin, w->vertices.at[0]));
    if (fabs(aside) <= tc_work_reach(w))
        return tc_work_refuse(w, "the pick must be on the flap, but is on the bend line",
                              j->picks[0]);
    *hinge = tc_frame_along(hinge->origin, hinge->z, tc_scale(hinge->x, aside));
    const tc_vec corners[] = {{{-far, 0, 0}}, {{far, 0, 0}}, {{far, far, 0}}, {{-far, far, 0}}};
    for (int i = 0; i < 4; i++)
        TC_PUSH(j->scratch, j->profile.edges, tc_path_segment(corners[i], corners[(i + 1) % 4]));
    TC_PUSH(j->scratch, j->profile.loops, (tc_range){0, 4});
    TC_TRY(tc_work_imprint(w, &j->profile, hinge, *flap));
    TC_TRY(tc_work_sew(w, w->faces.count));
    TC_NEW_OBJECT(j->scratch, scored);
    TC_TRY(tc_work_finish(w, 0, scored, &facets));
    return nearest_face(j, facets, flap);
}

static bool lies_on_hinge(const tc_work *w, const tc_sheet_edge *edge, const tc_frame *hinge)
{
    const tc_vec start = tc_frame_local(hinge, tc_path_start(&edge->path)),
                 end = tc_frame_local(hinge, tc_path_end(&edge->path));
    return edge->path.kind == TC_PATH_LINE &&
           hypot(start.y, start.z) + hypot(end.y, end.z) <= 2 * tc_work_reach(w);
}

/* Moves the faces of one set, and chooses the edges between them and the rest. */
static topocad_status move_flap(job *j, const int32_t *sets, int32_t flap, const tc_motion *turn)
{
    tc_work *w = j->w;
    const tc_vec *old = NULL;
    bool has_hinge = false;
    TC_NEW_COPY(j->scratch, old, w->vertices.at, w->vertices.count);
    TC_NEW(j->scratch, j->is_chosen, w->edges.count);
    for (int32_t face = 0; face < w->faces.count; face++)
        if (sets[face] == flap)
            TC_TRY(tc_surface_move(w->arena, turn, &w->faces.at[face].face.surface));
    for (int64_t i = 0; i < w->edges.count; i++) {
        tc_sheet_edge *edge = &w->edges.at[i];
        has_hinge |= j->is_chosen[i] = !tc_edge_is_free(edge) && (sets[edge->faces[0]] == flap) !=
                                                                     (sets[edge->faces[1]] == flap);
        if (j->is_chosen[i] || sets[edge->faces[0]] != flap)
            continue;
        TC_TRY(tc_path_move(w->arena, turn, &edge->path));
        for (int end = 0; end < 2; end++)
            w->vertices.at[edge->ends[end]] = tc_motion_point(turn, old[edge->ends[end]]);
    }
    return has_hinge
               ? TOPOCAD_OK
               : tc_work_refuse(w,
                                "the bend line does not part the rest of the sheet from the flap",
                                j->picks[0]);
}

static topocad_status bend(job *j)
{
    tc_work *w = j->w;
    tc_frame hinge;
    int64_t flap = 0;
    int32_t *sets = NULL;
    TC_TRY(score(j, &hinge, &flap));
    TC_TRY(tc_sets_create(j->scratch, w->faces.count, &sets));
    TC_EACH (const tc_sheet_edge, edge, w->edges)
        if (!tc_edge_is_free(edge) && !lies_on_hinge(w, edge, &hinge))
            tc_sets_join(sets, (int32_t)edge->faces[0], (int32_t)edge->faces[1]);
    tc_sets_flatten(sets, w->faces.count);
    const tc_motion turn = tc_turn_about(hinge.origin, hinge.x, radians(j->given->angle));
    TC_TRY(move_flap(j, sets, sets[flap], &turn));
    return j->given->radius > 0 ? tc_work_round(w, j->is_chosen, j->given->radius) : TOPOCAD_OK;
}

static topocad_status sweep(job *j)
{
    const topocad_sheet_operation *given = j->given;
    TC_TRY(choose_edges(j, true, given->is_whole_border));
    return given->kind == TOPOCAD_SHEET_SWEEP
               ? tc_work_sweep(
                     j->w, j->is_chosen,
                     (tc_drag){j->frame.origin, j->frame.z, given->length, radians(given->draft)})
               : tc_work_revolve(j->w, j->is_chosen, j->frame.origin, j->frame.z,
                                 radians(given->angle));
}

static topocad_status round_edges(job *j)
{
    TC_TRY(choose_edges(j, false, false));
    return tc_work_round(j->w, j->is_chosen, j->given->radius);
}

static tc_vec vector_of(const double at[3]) { return tc_xyz(at[0], at[1], at[2]); }

topocad_status tc_work_operate(tc_work *w, const topocad_sheet *before,
                               const topocad_sheet_operation *operation)
{
    static topocad_status (*const steps[])(job *) = {
        [TOPOCAD_SHEET_FACE] = add_face, [TOPOCAD_SHEET_PUNCH] = punch,
        [TOPOCAD_SHEET_TRIM] = punch,    [TOPOCAD_SHEET_BEND] = bend,
        [TOPOCAD_SHEET_SWEEP] = sweep,   [TOPOCAD_SHEET_REVOLVE] = sweep,
        [TOPOCAD_SHEET_DRAW] = draw,     [TOPOCAD_SHEET_ROUND] = round_edges};
    TC_SCRATCH(scratch, w->arena->ctx);
    job j = {.scratch = scratch,
             .w = w,
             .before = before,
             .given = operation,
             .frame = tc_frame_along(vector_of(operation->origin), vector_of(operation->axis),
                                     vector_of(operation->x_direction)),
             .picks = operation->picks ? operation->picks->data : NULL,
             .pick_count = operation->picks ? operation->picks->shape[0] : 0};
    if (operation->profile)
        TC_TRY(tc_profile_of(scratch, operation->profile, &j.profile));
    if (j.profile.edges.count > TC_MAX_SHEET_EDGES)
        return TC_FAIL(scratch->ctx, LIMIT,
                       "the profile has over %d edges, which is the limit; fit it with splines",
                       TC_MAX_SHEET_EDGES);
    for (int64_t i = 0; !before && i < j.profile.edges.count; i++)
        for (int k = 1; k < 3; k++)
            w->size = tc_greatest(
                w->size, tc_distance(tc_path_start(j.profile.edges.at),
                                     tc_edge_at(&(tc_sheet_edge){.path = j.profile.edges.at[i]},
                                                k / 2.0, NULL)));
    TC_TRY(steps[operation->kind](&j));
    return tc_work_sew(w, w->faces.count);
}
