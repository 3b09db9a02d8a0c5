/* Regions, faces, shells and loops. */
#include "boolean/fuser.h"

#include <string.h>

static topocad_status fuse_regions(tc_fuser *f)
{
    const tc_arrangement *a = f->a;
    tc_topology *t = f->t;
    TC_TRY(tc_sets_create(f->arena, a->region_count, &t->region_of));
    for (int64_t i = 0; i < a->triangles.count; i++)
        if (f->s->triangles[i].operand < 0)
            tc_sets_join(t->region_of, a->regions[2 * i], a->regions[2 * i + 1]);
    tc_sets_flatten(t->region_of, a->region_count);
    for (int32_t region = 0; region < a->region_count; region++) {
        const int32_t root = t->region_of[region];
        t->region_of[region] = root == region ? (int32_t)t->regions.count : t->region_of[root];
        if (root == region)
            TC_PUSH(f->arena, t->regions, f->s->is_material[region]);
    }
    return TOPOCAD_OK;
}

static bool are_one_face(const tc_fuser *f, int32_t first, int32_t second)
{
    const tc_selection *s = f->s;
    return (!s->triangle_marks || s->triangle_marks[first] == s->triangle_marks[second]) &&
           tc_surfaces_coincide(tc_owner_surface(f->a, s->triangles[first]),
                                tc_owner_surface(f->a, s->triangles[second]), f->a->snap);
}

static topocad_status pair_uses(tc_fuser *f)
{
    const tc_arrangement *a = f->a;
    TC_NEW_RAW(f->scratch, f->twins, 3 * a->triangles.count);
    TC_NEW_RAW(f->scratch, f->is_edge, a->segments.count);
    memset(f->twins, TC_NO_TWIN, sizeof *f->twins * 3 * (size_t)a->triangles.count);
    for (int64_t segment = 0; segment < a->segments.count; segment++) {
        int32_t kept[2] = {0}, count = 0;
        TC_ROUND (use, a, segment)
            if (tc_is_kept(f->s, use))
                kept[count++ % 2] = use;
        f->is_edge[segment] =
            f->s->segments[segment].operand >= 0 ||
            (count > 0 && (count != 2 || !are_one_face(f, kept[0] / 3, kept[1] / 3)));
        if (count > 0 && !f->is_edge[segment])
            f->twins[kept[0]] = kept[1], f->twins[kept[1]] = kept[0];
    }
    return TOPOCAD_OK;
}

/* Its largest triangle gives a face its surface, and says which side is its front. */
static void orient_face(const tc_fuser *f, tc_fused_face *face)
{
    const int32_t *members = f->t->members.at + face->triangles.first;
    int32_t largest = members[0];
    double greatest = 0;
    for (int64_t i = 0; i < face->triangles.count; i++) {
        const double area = tc_length(tc_arranged_normal(f->a, members[i]));
        if (area > greatest)
            largest = members[i], greatest = area;
    }
    face->carrier = f->s->triangles[largest];
    const tc_plane foot =
        tc_surface_foot(tc_owner_surface(f->a, face->carrier), tc_arranged_centre(f->a, largest));
    if ((tc_dot(foot.normal, f->a->normals[largest]) < 0) != f->t->is_flipped[largest])
        for (int64_t i = 0; i < face->triangles.count; i++)
            f->t->is_flipped[members[i]] ^= true;
}

static topocad_status grow_face(tc_fuser *f, int32_t seed)
{
    tc_topology *t = f->t;
    tc_fused_face face = {.triangles.first = t->members.count};
    int32_t inner_uses = 0;
    t->face_of[seed] = (int32_t)t->faces.count;
    TC_PUSH(f->arena, t->members, seed);
    for (int64_t i = 3 * face.triangles.first; i < 3 * t->members.count; i++) {
        const int32_t use = 3 * t->members.at[i / 3] + (int32_t)(i % 3), twin = f->twins[use];
        inner_uses += twin != TC_NO_TWIN;
        if (twin == TC_NO_TWIN || t->face_of[twin / 3] >= 0)
            continue;
        t->face_of[twin / 3] = t->face_of[seed];
        t->is_flipped[twin / 3] =
            t->is_flipped[use / 3] ^ (tc_use_origin(f->a, use) == tc_use_origin(f->a, twin));
        TC_PUSH(f->arena, t->members, twin / 3);
    }
    face.triangles.count = t->members.count - face.triangles.first;
    face.euler =
        (int32_t)face.triangles.count - inner_uses / 2; /* its inner points are added later */
    orient_face(f, &face);
    TC_PUSH(f->arena, t->faces, face);
    return TOPOCAD_OK;
}

static topocad_status fuse_faces(tc_fuser *f)
{
    const int64_t count = f->a->triangles.count;
    TC_NEW(f->arena, f->t->is_flipped, count);
    TC_NEW_RAW(f->arena, f->t->face_of, count);
    TC_RESERVE(f->arena, f->t->members, count);
    memset(f->t->face_of, -1, sizeof *f->t->face_of * (size_t)count);
    for (int32_t seed = 0; seed < count; seed++)
        if (f->s->triangles[seed].operand >= 0 && f->t->face_of[seed] < 0)
            TC_TRY(grow_face(f, seed));
    return TOPOCAD_OK;
}

/* A fin that runs with its edge has its front ahead of it, going anticlockwise. */
static topocad_status fuse_shells(tc_fuser *f)
{
    tc_topology *t = f->t;
    int32_t *sides = NULL;
    TC_TRY(tc_sets_create(f->scratch, 2 * t->faces.count, &sides));
    TC_EACH (const tc_fused_edge, edge, t->edges)
        for (int64_t i = 0; i < edge->fins.count; i++) {
            const tc_fin fin = t->fins.at[edge->fins.first + i],
                         next = t->fins.at[edge->fins.first + (i + 1) % edge->fins.count];
            tc_sets_join(sides, 2 * fin.face + (fin.is_reversed ? TC_BACK : TC_FRONT),
                         2 * next.face + (next.is_reversed ? TC_FRONT : TC_BACK));
        }
    for (int32_t side = 0; side < 2 * t->faces.count; side++) {
        tc_fused_face *face = &t->faces.at[side / 2];
        const int32_t root = tc_sets_find(sides, side),
                      triangle = t->members.at[face->triangles.first];
        face->shells[side % 2] =
            root == side ? (int32_t)t->shells.count : t->faces.at[root / 2].shells[root % 2];
        if (root == side)
            TC_PUSH(
                f->arena, t->shells,
                t->region_of[f->a->regions[2 * triangle + ((side % 2) ^ t->is_flipped[triangle])]]);
    }
    return TOPOCAD_OK;
}

static topocad_status add_loop(tc_fuser *f, int32_t use, bool *is_walked)
{
    tc_topology *t = f->t;
    const int64_t first = t->coedges.count;
    for (; !is_walked[use]; use = tc_fused_successor(f, use)) {
        const int32_t segment = f->a->segment_of[use], tail = tc_fused_tail(f, use);
        const tc_fused_edge *edge = &t->edges.at[t->edge_of[segment]];
        is_walked[use] = true;
        if (t->vertex_of[tail] >= 0)
            TC_PUSH(f->arena, t->coedges,
                    (tc_coedge){t->edge_of[segment], segment != edge->segment ||
                                                         tail != t->chains.at[edge->points.first]});
    }
    TC_PUSH(f->arena, t->loops, (tc_range){first, t->coedges.count - first});
    return TOPOCAD_OK;
}

static topocad_status fuse_loops(tc_fuser *f)
{
    tc_topology *t = f->t;
    bool *is_walked = NULL;
    TC_NEW(f->scratch, is_walked, 3 * f->a->triangles.count);
    for (int64_t number = 0, puncture = 0; number < t->faces.count; number++) {
        tc_fused_face *face = &t->faces.at[number];
        face->loops.first = t->loops.count;
        for (int64_t i = 3 * face->triangles.first; i < 3 * tc_range_end(face->triangles); i++) {
            const int32_t use = 3 * t->members.at[i / 3] + (int32_t)(i % 3);
            if (f->twins[use] == TC_NO_TWIN && !is_walked[use])
                TC_TRY(add_loop(f, use, is_walked));
        }
        for (; puncture < f->punctures.count && f->punctures.at[puncture].from == number;
             puncture++)
            TC_PUSH(f->arena, t->loops, (tc_range){t->vertex_of[f->punctures.at[puncture].to], 0});
        face->loops.count = t->loops.count - face->loops.first;
    }
    return TOPOCAD_OK;
}

topocad_status tc_fuse(tc_arena *arena, const tc_selection *selection, tc_topology *topology)
{
    TC_SCRATCH(scratch, arena->ctx);
    *topology = (tc_topology){.selection = *selection};
    tc_fuser f = {.arena = arena,
                  .scratch = scratch,
                  .a = selection->arrangement,
                  .s = &topology->selection,
                  .t = topology};
    TC_TRY(fuse_regions(&f));
    TC_TRY(pair_uses(&f));
    TC_TRY(fuse_faces(&f));
    TC_TRY(tc_fuse_edges(&f));
    TC_TRY(fuse_shells(&f));
    return fuse_loops(&f);
}

tc_range tc_face_coedges(const tc_topology *topology, int64_t face)
{
    const tc_range loops = topology->faces.at[face].loops;
    tc_range coedges = {0};
    for (int64_t i = tc_range_end(loops) - 1; i >= loops.first; i--)
        if (topology->loops.at[i].count > 0)
            coedges = (tc_range){topology->loops.at[i].first,
                                 coedges.count + topology->loops.at[i].count};
    return coedges;
}

bool tc_face_has_corner(const tc_topology *topology, const tc_fused_face *face, tc_vec point,
                        double tolerance)
{
    const tc_arrangement *a = topology->selection.arrangement;
    for (int64_t i = 3 * face->triangles.first; i < 3 * tc_range_end(face->triangles); i++)
        if (tc_distance(point,
                        a->points.at[a->triangles.at[topology->members.at[i / 3]].at[i % 3]]) <=
            tolerance)
            return true;
    return false;
}
