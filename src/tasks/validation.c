#include "tasks/validation.h"

#include "base/clock.h"
#include "linalg/parallel.h"
#include "methods/methods.h"
#include "solve/options.h"
#include "tasks/folds.h"
#include "tasks/null_model.h"

#include <omp.h>
#include <stdlib.h>

/* One fold's outcome. The last is that of the whole problem, which has a path and no scores. */
typedef struct trial {
    double *scores;
    int64_t length;
    double weight;
    zz_outcome outcome;
    zz_path *path;
    zz_error error;
} trial;

typedef struct job {
    const zz_problem *problem;
    const zz_options *options;
    const double *lambdas;
    int64_t count;
    const int32_t *folds;
    int32_t fold_count;
    zz_measure measure;
    trial *trials;
    omp_lock_t *lock; /* of the caller's monitor */
    double started;
} job;

static bool call_monitor(const zz_progress *progress, void *context)
{
    const job *self = context;
    omp_set_lock(self->lock);
    const bool goes_on = self->options->monitor(progress, self->options->monitor_context);
    omp_unset_lock(self->lock);
    return goes_on;
}

/* No result may depend on the number of threads, so each solve has one. */
static zz_options options_for_a_trial(const job *self)
{
    zz_options options = *self->options;
    options.threads = 1;
    options.max_seconds = fmax(options.max_seconds - (zz_now() - self->started), 0);
    options.monitor = options.monitor != NULL ? call_monitor : NULL;
    options.monitor_context = (void *)self;
    return options;
}

static double score_of(const job *self, double prediction, double target)
{
    const zz_loss *loss = self->problem->loss;
    if (self->measure == ZZ_MEASURE_MISTAKES) {
        return (prediction > 0) != (target > 0);
    }
    if (loss->plugin != NULL) {
        return loss->plugin->value(prediction, target);
    }
    return loss->classifies ? zz_logistic_value(target * prediction)
                            : (prediction - target) * (prediction - target);
}

static void score_path(const job *self, const zz_split *split, const zz_path *path,
                       double *predictions, trial *outcome)
{
    zz_compute compute = {.kernels = zz_options_kernels(self->options), .threads = 1};
    const zz_index rows = split->held->rows;
    for (zz_index i = 0; i < rows; i++) {
        outcome->weight += split->weights[i];
    }
    for (int64_t at = 0; at < path->length; at++) {
        const zz_path_stop *stop = &path->stops[at];
        const bool has_intercept = stop->count > stop->step.nonzeros;
        for (zz_index i = 0; i < rows; i++) {
            predictions[i] = has_intercept ? stop->values[stop->count - 1] : 0;
        }
        for (int64_t k = 0; k < stop->step.nonzeros; k++) {
            zz_axpy(&compute, stop->values[k], zz_matrix_column(split->held, stop->variables[k]),
                    predictions);
        }
        for (zz_index i = 0; i < rows; i++) {
            outcome->scores[at] += split->weights[i] / outcome->weight *
                                   score_of(self, predictions[i], split->targets[i]);
        }
    }
}

static zz_status try_fold(const job *self, int32_t fold, zz_split *split, trial *outcome)
{
    ZZ_TRY(zz_split_problem(self->problem, self->folds, fold, split, &outcome->error));
    double *lambdas = ZZ_TAKE(&split->pool, double, self->count);
    double *predictions = ZZ_TAKE(&split->pool, double, split->held->rows);
    if (split->pool.failed) {
        return ZZ_OUT_OF_MEMORY(&outcome->error);
    }
    for (int64_t k = 0; k < self->count; k++) {
        lambdas[k] = split->share * self->lambdas[k];
    }
    const zz_options options = options_for_a_trial(self);
    ZZ_TRY(zz_solve_path(split->problem, &options, lambdas, self->count, &outcome->path,
                         &outcome->error));
    score_path(self, split, outcome->path, predictions, outcome);
    return ZZ_OK;
}

static void run_trial(const void *context, int64_t part)
{
    const job *self = context;
    trial *outcome = &self->trials[part];
    const bool is_whole = part == self->fold_count;
    const zz_options options = options_for_a_trial(self);
    zz_split split = {0};
    const zz_status status = is_whole ? zz_solve_path(self->problem, &options, self->lambdas,
                                                      self->count, &outcome->path, &outcome->error)
                                      : try_fold(self, (int32_t)part, &split, outcome);
    zz_split_release(&split);
    if (status == ZZ_OK) {
        outcome->length = outcome->path->length;
        outcome->outcome = zz_path_outcome(outcome->path);
    }
    if (!is_whole) {
        zz_path_destroy(outcome->path);
    }
}

void zz_choose_lambdas(zz_validation *validation, int64_t count)
{
    const double *means = validation->means;
    validation->best = validation->one_error = 0;
    for (int64_t k = 1; k < count; k++) {
        validation->best = means[k] < means[validation->best] ? k : validation->best;
    }
    while (means[validation->one_error] >
           means[validation->best] + validation->errors[validation->best]) {
        validation->one_error++;
    }
}

/* Folds count by their weights. */
static void summarise(const job *self, zz_validation *made)
{
    double total = 0;
    for (int32_t fold = 0; fold <= self->fold_count; fold++) {
        const trial *each = &self->trials[fold];
        total += each->weight;
        made->path->length = each->length < made->path->length ? each->length : made->path->length;
        made->outcome = made->outcome == ZZ_CONVERGED ? each->outcome : made->outcome;
    }
    for (int64_t k = 0; k < made->path->length; k++) {
        double variance = 0;
        for (int32_t fold = 0; fold < self->fold_count; fold++) {
            made->means[k] += self->trials[fold].weight / total * self->trials[fold].scores[k];
        }
        for (int32_t fold = 0; fold < self->fold_count; fold++) {
            variance += self->trials[fold].weight / total *
                        pow(self->trials[fold].scores[k] - made->means[k], 2);
        }
        made->errors[k] = sqrt(variance / (self->fold_count - 1));
    }
    zz_choose_lambdas(made, made->path->length);
}

static zz_status validate(job *self, zz_validation *made, zz_error *error)
{
    made->means = ZZ_TAKE(&made->pool, double, self->count);
    made->errors = ZZ_TAKE(&made->pool, double, self->count);
    self->trials = ZZ_TAKE(&made->pool, trial, (int64_t)self->fold_count + 1);
    for (int32_t fold = 0; !made->pool.failed && fold < self->fold_count; fold++) {
        self->trials[fold].scores = ZZ_TAKE(&made->pool, double, self->count);
    }
    if (made->pool.failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    omp_init_lock(self->lock);
    zz_share_out(self->options->threads, self->fold_count + 1, run_trial, self);
    omp_destroy_lock(self->lock);
    made->path = self->trials[self->fold_count].path;
    for (int32_t fold = self->fold_count; fold >= 0; fold--) {
        const zz_error *failure = &self->trials[fold].error;
        if (failure->status != ZZ_OK) {
            return ZZ_FAIL(error, failure->status, "%s", failure->message);
        }
    }
    summarise(self, made);
    return ZZ_OK;
}

zz_status zz_cross_validate(const zz_problem *problem, const zz_options *options,
                            const double *lambdas, int64_t count, const int32_t *folds,
                            zz_measure measure, zz_validation **validation, zz_error *error)
{
    const zz_options defaults = zz_options_for(zz_auto_method());
    omp_lock_t lock;
    job self = {.problem = problem,
                .options = options != NULL ? options : &defaults,
                .lambdas = lambdas,
                .count = count,
                .folds = folds,
                .measure = measure,
                .lock = &lock,
                .started = zz_now()};
    *validation = NULL;
    ZZ_TRY(zz_check_pairing(self.options->method, problem, error));
    ZZ_TRY(zz_check_has_lambda(problem, "path to validate", error));
    ZZ_TRY(zz_check_lambdas(lambdas, count, error));
    ZZ_TRY(zz_count_folds(problem, folds, &self.fold_count, error));
    if (measure != ZZ_MEASURE_LOSS &&
        (measure != ZZ_MEASURE_MISTAKES || !problem->loss->classifies)) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "the measure must be the loss; or the mistakes, if there are classes");
    }
    zz_validation *made = ZZ_NEW(zz_validation, 1);
    const zz_status status = made != NULL ? validate(&self, made, error) : ZZ_OUT_OF_MEMORY(error);
    if (status != ZZ_OK) {
        zz_validation_destroy(made);
        return status;
    }
    *validation = made;
    return ZZ_OK;
}

void zz_validation_destroy(zz_validation *validation)
{
    if (validation != NULL) {
        zz_path_destroy(validation->path);
        zz_pool_release(&validation->pool);
        free(validation);
    }
}

const zz_path *zz_validation_path(const zz_validation *validation)
{
    return validation->path;
}

const double *zz_validation_means(const zz_validation *validation)
{
    return validation->means;
}

const double *zz_validation_errors(const zz_validation *validation)
{
    return validation->errors;
}

int64_t zz_validation_best(const zz_validation *validation)
{
    return validation->best;
}

int64_t zz_validation_one_error(const zz_validation *validation)
{
    return validation->one_error;
}

zz_outcome zz_validation_outcome(const zz_validation *validation)
{
    return validation->outcome;
}
