/* What a grid and an unstructured mesh have in common: numbered nodes, and a table of the steps
 * that depend on how those are joined. The stages of a node image are written once, on top of this.
 */
#pragma once

#include "core/containers.h"
#include "core/context.h"
#include "density/bits.h"
#include "geom/vec.h"

#include <topocad/node_image.h>

typedef struct tc_levels tc_levels;

/* The first member of both. */
typedef struct tc_space {
    tc_object object;
    const struct tc_steps *steps;
    int dimension;
    int64_t node_count, words, padding; /* the last is of a bit plane, at each end */
    tc_box box;
    double cell_size;        /* a grid's shortest side; a mesh's typical one */
    double volume;           /* of the domain */
    double kept_volume;      /* of the keep-solid mask */
    double volume_tolerance; /* volumes count as equal within this share */
    /* With masks: the nodes whose value is free to change, and the solid ones among the rest. */
    tc_word *free, *forced;
} tc_space;

/* Bodies found too small to keep. */
typedef struct {
    tc_indices nodes;
    int64_t count;
    double volume;
    bool has_large_body;
} tc_specks;

typedef struct tc_steps {
    /* Of a field. Each `made` starts as a copy of the field that it comes from. */
    /* Sets only the range and the mean. NULL if that is no quicker than averaging. */
    topocad_status (*summarise)(const topocad_field *field, tc_levels *levels);
    topocad_status (*average)(const topocad_field *field, tc_levels *levels);
    topocad_status (*mask)(const topocad_field *solid, const topocad_field *empty,
                           topocad_field *made);
    topocad_status (*mirror)(const topocad_field *half, int axis, bool is_high,
                             topocad_field *made);
    void (*describe)(const tc_space *space, topocad_field_info *info);
    tc_vec (*node_point)(const tc_space *space, int64_t node);

    /* Of an image. The first may be NULL; it makes a space that can serve the others. */
    topocad_status (*link)(tc_arena *owner, const tc_space **space);
    topocad_status (*pin_members)(topocad_node_image *image, const topocad_field *field);
    /* One pass, which may swap the solid plane with the spare one. */
    void (*spread)(topocad_node_image *image, tc_word **spare, bool is_erosion);
    topocad_status (*find_specks)(tc_arena *arena, const topocad_node_image *image, double limit,
                                  tc_specks *specks);
    topocad_status (*measure)(topocad_context *ctx, const topocad_node_image *image,
                              double *volume);
    /* Appends the ends of every crossed edge if `ends` is not NULL. The area errs on the high side.
     */
    topocad_status (*survey)(tc_arena *arena, const topocad_node_image *image, tc_indices *ends,
                             double *area);
    /* Appends the corners of the open cells round a node. */
    topocad_status (*list_neighbours)(tc_arena *arena, const topocad_node_image *image,
                                      int64_t node, tc_indices *nodes);
    /* Whether a node is clear of the masks, and flipping it keeps every body, hole and cavity. */
    bool (*may_flip)(const topocad_node_image *image, int64_t node);
    topocad_status (*to_mesh)(tc_arena *owner, const topocad_node_image *image,
                              topocad_mesh **mesh);
    topocad_status (*to_contours)(const topocad_node_image *image, topocad_contours *contours);
} tc_steps;

/* A plane of zeros, or a copy of `source` if there is one. */
topocad_status tc_plane_create(tc_arena *arena, const tc_space *space, const tc_word *source,
                               tc_word **plane);

/* A plane whose words the caller is about to overwrite. */
topocad_status tc_plane_reserve(tc_arena *arena, const tc_space *space, tc_word **plane);
void tc_plane_discard(tc_arena *arena, const tc_space *space, tc_word *plane);
bool tc_plane_is_empty(const tc_space *space, const tc_word *plane);
int64_t tc_plane_count(const tc_space *space, const tc_word *plane);

/* Work on a plane is shared out in blocks of words. */
enum { TC_BLOCK_WORDS = 512 };
static inline int64_t tc_block_count(const tc_space *space)
{
    return (space->words + TC_BLOCK_WORDS - 1) / TC_BLOCK_WORDS;
}
static inline int64_t tc_block_end(const tc_space *space, int64_t block)
{
    return tc_min(space->words, (block + 1) * TC_BLOCK_WORDS);
}

topocad_status tc_refuse_both_masks(topocad_context *ctx, tc_vec place);

/* Gives the nodes of one word the values that the masks force. */
static inline tc_word tc_obey_masks(const tc_space *space, int64_t word, tc_word solid)
{
    return space->free ? (solid & space->free[word]) | space->forced[word] : solid;
}
