/* Parts: features with their shapes, and the merged set of all those shapes. */
#pragma once

#include "merged/merged_set.h"

#include <topocad/part.h>

enum { TC_MAX_FEATURES = 1 << 16, TC_MAX_PARAMETERS = 256, TC_MAX_NAME = 255, TC_BASE_ID = 1 };

/* A shape of a feature, in its place. */
typedef struct {
    topocad_part_model model;
    tc_plane
        limit; /* an extension that gets here has missed what it was for; no normal, no limit */
} tc_feature_shape;

typedef struct {
    tc_object object;
    int64_t id;
    topocad_part_feature definition; /* with pointers to our own copies */
    int64_t *parents;
    bool is_cut, is_deleted;
    TC_LIST(tc_feature_shape) shapes; /* its solid comes first */
    int32_t first_shape;              /* in the part's merged set, while there is one */
    const topocad_part_base *base;    /* if it is that */
} tc_part_feature;

typedef struct {
    const char *name;
    double fallback; /* NaN if it is needed, and infinite if leaving it out has its own meaning */
    enum { TC_ANY_NUMBER, TC_LENGTH, TC_LENGTH_OR_ZERO, TC_DRAFT } range;
} tc_parameter;

enum { TC_TAKES_PROFILE = 1, TC_TAKES_PATH = 2, TC_TAKES_SHAPE = 4 };

typedef struct {
    const char *name;
    const tc_parameter *parameters; /* ends in {0} */
    unsigned takes;
    bool is_cut;
    topocad_status (*build)(topocad_part_builder *builder); /* NULL for a host's */
    topocad_part_type host;
} tc_feature_type;

extern const tc_feature_type tc_built_in_types[]; /* ends in {0} */

struct topocad_part {
    tc_object object;
    TC_LIST(tc_part_feature *) features; /* each retained */
    TC_LIST(tc_feature_type) types;      /* the host's */
    tc_map ids_by_name;
    int64_t latest_id;
    bool is_building;
    /* Retained, or NULL until it is needed. It may still hold the shapes of deleted features. */
    const tc_complex *complex;
};

struct topocad_part_builder {
    tc_arena *scratch;
    const tc_part_feature *base;
    const tc_feature_type *type;
    topocad_part_request request;
    tc_part_feature *feature;
    tc_motion place;
};

static inline const topocad_shape *tc_feature_solid(const tc_part_feature *feature)
{
    return feature->shapes.at[0].model.shape;
}

static inline bool tc_has_mid_surface(const tc_part_feature *base)
{
    return base->shapes.count > 1;
}

topocad_part_model tc_model_defaults(int32_t role);
topocad_part_feature tc_feature_defaults(void);

/* Puts a feature's name before the message of a failure. */
topocad_status tc_blame_feature(topocad_context *ctx, const char *name, topocad_status status);

topocad_status tc_check_name(topocad_context *ctx, const char *name, const char *whose);

/* These check and copy a definition, and build its shapes. Ids and parents are the caller's. */
topocad_status tc_base_create(tc_arena *owner, const topocad_part_base *definition,
                              tc_part_feature **base);
topocad_status tc_feature_create(tc_arena *owner, topocad_part *part, const tc_part_feature *base,
                                 const topocad_part_feature *definition, tc_part_feature **feature);

/* The place of a feature in the order, or -1. */
int64_t tc_part_index(const topocad_part *part, int64_t id);

/* The same, with a message for an id that is stale. */
topocad_status tc_part_find(topocad_context *ctx, const topocad_part *part, int64_t id,
                            int64_t *index);

/* Makes sure that `complex` holds every feature. */
topocad_status tc_part_merge(topocad_context *ctx, topocad_part *part);

/* For each shape of that, the index of its feature, or -1 if that is deleted. */
topocad_status tc_part_list_features(tc_arena *arena, const topocad_part *part,
                                     int32_t **feature_of);

/* Selects the abstract model of a part that has a mid-surface. Each cell's mark is one more than
 * the shape whose section it has. */
topocad_status tc_select_abstract(tc_arena *arena, topocad_part *part, double mesh_size,
                                  topocad_merged_set **set, int32_t **marks);
