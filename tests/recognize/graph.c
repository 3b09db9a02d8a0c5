/* Graphs and B-reps that a host builds from arrays. */
#include "core/containers.h"
#include "geom/vec.h"
#include "support/harness.h"

#include <stdio.h>
#include <unistd.h>

static topocad_array table(const void *data, int32_t type, int64_t rows, int64_t columns)
{
    topocad_array array;
    topocad_array_init(&array, sizeof array, data, type, columns ? 2 : 1,
                       (int64_t[]){rows, columns});
    return array;
}

typedef struct {
    int32_t edges[64][3], count, faces;
} sketch;

static void meet(sketch *s, int32_t a, int32_t b, int32_t convexity)
{
    memcpy(s->edges[s->count++], (int32_t[]){a, b, convexity}, sizeof *s->edges);
}

/* Adds walls in a ring between two faces. */
static void add_ring(sketch *s, int walls, int32_t corners, int32_t foot, int32_t at_foot,
                     int32_t head, int32_t at_head)
{
    for (int i = 0; i < walls; i++) {
        meet(s, s->faces + i, s->faces + (i + 1) % walls, corners);
        meet(s, s->faces + i, foot, at_foot);
        meet(s, s->faces + i, head, at_head);
    }
    s->faces += walls;
}

enum { BOTTOM, TOP, SIDE };

static sketch block(void)
{
    sketch s = {.faces = SIDE};
    add_ring(&s, 4, 1, BOTTOM, 1, TOP, 1);
    return s;
}

static topocad_features *features_of(const sketch *s, int64_t count, topocad_graph **graph)
{
    const topocad_array edges = table(s->edges, TOPOCAD_TYPE_INT32, s->count, 3);
    topocad_features *features = NULL;
    topocad_features_info info = {.size = sizeof info};
    OK(topocad_graph_create(ctx, s->faces, &edges, 0, graph));
    OK(topocad_graph_find_features(ctx, keep(*graph), &features));
    OK(topocad_features_get_info(ctx, keep(features), &info));
    ck_assert_int_eq(info.features, count);
    return features;
}

static topocad_feature feature_at(const topocad_features *features, int64_t number)
{
    topocad_feature feature = {.size = sizeof feature};
    OK(topocad_features_get_feature(ctx, features, number, &feature));
    return feature;
}

TEST(the_papers_graph_has_one_cut_node_and_one_boss)
{
    sketch s = block();
    topocad_graph *graph = NULL;
    topocad_graph_info info = {.size = sizeof info};
    int64_t face = -1;
    const int32_t cap = s.faces++;
    add_ring(&s, 4, 1, TOP, -1, cap, 1);
    const topocad_features *features = features_of(&s, 1, &graph);
    OK(topocad_graph_get_info(ctx, graph, &info));
    ck_assert_int_eq(info.cut_nodes, 1);
    OK(topocad_graph_copy_cut_nodes(ctx, graph, 1, &face));
    ck_assert_int_eq(face, TOP);
    OK(topocad_features_copy_entrance_faces(ctx, features, 0, 1, &face));
    ck_assert_int_eq(face, TOP);
    ck_assert_int_eq(feature_at(features, 0).kind, TOPOCAD_FEATURE_BOSS);
    ck_assert_int_eq(feature_at(features, 0).faces, 5);
    ck_assert(isnan(feature_at(features, 0).depth));
}

TEST_EACH(walls_alone_tell_pockets_and_passages_apart, 8)
{
    static const int32_t walls[] = {1, 3, 4, 6},
                         classes[][2] = {
                             {TOPOCAD_CLASS_THROUGH_HOLE, TOPOCAD_CLASS_BLIND_HOLE},
                             {TOPOCAD_CLASS_TRIANGULAR_PASSAGE, TOPOCAD_CLASS_TRIANGULAR_POCKET},
                             {TOPOCAD_CLASS_RECTANGULAR_PASSAGE, TOPOCAD_CLASS_RECTANGULAR_POCKET},
                             {TOPOCAD_CLASS_6SIDES_PASSAGE, TOPOCAD_CLASS_6SIDES_POCKET}};
    const bool is_blind = round % 2;
    sketch s = block();
    topocad_graph *graph = NULL;
    const int32_t floor = is_blind ? s.faces++ : BOTTOM;
    add_ring(&s, walls[round / 2], -1, floor, is_blind ? -1 : 1, TOP, 1);
    const topocad_feature found = feature_at(features_of(&s, 1, &graph), 0);
    ck_assert_int_eq(found.feature_class, classes[round / 2][is_blind]);
    ck_assert_int_eq(found.entrance_faces, 2 - is_blind);
}

TEST(cut_nodes_apply_at_every_depth)
{
    sketch s = block();
    topocad_graph *graph = NULL;
    const int32_t floor = s.faces++, cap = s.faces++;
    add_ring(&s, 4, -1, floor, -1, TOP, 1);
    add_ring(&s, 4, 1, floor, -1, cap, 1);
    add_ring(&s, 1, 0, BOTTOM, 1, cap, 1);
    const topocad_features *features = features_of(&s, 3, &graph);
    const int32_t kinds[] = {TOPOCAD_FEATURE_POCKET, TOPOCAD_FEATURE_BOSS,
                             TOPOCAD_FEATURE_THROUGH_HOLE};
    for (int i = 0; i < 3; i++) {
        ck_assert_int_eq(feature_at(features, i).kind, kinds[i]);
        ck_assert_int_eq(feature_at(features, i).parent, i - 1);
    }
}

/* An L or a U, extruded. */
TEST_EACH(concave_edges_tell_steps_and_slots_apart, 2)
{
    sketch s = {.faces = SIDE};
    topocad_graph *graph = NULL;
    add_ring(&s, 6 + 2 * round, 1, BOTTOM, 1, TOP, 1);
    for (int corner = 0; corner <= round; corner++)
        s.edges[3 * corner][2] = -1;
    const topocad_feature found = feature_at(features_of(&s, 1, &graph), 0);
    ck_assert_int_eq(found.kind, round ? TOPOCAD_FEATURE_SLOT : TOPOCAD_FEATURE_STEP);
    ck_assert_int_eq(found.faces, 2 + round);
}

static int count_components(const sketch *s, int without)
{
    int32_t *sets = NULL, count = 0;
    OK(tc_sets_create(arena, s->faces, &sets));
    for (int i = 0; i < s->count; i++)
        if (s->edges[i][0] != without && s->edges[i][1] != without)
            tc_sets_join(sets, s->edges[i][0], s->edges[i][1]);
    for (int32_t face = 0; face < s->faces; face++)
        count += face != without && tc_sets_find(sets, face) == face;
    return count;
}

TEST_EACH(cut_nodes_are_those_that_the_papers_deletions_find, 40)
{
    sketch s = {.faces = 12};
    topocad_graph *graph = NULL;
    topocad_features *features = NULL;
    int64_t found[13] = {0}, count = 0;
    while (s.count < 6 + round / 2)
        meet(&s, (int32_t)(12 * random_real()), (int32_t)(12 * random_real()),
             (int32_t)(3 * random_real()) - 1);
    const topocad_array edges = table(s.edges, TOPOCAD_TYPE_INT32, s.count, 3);
    topocad_graph_info info = {.size = sizeof info};
    OK(topocad_graph_create(ctx, s.faces, &edges, 0, &graph));
    OK(topocad_graph_get_info(ctx, keep(graph), &info));
    OK(topocad_graph_copy_cut_nodes(ctx, graph, 12, found));
    for (int face = 0; face < s.faces; face++)
        if (count_components(&s, face) > count_components(&s, -1))
            ck_assert_int_eq(found[count++], face);
    ck_assert_int_eq(info.cut_nodes, count);
    OK(topocad_graph_find_features(ctx, graph, &features));
    keep(features);
}

TEST(a_graph_refuses_faces_that_it_lacks)
{
    sketch s = block();
    topocad_graph *graph = NULL;
    const topocad_array edges = table(s.edges, TOPOCAD_TYPE_INT32, s.count, 3);
    REFUSED(topocad_graph_create(ctx, s.faces, &edges, 1, &graph), DATA, "edge 2 needs");
    s.edges[4][2] = 2;
    REFUSED(topocad_graph_create(ctx, s.faces, &edges, 0, &graph), DATA, "edge 4 needs");
}

/* A cup without seams: radius 3 and height 5, with a hemisphere of radius 2 taken from its top. */
typedef struct {
    double vertices[3][3], geometry[40];
    int32_t edges[3][3], coedges[6][4], faces[4][4];
} tables;

static const tables cup = {
    .vertices = {{3, 0, 0}, {3, 0, 5}, {2, 0, 5}},
    .geometry = {TOPOCAD_GEOMETRY_CIRCLE,   0, 0, 0, 0, 0, 1, 3,
                 TOPOCAD_GEOMETRY_CIRCLE,   0, 0, 5, 0, 0, 1, 3,
                 TOPOCAD_GEOMETRY_CIRCLE,   0, 0, 5, 0, 0, 1, 2,
                 TOPOCAD_GEOMETRY_CYLINDER, 0, 0, 0, 0, 0, 1, 3,
                 TOPOCAD_GEOMETRY_SPHERE,   0, 0, 5, 1, 0, 0, 2},
    .edges = {{0, 0, 0}, {1, 1, 8}, {2, 2, 16}},
    .coedges = {{0, 0, 0, 1}, {1, 0, 0, 0}, {1, 1, 1, 1}, {2, 0, 2, 1}, {2, 1, 1, 0}, {3, 0, 2, 0}},
    .faces = {{0, 0, -1, 0}, {0, 0, 24, 0}, {0, 0, -1, 0}, {0, 0, 32, 1}}};

static topocad_status create(topocad_context *context, const tables *t, topocad_brep **brep)
{
    const topocad_array vertices = table(t->vertices, TOPOCAD_TYPE_FLOAT64, 3, 3),
                        edges = table(t->edges, TOPOCAD_TYPE_INT32, 3, 3),
                        coedges = table(t->coedges, TOPOCAD_TYPE_INT32, 6, 4),
                        faces = table(t->faces, TOPOCAD_TYPE_INT32, 4, 4),
                        geometry = table(t->geometry, TOPOCAD_TYPE_FLOAT64, 40, 0);
    return topocad_brep_create(context,
                               &(topocad_brep_arrays){sizeof(topocad_brep_arrays), &vertices,
                                                      &edges, &coedges, &faces, &geometry, 0, 0},
                               brep);
}

TEST_EACH(a_host_builds_a_solid_either_way_round, 2)
{
    tables t = cup;
    topocad_brep *brep = NULL;
    topocad_mesh *mesh = NULL;
    topocad_graph *graph = NULL;
    topocad_features *features = NULL;
    topocad_brep_info info = {.size = sizeof info};
    int64_t edges[9];
    for (int i = 0; i < 6; i++) {
        t.coedges[i][3] ^= round;
        t.faces[i % 4][3] ^= i < 4 && round;
    }
    OK(create(ctx, &t, &brep));
    OK(topocad_brep_get_info(ctx, keep(brep), &info));
    NEAR(info.volume, TC_PI * (45 - 16.0 / 3), 1e-7);
    OK(topocad_brep_to_mesh(ctx, brep, 0.01, &mesh));
    OK(topocad_mesh_check(ctx, keep(mesh)));
    OK(topocad_brep_to_graph(ctx, brep, &graph));
    OK(topocad_graph_copy_edges(ctx, keep(graph), 9, edges));
    ck_assert_int_eq(edges[2] + edges[5] + edges[8], 3 * TOPOCAD_CONVEXITY_CONVEX);
    OK(topocad_graph_find_features(ctx, graph, &features));
    NEAR(feature_at(keep(features), 0).diameter, 4, 1e-9);
    NEAR(feature_at(features, 0).depth, 2, 1e-9);
    REFUSED(topocad_brep_write(ctx, brep, "cup.iges", NULL), ARGUMENT, "as STEP");
}

TEST_EACH(bad_tables_are_refused_by_row, 5)
{
    static const char *const words[] = {"row 1 of the edges", "geometry of face 3",
                                        "curve of edge 2", "row 4 of the coedges is out",
                                        "vertex 0"};
    tables t = cup;
    topocad_brep *brep = NULL;
    t.edges[1][0] += round == 0 ? 9 : 0;
    t.geometry[39] *= round == 1 ? -1 : 1;
    t.vertices[2][0] += round == 2;
    t.coedges[4][0] -= round == 3;
    t.vertices[0][1] = round == 4 ? NAN : 0;
    REFUSED(create(ctx, &t, &brep), DATA, words[round]);
}

static topocad_status round_trip(topocad_context *context, const void *path)
{
    TC_SCRATCH(scratch, context);
    topocad_brep *made = NULL, *read = NULL;
    topocad_mesh *mesh = NULL;
    topocad_graph *graph = NULL;
    topocad_features *features = NULL;
    TC_TRY(create(context, &cup, &made));
    TC_TRY(tc_adopt(scratch, made));
    TC_TRY(topocad_brep_write(context, made, path, NULL));
    TC_TRY(topocad_brep_read(context, path, NULL, &read));
    TC_TRY(tc_adopt(scratch, read));
    TC_TRY(topocad_brep_to_mesh(context, read, 0.5, &mesh));
    TC_TRY(tc_adopt(scratch, mesh));
    TC_TRY(topocad_brep_to_graph(context, read, &graph));
    TC_TRY(tc_adopt(scratch, graph));
    TC_TRY(topocad_graph_find_features(context, graph, &features));
    return tc_adopt(scratch, features);
}

TEST(reading_and_recognising_survive_every_failure)
{
    char path[64];
    (void)snprintf(path, sizeof path, "/tmp/topocad-cup-%ld.step", (long)getpid());
    survive_every_failure(round_trip, path);
    ck_assert_int_eq(remove(path), 0);
}
