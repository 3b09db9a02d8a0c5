/* Extruding an outline, exactly or as a mesh. */
#include "shape/mesh.h"
#include "shape/walls.h"

static topocad_status check_extrusion(topocad_context *ctx, const topocad_contours *contours,
                                      double thickness)
{
    if (!(thickness > 0 && isfinite(thickness)))
        return TC_FAIL(ctx, ARGUMENT, "the thickness is %g; it must be above 0", thickness);
    return tc_contours_require_outline(ctx, contours, "an extrusion");
}

static topocad_status raise_wall(tc_arena *arena, const topocad_contours *contours,
                                 const tc_curve *curve, double thickness, tc_walls *walls)
{
    const double floor = contours->sections.at[0].height, heights[] = {floor, floor + thickness};
    tc_patch wall = {.u = curve->basis};
    TC_TRY(tc_basis_create(arena, 1, heights, 1, false, &wall.v));
    TC_NEW_RAW(arena, wall.points, 2 * wall.u.count);
    for (int j = 0; j < 2; j++)
        for (int64_t i = 0; i < wall.u.count; i++)
            tc_patch_row(&wall, j).points[i] =
                tc_lift(curve->points[i], contours->axis, heights[j]);
    return tc_walls_add(arena, walls, wall);
}

/* A face must be smooth, so each piece of a polyline gets its own. */
static topocad_status raise_walls(tc_arena *arena, const topocad_contours *contours,
                                  const tc_curve *curve, double thickness, tc_walls *walls)
{
    if (curve->basis.degree > 1)
        return raise_wall(arena, contours, curve, thickness, walls);
    for (int64_t i = 0; i + 1 < curve->basis.count; i++) {
        tc_curve line;
        TC_TRY(tc_curve_polyline(arena, curve->points + i, 2, &line));
        TC_TRY(raise_wall(arena, contours, &line, thickness, walls));
    }
    return TOPOCAD_OK;
}

topocad_status topocad_contours_extrude(topocad_context *context, const topocad_contours *contours,
                                        double thickness, topocad_brep **brep)
{
    TC_REQUIRE(context, contours && brep);
    TC_TRY(check_extrusion(context, contours, thickness));
    TC_SCRATCH(scratch, context);
    topocad_brep *made = NULL;
    tc_walls *walls = NULL;
    TC_NEW_OBJECT(scratch, made);
    TC_NEW(scratch, walls, contours->loops.count);
    TC_TRY(tc_hold(&made->object.arena, contours)); /* for its knots */
    made->unit = contours->unit;
    made->max_deviation = contours->max_deviation;
    for (int64_t loop = 0; loop < contours->loops.count; loop++) {
        tc_range strands = contours->loops.at[loop].strands;
        for (int64_t i = strands.first; i < tc_range_end(strands); i++)
            TC_TRY(raise_walls(&made->object.arena, contours, &contours->strands.at[i].curve,
                               thickness, &walls[loop]));
    }
    TC_TRY(tc_brep_add_walled_solids(made, contours, 0, walls));
    *brep = tc_retain(made);
    return TOPOCAD_OK;
}

static double outline_area(const tc_outline *outline)
{
    const tc_vec *points = outline->points.at;
    double area = 0;
    for (int64_t i = 0; i < outline->links.count; i++)
        area += tc_triangle_normal(points[0], points[i], points[outline->links.at[i].to]).z / 2;
    return area;
}

/* Flattens ever finer, until the chords keep the area and do not cross. */
static topocad_status triangulate_outline(tc_arena *arena, const topocad_contours *contours,
                                          tc_outline *outline, tc_triangles *cap)
{
    const double area = tc_section_area(contours, 0), area_tolerance = 1e-4;
    const int refinements = 6;
    double chord = 0.01 * contours->cell;
    for (int attempt = 0;; attempt++) {
        outline->points.count = outline->links.count = outline->loops.count = 0;
        TC_TRY(
            tc_contours_flatten(arena, contours, contours->sections.at[0].loops, chord, outline));
        chord /= 4;
        bool is_last = attempt == refinements;
        if (fabs(outline_area(outline) - area) > area_tolerance * area && !is_last)
            continue;
        topocad_status status = tc_triangulate(arena, outline->points.at, outline->points.count,
                                               outline->links.at, outline->links.count, cap);
        if (status != TOPOCAD_ERROR_GEOMETRY || is_last)
            return status;
    }
}

topocad_status topocad_contours_extrude_to_mesh(topocad_context *context,
                                                const topocad_contours *contours, double thickness,
                                                topocad_mesh **mesh)
{
    TC_REQUIRE(context, contours && mesh);
    TC_TRY(check_extrusion(context, contours, thickness));
    TC_SCRATCH(scratch, context);
    tc_outline outline = {0};
    tc_triangles cap = {0};
    topocad_mesh *made = NULL;
    TC_TRY(triangulate_outline(scratch, contours, &outline, &cap));
    const int64_t up = outline.points.count; /* from a vertex of the floor to the one above it */
    const double floor = contours->sections.at[0].height;
    TC_TRY(tc_mesh_create(scratch, contours->unit, 2 * up, 2 * (up + cap.count), &made));
    tc_triangle *triangle = made->triangles.at;
    for (int64_t i = 0; i < up; i++) {
        int64_t next = outline.links.at[i].to;
        made->vertices.at[i] = tc_lift(outline.points.at[i], contours->axis, floor);
        made->vertices.at[i + up] =
            tc_lift(outline.points.at[i], contours->axis, floor + thickness);
        *triangle++ = tc_corners(i, next, next + up);
        *triangle++ = tc_corners(i, next + up, i + up);
    }
    for (int64_t t = 0; t < cap.count; t++) {
        const int32_t *at = cap.at[t].at;
        *triangle++ = tc_corners(at[0], at[2], at[1]);
        *triangle++ = tc_corners(at[0] + up, at[1] + up, at[2] + up);
    }
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}
