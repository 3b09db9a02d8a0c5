/* The text of a STEP file (ISO 10303-21). Entities are indexed once and parsed only when asked for.
 *
 * The first fault is remembered in the file's status, and every later read gives a blank. So a
 * reader takes a whole entity without checks, and looks at the status before it trusts the values.
 */
#pragma once

#include "core/containers.h"
#include "core/file.h"

enum { TC_PART21_MAX_NESTING = 32, TC_PART21_MAX_DEPTH = 64 };

typedef struct {
    int64_t id;
    const char *text;   /* from after the equals sign */
    const char *values; /* past its first bracket */
} tc_entity;

typedef struct {
    topocad_context *ctx;
    const char *path;
    topocad_status status;
    TC_LIST(tc_entity) entities;
    tc_map numbers; /* from an id to its place in that list */
} tc_part21;

topocad_status tc_part21_load(tc_arena *arena, const char *path, tc_part21 *file);

/* A place among an entity's values, or those of a list in it. */
typedef struct {
    tc_part21 *file;
    int64_t number; /* of the entity in the file's list; -1 for a blank */
    const char *at;
    int depth; /* how many references led here */
} tc_record;

tc_record tc_part21_record(tc_part21 *file, int64_t number);
int64_t tc_record_id(tc_record record);

/* Whether the entity is of this type, or is a complex instance with it as a part. */
bool tc_record_is(tc_record record, const char *type);
bool tc_record_ends_with(tc_record record, const char *suffix);

/* The values that `type` declares. A simple instance, of that type or one derived from it, lists
 * `inherited` others before them. */
tc_record tc_record_values(tc_record record, const char *type, int inherited);

/* The same, refusing an entity that is not of exactly this type. */
tc_record tc_record_expect(tc_record record, const char *type, int inherited);

/* Each of these takes one value. */
void tc_take_any(tc_record *values);
double tc_take_real(tc_record *values);
int64_t tc_take_count(tc_record *values, int64_t least, int64_t most);
bool tc_take_flag(tc_record *values);
tc_record tc_take_entity(tc_record *values);
tc_record tc_take_list(tc_record *values);

/* Takes the value only if it starts with `text`, such as "$" or ".MILLI.". */
bool tc_take_if(tc_record *values, const char *text);

static inline bool tc_has_more(tc_record values)
{
    return !values.file->status && *values.at != ')';
}
int64_t tc_count_left(tc_record values);

/* Records a fault of the entity, after the path, its number and its type, and gives the status. */
topocad_status tc_record_refuse(tc_record record, const char *format, ...) TC_PRINTF(2);
