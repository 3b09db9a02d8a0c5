/* Nothing about the host changes a byte of any result. */
#include "hosts/jobs.h"

#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    path folder;
    int threads;
    size_t struct_bytes;
    char failure[256];
} run;

static void *perform(void *data)
{
    run *r = data;
    topocad_context_options options;
    topocad_context *context = NULL;
    topocad_context_options_init(&options, sizeof options);
    options.threads = r->threads;
    if (topocad_context_create(&options, &context) != TOPOCAD_OK ||
        run_every_method(context, r->folder.text, r->struct_bytes) != TOPOCAD_OK)
        (void)snprintf(r->failure, sizeof r->failure, "failed: %s",
                       topocad_context_get_message(context));
    topocad_context_free(context);
    return NULL;
}

static run plan(int threads, size_t struct_bytes)
{
    return (run){.folder = make_folder(), .threads = threads, .struct_bytes = struct_bytes};
}

static void check_against_a_plain_host(const run *runs, int count)
{
    run plain = plan(1, WHOLE_STRUCTS);
    perform(&plain);
    ck_assert_str_eq(plain.failure, "");
    ck_assert_int_eq(count_files(plain.folder.text), FILES_WRITTEN);
    for (int i = 0; i < count; i++) {
        ck_assert_str_eq(runs[i].failure, "");
        check_same_files(plain.folder.text, runs[i].folder.text);
        remove_folder(runs[i].folder.text);
    }
    remove_folder(plain.folder.text);
}

TEST(eight_host_threads_get_the_same_bytes)
{
    run runs[8];
    pthread_t threads[8];
    for (int i = 0; i < 8; i++) {
        runs[i] = plan(1 + i % 3, WHOLE_STRUCTS);
        ck_assert_int_eq(pthread_create(&threads[i], NULL, perform, &runs[i]), 0);
    }
    for (int i = 0; i < 8; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    check_against_a_plain_host(runs, 8);
}

/* Turkish has a decimal comma, and an I whose lower case is not i. */
TEST(a_decimal_comma_changes_nothing)
{
    run turkish = plan(2, WHOLE_STRUCTS);
    ck_assert_int_eq(setenv("LOCPATH", BUILD_FOLDER, 1), 0);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "tr_TR"));
    perform(&turkish);
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "C"));
    check_against_a_plain_host(&turkish, 1);
}

TEST(older_structs_get_the_defaults)
{
    run runs[] = {plan(1, 16), plan(1, 24), plan(1, 56)};
    for (int i = 0; i < TC_COUNT_OF(runs); i++)
        perform(&runs[i]);
    check_against_a_plain_host(runs, TC_COUNT_OF(runs));
}
