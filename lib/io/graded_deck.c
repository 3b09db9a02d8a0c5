/* An Abaqus or CalculiX deck that gives each element of the user's mesh its material. */
#include "core/unit.h"
#include "io/elements.h"
#include "io/graded.h"

#include <inttypes.h>

enum { USUAL_STEPS = 200, MAX_STEPS = 1000000, MAX_CORNERS = 8 };

/* What lies between these is ours, and is replaced if the deck is graded again. */
static const char opening[] = "** topocad-graded 1: begin", closing[] = "** topocad-graded 1: end";

typedef struct {
    const tc_export *job;
    tc_output *out;
    tc_solid_mesh mesh;
    int n;
    double *fractions; /* of each element */
    int64_t set_count;
    tc_groups sets;
    double *means; /* of each set */
} deck;

/* A point for each corner: Gauss's for a hexahedron, and the four of second order for a
 * tetrahedron. */
static void list_samples(const deck *d, const tc_element_3d *e, tc_vec *samples)
{
    tc_vec centre = {{0}};
    for (int i = 0; i < e->corners; i++) {
        samples[i] = tc_solid_mesh_point(&d->mesh, d->mesh.nodes.at[e->first + i]);
        centre = tc_add_scaled(centre, samples[i], 1.0 / e->corners);
    }
    for (int i = 0; i < e->corners; i++)
        samples[i] = tc_lerp(centre, samples[i], sqrt(e->corners == 4 ? 0.2 : 1.0 / 3));
}

static topocad_status evaluate(const deck *d, const tc_points *points, int32_t outside,
                               double *fractions)
{
    topocad_array table;
    topocad_array_init(&table, sizeof table, points->at, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){points->count, 3});
    return topocad_hobject_evaluate(d->out->scratch->ctx, d->job->hobject, &table, outside,
                                    points->count * d->n, fractions);
}

/* Averages the samples that lie in the object, and lists the elements that have none. */
static topocad_status sample_elements(const deck *d, int64_t first, int64_t end, tc_indices *strays)
{
    TC_SCRATCH(scratch, d->out->scratch->ctx);
    const tc_element_3d *elements = d->mesh.elements.at;
    tc_points points = {0};
    double *found = NULL;
    TC_NEW_RAW(scratch, points.at, MAX_CORNERS * (end - first));
    for (int64_t e = first; e < end; points.count += elements[e++].corners)
        list_samples(d, &elements[e], points.at + points.count);
    TC_NEW_RAW(scratch, found, points.count * d->n);
    TC_TRY(evaluate(d, &points, TOPOCAD_OUTSIDE_EMPTY, found));
    for (int64_t e = first; e < end; e++) {
        double *own = d->fractions + e * d->n, sum = 0;
        for (int i = 0; i < elements[e].corners * d->n; sum += *found++, i++)
            own[i % d->n] += *found;
        for (int m = 0; sum > 0 && m < d->n; m++)
            own[m] /= sum;
        if (sum == 0)
            TC_PUSH(d->out->scratch, *strays, e);
    }
    return TOPOCAD_OK;
}

static topocad_status find_fractions(deck *d)
{
    tc_arena *arena = d->out->scratch;
    const int64_t count = d->mesh.elements.count;
    tc_indices strays = {0};
    tc_points points = {0};
    double *found = NULL;
    TC_NEW(arena, d->fractions, count * d->n);
    for (int64_t first = 0; first < count; first += 1 << 14)
        TC_TRY(sample_elements(d, first, tc_min(count, first + (1 << 14)), &strays));
    if (strays.count == count)
        return TC_BAD(&d->mesh.data, "no element lies in the object; check their places and units");
    if (strays.count == 0)
        return TOPOCAD_OK;
    tc_warn(arena->ctx,
            "%" PRId64 " of the %" PRId64 " elements lie outside the object, and take "
            "its material as if it went on",
            strays.count, count);
    for (int64_t i = 0; i < strays.count; i++) {
        tc_vec samples[MAX_CORNERS] = {0};
        list_samples(d, &d->mesh.elements.at[strays.at[i]], samples);
        TC_PUSH(arena, points, samples[0]);
    }
    TC_NEW_RAW(arena, found, strays.count * d->n);
    TC_TRY(evaluate(d, &points, TOPOCAD_OUTSIDE_CONTINUED, found));
    for (int64_t i = 0; i < strays.count * d->n; i++)
        d->fractions[strays.at[i / d->n] * d->n + i % d->n] = found[i];
    return TOPOCAD_OK;
}

/* Sets are split by one material after another, so no key has to hold all the fractions. */
static topocad_status sort_into_sets(deck *d, int64_t steps)
{
    tc_arena *arena = d->out->scratch;
    const int64_t count = d->mesh.elements.count;
    int32_t *set_of = NULL;
    TC_NEW(arena, set_of, count);
    for (int m = 0; m < d->n; m++) {
        TC_SCRATCH(scratch, arena->ctx);
        tc_map sets = {0};
        for (int64_t e = 0; e < count; e++) {
            const int64_t key = tc_pair_key(
                set_of[e], (int32_t)lround(d->fractions[e * d->n + m] * (double)steps + 1e-9));
            if (tc_map_get(&sets, key) < 0)
                TC_TRY(tc_map_put(scratch, &sets, key, sets.count));
            set_of[e] = (int32_t)tc_map_get(&sets, key);
        }
        d->set_count = sets.count;
    }
    TC_TRY(tc_group(arena, set_of, count, d->set_count, &d->sets));
    TC_NEW(arena, d->means, d->set_count * d->n);
    for (int64_t i = 0; i < count * d->n; i++) {
        const int32_t set = set_of[i / d->n];
        d->means[(int64_t)set * d->n + i % d->n] +=
            d->fractions[i] / (double)(d->sets.firsts[set + 1] - d->sets.firsts[set]);
    }
    return TOPOCAD_OK;
}

static void print_sections(const deck *d)
{
    tc_print(d->out, "%s\n", opening);
    for (int64_t set = 0; set < d->set_count; set++) {
        tc_print(d->out, "*ELSET, ELSET=GRADED_%" PRId64, set + 1);
        for (int64_t i = 0; i < d->sets.firsts[set + 1] - d->sets.firsts[set]; i++)
            tc_print(d->out, "%s%" PRId64,
                     i == 0  ? "\n"
                     : i % 8 ? ", "
                             : ",\n",
                     d->mesh.elements.at[d->sets.items[d->sets.firsts[set] + i]].number);
        tc_print(d->out,
                 "\n*SOLID SECTION, ELSET=GRADED_%" PRId64 ", MATERIAL=GRADED_%" PRId64 "\n",
                 set + 1, set + 1);
    }
    tc_print(d->out, "%s\n", closing);
}

static topocad_status print_material(const deck *d, int64_t set, bool *is_bare)
{
    /* Each is scaled by a power of the unit of length, with the newton, second and kelvin. */
    static const struct {
        const char *keyword;
        int power;
    } cards[TC_PROPERTIES] = {{"DENSITY", 4},      {"ELASTIC", 2},        {NULL, 0},
                              {"CONDUCTIVITY", 0}, {"SPECIFIC HEAT", -2}, {"EXPANSION", 0}};
    const double metres = tc_unit_millimetres(d->job->info.unit) / 1000,
                 *fractions = d->means + set * d->n;
    double values[TC_PROPERTIES];
    topocad_array row;
    topocad_array_init(&row, sizeof row, fractions, TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){1, d->n});
    for (int p = 0; p < TC_PROPERTIES; p++)
        TC_TRY(topocad_palette_mix(d->out->scratch->ctx, d->job->info.palette, p,
                                   d->job->options.rule, &row, 1, &values[p]));
    tc_print(d->out, "** %s\n*MATERIAL, NAME=GRADED_%" PRId64 "\n",
             tc_recipe_of(d->job, fractions).text, set + 1);
    const double ratio = values[TOPOCAD_PROPERTY_POISSON_RATIO];
    *is_bare = true;
    for (int p = 0; p < TC_PROPERTIES; p++) {
        const bool is_elastic = p == TOPOCAD_PROPERTY_YOUNGS_MODULUS;
        if (!cards[p].keyword || isnan(values[p]) || (is_elastic && isnan(ratio)))
            continue;
        tc_print(d->out, is_elastic ? "*%s\n%.10g, %.10g\n" : "*%s\n%.10g\n", cards[p].keyword,
                 values[p] * pow(metres, cards[p].power), ratio);
        *is_bare &= p != TOPOCAD_PROPERTY_CONDUCTIVITY && !is_elastic;
    }
    return TOPOCAD_OK;
}

static topocad_status print_materials(const deck *d)
{
    tc_print(d->out, "%s\n** Units: %s, N, s, K\n", opening,
             topocad_unit_get_symbol(d->job->info.unit));
    for (int64_t set = 0; set < d->set_count; set++) {
        bool is_bare = false;
        TC_TRY(print_material(d, set, &is_bare));
        if (is_bare)
            tc_warn(d->out->scratch->ctx,
                    "some of the deck's materials are neither elastic nor "
                    "conductive; give youngs_modulus and poisson_ratio, or conductivity");
    }
    tc_print(d->out, "%s\n", closing);
    return TOPOCAD_OK;
}

static void print_mesh(const deck *d)
{
    const tc_solid_mesh *mesh = &d->mesh;
    tc_print(d->out, "*HEADING\nGraded by libtopocad\n*NODE, NSET=NALL\n");
    for (int64_t node = 0; node < mesh->data.points.shape[0]; node++) {
        const tc_vec p = tc_solid_mesh_point(mesh, node); /* CalculiX reads 20 characters */
        tc_print(d->out, "%" PRId64 ", %.13g, %.13g, %.13g\n", mesh->node_numbers[node], p.x, p.y,
                 p.z);
    }
    TC_EACH (const tc_element_3d, e, mesh->elements) {
        if (e == mesh->elements.at || e[-1].nodes != e->nodes)
            tc_print(d->out, "*ELEMENT, TYPE=C3D%d, ELSET=EALL\n", e->nodes);
        tc_print(d->out, "%" PRId64, e->number);
        for (int i = 0; i < e->nodes; i++)
            tc_print(d->out, i == 10 ? ",\n%" PRId64 : ", %" PRId64,
                     mesh->node_numbers[mesh->nodes.at[e->first + i]]);
        tc_put(d->out, "\n", 1);
    }
}

/* The user's own deck goes through but for its solid sections, so its sets and steps still serve.
 */
static topocad_status copy_deck(const deck *d)
{
    bool has_sections = false, has_materials = false, is_ours = false, is_section = false;
    for (int64_t i = 0; i < d->mesh.data.lines.count; i++) {
        const char *line = d->mesh.data.lines.at[i];
        const bool is_step = tc_is_keyword(line, "*STEP");
        if (!has_sections && (is_step || tc_is_keyword(line, "*ENDPART")))
            print_sections(d), has_sections = true;
        if (!has_materials && is_step)
            TC_TRY(print_materials(d));
        has_materials |= is_step;
        is_ours |= strncmp(line, opening, sizeof opening - 1) == 0;
        is_section =
            *line == '*' && line[1] != '*' ? tc_is_keyword(line, "*SOLIDSECTION") : is_section;
        if (!is_ours && !is_section) {
            tc_put(d->out, line, strcspn(line, "\n"));
            tc_put(d->out, "\n", 1);
        }
        is_ours &= strncmp(line, closing, sizeof closing - 1) != 0;
    }
    if (!has_sections)
        print_sections(d);
    return has_materials ? TOPOCAD_OK : print_materials(d);
}

topocad_status tc_write_graded_deck(tc_output *out, const void *shape)
{
    deck d = {.job = shape, .out = out};
    const topocad_hobject_write_options *o = &d.job->options;
    if (!o->mesh || o->steps < 0 || o->steps > MAX_STEPS)
        return TC_FAIL(out->scratch->ctx, ARGUMENT, "a deck needs a mesh, and up to %d steps",
                       MAX_STEPS);
    d.n = (int)d.job->info.materials;
    TC_TRY(tc_solid_mesh_read(out->scratch, o->mesh, &d.mesh));
    TC_TRY(find_fractions(&d));
    TC_TRY(sort_into_sets(&d, o->steps ? o->steps : USUAL_STEPS));
    if (d.mesh.data.lines.count == 0)
        print_mesh(&d);
    return copy_deck(&d);
}
