/* A host that converts a disc, and prints the solid's volume over the densities' own. */
#include <stdio.h>
#include <topocad/topocad.h>

enum { N = 40 };

int main(void)
{
    static double densities[N][N];
    double mass = 0;
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            mass += densities[i][j] = i * i + j * j < N * N / 2;

    topocad_context *ctx = NULL;
    topocad_field *field = NULL;
    topocad_brep *solid = NULL;
    topocad_array array;
    topocad_convert_options options;
    topocad_convert_report report = {.size = sizeof report};
    topocad_array_init(&array, sizeof array, densities, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){N, N});
    topocad_convert_options_init(&options, sizeof options);
    const int has_failed = topocad_context_create(NULL, &ctx) ||
                           topocad_field_create_grid(ctx, &array, NULL, &field) ||
                           topocad_field_to_brep(ctx, field, &options, &solid, &report);
    printf("%.3f%s\n", report.volume / mass, topocad_context_get_message(ctx));
    topocad_brep_free(solid);
    topocad_field_free(field);
    topocad_context_free(ctx);
    return has_failed;
}
