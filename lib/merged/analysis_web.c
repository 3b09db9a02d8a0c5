#include "merged/analysis_web.h"

#include <string.h>

static void link_corner(tc_web *web, int32_t corner, int32_t node)
{
    tc_web_element *element = &web->elements.at[corner / 3];
    element->nodes[corner % 3] = node;
    if (node >= 0) {
        element->next[corner % 3] = web->nodes.at[node].corner;
        web->nodes.at[node].corner = corner;
    }
}

void tc_web_move_corner(tc_web *web, int32_t corner, int32_t node)
{
    const int32_t old = tc_web_node_at(web, corner, 0);
    if (old >= 0) {
        int32_t *link = &web->nodes.at[old].corner;
        while (*link != corner)
            link = &web->elements.at[*link / 3].next[*link % 3];
        *link = tc_web_next(web, corner);
    }
    link_corner(web, corner, node);
}

topocad_status tc_web_add(tc_web *web, tc_triangle nodes, int32_t source)
{
    const int32_t element = (int32_t)web->elements.count;
    TC_PUSH(web->arena, web->elements, (tc_web_element){.source = source});
    for (int k = 0; k < 3; k++)
        link_corner(web, 3 * element + k, nodes.at[k]);
    return TOPOCAD_OK;
}

void tc_web_remove(tc_web *web, int32_t element)
{
    for (int k = 0; k < 3; k++)
        tc_web_move_corner(web, 3 * element + k, -1);
}

tc_fan tc_web_fan(const tc_web *web, int32_t a, int32_t b)
{
    tc_fan fan;
    fan.count = 0;
    for (int32_t corner = web->nodes.at[a].corner; corner >= 0; corner = tc_web_next(web, corner))
        if (tc_web_has(web, corner, b) && fan.count++ < TC_MAX_FAN)
            fan.corners[fan.count - 1] = corner;
    return fan;
}

static topocad_status inherit_seam(tc_web *web, int64_t edge, int32_t a, int32_t b)
{
    return edge < 0 ? TOPOCAD_OK : tc_map_put(web->arena, &web->seams, tc_span_key(a, b), edge + 1);
}

topocad_status tc_web_divide(tc_web *web, int32_t a, int32_t b, int32_t middle)
{
    for (int32_t corner = web->nodes.at[a].corner, next; corner >= 0; corner = next) {
        next = tc_web_next(web, corner);
        if (!tc_web_has(web, corner, b))
            continue;
        tc_triangle half;
        memcpy(half.at, web->elements.at[corner / 3].nodes, sizeof half.at);
        for (int k = 0; k < 3; k++)
            half.at[k] = half.at[k] == b ? middle : half.at[k];
        tc_web_move_corner(web, corner, middle);
        TC_TRY(tc_web_add(web, half, web->elements.at[corner / 3].source));
    }
    const int64_t edge = tc_web_seam(web, a, b);
    if (edge >= 0)
        TC_TRY(tc_map_put(web->arena, &web->seams, tc_span_key(a, b), 0));
    TC_TRY(inherit_seam(web, edge, a, middle));
    return inherit_seam(web, edge, middle, b);
}

bool tc_web_is_simply_joined(const tc_web *web, int32_t a, int32_t b)
{
    const tc_fan fan = tc_web_fan(web, a, b);
    for (int32_t corner = web->nodes.at[a].corner; corner >= 0; corner = tc_web_next(web, corner))
        for (int steps = 1; steps < 3; steps++) {
            const int32_t other = tc_web_node_at(web, corner, steps);
            bool is_apex = other < 0 || other == b;
            for (int i = 0; i < tc_min(fan.count, TC_MAX_FAN); i++)
                is_apex |= tc_web_has(web, fan.corners[i], other);
            if (!is_apex && tc_web_fan(web, other, b).count > 0)
                return false;
        }
    return true;
}

bool tc_web_is_neck(const tc_web *web, int32_t a, int32_t b)
{
    const tc_fan fan = tc_web_fan(web, a, b);
    for (int i = 0; i < tc_min(fan.count, TC_MAX_FAN); i++) {
        const int32_t apex = tc_web_apex(web, fan.corners[i], b);
        if (apex >= 0 && tc_web_fan(web, apex, a).count + tc_web_fan(web, apex, b).count == 2)
            return false; /* it is only the tip of a wedge */
    }
    return fan.count > 1 && web->nodes.at[a].is_free && web->nodes.at[b].is_free;
}

topocad_status tc_web_merge(tc_web *web, int32_t a, int32_t b)
{
    for (int32_t corner; (corner = web->nodes.at[a].corner) >= 0;) {
        for (int steps = 1; steps < 3; steps++) {
            const int32_t other = tc_web_node_at(web, corner, steps);
            if (other >= 0 && other != b)
                TC_TRY(inherit_seam(web, tc_web_seam(web, a, other), b, other));
        }
        if (tc_web_has(web, corner, b))
            tc_web_remove(web, corner / 3);
        else
            tc_web_move_corner(web, corner, b);
    }
    return TOPOCAD_OK;
}

topocad_status tc_web_weld(tc_web *web)
{
    TC_SCRATCH(scratch, web->arena->ctx);
    const tc_points *vertices = &web->model->brep->vertices;
    const double reach = 1e-6 * tc_box_diagonal(tc_box_of(vertices->at, vertices->count));
    TC_LIST(tc_box) boxes = {0};
    TC_LIST(int32_t) nodes = {0};
    tc_bvh bvh;
    for (int32_t node = 0; node < web->nodes.count; node++)
        if (web->nodes.at[node].rank != TC_IN_FACE && web->nodes.at[node].corner >= 0) {
            TC_PUSH(scratch, nodes, node);
            TC_PUSH(scratch, boxes, tc_box_padded(tc_box_of(&web->nodes.at[node].point, 1), reach));
        }
    TC_TRY(tc_bvh_build(scratch, boxes.at, boxes.count, &bvh));
    for (int32_t i = 0; i < nodes.count; i++) {
        tc_bvh_search near;
        tc_bvh_begin(&near, &bvh, boxes.at[i]);
        for (int32_t k; web->nodes.at[nodes.at[i]].corner >= 0 && (k = tc_bvh_next(&near)) >= 0;)
            if (k > i && tc_web_is_simply_joined(web, nodes.at[i], nodes.at[k])) {
                web->nodes.at[nodes.at[i]].rank = TC_AT_VERTEX;
                TC_TRY(tc_web_merge(web, nodes.at[k], nodes.at[i]));
            }
    }
    return TOPOCAD_OK;
}

void tc_web_mark_borders(tc_web *web)
{
    for (int32_t number = 0; number < web->nodes.count; number++) {
        tc_web_node *node = &web->nodes.at[number];
        bool is_junction = false;
        for (int32_t corner = node->rank == TC_IN_FACE ? -1 : node->corner; corner >= 0;
             corner = tc_web_next(web, corner)) {
            const int count = tc_web_is_triangle(web, corner / 3)
                                  ? tc_web_fan(web, number, tc_web_node_at(web, corner, 1)).count
                                  : 2;
            node->is_free |= count == 1;
            is_junction |= count > 2;
        }
        node->is_free &= !is_junction;
    }
}

/* Members 2f and 2f + 1 of the sets are face f as it is, and turned over. */
static void tie(const tc_web *web, int32_t *sets, int32_t first, int32_t second)
{
    const int32_t a = 2 * web->elements.at[first / 3].source,
                  b = 2 * web->elements.at[second / 3].source +
                      (tc_web_node_at(web, first, 1) == tc_web_node_at(web, second, 1) ||
                       tc_web_node_at(web, first, 2) == tc_web_node_at(web, second, 2));
    if (tc_sets_find(sets, a) == tc_sets_find(sets, b ^ 1))
        return;
    tc_sets_join(sets, a, b);
    tc_sets_join(sets, a ^ 1, b ^ 1);
}

/* Ties a triangle to the only other on its side, or at a junction, to the only other of its set. */
static void tie_across(const tc_web *web, int32_t *sets, int32_t corner, bool is_junction)
{
    const tc_property *faces = web->model->faces;
    const tc_fan fan =
        tc_web_fan(web, tc_web_node_at(web, corner, 0), tc_web_node_at(web, corner, 1));
    int32_t partner = -1, partners = 0;
    for (const int32_t *other = fan.corners; other < fan.corners + tc_min(fan.count, TC_MAX_FAN);
         other++)
        if (*other != corner && tc_web_is_triangle(web, *other / 3) &&
            (!is_junction || strcmp(faces[web->elements.at[corner / 3].source].name,
                                    faces[web->elements.at[*other / 3].source].name) == 0))
            partner = *other, partners++;
    if (partners == 1)
        tie(web, sets, corner, partner);
}

topocad_status tc_web_orient(tc_web *web)
{
    int32_t *sets = NULL;
    TC_TRY(tc_sets_create(web->arena, 2 * web->model->brep->faces.count, &sets));
    for (int is_junction = 0; is_junction < 2; is_junction++)
        for (int32_t node = 0; node < web->nodes.count; node++)
            for (int32_t corner =
                     web->nodes.at[node].rank == TC_IN_FACE ? -1 : web->nodes.at[node].corner;
                 corner >= 0; corner = tc_web_next(web, corner))
                if (tc_web_is_triangle(web, corner / 3) &&
                    web->nodes.at[tc_web_node_at(web, corner, 1)].rank != TC_IN_FACE)
                    tie_across(web, sets, corner, is_junction);
    for (int32_t element = 0; element < web->elements.count; element++) {
        const tc_web_element old = web->elements.at[element];
        if (tc_web_is_triangle(web, element) && tc_sets_find(sets, 2 * old.source) % 2) {
            tc_web_move_corner(web, 3 * element + 1, old.nodes[2]);
            tc_web_move_corner(web, 3 * element + 2, old.nodes[1]);
        }
    }
    return TOPOCAD_OK;
}
