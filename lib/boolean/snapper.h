/* The state of snapping: snap.c finds what touches, and place.c moves the corners to fit. */
#pragma once

#include "boolean/workshop.h"

enum { TC_MAX_SHIFT = 30 }; /* how many reaches a corner may move */

typedef enum { TC_ALONE, TC_TOUCHED, TC_SHARED } tc_flat_role;

typedef struct {
    tc_plane plane; /* on the grid's scale */
    double area;
    int32_t facet; /* one of its own */
    int32_t guest; /* one more than a corner of another operand that lies on it, or 0 */
    tc_flat_role role;
    int32_t exact; /* its number among the planes, unless it is alone */
} tc_flat;

/* A corner's wish to lie on a flat. */
typedef struct {
    const tc_flat *on;
    int32_t next; /* 0 ends the list */
} tc_wish;

typedef struct {
    tc_workshop *w;
    double reach;
    tc_points corners; /* of all the operands, which the facets refer to until they are placed */
    int64_t *firsts;   /* of each operand's facets */
    tc_box *boxes;     /* of the facets, padded */
    TC_LIST(tc_flat) flats;
    int32_t *flat_of, *joined;
    int32_t *twins;   /* disjoint sets of corners that are in one place */
    tc_links touches; /* from a corner to a flat */
    TC_LIST(tc_wish) wishes;
    int32_t *first_wishes; /* of each corner */
} tc_snapper;

/* Gives the facets their exact corners and planes. */
topocad_status tc_place_facets(tc_snapper *s);
