#include "io/dataset.h"

#include "core/output.h"
#include "core/text.h"

#include <inttypes.h>
#include <sys/stat.h>

enum { MAX_DEPTH = 4, MAX_REFERENCE = 1024 };

void tc_blame(const tc_dataset *data, const char *format, ...)
{
    char text[900];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    for (char *c = text; *c; c++) /* it may quote the file */
        if ((unsigned char)*c < ' ')
            *c = ' ';
    tc_set_message(data->arena->ctx, "%s: %s", data->file.path, text);
}

static bool has_at(const tc_file *file, int64_t offset, const char *mark)
{
    return file->size >= offset + (int64_t)strlen(mark) &&
           memcmp(file->bytes + offset, mark, strlen(mark)) == 0;
}

/* A deck's first line that is not a comment is a keyword. */
static bool is_deck(const char *text)
{
    for (int line = 0;
         line < 1000 && (strncmp(text, "**", 2) == 0 || *text == '\n' || *text == '\r'); line++)
        text = tc_next_line(text);
    return text[0] == '*' && (text[1] | 0x20) >= 'a' && (text[1] | 0x20) <= 'z';
}

static tc_reader *reader_for(tc_file *file)
{
    if (has_at(file, 0, "\x93"))
        return tc_read_npy;
    if (has_at(file, 0, "PK\3\4"))
        return tc_read_npz;
    if (has_at(file, 0, "\x89PNG"))
        return tc_read_png;
    if (has_at(file, 0, "\x89HDF") || has_at(file, 512, "\x89HDF"))
        return tc_read_hdf5;
    if (has_at(file, 0, "MATLAB "))
        return tc_read_mat;
    /* The rest start as text, but may go on in binary, which must not be tidied. */
    const bool is_wide = file->size >= 4 && memchr(file->bytes, '\0', 4);
    if (is_wide || !memchr(file->bytes, '\n', (size_t)file->size))
        tc_file_make_plain(file);
    const char *start = file->bytes + strspn(file->bytes, " \t\r\n\xEF\xBB\xBF");
    if (*start == '<')
        return tc_read_xml;
    if (strncmp(start, "# vtk", 5) == 0)
        return tc_read_legacy_vtk;
    if (*start == '$')
        return tc_read_gmsh;
    return is_deck(start) || tc_equal_ignoring_case(tc_extension(file->path), ".inp")
               ? tc_read_inp
               : tc_read_table;
}

topocad_status tc_dataset_read(tc_arena *arena, const char *path,
                               const topocad_field_read_options *options, int depth,
                               tc_dataset *data)
{
    *data = (tc_dataset){
        .arena = arena, .file.path = path, .options = options, .depth = depth, .format = ""};
    if (depth > MAX_DEPTH)
        return TC_TOO_LARGE(data, "files lead to one another over %d deep, or in a circle",
                            MAX_DEPTH);
    TC_TRY(tc_file_load(arena, path, &data->file));
    return reader_for(&data->file)(data);
}

topocad_status tc_dataset_locate(const tc_dataset *data, const char *name, int64_t length,
                                 const char **path)
{
    const char *slash = strrchr(data->file.path, '/');
    const int folder = slash ? (int)(slash + 1 - data->file.path) : 0;
    char own[MAX_REFERENCE], *joined = NULL;
    struct stat status;
    tc_format(own, sizeof own, "%.*s", (int)tc_min(length, MAX_REFERENCE), name);
    for (char *c = own; (c = strchr(c, '\\'));)
        *c = '/';
    const bool leaves_folder = own[0] == '/' || strchr(own, ':') || strstr(own, "../");
    const char *local = leaves_folder && strchr(own, '/') ? strrchr(own, '/') + 1 : own;
    TC_NEW_RAW(data->arena, joined, folder + MAX_REFERENCE);
    tc_format(joined, (size_t)folder + MAX_REFERENCE, "%.*s%s", folder, data->file.path, local);
    if (stat(joined, &status) != 0 || !S_ISREG(status.st_mode)) {
        tc_blame(data, "it needs \"%.200s\", which is not a file beside it; copy that too", local);
        return TOPOCAD_ERROR_FILE;
    }
    *path = joined;
    return TOPOCAD_OK;
}

topocad_status tc_dataset_unpack(tc_dataset *data, int64_t bytes, int ratio)
{
    enum { ALLOWANCE = 16 << 20 };
    data->unpacked += bytes;
    return (data->unpacked - ALLOWANCE) / ratio > data->file.size
               ? TC_TOO_LARGE(data,
                              "its arrays would take over %d times its size, which is the limit",
                              ratio)
               : TOPOCAD_OK;
}

topocad_status tc_dataset_add(tc_dataset *data, const char *name, topocad_array array,
                              int32_t location)
{
    tc_variable added = {.array = array, .location = location};
    size_t length = tc_format(added.name, sizeof added.name, "%s", name + strspn(name, " "));
    while (length > 0 && added.name[length - 1] == ' ')
        added.name[--length] = '\0';
    for (int64_t i = tc_max(data->variables.count - 256, 0); i < data->variables.count; i++)
        if (data->variables.at[i].location == location &&
            strcmp(data->variables.at[i].name, added.name) == 0) {
            data->variables.at[i] = added;
            data->has_steps = true;
            return TOPOCAD_OK;
        }
    if (data->variables.count == TC_MAX_VARIABLES)
        return TC_TOO_LARGE(data, "it has over %d arrays", TC_MAX_VARIABLES);
    TC_PUSH(data->arena, data->variables, added);
    return TOPOCAD_OK;
}
