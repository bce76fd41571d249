#include "linalg/kernels.h"

#include <math.h>

/* Four running sums hide the latency of an addition, which the compiler may not reorder. */
static double dot(int64_t count, const double *x, const double *y)
{
    double sums[4] = {0};
    int64_t k = 0;
    for (; k + 4 <= count; k += 4) {
        for (int lane = 0; lane < 4; lane++) {
            sums[lane] += x[k + lane] * y[k + lane];
        }
    }
    for (; k < count; k++) {
        sums[0] += x[k] * y[k];
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

static void axpy(int64_t count, double scale, const double *x, double *y)
{
    for (int64_t k = 0; k < count; k++) {
        y[k] += scale * x[k];
    }
}

static zz_tile dot_tile(int64_t count, const double *const *left, const double *const *right)
{
    zz_tile tile;
    for (int i = 0; i < ZZ_TILE_ROWS; i++) {
        for (int j = 0; j < ZZ_TILE_COLUMNS; j++) {
            tile.at[i][j] = dot(count, left[i], right[j]);
        }
    }
    return tile;
}

static void exp_each(int64_t count, double *x)
{
    for (int64_t k = 0; k < count; k++) {
        x[k] = exp(x[k]);
    }
}

static void log_each(int64_t count, double *x)
{
    for (int64_t k = 0; k < count; k++) {
        x[k] = log(x[k]);
    }
}

const zz_kernels *zz_portable_kernels(void)
{
    static const zz_kernels kernels = {.name = "portable",
                                       .dot = dot,
                                       .axpy = axpy,
                                       .dot_tile = dot_tile,
                                       .exp = exp_each,
                                       .log = log_each};
    return &kernels;
}
