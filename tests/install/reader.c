/* A host of libtopocad-io, which prints the mean density of a file. */
#include <stdio.h>
#include <topocad/io.h>

int main(int count, char **arguments)
{
    topocad_context *ctx = NULL;
    topocad_field *field = NULL;
    topocad_field_read_report report = {.size = sizeof report};
    const int has_failed = count != 2 || topocad_context_create(NULL, &ctx) ||
                           topocad_field_read(ctx, arguments[1], NULL, &field, &report);
    printf("%.3f%s\n", report.mean_density, topocad_context_get_message(ctx));
    topocad_field_free(field);
    topocad_context_free(ctx);
    return has_failed;
}
