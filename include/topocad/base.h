/** @file
 * Status codes, units, versions and the array view that every other header uses.
 *
 * Every struct that crosses the API starts with its own `size` in bytes. Fill options with their
 * `_init` function; for a struct that the library fills, set `size` before the call. Structs grow
 * only at their end, and a member named `reserved` may be given a meaning whose default is 0.
 *
 * A `_get_` function lends: the pointers that it gives belong to the handle. A `_copy_` function
 * fills the caller's buffer. Every other handle that a call gives is the caller's to free.
 */
#ifndef TOPOCAD_BASE_H
#define TOPOCAD_BASE_H

#include <stdint.h>

/** Marks an exported function. */
#if defined(__GNUC__)
#define TOPOCAD_API __attribute__((visibility("default")))
#else
#define TOPOCAD_API
#endif

/** The version of these headers. */
#define TOPOCAD_VERSION "0.1.0"

#ifdef __cplusplus
extern "C" {
#endif

/** The outcome of a call: a ::topocad_status_code. topocad_context_get_message() says more. */
typedef int32_t topocad_status;

/** Values of ::topocad_status. */
enum topocad_status_code {
    TOPOCAD_OK = 0,              /**< Done. */
    TOPOCAD_ERROR_ARGUMENT = 1,  /**< A pointer, option or size makes no sense. */
    TOPOCAD_ERROR_DATA = 2,      /**< The input's content is unusable: NaN, empty, truncated. */
    TOPOCAD_ERROR_GEOMETRY = 3,  /**< No valid shape meets the request. */
    TOPOCAD_ERROR_FILE = 4,      /**< A file could not be opened, read or written. */
    TOPOCAD_ERROR_LIMIT = 5,     /**< The input passes a documented limit. */
    TOPOCAD_ERROR_MEMORY = 6,    /**< The allocator failed, or the memory cap was reached. */
    TOPOCAD_ERROR_CANCELLED = 7, /**< The progress callback asked to stop. */
};

/** Length units. A unit labels coordinates; it never scales them. */
enum topocad_unit {
    TOPOCAD_UNIT_MILLIMETRE = 0, /**< mm */
    TOPOCAD_UNIT_CENTIMETRE = 1, /**< cm */
    TOPOCAD_UNIT_METRE = 2,      /**< m */
    TOPOCAD_UNIT_MICROMETRE = 3, /**< um */
    TOPOCAD_UNIT_NANOMETRE = 4,  /**< nm */
    TOPOCAD_UNIT_INCH = 5,       /**< in */
    TOPOCAD_UNIT_FOOT = 6,       /**< ft */
};

/** Coordinate axes. */
enum topocad_axis {
    TOPOCAD_AXIS_X = 0, /**< x */
    TOPOCAD_AXIS_Y = 1, /**< y */
    TOPOCAD_AXIS_Z = 2, /**< z */
};

/** The sides of a bounding box. */
enum topocad_side {
    TOPOCAD_SIDE_X_MIN = 0, /**< Where x is least. */
    TOPOCAD_SIDE_X_MAX = 1, /**< Where x is greatest. */
    TOPOCAD_SIDE_Y_MIN = 2, /**< Where y is least. */
    TOPOCAD_SIDE_Y_MAX = 3, /**< Where y is greatest. */
    TOPOCAD_SIDE_Z_MIN = 4, /**< Where z is least. */
    TOPOCAD_SIDE_Z_MAX = 5, /**< Where z is greatest. */
};

/** Which rules turn densities into a boundary. */
enum topocad_method {
    /** Interpolated crossings, thin members kept, least-squares splines, exact volume. */
    TOPOCAD_METHOD_DEFAULT = 0,
    /** Lee and Min's rules: midpoint crossings, zigzag relaxation and quintic control points. */
    TOPOCAD_METHOD_PAPER = 1,
};

/** Element types of a ::topocad_array, in the host's byte order. */
enum topocad_type {
    TOPOCAD_TYPE_FLOAT32 = 0, /**< float */
    TOPOCAD_TYPE_FLOAT64 = 1, /**< double */
    TOPOCAD_TYPE_INT32 = 2,   /**< int32_t */
    TOPOCAD_TYPE_INT64 = 3,   /**< int64_t */
    TOPOCAD_TYPE_UINT8 = 4,   /**< uint8_t, or a one-byte Boolean */
};

/** A view of the host's array, in any memory order. */
typedef struct topocad_array {
    uint64_t size;      /**< Size of this struct. */
    const void *data;   /**< The element whose indices are all zero. */
    int32_t type;       /**< A ::topocad_type. */
    int32_t rank;       /**< Number of indices, 1 to 3. */
    int64_t shape[3];   /**< Extent of each index. */
    int64_t strides[3]; /**< Bytes between neighbours along each index; may be negative. */
} topocad_array;

/** Describes a packed array in C order (last index fastest). Change `strides` for any other.
 * @since 0.1 */
TOPOCAD_API void topocad_array_init(topocad_array *array, uint64_t size, const void *data,
                                    int32_t type, int32_t rank, const int64_t *shape);

/** The version of the library that is running, such as "0.1.0".
 * @since 0.1 */
TOPOCAD_API const char *topocad_version(void);

/** The symbol of a ::topocad_unit, such as "mm", or NULL if there is no such unit.
 * @since 0.1 */
TOPOCAD_API const char *topocad_unit_get_symbol(int32_t unit);

#ifdef __cplusplus
}
#endif
#endif
