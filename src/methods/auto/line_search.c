#include "methods/auto/line_search.h"

#include "operator/batch.h"

#include <float.h>
#include <string.h>

#define ARMIJO 1e-4

/* Far from the optimum, curvatures can be as small as a rounding error of the slopes. */
enum {
    MAX_HALVINGS = 80
};

zz_status zz_line_search_start(zz_line_search *search, zz_run *run)
{
    const zz_index samples = run->problem->rows;
    search->predictions = ZZ_TAKE(&run->pool, double, samples);
    search->slopes = ZZ_TAKE(&run->pool, double, samples);
    search->direction = ZZ_TAKE(&run->pool, double, samples);
    search->trial = ZZ_TAKE(&run->pool, double, samples);
    return run->pool.failed ? ZZ_OUT_OF_MEMORY(run->error) : ZZ_OK;
}

void zz_line_search_reset(zz_line_search *search, const zz_run *run)
{
    const size_t bytes = (size_t)run->problem->rows * sizeof(double);
    search->loss = run->certificate->loss;
    memcpy(search->predictions, run->certificate->predictions, bytes);
    memcpy(search->slopes, run->certificate->slopes, bytes);
}

/* The full step lands on the point's own bits, so that its corners are met exactly. */
static double along(const zz_quadratic *model, zz_index k, double length)
{
    const double base = model->base[k];
    return length == 1 ? model->point[k]
                       : zz_clip(model->penalties[k], base + length * (model->point[k] - base));
}

void zz_take_step(const zz_quadratic *model, double length)
{
    zz_run *run = model->run;
    for (zz_index k = 0; k < model->size; k++) {
        run->x[model->members[k]] = along(model, k, length);
    }
    ZZ_EMIT(run, ZZ_EVENT_STEP, .count = model->size, .variables = model->members,
            .from = model->base);
}

/* A d. The model's sweeps may have kept it, but for the roots of the curvatures. */
static void find_direction(const zz_line_search *search, const zz_quadratic *model)
{
    zz_run *run = model->run;
    if (model->image_is_whole && !model->has_hessian) {
        for (zz_index i = 0; i < run->problem->rows; i++) {
            search->direction[i] = model->image[i] / model->roots[i];
        }
        return;
    }
    memset(search->direction, 0, (size_t)run->problem->rows * sizeof(double));
    zz_batch_sum sum = {.compute = &run->compute, .vector = search->direction};
    for (zz_index k = 0; k < model->size; k++) {
        if (model->point[k] != model->base[k]) {
            zz_batch_add(&sum, model->point[k] - model->base[k], model->originals[k]);
        }
    }
    zz_batch_finish(&sum);
}

/* Fills `trial` and `slopes`, and returns the loss. */
static double loss_along(const zz_line_search *search, const zz_run *run, double length)
{
    const zz_samples samples = zz_samples_of(run->problem, &run->compute);
    for (zz_index i = 0; i < samples.count; i++) {
        search->trial[i] = search->predictions[i] + length * search->direction[i];
    }
    return run->problem->loss->value_and_slopes(samples, search->trial, search->slopes);
}

static double penalty_change(const zz_quadratic *model, double length)
{
    double change = 0;
    for (zz_index k = 0; k < model->size; k++) {
        change += zz_penalty_change(zz_penalty_of(model->run->problem, model->members[k]),
                                    model->base[k], along(model, k, length));
    }
    return change;
}

static void accept(zz_line_search *search, double loss)
{
    double *accepted = search->trial;
    search->trial = search->predictions;
    search->predictions = accepted;
    search->loss = loss;
}

/* Far from the optimum the curvature falls along the step, which is then too short. Its slope at
 * the end tells by about how much. That may take variables past zero, but not past a bound. */
static double longer_length(const zz_line_search *search, const zz_quadratic *model,
                            double promised)
{
    const zz_problem *problem = model->run->problem;
    double slope =
        model->run->compute.kernels->dot(problem->rows, search->slopes, search->direction);
    for (zz_index k = 0; k < model->size; k++) {
        const zz_penalty penalty = zz_penalty_of(problem, model->members[k]);
        const double step = model->point[k] - model->base[k];
        if (step != 0 && (isfinite(penalty.lower) || isfinite(penalty.upper))) {
            return 1;
        }
        slope += step * (penalty.ridge * model->point[k] +
                         copysign(penalty.weight, model->point[k] != 0 ? model->point[k] : step));
    }
    return slope < 0.15 * promised ? 1 + fmin(3 * slope / promised, 1.5) : 1;
}

/* Returns the better of the two lengths, and leaves its figures in `search`. */
static double try_longer(zz_line_search *search, const zz_quadratic *model, double promised,
                         double *loss)
{
    const double length = longer_length(search, model, promised);
    if (length == 1) {
        return 1;
    }
    const double further = loss_along(search, model->run, length);
    if (further + penalty_change(model, length) < *loss + penalty_change(model, 1)) {
        *loss = further;
        return length;
    }
    loss_along(search, model->run, 1);
    return 1;
}

bool zz_search_line(zz_line_search *search, const zz_quadratic *model)
{
    /* The last Newton steps gain less than the loss's rounding, yet the gap needs them. */
    const double rounding = 8 * DBL_EPSILON * search->loss;
    const double promised = zz_smaller(zz_quadratic_linear_part(model, model->point), 0);
    find_direction(search, model);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
        double length = ldexp(1, -halvings);
        double loss = loss_along(search, model->run, length);
        const double change = (loss - search->loss) + penalty_change(model, length);
        if (change <= ARMIJO * length * promised + rounding) {
            if (halvings == 0 && -promised > 1e6 * rounding) {
                length = try_longer(search, model, promised, &loss);
            }
            accept(search, loss);
            zz_take_step(model, length);
            return true;
        }
    }
    return false;
}
