/* DXF R2000, the first version with splines. AutoCAD insists on all the tables written here. */
#include "exchange/formats.h"
#include "shape/contours.h"

/* Handles that other objects point to. The rest follow on from these. */
enum {
    MODEL_SPACE = 1,
    PAPER_SPACE,
    ROOT_DICTIONARY,
    GROUPS,
    PLOT_STYLES,
    NORMAL_STYLE,
    FIRST_FREE_HANDLE
};

typedef struct {
    tc_output *out;
    unsigned next_handle;
    int axis;
    double height;
} writer;

static void write_point(writer *w, int code, tc_vec planar)
{
    tc_vec point = tc_lift(planar, w->axis, w->height);
    for (int axis = 0; axis < 3; axis++)
        tc_print(w->out, "%d\n%.15g\n", code + 10 * axis, point.at[axis]);
}

int tc_dxf_unit_code(int32_t unit)
{
    static const int codes[] = {
        [TOPOCAD_UNIT_MILLIMETRE] = 4,  [TOPOCAD_UNIT_CENTIMETRE] = 5, [TOPOCAD_UNIT_METRE] = 6,
        [TOPOCAD_UNIT_MICROMETRE] = 13, [TOPOCAD_UNIT_NANOMETRE] = 12, [TOPOCAD_UNIT_INCH] = 1,
        [TOPOCAD_UNIT_FOOT] = 2};
    return codes[unit];
}

static void write_header(writer *w, const topocad_contours *contours)
{
    int64_t handles = 64;
    for (int64_t i = 0; i < contours->strands.count; i++)
        handles += contours->strands.at[i].curve.basis.count;
    tc_print(w->out,
             "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n9\n$HANDSEED\n5\n%llX\n9\n$"
             "INSUNITS\n70\n%d\n9\n$MEASUREMENT\n70\n%d\n",
             (unsigned long long)handles, tc_dxf_unit_code(contours->unit),
             contours->unit < TOPOCAD_UNIT_INCH);
    for (int end = 0; end < 2; end++) {
        w->height = contours->sections.at[end ? contours->sections.count - 1 : 0].height;
        tc_print(w->out, "9\n$EXT%s\n", end ? "MAX" : "MIN");
        write_point(w, 10, end ? contours->bounds.high : contours->bounds.low);
    }
    tc_print(w->out, "0\nENDSEC\n0\nSECTION\n2\nCLASSES\n0\nENDSEC\n");
}

static void write_tables(writer *w)
{
    static const char solid_line[] = "70\n0\n3\n\n72\n65\n73\n0\n40\n0\n";
    static const struct {
        const char *type, *subclass, *body, *names[4];
    } tables[] = {
        {"VPORT", "", "", {0}},
        {"LTYPE", "Linetype", solid_line, {"ByBlock", "ByLayer", "Continuous"}},
        {"LAYER", "Layer", "70\n0\n62\n7\n6\nContinuous\n370\n-3\n390\n6\n", {"0"}},
        {"STYLE",
         "TextStyle",
         "70\n0\n40\n0\n41\n1\n50\n0\n71\n0\n42\n2.5\n3\ntxt\n4\n\n",
         {"Standard"}},
        {"VIEW", "", "", {0}},
        {"UCS", "", "", {0}},
        {"APPID", "RegApp", "70\n0\n", {"ACAD"}},
        {"DIMSTYLE", "DimStyle", "70\n0\n", {"Standard"}},
        {"BLOCK_RECORD", "Block", "", {"*Model_Space", "*Paper_Space"}},
    };
    enum { DIMSTYLE = 7, BLOCK_RECORD };
    _Static_assert(NORMAL_STYLE == 6, "the layer names its plot style by handle");
    tc_print(w->out, "0\nSECTION\n2\nTABLES\n");
    for (int t = 0; t < TC_COUNT_OF(tables); t++) {
        const unsigned table = w->next_handle++;
        tc_print(w->out, "0\nTABLE\n2\n%s\n5\n%X\n330\n0\n100\nAcDbSymbolTable\n70\n3\n%s",
                 tables[t].type, table, t == DIMSTYLE ? "100\nAcDbDimStyleTable\n" : "");
        for (unsigned i = 0; tables[t].names[i]; i++)
            tc_print(w->out,
                     "0\n%s\n%d\n%X\n330\n%X\n100\nAcDbSymbolTableRecord\n100\nAcDb%"
                     "sTableRecord\n2\n%s\n%s",
                     tables[t].type, t == DIMSTYLE ? 105 : 5,
                     t == BLOCK_RECORD ? MODEL_SPACE + i : w->next_handle++, table,
                     tables[t].subclass, tables[t].names[i], tables[t].body);
        tc_print(w->out, "0\nENDTAB\n");
    }
    tc_print(w->out, "0\nENDSEC\n");
}

static void begin_entity(writer *w, const char *type, unsigned owner, const char *subclass)
{
    tc_print(w->out, "0\n%s\n5\n%X\n330\n%X\n100\nAcDbEntity\n8\n0\n100\nAcDb%s\n", type,
             w->next_handle++, owner, subclass);
}

static void write_blocks(writer *w)
{
    tc_print(w->out, "0\nSECTION\n2\nBLOCKS\n");
    for (unsigned space = MODEL_SPACE; space <= PAPER_SPACE; space++) {
        const char *name = space == MODEL_SPACE ? "*Model_Space" : "*Paper_Space";
        begin_entity(w, "BLOCK", space, "BlockBegin");
        tc_print(w->out, "2\n%s\n70\n0\n10\n0\n20\n0\n30\n0\n3\n%s\n1\n\n", name, name);
        begin_entity(w, "ENDBLK", space, "BlockEnd");
    }
    tc_print(w->out, "0\nENDSEC\n");
}

static void write_lines(writer *w, const tc_curve *polyline)
{
    for (int64_t i = 1; i < polyline->basis.count; i++) {
        begin_entity(w, "LINE", MODEL_SPACE, "Line");
        write_point(w, 10, polyline->points[i - 1]);
        write_point(w, 11, polyline->points[i]);
    }
}

/* `weights` may be NULL. */
static void write_spline(writer *w, const tc_curve *curve, const double *weights)
{
    enum { RATIONAL = 4, PLANAR = 8 };
    const int count = (int)curve->basis.count, knots = count + curve->basis.degree + 1;
    begin_entity(w, "SPLINE", MODEL_SPACE, "Spline");
    tc_print(w->out, "210\n%d\n220\n%d\n230\n%d\n70\n%d\n71\n%d\n72\n%d\n73\n%d\n74\n0\n",
             w->axis == 0, w->axis == 1, w->axis == 2, PLANAR | (weights ? RATIONAL : 0),
             curve->basis.degree, knots, count);
    for (int i = 0; i < knots; i++)
        tc_print(w->out, "40\n%.15g\n", curve->basis.knots[i]);
    for (int i = 0; weights && i < count; i++)
        tc_print(w->out, "41\n%.15g\n", weights[i]);
    for (int i = 0; i < count; i++)
        write_point(w, 10, curve->points[i]);
}

/* DXF's arcs and ellipses run anticlockwise. */
static void write_conic(writer *w, const tc_path *conic)
{
    const bool is_clockwise =
        conic->frame.z.z<0, is_whole = conic->to - conic->from> 2 * TC_PI - 1e-9;
    const double from = is_clockwise ? -conic->to : conic->from,
                 to = from + conic->to - conic->from;
    if (conic->a != conic->b) {
        const double start = tc_unwrap(from, 2 * TC_PI, TC_PI);
        begin_entity(w, "ELLIPSE", MODEL_SPACE, "Ellipse");
        write_point(w, 10, conic->frame.origin);
        tc_print(w->out, "11\n%.15g\n21\n%.15g\n31\n0\n40\n%.15g\n41\n%.15g\n42\n%.15g\n",
                 conic->a * conic->frame.x.x, conic->a * conic->frame.x.y, conic->b / conic->a,
                 is_whole ? 0 : start, is_whole ? 2 * TC_PI : tc_unwrap(to, 2 * TC_PI, TC_PI));
        return;
    }
    const double turn = atan2(conic->frame.x.y, conic->frame.x.x);
    begin_entity(w, is_whole ? "CIRCLE" : "ARC", MODEL_SPACE, "Circle");
    write_point(w, 10, conic->frame.origin);
    tc_print(w->out, "40\n%.15g\n", conic->a);
    if (!is_whole)
        tc_print(w->out, "100\nAcDbArc\n50\n%.15g\n51\n%.15g\n",
                 tc_unwrap((turn + from) * 180 / TC_PI, 360, 180),
                 tc_unwrap((turn + to) * 180 / TC_PI, 360, 180));
}

static void write_strand(writer *w, const tc_strand *strand)
{
    const tc_path *exact = w->axis == TOPOCAD_AXIS_Z ? strand->exact : NULL;
    if (exact && exact->kind == TC_PATH_ELLIPSE)
        write_conic(w, exact);
    else if (exact)
        write_spline(w, &exact->spline, exact->weights);
    else if (strand->curve.basis.degree > 1)
        write_spline(w, &strand->curve, NULL);
    else
        write_lines(w, &strand->curve);
}

static void write_objects(writer *w)
{
    tc_print(w->out,
             "0\nSECTION\n2\nOBJECTS\n"
             "0\nDICTIONARY\n5\n%X\n330\n0\n100\nAcDbDictionary\n281\n1\n3\nACAD_GROUP\n350\n%X\n"
             "3\nACAD_PLOTSTYLENAME\n350\n%X\n",
             ROOT_DICTIONARY, GROUPS, PLOT_STYLES);
    tc_print(w->out, "0\nDICTIONARY\n5\n%X\n330\n%X\n100\nAcDbDictionary\n281\n1\n", GROUPS,
             ROOT_DICTIONARY);
    tc_print(
        w->out,
        "0\nACDBDICTIONARYWDFLT\n5\n%X\n330\n%X\n100\nAcDbDictionary\n281\n1\n3\nNormal\n350\n%X\n"
        "100\nAcDbDictionaryWithDefault\n340\n%X\n",
        PLOT_STYLES, ROOT_DICTIONARY, NORMAL_STYLE, NORMAL_STYLE);
    tc_print(w->out, "0\nACDBPLACEHOLDER\n5\n%X\n330\n%X\n0\nENDSEC\n0\nEOF\n", NORMAL_STYLE,
             PLOT_STYLES);
}

topocad_status tc_write_dxf(tc_output *out, const void *shape)
{
    const topocad_contours *contours = ((const tc_drawing *)shape)->contours;
    writer w = {.out = out, .next_handle = FIRST_FREE_HANDLE, .axis = contours->axis};
    write_header(&w, contours);
    write_tables(&w);
    write_blocks(&w);
    tc_print(out, "0\nSECTION\n2\nENTITIES\n");
    for (int64_t section = 0; section < contours->sections.count; section++) {
        const tc_range strands = tc_section_strands(contours, section);
        w.height = contours->sections.at[section].height;
        for (int64_t i = strands.first; i < tc_range_end(strands); i++)
            write_strand(&w, &contours->strands.at[i]);
    }
    tc_print(out, "0\nENDSEC\n");
    write_objects(&w);
    return TOPOCAD_OK;
}
