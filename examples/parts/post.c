/* A host's own type of feature: a square post, which is a beam in any mesh.
 *
 *     cc post.c $(pkg-config --cflags --libs topocad-io) -o post
 *     ./post box.json box-with-post.json
 */
#include <math.h>
#include <stdio.h>
#include <topocad/io.h>

#define TRY(call)                                                                                  \
    do {                                                                                           \
        const topocad_status tried = (call);                                                       \
        if (tried != TOPOCAD_OK)                                                                   \
            return tried;                                                                          \
    } while (0)

enum { SIDE, HEIGHT };
static const char *const parameter_names[] = {"side", "height"};
static const double parameter_defaults[] = {NAN, 5};

static topocad_status add_shape(topocad_context *context, topocad_part_builder *builder,
                                const topocad_shape_definition *definition, int role,
                                double diameter)
{
    topocad_shape *shape = NULL;
    topocad_part_model model;
    TRY(topocad_shape_create(context, definition, &shape));
    topocad_part_model_init(&model, sizeof model);
    model.shape = shape;
    model.role = role;
    model.diameter = diameter;
    const topocad_status status = topocad_part_builder_add(context, builder, &model);
    topocad_shape_free(shape);
    return status;
}

static topocad_status build_post(void *user, topocad_context *context,
                                 const topocad_part_request *request, topocad_part_builder *builder)
{
    const double side = request->values[SIDE], height = request->values[HEIGHT],
                 axis[3][3] = {{0, 0, height}, {0, 0, 0}, {0, 0, -request->reach}};
    topocad_shape_definition shape;
    topocad_array path;
    (void)user;
    topocad_shape_definition_init(&shape, sizeof shape);
    shape.unit = request->unit;
    shape.origin[0] = shape.origin[1] = -side / 2;
    shape.extents[0] = shape.extents[1] = side;
    shape.extents[2] = height;
    TRY(add_shape(context, builder, &shape, TOPOCAD_PART_ROLE_SOLID, 0));
    if (request->reach == 0)
        return TOPOCAD_OK;

    shape.kind = TOPOCAD_SHAPE_WIRE;
    shape.origin[0] = shape.origin[1] = 0;
    shape.path = &path;
    topocad_array_init(&path, sizeof path, axis[0], TOPOCAD_TYPE_FLOAT64, 2, (int64_t[]){2, 3});
    TRY(add_shape(context, builder, &shape, TOPOCAD_PART_ROLE_ABSTRACT, side / sqrt(atan(1))));
    path.data = axis[1];
    return add_shape(context, builder, &shape, TOPOCAD_PART_ROLE_EXTENSION, 0);
}

static topocad_status add_post(topocad_context *context, const char *input, const char *output,
                               topocad_part **part)
{
    const topocad_part_type post = {.size = sizeof post,
                                    .name = "post",
                                    .parameter_names = parameter_names,
                                    .parameter_defaults = parameter_defaults,
                                    .parameter_count = 2,
                                    .build = build_post};
    topocad_part_info info = {.size = sizeof info};
    topocad_part_read_options options;
    topocad_part_feature feature;
    char name[32];
    double volume = 0;
    topocad_part_read_options_init(&options, sizeof options);
    options.types = (const topocad_part_type *[]){&post};
    options.type_count = 1;
    TRY(topocad_part_read(context, input, &options, part));
    TRY(topocad_part_get_info(context, *part, &info));
    (void)snprintf(name, sizeof name, "post %d", (int)info.features);
    topocad_part_feature_init(&feature, sizeof feature);
    feature.name = name;
    feature.type = post.name;
    feature.origin[0] = 3 * (double)info.features;
    feature.origin[1] = 10;
    feature.origin[2] = 2;
    feature.parameter_names = parameter_names;
    feature.parameter_values = (double[]){2};
    feature.parameter_count = 1;
    TRY(topocad_part_add_feature(context, *part, &feature, NULL));
    TRY(topocad_part_get_facet_volume(context, *part, &volume));
    printf("%.6f\n", volume);
    return topocad_part_write(context, *part, output);
}

int main(int count, char **arguments)
{
    topocad_context *context = NULL;
    topocad_part *part = NULL;
    if (count != 3 || topocad_context_create(NULL, &context) != TOPOCAD_OK)
        return 2;
    const topocad_status status = add_post(context, arguments[1], arguments[2], &part);
    if (status != TOPOCAD_OK)
        (void)fprintf(stderr, "%s\n", topocad_context_get_message(context));
    topocad_part_free(part);
    topocad_context_free(context);
    return status != TOPOCAD_OK;
}
