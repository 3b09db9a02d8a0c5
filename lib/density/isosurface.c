/* The boundary of a 3D image as a mesh. One pass counts and a second writes, each block into its
 * own part of the arrays. A vertex's number is its rank among the set bits, so there is no hashing
 * and the result is the same on any number of threads. */
#include "density/crossing.h"

/* The vertices of one word: on its edges along each slot, then on its nodes. */
typedef struct {
    tc_word sites[4];
    int32_t first;     /* within the block */
    uint8_t before[4]; /* the word's vertices of earlier kinds */
} word_index;

typedef struct {
    int64_t vertices, triangles, caps;
} counts;

typedef struct {
    const topocad_node_image *image;
    word_index *index; /* written only for busy words */
    tc_word *is_busy;  /* a bit for each word that the boundary may touch */
    tc_word *delicate;
    counts *starts;     /* of each block */
    topocad_mesh *mesh; /* NULL while counting */
} mesh_job;

static inline int32_t vertex_at(const mesh_job *job, int64_t cell, int place)
{
    const int64_t node = cell + job->image->grid->corner[tc_place_corner(place)];
    const word_index *index = &job->index[node >> 6];
    const int kind = tc_place_slot(place);
    const tc_word earlier = index->sites[kind] & (((tc_word)1 << (node & 63)) - 1);
    return (int32_t)job->starts[(uint64_t)node / 64 / TC_BLOCK_WORDS].vertices + index->first +
           index->before[kind] + tc_bit_count(earlier);
}

/* Adds a convex polygon as a fan. */
static inline void add_cap(const mesh_job *job, int64_t cell, const tc_chain *polygon,
                           bool faces_up, counts *at)
{
    int32_t vertices[8];
    for (int i = 0; job->mesh && i < polygon->count; i++)
        vertices[i] = vertex_at(job, cell, polygon->places[i]);
    for (int i = 2; i < polygon->count; i++, at->caps++)
        if (job->mesh)
            job->mesh->triangles.at[at->caps] =
                tc_corners(vertices[0], vertices[i - faces_up], vertices[i - !faces_up]);
}

/* The whole square, with the crossings that open cells put on its edges. It starts at one of
 * those, since a fan from a corner would have flat triangles. */
static tc_chain whole_square(const topocad_node_image *image, int64_t cell, tc_square square)
{
    bool has_vertex[8];
    int start = 0;
    for (int i = 0; i < 8; i++) {
        int64_t node = cell + image->grid->corner[tc_place_corner(square.places[i])];
        has_vertex[i] =
            i % 2 == 0 ||
            tc_crossed_edges(image, node >> 6, tc_place_slot(square.places[i])) >> (node & 63) & 1;
        start = i % 2 && has_vertex[i] ? i : start;
    }
    tc_chain polygon = {0};
    for (int i = start; i < start + 8; i++)
        if (has_vertex[i % 8])
            polygon.places[polygon.count++] = square.places[i % 8];
    return polygon;
}

/* How much of a cell may hold material. */
enum { NONE, SOME, ALL };

static inline int filling(const tc_grid *grid, int64_t cell)
{
    return tc_bit(grid->open, cell) ? SOME : grid->kept && tc_bit(grid->kept, cell) ? ALL : NONE;
}

/* Caps the side between `cell` and the one before it, where one has material and the other none. */
static inline void cap_side(const mesh_job *job, int64_t cell, int slot, counts *at)
{
    const tc_grid *grid = job->image->grid;
    const int below = filling(grid, cell - grid->stride[slot]), above = filling(grid, cell);
    const unsigned corners = tc_corners_of(grid, job->image->solid, cell);

    tc_chain parts[2];
    if (below != SOME && above != SOME) {
        parts[0] = whole_square(job->image, cell, tc_square_across(slot, false));
        add_cap(job, cell, parts, below > above, at);
    } else if (below == NONE || above == NONE) {
        add_cap(job, cell, &grid->cases[corners].sides[slot], below > above, at);
    } else {
        for (int i = tc_square_voids(tc_square_across(slot, false), corners, parts); i-- > 0;)
            add_cap(job, cell, &parts[i], below > above, at);
    }
}

static inline void add_triangles(const mesh_job *job, int64_t cell, counts *at)
{
    const tc_grid *grid = job->image->grid;
    const tc_case *shape = &grid->cases[tc_corners_of(grid, job->image->solid, cell)];
    if (job->mesh) {
        int32_t vertices[TC_PLACES];
        for (int i = 0; i < shape->edge_count; i++)
            vertices[shape->edges[i]] = vertex_at(job, cell, shape->edges[i]);
        for (int i = 0; i < shape->triangle_count; i++)
            for (int corner = 0; corner < 3; corner++)
                job->mesh->triangles.at[at->triangles + i].at[corner] =
                    vertices[shape->triangles[i][corner]];
    }
    at->triangles += shape->triangle_count;
}

static inline void add_faces(const mesh_job *job, int64_t word, tc_eight corners, counts *at)
{
    const tc_grid *grid = job->image->grid;
    for (tc_word cut = corners.any & ~corners.all & grid->open[word]; cut;)
        add_triangles(job, 64 * word + tc_take_bit(&cut), at);
    const bool may_have_caps = grid->kept || corners.any & ~grid->inner[word];
    for (int slot = 0; may_have_caps && slot < 3; slot++) {
        tc_word sides =
            (grid->open[word] ^ tc_shifted(grid->open, word, -grid->stride[slot])) & corners.any;
        if (grid->kept)
            sides |= grid->kept[word] ^ tc_shifted(grid->kept, word, -grid->stride[slot]);
        while (sides)
            cap_side(job, 64 * word + tc_take_bit(&sides), slot, at);
    }
}

/* A node is a vertex if some of the cells round it hold material there, and some do not. */
static inline tc_word nodes_on_caps(const topocad_node_image *image, int64_t word)
{
    const tc_grid *grid = image->grid;
    if (!grid->kept)
        return image->solid[word] & ~grid->inner[word];
    tc_word any = 0, all = ~(tc_word)0;
    for (int corner = 0; corner < 8; corner++) {
        tc_word filled =
            (tc_shifted(grid->open, word, -grid->corner[corner]) & image->solid[word]) |
            tc_shifted(grid->kept, word, -grid->corner[corner]);
        any |= filled;
        all &= filled;
    }
    return any & ~all;
}

TC_VECTORISED static void count_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const mesh_job *job = data;
    const tc_grid *grid = job->image->grid;
    counts at = {0};
    tc_block_corners gathered;
    tc_gather_block(grid, job->image->solid, block, 1, &gathered);
    for (int64_t word = block * TC_BLOCK_WORDS; word < tc_block_end(&grid->space, block); word++) {
        const tc_eight corners = {gathered.any[word % TC_BLOCK_WORDS],
                                  gathered.all[word % TC_BLOCK_WORDS]};
        const tc_word buried = corners.all & grid->inner[word];
        if (!(corners.any & ~buried) && !(grid->kept && tc_gather(grid, grid->kept, word, -1).any))
            continue;
        tc_bit_set(job->is_busy, word);
        word_index *index = &job->index[word];
        index->first = (int32_t)at.vertices;
        for (int kind = 0; kind <= TC_AT_NODE; kind++) {
            index->sites[kind] = kind == TC_AT_NODE ? nodes_on_caps(job->image, word)
                                                    : tc_crossed_edges(job->image, word, kind);
            index->before[kind] = (uint8_t)(at.vertices - index->first);
            at.vertices += tc_bit_count(index->sites[kind]);
        }
        add_faces(job, word, corners, &at);
    }
    job->starts[block] = at;
}

static inline void add_vertices(const mesh_job *job, int64_t word, counts *at)
{
#pragma GCC unroll 4
    for (int kind = 0; kind <= TC_AT_NODE; kind++) {
        const tc_word delicate =
            job->delicate[word] |
            tc_shifted(job->delicate, word, job->image->grid->stride[kind % 3]);
        for (tc_word sites = job->index[word].sites[kind]; sites;) {
            const int place = tc_take_bit(&sites);
            job->mesh->vertices.at[at->vertices++] =
                tc_boundary_point(job->image, 64 * word + place, kind, !(delicate >> place & 1));
        }
    }
}

TC_VECTORISED static void write_block(void *data, int64_t block, int worker)
{
    (void)worker;
    const mesh_job *job = data;
    const tc_grid *grid = job->image->grid;
    counts at = job->starts[block];
    for (int64_t word = block * TC_BLOCK_WORDS; word < tc_block_end(&grid->space, block); word++) {
        const int64_t ahead = tc_min(word + TC_PREFETCH_WORDS, grid->space.words - 1);
        if (tc_bit(job->is_busy, ahead)) {
            const tc_word *sites = job->index[ahead].sites;
            tc_prefetch_cells(job->image, ahead, sites[0] | sites[1] | sites[2]);
        }
        if (!tc_bit(job->is_busy, word))
            continue;
        add_vertices(job, word, &at);
        add_faces(job, word, tc_gather(grid, job->image->solid, word, 1), &at);
    }
}

/* Turns each block's counts into its starts, with all caps after all other triangles. */
static counts accumulate(counts *starts, int64_t blocks)
{
    counts total = {0};
    for (int64_t block = 0; block < blocks; block++) {
        counts own = starts[block];
        starts[block] = total;
        total = (counts){total.vertices + own.vertices, total.triangles + own.triangles,
                         total.caps + own.caps};
    }
    for (int64_t block = 0; block < blocks; block++)
        starts[block].caps += total.triangles;
    return total;
}

topocad_status tc_grid_to_mesh(tc_arena *owner, const topocad_node_image *image,
                               topocad_mesh **mesh)
{
    TC_SCRATCH(scratch, owner->ctx);
    const tc_grid *grid = image->grid;
    const int64_t blocks = tc_block_count(&grid->space);

    mesh_job job = {.image = image};
    TC_TRY(tc_image_find_delicate(scratch, image, &job.delicate));
    TC_NEW_RAW(scratch, job.index, grid->space.words);
    TC_NEW(scratch, job.is_busy, grid->space.words / 64 + 1);
    TC_NEW_RAW(scratch, job.starts, blocks);
    tc_parallel_for(owner->ctx, blocks, count_block, &job);
    const counts total = accumulate(job.starts, blocks);
    TC_TRY(tc_mesh_create(owner, image->unit, total.vertices, total.triangles + total.caps,
                          &job.mesh));
    tc_parallel_for(owner->ctx, blocks, write_block, &job);
    job.mesh->border_triangles = total.caps;
    job.mesh->cell = grid->space.cell_size;
    job.mesh->origin = TC_FROM_GRID;
    job.mesh->domain = (tc_domain){grid->space.box, grid->kept ? tc_grid_avoid_masks : NULL, grid};
    *mesh = job.mesh;
    return grid->kept ? tc_hold(&job.mesh->object.arena, grid) : TOPOCAD_OK;
}
