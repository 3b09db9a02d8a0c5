#include "exchange/decks.h"

#include "core/text.h"

#include <string.h>

static bool is_letter(uint32_t code) { return (code | 0x20) >= 'a' && (code | 0x20) <= 'z'; }

tc_label tc_label_of(const char *name)
{
    enum { MAX_STEM = 48 };
    tc_label label = {{0}};
    int length = 0;
    if (!is_letter((unsigned char)*name))
        label.text[length++] = 'N';
    while (*name && length < MAX_STEM) {
        const uint32_t code = tc_utf8_next(&name);
        label.text[length++] = (char)(is_letter(code) || (code >= '0' && code <= '9') ? code : '_');
    }
    return label;
}

/* The decks keep two names for all nodes and all elements. */
static bool is_taken(const tc_label *labels, int64_t count, const char *text)
{
    for (int64_t i = 0; i < count; i++)
        if (tc_equal_ignoring_case(labels[i].text, text))
            return true;
    return tc_equal_ignoring_case(text, "NALL") || tc_equal_ignoring_case(text, "EALL");
}

topocad_status tc_label_sets(tc_arena *arena, const topocad_analysis_mesh *mesh, tc_label **labels)
{
    TC_NEW(arena, *labels, mesh->sets.count);
    for (int64_t set = 0; set < mesh->sets.count; set++) {
        tc_label label = tc_label_of(mesh->sets.at[set]);
        const size_t stem = strlen(label.text);
        for (int64_t suffix = set + 1; is_taken(*labels, set, label.text); suffix++)
            tc_format(label.text + stem, sizeof label.text - stem, "_%" PRId64, suffix);
        (*labels)[set] = label;
    }
    return TOPOCAD_OK;
}

int tc_beam_axis(const topocad_analysis_mesh *mesh, int64_t element)
{
    const int32_t *ends = mesh->elements.at[element].nodes;
    const tc_vec along = tc_sub(mesh->nodes.at[ends[1]], mesh->nodes.at[ends[0]]);
    const int axis = fabs(along.y) < fabs(along.x) - 1e-9 * tc_length(along);
    return fabs(along.z) < fabs(along.at[axis]) - 1e-9 * tc_length(along) ? 2 : axis;
}

void tc_print_nodes(tc_output *out, const tc_shell_element *element, const char *separator,
                    int first)
{
    for (int k = 0; k < 3 && element->nodes[k] >= 0; k++)
        tc_print(out, "%s%d", separator, element->nodes[k] + first);
}
