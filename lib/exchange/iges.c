/* IGES 5.3, as manifold solid B-rep objects. The directory comes first in the file but points into
 * the parameters, so both are gathered in memory. */
#include "core/text.h"
#include "exchange/formats.h"
#include "shape/brep.h"

#include <string.h>

enum {
    LINE = 110,
    POINT = 116,
    DIRECTION = 123,
    SPLINE_CURVE = 126,
    SPLINE_SURFACE = 128,
    SOLID = 186,
    PLANE = 190,
    VERTEX_LIST = 502,
    EDGE_LIST = 504,
    LOOP = 508,
    FACE = 510,
    SHELL = 514,
};
enum { PARAMETER_COLUMNS = 64, GLOBAL_COLUMNS = 72, MAX_LINES = 9999999 };

typedef struct {
    char text[GLOBAL_COLUMNS + 1];
    int owner;
} line;

typedef struct {
    int type, form, first_line;
} entry;

typedef struct {
    tc_output *out;
    const topocad_brep *brep;
    TC_LIST(line) lines;
    TC_LIST(entry) entries;
    size_t columns;
    topocad_status status; /* the first failure, after which nothing more is gathered */
    int vertex_list, edge_list;
    int *curves, *loops, *faces; /* the entity of each */
} writer;

/* An entity goes by the first of its two directory lines. */
static int latest(const writer *w) { return 2 * (int)w->entries.count - 1; }

static topocad_status start_line(writer *w)
{
    if (w->lines.count == MAX_LINES / 2)
        return TC_FAIL(w->out->scratch->ctx, LIMIT, "the solid is too large for IGES; write STEP");
    TC_PUSH(w->out->scratch, w->lines, (line){.owner = latest(w)});
    return TOPOCAD_OK;
}

TC_PRINTF(2) static void add(writer *w, const char *format, ...)
{
    char text[GLOBAL_COLUMNS];
    va_list arguments;
    va_start(arguments, format);
    size_t length = tc_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!w->status && strlen(w->lines.at[w->lines.count - 1].text) + length + 1 > w->columns)
        w->status = start_line(w);
    if (!w->status) {
        char *end = strchr(w->lines.at[w->lines.count - 1].text, '\0');
        tc_format(end, length + 2, "%s,", text);
    }
}

static void add_real(writer *w, double value) { add(w, "%s", tc_real_text(value).text); }

static void add_points(writer *w, const tc_vec *points, int64_t count)
{
    for (int64_t i = 0; i < 3 * count; i++)
        add_real(w, points[i / 3].at[i % 3]);
}

static topocad_status start_entity(writer *w, int type, int form)
{
    TC_PUSH(w->out->scratch, w->entries, (entry){type, form, (int)w->lines.count + 1});
    return start_line(w);
}

static void begin(writer *w, int type, int form)
{
    if (!w->status)
        w->status = start_entity(w, type, form);
    add(w, "%d", type);
}

static int end(writer *w)
{
    if (!w->status)
        strrchr(w->lines.at[w->lines.count - 1].text, ',')[0] = ';';
    return latest(w);
}

static void add_knots(writer *w, const tc_basis *basis)
{
    for (int64_t i = 0; i < basis->count + basis->degree + 1; i++)
        add_real(w, basis->knots[i]);
}

static void add_weighted_points(writer *w, const tc_vec *points, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        add_real(w, 1);
    add_points(w, points, count);
}

static void add_range(writer *w, const tc_basis *basis)
{
    add_real(w, tc_basis_start(basis));
    add_real(w, tc_basis_end(basis));
}

static int curve(writer *w, const tc_edge *edge)
{
    const tc_curve *c = &edge->path.spline;
    begin(w, edge->path.kind == TC_PATH_LINE ? LINE : SPLINE_CURVE, 0);
    if (edge->path.kind == TC_PATH_LINE) {
        add_points(w, &w->brep->vertices.at[edge->from], 1);
        add_points(w, &w->brep->vertices.at[edge->to], 1);
        return end(w);
    }
    add(w, "%d,%d,0,0,1,0", (int)c->basis.count - 1, c->basis.degree);
    add_knots(w, &c->basis);
    add_weighted_points(w, c->points, c->basis.count);
    add_range(w, &c->basis);
    add(w, "0.,0.,0.");
    return end(w);
}

static int triple(writer *w, int type, tc_vec v)
{
    begin(w, type, 0);
    add_points(w, &v, 1);
    if (type == POINT)
        add(w, "0");
    return end(w);
}

static int surface(writer *w, const tc_surface *s)
{
    if (s->kind == TC_SURFACE_PLANE) {
        int origin = triple(w, POINT, s->frame.origin), normal = triple(w, DIRECTION, s->frame.z);
        int across = triple(w, DIRECTION, s->frame.x);
        begin(w, PLANE, 1);
        add(w, "%d,%d,%d", origin, normal, across);
        return end(w);
    }
    const tc_patch *patch = &s->patch;
    begin(w, SPLINE_SURFACE, 0);
    add(w, "%d,%d,%d,%d,0,0,1,0,0", (int)patch->u.count - 1, (int)patch->v.count - 1,
        patch->u.degree, patch->v.degree);
    add_knots(w, &patch->u);
    add_knots(w, &patch->v);
    add_weighted_points(w, patch->points, patch->u.count * patch->v.count);
    add_range(w, &patch->u);
    add_range(w, &patch->v);
    return end(w);
}

static void gather_edges(writer *w)
{
    const topocad_brep *brep = w->brep;
    begin(w, VERTEX_LIST, 1);
    add(w, "%d", (int)brep->vertices.count);
    add_points(w, brep->vertices.at, brep->vertices.count);
    w->vertex_list = end(w);
    for (int64_t i = 0; i < brep->edges.count; i++)
        w->curves[i] = curve(w, &brep->edges.at[i]);
    begin(w, EDGE_LIST, 1);
    add(w, "%d", (int)brep->edges.count);
    for (int64_t i = 0; i < brep->edges.count; i++)
        add(w, "%d,%d,%d,%d,%d", w->curves[i], w->vertex_list, (int)brep->edges.at[i].from + 1,
            w->vertex_list, (int)brep->edges.at[i].to + 1);
    w->edge_list = end(w);
}

static int loop(writer *w, tc_range coedges)
{
    begin(w, LOOP, 1);
    add(w, "%d", (int)coedges.count);
    for (int64_t i = coedges.first; i < tc_range_end(coedges); i++)
        add(w, "0,%d,%d,%d,0", w->edge_list, (int)w->brep->coedges.at[i].edge + 1,
            !w->brep->coedges.at[i].is_reversed);
    return end(w);
}

static int face(writer *w, const tc_face *f)
{
    for (int64_t i = 0; i < f->loops.count; i++)
        w->loops[i] = loop(w, w->brep->loops.at[f->loops.first + i]);
    int geometry = surface(w, &f->surface);
    begin(w, FACE, 1);
    add(w, "%d,%d,1", geometry, (int)f->loops.count);
    for (int64_t i = 0; i < f->loops.count; i++)
        add(w, "%d", w->loops[i]);
    return end(w);
}

static void gather_solid(writer *w, tc_range shells)
{
    for (int64_t shell = shells.first; shell < tc_range_end(shells); shell++) {
        const tc_range faces = w->brep->shells.at[shell];
        begin(w, SHELL, 1);
        add(w, "%d", (int)faces.count);
        for (int64_t i = faces.first; i < tc_range_end(faces); i++)
            add(w, "%d,1", w->faces[i]);
        end(w);
    }
    const int outer = latest(w) - 2 * ((int)shells.count - 1);
    begin(w, SOLID, 0);
    add(w, "%d,1,%d", outer, (int)shells.count - 1);
    for (int i = 1; i < shells.count; i++)
        add(w, "%d,1", outer + 2 * i);
    end(w);
}

static void add_text(writer *w, const char *text)
{
    add(w, "%dH%.60s", (int)strnlen(text, 60), text);
}

static void gather_globals(writer *w)
{
    static const struct {
        int flag;
        const char *name;
    } units[] = {[TOPOCAD_UNIT_MILLIMETRE] = {2, "MM"}, [TOPOCAD_UNIT_CENTIMETRE] = {10, "CM"},
                 [TOPOCAD_UNIT_METRE] = {6, "M"},       [TOPOCAD_UNIT_MICROMETRE] = {9, "UM"},
                 [TOPOCAD_UNIT_NANOMETRE] = {9, "UM"},  [TOPOCAD_UNIT_INCH] = {1, "INCH"},
                 [TOPOCAD_UNIT_FOOT] = {4, "FT"}};
    const char *const date = "19700101.000000";
    char name[TC_MAX_NAME];
    tc_ascii_name(w->out, name);
    w->status = start_line(w);
    add(w, "1H,,1H;");
    for (int i = 0; i < 4; i++)
        add_text(w, i < 2 ? (name[0] ? name : "part") : i == 2 ? "libtopocad" : topocad_version());
    add(w, "32,38,6,308,15,");
    add_real(w, w->brep->unit == TOPOCAD_UNIT_NANOMETRE ? 1000 : 1); /* IGES has no nanometre */
    add(w, "%d", units[w->brep->unit].flag);
    add_text(w, units[w->brep->unit].name);
    add(w, "1,1.");
    add_text(w, date);
    add_real(w, tc_brep_resolution(w->brep));
    add(w, "0.,,,11,0");
    add_text(w, date);
    end(w);
}

static void print_entities(const writer *w)
{
    for (int i = 0; i < w->entries.count; i++) {
        const entry *e = &w->entries.at[i];
        const int end_line = i + 1 < w->entries.count ? e[1].first_line : (int)w->lines.count + 1;
        tc_print(w->out, "%8d%8d%8d%8d%8d%8d%8d%8d%sD%7d\n", e->type, e->first_line, 0, 0, 0, 0, 0,
                 0, e->type == SOLID ? "00000000" : "00010000", 2 * i + 1);
        tc_print(w->out, "%8d%8d%8d%8d%8d%24s%8dD%7d\n", e->type, 0, 0, end_line - e->first_line,
                 e->form, "", 0, 2 * i + 2);
    }
    for (int i = 0; i < w->lines.count; i++)
        tc_print(w->out, "%-64s%8dP%7d\n", w->lines.at[i].text, w->lines.at[i].owner, i + 1);
}

topocad_status tc_write_iges(tc_output *out, const void *shape)
{
    const topocad_brep *brep = ((const tc_model *)shape)->brep;
    writer globals = {.out = out, .brep = brep, .columns = GLOBAL_COLUMNS};
    writer w = {.out = out, .brep = brep, .columns = PARAMETER_COLUMNS};
    TC_TRY(tc_brep_require_solids(out->scratch->ctx, brep, "IGES"));
    if (brep->is_trimmed)
        return TC_FAIL(out->scratch->ctx, ARGUMENT,
                       "IGES is written for fitted solids only; write this one as STEP");
    TC_NEW_RAW(out->scratch, w.curves, brep->edges.count);
    TC_NEW_RAW(out->scratch, w.loops, brep->loops.count);
    TC_NEW_RAW(out->scratch, w.faces, brep->faces.count);
    gather_globals(&globals);
    gather_edges(&w);
    for (int64_t i = 0; i < brep->faces.count; i++)
        w.faces[i] = face(&w, &brep->faces.at[i]);
    for (int64_t i = 0; i < brep->solids.count; i++)
        gather_solid(&w, brep->solids.at[i]);
    TC_TRY(globals.status);
    TC_TRY(w.status);
    tc_print(out, "%-72sS%7d\n", "Written by libtopocad", 1);
    for (int i = 0; i < globals.lines.count; i++)
        tc_print(out, "%-72sG%7d\n", globals.lines.at[i].text, i + 1);
    print_entities(&w);
    tc_print(out, "S%7dG%7dD%7dP%7d%40sT%7d\n", 1, (int)globals.lines.count, latest(&w) + 1,
             (int)w.lines.count, "", 1);
    return TOPOCAD_OK;
}
