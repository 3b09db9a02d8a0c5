/** @file
 * Merged sets: solids, sheets and wires in one non-manifold topology, from which Booleans select.
 * After Lee and Lee, "Feature-Based Non-manifold Geometric Modeling System to Provide Integrated
 * Environment for Design and Analysis of Injection Molding Products".
 */
#ifndef TOPOCAD_MERGED_SET_H
#define TOPOCAD_MERGED_SET_H

#include <topocad/shape.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Operands split wherever they meet. Every vertex, edge, face and region records the operands that
 * it came from, and is either alive or dead. Operands, and each kind of entity, count from 0. */
typedef struct topocad_merged_set topocad_merged_set;

/** Kinds of entity. */
enum topocad_topology {
    TOPOCAD_TOPOLOGY_VERTEX = 0, /**< A point. */
    TOPOCAD_TOPOLOGY_EDGE = 1,  /**< Has any number of faces round it. A closed one has a vertex. */
    TOPOCAD_TOPOLOGY_LOOP = 2,  /**< One border of a face: a chain of edges, or a single vertex. */
    TOPOCAD_TOPOLOGY_FACE = 3,  /**< A connected piece of one surface, with a front and a back. */
    TOPOCAD_TOPOLOGY_SHELL = 4, /**< The sides of faces that edges join into a wall of a region. */
    TOPOCAD_TOPOLOGY_REGION = 5, /**< A connected piece of space. Region 0 reaches infinity. */
};

/** Euler operators, which kill and restore entities. The counts are those of
 * ::topocad_euler_counts. An operator's inverse is its value with the last bit flipped. */
enum topocad_euler_operator {
    TOPOCAD_EULER_KFR = 0,  /**< Kills a face between two regions, which join. */
    TOPOCAD_EULER_MFR = 1,  /**< Makes a face that parts a region. */
    TOPOCAD_EULER_KFMC = 2, /**< Kills a face that has one region on both sides, making a cycle. */
    TOPOCAD_EULER_MFKC = 3, /**< Makes a face that parts no region, killing a cycle. */
    TOPOCAD_EULER_KEV = 4,  /**< Kills a wire and the vertex at its free end. */
    TOPOCAD_EULER_MEV = 5,  /**< Makes a wire from a live vertex, and its other vertex. */
    TOPOCAD_EULER_KEC = 6,  /**< Kills a wire whose ends stay connected, and so a cycle. */
    TOPOCAD_EULER_MEC = 7,  /**< Makes a wire between connected vertices, and so a cycle. */
    TOPOCAD_EULER_KEMS = 8, /**< Kills a wire whose ends fall into two components. */
    TOPOCAD_EULER_MEKS = 9, /**< Makes a wire that joins two components. */
    TOPOCAD_EULER_KVS = 10, /**< Kills a lone vertex, and so a component. */
    TOPOCAD_EULER_MVS = 11, /**< Makes a lone vertex. */
};

/** What a merged set holds, alive or dead. Measures are those of the facets. */
typedef struct topocad_merged_set_info {
    uint64_t size;      /**< Size of this struct. */
    int64_t operands;   /**< Number of operands, removed ones included. */
    int64_t counts[6];  /**< Number of entities of each ::topocad_topology. */
    double volume;      /**< Of the live regions. */
    double sheet_area;  /**< Of the live faces that do not bound those. */
    double wire_length; /**< Of the live edges that are wires. */
    double snap;        /**< Operands closer than this were taken to touch. */
} topocad_merged_set_info;

/** The live entities' terms of the Euler-Poincare formula, V - E + F - L = S - C + R. */
typedef struct topocad_euler_counts {
    uint64_t size;    /**< Size of this struct. */
    int64_t vertices; /**< V. */
    int64_t edges;    /**< E. */
    int64_t faces;    /**< F. */
    /** L: the loops of each face less one, and two for each handle that it has. */
    int64_t rings;
    int64_t components; /**< S: connected pieces, which the paper calls shells. */
    int64_t cycles;     /**< C: independent cycles of edges that no faces span. */
    int64_t regions;    /**< R: the pieces of space that live faces close off. */
} topocad_euler_counts;

/** Merges `count` shapes in one unit, which it keeps alive. Every entity starts alive, but for the
 * regions that no solid holds.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_create(topocad_context *context,
                                                     const topocad_shape *const *operands,
                                                     int64_t count, topocad_merged_set **set);

/** Makes the same entities with only the result of a Boolean alive. `expression` joins operands'
 * numbers by `+` (union), `-` (difference) and `*` (intersection, which binds tighter), with
 * brackets: "(0 + 1) * 2 - 3". Solids are regularised; sheets and wires are closed sets of points.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_select(topocad_context *context,
                                                     const topocad_merged_set *set,
                                                     const char *expression,
                                                     topocad_merged_set **selected);

/** Makes the set that merging would have given without a list of `operands`. The others keep their
 * numbers, and entities are numbered anew. No geometry is done.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_remove(topocad_context *context,
                                                     const topocad_merged_set *set,
                                                     const topocad_array *operands,
                                                     topocad_merged_set **reduced);

/** Makes a set of the live entities alone, in which neighbours on one surface or curve are fused.
 * An entity has the owners of all that it was made from, so the result takes no more selections.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_extract(topocad_context *context,
                                                      const topocad_merged_set *set,
                                                      topocad_merged_set **extracted);

/** Applies, in turn, rows of a ::topocad_euler_operator and the face, edge or vertex that it acts
 * on. An operator that does not fit its entity is refused, naming the one that does. Only what is
 * alive changes, so ownership records stay true. A region dies when it is opened to a dead one.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_apply(topocad_context *context,
                                                    const topocad_merged_set *set,
                                                    const topocad_array *steps,
                                                    topocad_merged_set **edited);

/** Measures a merged set.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_get_info(topocad_context *context,
                                                       const topocad_merged_set *set,
                                                       topocad_merged_set_info *info);

/** Counts what is alive. No count is derived from the formula.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_get_euler_counts(topocad_context *context,
                                                               const topocad_merged_set *set,
                                                               topocad_euler_counts *counts);

/** Copies out rows of: an entity of `kind`, an adjacent one of `other_kind`, and a sense; by rising
 * entity. A loop's edges come in their order, and an edge's faces anticlockwise about it. The sense
 * is 1 for the back of a face in a shell or region, for an edge that a loop or face runs against,
 * and for the vertex at which an edge ends; else 0. `count` gets the number of rows. `capacity`
 * counts elements, and `rows` may be NULL to ask for the count alone.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_copy_adjacency(topocad_context *context,
                                                             const topocad_merged_set *set,
                                                             int32_t kind, int32_t other_kind,
                                                             int64_t capacity, int64_t *rows,
                                                             int64_t *count);

/** Copies out, in the same way, rows of a vertex, edge, face or region and an operand that owns it:
 * a solid that holds the region, or an operand on whose boundary, sheet or wire the entity lies.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_copy_owners(topocad_context *context,
                                                          const topocad_merged_set *set,
                                                          int32_t kind, int64_t capacity,
                                                          int64_t *rows, int64_t *count);

/** Copies out 1 or 0 for every vertex, edge, face or region.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_copy_alive(topocad_context *context,
                                                         const topocad_merged_set *set,
                                                         int32_t kind, int64_t capacity,
                                                         uint8_t *is_alive);

/** Copies out the length, area or volume of every edge, face or region, by its facets. Region 0
 * gets 0.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_copy_measures(topocad_context *context,
                                                            const topocad_merged_set *set,
                                                            int32_t kind, int64_t capacity,
                                                            double *measures);

/** Copies out x, y and z of every vertex. `capacity` counts elements.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_copy_vertices(topocad_context *context,
                                                            const topocad_merged_set *set,
                                                            int64_t capacity, double *points);

/** Succeeds if loops close, the radial orders agree with the loops, shells and regions, ownership
 * is consistent, and the Euler-Poincare formula holds for the whole and for what is alive.
 * Otherwise the message names the entity.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_check(topocad_context *context,
                                                    const topocad_merged_set *set);

/** Makes a mesh of the live faces' facets.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_to_mesh(topocad_context *context,
                                                      const topocad_merged_set *set,
                                                      topocad_mesh **mesh);

/** Makes a B-rep of the extracted solids, sheets and wires, on their true surfaces as far as
 * topocad_shape_to_brep() can. Its face ids are the faces' numbers in the extraction.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_merged_set_to_brep(topocad_context *context,
                                                      const topocad_merged_set *set,
                                                      topocad_brep **brep);

/** Frees a merged set. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_merged_set_free(topocad_merged_set *set);

#ifdef __cplusplus
}
#endif
#endif
