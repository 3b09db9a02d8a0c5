/* 3MF (core specification 1.3): one part, assembled from a body for each band of composition. */
#include "io/graded.h"
#include "io/zip.h"

#include <math.h>

enum { MAX_BANDS = 4096, MATERIALS_ID = 1, FIRST_BODY_ID = 2 };

#define XML "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
#define PACKAGE "http://schemas.openxmlformats.org/package/2006/"

typedef struct {
    const tc_export *job;
    tc_zip zip;
    topocad_mesh **bodies;
    double *fractions;
    int64_t count;
} writer;

static void free_bodies(const writer *w)
{
    for (int64_t i = 0; i < w->count; i++)
        topocad_mesh_free(w->bodies[i]);
}

static topocad_status write_package(tc_zip *zip)
{
    TC_TRY(tc_zip_print(zip, XML
                        "<Types xmlns=\"" PACKAGE "content-types\"><Default Extension=\"rels\" "
                        "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        "<Default Extension=\"model\" ContentType=\"application/vnd.ms-package."
                        "3dmanufacturing-3dmodel+xml\"/></Types>\n"));
    TC_TRY(tc_zip_store(zip, "[Content_Types].xml"));
    TC_TRY(tc_zip_print(zip, XML "<Relationships xmlns=\"" PACKAGE
                                 "relationships\"><Relationship Id=\"rel0\" "
                                 "Target=\"/3D/3dmodel.model\" Type=\"http://schemas.microsoft.com/"
                                 "3dmanufacturing/2013/01/3dmodel\"/></Relationships>\n"));
    return tc_zip_store(zip, "_rels/.rels");
}

static tc_xml_text name_of(const writer *w, int64_t band)
{
    return tc_xml_escaped(tc_recipe_of(w->job, w->fractions + band * w->job->info.materials).text);
}

static topocad_status write_materials(writer *w)
{
    const int64_t n = w->job->info.materials;
    TC_TRY(tc_zip_print(&w->zip, "<basematerials id=\"%d\">\n", MATERIALS_ID));
    for (int64_t band = 0; band < w->count; band++) {
        float shares[TC_MAX_PRIMARIES];
        for (int64_t m = 0; m < n; m++)
            shares[m] = (float)w->fractions[band * n + m];
        TC_TRY(tc_zip_print(&w->zip, "<base name=\"%s\" displaycolor=\"#%06X\"/>\n",
                            name_of(w, band).text, tc_mixed_colour(w->job, shares, 1)));
    }
    return tc_zip_print(&w->zip, "</basematerials>\n");
}

static topocad_status write_body(writer *w, int64_t band, double scale)
{
    TC_SCRATCH(scratch, w->zip.out->scratch->ctx);
    topocad_mesh_info info = {.size = sizeof info};
    double *p = NULL;
    int64_t *corners = NULL;
    TC_TRY(topocad_mesh_get_info(scratch->ctx, w->bodies[band], &info));
    TC_NEW_RAW(scratch, p, 3 * info.vertices);
    TC_NEW_RAW(scratch, corners, 3 * info.triangles);
    TC_TRY(topocad_mesh_copy_vertices(scratch->ctx, w->bodies[band], 3 * info.vertices, p));
    TC_TRY(topocad_mesh_copy_triangles(scratch->ctx, w->bodies[band], 3 * info.triangles, corners));
    TC_TRY(tc_zip_print(&w->zip,
                        "<object id=\"%d\" type=\"model\" name=\"%s\" pid=\"%d\" pindex=\"%d\">\n"
                        "<mesh><vertices>\n",
                        FIRST_BODY_ID + (int)band, name_of(w, band).text, MATERIALS_ID, (int)band));
    for (int64_t i = 0; i < 3 * info.vertices; i += 3)
        TC_TRY(tc_zip_print(&w->zip, "<vertex x=\"%.10g\" y=\"%.10g\" z=\"%.10g\"/>\n",
                            scale * p[i], scale * p[i + 1], scale * p[i + 2]));
    TC_TRY(tc_zip_print(&w->zip, "</vertices><triangles>\n"));
    for (int64_t i = 0; i < 3 * info.triangles; i += 3)
        TC_TRY(tc_zip_print(&w->zip, "<triangle v1=\"%d\" v2=\"%d\" v3=\"%d\"/>\n", (int)corners[i],
                            (int)corners[i + 1], (int)corners[i + 2]));
    return tc_zip_print(&w->zip, "</triangles></mesh></object>\n");
}

static topocad_status write_model(writer *w)
{
    /* 3MF has no nanometres. */
    static const char *const units[] = {"millimeter", "centimeter", "meter", "micron",
                                        "micron",     "inch",       "foot"};
    const int32_t unit = w->job->info.unit;
    const int whole = FIRST_BODY_ID + (int)w->count;
    const tc_xml_text name = tc_xml_escaped(w->zip.out->name);
    TC_TRY(tc_zip_print(&w->zip,
                        XML "<model unit=\"%s\" xml:lang=\"en\" xmlns=\"http://schemas.microsoft."
                            "com/3dmanufacturing/core/2015/02\">\n<metadata name=\"Application\">"
                            "libtopocad %s</metadata>\n<resources>\n",
                        units[unit], topocad_version()));
    TC_TRY(write_materials(w));
    for (int64_t band = 0; band < w->count; band++)
        TC_TRY(write_body(w, band, unit == TOPOCAD_UNIT_NANOMETRE ? 1e-3 : 1));
    TC_TRY(tc_zip_print(&w->zip, "<object id=\"%d\" type=\"model\" name=\"%s\"><components>\n",
                        whole, name.text));
    for (int id = FIRST_BODY_ID; id < whole; id++)
        TC_TRY(tc_zip_print(&w->zip, "<component objectid=\"%d\"/>\n", id));
    TC_TRY(tc_zip_print(&w->zip,
                        "</components></object>\n</resources>\n"
                        "<build><item objectid=\"%d\"/></build>\n</model>\n",
                        whole));
    return tc_zip_store(&w->zip, "3D/3dmodel.model");
}

topocad_status tc_write_3mf(tc_output *out, const void *shape)
{
    __attribute__((cleanup(free_bodies))) writer w = {.job = shape, .zip.out = out};
    const topocad_hobject_write_options *o = &w.job->options;
    topocad_band_options bands;
    topocad_band_options_init(&bands, sizeof bands);
    bands.steps = o->steps ? o->steps : bands.steps;
    bands.spacing = fmin(o->spacing[0], fmin(o->spacing[1], o->spacing[2]));
    TC_NEW(out->scratch, w.bodies, MAX_BANDS);
    TC_NEW_RAW(out->scratch, w.fractions, MAX_BANDS * w.job->info.materials);
    TC_TRY(topocad_hobject_to_bands(out->scratch->ctx, w.job->hobject, &bands, MAX_BANDS, w.bodies,
                                    w.fractions, &w.count));
    TC_TRY(write_package(&w.zip));
    TC_TRY(write_model(&w));
    tc_zip_finish(&w.zip);
    return TOPOCAD_OK;
}
