/* Walking a file of keywords and numbers, whose arrays may be text or binary. */
#pragma once

#include "io/dataset.h"

typedef struct {
    tc_dataset *data;
    const char *at;
} tc_scanner;

typedef struct {
    char text[TC_MAX_VARIABLE_NAME];
} tc_name;

static inline int64_t tc_bytes_left(const tc_scanner *s)
{
    return s->data->file.bytes + s->data->file.size - s->at;
}

/* The next word, on this line or a later one; empty at the end. Quotes may enclose spaces. */
tc_name tc_scan_word(tc_scanner *s);

/* A whole number in text that could count something in the file. */
topocad_status tc_scan_count(tc_scanner *s, const char *what, int64_t *count);

/* Numbers in text if the encoding has no width, and else in binary. */
topocad_status tc_scan_number(tc_scanner *s, tc_encoding encoding, const char *what, double *value);
topocad_status tc_scan_array(tc_scanner *s, tc_encoding encoding, int64_t count, const char *what,
                             topocad_array *list);

/* Files a node's or a cell's own number under its place. */
topocad_status tc_file_tag(const tc_dataset *data, tc_map *tags, double tag, int64_t place);

/* The place of such a number, or -1. */
static inline int64_t tc_place_of_tag(const tc_map *tags, double tag)
{
    return tag >= 0 && tag < 1e15 ? tc_map_get(tags, (int64_t)tag) : -1;
}

/* Appends a corner by its node's own number. */
topocad_status tc_add_tagged_corner(const tc_dataset *data, tc_cell_lists *lists, double cell,
                                    double node);
