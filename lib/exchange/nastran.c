/* Nastran bulk data in fixed fields: 8 columns wide, and 16 on the cards that hold measures. */
#include "exchange/decks.h"

#define SMALL "%8" PRId64
#define LARGE "%16" PRId64
#define REAL "%16.8E"

static void write_properties(tc_output *out, const topocad_analysis_mesh *mesh,
                             const tc_label *labels)
{
    const topocad_analysis_options *options = &mesh->options;
    tc_print(out, "$ %s\nMAT1*   %16d" REAL "%16s" REAL "\n*       " REAL "\n",
             tc_label_of(options->material).text, 1, options->youngs_modulus, "",
             options->poisson_ratio, options->density);
    for (int64_t i = 0; i < mesh->properties.count; i++) {
        const topocad_analysis_property *p = &mesh->properties.at[i];
        tc_print(out, "$ %s\n", labels[p->set].text);
        if (p->thickness > 0) {
            tc_print(out, "PSHELL* " LARGE "%16d" REAL "%16d\n*       " REAL "%16d\n", i + 1, 1,
                     p->thickness, 1, 1.0, 1);
            continue;
        }
        tc_print(out, "PBARL*  " LARGE "%16d%16s%-16s\n*       \n*       " REAL, i + 1, 1, "",
                 p->bore > 0 ? "TUBE" : "ROD", p->diameter / 2);
        if (p->bore > 0)
            tc_print(out, REAL, p->bore / 2);
        tc_print(out, "\n*       \n");
    }
}

static void write_elements(tc_output *out, const topocad_analysis_mesh *mesh)
{
    for (int64_t i = 0; i < mesh->elements.count; i++) {
        const tc_shell_element *e = &mesh->elements.at[i];
        tc_print(out, "%-8s" SMALL "%8d%8d%8d", tc_is_beam(e) ? "CBAR" : "CTRIA3", i + 1,
                 e->property + 1, e->nodes[0] + 1, e->nodes[1] + 1);
        if (tc_is_beam(e)) {
            const int axis = tc_beam_axis(mesh, i);
            tc_print(out, "%7d.%7d.%7d.\n", axis == 0, axis == 1, axis == 2);
        } else {
            tc_print(out, "%8d\n", e->nodes[2] + 1);
        }
    }
}

/* One range to a line, which keeps THRU out of the fields that may not hold it. */
static void write_set(tc_output *out, const topocad_analysis_mesh *mesh, int64_t set,
                      const char *label)
{
    tc_print(out, "$ %s\nSET1    " SMALL, label, set + 1);
    for (int64_t p = 0, lines = 0; p < mesh->properties.count; p++) {
        if (mesh->properties.at[p].set != set)
            continue;
        tc_print(out, "%s" SMALL, lines++ ? "+       " : "", mesh->firsts[p] + 1);
        if (mesh->firsts[p + 1] > mesh->firsts[p] + 1)
            tc_print(out, "    THRU" SMALL, mesh->firsts[p + 1]);
        tc_print(out, "\n");
    }
}

topocad_status tc_write_nastran(tc_output *out, const void *shape)
{
    const topocad_analysis_mesh *mesh = ((const tc_deck *)shape)->mesh;
    tc_label *labels = NULL;
    TC_TRY(tc_label_sets(out->scratch, mesh, &labels));
    tc_print(out, "$ Mesh of %s\n$ Written by libtopocad %s. Lengths are in %s.\nBEGIN BULK\n",
             tc_label_of(out->name).text, topocad_version(), topocad_unit_get_symbol(mesh->unit));
    write_properties(out, mesh, labels);
    for (int64_t i = 0; i < mesh->nodes.count; i++) {
        const tc_vec p = mesh->nodes.at[i];
        tc_print(out, "GRID*   " LARGE "%16s" REAL REAL "\n*       " REAL "\n", i + 1, "", p.x, p.y,
                 p.z);
    }
    write_elements(out, mesh);
    for (int64_t set = 0; set < mesh->sets.count; set++)
        write_set(out, mesh, set, labels[set].text);
    tc_print(out, "ENDDATA\n");
    return TOPOCAD_OK;
}
