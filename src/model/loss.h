/* A loss is a sum over samples of a smooth convex function of one prediction, never negative. */
#ifndef ZZ_MODEL_LOSS_H
#define ZZ_MODEL_LOSS_H

#include "linalg/kernels.h"
#include "linalg/matrix.h"
#include "zigzag_plugin.h"

typedef struct zz_samples {
    const zz_kernels *kernels;
    const zz_plugin_loss *plugin; /* the loss's */
    zz_index count;
    const double *targets;
} zz_samples;

typedef struct zz_loss {
    const zz_plugin_loss *plugin; /* null for our own */
    uint64_t checksum;            /* of that plugin's file */

    /* Whether the slope is prediction - target, so that a step can update slopes directly. */
    bool is_squared;

    /* Whether the targets are weights with a sign, and the loss falls to 0 as target * prediction
     * grows. */
    bool classifies;

    /* The largest second derivative. */
    double max_curvature;

    /* A bound on the size of the third. */
    double max_third_derivative;

    /* The first derivatives, alone or with the loss's value. */
    void (*slopes)(zz_samples samples, const double *predictions, double *slopes);
    double (*value_and_slopes)(zz_samples samples, const double *predictions, double *slopes);

    /* The second derivatives, from the first. */
    void (*curvatures)(zz_samples samples, const double *slopes, double *curvatures);

    /* Moves `dual` to the nearest vector that could be a limit of slopes. Null if any could. */
    void (*clamp_dual)(zz_samples samples, double *dual);

    /* f(z) + f*(y) - y'z for y = scale * dual, where f(z) is `value` and f* is the conjugate. */
    double (*fenchel_gap)(zz_samples samples, const double *predictions, double value,
                          const double *dual, double scale);

    /* The one prediction that serves all samples best. */
    double (*best_constant)(zz_samples samples);
} zz_loss;

/* Sums run over chunks of this many samples, which keeps scratch in the first cache and rounding
 * errors small. */
enum {
    ZZ_CHUNK = 256
};

/* The chunk of `samples` that starts at `first`. */
static inline zz_samples zz_chunk_of(zz_samples samples, int64_t first)
{
    const int64_t left = samples.count - first;
    samples.count = (zz_index)(left < ZZ_CHUNK ? left : ZZ_CHUNK);
    samples.targets += first;
    return samples;
}

const zz_loss *zz_squared_loss(void);
const zz_loss *zz_logistic_loss(void);

/* log(1 + exp(-margin)), for one sample. */
double zz_logistic_value(double margin);

/* `loss` borrows the table, whose functions are first tried against each other. */
zz_status zz_adapt_loss(const zz_plugin_loss *table, zz_loss *loss, zz_error *error);

#endif
