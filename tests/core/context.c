#include "core/containers.h"
#include "support/harness.h"

TEST(the_memory_cap_holds)
{
    topocad_context_options options;
    topocad_context *capped = NULL;
    void *first = NULL, *second = NULL;
    topocad_context_options_init(&options, sizeof options);
    options.max_bytes = 1 << 20;
    OK(topocad_context_create(&options, &capped));
    OK(topocad_memory_allocate(capped, 600000, &first));
    ck_assert_int_eq(topocad_memory_allocate(capped, 600000, &second), TOPOCAD_ERROR_MEMORY);
    ck_assert_ptr_nonnull(strstr(topocad_context_get_message(capped), "cap"));
    topocad_memory_free(first);
    OK(topocad_memory_allocate(capped, 600000, &second));
    ck_assert_uint_lt(topocad_context_get_peak_bytes(capped), 700000);
    topocad_context_free(capped);
    topocad_memory_free(second);
}

TEST(a_warning_is_kept_once)
{
    for (int i = 0; i < 3; i++)
        tc_warn(ctx, "number %d", i / 2);
    ck_assert_str_eq(topocad_context_get_warning(ctx, 1), "number 1");
    ck_assert_ptr_null(topocad_context_get_warning(ctx, 2));
    topocad_context_clear_warnings(ctx);
    ck_assert_ptr_null(topocad_context_get_warning(ctx, 0));
}

TEST(the_map_and_the_queue_keep_what_they_get)
{
    tc_map map = {0};
    tc_queue queue = {0};
    for (int64_t i = 0; i < 1000; i++) {
        OK(tc_map_put(arena, &map, i << 32, i));
        OK(tc_queue_push(arena, &queue, (double)(i * 37 % 1000), i));
    }
    for (int64_t i = 0; i < 1000; i++) {
        ck_assert_int_eq(tc_map_get(&map, i << 32), i);
        ck_assert_int_eq(tc_queue_pop(&queue).item * 37 % 1000, i);
    }
    ck_assert_int_eq(tc_map_get(&map, 1), -1);
}
