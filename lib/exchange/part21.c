#include "exchange/part21.h"

#include "core/context.h"
#include "core/text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const int64_t max_id = (int64_t)1 << 53;

/* Gives what follows a string, or NULL. Some writers forget to double an apostrophe, so only one
 * that a comma or a bracket follows closes it. */
static const char *after_string(const char *at)
{
    for (; (at = strchr(at, '\'')); at++) {
        const char *next = at + 1 + strspn(at + 1, " \t\n");
        if (at[1] == '\'')
            at++;
        else if (*next == ',' || *next == ')' || *next == ';' || (next[0] == '/' && next[1] == '*'))
            return at + 1;
    }
    return NULL;
}

/* Drops blanks and comments, and raises the case. Names decide nothing, so a string shrinks to one
 * apostrophe. A line may break anywhere, even within a number. */
static void squeeze(char *text)
{
    char *out = text;
    for (const char *at = text; at && *at;) {
        const char c = *at++;
        if (c >= 'a' && c <= 'z') {
            *out++ = (char)(c - 'a' + 'A');
        } else if (c == '/' && *at == '*') {
            at = strstr(at + 1, "*/");
            at = at ? at + 2 : NULL;
        } else {
            *out = c;
            out += (unsigned char)c > ' ';
            at = c == '\'' ? after_string(at) : at;
        }
    }
    *out = '\0';
}

/* Gives -1 unless there is a number within the limit. */
static int64_t scan_id(const char **text)
{
    int64_t id = 0;
    const char *start = *text;
    for (; **text >= '0' && **text <= '9' && id < max_id; ++*text)
        id = 10 * id + (**text - '0');
    return *text > start && id < max_id ? id : -1;
}

/* Everything else relies on an entity's brackets being matched. */
static const char *fault_in_brackets(const char *at, const char *end)
{
    int depth = 0, deepest = 0;
    if (end[-1] != ')')
        return "does not end in a bracket";
    for (; at + 1 < end; at++) {
        depth += (*at == '(') - (*at == ')');
        deepest = depth > deepest ? depth : deepest;
        if (depth <= 0 && (deepest > 0 || depth < 0))
            return "goes on after its last bracket; a semicolon may be missing";
    }
    return deepest > TC_PART21_MAX_NESTING ? "nests its lists beyond the limit of 32"
           : depth != 1                    ? "has unmatched brackets"
                                           : NULL;
}

static topocad_status index_entity(tc_arena *arena, const tc_file *text, const char *at,
                                   const char *end, tc_part21 *file)
{
    const int64_t id = scan_id(&at), count = file->entities.count;
    if (id < 0 || *at++ != '=')
        return TC_REFUSE(arena, text, "the entity after #%" PRId64 " has no valid number",
                         count ? file->entities.at[count - 1].id : 0);
    const char *fault = end ? fault_in_brackets(at, end) : "is cut short; the file is truncated";
    if (fault)
        return TC_REFUSE(arena, text, "#%" PRId64 " %s", id, fault);
    TC_TRY(tc_map_put(arena, &file->numbers, id, count));
    if (file->numbers.count == count)
        return TC_REFUSE(arena, text, "#%" PRId64 " is defined twice", id);
    TC_PUSH(arena, file->entities, (tc_entity){id, at, strchr(at, '(') + 1});
    return count % 65536 ? TOPOCAD_OK : tc_progress(arena->ctx, "reading", 0);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

topocad_status tc_part21_load(tc_arena *arena, const char *path, tc_part21 *file)
{
    tc_file text;
    *file = (tc_part21){.ctx = arena->ctx, .path = path};
    TC_TRY(tc_file_load(arena, path, &text));
    if (starts_with(text.bytes, "\x1F\x8B") || starts_with(text.bytes, "PK\3\4"))
        return TC_REFUSE(arena, &text, "%s", "the file is compressed; unpack it first");
    char *start = tc_file_make_plain(&text) ? strstr(text.bytes, "ISO-10303-21") : NULL;
    if (!start)
        return TC_REFUSE(arena, &text, "%s",
                         "this is not STEP text, which starts with ISO-10303-21");
    squeeze(start);
    bool is_closed = false;
    for (const char *at = start; at && *at && !starts_with(at, "END-ISO");) {
        const char *end = strchr(at, ';');
        is_closed = starts_with(at, "ENDSEC");
        if (*at == '#' ||
            (file->entities.count > 0 && !is_closed && end && !starts_with(at, "DATA") && end > at))
            TC_TRY(index_entity(arena, &text, at + (*at == '#'), end, file));
        at = end ? end + 1 : NULL;
    }
    if (file->entities.count == 0)
        return TC_REFUSE(arena, &text, "%s", "the file has no entities; it may be truncated");
    if (!is_closed)
        return TC_REFUSE(arena, &text, "the file is truncated after #%" PRId64,
                         file->entities.at[file->entities.count - 1].id);
    return TOPOCAD_OK;
}

static tc_record blank(tc_part21 *file) { return (tc_record){file, -1, ")", 0}; }

tc_record tc_part21_record(tc_part21 *file, int64_t number)
{
    return (tc_record){file, number, ")", 0};
}

int64_t tc_record_id(tc_record r) { return r.number < 0 ? 0 : r.file->entities.at[r.number].id; }
static const char *text_of(tc_record r)
{
    return r.number < 0 ? "()" : r.file->entities.at[r.number].text;
}

topocad_status tc_record_refuse(tc_record r, const char *format, ...)
{
    if (r.file->status)
        return r.file->status;
    char fault[256];
    const char *type = text_of(r) + (*text_of(r) == '(');
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(fault, sizeof fault, format, arguments);
    va_end(arguments);
    const int length =
        (int)tc_min((int64_t)strspn(type, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"), 60);
    return r.file->status = TC_FAIL(r.file->ctx, DATA, "%s: #%" PRId64 " (%.*s) %s", r.file->path,
                                    tc_record_id(r), length, type, fault);
}

/* From an opening bracket to past its partner. */
static const char *after_list(const char *at)
{
    int depth = 0;
    do
        depth += (*at == '(') - (*at == ')');
    while (++at, depth > 0);
    return at;
}

/* The values of the part whose type is `name`, or only ends with it; NULL if there is none. */
static const char *find_part(tc_record r, const char *name, bool is_whole)
{
    const size_t length = strlen(name);
    const char *at = text_of(r);
    if (*at != '(') {
        const char *values = r.file->entities.at[r.number].values;
        const size_t own = (size_t)(values - 1 - at);
        return (is_whole ? own == length : own >= length) &&
                       memcmp(at + own - length, name, length) == 0
                   ? values
                   : NULL;
    }
    for (at++; *at != ';';) {
        const size_t own = strcspn(at, "()");
        if (at[own] == ')')
            break;
        if ((is_whole ? own == length : own >= length) &&
            memcmp(at + own - length, name, length) == 0)
            return at + own + 1;
        at = after_list(at + own);
    }
    return NULL;
}

bool tc_record_is(tc_record r, const char *type) { return find_part(r, type, true); }
bool tc_record_ends_with(tc_record r, const char *suffix) { return find_part(r, suffix, false); }

static tc_record refuse_type(tc_record r, const char *type)
{
    tc_record_refuse(r, "stands where %s is needed", type);
    return blank(r.file);
}

tc_record tc_record_values(tc_record r, const char *type, int inherited)
{
    const bool is_complex = *text_of(r) == '(';
    r.at = is_complex ? find_part(r, type, true) : r.file->entities.at[r.number].values;
    if (!r.at)
        return refuse_type(r, type);
    for (int i = 0; !is_complex && i < inherited; i++)
        tc_take_any(&r);
    return r;
}

tc_record tc_record_expect(tc_record r, const char *type, int inherited)
{
    return tc_record_is(r, type) ? tc_record_values(r, type, inherited) : refuse_type(r, type);
}

static void refuse_value(tc_record *values, const char *wanted)
{
    if (*values->at == ')')
        tc_record_refuse(*values, "lacks %s", wanted);
    else
        tc_record_refuse(*values, "has \"%.*s\" where %s is needed",
                         (int)tc_min((int64_t)strcspn(values->at, ",)"), 30), values->at, wanted);
    *values = blank(values->file);
}

/* False, with nothing taken, unless the value really ends at `end`. */
static bool finish(tc_record *values, const char *end)
{
    if (*end != ',' && *end != ')')
        return false;
    values->at = end + (*end == ',');
    return true;
}

void tc_take_any(tc_record *values)
{
    const char *at = values->at;
    if (*at == ')')
        refuse_value(values, "a value");
    else {
        while (*at != ',' && *at != ')')
            at = *at == '(' ? after_list(at) : at + 1;
        finish(values, at);
    }
}

bool tc_take_if(tc_record *values, const char *text)
{
    const bool is_match = starts_with(values->at, text);
    if (is_match)
        tc_take_any(values);
    return is_match;
}

double tc_take_real(tc_record *values)
{
    const double limit = 1e100;
    /* It may be wrapped in its type, as in LENGTH_MEASURE(25.4). */
    const char *at = values->at;
    const size_t name = *at >= 'A' ? strcspn(at, "(),") : 0;
    const bool is_wrapped = name > 0 && at[name] == '(';
    double value = 0;
    at += is_wrapped ? name + 1 : 0;
    if (tc_scan_real(&at, &value) && fabs(value) <= limit && (!is_wrapped || *at++ == ')') &&
        finish(values, at))
        return value;
    refuse_value(values, "a number");
    return 0;
}

int64_t tc_take_count(tc_record *values, int64_t least, int64_t most)
{
    const double value = tc_take_real(values);
    if (value >= (double)least && value <= (double)most && value == floor(value))
        return (int64_t)value;
    tc_record_refuse(*values,
                     "has %g where a whole number from %" PRId64 " to %" PRId64 " is needed", value,
                     least, most);
    return least;
}

bool tc_take_flag(tc_record *values)
{
    const bool is_true = tc_take_if(values, ".T.");
    if (!is_true && !tc_take_if(values, ".F."))
        refuse_value(values, ".T. or .F.");
    return is_true;
}

tc_record tc_take_entity(tc_record *values)
{
    const char *at = values->at + 1;
    const int64_t id = *values->at == '#' ? scan_id(&at) : -1;
    if (id < 0 || !finish(values, at)) {
        refuse_value(values, "a reference");
        return *values;
    }
    const tc_record found = {values->file, tc_map_get(&values->file->numbers, id), ")",
                             values->depth + 1};
    if (found.number < 0)
        tc_record_refuse(*values, "refers to #%" PRId64 ", which is not in the file", id);
    else if (found.depth > TC_PART21_MAX_DEPTH)
        tc_record_refuse(*values, "is in a cycle of references, or a chain beyond the limit of %d",
                         TC_PART21_MAX_DEPTH);
    return values->file->status ? blank(values->file) : found;
}

tc_record tc_take_list(tc_record *values)
{
    tc_record list = *values;
    list.at++;
    if (*values->at == '(' && finish(values, after_list(values->at)))
        return list;
    refuse_value(values, "a list");
    return *values;
}

int64_t tc_count_left(tc_record values)
{
    int64_t count = 0;
    for (; tc_has_more(values); count++)
        tc_take_any(&values);
    return count;
}
