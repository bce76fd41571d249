/* Reporting a failure to the caller. */
#ifndef ZZ_BASE_ERROR_H
#define ZZ_BASE_ERROR_H

#include "zigzag.h"

#define ZZ_PRINTF(pattern, first) __attribute__((format(printf, pattern, first)))

/* Both do nothing for a null `error`. */
void zz_error_set(zz_error *error, zz_status status, const char *format, ...) ZZ_PRINTF(3, 4);

/* Puts a place, then ": ", before the message. */
void zz_error_prefix(zz_error *error, const char *format, ...) ZZ_PRINTF(2, 3);

/* Describes a failure and has `status` as its value. A macro, so that analysers see the value. */
#define ZZ_FAIL(error, status, ...) (zz_error_set(error, status, __VA_ARGS__), (zz_status)(status))

#define ZZ_OUT_OF_MEMORY(error) ZZ_FAIL(error, ZZ_NO_MEMORY, "out of memory")

/* Returns from the calling function if `call` fails. */
#define ZZ_TRY(call)                                                                               \
    do {                                                                                           \
        const zz_status zz_tried = (call);                                                         \
        if (zz_tried != ZZ_OK) {                                                                   \
            return zz_tried;                                                                       \
        }                                                                                          \
    } while (0)

/* Adds `word` to a comma-separated list for a message, as far as it fits. */
void zz_list_word(char *list, size_t size, const char *word);

/* Whether such a list holds `word`. */
bool zz_list_has(const char *list, const char *word);

#endif
