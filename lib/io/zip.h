/* Writing a ZIP archive of deflated text, under 4 GiB. */
#pragma once

#include "core/output.h"

typedef struct {
    tc_output *out;
    TC_LIST(char) text; /* of the member being written */
    TC_LIST(struct tc_zip_member) members;
    int64_t size; /* written so far */
} tc_zip;

/* Appends up to 4,095 bytes to the member. */
topocad_status tc_zip_print(tc_zip *zip, const char *format, ...) TC_PRINTF(2);

/* Ends the member. `name` must outlive the archive. */
topocad_status tc_zip_store(tc_zip *zip, const char *name);

void tc_zip_finish(tc_zip *zip);
