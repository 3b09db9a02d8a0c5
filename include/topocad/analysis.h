/** @file
 * Analysis meshes: shells on a thin part's mid-surface and beams on its wires, for solvers.
 */
#ifndef TOPOCAD_ANALYSIS_H
#define TOPOCAD_ANALYSIS_H

#include <topocad/write.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Triangles and two-node beams on shared nodes. Every element has a property. */
typedef struct topocad_analysis_mesh topocad_analysis_mesh;

/** How to mesh, and the material that the decks name. Its constants are in the solver's units;
 * the defaults are those of ABS in newtons, seconds and the model's unit of length. */
typedef struct topocad_analysis_options {
    uint64_t size;         /**< Size of this struct. */
    double mesh_size;      /**< The length of an element. Default NaN: 1/40 of the model's size. */
    const char *material;  /**< The material's name, in UTF-8. Default NULL: "material". */
    double youngs_modulus; /**< Default NaN: 2300 MPa. */
    double poisson_ratio;  /**< Default NaN: 0.35. */
    double density;        /**< Default NaN: 1050 kg per cubic metre. */
} topocad_analysis_options;

/** What an analysis mesh holds. */
typedef struct topocad_analysis_mesh_info {
    uint64_t size;      /**< Size of this struct. */
    int64_t nodes;      /**< Number of nodes. */
    int64_t triangles;  /**< Number of triangles. */
    int64_t beams;      /**< Number of beams. */
    int64_t properties; /**< Number of properties. */
    int64_t sets;       /**< Number of named element sets. */
    int64_t regions;    /**< Number of pieces that share no node. */
    int32_t unit;       /**< A ::topocad_unit. */
    int32_t reserved;   /**< 0. */
    double mesh_size;   /**< The length of an element that was aimed at. */
    double area;        /**< Of the triangles. */
    double volume;      /**< Areas times thicknesses, plus lengths times sections. */
    double mass;        /**< The volume times the density. */
    double max_aspect;  /**< The greatest ratio of a triangle's longest side to its height. */
} topocad_analysis_mesh_info;

/** What some triangles, or some beams, have in common. */
typedef struct topocad_analysis_property {
    uint64_t size;    /**< Size of this struct. */
    const char *name; /**< Of their element set, in UTF-8. It lasts as long as the mesh. */
    int64_t set;      /**< That set's number, from 0. */
    double thickness; /**< Of triangles; 0 for beams. */
    double diameter;  /**< Of beams, which are round; 0 for triangles. */
    double bore;      /**< The inner diameter of hollow beams; else 0. */
} topocad_analysis_property;

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_analysis_options_init(topocad_analysis_options *options, uint64_t size);

/** Measures an analysis mesh.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_get_info(topocad_context *context,
                                                          const topocad_analysis_mesh *mesh,
                                                          topocad_analysis_mesh_info *info);

/** Describes property number `index`, from 0.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_get_property(topocad_context *context,
                                                              const topocad_analysis_mesh *mesh,
                                                              int64_t index,
                                                              topocad_analysis_property *property);

/** Succeeds if the mesh meets the rules of mould-flow solvers: one connected region, no crossings
 * or duplicate nodes, consistent orientation, and no triangle whose longest side is over six times
 * its height. Otherwise the message names the first fault and its place.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_check(topocad_context *context,
                                                       const topocad_analysis_mesh *mesh);

/** Copies out x, y and z of every node. `capacity` counts elements: three for each node.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_copy_nodes(topocad_context *context,
                                                            const topocad_analysis_mesh *mesh,
                                                            int64_t capacity, double *coordinates);

/** Copies out four numbers for every triangle: its nodes and its property, all from 0.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_copy_triangles(topocad_context *context,
                                                                const topocad_analysis_mesh *mesh,
                                                                int64_t capacity, int64_t *rows);

/** Copies out three numbers for every beam: its nodes and its property, all from 0.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_copy_beams(topocad_context *context,
                                                            const topocad_analysis_mesh *mesh,
                                                            int64_t capacity, int64_t *rows);

/** Writes Abaqus and CalculiX (.inp), Nastran (.bdf, .nas), Gmsh (.msh) or VTK (.vtu). The decks
 * hold nodes, elements, sets, sections and the material, and no loads. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_analysis_mesh_write(topocad_context *context,
                                                       const topocad_analysis_mesh *mesh,
                                                       const char *path,
                                                       const topocad_write_options *options);

/** Frees an analysis mesh. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_analysis_mesh_free(topocad_analysis_mesh *mesh);

#ifdef __cplusplus
}
#endif
#endif
