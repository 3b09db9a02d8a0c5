/* Making sense of a dataset: which array is the field, and what its shape and values mean. */
#pragma once

#include "io/dataset.h"

typedef struct {
    double low, high, mean; /* NaN is left out */
    bool is_whole;          /* all are integers */
} tc_statistics;

tc_statistics tc_statistics_of(const topocad_array *array);

/* The element at a place in C order, or in Fortran's. */
double tc_element_number(const topocad_array *array, int64_t number, bool is_first_fastest);

/* Looks among bare arrays for a table of nodes and a table of elements that names them. */
void tc_find_mesh(tc_dataset *data);

/* Takes the variable that the options name, or the only plausible one. Lists all in the report. */
topocad_status tc_choose_variable(const tc_dataset *data, topocad_field_read_report *report,
                                  tc_variable *chosen);

/* Gives a bare array its shape. A table with a row for each material becomes one list first. */
topocad_status tc_combine_components(const tc_dataset *data, int64_t wanted, topocad_array *array);
topocad_status tc_give_shape(const tc_dataset *data, topocad_array *array);

/* Turns values into densities or a level set, by the options or else by what is plain to see. */
topocad_status tc_interpret(const tc_dataset *data, topocad_array *array,
                            topocad_field_read_report *report);

/* Cuts off a plot's blank margins. */
void tc_crop_margins(const tc_dataset *data, topocad_array *picture);
