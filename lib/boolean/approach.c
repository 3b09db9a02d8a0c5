/* Nearest points for a whole batch. They are those of tc_boundary_nearest, but a boundary of few
 * pieces is taken piece by piece, so that feet are found and tested as vectors. */
#include "boolean/boundary_parts.h"
#include "core/context.h"
#include "geom/planar.h"

enum { MAX_PIECES = 96, MIN_POINTS = 6 };
static const double max_cosine = 1 - 1e-9;

typedef struct {
    const tc_boundary *boundary;
    const tc_batch *points;
    double *distances;
    tc_batch *nearest; /* may be NULL */
} search;

typedef struct {
    tc_batch at, normals;
    tc_lane distances;
} feet;

static bool box_holds(const tc_box *box, tc_vec p)
{
    return (p.x >= box->low.x) & (p.x <= box->high.x) & (p.y >= box->low.y) & (p.y <= box->high.y) &
           (p.z >= box->low.z) & (p.z <= box->high.z);
}

static void offer(const search *s, int i, double distance, tc_vec point)
{
    if (s->nearest && distance < s->distances[i]) {
        s->nearest->x[i] = point.x;
        s->nearest->y[i] = point.y;
        s->nearest->z[i] = point.z;
    }
    s->distances[i] = tc_least(s->distances[i], distance);
}

/* A distance changes no faster than the point moves, so each answer bounds the next from both
 * sides. Looking somewhat past the limit lets whole runs of far points be skipped. */
static void search_in_turn(const search *s, const tc_boundary *boundary)
{
    tc_vec last = {{0}};
    double least = 0, most = INFINITY; /* of the distance from `last` */
    for (int i = 0; i < s->points->count; i++) {
        tc_vec point = tc_batch_point(s->points, i), found = point;
        const double step = tc_distance(point, last), limit = s->distances[i];
        if (least - step >= limit)
            continue;
        double reach =
            tc_least(1.001 * (most + step),
                     i > 0 && step < limit ? limit + tc_least(16 * step, 2 * limit) : limit);
        least = tc_boundary_nearest(boundary, point, reach, &found);
        if (least >= reach && reach < limit) /* rounding has beaten the bound */
            least = tc_boundary_nearest(boundary, point, reach = limit, &found);
        most = least < reach ? least : INFINITY;
        last = point;
        offer(s, i, least, found);
    }
}

static void drop_on_plane(const tc_frame f, const tc_batch *p, feet *restrict out)
{
    for (int i = 0; i < p->count; i++) {
        out->distances[i] = (p->x[i] - f.origin.x) * f.z.x + (p->y[i] - f.origin.y) * f.z.y +
                            (p->z[i] - f.origin.z) * f.z.z;
        out->normals.x[i] = f.z.x;
        out->normals.y[i] = f.z.y;
        out->normals.z[i] = f.z.z;
    }
}

/* Its centre gets NaN. */
static void drop_on_ball(tc_vec centre, double radius, const tc_batch *p, feet *restrict out)
{
    for (int i = 0; i < p->count; i++) {
        const double x = p->x[i] - centre.x, y = p->y[i] - centre.y, z = p->z[i] - centre.z,
                     reach = sqrt(x * x + y * y + z * z), scale = 1 / reach;
        out->distances[i] = reach - radius;
        out->normals.x[i] = x * scale;
        out->normals.y[i] = y * scale;
        out->normals.z[i] = z * scale;
    }
}

/* A cone or a torus. Points on its axis or its circle get NaN. */
static void drop_on_round(const tc_surface *s, const tc_batch *p, feet *restrict out)
{
    const tc_frame f = s->frame;
    const double radius = s->radius, tube = s->tube, slope = s->slope,
                 is_cone = s->kind == TC_SURFACE_CONE, is_torus = 1 - is_cone;
    for (int i = 0; i < p->count; i++) {
        const double dx = p->x[i] - f.origin.x, dy = p->y[i] - f.origin.y,
                     dz = p->z[i] - f.origin.z, up = dx * f.z.x + dy * f.z.y + dz * f.z.z,
                     x = dx - up * f.z.x, y = dy - up * f.z.y, z = dz - up * f.z.z,
                     reach = sqrt(x * x + y * y + z * z), out_by = reach - radius;
        const double u = is_cone + is_torus * out_by, v = is_torus * up - is_cone * slope,
                     scale = 1 / (sqrt(u * u + v * v) * reach);
        out->distances[i] = (out_by * u + up * v) * scale * reach - tube;
        out->normals.x[i] = (x * u + f.z.x * v * reach) * scale;
        out->normals.y[i] = (y * u + f.z.y * v * reach) * scale;
        out->normals.z[i] = (z * u + f.z.z * v * reach) * scale;
    }
}

static void drop_feet(const tc_surface *s, const tc_batch *p, feet *restrict out)
{
    out->at.count = out->normals.count = p->count;
    if (s->kind == TC_SURFACE_PLANE)
        drop_on_plane(s->frame, p, out);
    else if (s->kind == TC_SURFACE_TORUS && s->radius == 0)
        drop_on_ball(s->frame.origin, s->tube, p, out);
    else
        drop_on_round(s, p, out);
    for (int i = 0; i < p->count; i++) {
        out->at.x[i] = p->x[i] - out->distances[i] * out->normals.x[i];
        out->at.y[i] = p->y[i] - out->distances[i] * out->normals.y[i];
        out->at.z[i] = p->z[i] - out->distances[i] * out->normals.z[i];
        out->distances[i] = fabs(out->distances[i]);
    }
}

/* Near an axis, rounding decides the direction, so such points are searched one by one. */
static void settle_unsure(const search *s, const tc_surface *surface, feet *f)
{
    tc_lane cosines;
    int64_t unsure = 0;
    for (int i = 0; i < s->points->count; i++) {
        cosines[i] = fabs(tc_dot(tc_batch_point(&f->normals, i), surface->frame.z));
        unsure += !(cosines[i] < max_cosine);
    }
    for (int i = 0; unsure > 0 && i < s->points->count; i++)
        if (!(cosines[i] < max_cosine) && !(f->distances[i] >= s->distances[i])) {
            tc_vec found = tc_batch_point(s->points, i);
            const double distance =
                tc_boundary_nearest(s->boundary, found, s->distances[i], &found);
            offer(s, i, distance, found);
            f->distances[i] = INFINITY;
        }
}

static int64_t count_wanted(const search *s, tc_box box, const feet *f, int64_t *restrict is_wanted)
{
    int64_t count = 0;
    for (int i = 0; i < s->points->count; i++)
        count += is_wanted[i] =
            (f->distances[i] < s->distances[i]) & box_holds(&box, tc_batch_point(&f->at, i));
    return count;
}

/* Moves the wanted feet to the front of their batches, and lists where they came from. */
static void shortlist(const int64_t *is_wanted, int count, feet *f, int *listed)
{
    int kept = 0;
    for (int i = 0; i < count; i++) {
        listed[kept] = i;
        kept += (int)is_wanted[i];
    }
    f->at.count = f->normals.count = 0;
    for (int k = 0; k < kept; k++) {
        tc_batch_add(&f->at, tc_batch_point(&f->at, listed[k]));
        tc_batch_add(&f->normals, tc_batch_point(&f->normals, listed[k]));
    }
}

static void search_face(const search *s, const tc_surface *surface, tc_box box)
{
    const int count = s->points->count;
    feet f;
    int64_t is_wanted[TC_BATCH];
    bool is_real[TC_BATCH];
    int listed[TC_BATCH];
    drop_feet(surface, s->points, &f);
    if (surface->kind != TC_SURFACE_PLANE)
        settle_unsure(s, surface, &f);
    box = tc_box_padded(box, s->boundary->whole->true_shape.tolerance);
    const int64_t wanted = count_wanted(s, box, &f, is_wanted);
    if (wanted == 0)
        return;
    if (wanted < count)
        shortlist(is_wanted, count, &f, listed);
    tc_boundary_has_feet(s->boundary, &f.at, &f.normals, is_real);
    if (wanted == count && !memchr(is_real, false, (size_t)count)) {
        memcpy(s->distances, f.distances, (size_t)count * sizeof *s->distances);
        if (s->nearest)
            *s->nearest = f.at;
        return;
    }
    for (int k = 0; k < wanted; k++) {
        const int i = wanted < count ? listed[k] : k;
        if (is_real[k])
            offer(s, i, f.distances[i], tc_batch_point(&f.at, k));
    }
}

/* An arc is no nearer than its whole circle, which needs no angles. */
static void search_edge(const search *s, const tc_path *path, const double *squared_gaps)
{
    feet f;
    const bool is_arc = tc_path_is_arc(path);
    if (is_arc)
        drop_feet(&(tc_surface){TC_SURFACE_TORUS, .frame = path->frame, .radius = path->a},
                  s->points, &f);
    for (int i = 0; i < s->points->count; i++) {
        if (squared_gaps[i] >= s->distances[i] * s->distances[i] ||
            (is_arc && f.distances[i] >= s->distances[i]))
            continue;
        const tc_vec point = tc_batch_point(s->points, i),
                     found = tc_path_at(path, tc_path_nearest(path, point), NULL);
        offer(s, i, tc_distance(point, found), found);
    }
}

/* Faces go first, as they rule out most edges. */
TC_VECTORISED static void search_pieces(const search *s)
{
    const tc_boundary *b = s->boundary;
    double farthest = 0;
#pragma omp simd reduction(max : farthest)
    for (int i = 0; i < s->points->count; i++)
        farthest = s->distances[i] > farthest ? s->distances[i] : farthest;
    const tc_box reach = tc_box_padded(tc_batch_box(s->points), farthest);
    for (int64_t turn = 0; turn < 2 * b->pieces.count; turn++) {
        const tc_boundary_piece *piece = &b->pieces.at[turn % b->pieces.count];
        const tc_box box = b->boxes.at[turn % b->pieces.count];
        tc_lane gaps;
        int64_t near = 0;
        if ((piece->surface != NULL) != (turn < b->pieces.count) || !tc_boxes_meet(&box, &reach))
            continue;
        for (int i = 0; i < s->points->count; i++) {
            gaps[i] = tc_box_squared_distance(&box, tc_batch_point(s->points, i));
            near += gaps[i] < s->distances[i] * s->distances[i];
        }
        if (near > 0 && piece->surface)
            search_face(s, piece->surface, box);
        else if (near > 0)
            search_edge(s, &piece->path, gaps);
    }
}

/* NOLINTNEXTLINE(readability-non-const-parameter): written through the search */
void tc_boundary_approach(const tc_boundary *boundary, const tc_batch *batch, double *distances,
                          tc_batch *nearest)
{
    const search s = {boundary, batch, distances, nearest};
    if (boundary->pieces.count > MAX_PIECES || batch->count < MIN_POINTS) {
        search_in_turn(&s, boundary);
        return;
    }
    search_pieces(&s);
    if (boundary->facets.count > 0)
        search_in_turn(&s, &(tc_boundary){.facets = boundary->facets});
}
