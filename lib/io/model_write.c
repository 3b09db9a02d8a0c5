/* Writing a JSON model. */
#include "core/array.h"
#include "core/output.h"
#include "core/text.h"
#include "io/model.h"

#include <inttypes.h>
#include <math.h>

topocad_status tc_write_value(tc_document *document, json_t *parent, const char *key, json_t *value)
{
    if ((key ? json_object_set_new(parent, key, value) : json_array_append_new(parent, value)) == 0)
        return TOPOCAD_OK;
    return TC_FAIL(document->arena->ctx, MEMORY, "cannot write %s: out of memory", document->path);
}

topocad_status tc_document_begin(tc_document *document, const tc_model_format *format, int32_t unit)
{
    json_t *root = document->root = json_object();
    document->unit = unit;
    TC_TRY(tc_write_value(document, root, "format", json_string(format->name)));
    TC_TRY(tc_write_value(document, root, "version", json_integer(format->version)));
    return tc_write_value(document, root, "unit", json_string(topocad_unit_get_symbol(unit)));
}

json_t *tc_table_value(const topocad_array *table)
{
    json_t *list = json_array();
    for (int64_t i = 0; list && i < table->shape[0]; i++) {
        const topocad_array row = {.data = (const char *)table->data + i * table->strides[0],
                                   .type = table->type,
                                   .rank = 1,
                                   .shape = {table->shape[1]},
                                   .strides = {table->strides[1]}};
        if (json_array_append_new(list, table->rank > 1 ? tc_table_value(&row)
                                                        : json_real(tc_list_element(table, i)))) {
            json_decref(list);
            list = NULL;
        }
    }
    return list;
}

json_t *tc_reals_value(const double *values, int64_t count)
{
    topocad_array list;
    topocad_array_init(&list, sizeof list, values, TOPOCAD_TYPE_FLOAT64, 1, &count);
    return tc_table_value(&list);
}

/* Moves a definition to its section. The printer puts its name wherever else it stands. */
static topocad_status give_name(tc_document *document, struct tc_known *known)
{
    const char *section = known->family->section;
    if (!json_object_get(document->root, section))
        TC_TRY(tc_write_value(document, document->root, section, json_object()));
    json_t *names = json_object_get(document->root, section);
    tc_format(known->name, sizeof known->name, "%s%zu", known->family->noun,
              json_object_size(names) + 1);
    TC_TRY(tc_map_put(document->arena, &document->seen, tc_address_key(known->value),
                      known - document->known.at));
    return tc_write_value(document, names, known->name, json_incref(known->value));
}

topocad_status tc_write_handle(tc_document *document, json_t *parent, const char *key,
                               const tc_family *family, const void *handle)
{
    const int64_t place = tc_map_get(&document->seen, tc_address_key(handle));
    if (place >= 0) {
        struct tc_known *known = &document->known.at[place];
        if (!*known->name)
            TC_TRY(give_name(document, known));
        return tc_write_value(document, parent, key, json_string(known->name));
    }
    json_t *object = json_object();
    TC_TRY(tc_write_value(document, parent, key, object));
    TC_TRY(tc_map_put(document->arena, &document->seen, tc_address_key(handle),
                      document->known.count));
    TC_PUSH(document->arena, document->known, (struct tc_known){family, handle, object, ""});
    return family->write(document, handle, object);
}

static topocad_status write_handles(tc_document *document, json_t *object, const tc_member *member,
                                    const void *value)
{
    json_t *list = json_array();
    tc_handles handles;
    memcpy(&handles, value, sizeof handles);
    TC_TRY(tc_write_value(document, object, member->key, list));
    for (int64_t i = 0; i < handles.count; i++)
        TC_TRY(tc_write_handle(document, list, NULL, member->family, handles.at[i]));
    return TOPOCAD_OK;
}

static json_t *plain_value(const tc_member *member, const void *value)
{
    switch (member->type) {
    case TC_REAL:
        return json_real(*(const double *)value);
    case TC_REALS:
        return tc_reals_value(value, member->count);
    case TC_INTEGER:
        return json_integer(*(const int32_t *)value);
    case TC_FLAG:
        return json_boolean(*(const int32_t *)value);
    case TC_WORD:
        return json_string(member->words[*(const int32_t *)value]);
    case TC_TEXT:
        return json_string(*(const char *const *)value);
    default:
        return tc_table_value(*(const topocad_array *const *)value);
    }
}

static bool is_left_out(const tc_member *member, const void *value, const void *usual)
{
    if (member->type == TC_REAL || member->type == TC_REALS) {
        const size_t count = member->type == TC_REAL ? 1 : (size_t)member->count;
        return isnan(*(const double *)value) ||
               (usual && memcmp(value, usual, count * sizeof(double)) == 0);
    }
    if (member->type == TC_INTEGER || member->type == TC_FLAG || member->type == TC_WORD)
        return usual && *(const int32_t *)value == *(const int32_t *)usual;
    return member->type == TC_CUSTOM || !*(const void *const *)value;
}

topocad_status tc_write_members(tc_document *document, json_t *object, const tc_member *members,
                                int32_t kind, const void *source, const void *defaults)
{
    for (const tc_member *member = members; member->key; member++) {
        const void *value = (const char *)source + member->offset;
        const bool may_default = defaults && !(member->required & TC_BIT(kind));
        if (!tc_kind_takes(member, kind) ||
            is_left_out(member, value,
                        may_default ? (const char *)defaults + member->offset : NULL))
            continue;
        if (member->type == TC_HANDLE)
            TC_TRY(tc_write_handle(document, object, member->key, member->family,
                                   *(const void *const *)value));
        else if (member->type == TC_HANDLES)
            TC_TRY(write_handles(document, object, member, value));
        else
            TC_TRY(tc_write_value(document, object, member->key, plain_value(member, value)));
    }
    return TOPOCAD_OK;
}

/* jansson's own printer gives each number 17 digits and a line, which nobody could edit. */
static void print_number(tc_output *out, double value)
{
    char text[32];
    size_t length = tc_format(text, sizeof text, "%.15g", value);
    for (int digits = 16; digits <= 17 && tc_parse_real(text, NULL) != value; digits++)
        length = tc_format(text, sizeof text, "%.*g", digits, value);
    tc_put(out, text, length);
}

static void print_text(tc_output *out, const char *text)
{
    tc_put(out, "\"", 1);
    for (; *text; text++)
        if ((unsigned char)*text < ' ')
            tc_print(out, "\\u%04x", *text);
        else if (*text == '"' || *text == '\\')
            tc_print(out, "\\%c", *text);
        else
            tc_put(out, text, 1);
    tc_put(out, "\"", 1);
}

static void print_value(tc_output *out, const tc_document *document, json_t *value, int depth,
                        const char *own_key);

static void print_list(tc_output *out, const tc_document *document, const json_t *list, int depth)
{
    enum { NUMBERS_IN_LINE = 12 };
    const size_t count = json_array_size(list);
    const bool is_flat = json_is_number(json_array_get(list, 0));
    const bool is_short = count == 0 || (is_flat && count <= NUMBERS_IN_LINE);
    tc_put(out, "[", 1);
    for (size_t i = 0; i < count; i++) {
        tc_put(out, ",", i > 0);
        if (is_short || (is_flat && i % NUMBERS_IN_LINE))
            tc_put(out, " ", i > 0);
        else
            tc_print(out, "\n%*s", 2 * depth + 2, "");
        print_value(out, document, json_array_get(list, i), depth + 1, "");
    }
    tc_print(out, is_short ? "]" : "\n%*s]", 2 * depth, "");
}

static void print_object(tc_output *out, const tc_document *document, json_t *object, int depth)
{
    const char *key = NULL, *separator = "";
    json_t *value = NULL;
    tc_put(out, "{", 1);
    json_object_foreach (object, key, value) {
        tc_print(out, "%s\n%*s", separator, 2 * depth + 2, "");
        print_text(out, key);
        tc_put(out, ": ", 2);
        print_value(out, document, value, depth + 1, key);
        separator = ",";
    }
    tc_print(out, *separator ? "\n%*s}" : "}", 2 * depth, "");
}

static void print_value(tc_output *out, const tc_document *document, json_t *value, int depth,
                        const char *own_key)
{
    const int64_t place =
        json_is_object(value) ? tc_map_get(&document->seen, tc_address_key(value)) : -1;
    if (place >= 0 && strcmp(own_key, document->known.at[place].name) != 0)
        print_text(out, document->known.at[place].name);
    else if (json_is_object(value))
        print_object(out, document, value, depth);
    else if (json_is_array(value))
        print_list(out, document, value, depth);
    else if (json_is_string(value))
        print_text(out, json_string_value(value));
    else if (json_is_number(value))
        print_number(out, json_number_value(value));
    else
        tc_print(out, json_is_null(value) ? "null" : json_is_true(value) ? "true" : "false");
}

static topocad_status print_document(tc_output *out, const void *shape)
{
    const tc_document *document = shape;
    print_object(out, document, document->root, 0);
    tc_put(out, "\n", 1);
    return TOPOCAD_OK;
}

topocad_status tc_document_save(tc_document *document)
{
    return tc_write_file(document->arena->ctx, document->path, NULL, print_document, document);
}
