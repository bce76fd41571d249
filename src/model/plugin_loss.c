#include "base/error.h"
#include "model/loss.h"

#include <float.h>
#include <math.h>

enum {
    HALVINGS = 200
};

static void all_slopes(zz_samples samples, const double *predictions, double *slopes)
{
    for (zz_index i = 0; i < samples.count; i++) {
        slopes[i] = samples.plugin->slope(predictions[i], samples.targets[i]);
    }
}

static double value_and_slopes(zz_samples samples, const double *predictions, double *slopes)
{
    long double sum = 0;
    for (zz_index i = 0; i < samples.count; i++) {
        sum += samples.plugin->value(predictions[i], samples.targets[i]);
    }
    all_slopes(samples, predictions, slopes);
    return (double)sum;
}

/* A Newton step needs some curvature, even where the loss is linear. */
static void curvatures(zz_samples samples, const double *slopes, double *result)
{
    const zz_plugin_loss *loss = samples.plugin;
    for (zz_index i = 0; i < samples.count; i++) {
        const double own = loss->curvature != NULL ? loss->curvature(slopes[i], samples.targets[i])
                                                   : loss->max_curvature;
        result[i] = fmax(own, 1e-6 * loss->max_curvature);
    }
}

/* The conjugate's domain is an interval that holds 0, since the loss is never negative. */
static void clamp_dual(zz_samples samples, double *dual)
{
    for (zz_index i = 0; i < samples.count; i++) {
        if (isfinite(samples.plugin->conjugate(dual[i], samples.targets[i]))) {
            continue;
        }
        double inside = 0;
        for (int halving = 0; halving < DBL_MANT_DIG + 10; halving++) {
            const double middle = (inside + dual[i]) / 2;
            const bool fits = isfinite(samples.plugin->conjugate(middle, samples.targets[i]));
            *(fits ? &inside : &dual[i]) = middle;
        }
        dual[i] = inside;
    }
}

static double fenchel_gap(zz_samples samples, const double *predictions, double value,
                          const double *dual, double scale)
{
    long double sum = value;
    for (zz_index i = 0; i < samples.count; i++) {
        const double u = scale * dual[i];
        sum += samples.plugin->conjugate(u, samples.targets[i]) - (long double)u * predictions[i];
    }
    return (double)fabsl(sum);
}

static bool falls_at(zz_samples samples, double z)
{
    long double slope = 0;
    for (zz_index i = 0; i < samples.count; i++) {
        slope += samples.plugin->slope(z, samples.targets[i]);
    }
    return slope < 0;
}

static double best_constant(zz_samples samples)
{
    double low = -1;
    double high = 1;
    for (int doubling = 0; doubling < HALVINGS / 2; doubling++) {
        low *= falls_at(samples, low) ? 1 : 2;
        high *= falls_at(samples, high) ? 2 : 1;
    }
    for (int halving = 0; halving < HALVINGS; halving++) {
        const double middle = (low + high) / 2;
        *(falls_at(samples, middle) ? &low : &high) = middle;
    }
    return high;
}

/* A wrong slope or conjugate would give a gap that proves nothing. */
static zz_status try_at(const zz_plugin_loss *loss, double z, double b, zz_error *error)
{
    const double h = 1e-3;
    const double value = loss->value(z, b);
    const double slope = loss->slope(z, b);
    const double conjugate = loss->conjugate(slope, b);
    const double rounding = 1e-12 * (fabs(value) + fabs(slope * z) + fabs(slope));
    const char *fault = !(value >= 0) ? "the value is not at least 0" : NULL;
    for (int side = -1; fault == NULL && side <= 1; side += 2) {
        const double height = loss->value(z + side * h, b) - value - side * h * slope;
        if (!(-rounding <= height && height <= loss->max_curvature * h * h / 2 + rounding)) {
            fault = "the value does not fit the slope, convexity and max_curvature";
        }
    }
    if (fault == NULL && !(fabs(value + conjugate - slope * z) <= rounding)) {
        fault = "value + conjugate(slope) is not slope * z";
    }
    return fault == NULL ? ZZ_OK : ZZ_FAIL(error, ZZ_INVALID, "at z = %g, b = %g: %s", z, b, fault);
}

zz_status zz_adapt_loss(const zz_plugin_loss *table, zz_loss *loss, zz_error *error)
{
    if (table->value == NULL || table->slope == NULL || table->conjugate == NULL ||
        !(table->max_curvature > 0 && isfinite(table->max_curvature))) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "it needs value, slope, conjugate, and a max_curvature above 0");
    }
    for (int k = -20; k <= 20; k++) {
        ZZ_TRY(try_at(table, 0.27 * k, 1, error));
    }
    /* Its third derivative is a guess, which steers line searches and never the certificate. */
    *loss = (zz_loss){.plugin = table,
                      .max_curvature = table->max_curvature,
                      .max_third_derivative = 1e3 * table->max_curvature,
                      .slopes = all_slopes,
                      .value_and_slopes = value_and_slopes,
                      .curvatures = curvatures,
                      .clamp_dual = clamp_dual,
                      .fenchel_gap = fenchel_gap,
                      .best_constant = best_constant};
    return ZZ_OK;
}
