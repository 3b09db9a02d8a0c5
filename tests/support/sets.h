/* Merged sets for tests, which last until the test ends. */
#pragma once

#include <topocad/merged_set.h>

/* Takes over a new set, and requires it to be valid. */
topocad_merged_set *checked(topocad_merged_set *set);
topocad_merged_set *extraction(const topocad_merged_set *set);
topocad_merged_set_info info_of(const topocad_merged_set *set);

/* Requires as many entities of each kind, and the same sizes among edges, faces and regions. */
void expect_same_entities(const topocad_merged_set *first, const topocad_merged_set *second);
