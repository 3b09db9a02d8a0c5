/* A report is one JSON object, printed as such or as a table. */
#include "cli.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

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

static const size_t json_style = JSON_INDENT(2) | JSON_REAL_PRECISION(15);

/* Whole or not at all, like the library's files. */
topocad_status write_report(topocad_context *ctx, const json_t *report, const char *path)
{
    char temporary[PATH_MAX + 32], message[PATH_MAX + 256];
    (void)snprintf(temporary, sizeof temporary, "%s.%ld.tmp", path, (long)getpid());
    FILE *file = fopen(temporary, "wx");
    const bool is_written =
        file && json_dumpf(report, file, json_style) == 0 && fputc('\n', file) != EOF;
    if (file && fclose(file) == 0 && is_written && rename(temporary, path) == 0)
        return TOPOCAD_OK;
    (void)snprintf(message, sizeof message, "cannot write %s: %s", path, strerror(errno));
    if (file)
        (void)remove(temporary);
    topocad_context_set_message(ctx, message);
    return TOPOCAD_ERROR_FILE;
}

void print_report(json_t *report, bool is_json)
{
    if (is_json) {
        json_dumpf(report, stdout, json_style);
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

/* Rounding noise would only hide the digits that matter. */
void print_rounded(const json_t *numbers, int decimals, int width)
{
    const double scale = pow(10, decimals);
    for (size_t i = 0; i < json_array_size(numbers); i++)
        width -= printf("%s%.9g", i ? "," : "  ",
                        round(json_number_value(json_array_get(numbers, i)) * scale) / scale + 0.0);
    printf("%*s", width > 0 ? width : 0, "");
}
