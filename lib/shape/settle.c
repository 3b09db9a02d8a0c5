/* Checking and orienting a B-rep that came from a file or a host. */
#include "core/containers.h"
#include "shape/brep.h"

#include <inttypes.h>

void tc_brep_turn_loop(topocad_brep *brep, tc_range loop)
{
    if (loop.count == 0)
        return;
    tc_coedge *uses = brep->coedges.at + loop.first;
    for (int64_t i = 0, j = loop.count - 1; i <= j; i++, j--) {
        const tc_coedge early = uses[i], late = uses[j];
        uses[i] = (tc_coedge){late.edge, !late.is_reversed};
        uses[j] = (tc_coedge){early.edge, !early.is_reversed};
    }
}

/* Some writers give the edges that meet at a point a vertex each. */
static topocad_status weld_vertices(tc_arena *scratch, topocad_brep *brep)
{
    const double reach = 1e-7 * tc_box_diagonal(tc_box_of(brep->vertices.at, brep->vertices.count));
    int32_t *sets = NULL;
    TC_TRY(tc_sets_create(scratch, brep->vertices.count, &sets));
    TC_EACH (const tc_range, loop, brep->loops)
        for (int64_t i = 0; i < loop->count; i++) {
            const int64_t end = tc_coedge_end(brep, brep->coedges.at[loop->first + i]),
                          start = tc_coedge_start(
                              brep, brep->coedges.at[loop->first + (i + 1) % loop->count]);
            if (end != start &&
                tc_distance(brep->vertices.at[end], brep->vertices.at[start]) <= reach)
                tc_sets_join(sets, (int32_t)end, (int32_t)start);
        }
    TC_EACH (tc_edge, edge, brep->edges) {
        edge->from = tc_sets_find(sets, (int32_t)edge->from);
        edge->to = tc_sets_find(sets, (int32_t)edge->to);
    }
    return TOPOCAD_OK;
}

/* Some writers list a loop's edges in another order than they are walked. */
static topocad_status chain(topocad_brep *brep, const tc_face *face, tc_range loop)
{
    if (loop.count == 0) /* it is only a vertex */
        return TOPOCAD_OK;
    tc_coedge *uses = brep->coedges.at + loop.first;
    for (int64_t i = 1; i <= loop.count; i++) {
        const int64_t end = tc_coedge_end(brep, uses[i - 1]);
        int64_t next = i;
        while (next < loop.count && tc_coedge_start(brep, uses[next]) != end)
            next++;
        if (next < loop.count) {
            const tc_coedge found = uses[next];
            uses[next] = uses[i];
            uses[i] = found;
        } else if (i < loop.count || tc_coedge_start(brep, uses[0]) != end) {
            const tc_vec place = brep->vertices.at[end];
            return TC_FAIL(brep->object.arena.ctx, DATA,
                           "a loop of face #%" PRId64 " breaks off at (%g, %g, %g)", face->id,
                           place.x, place.y, place.z);
        }
    }
    return TOPOCAD_OK;
}

/* Positive for an outer loop that runs the right way. */
static double area_on_plane(const topocad_brep *brep, const tc_face *face, tc_range loop)
{
    const tc_vec area = tc_loop_area(brep, loop, brep->vertices.at[tc_loop_vertex(brep, loop)]);
    return tc_dot(area, tc_face_normal(face, tc_xyz(0, 0, 0)));
}

/* How often each edge is used, and by how many more uses one way than the other. */
typedef struct {
    int32_t uses, balance;
} tally;

static void count_loop(const topocad_brep *brep, tc_range loop, int sign, tally *tallies)
{
    for (int64_t i = loop.first; i < tc_range_end(loop); i++) {
        tallies[brep->coedges.at[i].edge].uses += sign;
        tallies[brep->coedges.at[i].edge].balance += brep->coedges.at[i].is_reversed ? -sign : sign;
    }
}

static bool opposes_neighbours(const topocad_brep *brep, tc_range loop, const tally *tallies)
{
    for (int64_t i = loop.first; i < tc_range_end(loop); i++)
        if (tallies[brep->coedges.at[i].edge].uses != 2 ||
            tallies[brep->coedges.at[i].edge].balance == 0)
            return false;
    return true;
}

static void turn_counted_loop(topocad_brep *brep, tc_range loop, tally *tallies)
{
    count_loop(brep, loop, -1, tallies);
    tc_brep_turn_loop(brep, loop);
    count_loop(brep, loop, 1, tallies);
}

/* Where a plane's normal and its loops disagree, the neighbouring faces decide. */
static topocad_status settle_plane(topocad_brep *brep, tc_face *face, tally *tallies)
{
    tc_range *loops = TC_FROM(brep->loops, face->loops.first);
    double outer = 0;
    for (int64_t i = 0; i < face->loops.count; i++) {
        const tc_range loop = loops[i];
        const double area = area_on_plane(brep, face, loop);
        if (fabs(area) > fabs(outer))
            outer = area, loops[i] = loops[0], loops[0] = loop;
    }
    if (face->loops.count == 0 || loops[0].count == 0)
        return TC_FAIL(brep->object.arena.ctx, DATA, "the flat face #%" PRId64 " has no outline",
                       face->id);
    face->has_outer_loop = true;
    if (outer < 0 && opposes_neighbours(brep, loops[0], tallies))
        turn_counted_loop(brep, loops[0], tallies);
    else if (outer < 0)
        face->is_reversed = !face->is_reversed;
    for (int64_t i = 1; i < face->loops.count; i++)
        if (opposes_neighbours(brep, loops[i], tallies) && area_on_plane(brep, face, loops[i]) > 0)
            turn_counted_loop(brep, loops[i], tallies);
    return TOPOCAD_OK;
}

static void warn_of_leaks(const topocad_brep *brep, const tally *tallies)
{
    TC_EACH (const tc_face, face, brep->faces)
        for (tc_walk walk = {0}; tc_face_walk(brep, face, &walk);)
            if (tallies[walk.use.edge].balance != 0) {
                tc_warn(brep->object.arena.ctx,
                        "the shell is not closed at an edge of face #%" PRId64
                        ", so its volume and features may be wrong",
                        face->id);
                return;
            }
}

static topocad_status turn_shells_outwards(tc_arena *scratch, topocad_brep *brep)
{
    double *volumes = NULL;
    bool has_doubt = false;
    TC_TRY(tc_brep_shell_volumes(scratch, brep, true, &volumes));
    TC_EACH (const tc_range, solid, brep->solids)
        for (int64_t shell = solid->first; shell < tc_range_end(*solid); shell++)
            has_doubt |= (volumes[shell] < 0) != (shell > solid->first);
    if (has_doubt)
        TC_TRY(tc_brep_shell_volumes(scratch, brep, false, &volumes));
    TC_EACH (const tc_range, solid, brep->solids)
        for (int64_t shell = solid->first; shell < tc_range_end(*solid); shell++) {
            const tc_range faces = brep->shells.at[shell];
            if (!isfinite(volumes[shell]))
                return TC_FAIL(scratch->ctx, DATA,
                               "the shell with face #%" PRId64 " has no finite volume",
                               brep->faces.at[faces.first].id);
            if ((volumes[shell] < 0) == (shell > solid->first))
                continue;
            for (tc_face *face = brep->faces.at + faces.first;
                 face < brep->faces.at + tc_range_end(faces); face++) {
                face->is_reversed = !face->is_reversed;
                for (int64_t loop = face->loops.first; loop < tc_range_end(face->loops); loop++)
                    tc_brep_turn_loop(brep, brep->loops.at[loop]);
            }
        }
    return TOPOCAD_OK;
}

topocad_status tc_brep_settle(topocad_brep *brep)
{
    TC_SCRATCH(scratch, brep->object.arena.ctx);
    tc_face *const faces = brep->faces.at, *const end = faces + brep->faces.count;
    tally *tallies = NULL;
    TC_NEW(scratch, tallies, brep->edges.count);
    brep->is_trimmed = true;
    TC_TRY(weld_vertices(scratch, brep));
    for (const tc_face *face = faces; face < end; face++)
        for (int64_t loop = face->loops.first; loop < tc_range_end(face->loops); loop++) {
            TC_TRY(chain(brep, face, brep->loops.at[loop]));
            count_loop(brep, brep->loops.at[loop], 1, tallies);
        }
    for (tc_face *face = faces; face < end; face++)
        if (face->surface.kind == TC_SURFACE_PLANE)
            TC_TRY(settle_plane(brep, face, tallies));
        else if (face->loops.count > 0)
            face->is_reversed ^= tc_surface_pick_sheet(&face->surface, tc_face_point(brep, face));
    for (const tc_face *face = faces; face < end; face++)
        for (int64_t loop = face->loops.first;
             face->surface.kind != TC_SURFACE_PLANE && loop < tc_range_end(face->loops); loop++)
            if (opposes_neighbours(brep, brep->loops.at[loop], tallies))
                turn_counted_loop(brep, brep->loops.at[loop], tallies);
    warn_of_leaks(brep, tallies);
    return turn_shells_outwards(scratch, brep);
}
