/* Removing the details of a mesh. Creases divide it into patches, which stand in for faces. A
 * detail is a connected set of far triangles with small rims, and those are spanned with new
 * triangles. */
#include "core/context.h"
#include "detail/details.h"
#include "geom/span.h"

static const double crease_cosine = 0.82, flat_cosine = 1 - 1e-7;

typedef struct {
    tc_arena *scratch;
    const topocad_mesh *mesh;
    topocad_details *details;
    double smooth_limit; /* of the distance, where no crease says how large a thing is */
    int32_t *twins;
    tc_vec *normals;    /* unit ones, of each triangle */
    bool *is_chosen;    /* likewise */
    bool *is_creased;   /* likewise: chosen with all its patch */
    bool *is_walked;    /* of each half-edge */
    tc_map sides;       /* that stay, between points on rims */
    tc_triangles fills; /* of all the details */
    tc_indices owners;  /* the detail of each of those */
    int32_t *detail_of; /* each triangle, plus one */
} suppressor;

/* Sets of the triangles that `joins` connects, with each entry at its root. */
typedef bool joins(const suppressor *s, int32_t a, int32_t b);

static topocad_status connect(const suppressor *s, joins *test, int32_t **sets, tc_groups *groups)
{
    const int64_t count = s->mesh->triangles.count;
    TC_TRY(tc_sets_create(s->scratch, count, sets));
    for (int32_t edge = 0; edge < 3 * count; edge++)
        if (edge < s->twins[edge] && test(s, edge / 3, s->twins[edge] / 3))
            tc_sets_join(*sets, edge / 3, s->twins[edge] / 3);
    tc_sets_flatten(*sets, count);
    return groups ? tc_group(s->scratch, *sets, count, count, groups) : TOPOCAD_OK;
}

static bool are_smooth(const suppressor *s, int32_t a, int32_t b)
{
    return tc_dot(s->normals[a], s->normals[b]) > crease_cosine;
}
static bool are_level(const suppressor *s, int32_t a, int32_t b)
{
    return tc_dot(s->normals[a], s->normals[b]) > flat_cosine;
}
static bool are_chosen(const suppressor *s, int32_t a, int32_t b)
{
    return s->is_chosen[a] && s->is_chosen[b];
}
static bool are_kept(const suppressor *s, int32_t a, int32_t b)
{
    return !s->detail_of[a] && !s->detail_of[b];
}

typedef struct {
    double area, diameter, distance;
    tc_vec middle;
} extent;

static topocad_status measure(const suppressor *s, const int64_t *triangles, int64_t count,
                              extent *found)
{
    TC_SCRATCH(scratch, s->scratch->ctx);
    tc_vec *points = NULL;
    *found = (extent){0};
    TC_NEW_RAW(scratch, points, 3 * count);
    for (int64_t i = 0; i < count; i++) {
        const double area = tc_length(tc_mesh_normal(s->mesh, triangles[i])) / 2;
        found->area += area;
        found->distance += area * s->details->raster->distances[triangles[i]];
        for (int k = 0; k < 3; k++)
            points[3 * i + k] = tc_mesh_corner(s->mesh, triangles[i], k);
    }
    found->distance /= found->area;
    found->diameter = tc_diameter(points, 3 * count, &found->middle);
    return TOPOCAD_OK;
}

/* A small patch, or a narrow tube, is far or not as a whole. On a large one, the small triangles
 * speak for themselves, unless they are part of a large plane. */
static topocad_status choose(const suppressor *s)
{
    const double size = s->details->size;
    int32_t *sets = NULL;
    tc_groups groups;
    for (int is_patch = 0; is_patch < 2; is_patch++) {
        TC_TRY(connect(s, is_patch ? are_smooth : are_level, &sets, &groups));
        for (int64_t root = 0; root < s->mesh->triangles.count; root++) {
            const int64_t *members = groups.items + groups.firsts[root],
                          count = groups.firsts[root + 1] - groups.firsts[root];
            extent own;
            if (count == 0)
                continue;
            TC_TRY(measure(s, members, count, &own));
            const bool is_narrow = own.area <= TC_PI * size * own.diameter;
            tc_vec sum = {{0}};
            for (int64_t i = 0; i < count; i++)
                sum = tc_add(sum, tc_mesh_normal(s->mesh, members[i]));
            const bool is_small = own.diameter <= 1.5 * size ||
                                  (is_patch && is_narrow && tc_length(sum) < 0.5 * own.area);
            for (int64_t i = 0; is_small && i < count; i++) {
                s->is_chosen[members[i]] =
                    own.distance > (is_patch ? s->details->limit : s->smooth_limit);
                s->is_creased[members[i]] = is_patch;
            }
        }
    }
    for (int64_t t = 0; t < s->mesh->triangles.count; t++)
        s->is_chosen[t] |= s->details->marks[t] & TC_IS_FORCED;
    return TOPOCAD_OK;
}

/* The next half-edge along the rim of the chosen triangles. */
static int32_t next_on_rim(const suppressor *s, int32_t edge)
{
    edge = tc_next_edge(edge);
    while (s->is_chosen[s->twins[edge] / 3])
        edge = tc_next_edge(s->twins[edge]);
    return edge;
}

static bool is_on_rim(const suppressor *s, int32_t edge)
{
    return s->is_chosen[edge / 3] && !s->is_chosen[s->twins[edge] / 3];
}

/* Walks one rim and spans it, unless it is large. Leaves `*outcome` alone if that works. */
static topocad_status close_rim(suppressor *s, int32_t start, bool is_forced, bool *is_small,
                                int32_t *outcome)
{
    TC_SCRATCH(scratch, s->scratch->ctx);
    TC_LIST(int32_t) corners = {0};
    tc_points points = {0}, normals = {0};
    tc_vec area = {{0}};
    double length = 0;
    for (int32_t edge = start; !s->is_walked[edge]; edge = next_on_rim(s, edge)) {
        const tc_vec from = s->mesh->vertices.at[tc_edge_origin(s->mesh, edge)],
                     to = s->mesh->vertices.at[tc_edge_origin(s->mesh, tc_next_edge(edge))];
        s->is_walked[edge] = true;
        TC_PUSH(scratch, corners, tc_edge_origin(s->mesh, edge));
        TC_PUSH(scratch, points, from);
        TC_PUSH(scratch, normals, s->normals[s->twins[edge] / 3]);
        area = tc_add(area, tc_triangle_normal(points.at[0], from, to));
        length += tc_distance(from, to);
    }
    *is_small &= is_forced || tc_details_fit(s->details, tc_diameter(points.at, points.count, NULL),
                                             tc_length(area) / 2, length);
    const int64_t before = s->fills.count;
    if (*is_small)
        TC_TRY(tc_span_rim(s->scratch,
                           &(tc_rim){s->mesh->vertices.at, corners.at, normals.at,
                                     (int32_t)corners.count, &s->sides},
                           &s->fills));
    *outcome = s->fills.count == before ? TOPOCAD_OUTCOME_CANNOT_CLOSE : *outcome;
    return TOPOCAD_OK;
}

static double cone_of(const suppressor *s, tc_triangle t, tc_vec apex)
{
    const tc_vec *p = s->mesh->vertices.at;
    return tc_dot(tc_sub(p[t.at[0]], apex),
                  tc_triangle_normal(p[t.at[0]], p[t.at[1]], p[t.at[2]])) /
           6;
}

static topocad_status plan_detail(suppressor *s, const int64_t *triangles, int64_t count)
{
    const unsigned marks = tc_details_marks(s->details, triangles, count);
    const int64_t first_fill = s->fills.count;
    int32_t outcome = TOPOCAD_OUTCOME_REMOVED;
    bool is_small = true, has_rim = false, is_creased = marks & TC_IS_FORCED;
    double change = 0;
    extent own;
    topocad_detail *facts = NULL;
    TC_TRY(measure(s, triangles, count, &own));
    for (int64_t i = 0; i < 3 * count; i++) {
        const int32_t edge = (int32_t)(3 * triangles[i / 3] + i % 3);
        has_rim |= is_on_rim(s, edge);
        is_creased |= s->is_creased[edge / 3];
        if (is_on_rim(s, edge) && !s->is_walked[edge])
            TC_TRY(close_rim(s, edge, marks & TC_IS_FORCED, &is_small, &outcome));
    }
    for (int64_t i = 0; i < count; i++)
        change -= cone_of(s, s->mesh->triangles.at[triangles[i]], own.middle);
    for (int64_t i = first_fill; i < s->fills.count; i++)
        change += cone_of(s, s->fills.at[i], own.middle);
    /* The flat end of a rib would only be replaced by itself, and a piece of a smooth wall by a
     * worse one. */
    const bool is_idle =
        fabs(change) <= own.area * (is_creased ? 1e-6 * own.diameter : s->details->size / 25);
    if (!is_small || (outcome == TOPOCAD_OUTCOME_REMOVED && is_idle) || (!has_rim && change < 0)) {
        s->fills.count = first_fill;
        return TOPOCAD_OK;
    }
    TC_TRY(tc_details_add(s->details, triangles, count, own.middle, &facts));
    facts->change = outcome == TOPOCAD_OUTCOME_REMOVED ? change : NAN;
    facts->outcome = outcome == TOPOCAD_OUTCOME_REMOVED
                         ? tc_details_judge(s->details, marks, own.diameter, change)
                         : outcome;
    while (s->owners.count < s->fills.count)
        TC_PUSH(s->scratch, s->owners, s->details->list.count - 1);
    for (int64_t i = 0; facts->outcome == TOPOCAD_OUTCOME_REMOVED && i < count; i++)
        s->detail_of[triangles[i]] = (int32_t)s->details->list.count;
    return TOPOCAD_OK;
}

static topocad_status plan(suppressor *s)
{
    int32_t *sets = NULL;
    bool *is_rim = NULL;
    tc_groups groups;
    TC_NEW(s->scratch, is_rim, s->mesh->vertices.count);
    for (int32_t edge = 0; edge < 3 * s->mesh->triangles.count; edge++)
        is_rim[tc_edge_origin(s->mesh, edge)] |= is_on_rim(s, edge);
    for (int32_t edge = 0; edge < 3 * s->mesh->triangles.count; edge++) {
        const int32_t from = tc_edge_origin(s->mesh, edge),
                      to = tc_edge_origin(s->mesh, tc_next_edge(edge));
        if (is_rim[from] && is_rim[to] && !are_chosen(s, edge / 3, s->twins[edge] / 3))
            TC_TRY(tc_map_put(s->scratch, &s->sides, tc_pair_key(from, to), 0));
    }
    TC_TRY(connect(s, are_chosen, &sets, &groups));
    for (int64_t root = 0; root < s->mesh->triangles.count; root++)
        if (sets[root] == root && s->is_chosen[root])
            TC_TRY(plan_detail(s, groups.items + groups.firsts[root],
                               groups.firsts[root + 1] - groups.firsts[root]));
    return TOPOCAD_OK;
}

static int32_t *outcome_of(const suppressor *s, int64_t detail)
{
    return &s->details->list.at[detail].facts.outcome;
}

/* Keeps every detail whose rims nothing else would connect. */
static topocad_status keep_connected(const suppressor *s)
{
    int32_t *sets = NULL, *sides = NULL;
    TC_TRY(connect(s, are_kept, &sets, NULL));
    TC_NEW(s->scratch, sides, s->details->list.count);
    for (int32_t edge = 0; edge < 3 * s->mesh->triangles.count; edge++) {
        const int32_t detail = s->detail_of[edge / 3] - 1, side = sets[s->twins[edge] / 3] + 1;
        if (detail < 0 || !is_on_rim(s, edge))
            continue;
        if (sides[detail] && sides[detail] != side)
            *outcome_of(s, detail) = TOPOCAD_OUTCOME_DISCONNECTS;
        sides[detail] = side;
    }
    return TOPOCAD_OK;
}

/* Lists the triangles of the result. Takes back the details whose fills cross anything. */
static topocad_status try_fills(tc_arena *arena, const suppressor *s, tc_triangles *kept,
                                bool *is_sound)
{
    TC_SCRATCH(scratch, arena->ctx);
    tc_indices owners = {0};
    tc_soup soup;

    kept->count = 0;
    *is_sound = true;
    TC_TRY(tc_progress(arena->ctx, "rebuilding", 0));
    for (int64_t i = 0; i < s->fills.count; i++)
        if (*outcome_of(s, s->owners.at[i]) == TOPOCAD_OUTCOME_REMOVED) {
            TC_PUSH(arena, *kept, s->fills.at[i]);
            TC_PUSH(scratch, owners, s->owners.at[i]);
        }
    for (int64_t t = 0; t < s->mesh->triangles.count; t++)
        if (!s->detail_of[t] || *outcome_of(s, s->detail_of[t] - 1) != TOPOCAD_OUTCOME_REMOVED)
            TC_PUSH(arena, *kept, s->mesh->triangles.at[t]);
    if (owners.count == 0)
        return TOPOCAD_OK;
    TC_TRY(tc_soup_build(scratch, s->mesh->vertices.at, kept->at, kept->count, &soup));

    for (int64_t i = 0; i < owners.count; i++)
        if (tc_mesh_crosser(&soup, (int32_t)i) >= 0)
            *outcome_of(s, owners.at[i]) = TOPOCAD_OUTCOME_WOULD_CROSS, *is_sound = false;
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_defeature(topocad_context *context, const topocad_mesh *mesh,
                                      const topocad_defeature_options *options,
                                      topocad_mesh **simpler, topocad_details **details)
{
    TC_REQUIRE(context, mesh && simpler);
    TC_SCRATCH(scratch, context);
    topocad_defeature_options chosen;
    suppressor s = {.scratch = scratch, .mesh = mesh};
    tc_boundary boundary;
    tc_triangles kept = {0};
    topocad_mesh *made = NULL;
    TC_TRY(tc_defeature_options_load(context, options, &chosen));
    TC_TRY(tc_boundary_of_mesh(scratch, mesh, &s.twins, &boundary));
    TC_TRY(tc_details_begin(scratch, &boundary, &chosen, &s.details));
    const bool is_picked = isnan(chosen.distance) && isnan(chosen.remove_fraction);
    s.smooth_limit = is_picked ? TC_PAPERS_DISTANCE / s.details->raster->cutoff : s.details->limit;
    TC_NEW_RAW(scratch, s.normals, mesh->triangles.count);
    TC_NEW(scratch, s.is_chosen, mesh->triangles.count);
    TC_NEW(scratch, s.is_creased, mesh->triangles.count);
    TC_NEW(scratch, s.detail_of, mesh->triangles.count);
    TC_NEW(scratch, s.is_walked, 3 * mesh->triangles.count);
    for (int64_t t = 0; t < mesh->triangles.count; t++)
        s.normals[t] = tc_unit(tc_mesh_normal(mesh, t));
    TC_TRY(choose(&s));
    TC_TRY(plan(&s));
    TC_TRY(keep_connected(&s));
    for (bool is_sound = false; !is_sound;)
        TC_TRY(try_fills(scratch, &s, &kept, &is_sound));
    TC_TRY(tc_mesh_gather(scratch, mesh->unit, &mesh->vertices, &kept, &made));
    *simpler = tc_retain(made);
    tc_details_give(s.details, details);
    return TOPOCAD_OK;
}
