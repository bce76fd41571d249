/* Sharing work between threads. */
#ifndef ZZ_LINALG_PARALLEL_H
#define ZZ_LINALG_PARALLEL_H

#include <stdint.h>

typedef void (*zz_part)(const void *context, int64_t part);

/* Does parts 0 to count - 1, in any order. With one thread it leaves OpenMP alone, whose smallest
 * region costs a system call. */
void zz_share_out(int threads, int64_t count, zz_part work, const void *context);

#endif
