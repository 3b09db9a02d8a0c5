/* A B-rep from a host's tables. */
#include "core/abi.h"
#include "core/array.h"
#include "shape/brep.h"

#include <inttypes.h>

typedef struct {
    topocad_context *ctx;
    topocad_brep *brep;
    topocad_array vertices, edges, coedges, faces, geometry;
    int first_index;
    int64_t cursor; /* in the geometry */
} builder;

/* Past the end of the list, and for an absurd value, gives NaN. */
static double take(builder *b)
{
    const double value =
        b->cursor < b->geometry.shape[0] ? tc_list_element(&b->geometry, b->cursor++) : NAN;
    return fabs(value) < 1e30 ? value : NAN;
}

static tc_vec take_vector(builder *b)
{
    const double x = take(b), y = take(b);
    return tc_xyz(x, y, take(b));
}

static bool take_frame(builder *b, bool has_x, tc_frame *frame)
{
    const tc_vec origin = take_vector(b), z = take_vector(b),
                 x = has_x ? take_vector(b) : tc_xyz(0, 0, 0);
    *frame = tc_frame_along(origin, z, x);
    return tc_length(z) > 0 && !isnan(tc_dot(origin, x));
}

/* These two leave `is_sound` false on a bad record. */
static topocad_status take_basis(builder *b, tc_basis *basis, bool *is_sound)
{
    const double degree = take(b), count = take(b);
    *is_sound &= degree >= 1 && degree <= TC_MAX_READ_DEGREE && count > degree &&
                 count < (double)b->geometry.shape[0];
    if (!*is_sound)
        return TOPOCAD_OK;
    *basis = (tc_basis){(int)degree, (int64_t)count, NULL};
    TC_NEW_RAW(&b->brep->object.arena, basis->knots, basis->count + basis->degree + 1);
    for (int64_t i = 0; i <= basis->count + basis->degree; i++)
        basis->knots[i] = take(b);
    *is_sound = !tc_basis_fault(basis);
    return TOPOCAD_OK;
}

static topocad_status take_spline(builder *b, int rank, tc_patch *net, const double **weights,
                                  bool *is_sound)
{
    double *own = NULL;
    bool is_rational = false;
    *net = (tc_patch){.v.count = 1};
    *is_sound = true;
    for (int axis = 0; axis < rank; axis++)
        TC_TRY(take_basis(b, axis ? &net->v : &net->u, is_sound));
    *is_sound &= net->u.count <= b->geometry.shape[0] / net->v.count;
    const int64_t count = *is_sound ? net->u.count * net->v.count : 0;
    TC_NEW_RAW(&b->brep->object.arena, net->points, count);
    TC_NEW_RAW(&b->brep->object.arena, own, count);
    for (int64_t i = 0; i < count; i++) {
        net->points[i] = take_vector(b);
        own[i] = take(b);
        *is_sound &= own[i] > 1e-30 && !isnan(tc_length(net->points[i]));
        is_rational |= own[i] != 1;
    }
    *weights = is_rational ? own : NULL;
    return TOPOCAD_OK;
}

/* Reads a cell that numbers one of `count` things. */
static topocad_status index_at(const builder *b, const topocad_array *table, int64_t row,
                               int column, int64_t count, int64_t *index)
{
    const double value = tc_table_element(table, row, column) - b->first_index;
    if (!(value >= 0 && value < (double)count && value == floor(value)))
        return TC_FAIL(b->ctx, DATA, "row %" PRId64 " of the %s refers to %g, which does not exist",
                       row + b->first_index,
                       table == &b->edges   ? "edges"
                       : table == &b->faces ? "faces"
                                            : "coedges",
                       value + b->first_index);
    *index = (int64_t)value;
    return TOPOCAD_OK;
}

static topocad_status refuse_record(const builder *b, const char *owner, int64_t row)
{
    return TC_FAIL(b->ctx, DATA,
                   "the geometry of %s %" PRId64
                   " is cut short, of the wrong type or has an impossible value",
                   owner, row + b->first_index);
}

static topocad_status read_curve(builder *b, int64_t row, tc_path *path)
{
    TC_TRY(index_at(b, &b->edges, row, 2, b->geometry.shape[0], &b->cursor));
    const double type = take(b);
    bool is_sound = false;
    if (type == TOPOCAD_GEOMETRY_SPLINE_CURVE) {
        tc_patch net;
        const double *weights = NULL;
        TC_TRY(take_spline(b, 1, &net, &weights, &is_sound));
        if (is_sound)
            *path = tc_path_spline(tc_patch_row(&net, 0), weights);
    } else if (type == TOPOCAD_GEOMETRY_CIRCLE || type == TOPOCAD_GEOMETRY_ELLIPSE) {
        tc_frame frame;
        is_sound = take_frame(b, type == TOPOCAD_GEOMETRY_ELLIPSE, &frame);
        const double first = take(b), second = type == TOPOCAD_GEOMETRY_ELLIPSE ? take(b) : first;
        *path = tc_path_conic(TC_PATH_ELLIPSE, frame, first, second);
        is_sound &= first > 0 && second > 0;
    }
    return is_sound ? TOPOCAD_OK : refuse_record(b, "edge", row);
}

static bool take_elementary(builder *b, double type, tc_surface *surface)
{
    tc_frame frame;
    if (!take_frame(b, false, &frame))
        return false;
    if (type == TOPOCAD_GEOMETRY_PLANE) {
        *surface = tc_surface_plane(frame.origin, frame.z);
        return true;
    }
    const double first = take(b),
                 second =
                     type == TOPOCAD_GEOMETRY_CONE || type == TOPOCAD_GEOMETRY_TORUS ? take(b) : 0;
    if (type == TOPOCAD_GEOMETRY_CYLINDER || type == TOPOCAD_GEOMETRY_CONE) {
        *surface = tc_surface_cone(frame, first, second);
        return first >= 0 && first + fabs(second) > 0;
    }
    *surface = type == TOPOCAD_GEOMETRY_SPHERE ? tc_surface_torus(frame, 0, first)
                                               : tc_surface_torus(frame, first, second);
    return first > 0 &&
           (type == TOPOCAD_GEOMETRY_SPHERE || (type == TOPOCAD_GEOMETRY_TORUS && second > 0));
}

static topocad_status read_surface(builder *b, int64_t row, tc_face *face)
{
    if (tc_table_element(&b->faces, row, 2) == -1)
        return tc_brep_span_plane(b->brep, face) ? TOPOCAD_OK : refuse_record(b, "face", row);
    TC_TRY(index_at(b, &b->faces, row, 2, b->geometry.shape[0], &b->cursor));
    const double type = take(b);
    tc_patch net;
    const double *weights = NULL;
    bool is_sound = false;
    face->is_reversed = tc_table_element(&b->faces, row, 3) != 0;
    if (type != TOPOCAD_GEOMETRY_SPLINE_SURFACE)
        return take_elementary(b, type, &face->surface) ? TOPOCAD_OK
                                                        : refuse_record(b, "face", row);
    TC_TRY(take_spline(b, 2, &net, &weights, &is_sound));
    if (!is_sound)
        return refuse_record(b, "face", row);
    face->surface = tc_surface_patch(net, weights);
    return TOPOCAD_OK;
}

static topocad_status add_vertices(const builder *b)
{
    for (int64_t row = 0; row < b->vertices.shape[0]; row++) {
        tc_vec point;
        for (int axis = 0; axis < 3; axis++)
            point.at[axis] = tc_table_element(&b->vertices, row, axis);
        if (!(tc_length(point) < 1e30))
            return TC_FAIL(b->ctx, DATA, "vertex %" PRId64 " is not finite", row + b->first_index);
        TC_TRY(tc_brep_add_vertex(b->brep, point));
    }
    return TOPOCAD_OK;
}

static topocad_status add_edges(builder *b)
{
    const tc_points *vertices = &b->brep->vertices;
    for (int64_t row = 0; row < b->edges.shape[0]; row++) {
        tc_edge edge;
        TC_TRY(index_at(b, &b->edges, row, 0, vertices->count, &edge.from));
        TC_TRY(index_at(b, &b->edges, row, 1, vertices->count, &edge.to));
        const tc_vec start = vertices->at[edge.from], end = vertices->at[edge.to];
        edge.path = tc_path_segment(start, end);
        if (tc_table_element(&b->edges, row, 2) != -1) {
            TC_TRY(read_curve(b, row, &edge.path));
            const bool is_forward = tc_path_bound(&edge.path, start, end);
            const tc_vec first = tc_path_at(&edge.path, edge.path.from, NULL),
                         last = tc_path_at(&edge.path, edge.path.to, NULL),
                         middle = tc_path_at(&edge.path, (edge.path.from + edge.path.to) / 2, NULL);
            if (!is_forward || tc_distance(first, start) + tc_distance(last, end) >
                                   0.01 * tc_distance(first, middle))
                return TC_FAIL(b->ctx, DATA,
                               "the curve of edge %" PRId64
                               " does not run from its first vertex to its last",
                               row + b->first_index);
        }
        TC_PUSH(&b->brep->object.arena, b->brep->edges, edge);
    }
    return TOPOCAD_OK;
}

static bool changes(const topocad_array *table, int64_t row, int column)
{
    return row == 0 ||
           tc_table_element(table, row, column) != tc_table_element(table, row - 1, column);
}

/* Takes the coedges of one face, from `*row` on. */
static topocad_status add_loops(const builder *b, int64_t face, int64_t *row)
{
    topocad_brep *brep = b->brep;
    for (; *row < b->coedges.shape[0] &&
           tc_table_element(&b->coedges, *row, 0) == (double)(face + b->first_index);
         ++*row) {
        tc_coedge use = {.is_reversed = tc_table_element(&b->coedges, *row, 3) != 0};
        TC_TRY(index_at(b, &b->coedges, *row, 2, brep->edges.count, &use.edge));
        if (changes(&b->coedges, *row, 0) || changes(&b->coedges, *row, 1))
            TC_TRY(tc_brep_add_loop(brep, NULL, 0));
        TC_PUSH(&brep->object.arena, brep->coedges, use);
        brep->loops.at[brep->loops.count - 1].count++;
    }
    return TOPOCAD_OK;
}

static topocad_status add_faces(builder *b)
{
    int64_t coedge = 0;
    for (int64_t row = 0; row < b->faces.shape[0]; row++) {
        if (changes(&b->faces, row, 0))
            TC_TRY(tc_brep_add_solid(b->brep));
        if (changes(&b->faces, row, 0) || changes(&b->faces, row, 1))
            TC_TRY(tc_brep_add_shell(b->brep));
        TC_TRY(tc_brep_add_face(b->brep, (tc_surface){0}));
        tc_face *face = tc_brep_latest_face(b->brep);
        face->id = row + b->first_index;
        face->has_outer_loop = false;
        TC_TRY(add_loops(b, row, &coedge));
        TC_TRY(read_surface(b, row, face));
    }
    if (coedge < b->coedges.shape[0])
        return TC_FAIL(b->ctx, DATA, "row %" PRId64 " of the coedges is out of the faces' order",
                       coedge + b->first_index);
    return TOPOCAD_OK;
}

void topocad_brep_arrays_init(topocad_brep_arrays *arrays, uint64_t size)
{
    tc_struct_init(arrays, size, &(topocad_brep_arrays){0}, sizeof *arrays);
}

topocad_status topocad_brep_create(topocad_context *context, const topocad_brep_arrays *arrays,
                                   topocad_brep **brep)
{
    TC_REQUIRE(context, arrays && brep);
    TC_SCRATCH(scratch, context);
    topocad_brep_arrays given = {.size = sizeof given};
    TC_LOAD(context, given, arrays);
    TC_REQUIRE(context, given.vertices && given.edges && given.coedges && given.faces);
    TC_REQUIRE(context, topocad_unit_get_symbol(given.unit) &&
                            (given.first_index == 0 || given.first_index == 1));
    builder b = {.ctx = context, .first_index = given.first_index};
    TC_TRY(tc_table_load(context, given.vertices, 3, "vertices", &b.vertices));
    TC_TRY(tc_table_load(context, given.edges, 3, "edges", &b.edges));
    TC_TRY(tc_table_load(context, given.coedges, 4, "coedges", &b.coedges));
    TC_TRY(tc_table_load(context, given.faces, 4, "faces", &b.faces));
    if (given.geometry)
        TC_TRY(tc_array_load(context, given.geometry, &b.geometry));
    TC_REQUIRE(context, b.geometry.rank <= 1);
    TC_TRY(tc_check_brep_size(context, b.faces.shape[0],
                              b.coedges.shape[0] + b.vertices.shape[0] / 2));
    TC_NEW_OBJECT(scratch, b.brep);
    b.brep->unit = given.unit;
    TC_TRY(add_vertices(&b));
    TC_TRY(add_edges(&b));
    TC_TRY(add_faces(&b));
    TC_TRY(tc_brep_settle(b.brep));
    *brep = tc_retain(b.brep);
    return TOPOCAD_OK;
}
