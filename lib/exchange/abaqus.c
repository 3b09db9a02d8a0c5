/* Input decks that Abaqus and CalculiX read alike. CalculiX takes 20 characters of a number. */
#include "exchange/decks.h"
#include "shape/fill.h"

static void print_node(tc_output *out, int64_t number, tc_vec p)
{
    tc_print(out, "%" PRId64 ", %.12g, %.12g, %.12g\n", number + 1, p.x, p.y, p.z);
}

static int64_t side_key(const tc_shell_element *triangle, int k)
{
    return tc_span_key(triangle->nodes[k], triangle->nodes[(k + 1) % 3]);
}

/* Numbers the middles of the sides on from the other nodes. */
static topocad_status write_middles(tc_output *out, const topocad_analysis_mesh *mesh,
                                    tc_map *middles)
{
    for (const tc_shell_element *t = mesh->elements.at;
         t < TC_FROM(mesh->elements, mesh->triangle_count); t++)
        for (int k = 0; k < 3; k++) {
            const int64_t number = mesh->nodes.count + middles->count;
            if (tc_map_get(middles, side_key(t, k)) >= 0)
                continue;
            print_node(
                out, number,
                tc_lerp(mesh->nodes.at[t->nodes[k]], mesh->nodes.at[t->nodes[(k + 1) % 3]], 0.5));
            TC_TRY(tc_map_put(out->scratch, middles, side_key(t, k), number));
        }
    return TOPOCAD_OK;
}

static void write_elements(tc_output *out, const tc_deck *deck, const tc_map *middles)
{
    const topocad_analysis_mesh *mesh = deck->mesh;
    for (int64_t i = 0; i < mesh->elements.count; i++) {
        const tc_shell_element *element = &mesh->elements.at[i];
        if (i == 0 || i == mesh->triangle_count)
            tc_print(out, "*ELEMENT, TYPE=%s\n",
                     tc_is_beam(element)  ? "B31"
                     : deck->is_quadratic ? "S6"
                                          : "S3");
        tc_print(out, "%" PRId64, i + 1);
        tc_print_nodes(out, element, ", ", 1);
        for (int k = 0; k < 3 && deck->is_quadratic && !tc_is_beam(element); k++)
            tc_print(out, ", %" PRId64, tc_map_get(middles, side_key(element, k)) + 1);
        tc_print(out, "\n");
    }
}

/* Continues a list that has `count` numbers so far. */
static void print_member(tc_output *out, int64_t element, int64_t count)
{
    tc_print(out, "%s%" PRId64, count == 0 ? "" : count % 8 ? ", " : ",\n", element + 1);
}

static topocad_status write_sets(tc_output *out, const topocad_analysis_mesh *mesh)
{
    tc_label *labels = NULL;
    TC_TRY(tc_label_sets(out->scratch, mesh, &labels));
    tc_print(out, "*ELSET, ELSET=EALL, GENERATE\n1, %" PRId64 ", 1\n", mesh->elements.count);
    for (int64_t set = 0; set < mesh->sets.count; set++) {
        tc_print(out, "*ELSET, ELSET=%s\n", labels[set].text);
        for (int64_t p = 0, count = 0; p < mesh->properties.count; p++)
            for (int64_t i = mesh->firsts[p];
                 mesh->properties.at[p].set == set && i < mesh->firsts[p + 1]; i++)
                print_member(out, i, count++);
        tc_print(out, "\n");
    }
    return TOPOCAD_OK;
}

/* The two solvers read a round section differently, and CalculiX has no tube with two nodes. Both
 * get the square of the same area. The hyphens keep these sets apart from those of the features. */
static void write_beam_sections(tc_output *out, const topocad_analysis_mesh *mesh, int64_t p,
                                const char *material)
{
    const topocad_analysis_property *beam = &mesh->properties.at[p];
    const double side = sqrt(tc_beam_area(beam));
    for (int axis = 0; axis < 3; axis++) {
        int64_t count = 0;
        for (int64_t i = mesh->firsts[p]; i < mesh->firsts[p + 1]; i++) {
            if (tc_beam_axis(mesh, i) != axis)
                continue;
            if (count == 0)
                tc_print(out,
                         "** Diameter %.12g, bore %.12g\n*ELSET, ELSET=SECTION-%" PRId64 "%c\n",
                         beam->diameter, beam->bore, p + 1, "XYZ"[axis]);
            print_member(out, i, count++);
        }
        if (count > 0)
            tc_print(out,
                     "\n*BEAM SECTION, ELSET=SECTION-%" PRId64
                     "%c, MATERIAL=%s, SECTION=RECT\n%.12g, %.12g\n%d., %d., %d.\n",
                     p + 1, "XYZ"[axis], material, side, side, axis == 0, axis == 1, axis == 2);
    }
}

static void write_sections(tc_output *out, const topocad_analysis_mesh *mesh)
{
    const topocad_analysis_options *options = &mesh->options;
    const tc_label material = tc_label_of(options->material);
    tc_print(out, "*MATERIAL, NAME=%s\n*ELASTIC\n%.12g, %.12g\n*DENSITY\n%.12g\n", material.text,
             options->youngs_modulus, options->poisson_ratio, options->density);
    for (int64_t p = 0; p < mesh->properties.count; p++)
        if (mesh->properties.at[p].thickness > 0)
            tc_print(out,
                     "*ELSET, ELSET=SECTION-%" PRId64 ", GENERATE\n%" PRId64 ", %" PRId64 ", 1\n"
                     "*SHELL SECTION, ELSET=SECTION-%" PRId64 ", MATERIAL=%s\n%.12g\n",
                     p + 1, mesh->firsts[p] + 1, mesh->firsts[p + 1], p + 1, material.text,
                     mesh->properties.at[p].thickness);
        else
            write_beam_sections(out, mesh, p, material.text);
}

topocad_status tc_write_abaqus(tc_output *out, const void *shape)
{
    const tc_deck *deck = shape;
    const topocad_analysis_mesh *mesh = deck->mesh;
    tc_map middles = {0};
    tc_print(
        out,
        "** Written by libtopocad %s. Lengths are in %s.\n*HEADING\nMesh of %s\n*NODE, NSET=NALL\n",
        topocad_version(), topocad_unit_get_symbol(mesh->unit), tc_label_of(out->name).text);
    for (int64_t i = 0; i < mesh->nodes.count; i++)
        print_node(out, i, mesh->nodes.at[i]);
    if (deck->is_quadratic)
        TC_TRY(write_middles(out, mesh, &middles));
    write_elements(out, deck, &middles);
    TC_TRY(write_sets(out, mesh));
    write_sections(out, mesh);
    return TOPOCAD_OK;
}
