#include "support/parts.h"

#include "merged/part.h"
#include "support/harness.h"
#include "support/sets.h"
#include "support/shapes.h"

#include <stdlib.h>

static topocad_part *make_base(const topocad_shape *solid, double inset, double wall_height)
{
    const double x = 40 - inset, y = 30 - inset;
    topocad_shape_definition floor = shape_at(TOPOCAD_SHAPE_SHEET, tc_xyz(0, 0, 1));
    floor.profile = make_profile((double[]){inset, inset, 0, x, inset, 0, x, y, 0, inset, y, 0}, 4);
    topocad_shape_definition walls = floor;
    walls.kind = TOPOCAD_SHAPE_EXTRUSION;
    walls.is_sheet = 1;
    walls.height = wall_height;
    const topocad_shape *sheets[] = {make_shape(floor), wall_height > 0 ? make_shape(walls) : NULL};
    topocad_part *part = NULL;
    topocad_part_base base;
    topocad_part_base_init(&base, sizeof base);
    base.solid = solid;
    base.mid_surface = sheets;
    base.mid_surface_count = sheets[1] ? 2 : 1;
    base.thickness = 2;
    OK(topocad_part_create(ctx, &base, &part));
    return part;
}

topocad_part *make_plate(void)
{
    return make_base(make_box(tc_xyz(0, 0, 0), tc_xyz(40, 30, 2)), 0, 0);
}

topocad_part *make_tray(void)
{
    return make_base(make_boolean(TOPOCAD_SHAPE_DIFFERENCE,
                                  make_box(tc_xyz(0, 0, 0), tc_xyz(40, 30, 10)),
                                  make_box(tc_xyz(2, 2, 2), tc_xyz(36, 26, 8))),
                     1, 9);
}

static char *lasting(const char *text)
{
    return memcpy(zeros((int64_t)strlen(text) + 1, 1), text, strlen(text) + 1);
}

topocad_part_feature feature_of(const char *name, const char *type, tc_vec origin,
                                const char *parameters)
{
    topocad_part_feature d = tc_feature_defaults();
    const char **names = zeros(16, sizeof *names);
    double *values = zeros(16, sizeof *values);
    for (char *word = strtok(lasting(parameters), " "); word; word = strtok(NULL, " ")) {
        names[d.parameter_count] = word;
        values[d.parameter_count++] = strtod(strtok(NULL, " "), NULL);
    }
    d.name = lasting(name);
    d.type = type;
    d.parameter_names = names;
    d.parameter_values = values;
    memcpy(d.origin, origin.at, sizeof d.origin);
    return d;
}

int64_t add(topocad_part *part, topocad_part_feature feature)
{
    int64_t id = 0;
    OK(topocad_part_add_feature(ctx, part, &feature, &id));
    return id;
}

abstraction abstract_of(topocad_part *part, double mesh_size)
{
    topocad_merged_set *set = NULL;
    topocad_euler_counts counts = {.size = sizeof counts};
    int32_t *marks = NULL;
    tc_selection selection;
    tc_topology t;
    OK(tc_select_abstract(arena, part, mesh_size, &set, &marks));
    OK(topocad_merged_set_check(ctx, set));
    OK(topocad_merged_set_get_euler_counts(ctx, set, &counts));
    OK(tc_select_alive(arena, set, marks, &selection));
    OK(tc_fuse(arena, &selection, &t));
    abstraction found = {t.faces.count, 0, counts.components, info_of(set).sheet_area,
                         info_of(set).wire_length};
    for (int64_t edge = 0; edge < t.edges.count; edge++)
        found.wires += selection.segments[t.edges.at[edge].segment].operand >= 0;
    return found;
}
