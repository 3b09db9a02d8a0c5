#include "support/harness.h"

#include <stdlib.h>

topocad_context *ctx;
tc_arena *arena;

static Suite *suite;
static tc_arena arena_storage;
static uint64_t random_state;

/* An allocator that counts, and fails when its fuse runs out. */
typedef struct {
    int64_t live_bytes, fuse;
} ledger;
static ledger books;

static void *allocate(void *user, uint64_t bytes)
{
    ledger *l = user;
    if (l->fuse-- == 0)
        return NULL;
    l->live_bytes += (int64_t)bytes;
    return malloc(bytes);
}

static void release(void *user, void *memory, uint64_t bytes)
{
    ((ledger *)user)->live_bytes -= (int64_t)bytes;
    free(memory);
}

static topocad_context *create_context(ledger *l)
{
    topocad_context_options options;
    topocad_context *context = NULL;
    topocad_context_options_init(&options, sizeof options);
    options.allocate = allocate;
    options.release = release;
    options.allocator_user = l;
    *l = (ledger){.fuse = -1};
    ck_assert_int_eq(topocad_context_create(&options, &context), TOPOCAD_OK);
    return context;
}

static void set_up(void)
{
    ctx = create_context(&books);
    arena_storage = (tc_arena){ctx, NULL};
    arena = &arena_storage;
    random_seed(0);
}

/* The context goes first, as handles must be able to outlive it. */
static void tear_down(void)
{
    topocad_context_free(ctx);
    tc_arena_release(arena);
    ck_assert_int_eq(books.live_bytes, 0);
}

void register_test(const TTest *test, int count)
{
    TCase *group = tcase_create(test->name);
    suite = suite ? suite : suite_create("libtopocad");
    tcase_add_checked_fixture(group, set_up, tear_down);
    tcase_set_timeout(group, 300);
    tcase_add_loop_test(group, test, 0, count);
    suite_add_tcase(suite, group);
}

void *keep(void *handle)
{
    OK(tc_adopt(arena, handle));
    return handle;
}

void *zeros(int64_t count, size_t size)
{
    void *memory = tc_allocate(arena, count, size, true);
    ck_assert_ptr_nonnull(memory);
    return memory;
}

void random_seed(int seed) { random_state = (uint64_t)seed; }

double random_real(void)
{
    uint64_t bits = random_state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return (double)((bits ^ bits >> 31) >> 11) * 0x1p-53;
}

static int32_t burn_fuse(void *fuse, const char *stage, double fraction)
{
    ck_assert(*stage && fraction >= 0 && fraction <= 1);
    return (*(int64_t *)fuse)-- == 0;
}

/* Gives false once the job ends before the fuse does. */
static bool fail_at(job *run, const void *input, int64_t step, topocad_status failure)
{
    ledger l;
    topocad_context *context = create_context(&l);
    int64_t progress_fuse = -1, *fuse = failure == TOPOCAD_ERROR_MEMORY ? &l.fuse : &progress_fuse;
    *fuse = step;
    topocad_context_set_progress(context, burn_fuse, &progress_fuse);
    const topocad_status status = run(context, input);
    const bool has_failed = *fuse < 0;
    ck_assert_msg(status == (has_failed ? failure : TOPOCAD_OK), "step %d gave %d: %s", (int)step,
                  status, topocad_context_get_message(context));
    topocad_context_free(context);
    ck_assert_int_eq(l.live_bytes, 0);
    return has_failed;
}

static int64_t count_failures(job *run, const void *input, topocad_status failure)
{
    int64_t step = 0;
    while (fail_at(run, input, step, failure))
        step++;
    return step;
}

void survive_every_failure(job *run, const void *input)
{
    ck_assert_int_gt(count_failures(run, input, TOPOCAD_ERROR_MEMORY), 0);
    ck_assert_int_gt(count_failures(run, input, TOPOCAD_ERROR_CANCELLED), 0);
}

int main(void)
{
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool has_passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    return has_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
