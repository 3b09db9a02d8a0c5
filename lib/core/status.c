#include "core/status.h"

#include "core/text.h"

enum { MAX_MESSAGE = 1024 };

void tc_set_message(topocad_context *ctx, const char *format, ...)
{
    char message[MAX_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(message, sizeof message, format, arguments);
    va_end(arguments);
    topocad_context_set_message(ctx, message);
}

void tc_warn(topocad_context *ctx, const char *format, ...)
{
    char warning[MAX_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    tc_vformat(warning, sizeof warning, format, arguments);
    va_end(arguments);
    topocad_context_add_warning(ctx, warning);
}
