/* JSON models: what the formats of graded objects and of parts share. Structs are read and written
 * through tables of their members, and every message names its place in the model. */
#pragma once

#include "core/arena.h"
#include "core/containers.h"

#include <jansson.h>
#include <topocad/shape.h>

/* jansson's memory is outside the context's cap, so the file's size bounds it. */
enum { TC_MAX_MODEL_BYTES = 256 << 20 };
enum { TC_MAX_MODEL_DEPTH = 200 }; /* of definitions within, or named by, one another */

typedef struct {
    const char *name;        /* the value of "format" */
    int version;             /* the one written, and the latest read */
    const char *const *keys; /* allowed beside "format", "version" and "unit"; ends in NULL */
} tc_model_format;

/* A model being read or written. The arena owns all that is made on the way. */
typedef struct {
    tc_arena *arena;
    const char *path;
    int32_t unit;
    void *user; /* for the format's own use */
    json_t *root;
    int depth;
    tc_map seen; /* places in `known`: by value when reading, and by handle when writing */
    TC_LIST(struct tc_known) known;
} tc_document;

/* Declares a document whose JSON is freed when its scope ends. */
#define TC_DOCUMENT(name, owner, file)                                                             \
    __attribute__((cleanup(tc_document_close)))                                                    \
    tc_document name = {.arena = (owner), .path = (file)}
void tc_document_close(tc_document *document);

/* A value and its place, such as objects.pipe.shape.radius. It must not outlive its parent. */
typedef struct tc_node {
    tc_document *document;
    json_t *value; /* NULL if it is absent */
    const struct tc_node *parent;
    const char *key; /* or NULL, for an item of a list */
    int64_t index;
} tc_node;

tc_node tc_child(const tc_node *object, const char *key);
tc_node tc_item(const tc_node *list, int64_t index);
static inline int64_t tc_item_count(const tc_node *list)
{
    return (int64_t)json_array_size(list->value);
}

/* Refuses a value: "model.json: objects.pipe.shape.radius: ...". */
#define TC_WRONG(node, ...) (tc_blame_node(node, __VA_ARGS__), TOPOCAD_ERROR_DATA)
void tc_blame_node(const tc_node *node, const char *format, ...) TC_PRINTF(2);

/* Passes on the status of a public call, with the place put before the message of a failure. */
topocad_status tc_at_node(const tc_node *node, topocad_status status);

/* What a document knows of a handle. */
struct tc_known {
    const struct tc_family *family;
    const void *handle; /* NULL while it is being read */
    json_t *value;
    char name[32]; /* once it has been written twice */
};

/* A kind of handle that a model can define in place, or once by name in a section at its top. */
typedef struct tc_family {
    const char *section, *noun; /* such as "shapes" and "shape" */
    /* Makes a handle that the document's arena holds. */
    topocad_status (*read)(const tc_node *node, const void **handle);
    /* Fills an empty JSON object. */
    topocad_status (*write)(tc_document *document, const void *handle, json_t *object);
} tc_family;

/* Of topocad_contours, topocad_shape and topocad_field. */
extern const tc_family tc_profiles, tc_shapes, tc_fields;

typedef enum {
    TC_REAL,    /* double */
    TC_REALS,   /* double[count] */
    TC_INTEGER, /* int32_t */
    TC_FLAG,    /* int32_t, as true or false */
    TC_TEXT,    /* const char *, which lasts as long as the document */
    TC_WORD,    /* int32_t, as one of `words` */
    TC_TABLE,   /* const topocad_array *: rows of `count` numbers, or of any one length if that is
                   -1, or a plain list if it is 0. One row needs no brackets of its own. */
    TC_HANDLE,  /* a pointer to one of `family` */
    TC_HANDLES, /* a pointer to such pointers, followed by their int64_t count */
    TC_CUSTOM,  /* a key that the caller deals with */
} tc_member_type;

/* One key of an object. A table of them ends in {0}. */
typedef struct {
    const char *key;
    size_t offset;
    tc_member_type type;
    uint32_t kinds;    /* a TC_BIT for each kind of object that takes it; 0 for all */
    uint32_t required; /* the same for those that need it; 0 for none */
    int count;
    const char *const *words; /* ends in NULL */
    const tc_family *family;
} tc_member;

#define TC_BIT(kind) (1U << (kind))
#define TC_ALWAYS UINT32_MAX

static inline bool tc_kind_takes(const tc_member *member, int32_t kind)
{
    return !member->kinds || member->kinds & TC_BIT(kind);
}

/* How a struct lays out TC_HANDLES. */
typedef struct {
    const void *const *at;
    int64_t count;
} tc_handles;

static inline int64_t tc_address_key(const void *address)
{
    return (int64_t)((uintptr_t)address / 2);
}

/* Opens a row whose key is the member's name: {TC_MEMBER(definition, radius, TC_REAL), ...}. */
#define TC_MEMBER(structure, member, its_type)                                                     \
    .key = #member, .offset = offsetof(structure, member), .type = (its_type)

/* Loads the file, checks its format, version and top-level keys, and reads its "unit". */
topocad_status tc_document_load(tc_document *document, const tc_model_format *format,
                                tc_node *root);

/* Lays an object over the defaults in `target`. Keys that its kind does not take are refused, but
 * any object may have a "comment". `kind` is 0 where there are no kinds. */
topocad_status tc_read_members(const tc_node *object, const tc_member *members, int32_t kind,
                               void *target);

/* Reads one value as `member` describes it, into `target` itself. An absent one is refused. */
topocad_status tc_read_value(const tc_node *node, const tc_member *member, void *target);
topocad_status tc_read_real(const tc_node *node, double *value);
topocad_status tc_read_text(const tc_node *node, const char **text);
topocad_status tc_read_word(const tc_node *node, const char *const *words, int32_t *index);
topocad_status tc_read_unit(const tc_node *node, int32_t *unit);

/* An object's "kind", which its table of members must list too. */
topocad_status tc_read_kind(const tc_node *object, const char *const *words, int32_t *kind);

/* A file's name, as a path from the model's folder. */
topocad_status tc_read_path(const tc_node *node, const char **path);

/* A definition, or the name of one, which is made only once. Refuses cycles. */
topocad_status tc_read_handle(const tc_node *node, const tc_family *family, const void **handle);

/* Makes every definition in a section, so that faults in unused ones are found too. */
topocad_status tc_read_section(const tc_node *root, const tc_family *family);

/* Lists of numbers, for tc_write_value. */
json_t *tc_table_value(const topocad_array *table);
json_t *tc_reals_value(const double *values, int64_t count);

/* Starts the root with its format, version and unit. */
topocad_status tc_document_begin(tc_document *document, const tc_model_format *format,
                                 int32_t unit);

/* Writes the root to the path, whole or not at all. Numbers read back to the same bits. */
topocad_status tc_document_save(tc_document *document);

/* Sets a key, or appends to a list if `key` is NULL. Takes over `value`, which may be the NULL of
 * a failed allocation. */
topocad_status tc_write_value(tc_document *document, json_t *parent, const char *key,
                              json_t *value);

/* Leaves out NULLs, NaNs, and optional members that equal those of `defaults`, if it is given. */
topocad_status tc_write_members(tc_document *document, json_t *object, const tc_member *members,
                                int32_t kind, const void *source, const void *defaults);

/* A handle that is written more than once goes by name. */
topocad_status tc_write_handle(tc_document *document, json_t *parent, const char *key,
                               const tc_family *family, const void *handle);
