/* Compositions, and the first two links of their chain. */
#pragma once

#include "graded/entity.h"
#include "graded/formula.h"
#include "graded/palette.h"
#include "graded/scan.h"

enum { TC_MAX_SOURCES = 32, TC_MAX_COORDINATES = 3 + TC_MAX_SOURCES, TC_NO_UNIT = -1 };

struct topocad_composition {
    tc_object object;
    topocad_composition_definition definition; /* with pointers to our own packed copies */
    tc_motion motion;
    int32_t unit;
    int coordinate_count;
    uint64_t in_use; /* a bit for each coordinate that the grading reads */
    double reach;    /* distances beyond this make no difference */
    tc_entity *entities;
    tc_scan *scans;
    tc_formula coordinate, *formulas; /* the one that takes the rest has no code */
    topocad_grader grader;
};

/* The composition that has the materials and the grading. */
static inline const topocad_composition *tc_graded_part(const topocad_composition *c)
{
    return c->definition.section ? c->definition.section : c;
}

bool tc_compositions_equal(const topocad_composition *a, const topocad_composition *b);

/* One thread's room to work on a batch. */
typedef struct {
    tc_batch section, local;

    tc_lane sources[TC_MAX_SOURCES], stack[TC_FORMULA_STACK];
    tc_lane shares[TC_MAX_MATERIALS]; /* of the composition's own materials */
    tc_lane totals[TC_MAX_MATERIALS]; /* of the primary ones */
    tc_lane ones;
    const double *coordinates[TC_MAX_COORDINATES];
    double rows[TC_BATCH * (TC_MAX_COORDINATES + TC_MAX_MATERIALS)]; /* a grader's */

    uint8_t all_slots[TC_BATCH];
    bool has_failed; /* a grader has */
} tc_mixer;

/* T: fills the mixer's coordinates, which may point into the batch. */
void tc_find_coordinates(const topocad_composition *c, const tc_batch *batch, tc_mixer *mixer);

/* F: turns them into shares. Those of formulas and graders are as they came. */
void tc_grade(const topocad_composition *c, int count, tc_mixer *mixer);

/* Makes those into fractions that sum to 1. */
void tc_tidy_shares(const topocad_composition *c, int count, tc_mixer *mixer);

/* Checks and copies what the grading reads, and clears the rest. */
topocad_status tc_grading_load(topocad_composition *made, const tc_variable_name *names);
