#include "fit/skin.h"

#include "core/context.h"

static void number_side(const tc_cage *cage, tc_lattice *lattice, int32_t index)
{
    const tc_side *side = &cage->sides.at[index];
    const tc_vertex *vertex = &cage->vertices.at[side->from];
    const int n = lattice->steps;
    const int32_t before = (int32_t)cage->points.count + side->edge * (n - 1) - 1;
    tc_site *start = &lattice->sites[side->from];
    *tc_lattice_slot(lattice, index, 0, 0) = side->from;
    *start = (tc_site){vertex->shell, start->chain == TC_NO_CHAIN ? side->chain : start->chain,
                       vertex->kind == TC_CORNER};
    for (int along = 1; along < n; along++) {
        *tc_lattice_slot(lattice, index, along, 0) =
            before + (tc_side_leads(cage, index) ? along : n - along);
        if (tc_side_leads(cage, index))
            lattice->sites[before + along] = (tc_site){vertex->shell, side->chain, false};
    }
}

topocad_status tc_lattice_create(tc_arena *arena, const tc_cage *cage, int steps,
                                 tc_lattice *lattice)
{
    const int64_t quads = cage->quad_count, width = steps + 1;
    int32_t next = (int32_t)cage->points.count + cage->edge_count * (steps - 1);
    *lattice =
        (tc_lattice){.steps = steps, .count = next + cage->quad_count * (steps - 1) * (steps - 1)};
    TC_NEW_RAW(arena, lattice->numbers, quads * width * width);
    TC_NEW_RAW(arena, lattice->sites, lattice->count);
    for (int32_t i = 0; i < lattice->count; i++)
        lattice->sites[i] = (tc_site){0, TC_NO_CHAIN, true};
    for (int32_t side = 0; side < 4 * quads; side++)
        number_side(cage, lattice, side);
    for (int64_t quad = 0; quad < quads; quad++)
        for (int j = 1; j < steps; j++)
            for (int i = 1; i < steps; i++) {
                lattice->sites[next] = (tc_site){
                    cage->vertices.at[cage->sides.at[4 * quad].from].shell, TC_NO_CHAIN, false};
                lattice->numbers[(quad * width + j) * width + i] = next++;
            }
    return TOPOCAD_OK;
}

void tc_lattice_cell(const tc_lattice *lattice, int64_t cell, int32_t corners[4])
{
    const int n = lattice->steps, i = (int)(cell % n), j = (int)(cell / n % n);
    for (int k = 0; k < 4; k++)
        corners[k] =
            tc_lattice_at(lattice, 4 * (int32_t)(cell / n / n), i + (k == 1 || k == 2), j + k / 2);
}

topocad_status tc_lattice_cells(tc_arena *arena, const tc_lattice *lattice, const tc_cage *cage,
                                int32_t **corners, tc_groups *uses)
{
    const int64_t cells = tc_lattice_cell_count(lattice, cage);
    TC_NEW_RAW(arena, *corners, 4 * cells);
    for (int64_t cell = 0; cell < cells; cell++)
        tc_lattice_cell(lattice, cell, *corners + 4 * cell);
    return tc_group(arena, *corners, 4 * cells, lattice->count, uses);
}

topocad_status tc_skin_create(tc_arena *arena, const tc_target *target, const tc_cage *cage,
                              int spans, tc_skin *skin)
{
    *skin = (tc_skin){.target = target, .cage = cage, .spans = spans};
    TC_TRY(tc_basis_uniform(arena, TC_SKIN_DEGREE, spans, false, &skin->basis));
    TC_TRY(tc_lattice_create(arena, cage, spans + TC_SKIN_DEGREE - 1, &skin->net));
    TC_NEW(arena, skin->flaws, cage->quad_count);
    TC_NEW(arena, skin->points, skin->net.count);
    for (int64_t vertex = 0; vertex < cage->points.count; vertex++)
        skin->points[vertex] = cage->points.at[vertex];
    return TOPOCAD_OK;
}

tc_patch tc_skin_patch(const tc_skin *skin, int32_t side, tc_vec *points)
{
    const int count = (int)skin->basis.count;
    for (int j = 0; j < count; j++)
        for (int i = 0; i < count; i++)
            points[j * count + i] = skin->points[tc_lattice_at(&skin->net, side, i, j)];
    return (tc_patch){skin->basis, skin->basis, points};
}

topocad_status tc_skin_normals(tc_arena *arena, const tc_skin *skin, tc_vec **normals,
                               double **areas)
{
    const tc_lattice *net = &skin->net;
    TC_NEW(arena, *normals, net->count);
    TC_NEW(arena, *areas, net->count);
    for (int64_t cell = 0; cell < tc_lattice_cell_count(net, skin->cage); cell++) {
        int32_t corners[4];
        tc_lattice_cell(net, cell, corners);
        const tc_vec normal = tc_cell_normal(skin->points, corners);
        for (int k = 0; k < 4; k++) {
            (*normals)[corners[k]] = tc_add(tc_unit(normal), (*normals)[corners[k]]);
            (*areas)[corners[k]] += tc_length(normal) / 4;
        }
    }
    for (int32_t i = 0; i < net->count; i++) {
        const tc_plane *plane = tc_chain_plane(skin->target, net->sites[i].chain);
        const tc_vec normal = net->sites[i].is_fixed ? tc_xyz(0, 0, 0) : tc_unit((*normals)[i]);
        (*normals)[i] = plane ? tc_reject(normal, plane->normal) : normal;
    }
    return TOPOCAD_OK;
}

/* Control points next to a rim are nearer to its plane than the nodes that they come from. */
void tc_skin_move(const tc_skin *skin, int32_t control, tc_vec step)
{
    const tc_site site = skin->net.sites[control];
    if (!site.is_fixed)
        skin->points[control] = tc_target_confine(skin->target, tc_add(skin->points[control], step),
                                                  site.chain, tc_skin_margin(skin) / 20);
}

/* Sets how far each shell must move outwards, and says whether any must. */
static topocad_status find_offsets(topocad_context *ctx, const tc_skin *skin, const double *rates,
                                   double share, double *offsets, bool *is_matched)
{
    TC_SCRATCH(scratch, ctx);
    const tc_target *target = skin->target;
    topocad_brep *brep = NULL;
    int64_t *shells = NULL;
    double *volumes = NULL;
    TC_NEW(scratch, shells, target->volumes.count);
    TC_TRY(tc_skin_to_brep(scratch, skin, shells, &brep));
    TC_TRY(tc_brep_shell_volumes(scratch, brep, false, &volumes));
    *is_matched = true;
    for (int64_t shell = 0; shell < target->volumes.count; shell++) {
        const double lack = target->volumes.at[shell] - volumes[shells[shell]],
                     reach = target->tolerance / 4;
        offsets[shell] = rates[shell] > 0 ? tc_clamp(lack / rates[shell], -reach, reach) : 0;
        *is_matched &= rates[shell] == 0 || fabs(lack) <= share * fabs(target->volumes.at[shell]);
    }
    return TOPOCAD_OK;
}

/* Newton's method on an even offset of each shell, until it has seen all within `share`. */
topocad_status tc_skin_match_volumes(topocad_context *ctx, const tc_skin *skin, double share)
{
    enum { MAX_STEPS = 6 };
    TC_SCRATCH(scratch, ctx);
    const tc_site *sites = skin->net.sites;
    tc_vec *normals = NULL;
    double *areas = NULL, *rates = NULL, *offsets = NULL;
    TC_TRY(tc_skin_normals(scratch, skin, &normals, &areas));
    TC_NEW(scratch, rates, skin->target->volumes.count);
    TC_NEW(scratch, offsets, skin->target->volumes.count);
    for (int32_t i = 0; i < skin->net.count; i++)
        rates[sites[i].shell] += areas[i] * tc_dot(normals[i], normals[i]);
    bool is_matched = false;
    for (int step = 0; step < MAX_STEPS && !is_matched; step++) {
        TC_TRY(find_offsets(ctx, skin, rates, share, offsets, &is_matched));
        for (int32_t i = 0; i < skin->net.count; i++)
            tc_skin_move(skin, i, tc_scale(normals[i], offsets[sites[i].shell]));
    }
    return TOPOCAD_OK;
}
