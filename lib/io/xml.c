#include "io/xml.h"

#include "core/text.h"

#include <expat.h>
#include <math.h>

enum { MAX_NESTING = 64, MAX_ELEMENTS = 1 << 20, CHUNK = 1 << 16 };

typedef struct {
    tc_dataset *data;
    XML_Parser parser;
    const char *start;       /* of what the parser is fed */
    tc_xml *open, *previous; /* the latter is the open element's last child */
    tc_xml *root;
    int depth, elements;
    bool has_stopped;
    topocad_status status;
} builder;

static void stop(builder *b, topocad_status status)
{
    b->status = status;
    b->has_stopped = true;
    XML_StopParser(b->parser, XML_FALSE);
}

static topocad_status add_element(builder *b, const char *name, const char **attributes)
{
    tc_arena *arena = b->data->arena;
    tc_xml *element = NULL;
    int count = 0;
    if (++b->depth > MAX_NESTING || ++b->elements > MAX_ELEMENTS)
        return TC_TOO_LARGE(b->data, "its XML is nested over %d deep, or has over %d elements",
                            MAX_NESTING, MAX_ELEMENTS);
    while (attributes[count])
        count++;
    name = strchr(name, ':') ? strchr(name, ':') + 1 : name;
    TC_NEW(arena, element, 1);
    TC_NEW(arena, element->attributes, count + 1);
    TC_NEW_COPY(arena, element->name, name, (int64_t)strlen(name) + 1);
    for (int i = 0; i < count; i++)
        TC_NEW_COPY(arena, element->attributes[i], attributes[i],
                    (int64_t)strlen(attributes[i]) + 1);
    element->parent = b->open;
    element->text = "<";
    *(b->previous ? &b->previous->next : b->open ? &b->open->child : &b->root) = element;
    b->open = element;
    b->previous = NULL;
    return TOPOCAD_OK;
}

static void on_start(void *user, const char *name, const char **attributes)
{
    builder *b = user;
    const topocad_status status = add_element(b, name, attributes);
    if (status == TOPOCAD_OK && strcmp(name, "AppendedData") == 0)
        b->open->text =
            b->start + XML_GetCurrentByteIndex(b->parser) + XML_GetCurrentByteCount(b->parser);
    else if (status == TOPOCAD_OK)
        return;
    stop(b, status);
}

static void on_end(void *user, const char *name)
{
    (void)name;
    builder *b = user;
    if (b->has_stopped)
        return;
    b->previous = b->open;
    b->open = b->open->parent;
    b->depth--;
}

static void on_text(void *user, const char *text, int length)
{
    builder *b = user;
    for (int i = 0; !b->has_stopped && *b->open->text == '<' && i < length; i++)
        if ((unsigned char)text[i] > ' ') /* so far, recoding has changed no lengths */
            b->open->text = b->start + XML_GetCurrentByteIndex(b->parser) + i;
}

static void on_entity(void *user, const char *name, int is_parameter, const char *value, int length,
                      const char *base, const char *system, const char *public,
                      const char *notation)
{
    (void)is_parameter, (void)value, (void)length, (void)base, (void)system, (void)public,
        (void)notation;
    builder *b = user;
    stop(b, TC_BAD(b->data,
                   "it declares the XML entity \"%.40s\"; entities are not expanded, so write out "
                   "their values",
                   name));
}

topocad_status tc_xml_parse(tc_dataset *data, tc_xml **root)
{
    const char *start = data->file.bytes + strcspn(data->file.bytes, "<"),
               *end = data->file.bytes + data->file.size;
    /* The bytes decide, since an editor that recodes a file leaves its declaration behind. */
    const char *binary = strstr(start, "<AppendedData");
    const bool is_utf8 = tc_is_utf8(start, tc_min((binary ? binary : end) - start, CHUNK));
    builder b = {
        .data = data, .parser = XML_ParserCreate(is_utf8 ? "UTF-8" : "ISO-8859-1"), .start = start};
    if (!b.parser)
        return TC_FAIL(data->arena->ctx, MEMORY, "out of memory: could not start the XML parser");
    XML_SetUserData(b.parser, &b);
    XML_SetElementHandler(b.parser, on_start, on_end);
    XML_SetCharacterDataHandler(b.parser, on_text);
    XML_SetEntityDeclHandler(b.parser, on_entity);
    /* Chunks grow, since expat scans an unfinished token again with each. */
    for (int64_t chunk = CHUNK; !b.has_stopped; chunk = tc_min(2 * chunk, 1 << 24)) {
        const int length = (int)tc_min(end - start, chunk);
        if (XML_Parse(b.parser, start, length, length == 0) == XML_STATUS_ERROR && !b.has_stopped)
            stop(&b, TC_BAD(data, "line %lu: the XML is truncated or damaged (%s)",
                            XML_GetCurrentLineNumber(b.parser),
                            XML_ErrorString(XML_GetErrorCode(b.parser))));
        start += length;
        b.has_stopped |= length == 0;
    }
    XML_ParserFree(b.parser);
    *root = b.root;
    return b.status;
}

const char *tc_xml_attribute(const tc_xml *element, const char *name, const char *otherwise)
{
    for (const char **pair = element ? element->attributes : NULL; pair && *pair; pair += 2)
        if (tc_equal_ignoring_case(pair[0], name))
            return pair[1];
    return otherwise;
}

const tc_xml *tc_xml_find(const tc_xml *element, const char *name)
{
    while (element && strcmp(element->name, name) != 0)
        element = element->next;
    return element;
}

int tc_xml_reals(const tc_xml *element, const char *name, double *values, int most)
{
    const char *text = tc_xml_attribute(element, name, "");
    int count = 0;
    for (double value = 0; count < most && tc_scan_real(&text, &value) && fabs(value) < 1e15;)
        values[count++] = value;
    return count;
}

topocad_status tc_read_xml(tc_dataset *data)
{
    tc_xml *root = NULL;
    TC_TRY(tc_xml_parse(data, &root));
    if (strcmp(root->name, "VTKFile") == 0)
        return tc_read_vtk_xml(data, root);
    if (strcmp(root->name, "Xdmf") == 0)
        return tc_read_xdmf(data, root);
    return TC_BAD(data, "it is XML of the kind <%.40s>, which is neither VTK nor XDMF", root->name);
}
