/* Opening a JSON model: its text, format, version and unit. */
#include "core/file.h"
#include "core/text.h"
#include "io/model.h"

#include <sys/stat.h>

void tc_document_close(tc_document *document) { json_decref(document->root); }

static topocad_status parse(tc_document *document)
{
    TC_SCRATCH(scratch, document->arena->ctx);
    tc_file file;
    json_error_t error;
    struct stat status;
    if (stat(document->path, &status) == 0 && status.st_size > TC_MAX_MODEL_BYTES)
        return TC_FAIL(
            scratch->ctx, LIMIT,
            "%s is over the limit of %d MiB; keep meshes and fields in files of their own",
            document->path, TC_MAX_MODEL_BYTES >> 20);
    TC_TRY(tc_file_load(scratch, document->path, &file));
    TC_TRY(tc_file_make_utf8(scratch, &file));
    if (!tc_file_make_plain(&file))
        return TC_REFUSE(scratch, &file, "%s", "it is not text; a model is JSON");
    const locale_t previous = tc_enter_c_locale();
    document->root = json_loadb(file.bytes, (size_t)file.size,
                                JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &error);
    tc_leave_c_locale(previous);
    if (document->root)
        return TOPOCAD_OK;
    tc_blame_node(&(tc_node){.document = document}, "line %d, column %d: %s", error.line,
                  error.column, error.text);
    return json_error_code(&error) == json_error_stack_overflow ? TOPOCAD_ERROR_LIMIT
                                                                : TOPOCAD_ERROR_DATA;
}

static topocad_status check_format(const tc_node *root, const tc_model_format *format)
{
    const tc_node name = tc_child(root, "format"), version = tc_child(root, "version");
    int32_t number = 0;
    if (!json_is_object(root->value))
        return TC_WRONG(root, "a model is an object in braces");
    TC_TRY(tc_read_word(&name, (const char *[]){format->name, NULL}, &number));
    TC_TRY(tc_read_value(&version, &(tc_member){.type = TC_INTEGER}, &number));
    if (number < 1 || number > format->version)
        return TC_WRONG(&version, "it is %d, but libtopocad %s reads up to version %d", number,
                        topocad_version(), format->version);
    return TOPOCAD_OK;
}

topocad_status tc_document_load(tc_document *document, const tc_model_format *format, tc_node *root)
{
    tc_member members[32] = {{.key = "format", .type = TC_CUSTOM},
                             {.key = "version", .type = TC_CUSTOM},
                             {.key = "unit", .type = TC_CUSTOM}};
    for (int i = 0; format->keys[i] && i + 4 < TC_COUNT_OF(members); i++)
        members[3 + i] = (tc_member){.key = format->keys[i], .type = TC_CUSTOM};
    TC_TRY(parse(document));
    *root = (tc_node){.document = document, .value = document->root};
    TC_TRY(check_format(root, format));
    TC_TRY(tc_read_members(root, members, 0, NULL));
    const tc_node unit = tc_child(root, "unit");
    return unit.value ? tc_read_unit(&unit, &document->unit) : TOPOCAD_OK;
}
