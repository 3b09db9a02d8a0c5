/* Binary STL and Wavefront OBJ. */
#include "core/text.h"
#include "exchange/formats.h"
#include "shape/mesh.h"

#include <string.h>

static unsigned char *put_little_endian(unsigned char *bytes, uint32_t value)
{
    for (int i = 0; i < 4; i++)
        *bytes++ = (unsigned char)(value >> 8 * i);
    return bytes;
}

static unsigned char *put_floats(unsigned char *bytes, tc_vec v)
{
    for (int axis = 0; axis < 3; axis++) {
        const float value = (float)v.at[axis];
        uint32_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        bytes = put_little_endian(bytes, bits);
    }
    return bytes;
}

topocad_status tc_write_stl(tc_output *out, const void *shape)
{
    const topocad_mesh *mesh = shape;
    char name[TC_MAX_NAME];
    unsigned char header[84] = {0};
    bool has_collapsed = false;
    tc_ascii_name(out, name);
    /* Readers take a header that starts with "solid" for text, so the name never comes first. */
    tc_format((char *)header, 80, "libtopocad UNITS=%s %s", topocad_unit_get_symbol(mesh->unit),
              name);
    put_little_endian(header + 80, (uint32_t)mesh->triangles.count);
    tc_put(out, header, sizeof header);
    for (int64_t t = 0; t < mesh->triangles.count; t++) {
        unsigned char record[50] = {0},
                      *corners = put_floats(record, tc_unit(tc_mesh_normal(mesh, t)));
        unsigned char *second = put_floats(corners, tc_mesh_corner(mesh, t, 0));
        unsigned char *third = put_floats(second, tc_mesh_corner(mesh, t, 1));
        put_floats(third, tc_mesh_corner(mesh, t, 2));
        has_collapsed |= memcmp(corners, second, 12) == 0 || memcmp(second, third, 12) == 0 ||
                         memcmp(third, corners, 12) == 0;
        tc_put(out, record, sizeof record);
    }
    if (has_collapsed)
        tc_warn(out->scratch->ctx, "STL's single precision merges some vertices; write OBJ, or "
                                   "move the origin nearer to zero");
    return TOPOCAD_OK;
}

void tc_start_obj(tc_output *out, int32_t unit)
{
    char name[TC_MAX_NAME];
    tc_ascii_name(out, name);
    for (char *c = name;
         (c = strpbrk(c, " #\\"));) /* these would split, end or continue the line */
        *c = '_';
    tc_print(out, "# libtopocad UNITS=%s\no %s\n", topocad_unit_get_symbol(unit),
             name[0] ? name : "part");
}

topocad_status tc_write_obj(tc_output *out, const void *shape)
{
    const topocad_mesh *mesh = shape;
    tc_start_obj(out, mesh->unit);
    TC_EACH (const tc_vec, v, mesh->vertices)
        tc_print(out, "v %.15g %.15g %.15g\n", v->x, v->y, v->z);
    TC_EACH (const tc_triangle, t, mesh->triangles)
        tc_print(out, "f %d %d %d\n", t->at[0] + 1, t->at[1] + 1, t->at[2] + 1);
    return TOPOCAD_OK;
}
