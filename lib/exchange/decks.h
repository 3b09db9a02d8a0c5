/* The writers of analysis meshes. All number nodes, elements, properties and sets from 1, in the
 * mesh's own order. */
#pragma once

#include "core/output.h"
#include "merged/analysis.h"

#include <inttypes.h>

typedef struct {
    const topocad_analysis_mesh *mesh;
    bool is_quadratic;
} tc_deck;
tc_writer tc_write_abaqus, tc_write_nastran, tc_write_gmsh, tc_write_vtu;

/* A name that every format takes: a letter, then letters, digits and underscores. */
typedef struct {
    char text[64];
} tc_label;
tc_label tc_label_of(const char *name);

/* Those of the sets. No two are alike, whatever their case. */
topocad_status tc_label_sets(tc_arena *arena, const topocad_analysis_mesh *mesh, tc_label **labels);

/* The axis that is most nearly square to a beam, which orients its section. */
int tc_beam_axis(const topocad_analysis_mesh *mesh, int64_t element);

/* Prints an element's nodes, each after `separator`, counting from `first`. */
void tc_print_nodes(tc_output *out, const tc_shell_element *element, const char *separator,
                    int first);
