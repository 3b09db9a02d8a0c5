/* Flat regions, creases and corners. A grid's iso-surface is flat wherever it lies on a border; in
 * any other mesh they are told from chance flats and ripples by their size and their sharp rims. */
#include "core/containers.h"
#include "fit/target.h"

typedef struct {
    tc_plane plane;
    double area, rim, sharpness; /* the last is the bend across the rim, summed along it */
    double soft_rim;             /* the length of rim that is hardly bent */
    bool touches_other;          /* another candidate */
    int32_t number;              /* among the planes, or TC_CURVED */
} flat;

typedef struct {
    tc_arena *arena, *scratch;
    tc_target *target;
    tc_editable *m;
    tc_box box;
    double slack; /* how far a flat's points may be from its plane */
    TC_LIST(flat) flats;
    tc_indices members;
} finder;

static double bend_at(const tc_editable *m, int32_t edge)
{
    return tc_angle(tc_edge_normal(m, edge), tc_edge_normal(m, tc_twin(m, edge)));
}

static bool is_border(const finder *f, int64_t triangle)
{
    const topocad_mesh *mesh = f->target->source;
    return triangle >= mesh->triangles.count - mesh->border_triangles;
}

/* Whether a triangle may have flats and creases, which the free part of an iso-surface has not. */
static bool may_be_flat(const finder *f, int64_t triangle)
{
    return f->target->source->origin == TC_FROM_ELSEWHERE || f->target->tolerance == 0 ||
           is_border(f, triangle);
}

/* Exactly on an axis where it nearly is, so that points put on the plane share a coordinate. */
static tc_vec tidy_normal(tc_vec normal)
{
    const int axis = tc_dominant_axis(normal);
    normal = tc_unit(normal);
    return fabs(normal.at[axis]) < 1 - 1e-13
               ? normal
               : tc_lift(tc_xyz(0, 0, 0), axis, copysign(1, normal.at[axis]));
}

/* A needle's normal is only rounding, so it lies in any plane that holds its corners. */
static bool turns_away(const finder *f, int32_t edge, tc_vec normal)
{
    const tc_vec own = tc_edge_normal(f->m, edge);
    const double length = tc_greatest(tc_length(tc_edge_vector(f->m, edge)),
                                      tc_length(tc_edge_vector(f->m, tc_next_edge(edge))));
    return tc_dot(own, normal) < 0.99 * tc_length(own) - f->slack * length;
}

static topocad_status grow_flat(finder *f, int32_t seed)
{
    tc_editable *m = f->m;
    tc_vec sum = tc_edge_normal(m, 3 * seed);
    const tc_vec origin = tc_tail_point(m, 3 * seed);
    f->members.count = 0;
    TC_PUSH(f->scratch, f->members, seed);
    m->regions.at[seed] = (int32_t)f->flats.count;
    for (int64_t i = 0; i < 3 * f->members.count; i++) {
        const int32_t edge = tc_twin(m, (int32_t)(3 * f->members.at[i / 3] + i % 3));
        const tc_vec normal = tc_unit(sum), apex = m->points.at[tc_apex(m, edge)];
        if (!tc_is_curved(m, edge) || !may_be_flat(f, edge / 3) ||
            fabs(tc_dot(tc_sub(apex, origin), normal)) > f->slack || turns_away(f, edge, normal))
            continue;
        sum = tc_add(sum, tc_edge_normal(m, edge));
        m->regions.at[edge / 3] = m->regions.at[seed];
        TC_PUSH(f->scratch, f->members, edge / 3);
    }
    TC_PUSH(f->scratch, f->flats,
            (flat){.plane = {origin, tidy_normal(sum)}, .area = tc_length(sum) / 2});
    return TOPOCAD_OK;
}

/* Large triangles seed first, as their normals are the surest. */
static topocad_status grow_flats(finder *f)
{
    tc_editable *m = f->m;
    tc_queue seeds = {0};
    for (int32_t t = 0; t < m->triangles.count; t++)
        if (may_be_flat(f, t))
            TC_TRY(tc_queue_push(f->scratch, &seeds, -tc_length(tc_edge_normal(m, 3 * t)), t));
    while (seeds.count > 0) {
        const int32_t seed = (int32_t)tc_queue_pop(&seeds).item;
        if (m->regions.at[seed] == TC_CURVED)
            TC_TRY(grow_flat(f, seed));
    }
    for (int32_t edge = 0; f->flats.count > 0 && edge < m->edges.count; edge++) {
        if (tc_is_curved(m, edge) || tc_region(m, edge) == tc_region(m, tc_twin(m, edge)))
            continue;
        flat *own = &f->flats.at[tc_region(m, edge)];
        const double length = tc_length(tc_edge_vector(m, edge)), bend = bend_at(m, edge);
        own->rim += length;
        own->sharpness += length * bend;
        own->soft_rim += bend < 35 * TC_DEGREE && may_be_flat(f, tc_twin(m, edge) / 3) ? length : 0;
        own->touches_other |= !tc_is_curved(m, tc_twin(m, edge));
    }
    return TOPOCAD_OK;
}

static bool is_on_box(const finder *f, tc_plane plane)
{
    const int axis = tc_dominant_axis(plane.normal);
    const tc_vec corner = plane.normal.at[axis] > 0 ? f->box.high : f->box.low;
    return fabs(plane.normal.at[axis]) == 1 &&
           fabs(plane.origin.at[axis] - corner.at[axis]) <= f->slack;
}

/* A lone spot that just grazes a border is not worth the ring of faces that it would need. */
static bool deserves_plane(const finder *f, const flat *candidate)
{
    const double tolerance = f->target->tolerance, cell = f->target->cell;
    const double width = 2 * candidate->area / candidate->rim,
                 bend = candidate->sharpness / candidate->rim;
    const bool is_spot = candidate->area < 3 * tolerance * tolerance;
    if (f->target->source->origin == TC_FROM_GRID || tolerance == 0)
        return candidate->touches_other || !is_spot;
    if (f->target->source->origin == TC_FROM_CELLS && is_spot && !candidate->touches_other)
        return false;
    if (f->target->source->origin == TC_FROM_CELLS &&
        (is_on_box(f, candidate->plane) || !candidate->touches_other) &&
        candidate->soft_rim < 0.25 * candidate->rim)
        return true;
    if (is_on_box(f, candidate->plane) && width > cell / 4 && bend > 15 * TC_DEGREE)
        return candidate->area > cell * cell;
    return (candidate->soft_rim == 0 && candidate->rim > 8 * cell) ||
           (width > 2 * cell && (bend > 50 * TC_DEGREE || width > 6 * cell));
}

static topocad_status choose_planes(finder *f)
{
    tc_planes *planes = &f->target->planes;
    TC_EACH (flat, each, f->flats) {
        each->number = deserves_plane(f, each) ? (int32_t)planes->count : TC_CURVED;
        if (each->number != TC_CURVED)
            TC_PUSH(f->arena, *planes, each->plane);
    }
    for (int32_t *region = f->m->regions.at; f->flats.count > 0 && region < TC_END(f->m->regions);
         region++)
        *region = *region == TC_CURVED ? TC_CURVED : f->flats.at[*region].number;
    return TOPOCAD_OK;
}

/* Creases are marked with this until their chains are numbered. */
enum { UNNUMBERED = INT32_MAX };

static int count_creases(const tc_editable *m, int32_t vertex, int32_t *last)
{
    int count = 0;
    TC_AROUND (edge, m, vertex)
        if (tc_is_crease(m, edge)) {
            *last = edge;
            count++;
        }
    return count;
}

/* A ridge that fades out is a ripple of the mesh as often as not, so it is smoothed over. */
static void prune_from(tc_editable *m, int32_t vertex)
{
    for (int32_t edge = 0; count_creases(m, vertex, &edge) == 1; vertex = tc_head(m, edge))
        m->edges.at[edge].chain = m->edges.at[tc_twin(m, edge)].chain = TC_NO_CHAIN;
}

/* So is a ring of ridges round less than a few cells. */
static void drop_small_ring(const finder *f, int32_t first)
{
    tc_editable *m = f->m;
    double length = 0;
    int32_t edge = first;
    do {
        length += tc_length(tc_edge_vector(m, edge));
        edge = tc_next_crease(m, edge);
    } while (edge != first && length < 8 * f->target->cell);
    if (edge != first || length >= 8 * f->target->cell)
        return;
    m->edges.at[first].chain = m->edges.at[tc_twin(m, first)].chain = TC_NO_CHAIN;
    prune_from(m, tc_tail(m, first));
    prune_from(m, tc_head(m, first));
}

static void mark_creases(const finder *f)
{
    tc_editable *m = f->m;
    const bool seeks_ridges = f->target->source->origin != TC_FROM_GRID;
    for (int32_t edge = 0; edge < m->edges.count; edge++) {
        const int32_t twin = tc_twin(m, edge);
        const bool is_ridge = seeks_ridges && tc_is_curved(m, edge) && may_be_flat(f, edge / 3) &&
                              (!may_be_flat(f, twin / 3) || bend_at(m, edge) > 50 * TC_DEGREE);
        if (is_ridge || tc_region(m, edge) != tc_region(m, twin))
            m->edges.at[edge].chain = m->edges.at[twin].chain = UNNUMBERED;
    }
    for (int32_t vertex = 0; seeks_ridges && vertex < m->points.count; vertex++)
        prune_from(m, vertex);
    for (int32_t edge = 0; seeks_ridges && edge < m->edges.count; edge++)
        if (tc_is_crease(m, edge) && tc_is_curved(m, edge) && tc_is_curved(m, tc_twin(m, edge)))
            drop_small_ring(f, edge);
}

/* Whether a crease runs nearly straight for two cells. */
static bool runs_straight(const finder *f, int32_t first)
{
    double length = 0;
    for (int32_t edge = first; length < 2 * f->target->cell; edge = tc_next_crease(f->m, edge)) {
        if (tc_angle(tc_edge_vector(f->m, first), tc_edge_vector(f->m, edge)) > 20 * TC_DEGREE)
            return false;
        length += tc_length(tc_edge_vector(f->m, edge));
    }
    return true;
}

static tc_vertex_kind kind_of(const finder *f, int32_t vertex)
{
    const tc_editable *m = f->m;
    int32_t ahead = 0;
    const int creases = count_creases(m, vertex, &ahead);
    if (creases != 2)
        return creases == 0 ? TC_SMOOTH : TC_CORNER;
    const int32_t behind = tc_next_crease(m, tc_twin(m, ahead));
    const bool turns_sharply =
        tc_angle(tc_edge_vector(m, ahead), tc_edge_vector(m, behind)) < 130 * TC_DEGREE;
    return turns_sharply && runs_straight(f, ahead) && runs_straight(f, behind) ? TC_CORNER
                                                                                : TC_ON_CREASE;
}

/* Chains from corners are numbered first, so what is left is rings. */
static topocad_status number_chains(finder *f, bool starts_at_corner)
{
    tc_editable *m = f->m;
    tc_indices *across = &f->target->across;
    for (int32_t first = 0; first < m->edges.count; first++) {
        if (m->edges.at[first].chain != UNNUMBERED ||
            (starts_at_corner && m->vertices.at[tc_tail(m, first)].kind != TC_CORNER))
            continue;
        int32_t edge = first;
        do {
            m->edges.at[edge].chain = (int32_t)across->count;
            edge = tc_next_crease(m, edge);
        } while (edge != first && m->vertices.at[tc_tail(m, edge)].kind != TC_CORNER);
        TC_PUSH(f->arena, *across, tc_region(m, tc_twin(m, first)));
    }
    return TOPOCAD_OK;
}

/* Rounding in a file leaves a vertex a trifle off its planes. Projecting in turn finds their
 * meeting point. */
static void snap_to_planes(const finder *f, int32_t vertex)
{
    tc_vec *point = &f->m->points.at[vertex];
    for (int pass = 0; pass < 100; pass++) {
        const tc_vec before = *point;
        TC_AROUND (edge, f->m, vertex)
            if (tc_is_crease(f->m, edge) && !tc_is_curved(f->m, edge))
                *point = tc_nearest_on_plane(*point, f->target->planes.at[tc_region(f->m, edge)]);
        if (tc_same(before, *point))
            return;
    }
}

topocad_status tc_find_features(tc_arena *arena, tc_target *target)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_editable *m = &target->mesh;
    finder f = {.arena = arena,
                .scratch = scratch,
                .target = target,
                .m = m,
                .box = tc_box_of(m->points.at, m->points.count)};
    /* STL has single precision, and text often fewer digits still. */
    f.slack = target->source->origin == TC_FROM_GRID
                  ? 1e-6 * target->cell
                  : tc_least(1e-6 * (tc_length(f.box.low) + tc_length(f.box.high)),
                             3e-6 * tc_box_diagonal(f.box));
    TC_TRY(grow_flats(&f));
    TC_TRY(choose_planes(&f));
    mark_creases(&f);
    for (int32_t vertex = 0; vertex < m->points.count; vertex++) {
        m->vertices.at[vertex].kind = kind_of(&f, vertex);
        snap_to_planes(&f, vertex);
    }
    TC_TRY(number_chains(&f, true));
    return number_chains(&f, false);
}
