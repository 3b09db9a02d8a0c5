/* The materials and mixtures of a graded model. */
#include "core/array.h"
#include "core/text.h"
#include "io/graded.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double properties[TC_PROPERTIES];
    const char *colour;
} material;

#define PROPERTY(key, name)                                                                        \
    {                                                                                              \
        key, offsetof(material, properties[TOPOCAD_PROPERTY_##name]), .type = TC_REAL              \
    }
static const tc_member members[] = {
    {TC_MEMBER(material, colour, TC_TEXT)},     PROPERTY("density", DENSITY),
    PROPERTY("youngs_modulus", YOUNGS_MODULUS), PROPERTY("poisson_ratio", POISSON_RATIO),
    PROPERTY("conductivity", CONDUCTIVITY),     PROPERTY("specific_heat", SPECIFIC_HEAT),
    PROPERTY("expansion", EXPANSION),           {0}};

typedef struct {
    TC_LIST(const char *) names;
    TC_LIST(uint32_t) colours;
    tc_reals properties, mixtures;
} palette_lists;

static topocad_status read_material(const tc_node *node, palette_lists *lists)
{
    tc_arena *arena = node->document->arena;
    const tc_node colour = tc_child(node, "colour");
    material m = {.properties = {NAN, NAN, NAN, NAN, NAN, NAN}};
    TC_TRY(tc_read_members(node, members, 0, &m));
    if (m.colour && (strlen(m.colour) != 7 || *m.colour != '#' ||
                     strspn(m.colour + 1, "0123456789abcdefABCDEF") != 6))
        return TC_WRONG(&colour, "it must be like \"#c8a020\"");
    TC_PUSH(arena, lists->names, node->key);
    TC_PUSH(arena, lists->colours,
            m.colour ? (uint32_t)strtol(m.colour + 1, NULL, 16) : UINT32_MAX);
    for (int p = 0; p < TC_PROPERTIES; p++)
        TC_PUSH(arena, lists->properties, m.properties[p]);
    return TOPOCAD_OK;
}

static topocad_status read_mixture(const tc_node *node, palette_lists *lists)
{
    tc_arena *arena = node->document->arena;
    const int64_t count = lists->colours.count;
    tc_member shares[TC_MAX_PRIMARIES + 1] = {0};
    double row[TC_MAX_PRIMARIES] = {0};
    for (int m = 0; m < count; m++)
        shares[m] = (tc_member){lists->names.at[m], (size_t)m * sizeof *row, .type = TC_REAL};
    TC_TRY(tc_read_members(node, shares, 0, row));
    TC_PUSH(arena, lists->names, node->key);
    for (int m = 0; m < count; m++)
        TC_PUSH(arena, lists->mixtures, row[m]);
    return TOPOCAD_OK;
}

static topocad_status read_each(const tc_node *section, palette_lists *lists,
                                topocad_status (*read)(const tc_node *, palette_lists *))
{
    const char *name = NULL;
    json_t *value = NULL;
    if (section->value && !json_is_object(section->value))
        return TC_WRONG(section, "it must be an object of names and their definitions");
    json_object_foreach (section->value, name, value)
        if (strcmp(name, "comment") != 0 || !json_is_string(value))
            TC_TRY(read(&(tc_node){section->document, value, section, name, 0}, lists));
    return TOPOCAD_OK;
}

/* `section` is where a fault would lie. */
static topocad_status create(const tc_node *section, const palette_lists *lists,
                             const topocad_palette **palette)
{
    tc_arena *arena = section->document->arena;
    const int64_t count = lists->colours.count;
    topocad_array properties, mixtures;
    topocad_palette *made = NULL;
    const topocad_palette_definition d = {sizeof d,         count,       lists->names.count - count,
                                          lists->names.at,  &properties, &mixtures,
                                          lists->colours.at};
    topocad_array_init(&properties, sizeof properties, lists->properties.at, TOPOCAD_TYPE_FLOAT64,
                       2, (int64_t[]){count, TC_PROPERTIES});
    topocad_array_init(&mixtures, sizeof mixtures, lists->mixtures.at, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){d.mixture_count, count});
    TC_TRY(tc_at_node(section, topocad_palette_create(arena->ctx, &d, &made)));
    *palette = made;
    return tc_adopt(arena, made);
}

topocad_status tc_read_palette(const tc_node *root, const topocad_palette **palette)
{
    const tc_node materials = tc_child(root, "materials"), mixtures = tc_child(root, "mixtures");
    palette_lists lists = {0};
    TC_TRY(read_each(&materials, &lists, read_material));
    if (lists.names.count == 0)
        return TC_WRONG(&materials, "it must name one material or more, like {\"steel\": {}}");
    TC_TRY(create(&materials, &lists, palette));
    TC_TRY(read_each(&mixtures, &lists, read_mixture));
    return mixtures.value ? create(&mixtures, &lists, palette) : TOPOCAD_OK;
}

static topocad_status add_entry(tc_document *document, const char *section, const char *name,
                                json_t **entry)
{
    if (!json_object_get(document->root, section))
        TC_TRY(tc_write_value(document, document->root, section, json_object()));
    *entry = json_object();
    return tc_write_value(document, json_object_get(document->root, section), name, *entry);
}

topocad_status tc_write_palette(tc_document *document, const topocad_palette *palette)
{
    topocad_palette_definition d = {.size = sizeof d};
    json_t *entry = NULL;
    TC_TRY(topocad_palette_get_definition(document->arena->ctx, palette, &d));
    for (int64_t i = 0; i < d.primary_count; i++) {
        char colour[8];
        material m = {.colour = colour};
        tc_format(colour, sizeof colour, "#%06x", d.colours[i]);
        for (int p = 0; p < TC_PROPERTIES; p++)
            m.properties[p] = tc_table_element(d.properties, i, p);
        TC_TRY(add_entry(document, "materials", d.names[i], &entry));
        TC_TRY(tc_write_members(document, entry, members, 0, &m, NULL));
    }
    for (int64_t i = 0; i < d.mixture_count; i++) {
        TC_TRY(add_entry(document, "mixtures", d.names[d.primary_count + i], &entry));
        for (int64_t m = 0; m < d.primary_count; m++)
            if (tc_table_element(d.mixtures, i, m) > 0)
                TC_TRY(tc_write_value(document, entry, d.names[m],
                                      json_real(tc_table_element(d.mixtures, i, m))));
    }
    return TOPOCAD_OK;
}
