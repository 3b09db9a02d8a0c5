/* Readers and writers that run out of memory, or are cancelled, leave nothing behind. */
#include "hosts/jobs.h"

#include <topocad/io.h>

static const char pipe_model[] = SOURCE_FOLDER "/examples/graded/pipe.json",
                  box_model[] = SOURCE_FOLDER "/examples/parts/box.json";

typedef struct {
    const void *handle;
    const char *name;
} output;

/* Passes on a writer's status, once it is sure that only success left a file. */
static topocad_status leave(topocad_status status, const path *folder)
{
    ck_assert_int_eq(count_files(folder->text), status == TOPOCAD_OK);
    remove_folder(folder->text);
    return status;
}

static topocad_status write_object(topocad_context *context, const void *input)
{
    const output *o = input;
    const path folder = make_folder(), file = path_in(folder.text, o->name);
    topocad_hobject_write_options options;
    topocad_hobject_write_options_init(&options, sizeof options);
    options.spacing[0] = options.spacing[1] = options.spacing[2] = 20;
    options.pixels = 16;
    options.steps = 1;
    return leave((strchr(o->name, '.') ? topocad_hobject_write : topocad_hobject_write_slices)(
                     context, o->handle, file.text, &options),
                 &folder);
}

TEST_EACH(graded_writers_survive_every_failure, 4)
{
    topocad_hobject *pipe = NULL;
    OK(topocad_hobject_read(ctx, pipe_model, NULL, &pipe));
    survive_every_failure(
        write_object,
        &(output){keep(pipe), (const char *[]){"a.json", "a.vti", "a.png", "slices"}[round]});
}

static topocad_status read_object(topocad_context *context, const void *file)
{
    topocad_hobject *hobject = NULL;
    const topocad_status status = topocad_hobject_read(context, file, NULL, &hobject);
    ck_assert((status == TOPOCAD_OK) == (hobject != NULL));
    topocad_hobject_free(hobject);
    return status;
}

TEST(reading_a_graded_model_survives_every_failure)
{
    survive_every_failure(read_object, pipe_model);
}

static topocad_status copy_part(topocad_context *context, const void *file)
{
    SCOPED_PART(part);
    TC_TRY(topocad_part_read(context, file, NULL, &part));
    const path folder = make_folder();
    return leave(topocad_part_write(context, part, path_in(folder.text, "a.json").text), &folder);
}

TEST(copying_a_part_survives_every_failure) { survive_every_failure(copy_part, box_model); }
