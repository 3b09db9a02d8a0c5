/* Sheets in JSON models: a list of operations. */
#pragma once

#include "io/model.h"

#include <topocad/sheet.h>

/* Makes a sheet that the document's arena holds. */
topocad_status tc_read_sheet(const tc_node *list, const topocad_sheet **sheet);

/* Sets `key` to the list. */
topocad_status tc_write_sheet(tc_document *document, json_t *parent, const char *key,
                              const topocad_sheet *sheet);
