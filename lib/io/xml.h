/* An XML file as a tree, by expat. Entities are refused, and nothing outside the file is opened. */
#pragma once

#include "io/dataset.h"

typedef struct tc_element {
    const char *name;        /* without its namespace's prefix */
    const char **attributes; /* name, value and so on, then NULL */
    const char *text; /* its first that is not blank, in place in the file and ending at a < */
    struct tc_element *parent, *child, *next;
} tc_xml;

/* Stops at VTK's AppendedData, whose content is not XML; that element's text is where it starts. */
topocad_status tc_xml_parse(tc_dataset *data, tc_xml **root);

const char *tc_xml_attribute(const tc_xml *element, const char *name, const char *otherwise);

/* The first of this name from `element` on among its siblings, or NULL. Accepts NULL. */
const tc_xml *tc_xml_find(const tc_xml *element, const char *name);
static inline const tc_xml *tc_xml_child(const tc_xml *element, const char *name)
{
    return tc_xml_find(element ? element->child : NULL, name);
}

/* Reads up to `most` numbers from an attribute, and gives how many. */
int tc_xml_reals(const tc_xml *element, const char *name, double *values, int most);

topocad_status tc_read_vtk_xml(tc_dataset *data, const tc_xml *root);
topocad_status tc_read_xdmf(tc_dataset *data, const tc_xml *root);

/* Decodes a VTK DataArray that should hold `count` numbers. */
topocad_status tc_read_data_array(tc_dataset *data, const tc_xml *root, const tc_xml *element,
                                  int64_t count, topocad_array *list);
