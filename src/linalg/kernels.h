/* The innermost loops over dense vectors: a portable table, and one for AVX2 with FMA. */
#ifndef ZZ_LINALG_KERNELS_H
#define ZZ_LINALG_KERNELS_H

#include <stdint.h>

/* Twelve sums and four operands fill the sixteen vector registers. */
enum {
    ZZ_TILE_ROWS = 4,
    ZZ_TILE_COLUMNS = 3
};

typedef struct zz_tile {
    double at[ZZ_TILE_ROWS][ZZ_TILE_COLUMNS];
} zz_tile;

typedef struct zz_kernels {
    const char *name;
    double (*dot)(int64_t count, const double *x, const double *y);

    /* y += scale * x */
    void (*axpy)(int64_t count, double scale, const double *x, double *y);

    /* Each of ZZ_TILE_ROWS vectors dotted with each of ZZ_TILE_COLUMNS others. */
    zz_tile (*dot_tile)(int64_t count, const double *const *left, const double *const *right);

    /* In place, to a few units in the last place. log takes positive normal numbers only. */
    void (*exp)(int64_t count, double *x);
    void (*log)(int64_t count, double *x);
} zz_kernels;

const zz_kernels *zz_portable_kernels(void);

/* The fastest that this processor can run. */
const zz_kernels *zz_best_kernels(void);

#endif
