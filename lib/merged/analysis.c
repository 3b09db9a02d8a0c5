/* What hosts ask of an analysis mesh. */
#include "merged/analysis.h"

#include "core/abi.h"

topocad_status topocad_analysis_mesh_get_info(topocad_context *context,
                                              const topocad_analysis_mesh *mesh,
                                              topocad_analysis_mesh_info *info)
{
    TC_REQUIRE(context, mesh && info);
    topocad_analysis_mesh_info found = {.nodes = mesh->nodes.count,
                                        .triangles = mesh->triangle_count,
                                        .beams = mesh->elements.count - mesh->triangle_count,
                                        .properties = mesh->properties.count,
                                        .sets = mesh->sets.count,
                                        .unit = mesh->unit,
                                        .mesh_size = mesh->options.mesh_size};
    int64_t stray = 0;
    TC_TRY(tc_analysis_count_regions(context, mesh, &found.regions, &stray));
    TC_EACH (const tc_shell_element, e, mesh->elements) {
        const topocad_analysis_property *property = &mesh->properties.at[e->property];
        const tc_vec a = mesh->nodes.at[e->nodes[0]], b = mesh->nodes.at[e->nodes[1]];
        if (tc_is_beam(e)) {
            found.volume += tc_distance(a, b) * tc_beam_area(property);
            continue;
        }
        const tc_vec c = mesh->nodes.at[e->nodes[2]];
        const double area = tc_length(tc_triangle_normal(a, b, c)) / 2;
        found.area += area;
        found.volume += area * property->thickness;
        found.max_aspect = tc_greatest(found.max_aspect, tc_aspect(a, b, c));
    }
    found.mass = found.volume * mesh->options.density;
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_analysis_mesh_get_property(topocad_context *context,
                                                  const topocad_analysis_mesh *mesh, int64_t index,
                                                  topocad_analysis_property *property)
{
    TC_REQUIRE(context, mesh && property && index >= 0 && index < mesh->properties.count);
    TC_STORE(context, property, mesh->properties.at[index]);
    return TOPOCAD_OK;
}

topocad_status topocad_analysis_mesh_copy_nodes(topocad_context *context,
                                                const topocad_analysis_mesh *mesh, int64_t capacity,
                                                double *coordinates)
{
    TC_REQUIRE(context, mesh && coordinates);
    return tc_copy_out(context, mesh->nodes.at, 3 * mesh->nodes.count, sizeof(double), capacity,
                       coordinates);
}

static topocad_status copy_elements(topocad_context *ctx, const tc_shell_element *elements,
                                    int64_t count, int nodes, int64_t capacity, int64_t *rows)
{
    TC_TRY(tc_check_capacity(ctx, capacity, (nodes + 1) * count));
    for (int64_t i = 0; rows && i < count; i++) {
        for (int k = 0; k < nodes; k++)
            *rows++ = elements[i].nodes[k];
        *rows++ = elements[i].property;
    }
    return TOPOCAD_OK;
}

topocad_status topocad_analysis_mesh_copy_triangles(topocad_context *context,
                                                    const topocad_analysis_mesh *mesh,
                                                    int64_t capacity, int64_t *rows)
{
    TC_REQUIRE(context, mesh && (rows || capacity == 0));
    return copy_elements(context, mesh->elements.at, mesh->triangle_count, 3, capacity, rows);
}

topocad_status topocad_analysis_mesh_copy_beams(topocad_context *context,
                                                const topocad_analysis_mesh *mesh, int64_t capacity,
                                                int64_t *rows)
{
    TC_REQUIRE(context, mesh && (rows || capacity == 0));
    return copy_elements(context, TC_FROM(mesh->elements, mesh->triangle_count),
                         mesh->elements.count - mesh->triangle_count, 2, capacity, rows);
}

void topocad_analysis_mesh_free(topocad_analysis_mesh *mesh) { tc_release(mesh); }
