/* STEP AP214 (ISO 10303-21 and -214), as one part with an advanced B-rep. */
#include "core/text.h"
#include "core/unit.h"
#include "exchange/formats.h"
#include "shape/brep.h"

#include <inttypes.h>

typedef struct {
    tc_output *out;
    const topocad_brep *brep;
    int64_t last;     /* the number of the latest entity */
    int64_t *edges;   /* the entity of each */
    tc_indices stack; /* entities that wait for the one that lists them */
} writer;

#define REF "#%" PRId64

/* Starts the next entity, and gives its number. */
TC_PRINTF(2) static int64_t entity(writer *w, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    tc_print(w->out, REF "=%s", ++w->last, text);
    return w->last;
}

static const char *separator(int64_t index) { return index == 0 ? "(" : index % 8 ? "," : ",\n"; }

static void print_run(writer *w, int64_t first, int64_t count, int64_t step)
{
    for (int64_t i = 0; i < count; i++)
        tc_print(w->out, "%s" REF, separator(i), first + i * step);
    tc_print(w->out, ")");
}

/* Lists the top `count` waiting entities, and takes them off the stack. */
static void print_waiting(writer *w, int64_t count, const char *after)
{
    w->stack.count -= count;
    for (int64_t i = 0; i < count; i++)
        tc_print(w->out, "%s" REF, separator(i), w->stack.at[w->stack.count + i]);
    tc_print(w->out, ")%s", after);
}

static topocad_status wait_for_list(writer *w, int64_t number)
{
    TC_PUSH(w->out->scratch, w->stack, number);
    return TOPOCAD_OK;
}

static int64_t triple(writer *w, const char *type, tc_vec v)
{
    return entity(w, "%s('',(%s,%s,%s));\n", type, tc_real_text(v.x).text, tc_real_text(v.y).text,
                  tc_real_text(v.z).text);
}

/* Gives the number of the first. */
static int64_t points(writer *w, const tc_vec *at, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        triple(w, "CARTESIAN_POINT", at[i]);
    return w->last + 1 - count;
}

static int64_t placement(writer *w, tc_plane plane)
{
    int64_t origin = points(w, &plane.origin, 1), normal = triple(w, "DIRECTION", plane.normal);
    int64_t across = triple(w, "DIRECTION", tc_perpendicular(plane.normal));
    return entity(w, "AXIS2_PLACEMENT_3D(''," REF "," REF "," REF ");\n", origin, normal, across);
}

/* Prints the distinct knots, or how often each occurs. */
static void print_knots(writer *w, const tc_basis *basis, bool as_multiplicities)
{
    const int64_t count = basis->count + basis->degree + 1;
    tc_print(w->out, ",\n");
    for (int64_t i = 0, listed = 0, next = 0; i < count; i = next, listed++) {
        while (next < count && basis->knots[next] == basis->knots[i])
            next++;
        if (as_multiplicities)
            tc_print(w->out, "%s%" PRId64, separator(listed), next - i);
        else
            tc_print(w->out, "%s%s", separator(listed), tc_real_text(basis->knots[i]).text);
    }
    tc_print(w->out, ")");
}

static int64_t curve(writer *w, const tc_curve *c)
{
    if (tc_curve_is_line(c)) {
        int64_t start = points(w, c->points, 1);
        int64_t direction = triple(w, "DIRECTION", tc_unit(tc_sub(c->points[1], c->points[0])));
        int64_t vector = entity(w, "VECTOR(''," REF ",1.);\n", direction);
        return entity(w, "LINE(''," REF "," REF ");\n", start, vector);
    }
    int64_t first = points(w, c->points, c->basis.count);
    entity(w, "B_SPLINE_CURVE_WITH_KNOTS('',%d,", c->basis.degree);
    print_run(w, first, c->basis.count, 1);
    tc_print(w->out, ",.UNSPECIFIED.,.F.,.F.");
    print_knots(w, &c->basis, true);
    print_knots(w, &c->basis, false);
    tc_print(w->out, ",.UNSPECIFIED.);\n");
    return w->last;
}

static int64_t surface(writer *w, const tc_surface *s)
{
    if (s->kind == TC_SURFACE_PLANE)
        return entity(w, "PLANE(''," REF ");\n", placement(w, s->plane));
    const tc_patch *patch = &s->patch;
    int64_t first = points(w, patch->points, patch->u.count * patch->v.count);
    entity(w, "B_SPLINE_SURFACE_WITH_KNOTS('',%d,%d,", patch->u.degree, patch->v.degree);
    for (int64_t i = 0; i < patch->u.count; i++) {
        tc_print(w->out, "%s", i ? ",\n" : "(");
        print_run(w, first + i, patch->v.count, patch->u.count);
    }
    tc_print(w->out, "),.UNSPECIFIED.,.F.,.F.,.F.");
    for (int list = 0; list < 4; list++)
        print_knots(w, list % 2 ? &patch->v : &patch->u, list < 2);
    tc_print(w->out, ",.UNSPECIFIED.);\n");
    return w->last;
}

static topocad_status write_edges(writer *w)
{
    const topocad_brep *brep = w->brep;
    const int64_t first_point = points(w, brep->vertices.at, brep->vertices.count),
                  first_vertex = w->last + 1;
    for (int64_t i = 0; i < brep->vertices.count; i++)
        entity(w, "VERTEX_POINT(''," REF ");\n", first_point + i);
    TC_NEW_RAW(w->out->scratch, w->edges, brep->edges.count);
    for (int64_t i = 0; i < brep->edges.count; i++) {
        const tc_edge *edge = &brep->edges.at[i];
        w->edges[i] =
            entity(w, "EDGE_CURVE(''," REF "," REF "," REF ",.T.);\n", first_vertex + edge->from,
                   first_vertex + edge->to, curve(w, &edge->curve));
    }
    return TOPOCAD_OK;
}

static int64_t loop(writer *w, tc_range coedges)
{
    for (const tc_coedge *use = w->brep->coedges.at + coedges.first;
         use < w->brep->coedges.at + tc_range_end(coedges); use++)
        entity(w, "ORIENTED_EDGE('',*,*," REF ",.%c.);\n", w->edges[use->edge],
               use->is_reversed ? 'F' : 'T');
    entity(w, "EDGE_LOOP('',");
    print_run(w, w->last - coedges.count, coedges.count, 1);
    tc_print(w->out, ");\n");
    return w->last;
}

static topocad_status write_face(writer *w, const tc_face *face, char sense)
{
    for (int64_t i = 0; i < face->loops.count; i++) {
        int64_t edges = loop(w, w->brep->loops.at[face->loops.first + i]);
        TC_TRY(wait_for_list(
            w, entity(w, "FACE_%sBOUND(''," REF ",.%c.);\n", i ? "" : "OUTER_", edges, sense)));
    }
    int64_t geometry = surface(w, &face->surface);
    entity(w, "ADVANCED_FACE('',");
    print_waiting(w, face->loops.count, ",");
    tc_print(w->out, REF ",.%c.);\n", geometry, sense);
    return wait_for_list(w, w->last);
}

/* STEP stores a cavity as the solid that would fill it, and then turns that inside out. */
static topocad_status write_shell(writer *w, tc_range faces, bool is_cavity)
{
    for (int64_t face = faces.first; face < tc_range_end(faces); face++)
        TC_TRY(write_face(w, &w->brep->faces.at[face], is_cavity ? 'F' : 'T'));
    entity(w, "CLOSED_SHELL('',");
    print_waiting(w, faces.count, ");\n");
    return is_cavity
               ? wait_for_list(w, entity(w, "ORIENTED_CLOSED_SHELL('',*," REF ",.F.);\n", w->last))
               : TOPOCAD_OK;
}

static topocad_status write_solid(writer *w, tc_range shells)
{
    TC_TRY(write_shell(w, w->brep->shells.at[shells.first], false));
    const int64_t outer = w->last;
    if (shells.count == 1)
        return wait_for_list(w, entity(w, "MANIFOLD_SOLID_BREP(''," REF ");\n", outer));
    for (int64_t shell = shells.first + 1; shell < tc_range_end(shells); shell++)
        TC_TRY(write_shell(w, w->brep->shells.at[shell], true));
    entity(w, "BREP_WITH_VOIDS(''," REF ",", outer);
    print_waiting(w, shells.count - 1, ");\n");
    return wait_for_list(w, w->last);
}

static int64_t length_unit(writer *w, int32_t unit)
{
    static const char *const prefixes[] = {[TOPOCAD_UNIT_MILLIMETRE] = ".MILLI.",
                                           [TOPOCAD_UNIT_CENTIMETRE] = ".CENTI.",
                                           [TOPOCAD_UNIT_METRE] = "$",
                                           [TOPOCAD_UNIT_MICROMETRE] = ".MICRO.",
                                           [TOPOCAD_UNIT_NANOMETRE] = ".NANO."};
    const bool is_metric = unit < TC_COUNT_OF(prefixes);
    int64_t metric = entity(w, "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%s,.METRE.));\n",
                            prefixes[is_metric ? unit : TOPOCAD_UNIT_MILLIMETRE]);
    if (is_metric)
        return metric;
    int64_t measure = entity(w, "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s)," REF ");\n",
                             tc_real_text(tc_unit_millimetres(unit)).text, metric);
    int64_t exponents = entity(w, "DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n");
    return entity(w, "(CONVERSION_BASED_UNIT('%s'," REF ")LENGTH_UNIT()NAMED_UNIT(" REF "));\n",
                  unit == TOPOCAD_UNIT_INCH ? "INCH" : "FOOT", measure, exponents);
}

static int64_t geometric_context(writer *w)
{
    int64_t length = length_unit(w, w->brep->unit);
    int64_t angle = entity(w, "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n");
    int64_t solid_angle = entity(w, "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT());\n");
    int64_t accuracy = entity(w,
                              "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s)," REF
                              ",'distance_accuracy_value','');\n",
                              tc_real_text(tc_brep_resolution(w->brep)).text, length);
    return entity(
        w,
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" REF "))\n"
        "GLOBAL_UNIT_ASSIGNED_CONTEXT((" REF "," REF "," REF "))REPRESENTATION_CONTEXT('',''));\n",
        accuracy, length, angle, solid_angle);
}

static int64_t product_shape(writer *w, const char *name)
{
    int64_t application =
        entity(w, "APPLICATION_CONTEXT('core data for automotive mechanical design processes');\n");
    entity(w,
           "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000," REF
           ");\n",
           application);
    int64_t discipline = entity(w, "PRODUCT_CONTEXT(''," REF ",'mechanical');\n", application);
    int64_t product = entity(w, "PRODUCT('%s',", name);
    tc_print(w->out, "'%s','',(" REF "));\n", name, discipline);
    entity(w, "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" REF "));\n", product);
    int64_t version = entity(w, "PRODUCT_DEFINITION_FORMATION('',''," REF ");\n", product);
    int64_t stage =
        entity(w, "PRODUCT_DEFINITION_CONTEXT('part definition'," REF ",'design');\n", application);
    int64_t definition =
        entity(w, "PRODUCT_DEFINITION('design',''," REF "," REF ");\n", version, stage);
    return entity(w, "PRODUCT_DEFINITION_SHAPE('',''," REF ");\n", definition);
}

enum { MAX_ESCAPED = 8 * TC_MAX_NAME };

static void escape(const char *text, char escaped[MAX_ESCAPED])
{
    size_t length = 0;
    for (escaped[0] = '\0'; *text;) {
        uint32_t code = tc_utf8_next(&text);
        char *end = escaped + length;
        if (code < 0x7F)
            length +=
                tc_format(end, MAX_ESCAPED - length, "%.*s", code == '\'' || code == '\\' ? 2 : 1,
                          (char[]){(char)code, (char)code});
        else if (code <= 0xFFFF)
            length += tc_format(end, MAX_ESCAPED - length, "\\X2\\%04" PRIX32 "\\X0\\", code);
        else
            length += tc_format(end, MAX_ESCAPED - length, "\\X4\\%08" PRIX32 "\\X0\\", code);
    }
}

topocad_status tc_write_step(tc_output *out, const void *shape)
{
    writer w = {.out = out, .brep = shape};
    char name[MAX_ESCAPED];
    escape(out->name, name);
    tc_print(out,
             "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
             "FILE_NAME('%s','1970-01-01T00:00:00',(''),(''),'libtopocad %s','','');\n"
             "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n",
             name, topocad_version());
    const int64_t product = product_shape(&w, name), context = geometric_context(&w);
    TC_TRY(wait_for_list(&w, placement(&w, (tc_plane){.normal = {{0, 0, 1}}})));
    TC_TRY(write_edges(&w));
    for (int64_t solid = 0; solid < w.brep->solids.count; solid++)
        TC_TRY(write_solid(&w, w.brep->solids.at[solid]));
    const int64_t representation = entity(&w, "ADVANCED_BREP_SHAPE_REPRESENTATION('%s',", name);
    print_waiting(&w, w.stack.count, ",");
    tc_print(out, REF ");\n", context);
    entity(&w, "SHAPE_DEFINITION_REPRESENTATION(" REF "," REF ");\n", product, representation);
    tc_print(out, "ENDSEC;\nEND-ISO-10303-21;\n");
    return TOPOCAD_OK;
}
