/* Failing, warning and passing failures up. Stands on the public API alone, so that
 * libtopocad-io can use it too. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <topocad/context.h>

#define TC_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define TC_COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Returns from the calling function unless `call` succeeds. */
#define TC_TRY(call)                                                                               \
    do {                                                                                           \
        topocad_status tried_ = (call);                                                            \
        if (tried_ != TOPOCAD_OK)                                                                  \
            return tried_;                                                                         \
    } while (0)

/* Records a message and yields TOPOCAD_ERROR_<kind>. */
#define TC_FAIL(ctx, kind, ...) (tc_set_message(ctx, __VA_ARGS__), TOPOCAD_ERROR_##kind)

/* Opens a public function: refuses a missing context, or arguments that break `condition`. */
#define TC_REQUIRE(ctx, condition)                                                                 \
    do {                                                                                           \
        if (!(ctx))                                                                                \
            return TOPOCAD_ERROR_ARGUMENT;                                                         \
        if (!(condition))                                                                          \
            return TC_FAIL(ctx, ARGUMENT, "%s needs %s", __func__, #condition);                    \
    } while (0)

void tc_set_message(topocad_context *ctx, const char *format, ...) TC_PRINTF(2);
void tc_warn(topocad_context *ctx, const char *format, ...) TC_PRINTF(2);
