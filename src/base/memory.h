/* Allocation. All of it passes through here, and is released with free(). */
#ifndef ZZ_BASE_MEMORY_H
#define ZZ_BASE_MEMORY_H

#include "base/error.h"

#define ZZ_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed. Null only on failure or overflow, never because `count` is 0. */
void *zz_allocate(int64_t count, size_t size);

/* Like realloc: on failure it returns null and `block` stays valid. */
void *zz_resize(void *block, int64_t count, size_t size);

/* In bytes: the computer's memory, or a lower limit on this process. */
double zz_memory_limit(void);

#define ZZ_NEW(type, count) ((type *)zz_allocate(count, sizeof(type)))

/* Blocks that are released together. Take all that an object needs, then test `failed` once.
 * A zeroed pool is empty. */
typedef struct zz_pool {
    struct zz_pool_block *newest;
    bool failed;
} zz_pool;

/* Zeroed; null on failure. */
void *zz_pool_take(zz_pool *pool, int64_t count, size_t size);

/* A formatted string; the empty string on failure, so that it is always safe to use. */
const char *zz_pool_format(zz_pool *pool, const char *format, ...) ZZ_PRINTF(2, 3);

void zz_pool_release(zz_pool *pool);

#define ZZ_TAKE(pool, type, count) ((type *)zz_pool_take(pool, count, sizeof(type)))

#endif
