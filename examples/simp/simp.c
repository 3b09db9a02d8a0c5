/* A SIMP optimiser that exports its design as STEP, reads the file back, and analyses that solid.
 *
 *     cc -O2 simp.c $(pkg-config --cflags --libs topocad) -lm -o simp
 *     ./simp cantilever.step
 *
 * The part is a plate of ABS in plane stress, clamped at x = 0 and pushed down at the middle of its
 * far end. Lengths are in millimetres, and arrays are indexed [x][y].
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <topocad/topocad.h>

enum { NX = 60, NY = 30, CELLS = NX * NY, LOAD_WIDTH = 2, ITERATIONS = 60 };
/* The final analyses cut each cell into FINE by FINE elements. */
enum { FINE = 3, FINE_NX = FINE * NX, FINE_NY = FINE * NY, FINE_CELLS = FINE_NX * FINE_NY };
static const double thickness = 2, youngs_modulus = 2300, poisson_ratio = 0.35;
static const double volume_fraction = 0.4, penalty = 3, filter_radius = 1.5;

/* ---- Analysis ---- */

/* The stiffness matrix of a solid square of any size. Corner c is at x = c / 2, y = c % 2. */
static double element(int row, int column)
{
    const double nu = poisson_ratio, shear = (1 - nu) / 2;
    const int a = row / 2, b = column / 2;
    const int ax = a < 2 ? -1 : 1, ay = a % 2 ? 1 : -1, bx = b < 2 ? -1 : 1, by = b % 2 ? 1 : -1;
    /* Integrals of the products of the two corners' shape functions' slopes. */
    const double xx = ax * bx * (3 + ay * by) / 12.0, xy = ax * by / 4.0;
    const double yy = ay * by * (3 + ax * bx) / 12.0, yx = ay * bx / 4.0;
    const double terms[2][2] = {{xx + shear * yy, nu * xy + shear * yx},
                                {nu * yx + shear * xy, yy + shear * xx}};
    return terms[row % 2][column % 2] * youngs_modulus * thickness / (1 - nu * nu);
}

/* Which unknown is freedom i of a cell, in a grid ny cells high. */
static int unknown(int cell, int i, int ny)
{
    return 2 * (cell + cell / ny + i / 4 * (ny + 1)) + i % 4;
}

/* Solves K u = f in place by Gaussian elimination. Row i of the band holds K[i][i] onwards. */
static void solve(double *band, int count, int width, double *u)
{
    for (int i = 0; i < count; i++) {
        const double *row = band + i * width;
        for (int j = 1; j < width && i + j < count; j++) {
            const double factor = row[j] / row[0];
            for (int k = j; k < width; k++)
                band[(i + j) * width + k - j] -= factor * row[k];
            u[i + j] -= factor * u[i];
        }
    }
    for (int i = count - 1; i >= 0; i--) {
        for (int j = 1; j < width && i + j < count; j++)
            u[i] -= band[i * width + j] * u[i + j];
        u[i] /= band[i * width];
    }
}

/* The plate's stiffness in N/mm, when each of its elements has a share of a solid one's. There are
 * `split` elements along a cell. `work`, if not NULL, gets each one's part of the compliance. */
static double analyse(const double *shares, int split, double *work)
{
    const int ny = split * NY, cells = split * NX * ny, loaded = split * LOAD_WIDTH;
    const int count = unknown(cells - 1, 7, ny) + 1, width = unknown(0, 7, ny) + 1;
    double *u = calloc((size_t)count * (1 + width), sizeof *u), compliance = 0;
    if (!u)
        abort();
    double *band = u + count;
    for (int cell = 0; cell < cells; cell++)
        for (int i = 0; i < 8; i++)
            for (int j = i; j < 8; j++)
                band[unknown(cell, i, ny) * (width - 1) + unknown(cell, j, ny)] +=
                    fmax(shares[cell], 1e-9) * element(i, j);
    for (int i = 0; i < 2 * (ny + 1); i++)
        band[i * width] = 1e30; /* the clamp */
    for (int cell = cells - (ny + loaded) / 2; cell < cells - (ny - loaded) / 2; cell++) {
        u[unknown(cell, 5, ny)] -= 0.5 / loaded;
        u[unknown(cell, 7, ny)] -= 0.5 / loaded;
    }
    solve(band, count, width, u);
    for (int cell = 0; cell < cells; cell++) {
        double sum = 0;
        for (int i = 0; i < 8; i++)
            for (int j = 0; j < 8; j++)
                sum += u[unknown(cell, i, ny)] * element(i, j) * u[unknown(cell, j, ny)];
        sum *= fmax(shares[cell], 1e-9);
        compliance += sum;
        if (work)
            work[cell] = sum;
    }
    free(u);
    return 1 / compliance;
}

/* ---- Optimisation ---- */

/* Sigmund's filter: the mean of the cells round one, with more weight for the nearer. */
static double filtered(const double *work, int x, int y)
{
    const int reach = (int)filter_radius;
    double sum = 0, weights = 0;
    for (int i = x - reach; i <= x + reach; i++)
        for (int j = y - reach; j <= y + reach; j++)
            if (i >= 0 && i < NX && j >= 0 && j < NY) {
                const double weight = fmax(0, filter_radius - hypot(i - x, j - y));
                sum += weight * work[i * NY + j];
                weights += weight;
            }
    return sum / weights;
}

/* One step by the optimality criterion, with its multiplier found by bisection on the volume. */
static void update(double *densities, const double *work)
{
    double old[CELLS], wanted[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
        old[cell] = densities[cell];
        wanted[cell] = sqrt(old[cell] * filtered(work, cell / NY, cell % NY));
    }
    for (double low = 0, high = 1e9; high - low > 1e-9 * high;) {
        const double multiplier = (low + high) / 2;
        double volume = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            const double least = fmax(1e-3, old[cell] - 0.2), most = fmin(1, old[cell] + 0.2);
            densities[cell] = fmax(least, fmin(most, multiplier * wanted[cell]));
            volume += densities[cell];
        }
        if (volume > volume_fraction * CELLS)
            high = multiplier;
        else
            low = multiplier;
    }
}

static void optimise(double *densities)
{
    double shares[CELLS], work[CELLS];
    for (int cell = 0; cell < CELLS; cell++)
        densities[cell] = volume_fraction;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        for (int cell = 0; cell < CELLS; cell++)
            shares[cell] = pow(densities[cell], penalty);
        analyse(shares, 1, work);
        update(densities, work);
    }
}

/* ---- To CAD and back ---- */

/* All that an optimiser needs of libtopocad. */
static int export_design(topocad_context *context, const double *densities, const char *path,
                         topocad_convert_report *report)
{
    topocad_array array;
    topocad_grid_options grid;
    topocad_convert_options options;
    topocad_field *field = NULL;
    topocad_brep *solid = NULL;
    topocad_array_init(&array, sizeof array, densities, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){NX, NY});
    topocad_grid_options_init(&grid, sizeof grid);
    topocad_convert_options_init(&options, sizeof options);
    grid.axes = "x,y";
    options.thickness = thickness;
    const int has_failed = topocad_field_create_grid(context, &array, &grid, &field) ||
                           topocad_field_to_brep(context, field, &options, &solid, report) ||
                           topocad_brep_write(context, solid, path, NULL);
    topocad_brep_free(solid);
    topocad_field_free(field);
    return has_failed;
}

/* How much of each fine element a STEP file's solid fills, from its centre's signed distance. */
static int sample_solid(topocad_context *context, const char *path, double *shares)
{
    static double centres[FINE_NX][FINE_NY][3], nearest[FINE_CELLS][4];
    for (int x = 0; x < FINE_NX; x++)
        for (int y = 0; y < FINE_NY; y++) {
            centres[x][y][0] = (x + 0.5) / FINE;
            centres[x][y][1] = (y + 0.5) / FINE;
            centres[x][y][2] = thickness / 2;
        }
    topocad_array points;
    topocad_shape_definition definition;
    topocad_brep *solid = NULL;
    topocad_shape *shape = NULL;
    topocad_array_init(&points, sizeof points, centres, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){FINE_CELLS, 3});
    topocad_shape_definition_init(&definition, sizeof definition);
    if (topocad_brep_read(context, path, NULL, &solid))
        return 1;
    definition.kind = TOPOCAD_SHAPE_BREP;
    definition.brep = solid;
    const int has_failed =
        topocad_shape_create(context, &definition, &shape) ||
        topocad_shape_find_nearest(context, shape, &points, 4 * FINE_CELLS, (double *)nearest);
    for (int cell = 0; cell < FINE_CELLS; cell++)
        shares[cell] = fmax(0, fmin(1, 0.5 - nearest[cell][3] * FINE));
    topocad_shape_free(shape);
    topocad_brep_free(solid);
    return has_failed;
}

/* The stiffness of the densities raised to a power, on the same fine elements as the solid. */
static double analyse_design(const double *densities, double power)
{
    static double shares[FINE_CELLS];
    for (int x = 0; x < FINE_NX; x++)
        for (int y = 0; y < FINE_NY; y++)
            shares[x * FINE_NY + y] = pow(densities[x / FINE * NY + y / FINE], power);
    return analyse(shares, FINE, NULL);
}

int main(int count, char **arguments)
{
    static double densities[CELLS], shares[FINE_CELLS];
    const char *path = count > 1 ? arguments[1] : "cantilever.step";
    topocad_convert_report report = {.size = sizeof report};
    topocad_context *context = NULL;
    if (topocad_context_create(NULL, &context))
        return EXIT_FAILURE;

    optimise(densities);
    if (export_design(context, densities, path, &report) || sample_solid(context, path, shares)) {
        (void)fprintf(stderr, "simp: %s\n", topocad_context_get_message(context));
        topocad_context_free(context);
        return EXIT_FAILURE;
    }
    topocad_context_free(context);

    /* The penalty makes grey cells weaker than their material is, which flatters the solid. */
    const double solid = analyse(shares, FINE, NULL);
    const double penalised = analyse_design(densities, penalty),
                 linear = analyse_design(densities, 1);
    printf("densities: %.1f mm^3, %.2f N/mm penalised, %.2f N/mm unpenalised\n",
           report.target_volume, penalised, linear);
    printf("solid:     %.1f mm^3, %.2f N/mm, in %s\n", report.volume, solid, path);
    printf("stiffness kept: %.1f%% of the penalised, %.1f%% of the unpenalised\n",
           100 * solid / penalised, 100 * solid / linear);
    return EXIT_SUCCESS;
}
