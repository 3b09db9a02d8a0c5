#include "core/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* uselocale is per thread, so the host's other threads never see the switch. */
locale_t tc_enter_c_locale(void)
{
    locale_t c = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return c ? uselocale(c) : (locale_t)0;
}

void tc_leave_c_locale(locale_t previous)
{
    if (previous)
        freelocale(uselocale(previous));
}

size_t tc_vformat(char *text, size_t size, const char *format, va_list arguments)
{
    locale_t previous = tc_enter_c_locale();
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it loses track of va_start */
    int wanted = vsnprintf(text, size, format, arguments);
    tc_leave_c_locale(previous);
    if (wanted < 0)
        return 0;
    return (size_t)wanted < size ? (size_t)wanted : size - 1;
}

size_t tc_format(char *text, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t length = tc_vformat(text, size, format, arguments);
    va_end(arguments);
    return length;
}

double tc_parse_real(const char *text, char **end)
{
    locale_t previous = tc_enter_c_locale();
    double value = strtod(text, end);
    tc_leave_c_locale(previous);
    return value;
}

static bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/* Up to 15 digits without an exponent are exact as one division, which is most of any mesh file. */
bool tc_scan_real(const char **text, double *value)
{
    const char *start = *text;
    while (is_space(*start))
        start++;
    const char *at = start + (*start == '-');
    double digits = 0, scale = 1;
    int count = 0;
    for (bool has_point = false; (*at >= '0' && *at <= '9') || (*at == '.' && !has_point); at++) {
        scale *= has_point ? 10 : 1;
        has_point |= *at == '.';
        digits = *at == '.' ? digits : 10 * digits + (*at - '0');
        count += *at != '.';
    }
    *value = (*start == '-' ? -digits : digits) / scale;
    if (count == 0 || count > 15 || (*at | 0x20) == 'e' || (*at | 0x20) == 'd') {
        char number[64] = {0}, *end = NULL;
        for (size_t i = 0; i + 1 < sizeof number && start[i] > ' '; i++)
            number[i] = (char)((start[i] | 0x20) == 'd' ? 'e' : start[i]); /* Fortran's exponent */
        *value = tc_parse_real(number, &end);
        at = start + (end - number);
        if (end - number >= (ptrdiff_t)sizeof number - 3) { /* it may go on past the copy */
            *value = tc_parse_real(start, &end);
            at = end;
        }
    }
    *text = at > start ? at : *text;
    return at > start;
}

uint32_t tc_utf8_next(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint32_t replacement = 0xFFFD;
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return replacement;
    int extra = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t code = bytes[0] & (0x3FU >> extra);
    for (int i = 1; i <= extra; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return replacement;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    *text += extra;
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < least[extra] || code > 0x10FFFF || is_surrogate ? replacement : code;
}

int tc_utf8_put(uint32_t code, char *text)
{
    const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text[0] = (char)(extra ? 0xFF80U >> extra | code >> 6 * extra : code);
    for (int i = 1; i <= extra; i++)
        text[i] = (char)(0x80 | (code >> 6 * (extra - i) & 0x3F));
    return extra + 1;
}

static int lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

bool tc_equal_ignoring_case(const char *a, const char *b)
{
    for (; *a && lower(*a) == lower(*b); a++)
        b++;
    return lower(*a) == lower(*b);
}

tc_reason tc_system_reason(void)
{
    tc_reason reason = {"unknown error"};
    int code = errno;
    locale_t previous = tc_enter_c_locale();
    (void)strerror_r(code, reason.text, sizeof reason.text);
    tc_leave_c_locale(previous);
    return reason;
}

bool tc_is_utf8(const char *text, int64_t length)
{
    for (const char *at = text; *at && at < text + length;)
        if (tc_utf8_next(&at) == 0xFFFD)
            return false;
    return true;
}
