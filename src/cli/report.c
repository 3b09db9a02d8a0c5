/* A report is one JSON object, printed as such or as a table. */
#include "cli.h"

#include <math.h>
#include <string.h>

static json_t *real_value(double value) { return isfinite(value) ? json_real(value) : json_null(); }

json_t *text_value(const char *text)
{
    json_t *value = json_string(text);
    char ascii[1024] = {0};
    for (size_t i = 0; !value && text[i] && i + 1 < sizeof ascii; i++)
        ascii[i] = (char)(text[i] & 0x80 ? '?' : text[i]);
    return value ? value : json_string(ascii);
}

void report_real(json_t *report, const char *key, double value)
{
    json_object_set_new(report, key, real_value(value));
}
void report_count(json_t *report, const char *key, int64_t value)
{
    json_object_set_new(report, key, json_integer(value));
}
void report_text(json_t *report, const char *key, const char *text)
{
    json_object_set_new(report, key, text_value(text));
}

void report_reals(json_t *report, const char *key, const double *values, int count)
{
    json_t *list = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(list, real_value(values[i]));
    json_object_set_new(report, key, list);
}

void report_counts(json_t *report, const char *key, const int64_t *values, int count)
{
    json_t *list = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(list, json_integer(values[i]));
    json_object_set_new(report, key, list);
}

static void print_value(const json_t *value)
{
    for (size_t i = 0; i < json_array_size(value); i++) {
        printf("%s", i ? ", " : "");
        print_value(json_array_get(value, i));
    }
    if (json_is_string(value))
        printf("%s", json_string_value(value));
    else if (json_is_integer(value))
        printf("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        printf("%.7g", json_real_value(value));
    else if (json_is_boolean(value))
        printf("%s", json_is_true(value) ? "yes" : "no");
}

void print_report(json_t *report, bool is_json)
{
    if (is_json) {
        json_dumpf(report, stdout, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
        putchar('\n');
        return;
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (report, key, value) {
        if (strcmp(key, "warnings") == 0 || json_is_null(value))
            continue;
        for (const char *c = key; *c; c++)
            putchar(*c == '_' ? ' ' : *c);
        printf("%*s", 18 - (int)strlen(key), "");
        print_value(value);
        putchar('\n');
    }
}
