#define _DEFAULT_SOURCE /* NOLINT: for madvise */
#include "core/context.h"

#include "core/abi.h"

#include <inttypes.h>
#include <omp.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { MAX_TEXT = 1024, MAX_WARNINGS = 32, MAX_THREADS = 1024 };

struct topocad_context {
    topocad_context_options options;
    /* One for the host and one for each live allocation, so the allocator outlives them all. */
    atomic_int_fast64_t references;
    atomic_uint_fast64_t bytes;
    uint64_t peak_bytes;
    topocad_progress_callback progress;
    void *progress_user;
    char message[MAX_TEXT];
    char warnings[MAX_WARNINGS][MAX_TEXT];
    int warning_count;
};

typedef struct {
    _Alignas(16) topocad_context *ctx;
    uint64_t bytes;
} allocation_header;

/* Page faults cost more than the arithmetic on a large field, and huge pages avoid most. */
static void *allocate_from_libc(void *user, uint64_t bytes)
{
    (void)user;
#ifdef MADV_HUGEPAGE
    const uint64_t huge_page = 2 << 20, whole = (bytes + huge_page - 1) / huge_page * huge_page;
    if (bytes > huge_page / 2) {
        void *memory = aligned_alloc(huge_page, whole);
        if (memory)
            (void)madvise(memory, whole, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return malloc(bytes);
}

static void release_to_libc(void *user, void *memory, uint64_t bytes)
{
    (void)user, (void)bytes;
    free(memory);
}

static const topocad_context_options default_options = {.size = sizeof default_options,
                                                        .max_bytes = UINT64_MAX};

void topocad_context_options_init(topocad_context_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

topocad_status topocad_context_create(const topocad_context_options *options,
                                      topocad_context **context)
{
    topocad_context_options chosen = default_options;
    TC_LOAD(NULL, chosen, options);
    if (!context || !chosen.allocate != !chosen.release || chosen.threads < 0)
        return TOPOCAD_ERROR_ARGUMENT;
    if (!chosen.allocate) {
        chosen.allocate = allocate_from_libc;
        chosen.release = release_to_libc;
    }
    if (chosen.threads == 0)
        chosen.threads = omp_get_max_threads();
    if (chosen.threads > MAX_THREADS)
        chosen.threads = MAX_THREADS;
    topocad_context *ctx = chosen.allocate(chosen.allocator_user, sizeof *ctx);
    if (!ctx)
        return TOPOCAD_ERROR_MEMORY;
    memset(ctx, 0, sizeof *ctx);
    ctx->options = chosen;
    atomic_init(&ctx->references, 1);
    atomic_init(&ctx->bytes, 0);
    *context = ctx;
    return TOPOCAD_OK;
}

void topocad_context_free(topocad_context *context)
{
    if (context && atomic_fetch_sub(&context->references, 1) == 1)
        context->options.release(context->options.allocator_user, context, sizeof *context);
}

topocad_status topocad_memory_allocate(topocad_context *context, uint64_t bytes, void **memory)
{
    TC_REQUIRE(context, memory);
    if (bytes >= PTRDIFF_MAX)
        return TC_FAIL(context, MEMORY, "out of memory: the request cannot be addressed");
    bytes += sizeof(allocation_header);
    uint64_t total = atomic_load(&context->bytes) + bytes;
    if (total > context->options.max_bytes)
        return TC_FAIL(context, MEMORY,
                       "out of memory: %" PRIu64 " more bytes would pass the cap of %" PRIu64
                       "; raise the cap or use a smaller input",
                       bytes, context->options.max_bytes);
    allocation_header *header = context->options.allocate(context->options.allocator_user, bytes);
    if (!header)
        return TC_FAIL(context, MEMORY,
                       "out of memory: could not allocate %" PRIu64 " bytes; use a smaller input",
                       bytes);
    *header = (allocation_header){context, bytes};
    atomic_fetch_add(&context->references, 1);
    atomic_fetch_add(&context->bytes, bytes);
    if (total > context->peak_bytes)
        context->peak_bytes = total;
    *memory = header + 1;
    return TOPOCAD_OK;
}

void topocad_memory_free(void *memory)
{
    if (!memory)
        return;
    allocation_header *header = (allocation_header *)memory - 1;
    topocad_context *ctx = header->ctx;
    atomic_fetch_sub(&ctx->bytes, header->bytes);
    ctx->options.release(ctx->options.allocator_user, header, header->bytes);
    topocad_context_free(ctx);
}

uint64_t topocad_context_get_peak_bytes(const topocad_context *context)
{
    return context ? context->peak_bytes : 0;
}

static void copy_text(char target[MAX_TEXT], const char *text)
{
    size_t length = strnlen(text, MAX_TEXT - 1);
    memmove(target, text, length);
    target[length] = '\0';
}

void topocad_context_set_message(topocad_context *context, const char *message)
{
    if (context && message)
        copy_text(context->message, message);
}

const char *topocad_context_get_message(const topocad_context *context)
{
    return context ? context->message : "there is no context";
}

void topocad_context_add_warning(topocad_context *context, const char *warning)
{
    if (!context || !warning || context->warning_count == MAX_WARNINGS)
        return;
    for (int i = 0; i < context->warning_count; i++)
        if (strcmp(context->warnings[i], warning) == 0)
            return;
    copy_text(context->warnings[context->warning_count++], warning);
}

const char *topocad_context_get_warning(const topocad_context *context, int64_t index)
{
    bool exists = context && index >= 0 && index < context->warning_count;
    return exists ? context->warnings[index] : NULL;
}

void topocad_context_clear_warnings(topocad_context *context)
{
    if (context)
        context->warning_count = 0;
}

void topocad_context_set_progress(topocad_context *context, topocad_progress_callback callback,
                                  void *user)
{
    if (context) {
        context->progress = callback;
        context->progress_user = user;
    }
}

topocad_status topocad_context_report_progress(topocad_context *context, const char *stage,
                                               double fraction)
{
    TC_REQUIRE(context, stage);
    if (context->progress && context->progress(context->progress_user, stage, fraction))
        return TC_FAIL(context, CANCELLED, "cancelled while %s", stage);
    return TOPOCAD_OK;
}

int64_t topocad_context_get_threads(const topocad_context *context)
{
    return context ? context->options.threads : 0;
}
