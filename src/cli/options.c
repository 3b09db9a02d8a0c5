/* The options, with their help, in one table. */
#include "cli.h"

#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct option option;
typedef bool parser(const option *o, const char *text, request *r);

struct option {
    const char *name;
    const char *value; /* how help shows it; NULL for a flag; for a choice, the words in order */
    int group;
    parser *parse;
    size_t target; /* an offset into the request, or a constant of the parser's */
    const char *help;
};

static void *target_of(const option *o, request *r) { return (char *)r + o->target; }

/* Reads up to three finite numbers, and gives how many, or 0 on a fault. */
static int read_numbers(const char *text, const char *separators, double numbers[3])
{
    for (int count = 0; count < 3;) {
        char number[64] = {0}, *end = NULL;
        size_t length = strcspn(text, separators);
        memcpy(number, text, length < sizeof number ? length : 0);
        numbers[count] = strtod(number, &end);
        if (end == number || *end || !isfinite(numbers[count++]))
            return 0;
        if (!text[length])
            return count;
        text += length + 1;
    }
    return 0;
}

static bool is_count(double number)
{
    return number >= 0 && number <= INT32_MAX && number == floor(number);
}

static bool parse_real(const option *o, const char *text, request *r)
{
    double numbers[3] = {0};
    bool is_valid = read_numbers(text, "", numbers) == 1;
    *(double *)target_of(o, r) = numbers[0];
    return is_valid;
}

static bool read_count(const char *text, int64_t *count)
{
    double numbers[3] = {0};
    bool is_valid = read_numbers(text, "", numbers) == 1 && is_count(numbers[0]);
    *count = is_valid ? (int64_t)numbers[0] : 0;
    return is_valid;
}

static bool parse_count(const option *o, const char *text, request *r)
{
    return read_count(text, target_of(o, r));
}

static bool parse_text(const option *o, const char *text, request *r)
{
    *(const char **)target_of(o, r) = text;
    return *text;
}

static bool parse_choice(const option *o, const char *text, request *r)
{
    int32_t index = 0;
    for (const char *word = o->value; *word; index++) {
        size_t length = strcspn(word, "|");
        if (strlen(text) == length && strncasecmp(text, word, length) == 0) {
            *(int32_t *)target_of(o, r) = index;
            return true;
        }
        word += length + (word[length] == '|');
    }
    return false;
}

static bool set_flag(const option *o, const char *text, request *r)
{
    (void)text;
    *(int32_t *)target_of(o, r) = strncmp(o->name, "--no-", 5) != 0;
    return true;
}

/* One number serves for every axis. */
static bool parse_vector(const option *o, const char *text, request *r)
{
    double *vector = target_of(o, r);
    int count = read_numbers(text, ",", vector);
    if (count == 1)
        vector[1] = vector[2] = vector[0];
    return count > 0;
}

static bool parse_range(const option *o, const char *text, request *r)
{
    double ends[3] = {1, 0};
    const bool is_valid = !o->value || (read_numbers(text, ",", ends) == 2 && ends[0] != ends[1]);
    memcpy(target_of(o, r), ends, 2 * sizeof *ends);
    return is_valid;
}

static bool parse_sign(const option *o, const char *text, request *r)
{
    int32_t *sign = target_of(o, r);
    const bool is_valid = parse_choice(o, text, r);
    *sign = *sign ? -1 : 1;
    return is_valid;
}

static bool parse_shape(const option *o, const char *text, request *r)
{
    double extents[3] = {0};
    int count = read_numbers(text, "xX,", extents);
    for (int i = 0; i < 3; i++) {
        if (i < count && (!is_count(extents[i]) || extents[i] == 0))
            return false;
        ((int64_t *)target_of(o, r))[i] = i < count ? (int64_t)extents[i] : 0;
    }
    return count >= 2;
}

static bool parse_megabytes(const option *o, const char *text, request *r)
{
    int64_t megabytes = 0;
    bool is_valid = read_count(text, &megabytes);
    *(uint64_t *)target_of(o, r) = (uint64_t)megabytes << 20;
    return is_valid;
}

static bool add_output(const option *o, const char *text, request *r)
{
    (void)o;
    if (r->output_count == MAX_REPEATS)
        return false;
    r->outputs[r->output_count++] = text;
    return true;
}

static bool add_text(const option *o, const char *text, request *r)
{
    text_list *list = target_of(o, r);
    if (list->count == MAX_REPEATS)
        return false;
    list->at[list->count++] = text;
    return *text;
}

static bool add_morphology(const option *o, const char *text, request *r)
{
    int64_t passes = 0;
    if (!read_count(text, &passes) || r->convert.morphology_count == MAX_REPEATS)
        return false;
    r->morphology[r->convert.morphology_count++] =
        (topocad_morphology_step){(int32_t)o->target, (int32_t)passes};
    return true;
}

static bool add_mirrors(const option *o, const char *text, request *r)
{
    (void)o;
    for (bool has_more = true; has_more; has_more = *text++ == ',') {
        const size_t length = strcspn(text, ",");
        const int axis = (*text | 0x20) - 'x',
                  is_high = length == 4 && strncasecmp(text + 1, "max", 3) == 0;
        const bool is_low = length == 1 || (length == 4 && strncasecmp(text + 1, "min", 3) == 0);
        if (axis < 0 || axis > 2 || !(is_low || is_high) || r->mirror_count == MAX_REPEATS)
            return false;
        r->mirrors[r->mirror_count++] = 2 * axis + is_high;
        text += length;
    }
    return true;
}

static bool add_ids(const option *o, const char *text, request *r)
{
    id_list *list = target_of(o, r);
    for (bool has_more = true; has_more; has_more = *text++ == ',') {
        char *end = NULL;
        text += *text == '#';
        const long long id = strtoll(text, &end, 10);
        if (end == text || id < 0 || (*end && *end != ',') || list->count == MAX_IDS)
            return false;
        list->ids[list->count++] = id;
        text = end;
    }
    return true;
}

static bool add_point(const option *o, const char *text, request *r)
{
    (void)o;
    return r->point_count < MAX_POINTS && read_numbers(text, ",", r->points[r->point_count++]) == 3;
}

static bool parse_section(const option *o, const char *text, request *r)
{
    const int axis = r->grade.section_axis = (*text | 0x20) - 'x';
    return axis >= 0 && axis <= 2 && (!text[1] || (text[1] == '=' && parse_real(o, text + 2, r)));
}

#define AT(member) offsetof(request, member)

static const option options[] = {
    {"-o", "OUT", FOR_WRITING, add_output, 0,
     "a file to write; may repeat; its extension picks the format"},
    {"--output", "OUT", FOR_WRITING, add_output, 0, "the same as -o"},
    {"--name", "TEXT", FOR_WRITING, parse_text, AT(name),
     "the part's name (default: the output's stem)"},
    {"--view", "X,Y,Z", FOR_VIEWING, parse_vector, AT(picture.eye),
     "for .png: the direction to the eye"},
    {"--volume-fraction", "F", FOR_CONVERTING_FIELDS, parse_real, AT(convert.volume_fraction),
     "share of the domain to fill (default: the mean density)"},
    {"--threshold", "T", FOR_CONVERTING_FIELDS, parse_real, AT(convert.threshold),
     "cut at this density instead of matching a volume"},
    {"--tolerance", "T", FOR_CONVERTING, parse_real, AT(convert.tolerance),
     "how far smoothing or meshing may move the boundary, in the unit"},
    {"--cage", "OUT.obj", FOR_CONVERTING, parse_text, AT(cage),
     "also write a 3D solid's quad cage"},
    {"--mirror", "SIDE[,SIDE]", FOR_CONVERTING, add_mirrors, 0,
     "complete a half model across xmin (or x), xmax, ymin, ... zmax"},
    {"--thickness", "T", FOR_CONVERTING_FIELDS, parse_real, AT(convert.thickness),
     "of a 2D field's extrusion (default: one cell)"},
    {"--open", "N", FOR_CONVERTING_FIELDS, add_morphology, TOPOCAD_MORPHOLOGY_OPEN,
     "remove members up to about 2N cells thick"},
    {"--close", "N", FOR_CONVERTING_FIELDS, add_morphology, TOPOCAD_MORPHOLOGY_CLOSE,
     "fill holes and gaps up to about 2N cells wide"},
    {"--erode", "N", FOR_CONVERTING_FIELDS, add_morphology, TOPOCAD_MORPHOLOGY_ERODE,
     "shrink by N cells; these four apply in the order given"},
    {"--dilate", "N", FOR_CONVERTING_FIELDS, add_morphology, TOPOCAD_MORPHOLOGY_DILATE,
     "grow by N cells"},
    {"--no-restore-volume", NULL, FOR_CONVERTING_FIELDS, set_flag, AT(convert.restore_volume),
     "let morphology and dropped specks change the volume"},
    {"--min-body-cells", "N", FOR_CONVERTING_FIELDS, parse_count, AT(convert.min_body_cells),
     "drop floating bodies under N cells (default: 4; 0 keeps all)"},
    {"--keep-solid", "MASK", FOR_CONVERTING_FIELDS, parse_text, AT(keep_solid),
     "a file like the field: cells above 0.5 stay solid"},
    {"--keep-void", "MASK", FOR_CONVERTING_FIELDS, parse_text, AT(keep_void),
     "a file like the field: cells above 0.5 stay empty"},
    {"--method", "default|paper", FOR_CONVERTING_FIELDS, parse_choice, AT(convert.method),
     "paper: Lee and Min's exact rules"},
    {"--section-axis", "x|y|z", FOR_CONVERTING_FIELDS, parse_choice, AT(convert.section_axis),
     "the normal of a 3D field's sections (default: z)"},
    {"--loft", NULL, FOR_CONVERTING_FIELDS, set_flag, AT(convert.loft),
     "make a 3D field's solid by lofting its sections"},
    {"--feature-size", "L", FOR_DEFEATURING, parse_real, AT(defeature.feature_size),
     "remove details under this length; picks the next three"},
    {"--cutoff", "THETA", FOR_DEFEATURING, parse_real, AT(defeature.cutoff),
     "of the low-pass filter, in cycles per sample"},
    {"--distance", "DELTA", FOR_DEFEATURING, parse_real, AT(defeature.distance),
     "select what is farther from the filtered shape, in samples"},
    {"--resolution", "N", FOR_DEFEATURING, parse_count, AT(defeature.resolution),
     "samples along the longest side (with --cutoff: 512, or 256 in 3D)"},
    {"--remove-fraction", "F", FOR_DEFEATURING, parse_real, AT(defeature.remove_fraction),
     "select this share of the entities instead, the farthest"},
    {"--protect", "ID[,ID]", FOR_DEFEATURING, add_ids, AT(protect),
     "entities that must stay, as the report numbers them"},
    {"--force", "ID[,ID]", FOR_DEFEATURING, add_ids, AT(force),
     "entities to remove whatever their size"},
    {"--method", "default|paper", FOR_DEFEATURING, parse_choice, AT(defeature.method),
     "paper: an ideal filter, and 2D details collapse to midpoints"},
    {"--filtered", "OUT", FOR_DEFEATURING, parse_text, AT(filtered),
     "also write the filtered shape (.dxf; .stl or .obj)"},
    {"--at", "X,Y,Z", FOR_GRADING, add_point, 0,
     "report the composition and properties here; may repeat"},
    {"--spacing", "H[,H,H]", FOR_GRADING, parse_vector, AT(grade.spacing),
     "voxel size for .vti and slices, and of the grid that finds bands"},
    {"--slices", "DIR", FOR_GRADING, parse_text, AT(slices),
     "write dithered PNG slices for a voxel printer"},
    {"--mesh", "FILE", FOR_GRADING, parse_text, AT(read.mesh),
     "for .inp: the mesh to give materials (.inp, .msh, .vtu, .vtk)"},
    {"--steps", "N", FOR_GRADING, parse_count, AT(grade.steps),
     "group fractions by multiples of 1/N (default: 4 for .3mf, 200 for .inp)"},
    {"--rule", "linear|voigt|reuss|hs-upper|hs-lower", FOR_GRADING, parse_choice, AT(grade.rule),
     "how properties mix"},
    {"--section", "x|y|z[=P]", FOR_GRADING, parse_section, AT(grade.section_position),
     "for .png: the plane (default: the middle of the shortest side)"},
    {"--pixels", "N", FOR_GRADING, parse_count, AT(grade.pixels),
     "for .png: the longer side (default: 1200)"},
    {"--accuracy", "SHARE", FOR_GRADING, parse_real, AT(measure.tolerance),
     "of the materials' volumes (default: 0.001)"},
    {"--save", "OUT.json", FOR_GRADING, parse_text, AT(save),
     "write the model again, with its files inside it"},
    {"--delete", "NAME", FOR_PARTS, add_text, AT(deletions),
     "delete a feature, and those left without a parent; may repeat"},
    {"--set", "NAME.PARAMETER=VALUE", FOR_PARTS, add_text, AT(edits),
     "change a feature's parameter; may repeat"},
    {"--save", "OUT.json", FOR_PARTS, parse_text, AT(save), "write the model with those changes"},
    {"--check", NULL, FOR_PARTS, set_flag, AT(is_checked),
     "check the merged set, and count its entities"},
    {"--tolerance", "T", FOR_PARTS, parse_real, AT(convert.tolerance),
     "for .stl and .obj: how far the triangles may be from the solid"},
    {"--mesh-size", "H", FOR_PARTS, parse_real, AT(analysis.mesh_size),
     "the length of an element (default: 1/40 of the part's size)"},
    {"--abstract", "OUT", FOR_PARTS, add_text, AT(abstracts),
     "write the abstract model (.step) or draw its mesh (.png); may repeat"},
    {"--quadratic", NULL, FOR_PARTS, set_flag, AT(is_quadratic),
     "for .inp: six-node shells, which bend truly on a coarse mesh"},
    {"--material", "NAME", FOR_PARTS, parse_text, AT(analysis.material), "its name in the decks"},
    {"--youngs-modulus", "E", FOR_PARTS, parse_real, AT(analysis.youngs_modulus),
     "in the solver's units (default: ABS, 2300 MPa)"},
    {"--poisson-ratio", "NU", FOR_PARTS, parse_real, AT(analysis.poisson_ratio), "(default: 0.35)"},
    {"--density", "RHO", FOR_PARTS, parse_real, AT(analysis.density),
     "in the solver's units (default: 1050 kg per cubic metre)"},
    {"--layer", "NAME", FOR_READING_DRAWINGS, parse_text, AT(drawing.layer),
     "take only this layer of a DXF"},
    {"--gap", "G", FOR_READING_DRAWINGS, parse_real, AT(drawing.gap),
     "join a DXF's ends up to this far apart (default: 0.1% of its size)"},
    {"--field", "NAME", FOR_READING_FIELDS, parse_text, AT(read.field),
     "which of the file's arrays to take"},
    {"--mesh", "FILE", FOR_READING_FIELDS, parse_text, AT(read.mesh),
     "the mesh that a list of values lies on"},
    {"--component", "N", FOR_READING_FIELDS, parse_count, AT(read.component),
     "which of several values for each cell, from 1"},
    {"--range", "VOID,SOLID", FOR_READING_FIELDS, parse_range, AT(read.range),
     "the values that mean void and solid (default: 0,1)"},
    {"--invert", NULL, FOR_READING_FIELDS, parse_range, AT(read.range), "the same as --range 1,0"},
    {"--inside", "positive|negative", FOR_READING_FIELDS, parse_sign, AT(read.inside),
     "the values are a level set with this sign inside"},
    {"--shape", "AxB[xC]", FOR_READING_FIELDS, parse_shape, AT(read.shape),
     "the array's extents in index order, for a flat list"},
    {"--order", "C|F", FOR_READING_FIELDS, parse_choice, AT(read.order),
     "for --shape: the last (C, default) or first (F) index runs fastest"},
    {"--axes", "LIST", FOR_READING_FIELDS, parse_text, AT(read.axes),
     "the direction of each index (default: -y,x in 2D; x,y,z in 3D)"},
    {"--spacing", "H[,H[,H]]", FOR_READING_FIELDS, parse_vector, AT(read.spacing),
     "cell size along x, y and z (default: 1)"},
    {"--origin", "X,Y[,Z]", FOR_READING_FIELDS, parse_vector, AT(read.origin),
     "the domain's least corner (default: 0)"},
    {"--unit", "mm|cm|m|um|nm|in|ft", FOR_READING, parse_choice, AT(read.unit),
     "what coordinates measure, or STEP is converted to (default: mm)"},
    {"--location", "cells|nodes", FOR_READING_FIELDS, parse_choice, AT(read.location),
     "where the values sit (default: cells)"},
    {"--json", NULL, FOR_ALL, set_flag, AT(is_json), "print the report as JSON"},
    {"--threads", "N", FOR_ALL, parse_count, AT(context.threads), "how many to use (default: all)"},
    {"--max-memory", "MB", FOR_ALL, parse_megabytes, AT(context.max_bytes),
     "refuse work that needs more"},
};

static void print_help(const command *c)
{
    printf("Usage: topocad %s %s [OPTION]...\n%s\n\n", c->name, c->synopsis, c->summary);
    for (const option *o = options; o < options + COUNT_OF(options); o++)
        if (o->group & c->groups) {
            int width = printf("  %s %s", o->name, o->value ? o->value : "");
            printf("%*s%s\n", width < 30 ? 30 - width : 1, "", o->help);
        }
}

static int complain(const command *c, const char *subject, const char *fault, const char *detail)
{
    (void)fprintf(stderr, "topocad: %s%s%s\nTry 'topocad %s --help'.\n", subject, fault, detail,
                  c->name);
    return EXIT_USAGE;
}

static const option *find_option(const command *c, const char *argument)
{
    const size_t length = strcspn(argument, "=");
    for (const option *o = options; o < options + COUNT_OF(options); o++)
        if (o->group & c->groups && strlen(o->name) == length &&
            strncmp(o->name, argument, length) == 0)
            return o;
    return NULL;
}

/* Takes one option, and its value if that is the next argument. */
static int parse_option(const command *c, char ***cursor, request *r)
{
    const char *argument = **cursor, *attached = strchr(argument, '=');
    if (strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0) {
        print_help(c);
        return EXIT_SUCCESS;
    }
    const option *o = find_option(c, argument);
    if (!o)
        return complain(c, argument, " is not an option of ", c->name);
    if (!o->value && attached)
        return complain(c, o->name, " takes no value", "");
    if (o->group & (FOR_READING_FIELDS | FOR_CONVERTING_FIELDS) && !r->field_option)
        r->field_option = o->name;
    const char *value = !o->value ? "" : attached ? attached + 1 : *++*cursor;
    return value && o->parse(o, value, r)
               ? -1
               : complain(c, o->name, " needs a value of the form ", o->value);
}

int parse_arguments(const command *c, char **arguments, request *r)
{
    topocad_context_options_init(&r->context, sizeof r->context);
    topocad_field_read_options_init(&r->read, sizeof r->read);
    topocad_convert_options_init(&r->convert, sizeof r->convert);
    topocad_picture_options_init(&r->picture, sizeof r->picture);
    topocad_read_options_init(&r->drawing, sizeof r->drawing);
    topocad_defeature_options_init(&r->defeature, sizeof r->defeature);
    topocad_hobject_write_options_init(&r->grade, sizeof r->grade);
    topocad_measure_options_init(&r->measure, sizeof r->measure);
    topocad_analysis_options_init(&r->analysis, sizeof r->analysis);
    r->convert.morphology = r->morphology;
    for (bool takes_options = true; *arguments; arguments++) {
        int outcome = -1;
        if (takes_options && strcmp(*arguments, "--") == 0)
            takes_options = false;
        else if (takes_options && **arguments == '-')
            outcome = parse_option(c, &arguments, r);
        else if (r->input)
            outcome = complain(c, *arguments, " is a second input; name outputs with -o", "");
        else
            r->input = *arguments;
        if (outcome >= 0)
            return outcome;
    }
    if (r->input && r->field_option && is_shape(r->input))
        return complain(c, r->field_option, " is for density fields, but the input is a ",
                        kind_of(r->input) == MESH ? "mesh" : "solid");
    const char *fault = !r->input ? "name a file to read" : c->check ? c->check(r) : NULL;
    return fault ? complain(c, fault, "", "") : -1;
}
