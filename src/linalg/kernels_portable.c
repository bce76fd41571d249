#include "linalg/kernels.h"

#include <math.h>
#include <string.h>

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

static zz_bundle dot_bundle(int64_t count, const double *const *x, const double *shifts,
                            const double *y)
{
    zz_bundle bundle = {0};
    for (int64_t k = 0; k < count; k++) {
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            const double own = x[part][k] - shifts[part];
            bundle.dots[part] += own * y[k];
            bundle.squares[part] += own * own;
        }
    }
    return bundle;
}

static void dots(int64_t count, const double *const *x, const double *shifts, const double *y,
                 double *found)
{
    const zz_bundle bundle = dot_bundle(count, x, shifts, y);
    memcpy(found, bundle.dots, sizeof bundle.dots);
}

static double largest(int64_t count, const double *x)
{
    double found = 0;
    for (int64_t k = 0; k < count; k++) {
        found = fabs(x[k]) > found ? fabs(x[k]) : found;
    }
    return found;
}

static double round_to_bytes(int64_t count, double factor, const double *x, int8_t *bytes)
{
    for (int64_t k = 0; k < count; k++) {
        bytes[k] = (int8_t)(factor * x[k] + copysign(0.5, x[k]));
    }
    return (double)count / 4;
}

static int64_t dot_bytes(int64_t count, const int8_t *x, const int16_t *y)
{
    int64_t sum = 0;
    for (int64_t k = 0; k < count; k++) {
        sum += (int64_t)x[k] * y[k];
    }
    return sum;
}

static void axpy(int64_t count, double scale, const double *x, double *y)
{
    for (int64_t k = 0; k < count; k++) {
        y[k] += scale * x[k];
    }
}

static void axpy_bundle(int64_t count, const double *scales, const double *const *x,
                        const double *shifts, double *y)
{
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        for (int64_t k = 0; k < count; k++) {
            y[k] += scales[part] * (x[part][k] - shifts[part]);
        }
    }
}

static double axpy_dot(int64_t count, double scale, const double *x, double *y, const double *next)
{
    axpy(count, scale, x, y);
    return dot(count, next, y);
}

static int64_t common_bits(int64_t count, const uint64_t *x, const uint64_t *y)
{
    int64_t sum = 0;
    for (int64_t k = 0; k < count; k++) {
        sum += __builtin_popcountll(x[k] & y[k]);
    }
    return sum;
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
                                       .dot_bundle = dot_bundle,
                                       .dots = dots,
                                       .largest = largest,
                                       .round_to_bytes = round_to_bytes,
                                       .dot_bytes = dot_bytes,
                                       .axpy = axpy,
                                       .axpy_bundle = axpy_bundle,
                                       .axpy_dot = axpy_dot,

                                       .common_bits = common_bits,
                                       .exp = exp_each,
                                       .log = log_each};
    return &kernels;
}
