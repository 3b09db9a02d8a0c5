/* What the DXF reader's files share. */
#pragma once

#include "core/file.h"
#include "shape/profile.h"

#include <inttypes.h>

/* A group code and its value. */
typedef struct {
    int code;
    const char *text;
    double number; /* if the code is a number's */
    int64_t line;
} tc_dxf_pair;

/* The pairs from one of code 0, which names the type, up to the next. */
typedef struct {
    const tc_dxf_pair *first, *end;
} tc_dxf_object;

/* From an entity's coordinates to the drawing's. */
typedef struct {
    tc_vec origin, x, y;
} tc_dxf_map;

static inline tc_vec tc_dxf_direction(const tc_dxf_map *map, tc_vec v)
{
    return tc_add_scaled(tc_scale(map->x, v.x), map->y, v.y);
}
static inline tc_vec tc_dxf_place(const tc_dxf_map *map, tc_vec point)
{
    return tc_add(map->origin, tc_dxf_direction(map, point));
}

/* The file ends with a pair of code 0. */
tc_dxf_object tc_dxf_object_at(const tc_dxf_pair *first);
bool tc_dxf_is(tc_dxf_object object, const char *type);
double tc_dxf_number(tc_dxf_object object, int code, double otherwise);
const char *tc_dxf_text(tc_dxf_object object, int code);

/* Its x has `code`, and its y ten more. */
tc_vec tc_dxf_point(tc_dxf_object object, int code);

/* Adds the mirroring of an entity that was drawn from below. Refuses any other tilt. */
topocad_status tc_dxf_own_map(tc_arena *arena, const tc_file *file, tc_dxf_object entity,
                              tc_dxf_map *map);

/* Appends an entity's curves, if it is of a type that has any. */
topocad_status tc_dxf_curves(tc_arena *arena, const tc_file *file, tc_dxf_object entity,
                             const tc_dxf_map *map, tc_paths *paths);

#define TC_DXF_REFUSE(arena, file, object, fault)                                                  \
    TC_REFUSE(arena, file, "line %" PRId64 ": the %.20s %s", (object).first->line,                 \
              (object).first->text, fault)
