/* Closing the host faces' loops where a detail leaves them. A loop that is all rim just goes. Where
 * the rim interrupts a straight edge or seam, as a notch does, that edge is run on through the gap.
 */
#include "detail/solid.h"

typedef struct {
    tc_solid_job *job;
    const tc_face_set *detail;
    tc_range loop;
} rim;

static tc_coedge use_at(const rim *r, int64_t index)
{
    return r->job->brep->coedges.at[r->loop.first + (index + r->loop.count) % r->loop.count];
}

static bool is_rim(const rim *r, int64_t index)
{
    const int32_t beyond = tc_face_beyond(r->job, use_at(r, index));
    return beyond >= 0 && r->detail->has(r->detail->data, beyond);
}

static bool continues(const tc_solid_job *job, tc_coedge before, tc_coedge after)
{
    const topocad_brep *brep = job->brep;
    const tc_vec start = brep->vertices.at[tc_coedge_start(brep, before)],
                 end = brep->vertices.at[tc_coedge_end(brep, after)],
                 a = brep->vertices.at[tc_coedge_end(brep, before)],
                 b = brep->vertices.at[tc_coedge_start(brep, after)];
    return brep->edges.at[before.edge].path.kind == TC_PATH_LINE &&
           brep->edges.at[after.edge].path.kind == TC_PATH_LINE &&
           tc_face_beyond(job, before) == tc_face_beyond(job, after) &&
           tc_dot(tc_sub(b, a), tc_sub(end, start)) > 0 &&
           tc_distance(a, tc_nearest_on_segment(a, start, end)) +
                   tc_distance(b, tc_nearest_on_segment(b, start, end)) <=
               0.1 * job->part.tolerance;
}

/* One of the two edges takes over the other. Which depends on the line alone, so both of its faces
 * agree, and so do all the gaps along it. */
static void run_on(tc_solid_job *job, tc_coedge before, tc_coedge after)
{
    const topocad_brep *brep = job->brep;
    const int64_t a = tc_coedge_end(brep, before), b = tc_coedge_start(brep, after);
    const bool goes_on = tc_dot(tc_sub(brep->vertices.at[b], brep->vertices.at[a]),
                                tc_xyz(1, TC_PI, TC_PI * TC_PI)) > 0;
    job->surgery.edges[goes_on ? after.edge : before.edge].edge = -1;
    job->surgery.vertices[a] = job->surgery.vertices[b] =
        (int32_t)(goes_on ? tc_coedge_end(brep, after) : tc_coedge_start(brep, before));
}

/* Adds the cones over the gaps in one loop, taken as flat; or makes it NaN. */
static void bridge_gaps(const rim *r, bool applies, tc_vec apex, double *cones)
{
    const topocad_brep *brep = r->job->brep;
    for (int64_t first = 0; first < r->loop.count; first++) {
        if (!is_rim(r, first) || is_rim(r, first - 1))
            continue;
        const tc_vec corner = brep->vertices.at[tc_coedge_start(brep, use_at(r, first))];
        int64_t end = first;
        for (; is_rim(r, end); end++) {
            const tc_coedge use = use_at(r, end);
            *cones +=
                tc_dot(tc_sub(corner, apex), tc_path_area(&brep->edges.at[use.edge].path, corner)) /
                (use.is_reversed ? -3 : 3);
        }
        if (!continues(r->job, use_at(r, first - 1), use_at(r, end)))
            *cones = NAN;
        else if (applies)
            run_on(r->job, use_at(r, first - 1), use_at(r, end));
    }
}

static topocad_status close_loop(const rim *r, int32_t host, bool applies, tc_vec apex,
                                 double *cones)
{
    bool is_whole = true;
    for (int64_t i = 0; i < r->loop.count && is_whole; i++)
        is_whole = is_rim(r, i);
    if (!is_whole)
        bridge_gaps(r, applies, apex, cones);
    if (!is_whole || applies)
        return TOPOCAD_OK;
    const tc_coedge use = use_at(r, 0);
    tc_face cap = r->job->brep->faces.at[host];
    double cone = NAN;
    cap.loops = (tc_range){r->job->loops[2 * use.edge + use.is_reversed], 1};
    cap.is_reversed = !cap.is_reversed;
    if (r->detail->is_hanging)
        TC_TRY(tc_face_cone(&r->job->wireframe, &cap, apex, &cone));
    *cones += cone;
    return TOPOCAD_OK;
}

topocad_status tc_close_rims(tc_solid_job *job, const tc_face_set *detail, bool applies,
                             tc_vec apex, double *cones)
{
    TC_SCRATCH(scratch, job->part.arena->ctx);
    tc_map closed = {0};
    *cones = 0;
    for (int64_t i = 0; i < detail->count; i++)
        for (tc_walk walk = {0};
             tc_face_walk(job->brep, &job->brep->faces.at[detail->faces[i]], &walk);) {
            const int32_t host = tc_face_beyond(job, walk.use);
            const int64_t loop = job->loops[2 * walk.use.edge + !walk.use.is_reversed];
            if (applies)
                job->surgery.edges[walk.use.edge].edge = -1;
            if (host < 0 || detail->has(detail->data, host) || tc_map_get(&closed, loop) >= 0)
                continue;
            TC_TRY(tc_map_put(scratch, &closed, loop, 0));
            TC_TRY(close_loop(&(rim){job, detail, job->brep->loops.at[loop]}, host, applies, apex,
                              cones));
        }
    return TOPOCAD_OK;
}
