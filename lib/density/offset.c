/* Restoring the volume by moving the boundary along its normal. Cutting at another threshold would
 * undo the morphology, so the levels become distances from the boundary instead, and nodes change
 * sides in order of distance wherever that keeps the topology. */
#include "density/image.h"
#include "geom/numeric.h"

/* In cells. Up to here, sliding crossings along their edges is as good as an offset. */
static const double max_shift = 0.05;

/* In cells. A thin member gives way only once the rest has moved this far. */
static const double pin_delay = 2;

typedef struct {
    tc_arena *scratch;
    topocad_node_image *image;
    bool grows;
    tc_soup boundary;
    float *depths; /* in cells; NaN until the front comes near */
    tc_word *is_queued;
    tc_queue queue;
    tc_indices near;
} front;

static topocad_status index_outline(front *f)
{
    topocad_contours *outline = NULL;
    tc_points points = {0};
    tc_triangles segments = {0};
    TC_TRY(tc_image_to_contours(f->scratch, f->image, TOPOCAD_AXIS_Z, &outline));
    TC_EACH (const tc_strand, s, outline->strands)
        for (int64_t i = 0; !s->is_fence && i < s->curve.basis.count; i++) {
            if (i > 0)
                TC_PUSH(f->scratch, segments,
                        tc_corners(points.count - 1, points.count, points.count));
            TC_PUSH(f->scratch, points, s->curve.points[i]);
        }
    return tc_soup_build(f->scratch, points.at, segments.at, segments.count, &f->boundary);
}

/* Only the free boundary counts: what lies on a border does not move. */
static topocad_status index_boundary(front *f)
{
    if (f->image->space->dimension == 2)
        return index_outline(f);
    topocad_mesh *mesh = NULL;
    TC_TRY(tc_image_to_mesh(f->scratch, f->image, &mesh));
    return tc_soup_build(f->scratch, mesh->vertices.at, mesh->triangles.at,
                         mesh->triangles.count - mesh->border_triangles, &f->boundary);
}

static topocad_status switch_to_depths(front *f)
{
    topocad_node_image *image = f->image;
    tc_levels *levels = NULL;
    TC_NEW_OBJECT(&image->object.arena, levels);
    TC_TRY(tc_hold(&levels->object.arena, image->space));
    tc_let_go(&image->object.arena, image->levels);
    TC_NEW_RAW(&levels->object.arena, f->depths, image->space->node_count);
    for (int64_t node = 0; node < image->space->node_count; node++)
        f->depths[node] = NAN;
    levels->at = f->depths;
    image->levels = levels;
    image->placement = TC_BY_DISTANCE;
    image->shift = 0;
    return tc_plane_create(f->scratch, image->space, NULL, &f->is_queued);
}

static topocad_status meet(front *f, int64_t node)
{
    const topocad_node_image *image = f->image;
    const tc_space *space = image->space;
    const bool is_solid = tc_bit(image->solid, node);
    if (isnan(f->depths[node])) {
        double distance =
            tc_soup_nearest(&f->boundary, space->steps->node_point(space, node), INFINITY).distance;
        f->depths[node] = (float)((is_solid ? distance : -distance) / space->cell_size);
    }
    if (is_solid == f->grows || tc_bit(f->is_queued, node))
        return TOPOCAD_OK;
    bool is_pinned = is_solid && image->pinned && tc_bit(image->pinned, node);
    tc_bit_set(f->is_queued, node);
    return tc_queue_push(f->scratch, &f->queue,
                         fabsf(f->depths[node]) + (is_pinned ? pin_delay : 0), node);
}

static topocad_status meet_near(front *f)
{
    for (int64_t i = 0; i < f->near.count; i++)
        TC_TRY(meet(f, f->near.at[i]));
    f->near.count = 0;
    return TOPOCAD_OK;
}

/* A node that must wait is queued again when a neighbour changes. */
static topocad_status advance(front *f, double reach)
{
    topocad_node_image *image = f->image;
    const tc_steps *steps = image->space->steps;
    while (f->queue.count > 0 && f->queue.at[0].cost < reach) {
        const int64_t node = tc_queue_pop(&f->queue).item;
        tc_bit_flip(f->is_queued, node);
        if (!steps->may_flip(image, node))
            continue;
        tc_bit_flip(image->solid, node);
        TC_TRY(steps->list_neighbours(f->scratch, image, node, &f->near));
        TC_TRY(meet_near(f));
    }
    image->level = (float)(f->grows ? -reach : reach);
    image->info.volume = NAN;
    return tc_image_measure(image);
}

/* Advances until little is left for the shift, or nothing more can move. */
static topocad_status offset(topocad_node_image *image, double volume)
{
    TC_SCRATCH(scratch, image->object.arena.ctx);
    const double cell = image->space->cell_size, sign = volume > image->info.volume ? 1 : -1;
    const double gap = fabs(volume - image->info.volume);
    double area = 0;
    front f = {.scratch = scratch, .image = image, .grows = sign > 0};
    TC_TRY(index_boundary(&f));
    TC_TRY(switch_to_depths(&f));
    TC_TRY(image->space->steps->survey(scratch, image, &f.near, &area));
    TC_TRY(meet_near(&f));
    TC_TRY(advance(&f, 0));
    double reach = 0, rate = area * cell;
    for (double left; (left = sign * (volume - image->info.volume)) > 0.1 * max_shift * rate;) {
        TC_TRY(tc_progress(scratch->ctx, "restoring the volume", tc_clamp(1 - left / gap, 0, 1)));
        /* The longest step grows, since some of a mesh's cells may be far larger than most. */
        const double longest = tc_greatest(0.5, reach / 4), step = tc_least(left / rate, longest),
                     before = image->info.volume;
        TC_TRY(advance(&f, reach += step));
        rate = tc_greatest(sign * (image->info.volume - before) / step, rate / 2);
        if (f.queue.count == 0 && step == longest && image->info.volume == before)
            break;
    }
    image->info.offset += sign * reach * cell;
    return TOPOCAD_OK;
}

/* Slides all crossings by at most `reach` of their edges. Those at the ends stay. */
static topocad_status shift(topocad_node_image *image, double volume, double area, double reach)
{
    const double start = image->shift, cell = image->space->cell_size;
    tc_root root = {.x = start,
                    .low = start - reach,
                    .high = start + reach,
                    .slope = -0.6 * area * cell,
                    .tolerance = image->space->volume_tolerance * volume,
                    .resolution = 1e-12};
    while (tc_root_step(&root, volume - image->info.volume)) {
        image->shift = root.x;
        image->info.volume = NAN;
        TC_TRY(tc_image_measure(image));
    }
    image->info.offset += (root.x - start) * cell;
    return TOPOCAD_OK;
}

static bool holds(const topocad_node_image *image, double volume)
{
    return fabs(volume - image->info.volume) <= image->space->volume_tolerance * volume;
}

topocad_status tc_image_restore_volume(topocad_node_image *image, double volume)
{
    topocad_context *ctx = image->object.arena.ctx;
    if (!(volume > 0 && isfinite(volume)))
        return TC_FAIL(ctx, ARGUMENT, "the volume to restore is %g; it must be above 0", volume);
    image->info.target_volume = volume;
    TC_TRY(tc_image_measure(image));
    if (holds(image, volume))
        return TOPOCAD_OK;
    double area = 0;
    TC_TRY(image->space->steps->survey(&image->object.arena, image, NULL, &area));
    if (fabs(volume - image->info.volume) <= max_shift * image->space->cell_size * area)
        TC_TRY(shift(image, volume, area, 2 * max_shift));
    if (area > 0 && !holds(image, volume)) {
        TC_TRY(offset(image, volume));
        TC_TRY(shift(image, volume, area, 1));
    }
    if (fabs(volume - image->info.volume) > 1e-3 * volume)
        return TC_FAIL(ctx, GEOMETRY,
                       "the volume %g is unreachable: moving the boundary gives %g %s, without "
                       "changing bodies or holes; use fewer passes of morphology or another volume",
                       volume, image->info.volume,
                       image->info.volume < volume ? "at most" : "at least");
    return TOPOCAD_OK;
}
