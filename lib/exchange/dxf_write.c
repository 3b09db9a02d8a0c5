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

static void write_header(writer *w, const topocad_contours *contours)
{
    static const int unit_codes[] = {
        [TOPOCAD_UNIT_MILLIMETRE] = 4,  [TOPOCAD_UNIT_CENTIMETRE] = 5, [TOPOCAD_UNIT_METRE] = 6,
        [TOPOCAD_UNIT_MICROMETRE] = 13, [TOPOCAD_UNIT_NANOMETRE] = 12, [TOPOCAD_UNIT_INCH] = 1,
        [TOPOCAD_UNIT_FOOT] = 2};
    int64_t handles = 64;
    for (int64_t i = 0; i < contours->strands.count; i++)
        handles += contours->strands.at[i].curve.basis.count;
    tc_print(w->out,
             "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n9\n$HANDSEED\n5\n%llX\n9\n$"
             "INSUNITS\n70\n%d\n9\n$MEASUREMENT\n70\n%d\n",
             (unsigned long long)handles, unit_codes[contours->unit],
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

static void write_spline(writer *w, const tc_curve *curve)
{
    enum { PLANAR = 8 };
    const int count = (int)curve->basis.count, knots = count + curve->basis.degree + 1;
    begin_entity(w, "SPLINE", MODEL_SPACE, "Spline");
    tc_print(w->out, "210\n%d\n220\n%d\n230\n%d\n70\n%d\n71\n%d\n72\n%d\n73\n%d\n74\n0\n",
             w->axis == 0, w->axis == 1, w->axis == 2, PLANAR, curve->basis.degree, knots, count);
    for (int i = 0; i < knots; i++)
        tc_print(w->out, "40\n%.15g\n", curve->basis.knots[i]);
    for (int i = 0; i < count; i++)
        write_point(w, 10, curve->points[i]);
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
        for (int64_t i = strands.first; i < tc_range_end(strands); i++) {
            const tc_curve *curve = &contours->strands.at[i].curve;
            (curve->basis.degree == 1 ? write_lines : write_spline)(&w, curve);
        }
    }
    tc_print(out, "0\nENDSEC\n");
    write_objects(&w);
    return TOPOCAD_OK;
}
