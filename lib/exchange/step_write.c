/* STEP AP214 (ISO 10303-21 and -214), as one part: an advanced B-rep, and any sheets and wires. */
#include "exchange/step_write.h"
#include "core/containers.h"
#include "core/text.h"
#include "core/unit.h"
#include "exchange/formats.h"

typedef struct {
    tc_step_writer text;
    const topocad_brep *brep;
    const uint32_t *colours;
    int64_t first_vertex;
    int64_t *edges, *faces; /* the entity of each */
    tc_indices stack;       /* entities that wait for the one that lists them */
} writer;

/* Lists the top `count` waiting entities, and takes them off the stack. */
static void print_waiting(writer *w, int64_t count, const char *after)
{
    w->stack.count -= count;
    for (int64_t i = 0; i < count; i++)
        tc_print(w->text.out, "%s" TC_REF, tc_step_separator(i), w->stack.at[w->stack.count + i]);
    tc_print(w->text.out, "%s)%s", count ? "" : "(", after);
}

static topocad_status wait_for_list(writer *w, int64_t number)
{
    TC_PUSH(w->text.out->scratch, w->stack, number);
    return TOPOCAD_OK;
}

static topocad_status write_edges(writer *w)
{
    const topocad_brep *brep = w->brep;
    const int64_t first_point =
                      tc_step_put_points(&w->text, brep->vertices.at, brep->vertices.count),
                  first_vertex = w->first_vertex = w->text.last + 1;
    for (int64_t i = 0; i < brep->vertices.count; i++)
        tc_step_entity(&w->text, "VERTEX_POINT(''," TC_REF ");\n", first_point + i);
    TC_NEW_RAW(w->text.out->scratch, w->edges, brep->edges.count);
    for (int64_t i = 0; i < brep->edges.count; i++) {
        const tc_edge *edge = &brep->edges.at[i];
        w->edges[i] =
            tc_step_entity(&w->text, "EDGE_CURVE(''," TC_REF "," TC_REF "," TC_REF ",.T.);\n",
                           first_vertex + edge->from, first_vertex + edge->to,
                           tc_step_put_curve(&w->text, &edge->path));
    }
    return TOPOCAD_OK;
}

static int64_t loop(writer *w, tc_range coedges)
{
    if (coedges.count == 0)
        return tc_step_entity(&w->text, "VERTEX_LOOP(''," TC_REF ");\n",
                              w->first_vertex + coedges.first);
    for (const tc_coedge *use = w->brep->coedges.at + coedges.first;
         use < w->brep->coedges.at + tc_range_end(coedges); use++)
        tc_step_entity(&w->text, "ORIENTED_EDGE('',*,*," TC_REF ",.%c.);\n", w->edges[use->edge],
                       use->is_reversed ? 'F' : 'T');
    tc_step_entity(&w->text, "EDGE_LOOP('',");
    tc_step_print_run(&w->text, w->text.last - coedges.count, coedges.count, 1);
    tc_print(w->text.out, ");\n");
    return w->text.last;
}

static topocad_status write_face(writer *w, const tc_face *face, bool is_turned)
{
    for (int64_t i = 0; i < face->loops.count; i++) {
        int64_t edges = loop(w, w->brep->loops.at[face->loops.first + i]);
        TC_TRY(wait_for_list(w, tc_step_entity(&w->text, "FACE_%sBOUND(''," TC_REF ",.%c.);\n",
                                               i == 0 && face->has_outer_loop ? "OUTER_" : "",
                                               edges, is_turned ? 'F' : 'T')));
    }
    int64_t geometry = tc_step_put_surface(&w->text, &face->surface);
    w->faces[face - w->brep->faces.at] = tc_step_entity(&w->text, "ADVANCED_FACE('',");
    print_waiting(w, face->loops.count, ",");
    tc_print(w->text.out, TC_REF ",.%c.);\n", geometry, is_turned != face->is_reversed ? 'F' : 'T');
    return wait_for_list(w, w->text.last);
}

/* STEP stores a cavity as the solid that would fill it, and then turns that inside out. */
static topocad_status write_shell(writer *w, tc_range faces, bool is_cavity)
{
    for (int64_t face = faces.first; face < tc_range_end(faces); face++)
        TC_TRY(write_face(w, &w->brep->faces.at[face], is_cavity));
    tc_step_entity(&w->text, "CLOSED_SHELL('',");
    print_waiting(w, faces.count, ");\n");
    return is_cavity
               ? wait_for_list(w, tc_step_entity(&w->text,
                                                 "ORIENTED_CLOSED_SHELL('',*," TC_REF ",.F.);\n",
                                                 w->text.last))
               : TOPOCAD_OK;
}

static topocad_status write_solid(writer *w, tc_range shells)
{
    TC_TRY(write_shell(w, w->brep->shells.at[shells.first], false));
    const int64_t outer = w->text.last;
    if (shells.count == 1)
        return wait_for_list(
            w, tc_step_entity(&w->text, "MANIFOLD_SOLID_BREP(''," TC_REF ");\n", outer));
    for (int64_t shell = shells.first + 1; shell < tc_range_end(shells); shell++)
        TC_TRY(write_shell(w, w->brep->shells.at[shell], true));
    tc_step_entity(&w->text, "BREP_WITH_VOIDS(''," TC_REF ",", outer);
    print_waiting(w, shells.count - 1, ");\n");
    return wait_for_list(w, w->text.last);
}

/* A shell must be a manifold, so faces join only across edges that two use in opposite ways. */
static topocad_status group_sheet(const writer *w, tc_groups *shells)
{
    const topocad_brep *brep = w->brep;
    tc_arena *scratch = w->text.out->scratch;
    struct {
        int32_t faces[2], uses;
    } *users = NULL; /* counted from 1 */
    int32_t *sets = NULL;
    TC_NEW(scratch, users, brep->edges.count);
    TC_TRY(tc_sets_create(scratch, brep->sheet.count, &sets));
    for (int32_t i = 0; i < brep->sheet.count; i++)
        for (tc_walk walk = {0};
             tc_face_walk(brep, &brep->faces.at[brep->sheet.first + i], &walk);) {
            users[walk.use.edge].faces[walk.use.is_reversed] = i + 1;
            users[walk.use.edge].uses++;
        }
    for (int64_t edge = 0; edge < brep->edges.count; edge++)
        if (users[edge].uses == 2 && users[edge].faces[0] > 0 && users[edge].faces[1] > 0)
            tc_sets_join(sets, users[edge].faces[0] - 1, users[edge].faces[1] - 1);
    tc_sets_flatten(sets, brep->sheet.count);
    return tc_group(scratch, sets, brep->sheet.count, brep->sheet.count, shells);
}

static topocad_status write_sheet(writer *w)
{
    const tc_range sheet = w->brep->sheet;
    const int64_t waiting = w->stack.count;
    tc_groups shells;
    TC_TRY(group_sheet(w, &shells));
    for (const int64_t *first = shells.firsts; first < shells.firsts + sheet.count; first++) {
        if (first[0] == first[1])
            continue;
        for (int64_t i = first[0]; i < first[1]; i++)
            TC_TRY(write_face(w, &w->brep->faces.at[sheet.first + shells.items[i]], false));
        tc_step_entity(&w->text, "OPEN_SHELL('',");
        print_waiting(w, first[1] - first[0], ");\n");
        TC_TRY(wait_for_list(w, w->text.last));
    }
    tc_step_entity(&w->text, "SHELL_BASED_SURFACE_MODEL('',");
    print_waiting(w, w->stack.count - waiting, ");\n");
    return wait_for_list(w, w->text.last);
}

static topocad_status write_wires(writer *w)
{
    const topocad_brep *brep = w->brep;
    for (int64_t i = 0; i < brep->wires.count; i++)
        TC_TRY(wait_for_list(
            w, tc_step_put_trimmed(&w->text, &brep->edges.at[brep->wires.at[i].edge].path)));
    tc_step_entity(&w->text, "GEOMETRIC_CURVE_SET('',");
    print_waiting(w, brep->wires.count, ");\n");
    return wait_for_list(w, w->text.last);
}

static topocad_status write_solids(writer *w)
{
    for (int64_t solid = 0; solid < w->brep->solids.count; solid++)
        TC_TRY(write_solid(w, w->brep->solids.at[solid]));
    return TOPOCAD_OK;
}

/* Each dimension has a representation of its own. The first is the product's shape, and the others
 * are tied to it. */
static topocad_status write_representations(writer *w, const char *name, int64_t product,
                                            int64_t context)
{
    const struct {
        int64_t count;
        topocad_status (*write)(writer *);
        const char *type;
    } kinds[] = {{w->brep->solids.count, write_solids, "ADVANCED_BREP"},
                 {w->brep->sheet.count, write_sheet, "MANIFOLD_SURFACE"},
                 {w->brep->wires.count, write_wires, "GEOMETRICALLY_BOUNDED_WIREFRAME"}};
    const tc_frame world = tc_frame_identity();
    const int64_t frame = tc_step_put_frame(&w->text, &world);
    int64_t first = 0;
    TC_TRY(write_edges(w));
    for (int i = 0; i < TC_COUNT_OF(kinds); i++) {
        if (kinds[i].count == 0)
            continue;
        TC_TRY(wait_for_list(w, frame));
        TC_TRY(kinds[i].write(w));
        const int64_t own =
            tc_step_entity(&w->text, "%s_SHAPE_REPRESENTATION('%s',", kinds[i].type, name);
        print_waiting(w, w->stack.count, ",");
        tc_print(w->text.out, TC_REF ");\n", context);
        if (first > 0)
            tc_step_entity(&w->text,
                           "SHAPE_REPRESENTATION_RELATIONSHIP('',''," TC_REF "," TC_REF ");\n",
                           first, own);
        else
            tc_step_entity(&w->text, "SHAPE_DEFINITION_REPRESENTATION(" TC_REF "," TC_REF ");\n",
                           product, first = own);
    }
    return TOPOCAD_OK;
}

static int64_t length_unit(writer *w, int32_t unit)
{
    static const char *const prefixes[] = {[TOPOCAD_UNIT_MILLIMETRE] = ".MILLI.",
                                           [TOPOCAD_UNIT_CENTIMETRE] = ".CENTI.",
                                           [TOPOCAD_UNIT_METRE] = "$",
                                           [TOPOCAD_UNIT_MICROMETRE] = ".MICRO.",
                                           [TOPOCAD_UNIT_NANOMETRE] = ".NANO."};
    const bool is_metric = unit < TC_COUNT_OF(prefixes);
    int64_t metric = tc_step_entity(&w->text, "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%s,.METRE.));\n",
                                    prefixes[is_metric ? unit : TOPOCAD_UNIT_MILLIMETRE]);
    if (is_metric)
        return metric;
    int64_t measure =
        tc_step_entity(&w->text, "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s)," TC_REF ");\n",
                       tc_real_text(tc_unit_millimetres(unit)).text, metric);
    int64_t exponents = tc_step_entity(&w->text, "DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n");
    return tc_step_entity(
        &w->text, "(CONVERSION_BASED_UNIT('%s'," TC_REF ")LENGTH_UNIT()NAMED_UNIT(" TC_REF "));\n",
        unit == TOPOCAD_UNIT_INCH ? "INCH" : "FOOT", measure, exponents);
}

static int64_t geometric_context(writer *w)
{
    int64_t length = length_unit(w, w->brep->unit);
    int64_t angle =
        tc_step_entity(&w->text, "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n");
    int64_t solid_angle =
        tc_step_entity(&w->text, "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT());\n");
    int64_t accuracy = tc_step_entity(&w->text,
                                      "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s)," TC_REF
                                      ",'distance_accuracy_value','');\n",
                                      tc_real_text(tc_brep_resolution(w->brep)).text, length);
    return tc_step_entity(
        &w->text,
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" TC_REF "))\n"
        "GLOBAL_UNIT_ASSIGNED_CONTEXT((" TC_REF "," TC_REF "," TC_REF
        "))REPRESENTATION_CONTEXT('',''));\n",
        accuracy, length, angle, solid_angle);
}

static int64_t product_shape(writer *w, const char *name)
{
    int64_t application = tc_step_entity(
        &w->text, "APPLICATION_CONTEXT('core data for automotive mechanical design processes');\n");
    tc_step_entity(
        &w->text,
        "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000," TC_REF
        ");\n",
        application);
    int64_t discipline =
        tc_step_entity(&w->text, "PRODUCT_CONTEXT(''," TC_REF ",'mechanical');\n", application);
    int64_t product = tc_step_entity(&w->text, "PRODUCT('%s',", name);
    tc_print(w->text.out, "'%s','',(" TC_REF "));\n", name, discipline);
    tc_step_entity(&w->text, "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" TC_REF "));\n", product);
    int64_t version =
        tc_step_entity(&w->text, "PRODUCT_DEFINITION_FORMATION('',''," TC_REF ");\n", product);
    int64_t stage = tc_step_entity(
        &w->text, "PRODUCT_DEFINITION_CONTEXT('part definition'," TC_REF ",'design');\n",
        application);
    int64_t definition = tc_step_entity(
        &w->text, "PRODUCT_DEFINITION('design',''," TC_REF "," TC_REF ");\n", version, stage);
    return tc_step_entity(&w->text, "PRODUCT_DEFINITION_SHAPE('',''," TC_REF ");\n", definition);
}

static int64_t style(writer *w, uint32_t colour)
{
    static const char *const wrappers[] = {"FILL_AREA_STYLE_COLOUR(''," TC_REF ");\n",
                                           "FILL_AREA_STYLE('',(" TC_REF "));\n",
                                           "SURFACE_STYLE_FILL_AREA(" TC_REF ");\n",
                                           "SURFACE_SIDE_STYLE('',(" TC_REF "));\n",
                                           "SURFACE_STYLE_USAGE(.BOTH.," TC_REF ");\n",
                                           "PRESENTATION_STYLE_ASSIGNMENT((" TC_REF "));\n"};
    tc_step_entity(&w->text, "COLOUR_RGB('',%s,%s,%s);\n",
                   tc_real_text((colour >> 16 & 0xFF) / 255.0).text,
                   tc_real_text((colour >> 8 & 0xFF) / 255.0).text,
                   tc_real_text((colour & 0xFF) / 255.0).text);
    for (int i = 0; i < TC_COUNT_OF(wrappers); i++)
        tc_step_entity(&w->text, wrappers[i], w->text.last);
    return w->text.last;
}

static topocad_status write_colours(writer *w, int64_t context)
{
    tc_map styles = {0};
    for (int64_t face = 0; face < w->brep->faces.count; face++) {
        const uint32_t colour = w->colours[face];
        if (tc_map_get(&styles, colour) < 0)
            TC_TRY(tc_map_put(w->text.out->scratch, &styles, colour, style(w, colour)));
        TC_TRY(
            wait_for_list(w, tc_step_entity(&w->text, "STYLED_ITEM('',(" TC_REF ")," TC_REF ");\n",
                                            tc_map_get(&styles, colour), w->faces[face])));
    }
    tc_step_entity(&w->text, "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',");
    print_waiting(w, w->brep->faces.count, ",");
    tc_print(w->text.out, TC_REF ");\n", context);
    return TOPOCAD_OK;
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
    const tc_model *model = shape;
    writer w = {.text.out = out, .brep = model->brep, .colours = model->colours};
    TC_NEW_RAW(out->scratch, w.faces, w.brep->faces.count);
    char name[MAX_ESCAPED];
    escape(out->name, name);
    tc_print(out,
             "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
             "FILE_NAME('%s','1970-01-01T00:00:00',(''),(''),'libtopocad %s','','');\n"
             "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n",
             name, topocad_version());
    const int64_t product = product_shape(&w, name), context = geometric_context(&w);
    TC_TRY(write_representations(&w, name, product, context));
    if (w.colours)
        TC_TRY(write_colours(&w, context));
    tc_print(out, "ENDSEC;\nEND-ISO-10303-21;\n");
    return TOPOCAD_OK;
}
