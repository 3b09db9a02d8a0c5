/* How the boundary passes through one cell, given which corners are solid. Two solid corners that
 * face each other across a square are joined; two across a cube are not. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Bit a of a corner's number is its step along slot a. A place in a cell is an edge, numbered
 * 8 a + its lower corner, or a corner, numbered as if it were an edge along slot 3. */
enum { TC_AT_NODE = 3, TC_PLACES = 32 };

static inline int tc_place(int slot, int corner) { return 8 * slot + corner; }
static inline int tc_place_slot(int place) { return place >> 3; }
static inline int tc_place_corner(int place) { return place & 7; }

/* A side of a cell as a ring of corner, edge, corner and so on, anticlockwise about its slot. */
typedef struct {
    uint8_t places[8];
} tc_square;

static inline tc_square tc_square_across(int slot, bool is_far)
{
    int u = (slot + 1) % 3, v = (slot + 2) % 3, base = is_far << slot;
    int along_u = base | 1 << u, along_v = base | 1 << v, both = along_u | along_v;
    return (tc_square){{(uint8_t)tc_place(TC_AT_NODE, base), (uint8_t)tc_place(u, base),
                        (uint8_t)tc_place(TC_AT_NODE, along_u), (uint8_t)tc_place(v, along_u),
                        (uint8_t)tc_place(TC_AT_NODE, both), (uint8_t)tc_place(u, along_v),
                        (uint8_t)tc_place(TC_AT_NODE, along_v), (uint8_t)tc_place(v, base)}};
}

/* A convex polygon or an open chain of places. */
typedef struct {
    uint8_t count, places[8];
} tc_chain;

/* The solid part of a square. `corners` has a bit for each solid corner of the cell. */
tc_chain tc_square_solid(tc_square square, unsigned corners);

/* The void parts of a square, and their number. The boundary cuts each off from its first place to
 * its last, with the solid on its left; a part of four corners is the whole square. */
int tc_square_voids(tc_square square, unsigned corners, tc_chain parts[2]);

typedef struct {
    uint8_t edge_count, triangle_count;
    uint8_t edges[12];       /* the places where the boundary crosses */
    uint8_t triangles[5][3]; /* of places, anticlockwise seen from the void; none in 2D */
    tc_chain sides[3];       /* the solid part of the side where each slot is least */
} tc_case;

/* In 2D, slot 0 has no extent: corners that differ only in bit 0 are the same node. */
void tc_cases_build(int dimension, tc_case cases[256]);
