#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

struct zz_pool_block {
    struct zz_pool_block *older;
    max_align_t content[];
};

/* Leaves room for a pool block's header. */
static bool fits(int64_t count, size_t size)
{
    return count >= 0 && size > 0 && (uint64_t)count <= SIZE_MAX / 2 / size;
}

void *zz_allocate(int64_t count, size_t size)
{
    return fits(count, size) ? calloc(count > 0 ? (size_t)count : 1, size) : NULL;
}

void *zz_resize(void *block, int64_t count, size_t size)
{
    return fits(count, size) ? realloc(block, (count > 0 ? (size_t)count : 1) * size) : NULL;
}

void *zz_pool_take(zz_pool *pool, int64_t count, size_t size)
{
    struct zz_pool_block *block =
        fits(count, size) ? zz_allocate(1, sizeof *block + (size_t)count * size) : NULL;
    if (block == NULL) {
        pool->failed = true;
        return NULL;
    }
    block->older = pool->newest;
    pool->newest = block;
    return block->content;
}

const char *zz_pool_format(zz_pool *pool, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    char *text = ZZ_TAKE(pool, char, (int64_t)length + 1);
    if (text == NULL || length < 0) {
        return "";
    }
    va_start(arguments, format);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

void zz_pool_release(zz_pool *pool)
{
    while (pool->newest != NULL) {
        struct zz_pool_block *block = pool->newest;
        pool->newest = block->older;
        free(block);
    }
    pool->failed = false;
}
