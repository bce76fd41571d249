/* Products of matrices, by the BLAS on one thread. */
#ifndef ZZ_LINALG_BLAS_H
#define ZZ_LINALG_BLAS_H

#include "linalg/index.h"
#include <stdint.h>

/* Vectors of one length, which lie `stride` apart. */
typedef struct zz_panel {
    const double *values;
    zz_index count;
    zz_index length;
    zz_index stride;
} zz_panel;

/* sums[i * stride + j] += vector i dotted with vector j, for i from `first` on and j up to i. */
void zz_add_inner_products(zz_panel panel, zz_index first, double *sums, int64_t stride);

/* The upper triangle of `sums`, whose size is the vectors' length, gains their outer products,
 * times the scale. */
void zz_add_outer_products(zz_panel panel, double scale, double *sums);

/* OpenBLAS takes the calling thread's OpenMP limit, and its bits depend on it. This sets the limit,
 * and returns the one before. */
int zz_limit_blas(int threads);

#endif
