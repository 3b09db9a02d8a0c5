/* Check, with tests that register themselves. Each runs with a fresh context, and fails if it
 * leaks. CK_RUN_CASE=name runs one. */
#pragma once

#include "core/arena.h"

#include <check.h>
#include <topocad/topocad.h>

extern topocad_context *ctx;
extern tc_arena *arena; /* released after the test */

/* Defines a test that runs `count` times, with `round` counting from 0. */
#define TEST_EACH(name, count)                                                                     \
    static void name(int round);                                                                   \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static const TTest test = {#name, name, __FILE__, __LINE__};                               \
        register_test(&test, count);                                                               \
    }                                                                                              \
    static void name(__attribute__((unused)) int round)
#define TEST(name) TEST_EACH(name, 1)
void register_test(const TTest *test, int count);

#define OK(call) ck_assert_msg((call) == TOPOCAD_OK, "%s", topocad_context_get_message(ctx))
#define REFUSED(call, kind, words)                                                                 \
    do {                                                                                           \
        ck_assert_int_eq(call, TOPOCAD_ERROR_##kind);                                              \
        ck_assert_msg(strstr(topocad_context_get_message(ctx), words), "the message is: %s",       \
                      topocad_context_get_message(ctx));                                           \
    } while (0)
#define NEAR(a, b, tolerance) ck_assert_double_eq_tol(a, b, tolerance)

/* Frees a handle after the test. */
void *keep(void *handle);
void *zeros(int64_t count, size_t size);

/* Uniform in [0, 1), and the same in every run of a test's round. */
double random_real(void);
void random_seed(int seed);

/* Runs `job` with each of its allocations failing in turn, and then cancelled at each report of
 * progress. It must fail cleanly every time. */
typedef topocad_status job(topocad_context *context, const void *input);
void survive_every_failure(job *run, const void *input);
