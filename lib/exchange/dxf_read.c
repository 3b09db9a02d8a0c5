/* Reading a profile from DXF text: the pairs, layers and blocks. */
#include "exchange/dxf_read.h"

#include "core/containers.h"
#include "core/context.h"
#include "core/text.h"
#include "exchange/formats.h"

#include <string.h>

/* An entity takes two steps: one for itself and one for its layer. */
enum { MAX_DEPTH = 32, MAX_STEPS = 1 << 23, MAX_CURVES = 1 << 22 };

typedef struct {
    tc_arena *arena;
    tc_file file;
    topocad_read_options options;
    TC_LIST(tc_dxf_pair) pairs;
    tc_map named;                /* layers and blocks, by a hash of the type and the name */
    const tc_dxf_pair *entities; /* the first, or NULL */
    tc_paths solid, dashed;
    int64_t steps, reported; /* of work, in all and at the last call for progress */
} reader;

static char *take_line(char **text)
{
    char *start = *text + strspn(*text, " \t"), *end = start + strcspn(start, "\n");
    *text = end + (*end == '\n');
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return start;
}

/* Of the codes that the reader uses. Some writers follow the locale's decimal comma. */
static bool scan_value(tc_dxf_pair *pair, char *text)
{
    const bool is_whole = pair->code >= 60 && pair->code < 80;
    if (!is_whole && !(pair->code >= 10 && pair->code < 60) &&
        !(pair->code >= 210 && pair->code < 240))
        return true;
    const char *at = text;
    text += strcspn(text, ",");
    *text = *text ? '.' : '\0';
    return tc_scan_real(&at, &pair->number) && !*at &&
           fabs(pair->number) <= (is_whole ? INT32_MAX : 1e30);
}

/* A bad number only matters in the sections that hold geometry. */
static topocad_status list_pairs(reader *r)
{
    enum { COMMENT = 999 };
    char *text = r->file.bytes + strspn(r->file.bytes, " \t\n");
    const char *section = "";
    for (int64_t line = 1; text[strspn(text, " \t\n")]; line += 2) {
        const char *code = take_line(&text);
        double number = 0;
        if (!tc_scan_real(&code, &number) || *code || !(fabs(number) <= 9999))
            return TC_REFUSE(r->arena, &r->file, "line %" PRId64 " is no DXF group code", line);
        char *value = take_line(&text);
        tc_dxf_pair pair = {(int)number, value, 0, line + 1};
        if (pair.code == 2 && r->pairs.count > 0 &&
            strcmp(r->pairs.at[r->pairs.count - 1].text, "SECTION") == 0)
            section = value;
        const bool is_geometry = strcmp(section, "ENTITIES") == 0 || strcmp(section, "BLOCKS") == 0;
        if (!scan_value(&pair, value)) {
            pair.number = 0;
            if (is_geometry && (*text || *value))
                return TC_REFUSE(r->arena, &r->file,
                                 "line %" PRId64 ": \"%.30s\" is not a finite number", line + 1,
                                 value);
        }
        if (pair.code != COMMENT)
            TC_PUSH(r->arena, r->pairs, pair);
        if (pair.code == 0 && strcmp(value, "EOF") == 0)
            break;
    }
    for (int i = 0; i < 3; i++) /* so that any object has one after it */
        TC_PUSH(r->arena, r->pairs, (tc_dxf_pair){.text = "EOF"});
    return TOPOCAD_OK;
}

/* Names ignore case. */
static int64_t key_of(const char *type, const char *name)
{
    uint64_t hash = (uint64_t)*type;
    for (; *name; name++)
        hash = (hash ^ (unsigned char)(*name >= 'a' && *name <= 'z' ? *name - 'a' + 'A' : *name)) *
               0x100000001B3U;
    return (int64_t)(hash >> 2);
}

static topocad_status index_objects(reader *r)
{
    for (const tc_dxf_pair *pair = r->pairs.at; pair + 3 < TC_END(r->pairs); pair++) {
        if (pair->code == 9 && strcmp(pair->text, "$INSUNITS") == 0 && r->options.unit < 0)
            for (int32_t unit = 0; topocad_unit_get_symbol(unit); unit++)
                r->options.unit = tc_dxf_unit_code(unit) == pair[1].number ? unit : r->options.unit;
        if (pair->code != 0)
            continue;
        const tc_dxf_object object = tc_dxf_object_at(pair);
        if (tc_dxf_is(object, "LAYER") || tc_dxf_is(object, "BLOCK"))
            TC_TRY(tc_map_put(
                r->arena, &r->named,
                key_of(tc_dxf_is(object, "LAYER") ? "LAYER" : "BLOCK", tc_dxf_text(object, 2)),
                pair - r->pairs.at));
        else if (tc_dxf_is(object, "SECTION") && strcmp(tc_dxf_text(object, 2), "ENTITIES") == 0)
            r->entities = object.end;
    }
    return r->entities ? TOPOCAD_OK
                       : TC_REFUSE(r->arena, &r->file, "%s",
                                   "there is no ENTITIES section; the file may be truncated");
}

/* An object with no pairs if there is none. */
static tc_dxf_object find_named(const reader *r, const char *type, const char *name)
{
    const int64_t found = tc_map_get(&r->named, key_of(type, name));
    return found < 0 ? (tc_dxf_object){r->pairs.at, r->pairs.at}
                     : tc_dxf_object_at(r->pairs.at + found);
}

/* What an entity takes from the insert that places it. */
typedef struct {
    tc_dxf_map map;
    const char *layer, *line_type;
    int depth;
} setting;

/* Centre lines and hidden edges are no part of an outline. */
static bool is_dashed(const char *line_type)
{
    static const char *const starts[] = {"CENTER", "HIDDEN", "DASH",   "PHANTOM",
                                         "DOT",    "DIVIDE", "BORDER", "ACAD_ISO"};
    for (int i = 0; i < TC_COUNT_OF(starts); i++) {
        char start[16];
        tc_format(start, strlen(starts[i]) + 1, "%s", line_type);
        if (tc_equal_ignoring_case(start, starts[i]))
            return true;
    }
    return false;
}

static topocad_status refuse_size(const reader *r)
{
    return TC_FAIL(r->arena->ctx, LIMIT,
                   "%s has over 2^22 entities or curves as placed, which is the limit",
                   r->file.path);
}

/* Inserts multiply what is in their blocks, so each look at an object is counted. */
static topocad_status spend(reader *r, tc_dxf_object object)
{
    r->steps += 1 + (object.end - object.first) / 16;
    if (r->steps > MAX_STEPS || r->solid.count + r->dashed.count > MAX_CURVES)
        return refuse_size(r);
    if (r->steps - r->reported < 4096)
        return TOPOCAD_OK;
    r->reported = r->steps;
    return tc_progress(r->arena->ctx, "reading", 0.5);
}

static topocad_status add_entities(reader *r, const tc_dxf_pair *first, const setting *outer);

static topocad_status add_insert(reader *r, tc_dxf_object insert, setting own)
{
    const tc_dxf_object block = find_named(r, "BLOCK", tc_dxf_text(insert, 2));
    if (block.first == block.end)
        return TC_DXF_REFUSE(r->arena, &r->file, insert, "names a block that the file lacks");
    TC_TRY(spend(r, block));
    if (++own.depth > MAX_DEPTH)
        return TC_DXF_REFUSE(r->arena, &r->file, insert,
                             "is within its own block, or beyond the limit of 32 levels");
    TC_TRY(tc_dxf_own_map(r->arena, &r->file, insert, &own.map));
    const double angle = tc_dxf_number(insert, 50, 0) * TC_PI / 180;
    const tc_dxf_map turned = {tc_dxf_place(&own.map, tc_dxf_point(insert, 10)),
                               tc_dxf_direction(&own.map, tc_xyz(cos(angle), sin(angle), 0)),
                               tc_dxf_direction(&own.map, tc_xyz(-sin(angle), cos(angle), 0))};
    own.map.x = tc_scale(turned.x, tc_dxf_number(insert, 41, 1));
    own.map.y = tc_scale(turned.y, tc_dxf_number(insert, 42, 1));
    if (!(fabs(tc_cross_z(own.map.x, own.map.y)) > 1e-30 &&
          tc_length(own.map.x) + tc_length(own.map.y) < 1e15))
        return TC_DXF_REFUSE(r->arena, &r->file, insert, "has an impossible scale");
    const tc_vec base = tc_dxf_direction(&own.map, tc_dxf_point(block, 10)),
                 pitch = tc_xyz(tc_dxf_number(insert, 44, 0), tc_dxf_number(insert, 45, 0), 0);
    const int columns = pitch.x == 0 ? 1 : (int)tc_greatest(tc_dxf_number(insert, 70, 1), 1),
              rows = pitch.y == 0 ? 1 : (int)tc_greatest(tc_dxf_number(insert, 71, 1), 1);
    if ((int64_t)rows * columns > MAX_CURVES)
        return refuse_size(r);
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++) {
            const tc_vec offset = tc_xyz(column * pitch.x, row * pitch.y, 0);
            own.map.origin = tc_sub(tc_dxf_place(&turned, offset), base);
            TC_TRY(add_entities(r, block.end, &own));
        }
    return TOPOCAD_OK;
}

static topocad_status add_entity(reader *r, tc_dxf_object entity, setting own)
{
    const char *layer_name = tc_dxf_text(entity, 8), *line_type = tc_dxf_text(entity, 6);
    own.layer = strcmp(layer_name, "0") == 0 || !*layer_name ? own.layer : layer_name;
    const tc_dxf_object layer = find_named(r, "LAYER", own.layer);
    TC_TRY(spend(r, layer));
    if (!tc_equal_ignoring_case(line_type, "BYBLOCK"))
        own.line_type = !*line_type || tc_equal_ignoring_case(line_type, "BYLAYER")
                            ? tc_dxf_text(layer, 6)
                            : line_type;
    const bool is_off = tc_dxf_number(layer, 62, 1) < 0 || (int)tc_dxf_number(layer, 70, 0) & 1 ||
                        tc_equal_ignoring_case(own.layer, "DEFPOINTS");
    if (tc_dxf_number(entity, 60, 0) == 1 ||
        (tc_dxf_number(entity, 67, 0) == 1 && own.depth == 0) || (is_off && !r->options.layer))
        return TOPOCAD_OK;
    if (tc_dxf_is(entity, "INSERT"))
        return add_insert(r, entity, own);
    if (r->options.layer && !tc_equal_ignoring_case(own.layer, r->options.layer))
        return TOPOCAD_OK;
    return tc_dxf_curves(r->arena, &r->file, entity, &own.map,
                         is_dashed(own.line_type) ? &r->dashed : &r->solid);
}

static topocad_status add_entities(reader *r, const tc_dxf_pair *first, const setting *outer)
{
    for (tc_dxf_object entity = tc_dxf_object_at(first);; entity = tc_dxf_object_at(entity.end)) {
        TC_TRY(spend(r, entity));
        if (tc_dxf_is(entity, "ENDSEC") || tc_dxf_is(entity, "ENDBLK"))
            return TOPOCAD_OK;
        if (tc_dxf_is(entity, "EOF"))
            return TC_REFUSE(r->arena, &r->file, "%s", "the file is truncated within its entities");
        TC_TRY(add_entity(r, entity, *outer));
    }
}

topocad_status topocad_contours_read(topocad_context *context, const char *path,
                                     const topocad_read_options *options,
                                     topocad_contours **contours)
{
    TC_REQUIRE(context, path && contours);
    TC_SCRATCH(scratch, context);
    reader r = {.arena = scratch};
    tc_profile profile;
    topocad_contours *made = NULL;
    TC_TRY(tc_load_read_options(context, options, &r.options));
    TC_TRY(tc_file_load(scratch, path, &r.file));
    if (!tc_file_make_plain(&r.file))
        return TC_REFUSE(scratch, &r.file, "%s", "the file is binary; save it as ASCII DXF");
    TC_TRY(list_pairs(&r));
    TC_TRY(tc_progress(context, "reading", 0.5));
    TC_TRY(index_objects(&r));
    TC_TRY(
        add_entities(&r, r.entities, &(setting){{.x = {{1, 0, 0}}, .y = {{0, 1, 0}}}, "0", "", 0}));
    if (r.solid.count + r.dashed.count == 0)
        return TC_REFUSE(scratch, &r.file, "there are no curves on %s%.60s",
                         r.options.layer ? "the layer " : "any visible layer",
                         r.options.layer ? r.options.layer : "");
    if (r.solid.count > 0 && r.dashed.count > 0)
        tc_warn(context,
                "dashed curves are taken for centre or hidden lines, and left out: %" PRId64,
                r.dashed.count);
    TC_TRY(tc_profile_chain(scratch, r.solid.count > 0 ? &r.solid : &r.dashed, r.options.gap,
                            &profile));
    TC_TRY(tc_profile_finish(scratch, &profile, (int32_t)tc_max(r.options.unit, 0), &made));
    *contours = tc_retain(made);
    return TOPOCAD_OK;
}
