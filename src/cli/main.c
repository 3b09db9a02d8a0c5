#include "cli.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const command *const commands[] = {&convert_command, &defeature_command, &features_command,
                                          &grade_command,   &info_command,      &part_command};

static volatile sig_atomic_t is_interrupted;

/* The first signal stops at the next safe point, so no temporary file is left; a second kills. */
static void interrupt(int number)
{
    is_interrupted = 1;
    (void)signal(number, SIG_DFL);
}

static int32_t show_progress(void *is_terminal, const char *stage, double fraction)
{
    if (*(bool *)is_terminal)
        (void)fprintf(stderr, "\r\033[K%s %3.0f%%", stage, 100 * fraction);
    return is_interrupted;
}

static void report_warnings(const topocad_context *ctx, json_t *report)
{
    json_t *warnings = json_array();
    const char *warning = NULL;
    for (int i = 0; (warning = topocad_context_get_warning(ctx, i)); i++) {
        (void)fprintf(stderr, "topocad: warning: %s\n", warning);
        json_array_append_new(warnings, text_value(warning));
    }
    json_object_set_new(report, "warnings", warnings);
}

static int run(const command *c, const request *r)
{
    topocad_context *ctx = NULL;
    if (!can_write_outputs(r))
        return EXIT_REFUSED;
    if (topocad_context_create(&r->context, &ctx) != TOPOCAD_OK) {
        (void)fputs("topocad: out of memory\n", stderr);
        return EXIT_REFUSED;
    }
    bool is_terminal = isatty(STDERR_FILENO);
    json_t *report = json_object();
    (void)signal(SIGINT, interrupt);
    (void)signal(SIGTERM, interrupt);
    (void)signal(SIGXFSZ, SIG_IGN); /* so that a size limit is an ordinary write error */
    topocad_context_set_progress(ctx, show_progress, &is_terminal);
    const topocad_status status = c->run(ctx, r, report);
    (void)fputs(is_terminal ? "\r\033[K" : "", stderr);
    report_warnings(ctx, report);
    if (status == TOPOCAD_OK && c->print && !r->is_json)
        c->print(report);
    else if (status == TOPOCAD_OK)
        print_report(report, r->is_json);
    else
        (void)fprintf(stderr, "topocad: %s\n", topocad_context_get_message(ctx));
    json_decref(report);
    topocad_context_free(ctx);
    return status == TOPOCAD_OK && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_REFUSED;
}

static void print_usage(FILE *stream)
{
    (void)fputs("Usage:\n", stream);
    for (int i = 0; i < COUNT_OF(commands); i++)
        (void)fprintf(stream, "  topocad %s %s\n      %.*s\n", commands[i]->name,
                      commands[i]->synopsis, (int)strcspn(commands[i]->summary, "\n"),
                      commands[i]->summary);
    (void)fputs("  topocad COMMAND --help\n  topocad --version\n", stream);
}

int main(int count, char **arguments)
{
    const char *first = count > 1 ? arguments[1] : "";
    for (int i = 0; i < COUNT_OF(commands); i++)
        if (strcmp(first, commands[i]->name) == 0) {
            request r = {0};
            int outcome = parse_arguments(commands[i], arguments + 2, &r);
            return outcome >= 0 ? outcome : run(commands[i], &r);
        }
    if (strcmp(first, "--version") == 0) {
        printf("topocad %s\n", topocad_version());
        return EXIT_SUCCESS;
    }
    const bool wants_help = strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0;
    if (*first && !wants_help)
        (void)fprintf(stderr, "topocad: %s is not a command\n", first);
    print_usage(wants_help ? stdout : stderr);
    return wants_help ? EXIT_SUCCESS : EXIT_USAGE;
}
