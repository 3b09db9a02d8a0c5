#include "support/shapes.h"

#include "support/harness.h"

const topocad_shape *make_shape(topocad_shape_definition definition)
{
    const topocad_shape *shape = NULL;
    OK(tc_shape_create(arena, &definition, &shape));
    return shape;
}

topocad_shape_definition shape_at(int32_t kind, tc_vec origin)
{
    topocad_shape_definition d = tc_shape_defaults(kind);
    memcpy(d.origin, origin.at, sizeof d.origin);
    return d;
}

const topocad_shape *make_box(tc_vec origin, tc_vec extents)
{
    topocad_shape_definition d = shape_at(TOPOCAD_SHAPE_BOX, origin);
    memcpy(d.extents, extents.at, sizeof d.extents);
    return make_shape(d);
}

const topocad_shape *make_cylinder(tc_vec origin, tc_vec axis, double radius, double height)
{
    topocad_shape_definition d = shape_at(TOPOCAD_SHAPE_CYLINDER, origin);
    memcpy(d.axis, axis.at, sizeof d.axis);
    d.radius = radius;
    d.height = height;
    return make_shape(d);
}

const topocad_shape *make_sphere(tc_vec centre, double radius)
{
    topocad_shape_definition d = shape_at(TOPOCAD_SHAPE_SPHERE, centre);
    d.radius = radius;
    return make_shape(d);
}

const topocad_shape *make_boolean(int32_t kind, const topocad_shape *first,
                                  const topocad_shape *second)
{
    topocad_shape_definition d = tc_shape_defaults(kind);
    d.operands = (const topocad_shape *[]){first, second};
    d.operand_count = 2;
    return make_shape(d);
}

const topocad_contours *make_profile(const double *rows, int64_t count)
{
    topocad_array points;
    topocad_contours *profile = NULL;
    topocad_array_init(&points, sizeof points, rows, TOPOCAD_TYPE_FLOAT64, 2,
                       (int64_t[]){count, 3});
    OK(topocad_contours_create(ctx, &points, NULL, TOPOCAD_UNIT_MILLIMETRE, &profile));
    return keep(profile);
}

const topocad_shape *tumbled(const topocad_shape *shape)
{
    topocad_shape_definition d = tc_shape_defaults(TOPOCAD_SHAPE_UNION);
    for (int axis = 0; axis < 3; axis++) {
        d.origin[axis] = 10 * random_real();
        d.axis[axis] = random_real() - 0.5;
        d.x_direction[axis] = random_real() - 0.5;
    }
    d.operands = &shape;
    d.operand_count = 1;
    return make_shape(d);
}
