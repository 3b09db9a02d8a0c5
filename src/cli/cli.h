/* The topocad command. */
#pragma once

#include <jansson.h>
#include <stdbool.h>
#include <topocad/io.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define TRY(call)                                                                                  \
    do {                                                                                           \
        topocad_status tried_ = (call);                                                            \
        if (tried_ != TOPOCAD_OK)                                                                  \
            return tried_;                                                                         \
    } while (0)

/* Frees a handle when its scope ends. */
#define SCOPED(type) __attribute__((cleanup(free_##type))) topocad_##type *
static inline void free_field(topocad_field **field) { topocad_field_free(*field); }

static inline void free_mesh(topocad_mesh **mesh) { topocad_mesh_free(*mesh); }

static inline void free_brep(topocad_brep **brep) { topocad_brep_free(*brep); }

static inline void free_contours(topocad_contours **contours) { topocad_contours_free(*contours); }

enum { EXIT_REFUSED = 1, EXIT_USAGE = 2, MAX_REPEATS = 32, MAX_IDS = 4096, MAX_POINTS = 1024 };

typedef struct {
    int64_t ids[MAX_IDS];
    int count;
} id_list;

typedef struct {
    const char *at[MAX_REPEATS];
    int count;
} text_list;

/* Everything that the command line says. */
typedef struct {
    const char *input;
    const char *outputs[MAX_REPEATS];
    int output_count;
    const char *keep_solid, *keep_void, *name, *cage, *filtered;
    const char *field_option; /* the first one given that only a field takes */
    int32_t mirrors[MAX_REPEATS];
    int mirror_count;
    topocad_picture_options picture;
    int32_t is_json;
    topocad_context_options context;
    topocad_field_read_options read;
    topocad_convert_options convert;
    topocad_morphology_step morphology[MAX_REPEATS];
    topocad_read_options drawing;
    topocad_defeature_options defeature;
    id_list protect, force;
    topocad_hobject_write_options grade;
    topocad_measure_options measure;
    const char *slices, *save;
    double points[MAX_POINTS][3];
    int point_count;
    text_list deletions, edits, abstracts;
    topocad_analysis_options analysis;
    int32_t is_checked, is_quadratic;
} request;

/* Options come in groups, and a command takes some of them. */
enum {
    FOR_ALL = 1,
    FOR_READING = 2,
    FOR_WRITING = 4,
    FOR_CONVERTING = 8,
    FOR_READING_FIELDS = 16,
    FOR_CONVERTING_FIELDS = 32,
    FOR_READING_DRAWINGS = 64,
    FOR_DEFEATURING = 128,
    FOR_GRADING = 256,
    FOR_PARTS = 512,
    FOR_VIEWING = 1024
};

typedef struct {
    const char *name, *synopsis, *summary;
    int groups;
    /* Gives NULL, or what is wrong with the request. */
    const char *(*check)(const request *r);
    topocad_status (*run)(topocad_context *ctx, const request *r, json_t *report);
    /* Prints the report for people; NULL gives a line for each key. */
    void (*print)(json_t *report);
} command;

extern const command convert_command, defeature_command, features_command, grade_command,
    info_command, part_command;

/* Points `*pointer` at memory for topocad_memory_free(). */
#define ALLOCATE(ctx, count, size, pointer)                                                        \
    topocad_memory_allocate(ctx, (uint64_t)(count) * (size), (void **)(pointer))

/* Gives -1 to go on, or else the exit code, having printed help or a complaint. */
int parse_arguments(const command *c, char **arguments, request *r);

/* Reads the input and its masks, and reports how. */
topocad_status read_field(topocad_context *ctx, const request *r, topocad_field **field,
                          json_t *report);

topocad_status read_mesh(topocad_context *ctx, const request *r, topocad_mesh **mesh,
                         topocad_mesh_info *info, json_t *report);

topocad_status read_drawing(topocad_context *ctx, const request *r, topocad_contours **contours,
                            json_t *report);

/* In millimetres unless a unit is asked for. */
topocad_status read_solid(topocad_context *ctx, const request *r, topocad_brep **brep,
                          topocad_brep_info *info, json_t *report);

typedef enum { UNKNOWN, SOLID, MESH, CURVES, DRAWING, PICTURE, REPORT, ELEMENTS } file_kind;
bool has_extension(const char *path, const char *extension);
file_kind kind_of(const char *path);
static inline bool is_shape(const char *path)
{
    return kind_of(path) == MESH || kind_of(path) == SOLID;
}
bool wants(const request *r, file_kind kind);

/* Complains of what would stop an output, before any work is done or any other is written. */
bool can_write_outputs(const request *r);

/* What a command has made for its outputs. */
typedef struct {
    topocad_field *field;
    topocad_contours *contours;
    topocad_mesh *mesh;
    topocad_brep *brep;
    uint32_t *colours; /* of its faces, from ALLOCATE; may be NULL */
    int64_t colour_count;
    const json_t *report; /* borrowed */
} shapes;

topocad_status write_output(topocad_context *ctx, const request *r, const shapes *made,
                            const char *path);
topocad_status write_outputs(topocad_context *ctx, const request *r, const shapes *made);
void free_shapes(shapes *made);

/* As 0xRRGGBB. Those of features in a row differ clearly. */
uint32_t colour_of(int64_t feature);

void report_real(json_t *report, const char *key, double value);
void report_count(json_t *report, const char *key, int64_t value);
void report_reals(json_t *report, const char *key, const double *values, int count);
void report_counts(json_t *report, const char *key, const int64_t *values, int count);
void report_text(json_t *report, const char *key, const char *text);

/* Any bytes as a JSON string. */
json_t *text_value(const char *text);
topocad_status write_report(topocad_context *ctx, const json_t *report, const char *path);
/* Prints a list of numbers, padded to `width`. */
void print_rounded(const json_t *numbers, int decimals, int width);
void print_report(json_t *report, bool is_json);
