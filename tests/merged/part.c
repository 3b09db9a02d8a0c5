#include "merged/part.h"
#include "support/harness.h"
#include "support/parts.h"
#include "support/sets.h"
#include "support/shapes.h"

#include <stdio.h>

enum { PLATE_VOLUME = 40 * 30 * 2 };

static double facet_volume(topocad_part *part)
{
    double volume = 0;
    OK(topocad_part_get_facet_volume(ctx, part, &volume));
    return volume;
}

static int64_t feature_count(const topocad_part *part)
{
    topocad_part_info info = {.size = sizeof info};
    OK(topocad_part_get_info(ctx, part, &info));
    return info.features;
}

static topocad_merged_set *set_of(topocad_part *part)
{
    topocad_merged_set *set = NULL;
    OK(topocad_part_to_merged_set(ctx, part, &set));
    return checked(set);
}

static int64_t add_block(topocad_part *part, const char *name, tc_vec origin, int64_t parent,
                         int64_t other_parent)
{
    topocad_part_feature d = feature_of(name, "rib", origin, "length 4 thickness 2 height 3");
    const int64_t parents[] = {parent, other_parent};
    d.parents = parents;
    d.parent_count = other_parent ? 2 : 1;
    return add(part, d);
}

TEST(deletion_cascades_when_the_last_parent_goes)
{
    SCOPED_PART(part) = make_plate();
    const int64_t left = add_block(part, "left", tc_xyz(10, 10, 2), TC_BASE_ID, 0),
                  right = add_block(part, "right", tc_xyz(10, 13, 2), TC_BASE_ID, 0),
                  bridge = add_block(part, "bridge", tc_xyz(10, 11.5, 5), left, right);
    add_block(part, "top", tc_xyz(10, 11.5, 8), bridge, 0);
    add_block(part, "apart", tc_xyz(30, 10, 2), TC_BASE_ID, 0);
    NEAR(facet_volume(part), PLATE_VOLUME + 5 * 24, 1e-9);
    const tc_complex *merged = part->complex;
    topocad_part_feature kept = {.size = sizeof kept};
    OK(topocad_part_delete_feature(ctx, part, left));
    OK(topocad_part_get_feature(ctx, part, bridge, &kept));
    ck_assert(kept.parent_count == 1 && kept.parents[0] == right);
    NEAR(facet_volume(part), PLATE_VOLUME + 4 * 24, 1e-9);
    OK(topocad_part_delete_feature(ctx, part, right));
    ck_assert_int_eq(feature_count(part), 2);
    NEAR(facet_volume(part), PLATE_VOLUME + 24, 1e-9);
    ck_assert_ptr_eq(part->complex, merged);
}

TEST(stale_ids_are_refused_even_when_the_name_is_used_again)
{
    SCOPED_PART(part) = make_plate();
    const int64_t old = add_block(part, "rib", tc_xyz(10, 10, 2), TC_BASE_ID, 0);
    topocad_part_feature d = feature_of("child", "pin", tc_xyz(5, 5, 2), "diameter 1 height 1");
    int64_t found = 0, ids[2];
    OK(topocad_part_delete_feature(ctx, part, old));
    REFUSED(topocad_part_find_feature(ctx, part, "rib", &found), ARGUMENT, "no feature named");
    const int64_t again = add_block(part, "rib", tc_xyz(10, 10, 2), TC_BASE_ID, 0);
    OK(topocad_part_find_feature(ctx, part, "rib", &found));
    OK(topocad_part_copy_feature_ids(ctx, part, 2, ids));
    ck_assert(found == again && again != old && ids[1] == again);
    REFUSED(topocad_part_delete_feature(ctx, part, old), ARGUMENT, "stale");
    REFUSED(topocad_part_set_parameter(ctx, part, old, "height", 1), ARGUMENT, "stale");
    REFUSED(topocad_part_set_feature(ctx, part, old, &d), ARGUMENT, "stale");
    REFUSED(topocad_part_get_feature(ctx, part, 99, &d), ARGUMENT, "not that of any");
    REFUSED(topocad_part_delete_feature(ctx, part, TC_BASE_ID), ARGUMENT, "is the base");
    d.parents = &old, d.parent_count = 1;
    REFUSED(topocad_part_add_feature(ctx, part, &d, NULL), ARGUMENT, "\"child\": its parent");
}

TEST(an_edit_keeps_its_place_and_a_failed_one_changes_nothing)
{
    SCOPED_PART(part) = make_plate();
    const int64_t rib = add_block(part, "rib", tc_xyz(10, 10, 2), TC_BASE_ID, 0),
                  slot = add(part, feature_of("slot", "pocket", tc_xyz(10, 10, 9),
                                              "length 1 width 6 depth 7"));
    OK(topocad_part_set_parameter(ctx, part, rib, "height", 5));
    NEAR(facet_volume(part), PLATE_VOLUME + 3 * 2 * 5, 1e-9);
    const tc_complex *merged = part->complex;
    topocad_part_feature d = feature_of("slot", "pin", tc_xyz(5, 5, 2), "diameter 1 height 1");
    REFUSED(topocad_part_set_parameter(ctx, part, rib, "draft", 30), GEOMETRY,
            "\"rib\": its draft");
    REFUSED(topocad_part_set_parameter(ctx, part, rib, "colour", 1), ARGUMENT, "no parameter");
    REFUSED(topocad_part_set_parameter(ctx, part, rib, "height", NAN), ARGUMENT, "height is");
    REFUSED(topocad_part_set_parameter(ctx, part, TC_BASE_ID, "thickness", 0), ARGUMENT,
            "\"base\"");
    REFUSED(topocad_part_set_feature(ctx, part, rib, &d), ARGUMENT, "two features are named");
    d.name = "pin", d.parents = &slot, d.parent_count = 1;
    REFUSED(topocad_part_set_feature(ctx, part, rib, &d), ARGUMENT, "does not come before");
    ck_assert_ptr_eq(part->complex, merged);
    NEAR(facet_volume(part), PLATE_VOLUME + 3 * 2 * 5, 1e-9);
    topocad_part_base base = {.size = sizeof base};
    OK(topocad_part_get_base(ctx, part, &base));
    base.solid = make_box(tc_xyz(0, 0, 0), tc_xyz(20, 30, 2));
    OK(topocad_part_set_base(ctx, part, &base));
    NEAR(facet_volume(part), PLATE_VOLUME / 2.0 + 3 * 2 * 5, 1e-9);
}

TEST(interactions_come_from_the_ownership_records)
{
    SCOPED_PART(part) = make_plate();
    const int64_t rib = add_block(part, "rib", tc_xyz(10, 10, 2), TC_BASE_ID, 0),
                  into = add_block(part, "into", tc_xyz(7, 10, 2), TC_BASE_ID, 0),
                  beside = add_block(part, "beside", tc_xyz(13, 12, 2), TC_BASE_ID, 0),
                  corner = add_block(part, "corner", tc_xyz(14, 8, 2), TC_BASE_ID, 0),
                  child = add_block(part, "child", tc_xyz(30, 20, 2), TC_BASE_ID, 0);
    add_block(part, "grandchild", tc_xyz(30, 20, 4),
              add_block(part, "middle", tc_xyz(30, 20, 3), child, 0), 0);
    int64_t rows[9] = {0}, count = 0;
    double measures[3] = {0};
    OK(topocad_part_copy_interactions(ctx, part, 9, rows, measures, &count));
    ck_assert_int_eq(count, 3);
    const int64_t expected[9] = {rib, into, 3, rib, beside, 2, rib, corner, 1};
    for (int i = 0; i < 9; i++)
        ck_assert_int_eq(rows[i], expected[i]);
    NEAR(measures[0], 6, 1e-9);
    NEAR(measures[1], 3, 1e-9);
    NEAR(measures[2], 3, 1e-9);
    OK(topocad_part_delete_feature(ctx, part, rib));
    OK(topocad_part_copy_interactions(ctx, part, 0, NULL, NULL, &count));
    ck_assert_int_eq(count, 0);
}

/* A square post, which is a wire in any mesh. */
static topocad_status build_post(void *calls, topocad_context *context,
                                 const topocad_part_request *request, topocad_part_builder *builder)
{
    const double side = request->values[0], height = request->values[1],
                 ends[] = {0, 0, height, 0, 0, 0, 0, 0, -request->reach};
    topocad_part_model model;
    topocad_array path;
    ++*(int *)calls;
    if (side <= 0) {
        topocad_context_set_message(context, "a post needs a side");
        return TOPOCAD_ERROR_ARGUMENT;
    }
    topocad_part_model_init(&model, sizeof model);
    model.shape = make_box(tc_xyz(-side / 2, -side / 2, 0), tc_xyz(side, side, height));
    TC_TRY(topocad_part_builder_add(context, builder, &model));
    for (int i = 0; i < 2; i++) {
        topocad_shape_definition wire = tc_shape_defaults(TOPOCAD_SHAPE_WIRE);
        topocad_array_init(&path, sizeof path, ends + 3 * i, TOPOCAD_TYPE_FLOAT64, 2,
                           (int64_t[]){2, 3});
        wire.path = &path;
        model.shape = make_shape(wire);
        model.role = i ? TOPOCAD_PART_ROLE_EXTENSION : TOPOCAD_PART_ROLE_ABSTRACT;
        model.diameter = side;
        TC_TRY(topocad_part_builder_add(context, builder, &model));
    }
    return TOPOCAD_OK;
}

TEST(a_hosts_type_is_built_and_abstracted)
{
    SCOPED_PART(part) = make_plate();

    int calls = 0;
    topocad_part_type post;
    topocad_part_type_init(&post, sizeof post);
    post.name = "post";
    post.parameter_names = (const char *[]){"side", "height"};
    post.parameter_defaults = (double[]){NAN, 5};
    post.parameter_count = 2;
    post.build = build_post;
    post.user = &calls;
    topocad_part_feature d = feature_of("mast", "post", tc_xyz(9, 9, 2), "side 2");

    REFUSED(topocad_part_add_feature(ctx, part, &d, NULL), ARGUMENT, "not registered");
    OK(topocad_part_register_type(ctx, part, &post));
    REFUSED(topocad_part_register_type(ctx, part, &post), ARGUMENT, "already");
    const int64_t mast = add(part, d);
    REFUSED(topocad_part_set_parameter(ctx, part, mast, "side", 0), ARGUMENT,
            "feature \"mast\": a post needs a side");
    ck_assert_int_eq(calls, 2);
    NEAR(facet_volume(part), PLATE_VOLUME + 20, 1e-9);
    NEAR(abstract_of(part, 3).length, 6, 1e-9);
}

static double pick(double first, double step, int count)
{
    return first + step * floor(random_real() * count);
}

/* On a coarse lattice, so that most features touch, share planes or are tangent. */
static topocad_part_feature random_feature(int number)
{
    static const char *const types[] = {"rib", "rib", "boss", "pin", "hole", "pocket"};
    static const char *const formats[] = {"thickness %g height %g length 8",
                                          "thickness %g height %g length 12 fillet_radius 0.5",
                                          "diameter %g height %g wall_thickness 0.5",
                                          "diameter %g height %g",
                                          "diameter %g depth %g",
                                          "width %g depth %g length 6"};
    const int type = (int)pick(0, 1, 6);
    const double angle = random_real() < 0.5 ? pick(0, TC_PI / 4, 4) : random_real() * TC_PI,
                 width = pick(2, 2, 2), height = pick(1, 1, 4), x = pick(14, 2, 5),
                 y = pick(10, 2, 4);
    char name[16], parameters[96];
    (void)snprintf(name, sizeof name, "f%d", number);
    (void)snprintf(parameters, sizeof parameters, formats[type], width, height);
    topocad_part_feature d = feature_of(name, types[type], tc_xyz(x, y, 2), parameters);
    d.x_direction[0] = cos(angle);
    d.x_direction[1] = sin(angle);
    return d;
}

TEST_EACH(deleting_a_feature_is_never_having_added_it, 8)
{
    enum { COUNT = 5 };
    SCOPED_PART(part) = make_plate();
    SCOPED_PART(without) = make_plate();
    random_seed(round);
    const int victim = (int)pick(0, 1, COUNT);
    int64_t ids[COUNT];
    for (int i = 0; i < COUNT; i++) {
        const topocad_part_feature d = random_feature(i);
        ids[i] = add(part, d);
        if (i != victim)
            add(without, d);
    }
    set_of(part);
    OK(topocad_part_delete_feature(ctx, part, ids[victim]));
    const topocad_merged_set *first = set_of(part), *second = set_of(without);
    expect_same_entities(first, second);
    expect_same_entities(extraction(first), extraction(second));
    const abstraction a = abstract_of(part, 3), b = abstract_of(without, 3);
    ck_assert(a.faces == b.faces && a.wires == b.wires);
    NEAR(a.area, b.area, 1e-5);
}

static topocad_status edit_and_measure(topocad_context *context, const void *input)
{
    SCOPED_PART(part) = NULL;
    topocad_part_base base = {.size = sizeof base};
    const topocad_part_feature *rib = &((const topocad_part *)input)->features.at[1]->definition;
    int64_t id = 0, count = 0;
    double volume = 0;
    TC_TRY(topocad_part_get_base(context, input, &base));
    base.mid_surface_count = 0;
    TC_TRY(topocad_part_create(context, &base, &part));
    TC_TRY(topocad_part_add_feature(context, part, rib, &id));
    const topocad_status status = topocad_part_set_parameter(context, part, id, "height", 1);
    ck_assert_double_eq(part->features.at[1]->definition.parameter_values[2], status ? 3 : 1);
    TC_TRY(status);
    TC_TRY(topocad_part_copy_interactions(context, part, 0, NULL, NULL, &count));
    TC_TRY(topocad_part_delete_feature(context, part, id));
    return topocad_part_get_facet_volume(context, part, &volume);
}

TEST(parts_survive_every_failure)
{
    SCOPED_PART(part) = make_plate();
    add_block(part, "rib", tc_xyz(10, 10, 2), TC_BASE_ID, 0);
    survive_every_failure(edit_and_measure, part);
}
