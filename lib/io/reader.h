/* What the file readers share. */
#pragma once

#include "core/file.h"

#include <topocad/io.h>

/* The arrays of both readers point into the file or the arena. */
bool tc_is_npy(const tc_file *file);
topocad_status tc_read_npy(tc_arena *arena, const tc_file *file, topocad_array *array);

/* With `allows_ragged`, rows of unequal length read as one list. */
topocad_status tc_read_table(tc_arena *arena, tc_file *file, bool allows_ragged,
                             topocad_array *array);
