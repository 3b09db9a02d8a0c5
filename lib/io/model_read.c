/* Reading a JSON model's values. */
#include "core/context.h"
#include "core/text.h"
#include "io/model.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { MAX_PLACE = 300 };

tc_node tc_child(const tc_node *object, const char *key)
{
    return (tc_node){object->document, json_object_get(object->value, key), object, key, 0};
}

tc_node tc_item(const tc_node *list, int64_t index)
{
    return (tc_node){list->document, json_array_get(list->value, (size_t)index), list, NULL, index};
}

/* Built from the end, which is the part to keep if it is too long. */
static const char *place_of(const tc_node *node, char text[MAX_PLACE])
{
    char *start = text + MAX_PLACE - 1, step[80];
    *start = '\0';
    for (; node->parent; node = node->parent) {
        const size_t length = node->key
                                  ? tc_format(step, sizeof step, ".%s", node->key)
                                  : tc_format(step, sizeof step, "[%" PRId64 "]", node->index);
        if (start - text < (ptrdiff_t)length + 2)
            return memset(start - 2, '.', 2);
        start = memcpy(start - length, step, length);
    }
    return start + (*start == '.');
}

void tc_blame_node(const tc_node *node, const char *format, ...)
{
    char fault[600], buffer[MAX_PLACE], text[sizeof fault + sizeof buffer];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(fault, sizeof fault, format, arguments);
    va_end(arguments);
    tc_format(text, sizeof text, "%s%s%s", place_of(node, buffer), node->parent ? ": " : "", fault);
    for (char *c = text; *c; c++) /* it quotes the file */
        if ((unsigned char)*c < ' ')
            *c = ' ';
    tc_set_message(node->document->arena->ctx, "%s: %s", node->document->path, text);
}

topocad_status tc_at_node(const tc_node *node, topocad_status status)
{
    if (status == TOPOCAD_OK || status == TOPOCAD_ERROR_MEMORY || status == TOPOCAD_ERROR_CANCELLED)
        return status;
    tc_blame_node(node, "%s", topocad_context_get_message(node->document->arena->ctx));
    return status == TOPOCAD_ERROR_ARGUMENT ? TOPOCAD_ERROR_DATA : status;
}

static topocad_status expect(const tc_node *node, bool is_met, const char *what)
{
    if (is_met)
        return TOPOCAD_OK;
    return TC_WRONG(node, node->value ? "it must be %s" : "it is missing; give %s", what);
}

/* Words between commas. */
typedef struct {
    char text[400];
    size_t length;
} word_list;

static void add_word(word_list *list, const char *word)
{
    list->length += tc_format(list->text + list->length, sizeof list->text - list->length, "%s%s",
                              list->length ? ", " : "", word);
}

topocad_status tc_read_real(const tc_node *node, double *value)
{
    *value = json_number_value(node->value);
    return expect(node, json_is_number(node->value), "a number");
}

topocad_status tc_read_text(const tc_node *node, const char **text)
{
    TC_TRY(expect(node, json_is_string(node->value), "text in quotes"));
    *text = json_string_value(node->value);
    return TOPOCAD_OK;
}

topocad_status tc_read_word(const tc_node *node, const char *const *words, int32_t *index)
{
    const char *given = json_string_value(node->value);
    word_list known = {0};
    for (*index = 0; words[*index]; ++*index) {
        if (given && strcmp(given, words[*index]) == 0)
            return TOPOCAD_OK;
        add_word(&known, words[*index]);
    }
    if (given)
        return TC_WRONG(node, "\"%.60s\" is not one of %s", given, known.text);
    return TC_WRONG(node, "it %s one of %s", node->value ? "must be" : "is missing; give",
                    known.text);
}

topocad_status tc_read_unit(const tc_node *node, int32_t *unit)
{
    const char *symbols[16] = {0};
    for (int i = 0; i + 1 < TC_COUNT_OF(symbols); i++)
        symbols[i] = topocad_unit_get_symbol(i);
    return tc_read_word(node, symbols, unit);
}

topocad_status tc_read_kind(const tc_node *object, const char *const *words, int32_t *kind)
{
    const tc_node node = tc_child(object, "kind");
    TC_TRY(expect(object, json_is_object(object->value), "an object in braces"));
    return tc_read_word(&node, words, kind);
}

topocad_status tc_read_path(const tc_node *node, const char **path)
{
    const char *name = NULL, *model = node->document->path, *slash = strrchr(model, '/');
    char *joined = NULL;
    struct stat status;
    TC_TRY(tc_read_text(node, &name));
    const int folder = slash && *name != '/' ? (int)(slash + 1 - model) : 0;
    const size_t size = (size_t)folder + strlen(name) + 1;
    TC_NEW_RAW(node->document->arena, joined, (int64_t)size);
    tc_format(joined, size, "%.*s%s", folder, model, name);
    for (char *c = joined + folder; (c = strchr(c, '\\'));)
        *c = '/';
    *path = joined;
    if (stat(joined, &status) == 0 && S_ISREG(status.st_mode))
        return TOPOCAD_OK;
    tc_blame_node(node, "%.300s is not a file", joined);
    return TOPOCAD_ERROR_FILE;
}

static topocad_status read_reals(const tc_node *list, int64_t count, double *values)
{
    if (!json_is_array(list->value) || tc_item_count(list) != count)
        return TC_WRONG(list, "it must be a list of %" PRId64 " numbers", count);
    for (int64_t i = 0; i < count; i++) {
        const tc_node item = tc_item(list, i);
        TC_TRY(tc_read_real(&item, &values[i]));
    }
    return TOPOCAD_OK;
}

static topocad_status read_table(const tc_node *list, int columns, const topocad_array **table)
{
    const bool is_one_row = columns && json_is_number(json_array_get(list->value, 0));
    const int64_t rows = is_one_row ? 1 : tc_item_count(list),
                  width = columns >= 0 ? tc_max(columns, 1)
                          : is_one_row ? tc_item_count(list)
                                       : (int64_t)json_array_size(json_array_get(list->value, 0));
    topocad_array *made = NULL;
    tc_reals values = {0};
    TC_TRY(expect(list, rows > 0 && width > 0,
                  columns ? "a list of rows of numbers" : "a list of numbers"));
    TC_NEW(list->document->arena, made, 1);
    for (int64_t row = 0; row < rows; row++) {
        const tc_node item = is_one_row ? *list : tc_item(list, row);
        /* Row by row, since only the first is known to be so long. */
        TC_RESERVE(list->document->arena, values, values.count + width);
        TC_TRY(columns ? read_reals(&item, width, values.at + values.count)
                       : tc_read_real(&item, values.at + values.count));
        values.count += width;
    }
    topocad_array_init(made, sizeof *made, values.at, TOPOCAD_TYPE_FLOAT64, columns ? 2 : 1,
                       (int64_t[]){rows, width});
    *table = made;
    return TOPOCAD_OK;
}

static topocad_status read_handles(const tc_node *list, const tc_family *family, tc_handles *target)
{
    const void **handles = NULL;
    const int64_t count = tc_item_count(list);
    TC_TRY(expect(list, count > 0, "a list of names or definitions"));
    TC_NEW(list->document->arena, handles, count);
    for (int64_t i = 0; i < count; i++) {
        const tc_node item = tc_item(list, i);
        TC_TRY(tc_read_handle(&item, family, &handles[i]));
    }
    memcpy(target, &(tc_handles){handles, count}, sizeof *target);
    return TOPOCAD_OK;
}

topocad_status tc_read_value(const tc_node *node, const tc_member *member, void *target)
{
    const double number = json_number_value(node->value);
    switch (member->type) {
    case TC_REAL:
        return tc_read_real(node, target);
    case TC_REALS:
        return read_reals(node, member->count, target);
    case TC_INTEGER:
        TC_TRY(expect(node,
                      json_is_number(node->value) && number > INT32_MIN && number <= INT32_MAX &&
                          number == (int32_t)number,
                      "a whole number"));
        *(int32_t *)target = (int32_t)number;
        return TOPOCAD_OK;
    case TC_FLAG:
        *(int32_t *)target = json_is_true(node->value);
        return expect(node, json_is_boolean(node->value), "true or false");
    case TC_TEXT:
        return tc_read_text(node, target);
    case TC_WORD:
        return tc_read_word(node, member->words, target);
    case TC_TABLE:
        return read_table(node, member->count, target);
    case TC_HANDLE:
        return tc_read_handle(node, member->family, target);
    case TC_HANDLES:
        return read_handles(node, member->family, target);
    default:
        return TOPOCAD_OK;
    }
}

static topocad_status check_key(const tc_node *node, const tc_member *members, int32_t kind)
{
    word_list known = {0};
    for (const tc_member *member = members; member->key; member++)
        if (tc_kind_takes(member, kind) && strcmp(member->key, node->key) == 0)
            return TOPOCAD_OK;
    if (strcmp(node->key, "comment") == 0)
        return TOPOCAD_OK;
    for (const tc_member *member = members; member->key; member++)
        if (tc_kind_takes(member, kind))
            add_word(&known, member->key);
    return TC_WRONG(node, "there is no such key here; the keys are %s", known.text);
}

topocad_status tc_read_members(const tc_node *object, const tc_member *members, int32_t kind,
                               void *target)
{
    const char *key = NULL;
    json_t *value = NULL;
    TC_TRY(expect(object, json_is_object(object->value), "an object in braces"));
    json_object_foreach (object->value, key, value)
        TC_TRY(check_key(&(tc_node){object->document, value, object, key, 0}, members, kind));
    for (const tc_member *member = members; member->key; member++) {
        const tc_node node = tc_child(object, member->key);
        if (!node.value && member->required & TC_BIT(kind) && tc_kind_takes(member, kind))
            return TC_WRONG(object, "it needs \"%s\"", member->key);
        if (node.value && tc_kind_takes(member, kind) && member->type != TC_CUSTOM)
            TC_TRY(tc_read_value(&node, member, (char *)target + member->offset));
    }
    return TOPOCAD_OK;
}

static topocad_status read_definition(const tc_node *node, const tc_family *family,
                                      const void **handle)
{
    tc_document *document = node->document;
    if (document->depth >= TC_MAX_MODEL_DEPTH) {
        tc_blame_node(node, "definitions are nested over %d deep", TC_MAX_MODEL_DEPTH);
        return TOPOCAD_ERROR_LIMIT;
    }
    TC_TRY(tc_progress(document->arena->ctx, "reading", 1));
    document->depth++;
    const topocad_status status = json_is_string(node->value) ? tc_read_handle(node, family, handle)
                                                              : family->read(node, handle);
    document->depth--;
    return status;
}

static topocad_status read_named(const tc_node *user, const tc_family *family, const char *name,
                                 const void **handle)
{
    tc_document *document = user->document;
    const tc_node root = {.document = document, .value = document->root},
                  section = tc_child(&root, family->section), node = tc_child(&section, name);
    if (!node.value)
        return TC_WRONG(user, "there is no %s named \"%.60s\" under \"%s\"", family->noun, name,
                        family->section);
    int64_t place = tc_map_get(&document->seen, tc_address_key(node.value));
    if (place >= 0) {
        *handle = document->known.at[place].handle;
        return *handle ? TOPOCAD_OK
                       : TC_WRONG(user, "the %s \"%.60s\" is made from itself, in a cycle",
                                  family->noun, name);
    }
    place = document->known.count;
    TC_PUSH(document->arena, document->known, (struct tc_known){.family = family});
    TC_TRY(tc_map_put(document->arena, &document->seen, tc_address_key(node.value), place));
    TC_TRY(read_definition(&node, family, handle));
    document->known.at[place].handle = *handle;
    return TOPOCAD_OK;
}

topocad_status tc_read_handle(const tc_node *node, const tc_family *family, const void **handle)
{
    if (!node->value)
        return TC_WRONG(node, "it is missing; define or name the %s", family->noun);
    return json_is_string(node->value)
               ? read_named(node, family, json_string_value(node->value), handle)
               : read_definition(node, family, handle);
}

topocad_status tc_read_section(const tc_node *root, const tc_family *family)
{
    const tc_node section = tc_child(root, family->section);
    const char *name = NULL;
    const void *handle = NULL;
    json_t *value = NULL;
    TC_TRY(expect(&section, !section.value || json_is_object(section.value),
                  "an object of names and their definitions"));
    json_object_foreach (section.value, name, value)
        if (strcmp(name, "comment") != 0)
            TC_TRY(read_named(&section, family, name, &handle));
    return TOPOCAD_OK;
}
