/* Spreading a cage's lattice over the target. Nodes slide on the surface to lower a distortion
 * energy that pushes back on a cell as it nears folding, and still pulls a folded one straight
 * (Garanzha and others, "Foldover-free Maps in 50 Lines of Code"). */
#include "core/containers.h"
#include "core/context.h"
#include "fit/skin.h"

#include <string.h>

enum { SWEEPS_PER_SPAN = 3, EXTRA_SWEEPS = 30, NODES_PER_TASK = 256 };

/* The weight of keeping each cell's area against keeping it square. Without it the lattice would
 * slide off the tips of the shape. */
static const double area_weight = 0.3;

typedef struct {
    const int32_t *corners;
    tc_vec normal;
    double area; /* that it should keep */
} cell;

typedef struct {
    const tc_target *target;
    const tc_lattice *lattice;
    tc_foot *feet;
    tc_vec *points;
    bool *is_resting;
    cell *cells;
    int64_t cell_count;
    tc_groups uses; /* of each node: four times a cell, plus the corner */
} drape;

/* Each node starts on its quad, facing as the quads that hold it do. */
static void start_on_quad(const drape *d, const tc_cage *cage, int32_t quad)
{
    const int n = d->lattice->steps;
    const tc_side *sides = cage->sides.at + 4 * quad;
    const int32_t corners[] = {sides[0].from, sides[1].from, sides[2].from, sides[3].from};
    const tc_vec *p = cage->points.at, normal = tc_unit(tc_cell_normal(p, corners));
    for (int j = 0; j <= n; j++)
        for (int i = 0; i <= n; i++) {
            const int32_t node = tc_lattice_at(d->lattice, 4 * quad, i, j);
            const double u = (double)i / n, v = (double)j / n;
            d->points[node] = tc_lerp(tc_lerp(p[corners[0]], p[corners[1]], u),
                                      tc_lerp(p[corners[3]], p[corners[2]], u), v);
            if (d->feet[node].chain == TC_NO_CHAIN)
                d->feet[node].facing = tc_add(d->feet[node].facing, normal);
        }
    for (int k = 0; k < 4; k++)
        for (int along = 0; sides[k].chain != TC_NO_CHAIN && along <= n; along++) {
            tc_foot *foot = &d->feet[tc_lattice_at(d->lattice, 4 * quad + k, along, 0)];
            if (foot->chain == sides[k].chain)
                foot->facing =
                    tc_add(foot->facing, tc_unit(tc_sub(p[corners[(k + 1) % 4]], p[corners[k]])));
        }
}

static void land_nodes(void *data, int64_t task, int worker)
{
    (void)worker;
    const drape *d = data;
    for (int64_t node = task * NODES_PER_TASK;
         node < tc_min(d->lattice->count, (task + 1) * NODES_PER_TASK); node++) {
        d->feet[node].point = d->points[node];
        if (!d->lattice->sites[node].is_fixed && !d->is_resting[node])
            tc_foot_move(d->target, &d->feet[node], d->points[node]);
        d->points[node] = d->feet[node].point;
    }
}

/* Cells aim at the mean area on their quad, blurred so that sizes change gently across seams. */
static topocad_status choose_areas(tc_arena *scratch, const drape *d)
{
    const int n = d->lattice->steps;
    double *logs = NULL;
    TC_NEW_RAW(scratch, logs, d->lattice->count);
    for (cell *first = d->cells; first < d->cells + d->cell_count; first += n * n) {
        double sum = 1e-6 * d->target->cell * d->target->cell;
        for (int i = 0; i < n * n; i++)
            sum += tc_length(tc_cell_normal(d->points, first[i].corners));
        for (int i = 0; i < n * n; i++)
            first[i].area = log(sum / (n * n));
    }
    for (int pass = 0; pass < n * n / 4; pass++) {
        for (int32_t node = 0; node < d->lattice->count; node++) {
            logs[node] = 0;
            for (int64_t i = d->uses.firsts[node]; i < d->uses.firsts[node + 1]; i++)
                logs[node] += d->cells[d->uses.items[i] / 4].area /
                              (double)(d->uses.firsts[node + 1] - d->uses.firsts[node]);
        }
        for (cell *c = d->cells; c < d->cells + d->cell_count; c++)
            c->area = (logs[c->corners[0]] + logs[c->corners[1]] + logs[c->corners[2]] +
                       logs[c->corners[3]]) /
                      4;
    }
    for (cell *c = d->cells; c < d->cells + d->cell_count; c++)
        c->area = exp(c->area);
    return TOPOCAD_OK;
}

/* The target says which way is out; a cell's own normal, if it agrees, evens out the ripples. */
static void orient_cells(const drape *d)
{
    for (cell *c = d->cells; c < d->cells + d->cell_count; c++) {
        tc_vec out = {{0}};
        for (int k = 0; k < 4; k++)
            if (d->feet[c->corners[k]].chain == TC_NO_CHAIN)
                out = tc_add(out, d->feet[c->corners[k]].facing);
        const tc_vec own = tc_scale(tc_cell_normal(d->points, c->corners), 1 / c->area);
        out = tc_unit(out);
        c->normal = tc_unit(tc_add_scaled(
            out, own, tc_clamp(tc_dot(out, own), 0, 1) / tc_greatest(1, tc_length(own))));
    }
}

/* The energy round a node, and its derivatives along two axes. */
typedef struct {
    tc_vec axes[2];
    double value, slope[2], curvature[3];
} energy;

/* One corner of a cell, as the triangle from the node to `y` and `z`. The corner is at the node if
 * `to` is NULL; else its sides run from the node to `to`, and from y to z. */
static inline void add_corner(energy *e, const cell *c, tc_vec y, tc_vec z, const tc_vec *to,
                              bool wants_slopes)
{
    const tc_vec far = tc_sub(y, z);
    const double area = tc_dot(tc_cross(y, z), c->normal),
                 root = sqrt(area * area + 0.01 * c->area * c->area);
    const double inverse = 2 / (area + root),
                 squares = to ? tc_dot(*to, *to) + tc_dot(far, far) : tc_dot(y, y) + tc_dot(z, z);
    const double value = inverse * (squares + area_weight * (area * area / c->area + c->area));
    e->value += value;
    if (!wants_slopes)
        return;
    const tc_vec growth = tc_cross(far, c->normal), pull = to ? *to : tc_add(y, z);
    const double by_area = 2 * area_weight * area / c->area * inverse - value / root;
    const double stiffness = 2 * value / (root * root) + 2 * area_weight * inverse / c->area;
    const double g[] = {tc_dot(growth, e->axes[0]), tc_dot(growth, e->axes[1])};
    for (int i = 0; i < 2; i++) {
        e->slope[i] += by_area * g[i] - 2 * inverse * tc_dot(pull, e->axes[i]);
        e->curvature[i] += stiffness * g[i] * g[i] + (to ? 2 : 4) * inverse;
    }
    e->curvature[2] += stiffness * g[0] * g[1];
}

static inline void add_cells(const drape *d, int32_t node, tc_vec at, energy *e, bool wants_slopes)
{
    for (int64_t i = d->uses.firsts[node]; i < d->uses.firsts[node + 1]; i++) {
        const cell *c = &d->cells[d->uses.items[i] / 4];
        tc_vec ring[3];
        for (int k = 0; k < 3; k++)
            ring[k] = tc_sub(d->points[c->corners[(d->uses.items[i] + k + 1) & 3]], at);
        add_corner(e, c, ring[0], ring[2], NULL, wants_slopes);
        add_corner(e, c, ring[0], ring[1], &ring[0], wants_slopes);
        add_corner(e, c, ring[1], ring[2], &ring[2], wants_slopes);
    }
}

/* One Newton step along the surface or the chain, halved until it helps. */
TC_VECTORISED static void slide(const drape *d, int32_t node)
{
    energy e = {.axes = {d->feet[node].facing}};
    tc_vec normal = {{0}};
    double area = 0;
    for (int64_t i = d->uses.firsts[node]; i < d->uses.firsts[node + 1]; i++) {
        normal = tc_add(normal, d->cells[d->uses.items[i] / 4].normal);
        area = tc_greatest(area, d->cells[d->uses.items[i] / 4].area);
    }
    if (d->feet[node].chain == TC_NO_CHAIN) {
        e.axes[0] = tc_perpendicular(normal);
        e.axes[1] = tc_cross(tc_unit(normal), e.axes[0]);
    }
    add_cells(d, node, d->points[node], &e, true);
    const double *h = e.curvature, determinant = h[0] * h[1] - h[2] * h[2];
    tc_vec step =
        tc_add_scaled(tc_scale(e.axes[0], (h[2] * e.slope[1] - h[1] * e.slope[0]) / determinant),
                      e.axes[1], (h[2] * e.slope[0] - h[0] * e.slope[1]) / determinant);
    step = tc_scale(step, tc_least(1.6, 0.5 * sqrt(area) / tc_length(step)));
    for (int halving = 0; halving < 3; halving++, step = tc_scale(step, 0.5)) {
        energy moved = {.value = 0};
        add_cells(d, node, tc_add(d->points[node], step), &moved, false);
        if (moved.value < e.value) {
            d->points[node] = tc_add(d->points[node], step);
            return;
        }
    }
}

static bool is_pinched(const drape *d, const cell *c)
{
    bool is_pinched = false;
    for (int k = 0; k < 4; k++) {
        const tc_vec normal =
            tc_triangle_normal(d->points[c->corners[k]], d->points[c->corners[(k + 1) % 4]],
                               d->points[c->corners[(k + 3) % 4]]);
        is_pinched |= tc_dot(normal, c->normal) < 0.1 * c->area;
    }
    return is_pinched;
}

/* Leaves only the nodes near a pinched or folded cell at work, and says whether there are any. */
static bool rest_where_sound(const drape *d)
{
    bool has_work = false;
    memset(d->is_resting, true, (size_t)d->lattice->count);
    for (const cell *c = d->cells; c < d->cells + d->cell_count; c++)
        for (int k = is_pinched(d, c) ? 0 : 4; k < 4; k++)
            for (int64_t i = 4 * d->uses.firsts[c->corners[k]];
                 i < 4 * d->uses.firsts[c->corners[k] + 1]; i++) {
                d->is_resting[d->cells[d->uses.items[i / 4] / 4].corners[i % 4]] = false;
                has_work = true;
            }
    return has_work;
}

topocad_status tc_drape(tc_arena *arena, const tc_skin *skin, const tc_lattice *lattice,
                        tc_foot **feet)
{
    TC_SCRATCH(scratch, arena->ctx);
    const int64_t tasks = lattice->count / NODES_PER_TASK + 1;
    const int sweeps = SWEEPS_PER_SPAN * lattice->steps;

    drape d = {.target = skin->target,
               .lattice = lattice,
               .cell_count = tc_lattice_cell_count(lattice, skin->cage)};
    int32_t *corners = NULL;
    TC_NEW_RAW(arena, d.feet, lattice->count);
    TC_NEW(scratch, d.is_resting, lattice->count);
    TC_NEW(scratch, d.points, lattice->count);
    for (int32_t node = 0; node < lattice->count; node++)
        d.feet[node] = (tc_foot){
            .shell = lattice->sites[node].shell, .chain = lattice->sites[node].chain, .item = -1};
    for (int32_t quad = 0; quad < skin->cage->quad_count; quad++)
        start_on_quad(&d, skin->cage, quad);
    tc_parallel_for(arena->ctx, tasks, land_nodes, &d);
    TC_TRY(tc_lattice_cells(scratch, lattice, skin->cage, &corners, &d.uses));
    TC_NEW(scratch, d.cells, d.cell_count);
    for (int64_t i = 0; i < d.cell_count; i++)
        d.cells[i].corners = corners + 4 * i;
    TC_TRY(choose_areas(scratch, &d));
    for (int sweep = 0; sweep < sweeps + EXTRA_SWEEPS; sweep++) {
        TC_TRY(tc_progress(arena->ctx, "draping faces", (double)sweep / (sweeps + EXTRA_SWEEPS)));
        orient_cells(&d);
        if (sweep >= sweeps && !rest_where_sound(&d))
            break;
        for (int32_t node = 0; node < lattice->count; node++)
            if (!lattice->sites[node].is_fixed && !d.is_resting[node])
                slide(&d, node);
        tc_parallel_for(arena->ctx, tasks, land_nodes, &d);
    }
    *feet = d.feet;
    return TOPOCAD_OK;
}
