/* The innermost loops over dense vectors: a portable table, and one for AVX2 with FMA. */
#ifndef ZZ_LINALG_KERNELS_H
#define ZZ_LINALG_KERNELS_H

#include <stdint.h>

/* Several streams from memory come faster than one. */
enum {
    ZZ_BUNDLE = 4
};

typedef struct zz_bundle {
    double dots[ZZ_BUNDLE];
    double squares[ZZ_BUNDLE];
} zz_bundle;

typedef struct zz_kernels {
    const char *name;
    double (*dot)(int64_t count, const double *x, const double *y);

    /* Each of ZZ_BUNDLE vectors, less its shift, dotted with y and with itself. */
    zz_bundle (*dot_bundle)(int64_t count, const double *const *x, const double *shifts,
                            const double *y);

    /* The same without the squares. */
    void (*dots)(int64_t count, const double *const *x, const double *shifts, const double *y,
                 double *dots);

    /* Of the entries, in size. */
    double (*largest)(int64_t count, const double *x);

    /* y += scale * x */
    void (*axpy)(int64_t count, double scale, const double *x, double *y);

    /* The same for each of ZZ_BUNDLE vectors in turn, less its shift. */
    void (*axpy_bundle)(int64_t count, const double *scales, const double *const *x,
                        const double *shifts, double *y);

    /* One axpy, and then y dotted with `next`, which is fetched meanwhile. */
    double (*axpy_dot)(int64_t count, double scale, const double *x, double *y, const double *next);

    /* bytes = factor * x, rounded, which must fit. Returns at least the square of the error. */
    double (*round_to_bytes)(int64_t count, double factor, const double *x, int8_t *bytes);
    int64_t (*dot_bytes)(int64_t count, const int8_t *x, const int16_t *y);

    /* How many bits are set in both. */
    int64_t (*common_bits)(int64_t count, const uint64_t *x, const uint64_t *y);

    /* In place, to a few units in the last place. log takes positive normal numbers only. */
    void (*exp)(int64_t count, double *x);
    void (*log)(int64_t count, double *x);
} zz_kernels;

/* Eight running sums hide the latency of an addition, which the compiler may not reorder. */
static inline double zz_sum(int64_t count, const double *x)
{
    double sums[8] = {0};
    const int64_t whole = count - count % 8;
    for (int64_t k = 0; k < whole; k += 8) {
        for (int lane = 0; lane < 8; lane++) {
            sums[lane] += x[k + lane];
        }
    }
    for (int64_t k = whole; k < count; k++) {
        sums[0] += x[k];
    }
    return ((sums[0] + sums[1]) + (sums[2] + sums[3])) +
           ((sums[4] + sums[5]) + (sums[6] + sums[7]));
}

const zz_kernels *zz_portable_kernels(void);

/* The fastest that this processor can run. */
const zz_kernels *zz_best_kernels(void);

#endif
