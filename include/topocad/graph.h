/** @file
 * Face-edge graphs: faces as nodes, joined by the edges between them.
 */
#ifndef TOPOCAD_GRAPH_H
#define TOPOCAD_GRAPH_H

#include <topocad/brep.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Which faces meet, and how. Faces are numbered from 0, as in their B-rep. */
typedef struct topocad_graph topocad_graph;

/** How two faces meet. */
enum topocad_convexity {
    TOPOCAD_CONVEXITY_CONCAVE = -1, /**< In an inside corner. */
    TOPOCAD_CONVEXITY_SMOOTH = 0,   /**< With a common tangent plane. */
    TOPOCAD_CONVEXITY_CONVEX = 1,   /**< In an outside corner. */
};

/** What a graph holds. */
typedef struct topocad_graph_info {
    uint64_t size;     /**< Size of this struct. */
    int64_t faces;     /**< Number of faces. */
    int64_t edges;     /**< Number of edges between two different faces. */
    int64_t cut_nodes; /**< Number of faces without which others fall apart. */
} topocad_graph_info;

/** Makes the graph of a B-rep, which it keeps alive for its geometry.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_brep_to_graph(topocad_context *context, const topocad_brep *brep,
                                                 topocad_graph **graph);

/** Makes a graph without geometry, from rows of two faces and a ::topocad_convexity. The faces in
 * `edges` count from `first_index`.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_graph_create(topocad_context *context, int64_t faces,
                                                const topocad_array *edges, int32_t first_index,
                                                topocad_graph **graph);

/** Measures a graph.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_graph_get_info(topocad_context *context,
                                                  const topocad_graph *graph,
                                                  topocad_graph_info *info);

/** Copies out two faces and a ::topocad_convexity for every edge. `capacity` counts elements.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_graph_copy_edges(topocad_context *context,
                                                    const topocad_graph *graph, int64_t capacity,
                                                    int64_t *edges);

/** Copies out the cut nodes, in rising order.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_graph_copy_cut_nodes(topocad_context *context,
                                                        const topocad_graph *graph,
                                                        int64_t capacity, int64_t *faces);

/** Frees a graph. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_graph_free(topocad_graph *graph);

#ifdef __cplusplus
}
#endif
#endif
