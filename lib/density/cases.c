/* The cube's cases follow from the square's, so neighbouring cells always agree on the side they
 * share, and so do meshes, sections and volumes. */
#include "density/cases.h"

#include "geom/vec.h"

static bool is_solid(tc_square square, unsigned corners, int index)
{
    return corners >> tc_place_corner(square.places[index & 7]) & 1;
}

static void append(tc_chain *chain, tc_square square, int index)
{
    chain->places[chain->count++] = square.places[index & 7];
}

tc_chain tc_square_solid(tc_square square, unsigned corners)
{
    tc_chain part = {0};
    for (int i = 0; i < 8; i += 2) {
        if (is_solid(square, corners, i))
            append(&part, square, i);
        if (is_solid(square, corners, i) != is_solid(square, corners, i + 2))
            append(&part, square, i + 1);
    }
    return part;
}

int tc_square_voids(tc_square square, unsigned corners, tc_chain parts[2])
{
    int count = 0;
    for (int i = 0; i < 8; i += 2) {
        if (!is_solid(square, corners, i) || is_solid(square, corners, i + 2))
            continue;
        tc_chain part = {0};
        append(&part, square, i + 1);
        int next = i + 2;
        for (; !is_solid(square, corners, next); next += 2)
            append(&part, square, next);
        append(&part, square, next - 1);
        parts[count++] = part;
    }
    if (count == 0 && !is_solid(square, corners, 0))
        parts[count++] = tc_square_solid(square, ~corners);
    return count;
}

static tc_vec midpoint(int edge)
{
    tc_vec point = tc_xyz(edge & 1, edge >> 1 & 1, edge >> 2 & 1);
    point.at[tc_place_slot(edge)] = 0.5;
    return point;
}

static bool share_a_side(int first, int second)
{
    tc_vec a = midpoint(first), b = midpoint(second);
    for (int slot = 0; slot < 3; slot++)
        if (a.at[slot] == b.at[slot] && a.at[slot] != 0.5)
            return true;
    return false;
}

/* The least area that spans a loop from place `first` to place `last`, and the apex over that
 * chord. A chord within a side of the cell is barred, as the neighbour might use it too. */
static double least_area(const tc_chain *loop, int first, int last, int *apex)
{
    const uint8_t *at = loop->places;
    if (last - first == 1)
        return 0;
    double best = INFINITY;
    if (last - first < loop->count - 1 && share_a_side(at[first], at[last]))
        return best;
    for (int middle = first + 1, unused = 0; middle < last; middle++) {
        tc_vec normal =
            tc_triangle_normal(midpoint(at[first]), midpoint(at[middle]), midpoint(at[last]));
        double area = tc_length(normal) + least_area(loop, first, middle, &unused) +
                      least_area(loop, middle, last, &unused);
        if (area < best - 1e-9) {
            best = area;
            *apex = middle;
        }
    }
    return best;
}

static void span(tc_case *cell, const tc_chain *loop, int first, int last)
{
    int apex = first;
    least_area(loop, first, last, &apex);
    if (apex == first)
        return;
    uint8_t *triangle = cell->triangles[cell->triangle_count++];
    triangle[0] = loop->places[first];
    triangle[1] = loop->places[apex];
    triangle[2] = loop->places[last];
    span(cell, loop, first, apex);
    span(cell, loop, apex, last);
}

/* For each crossed edge, the next one round the rim of the boundary. */
static void link_edges(unsigned corners, uint8_t next[TC_PLACES])
{
    for (int side = 0; side < 6; side++) {
        tc_chain parts[2];
        bool is_far = side & 1;
        for (int i = tc_square_voids(tc_square_across(side / 2, is_far), corners, parts);
             i-- > 0;) {
            uint8_t from = parts[i].places[0], to = parts[i].places[parts[i].count - 1];
            next[is_far ? to : from] = is_far ? from : to;
        }
    }
}

static void add_triangles(tc_case *cell, unsigned corners)
{
    uint8_t next[TC_PLACES] = {0};
    bool is_used[TC_PLACES] = {false};
    link_edges(corners, next);
    for (int i = 0; i < cell->edge_count; i++) {
        tc_chain loop = {0};
        for (uint8_t edge = cell->edges[i]; !is_used[edge]; edge = next[edge]) {
            is_used[edge] = true;
            loop.places[loop.count++] = edge;
        }
        if (loop.count > 0)
            span(cell, &loop, 0, loop.count - 1);
    }
}

void tc_cases_build(int dimension, tc_case cases[256])
{
    for (unsigned corners = 0; corners < 256; corners++) {
        tc_case *cell = &cases[corners];
        *cell = (tc_case){0};
        for (int slot = 0; slot < 3; slot++)
            cell->sides[slot] = tc_square_solid(tc_square_across(slot, false), corners);
        for (int edge = tc_place(3 - dimension, 0); edge < tc_place(TC_AT_NODE, 0); edge++) {
            int from = tc_place_corner(edge), to = from | 1 << tc_place_slot(edge);
            if ((corners >> from ^ corners >> to) & 1 && !(dimension == 2 && from & 1))
                cell->edges[cell->edge_count++] = (uint8_t)edge;
        }
        if (dimension == 3)
            add_triangles(cell, corners);
    }
}
