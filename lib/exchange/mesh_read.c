/* STL, binary or text, and Wavefront OBJ. */
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"
#include "exchange/formats.h"
#include "shape/mesh.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { STL_HEADER = 84, STL_RECORD = 50 };

typedef struct {
    tc_arena *scratch;
    tc_file file;
    int64_t line;
    tc_points vertices; /* of an OBJ file */
    tc_points corners;
} reader;

static int64_t stl_count(const tc_file *file)
{
    return file->size < STL_HEADER
               ? -1
               : (int64_t)tc_unsigned_at(file->bytes + STL_HEADER - 4, 4, false);
}

static topocad_status read_binary_stl(reader *r)
{
    for (int64_t i = 0; i < 3 * stl_count(&r->file); i++) {
        tc_vec point;
        for (int axis = 0; axis < 3; axis++) {
            const uint32_t bits = (uint32_t)tc_unsigned_at(
                r->file.bytes + STL_HEADER + STL_RECORD * (i / 3) + 12 * (1 + i % 3) + 4 * axis, 4,
                false);
            float value = 0;
            memcpy(&value, &bits, sizeof value);
            point.at[axis] = value;
        }
        TC_PUSH(r->scratch, r->corners, point);
    }
    return TOPOCAD_OK;
}

/* Copies the line's next word, if it is short enough to be a keyword or a number. */
typedef struct {
    char text[64];
} word;

static word next_word(const char **cursor)
{
    word found = {{0}};
    *cursor += strspn(*cursor, " \t");
    while (strncmp(*cursor, "\\\n", 2) == 0) /* OBJ continues a line so */
        *cursor += 2 + strspn(*cursor + 2, " \t");
    const size_t length = strcspn(*cursor, " \t\n#");
    memcpy(found.text, length < sizeof found.text ? *cursor : "?",
           length < sizeof found.text ? length : 1);
    *cursor += length;
    return found;
}

static topocad_status read_point(reader *r, const char **cursor, tc_points *points)
{
    tc_vec point;
    for (int axis = 0; axis < 3; axis++) {
        word number = next_word(cursor);
        char *end = strchr(number.text, ','); /* as written in some locales */
        if (end && end[1])
            *end = '.';
        point.at[axis] = tc_parse_real(number.text, &end);
        if (end == number.text || *end)
            return TC_REFUSE(r->scratch, &r->file,
                             "line %" PRId64
                             ": a vertex needs three numbers; the file may be truncated",
                             r->line);
    }
    TC_PUSH(r->scratch, *points, point);
    return TOPOCAD_OK;
}

static topocad_status read_text_stl(reader *r)
{
    bool has_ended = false;
    for (const char *at = r->file.bytes; *at; at = tc_next_line(at), r->line++)
        for (word key; *(key = next_word(&at)).text;) {
            if (tc_equal_ignoring_case(key.text, "vertex"))
                TC_TRY(read_point(r, &at, &r->corners));
            if (tc_equal_ignoring_case(key.text, "endfacet") && r->corners.count % 3)
                return TC_REFUSE(r->scratch, &r->file,
                                 "line %" PRId64 ": a facet needs three vertices", r->line);
            has_ended = tc_equal_ignoring_case(key.text, "endsolid") ||
                        (has_ended && !tc_equal_ignoring_case(key.text, "facet"));
            if (tc_equal_ignoring_case(key.text, "solid") ||
                tc_equal_ignoring_case(key.text, "endsolid"))
                break; /* the rest is its name */
        }
    if (!has_ended || r->corners.count % 3)
        return TC_REFUSE(r->scratch, &r->file, "%s",
                         "the file is truncated, or is not STL: it does not reach \"endsolid\"");
    return TOPOCAD_OK;
}

/* A polygon becomes a fan. Negative numbers count back from the latest vertex. */
static topocad_status read_face(reader *r, const char **cursor)
{
    tc_vec fan[3];
    int64_t count = 0;
    for (word corner; *(corner = next_word(cursor)).text; count++) {
        char *end = NULL;
        int64_t index = strtoll(corner.text, &end, 10);
        index += index < 0 ? r->vertices.count : -1;
        if ((*end && *end != '/') || index < 0 || index >= r->vertices.count)
            return TC_REFUSE(r->scratch, &r->file,
                             "line %" PRId64 ": \"%s\" is not one of the %" PRId64
                             " vertices so far",
                             r->line, corner.text, r->vertices.count);
        fan[count < 2 ? count : 2] = r->vertices.at[index];
        for (int k = 0; count >= 2 && k < 3; k++)
            TC_PUSH(r->scratch, r->corners, fan[k]);
        fan[1] = r->vertices.at[index];
    }
    return count >= 3 ? TOPOCAD_OK
                      : TC_REFUSE(r->scratch, &r->file,
                                  "line %" PRId64
                                  ": a face needs three vertices; the file may be truncated",
                                  r->line);
}

static topocad_status read_obj(reader *r)
{
    for (const char *at = r->file.bytes; *at; at = tc_next_line(at), r->line++) {
        const word key = next_word(&at);
        if (strcmp(key.text, "v") == 0)
            TC_TRY(read_point(r, &at, &r->vertices));
        else if (strcmp(key.text, "f") == 0)
            TC_TRY(read_face(r, &at));
    }
    return TOPOCAD_OK;
}

/* Our own files name their unit near the start. */
static int32_t stated_unit(const tc_file *file)
{
    char start[80] = {0};
    memcpy(start, file->bytes, file->size < 79 ? (size_t)file->size : 79);
    const char *at = strstr(start, "libtopocad UNITS=");
    at = at ? strchr(at, '=') + 1 : "";
    const word symbol = next_word(&at);
    for (int32_t unit = 0; topocad_unit_get_symbol(unit); unit++)
        if (strcmp(symbol.text, topocad_unit_get_symbol(unit)) == 0)
            return unit;
    return TOPOCAD_UNIT_MILLIMETRE;
}

/* Binary STL may start with "solid" too, so its size decides. Text there would count billions. */
static topocad_status read_corners(reader *r)
{
    const bool is_obj = tc_equal_ignoring_case(tc_extension(r->file.path), ".obj");
    const int64_t count = stl_count(&r->file),
                  spare = r->file.size - STL_HEADER - STL_RECORD * count;
    if (!is_obj && count > 0 && spare >= 0 && spare < STL_RECORD * count)
        return read_binary_stl(r);
    if (tc_file_make_plain(&r->file))
        return is_obj ? read_obj(r) : read_text_stl(r);
    return TC_REFUSE(r->scratch, &r->file, "%s",
                     is_obj ? "the file is not text"
                            : "the file is truncated, or is not STL: its size does not match its "
                              "count of triangles");
}

topocad_status topocad_mesh_read(topocad_context *context, const char *path,
                                 const topocad_read_options *options, topocad_mesh **mesh)
{
    TC_REQUIRE(context, path && mesh);
    TC_SCRATCH(scratch, context);
    reader r = {.scratch = scratch, .line = 1};
    topocad_mesh *made = NULL;
    topocad_read_options given;
    TC_TRY(tc_load_read_options(context, options, &given));
    TC_TRY(tc_file_load(scratch, path, &r.file));
    const int32_t unit = given.unit < 0 ? stated_unit(&r.file) : given.unit;
    TC_TRY(read_corners(&r));
    tc_discard(scratch, r.file.bytes);
    TC_TRY(tc_mesh_from_corners(scratch, unit, &r.corners, &made));
    *mesh = tc_retain(made);
    return TOPOCAD_OK;
}
