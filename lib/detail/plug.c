/* Holes, pockets and bosses hang from the part by inner loops of their host faces. Dropping those
 * loops closes the hosts, on the very surfaces that they had. */
#include "detail/solid.h"

typedef struct {
    tc_arena *scratch;
    tc_solid_job *job;
    int32_t *pieces;   /* sets of regions that hang together without inner loops */
    tc_groups members; /* of each set */
    int32_t *stamps;   /* of each region: the last candidate that had it */
    int32_t stamp;
} plugger;

typedef struct {
    tc_indices regions, faces;
    bool is_small; /* its rims are, and it is far from the filtered shape; or it is forced */
    bool is_notch; /* it interrupts an edge, instead of hanging from inner loops */
    tc_vec middle;
    double change;
    int32_t outcome;
} candidate;

static bool has(const plugger *p, int64_t region) { return p->stamps[region] == p->stamp; }

static topocad_status add_region(const plugger *p, int64_t region, candidate *c)
{
    const tc_groups *faces_of = &p->job->part.faces_of;
    p->stamps[region] = p->stamp;
    TC_PUSH(p->scratch, c->regions, region);
    for (int64_t k = faces_of->firsts[region]; k < faces_of->firsts[region + 1]; k++)
        TC_PUSH(p->scratch, c->faces, faces_of->items[k]);
    return TOPOCAD_OK;
}

static topocad_status add_piece(const plugger *p, int32_t root, candidate *c)
{
    for (int64_t i = p->members.firsts[root]; i < p->members.firsts[root + 1]; i++)
        TC_TRY(add_region(p, p->members.items[i], c));
    return TOPOCAD_OK;
}

/* Whether the rim on each host is small. What has no rim is small if all of it is. */
static topocad_status has_small_rims(const plugger *p, const candidate *c, bool *is_small)
{
    TC_SCRATCH(scratch, p->scratch->ctx);
    const tc_solid_job *job = p->job;
    TC_LIST(struct rim {
        tc_points points;
        tc_vec area;
        double length;
    }) rims = {0};
    tc_map by_host = {0};
    for (int64_t i = 0; i < c->regions.count; i++)
        TC_EACH_BORDER (border, &job->part, tc_member(&job->part, &c->regions, i)) {
            if (has(p, border->other) || !border->is_inner_there)
                continue;
            if (rims.count == 0 || tc_map_get(&by_host, border->other) < 0) {
                TC_TRY(tc_map_put(scratch, &by_host, border->other, rims.count));
                TC_PUSH(scratch, rims, (struct rim){0});
            }
            struct rim *rim = &rims.at[tc_map_get(&by_host, border->other)];
            TC_TRY(tc_edge_points(scratch, &job->wireframe, border->arc->edge, &rim->points,
                                  &rim->length));
            rim->area = tc_add_scaled(
                rim->area,
                tc_path_area(&job->brep->edges.at[border->arc->edge].path, rim->points.at[0]),
                border->side ? -1 : 1);
        }
    *is_small = true;
    for (int64_t i = 0; i < rims.count; i++)
        *is_small &= tc_details_fit(
            job->details, tc_diameter(rims.at[i].points.at, rims.at[i].points.count, NULL),
            tc_length(rims.at[i].area), rims.at[i].length);
    return TOPOCAD_OK;
}

static bool has_face(const void *data, int32_t face)
{
    const plugger *p = data;
    return has(p, p->job->part.region_of[face]);
}

static topocad_status judge(const plugger *p, candidate *c)
{
    TC_SCRATCH(scratch, p->scratch->ctx);
    tc_solid_job *job = p->job;
    tc_points points = {0};
    bool has_host = false;
    const unsigned marks = tc_details_marks(job->details, c->faces.at, c->faces.count);
    TC_TRY(has_small_rims(p, c, &c->is_small));
    c->is_small = (c->is_small && marks & TC_IS_FAR) || marks & TC_IS_FORCED;
    for (int64_t i = 0; c->is_small && i < c->regions.count; i++)
        TC_EACH_BORDER (border, &job->part, tc_member(&job->part, &c->regions, i))
            has_host |= !has(p, border->other);
    for (int64_t i = 0; c->is_small && i < c->faces.count; i++)
        for (int64_t k = job->triangles.firsts[c->faces.at[i]];
             k < job->triangles.firsts[c->faces.at[i] + 1]; k++)
            for (int corner = 0; corner < 3; corner++)
                TC_PUSH(scratch, points,
                        tc_mesh_corner(job->mesh, job->triangles.items[k], corner));
    const double diameter = tc_diameter(points.at, points.count, &c->middle);
    c->is_small &=
        (has_host && !c->is_notch) || diameter <= 1.74 * job->details->size || marks & TC_IS_FORCED;
    for (int64_t i = 0; c->is_small && i < c->faces.count; i++) {
        double cone = 0;
        TC_TRY(
            tc_face_cone(&job->wireframe, &job->brep->faces.at[c->faces.at[i]], c->middle, &cone));
        c->change -= cone;
    }
    c->is_small &= has_host || c->change > 0; /* a cavity, and not a whole solid */
    double openings = 0;
    if (c->is_small)
        TC_TRY(tc_close_rims(job,
                             &(tc_face_set){c->faces.at, c->faces.count, has_face, p, !c->is_notch},
                             false, c->middle, &openings));
    c->change -= openings;
    c->outcome = isnan(c->change) ? TOPOCAD_OUTCOME_CANNOT_CLOSE
                                  : tc_details_judge(job->details, marks, diameter, c->change);
    return TOPOCAD_OK;
}

/* A piece with all that hangs from it in turn. The piece itself must be small, or be forced. */
static topocad_status grow(plugger *p, int32_t root, candidate *c)
{
    const tc_part *part = &p->job->part;
    bool is_small = false;
    *c = (candidate){0};
    p->stamp++;
    TC_TRY(add_piece(p, root, c));
    TC_TRY(has_small_rims(p, c, &is_small));
    const bool is_forced =
        tc_details_marks(p->job->details, c->faces.at, c->faces.count) & TC_IS_FORCED;
    if (!is_small && !is_forced)
        return TOPOCAD_OK;
    for (int64_t i = 0; i < c->regions.count; i++)
        TC_EACH_BORDER (border, part, tc_member(part, &c->regions, i))
            if (border->is_inner && !has(p, border->other))
                TC_TRY(add_piece(p, p->pieces[border->other], c));
    if (!is_forced && tc_details_marks(p->job->details, c->faces.at, c->faces.count) & TC_IS_FORCED)
        return TOPOCAD_OK;
    return judge(p, c);
}

static topocad_status record(const plugger *p, const candidate *c)
{
    topocad_detail *facts = NULL;
    TC_TRY(tc_details_add(p->job->details, c->faces.at, c->faces.count, c->middle, &facts));
    facts->outcome = c->outcome;
    facts->change = c->change;
    for (int64_t i = 0; i < c->faces.count; i++) {
        p->job->is_taken[c->faces.at[i]] = true;
        p->job->surgery.is_gone[c->faces.at[i]] = c->outcome == TOPOCAD_OUTCOME_REMOVED;
    }
    return TOPOCAD_OK;
}

/* Candidates that share a piece, like a boss and the hole through it, go as one. */
static topocad_status record_removals(plugger *p, int32_t *sets, const bool *is_wanted)
{
    const int64_t count = p->job->part.regions.count;
    tc_groups joined;
    tc_sets_flatten(sets, count);
    TC_TRY(tc_group(p->scratch, sets, count, count, &joined));
    for (int32_t root = 0; root < count; root++) {
        candidate c = {0};
        if (sets[root] != root || !is_wanted[root])
            continue;
        p->stamp++;
        for (int64_t i = joined.firsts[root]; i < joined.firsts[root + 1]; i++)
            if (!has(p, joined.items[i]))
                TC_TRY(add_piece(p, p->pieces[joined.items[i]], &c));
        TC_TRY(judge(p, &c));
        if (c.is_small)
            TC_TRY(record(p, &c));
    }
    return TOPOCAD_OK;
}

static bool is_tiny(const plugger *p, int64_t number)
{
    const tc_part *part = &p->job->part;
    const tc_range points = part->regions.at[number].points;
    return !p->job->is_taken[part->faces_of.items[part->faces_of.firsts[number]]] &&
           tc_diameter(part->points.at + points.first, points.count, NULL) <=
               1.42 * p->job->details->size;
}

/* A notch or a tab is a cluster of tiny faces on an edge. */
static topocad_status record_notches(plugger *p)
{
    const tc_part *part = &p->job->part;
    bool *is_left = NULL;
    TC_NEW_RAW(p->scratch, is_left, part->regions.count);
    for (int64_t region = 0; region < part->regions.count; region++)
        is_left[region] = is_tiny(p, region);
    for (int64_t first = 0; first < part->regions.count; first++) {
        candidate c = {.is_notch = true};
        if (!is_left[first])
            continue;
        p->stamp++;
        TC_TRY(add_region(p, first, &c));
        for (int64_t i = 0; i < c.regions.count; i++) {
            is_left[c.regions.at[i]] = false;
            TC_EACH_BORDER (border, part, tc_member(part, &c.regions, i))
                if (is_left[border->other] && !has(p, border->other))
                    TC_TRY(add_region(p, border->other, &c));
        }
        TC_TRY(judge(p, &c));
        if (c.is_small && !isnan(c.change))
            TC_TRY(record(p, &c));
    }
    return TOPOCAD_OK;
}

static bool is_removed(const void *is_gone, int32_t face) { return ((const bool *)is_gone)[face]; }

/* Keeps every detail whose hosts nothing else would connect, and closes the rims of the rest. */
static topocad_status keep_connected(const plugger *p)
{
    tc_solid_job *job = p->job;
    bool *is_gone = job->surgery.is_gone;
    int32_t *sets = NULL;
    TC_TRY(tc_sets_create(p->scratch, job->brep->faces.count, &sets));
    for (int64_t edge = 0; edge < job->brep->edges.count; edge++)
        if (job->arcs[edge] && !is_gone[job->arcs[edge]->faces[0]] &&
            !is_gone[job->arcs[edge]->faces[1]])
            tc_sets_join(sets, job->arcs[edge]->faces[0], job->arcs[edge]->faces[1]);
    TC_EACH (tc_detail, detail, job->details->list) {
        const int64_t *faces = job->details->entities.at + detail->first;
        int32_t side = -1;
        for (int64_t i = 0; i < detail->facts.entities && is_gone[faces[0]]; i++)
            for (tc_walk walk = {0};
                 tc_face_walk(job->brep, &job->brep->faces.at[faces[i]], &walk);) {
                const int32_t host = tc_face_beyond(job, walk.use);
                if (host < 0 || is_gone[host])
                    continue;
                if (side >= 0 && side != tc_sets_find(sets, host))
                    detail->facts.outcome = TOPOCAD_OUTCOME_DISCONNECTS;
                side = tc_sets_find(sets, host);
            }
        for (int64_t i = 0; i < detail->facts.entities; i++)
            is_gone[faces[i]] = detail->facts.outcome == TOPOCAD_OUTCOME_REMOVED;
    }
    tc_indices gone = {0};
    double unused = 0;
    for (int64_t face = 0; face < job->brep->faces.count; face++)
        if (is_gone[face])
            TC_PUSH(p->scratch, gone, face);
    TC_TRY(tc_close_rims(job, &(tc_face_set){gone.at, gone.count, is_removed, is_gone, true}, true,
                         tc_xyz(0, 0, 0), &unused));
    tc_sets_flatten(job->surgery.vertices, job->brep->vertices.count);
    return TOPOCAD_OK;
}

topocad_status tc_plug_details(tc_solid_job *job)
{
    TC_SCRATCH(scratch, job->part.arena->ctx);
    const int64_t count = job->part.regions.count;
    plugger p = {.scratch = scratch, .job = job};
    TC_LIST(candidate) refused = {0};
    int32_t *sets = NULL;
    bool *is_wanted = NULL;
    TC_TRY(tc_part_pieces(scratch, &job->part, &p.pieces));
    TC_TRY(tc_group(scratch, p.pieces, count, count, &p.members));
    TC_TRY(tc_sets_create(scratch, count, &sets));
    TC_NEW(scratch, p.stamps, count);
    TC_NEW(scratch, is_wanted, count);
    for (int32_t root = 0; root < count; root++) {
        candidate c = {0};
        if (p.pieces[root] == root)
            TC_TRY(grow(&p, root, &c));
        for (int64_t i = 0;
             c.is_small && c.outcome == TOPOCAD_OUTCOME_REMOVED && i < c.regions.count; i++) {
            is_wanted[c.regions.at[i]] = true;
            tc_sets_join(sets, root, (int32_t)c.regions.at[i]);
        }
        if (c.is_small && c.outcome != TOPOCAD_OUTCOME_REMOVED)
            TC_PUSH(scratch, refused, c);
    }
    TC_TRY(record_removals(&p, sets, is_wanted));
    TC_EACH (candidate, c, refused) {
        int64_t kept = 0;
        for (int64_t i = 0; i < c->faces.count; i++)
            if (!job->is_taken[c->faces.at[i]])
                c->faces.at[kept++] = c->faces.at[i];
        c->faces.count = kept;
        if (kept > 0)
            TC_TRY(record(&p, c));
    }
    TC_TRY(record_notches(&p));
    return keep_connected(&p);
}
