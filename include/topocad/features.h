/** @file
 * Machining features: the holes, pockets, slots, steps and bosses of a part.
 */
#ifndef TOPOCAD_FEATURES_H
#define TOPOCAD_FEATURES_H

#include <topocad/graph.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The features found on a part, numbered from 0. A face belongs to one at most. */
typedef struct topocad_features topocad_features;

/** What a feature is, by how it opens: Park's classes, and one for edge treatments. */
enum topocad_feature_kind {
    TOPOCAD_FEATURE_POCKET = 0,       /**< Walls all round, and a floor. */
    TOPOCAD_FEATURE_BOSS = 1,         /**< Stands on a face; also an island in a pocket. */
    TOPOCAD_FEATURE_BLIND_HOLE = 2,   /**< Round, with a floor. */
    TOPOCAD_FEATURE_THROUGH_HOLE = 3, /**< Walls all round, of any profile, and no floor. */
    TOPOCAD_FEATURE_SLOT = 4,         /**< Open at the top and at both ends. */
    TOPOCAD_FEATURE_BLIND_SLOT = 5,   /**< Open at the top and at one end. */
    TOPOCAD_FEATURE_STEP = 6,         /**< Along a whole edge. */
    TOPOCAD_FEATURE_CORNER_STEP = 7,  /**< At a corner. */
    TOPOCAD_FEATURE_TRANSITION = 8,   /**< A chamfer or a round. */
};

/** The classes of the MFCAD++ data set, with its numbers, and one for bosses. A profile that none
 * describes gets the nearest. */
enum topocad_feature_class {
    TOPOCAD_CLASS_CHAMFER = 0,                  /**< A bevelled edge. */
    TOPOCAD_CLASS_THROUGH_HOLE = 1,             /**< With any counterbore or countersink. */
    TOPOCAD_CLASS_TRIANGULAR_PASSAGE = 2,       /**< Three walls, right through. */
    TOPOCAD_CLASS_RECTANGULAR_PASSAGE = 3,      /**< Four walls, right through. */
    TOPOCAD_CLASS_6SIDES_PASSAGE = 4,           /**< Six walls, right through. */
    TOPOCAD_CLASS_TRIANGULAR_THROUGH_SLOT = 5,  /**< A V groove. */
    TOPOCAD_CLASS_RECTANGULAR_THROUGH_SLOT = 6, /**< A floor between two walls. */
    TOPOCAD_CLASS_CIRCULAR_THROUGH_SLOT = 7,    /**< A round groove. */
    TOPOCAD_CLASS_RECTANGULAR_THROUGH_STEP = 8, /**< A floor and a wall along an edge. */
    TOPOCAD_CLASS_2SIDES_THROUGH_STEP = 9,      /**< The same with a wall in two straight parts. */
    TOPOCAD_CLASS_SLANTED_THROUGH_STEP = 10,    /**< The same with a wall askew to the edge. */
    TOPOCAD_CLASS_ORING = 11,                   /**< A ring-shaped groove. */
    TOPOCAD_CLASS_BLIND_HOLE = 12,              /**< With any counterbore, countersink or point. */
    TOPOCAD_CLASS_TRIANGULAR_POCKET = 13,       /**< Three walls and a floor. */
    TOPOCAD_CLASS_RECTANGULAR_POCKET = 14,      /**< Four walls and a floor. */
    TOPOCAD_CLASS_6SIDES_POCKET = 15,           /**< Six walls and a floor. */
    TOPOCAD_CLASS_CIRCULAR_END_POCKET = 16,    /**< Two walls and two round ends; may go through. */
    TOPOCAD_CLASS_RECTANGULAR_BLIND_SLOT = 17, /**< Three walls and a floor. */
    TOPOCAD_CLASS_V_CIRCULAR_END_BLIND_SLOT = 18, /**< Two walls, a round end and a floor. */
    TOPOCAD_CLASS_H_CIRCULAR_END_BLIND_SLOT = 19, /**< A wall between two arcs, and a floor. */
    TOPOCAD_CLASS_TRIANGULAR_BLIND_STEP = 20,     /**< A corner cut off by one wall. */
    TOPOCAD_CLASS_CIRCULAR_BLIND_STEP = 21,       /**< A corner cut off by an arc. */
    TOPOCAD_CLASS_RECTANGULAR_BLIND_STEP = 22,    /**< A corner cut off by two walls. */
    TOPOCAD_CLASS_ROUND = 23, /**< A rounded edge, or a fillet within a feature. */
    TOPOCAD_CLASS_STOCK = 24, /**< A face of no feature. */
    TOPOCAD_CLASS_BOSS = 25,  /**< A boss or an island. */
};

/** One feature, in its B-rep's unit. What does not apply, or needs geometry that the graph lacks,
 * is NaN. */
typedef struct topocad_feature {
    uint64_t size;          /**< Size of this struct. */
    int32_t kind;           /**< A ::topocad_feature_kind. */
    int32_t feature_class;  /**< A ::topocad_feature_class. */
    int64_t parent;         /**< The feature that it opens on or stands on, or -1. */
    int64_t faces;          /**< Number of its faces. */
    int64_t entrance_faces; /**< Number of the faces that it opens on or stands on. */
    double axis[3];     /**< The unit direction from it to the tool: out of a hole, up a boss. */
    double position[3]; /**< The middle of its mouth, or of a boss's top. */
    double diameter; /**< Of a hole's bore, a round boss, wall or end, or twice a round's radius. */
    double depth;    /**< Along the axis, without a drill's point; a boss's height. */
    double width;    /**< Across a slot, ring or chamfer; else the lesser size across the axis. */
    double length;   /**< At right angles to the depth and the width. */
    double counterbore_diameter; /**< Of the widest counterbore. */
    double counterbore_depth;    /**< From the mouth to that counterbore's floor. */
    double countersink_diameter; /**< Of the widest countersink. */
    double countersink_angle;    /**< Its included angle, in degrees. */
} topocad_feature;

/** What was found. */
typedef struct topocad_features_info {
    uint64_t size;    /**< Size of this struct. */
    int64_t features; /**< Number of features. */
    int64_t faces;    /**< Number of faces on the part. */
} topocad_features_info;

/** Finds the features. Without geometry, they are told apart by their faces' connections alone.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_graph_find_features(topocad_context *context,
                                                       const topocad_graph *graph,
                                                       topocad_features **features);

/** Counts the features.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_features_get_info(topocad_context *context,
                                                     const topocad_features *features,
                                                     topocad_features_info *info);

/** Describes one feature.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_features_get_feature(topocad_context *context,
                                                        const topocad_features *features,
                                                        int64_t index, topocad_feature *feature);

/** Copies out the faces of one feature, in rising order.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_features_copy_faces(topocad_context *context,
                                                       const topocad_features *features,
                                                       int64_t index, int64_t capacity,
                                                       int64_t *faces);

/** Copies out the entrance faces of one feature, in rising order.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_features_copy_entrance_faces(topocad_context *context,
                                                                const topocad_features *features,
                                                                int64_t index, int64_t capacity,
                                                                int64_t *faces);

/** Copies out the ::topocad_feature_class of every face of the part. It is that of the face's
 * feature, except for the fillets and chamfers within one.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_features_copy_classes(topocad_context *context,
                                                         const topocad_features *features,
                                                         int64_t capacity, int32_t *classes);

/** Frees the features. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_features_free(topocad_features *features);

/** The name of a ::topocad_feature_kind, such as "blind_slot", or NULL if there is none.
 * @since 0.1 */
TOPOCAD_API const char *topocad_feature_kind_get_name(int32_t kind);

/** The name of a ::topocad_feature_class, such as "6sides_pocket", or NULL if there is none.
 * @since 0.1 */
TOPOCAD_API const char *topocad_feature_class_get_name(int32_t feature_class);

#ifdef __cplusplus
}
#endif
#endif
