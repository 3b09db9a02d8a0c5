/** @file
 * The context: memory, threads, messages and progress for the calls made with it.
 */
#ifndef TOPOCAD_CONTEXT_H
#define TOPOCAD_CONTEXT_H

#include <topocad/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Serves one thread at a time. Handles can be freed before or after it. All but ::topocad_part
 * never change, and can be read from many threads. */
typedef struct topocad_context topocad_context;

/** Settings fixed when a context is created. */
typedef struct topocad_context_options {
    uint64_t size; /**< Size of this struct. */
    /** Returns memory aligned as by malloc, or NULL. Default: the C library's. Must be
     * thread-safe, and usable until the last handle is freed. */
    void *(*allocate)(void *user, uint64_t bytes);
    /** Takes back what `allocate` gave. Set both or neither. */
    void (*release)(void *user, void *memory, uint64_t bytes);
    void *allocator_user; /**< Passed to `allocate` and `release`. */
    uint64_t max_bytes;   /**< Cap on the memory of calls and live handles. Default: none. */
    int64_t threads;      /**< Threads a call may use. Default 0: as many as OpenMP offers. */
} topocad_context_options;

/** Hears how far `stage` has come, from 0 to 1, on the calling thread. Returns 0 to go on; any
 * other value ends the call with ::TOPOCAD_ERROR_CANCELLED. */
typedef int32_t (*topocad_progress_callback)(void *user, const char *stage, double fraction);

/** Fills `options` with the defaults.
 * @since 0.1 */
TOPOCAD_API void topocad_context_options_init(topocad_context_options *options, uint64_t size);

/** Creates a context. `options` may be NULL.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_context_create(const topocad_context_options *options,
                                                  topocad_context **context);

/** Frees a context. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_context_free(topocad_context *context);

/** Sets the progress callback, or removes it if NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_context_set_progress(topocad_context *context,
                                              topocad_progress_callback callback, void *user);

/** The cause and remedy of the latest failure, in UTF-8. Valid until the next call.
 * @since 0.1 */
TOPOCAD_API const char *topocad_context_get_message(const topocad_context *context);

/** Warning number `index` since they were last cleared, or NULL past the last. The first 32
 * different warnings are kept.
 * @since 0.1 */
TOPOCAD_API const char *topocad_context_get_warning(const topocad_context *context, int64_t index);

/** Forgets all warnings.
 * @since 0.1 */
TOPOCAD_API void topocad_context_clear_warnings(topocad_context *context);

/** The most bytes that the context and its handles have held at once.
 * @since 0.1 */
TOPOCAD_API uint64_t topocad_context_get_peak_bytes(const topocad_context *context);

/** @name For libraries built on this one
 * These let a reader or a binding share the context's messages, progress, allocator and memory cap.
 * @{ */

/** The number of threads that a call may use.
 * @since 0.1 */
TOPOCAD_API int64_t topocad_context_get_threads(const topocad_context *context);

/** Records the message of a failure.
 * @since 0.1 */
TOPOCAD_API void topocad_context_set_message(topocad_context *context, const char *message);

/** Records a warning.
 * @since 0.1 */
TOPOCAD_API void topocad_context_add_warning(topocad_context *context, const char *warning);

/** Calls the progress callback, and fails with ::TOPOCAD_ERROR_CANCELLED if that asks to stop.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_context_report_progress(topocad_context *context,
                                                           const char *stage, double fraction);

/** Takes `bytes` of uninitialised memory from the context's allocator.
 * @since 0.1 */
TOPOCAD_API topocad_status topocad_memory_allocate(topocad_context *context, uint64_t bytes,
                                                   void **memory);

/** Returns memory from topocad_memory_allocate(), even after its context is gone. Accepts NULL.
 * @since 0.1 */
TOPOCAD_API void topocad_memory_free(void *memory);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
