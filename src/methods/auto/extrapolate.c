#include "methods/auto/extrapolate.h"

#include "linalg/cholesky.h"

enum {
    STEPS = ZZ_HISTORY - 1
};

/* The weights, of sum 1, whose combination of the steps is shortest. */
static bool find_weights(const zz_quadratic *model, const double *steps, double *weights)
{
    const int64_t size = model->size;
    double gram[STEPS * STEPS] = {0};
    for (int64_t a = 0; a < STEPS; a++) {
        for (int64_t b = a; b < STEPS; b++) {
            gram[a * STEPS + b] =
                model->run->compute.kernels->dot(size, steps + a * size, steps + b * size);
        }
        gram[a * STEPS + a] *= 1 + 1e-12; /* the steps become parallel as they converge */
        weights[a] = 1;
    }
    if (!zz_cholesky_solve(STEPS, gram, weights)) {
        return false;
    }
    double sum = 0;
    for (int a = 0; a < STEPS; a++) {
        sum += weights[a];
    }
    for (int a = 0; a < STEPS; a++) {
        weights[a] /= sum;
    }
    return isfinite(sum) && sum != 0;
}

void zz_extrapolate(zz_quadratic *model, double *history)
{
    const int64_t size = model->size;
    double *steps = history;
    double *trial = history + STEPS * size;
    for (int64_t k = 0; k < STEPS * size; k++) {
        steps[k] = history[k + size] - history[k];
    }
    double weights[STEPS];
    if (!find_weights(model, steps, weights)) {
        return;
    }
    /* The same combination of the points, written as steps back from the last. A variable that
     * has reached a corner stays there. */
    for (zz_index k = 0; k < size; k++) {
        if (zz_slack(model->penalties[k], trial[k]) > 0) {
            double earlier = 0;
            for (int64_t a = 1; a < STEPS; a++) {
                earlier += weights[a - 1];
                trial[k] -= earlier * steps[a * size + k];
            }
            trial[k] = zz_clip(zz_face_of(model->penalties[k], model->point[k]), trial[k]);
        }
    }
    zz_quadratic_try(model, trial);
}
