#define _XOPEN_SOURCE 700 /* NOLINT: for realpath */
#include "core/output.h"

#include "core/context.h"
#include "core/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *tc_extension(const char *path)
{
    const char *dot = strrchr(file_name(path), '.');
    return dot ? dot : path + strlen(path);
}

static void set_name(tc_output *out, const char *text, const char *end)
{
    for (char *name = out->name; text < end && name + 5 < out->name + TC_MAX_NAME;) {
        const char *start = text;
        uint32_t code = tc_utf8_next(&text);
        if (code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0xFFFD && code <= 0xFFFF))
            *name++ = '_';
        else
            while (start < text)
                *name++ = *start++;
    }
}

void tc_ascii_name(const tc_output *out, char name[TC_MAX_NAME])
{
    for (const char *text = out->name; *text;) {
        uint32_t code = tc_utf8_next(&text);
        *name++ = (char)(code < 0x7F ? code : '_');
    }
    *name = '\0';
}

void tc_put(tc_output *out, const void *bytes, size_t count)
{
    if (!out->error && fwrite(bytes, 1, count, out->file) != count)
        out->error = errno ? errno : EIO;
}

void tc_print(tc_output *out, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    size_t length = tc_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    tc_put(out, text, length);
}

tc_real tc_real_text(double value)
{
    tc_real real;
    size_t length = tc_format(real.text, sizeof real.text, "%.15G", value + 0.0); /* never -0 */
    size_t digits = strcspn(real.text, ".E");
    if (real.text[digits] != '.') {
        memmove(real.text + digits + 1, real.text + digits, length - digits + 1);
        real.text[digits] = '.';
    }
    return real;
}

/* Beside the target, so that the move cannot cross file systems. */
static FILE *open_temporary(const char *target, char temporary[PATH_MAX])
{
    int descriptor = -1;
    errno = EEXIST;
    for (int attempt = 0; descriptor < 0 && errno == EEXIST && attempt < 1000; attempt++) {
        tc_format(temporary, PATH_MAX, "%.*s.topocad-%ld-%d.tmp", (int)(file_name(target) - target),
                  target, (long)getpid(), attempt);
        descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (descriptor < 0)
        return NULL;
    struct stat old;
    if (stat(target, &old) == 0)
        (void)fchmod(descriptor, old.st_mode & 0777);
    FILE *file = fdopen(descriptor, "wb");
    if (!file) {
        (void)close(descriptor);
        (void)unlink(temporary);
    }
    return file;
}

topocad_status tc_cannot_write(topocad_context *ctx, const char *path)
{
    return TC_FAIL(ctx, FILE, "cannot write %s: %s", path, tc_system_reason().text);
}

topocad_status tc_write_file(topocad_context *ctx, const char *path, const char *name,
                             tc_writer *writer, const void *shape)
{
    TC_SCRATCH(scratch, ctx);
    char resolved[PATH_MAX], temporary[PATH_MAX];
    const char *target = realpath(path, resolved) ? resolved : path; /* a link stays a link */
    struct stat old;
    if (stat(target, &old) == 0 && !S_ISREG(old.st_mode))
        return TC_FAIL(ctx, FILE, "cannot write %s: it is not a regular file", path);
    TC_TRY(tc_progress(ctx, "writing", 0));
    tc_output out = {.scratch = scratch, .file = open_temporary(target, temporary)};
    if (!out.file)
        return tc_cannot_write(ctx, path);
    set_name(&out, name ? name : file_name(path), name ? name + strlen(name) : tc_extension(path));
    topocad_status status = writer(&out, shape);
    if (fclose(out.file) != 0 && !out.error)
        out.error = errno;
    if (status == TOPOCAD_OK)
        status = tc_progress(ctx, "writing", 1);
    errno = out.error;
    if (status == TOPOCAD_OK && (out.error || rename(temporary, target) != 0))
        status = tc_cannot_write(ctx, path);
    if (status != TOPOCAD_OK)
        (void)unlink(temporary);
    return status;
}
