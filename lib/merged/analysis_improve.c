/* Local repairs, tried only on the triangles that need them, from the mildest up. */
#include "core/context.h"
#include "merged/analysis_web.h"

#define FAIR 1.6 /* an equilateral triangle's aspect is 1.15 */
#define POOR 3.5
#define LEVEL 0.995 /* the cosine of the tilt that only a poor triangle is worth */
#define BAD (0.95 * TC_MAX_ASPECT)

static tc_vec point_of(const tc_web *web, int32_t node) { return web->nodes.at[node].point; }

static tc_vec corner_point(const tc_web *web, int32_t corner, int steps)
{
    return point_of(web, tc_web_node_at(web, corner, steps));
}

static double aspect_at(const tc_web *web, int32_t corner)
{
    return tc_aspect(corner_point(web, corner, 0), corner_point(web, corner, 1),
                     corner_point(web, corner, 2));
}

static double side_length(const tc_web *web, int32_t corner)
{
    return tc_distance(corner_point(web, corner, 0), corner_point(web, corner, 1));
}

/* The corner that a triangle's longest side leaves, or for a sign of -1, its shortest. */
static int32_t extreme_side(const tc_web *web, int32_t element, int sign)
{
    int32_t best = 3 * element;
    for (int32_t corner = best + 1; corner < 3 * element + 3; corner++)
        if (sign * side_length(web, corner) > sign * side_length(web, best))
            best = corner;
    return best;
}

static bool is_within(tc_vec a, tc_vec b, double cosine)
{
    const double dot = tc_dot(a, b);
    return dot > 0 && dot * dot >= cosine * cosine * tc_dot(a, a) * tc_dot(b, b);
}

/* The worst aspects round a node, now and if it moved. Triangles with `partner` would go. */
typedef struct {
    double before, after; /* infinite if a triangle would tip over */
    bool is_tilted;       /* one would turn enough to show */
} outlook;

static outlook foresee_move(const tc_web *web, int32_t node, tc_vec to, int32_t partner,
                            double cosine)
{
    const tc_vec from = point_of(web, node);
    outlook worst = {0};
    for (int32_t corner = web->nodes.at[node].corner; corner >= 0;
         corner = tc_web_next(web, corner)) {
        if (!tc_web_is_triangle(web, corner / 3))
            continue;
        const tc_vec b = corner_point(web, corner, 1), c = corner_point(web, corner, 2);
        const double aspect = tc_aspect(from, b, c);
        worst.before = tc_greatest(worst.before, aspect);
        if (tc_web_has(web, corner, partner))
            continue;
        /* A sliver's normal means nothing. */
        const tc_vec old = tc_triangle_normal(from, b, c), moved = tc_triangle_normal(to, b, c);
        const bool is_upright = is_within(old, moved, aspect > BAD ? 0 : cosine);
        worst.is_tilted |= !is_within(old, moved, LEVEL);
        worst.after = is_upright ? tc_greatest(worst.after, tc_aspect(to, b, c)) : INFINITY;
    }
    return worst;
}

/* Puts a node on the surface of a triangle, starting from its parameters if it has any. */
static void land(const tc_web *web, int32_t element, tc_web_node *node)
{
    const tc_surface *surface =
        &web->model->brep->faces.at[web->elements.at[element].source].surface;
    if (surface->kind == TC_SURFACE_PLANE)
        return;
    tc_vec uv = tc_xyz(node->u, node->v, 0);
    if (surface->kind <= TC_SURFACE_TORUS || isnan(uv.x))
        uv = tc_surface_locate(surface, node->point, NULL);
    else
        for (int round = 0; round < 2; round++) {
            const tc_jet jet = tc_surface_at(surface, uv);
            uv = tc_add(uv, tc_jet_step(&jet, tc_sub(node->point, jet.point)));
        }
    node->point = tc_surface_at(surface, uv).point;
    node->u = uv.x;
    node->v = uv.y;
}

static void smooth(tc_web *web, int32_t number)
{
    tc_web_node moved = web->nodes.at[number];
    tc_vec sum = {{0}};
    int count = 0;
    if (moved.rank != TC_IN_FACE || moved.corner < 0)
        return;
    for (int32_t corner = moved.corner; corner >= 0; corner = tc_web_next(web, corner), count++)
        sum = tc_add(sum, corner_point(web, corner, 1));
    moved.point = tc_scale(sum, 1.0 / count);
    land(web, moved.corner / 3, &moved);
    const outlook worst = foresee_move(web, number, moved.point, number, 0.95);
    if (worst.after < worst.before && (worst.before > POOR || !worst.is_tilted))
        web->nodes.at[number] = moved;
}

/* Turns the side that leaves a corner, if that helps and does not crease the surface. */
static bool flip(tc_web *web, int32_t corner)
{
    const int32_t a = tc_web_node_at(web, corner, 0), b = tc_web_node_at(web, corner, 1),
                  c = tc_web_node_at(web, corner, 2);
    const tc_fan fan = tc_web_fan(web, b, a);
    if (fan.count != 2 || tc_web_seam(web, a, b) >= 0)
        return false;
    const int32_t twin = fan.corners[fan.corners[0] / 3 == corner / 3],
                  d = tc_web_node_at(web, twin, 2);
    if (d == a || web->elements.at[twin / 3].source != web->elements.at[corner / 3].source)
        return false;
    const tc_vec pa = point_of(web, a), pb = point_of(web, b), pc = point_of(web, c),
                 pd = point_of(web, d);
    const double before = tc_greatest(tc_aspect(pa, pb, pc), tc_aspect(pb, pa, pd));
    if (tc_greatest(tc_aspect(pa, pd, pc), tc_aspect(pb, pc, pd)) > 0.999 * before ||
        !is_within(tc_triangle_normal(pa, pd, pc), tc_triangle_normal(pb, pc, pd),
                   before > BAD    ? 0.5
                   : before > POOR ? 0.87
                                   : LEVEL) ||
        tc_web_fan(web, c, d).count > 0)
        return false;
    tc_web_move_corner(web, tc_next_edge(corner), d);
    tc_web_move_corner(web, tc_next_edge(twin), c);
    return true;
}

/* Whether the triangle at a corner keeps its way up when its side to `end` is led through a point.
 */
static bool bears_detour(const tc_web *web, int32_t corner, int32_t end, tc_vec middle)
{
    const int32_t apex = tc_web_apex(web, corner, end);
    if (apex < 0)
        return true;
    const tc_vec a = corner_point(web, corner, 0), b = point_of(web, end),
                 top = point_of(web, apex), normal = tc_triangle_normal(a, b, top);
    return is_within(normal, tc_triangle_normal(a, middle, top), 0.3) &&
           is_within(normal, tc_triangle_normal(middle, b, top), 0.3);
}

/* Halves the side that leaves a corner, on its edge or else on its face. */
static topocad_status split(tc_web *web, int32_t corner)
{
    const int32_t a = tc_web_node_at(web, corner, 0), b = tc_web_node_at(web, corner, 1);
    const int64_t edge = tc_web_seam(web, a, b);
    const tc_web_node *guide = &web->nodes.at[web->nodes.at[a].rank == TC_IN_FACE ? a : b];
    const tc_vec halfway = tc_lerp(point_of(web, a), point_of(web, b), 0.5);
    const tc_fan fan = tc_web_fan(web, a, b);
    tc_web_node middle = {
        halfway,       guide->rank == TC_IN_FACE ? guide->u : NAN,
        guide->v,      -1,
        (int32_t)edge, edge < 0 ? TC_IN_FACE : TC_ON_EDGE,
        true,          fan.count == 1 && (web->nodes.at[a].is_free || web->nodes.at[b].is_free)};
    const tc_path *path = edge < 0 ? NULL : &web->model->brep->edges.at[edge].path;
    if (!path)
        land(web, corner / 3, &middle);
    else if (path->kind != TC_PATH_LINE)
        middle.point = tc_path_at(path, tc_path_locate(path, halfway), NULL);
    /* A new node on the true shape must not overrun something that passes close to the chord. */
    for (int i = 0; i < tc_min(fan.count, TC_MAX_FAN); i++)
        if (!bears_detour(web, fan.corners[i], b, tc_lerp(halfway, middle.point, 1.5)))
            middle.point = halfway;
    TC_PUSH(web->arena, web->nodes, middle);
    return tc_web_divide(web, a, b, (int32_t)web->nodes.count - 1);
}

static bool keeps_shape(const tc_web *web, int32_t a, int32_t b)
{
    const tc_web_node *node = &web->nodes.at[a];
    const int64_t edge = tc_web_seam(web, a, b);
    return !node->is_added && (node->rank == TC_IN_FACE ||
                               (node->rank == TC_ON_EDGE && edge >= 0 &&
                                web->model->brep->edges.at[edge].path.kind == TC_PATH_LINE));
}

/* Merges the ends of the side that leaves a corner, if that helps and leaves the shape alone. */
static topocad_status thin_out(tc_web *web, int32_t corner, bool *is_done)
{
    for (int way = 0; way < 2 && !*is_done; way++) {
        const int32_t a = tc_web_node_at(web, corner, way), b = tc_web_node_at(web, corner, !way);
        if (!keeps_shape(web, a, b))
            continue;
        const outlook worst = foresee_move(web, a, point_of(web, b), b, 0.9);
        *is_done = worst.after < 0.9 * worst.before && tc_web_is_simply_joined(web, a, b);
        if (*is_done)
            TC_TRY(tc_web_merge(web, a, b));
    }
    return TOPOCAD_OK;
}

/* Merges them whatever the cost. Along an edge a vertex stays, and across a gap the earlier edge.
 */
static topocad_status collapse(tc_web *web, int32_t corner, bool *is_done)
{
    const int32_t ends[] = {tc_web_node_at(web, corner, 0), tc_web_node_at(web, corner, 1)};
    const tc_web_node *first = &web->nodes.at[ends[0]], *second = &web->nodes.at[ends[1]];
    const bool is_across = first->rank != TC_IN_FACE && second->rank != TC_IN_FACE &&
                           tc_web_seam(web, ends[0], ends[1]) < 0;
    const int yielding = is_across || first->rank == second->rank ? second->edge > first->edge
                                                                  : second->rank < first->rank;
    if (!tc_web_is_simply_joined(web, ends[0], ends[1]) || tc_web_is_neck(web, ends[0], ends[1]))
        return TOPOCAD_OK;
    for (int i = 0; i < 2 && !*is_done; i++) {
        const int32_t a = ends[yielding ^ i], b = ends[yielding ^ !i];
        const tc_web_node gone = web->nodes.at[a];
        tc_web_node *kept = &web->nodes.at[b];
        if (isinf(foresee_move(web, a, kept->point, b, 0.5).after))
            continue;
        *is_done = web->is_altered = true;
        kept->is_free &= gone.is_free || gone.rank == TC_IN_FACE;
        kept->rank = (uint8_t)tc_max(kept->rank, gone.rank);
        TC_TRY(tc_web_merge(web, a, b));
    }
    return TOPOCAD_OK;
}

/* Removes a flat triangle, and leads the other elements on its long side through its apex. */
static topocad_status snap(tc_web *web, int32_t corner, bool *is_done)
{
    const int32_t a = tc_web_node_at(web, corner, 0), b = tc_web_node_at(web, corner, 1),
                  c = tc_web_node_at(web, corner, 2);
    const tc_fan fan = tc_web_fan(web, a, b);
    tc_web_node *node = &web->nodes.at[c];
    const tc_vec foot = tc_nearest_on_segment(node->point, point_of(web, a), point_of(web, b));
    *is_done = fan.count <= TC_MAX_FAN && (fan.count > 1 || !web->nodes.at[c].is_free ||
                                           !web->nodes.at[a].is_free || !web->nodes.at[b].is_free);
    for (int i = 0; *is_done && i < fan.count; i++) {
        const int32_t apex = tc_web_apex(web, fan.corners[i], b);
        *is_done = fan.corners[i] == corner || apex < 0 ||
                   (tc_web_fan(web, c, apex).count == 0 &&
                    bears_detour(web, fan.corners[i], b, node->point));
    }
    if (!*is_done)
        return TOPOCAD_OK;
    web->is_altered = true;
    tc_web_remove(web, corner / 3);
    if (node->edge > tc_web_seam(web, a, b) && !isinf(foresee_move(web, c, foot, c, 0.5).after))
        node->point = foot, node->edge = (int32_t)tc_web_seam(web, a, b);
    return tc_web_divide(web, a, b, c);
}

static bool is_seam(const tc_web *web, int32_t corner)
{
    return tc_web_seam(web, tc_web_node_at(web, corner, 0), tc_web_node_at(web, corner, 1)) >= 0;
}

/* Closes the gap that a triangle spans between parts of the model, if it is narrow enough. */
static topocad_status close_gap(tc_web *web, int32_t element, double share, bool *is_done)
{
    const double thickness = web->model->faces[web->elements.at[element].source].thickness,
                 detail = tc_clamp(share * thickness, share * web->size / 25, web->size / 8);
    const int32_t longest = extreme_side(web, element, 1),
                  shortest = extreme_side(web, element, -1);
    const double height = side_length(web, longest) / aspect_at(web, longest),
                 gap = side_length(web, shortest);
    const tc_web_node *nodes = web->nodes.at;
    if (gap < detail && nodes[tc_web_node_at(web, shortest, 0)].rank != TC_IN_FACE &&
        nodes[tc_web_node_at(web, shortest, 1)].rank != TC_IN_FACE)
        TC_TRY(collapse(web, shortest, is_done));
    if (!*is_done && height < detail && is_seam(web, longest) &&
        nodes[tc_web_node_at(web, longest, 2)].rank != TC_IN_FACE)
        TC_TRY(snap(web, longest, is_done));
    return TOPOCAD_OK;
}

/* No refinement helps where two edges meet at a sharp angle. */
static bool is_tip(const tc_web *web, int32_t element)
{
    const int32_t shortest = extreme_side(web, element, -1);
    return is_seam(web, tc_next_edge(shortest)) && is_seam(web, tc_previous_edge(shortest));
}

static topocad_status repair(tc_web *web, int32_t element, double share)
{
    const int32_t longest = extreme_side(web, element, 1);
    const bool is_bad = aspect_at(web, longest) > BAD,
               is_tiny = side_length(web, longest) < share * web->size / 25;
    bool is_done = false;
    TC_TRY(thin_out(web, extreme_side(web, element, -1), &is_done));
    if (!is_done && is_bad && (is_tiny || is_tip(web, element)))
        TC_TRY(close_gap(web, element, share, &is_done));
    if (!is_done && is_bad && is_tiny)
        TC_TRY(collapse(web, extreme_side(web, element, -1), &is_done));
    return is_done || !is_bad ? TOPOCAD_OK : split(web, longest);
}

static topocad_status close_gaps(tc_web *web, double share)
{
    enum { MAX_ROUNDS = 20 };
    bool has_changed = true;
    for (int round = 0; has_changed && round < MAX_ROUNDS; round++) {
        has_changed = false;
        for (int32_t element = 0; element < web->elements.count; element++) {
            bool is_done = false;
            if (tc_web_is_triangle(web, element) && aspect_at(web, 3 * element) > BAD) {
                is_done = flip(web, extreme_side(web, element, 1));
                if (!is_done)
                    TC_TRY(close_gap(web, element, share, &is_done));
            }
            has_changed |= is_done;
        }
    }
    return TOPOCAD_OK;
}

/* Flips and smooths round the triangles over `limit`, and lists the poor ones that remain. */
static topocad_status relax(tc_web *web, double limit, tc_indices *listed)
{
    TC_SCRATCH(scratch, web->arena->ctx);
    bool *is_smoothed = NULL;
    TC_NEW(scratch, is_smoothed, web->nodes.count);
    listed->count = 0;
    for (int32_t element = 0; element < web->elements.count; element++) {
        if (!tc_web_is_triangle(web, element) || aspect_at(web, 3 * element) <= limit)
            continue;
        for (int tries = 0; tries < 8 && flip(web, extreme_side(web, element, 1));)
            tries++;
        for (int k = 0; k < 3; k++) {
            const int32_t node = web->elements.at[element].nodes[k];
            if (!is_smoothed[node])
                smooth(web, node);
            is_smoothed[node] = true;
        }
    }
    for (int32_t element = 0; element < web->elements.count; element++)
        if (tc_web_is_triangle(web, element) && aspect_at(web, 3 * element) > POOR)
            TC_PUSH(web->arena, *listed, element);
    return TOPOCAD_OK;
}

static topocad_status split_long_sides(tc_web *web)
{
    const int64_t most = 4 * web->elements.count;
    for (int32_t element = 0; element < tc_min(web->elements.count, most); element++)
        if (tc_web_is_triangle(web, element)) {
            const int32_t longest = extreme_side(web, element, 1);
            if (side_length(web, longest) > 1.6 * web->size && !flip(web, longest))
                TC_TRY(split(web, longest));
        }
    return TOPOCAD_OK;
}

topocad_status tc_web_improve(tc_web *web, double share)
{
    enum { EVEN_ROUNDS = 2, MAX_ROUNDS = 60 };
    const int64_t most = 8 * web->elements.count + 100000;
    tc_indices listed = {0};
    TC_TRY(tc_web_weld(web));
    tc_web_mark_borders(web);
    TC_TRY(close_gaps(web, share));
    TC_TRY(relax(web, FAIR, &listed));
    TC_TRY(split_long_sides(web));
    for (int round = 0; round < MAX_ROUNDS && web->elements.count < most; round++) {
        bool is_bad = false;
        TC_TRY(tc_progress(web->arena->ctx, "meshing", 1));
        TC_TRY(relax(web, round < EVEN_ROUNDS ? FAIR : POOR, &listed));
        for (int64_t i = 0; i < listed.count; i++) {
            const int32_t element = (int32_t)listed.at[i];
            const double aspect =
                tc_web_is_triangle(web, element) ? aspect_at(web, 3 * element) : 0;
            is_bad |= aspect > BAD;
            if (aspect > POOR)
                TC_TRY(repair(web, element, share));
        }
        if (!is_bad && round + 1 >= EVEN_ROUNDS)
            break;
    }
    return TOPOCAD_OK;
}
