/* Text and numbers, the same in every locale. */
#pragma once

#include "core/status.h"

#include <locale.h>
#include <stdarg.h>

/* Puts this thread in the C locale, and gives what to go back to. */
locale_t tc_enter_c_locale(void);
void tc_leave_c_locale(locale_t previous);

/* As snprintf, but returns the length written, not the length wanted. */
size_t tc_format(char *text, size_t size, const char *format, ...) TC_PRINTF(3);
size_t tc_vformat(char *text, size_t size, const char *format, va_list arguments);

/* As strtod. */
double tc_parse_real(const char *text, char **end);

/* Steps past blanks and a number, or gives false. Faster than tc_parse_real on short ones. */
bool tc_scan_real(const char **text, double *value);

/* Decodes one UTF-8 character and steps past it. A malformed byte gives U+FFFD. */
uint32_t tc_utf8_next(const char **text);

/* Encodes one, and gives its length: at most 4. */
int tc_utf8_put(uint32_t code, char *text);

/* Whether text is sound UTF-8 up to its end, or for `length` bytes. */
bool tc_is_utf8(const char *text, int64_t length);

bool tc_equal_ignoring_case(const char *a, const char *b);

/* Why the last system call failed. */
typedef struct {
    char text[128];
} tc_reason;
tc_reason tc_system_reason(void);
